// Capacity over time: each measurement, the estimate, the forecast, the standard curve and the warranty.

import { button, confirm, perform } from "../actions.js";
import { clamp, dateTicks, roundTicks, scale } from "../axes.js";
import { h, icon } from "../dom.js";
import { DAY, digitsFor, YEAR } from "../format.js";
import { area, legend, line, place, plot } from "../plot.js";
import { chartSwitch, facts, section } from "../widgets.js";

/** @import { Child } from "../dom.js" */
/** @import { Point } from "../payload.js" */
/** @import { Spot } from "../plot.js" */
/** @import { PackView } from "../view.js" */

// The forecast's share of the past's width: enough to see its slope, with the past still legible.
const LOOK_AHEAD = 0.4;
// Rejected measurements further out than this share of the rating sit on the chart's edge.
const OUTLIER_SHARE = 0.1;
// With more points than this, small ones overlap less.
const CROWD = 60;
// No date is written this close to the right edge, where half of it would stick out.
const LABEL_ROOM = 0.05;
const LIST_PAGE = 5;
// Further off than this, a month would claim more than a forecast knows.
const MONTH_HORIZON = 2 * YEAR;

/** @param {PackView} view */
export function history(view) {
  const { history, outlook, health, pack, choices, text, format } = view;
  if (!history) return null;
  const { measurements } = history;
  const { forecast, standard, promised } = outlook;
  const start = measurements[0].time;
  const now = Math.max(Date.now() / 1000, measurements[measurements.length - 1].time);
  const carried = health.capacity && !forecast.length ? [[now, ...health.capacity]] : [];
  const trend = [...history.trend, ...carried];
  const past = Math.max(now - start, DAY);
  const near = now + past * (forecast.length ? LOOK_AHEAD : 0.03);
  const far = forecast.at(-1)?.[0] ?? near;
  const range = choices.range ?? "so_far";
  const end = range === "ahead" && far > near ? far : near;
  const from = start - (end - start) * 0.02;

  const level = (pack.rated * pack.end_of_life_percent) / 100;
  const [low, high] = capacityRange(measurements, trend, [level, ...promised.map((row) => row[1])], pack.rated);
  const [x, y] = [scale(from, end), scale(low, high)];
  /** @type {(rows: number[][], column?: number) => Spot[]} */
  const curve = (rows, column = 1) => rows.map((row) => [x(row[0]), y(row[column])]);
  const stops = measurements.map((one) => ({
    x: x(one.time),
    y: clamp(y(one.capacity), 0, 100),
    beyond: one.capacity > high ? "↑" : one.capacity < low && "↓",
    look: one.accepted ? "accepted" : "rejected",
    describe: () => describe(view, one),
  }));
  const { values, digits } = roundTicks(low, high, 5.5);

  return section(
    "capacity",
    text("history", { unit: pack.unit }),
    far > near &&
      chartSwitch(view, {
        choice: "range",
        label: text("time_range"),
        prefix: "",
        options: ["so_far", "ahead"],
        shown: range,
      }),
    plot(view, {
      name: measurements.length > CROWD ? "measurements crowded" : "measurements",
      label: text("history_label"),
      xTicks: dateTicks(from, end - (end - from) * LABEL_ROOM, format).map(([time, label]) => [x(time), label]),
      yTicks: values.map((value) => [y(value), format.number(value, digits)]),
      lines: [
        area(
          "spent",
          [
            [0, y(level)],
            [100, y(level)],
          ],
          [
            [0, 0],
            [100, 0],
          ],
        ),
        line("level", [
          [0, y(level)],
          [100, y(level)],
        ]),
        area("band", curve(trend, 3), curve(trend, 2)),
        area("band ahead", curve(forecast, 3), curve(forecast, 2)),
        line("standard", curve(standard)),
        line("promised", curve(promised)),
        line("forecast", curve(forecast)),
        line("estimate", curve(trend)),
      ],
      marks: [
        h("span.note", { style: place(0, y(level)) }, text("fact_end_of_life")),
        stops.map(({ x, y, look, beyond }) => [
          h("i.mark", { class: look, style: place(x, y) }),
          beyond && h("span.beyond", { style: place(x, y) }, beyond),
        ]),
      ],
      stops,
    }),
    legend([
      trend.length > 0 && ["mark accepted", text("legend_accepted")],
      measurements.some((one) => !one.accepted) && ["mark rejected", text("legend_rejected")],
      trend.length > 1 && ["key estimate", text("legend_estimate")],
      forecast.length > 0 && ["key forecast", text("legend_forecast")],
      ["key standard", text("legend_standard")],
      promised.length > 1 && ["key promised", text("legend_promised")],
    ]),
    figures(view),
    view.mayAct && list(view, measurements),
  );
}

