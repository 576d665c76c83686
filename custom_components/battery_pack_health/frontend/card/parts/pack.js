// A pack's card: first whether it is all right and what to do, then the detail behind tabs.

import { button, openHealthReport } from "../actions.js";
import { h } from "../dom.js";
import { tabs } from "../tabs.js";
import { ageing } from "./ageing.js";
import { cells } from "./cells.js";
import { charge } from "./charge.js";
import { header } from "./header.js";
import { health } from "./health.js";
import { history } from "./history.js";
import { notices } from "./notices.js";
import { run } from "./run.js";
import { screened } from "./screened.js";
import { storage } from "./storage.js";
import { hasOwnBench, justEnded, tests } from "./tests.js";
import { use } from "./use.js";
import { waiting } from "./waiting.js";
import { warranty } from "./warranty.js";

/** @import { PackView } from "../view.js" */

/** @param {PackView} view */
export function packCard(view) {
  const { config } = view;
  const warnings = notices(view);
  // A screening that is under way shows its own cells, which are not those of the last one.
  const standIn = () => !view.run?.cells && (screened(view) || waiting(view));
  const main = [health(view, Boolean(warnings || view.run)) || standIn(), warnings, run(view)];
  // A bench that may still be live matters more than any figure.
  if (view.run?.unsafe) main.reverse();

  const wear = [config.show_ageing && ageing(view), config.show_storage && storage(view)];
  const panels = {
    history: config.show_history && history(view),
    cells: config.show_cells && cells(view),
    ageing: wear.some(Boolean) && wear,
    use: config.show_use && use(view),
    warranty: config.show_warranty && warranty(view),
    tests: config.show_tests && tests(view),
  };
  const detail = tabs(view, panels, (hasOwnBench(view) || justEnded(view)) && "tests");
  return [
    header(view),
    h(
      "div.parts",
      { class: view.state },
      h("div.summary", main, config.show_charge && charge(view)),
      detail && h("div.detail", detail),
      config.show_report && reports(view),
    ),
  ];
}

/** @param {PackView} view */
function reports(view) {
  const { text } = view;
  const page = { label: text("health_report"), symbol: "file-document-outline", look: "bare" };
  const table = { label: text("health_csv"), symbol: "download", look: "bare wordless" };
  return h(
    "div.reports",
    button(view, { ...page, action: () => openHealthReport(view, "html") }),
    view.history && button(view, { ...table, action: () => openHealthReport(view, "csv") }),
  );
}
