// How the pack lives: where it spends its hours, how it is cycled, and what it loses.

import { roundTicks, scale } from "../axes.js";
import { h } from "../dom.js";
import { HOUR } from "../format.js";
import { line, place, plot } from "../plot.js";
import { chartSwitch, facts } from "../widgets.js";

/** @import { Child } from "../dom.js" */
/** @import { Tick } from "../plot.js" */
/** @import { PackView } from "../view.js" */

const [COLDEST_C, STEP_C] = [-10, 5];
// Even one hour leaves a mark.
const FAINTEST = 0.12;
const MOST_MONTHS = 24;
const MONTH_LABELS = 3;

/** @param {PackView} view */
export function use(view) {
  const { use, pack, choices, text, format } = view;
  const { habits } = use;
  /** @type {(value: number | null | undefined, write: (value: number) => string) => string | null} */
  const known = (value, write) => (value == null ? null : write(value));
  const figures = facts(view, {
    cycles: use.lifetime_cycles > 0 && format.number(use.lifetime_cycles),
    cycles_per_year: known(habits?.cycles_per_year, format.number),
    mean_depth: known(habits?.mean_depth_percent, format.percent),
    mean_rate: known(habits?.mean_c_rate, (rate) => format.exact(rate, "C")),
    mean_soc: known(habits?.mean_soc_percent, format.percent),
    mean_temperature: known(habits?.mean_temperature_c, format.temperature),
    round_trip: known(use.round_trip_percent, format.percent),
    standby_loss: known(use.standby_loss_w, (watts) => format.exact(watts, "W")),
    cold_charge: known(habits?.cold_charge || null, (amount) => format.exact(amount, pack.unit)),
    watched: known(habits?.hours || null, (hours) => format.duration(hours * HOUR)),
  });
  /** @type {Record<string, Child>} */
  const charts = {
    hours: climate(view) || hours(view),
    depth: depth(view),
    rate: rate(view),
    efficiency: efficiency(view),
  };
  const options = Object.keys(charts).filter((name) => charts[name]);
  if (!(figures || options.length)) return null;
  const shown = options.find((name) => name === choices.useChart) ?? options[0];
  return h(
    "section.use",
    chartSwitch(view, { choice: "useChart", label: text("use_chart"), prefix: "use_", options, shown }),
    charts[shown],
    figures,
  );
}

/** @type {(view: PackView, low: string | false, high: string | false) => string} */
function span({ text }, low, high) {
  if (low && high) return text("between", { low, high });
  return low ? text("above", { low }) : text("below", { high: high || "" });
}

/** @type {(view: PackView, index: number) => string} */
const tenth = (view, index) => span(view, view.format.number(10 * index), view.format.percent(10 * index + 10));
/** @type {(view: PackView) => Tick[]} */
const percentTicks = ({ format }) => [20, 40, 60, 80].map((at) => [at, format.percent(at)]);
/** @type {(view: PackView, how: Parameters<typeof plot>[1]) => Child} */
const captioned = (view, how) => [h("h3.quiet", how.label), plot(view, how)];

/**
 * Hours by state of charge and temperature: the darker, the more.
 * @param {PackView} view
 */
function climate(view) {
  const { use, text, format } = view;
  const rows = use.habits?.hours_by_soc_and_temperature ?? [];
  const spells = rows
    .flatMap((row, soc) => row.map((hours, heat) => ({ soc, heat, hours })))
    .filter((one) => one.hours);
  if (!spells.length) return null;
  const hottest = rows[0].length - 1;
  const heats = spells.map(({ heat }) => heat);
  const [from, to] = [Math.max(0, Math.min(...heats) - 1), Math.min(hottest, Math.max(...heats) + 1) + 1];
  const y = scale(from, to);
  const most = Math.max(...spells.map(({ hours }) => hours));
  const edge = (/** @type {number} */ heat) =>
    heat > 0 && heat <= hottest && format.temperature(COLDEST_C + STEP_C * heat);
  const edges = Array.from({ length: to - from - 1 }, (_, index) => from + index + 1);
  return captioned(view, {
    name: "climate",
    label: text("use_climate_label"),
    xTicks: percentTicks(view),
    yTicks: edges.filter((heat) => edges.length < 7 || heat % 2 === 0).map((heat) => [y(heat), edge(heat) || ""]),
    marks: spells.map(({ soc, heat, hours }) => {
      const strength = FAINTEST + ((1 - FAINTEST) * hours) / most;
      return h("i.tile", { style: `${place(10 * soc, y(heat))};height:${100 / (to - from)}%;opacity:${strength}` });
    }),
    stops: spells.map(({ soc, heat, hours }) => ({
      x: 10 * soc + 5,
      y: y(heat + 0.5),
      describe: () => [
        format.inUnit(hours, "hour"),
        text("at_charge", { range: tenth(view, soc) }),
        text("at_temperature", { range: span(view, edge(heat), edge(heat + 1)) }),
      ],
    })),
  });
}

