"""A screening's slots as they were picked, for the user to check against the wiring."""

from collections.abc import Iterator, Mapping, Sequence
import re
from string import punctuation
from typing import Final

from homeassistant.core import State

from ...bench.entity import BenchEntity
from ...procedures.roles import Role, slot_role
from .problem import Problem, Texts

PER_SLOT: Final = (Role.CELL_VOLTAGE, Role.BALANCE_CURRENT, Role.BLEED, Role.BALANCE_SETPOINT)
# Character references keep a name from being read as Markdown or HTML.
_AS_TEXT: Final = str.maketrans({mark: f"&#{ord(mark)};" for mark in punctuation + "\r\n"})


def numbers_in(name: str) -> list[int]:
    """Return the numbers in a name, by which names are put in their natural order."""
    return [int(digits) for digits in re.findall(r"\d+", name)]


def order_warnings(entities: Mapping[str, BenchEntity], slots: int) -> Iterator[Problem]:
    """Yield each role whose entities' own numbers do not rise from slot to slot."""
    for role, states in _columns(entities, slots).items():
        numbers = [numbers_in(state.entity_id) for state in states]
        if all(numbers) and numbers != sorted(numbers):
            yield Problem("slot_order", role)


def slot_table(
    texts: Texts,
    entities: Mapping[str, BenchEntity],
    slots: int,
    pack_volts: Sequence[float | None],
) -> str:
    """Return Markdown with each slot's present voltage and its entities."""
    columns = _columns(entities, slots)
    others = [role for role in columns if role is not Role.CELL_VOLTAGE]
    titles = [texts.sentence(Problem(key)) for key in ("slot", "slot_volts")]
    titles += map(texts.label, (Role.CELL_VOLTAGE, *others))
    rows = [titles, ["---"] * len(titles)]
    for index in range(slots):
        slot = str(index + 1)
        if Role.CELL_VOLTAGE in columns:
            volts = entities[slot_role(Role.CELL_VOLTAGE, index + 1)].value
            meter = _name(columns[Role.CELL_VOLTAGE][index])
        else:
            volts = pack_volts[index] if index < len(pack_volts) else None
            meter = texts.sentence(Problem("slot_from_pack", details={"slot": slot}))
        shown = "–" if volts is None else texts.common.decimal(f"{volts:.3f}&nbsp;V")
        rows.append([slot, shown, meter, *(_name(columns[role][index]) for role in others)])
    table = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    return f"{texts.sentence(Problem('slots_intro'))}\n\n{table}"


def _columns(entities: Mapping[str, BenchEntity], slots: int) -> dict[Role, list[State]]:
    """Return the states, by slot, of each role that has them all."""
    columns = {}
    for role in PER_SLOT:
        picked = (entities.get(slot_role(role, slot)) for slot in range(1, slots + 1))
        if len(states := [state for one in picked if one and (state := one.state)]) == slots:
            columns[role] = states
    return columns


def _name(state: State) -> str:
    return state.name.translate(_AS_TEXT)
