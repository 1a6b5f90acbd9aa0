"""The types and limits of a paper's settings."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from types import GenericAlias
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BeforeValidator, ValidationError, create_model, field_validator

from harvestlab._settings import Strict, as_number

Item = TypeVar("Item")


class BaseSettings(Strict):
    """Gives settings their types and limits, so that a bad value is refused before any job.

    It is a pydantic model that cannot change, and refuses unknown keys. A number may be written
    in any way, such as 1e-6, which YAML takes for text. Defaults belong in settings.yaml.

    Examples
    --------
    >>> from pydantic import PositiveFloat
    >>> class Settings(BaseSettings):
    ...     growth_rate: PositiveFloat
    ...     years: int
    >>> Settings(growth_rate="1e-1", years="1e2")
    Settings(growth_rate=0.1, years=100)
    """

    @field_validator("*", mode="wrap")
    @classmethod
    def _read_numbers(cls, given: Any, check: Callable[[Any], Any]) -> Any:
        try:
            value = check(given)
        except ValidationError:
            value = check(numbers_for_text(given))
        if _count_yes_or_no(given) > _count_yes_or_no(value):
            raise ValueError("should be a number")
        return value


def numbers_for_text(value: Any) -> Any:
    if isinstance(value, list):
        return list(map(numbers_for_text, value))
    if isinstance(value, dict):
        return {key: numbers_for_text(item) for key, item in value.items()}
    if isinstance(value, str):
        with suppress(ValueError):
            return as_number(value)
    return value


def _count_yes_or_no(value: object) -> int:
    """pydantic would take `true` for 1."""
    if isinstance(value, list | tuple):
        return sum(map(_count_yes_or_no, value))
    return isinstance(value, bool)


def _increasing(values: list[Any]) -> list[Any]:
    if not values or sorted(set(values)) != values:
        raise ValueError("should list its values in increasing order, each once")
    return values


Increasing = Annotated[list[Item], AfterValidator(_increasing)]
"""A setting that lists levels, each once and in increasing order.

Examples
--------
>>> class Settings(BaseSettings):
...     harvest_rates: Increasing[float]
"""


def _whole_if_possible(given: Any) -> Any:
    value = numbers_for_text(given)
    return int(value) if isinstance(value, float) and value.is_integer() else value


# A default of 1 may stand for a rate as well as for a count, so it allows 0.5 too.
CountOrRate = Annotated[int | float, BeforeValidator(_whole_if_possible)]


def settings_like(defaults: Mapping[str, Any]) -> type[BaseSettings]:
    """For a paper without a settings.py."""
    fields: dict[str, Any] = {key: (_type_of(value), ...) for key, value in defaults.items()}
    return create_model("Settings", __base__=BaseSettings, **fields)


def _type_of(default: Any) -> Any:
    value = numbers_for_text(default)
    if isinstance(value, list) and value:
        types = {_type_of(item) for item in value}
        if types == {CountOrRate, float}:
            return list[float]
        if len(types) == 1:
            return GenericAlias(list, types.pop())
    if isinstance(value, bool | float | str):
        return type(value)
    if isinstance(value, int):
        return CountOrRate
    return Annotated[Any, BeforeValidator(numbers_for_text)]
