// What is left right now, and how long it will last.

import { h } from "../dom.js";
import { progressBar, section } from "../widgets.js";

/** @import { Format } from "../format.js" */
/** @import { View } from "../view.js" */

// A BMS that is nearer than this agrees with our own figure, as far as that is known.
const NOTABLE_ERROR_POINTS = 5;

/** @param {View} view */
export function charge({ charge, text, format }) {
  if (!charge) return null;
  const { soc, kwh, usable_kwh: usable, bms_error: error } = charge;
  /** @type {(key: string, minutes: number | null) => string | false} */
  const lasts = (key, minutes) => !!minutes && text(key, { time: span(format, minutes) });
  const amount = kwh != null && format.quantity(kwh, "kWh");
  const words = [
    amount && (usable ? text("left_of", { amount, usable: format.quantity(usable, "kWh") }) : text("left", { amount })),
    lasts(charge.reserve ? "to_reserve" : "to_empty", charge.to_empty),
    lasts("to_full", charge.to_full),
  ].filter(Boolean);
  const points = format.number(Math.abs(error ?? 0));
  return section(
    "charge",
    text("charge"),
    h("b", format.percent(soc)),
    progressBar(text("charge"), soc),
    words.length > 0 && h("p.quiet", words.join(" · ")),
    error != null &&
      Math.abs(error) >= NOTABLE_ERROR_POINTS &&
      h("p.quiet", text(error > 0 ? "bms_high" : "bms_low", { points })),
  );
}

/** @type {(format: Format, minutes: number) => string} */
function span(format, minutes) {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return [hours && format.inUnit(hours, "hour"), (rest || !hours) && format.inUnit(rest, "minute")]
    .filter(Boolean)
    .join(" ");
}
