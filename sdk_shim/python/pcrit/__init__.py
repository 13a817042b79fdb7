"""Member stability: critical loads, effective lengths, deflections and code checks.

`check` runs a YAML file or a dict. The typed calls take SI numbers, or NumPy arrays of them; among them `assess` and
`assess_frame` give a verdict. `pcrit.pynite` and `pcrit.opensees` read a solved model from those programs.
"""

from . import opensees, pynite
from ._assessments import assess, assess_frame
from ._documents import Result, check
from ._errors import Error, InputError, NotApplicable, PluginError, RangeWarning
from ._frames import Actions, Bar, FrameBuckling, Link, Node, PointLoad, VaryingLoad, bar_stiffness, frame_buckling
from ._hosts import HostResult
from ._inputs import (
    Lattice,
    Load,
    Material,
    Member,
    Restraint,
    Rigging,
    Section,
    Segment,
    SpanLoad,
    SpatialRestraint,
    Supports,
)
from ._library import Provider, prefix, providers, version
from ._marshal import section
from ._members import Buckling, deflection, dynamic_amplification, effective_length, member_check
from ._motion import FrameMotion, ShortLoad, frame_motion
from ._records import Record
from ._second_order import FrameResponse, Imperfection, frame_response
from ._spatial import SpatialBuckling, frame_spatial_buckling, spatial_buckling

__all__ = [
    "Actions",
    "Bar",
    "Buckling",
    "Error",
    "FrameBuckling",
    "FrameMotion",
    "FrameResponse",
    "HostResult",
    "Imperfection",
    "InputError",
    "Lattice",
    "Link",
    "Load",
    "Material",
    "Member",
    "Node",
    "NotApplicable",
    "PluginError",
    "PointLoad",
    "Provider",
    "RangeWarning",
    "Record",
    "Restraint",
    "Result",
    "Rigging",
    "Section",
    "Segment",
    "ShortLoad",
    "SpanLoad",
    "SpatialBuckling",
    "SpatialRestraint",
    "Supports",
    "VaryingLoad",
    "assess",
    "assess_frame",
    "bar_stiffness",
    "check",
    "deflection",
    "dynamic_amplification",
    "effective_length",
    "frame_buckling",
    "frame_motion",
    "frame_response",
    "frame_spatial_buckling",
    "member_check",
    "opensees",
    "prefix",
    "providers",
    "pynite",
    "section",
    "spatial_buckling",
    "version",
]
