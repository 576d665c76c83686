// The card's visual editor.

import { DEFAULTS, DOMAIN } from "./config.js";
import { loadTexts } from "./texts.js";

/** @import { Hass } from "./view.js" */

const SCHEMA = [
  { name: "device_id", required: true, selector: { device: { filter: { integration: DOMAIN } } } },
  { name: "name", selector: { text: {} } },
  ...Object.keys(DEFAULTS).map((name) => ({ name, selector: { boolean: {} } })),
];

/** @typedef {HTMLElement & { schema: object[], data: object, hass: Hass, computeLabel?: (field: { name: string }) => string }} Form */

export class PackCardEditor extends HTMLElement {
  #form = /** @type {Form} */ (document.createElement("ha-form"));

  constructor() {
    super();
    this.#form.schema = SCHEMA;
    this.#form.addEventListener("value-changed", (event) =>
      this.#changed(/** @type {CustomEvent} */ (event).detail.value),
    );
  }

  /** @param {object} config */
  setConfig(config) {
    this.#form.data = { ...DEFAULTS, ...config };
  }

  /** @param {Hass} hass */
  set hass(hass) {
    this.#form.hass = hass;
    if (this.#form.computeLabel) return;
    loadTexts(hass).then((text) => {
      this.#form.computeLabel = ({ name }) => text(`option_${name}`);
      if (!this.#form.parentNode) this.append(this.#form);
    });
  }

  /** @param {object} values */
  #changed(values) {
    const chosen = Object.entries(values).filter(
      ([name, value]) => value !== Reflect.get(DEFAULTS, name) && value !== "",
    );
    const detail = { config: Object.fromEntries(chosen) };
    this.dispatchEvent(new CustomEvent("config-changed", { detail, bubbles: true, composed: true }));
  }
}
