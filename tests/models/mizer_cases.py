"""The runs of mizer 0.2 and 3.2.1 that the size-spectrum tests compare with."""

import json
import os
from pathlib import Path

import pandas as pd
import pytest

from tests.support import REFERENCE

TRAIT_CASES = sorted(path.name for path in REFERENCE.glob("trait_*.json"))
LISTED_TRAITS = ("asymptotic_size", "maturation_size", "beta", "sigma", "max_recruitment")
MIZER3 = REFERENCE / "mizer3"
LAKES = MIZER3 / "lake"
INVENTED_CASES = sorted(path.stem for path in MIZER3.glob("*.json"))


def load(name):
    if name != "north_sea":
        return json.loads((REFERENCE / name).read_text())
    if "HARVESTLAB_NORTH_SEA" not in os.environ:
        pytest.skip("the North Sea case is not distributed")
    return json.loads(Path(os.environ["HARVESTLAB_NORTH_SEA"]).read_text())


def load_invented(name):
    return json.loads((MIZER3 / f"{name}.json").read_text())


def published(name):
    if "HARVESTLAB_MIZER_PUBLISHED" not in os.environ:
        pytest.skip("the published models are not distributed")
    return Path(os.environ["HARVESTLAB_MIZER_PUBLISHED"], name)


def files_of(case, folder):
    """The model's file, and the others by the name of their option."""
    inputs, names = case["inputs"], case["outputs"]["species"]
    if "rds" in inputs:
        return MIZER3 / inputs["rds"], {}
    matrix = inputs["interaction"]
    texts = {
        "species": inputs["species_csv"],
        "gears": inputs["gear_csv"],
        "interaction": matrix and pd.DataFrame(matrix, names, names).to_csv(),
        "arguments": inputs["args"] and json.dumps(inputs["args"]),
    }
    files = {option: folder / f"{option}.txt" for option, text in texts.items() if text}
    for option, path in files.items():
        path.write_text(texts[option])
    return files.pop("species"), files
