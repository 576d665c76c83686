"""The sheets of an xlsx workbook, as lines of CSV."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from io import BytesIO
import re
from typing import IO, Any, override
import warnings

from ..quantities.units import quantity_of
from .archives import checked_members, open_zip
from .errors import LogError
from .limits import MAX_SHEET_ROW_BYTES, MAX_SHEET_ROWS, MAX_WORKBOOK_INDEX_BYTES
from .phrases import phrase
from .text import CHUNK_BYTES, Lines, check_lines

WORKBOOK_MEMBER = "xl/workbook.xml"
# As 0.0 "kW". After a comma, which shows thousands, the label is not the stored value's unit.
_LABELLED = re.compile(r'[#0,.]*[#0][\\ ]*"([^"]+)"')


@contextmanager
def _reported() -> Iterator[None]:
    try:
        yield
    except LogError:
        raise
    except Exception as error:  # openpyxl passes on whatever a damaged file causes
        raise LogError(phrase("workbook_damaged", error=type(error).__name__)) from error


class Workbook:
    """A workbook's values. Formulas are not run: each gives the result that was saved with it."""

    def __init__(self, content: BytesIO, most_unpacked: int | None) -> None:
        try:
            from openpyxl import load_workbook  # noqa: PLC0415 - slow, and few logs need it
        except ImportError as error:
            raise LogError(phrase("needs_openpyxl")) from error
        with _reported(), warnings.catch_warnings():
            _check_limits(content, most_unpacked)
            warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions
            book = load_workbook(content, read_only=True, data_only=True, keep_links=False)
            self.sheets: dict[str, Any] = {sheet.title: sheet for sheet in book.worksheets}
        self.titles = list(self.sheets)
        self.lengths = {title: sheet.max_row or 0 for title, sheet in self.sheets.items()}
        for sheet in self.sheets.values():
            sheet.reset_dimensions()  # some programs declare too few rows


class Sheet(Lines):
    """One sheet. A line's number is its row's."""

    has_cells = True

    def __init__(self, workbook: Callable[[], Workbook], title: str) -> None:
        self._workbook = workbook
        self._title = title

    @override
    def _batches(self) -> Generator[Iterable[str]]:
        workbook, width = self._workbook(), 0
        length = workbook.lengths[self._title]
        with _reported():
            for count, cells in enumerate(workbook.sheets[self._title].iter_rows()):
                if count >= MAX_SHEET_ROWS:
                    raise LogError(phrase("sheet_too_long", limit=MAX_SHEET_ROWS))
                texts = [_text(cell) for cell in cells]
                while texts and not texts[-1]:
                    texts.pop()
                width = max(width, len(texts))
                if width > 1 and texts:  # a single column may hold whole lines of CSV
                    texts = [*map(_quoted, texts), *[""] * (width - len(texts))]
                lines = [",".join(texts)]
                check_lines(lines, count)
                self.progress = count / max(length, count + 1)
                yield lines
        self.progress = 1.0


def _check_limits(content: BytesIO, most_unpacked: int | None) -> None:
    """Refuse what openpyxl would hold in memory whole, if that is too much."""
    with open_zip(content) as archive:
        for member in checked_members(archive, content.getbuffer().nbytes, most_unpacked):
            if "worksheets/" in member.filename:
                with archive.open(member) as xml:
                    _check_rows(xml)
            elif member.file_size > MAX_WORKBOOK_INDEX_BYTES:
                most = MAX_WORKBOOK_INDEX_BYTES >> 20
                raise LogError(phrase("workbook_index_too_large", limit=most))


def _check_rows(xml: IO[bytes]) -> None:
    since_row = 0
    while chunk := xml.read(CHUNK_BYTES):
        since_row = 0 if b"<row" in chunk or b":row" in chunk else since_row + len(chunk)
        if since_row > MAX_SHEET_ROW_BYTES:
            raise LogError(phrase("sheet_row_too_large", limit=MAX_SHEET_ROW_BYTES >> 20))


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        return " ".join(value.splitlines())
    if isinstance(value, timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    if not isinstance(value, int | float):
        return str(value)
    # A per cent sign in quotes is only a label; a bare one shows the value times 100.
    style = cell.number_format
    percent = "%" if "%" in style and '"' not in style and "\\%" not in style else ""
    text = str(round(value * 100, 9) if percent else value)
    label = _LABELLED.fullmatch(style.partition(";")[0])
    unit = label[1].strip() if label and quantity_of(label[1]) else percent
    # Three decimals could be taken for thousands, beside text cells that have decimal commas.
    return (f"{text}0" if text[-4:-3] == "." and text[-3:].isdecimal() else text) + unit


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text
