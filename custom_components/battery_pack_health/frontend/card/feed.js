// A pack's data, kept up to date across restarts of Home Assistant.

import { DOMAIN } from "./config.js";

/** @import { Parts } from "./payload.js" */
/** @import { Connection } from "./view.js" */

// After a restart the connection is back well before the integration is.
const RETRY_MS = 3000;

/**
 * Call `listener` with each changed part. Returns the way to stop.
 * @type {(connection: Connection, deviceId: string, listener: (parts: Parts) => void) => () => void}
 */
export function followPack(connection, deviceId, listener) {
  let stopped = false;
  /** @type {(() => Promise<void>) | undefined} */
  let unsubscribe;
  /** @type {number | undefined} */
  let retry;

  async function subscribe() {
    clearTimeout(retry);
    try {
      unsubscribe = await connection.subscribeMessage(
        (parts) => stopped || listener(parts),
        { type: `${DOMAIN}/subscribe`, device_id: deviceId },
        { resubscribe: false },
      );
      if (stopped) end();
    } catch {
      if (stopped) return;
      listener({ state: "loading" });
      if (connection.connected) retry = setTimeout(subscribe, RETRY_MS);
    }
  }

  function lost() {
    clearTimeout(retry);
    unsubscribe = undefined; // its number may belong to another subscription by now
    listener({ state: "loading" });
  }

  function end() {
    stopped = true;
    clearTimeout(retry);
    connection.removeEventListener("ready", subscribe);
    connection.removeEventListener("disconnected", lost);
    unsubscribe?.().catch(() => {}); // a closed connection has ended it already
    unsubscribe = undefined;
  }

  connection.addEventListener("ready", subscribe);
  connection.addEventListener("disconnected", lost);
  if (connection.connected) subscribe();
  return end;
}
