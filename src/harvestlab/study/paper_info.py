"""Reads a paper's folder: its paper.yaml, and the modules that hold its stages."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any, Literal

from pydantic import Field

from harvestlab._files.mappings import read_mapping
from harvestlab._settings import Strict, validated

PAPERS_FOLDER = Path(__file__).parents[1] / "papers"

Outcome = Literal["reproduced", "partly reproduced", "not reproduced", "not assessed"]


def reading_label(reading: str) -> str:
    """What readers see. They would take "printed" for the paper's own value."""
    return "as described" if reading == "printed" else reading


class Part(Strict):
    """Something a paper makes, for every reading whose settings match `when`."""

    when: dict[str, str] = Field(default_factory=dict)

    def applies_to(self, settings: Strict) -> bool:
        return all(getattr(settings, key) == value for key, value in self.when.items())


class Experiment(Part):
    """`simulations` names functions of simulate.py, each with its class in settings.py."""

    simulations: dict[str, str]
    replicated: bool = True


class Output(Part):
    caption: str


class Assumption(Part):
    """Why a setting has its value, where the paper does not give one."""

    reason: str


class Note(Strict):
    """What stands beside a conclusion's outcome. Both sentences are Jinja templates.

    `text` is shown only under the shipped settings, and if the claims come out as `written_for`.
    `across_readings` also needs the shipped sensitivity run. See audit/conclusion_notes.py.
    """

    written_for: Outcome
    text: str
    across_readings: str = ""


class Conclusion(Strict):
    """`rebuilt` means that our copy lacks its pages, so only a reconstruction can test it."""

    statement: str
    source: str
    rebuilt: bool = False
    note: Note | None = None


class Cause(Strict):
    kind: Literal["contradiction", "gap", "ambiguous", "misprint", "unknown"]
    why: str


class PublishedTable(Strict):
    """`causes` says why it differs under each shipped reading under which it does."""

    experiment: str
    causes: dict[str, Cause] = Field(default_factory=dict)


class Departure(Strict):
    change: str
    text: Literal["contradicts", "gap", "slip"]


class Fit(Strict):
    """The departures of a shipped reading that were chosen to match some tables."""

    reading: str
    tables: list[str]
    departures: dict[str, Departure]
    tried: str
    firmness: str


class PaperInfo(Strict):
    """`readings_ordered_by` names the number that stands in for a distance, if there is none.

    `setting_names` gives the words for a setting in a sentence.
    """

    short_title: str
    citation: str
    summary: str
    model: str
    conclusions: dict[str, Conclusion]
    experiments: dict[str, Experiment]
    tables: dict[str, Output]
    figures: dict[str, Output]
    assumptions: dict[str, Assumption]
    published_tables: dict[str, PublishedTable] = Field(default_factory=dict)
    fits: list[Fit] = Field(default_factory=list)
    checks: dict[str, Output] = Field(default_factory=dict)
    readings_ordered_by: str | None = None
    setting_names: dict[str, str] = Field(default_factory=dict)

    def is_fitted(self, reading: str) -> bool:
        """Was the shipped reading of this name chosen to match the published tables?"""
        return any(fit.reading == reading for fit in self.fits)

    def name_of(self, setting: str) -> str:
        return self.setting_names.get(setting, setting.replace("_", " "))


def known_papers() -> list[str]:
    return sorted(path.parent.name for path in PAPERS_FOLDER.glob("*/paper.yaml"))


def info_file(paper: str) -> Path:
    return PAPERS_FOLDER / paper / "paper.yaml"


@cache
def paper_info(paper: str) -> PaperInfo:
    return validated(PaperInfo, read_mapping(info_file(paper)), str(info_file(paper)))


def stage(paper: str, name: str) -> ModuleType:
    """One of a paper's modules, such as `analyse`. Imported late, so a job loads only its own."""
    return import_module(f"harvestlab.papers.{paper}.{name}")


def optional_function(paper: str, module: str, name: str) -> Callable[..., Any] | None:
    """A function from a module that a paper need not have."""
    exists = (PAPERS_FOLDER / paper / f"{module}.py").exists()
    return getattr(stage(paper, module), name, None) if exists else None
