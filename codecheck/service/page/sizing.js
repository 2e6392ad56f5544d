// Sizing: a proposal beside the beam as it is. Nothing in the form changes until the proposal is accepted.
import { button, byId, fill, h, working } from "./dom.js";
import { figure, widthFor } from "./drawings.js";
import { words } from "./fields.js";
import { onChosen } from "./files.js";
import { isStrengthened } from "./layout.js";
import { badge, faultList, marked, noteTable, table, utilisation, warnings } from "./parts.js";
import { codeForFrp } from "./products.js";
import { ask, Latest } from "./requests.js";

const VARIED = { laminates: "Number of strips" };
const STEEL = ["bars", "stirrups"];

const outcome = (check) => (check ? h("span", { class: "outcome" }, utilisation(check), badge(check.tone, check.status)) : "—");

const side = (title, beam) => beam && h("div", {}, h("h3", {}, title, " ", badge(beam.tone, beam.verdict)), beam.figures.map(figure));

// `variables` name what can be varied. `display()` gives the units to show, and `accepted` is called on a proposal's use.
export function startSizing(draft, form, variables, display, accepted) {
  const latest = new Latest();
  const account = byId("proposal");
  let listed;
  const boxes = variables.map((value) => h("input", { type: "checkbox", value }));
  byId("vary").append(...boxes.map((box) => h("label", {}, box, VARIED[box.value] ?? words(box.value))));

  function show({ beam, blocked, conclusions, changes, before, after, checks, tables, warnings: texts }) {
    const use = () => {
      draft.replace(beam);
      accepted();
    };
    const afterwards = blocked ? "Nearest" : "Proposed";
    const changed = changes.map(({ key, was, now }) => [form.nameOf(key), was || "—", now || h("b", {}, "removed")]);
    fill(
      account,
      h(
        "div",
        { class: "conclusion" },
        marked(blocked ? "fail" : "open", blocked ? "No design" : beam ? "Proposal" : "Nothing to change", conclusions.join(" ") || (blocked ? "Nothing that was tried passes, and the form is as it was." : "")),
        beam && button("Use this design", use, { class: "primary" }),
      ),
      warnings(texts),
      tables.map(noteTable),
      changes.length > 0 && h("div", { class: "sides" }, side("As it is", before), side(afterwards, after)),
      changes.length > 0 && table("Checks", ["Check", "As it is", afterwards], checks.map((each) => [each.title, outcome(each.before), outcome(each.after)])),
      beam && table("What this changes in the form", ["Field", "Now", "Proposed"], changed),
    );
  }

  // A beam with no strengthening has no product of its own, unless it is its steel that is to be sized.
  function products() {
    const steel = boxes.some((box) => box.checked && STEEL.includes(box.value));
    if (!steel && !isStrengthened(draft.beam)) byId("source").value ||= "generic";
    return steel ? "" : byId("source").value;
  }

  function size() {
    const [room, source] = [account.clientWidth, products()];
    const body = new FormData();
    body.append("beam", draft.text);
    if (source === "file") body.append("products", listed);
    const query = {
      display: display(),
      width: widthFor(room > 700 ? room / 2 : room),
      vary: boxes.filter((box) => box.checked).map((box) => box.value).join(","),
      products: source === "generic" ? source : "",
      code: source && codeForFrp(draft.beam),
    };
    fill(account, h("p", { class: "quiet" }, "Sizing…"));
    const question = (signal) => ask("page/design", { body, query, signal });
    working(byId("size"), () => latest.ask(question, show, (failure) => fill(account, faultList(failure))));
  }

  // A proposal that was made for other input must not replace what has been typed since.
  draft.addEventListener("change", () => {
    latest.cancel();
    fill(account);
  });
  byId("size").onclick = size;
  byId("own-products").onclick = () => byId("products-file").click();
  onChosen(byId("products-file"), (file) => {
    listed = file;
    Object.assign(byId("source").querySelector('[value="file"]'), { hidden: false, selected: true, text: `The best of ${file.name}` });
  });
}
