// The module that dashboards load: it registers the card and its editor.

const TYPE = "battery-pack-health-card";
const DOMAIN = "battery_pack_health";

// As an extra module, this runs before the frontend has put its own element registry in place.
await customElements.whenDefined("home-assistant");
const [{ PackCard }, { PackCardEditor }] = await Promise.all([
  import("./card.js"),
  import("./editor.js"),
]);

if (!customElements.get(TYPE)) {
  customElements.define(`${TYPE}-editor`, PackCardEditor);
  customElements.define(TYPE, PackCard);
  (window.customCards ??= []).push({
    type: TYPE,
    name: "Battery Pack Health",
    description: "What a battery really holds, how sure that is, and when to replace it.",
    preview: true,
    getEntitySuggestion(hass, entityId) {
      const { platform, device_id } = hass.entities[entityId] ?? {};
      return platform === DOMAIN ? { config: { type: `custom:${TYPE}`, device_id } } : null;
    },
  });
}
