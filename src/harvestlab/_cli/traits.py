"""Reads a column of a species table in which blanks take a default."""

import warnings
from collections.abc import Sequence
from itertools import compress

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._files.sheets import Sheet


def optional_trait(
    sheet: Sheet, headings: Sequence[str], default: float, **bounds: float
) -> tuple[Floats, list[str]]:
    """Each species' value, and what was assumed. A column that has gaps gets a warning."""
    trait, column = headings[0], sheet.find_trait(*headings)
    values = sheet.optional_numbers(column, **bounds)
    missing = np.isnan(values)
    if not missing.any():
        return values, []
    whom = "every species" if missing.all() else ", ".join(compress(sheet.names, missing))
    assumed = f"{trait} = {default:g} for {whom}"
    if column is not None:
        warnings.warn(
            f"{sheet.path}: a missing {trait} is taken as {default:g}, so {assumed}", stacklevel=2
        )
    return np.where(missing, default, values), [assumed]
