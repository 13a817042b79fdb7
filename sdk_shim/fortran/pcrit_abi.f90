! Generated from pcrit/abi.h by `./dev bindings`. Do not edit.
! The header documents these constants and structs. Every field starts as zero, which means "not given"; set `size` to
! c_sizeof of the variable. Arrays by axis hold y in 1 and z in 2, and the dimensions of matrices are in reverse order.
module pcrit_abi
  use, intrinsic :: iso_c_binding
  implicit none

  integer(c_int32_t), parameter :: PCRIT_ABI_VERSION = 1
  integer(c_int32_t), parameter :: PCRIT_OK = 0, PCRIT_OUT_OF_RANGE = 1, PCRIT_NOT_APPLICABLE = 2, &
    PCRIT_BAD_INPUT = 3, PCRIT_OUT_OF_MEMORY = 4, PCRIT_CANCELLED = 5, PCRIT_INTERNAL_ERROR = 6
  integer(c_int32_t), parameter :: PCRIT_AXIS_Y = 0, PCRIT_AXIS_Z = 1
  integer(c_int32_t), parameter :: PCRIT_SHAPE_PROPERTIES = 0, PCRIT_SHAPE_I = 1, PCRIT_SHAPE_CHS = 2, &
    PCRIT_SHAPE_RHS = 3, PCRIT_SHAPE_CIRCLE = 4, PCRIT_SHAPE_RECTANGLE = 5, PCRIT_SHAPE_BUILT_UP = 6, &
    PCRIT_SHAPE_ANGLE = 7, PCRIT_SHAPE_CHANNEL = 8, PCRIT_SHAPE_TEE = 9, PCRIT_SHAPE_DOUBLE_ANGLE = 10, &
    PCRIT_SHAPE_DOUBLE_CHANNEL = 11, PCRIT_SHAPE_UNEQUAL_I = 12
  integer(c_int32_t), parameter :: PCRIT_MADE_ROLLED = 1, PCRIT_MADE_WELDED = 2, PCRIT_MADE_HOT = 3, &
    PCRIT_MADE_COLD = 4
  integer(c_int32_t), parameter :: PCRIT_CURVE_A0 = 1, PCRIT_CURVE_A = 2, PCRIT_CURVE_B = 3, PCRIT_CURVE_C = 4, &
    PCRIT_CURVE_D = 5
  integer(c_int32_t), parameter :: PCRIT_CONNECTORS_SNUG_TIGHT = 1, PCRIT_CONNECTORS_WELDED = 2, &
    PCRIT_CONNECTORS_PRETENSIONED = 3
  integer(c_int32_t), parameter :: PCRIT_LACING_X = 1, PCRIT_LACING_X_STRUTS = 2, PCRIT_LACING_N = 3, &
    PCRIT_LACING_V = 4, PCRIT_LACING_K = 5, PCRIT_LACING_BATTENS = 6
  integer(c_int32_t), parameter :: PCRIT_STRAIGHT_TOP_FLANGE = 1, PCRIT_STRAIGHT_BOTTOM_FLANGE = 2
  integer(c_int32_t), parameter :: PCRIT_HOLD_FREE = 0, PCRIT_HOLD_PINNED = 1, PCRIT_HOLD_GUIDED = 2, &
    PCRIT_HOLD_FIXED = 3
  integer(c_int32_t), parameter :: PCRIT_LEVEL_STATED = 1, PCRIT_LEVEL_TOP_FLANGE = 2, PCRIT_LEVEL_BOTTOM_FLANGE = 3, &
    PCRIT_LEVEL_CENTROID = 4, PCRIT_LEVEL_WORST = 5
  integer(c_int32_t), parameter :: PCRIT_FIXES_LATERAL = 1, PCRIT_FIXES_TWIST = 2, PCRIT_FIXES_WARPING = 4, &
    PCRIT_FREES_TWIST = 8
  integer(c_int32_t), parameter :: PCRIT_AXES_LEGS = 1, PCRIT_AXES_PRINCIPAL = 2
  integer(c_int32_t), parameter :: PCRIT_SENSE_EITHER = 1, PCRIT_SENSE_UNKNOWN = 2
  integer(c_int32_t), parameter :: PCRIT_COVERS_STANDING_STATE = 4
  integer(c_int32_t), parameter :: PCRIT_CHECK_FLEXURAL_BUCKLING = 1, PCRIT_CHECK_TORSIONAL_BUCKLING = 2, &
    PCRIT_CHECK_LATERAL_TORSIONAL_BUCKLING = 3, PCRIT_CHECK_CROSS_SECTION = 4, PCRIT_CHECK_BENDING = 5, &
    PCRIT_CHECK_SHEAR = 6, PCRIT_CHECK_TORSION = 7, PCRIT_CHECK_TENSION = 8, PCRIT_CHECK_NET_SECTION = 9, &
    PCRIT_CHECK_INTERACTION = 10, PCRIT_CHECK_INTERACTION_TORSIONAL = 11, PCRIT_CHECK_INTERACTION_TENSION = 12, &
    PCRIT_CHECK_INTERACTION_TORQUE = 13, PCRIT_CHECK_CHORD = 14, PCRIT_CHECK_DIAGONAL = 15, PCRIT_CHECK_STRUT = 16, &
    PCRIT_CHECK_BATTEN = 17, PCRIT_CHECK_SOLID_SEGMENT = 18, PCRIT_CHECK_CHORD_SLENDERNESS = 19, &
    PCRIT_CHECK_LACING_SLENDERNESS = 20, PCRIT_CHECK_CHORD_BUCKLING = 21, PCRIT_CHECK_OVERALL_BUCKLING = 22, &
    PCRIT_CHECK_FIRST_YIELD = 23, PCRIT_CHECK_SPATIAL_BUCKLING = 24
  integer(c_int32_t), parameter :: PCRIT_ABOUT_Y = 1, PCRIT_ABOUT_Z = 2
  integer(c_int32_t), parameter :: PCRIT_NOTE_WARNING = 1, PCRIT_NOTE_NOT_CHECKED = 2
  integer(c_int32_t), parameter :: PCRIT_ANALYSIS_EN1993 = 0, PCRIT_ANALYSIS_AISC_LRFD = 1, &
    PCRIT_ANALYSIS_AISC_ASD = 2
  integer(c_int32_t), parameter :: PCRIT_UX = 1, PCRIT_UY = 2, PCRIT_UZ = 4, PCRIT_RX = 8, PCRIT_RY = 16, &
    PCRIT_RZ = 32
  integer(c_int32_t), parameter :: PCRIT_PLANE_NONE = 0, PCRIT_PLANE_XZ = 1, PCRIT_PLANE_XY = 2, PCRIT_PLANE_YZ = 3
  integer(c_int32_t), parameter :: PCRIT_ACTION_NODAL = 1, PCRIT_ACTION_DISTRIBUTED = 2, PCRIT_ACTION_AXIAL = 3, &
    PCRIT_ACTION_VARYING = 4, PCRIT_ACTION_POINT = 5
  integer(c_int32_t), parameter :: PCRIT_LENGTH_NONE = 0, PCRIT_LENGTH_FROM_MODE = 1, PCRIT_LENGTH_BOUND = 2, &
    PCRIT_LENGTH_PINNED = 3
  integer(c_int32_t), parameter :: PCRIT_COVERS_PLACED_LOADS = 1, PCRIT_COVERS_TENSION_ONLY = 2
  integer(c_int32_t), parameter :: PCRIT_MODE_FLEXURAL_Y = 1, PCRIT_MODE_FLEXURAL_Z = 2, PCRIT_MODE_TORSIONAL = 3, &
    PCRIT_MODE_FLEXURAL_TORSIONAL = 4, PCRIT_MODE_LATERAL_TORSIONAL = 5
  integer(c_int32_t), parameter :: PCRIT_ORDER_FIRST = 1, PCRIT_ORDER_SECOND = 2
  integer(c_int32_t), parameter :: PCRIT_ENDING_STANDS = 1, PCRIT_ENDING_UNSTABLE = 2, PCRIT_ENDING_TOO_FAR = 3, &
    PCRIT_ENDING_NO_CONVERGENCE = 4
  integer(c_int32_t), parameter :: PCRIT_EXTREME_STRESS = 0, PCRIT_EXTREME_STABILITY = 1, &
    PCRIT_EXTREME_COMPRESSION = 2, PCRIT_EXTREME_TENSION = 3, PCRIT_EXTREME_POSITIVE_MY = 4, &
    PCRIT_EXTREME_NEGATIVE_MY = 5, PCRIT_EXTREME_MZ = 6, PCRIT_EXTREME_SHEAR = 7, PCRIT_EXTREME_TORQUE = 8, &
    PCRIT_INSTANTS_PER_BAR = 9
  integer(c_int32_t), parameter :: PCRIT_KIND_EFFECTIVE_LENGTH = 1, PCRIT_KIND_DYNAMIC_AMPLIFICATION = 2, &
    PCRIT_KIND_DEFLECTION = 3, PCRIT_KIND_MEMBER_CHECK = 4, PCRIT_KIND_FRAME_BUCKLING = 5, PCRIT_KIND_TOOLKIT = 6, &
    PCRIT_KIND_SPATIAL_BUCKLING = 7, PCRIT_KIND_SECOND_ORDER = 8, PCRIT_KIND_FRAME_MOTION = 9
  integer(c_int32_t), parameter :: PCRIT_IMPERFECTIONS_AUTO = 0, PCRIT_IMPERFECTIONS_NONE = 1, &
    PCRIT_IMPERFECTIONS_SWAY_IN_LOAD = 2
  integer(c_int32_t), parameter :: PCRIT_VERDICT_ANALYSED = 1, PCRIT_VERDICT_PASS = 2, PCRIT_VERDICT_INCOMPLETE = 3, &
    PCRIT_VERDICT_FAIL = 4
  integer(c_int32_t), parameter :: PCRIT_SEVERITY_NOTE = 1, PCRIT_SEVERITY_WARNING = 2, PCRIT_SEVERITY_ERROR = 3

  type, bind(c) :: pcrit_message
    character(kind=c_char) :: subject(128) = c_null_char, text(896) = c_null_char
  end type

  type, bind(c) :: pcrit_option
    type(c_ptr) :: name = c_null_ptr, word = c_null_ptr
    real(c_double) :: number = 0
  end type

  type, bind(c) :: pcrit_material
    integer(c_int32_t) :: size = 0
    type(c_ptr) :: grade = c_null_ptr
    real(c_double) :: E = 0, G = 0, fy = 0, fu = 0, density = 0
  end type

  type, bind(c) :: pcrit_section
    integer(c_int32_t) :: size = 0, shape = 0, made = 0, section_class = 0, curve(2) = 0
    real(c_double) :: h = 0, b = 0, d = 0, tw = 0, tf = 0, r = 0, r_inner = 0, t = 0, A = 0, Iy = 0, Iz = 0, It = 0, &
      Iw = 0, Wy = 0, Wz = 0, Wpl_y = 0, Wpl_z = 0, A_eff = 0, shear_area(2) = 0
    type(c_ptr) :: lattice = c_null_ptr
    integer(c_int64_t) :: principal_axes = 0
    real(c_double) :: r_toe = 0, slope = 0, tf_at = 0, gap = 0, b_bottom = 0, tf_bottom = 0, y0 = 0, z0 = 0, yj = 0, &
      zj = 0, Iyz = 0, principal_angle = 0, connector_spacing = 0
    integer(c_int64_t) :: connectors = 0
  end type

  type, bind(c) :: pcrit_lattice
    integer(c_int32_t) :: size = 0, lacing = 0, chords = 0, planes = 0
    real(c_double) :: spacing(2) = 0, panel = 0
    type(c_ptr) :: chord = c_null_ptr, diagonal = c_null_ptr, strut = c_null_ptr, batten = c_null_ptr
  end type

  type, bind(c) :: pcrit_segment
    integer(c_int32_t) :: size = 0
    real(c_double) :: length = 0
    type(c_ptr) :: material = c_null_ptr, section = c_null_ptr, section_end = c_null_ptr
    real(c_double) :: power = 0, E_end = 0
    type(c_funptr) :: rigidity = c_null_funptr
    type(c_ptr) :: rigidity_context = c_null_ptr
    integer(c_int64_t) :: straight = 0
  end type

  type, bind(c) :: pcrit_restraint
    integer(c_int32_t) :: hold = 0
    real(c_double) :: lateral = 0, rotation = 0
  end type

  type, bind(c) :: pcrit_brace
    real(c_double) :: at = 0
    type(pcrit_restraint) :: restraint
  end type

  type, bind(c) :: pcrit_rigging
    integer(c_int32_t) :: size = 0, falls = 0
    real(c_double) :: tip(2) = 0, luffing_anchor(2) = 0, hoist_anchor(2) = 0
  end type

  type, bind(c) :: pcrit_supports
    integer(c_int32_t) :: size = 0, brace_count = 0
    type(c_ptr) :: braces = c_null_ptr
    type(pcrit_restraint) :: base, top
    real(c_double) :: foundation = 0, guy_k = 0
    type(c_ptr) :: rigging = c_null_ptr
    real(c_double) :: K = 0
  end type

  type, bind(c) :: pcrit_height
    integer(c_int32_t) :: level = 0
    real(c_double) :: above = 0
  end type

  type, bind(c) :: pcrit_spatial_restraint
    integer(c_int32_t) :: size = 0, fixes = 0
    real(c_double) :: from = 0, to = 0, every = 0, lateral = 0, twist = 0, warping = 0
    type(pcrit_height) :: height
  end type

  type, bind(c) :: pcrit_point
    real(c_double) :: at = 0, value = 0
  end type

  type, bind(c) :: pcrit_member
    integer(c_int32_t) :: size = 0, segment_count = 0, segment_stride = 0
    type(c_ptr) :: segments = c_null_ptr, supports(2) = c_null_ptr
    real(c_double) :: bow = 0, damping = 0
    integer(c_int64_t) :: axes = 0
    integer(c_int32_t) :: restraint_count = 0, restraint_stride = 0
    type(c_ptr) :: restraints = c_null_ptr
    real(c_double) :: slope = 0
    integer(c_int32_t) :: has_slope = 0, mass_count = 0
    type(c_ptr) :: masses = c_null_ptr
  end type

  type, bind(c) :: pcrit_span_load
    integer(c_int32_t) :: size = 0
    real(c_double) :: from = 0, to = 0, fy(2) = 0, fz(2) = 0
    type(pcrit_height) :: height
  end type

  type, bind(c) :: pcrit_load
    integer(c_int32_t) :: size = 0, along_count = 0, history_count = 0, moment_count(2) = 0
    real(c_double) :: N = 0, hook = 0, q = 0
    type(c_ptr) :: along = c_null_ptr, moment(2) = c_null_ptr
    real(c_double) :: shear(2) = 0, torque = 0, eccentricity(2) = 0
    type(c_ptr) :: history = c_null_ptr
    integer(c_int64_t) :: either_sense = 0
    integer(c_int32_t) :: span_count = 0, span_stride = 0
    type(c_ptr) :: spans = c_null_ptr
    integer(c_int64_t) :: holds_spans = 0
    type(pcrit_height) :: height
    real(c_double) :: self_weight = 0, duration = 0
    type(c_ptr) :: held = c_null_ptr
    real(c_double) :: side_load = 0
  end type

  type, bind(c) :: pcrit_case
    integer(c_int32_t) :: size = 0, axis = 0
    type(c_ptr) :: member = c_null_ptr, load = c_null_ptr
  end type

  type, bind(c) :: pcrit_buckling
    integer(c_int32_t) :: size = 0, modes = 0, shape_points = 0
    type(c_ptr) :: alpha_cr = c_null_ptr, shapes = c_null_ptr
    integer(c_int32_t) :: mode_count = 0, shape_count = 0
    real(c_double) :: N_cr = 0, K = 0, L_cr = 0, guy_k = 0, alpha_chord = 0
  end type

  type, bind(c) :: pcrit_buckling_batch
    integer(c_int32_t) :: size = 0, threads = 0, count = 0, case_stride = 0, result_stride = 0
    type(c_ptr) :: cases = c_null_ptr, results = c_null_ptr, statuses = c_null_ptr
  end type

  type, bind(c) :: pcrit_effective_length_table
    integer(c_int32_t) :: size = 0
    type(c_funptr) :: solve = c_null_funptr, solve_batch = c_null_funptr
  end type

  type, bind(c) :: pcrit_first_yield
    integer(c_int32_t) :: known = 0
    real(c_double) :: at = 0, time = 0, N = 0, M = 0, A = 0, W = 0, fy = 0, utilisation = 0
  end type

  type, bind(c) :: pcrit_bent_point
    real(c_double) :: x = 0, deflection = 0, moment = 0
  end type

  type, bind(c) :: pcrit_deflection
    integer(c_int32_t) :: size = 0, shape_points = 0
    type(c_ptr) :: shape = c_null_ptr
    integer(c_int32_t) :: shape_count = 0, has_shortening = 0
    real(c_double) :: deflection = 0, shortening = 0, largest_moment = 0
    type(pcrit_first_yield) :: first_yield
  end type

  type, bind(c) :: pcrit_deflection_table
    integer(c_int32_t) :: size = 0
    type(c_funptr) :: solve = c_null_funptr
  end type

  type, bind(c) :: pcrit_instant
    real(c_double) :: time = 0, share_of_load = 0, amplification = 0
  end type

  type, bind(c) :: pcrit_dynamics
    integer(c_int32_t) :: size = 0, find_yield_forces = 0, history_capacity = 0
    type(c_ptr) :: history = c_null_ptr
    integer(c_int32_t) :: history_count = 0, has_static = 0, has_yield_forces = 0
    real(c_double) :: Omega = 0, at_peak_load = 0, largest = 0, time_of_largest = 0, static_amplification = 0, &
      largest_moment = 0
    type(pcrit_first_yield) :: first_yield
    real(c_double) :: yield_force = 0, static_yield_force = 0, other_stress = 0
    integer(c_int64_t) :: as_resultant = 0
    real(c_double) :: period = 0, largest_N = 0
  end type

  type, bind(c) :: pcrit_dynamic_amplification_table
    integer(c_int32_t) :: size = 0
    type(c_funptr) :: solve = c_null_funptr
    integer(c_int64_t) :: covers = 0
  end type

  type, bind(c) :: pcrit_step
    type(c_ptr) :: name = c_null_ptr, formula = c_null_ptr, source = c_null_ptr, unit = c_null_ptr, word = c_null_ptr
    real(c_double) :: value = 0
  end type

  type, bind(c) :: pcrit_check
    integer(c_int32_t) :: size = 0, step_count = 0
    type(c_ptr) :: steps = c_null_ptr, id = c_null_ptr, clause = c_null_ptr, unit = c_null_ptr
    real(c_double) :: demand = 0, resistance = 0, utilisation = 0
    integer(c_int32_t) :: kind = 0, about = 0
  end type

  type, bind(c) :: pcrit_check_case
    integer(c_int32_t) :: size = 0, option_count = 0
    type(c_ptr) :: options = c_null_ptr, member = c_null_ptr, load = c_null_ptr
    real(c_double) :: alpha_cr(2) = 0
    type(c_ptr) :: spatial = c_null_ptr
  end type

  type, bind(c) :: pcrit_check_sink
    integer(c_int32_t) :: size = 0, wants_steps = 0
    type(c_ptr) :: context = c_null_ptr
    type(c_funptr) :: check = c_null_funptr, note = c_null_funptr
  end type

  type, bind(c) :: pcrit_surroundings
    integer(c_int32_t) :: size = 0, has_free_end = 0, holds(2) = 0, sways(2) = 0, continues(2) = 0, in_line(2) = 0
    type(c_ptr) :: span = c_null_ptr, span_load = c_null_ptr
    real(c_double) :: moment_share = 0, worst_moment_share = 0
    integer(c_int32_t) :: in_doubt(2) = 0
    real(c_double) :: moment_factor(2) = 0
    integer(c_int32_t) :: is_grown = 0, holds_bows = 0
  end type

  type, bind(c) :: pcrit_member_check_table
    integer(c_int32_t) :: size = 0
    type(c_funptr) :: check = c_null_funptr, check_in_assessment = c_null_funptr
    integer(c_int32_t) :: analysis = 0
  end type

  type, bind(c) :: pcrit_node
    integer(c_int32_t) :: size = 0, fixed = 0
    type(c_ptr) :: id = c_null_ptr
    real(c_double) :: position(3) = 0, springs(6) = 0
  end type

  type, bind(c) :: pcrit_bar
    integer(c_int32_t) :: size = 0, from = 0, to = 0, released_from = 0, released_to = 0, axial_only = 0
    type(c_ptr) :: id = c_null_ptr, member = c_null_ptr
    real(c_double) :: z_axis(3) = 0
    integer(c_int64_t) :: tension_only = 0
  end type

  type, bind(c) :: pcrit_link
    integer(c_int32_t) :: size = 0, from = 0, to = 0, tied = 0, rigid = 0
    real(c_double) :: springs(6) = 0
  end type

  type, bind(c) :: pcrit_frame
    integer(c_int32_t) :: size = 0, plane = 0, node_count = 0, node_stride = 0, bar_count = 0, bar_stride = 0, &
      link_count = 0, link_stride = 0
    type(c_ptr) :: nodes = c_null_ptr, bars = c_null_ptr, links = c_null_ptr
  end type

  type, bind(c) :: pcrit_action
    integer(c_int32_t) :: size = 0, kind = 0, target = 0, held = 0
    real(c_double) :: values(6) = 0
    type(pcrit_height) :: height
    real(c_double) :: from = 0, to = 0
  end type

  type, bind(c) :: pcrit_frame_load
    integer(c_int32_t) :: size = 0, action_count = 0, action_stride = 0
    type(c_ptr) :: actions = c_null_ptr
  end type

  type, bind(c) :: pcrit_bar_length
    integer(c_int32_t) :: basis = 0, mode = 0, sways = 0
    real(c_double) :: share = 0, N_cr = 0, K = 0, K_system = 0
  end type

  type, bind(c) :: pcrit_bar_result
    integer(c_int32_t) :: size = 0
    real(c_double) :: forces(6, 2) = 0
    type(pcrit_bar_length) :: length(2)
  end type

  type, bind(c) :: pcrit_frame_buckling
    integer(c_int32_t) :: size = 0, modes = 0, bar_stride = 0, shape_points = 0
    type(c_ptr) :: alpha_cr = c_null_ptr, bars = c_null_ptr, node_shapes = c_null_ptr, bar_shapes = c_null_ptr
    integer(c_int32_t) :: mode_count = 0, counted = 0
    real(c_double) :: counted_below = 0, alpha_sway = 0
  end type

  type, bind(c) :: pcrit_bar_stiffness
    integer(c_int32_t) :: size = 0, clamped_modes = 0
    real(c_double) :: matrix(12, 12) = 0
  end type

  type, bind(c) :: pcrit_frame_buckling_table
    integer(c_int32_t) :: size = 0
    type(c_funptr) :: solve = c_null_funptr, stiffness = c_null_funptr
    integer(c_int64_t) :: covers = 0
  end type

  type, bind(c) :: pcrit_spatial_case
    integer(c_int32_t) :: size = 0, twisting_only = 0
    type(c_ptr) :: member = c_null_ptr, load = c_null_ptr
    real(c_double) :: flexural(2) = 0
  end type

  type, bind(c) :: pcrit_spatial_buckling
    integer(c_int32_t) :: size = 0, modes = 0, shape_points = 0
    type(c_ptr) :: alpha_cr = c_null_ptr, kinds = c_null_ptr, shapes = c_null_ptr, shares = c_null_ptr
    real(c_double) :: limit = 0
    integer(c_int32_t) :: mode_count = 0, counted = 0
    real(c_double) :: counted_below = 0, largest_moment(2) = 0
  end type

  type, bind(c) :: pcrit_spatial_buckling_table
    integer(c_int32_t) :: size = 0
    type(c_funptr) :: solve = c_null_funptr, solve_frame = c_null_funptr
  end type

  type, bind(c) :: pcrit_bar_imperfection
    real(c_double) :: lean(3) = 0, bow(3) = 0, surplus = 0, critical_force = 0
  end type

  type, bind(c) :: pcrit_imperfection
    integer(c_int32_t) :: size = 0
    type(c_ptr) :: bars = c_null_ptr, link_leans = c_null_ptr
  end type

  type, bind(c) :: pcrit_second_order_case
    integer(c_int32_t) :: size = 0, order = 0, imperfection_count = 0, imperfection_stride = 0
    type(c_ptr) :: imperfections = c_null_ptr, frame = c_null_ptr, load = c_null_ptr, bending_stiffness = c_null_ptr
    real(c_double) :: stiffness = 0
  end type

  type, bind(c) :: pcrit_bar_point
    real(c_double) :: forces(6) = 0, shift(3) = 0
  end type

  type, bind(c) :: pcrit_response
    integer(c_int32_t) :: size = 0
    type(c_ptr) :: displacements = c_null_ptr, reactions = c_null_ptr, points = c_null_ptr, node_shape = c_null_ptr, &
      bar_shape = c_null_ptr
    integer(c_int32_t) :: ending = 0, has_shape = 0
    real(c_double) :: factor = 0
  end type

  type, bind(c) :: pcrit_second_order
    integer(c_int32_t) :: size = 0, bar_points = 0, response_count = 0, response_stride = 0
    type(c_ptr) :: responses = c_null_ptr
  end type

  type, bind(c) :: pcrit_second_order_table
    integer(c_int32_t) :: size = 0
    type(c_funptr) :: solve = c_null_funptr
  end type

  type, bind(c) :: pcrit_short_load
    integer(c_int32_t) :: size = 0, history_count = 0
    type(c_ptr) :: history = c_null_ptr, masses = c_null_ptr
    real(c_double) :: duration = 0, damping = 0
  end type

  type, bind(c) :: pcrit_motion_case
    integer(c_int32_t) :: size = 0, imperfection_count = 0, imperfection_stride = 0
    type(c_ptr) :: imperfections = c_null_ptr, frame = c_null_ptr, load = c_null_ptr, short_load = c_null_ptr, &
      groups = c_null_ptr, bending_stiffness = c_null_ptr
    real(c_double) :: stiffness = 0
  end type

  type, bind(c) :: pcrit_bar_instant
    real(c_double) :: time = 0, share = 0, value = 0
  end type

  type, bind(c) :: pcrit_motion
    integer(c_int32_t) :: size = 0
    type(c_ptr) :: instants = c_null_ptr, points = c_null_ptr, still = c_null_ptr, displacements = c_null_ptr, &
      reactions = c_null_ptr, trace = c_null_ptr
    integer(c_int32_t) :: ending = 0, has_moved = 0, has_still = 0, trace_count = 0
    real(c_double) :: until = 0
  end type

  type, bind(c) :: pcrit_frame_motion
    integer(c_int32_t) :: size = 0, bar_points = 0, trace_capacity = 0, period_capacity = 0, motion_count = 0, &
      motion_stride = 0
    type(c_ptr) :: motions = c_null_ptr, periods = c_null_ptr
    integer(c_int32_t) :: period_count = 0
    real(c_double) :: load_period = 0
  end type

  type, bind(c) :: pcrit_frame_motion_table
    integer(c_int32_t) :: size = 0
    type(c_funptr) :: solve = c_null_funptr
  end type

  type, bind(c) :: pcrit_provider
    integer(c_int32_t) :: size = 0, kind = 0
    type(c_ptr) :: id = c_null_ptr, title = c_null_ptr, citation = c_null_ptr, table = c_null_ptr, &
      context = c_null_ptr
  end type

  type, bind(c) :: pcrit_registry
    integer(c_int32_t) :: size = 0
    type(c_ptr) :: context = c_null_ptr
    type(c_funptr) :: add = c_null_funptr, find = c_null_funptr
  end type

  type, bind(c) :: pcrit_design
    integer(c_int32_t) :: size = 0, option_count = 0
    type(c_ptr) :: code = c_null_ptr, options = c_null_ptr, effective_length = c_null_ptr, &
      dynamic_amplification = c_null_ptr, deflection = c_null_ptr, spatial_buckling = c_null_ptr
  end type

  type, bind(c) :: pcrit_bar_case
    integer(c_int32_t) :: size = 0
    type(c_ptr) :: design = c_null_ptr, supports_z = c_null_ptr, forces = c_null_ptr
  end type

  type, bind(c) :: pcrit_assessment
    integer(c_int32_t) :: size = 0, provider_count = 0, provider_stride = 0
    type(c_ptr) :: providers = c_null_ptr, design = c_null_ptr, frame_buckling = c_null_ptr
    integer(c_int32_t) :: modes = 0, bar_stride = 0
    type(c_ptr) :: bars = c_null_ptr, second_order = c_null_ptr
    integer(c_int32_t) :: order = 0, imperfections = 0
    real(c_double) :: sway = 0, bow = 0
    type(c_ptr) :: short_load = c_null_ptr, frame_motion = c_null_ptr
  end type

  type, bind(c) :: pcrit_diagram_point
    real(c_double) :: at = 0, forces(6) = 0
  end type

  type, bind(c) :: pcrit_verdict
    integer(c_int32_t) :: size = 0
    type(c_ptr) :: sink = c_null_ptr, diagram = c_null_ptr
    integer(c_int32_t) :: diagram_capacity = 0, status = 0
    type(c_ptr) :: check = c_null_ptr
    real(c_double) :: utilisation = 0, N = 0, N_cr(2) = 0, K(2) = 0, largest_moment(2) = 0, K_check(2) = 0, &
      restraint_force(3) = 0
    integer(c_int32_t) :: diagram_count = 0
    character(kind=c_char) :: imperfection(128) = c_null_char
    real(c_double) :: largest_tension = 0, time_of_largest = 0, amplification = 0
  end type

  type, bind(c) :: pcrit_frame_verdict
    integer(c_int32_t) :: size = 0, bar_stride = 0
    type(c_ptr) :: bars = c_null_ptr, sink = c_null_ptr, displacements = c_null_ptr, reactions = c_null_ptr, &
      node_shape = c_null_ptr
    integer(c_int32_t) :: status = 0
    real(c_double) :: utilisation = 0, alpha_cr = 0, alpha_spatial = 0, sway = 0
    integer(c_int32_t) :: order = 0, has_statics = 0, has_shape = 0, ending = 0
    real(c_double) :: factor = 0
    character(kind=c_char) :: imperfection(128) = c_null_char
    real(c_double) :: period = 0, load_period = 0, duration = 0
  end type

  type, bind(c) :: pcrit_source
    integer(c_int32_t) :: size = 0
    type(c_ptr) :: name = c_null_ptr, bytes = c_null_ptr
    integer(c_int64_t) :: length = 0
    type(c_ptr) :: context = c_null_ptr
    type(c_funptr) :: read = c_null_funptr
  end type

  type, bind(c) :: pcrit_diagnostic
    integer(c_int32_t) :: size = 0, severity = 0, line = 0, column = 0
    type(c_ptr) :: file = c_null_ptr, text = c_null_ptr, printed = c_null_ptr
  end type

  type, bind(c) :: pcrit_run
    integer(c_int32_t) :: size = 0, document_count = 0, document_stride = 0, provider_count = 0, provider_stride = 0, &
      option_count = 0
    type(c_ptr) :: documents = c_null_ptr, forces = c_null_ptr, providers = c_null_ptr, options = c_null_ptr, &
      context = c_null_ptr
    type(c_funptr) :: write = c_null_funptr, diagnose = c_null_funptr, progress = c_null_funptr
  end type

  type, bind(c) :: pcrit_tally
    integer(c_int32_t) :: size = 0
    integer(c_int64_t) :: analysed = 0, passed = 0, incomplete = 0, failed = 0, errors = 0
  end type

  type, bind(c) :: pcrit_station
    integer(c_int32_t) :: size = 0
    real(c_double) :: EA = 0, GIt = 0, mass = 0, EI(2) = 0, shear_flexibility(2) = 0
  end type

  type, bind(c) :: pcrit_toolkit_table
    integer(c_int32_t) :: size = 0
    type(c_ptr) :: version = c_null_ptr
    type(c_funptr) :: run = c_null_funptr, print = c_null_funptr, find_section = c_null_funptr, &
      station = c_null_funptr, assess = c_null_funptr, assess_frame = c_null_funptr, run_model = c_null_funptr
  end type
end module
