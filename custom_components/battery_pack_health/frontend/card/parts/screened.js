// A string of loose cells has no health of its own: its last screening stands in for one.

import { h, icon } from "../dom.js";
import { digitsFor } from "../format.js";

/** @import { Child } from "../dom.js" */
/** @import { Format } from "../format.js" */
/** @import { CellVerdict, Slot } from "../payload.js" */
/** @import { PackView } from "../view.js" */

const REJECTED = ["fair", "close"];
/** @type {Record<CellVerdict, string[]>} */
const LOOKS = { passed: ["good", "check"], low_capacity: REJECTED, not_charged: REJECTED, untested: [], dummy: [] };

/** @param {PackView} view */
export function screened(view) {
  const { tests, text, format } = view;
  if (!tests.screening) return null;
  const { passed_slots: passed = [], rejected_slots: rejected = [], slots: cells, started } = tests.screening;
  const total = passed.length + rejected.length;
  const [tone, symbol, verdict] = rejected.length
    ? ["fair", "alert", "screening_rejects"]
    : ["good", "check-circle", "screening_passed"];
  return h(
    "section.health",
    { class: tone },
    h(
      "div.hero",
      h("p.figure", format.number(passed.length), h("small", `/${format.number(total)}`)),
      h(
        "div",
        h("h3.verdict", icon(symbol), text(`verdict_${verdict}`)),
        h("p.quiet", text("by_screening", { when: format.ago(started) })),
      ),
    ),
    slots(view, cells),
  );
}

/**
 * A tile for each slot, and the reason for each rejection.
 * @type {(view: PackView, cells: Slot[]) => Child}
 */
export function slots(view, cells) {
  const rejected = cells.filter(({ verdict }) => LOOKS[verdict] === REJECTED);
  const counting = cells.some((cell) => cell.counted_ah != null);
  return [
    counting && h("p.quiet", view.text(view.run?.phase === "discharging" ? "slots_given" : "slots_taken")),
    h(
      "ul.slots",
      cells.map((cell) => tile(view, cell)),
    ),
    rejected.length > 0 &&
      h(
        "ul.reasons",
        rejected.map((cell) => reason(view, cell)),
      ),
  ];
}

/** @type {(view: PackView, cell: Slot) => Child} */
function reason({ text, format }, { slot, verdict, shortfall }) {
  const figures = shortfall && format.figures({ reached: shortfall.reached, required: shortfall.required });
  const missed = shortfall && ` ${text.common(`shortfall_${shortfall.quantity}`, figures)}`;
  return h("li", h("b", text("cell", { number: slot })), ` · ${text.common(`verdict_${verdict}`)}.`, missed);
}

/** @type {(format: Format, capacity: number, atLeast?: boolean) => string} */
function amount(format, capacity, atLeast) {
  if (!atLeast) return format.quantity(capacity, "Ah");
  return `≥ ${format.number(capacity, digitsFor(capacity), { roundingMode: "floor" })} Ah`;
}

/** @type {(view: PackView, cell: Slot) => Child} */
function tile({ text, format }, { slot, verdict, capacity_ah: capacity, at_least: atLeast, counted_ah: counted }) {
  const [tone, symbol] = LOOKS[verdict];
  /** @type {Record<string, string>} */
  const instead = {
    untested: format.quantity(counted ?? 0, "Ah"),
    dummy: text.common("verdict_dummy"),
    not_charged: text("slot_not_charged"),
  };
  return h(
    "li",
    { class: tone },
    h("span.quiet", text("cell", { number: slot }), symbol && icon(symbol)),
    h("b", instead[verdict] ?? amount(format, capacity ?? 0, atLeast)),
    symbol && h("span.unseen", text(verdict === "passed" ? "slot_passed" : "legend_rejected")),
  );
}
