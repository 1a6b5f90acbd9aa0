"""Edits a copy of an .xlsx or .ods workbook, to get round two habits of python-calamine.

It hands over a formula that has no value as an empty cell, which could stand for a default. Such a
cell is given text that starts with `NO_VALUE` and says why. It also fills in the whole rectangle of
a sheet, which takes gigabytes if one stray cell lies far away. Cells beyond the limits are dropped.
"""

import io
import re
import zipfile
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

NO_VALUE = "\ue000"  # a private character, which no ordinary text has
MISSING_ON_PURPOSE = "#N/A"
UNCALCULATED = (
    "holds a formula that was never calculated. Type in its value, or recalculate the workbook "
    "(Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it"
)
ODS = {
    prefix: f"urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0"
    for prefix in ("office", "table", "text", "style")
}
OFFICE, TABLE, TEXT = (f"{{{ODS[prefix]}}}" for prefix in ("office", "table", "text"))
LIBREOFFICE_TYPE = (
    "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
)


def failed(shown: str) -> str:
    """The text for a cell that shows an error."""
    if shown == MISSING_ON_PURPOSE:
        return ""
    return f"{NO_VALUE}holds a formula that failed ({shown}). Mend it, or type in a value"


def prepared(archive: zipfile.ZipFile, max_rows: int, max_columns: int) -> bytes:
    parts = {name: archive.read(name) for name in archive.namelist()}
    # XlsxWriter stores 0 for every formula, and asks for them all to be calculated on opening.
    settings = parts.get("xl/workbook.xml", b"")
    zeros_are_placeholders = bool(re.search(rb'fullCalcOnLoad="(1|true)"', settings))
    for prefix, name in ODS.items():
        ElementTree.register_namespace(prefix, name)  # calamine looks for these very prefixes
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as edited:
        for name, content in parts.items():
            if name == "content.xml" or re.fullmatch(r"xl/worksheets/[^/]+\.xml", name):
                root = ElementTree.fromstring(content)
                for table in root.iter(f"{TABLE}table"):
                    _prepare_ods_table(table, max_rows, max_columns)
                for rows in root.findall("{*}sheetData"):
                    _prepare_xlsx_rows(rows, max_rows, max_columns, zeros_are_placeholders)
                content = ElementTree.tostring(root, encoding="utf-8")
            edited.writestr(name, content)
    return copy.getvalue()


def _prepare_xlsx_rows(
    rows: Element, max_rows: int, max_columns: int, zeros_are_placeholders: bool
) -> None:
    rows[:] = [row for row in rows if int(row.get("r", 0)) <= max_rows]
    for row in rows:
        row[:] = [cell for cell in row if _column_number(cell.get("r", "")) <= max_columns]
        for cell in row:
            value, is_formula = cell.findtext("{*}v"), cell.find("{*}f") is not None
            if cell.get("t") == "e":
                _set_xlsx_text(cell, failed(value or "an error"))
            elif is_formula and cell.get("t") != "inlineStr":
                # A formula may well give empty text, but it then has the type "str".
                lacks_value = value is None or (not value and cell.get("t") != "str")
                if lacks_value or (value == "0" and zeros_are_placeholders):
                    _set_xlsx_text(cell, NO_VALUE + UNCALCULATED)


def _column_number(address: str) -> int:
    number = 0
    for letter in re.sub("[^A-Z]", "", address.upper()):
        number = 26 * number + ord(letter) - ord("A") + 1
    return number


def _set_xlsx_text(cell: Element, text: str) -> None:
    cell[:] = []
    cell.set("t", "str")
    ElementTree.SubElement(cell, cell.tag.removesuffix("c") + "v").text = text


def _prepare_ods_table(table: Element, max_rows: int, max_columns: int) -> None:
    rows = list(table.iter(f"{TABLE}table-row"))
    _cut_off(rows, f"{TABLE}number-rows-repeated", max_rows)
    for row in rows:
        _cut_off(list(row), f"{TABLE}number-columns-repeated", max_columns)
        for cell in row:
            shown = cell.findtext(f"{TEXT}p")
            has_value = cell.get(f"{OFFICE}value-type") is not None or shown is not None
            if cell.get(LIBREOFFICE_TYPE) == "error":
                _set_ods_text(cell, failed(shown or "an error"))
            elif cell.get(f"{TABLE}formula") and not has_value:
                _set_ods_text(cell, NO_VALUE + UNCALCULATED)


def _cut_off(elements: list[Element], repeats_key: str, limit: int) -> None:
    """Empties the rows or cells beyond the limit. Each may stand for a run of equal ones."""
    room = limit
    for element in elements:
        if room <= 0:
            element.clear()
            continue
        repeats = min(int(element.get(repeats_key, 1)), room)
        element.set(repeats_key, str(repeats))
        room -= repeats


def _set_ods_text(cell: Element, text: str) -> None:
    repeats = cell.get(f"{TABLE}number-columns-repeated", "1")
    cell.clear()
    cell.set(f"{TABLE}number-columns-repeated", repeats)
    cell.set(f"{OFFICE}value-type", "string")
    cell.set(f"{OFFICE}string-value", text)
