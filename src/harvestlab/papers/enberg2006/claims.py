"""What the paper says in words, as predicates on our results. Its figures are checked by these."""

from collections.abc import Iterator

from harvestlab._pipeline.analysis import Results
from harvestlab.audit.findings import Finding, untestable_claim
from harvestlab.papers.enberg2006.management_claims import management_claims
from harvestlab.papers.enberg2006.noise_claims import noise_claims
from harvestlab.papers.enberg2006.settings import Settings


def claims(results: Results[Settings]) -> Iterator[Finding]:
    yield from noise_claims(results)
    yield from management_claims(results)
    yield untestable_claim(
        "Methods",
        "Other noise colours give similar results",
        "No colour or result is named. The sensitivity run tries an autocorrelation of 0.7.",
    )
