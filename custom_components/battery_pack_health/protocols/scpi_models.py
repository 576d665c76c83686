"""The commands and ratings of Rigol and Siglent loads and supplies.

From the makers' programming guides, as the drivers in libsigrok, PyMeasure and dcps use them.
Not tried on hardware. In a command, {ch} is the channel and {value} the number.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from .instrument import Ratings, Setting


@dataclass(frozen=True, slots=True)
class Mode:
    """A state that the instrument must be in, how to ask about it, and the replies that say so."""

    command: str | None  # None where it is for the user to change
    query: str
    replies: tuple[str, ...]
    mask: int | None = None  # the bits that matter, where the reply is a status word


@dataclass(frozen=True, slots=True, kw_only=True)
class Dialect:
    """One family's commands."""

    setpoints: Mapping[Setting, tuple[str, str]]  # command, query
    switch: str
    is_on: str
    first_output_bit: int | None = None  # where `is_on` returns a status word
    measure_voltage: str = ":MEAS:VOLT?"
    measure_current: str = ":MEAS:CURR?"
    measurements_trail: bool = False
    modes: tuple[Mode, ...] = ()
    range_commands: Mapping[Setting, str] = field(default_factory=dict)
    # A supply's over-current trip, by its current; a load's start voltage, by its cut-off.
    thresholds: Mapping[Setting, tuple[str, str]] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Model:
    """A dialect, the ratings of each output, and (highest setpoint, range) for each range."""

    dialect: Dialect
    channels: tuple[Ratings, ...]
    ranges: Mapping[Setting, tuple[tuple[float, float], ...]] = field(default_factory=dict)


def _flag(header: str, on: bool) -> Mode:
    replies = ("1", "ON") if on else ("0", "OFF")
    return Mode(f"{header} {replies[0]}", f"{header}?", replies)


def _number(header: str) -> tuple[str, str]:
    return f"{header} {{value}}", f"{header}?"


# Loads run in their battery mode: only there does a load stay off when the cell recovers.
# Its stops on charge and time are disarmed, since one left over would end a discharge early.
RIGOL_LOAD = Dialect(
    setpoints={
        Setting.CURRENT: _number(":SOUR:BATT:LEV"),
        Setting.CUT_OFF: _number(":SOUR:BATT:VST"),
    },
    switch=":SOUR:INP:STAT {value}",
    is_on=":SOUR:INP:STAT?",
    measurements_trail=True,
    modes=(
        Mode(":SOUR:FUNC:MODE BATT", ":SOUR:FUNC:MODE?", ("BATT", "BATTERY")),
        _flag(":SOUR:BATT:VEN", True),
        _flag(":SOUR:BATT:CEN", False),
        _flag(":SOUR:BATT:TEN", False),
    ),
    range_commands={Setting.CURRENT: ":SOUR:BATT:RANG {value}"},
    thresholds={Setting.CUT_OFF: _number(":SOUR:BATT:VON")},
)
SIGLENT_LOAD = Dialect(
    setpoints={Setting.CURRENT: _number(":BATT:LEV"), Setting.CUT_OFF: _number(":BATT:VOLT")},
    switch=":INP {value}",
    is_on=":INP?",
    modes=(
        Mode(":BATT:FUNC", ":BATT:FUNC?", ("1", "ON")),
        Mode(":BATT:MODE CURRENT", ":BATT:MODE?", ("CURRENT",)),
        _flag(":BATT:VOLT:STAT", True),
        _flag(":BATT:CAP:STAT", False),
        _flag(":BATT:TIM:STAT", False),
    ),
    range_commands={Setting.CURRENT: ":BATT:IRANG {value}", Setting.CUT_OFF: ":BATT:VRANG {value}"},
    thresholds={Setting.CUT_OFF: _number(":VOLT:LEV:ON")},
)
RIGOL_SUPPLY = Dialect(
    setpoints={
        Setting.CURRENT: _number(":SOUR{ch}:CURR"),
        Setting.VOLTAGE: _number(":SOUR{ch}:VOLT"),
        Setting.CUT_OFF: (":OUTP:OVP:VAL CH{ch},{value}", ":OUTP:OVP:VAL? CH{ch}"),
    },
    switch=":OUTP CH{ch},{value}",
    is_on=":OUTP? CH{ch}",
    measure_voltage=":MEAS:VOLT? CH{ch}",
    measure_current=":MEAS:CURR? CH{ch}",
    modes=(Mode(":OUTP:OVP CH{ch},ON", ":OUTP:OVP? CH{ch}", ("ON", "1")),),
    thresholds={Setting.CURRENT: (":OUTP:OCP:VAL CH{ch},{value}", ":OUTP:OCP:VAL? CH{ch}")},
)
SIGLENT_SUPPLY = Dialect(
    setpoints={Setting.CURRENT: _number("CH{ch}:CURR"), Setting.VOLTAGE: _number("CH{ch}:VOLT")},
    switch="OUTP CH{ch},{value}",
    is_on="SYST:STAT?",
    first_output_bit=4,
    measure_voltage="MEAS:VOLT? CH{ch}",
    measure_current="MEAS:CURR? CH{ch}",
)
# With its outputs in series or in parallel it would give twice what is set. 4 is "independent".
SIGLENT_TWIN_SUPPLY = replace(SIGLENT_SUPPLY, modes=(Mode(None, "SYST:STAT?", ("4",), mask=0xC),))


def _rigol_load(amps: float, watts: float) -> Model:
    ranges = {Setting.CURRENT: ((amps / 10, amps / 10), (amps, amps))}
    return Model(RIGOL_LOAD, (Ratings(volts=150, amps=amps, watts=watts),), ranges)


def _siglent_load(watts: float) -> Model:
    # No full battery is at twice its cut-off, so a cut-off up to 18 V fits the finer 36 V range.
    ranges = {Setting.CURRENT: ((5, 5), (30, 30)), Setting.CUT_OFF: ((18, 36), (150, 150))}
    return Model(SIGLENT_LOAD, (Ratings(volts=150, amps=30, watts=watts),), ranges)


# By the start of the model's name, which covers the A and -E variants. Steps are the coarser one's.
MODELS = {
    "DL3021": _rigol_load(40, 200),
    "DL3031": _rigol_load(60, 350),
    "SDL1020X": _siglent_load(200),
    "SDL1030X": _siglent_load(300),
    "DP832": Model(RIGOL_SUPPLY, (*[Ratings(volts=30, amps=3)] * 2, Ratings(volts=5, amps=3))),
    "DP831": Model(RIGOL_SUPPLY, (Ratings(volts=8, amps=5), Ratings(volts=30, amps=2))),
    "SPD3303X": Model(SIGLENT_TWIN_SUPPLY, (Ratings(volts=32, amps=3.2, amps_step=0.01),) * 2),
    "SPD1168X": Model(SIGLENT_SUPPLY, (Ratings(volts=16, amps=8),)),
    "SPD1305X": Model(SIGLENT_SUPPLY, (Ratings(volts=30, amps=5),)),
}
