// Alerts, doubted settings, and whatever else the user should know before the charts.

import { pageLink } from "../actions.js";
import { h, icon } from "../dom.js";
import { notice, progressBar } from "../widgets.js";
import { adviceFor, gravestFirst } from "./cells.js";
import { justEnded, startButton, wantsCalibration } from "./tests.js";

/** @import { Child } from "../dom.js" */
/** @import { Look, PackView } from "../view.js" */

// The gravest first.
/** @type {Record<string, Look>} */
const ALERTS = {
  self_discharge: ["bad", "battery-minus-variant"],
  high_resistance: ["bad", "omega"],
  end_of_life: ["bad", "alert-octagon-outline"],
  cold_charging: ["bad", "snowflake-alert"],
  warranty_claim: ["bad", "file-certificate-outline"],
  abnormal_fade: ["bad", "trending-down"],
  weak_cell: ["fair", "battery-alert-variant-outline"],
  unbalanced_cell: ["fair", "scale-unbalanced"],
  heat_stress: ["fair", "thermometer-high"],
  storage_stress: ["fair", "thermometer-alert"],
};

/** @param {PackView} view */
export function notices(view) {
  const { health, tests, run, warranty, mayAct, text } = view;
  const repairs = () => mayAct && pageLink("/config/repairs", text("open_repairs"));
  /** @type {(look: Look, key: string, extra?: Child) => Child} */
  const told = (look, key, extra) => notice(look, text(key), text(`${key}_text`), extra);
  const all = [
    tests.unsafe && !run && told(["bad", "flash-alert"], "unsafe", repairs()),
    ...health.doubts.map((doubt) => told(["fair", "wrench-outline"], `doubt_${doubt}`, repairs())),
    suddenChange(view, repairs()),
    health.alerts.some((alert) => alert in ALERTS) && alerts(view),
    health.status === "source_lost" && health.capacity && told(["fair", "lan-disconnect"], "source_lost"),
    justEnded(view) && tests.last?.guided && afterTest(view),
    warranty?.needs_test && told(["info", "calendar-alert-outline"], "warranty_ends_soon"),
    view.importing != null && importing(view, view.importing),
    wantsCalibration(view) && !tests.busy && calibration(view),
  ].filter(Boolean);
  return all.length > 0 && h("section.notices", { "aria-live": "polite" }, all);
}

/** @type {(view: PackView, repairs: Child) => Child} */
function suddenChange({ health, pack, text, format }, repairs) {
  if (health.before_change == null || !health.capacity) return null;
  const [before, now] = [health.before_change, health.capacity[0]].map((one) =>
    format.percent((100 * one) / pack.rated),
  );
  const words = text("alert_sudden_change_text", { before, now });
  return notice(["fair", "stairs-down"], text("alert_sudden_change"), words, repairs);
}

/** @param {PackView} view */
function alerts(view) {
  const { health, cells, text } = view;
  const active = Object.keys(ALERTS).filter((alert) => health.alerts.some((one) => one === alert));
  /** @type {(alert: string) => Child} */
  function row(alert) {
    const [tone, symbol] = ALERTS[alert];
    // A cell's finding names the cell and its remedy. A grave one keeps the reason for hurry too.
    const cell = gravestFirst(cells.each).find(({ finding }) => [finding, `${finding}_cell`].includes(alert));
    const sentences = [(!cell || tone === "bad") && text(`alert_${alert}_text`), cell && adviceFor(view, cell)];
    const words = h("p", h("b", text(`alert_${alert}`)), " ", sentences.filter(Boolean).join(" "));
    return h("li", { class: tone }, icon(symbol), words);
  }
  return h("ul.notice.alerts", { class: ALERTS[active[0]][0] }, active.map(row));
}

/**
 * A guided test leaves the inverter's settings to be put back.
 * @param {PackView} view
 */
function afterTest({ tests, text }) {
  const words = text.common(tests.last?.valid ? "how_recharge_pack" : "guided_again");
  return notice(["info", "hand-pointing-right"], text("after_test"), words);
}

/** @type {(view: PackView, percent: number) => Child} */
function importing({ text }, percent) {
  const title = text("importing");
  return notice(["info", "history"], title, text("importing_text"), progressBar(title, percent));
}

/** @param {PackView} view */
function calibration(view) {
  const { mayAct, text } = view;
  const offer = mayAct && startButton(view, "calibration");
  return notice(["info", "scale-balance"], text("calibrate"), text("calibrate_text"), offer);
}
