"""Asks of one community what the papers ask of many: who is lost if this species is managed?"""

import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field

from harvestlab._arrays import Floats, checked_matrices, checked_names
from harvestlab._errors import InputError
from harvestlab._labels import in_one_order
from harvestlab._settings import (
    Autocorrelation,
    Count,
    NonNegative,
    Positive,
    Share,
    Strict,
    Whole,
    validated,
)
from harvestlab.competition._dynamics import Communities, Forcing, checked_rates, project
from harvestlab.competition._patches import Landscape
from harvestlab.competition._series import environmental_noise
from harvestlab.competition._stability import SINGULAR, equilibrium

MAX_SPECIES = 60
MAX_GROWTH_RATE = 10
MAX_MULTIPLICATIONS = 2e12  # a few minutes' work
ACTIONS = ("harvest", "bycatch", "stocking")
COARSE = 25  # thousandths between the rates of the first scan
LANDSCAPE_SIZE = 5.0
CASES_SHOWN = 3


class Management(Strict):
    """What `try_management` tries. The defaults are those of Enberg et al. (2006).

    Parameters
    ----------
    growth_rate : float
        r, for every species.
    harvest, bycatch, stocking : float
        The shares, each step, of the target that is removed, of every other species that is removed
        with it under bycatch, and of the target that is added.
    steps : int
        The length of a run.
    threshold : float
        A species is lost at this density or below.
    patches : int
        How many patches, which lie at random.
    extent : {"all", "one"}
        Which patches are managed.
    emigration, distance_decay : float
        The share that leaves a patch each step, and how fast settling falls with distance.
    noise, autocorrelation : float
        The strength of environmental noise, and its correlation from one step to the next.
    replicates, seed : int
        The number of runs and their seed, if there is noise or more than one patch.

    Examples
    --------
    >>> from harvestlab import competition
    >>> competition.Management(harvest=0.3, noise=0.1).runs
    20
    """

    growth_rate: Annotated[Positive, Field(le=MAX_GROWTH_RATE)] = 1.75
    harvest: Annotated[Share, Field(gt=0)] = 0.2
    bycatch: Share = 0.1
    stocking: Share = 0.025
    steps: Annotated[Count, Field(le=100_000)] = 1000
    threshold: NonNegative = 1e-6
    patches: Annotated[Count, Field(le=50)] = 1
    extent: Literal["all", "one"] = "all"
    emigration: Share = 0.1
    distance_decay: Annotated[NonNegative, Field(le=1000)] = 0.75
    noise: Annotated[NonNegative, Field(lt=1)] = 0
    autocorrelation: Autocorrelation = 0
    replicates: Annotated[Count, Field(le=200)] = 20
    seed: Whole = 1

    @property
    def runs(self) -> int:
        """One is enough when nothing is random."""
        return self.replicates if self.noise or self.patches > 1 else 1


@dataclass(frozen=True)
class Impact:
    """`risk` is each species' share of runs in which it is lost at `rate`.

    `smallest_rate` is the least that loses some species in half the runs or more, or None if no
    rate up to 1 does. The unmanaged control has the `management` "none" and no `target`.

    Species that help each other can grow without limit. Such a run cannot say who is lost, so its
    `risk` is NaN. `unbounded_rate` is the least rate at which the search met that before it met a
    loss, and is otherwise None. If it is a number, `smallest_rate` is in doubt.
    """

    target: int | None
    management: str
    rate: float
    risk: Floats
    smallest_rate: float | None
    unbounded_rate: float | None = None


class _Experiment:
    """Every scenario starts at the equilibrium, and meets the same layouts and noise."""

    def __init__(
        self, alpha: Floats, growth_rate: Floats | float, start: Floats, plan: Management
    ) -> None:
        self.alpha, self.growth_rate, self.start, self.plan = alpha, growth_rate, start, plan
        rng = np.random.default_rng(plan.seed)
        landscape = Landscape(
            plan.patches, plan.emigration, plan.distance_decay, "random", LANDSCAPE_SIZE
        )
        self.dispersal = landscape.dispersal(rng.random((plan.runs, plan.patches, 2)))
        shape = (plan.runs, plan.steps, 1 if plan.noise else 0)
        self.noise = environmental_noise(rng, shape, autocorrelation=plan.autocorrelation)

    def losses(self, target: int, action: str, rates: Floats) -> Floats:
        """As (rates, runs, species): 1 if lost, 0 if kept, and NaN if the run was unbounded."""
        plan, is_target = self.plan, np.arange(len(self.start)) == target
        # Each species' harvest, as a multiple of the rate. Stocking is a negative harvest.
        of_target = -1.0 if action == "stocking" else 1.0
        of_others = plan.bycatch / plan.harvest if action == "bycatch" else 0.0
        shares = np.where(is_target, of_target, of_others)
        # Patches lie at random, so the first is a random one.
        managed = (np.arange(plan.patches) == 0) | (plan.extent == "all")
        harvest = np.minimum(rates[:, None, None] * managed[:, None] * shares, 1.0)
        start = np.broadcast_to(self.start, harvest.shape)
        finals = [
            project(
                Communities(self.alpha, start, dispersal),
                growth_rate=self.growth_rate,
                steps=plan.steps,
                threshold=plan.threshold,
                harvest=harvest,
                forcing=Forcing(noise, plan.noise),
                allow_overflow=True,
            )
            for dispersal, noise in zip(self.dispersal, self.noise, strict=True)
        ]
        in_fullest_patch = np.stack(finals, axis=1).max(axis=2)
        return np.where(np.isnan(in_fullest_patch), np.nan, in_fullest_patch == 0)

    def risk(self, target: int, action: str, rate: float) -> Floats:
        return np.asarray(self.losses(target, action, np.array([rate]))[0].mean(axis=0))

    def search(self, target: int, action: str) -> tuple[float | None, float | None]:
        """The smallest rate that loses a species, and any smaller one that is unbounded."""
        unbounded: list[int] = []

        def first_harmful(thousandths: range) -> int | None:
            lost = self.losses(target, action, np.array(thousandths) / 1000)
            unbounded.extend(
                thousandths[i] for i in np.flatnonzero(np.isnan(lost.sum(axis=(1, 2))))
            )
            harmful = np.flatnonzero((lost == 1).any(axis=2).mean(axis=1) >= 0.5)
            return thousandths[harmful[0]] if harmful.size else None

        smallest = first_harmful(range(0, 1001, COARSE))
        if smallest is not None:
            smallest = first_harmful(range(max(0, smallest - COARSE), smallest + 1))
        earlier = [rate for rate in unbounded if smallest is None or rate < smallest]
        return (
            None if smallest is None else smallest / 1000,
            min(earlier) / 1000 if earlier else None,
        )


