"""Results as dicts and lists that are also easy to explore by hand."""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np


class Record(dict[str, Any]):
    """A dict whose keys are also attributes."""

    def __getattr__(self, key: str) -> Any:
        if key not in self:
            raise AttributeError(f"this result has no '{key}'; it has {', '.join(self)}")
        return self[key]

    def __missing__(self, key: object) -> Any:
        if isinstance(key, str):
            raise KeyError(key)
        return self[str(key)]  # A tag may be given as a number.

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    def __str__(self) -> str:
        width = max(map(len, self), default=0) + 2
        return "\n".join(
            key.ljust(width) + _brief(value).replace("\n", "\n" + " " * width) for key, value in self.items()
        )


class Records(list[Any]):
    """A list whose items can also be picked by their id."""

    def __getitem__(self, key: Any) -> Any:
        if not isinstance(key, str):
            return super().__getitem__(key)
        for item in self:
            if item["id"] == key:
                return item
        raise KeyError(key)


def _brief(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.6g}"
    if isinstance(value, np.ndarray):
        return np.array2string(value, precision=6, threshold=12)
    if isinstance(value, list) and value and all(isinstance(item, dict | str) for item in value):
        return "\n".join("- " + _brief(item).replace("\n", "\n  ") for item in value)
    if isinstance(value, list):
        return "[" + ", ".join(map(_brief, value)) + "]"
    return str(value)


def _record(pairs: list[tuple[str, Any]]) -> Record:
    return Record((key, Records(value) if isinstance(value, list) else value) for key, value in pairs)


def from_json(text: str) -> Record:
    record: Record = json.loads(text, object_pairs_hook=_record)
    return record


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple | range):
        return [_plain(item) for item in value]
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else value


def to_json(value: object, **options: Any) -> bytes:
    """NumPy's numbers and arrays count as plain ones."""
    return json.dumps(_plain(value), ensure_ascii=False, **options).encode()
