"""What a pack's life comes to: its use, its losses, what ages it, and its warranty."""

from dataclasses import replace
from datetime import UTC, datetime
from typing import TypedDict

from . import figures, warranty
from .evidence.months import RATE_EDGES, SOC_ROWS, TEMPERATURE_COLUMNS, Month
from .evidence.totals import Totals
from .fit import ageing, outlook
from .fit.estimator import Estimator
from .fit.standby import standby_loss
from .model.ageing import MODELS
from .model.cell import CellModel
from .results import Ageing, MonthlyEfficiency, NoAgeing, Use, Warranty
from .spec import Chemistry
from .state import MonitorState
from .units import DAY, HOUR, YEAR
from .warranty import Wear

RATE_SECONDS = 30 * DAY  # the least from which to tell how fast a warranty is used up
MOST_CYCLES_A_DAY = 2.0  # a pack with more since its installation came second-hand
# A SoC is stuck if it shows less than this share of the cycles, of which there are that many a day.
STUCK_SHARE = 0.25


class SlowFigures(TypedDict):
    """The snapshot's fields that take a millisecond to work out, and change only over days."""

    use: Use | None
    ageing: Ageing | None
    no_ageing: NoAgeing | None
    standby_loss_w: float | None
    monthly_round_trip: tuple[MonthlyEfficiency, ...]


