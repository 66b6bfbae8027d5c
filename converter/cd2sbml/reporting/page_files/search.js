// Finds species, compartments and reactions on the maps by name or id, with or without an entry.
(() => {
  if (!maps) return;
  const MOST_LISTED = 50;
  const MOST_LIT = 500;
  const search = document.getElementById("search");
  const section = document.getElementById("on-the-map");
  const list = section.querySelector("ul");

  // What has several glyphs, or is on both maps, is one landmark with several spots.
  const landmarks = new Map();
  maps.panes.forEach(({ element }, pane) => {
    for (const [name, detail, id, x, y, width, height] of JSON.parse(element.dataset.landmarks)) {
      const key = JSON.stringify([name, detail, id]);
      if (!landmarks.has(key)) {
        landmarks.set(key, { name, detail, id, text: `${name} ${id}`.toLowerCase(), spots: [] });
      }
      landmarks.get(key).spots.push({ pane, x, y, width, height });
    }
  });
  let found = [];
  let current = -1;

  function whereItIs({ spots }) {
    const counts = maps.panes.map((_, pane) => spots.filter((spot) => spot.pane === pane).length);
    const words = [];
    if (Math.max(...counts) > 1) words.push(`drawn ${Math.max(...counts)} times`);
    if (counts.includes(0)) words.push(counts[0] ? "first file" : "second file");
    return words;
  }

  function goTo(number) {
    current = number;
    [...list.children].forEach((row, at) => row.classList.toggle("chosen", at === number));
    list.children[number].scrollIntoView({ block: "nearest" });
    maps.spotlight(found[number].spots);
    maps.visit(found[number], found[number].spots);
  }

  function rowOf(landmark, number) {
    const button = document.createElement("button");
    Object.assign(button, { type: "button", className: "name", textContent: landmark.name });
    button.addEventListener("click", () => goTo(number));
    const detail = document.createElement("small");
    detail.textContent = [landmark.detail, landmark.id, ...whereItIs(landmark)].join(" · ");
    const row = document.createElement("li");
    row.append(button, " ", detail);
    return row;
  }

  // A name that is the query comes first, then one that starts with it.
  function rank({ name }, query) {
    const lower = name.toLowerCase();
    if (lower === query) return 0;
    return lower.startsWith(query) ? 1 : 2;
  }

  function find() {
    const query = search.value.trim().toLowerCase();
    const words = query.split(/\s+/);
    const matches = ({ text }) => query && words.every((word) => text.includes(word));
    found = [...landmarks.values()].filter(matches).sort((a, b) => rank(a, query) - rank(b, query));
    current = -1;
    list.replaceChildren(...found.slice(0, MOST_LISTED).map(rowOf));
    let remark = found.length ? "Press Enter to go to each in turn." : "Nothing on the map has this name.";
    if (found.length > MOST_LISTED) remark += ` ${found.length - MOST_LISTED} more are not listed.`;
    section.querySelector("p").textContent = remark;
    section.hidden = !query;
    document.body.classList.toggle("searching", Boolean(query));
    maps.spotlight(found.flatMap((landmark) => landmark.spots).slice(0, MOST_LIT));
  }

  search.addEventListener("input", find);
  search.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && found.length) goTo((current + 1) % list.children.length);
  });
})();
