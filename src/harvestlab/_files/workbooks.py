"""Reads the sheets of an .xlsx, .xls or .ods workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Sequence
from pathlib import Path

from python_calamine import (
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from harvestlab._errors import InputError
from harvestlab._settings import nearest

ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
MAX_UNZIPPED_BYTES = 20_000_000
MAX_CELLS = 6_000_000

Cells = Sequence[Sequence[object]]


def is_workbook(content: bytes) -> bool:
    return content.startswith((ZIP, OLD_EXCEL))


def read_sheets(
    path: Path, content: bytes, wanted: Sequence[str], *, max_rows: int
) -> dict[str, Cells]:
    """The first rows of the `wanted` sheets, or of every visible one if none is wanted."""
    try:
        if content.startswith(ZIP):
            _check_archive(path, content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        return {
            title: _cells(book.get_sheet_by_name(title), max_rows)
            for title in _titles(path, book, wanted)
        }
    except InputError:
        raise
    except PasswordError:
        raise InputError(f"{path}: has a password; save a copy without one") from None
    except Exception as error:  # a damaged workbook can fail in any way
        raise InputError(f"{path}: not a readable .xlsx, .xls or .ods workbook ({error})") from None


def _check_archive(path: Path, content: bytes) -> None:
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(part.file_size for part in archive.infolist()) > MAX_UNZIPPED_BYTES:
        raise InputError(f"{path}: unpacks to more than {MAX_UNZIPPED_BYTES // 10**6} MB")
    # calamine hands over a failed formula as an empty cell, which may stand for a default.
    for name in archive.namelist():
        if failed := re.search(rb'(?:<v>|"error"><text:p>)(#(?!N/A)[^<]+)', archive.read(name)):
            shown = failed[1].decode(errors="replace")
            warnings.warn(f"{path}: cells that show {shown} are read as empty", stacklevel=2)
            return


def _titles(path: Path, book: CalamineWorkbook, wanted: Sequence[str]) -> list[str]:
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    titles = [sheet.name for sheet in sheets]
    if wanted:
        if named := [t for t in titles if any(is_named(t, name) for name in wanted)]:
            return named
        raise InputError(f"{path}: has no sheet {wanted[0]!r}{nearest(wanted[0], titles)}")
    return [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]


def is_named(title: str, name: str) -> bool:
    return title.strip().casefold() == name.strip().casefold()


def _cells(sheet: CalamineSheet, max_rows: int) -> Cells:
    # One stray cell far to the right makes every row that wide.
    width = sheet.end[1] + 1 if sheet.end else 1
    return sheet.to_python(skip_empty_area=False, nrows=min(max_rows, MAX_CELLS // width))
