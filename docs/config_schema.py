"""Builds the config's JSON schema from the typed settings, and config.yaml's comments."""

import re
from typing import Any

from harvestlab.study.config import DEFAULTS_FILE, Design, General
from harvestlab.study.paper_folder import known_papers, paper_info, stage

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


def _described(properties: dict[str, Any], text: str, indent: str) -> dict[str, Any]:
    comments = dict(re.findall(rf"^{indent}(\w+):.*?  # (.*)", text, re.MULTILINE))
    return {
        key: ({"description": comments[key]} if key in comments else {}) | rule
        for key, rule in properties.items()
    }


def config_schema() -> dict[str, Any]:
    text = DEFAULTS_FILE.read_text(encoding="utf-8")
    properties = _described(_properties(General), text, "")
    for paper in known_papers():
        keys = _properties(stage(paper, "settings").Settings) | _properties(Design)
        for key in keys:
            if key.endswith("replicates") and keys[key]["type"] == "object":
                keys[key] = {"anyOf": [keys[key]["additionalProperties"], keys[key]]}
        section = re.search(rf"^{paper}:\n((?: .*\n)*)", text, re.MULTILINE)[1]
        properties[paper] = {
            "description": paper_info(paper).short_title,
            "type": "object",
            "properties": _described(keys, section, "  "),
            "additionalProperties": False,
        }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "description": "Changes to config/config.yaml. docs/refresh.py writes this file.",
        "type": "object",
        "properties": properties,
        "additionalProperties": False,
    }
