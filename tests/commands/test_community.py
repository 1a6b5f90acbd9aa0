import numpy as np
import pandas as pd
import pytest
from scipy.integrate import solve_ivp

from harvestlab import competition
from tests.commands.asking import answer
from tests.support import harvestlab

SKATES = "species,r,K,Dab,Ray\nDab,0.7,900,1,0.3\nRay,0.15,400,0.2,1\n"


def iterate(alpha, rate, capacity, start, harvest=0.0, lost_at=None, steps=1000):
    """The equation as it is printed, in the user's own units."""
    density = np.array(start, dtype=float)
    for _ in range(steps):
        density = (1 - harvest) * density * np.exp(rate * (1 - density @ alpha.T / capacity))
        density[density <= (lost_at or 1e-6 * capacity / alpha.diagonal())] = 0
    return density


def as_csv(alpha, **traits):
    names = [f"s{index}" for index in range(len(alpha))]
    return pd.DataFrame(alpha, names, names).assign(**traits).to_csv()


def random_community(seed):
    rng = np.random.default_rng(seed)
    alpha = rng.uniform(0, 0.9, (4, 4))
    np.fill_diagonal(alpha, rng.uniform(0.8, 1.5, 4))
    return alpha, rng.uniform(0.2, 1.5, 4), rng.uniform(300, 900, 4)


@pytest.mark.parametrize(
    "content",
    [
        SKATES,
        SKATES.replace("r,K", "Growth rate,carrying_capacity"),
        "# r K Dab Ray\n0.7 900 1 0.3\n0.15 400 0.2 1",
        "focal,neighbour,r,K,alpha\nDab,Dab,0.7,900,1\nDab,Ray,,,0.3\n"
        "Ray,Dab,0.15,400,0.2\nRay,Ray,0.15,400,1",
    ],
    ids=range(4),
)
def test_each_species_has_its_own_r_and_k(content, file):
    found = answer("community", file(content))
    alpha, rate, capacity = (
        np.array([[1, 0.3], [0.2, 1]]),
        np.array([0.7, 0.15]),
        np.array([900, 400]),
    )
    start = np.linalg.solve(alpha, capacity)
    assert found["equilibrium"] == pytest.approx(start)
    jacobian = np.eye(2) - (rate * start / capacity)[:, None] * alpha
    assert found["spectral_radius"] == pytest.approx(abs(np.linalg.eigvals(jacobian)).max())
    rates = np.arange(200) / 1000
    finals = iterate(alpha, rate, capacity, [start] * 200, np.outer(rates, [0, 1]))
    ray = found["impacts"][4]
    assert (ray["target"], ray["management"], ray["lost"]) == ("Ray", "harvest", ["Ray"])
    assert ray["smallest_rate"] == rates[(finals == 0).any(axis=1).argmax()]
    assert not any(text.startswith(("r =", "K =")) for text in found["assumed"])


def test_a_missing_trait_is_assumed_aloud(file):
    path = file(SKATES.replace("0.15", "NA"))
    assert "r = 0.3 for Ray" in answer("community", path, "--growth-rate", "0.3")["assumed"]
    assert "missing r is taken as 1.75" in harvestlab("community", path).stderr
    assert "missing K" in harvestlab("community", file(SKATES.replace("400", ""))).stderr
    empty = file(SKATES.replace("0.15", "").replace("0.7", ""))
    assert "r = 1.75 for every species" in harvestlab("community", empty).stderr
    assert "is not used" in harvestlab("community", file(SKATES), "--growth-rate", "1").stderr


def test_a_column_of_words_is_no_trait(file):
    path = file(",a,b,growth_rate\na,1,0.3,fast\nb,0.2,1,slow")
    assert "r = 1.75 for every species" in answer("community", path)["assumed"]
    assert "not used: growth_rate" in harvestlab("community", path).stderr
    assert harvestlab("community", file(",a,b,K\na,1,0.3,9 t\nb,0.2,1,4 t")).exit_code == 2


def test_species_may_be_called_r_and_k(file):
    found = answer("community", file(",R,K\nR,1,0.3\nK,0.2,1"))
    assert found["equilibrium"] == pytest.approx([0.7 / 0.94, 0.8 / 0.94])
    named = answer("community", file(SKATES.replace("Dab", "R").replace("Ray", "k")))
    assert named["spectral_radius"] == answer("community", file(SKATES))["spectral_radius"]


