"""Finds the settings in which two configs differ."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from harvestlab._settings import setting_text

NOT_SET = "(not set)"
# These say who wrote the settings and where a paper's folder is, and change no result.
BOOKKEEPING = ("written_by", "papers")


class SettingChange(NamedTuple):
    setting: str
    before: str
    after: str


def setting_changes(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[SettingChange]:
    """Each setting is named as `--config` takes it, such as `enberg2006.threshold`."""
    old, new = dict(_flattened(before)), dict(_flattened(after))
    return [
        SettingChange(key, _text(old, key), _text(new, key))
        for key in old | new
        if key not in BOOKKEEPING and old.get(key, NOT_SET) != new.get(key, NOT_SET)
    ]


def _text(settings: Mapping[str, Any], key: str) -> str:
    return setting_text(settings[key]) if key in settings else NOT_SET


def _flattened(settings: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in settings.items():
        if key == "readings" and isinstance(value, dict):
            # Their order counts, since the first decides the conclusions.
            run = {name: changes for name, changes in value.items() if changes is not None}
            yield f"{prefix}{key}", list(run)
            yield from _flattened(run, f"{prefix}{key}.")
        elif isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value
