import json
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

from harvestlab._cli import main
from tests.commands.asking import answer
from tests.models.mizer_cases import TRAIT_CASES, load
from tests.support import EXAMPLES, REFERENCE, harvestlab

WEB = "species,growth_rate,price,Sprat,Cod\nSprat,1,1,-1,-0.5\nCod,-0.1,10,0.5,0\n"
SPECIES = (EXAMPLES / "species.csv").read_text()
QUESTIONS = {
    "community": [EXAMPLES / "community.csv"],
    "foodweb": [EXAMPLES / "foodweb.csv"],
    "closure": [
        "--species",
        EXAMPLES / "species.csv",
        "--interaction",
        EXAMPLES / "interaction.csv",
    ],
    "msy": [EXAMPLES / "stock.yaml"],
}


def test_help_imports_nothing_heavy():
    script = "import sys, harvestlab._cli; print('numpy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"
    for name in main.commands:
        assert f"  harvestlab {name} " in harvestlab(name, "--help").stdout


@pytest.mark.parametrize("command", QUESTIONS)
def test_each_command_prints_plots_and_saves(command, tmp_path):
    done = harvestlab(
        command, *QUESTIONS[command], "--plot", tmp_path / "a.png", "--table", tmp_path / "a.csv"
    )
    assert (done.exit_code, done.stderr) == (0, "")
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    assert pd.read_csv(tmp_path / "a.csv").columns[0] in done.stdout
    assert answer(command, *QUESTIONS[command])


def test_foodweb_json_is_in_row_order_whatever_the_columns(file):
    case = json.loads((REFERENCE / "food_webs.json").read_text())[30]
    table = pd.DataFrame(case["A"], columns=list("abcdef")).assign(
        species=list("abcdef"),
        growth_rate=case["r"],
        price=case["p"],
        cost=2 * np.array(case["c"]),
        catchability=2,
    )
    found = answer("foodweb", file(table[table.columns[::-1]].to_csv(index=False)))
    for name in ("unconstrained", "constrained"):
        assert found[name]["revenue"] == pytest.approx(case[name]["revenue"])
        assert 2 * np.array(found[name]["efforts"]) == pytest.approx(
            case[name]["efforts"], abs=1e-7
        )
        assert found[name]["abundances"] == pytest.approx(case[name]["abundances"], abs=1e-7)


def test_foodweb_says_who_is_removed_on_purpose_and_when_the_penalty_is_too_weak(file):
    assert answer("foodweb", file(WEB.replace(",10,", ",0.1,")))["unconstrained"]["fates"] == [
        "fished",
        "removed on purpose",
    ]
    dear = file(WEB.replace("Sprat,1,1,", "Sprat,1,1e6,"))
    assert "--penalty-weight" in harvestlab("foodweb", dear).stderr
    assert harvestlab("foodweb", dear, "--penalty-weight", "2.5e5").stderr == ""


@pytest.mark.parametrize("name", TRAIT_CASES)
def test_closure_gives_mizers_summary(name, file):
    case = load(name)
    found = answer("closure", file(json.dumps(case["inputs"]), "scenario.json"))
    assert {key: found[key] for key in case["summary"]} == pytest.approx(case["summary"], 1e-9)


def test_closure_gives_mizers_north_sea_from_tables(file):
    case = load("north_sea")
    inputs, traits, (burn_in, fishing, closure) = case["inputs"], case["species"], case["phases"]
    names, columns = (
        inputs["species_names"],
        {"w_inf": "asymptotic_size", "w_mat": "maturation_size", "R_max": "max_recruitment"},
    )
    table = pd.DataFrame(
        {key: traits[columns.get(key, key)] for key in (*columns, "beta", "sigma")}
    )
    table = table.assign(
        species=names, k_vb=inputs["growth_rate_k"], catchability=fishing["fishing_mortality"]
    )
    years = file("{burn_in_years: 40, fishing_years: 15, closure_years: 25, bycatch: 1}", "a.yaml")
    species = file(table.to_csv(), "species.csv")
    matrix = file(pd.DataFrame(inputs["interaction"], names, names)[::-1].to_csv())
    target = names[inputs["target_index"]]
    found = answer(
        "closure", years, "--species", species, "--interaction", matrix, "--target", target
    )
    assert found["pristine_ssb"] == pytest.approx(burn_in["target_ssb"][-1], 1e-9)
    assert found["biomass_at_closure"] == pytest.approx(fishing["biomass"][-1], 1e-9)
    assert found["final_biomass"] == pytest.approx(closure["biomass"][-1], 1e-9)


