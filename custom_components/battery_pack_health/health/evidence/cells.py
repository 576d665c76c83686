"""Each cell's voltage at the end of each bin, for comparing the cells with each other."""

from dataclasses import dataclass, field
from struct import pack, unpack_from
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..units import DAY

KEPT_DAYS = 30
MAX_BYTES = 150_000  # all those days of 32 cells, or six of them of 200
VOLTS_PER_UNIT = 1e-4


@dataclass(slots=True)
class CellLog:
    """Rows of time, current and cell voltages, packed as they are stored. 0 is a missing cell."""

    cells: int = 0
    packed: bytearray = field(default_factory=bytearray)

    def append(self, time: float, current_a: float, volts: tuple[float | None, ...]) -> None:
        """Add a row. Another number of cells is another pack, and starts the log again."""
        if len(volts) != self.cells:
            self.cells, self.packed = len(volts), bytearray()
        units = [min(round(v / VOLTS_PER_UNIT), 0xFFFF) if v else 0 for v in volts]
        row = pack(f"<df{self.cells}H", time, current_a, *units)
        self.packed += row
        if (
            len(self.packed) > MAX_BYTES
            or time - unpack_from("<d", self.packed)[0] > 2 * KEPT_DAYS * DAY
        ):
            self._keep(self.read())

    def read(self) -> NDArray[Any]:
        """Return a copy of the rows, with the fields `time`, `current_a` and `units`."""
        row = np.dtype([("time", "<f8"), ("current_a", "<f4"), ("units", "<u2", (self.cells,))])
        return np.frombuffer(self.packed[:], row)

    def flip_sign(self, since: float) -> None:
        """Put right what has been read with the wrong sign since a time."""
        rows = self.read()
        rows["current_a"][rows["time"] > since] *= -1
        self.packed = bytearray(rows.tobytes())

    def take_in(self, other: CellLog) -> None:
        """Add another log's rows, if they are of the same cells."""
        if not self.packed:
            self.cells = other.cells
        if other.packed and other.cells == self.cells:
            rows = np.concatenate([self.read(), other.read()])
            self._keep(rows[np.unique(rows["time"], return_index=True)[1]])

    def _keep(self, rows: NDArray[Any]) -> None:
        """Keep the last weeks' rows. If they do not fit, keep whole days that span those weeks."""
        ages = rows["time"][-1] // DAY - rows["time"] // DAY
        room, kept = int(0.9 * MAX_BYTES) // rows.itemsize, (ages >= 0) & (ages <= KEPT_DAYS)
        while kept.sum() > room and len(days := np.unique(ages[kept])) > 3:
            # Not today or yesterday, and the older a day is, the further it may be from the next.
            loss = (days[3:] - days[1:-2]) / (days[2:-1] + 7)
            kept &= ages != days[2 + np.argmin(loss)]
        self.packed = bytearray(rows[kept][-room:].tobytes())
