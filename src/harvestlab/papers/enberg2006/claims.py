"""What the paper says in words, as predicates on our results. Its figures are checked by these."""

from collections.abc import Iterator

from harvestlab.papers.enberg2006.design import MANAGEMENT_SIMULATIONS, NOISE_SIMULATIONS
from harvestlab.papers.enberg2006.management_claims import management_claims
from harvestlab.papers.enberg2006.noise_claims import noise_claims
from harvestlab.papers.enberg2006.settings import Settings
from harvestlab.replication._findings import Finding, resting_on, untestable_claim
from harvestlab.study.analysis import Results


def claims(results: Results[Settings]) -> Iterator[Finding]:
    yield from resting_on(noise_claims(results), *NOISE_SIMULATIONS)
    yield from resting_on(management_claims(results), *MANAGEMENT_SIMULATIONS)
    yield untestable_claim(
        "Methods",
        "Other noise colours give similar results",
        "No colour or result is named. The sensitivity run tries an autocorrelation of 0.7.",
    )