def test_a_trait_based_case_written_as_a_table_gives_mizers_summary(file):
    case = load("trait_10_baseline.json")
    columns = {
        "w_max": "asymptotic_size",
        "w_mat": "maturation_size",
        "R_max": "max_recruitment",
        "h": "max_intake_coef",
        "ks": "metabolism_coef",
    }
    table = pd.DataFrame(
        {key: case["species"][columns.get(key, key)] for key in (*columns, "beta", "sigma")}
    )
    shared = {
        key: value
        for key, value in case["inputs"].items()
        if key.startswith("resource") or key.endswith(("exponent", "level", "edge_size"))
    }
    arguments = (
        file(json.dumps(shared), "a.json"),
        "--species",
        file(table.assign(species=list("abcdefghij"), colour="red").to_csv()),
    )
    found = answer("closure", *arguments)
    assert {key: found[key] for key in case["summary"]} == pytest.approx(case["summary"], 1e-9)
    assert "columns not used: colour" in harvestlab("closure", *arguments).stderr


@pytest.mark.parametrize(
    "scenario", ["effort: 0.001", "{target_beta: 10, recompute_search_coef: false}"]
)
def test_a_flagged_closure_has_no_times(scenario, file, tmp_path):
    found = answer("closure", file(scenario), "--plot", tmp_path / "a.svg")
    assert found["status"] in ("never depleted", "not viable")
    assert found["steps_to_50_percent"] is found["final_ssb_ratio"] is None


def test_community_reports_feasibility_stability_and_losses(file, tmp_path):
    found = answer("community", file(",a,b\na,1,0.5\nb,0.6,1"), "--harvest", "0.55")
    assert found["equilibrium"] == pytest.approx([5 / 7, 4 / 7])
    assert found["stable"]
    assert [(i["target"], i["lost"]) for i in found["impacts"] if i["management"] == "harvest"] == [
        ("a", []),
        ("b", ["b"]),
    ]
    sheltered = answer(
        "community",
        tmp_path / "input.csv",
        "--harvest",
        "0.55",
        "--patches",
        "5",
        "--extent",
        "one",
        "--noise",
        "0.2",
    )
    assert not any(impact["lost"] for impact in sheltered["impacts"])
    assert not answer("community", file(",a,b\na,1,2\nb,2,1"))["stable"]
    for rows in ("a,1,2\nb,0.1,1", "a,1,1\nb,1,1"):
        assert not answer("community", file(f",a,b\n{rows}"), "--plot", tmp_path / "a.pdf")[
            "feasible"
        ]


def test_a_density_that_is_only_round_off_is_not_feasible(file):
    assert not answer("community", file(",a,b,c\na,1,0.3,0.1\nb,0.3,1,0.1\nc,0.6,0.7,1"))[
        "feasible"
    ]


def test_a_scenarios_knife_edge_overrides_the_tables(file):
    spared = answer("closure", file("knife_edge_size: 1e6"), "--species", EXAMPLES / "species.csv")
    assert spared["status"] == "never depleted"


def test_a_conserving_optimum_that_would_not_last_is_warned_of(file):
    rivals = file("species,growth_rate,price,a,b\na,1,1,-1,-2\nb,1,1,-2,-1")
    assert "is a saddle" in harvestlab("foodweb", rivals).stderr


def test_msy_options_override_the_file(file):
    found = answer(
        "msy",
        file("{growth_rate: 9, carrying_capacity: 100}"),
        "--growth-rate",
        "2",
        "--quota",
        "32",
        "--effort",
        "3",
    )
    assert (found["msy"], found["under_effort"]) == (50, None)
    assert found["under_quota"] == pytest.approx({"stock": 80, "minimum_start": 20, "catch": 32})


