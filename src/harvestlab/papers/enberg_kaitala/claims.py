"""What the paper says in words, as predicates on our results. Its figure is checked by these.

Every risk is taken over that of the unmanaged control, since some communities lose species anyway.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from harvestlab._pipeline.analysis import Results
from harvestlab.audit.estimates import Estimate, average, listed, percent, points, trend
from harvestlab.audit.findings import Finding
from harvestlab.audit.judging import Judge, claim, every, some
from harvestlab.papers.enberg_kaitala.design import CONTROL, MANAGED
from harvestlab.papers.enberg_kaitala.published import REPLICATES, TABLE1
from harvestlab.papers.enberg_kaitala.settings import Settings

ACTIONS = ("harvest", "stocking")
# By scenario, the share of runs with a cascade at each size.
PAPERS = dict(
    zip(MANAGED, np.array([row.split() for row in TABLE1.values()], float).T / 100, strict=True)
)

judge = Judge(REPLICATES)


def claims(results: Results[Settings]) -> Iterator[Finding]:
    yield from _comparisons(results, "Fig. 1", "any", "extinctions")
    yield from _comparisons(results, "Table 1", results.settings.cascade, "cascades")
    sizes, risk = results.settings.species, partial(_risk, results, "any")
    excess = [risk("harvest", "all", species=size) - risk(*CONTROL, species=size) for size in sizes]
    yield claim(
        "Fig. 1",
        "Management causes extinctions at every community size",
        every(map(judge.rises, excess)),
        f"Harvest in all patches raises their risk by {listed(map(points, excess))}, with "
        f"{listed(map(str, sizes))} species.",
    )
    local = [risk(action, "one") for action in ACTIONS]
    yield claim(
        "Fig. 1",
        "Managing one patch causes global extinctions",
        some(judge.rises(managed - risk(*CONTROL)) for managed in local),
        f"They occur in {percent(local[0])} of runs under harvest, {percent(local[1])} under "
        f"stocking, and {percent(risk(*CONTROL))} unmanaged. The paper has no unmanaged runs.",
    )
    spared, control = (
        average(results.rows("target_spared", management=action, extent=extent), "others_lost")
        for action, extent in (("harvest", "all"), CONTROL)
    )
    yield claim(
        "Discussion",
        "Other species are lost although the target is not removed",
        judge.rises(spared - control),
        f"That happens in {percent(spared)} of runs under harvest in all patches, while "
        f"{percent(control)} of unmanaged runs lose a species.",
        carries="harvest",
    )


def _risk(results: Results[Settings], loss: str, action: str, extent: str, **size: int) -> Estimate:
    """The probability of a loss, averaged over the community sizes unless one is given."""
    return average(results.rows("extinctions", management=action, extent=extent, **size), loss)


def _comparisons(results: Results[Settings], item: str, loss: str, word: str) -> Iterator[Finding]:
    """The paper makes each of these claims twice: of all extinctions, and of cascades."""
    is_tabulated = item == "Table 1"
    repeats = "a cascade is here any extinction, so it repeats a row of Fig. 1"
    about = partial(claim, item, uninformative=repeats * (is_tabulated and loss == "any"))
    risk = {scenario: _risk(results, loss, *scenario) for scenario in [*MANAGED, CONTROL]}

    def theirs(*scenarios: tuple[str, str]) -> str:
        shares = listed(percent(PAPERS[scenario].mean()) for scenario in scenarios)
        return f" The paper has {shares}; we judge the direction, not the size." * is_tabulated

    def slope(action: str, extent: str) -> Estimate:
        rows = results.rows("extinctions", management=action, extent=extent)
        return trend(rows, loss, along="species")

    for action in ACTIONS:
        everywhere = f"In all patches they follow {percent(risk[action, 'all'])} of runs"
        yield about(
            f"{action.capitalize()} causes {word}",
            judge.rises(risk[action, "all"] - risk[CONTROL]),
            f"{everywhere}, against {percent(risk[CONTROL])} unmanaged." + theirs((action, "all")),
            carries=action,
        )
        yield about(
            f"{action.capitalize()} brings more {word} in all patches than in one",
            judge.rises(risk[action, "all"] - risk[action, "one"]),
            f"{everywhere}, and in one patch {percent(risk[action, 'one'])}."
            + theirs((action, "all"), (action, "one")),
            carries="space",
        )
        growth = slope(action, "all") - slope(*CONTROL)
        published = points(np.polyfit(list(TABLE1), PAPERS[action, "all"], 1)[0])
        yield about(
            f"Under {action}, larger communities have more {word}",
            judge.rises(growth),
            f"In all patches, and net of the control, each added species changes their risk by "
            f"{points(growth)}." + f" The paper has {published}." * is_tabulated,
            carries="size",
            reworded="it covered both actions at once, and did not subtract the control",
        )
    yield about(
        f"Harvest brings more {word} than stocking",
        judge.rises(risk["harvest", "all"] - risk["stocking", "all"]),
        f"In all patches they follow {percent(risk['harvest', 'all'])} of runs under harvest, and "
        f"{percent(risk['stocking', 'all'])} under stocking."
        + theirs(("harvest", "all"), ("stocking", "all")),
    )
