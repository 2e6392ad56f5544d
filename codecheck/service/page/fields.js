// One key of the beam as a labelled control. A bare number takes the unit beside it; all else goes to the service as typed.
import { h } from "./dom.js";
import { LABELS } from "./layout.js";
import { capital } from "./parts.js";

const FLAG = [["true", "Yes"], ["false", "No"]];
// A default that is too long to stand in an empty field is still given in the hint.
const LONGEST_PLACEHOLDER = 11;
const SHORTER = { "the whole beam": "all", "that left end": "left end", "the right end": "right end", "that of `section`": "as section" };
const NUMBER = "[-+−]?[-\\d.,/ ¼½¾⅛⅜⅝⅞]*[\\d¼½¾⅛⅜⅝⅞](?:e[-+]?\\d+)?";
const BARE = new RegExp(`^(${NUMBER})[.,]?$`, "i");
const WITH_UNIT = new RegExp(`^(${NUMBER}) ?([a-z%‰°]\\S{0,9})$`, "i");

export const words = (name) => LABELS[name] ?? capital(name.replaceAll("_", " "));

export function shown(value) {
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value.join("; ");
  return typeof value === "object" ? JSON.stringify(value) : String(value ?? "");
}

function withUnit(text, unit) {
  const bare = unit && text.length < 80 && BARE.exec(text);
  return bare ? `${bare[1]} ${unit}` : text;
}

// The value as a beam file would hold it, or undefined to leave the key out.
function held(text, { type }, unit) {
  text = text.trim();
  if (!text) return undefined;
  if (type === "flag" && FLAG.some(([value]) => value === text)) return text === "true";
  if (type === "list") return text.split(/[,;\s]+/).filter(Boolean);
  if (type === "quantities") return text.split(/;|,\s/).map((item) => withUnit(item.trim(), unit)).filter(Boolean);
  if (unit) return withUnit(text, unit);
  return ["number", "count"].includes(type) && /^-?\d{1,12}(\.\d{1,15})?$/.test(text) ? Number(text) : text;
}

function list(spec, text) {
  const options = spec.type === "flag" ? [...FLAG] : [...spec.choices];
  if (text && !options.some(([value]) => value === text)) options.push([text, text]);
  const assumed = options.find(([value]) => value === spec.default)?.[1] ?? (spec.default.length <= LONGEST_PLACEHOLDER ? spec.default : "");
  return h("select", {}, h("option", { value: "" }, assumed), options.map(([value, label]) => h("option", { value, selected: value === text }, label)));
}

// A value keeps the unit that it came in. A strain that came as a plain ratio stays one.
function split(spec, text, usual) {
  const parts = usual && spec.type !== "quantities" && text.length < 80 && WITH_UNIT.exec(text);
  if (parts) return parts.slice(1);
  return [text, spec.type === "number" && BARE.test(text) ? "" : usual];
}

function placeholder(spec, unit) {
  if (spec.default in SHORTER) return SHORTER[spec.default];
  const [, number, own] = WITH_UNIT.exec(spec.default) ?? [];
  if (own) return own === unit ? number : "";
  return spec.default.length <= LONGEST_PLACEHOLDER ? spec.default : "";
}

function hint(spec) {
  const example = spec.type === "list" ? spec.choices.map(([id]) => id).join(", ") : spec.type === "coded" && !spec.choices.length ? spec.example : "";
  const sentences = [spec.description, example && `Such as ${example}.`, spec.type === "quantities" && "Part them with semicolons.", spec.default && `If empty: ${spec.default}.`];
  return sentences.filter(Boolean).join(" ").replaceAll("`", "");
}

// `system` is SI or US.
export function field(key, name, spec, value, system, changed) {
  const isList = spec.type === "flag" || (spec.choices.length > 0 && spec.type !== "list");
  const [text, unit] = split(spec, shown(value), spec.units[system] ?? "");
  const input = isList ? list(spec, text) : h("input", { value: text, placeholder: placeholder(spec, unit), spellcheck: "false", autocapitalize: "off" });
  // The unit shows exactly when it counts, so not beside a value that has its own, or one that a file gave with none.
  const beside = unit && h("span", { class: "unit", id: `unit:${key}`, hidden: text !== "" && text === shown(value) }, unit);
  Object.assign(input, { id: `key:${key}`, name: key, title: hint(spec) });
  input.setAttribute("aria-describedby", `unit:${key} fault:${key}`);
  input.setAttribute("aria-description", hint(spec));
  input.addEventListener("input", () => {
    if (beside) beside.hidden = /[a-df-z%‰°'"′″]/i.test(input.value);
    changed(held(input.value, spec, unit));
  });
  const longest = isList ? Math.max(...spec.choices.map(([, label]) => label.length)) : 0;
  const size = key === "name" || spec.type === "list" ? "whole" : longest > 18 || spec.type === "quantities" ? "double" : "";
  return h(
    "div",
    { class: `field ${size}` },
    h("label", { for: input.id }, words(name)),
    h("div", { class: "control" }, input, beside),
    h("p", { class: "fault", id: `fault:${key}` }),
  );
}
