"""Each piece of advice in a message is followed, and must lead to the right answer.

This file has the advice of `community`, `foodweb` and `msy`. test_advice_on_mizer.py has that of
the other commands, and test_workbooks.py that on workbooks.
"""

import re
import shlex

import numpy as np
import pandas as pd
import pytest

from harvestlab import InputError, competition
from tests.commands.asking import answer, refusal
from tests.support import EXAMPLES, harvestlab

MATRIX = ",a,b\na,1,0.3\nb,0.2,1"
LONG = "focal,neighbour,alpha\na,a,1\na,b,0.3\nb,a,0.2\nb,b,1"
RIGHT = np.linalg.solve([[1, 0.3], [0.2, 1]], [1, 1])
# dn/dt = n (r + A n), in which b is excluded and a settles at 600.
GLV = "species,r,a,b\na,1.2,-0.002,-0.001\nb,0.3,-0.0008,-0.002"
GLV_RIGHT = np.linalg.solve([[-0.002, -0.001], [-0.0008, -0.002]], [-1.2, -0.3])
FORM = "--form lotka-volterra"
PAIRS = "sp1,sp2,mean\na,a,1\nb,a,0.3\na,b,0.2\nb,b,1"
PIVOTED = "competitor,a,b\na,1,0.2\nb,0.3,1"


def case(advice, before, after=None, *, given="", added="", right=RIGHT):
    """The file `before` draws the advice. Following it gives the file `after`, and options."""
    return pytest.param(advice, before, given, after or before, added, right, id=advice[:40])


def with_column(table, *cells):
    return "\n".join(f"{line},{cell}" for line, cell in zip(table.splitlines(), cells, strict=True))


def by_option(option, table, **more):
    return case(option, table, added=option, **more)


