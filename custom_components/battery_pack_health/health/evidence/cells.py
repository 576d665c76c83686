"""Each cell's voltage at the end of each bin, for comparing the cells with each other."""

from dataclasses import dataclass, field
from struct import pack
from typing import Any

import numpy as np
from numpy.typing import NDArray

MAX_BYTES = 150_000  # two months of 16 cells, or a week of 200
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
        if len(self.packed) > MAX_BYTES:
            del self.packed[: len(row) * (MAX_BYTES // len(row) // 10 + 1)]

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
            rows = rows[np.unique(rows["time"], return_index=True)[1]]
            self.packed = bytearray(rows[-(MAX_BYTES // rows.itemsize) :].tobytes())
