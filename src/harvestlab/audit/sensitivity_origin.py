"""Ties the committed sensitivity run to the settings and scorecards that it was made from."""

from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.mappings import read_mapping, write_mapping
from harvestlab._pipeline.config import Config
from harvestlab._pipeline.paths import Paths, with_twins
from harvestlab._pipeline.records import file_hash, fingerprint, hashes

HEADING = "Fingerprints of each paper's settings and scorecard, and of the tables in this folder."


def _paper_fingerprint(config: Config, paper: str) -> str:
    settings = config.as_changes()
    general = [settings[key] for key in ("seed", "other_seeds")]
    scorecard = file_hash(config.paths.table(paper, "scorecard"))
    return f"sha256:{fingerprint([general, settings[paper], scorecard])}"


def write_origin(config: Config) -> None:
    paths = config.paths
    origin = {
        "papers": {paper: _paper_fingerprint(config, paper) for paper in config.papers},
        "tables": hashes(paths, with_twins(paths.sensitivity_tables)),
    }
    write_mapping(paths.sensitivity_origin, origin, heading=HEADING, flow=False)


def changed_tables(paths: Paths) -> list[Path]:
    """Those that are not as the sensitivity run wrote them."""
    written = read_mapping(paths.sensitivity_origin).get("tables", {})
    tables = with_twins(paths.sensitivity_tables)
    return [path for path in tables if file_hash(path) != written.get(paths.inside(path))]


def current_papers(config: Config) -> list[str]:
    """Those whose settings and scorecard are the ones that the stored run was made from."""
    paths = config.paths
    if not paths.sensitivity_origin.exists():
        return []
    changed = changed_tables(paths)
    for path in changed:
        if path.exists():
            raise InputError(
                f"{path} is not as the sensitivity run wrote it. Restore it, delete it, or run "
                "the target sensitivity."
            )
    stored = {} if changed else read_mapping(paths.sensitivity_origin).get("papers", {})
    return [
        paper for paper in config.papers if stored.get(paper) == _paper_fingerprint(config, paper)
    ]
