"""What every family has in common: asking, waiting for the right reply, and keeping a trace."""

from abc import ABC, abstractmethod
import asyncio
from collections import Counter, deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar

from ..reading import BadChecksumError, BadReplyError, NoAnswerError, Reading
from .fields import without_placeholders
from .framing import Splitter
from .line import Line

# How often, in readings, to ask for what changes slowly and for what hardly changes at all.
SOMETIMES = 5
RARELY = 300
# A request that failed this often in a row is not supported; waiting for it would slow the rest.
MISSES_BEFORE_BACKOFF = 3
BACKOFF_READINGS = 30
# Once a frame has begun it gets this much longer: the longest takes 4.3 s at 9600 baud.
LONG_FRAME_SECONDS = 4.5
# Fewer stray bytes than the shortest frame are an RS485 driver turning round, not a reply.
MIN_DAMAGED_BYTES = 7
# Two or three whole readings of the most talkative family.
TRACE_FRAMES = 60
STANDARD_DIALECT = "standard"

# Returns None for a frame that is meant for someone else.
type Decoder[T] = Callable[[bytes], T | None]

UNANSWERED = (NoAnswerError, BadChecksumError, BadReplyError)


@dataclass(frozen=True, slots=True, kw_only=True)
class Device:
    """How to speak to one pack on a line."""

    protocol: str
    baud_rate: int
    address: int | None = None
    dialect: str = STANDARD_DIALECT
    capacity_unit_mah: int | None = None  # Pylontech only; None tells it from the replies


class Driver(ABC):
    """Reads one pack. A family is a subclass, which sends read requests and nothing else."""

    title: ClassVar[str]
    splitter: ClassVar[type[Splitter]]
    # Each in the order in which to try them.
    baud_rates: ClassVar[tuple[int, ...]] = (9600,)
    dialects: ClassVar[tuple[str, ...]] = (STANDARD_DIALECT,)
    usual_addresses: ClassVar[tuple[int | None, ...]] = (None,)
    addresses: ClassVar[range] = range(0)
    # Twice the half second that most makers promise, which leaves room for a network gateway.
    answer_seconds: ClassVar[float] = 1.0
    # Some boards miss a request that follows a reply too closely.
    gap_seconds: ClassVar[float] = 0.05

    def __init__(self, line: Line, device: Device) -> None:
        self.device = device
        self.address = device.address or 0
        self.trace: deque[str] = deque(maxlen=TRACE_FRAMES)
        self.overheard: set[int] = set()  # the addresses under which replies have come
        self._line = line
        self._splitter = self.splitter()
        self._readings = 0
        self._kept: dict[bytes, tuple[int, Any]] = {}  # by request: when next due, and the answer
        self._misses = Counter[bytes]()

    async def read(self) -> Reading:
        """Take one reading. Raises LinkError."""
        async with self._line.turn(self.device.baud_rate):
            reading = await self._read()
        self._readings += 1
        return without_placeholders(reading)

    @abstractmethod
    async def _read(self) -> Reading:
        """Make the family's requests."""

    @abstractmethod
    def describe(self, frame: bytes) -> str:
        """Return a frame as text for the trace, without passwords or serial numbers."""

    async def ask[T](self, request: bytes, decode: Decoder[T]) -> T:
        """Send a request and return its decoded reply. With an empty request, only listen."""
        if request:
            await self._line.send(request, self.gap_seconds)
            self._splitter = self.splitter()
            self.trace.append(f"> {self.describe(request)}")
        clock = asyncio.get_running_loop().time
        deadline = clock() + self.answer_seconds
        limit = deadline + LONG_FRAME_SECONDS
        stray_bytes = 0
        complaints: list[BadReplyError] = []
        while clock() < deadline:
            await self._line.wait(deadline)
            if not request:
                await self._line.settle(self.gap_seconds)
            data = self._line.take()
            frames = self._splitter.feed(data)
            stray_bytes += len(data) - sum(map(len, frames))
            replies = [frame for frame in frames if frame != request]  # adapters can echo
            if (answer := self._last_answer(replies, decode, complaints)) is not None:
                return answer
            if request and data and self._splitter.pending:
                deadline = min(max(deadline, clock() + self.answer_seconds / 2), limit)
        if complaints:
            raise complaints[-1]
        if stray_bytes >= MIN_DAMAGED_BYTES:
            # Their content stays out: there is no telling where a password is in them.
            self.trace.append(f"< {stray_bytes} bytes in no sound frame")
            raise BadChecksumError("the reply is damaged: bad checksum or framing")
        raise NoAnswerError("no answer from the device")

    async def ask_optional[T](self, request: bytes, decode: Decoder[T], every: int = 1) -> T | None:
        """Ask for something that a reading can do without, once in so many readings."""
        due, kept = self._kept.get(request, (0, None))
        answer: T | None = kept
        if self._readings < due:
            return answer
        try:
            answer = await self.ask(request, decode)
        except UNANSWERED:
            self._misses[request] += 1
            unsupported = self._misses[request] >= MISSES_BEFORE_BACKOFF
            # After a lost frame, keep the last answer only for values that change slowly.
            answer = None if unsupported or every == 1 else answer
            every = max(every, BACKOFF_READINGS) if unsupported else 1
        else:
            del self._misses[request]
        self._kept[request] = (self._readings + every, answer)
        return answer

    def _last_answer[T](
        self, frames: list[bytes], decode: Decoder[T], complaints: list[BadReplyError]
    ) -> T | None:
        answer = None
        for frame in frames:
            self.trace.append(f"< {self.describe(frame)}")
            try:
                if (decoded := decode(frame)) is not None:
                    answer = decoded
            except BadReplyError as error:
                # It may be a late reply to an earlier request, with the right one still to come.
                complaints[:] = [error]
        return answer
