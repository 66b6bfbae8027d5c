// The list of entries: its filters, and its ties to the marks on the maps.
(() => {
  const search = document.getElementById("search");
  if (!search) return;
  const MOST_OPENED = 300; // A filter opens the sections in which no more entries are left.

  const boxes = [...document.querySelectorAll("#filters [type=checkbox]")];
  const signs = new Map(boxes.map((box) => [box.value, box.nextElementSibling.textContent]));
  const groups = [...document.querySelectorAll(".group")].map((element) => {
    const title = element.querySelector("summary").textContent;
    const entries = [...element.querySelectorAll(".entry")].map((article) => ({
      article,
      group: element,
      tag: element.dataset.tag,
      keys: article.dataset.keys?.split("|") ?? [],
      text: `${title} ${article.textContent}`.toLowerCase(),
      marks: [],
    }));
    return { element, entries };
  });
  const entries = groups.flatMap((group) => group.entries);
  const entryById = new Map(entries.map((entry) => [entry.article.id, entry]));
  const entriesOfMark = new Map();
  for (const mark of document.querySelectorAll(".mark")) {
    const own = mark.dataset.entries.split(" ").map((number) => entryById.get(`entry-${number}`));
    entriesOfMark.set(mark, own);
    for (const entry of own) entry.marks.push(mark);
  }
  let chosen = null;
  let only = null; // the pressed button of the overview

  const isTicked = (tag) => boxes.some((box) => box.value === tag && box.checked);
  const listed = (among) => among.filter((entry) => !entry.article.hidden);
  const marked = (among) => listed(among).filter((entry) => entry === chosen || isTicked(entry.tag));

  // A mark takes the colour of the first of its entries that is left.
  function updateMark(mark) {
    const [first] = marked(entriesOfMark.get(mark));
    mark.toggleAttribute("hidden", !first);
    mark.classList.toggle("chosen", entriesOfMark.get(mark).includes(chosen));
    if (first && first.tag !== mark.dataset.tag) {
      mark.dataset.tag = first.tag;
      mark.querySelector("text").textContent = signs.get(first.tag);
    }
  }

  function choose(entry) {
    const before = chosen;
    chosen = entry;
    for (const changed of [before, entry].filter(Boolean)) {
      changed.article.classList.toggle("chosen", changed === chosen);
      changed.marks.forEach(updateMark);
    }
    maps?.holder.classList.toggle("has-chosen", Boolean(entry?.marks.length));
    if (!entry) return;
    entry.group.open = true;
    entry.article.scrollIntoView({ block: "nearest" });
    if (entry.keys.includes("colour")) maps?.setFaded(false);
  }

  function goTo(entry) {
    choose(entry);
    maps?.spotlight([]);
    maps?.visit(entry, entry.marks.map(maps.spotOf));
  }

  // Returns the entry before or after the chosen one, going round.
  function neighbour(among, by) {
    const at = among.indexOf(chosen);
    return among.at(at < 0 ? Math.min(by, 0) : (at + by) % among.length);
  }

  function step(by) {
    const next = neighbour(marked(entries).filter((entry) => entry.marks.length), by);
    if (next) goTo(next);
  }

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const { element, entries: own } of groups) {
      // The notes stay in the list; their box only says whether they are marked on the map.
      const isWanted = element.dataset.tag === "note" || isTicked(element.dataset.tag);
      for (const { article, text, keys } of own) {
        const isKept = !only || keys.includes(only.dataset.only);
        article.hidden = !(isWanted && isKept && words.every((word) => text.includes(word)));
      }
      const count = listed(own).length;
      element.hidden = !count;
      element.querySelector(".count").textContent = count < own.length ? `${count} of ${own.length}` : count;
      if ((words.length || only) && count <= MOST_OPENED) element.open = true;
    }
    choose(null);
    for (const mark of entriesOfMark.keys()) updateMark(mark);
    const count = listed(entries).length;
    document.getElementById("shown").value = count < entries.length ? `${count} of ${entries.length} shown` : "";
  }

  function onClickInList(event) {
    const button = event.target.closest("[data-only]");
    if (button) {
      only?.setAttribute("aria-pressed", false);
      only = button === only ? null : button;
      only?.setAttribute("aria-pressed", true);
      filter();
      return;
    }
    const entry = entryById.get(event.target.closest(".entry")?.id);
    if (!entry || event.target.closest("summary") || String(getSelection())) return;
    goTo(entry);
    const line = event.target.closest("[data-spots]");
    if (line && maps) {
      const rows = JSON.parse(line.dataset.spots);
      const spots = rows.map(([pane, x, y, width, height]) => ({ pane, x, y, width, height }));
      maps.spotlight(spots);
      maps.show(spots);
    }
  }

  function onKey(event) {
    const isTyping = event.target.matches("input[type=search], select");
    if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    const acts = { n: () => step(1), p: () => step(-1), escape: () => choose(null), "/": () => search.focus() };
    const act = acts[event.key.toLowerCase()];
    if (!act) return;
    event.preventDefault();
    act();
  }

  document.getElementById("filters").addEventListener("input", filter);
  document.querySelector("main").addEventListener("click", onClickInList);
  document.addEventListener("keydown", onKey);
  if (!maps) return;
  document.getElementById("next").addEventListener("click", () => step(1));
  document.getElementById("previous").addEventListener("click", () => step(-1));
  document.getElementById("fit").addEventListener("click", () => choose(null));
  maps.onMark((mark) => {
    choose(neighbour(marked(entriesOfMark.get(mark)), 1));
    chosen.article.focus({ preventScroll: true });
  });
})();
