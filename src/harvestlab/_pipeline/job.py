"""One job of the workflow, and whether its outputs are up to date."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from harvestlab._pipeline.paths import Paths
from harvestlab._pipeline.records import fingerprint, hashes, read_record
from harvestlab._pipeline.sources import code_versions


@dataclass(eq=False)
class Job:
    """A call of `main(order, **arguments)` in the module `program` of harvestlab._jobs.

    `modules` are those that the program loads by name, and `data` its other source files.
    `facts` are what it takes from a file that is not among those. It runs `after` other jobs, and
    also reads the files that it `watches`, if they exist.
    """

    paths: Paths
    name: str
    program: str
    arguments: dict[str, Any]
    outputs: list[Path]
    modules: tuple[str, ...] = ()
    data: tuple[Path, ...] = ()
    facts: object = None
    after: list["Job"] = field(default_factory=list)
    watches: list[Path] = field(default_factory=list)
    minutes: int = 10

    @property
    def record(self) -> Path:
        return self.paths.record(self.name)

    @property
    def log(self) -> Path:
        return self.paths.log(self.name)

    @property
    def _all_modules(self) -> tuple[str, ...]:
        return f"harvestlab._jobs.{self.program}", *self.modules

    @property
    def public_outputs(self) -> list[Path]:
        return [path for path in self.outputs if not path.is_relative_to(self.paths.raw)]

    def with_earlier(self) -> Iterator["Job"]:
        """This job and all that lead to it, some more than once."""
        yield self
        for job in self.after:
            yield from job.with_earlier()

    @cached_property
    def describes(self) -> list[Path]:
        """The tables, figures and settings that this job's outputs must match."""
        earlier = dict.fromkeys(job for before in self.after for job in before.with_earlier())
        files = {*self.watches, *(path for job in earlier for path in job.public_outputs)}
        return sorted(path for path in files if path.suffix != ".pdf")

    @cached_property
    def made_by(self) -> dict[str, Any]:
        """All that the outputs depend on, besides the content of the files that they describe."""
        raw = [job.made_by for job in self.after if len(job.public_outputs) < len(job.outputs)]
        return {
            "arguments": self.arguments,
            "code": code_versions(self._all_modules, self.data),
            "earlier_jobs": fingerprint([raw, self.facts]),
        }

    @cached_property
    def is_fresh(self) -> bool:
        """Judged by content alone. Timestamps and Snakemake's own memory play no part."""
        record = read_record(self.record)
        return (
            record.get("made_by") == self.made_by
            and record.get("wrote") == hashes(self.paths, self.outputs)
            and record.get("read") == hashes(self.paths, self.describes)
            and all(job.is_fresh for job in self.after)
        )

    @property
    def order(self) -> str:
        """What a worker is told."""
        return json.dumps(
            {
                "name": self.name,
                "modules": self._all_modules,
                "output": str(self.paths.output),
                "made_by": self.made_by,
                "reads": list(map(self.paths.inside, self.describes)),
                "writes": list(map(self.paths.inside, self.outputs)),
            }
        )
