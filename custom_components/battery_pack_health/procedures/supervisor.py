"""The rules that hold on a bench, whatever a procedure asks for.

1. Unknown is unsafe. Without a fresh current nothing goes on, and nothing counts as off.
2. Off is proved by measurement. Until it is, nothing else goes on and no setpoint goes back.
3. A contact closes only once the charge taken out has been counted back in.
4. The retries and the alarm run on time as it passes, however seldom the bench is read.
5. What has been learnt is in `Memory`, which is stored with the run.

It has no clock and no I/O, so the same rules serve a run and a bench that has lost its run.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from math import inf

from .frozen import Stillness
from .meters import Battery, Meters
from .off_proof import OffProof, OnPeriod
from .rejoin import HYSTERESIS_VOLTS, MATCH_VOLTS, Account
from .relapse import PULSE_IDLES, Relapses
from .roles import INVERTER_LIMITS, LOAD_SETPOINTS, SUPPLY_SETPOINTS, Role, base_role
from .signals import Readings, fresh
from .switchboard import OBEY_SECONDS, POWER, RESEND_SECONDS, Switchboard

# Everything must have been off for this long, so that no command is still on its way.
SETTLE_SECONDS = 5.0


@dataclass(kw_only=True)
class Memory:
    """What the measurements have shown so far."""

    spells: dict[str, OnPeriod] = field(
        default_factory=dict
    )  # each role's last time on, until proved off
    stillness: dict[str, Stillness] = field(default_factory=dict)  # of each voltage
    account: Account = field(default_factory=Account)


def all_off(roles: Collection[str]) -> dict[str, float]:
    """Return the load, the supply and each balancer among the roles, off."""
    balancers = {Role.BLEED: False, Role.BALANCE_SETPOINT: 0.0}
    return dict.fromkeys(POWER, False) | {
        role: balancers[base_role(role)] for role in roles if base_role(role) in balancers
    }


def safe_state(roles: Collection[str], found: Mapping[str, float]) -> dict[str, float]:
    """Return everything off, and the inverter's limits as they were found."""
    wanted = all_off(roles) | {role: found[role] for role in INVERTER_LIMITS if role in found}
    return {role: value for role, value in wanted.items() if role in roles}


