"""Noticing that the current has the wrong sign."""

from dataclasses import dataclass

# One vote on the sign is cast each time this share of the rating has flowed.
VOTE_SHARE = 0.03
# Votes needed to suspect the sign, and the most that are remembered either way.
VOTES_NEEDED, VOTES_KEPT = 3.0, 6.0
# Smaller changes may be rounding.
MIN_SOC_CHANGE, MIN_VOLTS_CHANGE = 1.0, 0.002
# The voltage only shows where the charge went if the current is about the same at both ends.
SAME_C_RATE = 0.02


@dataclass(slots=True)
class SignState:
    """Votes on whether charging reads positive."""

    votes: float = 0.0
    inverted: bool = False
    # Where the present block began.
    net: float | None = None
    current: float = 0.0
    volts: float = 0.0
    soc: float | None = None
    right_until: float | None = None  # when the sign was last beyond doubt

    def vote(self, agreement: float) -> None:
        """Count evidence for the sign (positive) or against it."""
        self.votes = max(-VOTES_KEPT, min(VOTES_KEPT, self.votes + agreement))
        self.inverted = self.votes < 0 if self.inverted else self.votes <= -VOTES_NEEDED

    def follow(
        self, time: float, share: float, c_rate: float, volts: float, soc: float | None
    ) -> None:
        """Compare the net count, as a share of the rating, with the SoC or else the voltage."""
        if self.net is not None:
            if abs(flowed := share - self.net) < VOTE_SHARE:
                return
            if soc is not None and self.soc is not None and abs(soc - self.soc) >= MIN_SOC_CHANGE:
                self.vote(1 if (soc - self.soc) * flowed > 0 else -1)
            elif (
                abs(c_rate - self.current) < SAME_C_RATE
                and abs(volts - self.volts) >= MIN_VOLTS_CHANGE
            ):
                self.vote(1 if (volts - self.volts) * flowed > 0 else -1)
            if self.votes >= VOTES_KEPT:
                self.right_until = time
        self.net, self.current, self.volts, self.soc = share, c_rate, volts, soc
