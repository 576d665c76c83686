// Numbers and dates, as the user's profile asks for them.

const NUMBER_LOCALES = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en-US",
};
const SPACE = "\u00a0";

export const HOUR = 3600;
export const DAY = 24 * HOUR;
export const YEAR = 365.25 * DAY;

export function formats({ locale, config }) {
  const { language, number_format, time_format, time_zone } = locale;
  const numbers = number_format === "system" ? undefined : (NUMBER_LOCALES[number_format] ?? language);
  const timeZone = time_zone === "server" ? config.time_zone : undefined;
  const hourCycle = { 12: "h12", 24: "h23" }[time_format];

  const number = (value, digits = 0, more = {}) =>
    value.toLocaleString(numbers, {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      useGrouping: number_format !== "none",
      signDisplay: "negative",
      ...more,
    });
  const date = (options) => (seconds) =>
    new Date(seconds * 1000).toLocaleString(language, { timeZone, hourCycle, ...options });
  const inUnit = (value, unit) => number(value, 0, { style: "unit", unit, unitDisplay: "short" });

  return {
    number,
    inUnit,
    quantity: (value, unit, digits = digitsFor(value)) => number(value, digits) + SPACE + unit,
    figures: (named) =>
      Object.fromEntries(
        Object.entries(named).map(([name, value]) => [name, number(value, 0, { maximumSignificantDigits: 4 })]),
      ),
    percent: (value, digits = 0) => number(value / 100, digits, { style: "percent" }),
    list: (values) => new Intl.ListFormat(language).format(values.map(String)),
    year: date({ year: "numeric" }),
    month: date({ month: "short" }),
    monthOfYear: date({ month: "short", year: "numeric" }),
    day: date({ day: "numeric", month: "short" }),
    date: date({ day: "numeric", month: "short", year: "numeric" }),
    moment: date({ day: "numeric", month: "short", year: "numeric", hour: "numeric", minute: "2-digit" }),
    duration(seconds) {
      if (seconds < 120) return inUnit(seconds, "second");
      if (seconds < 2 * HOUR) return inUnit(seconds / 60, "minute");
      return seconds < 4 * DAY ? inUnit(seconds / HOUR, "hour") : inUnit(seconds / DAY, "day");
    },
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

/** Decimals that give three significant digits: no capacity is known better. */
export const digitsFor = (value) => (Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 10 ? 1 : 2);
