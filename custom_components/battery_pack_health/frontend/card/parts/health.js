// Health with its band, the verdict, and the few figures behind it.

import { clamp, scale } from "../axes.js";
import { h, icon } from "../dom.js";
import { YEAR, digitsFor } from "../format.js";

const VERDICTS = {
  good: ["good", "check-circle"],
  worn: ["fair", "progress-clock"],
  near_end: ["fair", "alert"],
  weak_cell: ["fair", "alert"],
  unbalanced_cell: ["fair", "scale-unbalanced"],
  self_discharge: ["bad", "alert-octagon"],
  high_resistance: ["bad", "alert-octagon"],
  abnormal_fade: ["bad", "trending-down"],
  end_of_life: ["bad", "alert-octagon"],
  sudden_change: ["fair", "stairs-down"],
  at_least: ["unsure", "greater-than-or-equal"],
  check_settings: ["unsure", "wrench"],
};
const UNSURE = ["unsure", "help-circle"];
// Further off than this, a month would claim more than a forecast knows.
const MONTH_HORIZON = 2 * YEAR;

export function health(view) {
  const { health, pack, tests, text, format } = view;
  if (!health.capacity) return tests.pilot && byPilot(view);
  const [capacity, ...band] = health.capacity;
  // Rounded outwards, so that the band is never shown narrower than it is.
  const low = Math.floor((100 * band[0]) / pack.rated);
  const high = Math.ceil((100 * band[1]) / pack.rated);
  const range = text("range", { low: format.number(low), high: format.percent(high) });
  const holds = (key, amount) =>
    text(key, {
      capacity: format.number(amount, digitsFor(amount)),
      rated: format.quantity(pack.rated, pack.unit, pack.rated % 1 ? undefined : 0),
    });
  const shown = { verdict: health.verdict, more: [advice(view), basis(view), facts(view)] };
  if (health.at_least != null) {
    // What is proved is the figure. The rest of the band is only the BMS's word.
    const line = holds("holds_at_least", health.at_least);
    return overview(view, { ...shown, percent: low, atLeast: true, band: [low, high], line });
  }
  return overview(view, {
    ...shown,
    percent: health.percent,
    // A band around an echo would be confidence in nothing.
    band: health.echoes_rating ? null : [low, high],
    line: health.echoes_rating ? holds("holds", capacity) : `${holds("holds", capacity)} · ${range}`,
  });
}

/** The one thing that would help most. A pack with a bench of its own is not in everyday use. */
export function advice({ health, tests, text, format }) {
  if (!health.advice || tests.kinds.some((kind) => kind !== "calibration")) return null;
  const [key, figures] = health.advice;
  return h("p.basis.advice", icon("lightbulb-on-outline"), text.common(key, format.figures(figures)));
}

/** A standby string is never cycled: its pilot cell speaks for it. */
function byPilot(view) {
  const { health, tests, text, format } = view;
  const passed = tests.pilot.end_of_life ? "end_of_life" : "pilot";
  return overview(view, {
    percent: tests.pilot.ratio_percent,
    verdict: health.verdict === "unmeasured" ? passed : health.verdict,
    line: text("by_pilot", { when: format.ago(tests.pilot.started) }),
  });
}

function overview(view, { percent, atLeast, band, verdict, line, more }) {
  const { text, format } = view;
  const [tone, symbol] = verdict === "pilot" ? VERDICTS.good : (VERDICTS[verdict] ?? UNSURE);
  const [, before, figure, after] = format.percent(percent).match(/^(\D*)(.*\d)(\D*)$/) ?? [];
  return h(
    "section.health",
    { class: tone },
    h("h3.unseen", text("health")),
    h(
      "div.hero",
      h(
        "p.figure",
        atLeast && h("small.least", text("at_least")),
        figure ? [h("small", before), figure, h("small", after)] : format.percent(percent),
      ),
      h("div", h("p.verdict", icon(symbol), text(`verdict_${verdict}`)), h("p.quiet", line)),
    ),
    ruler(view, percent, band),
    more,
  );
}

/** Where the figure and its band lie between the end of life and new, beside the BMS's claim. */
function ruler({ health, pack, text, format }, percent, band) {
  const [level, claim] = [pack.end_of_life_percent, health.bms_claim_percent];
  const values = [percent, ...(band ?? []), claim ?? 100];
  const from = Math.max(0, Math.min(level - 15, Math.min(...values) - 5));
  const x = scale(from, Math.max(100, ...values) + 2);
  const at = (value) => `--at:${clamp(x(value), 0, 100).toFixed(1)}%`;
  const flag = (look, value, words) =>
    h("span.flag", { class: look, style: at(value) }, h("span", words));
  return h(
    "div.ruler",
    { class: claim != null && "claimed" },
    h("i.spent", { style: at(level) }),
    band && h("i.band", { style: `${at(band[0])};width:${(x(band[1]) - x(band[0])).toFixed(1)}%` }),
    h("i.needle", { style: at(percent) }),
    flag("level", level, text("end_of_life_level", { level: format.percent(level) })),
    x(100) - x(level) > 30 && flag("new", 100, text("new")),
    claim != null && flag(x(claim) < 45 ? "claim early" : "claim", claim, text("bms_claim", { claim: format.percent(claim) })),
  );
}

function basis({ health, history, pack, text, format }) {
  const last = history?.measurements.findLast((one) => one.accepted);
  let words = last?.method === "pilot" && text("by_pilot", { when: format.ago(last.time) });
  if (health.at_least != null) words = text("basis_at_least", { implied: format.percent(health.percent) });
  else if (pack.closed) words = text(health.echoes_rating ? "basis_echo" : "basis_bms_soc");
  return words && h("p.basis.quiet", icon("information-outline"), words);
}

function facts({ health, pack, text, format }) {
  const { fade_percent_per_year: fade, end_of_life: end, round_trip_percent: trip } = health;
  const when = end - Date.now() / 1000 < MONTH_HORIZON ? format.monthOfYear : format.year;
  const known = [
    fade != null && ["fade", format.percent(fade, fade < 10 ? 1 : 0)],
    end != null && ["end_of_life", text("about", { when: when(end) })],
    pack.closed && trip != null && ["round_trip", format.percent(trip)],
    health.cycles > 0 && ["cycles", format.number(health.cycles)],
    health.measured != null && ["measured", format.ago(health.measured)],
  ].filter(Boolean);
  const fact = ([key, value]) => h("div", h("dt", text(`fact_${key}`)), h("dd", value));
  return h("dl.facts", known.slice(0, 4).map(fact));
}
