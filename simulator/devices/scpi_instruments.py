"""Rigol and Siglent loads and supplies. Like the real ones, they ignore what they cannot do."""

from collections.abc import Callable
from functools import partial

from .terminals import Rig, Terminals

# What a header does with its argument, and what it replies when it ends in a question mark.
type Entry = tuple[Callable[[str], None] | None, Callable[[], object] | None]

NO_TRIP_VOLTS = 1000.0


class ScpiDevice:
    """Takes the short form of each header."""

    maker = model = switch = ""

    def __init__(self, rig: Rig, serial: str = "SIM0001") -> None:
        self.terminals = Terminals(rig, self.switch)
        self.serial = serial
        self.options: dict[str, str] = {}
        self.abuses: list[str] = []  # what would have harmed a real one
        self.headers: dict[str, Entry] = {
            "*IDN": (None, lambda: f"{self.maker},{self.model},{self.serial},1.00"),
            "MEAS:VOLT": (None, lambda: f"{self.terminals.volts:.6f}"),
            "MEAS:CURR": (None, lambda: f"{self.terminals.amps:.6f}"),
        }
        self._add_headers()

    def __call__(self, line: str) -> str | None:
        """Carry out one line, and return the reply if it has one."""
        header, _, argument = line.upper().removeprefix(":").partition(" ")
        write, read = self.headers.get(header.removesuffix("?"), (None, None))
        channel, _, value = argument.rpartition(",")
        if {channel, value} & {"CH2", "CH3"}:  # only the first output is wired
            return None
        try:
            if header.endswith("?"):
                return str(read()) if read else None
            if write:
                write(value)
        except KeyError, ValueError:
            pass
        return None

    def _add_headers(self) -> None:
        raise NotImplementedError

    def _option(self, name: str, initial: str) -> Entry:
        self.options[name] = initial
        return partial(self._choose, name), lambda: self.options[name]

    def _choose(self, name: str, value: str) -> None:
        self.options[name] = value

    def _output(self, off: str, on: str) -> Entry:
        def switch(value: str) -> None:
            self.terminals.on = {"ON": True, "OFF": False}[value]

        return switch, lambda: on if self.terminals.on else off

    def _setpoint(self, name: str, highest: Callable[[], float]) -> Entry:
        def put(value: str) -> None:
            if 0 <= float(value) <= highest():
                self.terminals.put(name, float(value))

        return put, lambda: f"{self.terminals.get(name):.3f}"


class _Load(ScpiDevice):
    """Its cut-off reaches the rig only in the battery mode, with the stop on voltage armed."""

    switch = "load"

    def _choose(self, name: str, value: str) -> None:
        if name.endswith("range") and self.terminals.on:
            self.abuses.append("a change of range under current")
        super()._choose(name, value)
        armed = self.options["mode"] in ("BATT", "1") and self.options["stop_on_voltage"] == "1"
        self.terminals.put("cutoff", float(self.options["cutoff"]) if armed else 0.0)

    def _level(self) -> Entry:
        return self._setpoint("current", lambda: float(self.options["current_range"]))


class RigolLoad(_Load):
    """A DL3021, with its habit of adding a line to a measurement."""

    maker, model = "RIGOL TECHNOLOGIES", "DL3021"

    def _add_headers(self) -> None:
        self.headers |= {
            "MEAS:VOLT": (None, lambda: f"{self.terminals.volts:.6f}\n0"),
            "SOUR:INP:STAT": self._output("0", "1"),
            "SOUR:FUNC:MODE": self._option("mode", "FIX"),
            "SOUR:BATT:RANG": self._option("current_range", "4"),
            "SOUR:BATT:LEV": self._level(),
            "SOUR:BATT:VST": self._option("cutoff", "0"),
            "SOUR:BATT:VON": self._option("start_volts", "0"),
            "SOUR:BATT:VEN": self._option("stop_on_voltage", "0"),
            "SOUR:BATT:CEN": self._option("stop_on_charge", "1"),
            "SOUR:BATT:TEN": self._option("stop_on_time", "1"),
        }


class SiglentLoad(_Load):
    """An SDL1020X-E."""

    maker, model = "Siglent Technologies", "SDL1020X-E"

    def _add_headers(self) -> None:
        self.headers |= {
            "INP": self._output("0", "1"),
            "BATT:FUNC": (lambda _: self._choose("mode", "1"), self._option("mode", "0")[1]),
            "BATT:MODE": self._option("regulation", "POWER"),
            "BATT:IRANG": self._option("current_range", "5"),
            "BATT:VRANG": self._option("voltage_range", "150"),
            "BATT:LEV": self._level(),
            "BATT:VOLT": self._option("cutoff", "0"),
            "VOLT:LEV:ON": self._option("start_volts", "0"),
            "BATT:VOLT:STAT": self._option("stop_on_voltage", "0"),
            "BATT:CAP:STAT": self._option("stop_on_charge", "1"),
            "BATT:TIM:STAT": self._option("stop_on_time", "1"),
        }


class RigolSupply(ScpiDevice):
    """A DP832, whose trip reaches the rig only once it is switched on."""

    maker, model, switch = "RIGOL TECHNOLOGIES", "DP832", "supply"

    def _add_headers(self) -> None:
        self.headers |= {
            "OUTP": self._output("OFF", "ON"),
            "SOUR1:VOLT": self._setpoint("voltage", lambda: 32),
            "SOUR1:CURR": self._setpoint("current", lambda: 3.2),
            "OUTP:OVP:VAL": self._option("trip", "33.000"),
            "OUTP:OCP:VAL": self._option("current_trip", "3.300"),
            "OUTP:OVP": self._option("trip_armed", "OFF"),
        }

    def _choose(self, name: str, value: str) -> None:
        super()._choose(name, value)
        armed = self.options["trip_armed"] == "ON"
        self.terminals.put("trip", float(self.options["trip"]) if armed else NO_TRIP_VOLTS)


class SiglentSupply(ScpiDevice):
    """An SPD3303X, which has no trip."""

    maker, model, switch = "Siglent Technologies", "SPD3303X", "supply"
    tracking = 1  # 1 independent, 2 parallel, 3 series

    def _add_headers(self) -> None:
        self.terminals.put("trip", NO_TRIP_VOLTS)
        self.headers |= {
            "OUTP": (self._output("", "")[0], None),
            "SYST:STAT": (None, lambda: hex(self.tracking << 2 | self.terminals.on << 4)),
            "CH1:VOLT": self._setpoint("voltage", lambda: 32),
            "CH1:CURR": self._setpoint("current", lambda: 3.2),
        }
