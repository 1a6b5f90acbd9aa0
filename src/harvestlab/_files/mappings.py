"""Reads settings from YAML or JSON, and writes them as YAML."""

import json
import re
import warnings
from collections.abc import Hashable, Mapping
from pathlib import Path
from typing import Any

import yaml

from harvestlab._errors import InputError
from harvestlab._files.text import decode, read_bytes
from harvestlab._files.writing import write_text


class _Loader(yaml.SafeLoader):
    """Refuses a repeated key, of which plain YAML silently keeps the last."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise yaml.MarkedYAMLError(
                        problem=f"the key {key.value!r} is given twice", problem_mark=key.start_mark
                    )
                seen.add(key.value)
        return super().construct_mapping(node, deep)


def _decimal_or_text(loader: _Loader, node: yaml.ScalarNode) -> int | str:
    """YAML 1.1 would read 010 as eight and 1:30 as ninety."""
    digits = node.value.replace("_", "")
    return int(digits) if re.fullmatch(r"[-+]?\d+", digits) else str(node.value)


_Loader.add_constructor("tag:yaml.org,2002:int", _decimal_or_text)


def parse_yaml(text: str, place: object) -> Any:
    text = text.replace("\N{NO-BREAK SPACE}", " ")
    if text.lstrip().startswith("{"):
        text = text.replace("\t", " ")  # JSON may be indented with tabs; YAML may not
    try:
        content = yaml.load(text, _Loader)
        json.dumps(content, default=str, skipkeys=True)  # refuses a mapping that contains itself
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise InputError(f"{place}{line}: {error.problem}") from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise InputError(f"{place}: not YAML or JSON ({str(error).splitlines()[0]})") from None
    return content


def read_mapping(path: Path, encoding: str | None = None) -> dict[str, Any]:
    content = parse_yaml(decode(path, read_bytes(path), encoding), path)
    if content is None:
        warnings.warn(f"{path}: holds no settings, so the defaults apply", stacklevel=2)
    elif not isinstance(content, dict):
        raise InputError(f"{path}: should hold keys with values, such as 'key: 1'")
    return {str(key).strip(): value for key, value in (content or {}).items()}


def write_mapping(
    path: Path, content: Mapping[str, Any], *, heading: str, flow: bool | None = None
) -> None:
    """By default, only the innermost lists and mappings are written on one line."""
    body = yaml.safe_dump(dict(content), sort_keys=False, default_flow_style=flow, width=100)
    write_text(path, f"# {heading}\n{body}")
