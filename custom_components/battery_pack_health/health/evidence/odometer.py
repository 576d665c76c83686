"""A lifetime total that goes on from a device's own counter, or from a figure that was typed."""

from dataclasses import dataclass

# A counter this far below the lifetime total has been reset, or counts only the day.
RESET_SHARE = 0.9
# In cycles: the most that a counter moves between two looks, and the most that a battery lives.
MAX_STEP, MAX_LIFE = 10.0, 30_000.0
# A counter that runs this much faster than the flow counts half cycles, or a whole bank.
TOO_FAST = 1.5


@dataclass(slots=True)
class Odometer:
    """Energy discharged, or cycles. It has no total until a counter or the user gives one."""

    value: float | None = None  # as the counter counts
    typed: float | None = None
    sensor: int | None = None  # which one the user chose as the counter
    counter: float | None = None  # as last read
    proved: bool = False  # the counter has been seen to count
    # Where the counter stood when this battery took over: an inverter's runs on.
    base: float = 0.0
    # While both were watched: what the counter gained, what flowed, and where the counter stood.
    gained: float = 0.0
    flowed: float = 0.0
    compared: float | None = None
    pace: float = 1.0  # the one over the other, where that is too fast

    @property
    def total(self) -> float | None:
        """The lifetime total."""
        return self.value and self.value / self.pace

    @property
    def in_use(self) -> bool:
        """Whether a counter or the user has given it anything."""
        return self.value is not None or self.counter is not None

    def take_settings(self, typed: float | None, sensor: int | None) -> None:
        """Count on from a figure that the user has just given, or go by another counter."""
        changed = typed != self.typed or (typed is None and sensor != self.sensor)
        self.typed, self.sensor = typed, sensor
        if changed:
            self.start_again()

    def start_again(self) -> None:
        """Forget what has been read and counted."""
        self.value, self.proved, self.counter, self.compared = self.typed, False, None, None
        self.gained, self.flowed, self.pace = 0.0, 0.0, 1.0

    def advance(self, amount: float) -> None:
        """Add what has been counted here."""
        if self.value is not None:
            self.value += amount * self.pace

    def compare(self, discharged: float | None, per_cycle: float) -> None:
        """Set the counter against what has flowed since the last call, unless that is unknown."""
        before, most = self.compared, MAX_STEP * per_cycle
        self.compared = now = None if discharged is None else self.counter
        if self.typed is None and before and now and 0 <= now - before <= most:
            self.gained += now - before
            self.flowed += discharged or 0.0
            too_fast = self.flowed >= most and self.gained > TOO_FAST * self.flowed
            self.pace = self.gained / self.flowed if too_fast else 1.0

    def read(self, counter: float, per_cycle: float, *, in_battery: bool = False) -> None:
        """Take a counter's reading. Once it has been seen to count, its leaps are not believed.

        Zero is no reading: many a BMS has the field, and never counts.
        """
        last = self.counter
        if counter == last or not 0 < counter <= MAX_LIFE * per_cycle:
            return
        self.counter, counts = counter, 0 < counter - (last or counter) <= MAX_STEP * per_cycle
        if self.typed is not None:
            return
        if counter < self.base if counts else in_battery and not self.proved:
            self.base = 0.0  # the new battery brought its own
        if not self.proved or (counts and counter - self.base >= RESET_SHARE * (self.value or 0.0)):
            self.value, self.proved = max(0.0, counter - self.base), counts

    def for_next_battery(self, used_since: float) -> Odometer:
        """Return the odometer of a battery that took over, and has done this much since."""
        base = max(0.0, (self.counter or 0.0) - used_since * self.pace)
        return Odometer(sensor=self.sensor, counter=self.counter, base=base)
