"""What the paper says in words, as predicates on our results. Its figure is checked by these."""

from collections.abc import Iterator

from harvestlab._pipeline.analysis import Results
from harvestlab.audit.evidence import Estimate, average, listed, trend
from harvestlab.audit.findings import Finding, claim
from harvestlab.papers.enberg_kaitala.design import CONTROL, MANAGED
from harvestlab.papers.enberg_kaitala.settings import Settings

ACTIONS = ("harvest", "stocking")


def claims(results: Results[Settings]) -> Iterator[Finding]:
    yield from _comparisons(results, "Fig. 1", "any", "extinctions")
    yield from _comparisons(results, "Table 1", results.settings.cascade, "cascades")
    excess = [
        _risk(results, "any", "harvest", "all", species=size)
        - _risk(results, "any", *CONTROL, species=size)
        for size in results.settings.species
    ]
    yield claim(
        "Fig. 1",
        "Management causes extinctions at every community size",
        all(extra.positive for extra in excess),
        f"Harvest in all patches, less the control, by size: {listed(excess)}.",
    )
    local, control = (
        [_risk(results, "any", a, "one") for a in ACTIONS],
        _risk(results, "any", *CONTROL),
    )
    yield claim(
        "Fig. 1",
        "Managing one patch causes global extinctions",
        any(risk.exceeds(control) for risk in local),
        f"Harvest and stocking: {listed(local)}, against {control} unmanaged.",
    )


def _risk(results: Results[Settings], loss: str, action: str, extent: str, **size: int) -> Estimate:
    """The probability of a loss, averaged over the community sizes unless one is given."""
    return average(results.rows("extinctions", management=action, extent=extent, **size), loss)


def _comparisons(results: Results[Settings], item: str, loss: str, word: str) -> Iterator[Finding]:
    """The paper makes each of these claims twice: of all extinctions, and of cascades."""
    risk = {scenario: _risk(results, loss, *scenario) for scenario in [*MANAGED, CONTROL]}
    for action in ACTIONS:
        everywhere, local = risk[action, "all"], risk[action, "one"]
        yield claim(
            item,
            f"{action.capitalize()} causes {word}",
            everywhere.exceeds(risk[CONTROL]),
            f"Probability {everywhere:.4f} in all patches, against {risk[CONTROL]:.4f} unmanaged.",
        )
        yield claim(
            item,
            f"{action.capitalize()} brings more {word} in all patches than in one",
            everywhere.exceeds(local),
            f"{everywhere:.4f} against {local:.4f}.",
        )
    harvest, stocking = (risk[action, "all"] for action in ACTIONS)
    yield claim(
        item,
        f"Harvest brings more {word} than stocking",
        harvest.exceeds(stocking),
        f"In all patches, {harvest:.4f} against {stocking:.4f}.",
    )
    slopes = [
        trend(results.rows("extinctions", management=action, extent="all"), loss, along="species")
        for action in ACTIONS
    ]
    yield claim(
        item,
        f"Larger communities have more {word}",
        all(slope.positive for slope in slopes),
        f"Change per added species under harvest and stocking in all patches: {listed(slopes)}.",
    )
