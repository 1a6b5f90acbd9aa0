"""What the paper says in words, as predicates on our results. Its figures are checked by these."""

from harvestlab.replication import Results, Scorecard

from .design import MANAGEMENT_SIMULATIONS, NOISE_SIMULATIONS
from .management_claims import management_claims
from .noise_claims import noise_claims
from .settings import Settings


def claims(results: Results[Settings], scorecard: Scorecard) -> None:
    with scorecard.resting_on(*NOISE_SIMULATIONS):
        noise_claims(results, scorecard)
    with scorecard.resting_on(*MANAGEMENT_SIMULATIONS):
        management_claims(results, scorecard)
    scorecard.untestable(
        "Methods",
        "Other noise colours give similar results",
        "No colour or result is named. The sensitivity run tries an autocorrelation of 0.7.",
    )
