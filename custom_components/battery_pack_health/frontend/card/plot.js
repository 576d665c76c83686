// A chart that fills any width, with a cursor for pointer, finger and keyboard.
// Positions are percentages from the bottom left, so nothing has to be measured.

import { clamp } from "./axes.js";
import { h } from "./dom.js";

/** @import { Attributes, Child } from "./dom.js" */
/** @import { Surroundings } from "./view.js" */

/** @typedef {[x: number, y: number]} Spot */
/** @typedef {[position: number, label: string, look?: string | false]} Tick */
/** @typedef {{ x: number, y: number, describe: () => string[] }} Stop */
/** @typedef {{ name: string, label: string, xTicks: Tick[], yTicks: Tick[], lines?: Child, marks: Child, stops: Stop[] }} Chart */

/** @type {Record<string, number>} */
const KEY_STEPS = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};
// Height counts for less than time, so that a sweep of the pointer meets the points in order.
const HEIGHT_WEIGHT = 0.35;

/** @type {(value: number) => string} */
const percent = (value) => `${value.toFixed(2)}%`;
/** @type {(points: Spot[]) => string} */
const route = (points) => points.map(([x, y]) => `${x.toFixed(2)},${(100 - y).toFixed(2)}`).join(" ");

/** @type {(x: number, y: number) => string} */
export const place = (x, y) => `left:${percent(x)};bottom:${percent(y)}`;
/** @type {(look: string, points: Spot[]) => Child} */
export const line = (look, points) => h("polyline", { class: look, points: route(points) });
/** @type {(look: string, upper: Spot[], lower: Spot[]) => Child} */
export const area = (look, upper, lower) =>
  h("polygon", { class: look, points: route([...upper, ...[...lower].reverse()]) });

/**
 * `lines` stretch with the chart and `marks` do not. Ticks are [position, label].
 * `stops` are what the cursor visits, as { x, y, describe }: describe() gives lines of text.
 * @type {(view: Surroundings, chart: Chart) => Child}
 */
export function plot(view, { name, label, xTicks, yTicks, lines, marks, stops }) {
  const chosen = view.choices.plot === name && stops[view.choices.stop ?? -1];
  const frame = { viewBox: "0 0 100 100", preserveAspectRatio: "none" };
  const grid = yTicks.map(([y]) =>
    line(
      "grid",
      [0, 100].map((x) => [x, y]),
    ),
  );
  const widest = Math.max(...yTicks.map(([, words]) => words.length));
  return h(
    "div.plot",
    { class: name, style: `--axis:${widest}ch` },
    h(
      "div.field",
      stops.length ? cursor(view, name, label, stops) : { role: "img", "aria-label": label },
      h("svg", frame, grid, lines),
      yTicks.map(([y, words]) => h("span.y", { style: place(0, y) }, words)),
      xTicks.map(([x, words, look]) => h("span.x", { class: look, style: place(x, 0) }, words)),
      marks,
      chosen && [h("i.cursor", { style: place(chosen.x, chosen.y) }), tooltip(chosen)],
    ),
  );
}

/** @type {(entries: ([look: string, words: string] | false)[]) => Child} */
export function legend(entries) {
  const items = entries.map((entry) => entry && h("li", h("i", { class: entry[0] }), entry[1]));
  return h("ul.legend", { "aria-hidden": "true" }, items);
}

/** @type {(stop: Stop) => Child} */
function tooltip({ x, y, describe }) {
  const [title, ...rest] = describe();
  const style = `${place(x, y)};--shift:${percent(-x)}`;
  const attributes = { class: y > 40 ? "below" : "above", style };
  return h(
    "div.tooltip",
    attributes,
    h("b", title),
    rest.map((words) => h("span", words)),
  );
}

/**
 * As a slider, so that a screen reader passes the arrow keys on and reads each stop.
 * @type {(view: Surroundings, name: string, label: string, stops: Stop[]) => Attributes}
 */
function cursor({ choices, choose }, name, label, stops) {
  const last = stops.length - 1;
  const index = choices.plot === name ? Math.min(choices.stop ?? last, last) : last;
  const show = (/** @type {number} */ stop) => choose({ plot: name, stop });
  const hide = () => choices.plot === name && choose({ plot: undefined });

  /** @param {PointerEvent & { currentTarget: Element }} event */
  function point({ currentTarget, clientX, clientY }) {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    const distances = stops.map(({ x, y }) =>
      Math.hypot(left + (x * width) / 100 - clientX, HEIGHT_WEIGHT * (bottom - (y * height) / 100 - clientY)),
    );
    show(distances.indexOf(Math.min(...distances)));
  }

  return {
    role: "slider",
    tabindex: "0",
    "aria-label": label,
    "aria-valuemin": "1",
    "aria-valuemax": `${last + 1}`,
    "aria-valuenow": `${index + 1}`,
    "aria-valuetext": stops[index].describe().join(". "),
    onpointerdown: point,
    onpointermove: point,
    onpointerleave: (/** @type {PointerEvent} */ event) => event.pointerType === "mouse" && hide(),
    onpointercancel: hide,
    onfocus: () => show(choices.plot === name ? (choices.stop ?? last) : last),
    onblur: hide,
    onkeydown(/** @type {KeyboardEvent} */ event) {
      if (event.key === "Escape") hide();
      if (!(event.key in KEY_STEPS)) return;
      event.preventDefault();
      show(clamp(index + KEY_STEPS[event.key], 0, last));
    },
  };
}