/** @param {PackView} view */
function hours(view) {
  const { use, text, format } = view;
  return bars(view, "hours", use.habits?.hours_by_soc ?? [], percentTicks(view), format.number, (hours, index) => [
    format.inUnit(hours, "hour"),
    text("at_charge", { range: tenth(view, index) }),
  ]);
}

/** @param {PackView} view */
function depth(view) {
  const { use, text, format } = view;
  return bars(view, "depth", use.habits?.cycles_by_depth ?? [], percentTicks(view), format.number, (count, index) => [
    text.counted("cycle_count", count, format.figures({ count })),
    text("at_depth", { range: tenth(view, index) }),
  ]);
}

/** @param {PackView} view */
function rate(view) {
  const { use, text, format } = view;
  const bins = use.habits?.percent_by_rate ?? [];
  const edges = bins.map(([upper], index) => index < bins.length - 1 && format.exact(upper, "C"));
  /** @type {Tick[]} */
  const ticks = edges.slice(0, -1).map((words, index) => [(100 * (index + 1)) / bins.length, words || ""]);
  const shares = bins.map(([, percent]) => percent);
  return bars(view, "rate", shares, ticks, format.percent, (percent, index) => [
    format.percent(percent),
    text("at_rate", { range: span(view, index > 0 && edges[index - 1], edges[index]) }),
  ]);
}

/**
 * @param {PackView} view
 * @param {string} name
 * @param {number[]} values
 * @param {Tick[]} xTicks
 * @param {(value: number, digits: number) => string} write
 * @param {(value: number, index: number) => string[]} describe
 */
function bars(view, name, values, xTicks, write, describe) {
  if (!values.some(Boolean)) return null;
  const top = 1.05 * Math.max(...values);
  const [y, width, levels] = [scale(0, top), 100 / values.length, roundTicks(0, top, 4)];
  const stops = values.map((value, index) => ({
    x: (index + 0.5) * width,
    y: y(value),
    describe: () => describe(value, index),
  }));
  return captioned(view, {
    name: `histogram ${name}`,
    label: view.text(`use_${name}_label`),
    xTicks,
    yTicks: levels.values.map((value) => [y(value), write(value, levels.digits)]),
    marks: stops.map((stop) => h("i.bar", { style: `${place(stop.x, 0)};width:${0.86 * width}%;height:${stop.y}%` })),
    stops,
  });
}

/** @param {PackView} view */
function efficiency(view) {
  const { use, text, format } = view;
  // The middle of a month is in that month in every time zone.
  const months = use.monthly_round_trip.slice(-MOST_MONTHS).map(([month, percent]) => ({
    time: Date.parse(`${month}-15`) / 1000,
    percent,
  }));
  if (!months.length) return null;
  const percents = months.map(({ percent }) => percent);
  const [low, high] = [Math.min(80, Math.min(...percents) - 5), Math.max(100, ...percents)];
  const [first, last] = [months[0].time, months[months.length - 1].time];
  const room = Math.max(HOUR, 0.12 * (last - first));
  const [x, y] = [scale(first - room, last + room), scale(low, high)];
  const stops = months.map(({ time, percent }) => ({
    x: x(time),
    y: y(percent),
    describe: () => [format.percent(percent), format.monthOfYear(time)],
  }));
  const labelled = months.filter((_, index) => index % Math.ceil(months.length / MONTH_LABELS) === 0);
  return captioned(view, {
    name: "histogram efficiency",
    label: text("use_efficiency_label"),
    xTicks: labelled.map(({ time }) => [x(time), format.monthOfYear(time)]),
    yTicks: roundTicks(low, high, 4).values.map((value) => [y(value), format.percent(value)]),
    lines: line(
      "estimate",
      stops.map((stop) => [stop.x, stop.y]),
    ),
    marks: stops.map((stop) => h("i.mark.head", { style: place(stop.x, stop.y) })),
    stops,
  });
}
