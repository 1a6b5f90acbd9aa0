"""Whatever the public functions are given, they answer or raise InputError."""

from contextlib import suppress
from dataclasses import astuple

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra import numpy as npst

from harvestlab import InputError, competition, foodweb, spectrum, stock

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")

numbers = st.floats(-2, 2) | st.floats(0, 1) | st.floats()
junk = st.none() | st.text(max_size=3) | st.lists(st.lists(numbers, max_size=2), max_size=2)
misshapen = junk | npst.arrays(float, npst.array_shapes(min_dims=0, min_side=0), elements=numbers)


@st.composite
def systems(draw):
    """A matrix and two vectors. One may be misshapen, and any may be strided."""
    size, elements = draw(st.integers(1, 9)), draw(st.sampled_from([st.floats(0, 1), numbers]))
    parts = [
        draw(npst.arrays(float, shape, elements=elements)).T[::-1]
        for shape in ((size, size), size, size)
    ]
    parts[0] = parts[0] + draw(st.sampled_from([0, size])) * np.eye(size)
    if draw(st.booleans()):
        parts[draw(st.integers(0, 2))] = draw(misshapen)
    return parts


@settings(max_examples=300)
@given(systems(), numbers, st.integers(-1, 30) | junk)
def test_competition(system, rate, steps):
    alpha, start, harvest = system
    with suppress(InputError):
        final = competition.simulate(alpha, start, harvest=harvest, growth_rate=rate, steps=steps)
        assert np.isfinite(final).all()
        assert (final >= 0).all()
    with suppress(InputError):
        assert (competition.spectral_radius(alpha, growth_rate=rate) >= 0).all()
    with suppress(InputError):
        impacts = competition.try_management(
            alpha, competition.Management(steps=steps, patches=2, noise=0.1, replicates=2)
        )
        assert len(impacts) == 1 + 3 * len(alpha)


@settings(max_examples=300)
@given(systems(), st.just(1.0) | numbers)
def test_foodweb(system, weight):
    matrix, growth_rate, price = system
    with suppress(InputError):
        web = foodweb.FoodWeb(
            -matrix if isinstance(matrix, np.ndarray) else matrix, growth_rate, price
        )
        for found in (
            foodweb.unconstrained_optimum(web),
            foodweb.floored_optimum(web, floor=min(weight, 1) / 10),
            foodweb.constrained_optimum(web, penalty_weight=weight),
        ):
            assert np.isfinite([found.revenue, *found.efforts, *found.abundances]).all()
            assert (found.efforts >= 0).all()


values = st.floats(0, 3) | st.floats(0, 1e5) | st.integers(-1, 40) | numbers | junk
changeable = sorted(
    set(spectrum.Scenario.model_fields) - {"dt", "burn_in_years", "closure_years", "fishing_years"}
)


@settings(max_examples=300)
@given(st.dictionaries(st.sampled_from(changeable), values, max_size=2), st.just(1.0) | misshapen)
def test_trait_based_spectrum(changes, interaction):
    short = {
        "n_species": 3,
        "n_bins": 31,
        "burn_in_years": 2,
        "closure_years": 1.5,
        "fishing_years": 1,
    }
    with suppress(InputError):
        found = spectrum.run_closure(spectrum.Scenario(**short | changes), interaction=interaction)
        assert np.isfinite(found.ssb).all()


@settings(max_examples=200)
@given(
    st.lists(
        st.dictionaries(st.sampled_from(sorted(spectrum.Species.model_fields)), values, max_size=1),
        max_size=3,
    )
)
def test_listed_species(changes):
    usual = {
        "asymptotic_size": 900,
        "maturation_size": 80,
        "beta": 90,
        "sigma": 1,
        "max_recruitment": 1e9,
        "growth_rate_k": 0.3,
    }
    with suppress(InputError):
        species = [spectrum.Species(**usual | change) for change in changes]
        found = spectrum.run_closure(
            spectrum.Scenario(n_bins=41, burn_in_years=3, closure_years=2), species
        )
        assert np.isfinite(found.ssb).all()


@settings(max_examples=300)
@given(
    st.tuples(*[st.floats(0, 100) | st.floats(1e-30, 1e30) | junk] * 3),
    values,
    st.sampled_from(["paper", "unscaled"]),
)
def test_stock(parameters, amount, form):
    with suppress(InputError):
        model = stock.Stock(
            **dict(zip(stock.Stock.model_fields, parameters, strict=False)), allee_form=form
        )
        assert np.isfinite(astuple(model.reference_points())).all()
        for found in filter(None, (model.under_effort(amount), model.under_quota(amount))):
            assert 0 <= found.minimum_start <= found.stock * (1 + 1e-9)
