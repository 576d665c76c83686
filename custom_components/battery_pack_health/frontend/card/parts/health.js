// Health with its band, the verdict, and the one thing to do.

import { clamp, scale } from "../axes.js";
import { h, icon } from "../dom.js";
import { digitsFor } from "../format.js";
import { inWords, tip } from "../widgets.js";
import { hasOwnBench } from "./tests.js";

/** @import { Child } from "../dom.js" */
/** @import { Result } from "../payload.js" */
/** @import { Look, PackView } from "../view.js" */

/** @type {Record<string, Look>} */
const VERDICTS = {
  good: ["good", "check-circle"],
  worn: ["fair", "progress-clock"],
  near_end: ["fair", "alert"],
  weak_cell: ["fair", "alert"],
  unbalanced_cell: ["fair", "scale-unbalanced"],
  self_discharge: ["bad", "alert-octagon"],
  high_resistance: ["bad", "alert-octagon"],
  abnormal_fade: ["bad", "trending-down"],
  cold_charging: ["bad", "snowflake-alert"],
  warranty_claim: ["bad", "file-certificate"],
  heat_stress: ["fair", "thermometer-high"],
  end_of_life: ["bad", "alert-octagon"],
  sudden_change: ["fair", "stairs-down"],
  at_least: ["unsure", "greater-than-or-equal"],
  check_settings: ["unsure", "wrench"],
};
const UNSURE = ["unsure", "help-circle"];
// With these, only the BMS stands behind a closed system's figure.
const UNPROVED = ["at_least", "echo", "by_bms"];

/**
 * `warned` says that a notice or a test below already tells the user what to do.
 * @type {(view: PackView, warned: boolean) => Child}
 */
export function health(view, warned) {
  const { health, pack, tests, text, format } = view;
  if (!health.capacity || health.percent == null) return tests.pilot && byPilot(view, tests.pilot);
  const [capacity, ...band] = health.capacity;
  // Rounded outwards, so that the band is never shown narrower than it is.
  const low = Math.floor((100 * band[0]) / pack.rated);
  const high = Math.ceil((100 * band[1]) / pack.rated);
  const range = text("range", { low: format.number(low), high: format.percent(high) });
  /** @type {(key: string, amount: number) => string} */
  const holds = (key, amount) =>
    text(key, {
      capacity: format.number(amount, digitsFor(amount)),
      rated: format.exact(pack.rated, pack.unit),
    });
  const shown = { verdict: health.verdict, more: [advice(view) || (!warned && nextBest(view)), basis(view)] };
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
    line: health.echoes_rating ? holds("holds", capacity) : [`${holds("holds", capacity)} · `, h("span.whole", range)],
  });
}

/**
 * The one thing that would help most. A pack under test, or with a bench of its own, is not in everyday use.
 * @param {PackView} view
 */
export function advice(view) {
  const { health, run } = view;
  return health.advice && !run && !hasOwnBench(view) && tip("lightbulb-on-outline", inWords(view, health.advice));
}

/**
 * What is left to say when nothing is wrong and the figure needs no help.
 * @param {PackView} view
 */
function nextBest(view) {
  const { health, ageing, tests, config, text } = view;
  if (UNPROVED.includes(health.verdict) && tests.startable.includes("calibration")) {
    return tip("lightbulb-on-outline", text("prove"));
  }
  if (ageing.worth_changing && config.show_ageing) return tip("lightbulb-on-outline", inWords(view, ageing.advice[0]));
  const testIsHeld = tests.upcoming.some(({ wait }) => wait);
  return health.verdict === "good" && !testIsHeld && tip("check", text("nothing_to_do"));
}

/**
 * A standby string is never cycled: its pilot cell speaks for it.
 * @type {(view: PackView, pilot: Result) => Child}
 */
function byPilot(view, pilot) {
  const { health, text, format } = view;
  const passed = pilot.end_of_life ? "end_of_life" : "pilot";
  return overview(view, {
    percent: pilot.ratio_percent ?? 0,
    verdict: health.verdict === "unmeasured" ? passed : health.verdict,
    line: text("by_pilot", { when: format.ago(pilot.started) }),
  });
}

/** @type {(view: PackView, shown: { percent: number, atLeast?: boolean, band?: number[] | null, verdict: string, line: Child, more?: Child }) => Child} */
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

/**
 * Where the figure and its band lie between the end of life and new, beside the BMS's claim.
 * @type {(view: PackView, percent: number, band?: number[] | null) => Child}
 */
function ruler({ health, pack, text, format }, percent, band) {
  const [level, claim] = [pack.end_of_life_percent, health.bms_claim_percent];
  const values = [percent, ...(band ?? []), claim ?? 100];
  const from = Math.max(0, Math.min(level - 15, Math.min(...values) - 5));
  const x = scale(from, Math.max(100, ...values) + 2);
  /** @type {(value: number) => string} */
  const at = (value) => `--at:${clamp(x(value), 0, 100).toFixed(1)}%`;
  /** @type {(look: string, value: number, words: string) => Child} */
  const flag = (look, value, words) => h("span.flag", { class: look, style: at(value) }, h("span", words));
  return h(
    "div.ruler",
    { class: claim != null && "claimed" },
    h("i.spent", { style: at(level) }),
    band && h("i.band", { style: `${at(band[0])};width:${(x(band[1]) - x(band[0])).toFixed(1)}%` }),
    h("i.needle", { style: at(percent) }),
    flag("level", level, text("end_of_life_level", { level: format.percent(level) })),
    x(100) - x(level) > 30 && flag("new", 100, text("new")),
    claim != null &&
      flag(x(claim) < 45 ? "claim early" : "claim", claim, text("bms_claim", { claim: format.percent(claim) })),
  );
}

/** @param {PackView} view */
function basis({ health, text, format }) {
  const { measured, percent } = health;
  let words = health.by_pilot && measured != null && text("by_pilot", { when: format.ago(measured) });
  if (health.at_least != null) words = text("basis_at_least", { implied: format.percent(percent ?? 0) });
  else if (health.echoes_rating) words = text("basis_echo");
  else if (health.by_bms) words = text("basis_bms_soc");
  return words && h("p.basis.quiet", icon("information-outline"), words);
}
