// The card's options.

export const DOMAIN = "battery_pack_health";

export const TOGGLES = ["show_charge", "show_history", "show_cells", "show_storage", "show_tests"];
export const DEFAULTS = Object.fromEntries(TOGGLES.map((name) => [name, true]));

/** Return the options with their defaults, or throw an error that names the wrong one. */
export function checkConfig(config) {
  for (const name of ["device_id", "name"]) {
    if (config[name] != null && typeof config[name] !== "string") {
      throw new Error(`${name} must be text`);
    }
  }
  for (const name of TOGGLES) {
    if (name in config && typeof config[name] !== "boolean") {
      throw new Error(`${name} must be true or false`);
    }
  }
  return { ...DEFAULTS, ...config };
}
