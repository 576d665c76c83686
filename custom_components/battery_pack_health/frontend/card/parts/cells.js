// The cells side by side, with the weakest marked.

import { scale } from "../axes.js";
import { h, icon } from "../dom.js";
import { place, plot } from "../plot.js";
import { section } from "./header.js";

// The scale reaches at least this far from the middle, so that a few millivolts look like little.
const LEAST_REACH_V = 0.04;
// A smaller deficit is within the doubt of the comparison: such a cell is no weaker than the rest.
const NOTABLE_DEFICIT_PERCENT = 2;
// So many numbers fit side by side on a phone. A longer string gets half as many.
const MOST_NUMBERS = 16;

export function cells(view) {
  const { cells, health, text, format } = view;
  const drawn = cells.voltages.filter((volts) => volts != null).length > 1;
  if (!drawn && cells.deficit_percent == null) return null;
  const spread = cells.imbalance_v != null && format.quantity(cells.imbalance_v * 1000, "mV", 0);
  const weak = health.alerts.includes("weak_cell");
  return section(
    "cells",
    text("cells"),
    spread && h("span.quiet", text("spread", { spread })),
    drawn && bars(view, weak),
    h("p.finding", { class: weak ? "fair" : "quiet" }, finding(view, drawn)),
  );
}

function finding({ cells, text, format }, drawn) {
  const { weakest, deficit_percent: deficit } = cells;
  if (deficit == null) return text("weakest_unknown");
  const key = deficit < NOTABLE_DEFICIT_PERCENT ? "weakest_even" : "weakest";
  const cell = weakest ? text("cell", { number: weakest }) : text("one_cell");
  const words = text(key, { cell, deficit: format.percent(deficit) });
  return [drawn && weakest && icon("menu-down"), words];
}

function bars(view, weak) {
  const { cells, text, format } = view;
  const { voltages, weakest } = cells;
  const known = voltages.filter((volts) => volts != null).sort((a, b) => a - b);
  const middle = known[Math.floor(known.length / 2)];
  const reach = Math.max(LEAST_REACH_V, 1.25 * (middle - known[0]), 1.25 * (known.at(-1) - middle));
  const y = scale(middle - reach, middle + reach);
  const width = 100 / voltages.length;
  const every = voltages.length > MOST_NUMBERS ? Math.ceil((2 * voltages.length) / MOST_NUMBERS) : 1;

  const stops = voltages.map((volts, index) => ({
    number: index + 1,
    x: (index + 0.5) * width,
    y: volts == null ? 0 : y(volts),
    describe: () => [
      text(index + 1 === weakest ? "cell_weakest" : "cell", { number: index + 1 }),
      volts == null ? text("offline") : format.quantity(volts, "V", 3),
    ],
  }));
  const look = ({ number }) => number === weakest && (weak ? "weakest fair" : "weakest");
  const numbered = ({ number }) =>
    number === weakest || ((number - 1) % every === 0 && !(weakest && Math.abs(number - weakest) < every));
  const bar = (stop) =>
    h(
      "i.cell",
      { class: look(stop), style: `${place(stop.x, 0)};width:${width * 0.72}%` },
      h("i", { style: `height:${stop.y}%` }),
      look(stop) && icon("menu-down"),
    );

  return plot(view, {
    name: "voltages",
    label: text("cells_label"),
    xTicks: stops.filter(numbered).map((stop) => [stop.x, `${stop.number}`, look(stop)]),
    yTicks: [-0.8, 0, 0.8].map((n) => [50 + 50 * n, format.quantity(middle + n * reach, "V", 2)]),
    marks: stops.map(bar),
    stops,
  });
}
