"""The six-species numbers that the Results quote, each as a ratio of two sums over webs.

The analysis and the audit's simulated experiments go through these same definitions.
"""

from typing import NamedTuple

import pandas as pd

from .design import LEFT_OUT, RATIO_STEPS
from .settings import Settings


class Mean(NamedTuple):
    """The mean of `value` over the webs `among`, for rows of a tally."""

    value: pd.Series
    among: pd.Series

    @property
    def terms(self) -> tuple[pd.Series, pd.Series]:
        """The mean is the total of the first over that of the second."""
        return self.value * self.among, self.among


def _classes(webs: pd.DataFrame) -> dict[str, pd.Series]:
    on_purpose, by_accident = webs["intentional"] > 0, webs["unintentional"] > 0
    return {
        "no_extinction": ~on_purpose & ~by_accident,
        "unintentional_only": ~on_purpose & by_accident,
        "intentional_only": on_purpose & ~by_accident,
        "both_kinds": on_purpose & by_accident,
    }


def of_outcomes(webs: pd.DataFrame, settings: Settings) -> dict[str, Mean]:
    classes, every = _classes(webs), webs["count"] > 0
    extinct = webs["intentional"] + webs["unintentional"]
    described = (webs["exploited_species"] > 0) | (settings.unfished_webs == "counted")
    shares = classes | {
        "not_fished": webs["exploited_species"] == 0,
        "more_exploited": webs["added_species"] > 0,
        "fewer_exploited": webs["added_species"] < 0,
        "more_levels": webs["added_levels"] > 0,
        "top_predator_ban": webs[f"{settings.top_predator_ban}_banned"],
        "unfished_top_predator": webs["unfished_top_predator"],
    }
    return {f"percent_{name}": Mean(100 * share, every) for name, share in shares.items()} | {
        "extinct": Mean(extinct, described),
        "intentional": Mean(webs["intentional"], described),
        "extinct_if_unintentional_only": Mean(extinct, classes["unintentional_only"]),
        "extinct_if_intentional_only": Mean(extinct, classes["intentional_only"]),
        "intentional_if_both": Mean(webs["intentional"], classes["both_kinds"]),
        "unintentional_if_both": Mean(webs["unintentional"], classes["both_kinds"]),
        "extinct_if_only_highest_fished": Mean(extinct, webs["only_highest_fished"]),
        "extinct_if_several_fished": Mean(extinct, webs["exploited_species"] > 1),
    }


def of_ratios(webs: pd.DataFrame) -> dict[str, Mean]:
    """Constrained as a percentage of unconstrained revenue, among webs that are worth fishing."""
    percent, earns = 100 * webs["ratio"] / RATIO_STEPS, webs["ratio"] != LEFT_OUT
    classes = _classes(webs)
    groups = {
        "": earns,
        "_if_no_extinction": classes["no_extinction"],
        "_if_intentional_only": classes["intentional_only"],
        "_if_any_intentional": webs["intentional"] > 0,
        "_if_any_unintentional": webs["unintentional"] > 0,
    }
    shares = {"below_10": percent < 10} | {f"above_{n}": percent > n for n in (50, 100)}
    return {f"ratio{name}": Mean(percent, group & earns) for name, group in groups.items()} | {
        f"percent_ratio_{name}": Mean(100 * share, earns) for name, share in shares.items()
    }


def regrouped_ratios(webs: pd.DataFrame) -> dict[str, Mean]:
    """The groups that part B's two ratios seem to belong to, under the names that the text uses.

    As the text words them, they do not add up to its overall ratio. See errata.py.
    """
    percent, earns = 100 * webs["ratio"] / RATIO_STEPS, webs["ratio"] != LEFT_OUT
    return {
        "ratio_if_intentional_only": Mean(percent, earns & (webs["intentional"] == 0)),
        "ratio_if_any_unintentional": Mean(percent, earns & (webs["intentional"] > 0)),
    }
