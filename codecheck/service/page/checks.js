// A beam's drawings beside its checks. Choosing a check shows where it governs, and its working.
import { button, byId, fill, h } from "./dom.js";
import { figure, letChoose } from "./drawings.js";
import { badge, marked, utilisation, warnings } from "./parts.js";

export class Checks {
  #form;
  #chosen;
  #checks = [];
  #figures = [];
  #part;
  // The id of the check whose working is shown.
  current = null;

  // `chosen` is called when `current` changes.
  constructor(form, chosen) {
    this.#form = form;
    this.#chosen = chosen;
    form.addEventListener("choose", ({ detail }) => this.#light(detail));
    const close = () => {
      const opener = byId(`check:${this.current}`);
      this.#choose(null);
      opener?.focus();
    };
    byId("working-close").onclick = close;
    byId("working-size").onclick = ({ target }) => target.setAttribute("aria-pressed", byId("checks").classList.toggle("enlarged"));
    byId("output").addEventListener("keydown", ({ key }) => key === "Escape" && this.current && close());
  }

  show(answer) {
    const focused = byId("findings").contains(document.activeElement) && document.activeElement.id;
    this.#checks = answer.checks;
    this.#figures = answer.figures.map(figure);
    this.#figures.forEach((each) => letChoose(each, this.#form));
    fill(byId("drawings"), this.#figures);
    fill(
      byId("findings"),
      h("ul", { class: "checks" }, answer.checks.map((check) => this.#row(check))),
      answer.omitted.length > 0 && marked("open", "Left out on request", `${answer.omitted.join(", ")}.`),
      answer.not_asked.length > 0 && marked("open", "Not checked, for want of an input", answer.not_asked.map((each) => this.#wanted(each))),
      warnings(answer.warnings),
      answer.for_the_checker.map((text) => marked("open quiet", "For the checker", text)),
    );
    if (focused) byId(focused)?.focus({ preventScroll: true });
    this.#light(this.#part);
    this.#showCurrent();
  }

  #row(check) {
    const amounts = check.relation && h("span", { class: "amounts" }, check.relation.join(" "));
    const inside = [
      h("b", {}, check.title),
      h("span", { class: "number" }, utilisation(check), badge(check.tone, check.status)),
      h("small", { class: "where" }, [check.governing, check.place].filter(Boolean).join(", ")),
      amounts,
      check.reason && h("small", { class: `reason ${check.tone}` }, check.reason),
    ];
    const flip = () => this.#choose(check.id === this.current ? null : check.id);
    return h("li", {}, button(inside, flip, { id: `check:${check.id}`, "aria-controls": "working" }));
  }

  #wanted({ title, key }) {
    return h("span", { class: "wanted" }, `${title} needs `, button(this.#form.nameOf(key), () => this.#form.focus(key), { class: "link" }));
  }

  #light(key) {
    this.#part = key;
    for (const part of byId("drawings").querySelectorAll("[data-key]")) part.classList.toggle("chosen", part.dataset.key === key);
  }

  #choose(id) {
    this.current = id;
    this.#showCurrent();
    this.#chosen();
    if (!id) return;
    byId(`check:${id}`).scrollIntoView({ block: "nearest" });
    this.#figures[0]?.scrollIntoView({ block: "start" });
  }

  #showCurrent() {
    const check = this.#checks.find(({ id }) => id === this.current);
    this.current = check?.id ?? null;
    for (const { id } of this.#checks) byId(`check:${id}`).setAttribute("aria-expanded", id === this.current);
    byId("working").hidden = !check;
    const mark = (place) => this.#figures.forEach((each) => each.mark(place?.at, place?.tone));
    mark(check);
    if (!check) return;
    const facts = [check.place && `Governs at ${check.place}`, check.case, check.unstrengthened && `${check.unstrengthened} without the strengthening`];
    fill(byId("working-title"), h("b", {}, check.title), " ", h("span", { class: "quiet" }, facts.filter(Boolean).join(" · ")));
    const chip = (place) => button(`${place.place}: ${place.utilisation || place.status}`, () => mark(place), { class: `badge ${place.tone}` });
    fill(byId("places"), check.places.length > 1 && check.places.map(chip));
  }
}

export function curvesOf(answer) {
  const results = answer.results.map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value)));
  return [
    h("p", { class: "quiet" }, "At mean values, with no safety factors. This is a prediction, not a design check."),
    answer.figures.slice(0, 1).map(figure),
    h("dl", { class: "pairs" }, results),
    warnings(answer.warnings),
    answer.figures.slice(1).map(figure),
  ];
}
