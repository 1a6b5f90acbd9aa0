"""Reruns one reading with one thing changed, and scores it."""

from pathlib import Path

from harvestlab._files.tables import write_csv
from harvestlab._jobs.running import run
from harvestlab._pipeline.in_memory import compute
from harvestlab._pipeline.variants import Variant
from harvestlab.audit.scorecard import score_reading


def vary(job: str, output: str) -> None:
    variant = Variant.model_validate_json(job)
    (reading,) = variant.study.active_readings
    scorecard = score_reading(variant.study, reading, compute(variant.study, reading))
    write_csv(Path(output), scorecard.assign(**variant.model_dump(exclude={"study"})))


if __name__ == "__main__":
    run(vary)
