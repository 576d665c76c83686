"""Finding sound frames in a stream of bytes that may be split, joined or noisy."""

from abc import ABC, abstractmethod
from typing import ClassVar, override

# The longest frame that any of the protocols can express: `~` framing with 4,095 characters.
MAX_FRAME_BYTES = 4113


class Splitter(ABC):
    """Turns one family's bytes into frames, holding back less than MAX_FRAME_BYTES."""

    def __init__(self) -> None:
        self.pending = bytearray()

    @abstractmethod
    def feed(self, data: bytes) -> list[bytes]:
        """Return the frames that these bytes complete and whose checksums are right."""


class SizedSplitter(Splitter):
    """For frames that begin with a marker and give their size in a header."""

    marker: ClassVar[bytes]
    header_bytes: ClassVar[int]

    @abstractmethod
    def size(self, header: bytes) -> int:
        """Return the size of the whole frame, or 0 if this cannot be a header."""

    @abstractmethod
    def is_sound(self, frame: bytes) -> bool:
        """Check a frame's checksum and ending."""

    @override
    def feed(self, data: bytes) -> list[bytes]:
        stream = bytes(self.pending) + data
        frames = []
        unfinished = None
        at = 0
        # A marker in noise can promise a long frame, so the search goes on past an unfinished one.
        while (start := stream.find(self.marker[:1], at)) >= 0:
            at = start + 1
            end = start + self._bytes_needed(stream[start : start + self.header_bytes])
            if end > len(stream):
                unfinished = start if unfinished is None else unfinished
            elif end > start and self.is_sound(stream[start:end]):
                frames.append(stream[start:end])
                at, unfinished = end, None
        self.pending[:] = b"" if unfinished is None else stream[unfinished:]
        return frames

    def _bytes_needed(self, header: bytes) -> int:
        if len(header) < self.header_bytes:
            return self.header_bytes
        size = self.size(header) if header.startswith(self.marker) else 0
        return size if self.header_bytes <= size <= MAX_FRAME_BYTES else 0
