"""Finds the library, loads plugins and calls their tables."""

import contextlib
import ctypes
import functools
import os
import signal
import sys
import threading
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from . import _abi as abi
from ._errors import Error, InputError, NotApplicable, PluginError, RangeWarning

PathLike = str | os.PathLike[str]
Plugins = PathLike | Iterable[PathLike]

if sys.platform == "win32":
    COMMAND, _PLUGIN, _BRIDGE = "bin/pcrit.exe", "bin/pcrit.dll", "lib/pcrit/pcrit_python.dll"
else:
    COMMAND, _PLUGIN, _BRIDGE = "bin/pcrit", "lib/libpcrit.so", "lib/pcrit/libpcrit_python.so"

_TABLES = {
    "effective_length": abi.EffectiveLengthTable,
    "dynamic_amplification": abi.DynamicAmplificationTable,
    "deflection": abi.DeflectionTable,
    "member_check": abi.MemberCheckTable,
    "frame_buckling": abi.FrameBucklingTable,
    "spatial_buckling": abi.SpatialBucklingTable,
    "second_order": abi.SecondOrderTable,
    "frame_motion": abi.FrameMotionTable,
    "toolkit": abi.ToolkitTable,
}


def prefix() -> Path:
    """The folder with bin and lib: this package's own, unless PCRIT_PREFIX names a build or an installation."""
    return Path(os.environ.get("PCRIT_PREFIX") or Path(__file__).parent).resolve()


@functools.cache
def bridge() -> ctypes.CDLL:
    try:
        library = ctypes.CDLL(str(prefix() / _BRIDGE))
    except OSError as error:
        raise PluginError(f"{error}; install pcrit with pip, or set PCRIT_PREFIX to a build folder") from None
    library.pcrit_load_plugins.restype = abi.PTR
    return library


class Output:
    """Gathers what the library writes."""

    def __init__(self) -> None:
        self._chunks: list[bytes] = []
        self.callback = abi.WriteFn(self._write)

    def _write(self, _context: int, start: int, length: int) -> int:
        try:
            self._chunks.append(ctypes.string_at(start, length))
        except MemoryError:
            return 1
        return 0

    def text(self) -> str:
        return b"".join(self._chunks).decode(errors="replace")


@dataclass(frozen=True)
class Provider:
    kind: str
    id: str
    title: str
    citation: str
    _entry: Any = field(repr=False, compare=False)

    def slot(self, name: str) -> int | None:
        """A pointer from the table; None where the table is too short to have it."""
        layout = _TABLES[self.kind]
        table = layout.from_address(self._entry.table)
        pointer: int | None = getattr(table, name) if getattr(layout, name).offset < table.size else None
        return pointer

    def call(self, name: str, *pointers: Any) -> tuple[int, str]:
        """Returns the status and the message."""
        function = self.slot(name)
        if not function:
            raise NotApplicable(f"{self.id} does not offer `{name}`")
        message = abi.Message()
        status = _prototype(len(pointers) + 2)(function)(self._entry.context, *pointers, ctypes.byref(message))
        subject, text = message.subject.decode(errors="replace"), message.text.decode(errors="replace")
        return status, f"{subject}: {text}" if subject else text


@functools.cache
def _prototype(pointer_count: int) -> Any:
    return ctypes.CFUNCTYPE(ctypes.c_int32, *[abi.PTR] * pointer_count)


class Registry:
    """pcrit's providers and those of further plugins, which stay loaded."""

    def __init__(self, paths: tuple[Path, ...]) -> None:
        names = [os.fsencode(path) for path in (prefix() / _PLUGIN, *paths)]
        count, failure = abi.U32(), Output()
        start = bridge().pcrit_load_plugins(
            (ctypes.c_char_p * len(names))(*names), len(names), ctypes.byref(count), failure.callback
        )
        if not start:
            raise PluginError(failure.text())
        self.entries = (abi.Provider * count.value).from_address(start)
        kinds = {number: kind for kind, number in abi.WORDS["KIND"].items()}
        self.providers = [
            Provider(kinds[entry.kind], abi.text(entry.id), abi.text(entry.title), abi.text(entry.citation), entry)
            for entry in self.entries
            if entry.kind in kinds
        ]

    def fields(self) -> dict[str, Any]:
        """As a run and an assessment take the providers."""
        start, stride = ctypes.addressof(self.entries), ctypes.sizeof(abi.Provider)
        return {"providers": start, "provider_count": len(self.entries), "provider_stride": stride}

    def find(self, kind: str, name: str) -> Provider:
        of_kind = [provider for provider in self.providers if provider.kind == kind]
        for provider in of_kind:
            if provider.id.lower() == name.lower():
                return provider
        raise PluginError(f"no {kind} provider is called '{name}'; there are {', '.join(p.id for p in of_kind)}")


_registry_of = functools.cache(Registry)


def registry(plugins: Plugins = ()) -> Registry:
    paths = [plugins] if isinstance(plugins, str | os.PathLike) else plugins
    return _registry_of(tuple(Path(path).resolve() for path in paths))


def providers(*, plugins: Plugins = ()) -> list[Provider]:
    """The methods that calls and documents can select by id."""
    return [provider for provider in registry(plugins).providers if provider.kind != "toolkit"]


def version() -> str:
    return abi.text(registry().find("toolkit", "pcrit").slot("version"))


def settle(status: int, message: str) -> None:
    """Raises for a status without results, and warns for one outside the method's range."""
    if status == abi.OUT_OF_RANGE:
        warnings.warn(message, RangeWarning, stacklevel=3)
    elif status == abi.OK and message:
        warnings.warn(message, stacklevel=3)
    elif status != abi.OK:
        kinds = {abi.BAD_INPUT: InputError, abi.NOT_APPLICABLE: NotApplicable, abi.OUT_OF_MEMORY: MemoryError}
        raise kinds.get(status, Error)(message or f"the call ended with status {status}")


@contextlib.contextmanager
def deferred_errors() -> Iterator[list[BaseException]]:
    """A list for callbacks to put exceptions in, since ctypes would swallow them. The first is raised on leaving.

    What the handler of Ctrl-C raises goes there too.
    """
    errors: list[BaseException] = []
    handler = signal.getsignal(signal.SIGINT) if threading.current_thread() is threading.main_thread() else None

    def defer(number: int, frame: Any) -> None:
        try:
            if callable(handler):
                handler(number, frame)
        except BaseException as error:
            errors.append(error)

    if callable(handler):
        signal.signal(signal.SIGINT, defer)
    try:
        yield errors
    finally:
        if callable(handler):
            signal.signal(signal.SIGINT, handler)
    if errors:
        raise errors[0]
