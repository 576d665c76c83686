"""The evidence that a load or a supply has really stopped.

A small current proves little: a supply at its taper passes almost none, and a dead meter shows
none. So the current must be seen to drop with the switch, or the voltage to let go. Where a full
battery shows neither, the supply's voltage is raised a little, and nothing may follow.
"""

from dataclasses import dataclass

from .meters import Meters
from .roles import Role
from .switchboard import Switchboard

# The least change of the voltage that counts, as a share of it: 0.5 mV of an LFP cell.
LEAST_VOLTAGE_SHARE = 0.00015
# The meter's noise is the largest step against the power's direction, forgotten at this rate.
NOISE_MEMORY = 0.95
# A step of more than this share of the voltage is no noise, but a change of the current.
MOST_NOISE_SHARE = 0.001
# The least current that a drop can be seen in, as a share of the idle current.
LEAST_CURRENT_SHARE = 0.25
# A current has dropped once no more than this share of it is left.
DROPPED_SHARE = 0.25
# One that takes longer than this to drop has tapered away.
DROP_SECONDS = 10.0
# A supply is probed with this share more voltage, 11 mV for an LFP cell, for this long.
PROBE_SHARE = 0.003
PROBE_SECONDS = 5.0
# After this long off, a change of the voltage is no longer blamed on the power.
WATCH_SECONDS = 300.0


@dataclass(kw_only=True)
class Spell:
    """One period on. Volts and amps are signed so that this power drives them up."""

    on: bool = True
    zero_a: float = 0.0  # what the meter showed before
    drift: float = 0.0  # V/s at which the voltage was moving that way already
    carried_a: float = 0.0  # as last seen while on
    acted: bool = False  # either meter has shown it at work
    balanced: bool = False  # a balancer was moving the voltage too
    noise_volts: float = 0.0
    furthest_volts: float | None = None
    # Since it was told to go off.
    off_seconds: float = 0.0
    stop_volts: float | None = None  # the first reading
    driven: bool = False  # the voltage has gone on moving, as it was last seen
    lingered: bool = False  # the current did not drop in time, or it answered the probe
    probe_volts: float | None = None
    probe_seconds: float = 0.0
    probed: bool = False  # and nothing followed


