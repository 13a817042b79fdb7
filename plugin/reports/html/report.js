"use strict";
(() => {
  const PAGE = 200;
  const byId = (id) => document.getElementById(id);
  const table = byId("members");
  const body = table.tBodies[0];
  const firstOrder = body ? Array.from(body.rows) : [];
  let rows = firstOrder;
  let matching = rows;
  let limit = PAGE;

  // Only the rows on show are in the page, so that ten thousand cost no more to lay out than two hundred.
  function show(count = limit) {
    const shown = matching.slice(0, count);
    const fragment = document.createDocumentFragment();
    body.replaceChildren();
    for (const row of shown) {
      row.hidden = false;
      fragment.append(row);
    }
    body.append(fragment);
    const filtered = matching.length < rows.length ? ` that match, of ${rows.length} in all` : "";
    byId("count").textContent = `Showing ${shown.length} of ${matching.length} rows${filtered}.`;
    byId("more").hidden = shown.length === matching.length;
    byId("open").hidden = !byId("sheets");
    byId("paging").hidden = shown.length === rows.length && !byId("sheets");
  }

  const texts = new Map();
  function textOf(row) {
    if (!texts.has(row)) texts.set(row, Array.from(row.cells, (cell) => cell.textContent).join("\n").toLowerCase());
    return texts.get(row);
  }

  function filter() {
    const words = byId("search").value.trim().toLowerCase();
    const statuses = byId("status").value;
    matching = rows.filter((row) => (!statuses || statuses.includes(row.dataset.status)) &&
                                    (!words || textOf(row).includes(words)));
    limit = PAGE;
    show();
  }

  // null for an empty cell, which sorts last either way.
  function keyOf(cell) {
    const text = cell.textContent.trim();
    if (!text) return null;
    if (!cell.dataset.key && !cell.classList.contains("n")) return text;
    const number = parseFloat(cell.dataset.key ?? text.replace(/[≤≥]/, "").replace("·10", "e").replace("∞", "Infinity"));
    return Number.isNaN(number) ? null : number;
  }

  function sort(heading) {
    const sign = heading.ariaSort === "ascending" ? -1 : 1;
    const collator = new Intl.Collator("en", {numeric: true});
    const keyed = firstOrder.map((row) => ({row, key: keyOf(row.cells[heading.cellIndex])}));
    keyed.sort(({key: a}, {key: b}) => {
      if (a === null || b === null) return (a === null) - (b === null);
      return sign * (typeof a === "string" ? collator.compare(a, b) : (a > b) - (a < b));
    });
    rows = keyed.map(({row}) => row);
    for (const other of heading.parentNode.cells) other.ariaSort = null;
    heading.ariaSort = sign > 0 ? "ascending" : "descending";
    filter();
  }

  // The reverse of PackedSheets::add, which packs HTML that is escaped already.
  let packed;
  function unpacked(place) {
    packed ??= ["patterns", "lines", "sheets"].map((id) => byId(id).textContent.split("\n"));
    const [patterns, lines, sheets] = packed;
    return sheets[place]?.split(" ").map((line) => {
      const [pattern, ...numbers] = lines[line].split(" ");
      let next = 0;
      return patterns[pattern].replaceAll("<\\", "<").replace(/\t/g, () => numbers[next++]);
    }).join("\n");
  }

  function openSheets(hashes) {
    byId("opened").replaceChildren(...hashes.map((hash) => {
      const sheet = document.createElement("article");
      sheet.id = hash.slice(1);
      sheet.innerHTML = unpacked(Number(hash.slice(2))) ?? "";
      return sheet;
    }));
    byId("opened").scrollIntoView();
  }

  const isPacked = (hash) => /^#p\d+$/.test(hash) && byId("sheets") !== null;
  function follow(hash) {
    if (isPacked(hash) && !byId(hash.slice(1))) openSheets([hash]);
  }

  for (const heading of table.tHead.rows[0].cells) {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    heading.onclick = () => sort(heading);
  }
  body.onclick = (event) => follow(event.target.hash);
  byId("filters").hidden = rows.length < 2;
  byId("filters").oninput = filter;
  byId("filters").onsubmit = (event) => event.preventDefault();
  byId("more").onclick = () => show(limit += 5 * PAGE);
  byId("open").onclick = () => openSheets(
      matching.slice(0, PAGE).map((row) => row.querySelector("a")?.hash).filter(isPacked));
  addEventListener("hashchange", () => follow(location.hash));
  addEventListener("beforeprint", () => show(Infinity));
  addEventListener("afterprint", () => show());
  filter();
  follow(location.hash);
})();
