"""Fits that wait to be made."""

from collections import deque

from .kind import Fit
from .state import MonitorState


class FitQueue(deque[tuple[Fit, float]]):
    """Each fit with the time that it measures from. The state keeps the earliest, for a restart."""

    def __init__(self, state: MonitorState) -> None:
        super().__init__()
        self._state = state

    def put(self, fit: Fit, since: float, *, first: bool = False) -> None:
        """Add a fit, behind the others or before them."""
        self.insert(0 if first else len(self), (fit, since))
        self.note_earliest()

    def take(self) -> float:
        """Remove the first fit, and return the time that it measures from."""
        _, since = self.popleft()
        self.note_earliest()
        return since

    def note_earliest(self) -> None:
        """Store from when a restart would have to measure again."""
        self._state.unmeasured_since = min((since for _, since in self), default=None)