class OffProof:
    """Follows the load or the supply from before it goes on until it has let go."""

    def __init__(
        self, role: Role, board: Switchboard, meters: Meters, spells: dict[str, Spell]
    ) -> None:
        self.role = role
        self._sign = -1 if role is Role.LOAD else 1
        self._board, self._meters, self._spells = board, meters, spells

    @property
    def carrying_a(self) -> float:
        """What it was last seen to carry, if it was on then."""
        spell = self._spells.get(self.role)
        return spell.carried_a if spell and spell.on else 0.0

    @property
    def holds(self) -> bool:
        """Whether the meters show that it has stopped, or that it never did anything."""
        spell = self._spells.get(self.role)
        if spell is None or not spell.acted or self._let_go(spell):
            return True
        if spell.carried_a < LEAST_CURRENT_SHARE * self._meters.idle_a:
            return spell.probed
        return self._dropped(spell) and not (spell.lingered or spell.driven)

    def begin(self, *, at_rest: bool) -> None:
        """Take in that it is going on, or has been found on."""
        zero_a = self._sign * (self._meters.amps or 0.0) if at_rest else 0.0
        drift = max(0.0, self._sign * self._meters.drift)
        self._spells[self.role] = Spell(zero_a=zero_a, drift=drift)

    def follow(self, seconds: float, *, wanted: bool, balanced: bool, settled: bool) -> bool:
        """Take in the latest readings, and return whether they showed something to store."""
        position = self._board.position(self.role)
        stray_a = self._sign * (self._meters.amps or 0.0) if position else 0.0
        if stray_a > 0 and self.role not in self._spells:
            self.begin(at_rest=False)
        if (spell := self._spells.get(self.role)) is None:
            return False
        before, cut_out = (spell.on, spell.acted), spell.acted and position == 0
        if (wanted and not cut_out) or stray_a > DROPPED_SHARE * spell.carried_a:
            self._note_on(spell, seconds)
            spell.balanced = balanced
        else:
            self._note_off(spell, seconds if position == 0 else 0.0)
            if settled and (self._let_go(spell) or spell.off_seconds > WATCH_SECONDS):
                del self._spells[self.role]
        return before != (spell.on, spell.acted)

    def probe(self) -> dict[str, float]:
        """Return a slightly higher voltage, for a supply that held its own with no current."""
        set_volts = self._board.position(Role.SUPPLY_VOLTAGE)
        if self.role is Role.LOAD or set_volts is None or self.holds:
            return {}
        spell, step = self._spells[self.role], self._meters.readings[Role.SUPPLY_VOLTAGE].resolution
        rise, above = max(PROBE_SHARE * set_volts, step), (spell.stop_volts or 0.0) - set_volts
        idle = spell.carried_a < LEAST_CURRENT_SHARE * self._meters.idle_a
        if (
            idle
            and above >= -rise
            and not spell.probe_volts
            and self._board.shows(self.role, False)
        ):
            above = min(max(0.0, above), 2 * PROBE_SHARE * set_volts)
            spell.probe_volts, spell.lingered = round(set_volts + above + rise, 3), False
        return {Role.SUPPLY_VOLTAGE: spell.probe_volts} if spell.probe_volts else {}

    def _note_on(self, spell: Spell, seconds: float) -> None:
        spell.on, spell.off_seconds, spell.stop_volts, spell.lingered = True, 0.0, None, False
        spell.probe_volts, spell.probe_seconds, spell.probed = None, 0.0, False
        spell.driven = False
        if (amps := self._amps(spell)) is not None:
            spell.carried_a = max(0.0, amps)
        working = spell.carried_a > self._meters.idle_a
        step = self._sign * self._meters.step_volts
        spell.acted |= working or step > spell.drift * seconds + self._margin(spell)
        if working and (volts := self._volts) is not None:  # else a step back is the power failing
            back_volts = min(-step, MOST_NOISE_SHARE * abs(volts))
            spell.noise_volts = max(NOISE_MEMORY * spell.noise_volts, back_volts)
            spell.furthest_volts = volts
        self._note_furthest(spell)

    def _note_off(self, spell: Spell, seconds: float) -> None:
        spell.on = False
        spell.off_seconds += seconds
        spell.stop_volts = self._volts if spell.stop_volts is None else spell.stop_volts
        self._note_furthest(spell)
        if (volts := self._volts) is not None and not spell.balanced:
            spell.driven = volts - (spell.stop_volts or 0.0) > self._margin(spell)
        if (amps := self._amps(spell)) is None:
            return
        age = self._meters.readings[Role.CURRENT].age_seconds
        if not (probe_volts := spell.probe_volts):
            spell.lingered |= spell.off_seconds - age >= DROP_SECONDS and not self._dropped(spell)
        elif volts and not spell.probed and self._board.shows(Role.SUPPLY_VOLTAGE, probe_volts):
            stop_volts = spell.stop_volts or 0.0
            rose = volts >= (stop_volts + probe_volts) / 2 > stop_volts
            spell.lingered |= rose or amps >= LEAST_CURRENT_SHARE * self._meters.idle_a
            spell.probe_seconds += seconds
            spell.probed = spell.probe_seconds - age >= PROBE_SECONDS and not spell.lingered

    def _note_furthest(self, spell: Spell) -> None:
        known = (volts for volts in (spell.furthest_volts, self._volts) if volts is not None)
        spell.furthest_volts = max(known, default=None)

    def _let_go(self, spell: Spell) -> bool:
        volts, furthest = self._volts, spell.furthest_volts
        return volts is not None and furthest is not None and furthest - volts > self._margin(spell)

    def _dropped(self, spell: Spell) -> bool:
        amps = self._amps(spell)
        return amps is not None and amps <= DROPPED_SHARE * spell.carried_a

    def _margin(self, spell: Spell) -> float:
        return LEAST_VOLTAGE_SHARE * abs(self._meters.volts or 0.0) + 2 * spell.noise_volts

    def _amps(self, spell: Spell) -> float | None:
        amps = self._meters.amps
        return None if amps is None else self._sign * amps - spell.zero_a

    @property
    def _volts(self) -> float | None:
        volts = self._meters.volts
        return None if volts is None else self._sign * volts
