// The pack's name, and what stands in for the card while there is no pack to show.

import { h, icon } from "../dom.js";

/** @import { Child } from "../dom.js" */
/** @import { PackView, View } from "../view.js" */

/** @param {PackView} view */
export function header({ name, pack, state, health, text, format }) {
  const rated = format.exact(pack.rated, pack.unit);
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

/** @type {(view: View, words: string) => Child} */
export function placeholder({ name, state, text }, words) {
  return h(
    "header.placeholder",
    { role: "status" },
    h("span.emblem", icon(state === "loading" ? "battery-sync-outline" : "battery-unknown")),
    h("div.titles", h("h2", name || text("title")), h("p.quiet", words)),
  );
}