@pytest.mark.parametrize(
    ("arguments", "content", "message"),
    [
        (
            "foodweb",
            WEB.replace(",10,", ",-10,"),
            "input.csv, row 3, column 'price': is -10, but must be at least 0",
        ),
        ("foodweb", WEB.replace("price", "prize"), "no column 'price'; the nearest is 'prize'"),
        (
            "foodweb",
            WEB.replace("1,-1,", "1,0,"),
            "input.csv: revenue is unbounded, because nothing limits the growth of Sprat",
        ),
        (
            "foodweb",
            WEB.replace("-0.1", "-0.9"),
            "input.csv: the web has no feasible equilibrium without fishing: it would need Cod",
        ),
        ("foodweb --plot a.doc", WEB, "--plot: a.doc should end in"),
        ("foodweb --penalty-weight nan", WEB, "penalty_weight: should be a finite number"),
        ("foodweb --encoding klingon", WEB, "not a text encoding"),
        ("community", ",a,b\na,-1,0\nb,0,1", "row 2, column 'a': is -1, but must be above 0"),
        ("community --steps 1e9", ",a\na,1", "steps: should be less than or equal to 100000"),
        (
            "community --steps 1e5 --patches 50 --replicates 200",
            ",a,b\na,1,0\nb,0,1",
            "times the limit of work",
        ),
        (
            "closure",
            "n_speceis: 3",
            "input.csv: unknown key 'n_speceis'; the nearest is 'n_species'",
        ),
        ("closure", "{inputs: {n_species: 4}, effort: 0}", "unknown key 'inputs'"),
        (
            "msy --growth-rate 0",
            "carrying_capacity: 1",
            "Error: growth_rate: should be greater than or equal to 1e-30",
        ),
        ("closure", "dt: 1e-5", "the limit is 1,000,000"),
        ("closure", "n_bins: 20", "n_bins: a bin may at most double"),
        ("closure", "target_index: 10", "target_index: should be from 0 to 9"),
        (
            "closure --species",
            SPECIES.replace("40,10", "40,50"),
            "row 3: the maturation size should be below",
        ),
        (
            "closure --species",
            SPECIES.replace(",1.8,", ",-1,"),
            "row 4, column 'sigma': should be greater",
        ),
        ("closure --species", SPECIES.replace("k_vb", "k"), "row 3: needs a growth rate (k_vb)"),
        ("closure --target Pyke --species", SPECIES, "the nearest is 'Pike'"),
        (
            f"closure --species {EXAMPLES.name}/species.csv --interaction",
            ",Pike\nPike,1",
            "needs one row for the species 'Smelt'",
        ),
        ("msy", "growth_rate: 1", "carrying_capacity: is needed"),
    ],
    ids=lambda value: value[:25],
)
def test_bad_input_exits_2_with_place_and_cause(arguments, content, message, file, monkeypatch):
    monkeypatch.chdir(EXAMPLES.parent)
    done = harvestlab(*arguments.split(), file(content))
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


def test_an_input_is_never_overwritten(file):
    path = file(WEB)
    assert harvestlab("foodweb", path, "--table", path).exit_code == 2
    assert path.read_text() == WEB


def test_letters_that_no_font_has_get_one_plain_warning(file, tmp_path):
    path = file(WEB.replace("Cod", "\U00013000\U00013001"))
    (line,) = harvestlab("foodweb", path, "--plot", tmp_path / "a.png").stderr.splitlines()
    assert "lack \U00013000 \U00013001, which are drawn as boxes" in line


def test_names_stay_text_everywhere(file, tmp_path):
    formula, markup = "=1+1", "<b>$\\bad_$&\x1b[2J"
    path = file(WEB.replace("Sprat", formula).replace("Cod", markup))
    assert answer("foodweb", path)["species"] == [formula, markup]
    shown = harvestlab("foodweb", path, "--plot", tmp_path / "a.svg").stdout
    assert "<b>$\\bad_$&\\x1b[2J" in shown
    assert "&lt;b&gt;$\\bad_$" in (tmp_path / "a.svg").read_text()
    for suffix, escaped in {
        "csv": "\n'=1+1,",
        "html": "&lt;b&gt;$\\bad_$&amp;",
        "tex": r"\textless{}b\textgreater{}\$\textbackslash{}bad\_\$\&",
        "md": r"\<b>\$\\bad_\$&",
    }.items():
        harvestlab("foodweb", path, "--table", tmp_path / f"a.{suffix}")
        assert escaped in (tmp_path / f"a.{suffix}").read_text()


@pytest.mark.parametrize(
    ("question", "option"),
    [
        ("community community.csv --steps 50", "--harvest"),
        ("community community.csv --steps 50", "--bycatch"),
        ("community community.csv --steps 50", "--stocking"),
        ("community community.csv --steps 50 --patches 2 --replicates 2", "--emigration"),
        ("foodweb foodweb.csv", "--floor"),
        ("yields lake_species.csv --years 5 --dt 0.5 --points 3", "--floor"),
    ],
)
def test_a_share_may_be_a_percentage(question, option, monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    words = [*question.split(), option]
    assert answer(*words, "35.7%") == answer(*words, "0.357") != answer(*words[:-1])
    for wrong in ("120%", "%", "x%", "nan%", "20"):
        done = harvestlab(*words, wrong)
        assert (done.exit_code, done.stdout) == (2, "")
        assert option.lstrip("-") in done.stderr
