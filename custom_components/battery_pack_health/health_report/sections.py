"""The report's figures and sentences, section by section."""

from collections.abc import Iterator
from math import floor, log10
from typing import Final

from ..advice import advice_text, ageing_advice, ageing_caveats
from ..health.evidence.months import COLDEST_C, COLUMN_C
from ..health.results import Alert, CellHealth, Measurement, Status, WarrantyLimit
from ..health.units import DAY, Z_90
from .charts import Bars, shares
from .claims import knows_earlier_use, warranty_lacks_earlier_use
from .language import Language
from .report import Report

# So that a report of many years still prints on a few sheets. The chart and the CSV have all.
LISTED_ACCEPTED: Final = 8
LISTED_UNUSED: Final = 12
MONTHS_SHOWN: Final = 12

type Facts = list[tuple[str, str]]  # a label and its value


class Sections:
    """What the template lays out. A figure that is not known is left out."""

    def __init__(self, report: Report, say: Language) -> None:
        self._report, self._say = report, say
        self._spec, self._now = report.spec, report.snapshot
        self._places = max(0, 2 - floor(log10(report.rated / 5)))  # 280.0, 13.50, 2.600

    def figure(self, capacity: float) -> str:
        """Write a capacity, to no more places than a measurement could bear."""
        return self._say.number(capacity, self._places)

    def capacity(self, capacity: float) -> str:
        """Write a capacity with its unit."""
        return self._say.amount(capacity, self._report.unit, self._places)

    def health(self, capacity: float) -> str:
        """Write a capacity in per cent of the rating. What is proved is never rounded up."""
        percent = self._report.percent(capacity)
        if capacity == self._now.at_least:
            return self._say.amount(floor(percent), "%", 0)
        return self._say.amount(percent, "%", 1)

    def margin(self, measurement: Measurement) -> str:
        """Write half of a measurement's own 90 % band."""
        return f"±{self.figure(Z_90 * measurement.sigma)}"

    def identity(self) -> Facts:
        """Return which battery this is."""
        report, spec, say = self._report, self._spec, self._say
        watched = report.watched and say(
            "range", low=say.date(report.watched[0]), high=say.date(report.watched[1])
        )
        return self._labelled(
            model=report.identity.model,
            serial_number=report.identity.serial_number,
            chemistry=say.text(f"selector.chemistry.options.{spec.chemistry}"),
            rating=say.amount(float(f"{report.rated:.4g}"), report.unit),
            cells=None if report.closed else say.number(spec.cells),
            installed=spec.installed and say.date(spec.installed),
            watched=watched,
        )

    def capacity_facts(self) -> Facts:
        """Return the figures that go with the capacity."""
        now, say = self._now, self._say
        at_rated_rate = now.capacity_at_rated_hours
        return self._labelled(
            last_measured=now.last_measured and say.date(now.last_measured),
            usable=self._amount(now.usable_kwh, "kWh", 1 if (now.usable_kwh or 0) >= 1 else None),
            at_rated_rate=at_rated_rate and self.capacity(at_rated_rate),
            fade=self._amount(now.fade_percent_per_year, "%", 1),
            resistance=self._amount(now.resistance_ohm and 1000 * now.resistance_ohm, "mΩ", 1),
        )

    def waiting_for(self) -> str:
        """Return why there is no figure, and what would bring one."""
        sentences = [self._say(f"status_{self._now.status}")]
        if self._report.watched and (advice := advice_text(self._now)):
            sentences += self._say.sentences([advice])
        return " ".join(sentences)

    def cautions(self) -> list[str]:
        """Return what a reader must know before relying on the figure."""
        now, say = self._now, self._say
        cautions = [say(f"doubt_{doubt}") for doubt in sorted(now.suspicions)]
        if now.echoes_rating and now.at_least is None:
            cautions.append(say("doubt_echo"))
        if now.estimate and now.status in (Status.SUDDEN_CHANGE, Status.CONFIRMING):
            cautions.append(say(f"doubt_{now.status}"))
        elif now.estimate and now.last_measured and now.status is not Status.UP_TO_DATE:
            days = (self._report.time - now.last_measured) // DAY
            cautions += [say("doubt_stale", days=days)] if days > 1 else []
        return cautions

    def alerts(self) -> list[str]:
        """Return the names of the alerts that are on."""
        raised = (alert for alert in Alert if alert in self._now.alerts)
        return [self._say.text(f"entity.binary_sensor.{alert}.name") for alert in raised]

    def warranty(self) -> Facts:
        """Return the terms, and how much of them is used."""
        terms, warranty, say = self._spec.warranty, self._now.warranty, self._say
        if warranty is None:
            return []
        facts = self._labelled(
            warranty_years=terms.years and say.number(terms.years),
            warranty_energy=self._amount(terms.discharged_mwh, "MWh"),
            warranty_cycles=terms.cycles and say.number(terms.cycles),
            warranty_promise=self._amount(terms.promised_percent, "%"),
            warranty_used=self._amount(warranty.used_percent, "%", 0),
        )
        if warranty.ends and warranty.limit is WarrantyLimit.YEARS:
            key = "ends" if warranty.running else "ended"
            facts.append((say(f"label_warranty_{key}"), say.date(warranty.ends)))
        elif warranty.ends and warranty.running:
            facts.append((say("label_warranty_forecast"), say.date(warranty.ends, "month")))
        return facts

    def warranty_caution(self) -> str | None:
        """Return why more of the warranty may be used than is shown."""
        return self._say("warranty_uncounted") if warranty_lacks_earlier_use(self._report) else None

    def cell_findings(self) -> Iterator[str]:
        """Yield a sentence for each cell that has a finding."""
        say = self._say
        for cell in self._now.cells:
            if cell.finding:
                name = say("cell", number=cell.number) if cell.number else say("one_cell")
                yield say(f"finding_{cell.finding}", cell=name)

    def cells(self) -> list[tuple[CellHealth, tuple[str, str, str]]]:
        """Return each cell with its capacity, what it lacks at the top, and its resistance."""
        rows = []
        for cell in self._now.cells:
            capacity = "" if cell.low_ah is None else f"≥ {self.figure(cell.low_ah)}"
            if cell.capacity_ah is not None and cell.low_ah is not None and cell.high_ah:
                margin = (cell.high_ah - cell.low_ah) / 2
                capacity = f"{self.figure(cell.capacity_ah)} ±{self.figure(margin)}"
            below_top = "" if cell.below_top_ah is None else self.figure(cell.below_top_ah)
            ohms = self._say.number(1000 * cell.resistance_ohm, 2) if cell.resistance_ohm else ""
            rows.append((cell, (capacity, below_top, ohms)))
        return rows if any(any(figures) for _, figures in rows) else []

    def use(self) -> Facts:
        """Return how much it has worked, and under what conditions."""
        now, say, use = self._now, self._say, self._now.use
        kwh, cycles = now.lifetime_discharged_kwh, now.lifetime_cycles
        energy = kwh and say.amount(kwh, "kWh", 0 if kwh >= 10 else 2)
        count = cycles and say.number(cycles, 0 if cycles >= 10 else 1)
        # What was only counted here must not pass for the battery's whole life.
        total = "lifetime" if knows_earlier_use(self._report) else "counted"
        facts = self._labelled(
            **{f"{total}_energy": energy, f"{total}_cycles": count},
            round_trip=self._amount(now.round_trip_percent, "%", 0),
            standby_loss=self._amount(now.standby_loss_w, "W", 0),
            hot_and_full=now.stress_hours and say.amount(now.stress_hours, "h", 0),
        )
        if use is None:
            return facts
        return facts + self._labelled(
            hours=say.amount(use.hours, "h", 0),
            cycles_per_year=use.cycles_per_year and say.number(use.cycles_per_year, 0),
            mean_depth=self._amount(use.mean_depth_percent, "%", 0),
            mean_rate=self._amount(use.mean_c_rate, "C", 2),
            mean_soc=self._amount(use.mean_soc_percent, "%", 0),
            mean_temperature=self._amount(use.mean_temperature_c, "°C", 0),
            cold_charge=None if use.cold_charge is None else self.capacity(use.cold_charge),
        )

    def use_charts(self) -> Iterator[Bars]:
        """Yield the histograms that there is data for."""
        say, tenths = self._say, [str(percent) for percent in range(0, 100, 10)]
        if use := self._now.use:
            by_heat = list(map(sum, zip(*use.hours_by_soc_and_temperature, strict=True)))
            # The coldest column is open-ended, so its left edge has no number.
            degrees = ["", *(say.number(COLDEST_C + COLUMN_C * n) for n in range(1, len(by_heat)))]
            for key, values, labels in (
                ("soc", use.hours_by_soc, tenths),
                ("temperature", by_heat, degrees),
                ("depth", use.cycles_by_depth, tenths),
            ):
                if any(values):
                    yield Bars(say(f"chart_{key}"), shares(values), labels)
        if months := self._now.monthly_round_trip[-MONTHS_SHOWN:]:
            names = [say.month(int(one.month[-2:])) for one in months]
            yield Bars(say("chart_efficiency"), [one.percent for one in months], names, True)

    def ageing_advice(self) -> list[str]:
        """Return what would lengthen its life, or why that is not known."""
        return self._say.sentences(ageing_advice(self._now))

    def ageing_caveats(self) -> list[str]:
        """Return the limits of the ageing model."""
        return self._say.sentences(ageing_caveats(self._now))

    def listed(self) -> list[Measurement]:
        """Return the newest measurements from everyday use, newest first, used or not."""
        references = self._report.references
        everyday = [one for one in self._report.measurements if one not in references]
        accepted = [one for one in everyday if one.accepted][-LISTED_ACCEPTED:]
        unused = [one for one in everyday if not one.accepted][-LISTED_UNUSED:]
        return sorted(accepted + unused, key=lambda one: -one.time)

    def adjustments(self) -> Iterator[str]:
        """Yield each setting of the owner's that moves the figure."""
        spec, now, say = self._spec, self._now, self._say
        if now.current_gain:
            key = "typed_gain" if spec.current_gain else "shunt_gain"
            yield say(f"setting_{key}", gain=now.current_gain)
        for key, volts in (("full", spec.full_voltage), ("empty", spec.empty_voltage)):
            if volts:
                yield say(f"setting_{key}_voltage", volts=volts)
        if spec.cell_curve:
            yield say("setting_curve")
        if spec.gate.fixed_tests:
            yield say("setting_fixed_tests")
        if self._report.closed and now.charged_kwh and not now.discharged_kwh:
            yield say("setting_charge_only", percent=spec.charge_efficiency_percent)
        elif self._report.closed and spec.meter_behind_inverter:
            yield say("setting_behind_inverter")

    def _amount(self, value: float | None, unit: str, places: int | None = None) -> str | None:
        return None if value is None else self._say.amount(value, unit, places)

    def _labelled(self, **values: str | float | None) -> Facts:
        return [(self._say(f"label_{key}"), str(value)) for key, value in values.items() if value]
