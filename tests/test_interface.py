"""Pins what is public to docs/interface.md. A line may gain a name there, but never lose one."""

import dataclasses
import inspect
import json
import re
import typing
from functools import cached_property
from importlib import import_module

import pytest
from pydantic import BaseModel

from harvestlab._cli import main
from harvestlab._files.raw import FORMAT_VERSION
from harvestlab.report.article import TEMPLATES
from harvestlab.study.config import General, load_config
from harvestlab.study.paper_info import PaperInfo
from harvestlab.study.sections import Design
from harvestlab.workflow.plan import Plan, sensitivity_files
from tests.commands.test_commands import QUESTIONS
from tests.support import EXAMPLES, ROOT, STORED, harvestlab

# The keys and columns of a paper that is added later are promised only once this page lists them.
PAGE = (ROOT / "docs" / "interface.md").read_text()
CONFIG = load_config({"papers": [name for name in STORED if f"\n{name}: " in PAGE]}).placed(ROOT)
PROJECT = dict.fromkeys(("project", "yields"), (EXAMPLES / "lake_species.csv", "--years", "1"))


def keys_of(value, prefix=""):
    for key, inner in value.items():
        inner = inner[0] if isinstance(inner, list) and inner else inner
        is_fixed = isinstance(inner, dict) and key != "assumed"
        yield from keys_of(inner, f"{prefix}{key}.") if is_fixed else [prefix + key]


def commands():
    for name, command in main.commands.items():
        yield (
            f"harvestlab {name}",
            [o if o[0] == "-" else o.upper() for p in command.params for o in p.opts],
        )


def json_output():
    compared = json.loads(harvestlab("compare", ROOT, ROOT, "--json").stdout)
    yield "compare", keys_of(compared | {"papers": list(compared["papers"].values())})
    for name, arguments in (QUESTIONS | PROJECT).items():
        yield name, keys_of(json.loads(harvestlab(name, *arguments, "--json").stdout))


def config_keys():
    yield "top level", General.model_fields
    for name, paper in CONFIG.papers.items():
        counts = ["replicates", "screening_replicates"] if paper.replicates else []
        yield name, [*counts, *keys_of(paper.base), "readings", "alternatives", "open_choices"]


def models_in(annotation):
    if inspect.isclass(annotation) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in typing.get_args(annotation):
        yield from models_in(inner)


def fields_of(model, prefix=""):
    for name, field in model.model_fields.items():
        inner = next(models_in(field.annotation), None)
        yield from fields_of(inner, f"{prefix}{name}.") if inner else [prefix + name]


def paper_folder():
    internal = ("conclusions.note.across_readings", "checks.when")
    yield "paper.yaml", [key for key in fields_of(PaperInfo) if key not in internal]
    yield "settings.yaml", fields_of(Design)
    yield "show", re.findall(r"macro (\w+)", (TEMPLATES / "show.md").read_text())


def parameters(function):
    signature = inspect.signature(function)
    bare = [
        p.replace(annotation=p.empty)
        for p in signature.parameters.values()
        if p.name not in ("self", "cls") and (p.name == "_" or not p.name.startswith("_"))
    ]
    return str(signature.replace(parameters=bare, return_annotation=signature.empty))


def members(thing):
    if issubclass(thing, BaseModel):
        yield from thing.model_fields
    elif dataclasses.is_dataclass(thing):
        yield from (field.name for field in dataclasses.fields(thing) if field.name[0] != "_")
    elif "__init__" in vars(thing) and typing.Protocol not in thing.__bases__:
        yield parameters(thing)
    for name, member in vars(thing).items():
        member = member.__func__ if isinstance(member, classmethod) else member
        if not name.startswith("_") and (
            isinstance(member, property | cached_property) or inspect.isfunction(member)
        ):
            yield name + (parameters(member) if inspect.isfunction(member) else "")


def python():
    for package in (
        "",
        ".competition",
        ".foodweb",
        ".mizer",
        ".replication",
        ".spectrum",
        ".stock",
    ):
        module = import_module(f"harvestlab{package}")
        for name in module.__all__:
            thing = getattr(module, name)
            if inspect.ismodule(thing):
                parts = thing.__all__
            elif typing.get_origin(thing):
                parts = ["a type"]
            else:
                parts = list(members(thing)) if inspect.isclass(thing) else [parameters(thing)]
            yield (
                f"{module.__name__}.{name}",
                parts or ["a ValueError" if issubclass(thing, ValueError) else "a base class"],
            )


def tables():
    plan = Plan(CONFIG)
    own = [path for paper in plan.papers.values() for path in paper.table_files]
    for path in [*plan.audit_files, *sensitivity_files(CONFIG), *own]:
        if path.suffix != ".csv":
            continue
        header = (ROOT / path).read_text().split("\n")[0]
        yield f"{path.parent.name}/{path.name}".removeprefix("results/"), header.split(",")
    yield "raw format", [str(FORMAT_VERSION)]


SECTIONS = {
    "Commands": commands,
    "JSON output": json_output,
    "Config keys": config_keys,
    "A paper's folder": paper_folder,
    "Python": python,
    "Tables": tables,
}


@pytest.mark.parametrize("title", SECTIONS)
def test_the_public_interface_is_the_listed_one(title):
    listed = re.search(rf"## {title}\n.*?```text\n(.*?)\n```", PAGE, re.DOTALL)[1]
    lines = re.sub(r"\n +", " ", listed).splitlines()
    assert sorted(lines) == sorted(f"{n}: {', '.join(parts)}" for n, parts in SECTIONS[title]())
