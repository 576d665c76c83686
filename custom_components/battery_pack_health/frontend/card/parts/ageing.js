// What a published model says is ageing the pack, and what would slow that.

import { h } from "../dom.js";
import { inWords, section, tip } from "../widgets.js";

/** @import { PackView } from "../view.js" */

/** @param {PackView} view */
export function ageing(view) {
  const { ageing, text, format } = view;
  const { shares, advice, caveats } = ageing;
  if (!advice.length) return null;
  const sentences = advice.map((one) => inWords(view, one));
  if (!shares.length) return section("ageing", text("ageing"), null, h("p.quiet", sentences.join(" ")));
  const causes = shares.map(([cause, percent]) =>
    h(
      "li",
      h("span", text(`cause_${cause}`)),
      h("div.meter", { "aria-hidden": "true" }, h("i", { style: `width:${percent}%` })),
      h("b", format.percent(percent)),
    ),
  );
  return section(
    "ageing",
    text("ageing"),
    h("span.chip", text("modelled")),
    h("ul.causes", causes),
    sentences.map((words) => tip(ageing.worth_changing ? "lightbulb-on-outline" : "check", words)),
    h("p.quiet", caveats.map((one) => inWords(view, one)).join(" ")),
  );
}