@pytest.mark.parametrize(
    ("advice", "before", "given", "after", "added", "right"),
    [
        by_option(FORM, GLV, right=GLV_RIGHT),
        case(
            "add a column K equal to r",
            GLV.replace("-", ""),
            with_column(GLV.replace("-", ""), "K", 1.2, 0.3),
            right=GLV_RIGHT,
        ),
        case(
            "a column K of ones",
            ",r,a,b\na,0.5,2,0.6\nb,0.7,0.4,2",
            ",r,a,b,K\na,0.5,2,0.6,1\nb,0.7,0.4,2,1",
            right=RIGHT / 2,
        ),
        case(
            "r (1 + A N / K), change every sign",
            ",K,a,b\na,5,-1,-0.3\nb,5,-0.2,-1",
            ",K,a,b\na,5,1,0.3\nb,5,0.2,1",
            right=5 * RIGHT,
        ),
        case(
            "(r - A n), change every sign", GLV.replace("-", ""), GLV, given=FORM, right=GLV_RIGHT
        ),
        case(
            "negative effect on itself",
            GLV.replace("8,-0.002", "8,0"),
            GLV,
            given=FORM,
            right=GLV_RIGHT,
        ),
        case("leave the diagonal as it is", MATRIX.replace(",0.", ",-0."), MATRIX),
        case(
            "are positive, which",
            GLV.replace("-0.001", "0.001").replace("-0.0008", "0.0008"),
            GLV,
            given=FORM,
            right=GLV_RIGHT,
        ),
        case("write 1", MATRIX.replace("1", "0"), MATRIX),
        case("remove the column", with_column(GLV, "K", 1, 1), GLV, given=FORM, right=GLV_RIGHT),
        case(
            "one with --growth-rate",
            ",a,b\na,-1,-0.3\nb,-0.2,-1",
            given=FORM,
            added="--growth-rate 0.5",
            right=RIGHT / 2,
        ),
        case(
            "divide every r and the whole matrix by 10",
            ",r,a,b\na,12,-12,-3.6\nb,3,-0.6,-3",
            ",r,a,b\na,1.2,-1.2,-0.36\nb,0.3,-0.06,-0.3",
            given=FORM,
        ),
        case(
            "whole steps of time cause swings",
            ",r,a,b\na,3,-3,-0.9\nb,3,-0.6,-3",
            ",r,a,b\na,0.3,-0.3,-0.09\nb,0.3,-0.06,-0.3",
            given=FORM,
        ),
        by_option("--column acting=competitor", PIVOTED),
        by_option("--column affected=competitor", "competitor" + MATRIX),
        by_option("--column affected=sp1", PAIRS, right=RIGHT[::-1]),
        case("taking 'sp1' for the", PAIRS, added="--column acting=sp1"),
        case(
            "Head them 'affected' and 'acting'", PAIRS, PAIRS.replace("sp1,sp2", "acting,affected")
        ),
        case(
            "--column affected=HEADING --column acting=HEADING",
            PAIRS.replace("a,", "7,").replace("b,", "9,"),
            added="--column affected=sp2 --column acting=sp1",
        ),
        case(
            "--column effect=HEADING",
            with_column(LONG.replace("alpha", "mean"), "se", *"1234"),
            added="--column effect=mean",
        ),
        case("even a species with itself", "focal,neighbour,alpha\na,b,0.3\nb,a,0.2", LONG),
        case(
            "Head that one column 'effect'",
            with_column(LONG.replace("alpha", "mean"), "se", *"1234"),
            with_column(LONG.replace("alpha", "effect"), "se", *"1234"),
        ),
        case("Keep one row for each pair", LONG + "\nb,b,2", LONG),
        case("one for every pair, even if", LONG.replace("a,b,0.3\n", ""), LONG),
        case("needs two columns of names", "focal,alpha\na,1\na,0.3\nb,0.2\nb,1", LONG),
        case("Put each species' name or code both", "7,9\n1,0.3\n0.2,1", ",7,9\n7,1,0.3\n9,0.2,1"),
        case(
            "Put a name with a space in quotes",
            "Blue ling b\n1 0.3\n0.2 1",
            '"Blue ling" b\n1 0.3\n0.2 1',
        ),
        case(
            "add a last zero",
            ";K;a;b\na;1.250;1;0\nb;1;0;1",
            ";K;a;b\na;1.2500;1;0\nb;1;0;1",
            right=[1.25, 1],
        ),
        case(
            "or drop the mark",
            ";K;a;b\na;1.250;1;0\nb;1;0;1",
            ";K;a;b\na;1250;1;0\nb;1;0;1",
            right=[1250, 1],
        ),
        case(
            "decimal comma contain the separator",
            ",a,b\na,1,0,3\nb,0,2,1",
            ',a,b\na,1,"0,3"\nb,"0,2",1',
        ),
        case("look for an unclosed quote", f'{MATRIX},"{"x" * 200_000}', MATRIX),
        case("save it as CSV", "\0\1" + MATRIX, MATRIX),
        case("Give 'a+' a column of its own", ",a\na,1\na+,0.2", MATRIX.replace("b", "a+")),
        case("Add that row", ",a,b\na,1,0.3", MATRIX),
        case("correct or remove the column", with_column(MATRIX, "depth", 5, 9), MATRIX),
        case("mean the same; keep one", ",r,growth_rate,a\na,1,1,1", ",r,a\na,1,1", right=[1]),
        case("are both 'K'; rename one", ",K,K\nK,9,1", ",carrying_capacity,K\nK,9,1", right=[9]),
        case("check their units", ",K,a\na,1e300,1e-300", ",K,a\na,1e3,1e-3", right=[1e6]),
        case(
            "fewer steps, replicates or patches",
            MATRIX,
            given="--steps 1e5 --patches 50 --replicates 200",
            added="--steps 10 --patches 2 --replicates 2",
        ),
    ],
)
def test_advice_on_a_community(advice, before, given, after, added, right, file):
    assert advice in harvestlab("community", file(before), *shlex.split(given)).stderr
    arguments = ("community", file(after), *shlex.split(f"{given} {added}"))
    assert answer(*arguments)["equilibrium"] == pytest.approx(right)
    assert re.sub("Warning: .*columns not used.*\n", "", harvestlab(*arguments).stderr) == ""


