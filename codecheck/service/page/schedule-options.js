// How a schedule's files are to be read.
import { byId, fill, h } from "./dom.js";
import { recall, remember } from "./memory.js";
import { capital } from "./parts.js";

const REPEATED = ["set", "map", "forces_map"];
const KINDS = { roof: "Roof live", ultimate: "Ultimate combination", service: "Service combination", sustained: "Sustained combination", ignore: "Left out" };

export class ScheduleOptions {
  #inputs = [...byId("drop").querySelectorAll("[data-option]")];
  #cases = new Map();
  #kinds;
  #changed;

  // `kinds` are what a load case may be.
  constructor(kinds, changed) {
    this.#kinds = kinds;
    this.#changed = changed;
    byId("every").value = recall("every") ?? "";
    byId("every").addEventListener("input", () => remember("every", byId("every").value));
    for (const input of this.#inputs) input.addEventListener("input", changed);
  }

  get query() {
    const given = ({ value, dataset: { option } }) => [option, REPEATED.includes(option) ? value.split(";").map((each) => each.trim()) : value.trim()];
    const { design, ...options } = Object.fromEntries(this.#inputs.map(given));
    return { ...options, design: design && true, products: design === "generic" ? design : "", cases: [...this.#cases].map((pair) => pair.join("=")) };
  }

  // What was chosen for one file's cases says nothing of another's.
  forgetCases() {
    this.#cases.clear();
    this.showCases([]);
  }

  showCases(cases) {
    const focused = byId("cases").contains(document.activeElement) && document.activeElement.id;
    const named = cases.filter(([name]) => name);
    byId("cases").hidden = !named.length;
    fill(byId("cases").lastChild, named.map(([name, kind]) => this.#case(name, kind)));
    if (focused) byId(focused)?.focus();
  }

  #case(name, kind) {
    const onchange = ({ target }) => {
      this.#cases.set(name, target.value);
      this.#changed();
    };
    const choices = this.#kinds.map((value) => h("option", { value, selected: value === kind }, KINDS[value] ?? capital(value)));
    const unknown = !this.#kinds.includes(kind) && h("option", { value: "", selected: true, disabled: true }, "Not known");
    return h("label", { class: "option" }, name, h("select", { id: `case:${name}`, onchange }, unknown, choices));
  }
}
