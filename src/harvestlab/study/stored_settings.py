"""The settings.yaml that stands beside a paper's tables."""

from importlib import metadata
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.mappings import read_mapping, write_mapping
from harvestlab.study.config import Config, load_config
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_folder import shipped_papers

HEADING = "The settings behind the tables in this folder. Usable as a --configfile."
THIS_RELEASE = f"harvestlab {metadata.version('harvestlab')}"
FIRST_RELEASE = "harvestlab 0.1.0"  # which did not sign its files


def write_settings(path: Path, paper: PaperConfig) -> None:
    write_mapping(path, {"written_by": THIS_RELEASE} | paper.as_config(), heading=HEADING)


def read_settings(path: Path) -> Config:
    """From results/<paper>/settings.yaml. The config is of that paper alone."""
    given = {"written_by": FIRST_RELEASE, "papers": [path.parent.name]} | read_mapping(path)
    if isinstance(given["papers"], list):
        given["papers"] = [_found(str(location), path) for location in given["papers"]]
    try:
        return load_config(given)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _found(location: str, settings: Path) -> str:
    """A user's paper is named from where the run began, which was at or above the results."""
    if location not in shipped_papers():
        for folder in [*settings.absolute().parents[2:], Path.cwd()]:
            if (folder / Path(location).expanduser() / "paper.yaml").is_file():
                return str(folder / Path(location).expanduser())
    return location


def is_stored_settings(path: Path) -> bool:
    return path.is_file() and path.read_bytes().startswith(f"# {HEADING}".encode())
