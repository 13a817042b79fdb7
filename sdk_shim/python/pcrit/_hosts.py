"""What the PyNite and OpenSees kits share: the library's model call, and its result."""

import ctypes
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypedDict

from . import _abi as abi
from ._documents import Run, Source, prepare
from ._errors import InputError
from ._library import Plugins, registry, settle
from ._records import Record, from_json, to_json

Names = Mapping[Any, Any]
Amount = float | str  # In the model's units, or with its own.
History = Sequence[Sequence[Amount]]


class Units(TypedDict):
    length: str
    force: str


class UnitsWithTime(Units):
    time: str


class _Members(Record):
    """Also finds a member by any of its elements."""

    def __missing__(self, key: object) -> Any:
        if str(key) in self:
            return self[str(key)]
        for member in self.values():
            if str(key) in member["elements"]:
                return member
        raise KeyError(key)


class HostResult(Record):
    """Results under the host's names and in its units. It prints as a table."""

    status: str
    alpha_cr: float  # The lowest of all loads; infinite where nothing buckles.
    spatial: Record  # Of the load with the lowest factor with twist; absent where twist is not solved.
    members: Record  # Each under the load that governs it.
    loads: Record
    dynamic: Record  # Of a motion: its periods, and the bounds of displacements and reactions.
    capacity: Record  # Of a motion, where it is asked for.
    document: str  # The model as an input file for the command; absent where it would hide a gap in the checks.

    def __init__(self, record: Record, plugins: Plugins) -> None:
        super().__init__(record)
        self._plugins = plugins
        for owner in (self, *self.loads.values()):
            owner["members"] = _Members(owner["members"])
            owner.setdefault("alpha_cr", math.inf)

    @property
    def modes(self) -> list[Record]:
        """Those of the load with the lowest factor."""
        return list(min(self.loads.values(), key=lambda load: load["alpha_cr"])["modes"])

    @property
    def K(self) -> Record:
        """For each compressed member, about the axis with the lower critical load."""
        return Record((name, member["K"]) for name, member in self.members.items() if "K" in member)

    def report(self, format: str = "html", **options: str | float) -> str:
        """The library's own report of `document`: html, json, csv, junit, table, or `explain`."""
        if "document" not in self:
            gaps = (f"{name}: {gap}" for name, member in self.members.items() for gap in member["not_checked"])
            raise InputError("\n".join(["there is no report, since it would not show these gaps:", *gaps]))
        return prepare(self.document, None, self._plugins, {}).report(format, **options)

    def __str__(self) -> str:
        return str(self["text"])

    __repr__ = __str__


def stated(**arguments: Any) -> dict[str, Any]:
    return {key: value for key, value in arguments.items() if value is not None}


def analyse(
    request: Mapping[str, Any],
    options: Mapping[str, float],
    plugins: Plugins,
    ask: Callable[[list[str]], str | None] | None = None,
) -> HostResult:
    """`ask` answers the library's questions to OpenSees."""
    try:
        text = to_json(stated(**request), allow_nan=False)
    except ValueError:
        raise InputError("the model or the arguments hold a number that is not finite") from None
    answers = [ctypes.create_string_buffer(0)]

    def asker(interrupts: list[BaseException]) -> Any:
        def answer(_context: int, command: int) -> int | None:
            try:
                reply = ask(abi.text(command).split()) if ask else None
            except Exception as error:
                interrupts.append(error)
                return None
            answers[0] = ctypes.create_string_buffer((reply or "").encode())
            return None if reply is None else ctypes.addressof(answers[0])

        return abi.AskFn(answer) if ask else None

    run = Run(registry(plugins), Source("model", text), None, options)
    (status, message), result, errors = run.call("run_model", asker, "text", {})
    settle(status, "\n".join(errors) or message)
    return HostResult(from_json(result), plugins)


def design_for(code: str, design: Names | None) -> Names:
    if design and design.get("code", code) != code:
        raise InputError("`design` names another code than `code` does")
    return {**(design or {}), "code": code}
