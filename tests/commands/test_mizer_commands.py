"""`project` and `closure --model`, from files to answers."""

import json
import shlex
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner
from numpy.testing import assert_allclose

from harvestlab import InputError, mizer
from harvestlab._cli import main
from harvestlab.spectrum import Scenario
from tests.models.mizer_cases import INVENTED_CASES, LAKES, MIZER3, files_of, load_invented
from tests.support import EXAMPLES, harvestlab

SAVED = MIZER3 / "6_saved.rds"
LAKE, GEARS = EXAMPLES / "lake_species.csv", EXAMPLES / "lake_gears.csv"
PAIR = "species,w_inf,w_mat,beta,sigma,k_vb,R_max\nSprat,40,10,900,1.4,0.7,3e11\n"
PAIR += "Cod,9000,1500,80,1.3,0.2,3e8\n"


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def saved(text, name="a.csv"):
    Path(name).write_text(text)
    return name


def with_column(heading, *cells):
    return "".join(f"{a},{b}\n" for a, b in zip(PAIR.split(), (heading, *cells), strict=True))


def projected(*arguments, years=2):
    done = harvestlab("project", *arguments, "--years", years, "--json")
    assert done.exit_code == 0, done.stderr
    return json.loads(done.stdout) | {"warnings": done.stderr}


@pytest.mark.parametrize("name", INVENTED_CASES)
def test_project_gives_mizers_answer(name, tmp_path):
    case = load_invented(name)
    path, beside = files_of(case, tmp_path)
    effort = pd.DataFrame(case["inputs"]["effort"], pd.RangeIndex(51, name="year"))
    options = [word for option, file in beside.items() for word in (f"--{option}", file)]
    options += ["--effort", saved(effort[::-1].to_csv()), "--dt", case["inputs"]["dt"]]
    found = projected(path, *options, years=50)
    assert (found["species"], found["years"]) == (case["outputs"]["species"], list(range(51)))
    for key in ("biomass", "ssb", "yield"):
        assert_allclose(found[key], case["outputs"][key], rtol=1e-9)


def test_the_default_effort_is_the_models_own():
    found = projected(SAVED, years=9)
    assert_allclose(found["yield"], load_invented("6_saved")["outputs"]["yield"][:10], rtol=1e-9)
    assert "the model's own effort, 0.5 for trawl" in found["assumed"]
    assert "Nothing is caught" in harvestlab("project", LAKE, "--years", 1).stdout


def test_an_effort_holds_until_the_next_listed_year():
    sparse = projected(SAVED, "--effort", saved("Year;TRAWL;Note\n1990;0,5\n1992;2;open"), years=3)
    full = projected(SAVED, "--effort", saved("year,trawl\n0,0.5\n1,0.5\n2,2\n3,2"), years=3)
    from_r = projected(SAVED, "--effort", saved('"","trawl"\n"1990",0.5\n"1992",2'), years=3)
    assert sparse["yield"] == full["yield"] == from_r["yield"]
    assert "year 0 is the effort's first year, 1990" in sparse["assumed"]


@pytest.mark.parametrize("effort", [0, 0.5])
def test_project_plots_and_saves(effort, tmp_path):
    done = harvestlab(
        *("project", LAKE, "--years", 5, "--effort", effort, "--plot", "a.svg", "--table", "a.csv")
    )
    assert (done.exit_code, done.stderr) == (0, "")
    assert "Spectra in year 5" in (tmp_path / "a.svg").read_text()
    final = projected(LAKE, "--effort", effort, years=5)["biomass"][-1]
    assert_allclose(pd.read_csv("a.csv")["Final biomass, g"], final, rtol=1e-5)


@pytest.mark.parametrize("model", [SAVED, LAKE])
def test_a_model_comes_through_standard_input(model):
    done = CliRunner().invoke(main, ["project", "-", "--years", "2", "--json"], model.read_bytes())
    assert json.loads(done.stdout)["biomass"] == projected(model)["biomass"]


def test_one_workbook_holds_every_table():
    files = {"gears": GEARS, "interaction": EXAMPLES / "interaction.csv"}
    files["effort"] = EXAMPLES / "lake_effort.csv"
    with pd.ExcelWriter("a.xlsx") as book:
        for name, path in (files | {"fish": LAKE, "older": EXAMPLES / "species.csv"}).items():
            pd.read_csv(path, comment="#").to_excel(book, sheet_name=name, index=False)
    apart = projected(LAKE, *(f"--{option}={path}" for option, path in files.items()))
    options = [f"--{option}=a.xlsx" for option in files]
    assert projected("a.xlsx", *options)["yield"] == apart["yield"]
    older = projected("a.xlsx", "--sheet", "older")
    assert older["biomass"] == projected(EXAMPLES / "species.csv")["biomass"]


