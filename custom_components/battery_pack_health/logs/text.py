"""A file's lines, whatever its compression, encoding and line ends."""

from abc import ABC, abstractmethod
import codecs
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from gzip import BadGzipFile, GzipFile
from io import BufferedIOBase, IncrementalNewlineDecoder
from itertools import chain, repeat
from pathlib import Path
from stat import S_ISREG
from typing import IO, override
from zipfile import BadZipFile
import zlib

from .errors import LogError, NoLogError, quoted
from .limits import (
    MAX_FILLER_BYTES,
    MAX_IDLE_GZIP_BYTES,
    MAX_LINE_CHARACTERS,
    MAX_PACKING_RATIO,
    MAX_TEXT_BYTES,
    RATIO_FROM_BYTES,
)
from .phrases import phrase

CHUNK_BYTES = 65_536
FILLER = b'\0\r\n\t ,;|"'
USUAL_CODE_PAGE = "cp1252"
GZIP_MAGIC = b"\x1f\x8b"
ZIP_MAGIC = b"PK\x03\x04"
# How many times larger than its text a file is, if a logger compresses each row by itself.
GZIP_MEMBER_OVERHEAD = 8
OTHER_FORMATS = {
    ZIP_MAGIC: phrase("format_zip"),
    b"\xd0\xcf\x11\xe0": phrase("format_xls"),
    b"SQLite format": phrase("format_database"),
    b"%PDF": phrase("format_pdf"),
    b"\x89PNG": phrase("format_picture"),
    b"\xff\xd8\xff": phrase("format_picture"),
    b"\xfd7zXZ": phrase("format_xz"),
    b"7z\xbc\xaf": phrase("format_7z"),
    b"Rar!": phrase("format_rar"),
    b"BZh9": phrase("format_bzip2"),
    b"BIO-LOGIC MODULAR": phrase("format_biologic"),
    b"NEWARE": phrase("format_neware"),
    GZIP_MAGIC: phrase("format_twice"),
}
# UTF-32's little-endian mark begins with UTF-16's, so it goes first.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


@dataclass(frozen=True, slots=True)
class Stored:
    """The bytes of a file, on disk or in an archive."""

    open: Callable[[], IO[bytes]]
    size: int
    most_unpacked: int | None = None  # its share of an archive's allowance

    @classmethod
    def at(cls, path: Path) -> Stored:
        """Find a file on disk."""
        with reading():
            status = path.stat()
        if not S_ISREG(status.st_mode):
            raise LogError(phrase("not_a_file"))
        return cls(lambda: path.open("rb"), status.st_size)


@contextmanager
def reading() -> Iterator[None]:
    """Report the faults of a disk or of compressed data."""
    try:
        yield
    except (BadGzipFile, BadZipFile, EOFError, zlib.error) as error:
        raise LogError(phrase("compressed_damaged", error=error)) from error
    except OSError as error:
        raise LogError(phrase("unreadable", error=error.strerror)) from error


def check_size(unpacked: int, allowed: float) -> None:
    """Refuse what is too large, or has shrunk as no log does."""
    if unpacked > MAX_TEXT_BYTES:
        raise LogError(phrase("too_large", limit=MAX_TEXT_BYTES >> 30))
    if unpacked > allowed:
        raise LogError(phrase("packed_too_well", limit=MAX_PACKING_RATIO))


def allowance(packed: int) -> int:
    """Return how much this many bytes may unpack to."""
    return max(RATIO_FROM_BYTES, MAX_PACKING_RATIO * packed)


def check_lines(lines: list[str], lines_above: int) -> None:
    """Refuse a line that is too long."""
    if len(longest := max(lines, key=len)) > MAX_LINE_CHARACTERS:
        cause = phrase("line_too_long", limit=MAX_LINE_CHARACTERS)
        raise LogError(cause, lines_above + lines.index(longest) + 1)


class Lines(ABC):
    """Text that can be read from the top any number of times, in flat memory."""

    progress = 0.0  # of the latest pass, from 0 to 1
    open_line = 0  # the number of a last line that has no line end, once it is reached
    cut_short = False  # the compressed data stops early
    code_page_assumed = False
    has_cells = False  # so no field can have slipped into the next column

    @contextmanager
    def lines(self) -> Iterator[Iterator[str]]:
        """Read the lines, without their ends."""
        batches = self._batches()
        try:
            yield chain.from_iterable(batches)
        finally:
            batches.close()

    @abstractmethod
    def _batches(self) -> Generator[Iterable[str]]:
        """Yield the lines, many at a time."""


