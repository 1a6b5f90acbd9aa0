"""What the paper says in words, as predicates on our results. Its figure is checked by these.

Some communities lose species unmanaged, so each run is set beside its own unmanaged control.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from harvestlab.papers.enberg_kaitala.design import MANAGED
from harvestlab.papers.enberg_kaitala.published import REPLICATES, TABLE1
from harvestlab.papers.enberg_kaitala.settings import Settings
from harvestlab.replication._estimates import Estimate, average, listed, percent, points, trend
from harvestlab.replication._findings import Finding
from harvestlab.replication._judging import Judge, claim, every, some
from harvestlab.study.analysis import Results

ACTIONS = ("harvest", "stocking")
# By scenario, the share of runs with a cascade at each size.
PAPERS = dict(
    zip(MANAGED, np.array([row.split() for row in TABLE1.values()], float).T / 100, strict=True)
)
UNPAIRED = "it counted targets that die out unmanaged too"
NET = "it asked for more losses than in the control, which species that are rescued can hide"

judge = Judge(REPLICATES)


def claims(results: Results[Settings]) -> Iterator[Finding]:
    yield from _other_species(results)
    yield from _cascades(results)
    yield from _comparisons(results, "Fig. 1", "any", "extinctions")
    yield from _comparisons(results, "Table 1", results.settings.cascade, "cascades")
    yield from _occurrence(results)


def _risk(results: Results[Settings], loss: str, action: str, extent: str, **size: int) -> Estimate:
    """The probability of a loss, averaged over the community sizes unless one is given."""
    return average(results.rows("paired", management=action, extent=extent, **size), loss)


def _with_control(results: Results[Settings], loss: str, action: str) -> tuple[Estimate, Estimate]:
    """The risk if all patches are managed, and in the same communities if none is."""
    return _risk(results, loss, action, "all"), _risk(results, f"control_{loss}", action, "all")


def _published(*scenarios: tuple[str, str]) -> str:
    shares = listed(percent(PAPERS[scenario].mean()) for scenario in scenarios)
    return f"The paper has {shares}."


def _other_species(results: Results[Settings]) -> Iterator[Finding]:
    for action in ACTIONS:
        managed, control = _with_control(results, "non_target", action)
        yield claim(
            "Discussion",
            f"{action.capitalize()} drives other species extinct",
            judge.rises(managed - control),
            f"With {action} in all patches, a species other than the target is lost in "
            f"{percent(managed)} of runs, against {percent(control)} unmanaged.",
            carries=action,
            reworded=UNPAIRED,
            ours=round((managed - control).value, 6),
        )
    managed, control = _with_control(results, "others_only", "harvest")
    yield claim(
        "Discussion",
        "Other species are lost although the target is not removed",
        judge.rises(managed - control),
        f"That happens in {percent(managed)} of runs under harvest in all patches, against "
        f"{percent(control)} unmanaged.",
        carries="harvest",
    )


def _cascades(results: Results[Settings]) -> Iterator[Finding]:
    loss = results.settings.cascade
    repeats = "a cascade is here the loss of any other species, so it repeats an earlier row"
    for action in ACTIONS:
        managed, control = _with_control(results, loss, action)
        yield claim(
            "Table 1",
            f"{action.capitalize()} causes cascades",
            judge.rises(managed - control),
            f"In all patches they follow {percent(managed)} of runs, against {percent(control)} "
            f"unmanaged. {_published((action, 'all'))}",
            carries=action,
            uninformative=repeats if loss == "non_target" else "",
            reworded=UNPAIRED,
        )


def _comparisons(results: Results[Settings], item: str, loss: str, word: str) -> Iterator[Finding]:
    """The paper makes each of these claims twice: of all extinctions, and of cascades."""
    is_tabulated = item == "Table 1"
    repeats = "a cascade is here any extinction, so it repeats a row of Fig. 1"
    uninformative = repeats if is_tabulated and loss == "any" else ""
    about = partial(claim, item, uninformative=uninformative, reworded=UNPAIRED)

    def beside(ours: str, theirs: str) -> str:
        return f"{ours} {theirs}" if is_tabulated else ours

    added = {}
    for action in ACTIONS:
        everywhere, control = _with_control(results, loss, action)
        locally = _risk(results, loss, action, "one")
        added[action] = everywhere - control
        yield about(
            f"{action.capitalize()} brings more {word} in all patches than in one",
            judge.rises(everywhere - locally),
            beside(
                f"In all patches they follow {percent(everywhere)} of runs, and in one patch "
                f"{percent(locally)}.",
                _published((action, "all"), (action, "one")),
            ),
            carries="space",
        )
        by_size = results.rows("paired", management=action, extent="all")
        growth = trend(by_size, loss, "species") - trend(by_size, f"control_{loss}", "species")
        published = points(np.polyfit(list(TABLE1), PAPERS[action, "all"], 1)[0])
        yield about(
            f"Under {action}, larger communities have more {word}",
            judge.rises(growth),
            beside(
                f"In all patches, and net of the control, each added species changes their risk by "
                f"{points(growth)}.",
                f"The paper has {published}.",
            ),
            carries="size",
            reworded=f"it covered both actions at once, without a control; then {UNPAIRED}",
        )
    yield about(
        f"Harvest brings more {word} than stocking",
        judge.rises(added["harvest"] - added["stocking"]),
        beside(
            f"In all patches, harvest changes their risk by {points(added['harvest'])} from that "
            f"of the control, and stocking by {points(added['stocking'])}.",
            _published(("harvest", "all"), ("stocking", "all")),
        ),
    )


def _occurrence(results: Results[Settings]) -> Iterator[Finding]:
    """The paper says only that these happen, so we count the species that management kills."""
    sizes, caused = results.settings.species, partial(_risk, results, "only_if_managed")
    by_size = [caused("harvest", "all", species=size) for size in sizes]
    yield claim(
        "Fig. 1",
        "Management causes extinctions at every community size",
        every(map(judge.rises, by_size)),
        f"Harvest in all patches kills a species that survives unmanaged in "
        f"{listed(map(percent, by_size))} of runs, with {listed(map(str, sizes))} species.",
        reworded=NET,
    )
    harvest, stocking = (caused(action, "one") for action in ACTIONS)
    yield claim(
        "Fig. 1",
        "Managing one patch causes global extinctions",
        some(map(judge.rises, (harvest, stocking))),
        f"A species that survives unmanaged is lost in {percent(harvest)} of runs under harvest, "
        f"and in {percent(stocking)} under stocking.",
        reworded=NET,
    )
