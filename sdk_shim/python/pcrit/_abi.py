"""Generated from pcrit/abi.h by `./dev bindings`. Do not edit.

Pointers are plain addresses, so that NumPy can fill them.
"""

import ctypes
from typing import Any

I32, U32, U64 = ctypes.c_int32, ctypes.c_uint32, ctypes.c_uint64
F64, PTR, CHAR = ctypes.c_double, ctypes.c_void_p, ctypes.c_char


def _struct(name: str, *groups: tuple[Any, str]) -> Any:
    fields = [(field, kind) for kind, names in groups for field in names.split()]
    return type(name, (ctypes.Structure,), {"_fields_": fields})


def sized(struct: Any, **fields: Any) -> Any:
    return struct(size=ctypes.sizeof(struct), **fields)


def address(callback: Any) -> int:
    return ctypes.cast(callback, PTR).value or 0


def text(pointer: int | None) -> str:
    return ctypes.string_at(pointer).decode(errors="replace") if pointer else ""


ABI_VERSION = 1
OK = 0
OUT_OF_RANGE = 1
NOT_APPLICABLE = 2
BAD_INPUT = 3
OUT_OF_MEMORY = 4
CANCELLED = 5
INTERNAL_ERROR = 6
AXIS_Y = 0
AXIS_Z = 1
SHAPE_PROPERTIES = 0
SHAPE_I = 1
SHAPE_CHS = 2
SHAPE_RHS = 3
SHAPE_CIRCLE = 4
SHAPE_RECTANGLE = 5
SHAPE_BUILT_UP = 6
SHAPE_ANGLE = 7
SHAPE_CHANNEL = 8
SHAPE_TEE = 9
SHAPE_DOUBLE_ANGLE = 10
SHAPE_DOUBLE_CHANNEL = 11
SHAPE_UNEQUAL_I = 12
MADE_ROLLED = 1
MADE_WELDED = 2
MADE_HOT = 3
MADE_COLD = 4
CURVE_A0 = 1
CURVE_A = 2
CURVE_B = 3
CURVE_C = 4
CURVE_D = 5
CONNECTORS_SNUG_TIGHT = 1
CONNECTORS_WELDED = 2
CONNECTORS_PRETENSIONED = 3
LACING_X = 1
LACING_X_STRUTS = 2
LACING_N = 3
LACING_V = 4
LACING_K = 5
LACING_BATTENS = 6
STRAIGHT_TOP_FLANGE = 1
STRAIGHT_BOTTOM_FLANGE = 2
HOLD_FREE = 0
HOLD_PINNED = 1
HOLD_GUIDED = 2
HOLD_FIXED = 3
LEVEL_STATED = 1
LEVEL_TOP_FLANGE = 2
LEVEL_BOTTOM_FLANGE = 3
LEVEL_CENTROID = 4
LEVEL_WORST = 5
FIXES_LATERAL = 1
FIXES_TWIST = 2
FIXES_WARPING = 4
FREES_TWIST = 8
AXES_LEGS = 1
AXES_PRINCIPAL = 2
SENSE_EITHER = 1
SENSE_UNKNOWN = 2
COVERS_STANDING_STATE = 4
CHECK_FLEXURAL_BUCKLING = 1
CHECK_TORSIONAL_BUCKLING = 2
CHECK_LATERAL_TORSIONAL_BUCKLING = 3
CHECK_CROSS_SECTION = 4
CHECK_BENDING = 5
CHECK_SHEAR = 6
CHECK_TORSION = 7
CHECK_TENSION = 8
CHECK_NET_SECTION = 9
CHECK_INTERACTION = 10
CHECK_INTERACTION_TORSIONAL = 11
CHECK_INTERACTION_TENSION = 12
CHECK_INTERACTION_TORQUE = 13
CHECK_CHORD = 14
CHECK_DIAGONAL = 15
CHECK_STRUT = 16
CHECK_BATTEN = 17
CHECK_SOLID_SEGMENT = 18
CHECK_CHORD_SLENDERNESS = 19
CHECK_LACING_SLENDERNESS = 20
CHECK_CHORD_BUCKLING = 21
CHECK_OVERALL_BUCKLING = 22
CHECK_FIRST_YIELD = 23
CHECK_SPATIAL_BUCKLING = 24
ABOUT_Y = 1
ABOUT_Z = 2
NOTE_WARNING = 1
NOTE_NOT_CHECKED = 2
ANALYSIS_EN1993 = 0
ANALYSIS_AISC_LRFD = 1
ANALYSIS_AISC_ASD = 2
UX = 1
UY = 2
UZ = 4
RX = 8
RY = 16
RZ = 32
PLANE_NONE = 0
PLANE_XZ = 1
PLANE_XY = 2
PLANE_YZ = 3
ACTION_NODAL = 1
ACTION_DISTRIBUTED = 2
ACTION_AXIAL = 3
ACTION_VARYING = 4
ACTION_POINT = 5
LENGTH_NONE = 0
LENGTH_FROM_MODE = 1
LENGTH_BOUND = 2
LENGTH_PINNED = 3
COVERS_PLACED_LOADS = 1
COVERS_TENSION_ONLY = 2
MODE_FLEXURAL_Y = 1
MODE_FLEXURAL_Z = 2
MODE_TORSIONAL = 3
MODE_FLEXURAL_TORSIONAL = 4
MODE_LATERAL_TORSIONAL = 5
ORDER_FIRST = 1
ORDER_SECOND = 2
ENDING_STANDS = 1
ENDING_UNSTABLE = 2
ENDING_TOO_FAR = 3
ENDING_NO_CONVERGENCE = 4
EXTREME_STRESS = 0
EXTREME_STABILITY = 1
EXTREME_COMPRESSION = 2
EXTREME_TENSION = 3
EXTREME_POSITIVE_MY = 4
EXTREME_NEGATIVE_MY = 5
EXTREME_MZ = 6
EXTREME_SHEAR = 7
EXTREME_TORQUE = 8
INSTANTS_PER_BAR = 9
KIND_EFFECTIVE_LENGTH = 1
KIND_DYNAMIC_AMPLIFICATION = 2
KIND_DEFLECTION = 3
KIND_MEMBER_CHECK = 4
KIND_FRAME_BUCKLING = 5
KIND_TOOLKIT = 6
KIND_SPATIAL_BUCKLING = 7
KIND_SECOND_ORDER = 8
KIND_FRAME_MOTION = 9
IMPERFECTIONS_AUTO = 0
IMPERFECTIONS_NONE = 1
IMPERFECTIONS_SWAY_IN_LOAD = 2
VERDICT_ANALYSED = 1
VERDICT_PASS = 2
VERDICT_INCOMPLETE = 3
VERDICT_FAIL = 4
SEVERITY_NOTE = 1
SEVERITY_WARNING = 2
SEVERITY_ERROR = 3

