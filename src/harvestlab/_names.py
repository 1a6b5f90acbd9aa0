"""Matches names as people and their programs vary them, for files and Python alike."""

import re
import unicodedata
from collections.abc import Sequence

# Headings that show which species of a pair is the matrix's row, and which its column.
AFFECTED = ("focal", "affected", "recipient", "receiver", "target", "to", "row", "i", "Var1")
ACTING = (
    *("neighbour", "neighbor", "competitor", "acting", "source", "from"),
    *("column", "col", "j", "Var2"),
)


def name_key(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold().strip()


def loose_key(name: str) -> str:
    """Blind to punctuation too: R turns "Blue ling" into "Blue.ling", and "1" into "X1"."""
    return re.sub(r"^x(?=\d)", "", re.sub(r"[\W_]", "", name_key(name))) or name_key(name)


def positions(name: str, among: Sequence[str]) -> list[int]:
    """Where a name stands, matched loosely only if it stands nowhere more exactly."""
    for key in (name_key, loose_key):
        if found := [index for index, other in enumerate(among) if key(other) == key(name)]:
            return found
    return []


def exact_positions(name: str, among: Sequence[str]) -> list[int]:
    """As `positions`, but letter case decides between two, such as a species R and a rate r."""
    return [index for index, other in enumerate(among) if other == name] or positions(name, among)


def one_of(name: str, known: Sequence[str]) -> str | None:
    """The known name that is meant, if only one can be."""
    if name in known:
        return name
    found = positions(name, known)
    return known[found[0]] if len(found) == 1 else None


def is_counting(names: Sequence[str]) -> bool:
    """Whether they are what R and pandas write for want of names: 0, 1, 2 or V1, V2, V3."""
    numbers = [re.sub(r"^[VX]", "", name) for name in names]
    return any(numbers == [str(start + n) for n in range(len(names))] for start in (0, 1))


def role_of(heading: str) -> str | None:
    """Whether a heading such as `focal_species` says "affected" or "acting", if it says either."""
    # A corner may name both sides, as in "from/to". The rows come first.
    side = re.split(r"[\\/]", heading)[0]
    words = [side, *re.findall(r"[A-Z]?[a-z]+\d*|[A-Z]+\d*", side)]
    words += [word.removesuffix("s") for word in words if len(word) > 3]
    affected, acting = (any(positions(w, known) for w in words) for known in (AFFECTED, ACTING))
    if affected == acting:
        return None
    return "affected" if affected else "acting"
