"""What open cards cost the event loop: while links flap, and when one pack is reloaded."""

import asyncio
from collections.abc import AsyncIterator, Iterator, Sequence
from contextlib import asynccontextmanager, contextmanager
import gc
import logging
import sys
from time import thread_time
from typing import Any

from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.components.websocket_api.http import WebSocketAdapter
from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant

from demo.config_dir import DOMAIN

from .core import Bms, new_config, run, running
from .report import report
from .updates import BEGIN, ours, past_and_rows

ROUNDS = 5  # the quickest counts: other work on the machine only ever adds time
CARDS, FLAPS, FLAP_SECONDS = 10, 10, 7  # a round is long enough for the routine updates too
MAX_HOLD_MS = 20
FEW_CARDS, MANY_CARDS = 5, 50
MAX_GROWTH = 1.5


class Browser:
    """A websocket connection without its socket, and with a card open on each of some devices."""

    def __init__(self, hass: HomeAssistant, user: Any, devices: Sequence[str]) -> None:
        self.received: list[Any] = []
        logger = WebSocketAdapter(logging.getLogger(__name__), {"connid": 0})
        self._connection = ActiveConnection(logger, hass, self.received.append, user, None, None)
        for number, device_id in enumerate(devices, 1):
            self._connection.async_handle(
                {"id": number, "type": f"{DOMAIN}/subscribe", "device_id": device_id}
            )

    def close(self) -> None:
        """End every subscription."""
        self._connection.async_handle_close()


class House:
    """Packs that each have 16 cells and as long a history as one gets."""

    def __init__(self, hass: HomeAssistant, packs: Sequence[Bms]) -> None:
        self._hass, self._packs = hass, packs
        self._entries = hass.config_entries.async_entries(DOMAIN)
        self.devices = [entry.runtime_data.coordinator.device_id for entry in self._entries]

    @asynccontextmanager
    async def cards_on(self, devices: Sequence[str]) -> AsyncIterator[None]:
        """Keep cards open, and fail if they are sent nothing meanwhile."""
        browser = Browser(self._hass, await self._hass.auth.async_create_user("Viewer"), devices)
        await self._hass.async_block_till_done()
        browser.received.clear()
        gc.collect()
        yield
        browser.close()
        if len(browser.received) < len(devices) / len(self.devices):
            raise RuntimeError("the cards were not kept up to date")

    async def flap(self) -> float:
        """Drop and restore every link at once. Return the longest turn of the loop, in ms."""
        with _timed_turns() as turns:
            for row in past_and_rows()[1][:FLAPS]:
                up = [update for bms in self._packs for update in bms.updates(row)]
                for updates in ([(name, STATE_UNAVAILABLE, more) for name, _, more in up], up):
                    await asyncio.sleep(FLAP_SECONDS / 2)
                    for update in updates:
                        self._hass.states.async_set(*update)
            await asyncio.sleep(FLAP_SECONDS / 2)
        return 1000 * max(turns)

    async def reload(self) -> float:
        """Reload the first pack. Return the time that the loop's thread took, in ms."""
        began = thread_time()
        await self._hass.config_entries.async_reload(self._entries[0].entry_id)
        await self._hass.async_block_till_done()
        return 1000 * (thread_time() - began)


@contextmanager
def _timed_turns() -> Iterator[list[float]]:
    """Collect the processor time of each turn of the loop."""
    loop: Any = asyncio.get_running_loop()
    run_once, turns = loop._run_once, [0.0]

    def timed() -> None:
        began = thread_time()
        run_once()
        turns.append(thread_time() - began)

    vars(loop)["_run_once"] = timed
    yield turns
    del vars(loop)["_run_once"]


@asynccontextmanager
async def _house(count: int) -> AsyncIterator[House]:
    packs = [Bms(f"bms_{number}") for number in range(count)]

    def first_states(hass: HomeAssistant) -> None:
        for bms in packs:
            bms.report(hass, past_and_rows()[1][0])

    with new_config() as config:
        async with running(config, ours(config, packs), first_states) as hass:
            # As in a process that has long been up, set-up's objects are not collected again.
            gc.collect()
            gc.freeze()
            yield House(hass, packs)
            gc.unfreeze()


async def _holds(packs: int) -> bool:
    holds: dict[int, list[float]] = {0: [], CARDS: []}
    async with _house(packs) as house:
        for _ in range(ROUNDS):
            for cards, results in holds.items():
                async with house.cards_on((house.devices * CARDS)[:cards]):
                    results.append(await house.flap())
    title = "all on one pack" if packs == 1 else f"on {packs} packs that flap together"
    detail = f"{min(holds[0]):.1f} ms with no card open"
    return report(title, min(holds[CARDS]), "ms", MAX_HOLD_MS, detail)


async def _reloads() -> bool:
    met = []
    async with _house(MANY_CARDS) as house:
        layouts = {
            "each on a pack of its own": house.devices,
            "all on that pack": house.devices[:1] * MANY_CARDS,
        }
        for title, devices in layouts.items():
            costs: dict[int, list[float]] = {FEW_CARDS: [], MANY_CARDS: []}
            for _ in range(ROUNDS):
                for cards, results in costs.items():
                    async with house.cards_on(devices[:cards]):
                        results.append(await house.reload())
            few, many = map(min, costs.values())
            met.append(
                report(title, many / few, "x", MAX_GROWTH, f"{many:.0f} against {few:.0f} ms")
            )
    return all(met)


def main() -> int:
    """Measure both costs."""
    print(f"Longest hold of the event loop with {CARDS} cards, long histories and flapping links")
    met = [run(BEGIN, _holds(packs)) for packs in (1, CARDS)]
    print(f"Reloading one pack, with {MANY_CARDS} cards open against {FEW_CARDS}")
    met.append(run(BEGIN, _reloads()))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
