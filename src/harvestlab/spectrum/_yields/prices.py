"""Matches the prices that a user gives to a model's species."""

from typing import Any

import numpy as np

from harvestlab._arrays import Floats, checked_number
from harvestlab._errors import InputError
from harvestlab._names import one_of, positions
from harvestlab._phrases import not_in_model
from harvestlab.spectrum._yields.runs import Runs


def checked_prices(prices: Any, runs: Runs) -> Floats:
    """One for each species. Without prices each is 1, so that a total is a weight."""
    if prices is None:
        return np.ones(len(runs.species))
    if hasattr(prices, "columns"):
        prices = _column_of_prices(prices)
    if not hasattr(prices, "items"):
        raise InputError("prices should be given by the name of each species")
    given: dict[str, float] = {}
    for label, price in prices.items():
        if (name := one_of(str(label), runs.species)) is None:
            raise InputError(f"prices: {not_in_model('species', label, runs.species)}")
        if name in given:
            raise InputError(f"prices: {name!r} is given twice")
        given[name] = checked_number(f"prices[{name!r}]", price, at_least=0, at_most=1e30)
    caught = [runs.species[index] for index in runs.caught]
    if missing := [name for name in caught if name not in given]:
        raise InputError(f"prices: there is none for {', '.join(missing)}; 0 is allowed")
    if caught and not any(given[name] for name in caught):
        raise InputError("prices: are all 0, so no policy earns more than another")
    return np.array([given.get(name, 0.0) for name in runs.species])


def _column_of_prices(table: Any) -> Any:
    """From a DataFrame that has the species in a column, as the file does, or as its index."""
    headings = list(map(str, table.columns))
    species, price = positions("species", headings), positions("price", headings)
    if len(price) != 1:
        raise InputError(f"prices: needs one column 'price', but has {headings}")
    column = table.iloc[:, price[0]]
    return column.set_axis(table.iloc[:, species[0]]) if species else column