def test_a_lotka_volterra_table_keeps_the_right_survivors(file):
    found = answer("community", file(with_column(GLV, "price", 1, 2)), *FORM.split())
    assert (found["survivors"], found["survivor_equilibrium"]) == (["a"], [pytest.approx(600)])


def test_consumers_are_sent_to_foodweb(file):
    web = "species,r,a,b\na,1,-1,-0.5\nb,-0.1,0.4,-0.1"
    assert "a price and use harvestlab foodweb" in (
        harvestlab("community", file(web), *FORM.split()).stderr
    )
    found = answer("foodweb", file(with_column(web, "price", 1, 1)))
    assert found["unfished_abundances"] == pytest.approx([0.5, 1])


def test_a_pivoted_web(file):
    path = file("source,r,price,a,b\na,1,1,-1,0.4\nb,-0.1,1,-0.5,-0.1")
    assert "--column acting=source" in harvestlab("foodweb", path).stderr
    found = answer("foodweb", path, "--column", "acting=source")
    assert found["unfished_abundances"] == pytest.approx([0.5, 1])


@pytest.mark.parametrize(
    ("advice", "before", "after"),
    [
        ("missing negative effect on itself", "a,1,1,0,-0.5\nb,-0.1,1,0.4,-0.1", "a,1,1,-1,-0.5"),
        ("Harm is negative here", "a,1,1,1,0.5\nb,-0.1,1,-0.4,0.1", "a,1,1,-1,-0.5"),
    ],
)
def test_advice_on_a_web(advice, before, after, file):
    header = "species,r,price,a,b\n"
    assert advice in harvestlab("foodweb", file(header + before)).stderr
    found = answer("foodweb", file(f"{header}{after}\nb,-0.1,1,0.4,-0.1"))
    assert found["unfished_abundances"] == pytest.approx([0.5, 1])


@pytest.mark.parametrize("price", [1e3, 1e5, 1e9])
def test_the_suggested_penalty_keeps_every_stock(price, file):
    path = file(f"species,r,price,a,b\na,1,{price},-1,-0.5\nb,-0.1,0,0.4,-0.1")
    option = re.search(r"--penalty-weight \S+", harvestlab("foodweb", path).stderr)[0].split()
    found = answer("foodweb", path, *option)
    assert min(np.divide(found["constrained"]["abundances"], found["unfished_abundances"])) > 0.05


@pytest.mark.parametrize("threshold", [50, 400, 900])
def test_an_allee_form_that_was_not_chosen(threshold):
    stock = ("msy", "-r", 0.4, "-K", 1000, "-L", threshold)
    schaefer, warning = 0.4 * (1000 - threshold) ** 2 / 4000, harvestlab(*stock).stderr
    assert f"unscaled, whose factor is (1 - L/x) and whose MSY is {schaefer:.4g}" in warning
    assert answer(*stock, "--allee-form", "unscaled")["msy"] == pytest.approx(schaefer)
    assert answer(*stock, "--allee-form", "paper")["msy"] == answer(*stock)["msy"]
    assert harvestlab(*stock, "--allee-form", "paper").stderr == ""


@pytest.mark.parametrize("before", ["r = 0.4\nK = 1000", "year,catch\n2001,120\n2002,150"])
def test_the_way_to_write_a_stock(before, file):
    assert "as in 'r: 0.4'" in harvestlab("msy", file(before)).stderr
    assert answer("msy", file("r: 0.4\nK: 1000"))["msy"] == pytest.approx(100)


