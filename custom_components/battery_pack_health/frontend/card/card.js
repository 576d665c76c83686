// The card element: it holds the data and what the user is pointing at, and draws the parts.

import { DOMAIN, checkConfig } from "./config.js";
import { h, patch } from "./dom.js";
import { followPack } from "./feed.js";
import { formats } from "./format.js";
import { bankCard } from "./parts/bank.js";
import { cells } from "./parts/cells.js";
import { charge } from "./parts/charge.js";
import { header, placeholder } from "./parts/header.js";
import { health } from "./parts/health.js";
import { history } from "./parts/history.js";
import { notices } from "./parts/notices.js";
import { run } from "./parts/run.js";
import { screened } from "./parts/screened.js";
import { storage } from "./parts/storage.js";
import { tests } from "./parts/tests.js";
import { waiting } from "./parts/waiting.js";
import { STYLES } from "./styles.js";
import { loadTexts } from "./texts.js";

// Masonry views count in rows of 50 pixels.
const ROW_PIXELS = 50;
const USUAL_ROWS = 14;

export class PackCard extends HTMLElement {
  #hass;
  #config;
  #text;
  #stop;
  #data = {};
  #choices = {};

  static getConfigElement() {
    return document.createElement("battery-pack-health-card-editor");
  }

  static getStubConfig(hass) {
    const pack = Object.values(hass.devices).find(
      (device) => !device.disabled_by && device.identifiers.some(([domain]) => domain === DOMAIN),
    );
    return { device_id: pack?.id ?? "" };
  }

  constructor() {
    super();
    this.attachShadow({ mode: "open" });
  }

  setConfig(config) {
    const previous = this.#config;
    this.#config = checkConfig(config);
    if (previous?.device_id !== config.device_id) {
      this.#data = {};
      this.#choices = {};
      this.#follow();
    }
    this.#draw();
  }

  set hass(hass) {
    const previous = this.#hass;
    this.#hass = hass;
    if (previous?.connection !== hass.connection) this.#follow();
    // This is set at every state change in the house, and few of those matter here.
    if (["locale", "devices", "user"].some((key) => previous?.[key] !== hass[key])) this.#refresh();
  }

  connectedCallback() {
    this.#follow();
  }

  disconnectedCallback() {
    this.#follow();
  }

  getCardSize() {
    return (this.#data.pack || this.#data.bank) && this.offsetHeight ? Math.ceil(this.offsetHeight / ROW_PIXELS) : USUAL_ROWS;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 9, rows: "auto" };
  }

  #follow() {
    this.#stop?.();
    this.#stop = undefined;
    if (!(this.isConnected && this.#hass && this.#config?.device_id)) return;
    this.#stop = followPack(this.#hass.connection, this.#config.device_id, (parts) => {
      Object.assign(this.#data, parts);
      this.#refresh();
    });
  }

  async #refresh() {
    // Without a connection there are no texts; the next data brings another try.
    this.#text = await loadTexts(this.#hass).catch(() => this.#text);
    this.#draw();
  }

  #draw() {
    if (!(this.#text && this.#config)) return;
    const view = this.#view();
    const { state } = this.#data;
    // The last figures stay through a reload, so that the dashboard does not jump.
    const shown = state === "ready" || (state === "loading" && (view.pack || view.bank));
    const content = shown ? this.#parts(view) : placeholder(view);
    patch(this.shadowRoot, [h("style", STYLES), h("ha-card", content)]);
  }

  #parts(view) {
    if (view.bank) return bankCard(view);
    const { config } = view;
    // A screening that is under way shows its own cells, which are not those of the last one.
    const standIn = () => !view.run?.cells && (screened(view) || waiting(view));
    const main = [health(view) || standIn(), notices(view), run(view)];
    // A bench that may still be live matters more than any figure.
    if (view.run?.unsafe) main.reverse();
    const detail = [
      config.show_charge && charge(view),
      config.show_history && history(view),
      config.show_cells && cells(view),
      config.show_storage && storage(view),
      config.show_tests && tests(view),
    ];
    return [header(view), h("div.parts", { class: view.state }, main, detail)];
  }

  /** Everything that a part needs in order to draw itself. */
  #view() {
    const hass = this.#hass;
    const config = this.#config;
    const device = hass.devices[config.device_id];
    return {
      ...this.#data,
      hass,
      config,
      host: this,
      name: config.name || device?.name_by_user || device?.name || "",
      text: this.#text,
      format: formats(hass),
      mayAct: Boolean(hass.user?.is_admin) && this.#data.state === "ready",
      choices: this.#choices,
      choose: (name, value) => {
        if (this.#choices[name] === value) return;
        this.#choices[name] = value;
        this.#draw();
      },
    };
  }
}
