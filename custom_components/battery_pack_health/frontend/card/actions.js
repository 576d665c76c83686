// What the card's buttons do.

import { DOMAIN } from "./config.js";
import { h, icon } from "./dom.js";

/** @import { Child } from "./dom.js" */
/** @import { Result } from "./payload.js" */
/** @import { Surroundings } from "./view.js" */

/** @typedef {{ label: string, key?: string, symbol?: string, look?: string, action: () => unknown }} Button */
/** @typedef {{ title: string, text: string, confirmText?: string, destructive?: boolean }} Dialog */
/** @typedef {{ message?: string, translation_domain?: string, translation_key?: string, translation_placeholders?: object }} Refusal */

/** @type {() => Promise<Record<"showAlertDialog" | "showConfirmationDialog", (host: HTMLElement, dialog: Dialog) => Promise<boolean>>>} */
const cardHelpers = () => Reflect.get(window, "loadCardHelpers")();

/**
 * A button that runs `action`, and cannot be pressed again until that is done.
 * @type {(view: Surroundings, button: Button) => Child}
 */
export function button(view, { label, key = label, symbol, look, action }) {
  const busy = view.choices.busy === key;
  async function onclick() {
    if (view.choices.busy === key) return;
    view.choose({ busy: key });
    try {
      await action();
    } catch (error) {
      await explain(view, /** @type {Refusal} */ (error));
    } finally {
      view.choose({ busy: undefined });
    }
  }
  const attributes = {
    key,
    class: look,
    title: look?.includes("wordless") && label,
    "aria-disabled": busy && "true",
    onclick,
  };
  return h("button.action", attributes, symbol && icon(symbol), h("span", label));
}

/**
 * Say why an action was refused, in the user's language where the reason has a translation.
 * @type {(view: Surroundings, error: Refusal) => Promise<void>}
 */
async function explain(view, error) {
  const { translation_domain: domain, translation_key: key, translation_placeholders } = error;
  const localize = key ? await view.hass.loadBackendTranslation("exceptions", domain) : null;
  const reason = localize?.(`component.${domain}.exceptions.${key}.message`, translation_placeholders);
  const helpers = await cardHelpers();
  helpers.showAlertDialog(view.host, {
    title: view.text("refused"),
    text: reason || error.message || view.text("no_connection"),
  });
}

/** @type {(view: Surroundings, action: string, data?: object) => Promise<unknown>} */
export function perform({ hass, config }, action, data) {
  return hass.callService(DOMAIN, action, { device_id: config.device_id, ...data }, undefined, false);
}

/**
 * Ask in Home Assistant's own dialog. Resolves to whether the user agreed.
 * @type {(view: Surroundings, question: Dialog) => Promise<boolean>}
 */
export async function confirm({ host }, question) {
  const helpers = await cardHelpers();
  return helpers.showConfirmationDialog(host, question);
}

/**
 * Open a run's report, or download its CSV.
 * @type {(view: Surroundings, runId: string, form: "page" | "csv") => Promise<void>}
 */
export const openReport = (view, runId, form) =>
  openSigned(view, { type: `${DOMAIN}/report_link`, run_id: runId }, form);

/**
 * Open the pack's health report, or download its CSV.
 * @type {(view: Surroundings, form: "html" | "csv") => Promise<void>}
 */
export const openHealthReport = (view, form) => openSigned(view, { type: `${DOMAIN}/health_report_link` }, form);

/**
 * The address is asked for each time: signed ones expire, and a dashboard may stay open for weeks.
 * @type {(view: Surroundings, request: object, form: string) => Promise<void>}
 */
async function openSigned({ hass, config }, request, form) {
  /** @type {Record<string, string>} */
  const paths = await hass.callWS({ ...request, device_id: config.device_id });
  const address = hass.hassUrl(paths[form]);
  if (form === "csv") Object.assign(document.createElement("a"), { href: address, download: "" }).click();
  else if (!window.open(address, "_blank")) window.location.assign(address);
}

/** @type {(view: Surroundings, offset: number, limit: number) => Promise<Result[]>} */
export async function fetchRuns({ hass, config }, offset, limit) {
  /** @type {{ runs: Result[] }} */
  const { runs } = await hass.callWS({ type: `${DOMAIN}/runs`, device_id: config.device_id, offset, limit });
  return runs;
}

/**
 * A link to another page of Home Assistant, followed without loading the frontend again.
 * @type {(path: string, label: string) => Child}
 */
export function pageLink(path, label) {
  /** @param {MouseEvent} event */
  function onclick(event) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    window.history.pushState(null, "", path);
    window.dispatchEvent(new CustomEvent("location-changed", { detail: { replace: false } }));
  }
  return h("a.action", { href: path, onclick }, label);
}
