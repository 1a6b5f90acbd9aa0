"""The advice of `project`, `yields` and `closure` is followed, and must do what it promises."""

import gzip
import re
import shlex
import struct

import pandas as pd
import pytest
from numpy.testing import assert_allclose

from harvestlab import InputError, mizer
from tests.commands.asking import answer, refusal
from tests.models.mizer_cases import LAKES, MIZER3
from tests.support import harvestlab

SAVED = MIZER3 / "6_saved.rds"
PAIR = "species,w_inf,R_max\nSprat,40,3e11\nCod,9000,3e8"
ROWS = [
    {"species": "Sprat", "w_inf": 40, "R_max": 3e11},
    {"species": "Cod", "w_inf": 9000, "R_max": 3e8},
]
MATRIX = [[0.1, 0.2], [0.3, 0.4]]
QUICK = ["--curves-only", "--dt", 0.5]
FEW_CURVES = {"curves_only": True, "points": 2}
COARSE = {"no_w": 50, "min_w_pp": 1e-8}
CHAOTIC = pd.DataFrame(
    {
        "species": list("abcd"),
        "w_inf": [30, 300, 3000, 30000],
        "beta": [1000, 100, 30, 100],
        "sigma": [0.8, 1, 0.8, 0.5],
    }
)


@pytest.fixture
def pair(file):
    return file(PAIR, "pair.csv")


def warnings_of(*arguments):
    done = harvestlab(*arguments)
    assert done.exit_code == 0, done.output
    return "\n".join(re.findall("Warning: .*", done.stderr))


def projects_as(arguments, model, **options):
    """Without a warning, and as Python does from the model that the user meant."""
    arguments = ["project", *arguments, "--years", 2]
    assert warnings_of(*arguments) == ""
    found, meant = answer(*arguments), mizer.project(model, 2, **options)
    assert_allclose(found["biomass"], meant.biomass, rtol=1e-9)


def test_renaming_a_near_miss(file):
    path = file(PAIR.replace("R_max", "Rmax"))
    assert "If it means 'R_max', rename it" in warnings_of("project", path, "--years", 2)
    projects_as([file(PAIR)], mizer.build_model(ROWS))


def test_giving_gamma(pair, file):
    arguments = ["--arguments", file("resource_capacity: 1e10", "a.yaml")]
    assert "Give gamma" in warnings_of("project", pair, *arguments, "--years", 2)
    rows = [row | {"gamma": 1e-10} for row in ROWS]
    model = mizer.build_model(rows, arguments={"resource_capacity": 1e10})
    projects_as([file(pd.DataFrame(rows).to_csv(index=False)), *arguments], model)


def test_naming_every_gear(file):
    path = LAKES / "two_gears.rds"
    one = ["--effort", file("year,net\n0,1")]
    assert "Name every gear" in warnings_of("project", path, *one, "--years", 2)
    both = ["--effort", file("year,net,rod\n0,1,0")]
    projects_as([path, *both], mizer.read_model(path), effort={"net": 1, "rod": 0})


@pytest.mark.parametrize(
    ("dt", "advice"), [(0.1, "a dt that divides the times"), (1, "shorten dt")]
)
def test_a_step_that_suits_a_season(dt, advice, pair, file):
    season = [pair, "--effort", file("year,knife_edge_gear\n0,1\n0.25,0")]
    assert advice in harvestlab("project", *season, "--years", 2, "--dt", dt).stderr
    effort = {"year": [0, 0.25], "knife_edge_gear": [1, 0]}
    projects_as([*season, "--dt", 0.25], mizer.build_model(ROWS), effort=effort, dt=0.25)


def test_the_suggested_step_and_effort(pair):
    model, question = mizer.build_model(ROWS), ["project", pair, "--years", 2]
    monthly = re.search(r"as (\S+) does", refusal(*question, "--dt", 0.0833))[1]
    projects_as([pair, "--dt", monthly], model, dt=1 / 12)
    effort = re.search(r"write 0,5 as (\S+)", refusal(*question, "--effort", "0,5"))[1]
    projects_as([pair, "--effort", effort], model, effort=0.5)


