"""Typed settings: strict about keys, and lenient about how YAML happened to type a number."""

import json
import re
from collections.abc import Mapping
from typing import Annotated, Any, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    model_validator,
)

from harvestlab._errors import InputError
from harvestlab._phrases import unknown_name


def as_number(value: object) -> object:
    """YAML reads 1e-6 as text, and `--config` reads every nested value as text."""
    if isinstance(value, bool):
        raise ValueError("should be a number")
    if not isinstance(value, str):
        return value
    text = value.replace("\N{MINUS SIGN}", "-")
    try:
        return int(text) if text.lstrip("-").isdigit() else float(text)
    except ValueError:
        raise ValueError("should be a number") from None


Number = Annotated[float, BeforeValidator(as_number)]
Positive = Annotated[Number, Field(gt=0)]
NonNegative = Annotated[Number, Field(ge=0)]
Share = Annotated[Number, Field(ge=0, le=1)]
Whole = Annotated[int, BeforeValidator(as_number), Field(ge=0)]
Count = Annotated[Whole, Field(ge=1)]
Autocorrelation = Annotated[Number, Field(gt=-1, lt=1)]


class Strict(BaseModel):
    """Settings that cannot change, and that refuse unknown keys and non-finite numbers."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, given: object) -> object:
        if isinstance(given, Mapping):
            for key in given:
                if key not in cls.model_fields:
                    raise ValueError(unknown_name("key", key, cls.model_fields))
        return given

    def __init__(self, /, **values: Any) -> None:
        try:
            super().__init__(**values)
        except ValidationError as error:
            raise InputError(_describe(error, "")) from None

    # Tells pydantic that nested settings need not go through __init__.
    __init__.__pydantic_base_init__ = True  # type: ignore[attr-defined]


Model = TypeVar("Model", bound=Strict)


def validated(model: type[Model], given: object, place: str = "") -> Model:
    """`given` as a `model`, or an InputError that names the key below `place`."""
    try:
        return model.model_validate(given)
    except ValidationError as error:
        raise InputError(_describe(error, place)) from None


def _describe(error: ValidationError, place: str) -> str:
    problem = error.errors()[0]
    # pydantic adds the type that it tried, for a value that may have several.
    parts = [part for part in (place, *problem["loc"]) if part not in ("", "int", "float", "[key]")]
    key = ".".join(map(str, parts))
    cause = problem["msg"].removeprefix("Value error, ").removeprefix("Input ")
    cause = re.sub(r"\d[\d.]{11,}", lambda long: f"{float(long[0]):g}", cause)
    if problem["type"] in ("float_parsing", "float_type", "int_parsing", "int_type"):
        cause = "should be a number"
    if problem["type"] in ("model_type", "dict_type"):
        cause = "should hold keys with values"
    if problem["type"] == "missing":
        cause = "is needed, but was not given"
    if not isinstance(problem["input"], Mapping):
        cause += f" (it is {problem['input']!r})"
    return f"{key}: {cause}" if key else cause


def merged(defaults: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """`defaults` with `changes` laid over them, key by key at every depth."""
    result = dict(defaults)
    for key, value in changes.items():
        if isinstance(value, Mapping):
            below = result.get(key)
            result[key] = merged(below if isinstance(below, Mapping) else {}, value)
        else:
            result[key] = None if value == "null" else value  # as `--config` delivers it
    return result


def setting_text(value: object) -> str:
    """A value as one would type it in a config."""
    return re.sub(r'"|\.0\b', "", json.dumps(value))
