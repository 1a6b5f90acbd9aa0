"""Unfished years of a trait-based community."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.timing import Race
from harvestlab._arrays import Floats
from harvestlab.spectrum import Scenario
from harvestlab.spectrum._building import build_community
from harvestlab.spectrum._community import Community
from tests.twins.spectrum import twin_of_ladder


def _ours(community: Community, steps: int) -> Floats:
    state = community.initial_state()
    community.advance(state, steps, fishing=0.0, target=0)
    return state.fish


def races(small: bool) -> Iterator[Race]:
    steps = 10 if small else 2000
    for species in (10, 20, 30):
        community = build_community(Scenario(n_species=species))
        yield Race(
            f"Size spectrum, {species} species",
            "per-species NumPy",
            partial(_ours, community, steps),
            partial(twin_of_ladder(community).run, steps),
            lambda ours, theirs: np.testing.assert_allclose(ours, theirs[0], rtol=1e-9),
            steps,
            "step",
        )
