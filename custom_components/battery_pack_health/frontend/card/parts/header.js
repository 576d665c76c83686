// The pack's name, and what stands in for the card while there is no pack to show.

import { h, icon } from "../dom.js";

export function header({ name, pack, state, health, text, format }) {
  const rated = format.quantity(pack.rated, pack.unit, pack.rated % 1 ? undefined : 0);
  const about = pack.closed
    ? [text("closed_system"), rated]
    : [text(`chemistry_${pack.chemistry}`), rated, pack.cells > 1 && text.counted("cell_count", pack.cells)];
  const aside = state === "loading" ? "reconnecting" : !health.has_readings && "offline";
  return h(
    "header",
    h("span.emblem", icon("battery-heart-variant")),
    h("div.titles", h("h2", name), h("p.quiet", about.filter(Boolean).join(" · "))),
    aside && h("span.chip", icon("lan-disconnect"), text(aside)),
  );
}

export function placeholder({ name, config, state = "loading", text }) {
  const key = config.device_id ? state : "unchosen";
  return h(
    "header.placeholder",
    { role: "status" },
    h("span.emblem", icon(key === "loading" ? "battery-sync-outline" : "battery-unknown")),
    h("div.titles", h("h2", name || text("title")), h("p.quiet", text(`state_${key}`))),
  );
}

/** A titled part of the card, with a figure or a control beside the title. */
export const section = (look, title, aside, ...content) =>
  h(`section.${look}`, h("div.heading", h("h3", title), aside), content);
