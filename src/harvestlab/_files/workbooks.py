"""Reads the sheets of an .xlsx, .xls or .ods workbook."""

import io
import warnings
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from harvestlab._errors import InputError
from harvestlab._files import workbook_xml
from harvestlab._phrases import nearest

ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# An .xlsx with a password is kept under this name, inside the container of an old .xls.
ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")
MAX_UNZIPPED_BYTES = 20_000_000
LAST_XLS_DAY = 2_957_000  # in the year 9999, where dates end

Cells = Sequence[Sequence[object]]


def is_workbook(content: bytes) -> bool:
    return content.startswith((ZIP, OLD_EXCEL))


def read_sheets(
    path: Path, content: bytes, wanted: Sequence[str], *, max_rows: int, max_columns: int
) -> dict[str, Cells]:
    """The top left of the `wanted` sheets, or of every visible one if none is wanted.

    A formula without a value is text that starts with `workbook_xml.NO_VALUE`.
    """
    read = _read_zipped if content.startswith(ZIP) else _read_xls
    try:
        return read(path, content, wanted, max_rows, max_columns)
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can fail in any way
        raise InputError(f"{path}: not a readable .xlsx, .xls or .ods workbook ({error})") from None


def is_named(title: str, name: str) -> bool:
    return title.strip().casefold() == name.strip().casefold()


def _read_zipped(
    path: Path, content: bytes, wanted: Sequence[str], max_rows: int, max_columns: int
) -> dict[str, Cells]:
    archive = zipfile.ZipFile(io.BytesIO(content))
    parts, manifest = archive.namelist(), "META-INF/manifest.xml"
    if sum(part.file_size for part in archive.infolist()) > MAX_UNZIPPED_BYTES:
        raise InputError(
            f"{path}: unpacks to more than {MAX_UNZIPPED_BYTES // 10**6} MB; "
            "save the table in a file of its own"
        )
    # calamine tells of a password only if it is given a path, which standard input has not.
    if manifest in parts and b"encryption-data" in archive.read(manifest):
        raise _has_password(path)
    if "xl/workbook.bin" in parts:
        message = f"{path}: in .xlsb a formula that failed is read as empty; save it as .xlsx"
        warnings.warn(message, stacklevel=2)
    edited = workbook_xml.prepared(archive, max_rows, max_columns)
    book = CalamineWorkbook.from_filelike(io.BytesIO(edited))
    is_visible = {
        sheet.name: sheet.visible == SheetVisibleEnum.Visible
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    }
    return {
        title: book.get_sheet_by_name(title).to_python(skip_empty_area=False, nrows=max_rows)
        for title in _titles(path, is_visible, wanted)
    }


def _read_xls(
    path: Path, content: bytes, wanted: Sequence[str], max_rows: int, max_columns: int
) -> dict[str, Cells]:
    """xlrd, unlike calamine, shows which formulas failed, and fills in no rectangle."""
    import xlrd  # seldom needed

    if ENCRYPTED_XLSX in content:
        raise _has_password(path)
    try:
        book = xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),
            ragged_rows=True,
            ignore_workbook_corruption=True,
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise _has_password(path) from None
        raise

    def value_of(cell: xlrd.sheet.Cell) -> object:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return workbook_xml.failed(xlrd.error_text_from_code.get(cell.value, "an error"))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < LAST_XLS_DAY:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        return cell.value

    is_visible = {sheet.name: not sheet.visibility for sheet in book.sheets()}
    sheets: dict[str, Cells] = {}
    for title in _titles(path, is_visible, wanted):
        sheet = book.sheet_by_name(title)
        rows = (sheet.row(index)[:max_columns] for index in range(min(sheet.nrows, max_rows)))
        sheets[title] = [list(map(value_of, row)) for row in rows]
    return sheets


def _has_password(path: Path) -> InputError:
    return InputError(f"{path}: has a password; save a copy without one")


def _titles(path: Path, is_visible: Mapping[str, bool], wanted: Sequence[str]) -> list[str]:
    if not wanted:
        return [title for title, visible in is_visible.items() if visible]
    if named := [title for title in is_visible if any(is_named(title, name) for name in wanted)]:
        return named
    raise InputError(f"{path}: has no sheet {wanted[0]!r}{nearest(wanted[0], is_visible)}")
