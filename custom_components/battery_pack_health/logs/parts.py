"""What some paths hold: text files, the members of zip archives, and the sheets of workbooks."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from io import BytesIO
from pathlib import Path, PurePosixPath
from typing import IO
from zipfile import ZipFile, ZipInfo

from .archives import checked_members, open_zip
from .errors import LogError, located, quoted
from .limits import MAX_PACKING_RATIO, MAX_PARTS, MAX_WORKBOOK_BYTES, RATIO_FROM_BYTES
from .phrases import phrase
from .text import ZIP_MAGIC, Lines, Stored, TextFile, reading
from .workbook import WORKBOOK_MEMBER, Sheet, Workbook

EMPTY_ZIP_MAGIC = b"PK\x05\x06"


@dataclass(frozen=True, slots=True, eq=False)
class Part:
    """One file or sheet."""

    place: str  # for messages; empty where it is the only file given
    title: str  # its own name, which may say what its columns hold
    size: int
    open: Callable[[], Lines]


class Parts:
    """Finds the parts. Of thousands of archives or workbooks, only the latest is kept open."""

    def __init__(self, encoding: str | None) -> None:
        self._encoding = encoding
        self._archive: tuple[Path, ZipFile] | None = None
        self._workbook = lru_cache(maxsize=1)(self._load_workbook)

    def find(self, paths: Sequence[Path]) -> list[Part]:
        """Return the parts, in the order given."""
        parts: list[Part] = []
        for path in paths:
            place = str(path) if len(paths) > 1 else ""
            with located(place), reading():
                for part in self._of_path(path, place):
                    parts.append(part)
                    if len(parts) > MAX_PARTS:
                        raise LogError(phrase("too_many_parts", limit=MAX_PARTS))
        if not parts:
            raise LogError(phrase("no_file"))
        return parts

    def close(self) -> None:
        """Let go of the open archive."""
        if self._archive:
            self._archive[1].close()
        self._archive = None

    def _of_path(self, path: Path, place: str) -> Iterator[Part]:
        file = Stored.at(path)
        with file.open() as raw:
            is_zip = raw.read(len(ZIP_MAGIC)) in (ZIP_MAGIC, EMPTY_ZIP_MAGIC)
        if not is_zip:
            yield self._text(file, place, path.name)
            return
        members = checked_members(self._zip(path), file.size)
        names = {member.filename for member in members}
        if WORKBOOK_MEMBER in names:
            yield from self._sheets(file, place)
            return
        if names & {"content.xml", "xl/workbook.bin"}:
            raise LogError(phrase("other_spreadsheet"))
        for member in sorted(members, key=lambda member: member.filename):
            name = PurePosixPath(member.filename)
            if member.is_dir() or name.name.startswith((".", "~$")):  # the system's own files
                continue
            share = MAX_PACKING_RATIO * member.compress_size + RATIO_FROM_BYTES // len(members)
            inner = Stored(
                partial(self._open_member, path, member),
                member.file_size,
                max(member.file_size, share),
            )
            inside = f"{place} {quoted(member.filename)}".strip()
            if name.suffix.lower() in (".xlsx", ".xlsm"):
                with located(inside), reading():
                    yield from self._sheets(inner, inside)
            else:
                yield self._text(inner, inside, name.name)

    def _text(self, file: Stored, place: str, name: str) -> Part:
        return Part(
            place, name.partition(".")[0], file.size, partial(TextFile, file, self._encoding)
        )

    def _sheets(self, file: Stored, place: str) -> Iterator[Part]:
        titles = self._workbook(file).titles
        for title in titles:
            yield Part(
                f"{place} sheet {quoted(title)}".strip() if len(titles) > 1 else place,
                title,
                file.size // len(titles),
                partial(Sheet, partial(self._workbook, file), title),
            )

    def _zip(self, path: Path) -> ZipFile:
        if not self._archive or self._archive[0] != path:
            self.close()
            self._archive = path, open_zip(path)
        return self._archive[1]

    def _open_member(self, path: Path, member: ZipInfo) -> IO[bytes]:
        try:
            return self._zip(path).open(member)
        except (NotImplementedError, ValueError) as error:
            raise LogError(phrase("zip_damaged", error=error)) from error

    @staticmethod
    def _load_workbook(file: Stored) -> Workbook:
        if file.size > MAX_WORKBOOK_BYTES:
            cause = phrase("workbook_too_large", limit=MAX_WORKBOOK_BYTES >> 20)
            raise LogError(cause)
        with reading(), file.open() as raw:
            return Workbook(BytesIO(raw.read()), file.most_unpacked)
