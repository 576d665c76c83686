// What the card's buttons do.

import { DOMAIN } from "./config.js";
import { h, icon } from "./dom.js";

/** A button that runs `action`, and cannot be pressed again until that is done. */
export function button(view, { label, key = label, symbol, look, action }) {
  const busy = view.choices.busy === key;
  async function onclick() {
    if (view.choices.busy === key) return;
    view.choose("busy", key);
    try {
      await action();
    } catch (error) {
      await explain(view, error);
    } finally {
      view.choose("busy", undefined);
    }
  }
  const attributes = { key, class: look, "aria-disabled": busy && "true", onclick };
  return h("button.action", attributes, symbol && icon(symbol), label);
}

/** Say why an action was refused, in the user's language where the reason has a translation. */
async function explain(view, error) {
  const { translation_domain: domain, translation_key: key, translation_placeholders } = error;
  const localize = key && (await view.hass.loadBackendTranslation("exceptions", domain));
  const reason = localize?.(`component.${domain}.exceptions.${key}.message`, translation_placeholders);
  const helpers = await window.loadCardHelpers();
  helpers.showAlertDialog(view.host, {
    title: view.text("refused"),
    text: reason || error.message || view.text("no_connection"),
  });
}

export function perform({ hass, config }, action, data) {
  return hass.callService(DOMAIN, action, { device_id: config.device_id, ...data }, undefined, false);
}

/** Ask in Home Assistant's own dialog. Resolves to whether the user agreed. */
export async function confirm({ host }, question) {
  const helpers = await window.loadCardHelpers();
  return helpers.showConfirmationDialog(host, question);
}

/** Open a run's "page", or download its "csv". */
export async function openReport({ hass, config }, runId, form) {
  // Signed addresses expire, and a dashboard may stay open for weeks.
  const request = { type: `${DOMAIN}/report_link`, device_id: config.device_id, run_id: runId };
  const address = hass.hassUrl((await hass.callWS(request))[form]);
  if (form === "csv") Object.assign(document.createElement("a"), { href: address, download: "" }).click();
  else if (!window.open(address, "_blank")) window.location.assign(address);
}

export async function fetchRuns({ hass, config }, offset, limit) {
  return (await hass.callWS({ type: `${DOMAIN}/runs`, device_id: config.device_id, offset, limit })).runs;
}

/** A link to another page of Home Assistant, followed without loading the frontend again. */
export function pageLink(path, label) {
  function onclick(event) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    window.history.pushState(null, "", path);
    window.dispatchEvent(new CustomEvent("location-changed", { detail: { replace: false } }));
  }
  return h("a.action", { href: path, onclick }, label);
}
