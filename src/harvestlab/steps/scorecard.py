"""Scores one paper's results against what it published."""

from typing import Any

import pandas as pd

from harvestlab.audit.scorecard import score_errata, score_reading
from harvestlab.audit.scorecard_files import write_paper_scorecard
from harvestlab.study.analysis import read_results
from harvestlab.study.paper_config import PaperConfig
from harvestlab.workflow.job import Job


def main(job: Job, paper: dict[str, Any], default_readings: dict[str, str]) -> None:
    config, paths = PaperConfig(**paper), job.paths
    by_reading = read_results(paths.analysed(config.name), config)
    readings = [
        score_reading(
            config, name, found, default_reading=default_readings.get(name), with_advice=True
        )
        for name, found in by_reading.items()
    ]
    write_paper_scorecard(paths, config, pd.concat([*readings, score_errata(config)]))
