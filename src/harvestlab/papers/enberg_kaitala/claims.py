"""What the paper says in words, as predicates on our results. Its figure is checked by these.

Some communities lose species unmanaged, so each run is set beside its own unmanaged control.
"""

from functools import partial

import numpy as np

from harvestlab.replication import (
    Check,
    Estimate,
    Judge,
    Results,
    Scorecard,
    listed,
    percent,
    points,
)

from .published import REPLICATES, SIZES, shares
from .settings import Settings

ACTIONS = ("harvest", "stocking")
# How some claims were tested before they were reworded.
UNPAIRED = "it counted targets that die out unmanaged too"
NET = "it asked for more losses than in the control, which species that are rescued can hide"

judge = Judge(REPLICATES)


def claims(results: Results[Settings], scorecard: Scorecard) -> None:
    _other_species(results, scorecard)
    _cascades(results, scorecard)
    _comparisons(results, "Fig. 1", "any", "extinctions", scorecard)
    _comparisons(results, "Table 1", results.settings.cascade, "cascades", scorecard)
    _occurrence(results, scorecard)


def _risk(results: Results[Settings], loss: str, action: str, extent: str, **size: int) -> Estimate:
    """The probability of a loss, averaged over the community sizes unless one is given."""
    return Estimate.average_of_rows(
        results.rows("paired", management=action, extent=extent, **size), loss
    )


def _with_control(results: Results[Settings], loss: str, action: str) -> tuple[Estimate, Estimate]:
    """The risk if all patches are managed, and in the same communities if none is."""
    return _risk(results, loss, action, "all"), _risk(results, f"control_{loss}", action, "all")


def _published(*scenarios: tuple[str, str]) -> str:
    theirs = listed(percent(float(np.mean(shares(*scenario)))) for scenario in scenarios)
    return f"The paper has {theirs}."


def _other_species(results: Results[Settings], scorecard: Scorecard) -> None:
    for action in ACTIONS:
        managed, control = _with_control(results, "non_target", action)
        scorecard.claim(
            "Discussion",
            f"{action.capitalize()} drives other species extinct",
            judge.rises(managed - control),
            f"With {action} in all patches, a species other than the target is lost in "
            f"{percent(managed)} of runs, against {percent(control)} unmanaged.",
            conclusion=action,
            reworded=UNPAIRED,
            ours=round((managed - control).value, 6),
        )
    managed, control = _with_control(results, "others_only", "harvest")
    scorecard.claim(
        "Discussion",
        "Other species are lost although the target is not removed",
        judge.rises(managed - control),
        f"That happens in {percent(managed)} of runs under harvest in all patches, against "
        f"{percent(control)} unmanaged.",
        conclusion="harvest",
    )


def _cascades(results: Results[Settings], scorecard: Scorecard) -> None:
    loss = results.settings.cascade
    repeats = "a cascade is here the loss of any other species, so it repeats an earlier row"
    for action in ACTIONS:
        managed, control = _with_control(results, loss, action)
        scorecard.claim(
            "Table 1",
            f"{action.capitalize()} causes cascades",
            judge.rises(managed - control),
            f"In all patches they follow {percent(managed)} of runs, against {percent(control)} "
            f"unmanaged. {_published((action, 'all'))}",
            conclusion=action,
            not_counted=repeats if loss == "non_target" else "",
            reworded=UNPAIRED,
        )


def _comparisons(
    results: Results[Settings], item: str, loss: str, word: str, scorecard: Scorecard
) -> None:
    """The paper makes each of these claims twice: of all extinctions, and of cascades."""
    is_tabulated = item == "Table 1"
    repeats = "a cascade is here any extinction, so it repeats a row of Fig. 1"
    not_counted = repeats if is_tabulated and loss == "any" else ""
    claim = partial(scorecard.claim, item, not_counted=not_counted, reworded=UNPAIRED)

    def evidence(ours: str, theirs: str) -> str:
        """The paper gives numbers only for cascades."""
        return f"{ours} {theirs}" if is_tabulated else ours

    added = {}
    for action in ACTIONS:
        everywhere, control = _with_control(results, loss, action)
        locally = _risk(results, loss, action, "one")
        added[action] = everywhere - control
        claim(
            f"{action.capitalize()} brings more {word} in all patches than in one",
            judge.rises(everywhere - locally),
            evidence(
                f"In all patches they follow {percent(everywhere)} of runs, and in one patch "
                f"{percent(locally)}.",
                _published((action, "all"), (action, "one")),
            ),
            conclusion="space",
        )
        by_size = results.rows("paired", management=action, extent="all")
        unmanaged_growth = Estimate.trend(by_size, f"control_{loss}", "species")
        growth = Estimate.trend(by_size, loss, "species") - unmanaged_growth
        published = points(np.polyfit(SIZES, shares(action, "all"), 1)[0])
        claim(
            f"Under {action}, larger communities have more {word}",
            judge.rises(growth),
            evidence(
                f"In all patches, and net of the control, each added species changes their risk by "
                f"{points(growth)}.",
                f"The paper has {published}.",
            ),
            conclusion="size",
            reworded=f"it covered both actions at once, without a control; then {UNPAIRED}",
        )
    claim(
        f"Harvest brings more {word} than stocking",
        judge.rises(added["harvest"] - added["stocking"]),
        evidence(
            f"In all patches, harvest changes their risk by {points(added['harvest'])} from that "
            f"of the control, and stocking by {points(added['stocking'])}.",
            _published(("harvest", "all"), ("stocking", "all")),
        ),
    )


def _occurrence(results: Results[Settings], scorecard: Scorecard) -> None:
    """The paper says only that these happen, so we count the species that management kills."""
    sizes, caused = results.settings.species, partial(_risk, results, "only_if_managed")
    by_size = [caused("harvest", "all", species=size) for size in sizes]
    scorecard.claim(
        "Fig. 1",
        "Management causes extinctions at every community size",
        Check.every(map(judge.rises, by_size)),
        f"Harvest in all patches kills a species that survives unmanaged in "
        f"{listed(map(percent, by_size))} of runs, with {listed(map(str, sizes))} species.",
        reworded=NET,
    )
    harvest, stocking = (caused(action, "one") for action in ACTIONS)
    scorecard.claim(
        "Fig. 1",
        "Managing one patch causes global extinctions",
        Check.some(map(judge.rises, (harvest, stocking))),
        f"A species that survives unmanaged is lost in {percent(harvest)} of runs under harvest, "
        f"and in {percent(stocking)} under stocking.",
        reworded=NET,
    )