/** @param {PackView} view */
function figures(view) {
  const { health, text, format } = view;
  const { fade_percent_per_year: fade, end_of_life: end, measured } = health;
  const when = end != null && end - Date.now() / 1000 < MONTH_HORIZON ? format.monthOfYear : format.year;
  return facts(view, {
    fade: fade != null && format.percent(fade, fade < 10 ? 1 : 0),
    end_of_life: end != null && text("about", { when: when(end) }),
    measured: measured != null && format.ago(measured),
  });
}

/**
 * The measurements, newest first and on request, so that a wrong one can be removed.
 * @type {(view: PackView, measurements: Point[]) => Child}
 */
function list(view, measurements) {
  const { choices, choose, text } = view;
  const standing = measurements.filter((one) => one.verdict !== "withdrawn").reverse();
  const count = choices.listed ?? 0;
  /** @type {(key: string, symbol: string, listed: number) => Child} */
  const show = (key, symbol, listed) =>
    button(view, { key: symbol, label: text(key), symbol, look: "bare", action: () => choose({ listed }) });
  return [
    standing.slice(0, count).map((one) => row(view, one)),
    h(
      "div.paging",
      count < standing.length && show(count ? "list_more" : "list", "chevron-down", 2 * count || LIST_PAGE),
      count > 0 && show("list_hide", "chevron-up", 0),
    ),
  ];
}

/** @type {(view: PackView, one: Point) => Child} */
function row(view, one) {
  const { text } = view;
  const [figure, origin, verdict] = describe(view, one);
  async function action() {
    const question = {
      title: text("remove_question"),
      text: text("remove_text", { figure, origin }),
      confirmText: text("remove"),
      destructive: true,
    };
    const measured_at = new Date(one.time * 1000).toISOString();
    if (await confirm(view, question)) await perform(view, "remove_measurement", { measured_at });
  }
  const key = `${one.time} ${one.capacity}`;
  return h(
    "div.result.measurement",
    { key, class: one.accepted ? "good" : "unsure", title: verdict },
    icon(one.accepted ? "check-circle-outline" : "close-circle-outline"),
    h("div", h("p", figure), h("p.quiet", origin)),
    button(view, { key, label: text("remove"), look: "bare", action }),
  );
}

/**
 * From below the end of life to new, so that a little scatter never looks like a collapse.
 * @type {(measurements: Point[], trend: number[][], levels: number[], rated: number) => number[]}
 */
function capacityRange(measurements, trend, levels, rated) {
  const believed = [rated, ...levels, ...trend.flatMap((row) => row.slice(1))];
  const reach = OUTLIER_SHARE * rated;
  const [least, most] = [Math.min(...believed), Math.max(...believed)];
  const near = measurements
    .filter((one) => one.accepted || (one.capacity > least - reach && one.capacity < most + reach))
    .map((one) => one.capacity);
  const [low, high] = [Math.min(least, ...near), Math.max(most, ...near)];
  return [Math.max(0, low - (high - low) * 0.16), high + (high - low) * 0.06];
}

/** @type {(view: PackView, one: Point) => string[]} */
function describe({ pack, text, format }, one) {
  const digits = digitsFor(one.capacity);
  const margin = format.quantity(Math.max(one.margin, 10 ** -digits), pack.unit, digits);
  return [
    `${format.number(one.capacity, digits)} ± ${margin}`,
    `${format.date(one.time)} · ${text(`method_${one.method}`)}`,
    text(one.accepted ? "accepted" : "rejected", { reason: text(`reason_${one.verdict}`) }),
  ];
}
