// Puts the page together. It computes nothing: every number and verdict comes from the service.
import { startClauses } from "./clauses.js";
import { button, byId } from "./dom.js";
import { Draft } from "./draft.js";
import { isBeamFile, startFiles } from "./files.js";
import { Form } from "./form.js";
import { faultList, notify } from "./parts.js";
import { ask } from "./requests.js";
import { startResults } from "./results.js";
import { startSchedule } from "./schedule.js";
import { Tabs } from "./tabs.js";

function onDrop(dropped) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  const hover = (on) => document.body.classList.toggle("dropping", on);
  window.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    hover(true);
  });
  window.addEventListener("dragleave", () => hover(false));
  window.addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    hover(false);
    dropped([...event.dataTransfer.files]);
  });
}

function start(setup) {
  const draft = new Draft(setup.examples[0].beam);
  startResults(draft, new Form(draft, setup), setup.variables);
  const openBeam = startFiles(draft, setup.examples);
  const loadClauses = startClauses(setup.standings);
  const views = new Tabs(byId("views"), (id) => id === "clauses" && loadClauses());
  views.choose(views.current);
  const takeSchedule = startSchedule(setup.kinds_of_case, (beam) => {
    draft.replace(beam);
    views.choose("beam");
    byId("key:name").focus();
  });
  onDrop((files) => {
    const oneBeam = files.length === 1 && isBeamFile(files[0]) && views.current !== "schedule";
    views.choose(oneBeam ? "beam" : "schedule");
    if (oneBeam) openBeam(files[0]);
    else takeSchedule(files);
  });
  byId("version").textContent = setup.version;
}

ask("page/setup").then(start, (failure) => notify(faultList(failure), button("Try again", () => location.reload())));
