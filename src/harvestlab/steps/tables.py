"""Turns a paper's shards into its tables."""

from typing import Any

from harvestlab._files.tables import write_csv, write_twins
from harvestlab.study.analysis import analyse_reading, tidy_table, write_results
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_folder import optional_function, reading_label
from harvestlab.study.stored_settings import write_settings
from harvestlab.workflow.job import Job


def main(job: Job, paper: dict[str, Any]) -> None:
    config, paths = PaperConfig(**paper), job.paths
    by_reading = {
        name: analyse_reading(config, name, lambda s: s.read(paths.shard(s.paper, s.name)))
        for name in config.active_readings
    }
    for name in config.tables():
        path = paths.table(config.name, name)
        write_csv(path, tidy_table(by_reading, name))
        # A table that the paper prints has a function of its name, which lays it out likewise.
        lay_out = optional_function(config.name, "layout", name)
        twins = {
            reading_label(reading): lay_out(found) if lay_out else found.tables[name]
            for reading, found in by_reading.items()
            if name in found.tables
        }
        write_twins(path, config.info.tables[name].caption, twins)
    write_results(paths.analysed(config.name), by_reading)
    write_settings(paths.settings(config.name), config)
