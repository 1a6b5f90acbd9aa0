"""Pins what is public to docs/interface.md. A line may gain a name there, but never lose one."""

import dataclasses
import inspect
import json
import re
from importlib import import_module

import pytest
from harvestlab._pipeline.audit import Audit
from pydantic import BaseModel

from harvestlab._cli import main
from harvestlab._files.raw import FORMAT_VERSION
from harvestlab._pipeline.config import _General, load_config
from tests.commands.test_commands import QUESTIONS
from tests.support import ROOT, harvestlab

STUDIES = load_config({}).studies


def keys_of(value, prefix=""):
    for key, inner in value.items():
        inner = inner[0] if isinstance(inner, list) and inner else inner
        yield from keys_of(inner, f"{prefix}{key}.") if isinstance(inner, dict) else [prefix + key]


def commands():
    for name, command in main.commands.items():
        yield (
            f"harvestlab {name}",
            [p.opts[0] if p.opts[0][0] == "-" else p.name.upper() for p in command.params],
        )


def json_output():
    for name, arguments in QUESTIONS.items():
        yield name, keys_of(json.loads(harvestlab(name, *arguments, "--json").stdout))


def config_keys():
    yield "top level", _General.model_fields
    for paper, study in STUDIES.items():
        yield (
            paper,
            [
                *["replicates"] * bool(study.replicates),
                *keys_of(study.base),
                "readings",
                "alternatives",
            ],
        )


def parameters(function):
    signature = inspect.signature(function)
    bare = [
        p.replace(annotation=p.empty) for p in signature.parameters.values() if p.name != "self"
    ]
    return str(signature.replace(parameters=bare, return_annotation=signature.empty))


def members(thing):
    if issubclass(thing, BaseModel):
        yield from thing.model_fields
    elif dataclasses.is_dataclass(thing):
        yield from (field.name for field in dataclasses.fields(thing))
    elif "__init__" in vars(thing):
        yield parameters(thing)
    for name, member in vars(thing).items():
        if not name.startswith("_") and (
            isinstance(member, property) or inspect.isfunction(member)
        ):
            yield name + (parameters(member) if inspect.isfunction(member) else "")


def python():
    for package in ("", ".competition", ".foodweb", ".spectrum", ".stock"):
        module = import_module(f"harvestlab{package}")
        for name in module.__all__:
            thing = getattr(module, name)
            parts = list(members(thing)) if inspect.isclass(thing) else [parameters(thing)]
            yield f"{module.__name__}.{name}", parts or [f"a {thing.__base__.__name__}"]


def tables():
    audit = Audit(output=ROOT, studies=list(STUDIES.values()))
    own = [path for study in STUDIES.values() for path in study.table_files().values()]
    for path in [audit.scorecard_file, audit.choices_file, audit.flips_file, *own]:
        header = (ROOT / path).read_text().split("\n")[0]
        yield f"{path.parent.name}/{path.name}".removeprefix("results/"), header.split(",")
    yield "raw format", [str(FORMAT_VERSION)]


SECTIONS = {
    "Commands": commands,
    "JSON output": json_output,
    "Config keys": config_keys,
    "Python": python,
    "Tables": tables,
}


@pytest.mark.parametrize("title", SECTIONS)
def test_the_public_interface_is_the_listed_one(title):
    page = (ROOT / "docs" / "interface.md").read_text()
    listed = re.search(rf"## {title}\n.*?```text\n(.*?)\n```", page, re.DOTALL)[1]
    lines = re.sub(r"\n +", " ", listed).splitlines()
    assert sorted(lines) == sorted(f"{n}: {', '.join(parts)}" for n, parts in SECTIONS[title]())
