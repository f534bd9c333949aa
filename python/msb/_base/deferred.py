"""Fields of a frozen dataclass that are computed only if they are read."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from typing import Any, Generic, TypeVar

T = TypeVar("T")


class Deferred(Generic[T]):
    """A field that may be given a function in place of its value. The first reading calls it, and keeps the result."""

    def __init__(self, default: T) -> None:
        self._default = default

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, instance: Any, owner: type | None = None) -> T:
        if instance is None:
            return self._default
        held = vars(instance).get(self._name, self._default)
        if callable(held):
            held = vars(instance)[self._name] = held()
        value: T = held
        return value

    def __set__(self, instance: Any, value: T | Callable[[], T]) -> None:
        vars(instance)[self._name] = value


def replaced(instance: T, **changes: Any) -> T:
    """As `dataclasses.replace`, which would read every field."""
    held = {field.name: vars(instance)[field.name] for field in dataclasses.fields(instance)}  # type: ignore[arg-type]
    return type(instance)(**{**held, **changes})