def test_a_code_page(tmp_path):
    path, table = tmp_path / "czech.csv", MATRIX.replace("a", "Úhoř")
    path.write_bytes(table.encode("cp1250"))
    assert "as in --encoding cp1250" in harvestlab("community", path).stderr
    assert answer("community", path, "--encoding", "cp1250")["species"] == ["Úhoř", "b"]
    assert "save it as UTF-8" in harvestlab("community", path).stderr
    path.write_bytes(table.encode("utf-8"))
    assert answer("community", path)["species"] == ["Úhoř", "b"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--column rows=species", "should be one of affected=HEADING"),
        ("--column acting=species --column affected=Species", "repeats a role or a heading"),
        ("--column acting=specis", "no column 'specis'; the nearest is 'species'"),
        ("--column effect=Perch", "is for long format"),
    ],
)
def test_a_faulty_choice_of_columns(options, message):
    done = harvestlab("community", EXAMPLES / "community.csv", *options.split())
    assert done.exit_code == 2
    assert message in done.stderr


def test_a_chosen_column_that_holds_no_species(file):
    path = file(with_column(LONG, "site", *["bay"] * 4))
    done = harvestlab("community", path, "--column", "acting=site")
    assert done.exit_code == 2
    assert "seem to be in 'focal' and 'neighbour'" in done.stderr


def test_two_consumers_with_one_diet(file):
    web = "species,r,price,a,b,c\na,1,1,-1,-0.5,-0.5\nb,-0.1,1,0.4,{0},0\nc,-0.1,1,0.4,0,{0}"
    assert "no negative effect on themselves" in refusal("foodweb", file(web.format(0)))
    found = answer("foodweb", file(web.format(-0.1)))
    assert found["unfished_abundances"] == pytest.approx([0.4, 0.6, 0.6])


def test_latin_letters_for_a_figure(file, tmp_path):
    plot = ["--plot", tmp_path / "a.svg"]
    hieroglyphs = file(MATRIX.replace("a", "\U00013000"))
    assert "names in Latin letters" in harvestlab("community", hieroglyphs, *plot).stderr
    assert harvestlab("community", file(MATRIX.replace("a", "Dace")), *plot).stderr == ""
    assert "Dace" in plot[1].read_text()


@pytest.mark.filterwarnings("error")
def test_advice_on_labels():
    alpha, rate = np.array([[1, 0.3], [0.2, 1]]), pd.Series([0.7, 0.15])

    def radius(matrix, rates):
        return competition.spectral_radius(matrix, growth_rate=rates)

    right, turned = radius(alpha, [0.7, 0.15]), radius(alpha, [0.15, 0.7])
    assert right != turned
    with pytest.warns(UserWarning, match=r"sort_index\(\) to undo .*to_numpy\(\) to keep"):
        radius(alpha, rate.sort_values())
    assert radius(alpha, rate.sort_values().sort_index()) == right
    assert radius(alpha, rate.sort_values().to_numpy()) == turned

    named = pd.DataFrame(alpha, ["Dab", "Ray"], ["Dab", "Ray"])
    misspelt = pd.Series({"Ray": 0.15, "Dabs": 0.7})
    with pytest.raises(InputError, match=r"Give both the same labels, or pass \.to_numpy"):
        radius(named, misspelt)
    assert radius(named, misspelt.rename({"Dabs": "Dab"})) == right
    assert radius(named, misspelt.to_numpy()) == turned

    column = pd.DataFrame({"r": [0.15, 0.7]}, ["Ray", "Dab"])
    with pytest.raises(InputError, match="a table's column as a Series"):
        radius(named, column)
    assert radius(named, column["r"]) == right


def test_a_share_that_was_meant_as_a_percentage():
    question = ["community", EXAMPLES / "community.csv", "--steps", 50, "--harvest"]
    typed = refusal(*question, 30).split("write ")[1]
    assert answer(*question, typed) == answer(*question, 0.3)