def test_gears_may_be_named_after_species():
    gears = "species,gear,catchability\nSprat,{0},1\nCod,{1},0.5\nSprat,{1},0.2"
    named, plain = (
        projected(saved(PAIR), "--effort", 1, "--gears", saved(gears.format(*names), "g.csv"))
        for names in (("Sprat", "Cod"), ("seine", "trawl"))
    )
    assert named["yield"] == plain["yield"]


def test_the_answer_names_defaults_repairs_and_unused_columns():
    found = projected(saved(with_column("colour", "grey", "brown").replace("40,10", "40,50")))
    assumed = "; ".join(found["assumed"])
    assert "mizer 3.2.1" in found["equation"]
    for words in ("kappa = 1e+11", "erepro = 1", "w_max = 1.5 w_inf", "colour", "dt = 0.1"):
        assert words in assumed
    assert "beta" not in assumed
    for text in (assumed, found["warnings"]):
        assert "Sprat: w_mat of 50 is not below w_inf, so it becomes 10" in text
    assert found["biomass"] == projected(saved(PAIR))["biomass"]


@pytest.mark.parametrize(
    ("heading", "meant"), [("Erepro", "erepro"), ("Wmax", "w_max"), ("w_min (g)", "w_min")]
)
def test_a_near_miss_is_not_read_and_has_its_own_warning(heading, meant):
    found = projected(saved(with_column(heading, 0.5, 0.5)))
    assert f"{heading!r} is not read, here or by mizer. If it means {meant!r}" in found["warnings"]
    assert found["biomass"] == projected(saved(PAIR))["biomass"]


def test_a_restyled_header_is_read_but_natural_mortality_is_not_taken_for_m():
    found = projected(saved(with_column("m", 0.2, 0.2).upper().replace("_", " ")))
    assert found["biomass"] == projected(saved(PAIR))["biomass"]
    assert "columns not used: M" in found["warnings"]


def test_catchability_without_a_gear_is_unused_as_in_mizer():
    found = projected(saved(with_column("catchability", 0.1, 0.1)), "--effort", 1)
    assert "columns not used: catchability" in found["warnings"]
    assert found["yield"] == projected(saved(PAIR), "--effort", 1)["yield"]


@pytest.mark.parametrize(
    ("matrix", "warning"),
    [
        (",Cod,Sprat\nCod,0.4,0.3\nSprat,0.2,0.1", "mizer would go by position"),
        (",SPR,Cod\nSPR,0.1,0.2\nCod,0.3,0.4", "taking 'SPR' for 'Sprat'"),
    ],
)
def test_an_interaction_under_other_names_or_in_another_order(matrix, warning):
    found = projected(saved(PAIR), "--interaction", saved(matrix, "m.csv"))
    rows = pd.read_csv("a.csv")
    model = mizer.build_model(rows, interaction=[[0.1, 0.2], [0.3, 0.4]])
    assert_allclose(found["biomass"], mizer.project(model, 2).biomass, rtol=1e-12)
    assert warning in found["warnings"]


