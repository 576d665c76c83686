// The small pieces that several parts are made of.

import { h, icon } from "./dom.js";

/** @import { Child } from "./dom.js" */
/** @import { Sentence } from "./payload.js" */
/** @import { Look, Surroundings } from "./view.js" */

/**
 * A titled part of the card, with a figure or a control beside the title.
 * @type {(look: string, title: Child, aside: Child, ...content: Child[]) => Child}
 */
export const section = (look, title, aside, ...content) =>
  h(`section.${look}`, h("div.heading", h("h3", title), aside), content);

/** @type {(look: Look, title: string, words: string, extra?: Child) => Child} */
export function notice([tone, symbol], title, words, extra) {
  return h("div.notice", { class: tone, key: title }, icon(symbol), h("div", h("b", title), h("p", words), extra));
}

/** @type {(label: string, percent: number) => Child} */
export function progressBar(label, percent) {
  const attributes = { role: "progressbar", "aria-label": label, "aria-valuenow": percent.toFixed(0) };
  return h("div.meter", attributes, h("i", { style: `width:${percent}%` }));
}

/**
 * Figures under their names. Those without a value are left out.
 * @type {(view: Surroundings, values: Record<string, string | false | null>) => Child}
 */
export function facts({ text }, values) {
  const known = Object.entries(values).filter(([, value]) => value);
  const fact = (/** @type {typeof known[0]} */ [key, value]) => h("div", h("dt", text(`fact_${key}`)), h("dd", value));
  return known.length > 0 && h("dl.facts", known.map(fact));
}

/**
 * Buttons of which one is pressed. Each option's label is the text `prefix + option`.
 * @param {Surroundings} view
 * @param {{ choice: "range" | "cellChart" | "useChart", label: string, prefix: string, options: string[], shown: string }} how
 */
export function chartSwitch({ choose, text }, { choice, label, prefix, options, shown }) {
  const buttons = options.map((option) => {
    const onclick = () => choose({ [choice]: option });
    return h("button", { key: option, "aria-pressed": `${option === shown}`, onclick }, text(prefix + option));
  });
  return options.length > 1 && h("div.switch", { role: "group", "aria-label": label }, buttons);
}

/** @type {(view: Surroundings, sentence: Sentence) => string} */
export const inWords = ({ text, format }, [key, figures]) => text.common(key, format.figures(figures));

/** @type {(symbol: string, words: string) => Child} */
export const tip = (symbol, words) => h("p.basis.advice", icon(symbol), words);
