"""The arguments of `replay`, and the pack and reader options that they describe."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime
from math import inf
from pathlib import Path
from typing import Any

from ..health.chemistry import nominal_cell_voltage
from ..health.gain import GAIN_RANGE
from ..health.spec import Chemistry, PackSpec, WarrantyTerms
from ..logs import LogError, LogOptions, Note
from ..logs.limits import MAX_CELLS, MAX_TABLE_CHARACTERS
from ..logs.options import DATE_ORDERS, DECIMALS, ROLES, SIGNS
from ..logs.percent_table import parse_percent_table
from ..logs.tables import parse_cell_curve, parse_fade_table
from ..logs.text import TextFile

RATING_RANGE = (1e-6, 1e7)  # from a coin-sized capacitor to a grid battery
VOLTAGE_RANGE = (0.01, 1e4)
_FLAGS = {"columns": "--column", "units": "--unit"}


def add_arguments(parser: ArgumentParser, logs_help: str, *, closed: bool = True) -> None:
    """Describe the command line, with or without the flags of `closed` systems."""
    parser.add_argument("log", type=Path, nargs="+", metavar="LOG", help=logs_help)
    parser.add_argument("--json", action="store_true", help="print JSON instead of a summary")

    add = parser.add_argument_group("the pack").add_argument
    add("--chemistry", choices=[kind.value for kind in Chemistry], type=str.lower)
    add("--cells", type=_number(int, 1, MAX_CELLS), metavar="N", help="cells in series")
    add("--rated-ah", type=_number(float, *RATING_RANGE), metavar="AH", help="the rated capacity")
    if closed:
        _add_closed(add)
    else:
        parser.set_defaults(closed_kwh=None, charge_efficiency=None, meter_behind_inverter=False)
    for end in ("full", "empty"):
        add(
            f"--{end}-voltage",
            type=_number(float, *VOLTAGE_RANGE),
            metavar="V",
            help=f"the pack's voltage when {end} (default: the chemistry's)",
        )
    add(
        "--current-gain",
        type=_number(float, *GAIN_RANGE),
        metavar="GAIN",
        help="what its sensor shows for each true ampere: 0.9 if it reads 10 %% low",
    )
    add("--installed", type=_moment, metavar="DATE", help="when the pack went into use")
    add(
        "--cell-curve",
        type=_table(parse_cell_curve),
        default=(),
        metavar="FILE",
        help="rows of SoC in %% and volts per cell, for the custom chemistry",
    )
    add(
        "--fade-table",
        type=_table(str),
        metavar="FILE",
        help="rows of years or cycles and per cent; or of days, throughput and capacity in Ah",
    )

    add = parser.add_argument_group("its warranty", "It ends at the first limit.").add_argument
    add("--warranty-years", type=_number(float, 0.1, 100), metavar="N", help="from --installed")
    add("--warranty-mwh", type=_number(float, 1e-6, 1e7), metavar="MWH", help="of energy out")
    add("--warranty-cycles", type=_number(float, 1, 1e7), metavar="N", help="of the full rating")
    add(
        "--warranty-percent",
        type=_number(float, 1, 100),
        metavar="PERCENT",
        help="the share of the rating that it promises",
    )
    add(
        "--warranty-steps",
        type=_table(parse_percent_table),
        metavar="FILE",
        help="rows of years or cycles and per cent, where it promises more at first",
    )
    for unit, what in (("kwh", "the energy that it had given"), ("cycles", "its full cycles")):
        add(
            f"--lifetime-{unit}",
            type=_number(float, 0, 1e10),
            metavar="N",
            help=f"{what} before the log began",
        )

    add = parser.add_argument_group("the file", "Needed only when a message asks.").add_argument
    add(
        "--column",
        type=_assignment,
        action="append",
        default=[],
        metavar="ROLE=NAME",
        help=f"a column's name, pattern or number; the roles are {', '.join(ROLES)}",
    )
    add(
        "--unit",
        type=_assignment,
        action="append",
        default=[],
        metavar="ROLE=UNIT",
        help="such as current=mA, voltage=0.1V, temperatures=F or time=min",
    )
    add("--positive", choices=SIGNS, help="what a positive current means (default: from the data)")
    add("--time-zone", metavar="ZONE", help="of times with no offset, such as Europe/Berlin")
    add("--date-order", choices=DATE_ORDERS, help="of day, month and year")
    add("--start", type=_moment, metavar="TIME", help="when an elapsed time was zero")
    add("--decimal", choices=list(DECIMALS), help="the decimal mark")
    add("--encoding", metavar="NAME", help="of a file in a legacy code page, such as cp1251")
    add("--skip-bad-rows", action="store_true", help="leave out rows that cannot be read")
    add("--sort", action="store_true", help="put the rows in order of time first")


def _add_closed(add: Callable[..., object]) -> None:
    add(
        "--closed-kwh",
        type=_number(float, *RATING_RANGE),
        metavar="KWH",
        help="instead of those two: the rating of a battery that logs only power and SoC",
    )
    add(
        "--charge-efficiency",
        type=_number(float, 50, 100),
        metavar="PERCENT",
        help="with --closed-kwh, where only charging is metered: the share stored (default: 90)",
    )
    add(
        "--meter-behind-inverter",
        action="store_true",
        help="with --closed-kwh: the meter is on the AC side, and the rating is the cells'",
    )


def pack_spec(args: Namespace, known: PackSpec | None = None) -> PackSpec:
    """Return the pack, or a known one as the arguments change it. Raises ValueError."""
    if args.closed_kwh and args.rated_ah:
        raise ValueError("give either --rated-ah or --closed-kwh")
    if known is None:
        if not args.chemistry:
            raise ValueError("--chemistry is required")
        if not args.closed_kwh and not (args.cells and args.rated_ah):
            raise ValueError("--cells and --rated-ah are required")
        known = PackSpec(chemistry=Chemistry(args.chemistry), cells=1, rated_ah=1.0)
    elif args.rated_ah if known.closed_rated_kwh else args.closed_kwh:
        flag = "--closed-kwh" if known.closed_rated_kwh else "--rated-ah"
        raise ValueError(f"this battery's rating is given with {flag}")
    installed = args.installed and args.installed.replace(tzinfo=args.installed.tzinfo or UTC)
    spec = _changed(
        known,
        chemistry=args.chemistry and Chemistry(args.chemistry),
        cells=args.cells,
        rated_ah=args.rated_ah,
        closed_rated_kwh=args.closed_kwh,
        full_voltage=args.full_voltage,
        empty_voltage=args.empty_voltage,
        installed=installed and installed.timestamp(),
        current_gain=args.current_gain,
        has_switch=bool(dict(args.column).get("switch")),
        cell_curve=args.cell_curve,
        charge_efficiency_percent=args.charge_efficiency,
        meter_behind_inverter=args.meter_behind_inverter,
        warranty=_changed(
            known.warranty,
            years=args.warranty_years,
            discharged_mwh=args.warranty_mwh,
            cycles=args.warranty_cycles,
            promised_percent=args.warranty_percent,
            steps=args.warranty_steps,
        ),
        lifetime_discharged_kwh=args.lifetime_kwh,
        lifetime_cycles=args.lifetime_cycles,
    )
    if args.fade_table:
        try:
            table = parse_fade_table(args.fade_table, spec.closed_rated_kwh or spec.rated_ah)
        except LogError as error:
            raise ValueError(f"--fade-table: {error}") from None
        spec = replace(spec, fade_table=table)
    if spec.closed_rated_kwh and args.current_gain:
        raise ValueError("--current-gain is for a battery that logs its current")
    custom = spec.chemistry is Chemistry.CUSTOM
    if (custom and not spec.cell_curve) or (args.cell_curve and not custom):
        raise ValueError("--chemistry custom and --cell-curve go together")
    if (spec.full_voltage or inf) <= (spec.empty_voltage or 0):
        raise ValueError("--full-voltage must be above --empty-voltage")
    _check_warranty(args, spec)
    pack_v = spec.cells * nominal_cell_voltage(spec.chemistry, spec.cell_curve)
    for flag, volts in (
        ("--full-voltage", args.full_voltage),
        ("--empty-voltage", args.empty_voltage),
    ):
        if volts and not custom and not pack_v / 3 < volts < pack_v * 2:
            raise ValueError(f"{flag} is for the whole pack, which has about {pack_v:g} V")
    return _changed(spec, rated_ah=args.closed_kwh and args.closed_kwh * 1000 / pack_v)


def _check_warranty(args: Namespace, spec: PackSpec) -> None:
    terms = spec.warranty
    if args.warranty_years and spec.installed is None:
        raise ValueError("--warranty-years counts from --installed, so give that too")
    has_limit = terms.years or terms.discharged_mwh or terms.cycles
    if (args.warranty_percent or args.warranty_steps) and not has_limit:
        raise ValueError("a promise needs --warranty-years, --warranty-mwh or --warranty-cycles")


def _changed[T: (PackSpec, WarrantyTerms)](settings: T, **values: Any) -> T:
    """Return the settings with those of the values that were given."""
    return replace(settings, **{name: value for name, value in values.items() if value})


def turns_sign(args: Namespace) -> bool:
    """Say whether evidence is to be read with the other sign, the one option that it takes."""
    if replace(log_options(args), positive=None, time_zone=None) != LogOptions():
        raise ValueError("of the file's options, diagnostics take only --positive and --time-zone")
    return bool(args.positive == "discharging")


def log_options(args: Namespace) -> LogOptions:
    """Return what the user said about the file."""
    return LogOptions(
        columns=dict(args.column),
        units=dict(args.unit),
        positive=args.positive,
        time_zone=args.time_zone,
        date_order=args.date_order,
        start=args.start,
        decimal=args.decimal,
        encoding=args.encoding,
        skip_bad_rows=args.skip_bad_rows,
        sort=args.sort,
    )


def with_remedy(note: Note) -> str:
    """Return a message that ends with the flag that settles it."""
    if not note.option:
        return str(note)
    flag = _FLAGS.get(note.option, f"--{note.option.replace('_', '-')}")
    return f"{note} (settle this with {f'{flag} {note.example}'.strip()})"


def _number(kind: Callable[[str], float], least: float, most: float) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not least <= (value := kind(text)) <= most:
            raise ArgumentTypeError(f"must be from {least:g} to {most:g}")
        return value

    return number


def _moment(text: str) -> datetime:
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        moment = None
    if not moment or not 1970 <= moment.year <= 2100:
        raise ArgumentTypeError("write it like 2026-03-01 or 2026-03-01T08:00")
    return moment


def _assignment(text: str) -> tuple[str, str]:
    role, equals, value = text.partition("=")
    if not equals:
        raise ArgumentTypeError("write the role first, as in voltage=…")
    return role.strip().lower(), value


def _table[T](parse: Callable[[str], T]) -> Callable[[str], T]:
    def table(path: str) -> T:
        text = ""
        try:
            with TextFile(Path(path), None).lines() as lines:
                for line in lines:
                    text += f"{line}\n"
                    if len(text) > MAX_TABLE_CHARACTERS:
                        break
            return parse(text)
        except LogError as error:
            raise ArgumentTypeError(f"{path}: {error}") from error

    return table
