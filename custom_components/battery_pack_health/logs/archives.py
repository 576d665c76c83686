"""Opening a zip archive, or a workbook, only if it is within the limits."""

from contextlib import nullcontext
from io import SEEK_END, BytesIO
from pathlib import Path
import struct
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from .errors import LogError
from .limits import MAX_PARTS, MAX_ZIP_DIRECTORY_BYTES
from .phrases import phrase
from .text import allowance, check_size

_END_RECORD = struct.Struct("<4s8xI6x")  # its mark, and the size of the directory
_END_MARK = b"PK\x05\x06"
_LONGEST_COMMENT = 65_535
_SEE_ZIP64 = 0xFFFF_FFFF
_ENCRYPTED = 1
_TOO_MANY = phrase("archive_too_many", limit=MAX_PARTS)


def open_zip(file: Path | BytesIO) -> ZipFile:
    """Open an archive. Its directory is measured first, since `ZipFile` loads all of it."""
    with file.open("rb") if isinstance(file, Path) else nullcontext(file) as raw:
        raw.seek(max(0, raw.seek(0, SEEK_END) - _END_RECORD.size - _LONGEST_COMMENT))
        tail = raw.read()
    if 0 <= (at := tail.rfind(_END_MARK)) <= len(tail) - _END_RECORD.size:
        _, directory_bytes = _END_RECORD.unpack_from(tail, at)
        if MAX_ZIP_DIRECTORY_BYTES < directory_bytes < _SEE_ZIP64:
            raise LogError(_TOO_MANY)
    try:
        return ZipFile(file)
    except (BadZipFile, NotImplementedError, ValueError) as error:
        raise LogError(phrase("archive_damaged")) from error


def checked_members(archive: ZipFile, size: int, most_unpacked: int | None = None) -> list[ZipInfo]:
    """Return the members. `ZipFile` never unpacks more of one than the size that it declares."""
    members = archive.infolist()
    if len(members) > MAX_PARTS:
        raise LogError(_TOO_MANY)
    check_size(sum(member.file_size for member in members), most_unpacked or allowance(size))
    if sum(member.compress_size for member in members) > size:
        raise LogError(phrase("archive_overlaps"))
    if any(member.flag_bits & _ENCRYPTED for member in members):
        raise LogError(phrase("archive_password"))
    # The other methods cannot be unpacked a piece at a time.
    if any(member.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for member in members):
        raise LogError(phrase("archive_method"))
    return members
