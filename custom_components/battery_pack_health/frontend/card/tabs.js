// Tabs, as the ARIA pattern has them: one stop for the Tab key, and the arrow keys between them.

import { h } from "./dom.js";

/** @import { Child } from "./dom.js" */
/** @import { Surroundings } from "./view.js" */

/**
 * Show one of the panels that have something in them: the user's choice, else `first`, else the first.
 * @param {Surroundings} view
 * @param {Record<string, Child>} panels
 * @param {string | false} first
 */
export function tabs({ choices, choose, text }, panels, first) {
  const names = Object.keys(panels).filter((name) => panels[name]);
  if (!names.length) return null;
  const shown = [choices.tab, first].find((name) => name && names.includes(name)) || names[0];

  /** @param {KeyboardEvent & { currentTarget: HTMLElement }} event */
  function onkeydown(event) {
    const list = event.currentTarget;
    const [index, onwards] = [names.indexOf(shown), list.matches(":dir(rtl)") ? -1 : 1];
    const target = { ArrowLeft: index - onwards, ArrowRight: index + onwards, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const next = (target + names.length) % names.length;
    choose({ tab: names[next] });
    list.querySelectorAll("button")[next].focus();
  }

  const buttons = names.map((name) => {
    const attributes = {
      key: name,
      id: `tab-${name}`,
      role: "tab",
      tabindex: name === shown ? "0" : "-1",
      "aria-selected": `${name === shown}`,
      "aria-controls": "panel",
      onclick: () => choose({ tab: name }),
    };
    return h("button", attributes, text(`tab_${name}`));
  });
  return [
    h("div.tabs", { role: "tablist", "aria-label": text("tabs"), onkeydown }, buttons),
    h(
      "div.panel",
      { key: shown, id: "panel", role: "tabpanel", tabindex: "0", "aria-labelledby": `tab-${shown}` },
      panels[shown],
    ),
  ];
}