class Supervisor:
    """Call `observe` with each set of readings, and send only what `permit` returns."""

    def __init__(
        self, board: Switchboard, roles: Collection[str], battery: Battery, memory: Memory
    ) -> None:
        self.memory = memory
        self.meters = Meters(roles, battery)
        self.alarm = False
        self.learnt = False  # something that has to be stored
        self._board, self._roles, self._battery = board, roles, battery
        self._proofs = [
            OffProof(role, board, self.meters, memory.spells) for role in POWER if role in roles
        ]
        self._relapses = Relapses()
        self._wanted = self._safe = self._off = all_off(roles)
        self._off_seconds: float | None = None  # None while that does not hold
        self.unconfirmed_seconds: float | None = (
            None  # for which the safe state has been unconfirmed
        )

    def observe(self, readings: Readings, seconds: float, *, watched: bool = True) -> None:
        """Take in readings, some seconds after the last."""
        self._board.observe(readings, seconds)
        self.meters.take(readings, seconds)
        if self.memory.account.isolated:
            self._keep_account(seconds, watched=watched)
        balanced = any(self._wanted[role] for role in self._off if role not in POWER)
        for proof in self._proofs:
            wanted, settled = bool(self._wanted[proof.role]), self.proved_off
            self.learnt |= proof.follow(seconds, wanted=wanted, balanced=balanced, settled=settled)
        self._relapses.follow(self.seen_on(), seconds, wanted=any(map(self._wanted.get, POWER)))
        off = self._board.shows_all(self._off) and self._live() is None
        self._off_seconds = _run_on(self._off_seconds, seconds, holds=off)
        before = self.unconfirmed_seconds or 0.0
        self.unconfirmed_seconds = unconfirmed = _run_on(
            self.unconfirmed_seconds, seconds, holds=self.culprit
        )
        if unconfirmed is not None:
            self.alarm |= unconfirmed >= OBEY_SECONDS
            if before // RESEND_SECONDS < unconfirmed // RESEND_SECONDS:
                self._board.repeat()
        elif self.proved_off:
            self.alarm = False

    def permit(self, demand: Mapping[str, float], found: Mapping[str, float]) -> dict[str, float]:
        """Return the safe state, with as much of a demand and of the old setpoints as may be."""
        allowed = {role: value for role, value in demand.items() if self._allows(role, demand)}
        due = found if self.proved_off else INVERTER_LIMITS
        safe = self._off | {role: value for role, value in found.items() if role in due}
        self._safe = {role: value for role, value in safe.items() if role not in allowed}
        for proof in self._proofs:
            if not allowed.get(proof.role):
                safe |= proof.probe()
            elif not self._wanted[proof.role]:
                self.memory.spells.clear()
                proof.begin(at_rest=True)
        if Role.CONTACT in allowed and self._board.has(Role.CONTACT):
            self._note_contact(closing=bool(allowed[Role.CONTACT]))
        self._wanted = safe | allowed
        return self._wanted

    def harmless(self, found: Mapping[str, float]) -> dict[str, float]:
        """Return the old setpoints, less those that a weld could turn into current unnoticed."""
        too_high = found.get(Role.SUPPLY_VOLTAGE, inf) > (self.meters.volts or 0.0)
        charges = too_high and found.get(Role.SUPPLY_CURRENT, inf) > 0
        in_service = not (self._battery.loose or self._board.has(Role.CONTACT))
        # With the battery in service, a welded load's current would look like the house's.
        drains = in_service and found.get(Role.LOAD_CURRENT, inf) > 0
        barred = (*(SUPPLY_SETPOINTS if charges else ()), *(LOAD_SETPOINTS if drains else ()))
        return {role: value for role, value in found.items() if role not in barred}

    @property
    def proved_off(self) -> bool:
        """Whether the controls and the meters have shown everything off for long enough."""
        settled = self._off_seconds is not None and self._off_seconds >= SETTLE_SECONDS
        return settled or not any(map(self._board.has, POWER))

    @property
    def culprit(self) -> str | None:
        """The role that keeps the safe state from being confirmed, while that is wanted."""
        board, blind = self._board, self.meters.amps is None
        if any(self._wanted[role] and board.has(role) for role in POWER):
            return None
        for role, value in self._safe.items():
            # A hand switch may wait for its confirmation as long as no current is seen to flow.
            answerable = role in board.controls or (blind and role in board.by_hand)
            if answerable and not board.shows(role, value):
                return role
        return self._live()

    @property
    def alone(self) -> bool:
        """Whether nothing but the bench is connected to the battery."""
        board = self._board
        return self._battery.loose or (board.has(Role.CONTACT) and board.shows(Role.CONTACT, False))

    @property
    def joined(self) -> bool:
        """Whether the contact is closed, by more than its own switch's word."""
        vouched = Role.CONTACT_CLOSED in self._roles or Role.CONTACT in self._board.by_hand
        return bool(self._board.position(Role.CONTACT)) and (vouched or self._level())

    @property
    def spare_ah(self) -> float:
        """How much more could be missing before the contact is kept open. Negative if it is."""
        curve, volts, percent = self._battery.curve, self.meters.neighbour_volts, 100.0
        if curve and volts is not None:
            percent = curve.x_at(volts - HYSTERESIS_VOLTS)
        return self.memory.account.spare_ah(self._battery.rated_ah, percent)

    @property
    def needs_manual_check(self) -> bool:
        """Whether the alarm is only for want of proof, which a person can give."""
        return self.alarm and self._board.shows_all(self._safe) and self._live() in POWER

    def confirm_off(self) -> None:
        """Take a person's word that the load and the supply are off."""
        self.memory.spells.clear()
        self._relapses = Relapses()

    def restart_settling(self) -> None:
        """Start the settling time afresh."""
        self._off_seconds = None if self._off_seconds is None else 0.0

    def hold_alarm(self) -> None:
        """Hold the alarm's clock back, while a person is on the way to a hand switch."""
        self.unconfirmed_seconds = None

    def count_unseen(self, seconds: float) -> None:
        """Take in a time without readings, such as a restart."""
        amps = dict.fromkeys(POWER, 0.0) | {one.role: one.carrying_a for one in self._proofs}
        rated_ah = self._battery.rated_ah
        self.memory.account.count_unseen(amps[Role.LOAD], amps[Role.SUPPLY], seconds, rated_ah)

    def _allows(self, role: str, demand: Mapping[str, float]) -> bool:
        meters = self.meters
        if not demand[role] or role not in (Role.CONTACT, *POWER):
            return True
        if role == Role.CONTACT:
            return self.proved_off and self.spare_ah >= 0 and self._voltages_match()
        if meters.amps is None or meters.volts is None or all(map(demand.get, POWER)):
            return False
        return bool(self._wanted[role]) or (
            self.proved_off and not meters.miswired(meters.readings)
        )

    def _live(self) -> str | None:
        """Return the meter that shows a current or cannot, or the power not shown to have ended."""
        if self.meters.amps is None:
            switched = self._proofs and Role.CURRENT in self._roles
            alarmed = self.alarm and any(map(self._board.has, POWER))
            return Role.CURRENT if switched or alarmed or self.memory.spells else None
        if self._unexplained_a() > self.meters.idle_a:
            return Role.CURRENT
        unproved = (proof.role for proof in self._proofs if not proof.holds)
        return self.meters.busy_balancer() or next(unproved, self._relapses.role)

    def seen_on(self) -> str | None:
        """Return a control that reports on, or the meter if it plainly shows the bench at work."""
        board, pulse = self._board, self._unexplained_a() > PULSE_IDLES * self.meters.idle_a
        on = (role for role in self._off if board.position(role) and not board.shows(role, False))
        return next(on, Role.CURRENT if pulse else None)

    def _unexplained_a(self) -> float:
        """Return the current, unless it may be the house's. An unknown contact explains none."""
        signs = (fresh(self.meters.readings, role) for role in (Role.CONTACT, Role.CONTACT_CLOSED))
        maybe_open = Role.CONTACT in self._board.controls and not any(signs)
        return abs(self.meters.amps or 0.0) if self.alone or maybe_open else 0.0

    def _voltages_match(self) -> bool:
        if Role.MAINS in self._roles and not fresh(self.meters.readings, Role.MAINS):
            return False
        if Role.MAIN_VOLTAGE not in self._roles and Role.CONTACT in self._board.by_hand:
            return True  # the person at the switch measures it
        return self._level()

    def _level(self) -> bool:
        return (gap := self.meters.gap_volts) is not None and gap <= MATCH_VOLTS

    def _note_contact(self, *, closing: bool) -> None:
        account, meters = self.memory.account, self.meters
        account.isolated = True
        if not closing:
            account.closing_gap_volts = None
        elif account.closing_gap_volts is None and self._board.position(Role.CONTACT) == 0:
            self.memory.spells.clear()  # the voltage is about to be the neighbour's
            if Role.CONTACT in self._board.controls:
                account.closing_gap_volts, account.closing_a = meters.gap_volts, meters.amps or 0.0
                self.learnt = True

    def _keep_account(self, seconds: float, *, watched: bool) -> None:
        account, amps, idle_a = self.memory.account, self.meters.amps, self.meters.idle_a
        if not watched or amps is None:
            self.count_unseen(seconds)
        elif abs(amps) > idle_a or self._off_seconds is None:  # else it is only the offset
            account.count(amps, seconds)
        if (supply_on := self._board.position(Role.SUPPLY)) is not None:
            account.settle_unseen(supply_on=bool(supply_on))
        if self._board.shows(Role.CONTACT, True):
            # Level voltages alone do not show it: a welded supply levels them too.
            if (auxiliary := Role.CONTACT_CLOSED in self._roles) and self._level():
                self.memory.spells.pop(Role.SUPPLY, None)  # the neighbour holds the voltage now
            moved = amps is not None and abs(amps - account.closing_a) > idle_a / 2
            account.confirm_closing(self.meters.gap_volts, measured=moved or auxiliary)


def _run_on(so_far: float | None, seconds: float, *, holds: object) -> float | None:
    """Return for how long a condition has held, counted from when it was first seen."""
    if not holds:
        return None
    return 0.0 if so_far is None else so_far + seconds
