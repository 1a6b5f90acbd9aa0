"""Reads a stock's parameters, and tells a series of catches from them."""

from pathlib import Path
from typing import Any

from harvestlab._errors import InputError
from harvestlab._files.grids import is_table
from harvestlab._files.mappings import read_mapping

SYMBOLS = {
    "r": "growth_rate",
    "k": "carrying_capacity",
    "l": "allee_threshold",
    "q": "catchability",
}
FITS_NO_DATA = (
    "msy fits no data, such as a series of catches. Estimate r and K elsewhere, and give them as "
    "options or in YAML, as in 'r: 0.4'"
)


def read_stock(file: Path, encoding: str | None) -> dict[str, Any]:
    """With each parameter under its full name."""
    try:
        given = read_mapping(file, encoding)
    except InputError:
        if is_table(file, encoding):
            raise InputError(f"{file}: looks like a table, but {FITS_NO_DATA}") from None
        raise
    settings: dict[str, Any] = {}
    for key, value in given.items():
        if isinstance(value, list) or key.isdigit():
            raise InputError(f"{file}: {key!r} looks like a series, but {FITS_NO_DATA}")
        name = SYMBOLS.get(key.lower(), key)
        if name in settings:
            raise InputError(f"{file}: {name} is given twice, the second time as {key!r}")
        settings[name] = value
    return settings