# Each word's value, under the name that its constants start with.
WORDS = {
    "AXIS": {"y": 0, "z": 1},
    "SHAPE": {
        "properties": 0,
        "I": 1,
        "CHS": 2,
        "RHS": 3,
        "circle": 4,
        "rectangle": 5,
        "built-up": 6,
        "angle": 7,
        "channel": 8,
        "tee": 9,
        "double-angle": 10,
        "double-channel": 11,
        "unequal-I": 12,
    },
    "MADE": {"rolled": 1, "welded": 2, "hot": 3, "cold": 4},
    "CURVE": {"a0": 1, "a": 2, "b": 3, "c": 4, "d": 5},
    "CONNECTORS": {"snug-tight": 1, "welded": 2, "pretensioned": 3},
    "LACING": {"X": 1, "X+struts": 2, "N": 3, "V": 4, "K": 5, "battens": 6},
    "STRAIGHT": {"top_flange": 1, "bottom_flange": 2},
    "HOLD": {"free": 0, "pinned": 1, "guided": 2, "fixed": 3},
    "LEVEL": {"stated": 1, "top_flange": 2, "bottom_flange": 3, "centroid": 4, "worst": 5},
    "AXES": {"legs": 1, "principal": 2},
    "SENSE": {"either": 1, "unknown": 2},
    "CHECK": {
        "flexural_buckling": 1,
        "torsional_buckling": 2,
        "lateral_torsional_buckling": 3,
        "cross_section": 4,
        "bending": 5,
        "shear": 6,
        "torsion": 7,
        "tension": 8,
        "net_section": 9,
        "interaction": 10,
        "interaction_torsional": 11,
        "interaction_tension": 12,
        "interaction_torque": 13,
        "chord": 14,
        "diagonal": 15,
        "strut": 16,
        "batten": 17,
        "solid_segment": 18,
        "chord_slenderness": 19,
        "lacing_slenderness": 20,
        "chord_buckling": 21,
        "overall_buckling": 22,
        "first_yield": 23,
        "spatial_buckling": 24,
    },
    "ABOUT": {"y": 1, "z": 2},
    "NOTE": {"warning": 1, "not_checked": 2},
    "ANALYSIS": {"en1993": 0, "aisc_lrfd": 1, "aisc_asd": 2},
    "PLANE": {"none": 0, "xz": 1, "xy": 2, "yz": 3},
    "ACTION": {"nodal": 1, "distributed": 2, "axial": 3, "varying": 4, "point": 5},
    "LENGTH": {"none": 0, "from_mode": 1, "bound": 2, "pinned": 3},
    "COVERS": {"placed_loads": 1, "tension_only": 2},
    "MODE": {"flexural_y": 1, "flexural_z": 2, "torsional": 3, "flexural_torsional": 4, "lateral_torsional": 5},
    "ORDER": {"first": 1, "second": 2},
    "ENDING": {"stands": 1, "unstable": 2, "too_far": 3, "no_convergence": 4},
    "KIND": {
        "effective_length": 1,
        "dynamic_amplification": 2,
        "deflection": 3,
        "member_check": 4,
        "frame_buckling": 5,
        "toolkit": 6,
        "spatial_buckling": 7,
        "second_order": 8,
        "frame_motion": 9,
    },
    "IMPERFECTIONS": {"auto": 0, "none": 1, "sway_in_load": 2},
    "VERDICT": {"analysed": 1, "pass": 2, "incomplete": 3, "fail": 4},
    "SEVERITY": {"note": 1, "warning": 2, "error": 3},
}
DIRECTIONS = ("ux", "uy", "uz", "rx", "ry", "rz")

