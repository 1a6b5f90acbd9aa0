"""The bounds that every verdict uses. docs/audit.md explains them."""

import math

from harvestlab.replication._findings import Verdict

LEVEL = 0.05
Z_AT_LEVEL = 1.96
Z_ONE_SIDED = 1.645  # 19 times in 20
# Our own error gets a 99% interval, so that two seeds all but never give opposite verdicts.
Z_OF_OUR_ERROR = 2.576
SMALLEST_P = 0.001
# At this many times the paper's replicates, three quarters of a perfect model's numbers agree.
ENOUGH_REPLICATES = 10


def verdict_of(excess: float, error: float) -> Verdict:
    """From how far a statistic lies beyond its bound, and the standard error of that."""
    if math.isnan(excess) or math.isnan(error):
        return "untestable"
    if abs(excess) < Z_OF_OUR_ERROR * error:
        return "inconclusive"
    return "differs" if excess > 0 else "agrees"


def p_text(p: float) -> str:
    return f"p < {SMALLEST_P}" if float(f"{p:.2g}") < SMALLEST_P else f"p = {p:.2g}"


def joint_test_text(p: float) -> str:
    """For a table that could be tested. Only one without chance then lacks a p-value."""
    return "exact numbers" if math.isnan(p) else p_text(p)


def advice_on_replicates(ours: float, paper_replicates: float) -> str:
    """For an inconclusive verdict. Empty if we have enough."""
    enough = ENOUGH_REPLICATES * paper_replicates
    if ours < enough:
        return (
            f"We ran {ours:,.0f} replicates against the paper's {paper_replicates:,.0f}; "
            f"{enough:,.0f} would decide most such verdicts."
        )
    return ""
