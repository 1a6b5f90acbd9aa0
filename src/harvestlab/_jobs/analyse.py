"""Turns a paper's shards into its tables."""

from collections.abc import Iterator

import pandas as pd

from harvestlab._files.mappings import write_mapping
from harvestlab._files.raw import read_raw
from harvestlab._files.tables import write_csv, write_twins
from harvestlab._jobs.running import run
from harvestlab._pipeline.outline import optional_function, stage
from harvestlab._pipeline.results import Results, Tables, as_tables
from harvestlab._pipeline.study import Study
from harvestlab._pipeline.summary import write_summary
from harvestlab._settings import Strict


def _analyse_reading(study: Study, reading: str) -> Results[Strict]:
    def shards(experiment: str) -> Iterator[Tables]:
        return (as_tables(read_raw(path)) for path in study.shard_files(reading, experiment))

    settings = study.settings(reading)
    return Results(settings, stage(study.paper, "analyse").analyse(settings, shards))


def analyse(job: str) -> None:
    study = Study.model_validate_json(job)
    by_reading = {reading: _analyse_reading(study, reading) for reading in study.active_readings}
    for name, path in study.table_files().items():
        having = {reading: found for reading, found in by_reading.items() if name in found.tables}
        tidy = pd.concat({key: found.tables[name] for key, found in having.items()})
        write_csv(path, tidy.reset_index(level=0, names=["reading", "row"]))
        # A table that the paper prints has a function of its name, which lays it out likewise.
        lay_out = optional_function(study.paper, "layout", name)
        twins = {key: lay_out(f) if lay_out else f.tables[name] for key, f in having.items()}
        write_twins(path, study.outline.tables[name].caption, twins)
    write_summary(study, by_reading)
    heading = "The settings behind the tables in this folder. Usable as a --configfile."
    write_mapping(study.settings_file, study.as_config(), heading=heading)


if __name__ == "__main__":
    run(analyse)
