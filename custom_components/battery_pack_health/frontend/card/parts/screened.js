// A string of loose cells has no health of its own: its last screening stands in for one.

import { h, icon } from "../dom.js";
import { digitsFor } from "../format.js";

export function screened(view) {
  const { tests, text, format } = view;
  if (!tests.screening) return null;
  const { passed_slots: passed, rejected_slots: rejected, slots, started } = tests.screening;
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
    h("ul.slots", slots.map((slot) => tile(view, slot))),
  );
}

function amount(format, capacity, atLeast) {
  if (!atLeast) return format.quantity(capacity, "Ah");
  return `≥ ${format.number(capacity, digitsFor(capacity), { roundingMode: "floor" })} Ah`;
}

function tile({ text, format }, { slot, verdict, capacity_ah: capacity, at_least: atLeast }) {
  const passed = verdict === "passed";
  const figure = capacity != null && amount(format, capacity, atLeast);
  return h(
    "li",
    { class: passed ? "good" : "fair" },
    h("span.quiet", text("cell", { number: slot }), icon(passed ? "check" : "close")),
    h("b", figure || text("slot_not_charged")),
    h("span.unseen", text(passed ? "slot_passed" : "legend_rejected")),
  );
}
