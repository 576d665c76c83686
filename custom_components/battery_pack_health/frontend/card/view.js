// Types only: what the card uses of Home Assistant's frontend, and what each part is given to draw itself.

/** @import { Config } from "./config.js" */
/** @import { Format } from "./format.js" */
/** @import { Parts, Result } from "./payload.js" */
/** @import { Texts } from "./texts.js" */

/**
 * @typedef {object} Connection
 * @property {boolean} connected
 * @property {(listener: (parts: Parts) => void, request: object, options: object) => Promise<() => Promise<void>>} subscribeMessage
 * @property {(type: string, listener: () => void) => void} addEventListener
 * @property {(type: string, listener: () => void) => void} removeEventListener
 */

/**
 * @typedef {object} Device
 * @property {string} id
 * @property {string | null} name
 * @property {string | null} name_by_user
 * @property {string | null} disabled_by
 * @property {[string, string][]} identifiers
 */

/**
 * @typedef {object} Hass
 * @property {Connection} connection
 * @property {string} language
 * @property {{ language: string, number_format: string, time_format: string, time_zone: string }} locale
 * @property {{ time_zone: string, unit_system: { temperature: string } }} config
 * @property {{ is_admin: boolean }} [user]
 * @property {Record<string, Device | undefined>} devices
 * @property {Record<string, { platform?: string, device_id?: string } | undefined>} entities
 * @property {(path: string) => string} hassUrl
 * @property {<T>(request: object) => Promise<T>} callWS
 * @property {(domain: string, action: string, data: object, target: undefined, notify: boolean) => Promise<unknown>} callService
 * @property {(category: string, domain?: string) => Promise<(key: string, details?: object) => string>} loadBackendTranslation
 */

/**
 * What the user has opened, pressed or is pointing at. It lasts until the page is left.
 * @typedef {object} Choices
 * @property {string} [tab]
 * @property {string} [busy] the button whose action is under way
 * @property {string} [range]
 * @property {string} [cellChart]
 * @property {string} [useChart]
 * @property {number} [listed] how many measurements are listed
 * @property {{ version: string, runs: Result[] }} [earlier]
 * @property {string} [plot] the chart that has the cursor
 * @property {number} [stop] where in it
 */

/**
 * @typedef {object} Surroundings
 * @property {Hass} hass
 * @property {Config} config
 * @property {HTMLElement} host
 * @property {string} name
 * @property {Texts} text
 * @property {Format} format
 * @property {boolean} mayAct
 * @property {Choices} choices
 * @property {(changes: Choices) => void} choose
 */

/** @typedef {Surroundings & Parts} View */
/** @typedef {Surroundings & Required<Omit<Parts, "bank" | "packs">>} PackView */
/** @typedef {Surroundings & Required<Pick<Parts, "state" | "bank" | "packs" | "charge">>} BankView */
/** @typedef {[tone: string, symbol: string]} Look */

export {};
