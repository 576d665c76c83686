"""The evidence that an isolated battery may rejoin its neighbour, and that it has."""

from dataclasses import dataclass

# No contact closes across more than this per cell.
MATCH_VOLTS = 0.05
# The count may fall short by these shares of what was taken out, and of the rating,
COUNT_SHARE, RATING_SHARE = 0.1, 0.02
# and by what the neighbour lacks of full, read this far below its voltage for the hysteresis,
HYSTERESIS_VOLTS = 0.05
# but never by more than this share of the rating.
MOST_SHORT_SHARE = 0.5
# A load that ran unwatched took at least half of its last current, up to this share of the rating.
MOST_UNSEEN_SHARE = 0.3
# A gap of this much per cell that halves as the contact closes shows that it did.
CLOSING_VOLTS = 0.005


@dataclass(kw_only=True)
class Account:
    """The charge out and in since the contact opened."""

    isolated: bool = False
    taken_ah: float = 0.0
    returned_ah: float = 0.0
    unseen_ah: float = 0.0  # a supply's, which counts only if the supply is found still on
    closing_gap_volts: float | None = None  # until the contact is measured to have closed
    closing_a: float = 0.0  # what the meter showed just before

    def count(self, amps: float, seconds: float) -> None:
        """Add a measured current."""
        self.taken_ah += max(0.0, -amps) * seconds / 3600
        self.returned_ah += max(0.0, amps) * seconds / 3600

    def count_unseen(self, load_a: float, supply_a: float, seconds: float, rated_ah: float) -> None:
        """Add a time without readings, by the currents that were last seen."""
        guess_ah = min(self.taken_ah + load_a / 2 * seconds / 3600, MOST_UNSEEN_SHARE * rated_ah)
        self.taken_ah = max(self.taken_ah, guess_ah)
        self.unseen_ah += supply_a * seconds / 3600

    def settle_unseen(self, *, supply_on: bool) -> None:
        """Take in how the supply was found after such a time."""
        self.returned_ah += self.unseen_ah if supply_on else 0.0
        self.unseen_ah = 0.0

    def spare_ah(self, rated_ah: float, neighbour_percent: float) -> float:
        """Return how much more may be missing. Negative if too much is."""
        lacking = 1 - neighbour_percent / 100
        short_ah = COUNT_SHARE * self.taken_ah + (RATING_SHARE + lacking) * rated_ah
        return self.returned_ah - self.taken_ah + min(short_ah, MOST_SHORT_SHARE * rated_ah)

    def confirm_closing(self, gap_volts: float | None, *, measured: bool) -> None:
        """Take in the gap across a contact that reports closed, and any other sign that it is."""
        before = self.closing_gap_volts or 0.0
        levelled = gap_volts is not None and before >= CLOSING_VOLTS and gap_volts <= before / 2
        if measured or levelled:
            self.closing_gap_volts = None
