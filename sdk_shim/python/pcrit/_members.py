"""The typed calls on one member, or on arrays of members."""

import ctypes
import re
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _abi as abi
from ._inputs import Load, Member
from ._library import Plugins, Provider, deferred_errors, registry, settle
from ._marshal import pack_load, pack_member
from ._packing import Packer, addresses_of, code_of, dtype_of, single
from ._records import Record
from ._sinks import Sinks

_CASES_PER_CALL = 4096  # Ctrl-C is noticed between calls.
_UNIT_LOAD = Load(N=1)


class _Cases:
    """The cases of one call, flattened, with room for their results and statuses."""

    def __init__(self, packer: Packer, member: Member, load: Load, axis: str, result: Any) -> None:
        inputs = {"member": pack_member(packer, member), "load": pack_load(packer, load, member)}
        block = packer.block(abi.Case, [{"axis": code_of("AXIS", axis), **inputs}])
        self.packer = packer
        self.shape = block.shape[:-1]
        self.inputs = block.reshape(-1)
        self.results = np.zeros(self.inputs.size, dtype_of(result))
        self.results["size"] = self.results.itemsize
        self.statuses = np.zeros(self.inputs.size, np.int32)
        self._worst = (abi.OK, "")

    def room(self, field: str, dtype: Any, *item_shape: int) -> NDArray[Any]:
        """An array of NaN that each result's pointer `field` points into."""
        array = np.full((self.inputs.size, *item_shape), np.nan, dtype)
        if array.size:
            self.results[field] = addresses_of(array, len(item_shape))
        return array

    def solve(self, provider: Provider, threads: int | None = None) -> None:
        """Uses the batch call if it may use threads and the provider has one."""
        in_batches = threads is not None and provider.slot("solve_batch")
        step = _CASES_PER_CALL * max(threads or 1, 1) if in_batches else 1
        for start in range(0, self.inputs.size, step):
            inputs, results, statuses = (a[start : start + step] for a in (self.inputs, self.results, self.statuses))
            if self.packer.errors:
                return
            if in_batches:
                batch = abi.sized(abi.BucklingBatch, threads=threads, count=inputs.size, statuses=statuses.ctypes.data)
                batch.cases, batch.case_stride = inputs.ctypes.data, inputs.itemsize
                batch.results, batch.result_stride = results.ctypes.data, results.itemsize
                status, message = provider.call("solve_batch", ctypes.byref(batch))
                if status not in statuses:
                    statuses[:] = status
            else:
                status, message = provider.call("solve", inputs.ctypes.data, results.ctypes.data)
                statuses[0] = status
            if (status, bool(message)) > (self._worst[0], bool(self._worst[1])):
                self._worst = (status, message)

    def outcome(self) -> tuple[int, str]:
        """The highest status and its message, which names the first case that has it."""
        status, message = self._worst
        message = re.sub(r"^cases/\d+/?(: )?|\bcase \d+: ", "", message)  # Those count within one call.
        if self.shape and status != abi.OK:
            index = np.unravel_index(int(np.argmax(self.statuses == status)), self.shape)
            message = f"case [{', '.join(map(str, index))}]: {message}"
        return status, message

    def shaped(self, values: NDArray[Any], known: NDArray[Any] | None = None) -> Any:
        """In the shape of the inputs, with NaN where a value is not known."""
        values = values if known is None else np.where(known != 0, values, np.nan)
        values = values.reshape(self.shape + values.shape[1:])
        return values.item() if values.ndim == 0 else values

    def first_yield(self) -> Record:
        found = self.results["first_yield"]
        return Record((key, self.shaped(found[key], found["known"])) for key, _ in abi.FirstYield._fields_[1:])

    def columns(self, points: NDArray[np.void]) -> Record:
        return Record((key, self.shaped(points[key])) for key in points.dtype.names or ())


class Buckling(Record):
    """Floats, or arrays in the shape of the inputs. NaN stands for what does not exist, as without compression."""

    alpha_cr: NDArray[np.float64]  # The last axis runs over the modes.
    N_cr: Any
    K: Any
    L_cr: Any
    guy_k: Any
    alpha_chord: Any
    outside_range: Any
    shapes: NDArray[np.float64]  # The last two axes run over the modes and the points.


