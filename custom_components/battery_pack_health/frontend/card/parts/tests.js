// The last test's result, and the buttons that start a test.

import { button, confirm, openReport, perform } from "../actions.js";
import { h, icon } from "../dom.js";
import { section } from "./header.js";

const ACTIONS = { pilot: "run_pilot_test", calibration: "run_calibration", screening: "run_screening" };

export function tests(view) {
  const { tests, mayAct, text, format } = view;
  // A calibration that the status calls for is offered in its notice.
  const offered = wantsCalibration(view) ? "calibration" : null;
  const kinds = mayAct && !tests.busy ? tests.kinds.filter((kind) => kind !== offered) : [];
  if (!(tests.last || tests.next_run || kinds.length)) return null;
  return section(
    "tests",
    text("tests"),
    tests.next_run && h("span.quiet", text("next_run", { when: format.moment(tests.next_run) })),
    tests.last && result(view, tests.last),
    kinds.length > 0 && h("div.buttons", kinds.map((kind) => startButton(view, kind))),
  );
}

/** A pack with a pilot rig or a screening bench has a better way to be measured. */
export const wantsCalibration = ({ health, tests }) =>
  health.status === "needs_calibration" && tests.kinds.every((kind) => kind === "calibration");

export function startButton(view, kind) {
  const { name, tests, text } = view;
  const guided = kind === "calibration" && tests.guided;
  const question = {
    title: text(`start_${kind}_question`, { name }),
    text: text(guided ? "start_guided_text" : `start_${kind}_text`),
    confirmText: text("start"),
  };
  return button(view, {
    label: text(guided ? "start_guided" : `start_${kind}`),
    symbol: "play",
    action: async () => (await confirm(view, question)) && perform(view, ACTIONS[kind]),
  });
}

function result(view, last) {
  const { text, format } = view;
  const wanting = last.end_of_life || last.rejected_slots?.length || last.left_isolated;
  const sound = last.valid ? ["good", "check-circle-outline"] : ["unsure", "minus-circle-outline"];
  const [tone, symbol] = wanting ? ["fair", "alert-outline"] : sound;
  const report = { label: text("report"), look: "bare", action: () => openReport(view, last.run_id) };
  return h(
    "div.result",
    { class: tone },
    icon(symbol),
    h(
      "div",
      h("p", headline(view, last), last.left_isolated && ` · ${text("left_isolated")}`),
      h("p.quiet", `${text.common(`kind_${last.kind}`)} · ${format.ago(last.started)}`),
    ),
    button(view, report),
  );
}

function headline({ text, format }, last) {
  if (!last.valid) return text("result_none", { reason: text.state("last_test", last.reason) });
  if (last.kind === "screening") {
    const { passed_slots: passed, rejected_slots: rejected } = last;
    return text(rejected.length ? "result_rejects" : "result_screening", {
      passed: passed.length,
      tested: passed.length + rejected.length,
      slots: format.list(rejected),
    });
  }
  const capacity = format.quantity(last.capacity_ah, "Ah");
  const ratio = last.kind === "pilot" && format.percent(last.ratio_percent);
  return text(`result_${last.kind}`, { capacity, ratio });
}
