"""The phrases that messages share."""

import difflib
from collections.abc import Iterable, Sequence


def nearest(name: object, known: Iterable[str]) -> str:
    """The end of a message, offering the real name that is most like a misspelt one."""
    found = difflib.get_close_matches(str(name), list(known), n=1, cutoff=0.4)
    return f"; the nearest is {found[0]!r}" if found else ""


def unknown_name(kind: str, name: object, known: Iterable[str]) -> str:
    return f"unknown {kind} {str(name)!r}{nearest(name, known)}"


def not_in_model(kind: str, name: object, known: Sequence[str]) -> str:
    """Lists a model's species or gears, since a saved model cannot be opened to look them up."""
    return f"{unknown_name(kind, name, known)}; the model has {', '.join(known) or 'none'}"


def listed(texts: Iterable[str]) -> str:
    """Several texts as a list in a sentence.

    Examples
    --------
    >>> listed(["cod", "herring", "sprat"])
    'cod, herring and sprat'
    """
    *first, last = list(texts) or ["none"]
    return f"{', '.join(first)} and {last}" if first else last
