// The test that is under way: its phase, its curve, what to do next, and the way to stop it.

import { button, confirm, perform } from "../actions.js";
import { roundTicks, scale } from "../axes.js";
import { h } from "../dom.js";
import { HOUR } from "../format.js";
import { area, line, place, plot } from "../plot.js";
import { section } from "./header.js";
import { notice, progressBar } from "./notices.js";
import { slots } from "./screened.js";

const TIME_STEPS = [10, 30, 60, 120, 300, 600, 1800, ...[1, 2, 4, 6, 12, 24, 96].map((n) => n * HOUR)];
const TIME_UNITS = [[HOUR, "hour"], [60, "minute"], [1, "second"]];
// A label any closer to the right edge would stick out.
const LABELLED_SHARE = 0.94;
// The scale spans at least this share of the voltage, so that noise does not fill the chart.
const LEAST_SPAN_SHARE = 0.02;
// Aborting in these only pauses, since the battery is still owed its charge.
const RECHARGE_PHASES = ["awaiting_recharge", "recharging", "reconnecting", "lowering"];

export function run(view) {
  const { run, mayAct, text, format } = view;
  if (!run) return null;
  const kind = text.common(`kind_${run.kind}`);
  const [, volts, amps] = run.curve.at(-1) ?? [];
  const readings = [
    volts != null && ["voltage", format.quantity(volts, "V", 2)],
    amps != null && ["current", format.quantity(amps, "A")],
    ["charge", format.quantity(run.charge_ah, "Ah")],
    ["elapsed", format.duration(Math.max(0, Date.now() / 1000 - run.started))],
  ].filter(Boolean);
  return section(
    "run",
    [h("i.pulse"), kind],
    h("span.phase", { role: "status" }, text.state("test_phase", run.phase)),
    progressBar(kind, run.progress ?? 0),
    h("div", { "aria-live": "polite" }, run.next_step && nextStep(view)),
    run.cells && slots(view, run.cells),
    run.curve.length > 1 && curve(view),
    h("dl.facts", readings.map(([key, value]) => h("div", h("dt", text(`fact_${key}`)), h("dd", value)))),
    mayAct && h("div.buttons", controls(view)),
  );
}

function nextStep({ run, text, format }) {
  const look = run.unsafe ? ["bad", "flash-alert"] : ["info", "hand-pointing-right"];
  const details = { slots: format.list(run.slots) };
  const title = text.state("test_next_step", run.next_step);
  const chores = run.chores.map(({ role, figures }) => text.common(`chore_${role}`, format.figures(figures)));
  return notice(look, title, [...chores, text.common(`how_${run.next_step}`, details)].join("\n"));
}

function curve(view) {
  const { run, text, format } = view;
  const volts = run.curve.map((row) => row[1]);
  const [least, most] = [Math.min(...volts), Math.max(...volts)];
  const margin = Math.max((most - least) * 0.12, (most * LEAST_SPAN_SHARE) / 2, 0.001);
  const [from, end] = [run.curve[0][0], Math.max(run.curve.at(-1)[0] * 1.04, 30)];
  const [x, y] = [scale(from, end), scale(least - margin, most + margin)];
  const stops = run.curve.map(([seconds, voltage, current]) => ({
    x: x(seconds),
    y: y(voltage),
    describe: () => [
      `${format.quantity(voltage, "V", 3)} · ${format.quantity(current, "A")}`,
      text("after", { time: format.duration(seconds) }),
    ],
  }));
  const points = stops.map((stop) => [stop.x, stop.y]);
  const { values, digits } = roundTicks(least - margin, most + margin, 4);
  const times = roundTicks(from, end * LABELLED_SHARE, 4, TIME_STEPS);
  const [size, unit] = TIME_UNITS.find(([seconds]) => seconds <= times.step);
  return plot(view, {
    name: "curve",
    label: text("curve_label"),
    xTicks: times.values.filter(Boolean).map((at) => [x(at), format.inUnit(at / size, unit)]),
    yTicks: values.map((value) => [y(value), format.quantity(value, "V", digits)]),
    lines: [area("band ahead", points, points.map(([at]) => [at, 0])), line("estimate", points)],
    marks: h("i.mark.head", { style: place(...points.at(-1)) }),
    stops,
  });
}

function controls(view) {
  const { run, text } = view;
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
