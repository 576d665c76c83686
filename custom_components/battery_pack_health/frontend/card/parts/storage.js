// The degradation ratio: the share of its stored time that the pack spent hot and nearly full.

import { h, icon } from "../dom.js";
import { DAY, HOUR } from "../format.js";
import { section } from "../widgets.js";

/** @import { Look, PackView } from "../view.js" */

/** @type {Record<string, Look>} */
const ADVICE = {
  stored_well: ["good", "check-circle-outline"],
  watch_hot_storage: ["unsure", "thermometer"],
  store_cooler_or_emptier: ["fair", "thermometer-alert"],
};

/** @param {PackView} view */
export function storage({ storage, health, text, format }) {
  const { ratio_percent: ratio, stress_hours: stress } = storage;
  const seen = stress > 0 && text("stress_hours", { time: format.duration(stress * HOUR) });
  if (ratio == null) {
    return seen && section("storage", text("heat"), null, h("p.quiet", seen));
  }
  // An alert outlasts its level for a while, and the advice must not contradict it.
  const advice = health.alerts.includes("storage_stress")
    ? "store_cooler_or_emptier"
    : (storage.advice ?? "stored_well");
  const [tone, symbol] = ADVICE[advice];
  const hotInUse = stress - (ratio * storage.storage_hours) / 100 >= DAY / HOUR;
  const share = format.percent(ratio, ratio > 0 && ratio < 10 ? 1 : 0);
  const time = format.duration(Math.max(1, storage.storage_hours) * HOUR);
  return section(
    "storage",
    text("ratio"),
    h("b", share),
    h(
      "div.meter",
      { class: tone, "aria-hidden": "true" },
      h("i", { style: `width:${ratio}%` }),
      h("span.limit", { style: `left:${storage.alert_percent}%` }),
    ),
    h("p.finding", { class: tone }, icon(symbol), text(`advice_${advice}`)),
    h("p.quiet", text(ratio ? "ratio_text" : "ratio_none", { share, time }), hotInUse && ` ${seen}`),
  );
}
