"""The usual benches. Their cells are small and their rates high, so that runs are short."""

from simulator.rigs.pair import BENCH_ROLES, GUIDED, INVERTER_ROLES, PairRig
from simulator.rigs.pilot import PilotRig
from simulator.rigs.string import StringRig

# For a pack whose own sensors play no part in its test.
UNUSED = {"voltage": "sensor.unused_voltage", "current": "sensor.unused_current"}
PILOT = {"pilot_ah": 10, "string_current_a": 300, "recharge_c": 1, "taper_c": 0.1}
CALIBRATION = {"discharge_c": 1, "recharge_c": 1, "taper_c": 0.05}
SCREENING = {
    "plan": [{"charge_a": 2, "discharge_a": 4}],
    "balancing": "bleed",
    "balance_a": 0.4,
    "cutoff_c": 0.1,
    "rest_minutes": 1,
}
POWER_ROLES = [role for role in BENCH_ROLES if role.startswith(("load", "supply"))]


async def _served(rig, instruments, config):
    """Put the load and the supply on sockets if asked to, and return the roles that they fill."""
    if instruments:
        rig.set("supply_trip", 30.0)
        config["instruments"] = await instruments(rig)
    return POWER_ROLES if instruments else []


async def pilot(lab, name="string", rig=None, settings=(), entities=(), instruments=None, **config):
    """A 10 Ah pilot that holds 8.5 Ah, in a string of 100 Ah cells, tested at 3 C."""
    rig = rig or PilotRig("agm", 8.5)
    served = await _served(rig, instruments, config)
    wired = lab.wire(name, rig, ["string_current", *(served and [*served, "voltage", "current"])])
    config |= {"settings": PILOT | dict(settings), "entities": wired | dict(entities)}
    lab.each_tick.append(lambda: _hurry_recharge(rig, [rig.pilot]))
    return await lab.add(name, rig, UNUSED, "pilot", config, chemistry="agm", cells=24)


async def calibration(
    lab, name="pack", without=INVERTER_ROLES, settings=(), bare=False, instruments=None, **config
):
    """A four-cell pack of 10 Ah that holds 9 Ah. Its own sensors are the pack's source."""
    rig = PairRig("lfp", 4, 10, without=(*without, "partner_ready"))
    wired = lab.wire(name, rig, await _served(rig, instruments, config))
    source = {role: wired.pop(role) for role in ("voltage", "current", "cell_min", "cell_max")}
    source["temperatures"] = [wired.pop("temperature")]
    source["soc"] = f"sensor.{name}_soc"
    lab.hass.states.async_set(source["soc"], "100", {"unit_of_measurement": "%"})
    if "contact" not in wired:
        del wired["partner_voltage"]
    config |= {"settings": CALIBRATION | dict(settings), "entities": wired}
    lab.each_tick.append(lambda: _hurry_recharge(rig, rig.pack.cells))
    config["from_pack"] = ["voltage", "current", "temperature"]
    return await lab.add(
        name, rig, source, "calibration", None if bare else config, cells=4, rated_capacity=10
    )


async def limited(lab, name="pack", **config):
    """A pack that stays in service, and is calibrated by its inverter's limits."""
    station = await calibration(lab, name, BENCH_ROLES, **config)
    station.rig.house_a = lambda _: 8.0 * (station.rig.controls["charge_limit"] == 0)
    return station


async def guided(lab, name="pack", **config):
    """A pack with no test set up, unless it is given settings."""
    return await calibration(lab, name, GUIDED, bare=not config, **config)


async def screening(
    lab, name="cells", cells=3, shares=None, settings=(), without=(), instruments=None, **config
):
    """A string of 2 Ah cells, nearly full."""
    rig = StringRig("lfp", cells, 2, balance_a=0.4, soc=0.97, shares=shares, without=without)
    served = await _served(rig, instruments, config)
    wired = lab.wire(name, rig, served and [*served, "current"])
    config |= {"settings": SCREENING | dict(settings), "entities": wired}
    return await lab.add(name, rig, UNUSED, "screening", config, cells=cells, rated_capacity=2)


def _hurry_recharge(rig, cells):
    """Skip the long first part of each recharge, in which nothing happens but the count."""
    if rig.controls["supply"] and rig.current > 0 and (skipped := 0.95 - cells[0].soc) > 0:
        rig.on_skip(skipped * cells[0].capacity_ah)
        for cell in cells:
            cell.soc = max(cell.soc, 0.95)


def hurry_discharge(rig):
    """Skip the flat middle of a calibration's discharge, where nothing happens."""
    for cell in rig.pack.cells:
        if rig.current < -1 and 0.15 < cell.soc < 0.95:
            cell.soc = 0.15


async def fit_dummies(station):
    """Do as the test asks, and return the slots."""
    slots = station.entity("test_next_step").attributes["slots"]
    for slot in slots:
        station.rig.fit_dummy(slot)
    await station.lab.tick()
    await station.call("continue_test")
    return slots
