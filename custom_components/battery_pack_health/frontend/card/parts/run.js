// The test that is under way: its phase, its curve, what to do next, and the way to stop it.

import { button, confirm, perform } from "../actions.js";
import { roundTicks, scale } from "../axes.js";
import { h } from "../dom.js";
import { HOUR } from "../format.js";
import { area, line, place, plot } from "../plot.js";
import { facts, inWords, notice, progressBar, section } from "../widgets.js";
import { slots } from "./screened.js";

/** @import { Child } from "../dom.js" */
/** @import { Run } from "../payload.js" */
/** @import { Spot } from "../plot.js" */
/** @import { Look, PackView } from "../view.js" */

const TIME_STEPS = [10, 30, 60, 120, 300, 600, 1800, ...[1, 2, 4, 6, 12, 24, 96].map((n) => n * HOUR)];
/** @type {[number, string][]} */
const TIME_UNITS = [
  [HOUR, "hour"],
  [60, "minute"],
  [1, "second"],
];
// A label any closer to the right edge would stick out.
const LABELLED_SHARE = 0.94;
// The scale spans at least this share of the voltage, so that noise does not fill the chart.
const LEAST_SPAN_SHARE = 0.02;
// Aborting in these only pauses, since the battery is still owed its charge.
const RECHARGE_PHASES = ["awaiting_recharge", "recharging", "reconnecting", "lowering"];

/**
 * A closed system has a state of charge and a power in place of a voltage and a current.
 * @param {Run} run
 */
const isClosed = (run) => run.unit === "kWh";

/** @param {PackView} view */
export function run(view) {
  const { run, mayAct, text, format } = view;
  if (!run) return null;
  const kind = text.common(`kind_${run.kind}`);
  const [, level, flow] = run.curve.at(-1) ?? [];
  const readings = {
    [isClosed(run) ? "soc" : "voltage"]:
      level != null && (isClosed(run) ? format.percent(level) : format.quantity(level, "V", 2)),
    [isClosed(run) ? "power" : "current"]: flow != null && format.quantity(flow, isClosed(run) ? "kW" : "A"),
    charge: format.quantity(run.delivered_kwh ?? run.charge_ah ?? 0, run.unit),
    elapsed: format.duration(Math.max(0, Date.now() / 1000 - run.started)),
  };
  return section(
    "run",
    [h("i.pulse"), kind],
    h("span.phase", { role: "status" }, text.state("test_phase", run.phase)),
    progressBar(kind, run.progress ?? 0),
    h("div", { "aria-live": "polite" }, run.next_step && nextStep(view, run, run.next_step)),
    run.cells && slots(view, run.cells),
    run.curve.length > 1 && curve(view, run),
    facts(view, readings),
    mayAct && h("div.buttons", controls(view, run)),
  );
}

/** @type {(view: PackView, run: Run, step: string) => Child} */
function nextStep(view, run, step) {
  const { text, format } = view;
  /** @type {Look} */
  const look = run.unsafe ? ["bad", "flash-alert"] : ["info", "hand-pointing-right"];
  const details = { slots: format.list(run.slots) };
  const title = text.state("test_next_step", step);
  const chores = run.chores.map(({ role, figures }) => inWords(view, [`chore_${role}`, figures]));
  return notice(look, title, [...chores, text.common(`how_${step}`, details)].join("\n"));
}

/** @type {(view: PackView, run: Run) => Child} */
function curve(view, run) {
  const { text, format } = view;
  const levels = run.curve.map((row) => row[1]);
  /** @type {(value: number, digits: number) => string} */
  const write = isClosed(run) ? format.percent : (volts, digits) => format.quantity(volts, "V", digits);
  const [least, most] = [Math.min(...levels), Math.max(...levels)];
  const margin = Math.max((most - least) * 0.12, (most * LEAST_SPAN_SHARE) / 2, 0.001);
  const [from, end] = [run.curve[0][0], Math.max(run.curve[run.curve.length - 1][0] * 1.04, 30)];
  const [x, y] = [scale(from, end), scale(least - margin, most + margin)];
  const stops = run.curve.map(([seconds, level, flow]) => ({
    x: x(seconds),
    y: y(level),
    describe: () => [
      `${write(level, isClosed(run) ? 0 : 3)} · ${format.quantity(flow, isClosed(run) ? "kW" : "A")}`,
      text("after", { time: format.duration(seconds) }),
    ],
  }));
  /** @type {Spot[]} */
  const points = stops.map((stop) => [stop.x, stop.y]);
  const { values, digits } = roundTicks(least - margin, most + margin, 4);
  const times = roundTicks(from, end * LABELLED_SHARE, 4, TIME_STEPS);
  const [size, unit] = TIME_UNITS.find(([seconds]) => seconds <= times.step) ?? TIME_UNITS[2];
  return plot(view, {
    name: "curve",
    label: text(isClosed(run) ? "curve_soc_label" : "curve_label"),
    xTicks: times.values.filter(Boolean).map((at) => [x(at), format.inUnit(at / size, unit)]),
    yTicks: values.map((value) => [y(value), write(value, digits)]),
    lines: [
      area(
        "band ahead",
        points,
        points.map(([at]) => [at, 0]),
      ),
      line("estimate", points),
    ],
    marks: h("i.mark.head", { style: place(...points[points.length - 1]) }),
    stops,
  });
}

/** @type {(view: PackView, run: Run) => Child} */
function controls(view, run) {
  const { text } = view;
  // While current may flow, stopping must take one press. Otherwise there is time to ask.
  const idle = !run.unsafe && (run.guided || run.phase === "paused");
  const question = {
    title: text("abort_question"),
    text: text(run.guided ? "abort_guided" : "abort_paused"),
    confirmText: text("abort"),
    destructive: true,
  };
  return [
    button(view, {
      label: text(RECHARGE_PHASES.includes(run.phase) ? "pause_recharge" : "abort"),
      symbol: "stop",
      look: "danger",
      action: async () => (!idle || (await confirm(view, question))) && perform(view, "abort_test"),
    }),
    run.can_continue &&
      button(view, {
        label: text("continue"),
        symbol: "check",
        look: "loud",
        action: () => perform(view, "continue_test"),
      }),
  ];
}