def test_effort_sets_the_fishing(pair):
    assert "--effort sets the fishing" in harvestlab("project", pair, "--years", 2).stdout
    assert min(answer("project", pair, "--years", 2, "--effort", 0.5)["catch"][0]) > 0
    question = ["yields", pair, *QUICK, "--years", 2]
    assert "--effort sets today's fishing" in harvestlab(*question).stdout
    assert_allclose(answer(*question, "--effort", 0.5)["current"]["f"], 0.5)


def test_fewer_years_or_bins_or_a_longer_step(pair, file):
    def question(years=100, bins=2000, dt=0.001):
        grid = file(f"no_w: {bins}", "a.yaml")
        return "project", pair, "--arguments", grid, "--years", years, "--dt", dt

    assert "fewer years or bins, or a longer dt" in refusal(*question())
    assert answer(*question(bins=30))["years"][-1] == 100
    assert answer(*question(dt=1))["years"][-1] == 100
    assert "fewer years" in refusal(*question(years=90_000, dt=0.1))
    assert answer(*question(years=1, dt=0.1))["years"] == [0, 1]


def test_the_mean_of_a_chaotic_run_is_reliable_where_a_year_is_not():
    runs = []
    for kappa in (1e11, 1e11 + 0.1):
        model = mizer.build_model(CHAOTIC, arguments=COARSE | {"kappa": kappa})
        with pytest.warns(UserWarning, match="Rely on means over many years"):
            runs.append(mizer.project(model, 2000).biomass[200:].sum(axis=1))
    first, second = runs
    assert abs(first.mean() - second.mean()) < abs(first - second).mean() / 2


def test_the_mean_of_more_years_hardly_depends_on_where_a_cycle_is_cut():
    model = mizer.build_model(CHAOTIC.assign(beta=1000, sigma=1), arguments=COARSE)

    def spread(mean_of):
        found = [
            mizer.yields(model, years=years, mean_of=mean_of, effort=0.2, **FEW_CURVES)
            for years in (200, 203)
        ]
        assert "take the mean of more" in " ".join(found[0].cautions)
        return abs(found[0].current.total / found[1].current.total - 1)

    assert spread(mean_of=100) < spread(mean_of=1) / 2


@pytest.mark.parametrize(
    ("advice", "before", "after"),
    [
        ("swap the rows and columns", "Sprat,0.1,0.3\nCod,0.2,0.4", "Sprat,0.1,0.2\nCod,0.3,0.4"),
        ("head them 'species'", "Sprat,0.1,0.2\nCod,0.3,0.4", "Sprat,0.1,0.2\nCod,0.3,0.4"),
    ],
)
def test_a_matrix_whose_corner_names_the_acting_species(advice, before, after, pair, file):
    doubtful = ["--interaction", file(f"source,Sprat,Cod\n{before}")]
    assert advice in warnings_of("project", pair, *doubtful, "--years", 2)
    clear = ["--interaction", file(f"species,Sprat,Cod\n{after}")]
    projects_as([pair, *clear], mizer.build_model(ROWS, interaction=MATRIX))


def test_labels_on_both_sides_of_a_matrix():
    matrix = pd.DataFrame({"Cod": [0.4, 0.2], "Sprat": [0.3, 0.1]})
    with pytest.raises(InputError, match="on both its rows and its columns"):
        mizer.build_model(ROWS, interaction=matrix)
    mended, meant = (
        mizer.project(mizer.build_model(ROWS, interaction=one), 2).biomass
        for one in (matrix.set_axis(["Cod", "Sprat"]), MATRIX)
    )
    assert_allclose(mended, meant, rtol=1e-12)


def test_saving_one_model_alone(tmp_path):
    content, path = gzip.decompress(SAVED.read_bytes()), tmp_path / "a.rds"
    header, model = content[:23], content[23:]
    path.write_bytes(header + struct.pack(">2i", 19, 2) + 2 * model)  # a list of two
    assert "save one alone" in refusal("project", path, "--years", 2)
    path.write_bytes(header + model)
    projects_as([path], mizer.read_model(SAVED))


