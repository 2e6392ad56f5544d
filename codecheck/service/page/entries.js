// Adds and removes the entries of a beam, and keeps its spans, its supports and what lies in each span in step.
import { isTable } from "./draft.js";

const IN_SPANS = ["loads", "actions", "bars", "stirrups", "flexural_strengthening", "shear_strengthening"];

export const entriesOf = (beam, name) => [beam[name] ?? []].flat().filter(isTable);

export function supportsNeeded(beam) {
  const spans = entriesOf(beam, beam.spans ? "spans" : "span").length;
  return spans && spans + 1;
}

// A single span becomes the first of a list, and stays as it was.
function listSpan(beam) {
  const { supports, self_weight: weight, ...span } = beam.span;
  if (supports === "cantilever") beam.supports = ["fixed", "free"].map((kind, index) => ({ ...beam.supports?.[index], kind }));
  if (/^(false|no|0)$/i.test(weight)) beam.parameters = { ...beam.parameters, self_weight: "none" };
  for (const entry of entriesOf(beam, "flexural_strengthening")) {
    if (!("length" in entry)) continue;
    if (supports === "cantilever") {
      entry.end = entry.length;
      delete entry.length;
    } else entry.span = 1;
  }
  beam.spans = [span];
  delete beam.span;
}

function addSpan(beam) {
  if (!beam.spans && !isTable(beam.span)) {
    beam.span = {};
    return "span";
  }
  if (!beam.spans) listSpan(beam);
  beam.spans.push({ ...beam.spans.at(-1) });
  // The end keeps its restraint.
  if (Array.isArray(beam.supports)) beam.supports.splice(-1, 0, {});
  return `spans.${beam.spans.length}`;
}

// Returns the new entry's key. `table` says whether it may be `single`.
export function addEntry(beam, name, table, entry = {}) {
  if (name === "spans") return addSpan(beam);
  const isFirst = beam[name] === undefined && table.single;
  beam[name] = isFirst ? entry : [...entriesOf(beam, name), entry];
  return isFirst ? name : `${name}.${beam[name].length}`;
}

// Returns how many other entries went with it: those that lay in a span which is gone.
export function removeEntry(beam, name, index) {
  if (index === undefined || beam[name].length === 1) delete beam[name];
  else beam[name].splice(index, 1);
  if (name !== "spans" && name !== "span") return 0;
  if (!supportsNeeded(beam)) {
    delete beam.supports;
    return 0;
  }
  if (name === "span") return 0;
  if (Array.isArray(beam.supports)) beam.supports.splice(Math.min(index + 1, beam.spans.length), 1);
  let gone = 0;
  for (const other of IN_SPANS) {
    for (const [position, entry] of [...entriesOf(beam, other).entries()].reverse()) {
      if (Number(entry.span) > index + 1) entry.span -= 1;
      else if (Number(entry.span) === index + 1) gone += 1 + removeEntry(beam, other, Array.isArray(beam[other]) ? position : undefined);
    }
  }
  return gone;
}
