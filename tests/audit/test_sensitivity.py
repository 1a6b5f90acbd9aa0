import pandas as pd

from harvestlab._pipeline.analysis import select
from harvestlab._pipeline.config import load_config
from harvestlab._pipeline.variants import variants
from harvestlab.audit import sensitivity
from harvestlab.audit.scorecard import read_scorecard
from tests.support import ROOT

MAIN = read_scorecard(ROOT / "results" / "enberg_kaitala" / "scorecard.csv")


def test_each_variant_changes_exactly_one_thing():
    config = load_config({})
    for paper, study in config.studies.items():
        for variant in variants(study, config.alternatives[paper], 2):
            (reading,) = variant.study.active_readings
            before, after = (
                s.settings(reading).model_dump() | {"seed": s.seed} for s in (study, variant.study)
            )
            assert [key for key in before if before[key] != after[key]] == [variant.setting]


def test_moves_and_flips_are_counted():
    """The fitted scorecard stands in for a rerun of the printed reading that went very well."""
    printed, fitted = (select(MAIN, reading=reading) for reading in ("printed", "fitted"))
    better = fitted.assign(reading="printed", change="alternative", setting="x", value="1")
    reruns = [better, better.assign(change="seed"), printed.assign(change="seed")]

    moves = sensitivity.choices(MAIN, reruns)
    (table,) = select(moves, item="Table 1").to_dict("records")
    assert (table["verdict_before"], table["verdict_after"]) == ("differs", "agrees")
    assert table["shift"] < 0
    assert "(now agrees)" in select(moves, item="Claims")["note"].item()
    assert select(sensitivity.flips(MAIN, reruns), kind="table")[
        ["flips", "other_seeds"]
    ].to_numpy().tolist() == [[1, 2]]
    assert sensitivity.is_current(MAIN, moves)
    assert not sensitivity.is_current(pd.concat([better, fitted]), moves)
