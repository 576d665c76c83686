"""A lifetime total that goes on from a device's own counter, or from a figure that was typed."""

from dataclasses import dataclass

# A counter this far below the lifetime total has been reset, or counts only the day.
RESET_SHARE = 0.9
# In cycles: the most that a counter moves between two looks, and the most that a battery lives.
MAX_STEP, MAX_LIFE = 10.0, 30_000.0


@dataclass(slots=True)
class Odometer:
    """Energy discharged, or cycles. It has no value until a counter or the user gives one."""

    value: float | None = None
    typed: float | None = None
    counter: float | None = None  # as last read
    proved: bool = False  # the counter has been seen to count
    # Where the counter stood when this battery took over: an inverter's runs on.
    base: float = 0.0

    def take_typed(self, typed: float | None) -> None:
        """Count on from a figure that the user has just given, or go back to the counter."""
        if typed != self.typed:
            self.value, self.typed, self.counter, self.proved = typed, typed, None, False

    def advance(self, amount: float) -> None:
        """Add what has been counted here."""
        if self.value is not None:
            self.value += amount

    def read(self, counter: float, per_cycle: float) -> None:
        """Take a counter's reading. A first one is believed, and later ones once they count on."""
        if not 0 <= counter <= MAX_LIFE * per_cycle:
            return
        last, self.counter = self.counter, counter
        counts = last is not None and 0 < counter - last <= MAX_STEP * per_cycle
        if self.typed is not None or not (counts or last is None):
            return
        if counter < self.base and counts:  # the new battery brought its own
            self.base = 0.0
        if not self.proved or counter - self.base >= RESET_SHARE * (self.value or 0.0):
            self.value, self.proved = max(0.0, counter - self.base), self.proved or counts

    def for_next_battery(self, used_since: float) -> Odometer:
        """Return the odometer of a battery that took over, and has done this much since."""
        base = max(0.0, (self.counter or 0.0) - used_since)
        return Odometer(counter=self.counter, base=base)
