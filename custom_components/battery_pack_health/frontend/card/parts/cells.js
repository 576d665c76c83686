// The cells side by side, by voltage, capacity, balance or resistance, and what is wrong with any.

import { scale } from "../axes.js";
import { h, icon } from "../dom.js";
import { digitsFor } from "../format.js";
import { place, plot } from "../plot.js";
import { chartSwitch, section } from "../widgets.js";

/** @import { Child } from "../dom.js" */
/** @import { Cell, Finding } from "../payload.js" */
/** @import { Stop } from "../plot.js" */
/** @import { PackView, Surroundings } from "../view.js" */

/** @typedef {Cell & { finding: Finding }} Found */
/**
 * @typedef {object} Chart
 * @property {(number | null)[]} values
 * @property {string} unit
 * @property {number} least
 * @property {boolean} [fromZero]
 * @property {(index: number) => boolean} [vague]
 * @property {(value: number, index: number) => string | string[]} describe
 */

// The gravest first, each with its tone and the chart that shows it.
/** @type {Record<Finding, string[]>} */
const FINDINGS = {
  self_discharge: ["bad", "balance"],
  high_resistance: ["bad", "resistance"],
  weak: ["fair", "capacity"],
  unbalanced: ["fair", "balance"],
};
// A smaller deficit is within the comparison's uncertainty: such a cell is no weaker than the rest.
const NOTABLE_DEFICIT_PERCENT = 3;
// So many numbers fit side by side on a phone. A longer string gets half as many.
const MOST_NUMBERS = 16;
// More bars than this stand shoulder to shoulder.
const CROWD = 48;
export const MOST_LISTED = 4;

/** @param {PackView} view */
export function cells(view) {
  const { cells, voltages, choices, text, format } = view;
  const found = gravestFirst(cells.each);
  const charts = Object.entries(chartsOf(view)).filter(([, { values }]) => known(values).length > 1);
  if (!charts.length && !found.length && cells.deficit_percent == null) return null;
  const wanted = [choices.cellChart, found[0] && FINDINGS[found[0].finding][1], "capacity", "voltage"];
  const shown = wanted.map((name) => charts.find(([key]) => key === name)).find(Boolean) ?? charts[0];
  const spread = voltages.imbalance_v != null && format.quantity(voltages.imbalance_v * 1000, "mV", 0);
  return section(
    "cells",
    text("cells"),
    spread && h("span.quiet", text("spread", { spread })),
    shown &&
      chartSwitch(view, {
        choice: "cellChart",
        label: text("cells_chart"),
        prefix: "cells_",
        options: charts.map(([name]) => name),
        shown: shown[0],
      }),
    shown && bars(view, ...shown, found),
    found.slice(0, MOST_LISTED).map((cell) => finding(view, cell)),
    found.length > MOST_LISTED && h("p.quiet", text("more_findings", { count: found.length - MOST_LISTED })),
    !found.length && h("p.finding.quiet", weakest(view)),
  );
}

/** @type {(values: (number | null)[]) => number[]} */
const known = (values) => values.filter((value) => value != null).sort((a, b) => a - b);
/** @type {(view: Surroundings, number: number | null) => string} */
const nameOf = ({ text }, number) => (number ? text("cell", { number }) : text("one_cell"));

/**
 * Each scale spans at least `least`, so that ordinary spread looks like little.
 * @type {(view: PackView) => Record<string, Chart>}
 */
function chartsOf({ cells: { each }, voltages, pack, text, format }) {
  const digits = digitsFor(pack.rated / 2);
  /** @type {(value: number) => string} */
  const ah = (value) => format.quantity(value, "Ah", digits);
  /** @type {(cell: Cell) => string[]} */
  const band = ({ low, high }) =>
    low == null || high == null ? [] : [text("cell_band", { low: format.number(low, digits), high: ah(high) })];
  const resistances = each.map((cell) => cell.milliohms);
  return {
    voltage: {
      values: voltages.each,
      unit: "V",
      least: 0.08,
      describe: (volts) => format.quantity(volts, "V", 3),
    },
    capacity: {
      values: each.map((cell) => cell.capacity ?? (cell.below_top == null ? null : cell.low)),
      unit: "Ah",
      least: 0.2 * pack.rated,
      vague: (index) => each[index].capacity == null,
      describe: (amount, index) =>
        each[index].capacity == null ? text("cell_at_least", { low: ah(amount) }) : [ah(amount), ...band(each[index])],
    },
    balance: {
      values: each.map((cell) => cell.below_top),
      unit: "Ah",
      least: 0.1 * pack.rated,
      fromZero: true,
      describe: (amount) => text("cell_below_top", { charge: ah(amount) }),
    },
    resistance: {
      values: resistances,
      unit: "mΩ",
      least: 2 * known(resistances)[Math.floor(known(resistances).length / 2)],
      fromZero: true,
      describe: (milliohms) => format.quantity(milliohms, "mΩ"),
    },
  };
}

