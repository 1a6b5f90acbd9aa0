"""Builds the config's JSON schema from the typed settings, and config.yaml's comments."""

import re
from typing import Any

from harvestlab.study.config import DEFAULTS_FILE, General
from harvestlab.study.sections import Design

# pydantic keeps its own names for the bounds of a value that is converted first.
BOUNDS = {
    "ge": "minimum",
    "gt": "exclusiveMinimum",
    "le": "maximum",
    "lt": "exclusiveMaximum",
    "multiple_of": "multipleOf",
}


def _plain(part: Any, models: dict[str, Any]) -> Any:
    """With nested models written out, and nothing required: a config holds only changes."""
    if isinstance(part, list):
        return [_plain(item, models) for item in part]
    if not isinstance(part, dict):
        return part
    if "$ref" in part:
        return _plain(models[part["$ref"].rpartition("/")[2]], models)
    dropped = ("$defs", "default", "description", "required", "title")
    plain = {BOUNDS.get(k, k): _plain(v, models) for k, v in part.items() if k not in dropped}
    return plain | ({"additionalProperties": False} if "properties" in plain else {})


def _properties(model: Any) -> dict[str, Any]:
    schema = model.model_json_schema()
    return _plain(schema, schema.get("$defs", {}))["properties"]


def config_schema() -> dict[str, Any]:
    """Each paper checks the settings of its own model, so a section may hold any other key."""
    general, design = _properties(General), _properties(Design)
    text = DEFAULTS_FILE.read_text(encoding="utf-8")
    for key, comment in re.findall(r"^(\w+):.*?  # (.*)", text, re.MULTILINE):
        general[key] = {"description": comment} | general[key]
    general["papers"] = {"anyOf": [general["papers"], {"type": "string"}]}
    for key in ("replicates", "screening_replicates"):
        design[key] = {"anyOf": [dict(design[key]["additionalProperties"]), design[key]]}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "description": "Changes to the default settings. docs/refresh.py writes this file.",
        "type": "object",
        "properties": general,
        "additionalProperties": {
            "description": "The section of the paper of this name",
            "type": "object",
            "properties": design,
        },
    }
