// The pieces that the results of a beam and of a schedule have in common.
import { button, byId, fill, h } from "./dom.js";

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const faultText = ({ problem, mend }) => (mend ? `${problem}; ${mend}` : problem);

export const marked = (tone, lead, text) => h("p", { class: `marked ${tone}` }, h("b", {}, `${lead}: `), text);

export const warnings = (texts) => texts.map((text) => marked("warn", "Warning", text));

export const badge = (tone, text) => h("span", { class: `badge ${tone}` }, text);

export function faultList(failure) {
  const lead = (key) => [failure.file, key].filter(Boolean).join(": ") || "Problem";
  return failure.faults.map((fault) => marked("fail", lead(fault.key), faultText(fault)));
}

export function utilisation({ ratio, utilisation: text, tone }) {
  if (ratio === null) return "";
  const filled = h("i");
  filled.style.width = `${Math.min(Math.max(ratio, 0), 1) * 100}%`;
  return h("span", { class: `utilisation ${tone}` }, h("span", { class: "bar" }, filled), text);
}

// `right` says which columns hold numbers.
export function table(title, heads, rows, right = []) {
  const kind = (column) => right[column] && "number";
  const head = h("tr", {}, heads.map((text, column) => h("th", { scope: "col", class: kind(column) }, text)));
  const body = rows.map((row) => h("tr", {}, row.map((cell, column) => h("td", { class: kind(column), "data-head": heads[column] }, cell))));
  return h("table", { class: heads.length > 3 && "stacks" }, h("caption", {}, title), h("thead", {}, head), h("tbody", {}, body));
}

export const noteTable = ({ title, heads, rows, right }) => table(title, heads, rows, right);

export function notify(...content) {
  const notice = byId("notice");
  fill(notice, content.flat().length > 0 && [h("div", {}, content), button("Dismiss", () => fill(notice))]);
}
