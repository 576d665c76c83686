"""The standard fade curve: the capacity to expect, against days and against throughput."""

from collections.abc import Iterable

from ..chemistry import Profile
from ..curve import Curve
from ..spec import PackSpec
from ..units import STANDARD_TEMPERATURE_C, YEAR_DAYS

# (share of the life to 80 %, share of the capacity lost): quick at first, then a straight line.
STANDARD_SHAPE = ((0.1, 0.035), (0.25, 0.07), (0.5, 0.115), (1.0, 0.2))
# Arrhenius's rule of thumb: ageing doubles with each step of this size above 25 °C.
DOUBLING_C = 10.0


def ageing_rate(temperature_c: float) -> float:
    """Return how many times faster than at 25 °C a cell ages. Cold earns no credit."""
    if temperature_c <= STANDARD_TEMPERATURE_C:
        return 1.0
    return float(2 ** ((temperature_c - STANDARD_TEMPERATURE_C) / DOUBLING_C))


class FadeAxis:
    """Capacity against one measure of age, carried on in a straight line past its last point."""

    def __init__(self, new: float, points: Iterable[tuple[float, float]]) -> None:
        self.new = new
        losses = [(0.0, 0.0), *sorted((age, new - capacity) for age, capacity in points)]
        (age_a, loss_a), (age_b, loss_b) = losses[-2:]
        if loss_b <= loss_a or age_b <= age_a:
            age_a = loss_a = 0.0
        if 0 < loss_b < new:
            losses.append((age_b + (new - loss_b) * (age_b - age_a) / (loss_b - loss_a), new))
        self._loss = Curve(losses)

    def capacity(self, age: float) -> float:
        """Return the capacity at an age."""
        return self.new - self._loss.y_at(age)

    def age(self, capacity: float) -> float:
        """Return the age at which the curve has a capacity."""
        return self._loss.x_at(self.new - capacity)

    def drop(self, capacity: float, ageing: float) -> float:
        """Return what a pack that has this capacity loses with this much more age."""
        age = self.age(capacity)
        return self._loss.y_at(age + ageing) - self._loss.y_at(age)


class StandardFade:
    """Both axes, from the user's table where it has them and else from the chemistry."""

    def __init__(self, spec: PackSpec, profile: Profile, rated: float) -> None:
        table = spec.fade_table
        new = next((p.capacity_ah for p in table if not p.days and not p.throughput_ah), rated)

        def axis(points: list[tuple[float, float]], life: float) -> FadeAxis:
            standard = [(share * life, new * (1 - lost)) for share, lost in STANDARD_SHAPE]
            return FadeAxis(new, [point for point in points if point[0] > 0] or standard)

        self.days = axis([(p.days, p.capacity_ah) for p in table], profile.years_to_80 * YEAR_DAYS)
        self.throughput = axis(
            [(p.throughput_ah, p.capacity_ah) for p in table], 2 * rated * profile.cycles_to_80
        )

    def drop(self, capacity: float, days: float, throughput: float) -> float:
        """Return the loss to expect, by whichever of time and use wears more."""
        return max(self.days.drop(capacity, days), self.throughput.drop(capacity, throughput))
