"""Turns wanted control states into commands, in a safe order, and checks that they are obeyed."""

from collections.abc import Collection, Mapping

from .codes import Prompt
from .roles import CONTROLS, NUMBERS, Role, base_role
from .signals import Command, Readings, fresh

# A polled instrument or a cloud inverter takes a few seconds to show a change.
OBEY_SECONDS = 20.0
RESEND_SECONDS = 5.0
# How closely a number that states no step must match: a bench instrument's last digit.
DEFAULT_RESOLUTION = 0.01

POWER = (Role.LOAD, Role.SUPPLY)
_HAND_PROMPTS: dict[tuple[str, float], Prompt] = {
    (Role.CONTACT, False): Prompt.OPEN_CONTACT,
    (Role.CONTACT, True): Prompt.CLOSE_CONTACT,
    (Role.LOAD, False): Prompt.SWITCH_LOAD_OFF,
    (Role.LOAD, True): Prompt.SWITCH_LOAD_ON,
    (Role.SUPPLY, False): Prompt.SWITCH_SUPPLY_OFF,
    (Role.SUPPLY, True): Prompt.SWITCH_SUPPLY_ON,
}
_OFF, _SETTING, _CONTACT, _ON = range(4)


def _rank(role: str, value: float) -> int:
    if role in POWER:
        return _ON if value else _OFF
    return _CONTACT if role == Role.CONTACT else _SETTING


class Switchboard:
    """The controls of one bench.

    Power goes off first. The contact moves, and then power goes on, only once everything before
    it has been read back. So a load and a supply are never on together, nor on at an old setting.
    """

    def __init__(self, roles: Collection[str], by_hand: dict[str, bool | None]) -> None:
        """`by_hand` holds each hand switch as last confirmed, None if it may have moved since."""
        self.controls = {role for role in roles if base_role(role) in CONTROLS}
        self.numbers = {role for role in roles if base_role(role) in NUMBERS}
        self.by_hand = by_hand
        self._has_auxiliary = Role.CONTACT_CLOSED in roles
        self._readings: Readings = {}
        self._sent: dict[str, float] = {}
        self._sent_from: dict[str, float | None] = {}  # where it stood at the last command
        self._waited: dict[str, float] = {}  # seconds for which a command has gone unanswered
        self._resend_in: dict[str, float] = {}
        self._held: set[str] = set()  # switches that have obeyed, and must stay so
        self._asked: tuple[str, float] | None = None

    def has(self, role: str) -> bool:
        """Whether the bench has a control, or a hand switch, for a role."""
        return role in self.controls or role in self.by_hand

    def observe(self, readings: Readings, seconds: float) -> None:
        """Take in the read-backs, some seconds after the last commands."""
        self._readings = readings
        for role in self._waited:
            self._waited[role] += seconds
            self._resend_in[role] -= seconds

    def position(self, role: str) -> float | None:
        """Return what a control reports, or None if that is unknown or contradicted."""
        value = self.by_hand[role] if role in self.by_hand else fresh(self._readings, role)
        if role == Role.CONTACT and self._has_auxiliary:
            return value if value == fresh(self._readings, Role.CONTACT_CLOSED) else None
        return value

    def shows(self, role: str, value: float) -> bool:
        """Whether a control reports a value, and has not been told otherwise since."""
        position = self.position(role)
        if position is None or self._sent.get(role, value) != value:
            return False
        if role not in self.numbers:
            return position == value
        return abs(position - value) < (self._readings[role].resolution or DEFAULT_RESOLUTION)

    def shows_all(self, wanted: Mapping[str, float]) -> bool:
        """Whether each of these that the bench has shows its value."""
        return all(self.shows(role, value) for role, value in wanted.items() if self.has(role))

    def disobedient(self) -> str | None:
        """Return a control that has ignored its command, or a switch that has moved by itself."""
        suspects = [role for role, waited in self._waited.items() if waited >= OBEY_SECONDS]
        suspects += sorted(self._held)
        return next((role for role in suspects if not self.shows(role, self._sent[role])), None)

    def drive(self, wanted: Mapping[str, float]) -> list[Command]:
        """Return the commands that are due now. Roles that the bench lacks are passed over."""
        ranked = [(_rank(*item), *item) for item in wanted.items() if self.has(item[0])]
        self._held &= wanted.keys()
        self._waited = {role: waited for role, waited in self._waited.items() if role in wanted}
        self._asked = None
        commands: list[Command] = []
        ready = True
        for rank, role, value in sorted(ranked, key=lambda item: item[0]):
            if rank >= _CONTACT and not ready:
                break
            if role in self.by_hand:
                ready &= self._ask(role, value)
            elif self._sent.get(role) == value and self.shows(role, value):
                self._waited.pop(role, None)
                if rank != _SETTING:
                    self._held.add(role)
            else:
                ready = False
                commands += self._send(role, value)
        return commands

    def repeat(self) -> None:
        """Have the power switched off again, whatever it reports."""
        for role in POWER:
            self._sent.pop(role, None)
            self._waited.pop(role, None)
            self._held.discard(role)

    @property
    def prompt(self) -> Prompt | None:
        """The hand switch that has to be worked now."""
        return self._asked and _HAND_PROMPTS[self._asked]

    def confirm(self) -> bool:
        """Take the user's word that the hand switch has been worked, if one was asked for."""
        if self._asked is None:
            return False
        role, value = self._asked
        self.by_hand[role], self._asked = bool(value), None
        return True

    def withdraw(self) -> None:
        """Drop the request to work a hand switch, so that it cannot be confirmed late."""
        self._asked = None

    def _ask(self, role: str, value: float) -> bool:
        if self.shows(role, value):
            return True
        self.by_hand[role] = None
        self._asked = self._asked or (role, value)
        return False

    def _send(self, role: str, value: float) -> list[Command]:
        position = self.position(role)
        if role not in self._waited:
            self._waited[role] = 0.0
        elif self._sent[role] == value:
            if self._resend_in[role] > 0:
                return []
        elif position != self._sent_from[role]:
            self._waited[role] = 0.0  # it follows a moving value, if late; a stuck one does not
        self._sent_from[role] = position
        self._sent[role], self._resend_in[role] = value, RESEND_SECONDS
        self._held.discard(role)
        return [Command(role, value)]
