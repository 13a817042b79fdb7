"""Heights, restraints and span loads as the ABI's structs."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _abi as abi
from ._errors import InputError
from ._inputs import Height, SpanLoad, SpatialRestraint
from ._packing import Fields

_LEVELS = {
    "top-flange": abi.LEVEL_TOP_FLANGE,
    "bottom-flange": abi.LEVEL_BOTTOM_FLANGE,
    "shear-centre": abi.LEVEL_STATED,
    "centroid": abi.LEVEL_CENTROID,
}
_LINES = {"axis": 0, "top-flange": abi.STRAIGHT_TOP_FLANGE, "bottom-flange": abi.STRAIGHT_BOTTOM_FLANGE}
_SPRING_WORDS = {
    "lateral": {"fixed": abi.FIXES_LATERAL, "free": 0},
    "twist": {"fixed": abi.FIXES_TWIST, "free": abi.FREES_TWIST},
    "warping": {"fixed": abi.FIXES_WARPING, "free": 0},
}


def _code(key: str, word: str, codes: dict[str, int]) -> int:
    if str(word).lower() not in codes:
        raise InputError(f"`{key}` has no word '{word}'; use one of {', '.join(codes)}")
    return codes[word.lower()]


def height_fields(height: Height | None) -> Fields | None:
    if isinstance(height, str):
        return {"level": _code("height", height.lower().replace("center", "centre"), _LEVELS)}
    return None if height is None else {"level": abi.LEVEL_STATED, "above": height}


def straight_code(word: str | None) -> int:
    return 0 if word is None else _code("straight", word, _LINES)


def sense_code(sense: bool | str) -> int:
    return _code("either_sense", sense, {"unknown": abi.SENSE_UNKNOWN}) if isinstance(sense, str) else sense


def _stretch(given: SpatialRestraint | SpanLoad, length: ArrayLike) -> Fields:
    start, end = 0 if given.start is None else given.start, length if given.end is None else given.end
    # The ABI would take an empty stretch for one place, and its values per length for forces.
    if np.any(np.less_equal(end, start)):
        raise InputError("`end`, or without it the member's length, must lie beyond `start`; for one place give `at`")
    return {"from": start, "to": end}


def _refuse_beside_at(given: SpatialRestraint | SpanLoad, *keys: str) -> None:
    for key in ("start", "end", *keys):
        if getattr(given, key) is not None:
            raise InputError(f"`{key}` does not go with `at`; keep one")


def restraint_fields(given: SpatialRestraint, length: ArrayLike) -> list[Fields]:
    """One for each place in `at`."""
    held: dict[str, Any] = {"fixes": 0, "height": height_fields(given.height)}
    for key, words in _SPRING_WORDS.items():
        if isinstance(value := getattr(given, key), str):
            held["fixes"] |= _code(key, value, words)
        elif value is not None:
            held[key] = value
    if not held["fixes"] and not held.keys() & _SPRING_WORDS.keys():
        raise InputError("a restraint needs something to hold: `lateral`, `twist` or `warping`")
    if given.at is None:
        if given.every is not None and np.any(np.less_equal(given.every, 0)):
            raise InputError("`every` must be above zero; leave it out for a continuous restraint")
        return [{**held, **_stretch(given, length), "every": given.every}]
    _refuse_beside_at(given, "every")
    places = given.at if np.iterable(given.at) else [given.at]
    return [{**held, "from": place, "to": place} for place in places]


def span_fields(given: SpanLoad, length: ArrayLike) -> Fields:
    height = height_fields(given.height)
    if given.at is not None:
        _refuse_beside_at(given, "fy_end", "fz_end")
        return {"from": given.at, "to": given.at, "fy": [given.fy], "fz": [given.fz], "height": height}
    fy = given.fy, given.fy if given.fy_end is None else given.fy_end
    fz = given.fz, given.fz if given.fz_end is None else given.fz_end
    return {**_stretch(given, length), "fy": fy, "fz": fz, "height": height}