RigidityFn = ctypes.CFUNCTYPE(F64, PTR, U32, F64)
CheckFn = ctypes.CFUNCTYPE(None, PTR, PTR)
NoteFn = ctypes.CFUNCTYPE(None, PTR, U32, PTR)
AddFn = ctypes.CFUNCTYPE(I32, PTR, PTR)
FindFn = ctypes.CFUNCTYPE(PTR, PTR, U32, PTR)
EntryFn = ctypes.CFUNCTYPE(I32, U32, PTR, PTR)
WriteFn = ctypes.CFUNCTYPE(I32, PTR, PTR, U64)
ReadFn = ctypes.CFUNCTYPE(I32, PTR, PTR, U64, PTR)
DiagnoseFn = ctypes.CFUNCTYPE(None, PTR, PTR)
ProgressFn = ctypes.CFUNCTYPE(I32, PTR, F64)
AskFn = ctypes.CFUNCTYPE(PTR, PTR, PTR)

Message = _struct("pcrit_message", (CHAR * 128, "subject"), (CHAR * 896, "text"))
Option = _struct("pcrit_option", (PTR, "name word"), (F64, "number"))
Material = _struct("pcrit_material", (U32, "size"), (PTR, "grade"), (F64, "E G fy fu density"))
Section = _struct(
    "pcrit_section",
    (U32, "size shape made section_class"),
    (U32 * 2, "curve"),
    (F64, "h b d tw tf r r_inner t A Iy Iz It Iw Wy Wz Wpl_y Wpl_z A_eff"),
    (F64 * 2, "shear_area"),
    (PTR, "lattice"),
    (U64, "principal_axes"),
    (F64, "r_toe slope tf_at gap b_bottom tf_bottom y0 z0 yj zj Iyz principal_angle connector_spacing"),
    (U64, "connectors"),
)
Lattice = _struct(
    "pcrit_lattice",
    (U32, "size lacing chords planes"),
    (F64 * 2, "spacing"),
    (F64, "panel"),
    (PTR, "chord diagonal strut batten"),
)
Segment = _struct(
    "pcrit_segment",
    (U32, "size"),
    (F64, "length"),
    (PTR, "material section section_end"),
    (F64, "power E_end"),
    (PTR, "rigidity rigidity_context"),
    (U64, "straight"),
)
Restraint = _struct("pcrit_restraint", (U32, "hold"), (F64, "lateral rotation"))
Brace = _struct("pcrit_brace", (F64, "at"), (Restraint, "restraint"))
Rigging = _struct("pcrit_rigging", (U32, "size falls"), (F64 * 2, "tip luffing_anchor hoist_anchor"))
Supports = _struct(
    "pcrit_supports",
    (U32, "size brace_count"),
    (PTR, "braces"),
    (Restraint, "base top"),
    (F64, "foundation guy_k"),
    (PTR, "rigging"),
    (F64, "K"),
)
Height = _struct("pcrit_height", (U32, "level"), (F64, "above"))
SpatialRestraint = _struct(
    "pcrit_spatial_restraint",
    (U32, "size fixes"),
    (F64, "from to every lateral twist warping"),
    (Height, "height"),
)
Point = _struct("pcrit_point", (F64, "at value"))
Member = _struct(
    "pcrit_member",
    (U32, "size segment_count segment_stride"),
    (PTR, "segments"),
    (PTR * 2, "supports"),
    (F64, "bow damping"),
    (U64, "axes"),
    (U32, "restraint_count restraint_stride"),
    (PTR, "restraints"),
    (F64, "slope"),
    (U32, "has_slope mass_count"),
    (PTR, "masses"),
)
SpanLoad = _struct("pcrit_span_load", (U32, "size"), (F64, "from to"), (F64 * 2, "fy fz"), (Height, "height"))
Load = _struct(
    "pcrit_load",
    (U32, "size along_count history_count"),
    (U32 * 2, "moment_count"),
    (F64, "N hook q"),
    (PTR, "along"),
    (PTR * 2, "moment"),
    (F64 * 2, "shear"),
    (F64, "torque"),
    (F64 * 2, "eccentricity"),
    (PTR, "history"),
    (U64, "either_sense"),
    (U32, "span_count span_stride"),
    (PTR, "spans"),
    (U64, "holds_spans"),
    (Height, "height"),
    (F64, "self_weight duration"),
    (PTR, "held"),
    (F64, "side_load"),
)
Case = _struct("pcrit_case", (U32, "size axis"), (PTR, "member load"))
Buckling = _struct(
    "pcrit_buckling",
    (U32, "size modes shape_points"),
    (PTR, "alpha_cr shapes"),
    (U32, "mode_count shape_count"),
    (F64, "N_cr K L_cr guy_k alpha_chord"),
)
BucklingBatch = _struct(
    "pcrit_buckling_batch",
    (U32, "size threads count case_stride result_stride"),
    (PTR, "cases results statuses"),
)
EffectiveLengthTable = _struct("pcrit_effective_length_table", (U32, "size"), (PTR, "solve solve_batch"))
FirstYield = _struct("pcrit_first_yield", (U32, "known"), (F64, "at time N M A W fy utilisation"))
BentPoint = _struct("pcrit_bent_point", (F64, "x deflection moment"))
Deflection = _struct(
    "pcrit_deflection",
    (U32, "size shape_points"),
    (PTR, "shape"),
    (U32, "shape_count has_shortening"),
    (F64, "deflection shortening largest_moment"),
    (FirstYield, "first_yield"),
)
DeflectionTable = _struct("pcrit_deflection_table", (U32, "size"), (PTR, "solve"))
Instant = _struct("pcrit_instant", (F64, "time share_of_load amplification"))
Dynamics = _struct(
    "pcrit_dynamics",
    (U32, "size find_yield_forces history_capacity"),
    (PTR, "history"),
    (U32, "history_count has_static has_yield_forces"),
    (F64, "Omega at_peak_load largest time_of_largest static_amplification largest_moment"),
    (FirstYield, "first_yield"),
    (F64, "yield_force static_yield_force other_stress"),
    (U64, "as_resultant"),
    (F64, "period largest_N"),
)
DynamicAmplificationTable = _struct("pcrit_dynamic_amplification_table", (U32, "size"), (PTR, "solve"), (U64, "covers"))
Step = _struct("pcrit_step", (PTR, "name formula source unit word"), (F64, "value"))
Check = _struct(
    "pcrit_check",
    (U32, "size step_count"),
    (PTR, "steps id clause unit"),
    (F64, "demand resistance utilisation"),
    (U32, "kind about"),
)
CheckCase = _struct(
    "pcrit_check_case",
    (U32, "size option_count"),
    (PTR, "options member load"),
    (F64 * 2, "alpha_cr"),
    (PTR, "spatial"),
)
CheckSink = _struct("pcrit_check_sink", (U32, "size wants_steps"), (PTR, "context check note"))
Surroundings = _struct(
    "pcrit_surroundings",
    (U32, "size has_free_end"),
    (U32 * 2, "holds sways continues in_line"),
    (PTR, "span span_load"),
    (F64, "moment_share worst_moment_share"),
    (U32 * 2, "in_doubt"),
    (F64 * 2, "moment_factor"),
    (U32, "is_grown holds_bows"),
)
MemberCheckTable = _struct(
    "pcrit_member_check_table",
    (U32, "size"),
    (PTR, "check check_in_assessment"),
    (U32, "analysis"),
)
Node = _struct("pcrit_node", (U32, "size fixed"), (PTR, "id"), (F64 * 3, "position"), (F64 * 6, "springs"))
Bar = _struct(
    "pcrit_bar",
    (U32, "size from to released_from released_to axial_only"),
    (PTR, "id member"),
    (F64 * 3, "z_axis"),
    (U64, "tension_only"),
)
Link = _struct("pcrit_link", (U32, "size from to tied rigid"), (F64 * 6, "springs"))
Frame = _struct(
    "pcrit_frame",
    (U32, "size plane node_count node_stride bar_count bar_stride link_count link_stride"),
    (PTR, "nodes bars links"),
)
Action = _struct(
    "pcrit_action",
    (U32, "size kind target held"),
    (F64 * 6, "values"),
    (Height, "height"),
    (F64, "from to"),
)
FrameLoad = _struct("pcrit_frame_load", (U32, "size action_count action_stride"), (PTR, "actions"))
BarLength = _struct("pcrit_bar_length", (U32, "basis mode sways"), (F64, "share N_cr K K_system"))
BarResult = _struct("pcrit_bar_result", (U32, "size"), (F64 * 6 * 2, "forces"), (BarLength * 2, "length"))
FrameBuckling = _struct(
    "pcrit_frame_buckling",
    (U32, "size modes bar_stride shape_points"),
    (PTR, "alpha_cr bars node_shapes bar_shapes"),
    (U32, "mode_count counted"),
    (F64, "counted_below alpha_sway"),
)
BarStiffness = _struct("pcrit_bar_stiffness", (U32, "size clamped_modes"), (F64 * 12 * 12, "matrix"))
FrameBucklingTable = _struct("pcrit_frame_buckling_table", (U32, "size"), (PTR, "solve stiffness"), (U64, "covers"))
SpatialCase = _struct("pcrit_spatial_case", (U32, "size twisting_only"), (PTR, "member load"), (F64 * 2, "flexural"))
SpatialBuckling = _struct(
    "pcrit_spatial_buckling",
    (U32, "size modes shape_points"),
    (PTR, "alpha_cr kinds shapes shares"),
    (F64, "limit"),
    (U32, "mode_count counted"),
    (F64, "counted_below"),
    (F64 * 2, "largest_moment"),
)
SpatialBucklingTable = _struct("pcrit_spatial_buckling_table", (U32, "size"), (PTR, "solve solve_frame"))
BarImperfection = _struct("pcrit_bar_imperfection", (F64 * 3, "lean bow"), (F64, "surplus critical_force"))
Imperfection = _struct("pcrit_imperfection", (U32, "size"), (PTR, "bars link_leans"))
SecondOrderCase = _struct(
    "pcrit_second_order_case",
    (U32, "size order imperfection_count imperfection_stride"),
    (PTR, "imperfections frame load bending_stiffness"),
    (F64, "stiffness"),
)
BarPoint = _struct("pcrit_bar_point", (F64 * 6, "forces"), (F64 * 3, "shift"))
Response = _struct(
    "pcrit_response",
    (U32, "size"),
    (PTR, "displacements reactions points node_shape bar_shape"),
    (U32, "ending has_shape"),
    (F64, "factor"),
)
SecondOrder = _struct("pcrit_second_order", (U32, "size bar_points response_count response_stride"), (PTR, "responses"))
SecondOrderTable = _struct("pcrit_second_order_table", (U32, "size"), (PTR, "solve"))
ShortLoad = _struct("pcrit_short_load", (U32, "size history_count"), (PTR, "history masses"), (F64, "duration damping"))
MotionCase = _struct(
    "pcrit_motion_case",
    (U32, "size imperfection_count imperfection_stride"),
    (PTR, "imperfections frame load short_load groups bending_stiffness"),
    (F64, "stiffness"),
)
BarInstant = _struct("pcrit_bar_instant", (F64, "time share value"))
Motion = _struct(
    "pcrit_motion",
    (U32, "size"),
    (PTR, "instants points still displacements reactions trace"),
    (U32, "ending has_moved has_still trace_count"),
    (F64, "until"),
)
FrameMotion = _struct(
    "pcrit_frame_motion",
    (U32, "size bar_points trace_capacity period_capacity motion_count motion_stride"),
    (PTR, "motions periods"),
    (U32, "period_count"),
    (F64, "load_period"),
)
FrameMotionTable = _struct("pcrit_frame_motion_table", (U32, "size"), (PTR, "solve"))
Provider = _struct("pcrit_provider", (U32, "size kind"), (PTR, "id title citation table context"))
Registry = _struct("pcrit_registry", (U32, "size"), (PTR, "context add find"))
Design = _struct(
    "pcrit_design",
    (U32, "size option_count"),
    (PTR, "code options effective_length dynamic_amplification deflection spatial_buckling"),
)
BarCase = _struct("pcrit_bar_case", (U32, "size"), (PTR, "design supports_z forces"))
Assessment = _struct(
    "pcrit_assessment",
    (U32, "size provider_count provider_stride"),
    (PTR, "providers design frame_buckling"),
    (U32, "modes bar_stride"),
    (PTR, "bars second_order"),
    (U32, "order imperfections"),
    (F64, "sway bow"),
    (PTR, "short_load frame_motion"),
)
DiagramPoint = _struct("pcrit_diagram_point", (F64, "at"), (F64 * 6, "forces"))
Verdict = _struct(
    "pcrit_verdict",
    (U32, "size"),
    (PTR, "sink diagram"),
    (U32, "diagram_capacity status"),
    (PTR, "check"),
    (F64, "utilisation N"),
    (F64 * 2, "N_cr K largest_moment K_check"),
    (F64 * 3, "restraint_force"),
    (U32, "diagram_count"),
    (CHAR * 128, "imperfection"),
    (F64, "largest_tension time_of_largest amplification"),
)
FrameVerdict = _struct(
    "pcrit_frame_verdict",
    (U32, "size bar_stride"),
    (PTR, "bars sink displacements reactions node_shape"),
    (U32, "status"),
    (F64, "utilisation alpha_cr alpha_spatial sway"),
    (U32, "order has_statics has_shape ending"),
    (F64, "factor"),
    (CHAR * 128, "imperfection"),
    (F64, "period load_period duration"),
)
Source = _struct("pcrit_source", (U32, "size"), (PTR, "name bytes"), (U64, "length"), (PTR, "context read"))
Diagnostic = _struct("pcrit_diagnostic", (U32, "size severity line column"), (PTR, "file text printed"))
Run = _struct(
    "pcrit_run",
    (U32, "size document_count document_stride provider_count provider_stride option_count"),
    (PTR, "documents forces providers options context write diagnose progress"),
)
Tally = _struct("pcrit_tally", (U32, "size"), (U64, "analysed passed incomplete failed errors"))
Station = _struct("pcrit_station", (U32, "size"), (F64, "EA GIt mass"), (F64 * 2, "EI shear_flexibility"))
ToolkitTable = _struct(
    "pcrit_toolkit_table",
    (U32, "size"),
    (PTR, "version run print find_section station assess assess_frame run_model"),
)
