"""Ask a unit for blocks of registers. Nothing here can write."""

from collections import Counter, deque
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ..reading import BadChecksumError, BadReplyError, LinkError, NoAnswerError, UnknownUnitError
from .link import link_errors
from .registers import Block, Registers, Table

if TYPE_CHECKING:
    from modbus_connection import ModbusUnit

# The link is up, but this request got nothing of use.
UNANSWERED = (BadChecksumError, BadReplyError, NoAnswerError, UnknownUnitError)
# Noise costs a reply now and then; three in a row means that the firmware lacks the block.
MISSES_BEFORE_REST = 3
# About a minute: the pause before asking again for a block that is absent or seldom changes.
REST_POLLS = 30
# A few whole polls of the longest profile.
RECENT_BLOCKS = 30


class Reader:
    """Reads one unit, and learns which of its blocks are not worth the time on the line."""

    def __init__(self, unit: ModbusUnit) -> None:
        self._unit = unit
        self._misses: Counter[Block] = Counter()
        self._polls_to_rest: Counter[Block] = Counter()
        self._kept: dict[Block, Registers] = {}
        self._recent: deque[tuple[Block, Sequence[int] | str]] = deque(maxlen=RECENT_BLOCKS)

    async def read(self, block: Block) -> Registers:
        """Return a block that the reading cannot do without. Raises LinkError."""
        try:
            with link_errors(str(block)):
                words = await self._request(block)
        except LinkError as error:
            self._recent.append((block, error.reason))  # the message may name the host
            raise
        self._recent.append((block, "not recorded" if block.private else words))
        return Registers({block.address + at * block.stride: w for at, w in enumerate(words)})

    async def optional(self, block: Block, *, slow: bool = False) -> Registers:
        """Return a block, empty if the device does not give it. A slow one is kept for a while."""
        if self._polls_to_rest[block]:
            self._polls_to_rest[block] -= 1
            return self._kept.get(block, Registers())
        try:
            registers = await self.read(block)
        except UNANSWERED:
            self._misses[block] += 1
            if self._misses[block] >= MISSES_BEFORE_REST:
                self._polls_to_rest[block] = REST_POLLS
                self._kept.pop(block, None)
            return self._kept.get(block, Registers())
        self._misses[block] = 0
        if slow:
            self._polls_to_rest[block] = REST_POLLS
            self._kept[block] = registers
        return registers

    def recent(self) -> list[dict[str, Any]]:
        """Return the latest requests, each with its words in hex or the reason for having none."""
        return [
            {
                "table": block.table.value,
                "address": block.address,
                "count": block.count,
                "reply": reply if isinstance(reply, str) else " ".join(f"{w:04x}" for w in reply),
            }
            for block, reply in self._recent
        ]

    async def _request(self, block: Block) -> Sequence[int]:
        if block.table is Table.COIL:
            return await self._unit.read_coils(block.address, block.count)
        if block.table is Table.INPUT:
            return await self._unit.read_input_registers(block.address, block.count)
        return await self._unit.read_holding_registers(block.address, block.count)
