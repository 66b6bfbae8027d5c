// The list of entries: its filters, its search, and its ties to the marks on the maps.
(() => {
  const search = document.getElementById("search");
  if (!search) return;
  document.body.classList.add("scripted");
  const boxes = [...document.querySelectorAll("#filters [type=checkbox]")];
  const groups = [...document.querySelectorAll("details")].map((element) => {
    const title = element.querySelector("summary").textContent;
    const entries = [...element.querySelectorAll("tbody tr")].map((row) => (
      { row, group: element, marks: [], text: `${title} ${row.textContent}`.toLowerCase() }
    ));
    return { element, entries };
  });
  const entries = groups.flatMap((group) => group.entries);
  const byRow = new Map(entries.map((entry) => [entry.row, entry]));
  const byMark = new Map();
  for (const mark of document.querySelectorAll(".mark")) {
    byMark.set(mark, mark.dataset.entries.split(" ").map((number) => entries[number]));
    for (const entry of byMark.get(mark)) entry.marks.push(mark);
  }
  const letters = Object.fromEntries(boxes.map((box) => [box.value, box.nextElementSibling.textContent]));
  const visible = (listed) => listed.filter((entry) => !entry.row.hidden);
  let chosen;

  function choose(entry) {
    for (const [which, on] of [[chosen, false], [entry, true]]) {
      for (const element of which ? [which.row, ...which.marks] : []) element.classList.toggle("chosen", on);
    }
    chosen = entry;
    entry.group.open = true;
    entry.row.scrollIntoView({ block: "nearest" });
  }

  // The one before or after the chosen entry, going round.
  function step(among, by) {
    const at = among.indexOf(chosen);
    return among.at(at < 0 ? Math.min(by, 0) : (at + by) % among.length);
  }

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const tags = new Set(boxes.filter((box) => box.checked).map((box) => box.value));
    for (const { element, entries } of groups) {
      for (const { row, text } of entries) {
        row.hidden = !tags.has(element.dataset.tag) || !words.every((word) => text.includes(word));
      }
      const count = visible(entries).length;
      element.hidden = !count;
      element.querySelector(".count").textContent = count < entries.length ? `${count} of ${entries.length}` : count;
      if (words.length && count <= 200) element.open = true;
    }
    for (const [mark, listed] of byMark) {
      const tag = visible(listed)[0]?.group.dataset.tag;
      mark.toggleAttribute("hidden", !tag);
      if (tag && tag !== mark.dataset.tag) {
        mark.dataset.tag = tag;
        mark.querySelector("text").textContent = letters[tag];
      }
    }
    document.getElementById("shown").value = `${visible(entries).length} of ${entries.length} shown`;
  }

  document.getElementById("filters").addEventListener("input", filter);
  document.querySelector("main").addEventListener("click", (event) => {
    const entry = byRow.get(event.target.closest("tr"));
    if (!entry || String(getSelection())) return;
    choose(entry);
    maps.show(entry.marks);
  });
  maps.onMark((mark) => {
    choose(step(visible(byMark.get(mark)), 1));
    chosen.row.focus();
  });
  document.getElementById("panes")?.addEventListener("keydown", (event) => {
    const by = { n: 1, p: -1 }[event.key.toLowerCase()];
    const next = by && !event.ctrlKey && !event.metaKey && step(visible(entries).filter((e) => e.marks.length), by);
    if (!next) return;
    choose(next);
    maps.show(next.marks);
  });
})();
