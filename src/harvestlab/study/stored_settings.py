"""The settings.yaml that stands beside a paper's tables."""

from importlib import metadata
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.mappings import read_mapping, write_mapping
from harvestlab.study.config import Config, load_config
from harvestlab.study.paper_config import PaperConfig

HEADING = "The settings behind the tables in this folder. Usable as a --configfile."
THIS_RELEASE = f"harvestlab {metadata.version('harvestlab')}"
FIRST_RELEASE = "harvestlab 0.1.0"  # which did not sign its files


def write_settings(path: Path, paper: PaperConfig) -> None:
    write_mapping(path, {"written_by": THIS_RELEASE} | paper.as_config(), heading=HEADING)


def read_settings(path: Path) -> Config:
    given = read_mapping(path)
    try:
        return load_config({"written_by": FIRST_RELEASE} | given)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def is_stored_settings(path: Path) -> bool:
    return path.is_file() and path.read_bytes().startswith(f"# {HEADING}".encode())
