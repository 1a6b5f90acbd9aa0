"""What a paper.yaml may hold. docs/paper_folder.md describes each key."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, StringConstraints, field_validator

from harvestlab._settings import Strict

# Of a table, a figure or a function. It becomes the name of a file.
Name = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Outcome = Literal["reproduced", "partly reproduced", "not reproduced", "not assessed"]


def reading_label(reading: str) -> str:
    """What readers see. They would take "printed" for the paper's own value."""
    return "as described" if reading == "printed" else reading


class Part(Strict):
    """Something a paper makes, for every reading whose settings match `when`."""

    when: dict[str, Any] = Field(default_factory=dict)

    def applies_to(self, settings: Strict) -> bool:
        return all(getattr(settings, key) == value for key, value in self.when.items())


class Experiment(Part):
    """`simulations` names functions of simulate.py, each with its class in settings.py."""

    simulations: dict[Name, str] = Field(default_factory=lambda: {"simulate": "Settings"})
    replicated: bool = True

    @field_validator("simulations", mode="before")
    @classmethod
    def _see_all_settings(cls, given: object) -> object:
        return dict.fromkeys(map(str, given), "Settings") if isinstance(given, list) else given


class Output(Part):
    caption: str


def _caption_alone(given: object) -> object:
    return {"caption": given} if isinstance(given, str) else given


Outputs = dict[Name, Annotated[Output, BeforeValidator(_caption_alone)]]


class Assumption(Part):
    """Why a setting has its value, where the paper does not give one."""

    reason: str


class Note(Strict):
    """What stands beside a conclusion's outcome. Both sentences are Jinja templates.

    `text` is shown only under the shipped settings, and if the claims come out as `written_for`.
    `across_readings` also needs the shipped sensitivity run. See report/conclusion_notes.py.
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


class TableInfo(Strict):
    """`causes` says why it differs under each of the folder's readings under which it does.

    `labels` says what its rows and columns mean.
    """

    caption: str = ""
    labels: dict[Annotated[str, BeforeValidator(str)], str] = Field(default_factory=dict)
    experiment: str | None = None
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
    """`setting_names` gives the words for a setting in a sentence."""

    short_title: str
    citation: str
    summary: str = ""
    model: str = ""
    conclusions: dict[str, Conclusion] = Field(default_factory=dict)
    experiments: dict[Name, Experiment] = Field(default_factory=lambda: {"main": Experiment()})
    tables: Outputs = Field(default_factory=dict)
    figures: Outputs = Field(default_factory=dict)
    assumptions: dict[str, Assumption] = Field(default_factory=dict)
    published_tables: dict[str, TableInfo] = Field(default_factory=dict)
    fits: list[Fit] = Field(default_factory=list)
    checks: Outputs = Field(default_factory=dict)
    setting_names: dict[str, str] = Field(default_factory=dict)

    def is_fitted(self, reading: str) -> bool:
        """Was the shipped reading of this name chosen to match the published tables?"""
        return any(fit.reading == reading for fit in self.fits)

    def name_of(self, setting: str) -> str:
        return self.setting_names.get(setting, setting.replace("_", " "))
