// The card's options.

export const DOMAIN = "battery_pack_health";

export const DEFAULTS = {
  show_charge: true,
  show_history: true,
  show_cells: true,
  show_ageing: true,
  show_storage: true,
  show_use: true,
  show_warranty: true,
  show_tests: true,
  show_report: true,
};

/** @typedef {typeof DEFAULTS & { device_id?: string, name?: string }} Config */

/**
 * Return the first option that has the wrong type, and the key of the text that says so.
 * @param {Record<string, unknown>} config
 */
export function wrongOption(config) {
  const noText = ["device_id", "name"].find((name) => config[name] != null && typeof config[name] !== "string");
  if (noText) return { option: noText, key: "option_needs_text" };
  const noSwitch = Object.keys(DEFAULTS).find((name) => typeof config[name] !== "boolean");
  return noSwitch ? { option: noSwitch, key: "option_needs_switch" } : null;
}
