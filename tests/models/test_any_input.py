"""The public functions give sound answers to valid input, and else answer or raise InputError.

The tests of valid input let no error pass, so every example reaches their assertions.
"""

from contextlib import suppress
from dataclasses import astuple

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra import numpy as npst
from numpy.testing import assert_allclose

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


@settings(max_examples=150)
@given(systems(), numbers, st.integers(-1, 30) | junk)
def test_competition_given_anything(system, rate, steps):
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


@settings(max_examples=150)
@given(systems(), st.just(1.0) | numbers)
def test_foodweb_given_anything(system, weight):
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


@settings(max_examples=150)
@given(st.dictionaries(st.sampled_from(changeable), values, max_size=2), st.just(1.0) | misshapen)
def test_trait_based_spectrum_given_anything(changes, interaction):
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


@settings(max_examples=100)
@given(
    st.lists(
        st.dictionaries(st.sampled_from(sorted(spectrum.Species.model_fields)), values, max_size=1),
        max_size=3,
    )
)
def test_listed_species_given_anything(changes):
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


@settings(max_examples=150)
@given(
    st.tuples(*[st.floats(0, 100) | st.floats(1e-30, 1e30) | junk] * 3),
    values,
    st.sampled_from(["paper", "unscaled"]),
)
def test_stock_given_anything(parameters, amount, form):
    with suppress(InputError):
        model = stock.Stock(
            **dict(zip(stock.Stock.model_fields, parameters, strict=False)), allee_form=form
        )
        assert np.isfinite(astuple(model.reference_points())).all()
        for found in filter(None, (model.under_effort(amount), model.under_quota(amount))):
            assert 0 <= found.minimum_start <= found.stock * (1 + 1e-9)


def vectors(size, low, high):
    return npst.arrays(float, size, elements=st.floats(low, high, allow_subnormal=False))


def powers_of_ten(low, high):
    return st.floats(low, high).map(lambda power: 10**power)


@st.composite
def coexisting(draw, most, weakest):
    """Harm as a matrix, and an equilibrium. Self-limitation outweighs all other effects."""
    size = draw(st.integers(1, most))
    harm = draw(vectors((size, size), weakest, 1)).round(6) * 0.9 / size
    np.fill_diagonal(harm, 1)
    return harm, draw(vectors(size, 0.2, 2))


@settings(max_examples=100)
@given(coexisting(6, weakest=0), st.floats(0.1, 1), st.floats(0.01, 0.5))
def test_a_valid_community(community, rate, harvest):
    harm, densities = community
    alpha = harm / (harm @ densities)[:, None]
    assert_allclose(competition.equilibrium(alpha), densities)
    assert competition.spectral_radius(alpha, growth_rate=rate) < 1
    assert_allclose(competition.simulate(alpha, 1.01 * densities, growth_rate=1), densities, 1e-6)

    plan = competition.Management(growth_rate=rate, harvest=harvest, steps=100)
    control, *impacts = competition.try_management(alpha, plan)
    assert not control.risk.any()
    for impact in impacts[::3]:
        harvests = harvest * (np.arange(len(alpha)) == impact.target)
        final = competition.simulate(
            alpha, densities, growth_rate=rate, harvest=harvests, steps=100
        )
        assert (impact.management, list(impact.risk)) == ("harvest", list(final == 0))
        assert 0 < impact.smallest_rate <= 1


@settings(max_examples=100)
@given(coexisting(5, weakest=-1), st.data(), st.floats(0.01, 0.9))
def test_a_valid_web(community, data, floor):
    harm, unfished = community
    growth_rate, price = harm @ unfished, data.draw(vectors(len(harm), 0, 10)).round(3)
    web = foodweb.FoodWeb(-harm, growth_rate, price)
    assert_allclose(web.unfished_abundances, unfished)
    best, floored = foodweb.unconstrained_optimum(web), foodweb.floored_optimum(web, floor=floor)
    for found in (best, floored, foodweb.constrained_optimum(web)):
        change = found.abundances * (growth_rate - harm @ found.abundances - found.efforts)
        assert_allclose(change, 0, atol=1e-7)
        assert (found.efforts >= 0).all()
        assert found.revenue == pytest.approx(price @ (found.abundances * found.efforts))
        assert found.revenue <= best.revenue + 1e-7
    assert (floored.abundances >= floor * unfished * (1 - 1e-9)).all()


def assert_sound(recovery):
    assert np.isfinite(recovery.ssb).all()
    assert (recovery.ssb >= 0).all()
    assert (recovery.spectra >= 0).all()
    assert recovery.pristine_ssb > 0


SHORT = {"n_bins": 41, "burn_in_years": 2, "fishing_years": 1, "closure_years": 1}


@given(
    st.fixed_dictionaries(
        {"n_species": st.integers(2, 5)},
        optional={
            "beta": st.floats(30, 1000),
            "sigma": st.floats(0.8, 2),
            "assimilation": st.floats(0.5, 0.8),
            "effort": st.floats(0.1, 3),
            "bycatch": st.floats(0, 1),
            "knife_edge_size": st.floats(1, 100),
        },
    ),
    st.floats(0, 1),
)
def test_a_valid_trait_based_spectrum(changes, interaction):
    assert_sound(
        spectrum.run_closure(spectrum.Scenario(**SHORT | changes), interaction=interaction)
    )


@st.composite
def valid_species(draw):
    size = draw(powers_of_ten(1.5, 4))
    return spectrum.Species(
        asymptotic_size=size,
        maturation_size=size * draw(st.floats(0.05, 0.4)),
        beta=draw(st.floats(30, 1000)),
        sigma=draw(st.floats(0.8, 2)),
        max_recruitment=draw(powers_of_ten(6, 11)),
        growth_rate_k=draw(st.floats(0.1, 1)),
    )


@given(st.lists(valid_species(), min_size=1, max_size=3))
def test_valid_listed_species(species):
    assert_sound(spectrum.run_closure(spectrum.Scenario(**SHORT), species))


@settings(max_examples=200)
@given(
    st.tuples(powers_of_ten(-3, 2), powers_of_ten(-6, 12), powers_of_ten(-9, 3)),
    st.none() | st.floats(1e-4, 0.95),
    st.sampled_from(["paper", "unscaled"]),
    st.floats(0.01, 0.99),
)
def test_a_valid_stock(parameters, threshold, form, share):
    rate, capacity, catchability = parameters
    model = stock.Stock(
        growth_rate=rate,
        carrying_capacity=capacity,
        catchability=catchability,
        allee_threshold=threshold and threshold * capacity,
        allee_form=form,
    )
    points = model.reference_points()
    assert model.surplus(np.linspace(0, capacity, 101)).max() <= points.msy * (1 + 1e-12)
    assert_allclose(model.under_effort(points.effort_at_msy).catch, points.msy, 1e-6)
    for found in (
        model.under_effort(share * points.effort_at_collapse),
        model.under_quota(share * points.msy),
    ):
        assert 0 <= found.minimum_start < found.stock < capacity
        assert_allclose(model.surplus(found.stock), found.catch, 1e-6)
    assert model.under_effort(points.effort_at_collapse / share) is None
    assert model.under_quota(points.msy / share) is None
