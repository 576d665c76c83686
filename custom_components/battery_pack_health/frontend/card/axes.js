// Scales, and round values to label them with.

import { DAY, YEAR } from "./format.js";

export const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

/** Return a function that maps `from` to 0 and `to` to 100. */
export const scale = (from, to) => (value) => (100 * (value - from)) / (to - from || 1);

/** Return the multiples of a round step between two values: `most` steps or fewer. */
export function roundTicks(low, high, most, steps) {
  const least = (high - low) / most;
  const power = 10 ** Math.floor(Math.log10(least));
  const round = power >= 10 ? [1, 2, 2.5, 5, 10] : [1, 2, 5, 10];
  const step = [...(steps ?? []), ...round.map((n) => n * power)].find((n) => n >= least);
  const first = Math.ceil(low / step);
  const count = Math.floor(high / step) - first + 1;
  const values = Array.from({ length: count }, (_, index) => (first + index) * step);
  return { values, step, digits: Math.max(0, -Math.floor(Math.log10(step))) };
}

/** Return [time, label] for a few days, months or years. */
export function dateTicks(from, to, format) {
  const most = 5;
  const span = to - from;
  if (span < 75 * DAY) {
    const { values } = roundTicks(from / DAY, to / DAY, most, [1, 2, 3, 7, 14, 21]);
    return values.map((day) => [day * DAY, format.day((day + 0.5) * DAY)]);
  }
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