/**
 * The cells that have a finding, the gravest first.
 * @type {(each: Cell[]) => Found[]}
 */
export const gravestFirst = (each) =>
  Object.keys(FINDINGS).flatMap((name) => /** @type {Found[]} */ (each.filter((cell) => cell.finding === name)));
/** @type {(cell: Found) => string} */
export const toneOf = (cell) => FINDINGS[cell.finding][0];

/**
 * What is wrong with a cell, and what to do about it.
 * @type {(view: Surroundings, cell: Found) => string}
 */
export function adviceFor(view, cell) {
  const { text, format } = view;
  const ah = (/** @type {number} */ value) => format.quantity(value, "Ah", value >= 10 ? 0 : 1);
  const gain = cell.recoverable ?? 0;
  const words = text(`finding_${cell.finding}`, {
    cell: nameOf(view, cell.number),
    deficit: format.percent(cell.deficit_percent ?? 0),
    drift: ah(cell.drift ?? 0),
  });
  const gains = gain > 0 && cell.finding !== "self_discharge";
  return gains ? `${words} ${text("finding_gain", { charge: ah(gain) })}` : words;
}

/** @type {(view: PackView, cell: Found) => Child} */
function finding(view, cell) {
  return h("p.finding", { class: toneOf(cell), key: cell.number }, icon("menu-down"), adviceFor(view, cell));
}

/** @param {PackView} view */
function weakest(view) {
  const { cells, text, format } = view;
  const deficit = cells.deficit_percent;
  if (deficit == null) return text("weakest_unknown");
  if (deficit < NOTABLE_DEFICIT_PERCENT) return text("weakest_even");
  return text("weakest", { cell: nameOf(view, cells.weakest), deficit: format.percent(deficit) });
}

/** @type {(chart: Chart) => number[]} */
function range({ values, least, fromZero }) {
  const [low, high] = [Math.min(...known(values)), Math.max(...known(values))];
  if (fromZero) return [0, Math.max(least, 1.1 * high)];
  const margin = Math.max(least - (high - low), 0.4 * (high - low)) / 2;
  return [low - margin, high + margin];
}

/** @type {(view: PackView, name: string, chart: Chart, found: Found[]) => Child} */
function bars(view, name, chart, found) {
  const { text, format } = view;
  const { values, unit, vague, describe } = chart;
  const [bottom, top] = range(chart);
  const y = scale(bottom, top);
  const width = 100 / values.length;
  const crowded = values.length > CROWD;
  const findings = new Map(found.map((cell) => [cell.number, cell]));

  const stops = values.map((value, index) => ({
    number: index + 1,
    x: (index + 0.5) * width,
    y: value == null ? 0 : y(value),
    describe: () =>
      [
        nameOf(view, index + 1),
        value == null ? text("cell_unknown") : describe(value, index),
        findings.has(index + 1) ? text(`finding_${findings.get(index + 1)?.finding}_name`) : [],
      ].flat(),
  }));
  /** @type {(stop: { number: number }) => string | false} */
  const look = ({ number }) => {
    const cell = findings.get(number);
    return cell ? `marked ${toneOf(cell)}` : false;
  };
  /** @type {(stop: typeof stops[0], index: number) => Child} */
  const bar = (stop, index) =>
    h(
      "i.cell",
      { class: look(stop), style: `${place(stop.x, 0)};width:${width * (crowded ? 1.15 : 0.72)}%` },
      h("i", { class: vague?.(index) && "vague", style: `height:${stop.y}%` }),
      look(stop) && icon("menu-down"),
    );
  const digits = Math.max(0, -Math.floor(Math.log10((top - bottom) / (chart.fromZero ? 10 : 4))));
  const levels = chart.fromZero ? [0, 0.45, 0.9] : [0.1, 0.5, 0.9];

  return plot(view, {
    name: crowded ? "by-cell packed" : "by-cell",
    label: text(`cells_${name}_label`),
    xTicks: numbered(stops, found).map((stop) => [stop.x, `${stop.number}`, look(stop)]),
    yTicks: levels.map((share) => [100 * share, format.quantity(bottom + share * (top - bottom), unit, digits)]),
    marks: stops.map(bar),
    stops,
  });
}

/**
 * The cells whose numbers there is room for: those with a finding first.
 * @type {(stops: (Stop & { number: number })[], found: Found[]) => (Stop & { number: number })[]}
 */
function numbered(stops, found) {
  const every = stops.length > MOST_NUMBERS ? Math.ceil((2 * stops.length) / MOST_NUMBERS) : 1;
  const wanted = [
    ...found.map((cell) => stops[(cell.number ?? 0) - 1]),
    ...stops.filter((_, index) => index % every === 0),
  ];
  /** @type {typeof stops} */
  const kept = [];
  for (const stop of wanted.filter(Boolean)) {
    if (kept.every(({ number }) => Math.abs(number - stop.number) >= every)) kept.push(stop);
  }
  return kept;
}