def effective_length(
    member: Member,
    load: Load = _UNIT_LOAD,
    *,
    axis: str = "y",
    modes: int = 1,
    shape_points: int = 0,
    provider: str = "exact",
    threads: int = 1,
    skip_bad: bool = False,
    plugins: Plugins = (),
) -> Buckling:
    """The critical load about one axis. Arrays go to the provider as one batch.

    With `skip_bad`, a case that is bad input or not applicable gives NaN instead of an exception.
    """
    with deferred_errors() as errors:
        cases = _Cases(Packer(errors), member, load, axis, abi.Buckling)
        results = cases.results
        results["modes"], results["shape_points"] = modes, shape_points
        factors = cases.room("alpha_cr", float, modes)
        shapes = cases.room("shapes", float, modes, shape_points)
        cases.solve(registry(plugins).find("effective_length", provider), threads)
    status, message = cases.outcome()
    if not (skip_bad and status in (abi.BAD_INPUT, abi.NOT_APPLICABLE)):
        settle(status, message)
    counts = np.where(cases.statuses <= abi.OUT_OF_RANGE, results["mode_count"], 0)
    found = Buckling(alpha_cr=cases.shaped(factors, np.arange(modes) < counts[:, None]))
    found.update((key, cases.shaped(results[key], counts)) for key in ("N_cr", "K", "L_cr", "guy_k"))
    found["alpha_chord"] = cases.shaped(results["alpha_chord"], counts * results["alpha_chord"])
    found["outside_range"] = cases.shaped(cases.statuses == abi.OUT_OF_RANGE)
    if shape_points:
        found["shapes"] = cases.shaped(shapes)
    return found


def deflection(
    member: Member,
    load: Load,
    *,
    axis: str = "y",
    shape_points: int = 0,
    provider: str = "second-order",
    plugins: Plugins = (),
) -> Record:
    """The deflection of a bowed, eccentric or bent member. `elastica` also goes beyond the critical load."""
    with deferred_errors() as errors:
        cases = _Cases(Packer(errors), member, load, axis, abi.Deflection)
        results = cases.results
        results["shape_points"] = shape_points
        shape = cases.room("shape", dtype_of(abi.BentPoint), shape_points)
        cases.solve(registry(plugins).find("deflection", provider))
    settle(*cases.outcome())
    found = Record(
        deflection=cases.shaped(results["deflection"]),
        shortening=cases.shaped(results["shortening"], results["has_shortening"]),
        largest_moment=cases.shaped(results["largest_moment"]),
        first_yield=cases.first_yield(),
        outside_range=cases.shaped(cases.statuses == abi.OUT_OF_RANGE),
    )
    if shape_points:
        found["shape"] = cases.columns(shape)
    return found


def dynamic_amplification(
    member: Member,
    load: Load,
    *,
    axis: str = "y",
    history_points: int = 0,
    yield_forces: bool = False,
    provider: str = "modal",
    plugins: Plugins = (),
) -> Record:
    """The motion of a bowed member under a load with a `history`."""
    with deferred_errors() as errors:
        cases = _Cases(Packer(errors), member, load, axis, abi.Dynamics)
        results = cases.results
        results["history_capacity"], results["find_yield_forces"] = history_points, yield_forces
        history = cases.room("history", dtype_of(abi.Instant), history_points)
        cases.solve(registry(plugins).find("dynamic_amplification", provider))
    settle(*cases.outcome())
    keys = (
        "Omega",
        "at_peak_load",
        "largest",
        "time_of_largest",
        "largest_moment",
        "largest_N",
        "period",
        "other_stress",
    )
    found = Record((key, cases.shaped(results[key])) for key in keys)
    found["static"] = cases.shaped(results["static_amplification"], results["has_static"])
    found["first_yield"] = cases.first_yield()
    found["outside_range"] = cases.shaped(cases.statuses == abi.OUT_OF_RANGE)
    for key in ("yield_force", "static_yield_force") if yield_forces else ():
        found[key] = cases.shaped(results[key], results["has_yield_forces"])
    if history_points:
        found["history"] = cases.columns(history[:, : results["history_count"].max(initial=0)])
    return found


def member_check(
    member: Member,
    load: Load,
    *,
    code: str,
    alpha_cr: Mapping[str, float],
    design: Mapping[str, str | float] | None = None,
    plugins: Plugins = (),
) -> Record:
    """A code's checks with `alpha_cr` by axis from `effective_length` or a frame. For a verdict, see `assess`."""
    factors = {code_of("AXIS", axis): factor for axis, factor in alpha_cr.items()}
    with deferred_errors() as errors:
        packer = Packer(errors)
        case = packer.one(
            abi.CheckCase,
            member=pack_member(packer, member),
            load=pack_load(packer, load, member),
            alpha_cr=(factors.get(0), factors.get(1)),
            **packer.options(design or {}),
        )
        sinks = Sinks(packer, 1)
        provider = registry(plugins).find("member_check", code)
        status, message = provider.call("check", single(case, "member_check"), int(sinks.addresses[0]))
    (found,) = sinks.findings
    if status == abi.OUT_OF_RANGE:
        found.not_checked.append(message)
    else:
        settle(status, message)
    verdict = "incomplete" if found.not_checked or not found.checks else "pass"
    return Record(
        status=verdict if all(check["utilisation"] <= 1 for check in found.checks) else "fail",
        utilisation=max((check["utilisation"] for check in found.checks), default=np.nan),
        **found,
    )
