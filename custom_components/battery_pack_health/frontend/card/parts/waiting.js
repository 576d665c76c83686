// Before the first estimate: how far it has come, and what it is waiting for.

import { h, icon } from "../dom.js";
import { advice } from "./health.js";

/** @import { Child } from "../dom.js" */
/** @import { PackView } from "../view.js" */

const STEPS = ["no_readings", "needs_full_charge", "needs_deep_discharge"];
// Going deep harms lead-acid, whose rested voltage tells as much.
const LEAD_STEPS = ["no_readings", "needs_full_charge", "needs_rest"];

/** @param {PackView} view */
export function waiting(view) {
  const { health, pack, tests, text } = view;
  const lead = !pack.closed && ["agm", "flooded"].includes(pack.chemistry);
  const steps = lead ? LEAD_STEPS : STEPS.filter((step) => !(pack.closed && step === "needs_full_charge"));
  const reached = steps.indexOf(health.status);

  /** @type {(step: string, index: number) => Child} */
  function item(step, index) {
    const state = index < reached ? "done" : index === reached ? "now" : "later";
    return h(
      "li",
      { class: state, "aria-current": state === "now" && "step" },
      h("span.bullet", state === "done" ? icon("check") : `${index + 1}`),
      text(`step_${step}`),
      state === "done" && h("span.unseen", text("step_done")),
    );
  }

  // A pack with one of these benches is not in everyday use.
  const bench = tests.kinds.find((kind) => kind !== "calibration");
  const status = (reached > 0 && (pack.closed ? "closed" : bench)) || health.status;
  return h(
    "section.waiting",
    h("h3.verdict", text("verdict_unmeasured")),
    h("p.quiet", text(`wait_${status}`)),
    reached >= 0 && advice(view),
    reached >= 0 && !bench && h("ol.steps", steps.map(item)),
  );
}
