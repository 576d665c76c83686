// The card's visual editor.

import { DEFAULTS, DOMAIN, TOGGLES, checkConfig } from "./config.js";
import { loadTexts } from "./texts.js";

const SCHEMA = [
  { name: "device_id", required: true, selector: { device: { filter: { integration: DOMAIN } } } },
  { name: "name", selector: { text: {} } },
  ...TOGGLES.map((name) => ({ name, selector: { boolean: {} } })),
];

export class PackCardEditor extends HTMLElement {
  #form = document.createElement("ha-form");

  constructor() {
    super();
    this.#form.schema = SCHEMA;
    this.#form.addEventListener("value-changed", (event) => this.#changed(event.detail.value));
  }

  setConfig(config) {
    this.#form.data = checkConfig(config);
  }

  set hass(hass) {
    this.#form.hass = hass;
    if (this.#form.computeLabel) return;
    loadTexts(hass).then((text) => {
      this.#form.computeLabel = ({ name }) => text(`option_${name}`);
      if (!this.#form.parentNode) this.append(this.#form);
    });
  }

  #changed(values) {
    const chosen = Object.entries(values).filter(
      ([name, value]) => value !== DEFAULTS[name] && value !== "",
    );
    const detail = { config: Object.fromEntries(chosen) };
    this.dispatchEvent(new CustomEvent("config-changed", { detail, bubbles: true, composed: true }));
  }
}
