// Numbers and dates, as the user's profile asks for them.

/** @import { Hass } from "./view.js" */
/** @typedef {ReturnType<typeof formats>} Format */

/** @type {Record<string, string>} */
const NUMBER_LOCALES = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en-US",
};
/** @type {Record<string, "h12" | "h23">} */
const HOUR_CYCLES = { 12: "h12", 24: "h23" };
const NUMERIC_PARTS = ["minusSign", "integer", "group", "decimal", "fraction"];
const SPACE = "\u00a0";

export const HOUR = 3600;
export const DAY = 24 * HOUR;
export const YEAR = 365.25 * DAY;

/** @param {Hass} hass */
export function formats({ locale, config }) {
  const { language, number_format, time_format, time_zone } = locale;
  const numbers = number_format === "system" ? undefined : (NUMBER_LOCALES[number_format] ?? language);
  const timeZone = time_zone === "server" ? config.time_zone : undefined;
  const hourCycle = HOUR_CYCLES[time_format];
  const degrees = config.unit_system.temperature;

  /** @type {(value: number, digits?: number, more?: Intl.NumberFormatOptions) => string} */
  const number = (value, digits = 0, more = {}) =>
    value.toLocaleString(numbers, {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      useGrouping: number_format !== "none",
      signDisplay: "negative",
      ...more,
    });
  /**
   * The profile chooses how digits are written, and the language which words stand around them.
   * @type {(written: string, value: number, style: Intl.NumberFormatOptions) => string}
   */
  const worded = (written, value, style) => {
    const parts = new Intl.NumberFormat(language, { maximumFractionDigits: 0, ...style }).formatToParts(value);
    const first = parts.findIndex(({ type }) => NUMERIC_PARTS.includes(type));
    return parts
      .map(({ type, value }, at) => (at === first ? written : NUMERIC_PARTS.includes(type) ? "" : value))
      .join("");
  };
  /** @type {(value: number, unit: string) => string} */
  const inUnit = (value, unit) => worded(number(value), value, { style: "unit", unit, unitDisplay: "short" });
  /** @type {(value: number, unit: string, digits?: number) => string} */
  const quantity = (value, unit, digits = digitsFor(value)) => number(value, digits) + SPACE + unit;
  /** @type {(value: number) => string} */
  const plain = (value) => number(value, 0, { maximumSignificantDigits: 4 });
  /** @type {(options: Intl.DateTimeFormatOptions) => (seconds: number) => string} */
  const date = (options) => (seconds) =>
    new Date(seconds * 1000).toLocaleString(language, { timeZone, hourCycle, ...options });

  return {
    number,
    inUnit,
    quantity,
    /** With only the decimals that it has. @type {(value: number, unit: string) => string} */
    exact: (value, unit) => plain(value) + SPACE + unit,
    /** @type {(named: Record<string, number>) => Record<string, string>} */
    figures: (named) => Object.fromEntries(Object.entries(named).map(([name, value]) => [name, plain(value)])),
    /** @type {(value: number, digits?: number) => string} */
    percent: (value, digits = 0) => worded(number(value, digits), value / 100, { style: "percent" }),
    /** @param {number} celsius */
    temperature: (celsius) => quantity(degrees === "°F" ? 1.8 * celsius + 32 : celsius, degrees, 0),
    /** @param {number[]} values */
    list: (values) => new Intl.ListFormat(language).format(values.map(String)),
    year: date({ year: "numeric" }),
    month: date({ month: "short" }),
    monthOfYear: date({ month: "short", year: "numeric" }),
    day: date({ day: "numeric", month: "short" }),
    date: date({ day: "numeric", month: "short", year: "numeric" }),
    moment: date({ day: "numeric", month: "short", year: "numeric", hour: "numeric", minute: "2-digit" }),
    /** @param {number} seconds */
    duration(seconds) {
      if (seconds < 120) return inUnit(seconds, "second");
      if (seconds < 2 * HOUR) return inUnit(seconds / 60, "minute");
      return seconds < 4 * DAY ? inUnit(seconds / HOUR, "hour") : inUnit(seconds / DAY, "day");
    },
    /** @param {number} seconds */
    ago(seconds) {
      const words = new Intl.RelativeTimeFormat(language, { numeric: "auto" });
      const hours = Math.max(0, Date.now() / 1000 - seconds) / HOUR;
      if (hours < 1) return words.format(-Math.ceil(hours * 60), "minute");
      if (hours < 48) return words.format(-Math.round(hours), "hour");
      if (hours < 60 * 24) return words.format(-Math.round(hours / 24), "day");
      return words.format(-Math.round((hours * HOUR * 12) / YEAR), "month");
    },
  };
}

/**
 * Decimals that give three significant digits: no capacity is known better.
 * @param {number} value
 */
export const digitsFor = (value) => (Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 10 ? 1 : 2);
