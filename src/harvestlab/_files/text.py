"""Reads a user's text file, however it was saved."""

import codecs
import sys
import warnings
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files import request

MAX_FILE_BYTES = 2_000_000
NOT_TEXT = "not a text file; save it as CSV, .xlsx or YAML"
STANDARD_INPUT = Path("-")
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def read_bytes(path: Path) -> bytes:
    try:
        if path == STANDARD_INPUT and (asked := request.current.get()):
            if asked.standard_input is None:
                asked.standard_input = (
                    sys.stdin.buffer.read(MAX_FILE_BYTES + 1) if sys.stdin else b""
                )
            content = asked.standard_input
        else:
            with path.open("rb") as file:
                content = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    if len(content) > MAX_FILE_BYTES:
        raise InputError(f"{path}: larger than the limit of {MAX_FILE_BYTES // 10**6} MB")
    return content


def decode(path: Path, content: bytes, encoding: str | None = None) -> str:
    """The text, by its byte-order mark, else `encoding`, else UTF-8, else Windows-1252."""
    marked = next((name for mark, name in MARKS.items() if content.startswith(mark)), None)
    chosen = marked or encoding or _guess_encoding(path, content)
    try:
        text = content.decode(chosen)
    except LookupError:
        raise InputError(f"--encoding: {chosen!r} is not a text encoding") from None
    except UnicodeError as error:
        raise InputError(f"{path}: not {chosen} text ({error}); {_remedy()}") from None
    if "\0" in text:
        raise InputError(f"{path}: {NOT_TEXT}")
    # Ctrl-Z is how some Windows programs end a file.
    return text.lstrip("\N{BYTE ORDER MARK}").rstrip("\x1a")


def _remedy() -> str:
    option = " or give its code page, as in --encoding cp1250" if request.current.get() else ""
    return f"save it as UTF-8{option}"


def _guess_encoding(path: Path, content: bytes) -> str:
    # Latin text in UTF-16 has a zero in every other byte.
    for name, high_bytes in (("utf-16-le", content[1::2]), ("utf-16-be", content[::2])):
        if high_bytes.count(0) > len(content) / 4:
            return name
    if b"\0" in content:
        raise InputError(f"{path}: {NOT_TEXT}")
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        warnings.warn(
            f"{path}: not UTF-8, so read as Windows-1252. If names look wrong, {_remedy()}",
            stacklevel=2,
        )
        return "cp1252"
    return "utf-8"
