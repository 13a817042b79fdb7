"""Members and loads as the ABI's structs."""

import ctypes
import dataclasses
import functools
import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _abi as abi
from ._errors import InputError
from ._inputs import Lattice, Load, Material, Member, Points, Restraint, Rigidity, Section, Segment, Supports
from ._library import registry, settle
from ._packing import Addresses, Fields, Packer, code_of, dtype_of
from ._spatial_marshal import height_fields, restraint_fields, sense_code, span_fields, straight_code

_SECTION_NUMBERS = [name for name, kind in abi.Section._fields_ if kind is abi.F64]
_MEMBER_NUMBERS = [name for name, kind in abi.Member._fields_ if kind is abi.F64 and name != "slope"]


def word_of(group: str, code: int) -> str | None:
    return next((word for word, known in abi.WORDS[group].items() if known == code), None)


def section(name: str) -> Section:
    """A catalogue section such as "HEB 200", with its properties."""
    found = abi.sized(abi.Section)
    settle(*registry().find("toolkit", "pcrit").call("find_section", name.encode(), ctypes.byref(found)))
    return Section(
        shape=word_of("SHAPE", found.shape) or "properties",
        made=word_of("MADE", found.made),
        **{key: getattr(found, key) for key in _SECTION_NUMBERS},
    )


def _same_named(struct: Any, value: object) -> dict[str, Any]:
    """The fields that a struct and a dataclass share."""
    return {name: item for name, item in vars(value).items() if name in (dtype_of(struct).names or ())}


def _by_axis(value: Any) -> tuple[Any, Any]:
    if not isinstance(value, Mapping):
        return value, value
    if set(value) - {"y", "z"}:
        raise InputError(f"a dict by axis has the keys y and z, not {', '.join(map(str, value))}")
    return value.get("y"), value.get("z")


def _material(packer: Packer, given: Material | str | None) -> Addresses | None:
    if given is None:
        return None
    material = Material(grade=given) if isinstance(given, str) else given
    return packer.one(abi.Material, **{**vars(material), "grade": packer.text(material.grade)})


def _lattice(packer: Packer, lattice: Lattice) -> Addresses:
    fields = _same_named(abi.Lattice, lattice)
    fields.update(lacing=code_of("LACING", lattice.lacing), spacing=(lattice.spacing, lattice.spacing_z))
    fields.update({part: _section(packer, fields[part]) for part in ("chord", "diagonal", "strut", "batten")})
    return packer.one(abi.Lattice, **fields)


def _section(packer: Packer, given: Section | Lattice | str | None) -> Addresses | None:
    if given is None:
        return None
    if isinstance(given, Lattice):
        return packer.one(abi.Section, shape=code_of("SHAPE", "built-up"), lattice=_lattice(packer, given))
    given = section(given) if isinstance(given, str) else given
    fields = _same_named(abi.Section, given)
    fields.update(
        shape=code_of("SHAPE", given.shape),
        made=code_of("MADE", given.made),
        connectors=code_of("CONNECTORS", given.connectors),
        curve=(code_of("CURVE", given.curve_y), code_of("CURVE", given.curve_z)),
        shear_area=(given.shear_area_y, given.shear_area_z),
    )
    return packer.one(abi.Section, **fields)


def _rigidity(packer: Packer, given: Rigidity | Mapping[str, Rigidity]) -> int:
    by_axis = _by_axis(given)

    def rigidity(_context: int, axis: int, x: float) -> float:
        try:
            if by_axis[axis] is None:
                raise InputError(f"`rigidity` has no function for {'yz'[axis]}")
            return math.nan if packer.errors else float(by_axis[axis](x))
        except Exception as error:
            packer.errors.append(error)
            return math.nan  # The library then gives up.

    return packer.callback(abi.RigidityFn(rigidity))


def _segment(packer: Packer, segment: Segment) -> Fields:
    return {
        **_same_named(abi.Segment, segment),
        "material": _material(packer, segment.material),
        "section": _section(packer, segment.section),
        "section_end": _section(packer, segment.section_end),
        "rigidity": segment.rigidity and _rigidity(packer, segment.rigidity),
        "straight": straight_code(segment.straight),
    }


def _restraint(given: Restraint | str) -> Fields:
    restraint = Restraint(given) if isinstance(given, str) else given
    return {**vars(restraint), "hold": code_of("HOLD", restraint.hold)}


def pack_supports(packer: Packer, given: Supports | str | None) -> Addresses | None:
    if given is None:
        return None
    if isinstance(given, str):
        base, _, top = given.partition("-")
        given = Supports(base=base, top=top)
    fields = dict(vars(given))
    fields.update(
        base=_restraint(given.base),
        top=_restraint(given.top),
        **packer.array("brace", abi.Brace, [{"at": at, "restraint": _restraint(held)} for at, held in given.braces]),
        rigging=given.rigging and packer.one(abi.Rigging, **vars(given.rigging)),
    )
    return packer.one(abi.Supports, **fields)


def _segments_of(member: Member) -> list[Segment]:
    if not member.segments:
        return [member]
    shared = ("material", "straight")
    for field in dataclasses.fields(Segment):
        if field.name not in shared and getattr(member, field.name) is not field.default:
            raise InputError(f"a member with `segments` takes no `{field.name}` of its own")
    return [
        dataclasses.replace(part, **{key: getattr(part, key) or getattr(member, key) for key in shared})
        for part in member.segments
    ]


def _length(member: Member) -> ArrayLike:
    return functools.reduce(np.add, [segment.length for segment in _segments_of(member)])


def pack_member(packer: Packer, member: Member) -> Addresses:
    restraints = [fields for given in member.restraints for fields in restraint_fields(given, _length(member))]
    return packer.one(
        abi.Member,
        **packer.array("segment", abi.Segment, [_segment(packer, segment) for segment in _segments_of(member)]),
        supports=[pack_supports(packer, supports) for supports in _by_axis(member.supports)],
        **packer.array("restraint", abi.SpatialRestraint, restraints),
        axes=code_of("AXES", member.axes),
        slope=0 if member.slope is None else member.slope,
        has_slope=member.slope is not None,
        masses=packer.many(abi.Point, [{"at": at, "value": mass} for at, mass in member.masses]),
        mass_count=len(member.masses),
        **{key: getattr(member, key) for key in _MEMBER_NUMBERS},
    )


def pack_load(packer: Packer, load: Load, member: Member) -> Addresses:
    def points(pairs: Points) -> Addresses | None:
        return packer.many(abi.Point, [{"at": at, "value": value} for at, value in pairs])

    return packer.one(
        abi.Load,
        N=load.N,
        hook=load.hook,
        side_load=load.side_load,
        q=load.q,
        along=points(load.along),
        along_count=len(load.along),
        moment=(points(load.My), points(load.Mz)),
        moment_count=(len(load.My), len(load.Mz)),
        shear=(load.Vz, load.Vy),
        torque=load.T,
        eccentricity=(load.eccentricity_y, load.eccentricity_z),
        history=points(load.history),
        history_count=len(load.history),
        either_sense=sense_code(load.either_sense),
        **packer.array("span", abi.SpanLoad, [span_fields(span, _length(member)) for span in load.spans]),
        height=height_fields(load.height),
        self_weight=load.self_weight,
        duration=load.duration,
        held=None if load.held is None else pack_load(packer, load.held, member),
    )
