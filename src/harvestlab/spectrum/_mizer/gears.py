"""What share of each species and bin a unit of each gear's effort catches in a year."""

from collections.abc import Sequence

import numpy as np

from harvestlab._arrays import Floats
from harvestlab.spectrum._mizer.columns import GearRow
from harvestlab.spectrum._mizer.traits import FilledRow

DEFAULT_GEAR = "knife_edge_gear"


def logistic(x: Floats) -> Floats:
    """SciPy has this too, but importing it would take a sixth of a short projection."""
    with np.errstate(over="ignore"):
        return np.asarray(1 / (1 + np.exp(-x)))


def catch_rates(
    rows: Sequence[GearRow], species: Sequence[FilledRow], sizes: Floats
) -> tuple[list[str], Floats]:
    """The gears, and catchability times selectivity as (gear, species, bin)."""
    names = [one["species"] for one in species]
    gears = list(dict.fromkeys(row.gear or row.species for row in rows))
    rates = np.zeros((len(gears), len(names), len(sizes)))
    for row in rows:
        gear, index = FilledRow(**row.model_dump(exclude_none=True)), names.index(row.species)
        fish, place = species[index], (gears.index(row.gear or row.species), index)
        rates[place] = gear.fill("catchability", 1.0) * _selectivity(gear, fish, sizes)
        # What was assumed of a gear is reported with the species that it catches.
        fish.assumed += [rule for rule in gear.assumed if rule not in fish.assumed]
    return gears, rates


def _selectivity(gear: FilledRow, fish: FilledRow, sizes: Floats) -> Floats:
    shape = gear.fill("sel_func", "knife_edge")
    if shape == "knife_edge":
        return np.asarray(sizes >= gear.fill("knife_edge_size", fish["w_mat"], "= w_mat"), float)
    if shape == "sigmoid_weight":
        return logistic(gear["sigmoidal_sigma"] * np.log(sizes / gear["sigmoidal_weight"]))
    a, b = fish.fill("a", 0.01), fish.fill("b", 3.0)
    if shape == "knife_edge_length":
        return np.asarray(sizes >= a * gear["knife_edge_length"] ** b, float)
    lengths = (sizes / a) ** (1 / b)

    def ogive(half: float, quarter: float) -> Floats:
        return logistic(np.log(3) * (lengths - half) / (half - quarter))

    rising = ogive(gear["l50"], gear["l25"])
    if shape == "sigmoid_length":
        return rising
    return rising * ogive(gear["l50_right"], gear["l25_right"])
