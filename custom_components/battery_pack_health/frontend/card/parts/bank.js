// A bank: what it holds in all, and its packs side by side.

import { h, icon } from "../dom.js";
import { digitsFor } from "../format.js";
import { MOST_LISTED, adviceFor, gravestFirst, toneOf } from "./cells.js";
import { charge } from "./charge.js";
import { section } from "./header.js";
import { notice } from "./notices.js";

const STATES = {
  dropped_out: ["bad", "power-plug-off-outline"],
  no_readings: ["fair", "lan-disconnect"],
  low_share: ["fair", "scale-unbalanced"],
};

export function bankCard(view) {
  const { bank, packs, name, state, text, format } = view;
  const about = [
    text.counted("bank_of", packs.length),
    rating(format, bank.rated),
  ];
  return [
    h("header", h("span.emblem", icon("home-battery-outline")), h("div.titles", h("h2", name), h("p.quiet", about.join(" · ")))),
    h("div.parts", { class: state }, whole(view), notices(view), charge(view), sideBySide(view)),
  ];
}

const rating = (format, rated) => format.quantity(rated, "Ah", rated % 1 ? undefined : 0);

/** Rounded outwards, so that a band is never shown narrower than it is. */
function likely({ text, format }, { capacity: [, low, high], rated }) {
  const ends = { low: format.number(Math.floor((100 * low) / rated)), high: format.percent(Math.ceil((100 * high) / rated)) };
  return text("range", ends);
}

function whole(view) {
  const { bank, text, format } = view;
  if (!bank.capacity) {
    return h("section.waiting", h("h3.verdict", text("verdict_unmeasured")), h("p.quiet", text("bank_waiting")));
  }
  const [capacity] = bank.capacity;
  const holds = text("holds", { capacity: format.number(capacity, digitsFor(capacity)), rated: rating(format, bank.rated) });
  return h(
    "section.health",
    h("h3.unseen", text("health")),
    h(
      "div.hero",
      h("p.figure", format.percent((100 * capacity) / bank.rated)),
      h("div", h("p.verdict", holds), h("p.quiet", likely(view, bank))),
    ),
  );
}

function notices(view) {
  const { bank, packs, text, format } = view;
  const all = packs.flatMap((pack) => {
    const about = { pack: pack.name, share: format.percent(pack.share ?? 0), fair: format.percent(pack.fair_share) };
    const told = (look, key) => notice(look, text(key, about), text(`${key}_text`, about));
    const alerted = (alert) =>
      notice(["fair", "alert-outline"], `${pack.name}: ${text(`alert_${alert}`)}`, text("bank_see_pack"));
    const found = (cell) =>
      notice([toneOf(cell), "alert-outline"], `${pack.name}: ${text(`finding_${cell.finding}_name`)}`, adviceFor(view, cell));
    return [
      pack.state in STATES && told(STATES[pack.state], `bank_${pack.state}`),
      ...gravestFirst(pack.findings ?? []).slice(0, MOST_LISTED).map(found),
      ...(pack.alerts ?? []).map(alerted),
    ];
  });
  if (["no_readings", "disagrees"].includes(bank.shunt)) {
    all.push(notice(["fair", "wrench-outline"], text("bank_shunt_unused"), text(`bank_shunt_${bank.shunt}`)));
  }
  return all.some(Boolean) && h("section.notices", { "aria-live": "polite" }, all);
}

function sideBySide(view) {
  const { bank, packs, text } = view;
  const worst = bank.worst_cell;
  return section(
    "packs",
    text("bank_packs"),
    null,
    h("ul.side-by-side", packs.map((pack, index) => tile(view, pack, index))),
    worst && h("p.quiet", text("bank_worst_cell", { number: worst.number, pack: packs[worst.pack].name })),
    ["none", "learning", "correcting"].includes(bank.shunt) && h("p.quiet", text(`bank_shunt_${bank.shunt}`)),
  );
}

function tile(view, pack, index) {
  const { bank, packs, text, format } = view;
  const fact = (key, value) => h("div", h("dt", text(`bank_fact_${key}`)), h("dd", value));
  const error = pack.gain != null && format.number(100 * pack.gain - 100, 0, { signDisplay: "exceptZero" });
  return h(
    "li",
    { key: index, class: STATES[pack.state]?.[0] },
    h("b", pack.name),
    h("p.percent", pack.capacity ? format.percent((100 * pack.capacity[0]) / pack.rated) : "–"),
    h("p.quiet", pack.capacity ? likely(view, pack) : text("verdict_unmeasured")),
    h(
      "dl",
      pack.soc != null && fact("soc", format.percent(pack.soc)),
      packs.length > 1 && pack.share != null && fact("share", format.percent(pack.share)),
      error && fact("gain", `${error} ±${format.percent(100 * pack.gain_margin)}`),
    ),
    index === bank.worst_pack && h("span.chip", text("bank_worst")),
  );
}
