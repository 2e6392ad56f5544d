// The form, built from the keys that the service describes.
import { button, byId, fill, h } from "./dom.js";
import { isTable } from "./draft.js";
import { addEntry, removeEntry, supportsNeeded } from "./entries.js";
import { field, shown, words } from "./fields.js";
import { GROUPS, isAci, systemOf } from "./layout.js";
import { capital, faultText, notify } from "./parts.js";
import { changeProduct, productAdder, productField, strengthen } from "./products.js";

// The keys that decide which fields, units and choices the form shows.
const STEERING = /^(code|units|loads\.\d+\.case)$/;

const dotted = (prefix, name) => (prefix ? `${prefix}.${name}` : name);

// The exposures of the beam's own code.
function offered(path, spec, beam) {
  return path === "concrete.exposure" ? { ...spec, choices: spec.choices.filter(([id]) => id.startsWith("X") !== isAci(beam)) } : spec;
}

// Event: "choose", whose `detail` is the key of the entry that is being edited.
export class Form extends EventTarget {
  #element = byId("form");
  #hint = h("p", { id: "hint", "aria-hidden": "true" });
  #expanded = new Set();
  #folded = new Set(GROUPS.filter((group) => group.folded).map((group) => group.title));
  #draft;
  #tables;
  #products;
  #groups;

  constructor(draft, { tables, products }) {
    super();
    this.#products = products;
    this.#draft = draft;
    this.#tables = tables;
    const others = Object.keys(tables).filter((name) => !GROUPS.some((group) => name in group.tables));
    this.#groups = [...GROUPS, ...others.map((name) => ({ title: words(name), tables: { [name]: { first: Object.keys(tables[name].fields).join(" ") } } }))];
    this.#element.addEventListener("submit", (event) => event.preventDefault());
    this.#element.addEventListener("focusin", ({ target }) => {
      fill(this.#hint, target.title);
      this.#choose(target.closest(".entry"));
    });
    this.#element.addEventListener("focusout", () => fill(this.#hint));
    draft.addEventListener("reshape", () => this.#build());
    this.#build();
  }

  // Puts each fault beside its field, or else at the head of its table.
  mark(faults) {
    this.#element.querySelectorAll(".fault").forEach((place) => fill(place));
    this.#element.querySelectorAll("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
    for (const fault of faults) {
      const place = this.#placeOf(fault.key);
      if (!place) continue;
      const own = place.id === `fault:${fault.key}`;
      const text = own ? faultText(fault).replace(/^is missing/, "missing") : `${fault.key} ${faultText(fault)}`;
      place.append(h("span", {}, own ? capital(text) : text));
      byId(`key:${fault.key}`)?.setAttribute("aria-invalid", "true");
      place.closest(".field")?.classList.remove("spare");
      place.closest("details").open = true;
    }
  }

  // Opens a key's field, or an entry's fields.
  focus(key) {
    const place = this.#placeOf(key);
    if (!place) return;
    place.closest("details").open = true;
    const own = byId(`key:${key}`);
    own?.closest(".field").classList.remove("spare");
    const entry = place.closest(".entry");
    const target = own ?? entry?.querySelector(".field:not(.spare) [name]") ?? byId(`add:${key.split(".")[0]}`) ?? place.parentElement.querySelector("input, select, button");
    target?.focus({ preventScroll: true });
    (own ?? entry ?? target)?.scrollIntoView({ block: "center" });
  }

  // What the form calls a key, such as "Bars 2: depth".
  nameOf(key) {
    const [table, ...rest] = key.split(".");
    if (!(table in this.#tables)) return byId(`key:${key}`) ? words(key) : key;
    const title = this.#groups.find(({ tables }) => table in tables).tables[table].title ?? words(table);
    const number = /^\d+$/.test(rest[0]) ? ` ${rest.shift()}` : "";
    return [title + number, rest.map(words).join(" ").toLowerCase()].filter(Boolean).join(": ");
  }

  #choose(entry) {
    this.#element.querySelector(".chosen")?.classList.remove("chosen");
    entry?.classList.add("chosen");
    this.dispatchEvent(new CustomEvent("choose", { detail: entry?.id.slice("table:".length) }));
  }

  #placeOf(key) {
    // A key that names no entry of a list means the first.
    for (const parts = key.split("."); key && parts.length; parts.pop()) {
      const place = byId(`fault:${parts.join(".")}`) ?? byId(`fault:${parts.toSpliced(1, 0, 1).join(".")}`);
      if (place) return place;
    }
    return null;
  }

  #build() {
    const focused = this.#element.contains(document.activeElement) && document.activeElement.id;
    fill(this.#element, this.#groups.map((group) => this.#group(group)), this.#hint);
    if (focused) byId(focused)?.focus({ preventScroll: true });
  }

