// How much of the warranty is used, when it ends, and what it promises.

import { h } from "../dom.js";
import { facts, progressBar, section } from "../widgets.js";

/** @import { PackView } from "../view.js" */

/** @param {PackView} view */
export function warranty(view) {
  const { warranty, use, text, format } = view;
  if (!warranty) return null;
  const { running, used_percent: used, limit, ends, promised_percent: promised } = warranty;
  // Only a limit in years has a day. The others are forecast.
  const when = limit === "years" ? format.date : format.monthOfYear;
  const end = running && limit && ends != null && text(`warranty_ends_${limit}`, { when: when(ends) });
  return section(
    "warranty",
    text(used == null ? "tab_warranty" : "warranty_used"),
    used != null && h("b", format.percent(used)),
    used != null && progressBar(text("warranty_used"), used),
    h("p", text(running ? "warranty_running" : "warranty_over"), end && ` ${end}`),
    facts(view, {
      promised: running && promised != null && format.percent(promised),
      lifetime_energy: use.lifetime_kwh > 0 && format.quantity(use.lifetime_kwh, "kWh", 0),
      lifetime_cycles: use.lifetime_cycles > 0 && format.number(use.lifetime_cycles),
    }),
  );
}
