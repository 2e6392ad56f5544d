// A schedule's rows, to sort and search. Only some are drawn at a time, so that a long one stays quick.
import { button, fill, h } from "./dom.js";
import { badge, utilisation } from "./parts.js";

const AT_A_TIME = 200;
const ORDER = ["pass", "incomplete", "fail", "error"];
const naturally = new Intl.Collator(undefined, { numeric: true }).compare;
const byRatio = (a, b) => (a.ratio ?? -1) - (b.ratio ?? -1);

// Each column's title, class and order, and the direction in which it sorts first.
const COLUMNS = [
  ["Row", "number amount", (a, b) => a.position - b.position, 1],
  ["Beam", "", (a, b) => naturally(a.name, b.name), 1],
  ["Highest check", "amount", (a, b) => naturally(a.check, b.check), 1],
  ["Utilisation", "number", byRatio, -1],
  ["Status", "", (a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status) || byRatio(a, b), -1],
];

function line(row, open) {
  const name = row.name || `row ${row.row}`;
  const asides = [row.narrowed && "some checks only", row.warnings];
  return h(
    "tr",
    {},
    h("td", { class: "number amount quiet" }, row.row),
    h("th", { scope: "row" }, row.status === "error" ? name : button(name, () => open({ ...row, name }), { class: "link" }), row.proposal && h("small", { class: "proposal" }, `Proposed: ${row.proposal}`), row.reason && h("small", {}, row.reason)),
    h("td", { class: "amount" }, row.check),
    h("td", { class: "number" }, utilisation(row)),
    h("td", {}, badge(row.tone, row.status), h("small", { class: "aside" }, asides.filter(Boolean).join(", "))),
  );
}

export function scheduleTable(given, tools, open) {
  const rows = given.map((row, position) => ({ ...row, position }));
  const body = h("tbody");
  const search = h("input", { type: "search", placeholder: "Find a beam or status", "aria-label": "Find a beam or status", oninput: () => draw(AT_A_TIME) });
  const more = button("", () => draw(body.children.length + AT_A_TIME));
  let [sorted, direction] = [0, 1];

  function draw(most) {
    const wanted = search.value.trim().toLowerCase();
    const found = rows.filter((row) => `${row.name} ${row.status} ${row.check}`.toLowerCase().includes(wanted));
    fill(body, found.slice(0, most).map((row) => line(row, open)));
    more.hidden = found.length <= most;
    more.textContent = `Show more (${most.toLocaleString("en")} of ${found.length.toLocaleString("en")} shown)`;
    heads.forEach((head, column) => head.setAttribute("aria-sort", column !== sorted ? "none" : direction > 0 ? "ascending" : "descending"));
  }

  const heads = COLUMNS.map(([title, kind, order, first], column) => {
    const sort = () => {
      [sorted, direction] = [column, column === sorted ? -direction : first];
      rows.sort((a, b) => direction * order(a, b) || a.position - b.position);
      draw(AT_A_TIME);
    };
    return h("th", { scope: "col", class: kind }, button(title, sort));
  });
  draw(AT_A_TIME);
  return [h("div", { class: "tools" }, search, tools), h("table", { class: "rows" }, h("thead", {}, h("tr", {}, heads)), body), more];
}
