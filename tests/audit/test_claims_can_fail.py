"""Every claim in the tallies fails under some settings, for each paper in the repository."""

import shutil

import pytest

from harvestlab import InputError
from harvestlab._cli.new import TEMPLATE
from harvestlab._files.mappings import read_mapping
from harvestlab.audit.scorecard import score_reading
from harvestlab.replication import Scorecard, select
from harvestlab.study.analysis import analyse_reading
from harvestlab.study.config import load_config
from harvestlab.study.paper_folder import paper_folder, shipped_papers
from tests.support import STORED, stored


def fish_every_level(tables):
    rows = tables["table3"]
    rows.loc[rows["quantity"] == "exploited_levels", "value"] = 3


def leave_the_predator_unfished(tables):
    rows = tables["table1"]
    rows.loc[rows["solution"] == "C7", "percent"] = 50


def lose_none_indirectly(tables):
    tables["outcomes"]["unintentional"] = 0


def never_fish_less_under_the_constraint(tables):
    tables["resemblances"]["d"] = False


def spare_no_top_predator(tables):
    tables["outcomes"]["any_banned"] = False


def lose_every_start(tables):
    tables["predator_basin"]["survives"] = False


# Six claims resist these settings, so the results that they read are made up.
MADE_UP = {
    "matsuda2006": [
        fish_every_level,
        leave_the_predator_unfished,
        lose_none_indirectly,
        never_fish_less_under_the_constraint,
        spare_no_top_predator,
    ],
    "ghosh2014": [lose_every_start],
}


def names(rows):
    return set(zip(rows["item"], rows["quantity"], strict=True))


def configured(location, changes):
    name = paper_folder(location).name
    return load_config({"papers": location, name: changes}).papers[name]


def failing(paper, results):
    """From claims.py alone if there is one, since comparing the numbers takes longer."""
    scorecard = Scorecard(_conclusions=list(paper.info.conclusions), _at_defaults=False)
    module = "claims" if paper.folder.has("claims.py") else "score"
    paper.folder.function(module, module)(results, scorecard)
    found = [row for row in scorecard._findings if row.kind == "claim"]
    return {(claim.item, claim.quantity) for claim in found if claim.verdict == "differs"}


def unkind_settings(paper):
    """Those in the folder's can_fail.yaml, or else extreme values of each number in turn."""
    if paper.folder.has("can_fail.yaml"):
        listed = read_mapping(paper.folder.path / "can_fail.yaml")
        return [listed.get("small", {}) | changes for changes in listed["settings"]]
    numbers = {key: value for key, value in paper.base.items() if isinstance(value, float)}
    return [{key: value * times} for times in (0, 0.1, 10) for key, value in numbers.items()]


def claims_that_never_fail(location):
    paper = configured(location, {})
    if paper.name in STORED:
        scorecard = stored(f"{paper.name}/scorecard")
    else:
        scorecard = score_reading(paper, paper.headline, analyse_reading(paper, paper.headline))
    counted = select(scorecard, kind="claim", informative=True)
    allowed = select(stored("sensitivity/robustness"), paper=paper.name).query("differs > 0")
    left = names(counted) - names(select(counted, verdict="differs")) - names(allowed)
    for changes in unkind_settings(paper):
        if not left and paper.name not in MADE_UP:
            break
        try:
            results = analyse_reading(configured(location, changes), paper.headline)
        except InputError:  # an extreme value need not be a valid one
            continue
        left -= failing(paper, results)
    for alter in MADE_UP.get(paper.name, []):
        alter(results.tables)
        (only,) = failing(paper, results) & left
        left.remove(only)
    return left


@pytest.mark.parametrize("paper", shipped_papers())
def test_every_counted_claim_can_fail(paper):
    assert claims_that_never_fail(paper) == set(), "give settings that fail them in can_fail.yaml"


@pytest.mark.parametrize("is_rigged", [False, True])
def test_this_finds_a_claim_that_cannot_fail(is_rigged, tmp_path):
    folder = shutil.copytree(TEMPLATE, tmp_path / "mine")
    if is_rigged:
        code = (folder / "score.py").read_text()
        (folder / "score.py").write_text(
            code.replace("rises(heavy - light)", "within(heavy, 0, 1)")
        )
    assert len(claims_that_never_fail(str(folder))) == is_rigged
