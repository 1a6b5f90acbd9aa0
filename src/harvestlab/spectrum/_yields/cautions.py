"""Says in sentences what a reader should know before trusting the curves and the policies."""

from collections.abc import Iterable, Mapping

import numpy as np

from harvestlab._phrases import listed
from harvestlab.spectrum._yields.runs import SETTLED_WITHIN, LongRun, Runs
from harvestlab.spectrum._yields.total_yield import SAME_PEAK, Climbs

DWINDLED, EXPLODED = 1e-3, 1e6  # times the SSB at the start
TITLES = {
    "current": "Today",
    "each_alone": "Each alone",
    "nash": "Nash",
    "greatest": "Greatest",
    "floored": "Floored",
}
NO_NASH = (
    "No Nash equilibrium was found: however the F were moved, some species would still gain by "
    "changing its own. One may exist all the same."
)

Policies = Mapping[str, LongRun | None]
Curves = list[list[LongRun]]


def _names(runs: Runs, indices: Iterable[int]) -> str:
    return listed(runs.species[index] for index in indices)


def on_the_model(runs: Runs, unfished: LongRun, max_f: float) -> list[str]:
    said, everyone = [], range(len(runs.species))
    if spared := [i for i in everyone if i not in runs.caught]:
        stays = "it stays" if len(spared) == 1 else "they stay"
        said.append(f"No gear catches {_names(runs, spared)}, so {stays} unfished in every run.")
    if beyond := [i for i in everyone if runs.current_f[i] > max_f]:
        said.append(
            f"Today's F is above the bound of {max_f:g} for {_names(runs, beyond)}, so the "
            "searches cannot reach today's fishing."
        )
    if gone := [i for i in everyone if unfished.ssb[i] <= DWINDLED * runs.first_ssb[i]]:
        said.append(
            "With no fishing at all, less than a thousandth of the starting SSB is left of "
            f"{_names(runs, gone)}. A share of that means little, but the floor still applies."
        )
    exploded = (unfished.ssb > EXPLODED * runs.first_ssb) & (unfished.swing > 1)
    if exploded.any():
        said.append(
            f"With no fishing at all, the SSB of {_names(runs, np.flatnonzero(exploded))} grows "
            "over a millionfold and does not settle. If nothing in the model limits it, the "
            "yields mean little."
        )
    return said


def on_coarse_curves(runs: Runs, curves: Curves) -> list[str]:
    own = {i: [run.yields[i] for run in curves[i]] for i in runs.caught}
    if steep := [i for i, curve in own.items() if len(curve) > 2 and curve[1] > 2 * max(curve[2:])]:
        return [
            f"The curve is too coarse to show its peak for {_names(runs, steep)}, whose yield has "
            "collapsed by the second step of F. Lower the largest F, or ask for more points."
        ]
    return []


def on_the_bound(runs: Runs, curves: Curves, policies: Policies, max_f: float) -> list[str]:
    said, each_alone = [], policies.get("each_alone")
    if each_alone:
        rising = [i for i in runs.caught if each_alone.f[i] == max_f]
    else:
        tops = [np.argmax([run.yields[i] for run in curve]) for i, curve in enumerate(curves)]
        rising = [i for i in runs.caught if tops[i] == len(curves[i]) - 1]
    if rising:
        said.append(
            f"The curve is highest at the bound of F, {max_f:g}, for {_names(runs, rising)}. Its "
            "peak may lie beyond, or there may be none."
        )
    at_bound = []
    for name in ("nash", "greatest", "floored"):
        if (outcome := policies.get(name)) and (count := np.sum(outcome.f == max_f)):
            at_bound.append(f"{count} species in {TITLES[name]}")
    if at_bound:
        said.append(
            f"F is at its bound for {listed(at_bound)}, so a higher bound may change the answer."
        )
    return said


def on_climbs(name: str, climbs: Climbs) -> list[str]:
    said, best = [], max(climbs.totals, default=0)
    search = f"In the search for {TITLES[name]},"
    if lower := [total for total in climbs.totals if total < (1 - SAME_PEAK) * best]:
        said.append(
            f"{search} starts ended on different peaks: {len(lower)} of {climbs.count} were lower "
            f"than the best, by up to {1 - min(lower) / best:.1%}. A higher peak may exist."
        )
    if unfinished := climbs.count - len(climbs.totals):
        said.append(f"{search} {unfinished} of {climbs.count} starts stopped short of any peak.")
    return said


def on_settling(runs: Runs, unfished: LongRun, curves: Curves, policies: Policies) -> list[str]:
    named = {TITLES[name]: outcome for name, outcome in policies.items() if outcome}
    named["the unfished run"] = unfished
    moving = {title: outcome for title, outcome in named.items() if not outcome.settled}
    places = [
        f"{title} ({runs.species[outcome.swing.argmax()]}, {outcome.swing.max():.0%})"
        for title, outcome in moving.items()
    ]
    points = [run for index in runs.caught for run in curves[index]]
    if count := sum(not run.settled for run in points):
        places.append(f"{count} of the curves' {len(points)} points")
    if not places:
        return []
    said = [
        f"Not settled by year {runs.years}: {listed(places)}. There an SSB ranged over more than "
        f"{SETTLED_WITHIN:.0%} of its mean since year {runs.years - runs.last_years}. Run more "
        "years, or if the stocks cycle, take the mean of more."
    ]
    if chaotic := [title for title, run in moving.items() if runs.decided_by_round_off(run)]:
        said.append(
            f"Round-off decides {listed(chaotic)}: a start that differs in its last digits gives "
            "other values, and so would mizer."
        )
    return said
