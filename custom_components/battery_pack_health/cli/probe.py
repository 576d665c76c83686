"""`battery-pack-health probe`: read a device once, to check the wiring."""

import argparse
import asyncio
from dataclasses import asdict
import json
import sys
from typing import Any

from ..protocols.modbus import BUILT_IN_PROFILES, read_once
from ..protocols.reading import LinkError, Reading
from ..protocols.serial import FAMILIES
from ..protocols.serial.detect import AUTO, Hints, NoVoltageError, detect
from ..protocols.serial.line import Lines

UNITS = {
    "voltage": "V",
    "current": "A (positive when charging)",
    "soc": "%",
    "cell_voltages": "V",
    "cell_min": "V",
    "cell_max": "V",
    "temperatures": "°C",
    "health_percent": "%",
}
LABELS = {"soc": "state of charge", "health_percent": "health, says the BMS"}
ADVICE = {
    "no_answer": "Check the wiring, the address and the baud rate, and that the BMS is awake.",
    "bad_checksum": "Check the protocol, the baud rate, the ground wire and the termination.",
    "port_busy": "Stop the other program, or disable the pack in Home Assistant.",
}


def add_parser(subparsers: argparse._SubParsersAction[Any]) -> None:
    """Add the command."""
    protocols = [AUTO, *sorted([*FAMILIES, *BUILT_IN_PROFILES])]
    parser = subparsers.add_parser(
        "probe",
        help="read a device once, to check the wiring",
        description="Read a BMS, monitor or inverter once. Only read requests are sent.",
    )
    parser.add_argument(
        "--protocol",
        choices=protocols,
        default=AUTO,
        metavar="NAME",
        help=f"{', '.join(protocols)}; the default, {AUTO}, tries all that are not Modbus",
    )
    parser.add_argument(
        "--port",
        required=True,
        help="/dev/ttyUSB0, socket://HOST:PORT or any serialx URL; tcp://HOST for Modbus TCP",
    )
    parser.add_argument("--address", type=int, help="pack address or Modbus unit, if not the usual")
    parser.add_argument("--baud", type=_baud_rate, help="baud rate, if not a usual one")
    parser.add_argument(
        "--capacity-unit",
        type=int,
        choices=(1, 10),
        help="mAh per step of a Pylontech reply's capacities, if they look ten times off",
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Read, print, and return the exit status."""
    try:
        link, reading = asyncio.run(_read(args))
    except LinkError as error:
        print(f"probe: {error}. {ADVICE.get(error.reason, '')}".rstrip(), file=sys.stderr)
        return 1
    report = {**link, **asdict(reading), "board_probes": sorted(reading.board_probes)}
    del report["details"]
    report |= reading.details
    print(json.dumps(report) if args.json else _summary(report))
    if reading.voltage is None:
        print(f"probe: {NoVoltageError()}.", file=sys.stderr)
        return 1
    return 0


async def _read(args: argparse.Namespace) -> tuple[dict[str, Any], Reading]:
    if args.protocol in BUILT_IN_PROFILES:
        reading = await read_once(
            args.protocol, args.port, address=args.address, baudrate=args.baud
        )
        return {"protocol": args.protocol}, reading
    hints = Hints(
        protocol=None if args.protocol == AUTO else args.protocol,
        baud_rate=args.baud,
        address=args.address,
        capacity_unit_mah=args.capacity_unit,
    )
    async with Lines().use(args.port) as line:
        device, reading = await detect(line, hints)
    rate = device.baud_rate if line.sets_baud_rate else None
    return {"protocol": device.protocol, "baud_rate": rate, "address": device.address}, reading


def _baud_rate(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a baud rate")
    return int(text)


def _summary(report: dict[str, Any]) -> str:
    rows = {}
    for key, value in report.items():
        if key == "alarms" and value == ():
            rows[key] = "none"
        elif value not in (None, ()) and key != "board_probes":
            unit = "Ah" if key.endswith("_ah") else UNITS.get(key, "")
            label = LABELS.get(key, key.removesuffix("_ah").replace("_", " "))
            items = value if isinstance(value, tuple) else (value,)
            rows[label] = " ".join([*("-" if item is None else str(item) for item in items), unit])
    width = max(map(len, rows))
    return "\n".join(f"{label:{width}}  {text}".rstrip() for label, text in rows.items())
