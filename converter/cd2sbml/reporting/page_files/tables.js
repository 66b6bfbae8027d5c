// Sorts any table by a click on a heading, and filters the table of files.
(() => {
  const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

  // Numbers start with the largest, and text with A. Empty cells always come last.
  function sortBy(heading) {
    const table = heading.closest("table");
    const isNumeric = heading.classList.contains("number");
    const before = heading.getAttribute("aria-sort");
    const ascending = before ? before === "descending" : !isNumeric;
    for (const other of table.querySelectorAll("[aria-sort]")) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
    const body = table.tBodies[0];
    const rows = [...body.rows].map((row) => ({ row, text: row.cells[heading.cellIndex].textContent }));
    rows.sort((a, b) => {
      if (!a.text || !b.text) return Number(!a.text) - Number(!b.text);
      const order = isNumeric ? a.text - b.text : collator.compare(a.text, b.text);
      return ascending ? order : -order;
    });
    body.replaceChildren();
    for (const { row } of rows) body.append(row);
  }

  function makeSearchable(section) {
    const search = section.querySelector("input");
    const status = section.querySelector("select");
    const clear = section.querySelector(".clear");
    const rows = [...section.querySelectorAll("tbody tr")].map((row) => ({
      row,
      text: [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase(),
      status: row.querySelector("[data-status]")?.dataset.status,
      codes: [...row.querySelectorAll("[data-code]")].map((chip) => chip.dataset.code),
    }));
    let code = null;

    function filter() {
      const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
      for (const file of rows) {
        const hasStatus = !status.value || file.status === status.value;
        const hasCode = !code || file.codes.includes(code);
        file.row.hidden = !(hasStatus && hasCode && words.every((word) => file.text.includes(word)));
      }
      const count = rows.filter(({ row }) => !row.hidden).length;
      section.querySelector("output").value = `${count} of ${rows.length} shown`;
    }

    function pickCode(picked) {
      code = picked === code ? null : picked;
      for (const chip of document.querySelectorAll(".chip[data-code]")) {
        chip.setAttribute("aria-pressed", chip.dataset.code === code);
      }
      clear.hidden = !code;
      clear.textContent = `only ${code} ✕`;
      filter();
      if (code) section.querySelector("h2").scrollIntoView();
    }

    for (const value of new Set(rows.map((file) => file.status).filter(Boolean))) {
      status.add(new Option(value));
    }
    status.hidden = status.length < 2;
    section.querySelector(".table-filters").addEventListener("input", filter);
    clear.addEventListener("click", () => pickCode(null));
    document.addEventListener("click", (event) => {
      const chip = event.target.closest(".chip[data-code]");
      if (chip) pickCode(chip.dataset.code);
    });
    filter();
  }

  for (const button of document.querySelectorAll(".table th button")) {
    button.addEventListener("click", () => sortBy(button.parentElement));
  }
  document.querySelectorAll(".searchable").forEach(makeSearchable);
})();
