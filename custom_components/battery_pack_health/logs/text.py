"""A file's lines, whatever its compression, encoding and line ends."""

import codecs
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from gzip import BadGzipFile, GzipFile
from io import BufferedIOBase, IncrementalNewlineDecoder
from itertools import chain
from pathlib import Path
from stat import S_ISREG
import zlib

from .errors import LogError, quoted
from .limits import MAX_GZIP_RATIO, MAX_LINE_CHARACTERS, MAX_TEXT_BYTES

CHUNK_BYTES = 65_536
RATIO_FROM_BYTES = 2**22  # a small file costs nothing, however well it shrank
USUAL_CODE_PAGE = "cp1252"
GZIP_MAGIC = b"\x1f\x8b"
OTHER_FORMATS = {
    b"PK\x03\x04": "a spreadsheet or a zip archive",
    b"\xd0\xcf\x11\xe0": "a spreadsheet",
    b"SQLite format": "a database",
    b"%PDF": "a PDF",
    b"\xfd7zXZ": "an xz archive",
    b"BZh9": "a bzip2 archive",
    GZIP_MAGIC: "compressed twice",
}
# UTF-32's little-endian mark begins with UTF-16's, so it goes first.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


class TextFile:
    """A file that can be read from the top any number of times, in flat memory."""

    def __init__(self, path: Path, encoding: str | None) -> None:
        self._path = path
        self._encoding = encoding
        self.progress = 0.0  # of the latest pass, from 0 to 1
        self.open_line = 0  # the number of a last line that has no line end, once it is reached
        self.cut_short = False  # the compressed data stops early
        self.code_page_assumed = False

    @contextmanager
    def lines(self) -> Iterator[Iterator[str]]:
        """Read the lines, without their ends."""
        batches = self._batches()
        try:
            yield chain.from_iterable(batches)
        finally:
            batches.close()

    def _batches(self) -> Generator[list[str]]:
        decoder, rest, count = None, "", 0
        try:
            for chunk in self._chunks():
                decoder = decoder or self._decoder(chunk)
                # A power cut leaves runs of zero bytes in a logger's file.
                text = decoder.decode(chunk, final=not chunk).replace("\0", "")
                lines = (rest + text.replace("\ufeff", "")).split("\n")
                if len(longest := max(lines, key=len)) > MAX_LINE_CHARACTERS:
                    cause = f"the line is longer than {MAX_LINE_CHARACTERS:,} characters"
                    raise LogError(cause, count + lines.index(longest) + 1)
                rest = lines.pop()
                count += len(lines)
                yield lines
        except (BadGzipFile, zlib.error) as error:
            raise LogError(f"the compressed data is damaged ({error})", count + 1) from error
        except OSError as error:
            raise LogError(f"the file cannot be read ({error.strerror})") from error
        except UnicodeError as error:
            raise LogError(f"the text is not {self._encoding}", count + 1, "encoding") from error
        if rest and not self.cut_short:
            self.open_line = count + 1
            yield [rest]

    def _chunks(self) -> Iterator[bytes]:
        """Yield the decompressed bytes, and then an empty chunk."""
        status = self._path.stat()
        if not S_ISREG(status.st_mode):
            raise LogError("this is a folder, a pipe or a device, not a file")
        with self._path.open("rb") as raw:
            stream: BufferedIOBase = raw
            if raw.peek(2).startswith(GZIP_MAGIC):
                stream = GzipFile(fileobj=raw)
            total = 0
            try:
                while chunk := stream.read1(CHUNK_BYTES):
                    total += len(chunk)
                    if max(total, status.st_size) > MAX_TEXT_BYTES:
                        raise LogError(f"the log is larger than {MAX_TEXT_BYTES >> 30} GiB")
                    if total > max(RATIO_FROM_BYTES, MAX_GZIP_RATIO * raw.tell()):
                        raise LogError(f"the file unpacks to over {MAX_GZIP_RATIO} times its size")
                    self.progress = raw.tell() / max(status.st_size, raw.tell())
                    yield chunk
            except EOFError:
                self.cut_short = True
        yield b""

    def _decoder(self, start: bytes) -> IncrementalNewlineDecoder:
        for magic, kind in OTHER_FORMATS.items():
            if start.startswith(magic):
                raise LogError(f"the file is {kind}; save the log as CSV, plain or gzip")
        marked = (name for mark, name in BYTE_ORDER_MARKS.items() if start.startswith(mark))
        encoding = next(marked, None) or self._encoding or _unmarked_encoding(start)
        self.code_page_assumed = encoding == USUAL_CODE_PAGE and not self._encoding
        try:
            "".encode(encoding)  # also refuses the codecs that are not for text
        except (LookupError, ValueError) as error:
            cause = f"{quoted(encoding)} is not a known encoding"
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
