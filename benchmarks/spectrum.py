"""Unfished years of trait-based communities, and of a mizer model whose species all differ."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from benchmarks.timing import Race
from harvestlab import mizer
from harvestlab._arrays import Floats
from harvestlab.spectrum import Scenario
from harvestlab.spectrum._building import build_community
from harvestlab.spectrum._community import Community
from harvestlab.spectrum._mizer.running import community_of
from harvestlab.spectrum.equations import Equations, mizer_equations, trait_based_equations


def _ours(community: Community, steps: int) -> Floats:
    state = community.initial_state()
    community.advance(state, steps, fishing=0.0, target=0)
    return state.fish


def _race(work: str, community: Community, equations: Equations, steps: int) -> Race:
    return Race(
        f"Size spectrum, {work}",
        "per-species NumPy",
        partial(_ours, community, steps),
        partial(equations.run, steps),
        lambda ours, theirs: np.testing.assert_allclose(ours, theirs.fish, rtol=1e-9),
        steps,
        "step",
    )


def _own_diets() -> mizer.Model:
    """Invented, with sizes and diets as varied as in a published model. Wide diets cost most."""
    rng = np.random.default_rng(0)
    species = {
        "species": list("abcdefghijkl"),
        "w_inf": np.geomspace(30, 40_000, 12),
        "beta": np.geomspace(300_000, 30, 12),
        "sigma": rng.permutation(np.linspace(0.8, 2.6, 12)),
        "R_max": np.geomspace(1e12, 1e9, 12),
    }
    return mizer.build_model(pd.DataFrame(species), interaction=rng.random((12, 12)))


def races(small: bool) -> Iterator[Race]:
    steps = 10 if small else 2000
    for species in (10, 20, 30):
        community = build_community(Scenario(n_species=species))
        yield _race(f"{species} species", community, trait_based_equations(community), steps)
    model = _own_diets()
    community = community_of(model, Scenario())
    bins = len(community.grid.all_sizes)
    yield _race(f"12 diets on {bins} bins", community, mizer_equations(model), steps)
