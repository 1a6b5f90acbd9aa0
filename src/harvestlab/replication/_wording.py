"""Numbers and lists as they read in a sentence."""

import math

from harvestlab._phrases import listed as listed
from harvestlab.replication._estimates import Estimate


def _hundredths(value: Estimate | float, sign: str = "") -> str:
    """To two digits, or more where it would otherwise pass for 100."""
    size = round(100 * (value.value if isinstance(value, Estimate) else value), 9) + 0.0
    if not size or math.isnan(size):
        return f"{size:g}"
    # The decimals that show two digits of the size, and one of its gap from 100.
    smallest = abs(size)
    if size != 100:
        smallest = min(smallest, round(10 * abs(100 - size), 9))
    decimals = 0 if smallest >= 10 else min(3, 1 - math.floor(math.log10(smallest)))
    return f"{size:{sign}.{decimals}f}"


def percent(share: Estimate | float) -> str:
    """A share as a percentage, which never rounds to 0% or 100% unless it all but is.

    Examples
    --------
    >>> percent(0.236), percent(0.0077), percent(0.9991)
    ('24%', '0.77%', '99.91%')
    """
    return f"{_hundredths(share)}%"


def points(change: Estimate | float) -> str:
    """A change in a share, in percentage points.

    Examples
    --------
    >>> points(0.042)
    '+4.2 points'
    """
    return f"{_hundredths(change, '+')} points"
