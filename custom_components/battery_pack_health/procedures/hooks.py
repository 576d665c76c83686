"""The methods in which the tests differ."""

from abc import ABC, abstractmethod

from .codes import Prompt, Refusal
from .meters import Battery
from .signals import Readings
from .state import Demand, RunState


class Hooks[StateT: RunState](ABC):
    """The parts of a procedure that differ between the tests."""

    def wait_for_a_person(self) -> None:  # noqa: B027
        """Switch nothing on again until the user continues the run."""

    def _slots(self) -> tuple[int, ...]:
        return ()

    def _start(self) -> None:  # noqa: B027
        """Take in what is read once, before anything is switched."""

    @abstractmethod
    def _new_state(self, now: float) -> StateT: ...

    @abstractmethod
    def _watched(self) -> list[str]:
        """Return the roles that must be fresh."""

    @abstractmethod
    def _volts(self) -> float:
        """Return the voltage of all that is under test."""

    @abstractmethod
    def _cell_volts(self, readings: Readings) -> dict[str, float]:
        """Return each voltage per cell that the hard bounds apply to, by role."""

    @abstractmethod
    def _may_charge(self) -> bool:
        """Whether the temperatures for charging apply now."""

    @abstractmethod
    def _battery(self) -> Battery: ...

    @abstractmethod
    def _survives_restart(self) -> bool: ...

    @abstractmethod
    def _measure(self) -> None:
        """Count one step's charge, and look for the end of a discharge."""

    @abstractmethod
    def _advance(self) -> None:
        """Move to the next phase if it is time. Not called while a fault or a danger holds."""

    @abstractmethod
    def _demands(self) -> Demand: ...

    @abstractmethod
    def _prompt(self) -> Prompt | None: ...

    @abstractmethod
    def _resume(self, readings: Readings) -> Refusal | None:
        """Leave the pause, or return why not."""
