"""The verdict that a document would give, on a typed member or frame."""

import ctypes
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from . import _abi as abi
from ._errors import InputError
from ._frames import Actions, Bar, Link, Names, Node, pack_actions, pack_frame
from ._inputs import Load, Member, Supports
from ._library import Plugins, Registry, deferred_errors, registry, settle
from ._marshal import pack_load, pack_member, pack_supports, word_of
from ._packing import Addresses, Packer, single
from ._records import Record
from ._sinks import Sinks

Design = Mapping[str, str | float]

_MEMBER_KINDS = ("effective_length", "dynamic_amplification", "deflection", "spatial_buckling")


class _Assessment:
    """The arguments that both calls have."""

    def __init__(
        self, packer: Packer, loaded: Registry, providers: Mapping[str, str] | None, kinds: Sequence[str]
    ) -> None:
        self.packer, self.loaded = packer, loaded
        if unknown := [kind for kind in providers or () if kind not in kinds]:
            raise InputError(f"`providers` has the keys {', '.join(kinds)} here, not '{unknown[0]}'")
        self.chosen = {kind: self._id(kind, name) for kind, name in (providers or {}).items()}

    def _id(self, kind: str, name: str) -> int:
        return self.packer.text(self.loaded.find(kind, name).id)

    def design(self, code: str | None, options: Design) -> Addresses:
        return self.packer.one(
            abi.Design,
            code=None if code is None else self._id("member_check", code),
            **self.packer.options(options),
            **{kind: self.chosen.get(kind) for kind in _MEMBER_KINDS},
        )

    def bar_design(self, code: str | None, options: Design, own: Mapping[str, Any]) -> Addresses:
        merged = {"code": code, **(options if own.get("code", code) is not None else {}), **own}
        return self.design(merged.pop("code"), merged)

    def call(self, name: str, inputs: Sequence[Addresses], verdict: Any, **fields: Any) -> tuple[int, str]:
        assessment = self.packer.one(
            abi.Assessment,
            **self.loaded.fields(),
            frame_buckling=self.chosen.get("frame_buckling"),
            **fields,
        )
        pointers = [single(packed, name) for packed in (assessment, *inputs)]
        return self.loaded.find("toolkit", "pcrit").call(name, *pointers, ctypes.byref(verdict))


def _member_result(verdict: Any, findings: Record) -> Record:
    return Record(
        status=word_of("VERDICT", verdict.status),
        utilisation=verdict.utilisation if verdict.check else np.nan,
        check=abi.text(verdict.check) or None,
        N=verdict.N,
        **{axis: Record(N_cr=verdict.N_cr[i] or np.nan, K=verdict.K[i] or np.nan) for i, axis in enumerate("yz")},
        **findings,
    )


def assess(
    member: Member,
    load: Load,
    *,
    code: str | None = None,
    design: Design | None = None,
    providers: Mapping[str, str] | None = None,
    plugins: Plugins = (),
) -> Record:
    """The verdict on one member under one load. `design` and `providers` hold the input format's keys."""
    with deferred_errors() as errors:
        packer = Packer(errors)
        assessment = _Assessment(packer, registry(plugins), providers, _MEMBER_KINDS)
        sinks = Sinks(packer, 1)
        verdict = abi.sized(abi.Verdict, sink=int(sinks.addresses[0]))
        inputs = pack_member(packer, member), pack_load(packer, load, member)
        outcome = assessment.call("assess", inputs, verdict, design=assessment.design(code, design or {}))
    settle(*outcome)
    return _member_result(verdict, sinks.findings[0])


def assess_frame(
    nodes: Mapping[str, Node],
    bars: Mapping[str, Bar],
    load: Actions,
    *,
    code: str | None = None,
    design: Design | None = None,
    bar_design: Mapping[str, Mapping[str, str | float | None]] | None = None,
    supports_z: Mapping[str, Supports | str] | None = None,
    forces: Mapping[str, Load] | None = None,
    held: Actions | None = None,
    links: Sequence[Link] = (),
    plane: str | None = None,
    modes: int = 6,
    providers: Mapping[str, str] | None = None,
    plugins: Plugins = (),
) -> Record:
    """The verdict on a frame under one load, and on each of its `bars`.

    By bar: `bar_design` has keys that go before those of `design`, and may have a `code`; `supports_z` holds it out of
    a plane frame; `forces` are a host's moments, shears and torque beside the load's `axial`.
    """
    index = Names("bar", bars)
    with deferred_errors() as errors:
        packer = Packer(errors)
        assessment = _Assessment(packer, registry(plugins), providers, (*_MEMBER_KINDS, "frame_buckling"))
        cases: list[dict[str, Any]] = [{} for _ in bars]
        for name, own in (bar_design or {}).items():
            cases[index[name]]["design"] = assessment.bar_design(code, design or {}, own)
        for name, supports in (supports_z or {}).items():
            cases[index[name]]["supports_z"] = pack_supports(packer, supports)
        for name, bending in (forces or {}).items():
            case = cases[index[name]]
            case["forces"] = pack_load(packer, bending, bars[name].member)

        sinks = Sinks(packer, len(bars) + 1)
        *of_bars, of_frame = map(int, sinks.addresses)
        verdicts = (abi.Verdict * len(bars))(*(abi.sized(abi.Verdict, sink=sink) for sink in of_bars))
        verdict = abi.sized(abi.FrameVerdict, sink=of_frame)
        verdict.bars, verdict.bar_stride = ctypes.addressof(verdicts), ctypes.sizeof(abi.Verdict)
        frame = pack_frame(packer, nodes, bars, links, plane)
        actions = pack_actions(packer, (load, held or Actions()), Names("node", nodes), index)
        outcome = assessment.call(
            "assess_frame",
            (frame, actions),
            verdict,
            design=assessment.design(code, design or {}),
            modes=modes,
            bars=packer.many(abi.BarCase, cases),
            bar_stride=ctypes.sizeof(abi.BarCase),
        )
    settle(*outcome)
    return Record(
        status=word_of("VERDICT", verdict.status),
        utilisation=verdict.utilisation if any(bar.check for bar in verdicts) else np.nan,
        alpha_cr=verdict.alpha_cr,
        alpha_spatial=verdict.alpha_spatial,
        bars=Record(zip(map(str, bars), map(_member_result, verdicts, sinks.findings), strict=True)),
        warnings=sinks.findings[-1].warnings,
        not_checked=sinks.findings[-1].not_checked,
    )