  #group({ title, tables }) {
    const known = Object.entries(tables).filter(([name]) => name in this.#tables);
    const ontoggle = (event) => this.#folded[event.target.open ? "delete" : "add"](title);
    return h(
      "details",
      { open: !this.#folded.has(title), ontoggle },
      h("summary", {}, title),
      known.map(([name, look]) => [this.#entries(name, look), h("div", { class: "adder" }, this.#adder(name, look))]),
    );
  }

  // Whether the value has a shape that the form can show.
  #fits(name, value) {
    const table = this.#tables[name];
    return Array.isArray(value) ? table.listed && value.every(isTable) : table.single && isTable(value);
  }

  #entries(name, look) {
    const value = name ? this.#draft.beam[name] : this.#draft.beam;
    if (value !== undefined && !this.#fits(name, value)) return this.#stray(name, value, (beam) => delete beam[name]);
    if (name === "supports") {
      const count = Math.max(supportsNeeded(this.#draft.beam), value?.length ?? 0);
      return [this.#faultPlace(name), Array.from({ length: count }, (_, index) => this.#entry(name, look, index))];
    }
    if (!Array.isArray(value)) return (value || !look.noun ? this.#entry(name, look) : this.#faultPlace(name));
    return [this.#faultPlace(name), value.map((_, index) => this.#entry(name, look, index))];
  }

  #faultPlace(key) {
    return h("p", { class: "fault", id: `fault:${key}` });
  }

  #productsFor(look) {
    return this.#products[systemOf(this.#draft.beam)].filter(look.products);
  }

  #adder(name, look) {
    const table = this.#tables[name];
    const held = this.#draft.beam[name];
    if (!look.noun || look.addedAs || (held !== undefined && !(table.listed && this.#fits(name, held)))) return null;
    const add = (product) => {
      let key;
      this.#draft.reshape((beam) => (key = addEntry(beam, name, table, product && strengthen(beam, product))));
      this.focus(key);
    };
    if (look.products) return productAdder(this.#productsFor(look), look.noun, `add:${name}`, add);
    return button(`Add ${look.noun}`, () => add(), { class: "link", id: `add:${name}` });
  }

  // One table, or the entry of a list at `index`. Supports have their fields whether or not the beam lists them.
  #entry(name, look, index) {
    const listed = index !== undefined;
    const prefix = listed ? `${name}.${index + 1}` : name;
    const own = (beam) => (!name ? beam : listed ? beam[name]?.[index] : beam[name]);
    const values = own(this.#draft.beam) ?? {};
    const set = (beam, key, value) => {
      if (name) beam[name] ??= listed ? [] : {};
      while (name === "supports" && beam[name].length < supportsNeeded(beam)) beam[name].push({});
      if (value === undefined) delete own(beam)[key];
      else own(beam)[key] = value;
      if (name && !look.noun && [beam[name]].flat().every((each) => !Object.keys(each).length)) delete beam[name];
    };
    const product = look.products && productField(this.#productsFor(look), prefix, (chosen) => this.#draft.reshape((beam) => changeProduct(own(beam), chosen)));
    product?.follow(values);
    const specs = this.#tables[name].fields;
    const first = (look.first?.call?.(null, this.#draft.beam, values) ?? look.first ?? "").split(" ").filter((key) => key in specs);
    const fields = [...new Set([...first, ...Object.keys(specs)])].map((key) => {
      const path = dotted(prefix, key);
      const changed = (value) => {
        const change = (beam) => set(beam, key, value);
        if (STEERING.test(path)) this.#draft.reshape(change);
        else this.#draft.type(path, change);
        product?.follow(own(this.#draft.beam));
      };
      const made = field(path, key, offered(path, specs[key], this.#draft.beam), values[key], systemOf(this.#draft.beam), changed);
      made.classList.toggle("spare", !(first.includes(key) || specs[key].required || key in values));
      return made;
    });
    const isKnown = (key) => Object.hasOwn(specs, key) || (!name && key && Object.hasOwn(this.#tables, key));
    const strays = Object.keys(values).filter((key) => !isKnown(key));
    const title = [look.title, listed && index + 1].filter(Boolean).join(" ");
    const removable = look.noun || (name === "supports" && this.#draft.beam[name]?.length > supportsNeeded(this.#draft.beam));
    const entry = h(
      "div",
      { class: "entry", id: `table:${prefix}`, role: "group", "aria-label": title || words(name || "beam") },
      h(
        "div",
        { class: title ? "head" : "head untitled" },
        title && h("h3", {}, title),
        fields.some((each) => each.classList.contains("spare")) && this.#more(prefix, title),
        removable && button("Remove", () => this.#remove(name, look, index), { class: "link", "aria-label": `Remove ${title}` }),
      ),
      this.#faultPlace(prefix),
      h("div", { class: "fields" }, product, fields),
      strays.map((key) => this.#stray(dotted(prefix, key), values[key], (beam) => set(beam, key, undefined))),
    );
    entry.classList.toggle("expanded", this.#expanded.has(prefix));
    return entry;
  }

  #more(prefix, title) {
    const show = (toggle) => {
      const expanded = this.#expanded.has(prefix);
      toggle.textContent = expanded ? "Fewer" : "More";
      toggle.setAttribute("aria-expanded", expanded);
      return toggle;
    };
    const flip = ({ target }) => {
      const entry = target.closest(".entry");
      this.#expanded[entry.classList.toggle("expanded") ? "add" : "delete"](prefix);
      // A key that has a value is never out of sight.
      for (const input of entry.querySelectorAll(".spare [name]")) if (input.value) input.closest(".field").classList.remove("spare");
      show(target);
    };
    return show(button("", flip, { class: "link", id: `more:${prefix}`, "aria-description": title }));
  }

  #remove(name, look, index) {
    let others;
    this.#draft.reshape((beam) => (others = removeEntry(beam, name, index)));
    if (others) notify(h("p", {}, `What lay in that span went with it: ${others} ${others > 1 ? "entries" : "entry"}. Undo brings it all back.`));
    byId(`add:${look.addedAs ?? name}`)?.focus();
  }

  // A key of an opened file that has no field. It stays in the beam until it is removed.
  #stray(key, value, remove) {
    const drop = button("Remove", () => this.#draft.reshape(remove), { class: "link", "aria-label": `Remove ${key}` });
    return h("div", { class: "stray" }, h("code", {}, `${key} = ${shown(value).slice(0, 200)}`), drop, this.#faultPlace(key));
  }
}