@pytest.mark.parametrize("seed", range(10))
def test_survivors_against_plain_iteration(seed, file):
    alpha, rate, capacity = random_community(seed)
    final = iterate(alpha, rate, capacity, 0.01 * capacity / alpha.diagonal(), steps=6000)
    found = answer("community", file(as_csv(alpha, r=rate, K=capacity)), "--steps", "50")
    assert found["survivors"] == [f"s{index}" for index in np.flatnonzero(final)]
    assert found["survivor_equilibrium"] == pytest.approx(final[final > 0], 1e-3)


def test_the_questions_go_to_the_survivors(file):
    found = answer("community", file(",a,x,b\na,1,0.1,0.3\nx,0.9,1,0.9\nb,0.88,0.1,1"))
    alone = answer("community", file(",a,b\na,1,0.3\nb,0.88,1"))
    assert (found["feasible"], found["depends_on_start"]) == (False, False)
    assert found["survivors"] == alone["survivors"] == ["a", "b"]
    for impact in found["impacts"]:
        assert impact["risk"].pop(1) is None
    assert found["impacts"] == alone["impacts"]


def test_a_feasible_community_is_managed_whole_even_if_it_would_not_last(file):
    path = file(",a,b\na,1,1.2\nb,1.5,1")
    found, alone = answer("community", path), answer("community", file(",a\na,1"))
    expected = competition.try_management([[1, 1.2], [1.5, 1]])
    assert [(i["risk"], i["smallest_rate"]) for i in found["impacts"]] == [
        (i.risk.tolist(), i.smallest_rate) for i in expected
    ]
    assert found["survivors"] == ["a"]
    for impact in found["survivor_impacts"]:
        assert impact["risk"].pop() is None
    assert found["survivor_impacts"] == alone["impacts"]
    assert alone["survivor_impacts"] is None


@pytest.mark.parametrize(
    ("threshold", "levels"),
    [("50", [50, 50]), ("0.5", [0.5, 0.5]), ("1e-6", [1e-6, 1e-6]), ("5%", [45, 20])],
)
def test_a_threshold_is_a_density_unless_it_is_a_percentage(threshold, levels, file):
    found = answer("community", file(SKATES), "--threshold", threshold)
    alpha, capacity, rates = np.array([[1, 0.3], [0.2, 1]]), [900, 400], np.arange(200) / 1000
    start = [np.linalg.solve(alpha, capacity)] * 200
    finals = iterate(alpha, np.array([0.7, 0.15]), capacity, start, np.outer(rates, [0, 1]), levels)
    assert found["impacts"][4]["smallest_rate"] == rates[(finals == 0).any(axis=1).argmax()]
    assert (found["survivors"], found["depends_on_start"]) == (["Dab", "Ray"], False)


@pytest.mark.parametrize("threshold", ["100%", "-1%", "%", "x%"])
def test_an_impossible_percentage(threshold, file):
    done = harvestlab("community", file(SKATES), "--threshold", threshold)
    assert (done.exit_code, done.stderr[:17]) == (2, "Error: threshold:")


@pytest.mark.parametrize(
    ("rows", "survivors", "depends"),
    [
        ("a,1,1.2,1\nb,1.5,1,1", ["a"], True),
        ("a,1,1.001,0.01\nb,1.002,1,0.01", ["a"], True),
        ("a,1,1.00001,0.01\nb,0.5,1,0.01", ["b"], False),
        ("a,1,1,1\nb,1,1,1", ["a", "b"], False),
        ("a,1,0.3,2.3\nb,0.2,1,2.3", ["a", "b"], False),
    ],
    ids=["founder", "slow founder", "slow exclusion", "twins", "cycles"],
)
def test_hard_cases_of_survival(rows, survivors, depends, file):
    path = file(f",a,b,r\n{rows}")
    found = answer("community", path)
    assert (found["survivors"], found["depends_on_start"]) == (survivors, depends)
    assert ("depends on the start" in harvestlab("community", path).stderr) == depends


@pytest.mark.parametrize("rows", ["a,1,-2\nb,-2,1", "a,1,-2\nb,-3,1"])
def test_boundless_mutualists_have_nothing_to_manage(rows, file, tmp_path):
    found = answer("community", file(f",a,b\n{rows}"), "--plot", tmp_path / "a.svg")
    assert found["impacts"] == found["survivors"] == []


def test_a_little_help_is_not_remarked_on(file):
    assert harvestlab("community", file(",a,b\na,1,-0.1\nb,0.2,1")).stderr == ""