@pytest.mark.parametrize(
    ("option", "content", "message"),
    [
        ("", PAIR.replace("w_inf", "Winf"), "needs a column 'w_inf' or 'w_max'"),
        ("", PAIR.replace("9000", "NA"), "b.csv: Cod: needs w_inf"),
        ("", PAIR.replace("1.3", "-1"), "row 3, column 'sigma': should be greater than 0"),
        ("", PAIR.replace("900,", "Inf,"), "row 2, column 'beta': should be a finite number"),
        ("", with_column("h", 20, "Inf"), "row 3, column 'h': may be Inf only if"),
        ("", with_column("D_ext", 0, -1), "row 3, column 'D_ext': should be greater"),
        ("", with_column("beta", 1, 1), "columns 4 and 8 are both 'beta'"),
        ("", with_column("pred_kernel_type", "NA", "mine"), "row 3, column 'pred_kernel_type'"),
        ("", with_column("pred_kernel_type", "box", "NA"), "row 2: ppmr_min: is needed for box"),
        ("--gears", "species,gear,catchability\nKod,net,1", "row 2: unknown species 'Kod'"),
        ("--gears", "species,gear\nCod,net\ncod,net", "row 3: the gear 'net' already has a row"),
        ("--gears", "species,sel_func,l25,l50\nCod,sigmoid_length,9,8", "'l25': should be below"),
        ("--gears", "gear,catchability\nnet,1", "has no column 'species'"),
        ("--gears", "species,gear,l50\n,net,1", "column 'species': the species has no name"),
        ("--interaction", ",Cod,Eel\nCod,1,1\nEel,1,1", "needs one row for the species 'Sprat'"),
        ("--arguments", "lamda: 2", "b.csv: unknown argument 'lamda'; the nearest is 'lambda'"),
        ("--arguments", "RDD: constantRDD", "Sprat: needs constant_reproduction"),
        ("--arguments", "RDD: RickerRDD", "RDD: should be 'BevertonHoltRDD', 'noRDD' or"),
        ("--arguments", "initial_effort: {net: 1}", "initial_effort: unknown gear 'net'"),
        ("--arguments", "initial_effort: -1", "initial_effort: should be a number of at least 0"),
        ("--arguments", "{r_pp: 1, resource_rate: 2}", "r_pp is the old name of resource_rate"),
        ("--arguments", "lambda: steep", "b.csv: lambda: should be a number"),
        ("--arguments", "max_w: 100", "max_w: should be at least the largest w_max, 13500"),
        ("--arguments", "{no_w: 2000, min_w_pp: 1e-30}", "the limit is 5,000"),
        ("--effort", "year,trawl\n0,1", "b.csv: unknown gear 'trawl'"),
        ("--effort", "year,knife_edge_gear\n0,1\n0,2", "row 3, column 'year': the time 0 is"),
        ("--effort", "year,knife_edge_gear\n0,1\n1,-2", "row 3, column 'knife_edge_gear': is -2"),
        ("--effort", "year,knife_edge_gear\n0,1\n1,1,5", "row 3, column 3: '5' has no heading"),
        ("--effort", "time,knife_edge_gear\n0,1", "has no column 'year'"),
    ],
    ids=lambda value: value[-25:],
)
def test_a_bad_file_exits_2_with_place_and_cause(option, content, message):
    others = [saved(PAIR), option] if option else []
    done = harvestlab("project", "--years", 1, *others, saved(content, "b.csv"))
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("project a.csv --years 1 --dt 0.3", "dt: should divide a year"),
        ("project a.csv --years -1", "years is -1"),
        ("project a.csv --years 200000", "the limit is 1,000,000"),
        ("project a.csv --years 90000 --arguments fine.yaml", "operations, and the limit is"),
        ("project a.csv --years 90000 --arguments fine.yaml --dt 1", "the limit"),
        ("project a.csv --years 1 --effort nan", "effort is nan"),
        ("project a.csv --years 1 --dt 0.0833", "as 0.0833333333333 does"),
        ("project a.csv --years 1 --effort 0,5", "write 0,5 as 0.5"),
        ("closure a.csv", "runs with --model a.csv"),
        ("closure bins.yaml --model a.csv", "n_bins: describes a community"),
        ("closure --model a.csv --species a.csv", "keep one"),
        ("closure --species a.csv --gears a.csv", "give it with --model"),
        ("closure --model a.csv --target Kod", "the nearest is 'Cod'"),
    ],
)
def test_a_bad_request_exits_2(arguments, message):
    saved(PAIR), saved("no_w: 2000", "fine.yaml"), saved("n_bins: 50", "bins.yaml")
    done = harvestlab(*arguments.split())
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


def test_closure_on_a_model_is_a_projection_with_one_knife_edge():
    gear = saved("species,gear\nPerch,net")
    scenario = saved("{burn_in_years: 30, fishing_years: 4, closure_years: 6, effort: 2}", "a.yaml")
    found = json.loads(
        harvestlab("closure", scenario, "--model", LAKE, "--target", "perch", "--json").stdout
    )
    effort = saved("year,net\n0,0\n30,2\n34,0", "e.csv")
    biomass = np.array(projected(LAKE, "--gears", gear, "--effort", effort, years=40)["biomass"])
    ours = [found[key] for key in ("pristine_biomass", "biomass_at_closure", "final_biomass")]
    assert_allclose(ours, biomass[[30, 34, 40]], rtol=1e-12)
    assert "mizer 3.2.1" in found["equation"]


def test_closure_on_a_saved_model_has_the_usual_keys():
    found = json.loads(harvestlab("closure", "--model", SAVED, "--json", "--plot", "a.svg").stdout)
    assert found.keys() == json.loads(harvestlab("closure", "--json").stdout).keys()
    same = mizer.run_closure(mizer.read_model(SAVED), Scenario(target_index=2))
    assert (found["target"], found["pristine_ssb"]) == ("Longjaw", same.pristine_ssb)


@pytest.mark.parametrize("heading", ["erepro", "w_min", "w_max", "alpha"])
def test_species_warns_of_columns_that_would_change_the_answer(heading):
    cells = (50, 10_000) if heading == "w_max" else (0.5, 0.5)
    done = harvestlab("closure", "--species", saved(with_column(heading, *cells), "my fish.csv"))
    assert "conventions of mizer 0.2" in done.stdout
    warning = next(line for line in done.stderr.splitlines() if "this is not the model" in line)
    assert f"ignores {heading.replace('w_max', 'w_inf')}," in warning
    _, *command = shlex.split(warning.split("run: ")[1])
    assert "conventions of mizer 3.2.1" in harvestlab(*command).stdout


