"""Scores one paper's results against what it published."""

import pandas as pd

from harvestlab._files.tables import write_csv
from harvestlab._files.writing import write_text
from harvestlab._jobs.running import run
from harvestlab._pipeline.study import Study
from harvestlab._pipeline.summary import read_summary
from harvestlab.audit.scorecard import score_errata, score_reading, scorecard_markdown


def score(job: str) -> None:
    study = Study.model_validate_json(job)
    readings = [score_reading(study, name, found) for name, found in read_summary(study).items()]
    scorecard = pd.concat([*readings, score_errata(study)])
    write_csv(study.scorecard_file, scorecard)
    write_text(study.scorecard_file.with_suffix(".md"), scorecard_markdown(study, scorecard))


if __name__ == "__main__":
    run(score)
