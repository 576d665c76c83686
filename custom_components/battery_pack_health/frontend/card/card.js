// The card element: it holds the data and what the user is pointing at, and draws the parts.

import { DEFAULTS, DOMAIN, wrongOption } from "./config.js";
import { h, patch } from "./dom.js";
import { followPack } from "./feed.js";
import { formats } from "./format.js";
import { bankCard } from "./parts/bank.js";
import { placeholder } from "./parts/header.js";
import { packCard } from "./parts/pack.js";
import { STYLES } from "./styles.js";
import { loadTexts } from "./texts.js";

/** @import { Config } from "./config.js" */
/** @import { Parts } from "./payload.js" */
/** @import { Texts } from "./texts.js" */
/** @import { BankView, Choices, Hass, PackView, View } from "./view.js" */

// Masonry views count in rows of 50 pixels.
const ROW_PIXELS = 50;
const USUAL_ROWS = 12;
// In a sections view, room for the name and the verdict.
const LEAST_ROWS = 3;

/**
 * The frontend makes its cards afresh after a restart or an edit. Each device's open tab outlasts that.
 * @type {Map<string | undefined, string | undefined>}
 */
const openTabs = new Map();

export class PackCard extends HTMLElement {
  #root = this.attachShadow({ mode: "open" });
  /** @type {Hass | undefined} */
  #hass;
  /** @type {Config | undefined} */
  #config;
  /** @type {Texts | undefined} */
  #text;
  /** @type {(() => void) | undefined} */
  #stop;
  /** @type {Parts} */
  #data = {};
  /** @type {Choices} */
  #choices = {};

  static getConfigElement() {
    return document.createElement("battery-pack-health-card-editor");
  }

  /** @param {Hass} hass */
  static getStubConfig(hass) {
    const pack = Object.values(hass.devices).find(
      (device) => device && !device.disabled_by && device.identifiers.some(([domain]) => domain === DOMAIN),
    );
    return { device_id: pack?.id ?? "" };
  }

  /** @param {Partial<Config>} config */
  setConfig(config) {
    const previous = this.#config;
    this.#config = { ...DEFAULTS, ...config };
    if (previous?.device_id !== config.device_id) {
      this.#data = {};
      this.#choices = { tab: openTabs.get(config.device_id) };
      this.#follow();
    }
    this.#draw();
  }

  /** @param {Hass} hass */
  set hass(hass) {
    const previous = this.#hass;
    this.#hass = hass;
    if (previous?.connection !== hass.connection) this.#follow();
    // This is set at every state change in the house, and few of those matter here.
    const matters = /** @type {const} */ (["language", "locale", "config", "devices", "user"]);
    if (matters.some((key) => previous?.[key] !== hass[key])) this.#refresh();
  }

  connectedCallback() {
    this.#follow();
  }

  disconnectedCallback() {
    this.#follow();
  }

  getCardSize() {
    return (this.#data.pack || this.#data.bank) && this.offsetHeight
      ? Math.ceil(this.offsetHeight / ROW_PIXELS)
      : USUAL_ROWS;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 9, rows: "auto", min_rows: LEAST_ROWS };
  }

  #follow() {
    this.#stop?.();
    this.#stop = undefined;
    if (!(this.isConnected && this.#hass && typeof this.#config?.device_id === "string" && this.#config.device_id))
      return;
    this.#stop = followPack(this.#hass.connection, this.#config.device_id, (parts) => {
      Object.assign(this.#data, parts);
      this.#refresh();
    });
  }

  async #refresh() {
    if (!this.#hass) return;
    // Without a connection there are no texts; the next data brings another try.
    this.#text = await loadTexts(this.#hass).catch(() => this.#text);
    this.#draw();
  }

  #draw() {
    if (!(this.#hass && this.#config && this.#text)) return;
    const view = this.#view(this.#hass, this.#config, this.#text);
    patch(this.#root, [h("style", STYLES), h("ha-card", { lang: this.#hass.language }, content(view))]);
  }

  /** @type {(hass: Hass, config: Config, text: Texts) => View} */
  #view(hass, config, text) {
    const device = hass.devices[config.device_id ?? ""];
    return {
      ...this.#data,
      hass,
      config,
      host: this,
      name: config.name || device?.name_by_user || device?.name || "",
      text,
      format: formats(hass),
      mayAct: Boolean(hass.user?.is_admin) && this.#data.state === "ready",
      choices: this.#choices,
      choose: (changes) => {
        if (Object.entries(changes).every(([name, value]) => Reflect.get(this.#choices, name) === value)) return;
        Object.assign(this.#choices, changes);
        openTabs.set(config.device_id, this.#choices.tab);
        this.#draw();
      },
    };
  }
}

/** @param {View} view */
function content(view) {
  const { config, state = "loading", text } = view;
  const wrong = wrongOption(config);
  if (wrong) return placeholder({ ...view, name: "" }, text(wrong.key, wrong));
  if (!config.device_id) return placeholder(view, text("state_unchosen"));
  // The last figures stay through a reload, so that the dashboard does not jump.
  if (state === "ready" || state === "loading") {
    // The first message with any of a device's parts has them all.
    if (view.bank) return bankCard(/** @type {BankView} */ (view));
    if (view.pack) return packCard(/** @type {PackView} */ (view));
  }
  return placeholder(view, text(`state_${state}`));
}
