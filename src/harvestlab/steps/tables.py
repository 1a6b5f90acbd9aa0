"""Turns a paper's shards into its tables."""

from typing import Any

from harvestlab._files.tables import write_csv, write_exports
from harvestlab.study.analysis import analyse_reading, laid_out, tidy_table, write_results
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_info import reading_label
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
        exports = {
            reading_label(reading): laid_out(config, name, found)
            for reading, found in by_reading.items()
            if name in found.tables
        }
        write_exports(path, config.info.tables[name].caption, exports)
    write_results(paths.analysed(config.name), by_reading)
    write_settings(paths.settings(config.name), config)
