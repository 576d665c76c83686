"""A simulated home with solar panels and a battery, and the log that it leaves."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime
from math import cos, exp, pi
from pathlib import Path
from random import Random

from .pack import Pack
from .sensors import Row, Sensors

DAY_SECONDS = 86400
START = datetime(2026, 3, 1, tzinfo=UTC).timestamp()
DAYLIGHT_HOURS = 12
CLOUD_SECONDS = 900  # how long the sky stays as it is, on average
APPLIANCE_SECONDS = 1200  # and the same for what is switched on


@dataclass(kw_only=True)
class Home:
    """Sun, load and a CC-CV charger around a pack. Rates are in C; noon is at 12:00 UTC."""

    pack: Pack = field(default_factory=Pack)
    sensors: Sensors = field(default_factory=Sensors)
    time: float = START  # moves on with the rows
    step_seconds: float = 60.0
    depth_of_discharge: float = 0.93  # of the true capacity; then the grid takes over
    solar_rate: float = 0.32  # at noon under a clear sky
    load_rate: float = 0.07  # on average
    cloudiness: float = 0.3  # from 0 to 1
    charge_cell_v: float | None = None  # the chemistry's usual one if not given
    temperature_c: float = 22.0
    temperature_swing_c: float = 2.0
    seed: int = 0

    def __post_init__(self) -> None:
        self._weather = Random(self.seed)
        self._noise = Random(self.seed + 1)
        self._sunshine = self._appliances = 1.0
        self._on_grid = False

    def step(self) -> Row | None:
        """Move on by one step and return what was logged, if anything."""
        pack = self.pack
        self.time += self.step_seconds
        hour = self.time % DAY_SECONDS / 3600
        warmth = cos((hour - 15) * pi / 12)
        pack.temperature_c = self.temperature_c + self.temperature_swing_c * warmth
        wanted = self._surplus_rate(hour) * pack.rated_ah
        if wanted > 0:
            self._on_grid = False
            limit_v = (self.charge_cell_v or pack.chemistry.charge_v) * len(pack.cells)
            pack.step(wanted, self.step_seconds, limit_v)
        else:
            self._on_grid = self._on_grid or pack.true_soc <= 1 - self.depth_of_discharge
            pack.step(0.0 if self._on_grid else wanted, self.step_seconds)
        soc = 100 * pack.bms_soc
        row = Row(
            self.time, pack.voltage, pack.current, pack.temperature_c, soc, pack.cell_voltages
        )
        return self.sensors.read(row, self._noise)

    def rows(self, days: float) -> Iterator[Row]:
        """Live through some more days."""
        for _ in range(round(days * DAY_SECONDS / self.step_seconds)):
            if row := self.step():
                yield row

    def write_log(self, path: Path, days: float) -> None:
        """Live through some more days and write them as a CSV log."""
        cells = "".join(f",cell_{number + 1}" for number in range(len(self.pack.cells)))
        with path.open("w", encoding="utf-8") as log:
            log.write(f"timestamp,voltage,current,temperature,soc{cells}\n")
            for row in self.rows(days):
                stamp = datetime.fromtimestamp(row.time, UTC).isoformat().replace("+00:00", "Z")
                values = (row.voltage, row.current, row.temperature, row.soc, *row.cell_voltages)
                log.write(f"{stamp},{','.join(map(str, values))}\n")

    def _surplus_rate(self, hour: float) -> float:
        random = self._weather
        if random.random() < self.step_seconds / CLOUD_SECONDS:
            cloudy = random.random() < self.cloudiness
            self._sunshine = random.uniform(0.15, 0.7) if cloudy else 1.0
        if random.random() < self.step_seconds / APPLIANCE_SECONDS:
            self._appliances = 0.4 + random.expovariate(1 / 0.6)
        from_noon = abs(hour - 12) / DAYLIGHT_HOURS
        solar = self.solar_rate * self._sunshine * cos(from_noon * pi) if from_noon < 0.5 else 0.0
        evening = exp(-(((hour - 19.5) / 2) ** 2))
        return solar - self.load_rate * self._appliances * (0.82 + 1.2 * evening)