def try_management(
    alpha: ArrayLike,
    management: Management | None = None,
    *,
    progress: Callable[[float], object] | None = None,
    growth_rate: ArrayLike | None = None,
) -> list[Impact]:
    """The control, and then harvest, bycatch and stocking of each species of a feasible community.

    Parameters
    ----------
    alpha : array_like, shape (S, S)
        As for `simulate`, but one matrix.
    management : Management, optional
        The rates to try, and the setting. Its threshold is a density, in the units of `alpha`.
    progress : callable, optional
        Is called with 1 after each target.
    growth_rate : array_like, shape (S,), optional
        Each species' own r, in place of the one in `management`.

    Examples
    --------
    >>> from harvestlab import competition
    >>> control, harvest, *others = competition.try_management([[1, 0.5], [0.5, 1]])
    >>> harvest.target, harvest.risk.tolist(), harvest.smallest_rate
    (0, [0.0, 0.0], 0.587)
    """
    (alpha, growth_rate), names = in_one_order(alpha=alpha, growth_rate=growth_rate)
    plan = validated(Management, management or {}, "management")
    matrix = checked_matrices("alpha", alpha, max_species=MAX_SPECIES)
    species, start = matrix.shape[-1], equilibrium(matrix)
    if matrix.ndim != 2:
        raise InputError("alpha must be one matrix, not a stack of them")
    if np.isnan(start).any():
        raise InputError(SINGULAR)
    if not (start > plan.threshold).all():
        lowest = start.argmin()
        raise InputError(
            f"alpha must have an equilibrium above the threshold, {plan.threshold:g}, but that of "
            f"{checked_names(names, species)[lowest]} is {start[lowest]:.4g}. In alpha, positive "
            "means harm"
        )
    given = plan.growth_rate if growth_rate is None else growth_rate
    rates = checked_rates(given, species, above=0, at_most=MAX_GROWTH_RATE)
    return manage(matrix, rates, plan, checked_names(names, species), progress)


def manage(
    alpha: Floats,
    growth_rate: Floats | float,
    plan: Management,
    names: Sequence[str],
    progress: Callable[[float], object] | None,
) -> list[Impact]:
    """`try_management` for a community that has been checked. `names` are for warnings."""
    species = len(alpha)
    scenarios = species * len(ACTIONS) * (1000 / COARSE + COARSE) * plan.runs
    work = scenarios * plan.steps * plan.patches * species * (species + plan.patches + 10)
    if work > MAX_MULTIPLICATIONS:
        raise InputError(
            f"this is {work / MAX_MULTIPLICATIONS:.1f} times the limit of work; "
            "ask for fewer steps, replicates or patches"
        )
    experiment = _Experiment(alpha, growth_rate, equilibrium(alpha), plan)
    unmanaged = experiment.risk(target=0, action="harvest", rate=0.0)
    impacts = [Impact(None, "none", 0.0, unmanaged, None)]
    for target in range(species):
        for action, rate in zip(ACTIONS, (plan.harvest, plan.harvest, plan.stocking), strict=True):
            risk = experiment.risk(target, action, rate)
            impacts.append(Impact(target, action, rate, risk, *experiment.search(target, action)))
        if progress:
            progress(1)
    _warn_of_unbounded(impacts, names)
    return impacts


def _warn_of_unbounded(impacts: Sequence[Impact], names: Sequence[str]) -> None:
    cases = []
    for impact in impacts:
        rate = impact.rate if np.isnan(impact.risk).any() else impact.unbounded_rate
        if rate is None:
            continue
        if impact.target is None:
            cases.append("no management")
        else:
            cases.append(f"{impact.management} of {names[impact.target]} at {rate:g}")
    if cases:
        more = f", and {len(cases) - CASES_SHOWN} more" if len(cases) > CASES_SHOWN else ""
        warnings.warn(
            f"densities grow without limit under {', '.join(cases[:CASES_SHOWN])}{more}. Such a "
            "run cannot say who is lost, so the result for that management is in doubt",
            stacklevel=4,
        )
