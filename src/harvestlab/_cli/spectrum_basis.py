"""The equation and conventions of the size-spectrum commands, for their help and answers."""

TODAYS_MIZER = "mizer 3.2.1"
EARLY_MIZER = "mizer 0.2"
_UNITS = "units are grams and years. Predators are the interaction matrix's rows."
CLOSURE_SIGNS = f"{_UNITS} Effort is the mortality F. SSB is all fish from their maturation size."
PROJECT_SIGNS = (
    f"{_UNITS} F is effort x catchability x selectivity, summed over gears, and a year's effort "
    "holds until the next year. SSB is weighted by maturity."
)


def equation(version: str) -> str:
    return (
        "dN/dt + d(g N)/dw = -(predation + background + F) N, for the numbers N per gram at mass "
        f"w, with growth g and Beverton-Holt recruitment, by the conventions of {version}"
    )
