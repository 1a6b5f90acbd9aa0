"""Stores a paper's results for the figures and the audit, and reads them back."""

from collections.abc import Mapping

from harvestlab._files.raw import read_raw, write_raw
from harvestlab._pipeline.results import Results, as_tables
from harvestlab._pipeline.study import Study
from harvestlab._settings import Strict


def write_summary(study: Study, by_reading: Mapping[str, Results[Strict]]) -> None:
    write_raw(
        study.summary_file,
        (
            (f"{reading}.{name}", {column: table[column].to_numpy() for column in table.columns})
            for reading, results in by_reading.items()
            for name, table in results.tables.items()
        ),
    )


def read_summary(study: Study) -> dict[str, Results[Strict]]:
    by_reading = {name: Results(study.settings(name), {}) for name in study.active_readings}
    for key, table in as_tables(read_raw(study.summary_file)).items():
        reading, name = key.split(".")
        by_reading[reading].tables[name] = table
    return by_reading
