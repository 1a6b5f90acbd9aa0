"""One job: a step with its settings and files, as it is written in a job file."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from harvestlab.study.paths import Paths

# Those of ours whose version could change an output.
LIBRARIES = ("jinja2", "matplotlib", "numpy", "pandas", "scipy", "seaborn", "statsmodels")


@dataclass(frozen=True)
class Code:
    """The hash of each source file behind a job, and the versions of Python and its libraries."""

    files: dict[str, str | None]
    versions: dict[str, str]


@dataclass(frozen=True)
class Job:
    """A call of `main(job, **settings)` in the module of harvestlab.steps that `step` names.

    `replaces` and `outdates` are patterns of files in the output `folder`. A file that the job
    replaces, but no longer writes, is removed. So is one that it outdates, if an output changes.
    """

    name: str
    step: str
    settings: dict[str, Any]
    folder: Path
    inputs: list[Path]
    outputs: list[Path]
    code: Code
    replaces: Sequence[str] = ()
    outdates: Sequence[str] = ()

    @property
    def paths(self) -> Paths:
        return Paths(self.folder)

    @property
    def results(self) -> list[Path]:
        """The outputs that are for people to read."""
        return [path for path in self.outputs if not path.is_relative_to(self.paths.raw)]

    def as_json(self) -> str:
        return json.dumps(vars(self) | {"code": vars(self.code)}, default=str, indent=1) + "\n"

    @classmethod
    def read(cls, path: Path) -> Self:
        fields = json.loads(path.read_bytes())
        fields["folder"], fields["code"] = Path(fields["folder"]), Code(**fields["code"])
        for files in ("inputs", "outputs"):
            fields[files] = [Path(name) for name in fields[files]]
        return cls(**fields)
