"""Ties the committed sensitivity run to the settings and scorecards that it was made from."""

from pathlib import Path

import pandas as pd

from harvestlab._errors import InputError
from harvestlab._files.hashing import file_hash, fingerprint
from harvestlab._files.mappings import read_mapping, write_mapping
from harvestlab.audit.scorecard import without_wording
from harvestlab.audit.stored_tables import read_table
from harvestlab.study.config import Config
from harvestlab.study.paths import Paths

HEADING = "Fingerprints of each paper's settings and scorecard, and of the tables in this folder."
# These may be empty or look like numbers, as the row "0.20" does.
TEXT_COLUMNS = ("hinges_on", "note", "row", "column")


def _paper_fingerprint(config: Config, paper: str) -> str:
    settings = config.as_changes()
    general = [settings[key] for key in ("seed", "other_seeds", "allowed_readings")]
    scorecard = without_wording(config.paths.table(paper, "scorecard"))
    return f"sha256:{fingerprint([general, settings[paper], scorecard])}"


def _stored_origin(paths: Paths) -> dict[str, dict[str, str]]:
    stored = read_mapping(paths.sensitivity_origin) if paths.sensitivity_origin.exists() else {}
    # Earlier releases listed the LaTeX files, which a clone now lacks.
    tables = {name: d for name, d in stored.get("tables", {}).items() if not name.endswith(".tex")}
    return {"papers": stored.get("papers", {}), "tables": tables}


def other_papers(config: Config) -> list[str]:
    """Those that have stored rows to keep, and are not in this config."""
    others = [name for name in _stored_origin(config.paths)["papers"] if name not in config.papers]
    changed = changed_tables(config.paths)
    if others and changed:
        raise InputError(
            f"{changed[0]} is not as the sensitivity run wrote it, so the rows of "
            f"{', '.join(others)} cannot be kept. Restore it, or delete {changed[0].parent}."
        )
    return others


def write_origin(config: Config, tables: list[Path], order: list[str]) -> None:
    """What it said of the other papers, and of tables that only they have, is kept."""
    paths, stored = config.paths, _stored_origin(config.paths)
    papers = stored["papers"] | {name: _paper_fingerprint(config, name) for name in config.papers}
    kept = stored["tables"] if len(papers) > len(config.papers) else {}
    origin = {
        "papers": {name: papers[name] for name in order if name in papers},
        "tables": dict(sorted((kept | paths.hashes(tables)).items())),
    }
    write_mapping(paths.sensitivity_origin, origin, heading=HEADING, flow=False)


def changed_tables(paths: Paths) -> list[Path]:
    """Those that are not as the sensitivity run wrote them."""
    written = _stored_origin(paths)["tables"]
    return [
        paths.output / name for name in written if file_hash(paths.output / name) != written[name]
    ]


def current_papers(config: Config) -> list[str]:
    """Those whose settings and scorecard are the ones that the stored run was made from."""
    paths = config.paths
    if not paths.sensitivity_origin.exists():
        return []
    changed = changed_tables(paths)
    if edited := [path for path in changed if path.exists()]:
        raise InputError(
            f"{edited[0]} is not as the sensitivity run wrote it. Restore it, delete it, or run "
            "the target sensitivity."
        )
    stored = {} if changed else _stored_origin(paths)["papers"]
    return [name for name in config.papers if stored.get(name) == _paper_fingerprint(config, name)]


def current_table(config: Config, name: str) -> pd.DataFrame:
    """A table of the sensitivity run, without the rows of papers for which it is stale."""
    return rows_of(current_papers(config), config.paths.table("sensitivity", name))


def rows_of(papers: list[str], path: Path) -> pd.DataFrame:
    if not papers:
        return pd.DataFrame(columns=["paper"])
    types = dict.fromkeys(TEXT_COLUMNS, str)
    table = read_table(path, dtype=types, keep_default_na=False, na_values=[""])
    return table[table["paper"].isin(papers)].fillna(dict.fromkeys(TEXT_COLUMNS, ""))
