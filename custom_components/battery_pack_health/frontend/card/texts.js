// The integration's translations, in the user's language.

import { DOMAIN } from "./config.js";

/** @import { Hass } from "./view.js" */
/** @typedef {Record<string, string | number>} Details */
/** @typedef {Awaited<ReturnType<typeof fetchTexts>>} Texts */

/** @type {Map<string, Promise<Texts>>} */
const loaded = new Map();

/**
 * Return a promise of the texts. All cards share one request for each language.
 * @param {Hass} hass
 */
export function loadTexts(hass) {
  const { language } = hass;
  let request = loaded.get(language);
  if (!request) {
    request = fetchTexts(hass, language);
    request.catch(() => loaded.delete(language));
    loaded.set(language, request);
  }
  return request;
}

/**
 * @param {Hass} hass
 * @param {string} language
 */
async function fetchTexts(hass, language) {
  /** @type {{ resources: Record<string, string> }[]} */
  const replies = await Promise.all(
    ["common", "entity", "exceptions"].map((category) =>
      hass.callWS({ type: "frontend/get_translations", language, category, integration: [DOMAIN] }),
    ),
  );
  const all = new Map(replies.flatMap((reply) => Object.entries(reply.resources)));
  // While Home Assistant starts there may be none yet, and that must not be remembered.
  if (!all.size) throw new RangeError(language);
  const plurals = new Intl.PluralRules(language);

  /** @type {(path: string, details?: Details) => string} */
  const find = (path, details = {}) =>
    (all.get(`component.${DOMAIN}.${path}`) ?? path).replace(/{(\w+)}/g, (_, name) => `${details[name]}`);
  /** @type {(key: string, details?: Details) => string} */
  const text = (key, details) => find(`common.card_${key}`, details);
  return Object.assign(text, {
    /** @type {(key: string, count: number, details?: Details) => string} */
    counted(key, count, details) {
      const form = `${key}_${plurals.select(count)}`;
      return text(all.has(`component.${DOMAIN}.common.card_${form}`) ? form : `${key}_other`, { count, ...details });
    },
    /** @type {(key: string, details?: Details) => string} */
    common: (key, details) => find(`common.${key}`, details),
    /** @type {(reason: string, details?: Details) => string} */
    refusal: (reason, details) => find(`exceptions.refused_${reason}.message`, details),
    /** @type {(sensor: string, state: string) => string} */
    state: (sensor, state) => find(`entity.sensor.${sensor}.state.${state}`),
  });
}
