// A schedule: its files, its verdict and its downloads.
import { button, byId, fill, h } from "./dom.js";
import { download } from "./downloads.js";
import { Feed } from "./feed.js";
import { isBeamFile, onChosen } from "./files.js";
import { faultList, notify, warnings } from "./parts.js";
import { ask } from "./requests.js";
import { startRowSheet } from "./row-sheet.js";
import { ScheduleOptions } from "./schedule-options.js";
import { scheduleTable } from "./schedule-table.js";

const TABLES = ".csv,.tsv,.txt,.xlsx,.xls,.ods";
const SLOTS = {
  table: ["Table", TABLES],
  base: ["Base beam", ".toml,.json"],
  forces: ["Forces from an analysis", TABLES],
};
const DOWNLOADS = { csv: "CSV", xlsx: "Excel", pdf: "PDF report" };

const slotOf = (file) => (isBeamFile(file) ? "base" : /forces/i.test(file.name) ? "forces" : "table");

// Returns the function that takes dropped files. `edit` puts a beam into the form.
export function startSchedule(kinds, edit) {
  const files = {};
  const options = new ScheduleOptions(kinds, changed);
  const openRow = startRowSheet(edit);
  const verdict = byId("schedule-verdict");

  function request() {
    const body = new FormData();
    for (const [slot, file] of Object.entries(files)) body.append(slot, file);
    return { body, query: options.query };
  }

  const feed = new Feed(byId("schedule-results"), {
    delay: 300,
    async ask(signal) {
      const sent = request();
      return { sent, ...(await ask("page/schedule", { ...sent, signal })) };
    },
    show({ sent, ...answer }) {
      options.showCases(answer.cases);
      const save = (format) => ({ target }) => download(target, "v1/schedule", { ...sent, query: { ...sent.query, format } }, `schedule.${format}`);
      const downloads = Object.entries(DOWNLOADS).map(([format, title]) => button(title, save(format)));
      fill(verdict, h("div", { class: `verdict ${answer.tone}` }, h("b", {}, answer.verdict), h("span", {}, answer.detail)));
      fill(feed.panel, warnings(answer.warnings), scheduleTable(answer.rows, downloads, (row) => openRow(row, sent)));
    },
    fail: (failure) => fill(verdict, h("div", { class: "verdict none" }, h("b", {}, "No verdict"), !failure.ofInput && button("Try again", changed)), faultList(failure)),
  });

  function changed() {
    const ready = "table" in files;
    feed.outdate(ready);
    fill(verdict, ready && h("div", { class: "verdict none" }, h("b", {}, "Checking…")));
    if (!ready) fill(feed.panel);
  }

  async function take(slot, file) {
    try {
      // A copy, so that the rows and their sheets still agree after the file is saved again.
      if (file) files[slot] = new File([await file.arrayBuffer()], file.name);
      else delete files[slot];
    } catch {
      notify(h("p", {}, `${file.name} cannot be read.`));
    }
    if (slot !== "base") options.forgetCases();
    const holder = byId(`slot:${slot}`);
    holder.querySelector(".chosen").textContent = files[slot]?.name ?? "Choose…";
    holder.querySelector(".link").hidden = !files[slot];
    changed();
  }

  for (const [slot, [title, accept]] of Object.entries(SLOTS)) {
    const input = h("input", { type: "file", accept, hidden: true, id: `file:${slot}` });
    onChosen(input, (file) => take(slot, file));
    const choose = button("Choose…", () => input.click(), { class: "chosen", "aria-description": title });
    const remove = button("Remove", () => take(slot, null), { class: "link", hidden: true, "aria-label": `Remove ${title}` });
    byId("slots").append(h("div", { id: `slot:${slot}` }, h("span", {}, title), choose, remove, input));
  }

  return (dropped) => {
    const slots = dropped.map(slotOf);
    // Forces are of no use alone, so a lone table is the schedule whatever its name.
    if (!files.table && !slots.includes("table") && slots.includes("forces")) slots[slots.indexOf("forces")] = "table";
    if (new Set(slots).size < slots.length) notify(h("p", {}, "Drop one table at a time, or choose each file with its button."));
    else dropped.forEach((file, index) => take(slots[index], file));
  };
}
