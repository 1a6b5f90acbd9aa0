"""The runs of mizer 0.2 that the size-spectrum tests compare with."""

import json
import os
from pathlib import Path

import pytest

from tests.support import REFERENCE

TRAIT_CASES = sorted(path.name for path in REFERENCE.glob("trait_*.json"))
LISTED_TRAITS = ("asymptotic_size", "maturation_size", "beta", "sigma", "max_recruitment")


def load(name):
    if name != "north_sea":
        return json.loads((REFERENCE / name).read_text())
    if "HARVESTLAB_NORTH_SEA" not in os.environ:
        pytest.skip("the North Sea case is not distributed")
    return json.loads(Path(os.environ["HARVESTLAB_NORTH_SEA"]).read_text())
