// Scales, and round values to label them with.

import { DAY, YEAR } from "./format.js";

/** @import { Format } from "./format.js" */

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

/**
 * Return a function that maps `from` to 0 and `to` to 100.
 * @type {(from: number, to: number) => (value: number) => number}
 */
export const scale = (from, to) => (value) => (100 * (value - from)) / (to - from || 1);

/**
 * Return the multiples of a round step between two values: `most` steps or fewer.
 * @type {(low: number, high: number, most: number, steps?: number[]) => { values: number[], step: number, digits: number }}
 */
export function roundTicks(low, high, most, steps) {
  const least = (high - low) / most;
  const power = 10 ** Math.floor(Math.log10(least));
  const round = power >= 10 ? [1, 2, 2.5, 5, 10] : [1, 2, 5, 10];
  const step = [...(steps ?? []), ...round.map((n) => n * power)].find((n) => n >= least) ?? least;
  const first = Math.ceil(low / step);
  const count = Math.floor(high / step) - first + 1;
  const values = Array.from({ length: count }, (_, index) => (first + index) * step);
  return { values, step, digits: Math.max(0, -Math.floor(Math.log10(step))) };
}

/**
 * Return [time, label] for a few days, months or years.
 * @type {(from: number, to: number, format: Format) => [number, string][]}
 */
export function dateTicks(from, to, format) {
  const span = to - from;
  const most = span < 75 * DAY ? 4 : 5; // a day's label is the longest
  if (span < 75 * DAY) {
    const { values } = roundTicks(from / DAY, to / DAY, most, [1, 2, 3, 7, 14, 21]);
    return values.map((day) => [day * DAY, format.day((day + 0.5) * DAY)]);
  }
  /** @type {(time: number) => number} */
  const month = (time) => {
    const date = new Date(time * 1000);
    return 12 * date.getUTCFullYear() + date.getUTCMonth();
  };
  const steps = [1, 2, 3, 4, 6, 12, 24, 60, 120, 240];
  return roundTicks(month(from) + 1, month(to), most, steps).values.map((index) => {
    const time = Date.UTC(0, index - 1900 * 12) / 1000;
    // A day into the month, it is that month in every time zone.
    const label = index % 12 && span < 3 * YEAR ? format.month : format.year;
    return [time, label(time + DAY)];
  });
}
