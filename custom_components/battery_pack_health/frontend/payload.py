"""What a card is sent. scripts/card_types.py writes card/payload.js from these types.

Times are POSIX seconds, and capacities are in the pack's unit. There are keys and figures but no
words: each viewer's card supplies those, in that viewer's language.
"""

from typing import Literal, NotRequired, TypedDict

from ..health.bank import PackState, Reference
from ..health.results import (
    Alert,
    Cause,
    Finding,
    Method,
    Status,
    Suspicion,
    Verdict,
    WarrantyLimit,
)
from ..health.spec import Chemistry
from ..procedures.codes import CellVerdict, Kind
from ..runs.outcome import Outcome
from ..runs.records import RunStatus, ShortfallRecord
from .verdict import Summary

type State = Literal["ready", "loading", "disabled", "failed", "unknown"]
type Band = tuple[float, float, float]  # the figure, low and high
type TimedBand = tuple[int, float, float, float]
type Sentence = tuple[str, dict[str, float]]  # a key among the common texts, and its figures


class Pack(TypedDict):
    """The battery's label."""

    chemistry: Chemistry
    cells: int
    rated: float
    unit: str
    closed: bool
    end_of_life_percent: float


class Health(TypedDict):
    """The figure, the verdict and what to do."""

    status: Status
    verdict: Summary
    doubts: list[Suspicion]
    alerts: list[Alert]
    capacity: Band | None
    at_least: float | None
    before_change: float | None
    advice: Sentence | None
    percent: float | None
    measured: float | None
    by_pilot: bool
    by_bms: bool
    bms_claim_percent: float | None
    echoes_rating: bool
    fade_percent_per_year: float | None
    end_of_life: float | None
    has_readings: bool


class Charge(TypedDict):
    """What is left now. The times to empty and to full are minutes."""

    soc: int
    kwh: float | None
    usable_kwh: float | None
    to_empty: int | None
    to_full: int | None
    reserve: float
    bms_error: float | None


class Point(TypedDict):
    """A measurement, with the half-width of its 90 % band."""

    time: int
    capacity: float
    margin: float
    method: Method
    accepted: bool
    verdict: Verdict


class History(TypedDict):
    """The past. It is large, and changes only with a measurement."""

    measurements: list[Point]
    trend: list[TimedBand]


class Outlook(TypedDict):
    """The lines that the history is compared with."""

    forecast: list[TimedBand]
    standard: list[tuple[int, float]]
    promised: list[tuple[int, float]]


class Cell(TypedDict):
    """One cell. Amounts of charge are Ah, and the drift is Ah a week."""

    number: int | None
    finding: Finding | None
    capacity: float | None
    low: float | None
    high: float | None
    deficit_percent: float | None
    below_top: float | None
    milliohms: float | None
    drift: float | None
    recoverable: float | None


class Cells(TypedDict):
    """What is known of the cells."""

    weakest: int | None
    deficit_percent: float | None
    each: list[Cell]


class Voltages(TypedDict):
    """The cells now. These change far more often than what is known of them."""

    each: list[float | None]
    imbalance_v: float | None


class Storage(TypedDict):
    """The degradation ratio."""

    ratio_percent: float | None
    alert_percent: float
    advice: str | None
    storage_hours: int
    stress_hours: int


class Ageing(TypedDict):
    """What the model says. Without shares, the advice says why there are none."""

    shares: list[tuple[Cause, int]]
    advice: list[Sentence]
    worth_changing: bool
    caveats: list[Sentence]


class Habits(TypedDict):
    """How the pack has lived. Bins of SoC and of depth are tenths."""

    hours: int
    hours_by_soc: list[int]
    hours_by_soc_and_temperature: list[list[int]]
    cycles_by_depth: list[float]
    percent_by_rate: list[tuple[float, int]]  # up to this C-rate; the last bin is open
    mean_soc_percent: float | None
    mean_temperature_c: float | None
    mean_depth_percent: float | None
    mean_c_rate: float | None
    cycles_per_year: float | None
    cold_charge: float | None


class Use(TypedDict):
    """What the pack has done, and what it loses."""

    lifetime_kwh: int
    lifetime_cycles: int
    standby_loss_w: float | None
    round_trip_percent: float | None
    monthly_round_trip: list[tuple[str, int]]
    habits: Habits | None


class Warranty(TypedDict):
    """Where the pack stands against its warranty."""

    running: bool
    used_percent: int | None
    limit: WarrantyLimit | None
    ends: int | None
    promised_percent: float | None
    needs_test: bool


class Slot(TypedDict):
    """A cell in a screening."""

    slot: int
    verdict: CellVerdict
    counted_ah: NotRequired[float | None]
    capacity_ah: NotRequired[float]
    at_least: NotRequired[bool]
    shortfall: NotRequired[ShortfallRecord]


class Chore(TypedDict):
    """Something that a person sets or checks."""

    role: str
    figures: dict[str, float]


class Run(RunStatus):
    """The test under way, with what a person must do, and a screening's cells."""

    chores: list[Chore]
    cells: list[Slot] | None


class Result(Outcome):
    """A past run. Which figures it has depends on its kind, and on whether it was valid."""

    started: int
    ended: int | None
    guided: bool | None


class ScreeningResult(Result):
    """A past screening, with the cells that it judged."""

    slots: list[Slot]


class Wait(TypedDict):
    """The refusal that keeps a test waiting."""

    reason: str
    details: dict[str, str]


class Upcoming(TypedDict):
    """A test that will start by itself."""

    kind: Kind
    time: float | None
    wait: Wait | None


class Tests(TypedDict):
    """The tests that are set up, to come and past."""

    kinds: list[Kind]
    startable: list[Kind]
    guided: bool
    busy: bool
    unsafe: bool
    upcoming: list[Upcoming]
    run_count: int
    last: Result | None
    pilot: Result | None
    screening: ScreeningResult | None


class WorstCell(TypedDict):
    """A cell's number, and its pack's index."""

    pack: int
    number: int


class Bank(TypedDict):
    """A bank as a whole."""

    rated: float
    capacity: Band | None
    shunt: Reference
    worst_pack: int | None
    worst_cell: WorstCell | None


class Member(TypedDict):
    """A pack in a bank. One that is not loaded has no figures of its own."""

    name: str
    state: PackState
    share: float | None
    fair_share: int
    rated: NotRequired[float]
    capacity: NotRequired[Band | None]
    soc: NotRequired[float | None]
    gain: NotRequired[float | None]
    gain_margin: NotRequired[float | None]
    alerts: NotRequired[list[Alert]]
    findings: NotRequired[list[Cell]]


class Parts(TypedDict, total=False):
    """A message to a card: at first every part, and then those that have changed."""

    state: State
    pack: Pack
    health: Health
    charge: Charge | None
    history: History | None
    outlook: Outlook
    cells: Cells
    voltages: Voltages
    storage: Storage
    ageing: Ageing
    use: Use
    warranty: Warranty | None
    run: Run | None
    tests: Tests
    importing: int | None
    bank: Bank
    packs: list[Member]
