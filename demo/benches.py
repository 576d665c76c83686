"""A pilot rig, a pair of packs and a screening string, each with a finished run."""

from collections.abc import Mapping
import time
from typing import Any

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Method
from custom_components.battery_pack_health.procedures.catalogue import PROCEDURES
from custom_components.battery_pack_health.procedures.codes import Kind
from custom_components.battery_pack_health.runs.job import Job
from custom_components.battery_pack_health.runs.records import record_of
from custom_components.battery_pack_health.settings import pack_spec
from simulator.cell import Cell
from simulator.home import DAY_SECONDS
from simulator.rigs.drive import drive
from simulator.rigs.rig import Rig

from .config_dir import DOMAIN, ROOT, ConfigDir
from .past import store_past
from .simulated_bench import rigs

DAYS_AGO = 45  # past a calibration's frequency limit, so that each test can be started again
PILOT_AH = 100
PILOT_AH_THEN = 96  # the pilot has worn since its last test
PILOT_C = 3  # fast, so that a visitor sees the result within minutes
PILOT_END_VOLTS = 1.6

_TITLES = {
    "standby": "Pilot rig",
    "pack_a": "Pack A bench",
    "pack_b": "Pack B bench",
    "screening": "Screening rig",
    "camper": "Camper BMS",
}
_PACK_ROLES = {"battery_voltage", "battery_current"}


def add_benches(config: ConfigDir) -> None:
    """Add the rigs, and a pack for each but the camper's."""
    config.link(ROOT / "demo" / rigs.DOMAIN)
    config.lend(ROOT / "simulator")
    for name, title in _TITLES.items():
        config.add_entry(rigs.DOMAIN, title, {"rig": name})

    datasheet_ah = Cell("agm", PILOT_AH).deliverable_ah(PILOT_C * PILOT_AH, PILOT_END_VOLTS)
    pilot = {"pilot_ah": PILOT_AH, "string_current_a": PILOT_C * 1000, "recharge_c": 1}
    _add(
        config,
        "Standby string",
        _pack("standby", "agm", rigs.STANDBY_CELLS, 1000, "battery_voltage", "battery_current"),
        (Kind.PILOT, "standby", rigs.standby_rig(PILOT_AH_THEN)),
        {"settings": pilot | {"datasheet_ah": round(datasheet_ah, 1)}},
    )
    for name in rigs.PAIR_HEALTH:
        _add(
            config,
            name.replace("_", " ").title(),
            _pack(name, "lfp", 16, 100, "voltage", "current", "cell_min", "cell_max"),
            (Kind.CALIBRATION, name, rigs.pair_rig(name)),
            {"settings": {}, "group": "pair"},
        )
    # Fast, so that a visitor is asked for a dummy after about twenty minutes.
    plan = [{"charge_a": 10, "discharge_a": 30}]
    _add(
        config,
        "Cells to screen",
        _pack("screening", "lfp", rigs.STRING_CELLS, 10, "battery_voltage", "current"),
        (Kind.SCREENING, "screening", rigs.screening_rig()),
        {
            "settings": {
                "plan": plan,
                "balancing": "bleed",
                "balance_a": rigs.BLEED_A,
                "cutoff_c": 0.1,
                "rest_minutes": 0.5,
            }
        },
    )


def _pack(rig: str, chemistry: str, cells: int, rated_ah: float, *roles: str) -> dict[str, Any]:
    source = {role.removeprefix("battery_"): rigs.entity_id_of(rig, role) for role in roles}
    temperatures = [rigs.entity_id_of(rig, "temperature")]
    return {
        "source": {"type": "entities", "temperatures": temperatures, **source},
        "chemistry": chemistry,
        "cells": cells,
        "rated_capacity": rated_ah,
        "rated_unit": "Ah",
    }


def _add(
    config: ConfigDir,
    title: str,
    data: Mapping[str, Any],
    bench: tuple[Kind, str, Rig],
    test: Mapping[str, Any],
) -> None:
    """Add a pack with its test, and run that once on a copy of its rig."""
    kind, name, rig = bench
    roles = set(rig.roles) - _PACK_ROLES
    wired = roles - data["source"].keys() if kind is Kind.CALIBRATION else roles
    test = {**test, "entities": {role: rigs.entity_id_of(name, role) for role in wired}}
    entry_id = config.add_entry(DOMAIN, title, data, [(kind, kind.capitalize(), test)])

    spec = pack_spec(data, {})
    facts = {"chemistry": spec.chemistry, "cells": spec.cells, "rated_ah": spec.rated_ah}
    procedure = PROCEDURES[kind]
    settings = procedure.settings_type.from_dict(test["settings"] | facts)
    run = procedure(settings, roles, time.time() - DAYS_AGO * DAY_SECONDS)
    drive(run, rig, seconds=2 if kind is Kind.PILOT else 10)
    job = Job.new(kind, test, rated_ah=test["settings"].get("pilot_ah", spec.rated_ah))
    record = record_of(job, run.result)
    if not record["valid"]:
        raise RuntimeError(f"The past run of {title} ended with {record['reason']}")

    monitor = HealthMonitor(spec)
    match record:
        case {"ended": int(ended), "ratio_percent": float(ratio_percent)}:
            monitor.record_pilot_ratio(ended, ratio_percent)
        case {"ended": int(ended), "capacity_ah": float(capacity), "sigma_ah": float(sigma)}:
            monitor.record_capacity(ended, capacity, sigma, Method.CALIBRATION)
    store_past(config, entry_id, monitor, [record])