class _GzipInput(BufferedIOBase):
    """Stops gzip from working through members or padding that unpack to nothing."""

    def __init__(self, raw: IO[bytes]) -> None:
        self._raw = raw
        self._credit = MAX_IDLE_GZIP_BYTES

    @override
    def read(self, size: int | None = -1, /) -> bytes:
        if self._credit < 0:
            raise LogError(phrase("compressed_endless"))
        data = self._raw.read(min(size or 0, CHUNK_BYTES))
        self._credit -= len(data)
        return data

    def unpacked(self, count: int) -> None:
        self._credit = min(MAX_IDLE_GZIP_BYTES, self._credit + GZIP_MEMBER_OVERHEAD * count)


class TextFile(Lines):
    """A text file, plain or gzip."""

    def __init__(self, file: Path | Stored, encoding: str | None) -> None:
        self._file = file
        self._encoding = encoding

    @override
    def _batches(self) -> Generator[Iterable[str]]:
        decoder, rest, count = None, "", 0
        filler_bytes = blank_lines = 0
        try:
            for chunk in self._chunks():
                decoder = decoder or self._decoder(chunk)
                text = decoder.decode(chunk, final=not chunk)
                is_filler = not chunk[:64].strip(FILLER) and not chunk.translate(None, FILLER)
                filler_bytes += len(chunk) * is_filler
                if filler_bytes > MAX_FILLER_BYTES:
                    cause = phrase("filler", limit=MAX_FILLER_BYTES >> 20)
                    raise LogError(cause, count + 1)
                if is_filler and text.count("\0") == len(text):
                    continue
                # A power cut leaves runs of zero bytes in a logger's file.
                text = text.replace("\0", "").replace("\ufeff", "")
                if is_filler and "\n" in text and not rest.strip(FILLER.decode()):
                    # Only counted, since those at the end need never be looked at.
                    blank_lines += (ends := text.count("\n"))
                    count, rest = count + ends, text.rpartition("\n")[2]
                    continue
                lines = (rest + text).split("\n")
                check_lines(lines, count)
                rest = lines.pop()
                count += len(lines)
                yield chain(repeat("", blank_lines), lines) if blank_lines else lines
                blank_lines = 0
        except UnicodeError as error:
            raise LogError(
                phrase("wrong_encoding", encoding=self._encoding), count + 1, "encoding"
            ) from error
        if rest and not self.cut_short:
            self.open_line = count + 1
            yield [rest]

    def _chunks(self) -> Iterator[bytes]:
        """Yield the decompressed bytes, and then an empty chunk."""
        file = Stored.at(self._file) if isinstance(self._file, Path) else self._file
        check_size(file.size, file.size)
        with reading(), file.open() as raw:
            is_gzip = raw.read(len(GZIP_MAGIC)) == GZIP_MAGIC
            raw.seek(0)
            packed = _GzipInput(raw)
            read = GzipFile(fileobj=packed, mode="rb").read1 if is_gzip else raw.read
            total = 0
            try:
                while chunk := read(CHUNK_BYTES):
                    total += len(chunk)
                    packed.unpacked(len(chunk))
                    check_size(total, file.most_unpacked or allowance(raw.tell()))
                    self.progress = raw.tell() / max(file.size, raw.tell())
                    yield chunk
            except EOFError:
                self.cut_short = True
        yield b""

    def _decoder(self, start: bytes) -> IncrementalNewlineDecoder:
        for magic, kind in OTHER_FORMATS.items():
            if start.startswith(magic):
                raise NoLogError(phrase("other_format", kind=kind))
        marked = (name for mark, name in BYTE_ORDER_MARKS.items() if start.startswith(mark))
        encoding = next(marked, None) or self._encoding or _unmarked_encoding(start)
        self.code_page_assumed = encoding == USUAL_CODE_PAGE and not self._encoding
        try:
            "".encode(encoding)  # also refuses the codecs that are not for text
        except (LookupError, ValueError) as error:
            cause = phrase("unknown_encoding", text=quoted(encoding))
            raise LogError(cause, None, "encoding", USUAL_CODE_PAGE) from error
        return IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)("replace"), True)


def _unmarked_encoding(start: bytes) -> str:
    """Tell UTF-8 and UTF-16 from a code page. Digits are the same in every code page."""
    even, odd = start[0:200:2], start[1:200:2]
    if abs(odd.count(0) - even.count(0)) > len(odd) / 2:
        return "utf-16-le" if odd.count(0) > even.count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start)
    except UnicodeDecodeError:
        return USUAL_CODE_PAGE
    return "utf-8"
