// The integration's translations, in the user's language.

import { DOMAIN } from "./config.js";

const loaded = new Map();

/** Return a promise of the texts. All cards share one request for each language. */
export function loadTexts(hass) {
  const { language } = hass;
  if (!loaded.has(language)) {
    const request = fetchTexts(hass, language);
    request.catch(() => loaded.delete(language));
    loaded.set(language, request);
  }
  return loaded.get(language);
}

async function fetchTexts(hass, language) {
  const replies = await Promise.all(
    ["common", "entity", "exceptions"].map((category) =>
      hass.callWS({ type: "frontend/get_translations", language, category, integration: [DOMAIN] }),
    ),
  );
  const all = Object.assign({}, ...replies.map((reply) => reply.resources));
  const find = (path, details = {}) =>
    (all[`component.${DOMAIN}.${path}`] ?? path).replace(/{(\w+)}/g, (_, name) => details[name]);
  const text = (key, details) => find(`common.card_${key}`, details);
  const plurals = new Intl.PluralRules(language);
  return Object.assign(text, {
    counted(key, count, details) {
      const form = `${key}_${plurals.select(count)}`;
      return text(`component.${DOMAIN}.common.card_${form}` in all ? form : `${key}_other`, { count, ...details });
    },
    common: (key, details) => find(`common.${key}`, details),
    refusal: (reason, details) => find(`exceptions.refused_${reason}.message`, details),
    state: (sensor, state) => find(`entity.sensor.${sensor}.state.${state}`),
  });
}
