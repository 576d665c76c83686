"""From rows of values to samples: blanks, signs, and current from power."""

from collections.abc import Iterable, Iterator
from math import inf, isfinite

from ..health.sample import Sample
from .columns import Column
from .wide import Values

SLOW_ROLES = frozenset({"temperatures", "soc", "switch"})
SLOW_HOLD_SECONDS = 1800  # loggers write these less often, and they move little in this time
PLAIN_ROLES = frozenset(
    {"voltage", "current", "temperatures", "soc", "cells", "cell_min", "cell_max"}
)


class Assembler:
    """Builds one file's samples."""

    def __init__(
        self, columns: list[Column], *, hold_seconds: float | None, inverted: bool, closed: bool
    ) -> None:
        """With `hold_seconds`, a blank means "unchanged" for that long."""
        self._roles = [column.role for column in columns]
        self._places = {role: self._roles.index(role) for role in self._roles}
        self._sign = -1.0 if inverted else 1.0
        self._closed = closed
        self._holds = [
            max(hold_seconds or -inf, SLOW_HOLD_SECONDS if role in SLOW_ROLES else -inf)
            for role in self._roles
        ]
        self._seen = [-inf] * len(columns)

    def samples(self, rows: Iterable[tuple[float, Values]]) -> Iterator[Sample]:
        """Yield a sample for each row that has more than a temperature or the like."""
        # Each row gets a None at its end, which is where an absent role points.
        voltage, current, soc, cell_min, cell_max = (
            self._places.get(role, -1)
            for role in ("voltage", "current", "soc", "cell_min", "cell_max")
        )
        temperatures, cells = self._span("temperatures"), self._span("cells")
        plain = (
            PLAIN_ROLES.issuperset(self._roles)
            and voltage >= 0
            and self._sign > 0
            and not self._closed
        )
        before: Values = [None] * len(self._roles)
        whole_at, has_blanks = -inf, False
        for time, values in rows:
            try:
                is_whole = not (has_blanks and None in values) and isfinite(sum(values))  # type: ignore[arg-type]
            except TypeError:  # a blank: from now on, check each row for them first
                is_whole, has_blanks = False, True
            if is_whole:
                whole_at = time
            elif not self._fill(time, values, before, whole_at):
                before = values
                continue
            before = values
            values.append(None)
            sample = Sample(
                time,
                values[voltage],
                values[current],
                tuple(values[temperatures]),
                values[soc],
                tuple(values[cells]),
                values[cell_min],
                values[cell_max],
            )
            if not plain:
                self._derive(sample, values)
            yield sample

    def _span(self, role: str) -> slice:
        first = self._places.get(role, 0)
        return slice(first, first + self._roles.count(role))

    def _fill(self, time: float, values: Values, before: Values, whole_at: float) -> bool:
        """Carry readings into the blanks, and tell whether the row makes a sample."""
        slow = quick = False
        for at, value in enumerate(values):
            if value is None:
                if (
                    before[at] is not None
                    and time - max(whole_at, self._seen[at]) <= self._holds[at]
                ):
                    values[at] = before[at]
                continue
            self._seen[at] = time
            if not isfinite(value):
                values[at] = None
            if self._holds[at] == SLOW_HOLD_SECONDS:
                slow = True
            else:
                quick = True
        return quick or not slow

    def _derive(self, sample: Sample, values: Values) -> None:
        def value(role: str) -> float | None:
            return values[self._places.get(role, -1)]

        def flow(kind: str) -> float | None:
            inward, outward = value(f"charge_{kind}"), value(f"discharge_{kind}")
            if inward is not None and outward is not None:
                return abs(inward) - abs(outward)
            if (amount := value(kind)) is None:
                return None
            if "direction" not in self._places:
                return amount * self._sign
            return None if (way := value("direction")) is None else abs(amount) * way

        if "voltage" not in self._places and sample.cell_voltages and all(sample.cell_voltages):
            sample.voltage = sum(filter(None, sample.cell_voltages))
        current, power = flow("current"), flow("power")
        if self._closed:
            if power is None and current is not None and sample.voltage:
                power = current * sample.voltage
            if power is None and "discharge_power" not in self._places:
                power = (inward := value("charge_power")) and abs(inward)
            sample.current, sample.power = None, power
            sample.charged_kwh = value("charged_energy")
            sample.discharged_kwh = value("discharged_energy")
        elif current is None and power is not None and sample.voltage:
            sample.current = power / sample.voltage
        else:
            sample.current = current
        if (switch := value("switch")) is not None:
            sample.switched_on = bool(switch)