@pytest.mark.parametrize("seed", range(5))
def test_the_lotka_volterra_form_against_its_differential_equation(seed, file):
    alpha, rate, capacity = random_community(seed)
    effects = -alpha / capacity.mean()
    found = answer(
        "community", file(as_csv(effects, r=rate)), "--form", "lotka-volterra", "--steps", "20"
    )
    final = solve_ivp(
        lambda _, n: n * (rate + effects @ n), (0, 3000), np.ones(4), "LSODA", rtol=1e-9
    ).y[:, -1]
    assert found["equilibrium"] == pytest.approx(np.linalg.solve(effects, -rate))
    assert found["survivors"] == [f"s{index}" for index in np.flatnonzero(final > 1e-3)]
    assert found["survivor_equilibrium"] == pytest.approx(final[final > 1e-3], 1e-5)
    assert "alpha_ij = -a_ij and K_i = r_i" in found["sign_convention"]


HELPERS = "species,r,A,B,C\nA,0.7,1,-0.8,-0.1\nB,0.4,0.9,1,-0.7\nC,0.6,-0.8,0.3,1"


def test_an_overflow_in_the_search_puts_one_rate_in_doubt(file):
    found = answer("community", file(HELPERS))
    assert found["equilibrium"] == pytest.approx([1.92, 0.8655, 2.2764], abs=5e-5)
    assert found["spectral_radius"] == pytest.approx(0.523, abs=5e-4)
    assert all(impact["risk"] == [0, 0, 0] for impact in found["impacts"])
    alpha = np.array([[1, -0.8, -0.1], [0.9, 1, -0.7], [-0.8, 0.3, 1]])
    stocked = found["impacts"][6]
    assert (stocked["target"], stocked["management"]) == ("B", "stocking")
    rates = np.arange(525) / 1000
    with np.errstate(all="ignore"):
        finals = iterate(
            *(alpha, np.array([0.7, 0.4, 0.6]), 1, [found["equilibrium"]] * len(rates)),
            np.outer(rates, [0, -1, 0]),
        )
    first_trouble = rates[(~(np.isfinite(finals) & (finals > 0))).any(axis=1).argmax()]
    assert stocked["unbounded_rate"] == first_trouble < stocked["smallest_rate"]
    assert sum(impact["unbounded_rate"] is not None for impact in found["impacts"]) == 1
    with pytest.warns(UserWarning, match="without limit under stocking of species 1 at 0.509"):
        competition.try_management(alpha, growth_rate=[0.7, 0.4, 0.6])


def test_an_overflow_from_another_start_leaves_the_survivors(file):
    """a and b would help each other without limit, but from equal starts c shuts both out."""
    path = file(",a,b,c,r\na,1,-2,9,0.5\nb,-2,1,9,0.5\nc,3,3,1,1.5")
    found = answer("community", path)
    assert (found["survivors"], found["depends_on_start"]) == (["c"], True)
    assert "From some small starts, densities grow" in harvestlab("community", path).stdout


def test_an_overflow_at_the_given_rate_leaves_the_other_rows(file, tmp_path):
    arguments = ("community", file(HELPERS), "--stocking", "0.509")
    impacts = answer(*arguments)["impacts"]
    assert (impacts[6]["risk"], impacts[5]["risk"]) == ([None] * 3, [0] * 3)
    done = harvestlab(*arguments, "--plot", tmp_path / "a.svg")
    assert "unknown: grows without limit" in done.stdout
    assert "without limit under stocking of B at 0.509" in done.stderr


@pytest.mark.parametrize("seed", range(10))
def test_no_unit_changes_a_verdict(seed, file):
    alpha, rate, capacity = random_community(seed)
    unit = 10 ** np.random.default_rng(seed).uniform(-9, 9, 4)
    options = ["--patches", "2", "--noise", "0.2", "--replicates", "2"] if seed % 2 else []
    here, *elsewhere = (
        answer("community", file(table), "--steps", "200", *options)
        for table in (
            as_csv(alpha, r=rate, K=capacity),
            as_csv(alpha * unit[:, None] / unit, r=rate, K=capacity * unit),
            as_csv(alpha / capacity[:, None] / unit, r=rate),
        )
    )
    for there in elsewhere:
        assert there["equilibrium"] / unit == pytest.approx(here["equilibrium"])
        for key in ("feasible", "stable", "survivors", "depends_on_start", "impacts"):
            assert there[key] == here[key]