class LifeFigures:
    """Works them out from the state, the slow ones at most once an hour of readings."""

    def __init__(self, cell: CellModel, state: MonitorState, estimator: Estimator) -> None:
        self._cell, self._spec, self._state, self._estimator = cell, cell.spec, state, estimator
        self._slow: tuple[object, SlowFigures] | None = None
        # What one full cycle of a new pack gives.
        self.rated_kwh = cell.spec.closed_rated_kwh or cell.spec.rated_ah * cell.kwh_per_ah.ys[-1]

    @property
    def own_cycles(self) -> float:
        """The cycles that have been counted here."""
        state = self._state
        counted = state.totals.throughput(state.basis.closed) / 2 / self._estimator.rated
        return counted + state.life.closed_cycles

    @property
    def _known_seconds(self) -> float:
        """For how long the pack has been watched, or is known to have rested."""
        return (self._state.totals.observed_hours + self._state.life.unwatched_hours) * HOUR

    def lifetime(self) -> tuple[float, float]:
        """Return the energy discharged and the cycles. Where only one is known, it gives both."""
        life, own_kwh = self._state.life, self._state.totals.discharged_kwh
        kwh, cycles = life.discharged_kwh.total, life.cycles.total
        earlier_kwh = max(0.0, (kwh or 0.0) - own_kwh)
        earlier_cycles = max(0.0, (cycles or 0.0) - self.own_cycles)
        return (
            own_kwh + (earlier_cycles * self.rated_kwh if kwh is None else earlier_kwh),
            self.own_cycles + (earlier_kwh / self.rated_kwh if cycles is None else earlier_cycles),
        )

    def warranty(self, now: float) -> Warranty | None:
        """Return where the pack stands against its warranty."""
        if not self._spec.warranty.has_limit:
            return None
        standing = warranty.standing(self._spec, now, *self._wear(now))
        if not (standing and standing.ends_soon):
            return standing
        since = (standing.ends or now) - 2 * warranty.REMINDER_SECONDS
        return replace(standing, needs_test=not self._state.tested_since(since))

    def warranty_line(self) -> list[tuple[float, float]]:
        """Return the promised capacity as (time, capacity)."""
        now = self._state.timeline.newest or self._spec.installed or 0.0
        if (standing := self.warranty(now)) is None:
            return []
        began, rated = self._estimator.birth or now, self._estimator.rated
        return warranty.line(self._spec, rated, now, standing, self._wear(now)[1], began)

    def _wear(self, now: float) -> tuple[Wear, Wear]:
        """Return the lifetime totals, at their pace as watched. A part year may be one season."""
        (kwh, cycles), installed = self.lifetime(), self._spec.installed
        seconds, own = self._known_seconds, (self._state.totals.discharged_kwh, self.own_cycles)
        age = 0.0 if installed is None else now - installed
        if seconds < YEAR and own[1] + 1 < cycles <= MOST_CYCLES_A_DAY * age / DAY:
            seconds, own = age, (kwh, cycles)
        paces = [total / seconds if seconds >= RATE_SECONDS else None for total in own]
        return Wear(kwh, paces[0]), Wear(cycles, paces[1])

    def slow(self, *, metered_both_ways: bool) -> SlowFigures:
        """Return the figures that rest on the months."""
        state = self._state
        key = (self._known_seconds // HOUR, state.estimator.estimate)
        if self._slow is None or self._slow[0] != key:
            use = self._use()
            aged = self._ageing(use)
            found = SlowFigures(
                use=use,
                ageing=aged if isinstance(aged, Ageing) else None,
                no_ageing=aged if isinstance(aged, NoAgeing) else None,
                standby_loss_w=self._standby_w() if metered_both_ways else None,
                monthly_round_trip=self._monthly() if metered_both_ways else (),
            )
            self._slow = (key, found)
        return self._slow[1]

    @property
    def _capacity(self) -> float:
        estimate = self._state.estimator.estimate
        return estimate.capacity if estimate else self._estimator.rated

    def _with_open_cycles(self, month: Month) -> Month:
        month = replace(month, cycles=list(month.cycles))
        for depth, count in self._state.life.rainflow.unclosed():
            month.count_cycle(depth, count)
        return month

    def _use(self) -> Use | None:
        total, width = self._with_open_cycles(self._state.life.log.total()), TEMPERATURE_COLUMNS + 1
        if not (hours := sum(total.hours)):
            return None
        rows = [total.hours[at : at + width] for at in range(0, SOC_ROWS * width, width)]
        by_soc = tuple(map(sum, rows))
        with_soc, with_probe = sum(by_soc), hours - sum(total.hours[width - 1 :: width])
        moved, probed = sum(total.moved_by_rate), with_probe > 1e-6
        return Use(
            hours=hours,
            hours_by_soc=by_soc if with_soc else (),
            hours_by_soc_and_temperature=tuple(tuple(row[:-1]) for row in rows)
            if with_soc and probed
            else (),
            cycles_by_depth=tuple(total.cycles) if total.depth_sum else (),
            percent_by_rate=tuple(
                (edge, 100 * part / moved)
                for edge, part in zip(RATE_EDGES, total.moved_by_rate, strict=True)
                if moved
            ),
            mean_soc_percent=sum(total.soc_hours) / with_soc if with_soc else None,
            mean_temperature_c=sum(total.degree_hours) / with_probe if probed else None,
            mean_depth_percent=100 * total.depth_squares / total.depth_sum
            if total.depth_sum
            else None,
            mean_c_rate=total.rate_sum / moved if moved else None,
            cycles_per_year=total.depth_sum * YEAR / HOUR / with_soc
            if with_soc >= ageing.MIN_HOURS
            else None,
            cold_charge=total.cold_charge if probed else None,
        )

    def _ageing(self, use: Use | None) -> Ageing | NoAgeing:
        spec, state, estimator = self._spec, self._state, self._estimator
        if (model := MODELS.get(spec.chemistry)) is None:
            return NoAgeing.NO_MODEL
        if use is None:
            return NoAgeing.TOO_EARLY
        if use.mean_temperature_c is None:
            return NoAgeing.NO_TEMPERATURE
        *earlier, latest = state.life.log.months or [Month()]
        months = [*earlier, self._with_open_cycles(latest)]
        if use.hours >= ageing.MIN_HOURS and (not use.hours_by_soc or self._soc_is_stuck(months)):
            return NoAgeing.NO_SOC
        if (life := ageing.Life.of(months)) is None:
            return NoAgeing.TOO_EARLY
        now, estimate = state.timeline.newest or 0.0, state.estimator.estimate
        # Without a date, it is at least as old as it has been watched, and as its cycles say.
        years = self._known_seconds / YEAR
        if spec.installed is not None:
            years = max(years, (now - spec.installed) / YEAR)
        elif self.own_cycles > 1:
            years *= self.lifetime()[1] / self.own_cycles
        rate = outlook.fade_rate(state.estimator, estimator.rated)
        known = ageing.Known(
            age_years=min(years, ageing.HORIZON_YEARS),
            health=estimate.capacity / estimator.when_new if estimate else None,
            fade_per_year=rate.per_year / estimator.when_new if rate else None,
            c_rate=use.mean_c_rate,
            balances_at_full=spec.chemistry is Chemistry.LFP,
        )
        return ageing.assess(model, life, known)

    def _soc_is_stuck(self, months: list[Month]) -> bool:
        closed = self._state.basis.closed
        cycled = sum(
            min(m.charged_kwh, m.discharged_kwh) if closed else min(m.charged_ah, m.discharged_ah)
            for m in months
            if any(m.soc_hours)
        )
        cycles, days = cycled / self._estimator.rated, sum(sum(m.hours) for m in months) / 24
        shown = sum(m.depth_sum for m in months)
        return cycles > STUCK_SHARE * days and shown < STUCK_SHARE * cycles

    def _standby_w(self) -> float | None:
        closed = self._state.basis.closed
        has_offset = not closed and not self._cell.profile.loses_charge
        balances = self._state.life.balances.balances
        loss = standby_loss(balances, self._capacity, has_offset=has_offset)
        return loss and 1000 * loss * (1 if closed else self._cell.kwh_per_ah.ys[-1])

    def _monthly(self) -> tuple[MonthlyEfficiency, ...]:
        found = []
        for m in self._state.life.log.months:
            flows = Totals(m.charged_ah, m.discharged_ah, m.charged_kwh, m.discharged_kwh)
            flows.soc_gained = m.soc_gained
            profile = self._cell.profile
            if percent := figures.round_trip_percent(flows, self._spec, profile, self._capacity):
                name = f"{datetime.fromtimestamp(m.start, UTC):%Y-%m}"
                found.append(MonthlyEfficiency(name, percent))
        return tuple(found)
