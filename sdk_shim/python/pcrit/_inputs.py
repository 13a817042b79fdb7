"""The inputs of the typed calls, in SI. They follow pcrit/abi.h: zero means "not given".

Any number may be an array. The arrays of a call broadcast against each other, and the results take their shape.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from numpy.typing import ArrayLike

Points = Sequence[tuple[ArrayLike, ArrayLike]]
Rigidity = Callable[[float], float]
# A length above the shear centre, or "top-flange", "bottom-flange", "shear-centre" or "centroid".
Height = ArrayLike | str


@dataclass(frozen=True, kw_only=True)
class Material:
    """A grade such as "S355" supplies what is left zero."""

    grade: str | None = None
    E: ArrayLike = 0
    G: ArrayLike = 0
    fy: ArrayLike = 0
    fu: ArrayLike = 0
    density: ArrayLike = 0


@dataclass(frozen=True, kw_only=True)
class Section:
    """By properties (A, Iy and Iz at the least), or a shape such as I or CHS with its dimensions."""

    shape: str = "properties"
    made: str | None = None
    section_class: int = 0
    curve_y: str | None = None
    curve_z: str | None = None
    h: ArrayLike = 0
    b: ArrayLike = 0
    d: ArrayLike = 0
    t: ArrayLike = 0
    tw: ArrayLike = 0
    tf: ArrayLike = 0
    r: ArrayLike = 0
    r_inner: ArrayLike = 0
    r_toe: ArrayLike = 0
    slope: ArrayLike = 0
    tf_at: ArrayLike = 0
    gap: ArrayLike = 0
    b_bottom: ArrayLike = 0
    tf_bottom: ArrayLike = 0
    connector_spacing: ArrayLike = 0
    connectors: str | None = None
    A: ArrayLike = 0
    Iy: ArrayLike = 0
    Iz: ArrayLike = 0
    It: ArrayLike = 0
    Iw: ArrayLike = 0
    Wy: ArrayLike = 0
    Wz: ArrayLike = 0
    Wpl_y: ArrayLike = 0
    Wpl_z: ArrayLike = 0
    A_eff: ArrayLike = 0
    shear_area_y: ArrayLike = 0
    shear_area_z: ArrayLike = 0
    y0: ArrayLike = 0
    z0: ArrayLike = 0
    yj: ArrayLike = 0
    zj: ArrayLike = 0
    Iyz: ArrayLike = 0
    principal_angle: ArrayLike = 0
    principal_axes: bool = False


@dataclass(frozen=True, kw_only=True)
class Lattice:
    """A built-up section. `lacing` is X, X+struts, N, V, K or battens; four chords also need `spacing_z`."""

    lacing: str
    chord: Section | str
    spacing: ArrayLike
    panel: ArrayLike
    planes: int = 2
    chords: int = 2
    spacing_z: ArrayLike = 0
    diagonal: Section | str | None = None
    strut: Section | str | None = None
    batten: Section | str | None = None


@dataclass(frozen=True, kw_only=True)
class Segment:
    """Names are looked up among the sections and grades. `rigidity(x)`, or one for each axis, replaces E I."""

    length: ArrayLike = 0
    material: Material | str | None = None
    section: Section | Lattice | str | None = None
    section_end: Section | Lattice | str | None = None
    power: ArrayLike = 0
    E_end: ArrayLike = 0
    rigidity: Rigidity | Mapping[str, Rigidity] | None = None
    straight: str | None = None


@dataclass(frozen=True)
class Restraint:
    """`hold` is free, pinned, guided or fixed. The springs act on what it leaves free."""

    hold: str = "free"
    lateral: ArrayLike = 0
    rotation: ArrayLike = 0


@dataclass(frozen=True, kw_only=True)
class Rigging:
    """Points are horizontal and vertical distances from the jib's foot."""

    tip: tuple[ArrayLike, ArrayLike]
    luffing_anchor: tuple[ArrayLike, ArrayLike]
    hoist_anchor: tuple[ArrayLike, ArrayLike]
    falls: int


@dataclass(frozen=True, kw_only=True)
class Supports:
    """`braces` are pairs of a place and a restraint."""

    base: Restraint | str = "free"
    top: Restraint | str = "free"
    braces: Sequence[tuple[ArrayLike, Restraint | str]] = ()
    foundation: ArrayLike = 0
    guy_k: ArrayLike = 0
    rigging: Rigging | None = None
    K: ArrayLike = 0


@dataclass(frozen=True, kw_only=True)
class SpatialRestraint:
    """Acts `at` one place or at each of several; else from `start` to `end`, at steps of `every` or all along.

    `lateral`, `twist` and `warping` are each "fixed" or a spring, per length where the restraint is continuous.
    `twist="free"` frees an end. To vary one place over the cases of a batch, give `at=[array]`.
    """

    at: ArrayLike | Sequence[ArrayLike] | None = None
    every: ArrayLike | None = None
    start: ArrayLike | None = None
    end: ArrayLike | None = None
    lateral: ArrayLike | str | None = None
    twist: ArrayLike | str | None = None
    warping: ArrayLike | str | None = None
    height: Height | None = None


@dataclass(frozen=True, kw_only=True)
class Member(Segment):
    """One segment, or `segments` from the base. `supports` may be "fixed-pinned", or a dict by axis."""

    segments: Sequence[Segment] = ()
    supports: Supports | str | Mapping[str, Supports | str] | None = None
    bow: ArrayLike = 0
    damping: ArrayLike = 0
    axes: str | None = None
    restraints: Sequence[SpatialRestraint] = ()
    slope: ArrayLike | None = None
    """Of its axis above the horizontal, in radians."""
    masses: Points = ()
    """Attached ones, as (place, mass) pairs."""


@dataclass(frozen=True, kw_only=True)
class SpanLoad:
    """A force in local axes `at` one place, or else per length from `start` to `end`: by default all along.

    With `fy_end` or `fz_end` it varies linearly.
    """

    at: ArrayLike | None = None
    start: ArrayLike | None = None
    end: ArrayLike | None = None
    fy: ArrayLike = 0
    fz: ArrayLike = 0
    fy_end: ArrayLike | None = None
    fz_end: ArrayLike | None = None
    height: Height | None = None


@dataclass(frozen=True, kw_only=True)
class Load:
    """Compression is positive. `along`, `My` and `Mz` hold (place, value) pairs, and `history` (time, share)."""

    N: ArrayLike = 0
    hook: ArrayLike = 0
    q: ArrayLike = 0
    along: Points = ()
    My: Points = ()
    Mz: Points = ()
    Vy: ArrayLike = 0
    Vz: ArrayLike = 0
    T: ArrayLike = 0
    eccentricity_y: ArrayLike = 0
    eccentricity_z: ArrayLike = 0
    history: Points = ()
    either_sense: bool | Literal["unknown"] = False
    spans: Sequence[SpanLoad] = ()
    height: Height | None = None
    self_weight: ArrayLike = 0
    """A factor on the weight of the member and its masses."""
    held: "Load | None" = None
    """What stays as it is while the rest follows its history."""
    duration: ArrayLike = 0
    side_load: ArrayLike = 0
    """A share of `hook` that pulls the jib's tip sideways."""
