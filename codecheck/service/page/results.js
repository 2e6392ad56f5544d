// The verdict, the checks, the sheet and the curves of the beam being edited.
import { Checks, curvesOf } from "./checks.js";
import { button, byId, fill, h } from "./dom.js";
import { download, fileName } from "./downloads.js";
import { widthFor } from "./drawings.js";
import { Feed } from "./feed.js";
import { isStrengthened } from "./layout.js";
import { recall, remember } from "./memory.js";
import { faultList, faultText, noteTable, notify } from "./parts.js";
import { ask, asText } from "./requests.js";
import { SheetFrame } from "./sheet-frame.js";
import { startSizing } from "./sizing.js";
import { Tabs } from "./tabs.js";

const MOST_FAULTS_LISTED = 4;
// A check's working stands under its own title, and has no room for the look of paper.
const BARE_SHEET = "<style>html body { padding: 0; background: none } body main .codecheck { padding: 0 16px 16px; box-shadow: none } header, header + h2 { display: none }</style>";

function showVerdict(tone, verdict, ...detail) {
  for (const id of ["verdict", "jump"]) byId(id).className = `verdict ${tone}`;
  fill(byId("verdict"), h("b", {}, verdict), h("span", {}, detail));
  fill(byId("jump"), h("b", {}, verdict), h("span", {}, "Results ↓"));
}

function showFaults(faults, form) {
  const item = (fault) => h("li", {}, fault.key && button(form.nameOf(fault.key), () => form.focus(fault.key), { class: "link" }), " ", faultText(fault));
  const more = faults.length - MOST_FAULTS_LISTED;
  const items = [faults.slice(0, MOST_FAULTS_LISTED).map(item), more > 0 && h("li", {}, `and ${more} more, marked in the form`)];
  fill(byId("faults"), faults.length > 0 && h("ul", {}, items));
}

export function startResults(draft, form, variables) {
  const shown = () => ({ display: byId("display").value });
  const asSheet = (format) => ({ ...shown(), depth: byId("depth").value, format });
  const frame = new SheetFrame(byId("sheet"));
  const workingFrame = new SheetFrame(byId("working-sheet"), "Working of the check");
  const checks = new Checks(form, () => {
    workingFrame.show("");
    feeds.working.outdate(false);
    if (checks.current) feeds.working.refresh();
  });
  // A hidden panel has no width of its own.
  let width = widthFor(byId("drawings").clientWidth || byId("output").clientWidth / 2);
  const curveFaults = h("div");
  const curves = h("div");
  byId("curve").append(curveFaults, curves);

  const feeds = {
    checks: new Feed(byId("checks"), {
      delay: 120,
      ask: (signal) => ask("page/check", { body: draft.text, query: { ...shown(), width }, signal }),
      show(answer) {
        settle([]);
        showVerdict(answer.tone, answer.verdict, answer.detail);
        checks.show(answer);
      },
      fail(failure) {
        settle(failure.faults);
        if (failure.ofInput) showVerdict("none", "No verdict", "The input needs mending. Any results below are stale.");
        else showVerdict("none", "No verdict", "What you typed is kept. ", button("Try again", outdate));
      },
    }),
    liveLoad: new Feed(byId("live-load"), {
      delay: 700,
      ask: (signal) => (isStrengthened(draft.beam) ? ask("page/live-load", { body: draft.text, query: shown(), signal }) : []),
      show: (tables) => fill(byId("live-load"), tables.map(noteTable)),
    }),
    working: new Feed(byId("working-sheet"), {
      delay: 300,
      ask: (signal) => ask("page/working", { body: draft.text, query: { ...shown(), check: checks.current }, signal }, asText),
      show: (html) => workingFrame.show(html + BARE_SHEET),
      fail: (failure) => failure.status >= 500 && notify(faultList(failure)),
    }),
    sheet: new Feed(byId("sheet"), {
      delay: 300,
      ask: (signal) => ask("v1/check", { body: draft.text, query: asSheet("html"), signal }, asText),
      show: (html) => frame.show(html),
      fail: (failure) => failure.status >= 500 && notify(faultList(failure)),
    }),
    curve: new Feed(byId("curve"), {
      delay: 400,
      ask: (signal) => ask("page/analyse", { body: draft.text, query: { ...shown(), width: widthFor(byId("output").clientWidth - 30) }, signal }),
      show(answer) {
        fill(curveFaults);
        fill(curves, curvesOf(answer));
      },
      fail: (failure) => fill(curveFaults, faultList(failure)),
    }),
  };
  curveFaults.className = "current";
  const tabs = new Tabs(byId("results"), (id) => feeds[id]?.refresh());
  startSizing(draft, form, variables, () => byId("display").value, () => tabs.choose("checks"));

  function settle(faults) {
    byId("beam").classList.remove("updating");
    form.mark(faults);
    showFaults(faults, form);
  }

  function outdate() {
    byId("beam").classList.add("updating");
    const wanted = ["checks", "liveLoad", tabs.current, checks.current && "working"];
    for (const [id, feed] of Object.entries(feeds)) feed.outdate(wanted.includes(id));
  }

  for (const select of [byId("display"), byId("depth")]) {
    select.value = recall(select.id) ?? select.value;
    select.addEventListener("change", () => {
      remember(select.id, select.value);
      outdate();
    });
  }
  for (const format of ["pdf", "docx"]) {
    const options = () => ({ body: draft.text, query: asSheet(format) });
    byId(format).onclick = () => download(byId(format), "v1/check", options(), fileName(draft.beam.name, format));
  }
  byId("jump").onclick = byId("skip").onclick = () => {
    byId("output").focus({ preventScroll: true });
    byId("output").scrollIntoView();
  };
  new IntersectionObserver(([{ isIntersecting }]) => (byId("jump").hidden = isIntersecting)).observe(byId("output"));
  new ResizeObserver(([{ contentRect }]) => {
    if (!contentRect.width || Math.abs(widthFor(contentRect.width) - width) <= 20) return;
    width = widthFor(contentRect.width);
    feeds.checks.outdate(true);
  }).observe(byId("drawings"));
  draft.addEventListener("change", outdate);
  outdate();
}
