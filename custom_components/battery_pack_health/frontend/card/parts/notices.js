// Alerts, doubted settings, and whatever else the user should know before the charts.

import { pageLink } from "../actions.js";
import { h, icon } from "../dom.js";
import { startButton, wantsCalibration } from "./tests.js";

// The gravest first.
const ALERTS = {
  self_discharge: ["bad", "battery-minus-variant"],
  high_resistance: ["bad", "omega"],
  end_of_life: ["bad", "alert-octagon-outline"],
  abnormal_fade: ["bad", "trending-down"],
  weak_cell: ["fair", "battery-alert-variant-outline"],
  unbalanced_cell: ["fair", "scale-unbalanced"],
  storage_stress: ["fair", "thermometer-alert"],
};

export function notice([tone, symbol], title, words, extra) {
  const content = h("div", h("b", title), h("p", words), extra);
  return h("div.notice", { class: tone, key: title }, icon(symbol), content);
}

export function progressBar(label, percent) {
  const attributes = { role: "progressbar", "aria-label": label, "aria-valuenow": percent.toFixed(0) };
  return h("div.meter", attributes, h("i", { style: `width:${percent}%` }));
}

export function notices(view) {
  const { health, tests, run, mayAct, text } = view;
  const repairs = () => mayAct && pageLink("/config/repairs", text("open_repairs"));
  const told = (look, key, extra) => notice(look, text(key), text(`${key}_text`), extra);
  const all = [
    tests.unsafe && !run && told(["bad", "flash-alert"], "unsafe", repairs()),
    ...health.doubts.map((doubt) => told(["fair", "wrench-outline"], `doubt_${doubt}`, repairs())),
    health.before_change != null && health.capacity && suddenChange(view, repairs()),
    health.alerts.some((alert) => alert in ALERTS) && alerts(view),
    health.status === "source_lost" && health.capacity && told(["fair", "lan-disconnect"], "source_lost"),
    view.importing != null && importing(view),
    wantsCalibration(view) && !tests.busy && calibration(view),
  ].filter(Boolean);
  return all.length > 0 && h("section.notices", { "aria-live": "polite" }, all);
}

function suddenChange({ health, pack, text, format }, repairs) {
  const [before, now] = [health.before_change, health.capacity[0]].map((one) => format.percent((100 * one) / pack.rated));
  const words = text("alert_sudden_change_text", { before, now });
  return notice(["fair", "stairs-down"], text("alert_sudden_change"), words, repairs);
}

function alerts({ health, text }) {
  const active = Object.keys(ALERTS).filter((alert) => health.alerts.includes(alert));
  function row(alert) {
    const [tone, symbol] = ALERTS[alert];
    const words = h("p", h("b", text(`alert_${alert}`)), " ", text(`alert_${alert}_text`));
    return h("li", { class: tone }, icon(symbol), words);
  }
  return h("ul.notice.alerts", { class: ALERTS[active[0]][0] }, active.map(row));
}

function importing({ importing, text }) {
  const title = text("importing");
  return notice(["info", "history"], title, text("importing_text"), progressBar(title, importing));
}

function calibration(view) {
  const { mayAct, text } = view;
  const offer = mayAct && startButton(view, "calibration");
  return notice(["info", "scale-balance"], text("calibrate"), text("calibrate_text"), offer);
}
