// A bank: what it holds in all, and its packs side by side.

import { h, icon } from "../dom.js";
import { digitsFor } from "../format.js";
import { notice, section } from "../widgets.js";
import { adviceFor, gravestFirst, MOST_LISTED, toneOf } from "./cells.js";
import { charge } from "./charge.js";

/** @import { Child } from "../dom.js" */
/** @import { Band, Member } from "../payload.js" */
/** @import { BankView, Look } from "../view.js" */

/** @type {Record<string, Look>} */
const STATES = {
  dropped_out: ["bad", "power-plug-off-outline"],
  no_readings: ["fair", "lan-disconnect"],
  low_share: ["fair", "scale-unbalanced"],
};

/** @param {BankView} view */
export function bankCard(view) {
  const { bank, packs, name, state, config, text, format } = view;
  const about = [text.counted("bank_of", packs.length), format.exact(bank.rated, "Ah")];
  return [
    h(
      "header",
      h("span.emblem", icon("home-battery-outline")),
      h("div.titles", h("h2", name), h("p.quiet", about.join(" · "))),
    ),
    h(
      "div.parts",
      { class: state },
      h("div.summary", whole(view), notices(view), config.show_charge && charge(view)),
      h("div.detail", sideBySide(view)),
    ),
  ];
}

/**
 * Rounded outwards, so that a band is never shown narrower than it is.
 * @type {(view: BankView, band: Band, rated: number) => string}
 */
function likely({ text, format }, [, low, high], rated) {
  const ends = {
    low: format.number(Math.floor((100 * low) / rated)),
    high: format.percent(Math.ceil((100 * high) / rated)),
  };
  return text("range", ends);
}

/** @param {BankView} view */
function whole(view) {
  const { bank, text, format } = view;
  if (!bank.capacity) {
    return h("section.waiting", h("h3.verdict", text("verdict_unmeasured")), h("p.quiet", text("bank_waiting")));
  }
  const [capacity] = bank.capacity;
  const holds = text("holds", {
    capacity: format.number(capacity, digitsFor(capacity)),
    rated: format.exact(bank.rated, "Ah"),
  });
  return h(
    "section.health",
    h("h3.unseen", text("health")),
    h(
      "div.hero",
      h("p.figure", format.percent((100 * capacity) / bank.rated)),
      h("div", h("p.verdict", holds), h("p.quiet", likely(view, bank.capacity, bank.rated))),
    ),
  );
}

/** @param {BankView} view */
function notices(view) {
  const { bank, packs, text, format } = view;
  const all = packs.flatMap((pack) => {
    const about = { pack: pack.name, share: format.percent(pack.share ?? 0), fair: format.percent(pack.fair_share) };
    /** @type {(look: Look, key: string) => Child} */
    const told = (look, key) => notice(look, text(key, about), text(`${key}_text`, about));
    /** @type {(key: string) => string} */
    const title = (key) => text("bank_about", { pack: pack.name, subject: text(key) });
    /** @type {(alert: string) => Child} */
    const alerted = (alert) => notice(["fair", "alert-outline"], title(`alert_${alert}`), text("bank_see_pack"));
    /** @type {(cell: ReturnType<typeof gravestFirst>[0]) => Child} */
    const found = (cell) =>
      notice([toneOf(cell), "alert-outline"], title(`finding_${cell.finding}_name`), adviceFor(view, cell));
    return [
      pack.state in STATES && told(STATES[pack.state], `bank_${pack.state}`),
      ...gravestFirst(pack.findings ?? [])
        .slice(0, MOST_LISTED)
        .map(found),
      ...(pack.alerts ?? []).map(alerted),
    ];
  });
  if (["no_readings", "disagrees"].includes(bank.shunt)) {
    all.push(notice(["fair", "wrench-outline"], text("bank_shunt_unused"), text(`bank_shunt_${bank.shunt}`)));
  }
  return all.some(Boolean) && h("section.notices", { "aria-live": "polite" }, all);
}

/** @param {BankView} view */
function sideBySide(view) {
  const { bank, packs, text } = view;
  const worst = bank.worst_cell;
  return section(
    "packs",
    text("bank_packs"),
    null,
    h(
      "ul.side-by-side",
      packs.map((pack, index) => tile(view, pack, index)),
    ),
    worst && h("p.quiet", text("bank_worst_cell", { number: worst.number, pack: packs[worst.pack].name })),
    ["none", "learning", "correcting"].includes(bank.shunt) && h("p.quiet", text(`bank_shunt_${bank.shunt}`)),
  );
}

/** @type {(view: BankView, pack: Member, index: number) => Child} */
function tile(view, pack, index) {
  const { bank, packs, text, format } = view;
  /** @type {(key: string, value: string) => Child} */
  const fact = (key, value) => h("div", h("dt", text(`bank_fact_${key}`)), h("dd", value));
  const { capacity, rated } = pack;
  const error = pack.gain != null && format.number(100 * pack.gain - 100, 0, { signDisplay: "exceptZero" });
  return h(
    "li",
    { key: index, class: STATES[pack.state]?.[0] },
    h("b", pack.name),
    h("p.percent", capacity && rated ? format.percent((100 * capacity[0]) / rated) : "–"),
    h("p.quiet", capacity && rated ? likely(view, capacity, rated) : text("verdict_unmeasured")),
    h(
      "dl",
      pack.soc != null && fact("soc", format.percent(pack.soc)),
      packs.length > 1 && pack.share != null && fact("share", format.percent(pack.share)),
      error && fact("gain", `${error} ±${format.percent(100 * (pack.gain_margin ?? 0))}`),
    ),
    index === bank.worst_pack && h("span.chip", text("bank_worst")),
  );
}
