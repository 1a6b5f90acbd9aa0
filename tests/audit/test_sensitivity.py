import shutil

import numpy as np
import pandas as pd
import pytest

from harvestlab import InputError
from harvestlab._files.tables import write_csv
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.replication import select
from harvestlab.report.summaries import closest_readings
from harvestlab.sensitivity import one_at_a_time as sensitivity
from harvestlab.sensitivity.origin import current_papers, current_table, rows_of
from harvestlab.sensitivity.variants import variants
from harvestlab.study.config import load_config
from tests.support import ROOT, stored_config

MAIN = read_scorecard(ROOT / "results" / "enberg_kaitala" / "scorecard.csv")


def test_each_variant_changes_exactly_one_thing():
    config = load_config({})
    for name, paper in config.papers.items():
        for variant in variants(paper, config.reruns[name].alternatives, 2):
            (reading,) = variant.paper.active_readings
            before, after = (
                s.settings(reading).model_dump() | {"seed": s.seed} for s in (paper, variant.paper)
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
        ["flips", "reversed", "other_seeds"]
    ].to_numpy().tolist() == [[1, 1, 2]]


def test_the_stored_run_is_current_only_for_its_own_settings_and_tables(tmp_path):
    shutil.copytree(ROOT / "results", tmp_path / "results", ignore=shutil.ignore_patterns("raw"))
    config = stored_config().placed(tmp_path)
    assert current_papers(config) == list(config.papers)

    other = stored_config(zhang2016={"effort": 0.2}).placed(tmp_path)
    scorecard = config.paths.table("ghosh2014", "scorecard")
    scorecard.write_text(scorecard.read_text().replace(",agrees,", ",differs,", 1))
    assert set(config.papers) - set(current_papers(other)) == {"zhang2016", "ghosh2014"}
    assert "zhang2016" not in set(current_table(other, "robustness")["paper"])

    config.paths.table("sensitivity", "robustness").write_text("edited")
    with pytest.raises(InputError, match=r"robustness\.csv is not as"):
        current_papers(config)


@pytest.mark.parametrize(
    ("verdict", "p", "distance", "text"),
    [
        ("differs", 0.0005, 3.0, "differs (p < 0.001, distance 3.0)"),
        ("agrees", np.nan, 0.0, "agrees (exact numbers, distance 0.0)"),
        ("untestable", np.nan, np.nan, "untestable"),
    ],
)
def test_a_table_without_a_p_value_is_given_the_true_reason(verdict, p, distance, text):
    row = {"kind": "table", "item": "Table 1", "result": "", "verdict": verdict}
    shown = closest_readings(pd.DataFrame([row | {"p": p, "distance": distance}]))
    assert shown["The closest, on a fresh seed"].item() == text


@pytest.mark.parametrize("row", ["0.20", "+ noise", "-.5", "'90s"])
def test_a_stored_label_comes_back_as_it_was_written(row, tmp_path):
    path = tmp_path / "table.csv"
    write_csv(path, MAIN[:1].assign(row=row, column=""))
    for table in (read_scorecard(path), rows_of(["enberg_kaitala"], path)):
        assert (table["row"].item(), table["column"].item()) == (row, "")
