"""The equation and conventions that the size-spectrum commands state with their answers."""

from collections.abc import Iterable

from harvestlab._cli.answer import Basis

TODAYS_MIZER = "mizer 3.2.1"
EARLY_MIZER = "mizer 0.2"


def basis(version: str, fishing_and_ssb: str, assumed: Iterable[str]) -> Basis:
    return Basis(
        "dN/dt + d(g N)/dw = -(predation + background + F) N, for the numbers N per gram at mass "
        f"w, with Beverton-Holt recruitment, by the conventions of {version}.",
        "Units are grams and years. Predators are the interaction matrix's rows. "
        f"{fishing_and_ssb}.",
        list(assumed),
    )