def test_the_suggested_command_asks_the_same_question():
    scenario = saved("{effort: 3, burn_in_years: 50, closure_years: 5}", "a.yaml")
    done = harvestlab("closure", scenario, "--species", saved(PAIR), "--target", "Sprat")
    assert "run: harvestlab closure a.yaml --model a.csv --target Sprat\n" in done.stdout


@pytest.mark.parametrize(
    ("setting", "words"),
    [("effort: 0.01", "Years of fishing"), ("reproductive_efficiency: 1e-7", "dies out unfished")],
)
def test_a_fishery_that_never_closes_is_not_drawn_as_closed(setting, words):
    harvestlab("closure", saved(setting, "a.yaml"), "--plot", "a.svg")
    assert words in Path("a.svg").read_text()


def test_parameters_of_a_shape_that_was_not_chosen_get_a_warning():
    gears = saved("species,gear,l25,l50\nCod,net,30,40", "g.csv")
    warnings = projected(saved(with_column("ppmr_min", 10, "NA")), "--gears", gears)["warnings"]
    assert "it is knife_edge, which does not use l25, l50" in warnings
    assert "it is lognormal, which does not use ppmr_min" in warnings


def test_python_refuses_a_path_for_a_model_and_a_half_labelled_matrix():
    with pytest.raises(InputError, match="read_model or build_model"):
        mizer.project(SAVED, 1)
    species, matrix = pd.read_csv(saved(PAIR)), pd.DataFrame({"Cod": [1, 0.5], "Sprat": [0, 1]})
    with pytest.raises(InputError, match="one side only"):
        mizer.build_model(species, interaction=matrix)


def test_closure_lists_what_was_not_given_and_warns_of_a_stock_that_was_not_depleted():
    done = harvestlab("closure", saved("{effort: 0.01, fishing_years: 1}"), "--json")
    assumed = json.loads(done.stdout)["assumed"]
    assert "n_species = 10" in assumed
    assert not [value for value in assumed if value.startswith("effort")]
    assert "1 years leave the target at 99% of pristine" in done.stderr


def test_closure_compares_each_species_with_an_unfished_run():
    model = [LAKES / "slow_bystander.csv", "--arguments", saved("no_w: 50", "a.json")]
    scenario = saved("{effort: 3, fishing_years: 2}", "a.yaml")
    question = ["closure", scenario, "--model", *model, "--target", "Pike"]
    found = json.loads(harvestlab(*question, "--json", "--table", "a.csv").stdout)
    unfished = np.array(projected(*model, years=302)["biomass"])
    assert_allclose(found["unfished_biomass_at_closure"], unfished[202], rtol=1e-12)
    assert_allclose(found["unfished_final_biomass"], unfished[302], rtol=1e-12)
    shown = pd.read_csv("a.csv")["At the end, % of unfished"]
    assert_allclose(shown, 100 * np.array(found["final_biomass"]) / unfished[302], rtol=1e-5)
    assert shown[3] > 110
    assert "by the end: Sturgeon to 84%." in harvestlab(*question).stdout


@pytest.mark.parametrize(
    ("pulse", "cause"),
    [
        ("pulse_effort: 1, pulse_max_size: 5", "pulse_max_size, 5, is not above"),
        ("pulse_effort: 1, pulse_species: forage, forage_size: 1", "selects no species at a"),
        ("pulse_effort: 1, pulse_knife_edge_size: 30000", "no size bin of 30000 g or more"),
        ("pulse_effort: 1, pulse_years: 0", "pulse_years is 0"),
        ("pulse_years: 3", "pulse_effort is not given"),
        ("pulse_effort: 0, pulse_years: 3", None),
        ("pulse_effort: 1", None),
    ],
)
def test_a_pulse_that_catches_nothing_gets_a_warning(pulse, cause):
    done = harvestlab("closure", saved(f"{{n_species: 4, {pulse}}}", "a.yaml"))
    if cause:
        assert "the pulse catches nothing" in done.stderr
        assert cause in done.stderr
    else:
        assert done.stderr == ""


def test_project_gives_the_catch_of_a_closed_season():
    effort = saved("year,net,rod\n0,0,0\n0.25,0.4,0.2\n0.5,0,0")
    options = ["--effort", effort, "--dt", 0.05, "--table", "t.csv"]
    found = projected(LAKES / "two_gears.rds", *options, years=1)
    assert not np.any(found["yield"])
    assert found["catch"][0][2] > 1e10
    assert_allclose(pd.read_csv("t.csv")["Last year's catch, g"], found["catch"][0], rtol=1e-5)