def test_the_code_page_of_a_saved_model(tmp_path):
    """R marks a string as ASCII with the flag 0x40000, and one in its code page with none."""
    path, name = tmp_path / "a.rds", "Långjaw"
    marked, unmarked = (struct.pack(">2i", flags, 7) for flags in (0x40009, 9))
    content = gzip.decompress(SAVED.read_bytes())
    path.write_bytes(content.replace(marked + b"Longjaw", unmarked + name.encode("cp1252")))
    assert "give their --encoding" in refusal("project", path, "--years", 1)
    assert name in answer("project", path, "--years", 1, "--encoding", "cp1252")["species"]


def test_the_command_for_a_model_in_the_wrong_place(pair, file):
    short = file("{burn_in_years: 5, closure_years: 2}", "a.yaml")
    for model in (SAVED, pair):
        options = shlex.split(refusal("closure", model).split("runs with ")[1])
        species = list(mizer.read_model(model).species)
        assert answer("closure", short, *options)["species"] == species
    _, *command = shlex.split(refusal("msy", SAVED).split("run: ")[1])
    assert "Longjaw" in answer(*command, *QUICK, "--years", 2)["species"]


def test_a_price_of_nothing(pair, file):
    question = ["yields", pair, *QUICK, "--years", 2, "--effort", 0.5, "--prices"]
    assert "0 is allowed" in refusal(*question, file("species,price\nCod,3"))
    today = answer(*question, file("species,price\nCod,3\nSprat,0"))["current"]
    assert today["total"] == pytest.approx(3 * today["yield"][1])


def cautions(*arguments):
    return " ".join(answer("yields", *QUICK, *arguments)["cautions"])


def test_more_years():
    assert "Run more years" in cautions(LAKES / "lake.rds", "--years", 5)
    assert "Not settled" not in cautions(LAKES / "lake.rds", "--years", 100)


def test_a_finer_yield_curve(file):
    """The gear takes the young too, so that the stock collapses at a high F."""
    cod = file("species,w_inf,R_max,gear,knife_edge_size\nCod,9000,3e8,net,1")
    assert "Lower the largest F, or ask for more points" in cautions(cod, "--max-f", 10)
    assert "too coarse" not in cautions(cod, "--max-f", 2)
    assert "too coarse" not in cautions(cod, "--max-f", 10, "--points", 51)


@pytest.mark.parametrize(
    ("advice", "before", "after"),
    [
        ("raise burn_in_years", "burn_in_years: 22", "burn_in_years: 200"),
        ("lower the knife_edge_size", "knife_edge_size: 39000", "knife_edge_size: 1000"),
        ("lengthen it", "fishing_years: 0.01", "fishing_years: 30"),
        (
            "or shorten dt",
            "{dt: 0.25, pulse_years: 0.1, pulse_effort: 1}",
            "{dt: 0.1, pulse_years: 0.1, pulse_effort: 1}",
        ),
    ],
)
def test_advice_on_a_scenario(advice, before, after, file):
    assert advice in harvestlab("closure", file(before, "a.yaml")).stderr
    assert warnings_of("closure", file(after, "a.yaml")) == ""
    assert answer("closure", file(after, "a.yaml"))["years_to_depletion"] > 0


def test_the_number_of_bins_that_is_needed(file):
    needed = int(re.search(r"needs (\d+) or more", refusal("closure", file("n_bins: 20")))[1])
    assert answer("closure", file(f"n_bins: {needed}"))["pristine_ssb"] > 0
    assert "may at most double" in refusal("closure", file(f"n_bins: {needed - 1}"))


def test_the_effort_that_is_suggested_for_a_target_that_is_never_depleted(pair, file):
    warning = warnings_of("closure", "--model", pair)
    line = warning.partition("in a scenario file with lines such as ")[2].split("'")[1]
    assert answer("closure", file(line, "plan.yaml"), "--model", pair)["status"] == "recovered"


def test_a_table_that_is_too_short_for_the_old_conventions(pair, file):
    short = file("{burn_in_years: 5, closure_years: 2}", "a.yaml")
    message = refusal("closure", short, "--species", pair)
    assert "has no column 'w_mat', 'beta' and 'sigma'" in message
    _, *command = shlex.split(message.split("run: ")[1])
    assert answer(*command)["species"] == ["Sprat", "Cod"]
