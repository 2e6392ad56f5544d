// The lists from which a strengthening's product is chosen.
import { h } from "./dom.js";
import { notify } from "./parts.js";

// These say where and how much, and outlast a change of product. All other keys are the product's own.
const OF_THE_JOB = "exposure face depth span start end length count plies scheme spacing angle height corner_radius installation_moment".split(" ");

const ownKeys = (table) => Object.keys(table).filter((key) => key !== "name" && !OF_THE_JOB.includes(key));

function isMadeOf(entry, product) {
  // A sheet is cut to any width.
  return ownKeys(product).every((key) => entry[key] === product[key] || (key === "width" && product.precured === false));
}

// ACI 318 has no rules for FRP, so a beam under it moves to the guide that builds on it.
export const codeForFrp = (beam) => (beam.code === "aci318-19" ? "aci440.2r-17" : "");

// Returns the new entry.
export function strengthen(beam, { name, ...product }) {
  if (codeForFrp(beam)) {
    beam.code = codeForFrp(beam);
    notify(h("p", {}, "The code is now ACI 440.2R-17, which adds FRP to ACI 318-19."));
  }
  return { ...product, exposure: "exterior" };
}

export function changeProduct(entry, { name, ...product }) {
  for (const key of ownKeys(entry)) delete entry[key];
  Object.assign(entry, { ...product, ...entry });
}

function list(products, first, attributes, chosen) {
  const onchange = ({ target }) => target.value && chosen(products[target.value]);
  return h("select", { ...attributes, onchange }, h("option", { value: "" }, first), products.map(({ name }, index) => h("option", { value: index }, name)));
}

export const productAdder = (products, noun, id, chosen) => list(products, `Add ${noun}…`, { id, "aria-label": `Add ${noun}` }, chosen);

// Its `follow(entry)` names the product whose values the entry has.
export function productField(products, prefix, chosen) {
  const title = "A generic product, whose values you can then change. Use the maker's data sheet for a real design.";
  const select = list(products, "Your own values", { id: `product:${prefix}`, title }, chosen);
  const made = h("div", { class: "field whole" }, h("label", { for: select.id }, "Product"), h("div", { class: "control" }, select));
  made.follow = (entry) => (select.selectedIndex = 1 + products.findIndex((product) => isMadeOf(entry, product)));
  return made;
}
