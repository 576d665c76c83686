// The tests to come, the results of past ones, and the buttons that start a test.

import { button, confirm, fetchRuns, openReport, perform } from "../actions.js";
import { h, icon } from "../dom.js";
import { DAY } from "../format.js";

/** @import { Child } from "../dom.js" */
/** @import { Kind, Result, Upcoming } from "../payload.js" */
/** @import { PackView } from "../view.js" */

const ACTIONS = { pilot: "run_pilot_test", calibration: "run_calibration", screening: "run_screening" };
// Each further page is as long as the list so far, so that years of runs are a few presses away.
const [FIRST_PAGE, LONGEST_PAGE] = [5, 200];

/** @param {PackView} view */
export function tests(view) {
  const { tests, mayAct, format } = view;
  const { last, upcoming } = tests;
  // A calibration that the status calls for is offered in its notice.
  const offered = wantsCalibration(view) ? "calibration" : null;
  const kinds = mayAct && !tests.busy ? tests.startable.filter((kind) => kind !== offered) : [];
  if (!(tests.run_count || upcoming.length || kinds.length)) return null;
  return h(
    "section.tests",
    upcoming.map((one) => next(view, one)),
    last && result(view, last, format.ago(last.started)),
    earlier(view),
    kinds.length > 0 &&
      h(
        "div.buttons",
        kinds.map((kind) => startButton(view, kind)),
      ),
  );
}

/** @type {(view: PackView, one: Upcoming) => Child} */
function next({ text, format }, { kind, time, wait }) {
  const when = time ? text(wait ? "due_since" : "next_run", { when: format.moment(time) }) : text("due_now");
  const why = wait && text("waiting", { reason: text.refusal(wait.reason, wait.details) });
  return h(
    "div.upcoming",
    { class: wait ? "fair" : "unsure" },
    icon(wait ? "timer-sand" : "calendar-clock-outline"),
    h("div", h("p", when), h("p.quiet", text.common(`kind_${kind}`), why && ` · ${why}`)),
  );
}

/**
 * The runs before the last, fetched on request. A new run closes the list, as it moves every page.
 * @param {PackView} view
 */
function earlier(view) {
  const { tests, choices, choose, text, format } = view;
  const version = `${tests.run_count} ${tests.last?.run_id}`;
  const runs = choices.earlier?.version === version ? choices.earlier.runs : [];
  const shown = runs.length + (tests.last ? 1 : 0);
  const limit = Math.min(Math.max(runs.length, FIRST_PAGE), LONGEST_PAGE);
  const more = {
    key: "earlier",
    label: text("earlier_runs", { count: format.number(tests.run_count - shown) }),
    symbol: "chevron-down",
    look: "bare",
    action: async () => choose({ earlier: { version, runs: [...runs, ...(await fetchRuns(view, shown, limit))] } }),
  };
  const fewer = {
    label: text("hide_runs"),
    symbol: "chevron-up",
    look: "bare",
    action: () => choose({ earlier: undefined }),
  };
  const buttons = [shown < tests.run_count && button(view, more), runs.length > 0 && button(view, fewer)];
  return [
    runs.map((run) => result(view, run, format.moment(run.started))),
    buttons.some(Boolean) && h("div.paging", buttons),
  ];
}

/**
 * A pack with a pilot rig or a screening bench has a better way to be measured.
 * @param {PackView} view
 */
export const hasOwnBench = ({ tests }) => tests.kinds.some((kind) => kind !== "calibration");

/** @param {PackView} view */
export const wantsCalibration = (view) => view.health.status === "needs_calibration" && !hasOwnBench(view);

/** @param {PackView} view */
export const justEnded = ({ tests }) => (tests.last?.ended ?? 0) > Date.now() / 1000 - DAY && !tests.busy;

/** @type {(view: PackView, kind: Kind) => Child} */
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

/** @type {(view: PackView, run: Result, when: string) => Child} */
function result(view, run, when) {
  const { text } = view;
  const wanting = run.end_of_life || run.rejected_slots?.length || run.left_isolated;
  const sound = run.valid ? ["good", "check-circle-outline"] : ["unsure", "minus-circle-outline"];
  const [tone, symbol] = wanting ? ["fair", "alert-outline"] : sound;
  /** @type {(form: "page" | "csv", label: string) => Child} */
  const opener = (form, label) =>
    button(view, { key: form + run.run_id, label, look: "bare", action: () => openReport(view, run.run_id, form) });
  return h(
    "div.result",
    { class: tone, key: run.run_id },
    icon(symbol),
    h(
      "div",
      h("p", headline(view, run), run.left_isolated && ` · ${text("left_isolated")}`),
      h("p.quiet", `${text.common(`kind_${run.kind}`)} · ${when}`),
    ),
    opener("page", text("report")),
    opener("csv", text("csv")),
  );
}

/** @type {(view: PackView, run: Result) => string} */
function headline({ text, format }, run) {
  if (!run.valid) return text("result_none", { reason: text.state("last_test", run.reason ?? "") });
  if (run.kind === "screening") {
    const { passed_slots: passed = [], rejected_slots: rejected = [] } = run;
    return text.counted(rejected.length ? "result_rejects" : "result_screening", passed.length + rejected.length, {
      passed: passed.length,
      slots: format.list(rejected),
    });
  }
  const capacity = format.quantity(run.capacity_kwh ?? run.capacity_ah ?? 0, run.capacity_kwh == null ? "Ah" : "kWh");
  if (run.kind === "calibration") return text(run.at_least ? "result_at_least" : "result_calibration", { capacity });
  const [ratio, reference] = [format.percent(run.ratio_percent ?? 0), format.quantity(run.reference_ah ?? 0, "Ah")];
  return text("result_pilot", { capacity, ratio, reference });
}
