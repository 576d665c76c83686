// The module that dashboards load: it registers the card and its editor.

import { DOMAIN } from "./config.js";
import { loadTexts } from "./texts.js";

/** @import { Hass } from "./view.js" */

const TYPE = "battery-pack-health-card";

// As an extra module, this runs before the frontend has put its own element registry in place.
await customElements.whenDefined("home-assistant");
const [{ PackCard }, { PackCardEditor }] = await Promise.all([import("./card.js"), import("./editor.js")]);

if (!customElements.get(TYPE)) {
  customElements.define(`${TYPE}-editor`, PackCardEditor);
  customElements.define(TYPE, PackCard);
  const entry = {
    type: TYPE,
    name: "Battery Pack Health",
    description: "",
    preview: true,
    /** @type {(hass: Hass, entityId: string) => object | null} */
    getEntitySuggestion(hass, entityId) {
      const { platform, device_id } = hass.entities[entityId] ?? {};
      return platform === DOMAIN ? { config: { type: `custom:${TYPE}`, device_id } } : null;
    },
  };
  const page = /** @type {{ customCards?: object[] }} */ (window);
  page.customCards ??= [];
  page.customCards.push(entry);

  // The picker does without a description if the frontend or the integration is not up yet.
  const { hass } = /** @type {{ hass?: Hass }} */ (document.querySelector("home-assistant") ?? {});
  if (hass) {
    loadTexts(hass).then(
      (text) => Object.assign(entry, { description: text("description") }),
      () => {},
    );
  }
}
