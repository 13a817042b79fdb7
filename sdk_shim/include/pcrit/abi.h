/* pcrit: the C ABI between hosts and member-stability plugins, version 1. C99.
 *
 * A plugin exports one symbol, pcrit_plugin_entry. The host calls it with a registry, and the plugin
 * registers providers: each an id, a kind and a table of functions.
 *
 * These rules hold everywhere in this header.
 *   Units    SI: m, N, kg, s, rad. Compression is positive. x runs from a member's base to its top.
 *            y and z name bending about that axis; y is the major axis.
 *   Zero     Zero every struct before filling it. Zero, or a null pointer, means "not given".
 *   Growth   A struct that starts with `size` may gain fields at its end: set `size` to its sizeof.
 *            A size below version 1's, or any other that no release has had, is PCRIT_BAD_INPUT.
 *            Fields that a caller's release lacks are read as zero and never written. A non-zero
 *            input that the plugin does not know is PCRIT_BAD_INPUT, never ignored. A plugin leaves
 *            a result's `size` as it is. Arrays of such structs carry a stride in bytes, which is at
 *            least each item's size. Structs without `size` are final.
 *   Memory   The caller owns all arguments and results; a plugin keeps no pointer after a call.
 *            Tables, and strings marked "static", are the plugin's and live until it is unloaded.
 *   Threads  Any function may run on many threads at once, sharing inputs but not results.
 *            A plugin starts threads only when asked to, and joins them before it returns.
 *   Text     UTF-8, ending in a zero byte unless a length is passed.
 *   Guests   A plugin never throws, exits, prints or touches the locale. Callbacks must not throw.
 */
#ifndef PCRIT_ABI_H
#define PCRIT_ABI_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define PCRIT_ABI_VERSION 1U

/* ---- Statuses ---------------------------------------------------------------------------- */

typedef int32_t pcrit_status;
#define PCRIT_OK 0             /* Results are written. */
#define PCRIT_OUT_OF_RANGE 1   /* Results are written, but the method's premises do not hold. */
#define PCRIT_NOT_APPLICABLE 2 /* No results: the input is sound, but not this method's kind. */
#define PCRIT_BAD_INPUT 3      /* No results: the input must change. */
#define PCRIT_OUT_OF_MEMORY 4  /* No results; nothing leaked; the call may be repeated. */
#define PCRIT_CANCELLED 5      /* A callback asked to stop; what was streamed is partial. */
#define PCRIT_INTERNAL_ERROR 6 /* No results: a fault in the plugin. */

/* Filled for every status but PCRIT_OK, where it is empty or a caution. The pointer may be null. */
typedef struct pcrit_message {
  char subject[128]; /* The input at fault as a path, such as "segments/1/section"; may be empty. */
  char text[896];
} pcrit_message;

/* A named setting: a word, or a number where `word` is null. An unknown name is bad input. */
typedef struct pcrit_option {
  const char* name;
  const char* word;
  double number;
} pcrit_option;

/* ---- Members ----------------------------------------------------------------------------- */

#define PCRIT_AXIS_Y 0U /* Also the index into every array of two that is marked "by axis". */
#define PCRIT_AXIS_Z 1U

typedef struct pcrit_material {
  uint32_t size;
  const char* grade; /* Such as "S355". It supplies the fields left zero, fy by plate thickness. */
  double E, G, fy, fu, density;
} pcrit_material;

#define PCRIT_SHAPE_PROPERTIES 0U      /* No dimensions: A, Iy and Iz at the least. */
#define PCRIT_SHAPE_I 1U               /* h, b, tw, tf, r */
#define PCRIT_SHAPE_CHS 2U             /* d, t */
#define PCRIT_SHAPE_RHS 3U             /* h, b, t; r and r_inner, else as `made` implies */
#define PCRIT_SHAPE_CIRCLE 4U          /* d */
#define PCRIT_SHAPE_RECTANGLE 5U       /* h, b */
#define PCRIT_SHAPE_BUILT_UP 6U        /* lattice */
#define PCRIT_SHAPE_ANGLE 7U           /* h, b, t, r, r_toe */
#define PCRIT_SHAPE_CHANNEL 8U         /* h, b, tw, tf, r, r_toe, slope, tf_at */
#define PCRIT_SHAPE_TEE 9U             /* h, b, tw, tf, r */
#define PCRIT_SHAPE_DOUBLE_ANGLE 10U   /* As one angle, with gap and connectors. */
#define PCRIT_SHAPE_DOUBLE_CHANNEL 11U /* As one channel, with gap and connectors. */
#define PCRIT_SHAPE_UNEQUAL_I 12U      /* h, tw, r; b and tf at the top; b_bottom, tf_bottom */

#define PCRIT_MADE_ROLLED 1U
#define PCRIT_MADE_WELDED 2U
#define PCRIT_MADE_HOT 3U
#define PCRIT_MADE_COLD 4U

#define PCRIT_CURVE_A0 1U
#define PCRIT_CURVE_A 2U
#define PCRIT_CURVE_B 3U
#define PCRIT_CURVE_C 4U
#define PCRIT_CURVE_D 5U

#define PCRIT_CONNECTORS_SNUG_TIGHT 1U
#define PCRIT_CONNECTORS_WELDED 2U
#define PCRIT_CONNECTORS_PRETENSIONED 3U

struct pcrit_lattice;

/* A shape's properties that are left zero are computed. In a taper they follow the dimensions.
 * Properties are about the principal axes, an angle's too, unless Iyz is given. */
typedef struct pcrit_section {
  uint32_t size;
  uint32_t shape;
  uint32_t made;
  uint32_t section_class; /* 1 to 4 where the user vouches for it. */
  uint32_t curve[2];      /* By axis, where the user chooses it. */
  double h, b, d, tw, tf, r, r_inner;
  double t; /* A tube's wall; with PCRIT_SHAPE_PROPERTIES, the thickest plate. */
  double A, Iy, Iz, It, Iw;
  double Wy, Wz, Wpl_y, Wpl_z; /* Elastic and plastic moduli. */
  double A_eff;                /* Effective area of a class 4 section given by properties. */
  double shear_area[2];        /* By axis. Shear deformation counts only where it is given. */
  const struct pcrit_lattice* lattice;
  uint64_t principal_axes; /* Non-zero where the user vouches that y and z are the principal axes. */
  double r_toe, slope, tf_at, gap, b_bottom, tf_bottom;
  double y0, z0;          /* The shear centre, from the centroid. */
  double yj, zj;          /* Wagner's terms: zj = z0 - integral of z (y^2 + z^2) dA / (2 Iy). */
  double Iyz;             /* The integral of y z dA. Iy, Iz, y0 and z0 are then about the legs, and are turned. */
  double principal_angle; /* In place of Iyz: from the legs' y towards z, to the principal y. */
  double connector_spacing;
  uint64_t connectors; /* PCRIT_CONNECTORS_... */
} pcrit_section;

#define PCRIT_LACING_X 1U
#define PCRIT_LACING_X_STRUTS 2U
#define PCRIT_LACING_N 3U
#define PCRIT_LACING_V 4U
#define PCRIT_LACING_K 5U
#define PCRIT_LACING_BATTENS 6U

typedef struct pcrit_lattice {
  uint32_t size;
  uint32_t lacing;
  uint32_t chords;   /* 2, laced about y alone, or 4. */
  uint32_t planes;   /* Parallel planes of lacing for each laced axis. */
  double spacing[2]; /* By axis, between the chords' centroids. */
  double panel;      /* One diagonal's reach along the member, or the pitch of the battens. */
  const pcrit_section *chord, *diagonal, *strut, *batten;
} pcrit_lattice;

/* EI at x from the segment's start. It must be continuous, and safe on the threads asked for. */
typedef double (*pcrit_rigidity_fn)(void* context, uint32_t axis, double x);

#define PCRIT_STRAIGHT_TOP_FLANGE 1U
#define PCRIT_STRAIGHT_BOTTOM_FLANGE 2U

typedef struct pcrit_segment {
  uint32_t size;
  double length;
  const pcrit_material* material;
  const pcrit_section* section;
  const pcrit_section* section_end; /* A taper: dimensions or chord spacings vary linearly. */
  double power;                     /* A taper of properties: A and I^(1/power) vary linearly. */
  double E_end;                     /* E varies linearly to this. */
  pcrit_rigidity_fn rigidity;       /* Replaces E I. A critical load then needs no material or section. */
  void* rigidity_context;
  uint64_t straight; /* PCRIT_STRAIGHT_...: the face that a taper or step keeps in line. Not given: the centroids. */
} pcrit_segment;

#define PCRIT_HOLD_FREE 0U
#define PCRIT_HOLD_PINNED 1U /* No lateral movement. */
#define PCRIT_HOLD_GUIDED 2U /* No rotation. */
#define PCRIT_HOLD_FIXED 3U  /* Neither. */

typedef struct pcrit_restraint {
  uint32_t hold;
  double lateral, rotation; /* Springs on what `hold` leaves free: N/m and Nm/rad. */
} pcrit_restraint;

typedef struct pcrit_brace {
  double at;
  pcrit_restraint restraint;
} pcrit_brace;

/* Points are horizontal and vertical distances from the jib's foot. */
typedef struct pcrit_rigging {
  uint32_t size;
  uint32_t falls;
  double tip[2], luffing_anchor[2], hoist_anchor[2];
} pcrit_rigging;

typedef struct pcrit_supports {
  uint32_t size;
  uint32_t brace_count;
  const pcrit_brace* braces;
  pcrit_restraint base, top;
  double foundation;            /* N/m per metre. */
  double guy_k;                 /* Ropes as a spring k N / length at the top. */
  const pcrit_rigging* rigging; /* In place of guy_k. */
  double K;                     /* A given effective-length factor, in place of all the above. */
} pcrit_supports;

#define PCRIT_LEVEL_STATED 1U     /* `above` the shear centre, which may be 0 or negative. */
#define PCRIT_LEVEL_TOP_FLANGE 2U /* Its outer face. */
#define PCRIT_LEVEL_BOTTOM_FLANGE 3U
#define PCRIT_LEVEL_CENTROID 4U
#define PCRIT_LEVEL_WORST 5U /* For loads: the face that each one pushes on. */

/* Where a load or restraint acts, along local z. Not given: it is solved at the shear centre, and a
 * member does not pass its checks unless it also does in the worse case. */
typedef struct pcrit_height {
  uint32_t level;
  double above;
} pcrit_height;

#define PCRIT_FIXES_LATERAL 1U
#define PCRIT_FIXES_TWIST 2U
#define PCRIT_FIXES_WARPING 4U
#define PCRIT_FREES_TWIST 8U /* At an end, whose supports would otherwise hold it. */

/* Holds a member along y, in twist or in warping: at one place where from = to, else at each step of
 * `every` from `from` on, or without that all along. To a flexural method it is a brace about z. */
typedef struct pcrit_spatial_restraint {
  uint32_t size;
  uint32_t fixes; /* PCRIT_FIXES_... and PCRIT_FREES_TWIST. */
  double from, to, every;
  double lateral, twist, warping; /* Springs on what is not fixed: N/m, Nm and Nm3; all along, per metre. */
  pcrit_height height;
} pcrit_spatial_restraint;

/* What y and z mean in the supports, loads and z_axis of an angle. Results are about its principal
 * axes. Assessments and frames take both; a call about one axis, and a check, need the second. */
#define PCRIT_AXES_LEGS 1U
#define PCRIT_AXES_PRINCIPAL 2U

/* A value at a place along the member, or at a time. */
typedef struct pcrit_point {
  double at, value;
} pcrit_point;

typedef struct pcrit_member {
  uint32_t size;
  uint32_t segment_count, segment_stride;
  const pcrit_segment* segments;     /* From the base. */
  const pcrit_supports* supports[2]; /* By axis. An axis that no call asks about may be null. */
  double bow;                        /* Initial crookedness, in the shape of the first mode. */
  double damping;                    /* Share of critical damping. */
  uint64_t axes;                     /* PCRIT_AXES_... */
  uint32_t restraint_count, restraint_stride;
  const pcrit_spatial_restraint* restraints;
  double slope;       /* Of its axis above the horizontal. Its weight bends it about y. */
  uint32_t has_slope; /* Non-zero where a slope of 0 is meant. */
  uint32_t mass_count;
  const pcrit_point* masses; /* Attached: they move with the member, and weigh under self_weight. */
} pcrit_member;

/* A force across the member, in local axes: at one place where from = to, else per length. */
typedef struct pcrit_span_load {
  uint32_t size;
  double from, to;
  double fy[2], fz[2]; /* At `from` and at `to`, straight between. A point load has only the first. */
  pcrit_height height;
} pcrit_span_load;

#define PCRIT_SENSE_EITHER 1U  /* Both signs occur: the worse one counts. */
#define PCRIT_SENSE_UNKNOWN 2U /* One sign is true: a member that holds only with one is incomplete. */

typedef struct pcrit_load {
  uint32_t size;
  uint32_t along_count, history_count, moment_count[2];
  double N;                     /* At the top. */
  double hook;                  /* In place of N for a rigged jib. */
  double q;                     /* Axial, per length, towards the base. */
  const pcrit_point* along;     /* Axial forces between the ends. */
  const pcrit_point* moment[2]; /* By axis: the bending moment diagram, straight between points. */
  double shear[2];              /* By axis of the bending that it belongs to: the largest shear. */
  double torque;
  double eccentricity[2];     /* By axis: at a cantilever's top, else equal at both ends. */
  const pcrit_point* history; /* A short load: shares of it at rising times, then nothing. */
  /* A positive moment compresses the side of positive z (My) or y (Mz), unless PCRIT_SENSE_... is given. */
  uint64_t either_sense;
  uint32_t span_count, span_stride;
  const pcrit_span_load* spans; /* The member's own statics add their forces to moment, shear and torque, */
  uint64_t holds_spans;         /* unless this says that those hold them, exactly at the diagrams' points. */
  pcrit_height height;          /* Of span loads that give none, and of those that only the bends of My show. */
  double self_weight;           /* A factor on the weight of the member and its masses. It needs the slope. */
  double duration; /* For how long a short load's motion is followed. Not given: until its largest is known. */
  /* What stays as it is while the rest follows its history; it has no history or `held` of its own.
   * An assessment's critical factors scale only the rest. A call without motion takes both as one load. */
  const struct pcrit_load* held;
  /* A share of hook that pulls the tip sideways. A rigged jib takes this, self_weight, spans and held only in `assess`.
   */
  double side_load;
} pcrit_load;

/* One member under one load, bending about one axis. */
typedef struct pcrit_case {
  uint32_t size;
  uint32_t axis;
  const pcrit_member* member;
  const pcrit_load* load;
} pcrit_case;

/* ---- Effective length -------------------------------------------------------------------- */

typedef struct pcrit_buckling {
  uint32_t size;
  /* In: */
  uint32_t modes;        /* How many are wanted; at least 1. */
  uint32_t shape_points; /* Evenly spaced from base to top: 0, or at least 2. */
  double* alpha_cr;      /* Room for `modes` factors on the whole load. They come in rising order. */
  double* shapes;        /* Room for modes * shape_points deflections, each mode scaled to 1. */
  /* Out: */
  uint32_t mode_count;  /* 0 without compression, and then the rest is 0. A formula may give just 1. */
  uint32_t shape_count; /* How many of the modes have their shape written. */
  double N_cr;          /* alpha_cr[0] times the largest compression. */
  double K, L_cr;       /* K = (pi / L) sqrt(EI / N_cr) with the largest EI; L_cr = K L. */
  double guy_k;         /* As given, or from the rigging. */
  double alpha_chord;   /* The factor at which a chord buckles between its nodes; 0 without chords. */
} pcrit_buckling;

typedef struct pcrit_buckling_batch {
  uint32_t size;
  uint32_t threads; /* At most this many, the caller's included. 0 and 1 start none. */
  uint32_t count, case_stride, result_stride;
  const pcrit_case* cases;
  pcrit_buckling* results;
  pcrit_status* statuses; /* Room for `count`: one bad case does not stop the others. */
} pcrit_buckling_batch;

/* Documents pass the axial load alone, scaled so that its largest force is 1 N, and take only the
 * factors and shapes from the result. */
typedef struct pcrit_effective_length_table {
  uint32_t size;
  pcrit_status (*solve)(void* context, const pcrit_case* input, pcrit_buckling* result, pcrit_message* message);
  /* May be null. Returns the highest status, with the message of the first case that has it. */
  pcrit_status (*solve_batch)(void* context, const pcrit_buckling_batch* batch, pcrit_message* message);
} pcrit_effective_length_table;

/* ---- Deflection and dynamic amplification ------------------------------------------------ */

/* The section and instant at which N/A + M/W comes nearest to fy. */
typedef struct pcrit_first_yield {
  uint32_t known; /* 0 where W or fy is lacking, and then the rest is 0. */
  double at, time, N, M, A, W, fy, utilisation;
} pcrit_first_yield;

/* A section of the bent member. */
typedef struct pcrit_bent_point {
  double x;          /* Along the original axis, after shortening. */
  double deflection; /* From the straight axis, bow included. */
  double moment;
} pcrit_bent_point;

typedef struct pcrit_deflection {
  uint32_t size;
  /* In: */
  uint32_t shape_points; /* Evenly spaced along the bar from base to top: 0, or at least 2. */
  pcrit_bent_point* shape;
  /* Out: */
  uint32_t shape_count; /* shape_points, or 0 from a formula that gives no shape. */
  uint32_t has_shortening;
  double deflection; /* Of a cantilever's tip, else at mid-length; without the eccentricity. */
  double shortening; /* From bending alone. */
  double largest_moment;
  pcrit_first_yield first_yield;
} pcrit_deflection;

typedef struct pcrit_deflection_table {
  uint32_t size;
  pcrit_status (*solve)(void* context, const pcrit_case* input, pcrit_deflection* result, pcrit_message* message);
} pcrit_deflection_table;

typedef struct pcrit_instant {
  double time, share_of_load, amplification;
} pcrit_instant;

/* An amplification is the total deflection divided by the bow. */
typedef struct pcrit_dynamics {
  uint32_t size;
  /* In: */
  uint32_t find_yield_forces; /* Non-zero asks for yield_force and static_yield_force. */
  uint32_t history_capacity;
  pcrit_instant* history;
  /* Out: */
  uint32_t history_count;
  uint32_t has_static;       /* 0 at and above the critical load. */
  uint32_t has_yield_forces; /* 0 unless asked for and first_yield.known. */
  double Omega;              /* Kordecki (2.8), with the mean rate of the rise to the peak. */
  double at_peak_load, largest, time_of_largest, static_amplification;
  double largest_moment;
  pcrit_first_yield first_yield;
  double yield_force;        /* The largest peak compression without yield, over the same times. */
  double static_yield_force; /* The same for a force that stays. */
  /* From bending about the other axis, at first yield's place and time. Its utilisation includes this. */
  double other_stress;
  uint64_t as_resultant; /* Non-zero: on a round section, that stress and M/W form a resultant. */
  double period;         /* Of the slowest vibration about the held state. */
  double largest_N;      /* The largest compression, with what is held and any overshoot. */
} pcrit_dynamics;

/* A held load, attached masses, a duration, and moments or eccentricities about either axis. */
#define PCRIT_COVERS_STANDING_STATE 4U

typedef struct pcrit_dynamic_amplification_table {
  uint32_t size;
  pcrit_status (*solve)(void* context, const pcrit_case* input, pcrit_dynamics* result, pcrit_message* message);
  uint64_t covers; /* PCRIT_COVERS_STANDING_STATE, or an assessment gives such cases to `modal`. */
} pcrit_dynamic_amplification_table;

/* ---- Member checks ----------------------------------------------------------------------- */

/* One line of a calculation. All its strings are static; those but `name` may be null. */
typedef struct pcrit_step {
  const char* name;
  const char* formula; /* Earlier steps of the check stand in braces: "{chi} * {A} * {fy}". */
  const char* source;  /* The clause, table or equation. */
  const char* unit;    /* The SI unit of `value`, such as "N", "Nm", "Pa" or "m4". */
  const char* word;    /* In place of `value`, as for a buckling curve. */
  double value;
} pcrit_step;

/* The limit states. An assessment treats a check by its kind, whatever its id. More may appear, and
 * a check of no known kind still counts with its utilisation. */
#define PCRIT_CHECK_FLEXURAL_BUCKLING 1U
#define PCRIT_CHECK_TORSIONAL_BUCKLING 2U
#define PCRIT_CHECK_LATERAL_TORSIONAL_BUCKLING 3U
#define PCRIT_CHECK_CROSS_SECTION 4U
#define PCRIT_CHECK_BENDING 5U
#define PCRIT_CHECK_SHEAR 6U
#define PCRIT_CHECK_TORSION 7U
#define PCRIT_CHECK_TENSION 8U
#define PCRIT_CHECK_NET_SECTION 9U
#define PCRIT_CHECK_INTERACTION 10U
#define PCRIT_CHECK_INTERACTION_TORSIONAL 11U
#define PCRIT_CHECK_INTERACTION_TENSION 12U
#define PCRIT_CHECK_INTERACTION_TORQUE 13U
#define PCRIT_CHECK_CHORD 14U
#define PCRIT_CHECK_DIAGONAL 15U
#define PCRIT_CHECK_STRUT 16U
#define PCRIT_CHECK_BATTEN 17U
#define PCRIT_CHECK_SOLID_SEGMENT 18U
#define PCRIT_CHECK_CHORD_SLENDERNESS 19U
#define PCRIT_CHECK_LACING_SLENDERNESS 20U
#define PCRIT_CHECK_CHORD_BUCKLING 21U
#define PCRIT_CHECK_OVERALL_BUCKLING 22U
#define PCRIT_CHECK_FIRST_YIELD 23U
#define PCRIT_CHECK_SPATIAL_BUCKLING 24U

/* Not PCRIT_AXIS_..., since zero must mean that a check has no axis. */
#define PCRIT_ABOUT_Y 1U
#define PCRIT_ABOUT_Z 2U

typedef struct pcrit_check {
  uint32_t size;
  uint32_t step_count;
  const pcrit_step* steps;
  const char *id, *clause, *unit; /* Static. */
  double demand, resistance, utilisation;
  uint32_t kind;  /* PCRIT_CHECK_... Not given: it and `about` are those of pcrit's check with this id, if any. */
  uint32_t about; /* PCRIT_ABOUT_...: the axis of the buckling or bending. A shear has its bending's. */
} pcrit_check;

#define PCRIT_NOTE_WARNING 1U     /* An assumption or a caution. */
#define PCRIT_NOTE_NOT_CHECKED 2U /* Something that could govern: the member must not pass. */

struct pcrit_provider;

typedef struct pcrit_check_case {
  uint32_t size;
  uint32_t option_count;
  const pcrit_option* options; /* The keys of `design`, such as gamma_M1. */
  const pcrit_member* member;
  const pcrit_load* load;
  double alpha_cr[2]; /* By axis, from a provider or a frame. Not given: that axis is not checked. */
  /* Of PCRIT_KIND_SPATIAL_BUCKLING, for M_cr and the like: ask its `solve` for the lowest factor alone.
   * It lasts for this call. Not given: the check's own way. */
  const struct pcrit_provider* spatial;
} pcrit_check_case;

/* Both callbacks are needed, and run on the caller's thread. What their arguments point to lasts for
 * that call, unless static. */
typedef struct pcrit_check_sink {
  uint32_t size;
  uint32_t wants_steps;
  void* context;
  void (*check)(void* context, const pcrit_check* check);
  void (*note)(void* context, uint32_t kind, const char* text);
} pcrit_check_sink;

/* What a frame knows about one of its members. Arrays are by axis, and flags are 0 or 1. */
typedef struct pcrit_surroundings {
  uint32_t size;
  uint32_t has_free_end; /* The length that twists ends in the air, as a cantilever's does. */
  uint32_t holds[2];     /* The frame covers this axis: the member's K is the frame's, with any lacing's shear. */
  uint32_t sways[2];     /* That K comes from a mode in which the frame sways. */
  uint32_t continues[2]; /* The span goes on past a node that does not hold it: the diagram is only a piece. */
  uint32_t in_line[2];   /* Not by axis: a bar of its shape goes on straight from its start, and from its end. */
  /* The length that twists together with the member, from fork to fork, with supports and restraints
   * that stand for the frame. Not given: the member with its own supports. */
  const pcrit_member* span;
  const pcrit_load* span_load; /* Not given: the span is no longer than the member, and has its load. */
  /* The frame gives this many times the span's own critical moment: as its loads are given, and with
   * those of no given height at their worst. Not given: 1. */
  double moment_share, worst_moment_share;
  uint32_t in_doubt[2]; /* The span's start, and its end, is taken to hold twist, though the frame does not. */
  /* Where it continues: the Cm on its own largest moment that stands for the whole member's. Not given: 1. */
  double moment_factor[2];
  uint32_t is_grown;   /* The load's moments hold all that the member's deflection adds, between its ends too. */
  uint32_t holds_bows; /* So they do for its imperfections. Check only its cross-sections. */
} pcrit_surroundings;

/* Whose rules say when a frame's first-order forces are good enough for a code's checks. */
#define PCRIT_ANALYSIS_EN1993 0U
#define PCRIT_ANALYSIS_AISC_LRFD 1U
#define PCRIT_ANALYSIS_AISC_ASD 2U

typedef struct pcrit_member_check_table {
  uint32_t size;
  /* The code's checks alone; for a verdict, call the toolkit's `assess`. A member passes only with
   * PCRIT_OK, at least one check, no utilisation above 1 and no PCRIT_NOTE_NOT_CHECKED. Where a bow,
   * an eccentricity, a short load or a chord decides, pcrit's own providers name it as not checked. */
  pcrit_status (*check)(void* context, const pcrit_check_case* input, const pcrit_check_sink* sink,
                        pcrit_message* message);
  /* Not for hosts: its results are no verdict. An assessment calls it in place of `check`, and itself
   * covers the bow, eccentricity, short load, chords' elastic buckling and any axis without alpha_cr.
   * `surroundings` is null for a member on its own. The function may be null, but a frame's member
   * then cannot pass with sway, a free end, restraints, a longer span, or moments that continue. */
  pcrit_status (*check_in_assessment)(void* context, const pcrit_check_case* input,
                                      const pcrit_surroundings* surroundings, const pcrit_check_sink* sink,
                                      pcrit_message* message);
  uint32_t analysis; /* PCRIT_ANALYSIS_... */
} pcrit_member_check_table;

/* ---- Frames ------------------------------------------------------------------------------ */

/* Bits for sets of directions. Arrays of six are in the same order. */
#define PCRIT_UX 1U
#define PCRIT_UY 2U
#define PCRIT_UZ 4U
#define PCRIT_RX 8U
#define PCRIT_RY 16U
#define PCRIT_RZ 32U

#define PCRIT_PLANE_NONE 0U
#define PCRIT_PLANE_XZ 1U /* A plane frame's members bend about their local y. */
#define PCRIT_PLANE_XY 2U
#define PCRIT_PLANE_YZ 3U

typedef struct pcrit_node {
  uint32_t size;
  uint32_t fixed;
  const char* id; /* For messages. */
  double position[3];
  double springs[6];
} pcrit_node;

/* Local x runs from `from` to `to`; local y = z_axis cross x. */
typedef struct pcrit_bar {
  uint32_t size;
  uint32_t from, to;                   /* Indices of nodes. */
  uint32_t released_from, released_to; /* In local axes. */
  uint32_t axial_only;
  const char* id;             /* For messages. */
  const pcrit_member* member; /* As long as its nodes are apart, and without supports. */
  double z_axis[3];           /* Not given: global Z, or X for a vertical bar; in a plane frame, in the plane. */
  uint64_t tension_only;      /* Non-zero: an axial_only bar that goes slack in place of taking compression. */
} pcrit_bar;

/* Joins two nodes in global axes. A floor diaphragm is rigid links that tie UX, UY and RZ. */
typedef struct pcrit_link {
  uint32_t size;
  uint32_t from, to;
  uint32_t tied;
  uint32_t rigid;    /* Non-zero: tied rotations of `from` carry `to` round it, as on a rigid body. */
  double springs[6]; /* On the differences of the directions that are not tied. */
} pcrit_link;

typedef struct pcrit_frame {
  uint32_t size;
  uint32_t plane;
  uint32_t node_count, node_stride, bar_count, bar_stride, link_count, link_stride;
  const pcrit_node* nodes;
  const pcrit_bar* bars;
  const pcrit_link* links;
} pcrit_frame;

#define PCRIT_ACTION_NODAL 1U       /* values: fx, fy, fz, mx, my, mz on a node, in global axes. */
#define PCRIT_ACTION_DISTRIBUTED 2U /* values: fx, fy, fz per length of a bar, in global axes. */
#define PCRIT_ACTION_AXIAL 3U       /* values: a bar's compression at `from` and at `to`, from the host. */
#define PCRIT_ACTION_VARYING 4U     /* values: fx, fy, fz per length at the place `from`, then at `to`; global axes. */
#define PCRIT_ACTION_POINT 5U       /* values: fx, fy, fz, mx, my, mz at the place `from` on a bar, in global axes. */

typedef struct pcrit_action {
  uint32_t size;
  uint32_t kind;
  uint32_t target; /* The index of the node or bar. */
  uint32_t held;   /* Non-zero: it stays as it is while the rest of the load scales. */
  double values[6];
  pcrit_height height; /* Along the local z of its bar, or of the bars in line at its node. Only twist feels it. */
  double from, to;     /* Places from the bar's start, for the kinds that name them. */
} pcrit_action;

typedef struct pcrit_frame_load {
  uint32_t size;
  uint32_t action_count, action_stride;
  const pcrit_action* actions;
} pcrit_frame_load;

#define PCRIT_LENGTH_NONE 0U      /* Not compressed, or an axis that the frame does not cover. */
#define PCRIT_LENGTH_FROM_MODE 1U /* From the lowest mode in which the bar takes part. */
#define PCRIT_LENGTH_BOUND 2U     /* No computed mode involves the bar: a safe bound. */
#define PCRIT_LENGTH_PINNED 3U    /* An axial-only bar, between its two pins. */

/* With held loads, it comes from the whole load scaled together. */
typedef struct pcrit_bar_length {
  uint32_t basis;
  uint32_t mode; /* Counted from 1. */
  uint32_t sways;
  double share;
  double N_cr, K, K_system;
} pcrit_bar_length;

typedef struct pcrit_bar_result {
  uint32_t size;
  /* Internal forces under the whole load at `from` and `to`: N, Vy, Vz, T, My, Mz, with
   * My' = Vz and Mz' = Vy along the bar. Only N is known from PCRIT_ACTION_AXIAL. */
  double forces[2][6];
  pcrit_bar_length length[2]; /* By axis. */
} pcrit_bar_result;

/* PCRIT_OUT_OF_RANGE with a single factor of 0 means that the held loads alone buckle the frame. */
typedef struct pcrit_frame_buckling {
  uint32_t size;
  /* In; `bars` and the shapes may be null: */
  uint32_t modes;
  uint32_t bar_stride;
  uint32_t shape_points;  /* Along each bar, for bar_shapes: 0, or at least 2. */
  double* alpha_cr;       /* Room for `modes`. */
  pcrit_bar_result* bars; /* Room for every bar. */
  double* node_shapes;    /* Room for modes * nodes * 6. */
  double* bar_shapes;     /* Room for modes * bars * shape_points * 3 global translations. */
  /* Out: */
  uint32_t mode_count; /* 0 where no multiple of the load buckles the frame. */
  uint32_t counted;    /* The proof: this many factors lie below counted_below, and all were found. */
  double counted_below;
  double alpha_sway; /* The lowest factor on the whole load with sway, or a low estimate; 0 for none. */
} pcrit_frame_buckling;

typedef struct pcrit_bar_stiffness {
  uint32_t size;
  uint32_t clamped_modes; /* Critical loads of the bar with both ends fixed that the force exceeds. */
  double matrix[12][12];  /* Local axes: the six directions at `from`, then at `to`. */
} pcrit_bar_stiffness;

/* What the first release's frames could not have. */
#define PCRIT_COVERS_PLACED_LOADS 1U /* PCRIT_ACTION_VARYING and PCRIT_ACTION_POINT. */
#define PCRIT_COVERS_TENSION_ONLY 2U

typedef struct pcrit_frame_buckling_table {
  uint32_t size;
  pcrit_status (*solve)(void* context, const pcrit_frame* frame, const pcrit_frame_load* load,
                        pcrit_frame_buckling* result, pcrit_message* message);
  /* May be null. The exact stiffness of a member without supports under the load's axial force. */
  pcrit_status (*stiffness)(void* context, const pcrit_member* member, const pcrit_load* load,
                            pcrit_bar_stiffness* result, pcrit_message* message);
  uint64_t covers; /* PCRIT_COVERS_... Do not call `solve` with a frame or load that needs any other. */
} pcrit_frame_buckling_table;

/* ---- Buckling with twist ----------------------------------------------------------------- */

#define PCRIT_MODE_FLEXURAL_Y 1U
#define PCRIT_MODE_FLEXURAL_Z 2U
#define PCRIT_MODE_TORSIONAL 3U
#define PCRIT_MODE_FLEXURAL_TORSIONAL 4U
#define PCRIT_MODE_LATERAL_TORSIONAL 5U

/* An end holds twist where its supports about z fix it sideways or in rotation. For M_cr, give that
 * moment alone and multiply the factor by the result's largest_moment. */
typedef struct pcrit_spatial_case {
  uint32_t size;
  uint32_t twisting_only; /* Non-zero leaves out each plane whose bending does not couple with the twist. */
  const pcrit_member* member;
  const pcrit_load* load;
  double flexural[2]; /* By axis: the lowest flexural factor, where more is known than the supports say. */
} pcrit_spatial_case;

/* A member counts as one bar. A factor of 0 means that a frame's held loads alone buckle it. */
typedef struct pcrit_spatial_buckling {
  uint32_t size;
  /* In; all pointers but alpha_cr may be null: */
  uint32_t modes;
  uint32_t shape_points; /* Evenly spaced along each bar: 0, or at least 2. */
  double* alpha_cr;      /* Room for `modes` factors on the whole load. They come in rising order. */
  uint32_t* kinds;       /* Room for `modes` of PCRIT_MODE_... */
  /* Room for modes * bars * shape_points * 4: the shear centre's shift, in a member's local axes or a
   * frame's global ones, and the twist. The largest shift, or twist times polar radius of gyration, is 1. */
  double* shapes;
  double* shares; /* Room for modes * bars: each bar's share of the load's work. */
  double limit;   /* Where given, no factor above it is sought, which is quicker. */
  /* Out: */
  uint32_t mode_count; /* 0 where no multiple of the load is critical. */
  uint32_t counted;    /* The proof: this many factors lie below counted_below, and all were found. */
  double counted_below;
  double largest_moment[2]; /* By axis, of a member with its span loads. */
} pcrit_spatial_buckling;

typedef struct pcrit_spatial_buckling_table {
  uint32_t size;
  pcrit_status (*solve)(void* context, const pcrit_spatial_case* input, pcrit_spatial_buckling* result,
                        pcrit_message* message);
  /* May be null. For a space frame. `forces` is null, or has a pointer for each bar that may be null:
   * internal forces that add to those of the load, and scale with it. */
  pcrit_status (*solve_frame)(void* context, const pcrit_frame* frame, const pcrit_frame_load* load,
                              const pcrit_load* const* forces, pcrit_spatial_buckling* result, pcrit_message* message);
} pcrit_spatial_buckling_table;

/* ---- A frame's displacements and forces, to second order ---------------------------------- */

#define PCRIT_ORDER_FIRST 1U
#define PCRIT_ORDER_SECOND 2U

/* How one bar differs from its drawing, free of stress. The vectors are global. */
typedef struct pcrit_bar_imperfection {
  double lean[3]; /* Where its `to` end stands off its place, when its `from` end is in place. */
  double bow[3];  /* The middle of a parabola between its ends. An axial-only bar only takes its moment. */
  /* A bow that only softens the bar along its axis, as it does a pinned strut: the bar is longer than
   * its chord by `surplus`, and the bow grows without bound as the compression nears critical_force. */
  double surplus, critical_force;
} pcrit_bar_imperfection;

/* With neither pointer, it is the perfect frame. */
typedef struct pcrit_imperfection {
  uint32_t size;
  const pcrit_bar_imperfection* bars; /* Null, or one for each bar. */
  const double* link_leans;           /* Null, or links * 3: the same as a bar's lean. */
} pcrit_imperfection;

/* PCRIT_ACTION_AXIAL is a prestress here: it is in equilibrium in the drawn shape, and grows with the load. */
typedef struct pcrit_second_order_case {
  uint32_t size;
  uint32_t order; /* PCRIT_ORDER_... Not given: the second. The first takes no imperfections. */
  uint32_t imperfection_count, imperfection_stride;
  const pcrit_imperfection* imperfections; /* Each is analysed on its own. Not given: the perfect frame. */
  const pcrit_frame* frame;
  const pcrit_frame_load* load;
  const double* bending_stiffness; /* Null, or for each bar two further factors: on its EIy and its EIz. */
  double stiffness;                /* A factor on every bar and spring. Not given: 1. */
} pcrit_second_order_case;

/* Only PCRIT_ENDING_STANDS says that the frame carries the load. */
#define PCRIT_ENDING_STANDS 1U
#define PCRIT_ENDING_UNSTABLE 2U
#define PCRIT_ENDING_TOO_FAR 3U /* It deflects beyond the method's range. */
#define PCRIT_ENDING_NO_CONVERGENCE 4U

typedef struct pcrit_bar_point {
  /* As in pcrit_bar_result, about the bar's deformed chord. At a point load, on the side of `from`;
   * but a bar's first and last points hold the loads on its very ends. */
  double forces[6];
  double shift[3]; /* Global, from the imperfect shape. */
} pcrit_bar_point;

/* The frame under the whole load, or else under the most of it that it was found to carry. */
typedef struct pcrit_response {
  uint32_t size;
  /* In; each may be null: */
  double *displacements, *reactions; /* Room for nodes * 6, in global axes. Reactions hold those of springs. */
  pcrit_bar_point* points;           /* Room for bars * bar_points. */
  double* node_shape;                /* Room for nodes * 6: the shape in which it loses its stability. */
  double* bar_shape;                 /* Room for bars * bar_points * 3 global translations, the largest 1. */
  /* Out: */
  uint32_t ending;    /* PCRIT_ENDING_... */
  uint32_t has_shape; /* Only with PCRIT_ENDING_UNSTABLE. Otherwise the shapes are not written. */
  double factor;      /* On the load that is not held: 1 where it stands, 0 where the held load is too much. */
} pcrit_response;

typedef struct pcrit_second_order {
  uint32_t size;
  /* In: */
  uint32_t bar_points; /* Evenly spaced along each bar from end to end: at least 2. */
  uint32_t response_count, response_stride;
  pcrit_response* responses; /* One for each imperfection; without any, one. */
} pcrit_second_order;

typedef struct pcrit_second_order_table {
  uint32_t size;
  /* A frame that does not stand is a result: PCRIT_OK, and the response's `ending`. */
  pcrit_status (*solve)(void* context, const pcrit_second_order_case* input, pcrit_second_order* result,
                        pcrit_message* message);
} pcrit_second_order_table;

/* ---- A frame's motion under a short load -------------------------------------------------- */

/* How the actions that are not held come and go, from rest under the held ones. Every bar needs a density. */
typedef struct pcrit_short_load {
  uint32_t size;
  uint32_t history_count;
  const pcrit_point* history; /* Shares of them at rising times, with none before or after. */
  const double* masses;       /* Null, or one for each node. They have no weight. */
  double duration;            /* From time zero. Not given: until the largest is known. */
  double damping;             /* A share of critical. */
} pcrit_short_load;

/* The fields that pcrit_second_order_case has too mean the same, but an axial-only bar with an I bends. */
typedef struct pcrit_motion_case {
  uint32_t size;
  uint32_t imperfection_count, imperfection_stride;
  const pcrit_imperfection* imperfections;
  const pcrit_frame* frame;
  const pcrit_frame_load* load; /* Without PCRIT_ACTION_AXIAL. */
  const pcrit_short_load* short_load;
  /* Null, or a number for each bar, below their count. Bars with the same one share their instants. */
  const uint32_t* groups;
  const double* bending_stiffness;
  double stiffness;
} pcrit_motion_case;

/* What is highest at each of a bar's instants, in their order. */
#define PCRIT_EXTREME_STRESS 0U
#define PCRIT_EXTREME_STABILITY 1U /* The stress over fy, plus the compression over the bar's Euler load. */
#define PCRIT_EXTREME_COMPRESSION 2U
#define PCRIT_EXTREME_TENSION 3U
#define PCRIT_EXTREME_POSITIVE_MY 4U
#define PCRIT_EXTREME_NEGATIVE_MY 5U
#define PCRIT_EXTREME_MZ 6U
#define PCRIT_EXTREME_SHEAR 7U
#define PCRIT_EXTREME_TORQUE 8U
#define PCRIT_INSTANTS_PER_BAR 9U

typedef struct pcrit_bar_instant {
  double time, share;
  double value; /* Its group's, over about that which yields it; 0 or less for none. It ranks the motions. */
} pcrit_bar_instant;

typedef struct pcrit_motion {
  uint32_t size;
  /* In; each may be null: */
  pcrit_bar_instant* instants;       /* Room for bars * PCRIT_INSTANTS_PER_BAR. */
  pcrit_bar_point* points;           /* Room for bar_points at each of those. */
  pcrit_bar_point* still;            /* Room for bars * bar_points: at rest under the share of the largest size. */
  double *displacements, *reactions; /* Room for nodes * 12: the six least, and then the six greatest. */
  pcrit_point* trace;                /* Room for trace_capacity: the highest stress over fy of any bar, in time. */
  /* Out: */
  uint32_t ending;    /* PCRIT_ENDING_... A frame that snaps through is unstable. */
  uint32_t has_moved; /* 0, and nothing above is written, where it does not stand under the held load. */
  uint32_t has_still; /* 0 where it does not stand so. */
  uint32_t trace_count;
  double until; /* The time up to which it was followed. */
} pcrit_motion;

typedef struct pcrit_frame_motion {
  uint32_t size;
  /* In: */
  uint32_t bar_points; /* Evenly spaced along each bar from end to end: at least 2. */
  uint32_t trace_capacity, period_capacity;
  uint32_t motion_count, motion_stride;
  pcrit_motion* motions; /* One for each imperfection; without any, one. */
  double* periods;       /* Room for period_capacity: the longest natural ones under the held load. */
  /* Out: */
  uint32_t period_count;
  double load_period; /* Rayleigh's, of the deflection under the short load. */
} pcrit_frame_motion;

typedef struct pcrit_frame_motion_table {
  uint32_t size;
  /* A frame that does not stand is a result: PCRIT_OK, and the motion's `ending`. */
  pcrit_status (*solve)(void* context, const pcrit_motion_case* input, pcrit_frame_motion* result,
                        pcrit_message* message);
} pcrit_frame_motion_table;

/* ---- Providers and the entry point ------------------------------------------------------- */

#define PCRIT_KIND_EFFECTIVE_LENGTH 1U
#define PCRIT_KIND_DYNAMIC_AMPLIFICATION 2U
#define PCRIT_KIND_DEFLECTION 3U
#define PCRIT_KIND_MEMBER_CHECK 4U
#define PCRIT_KIND_FRAME_BUCKLING 5U
#define PCRIT_KIND_TOOLKIT 6U /* No method, but pcrit's own services. Its id is "pcrit". */
#define PCRIT_KIND_SPATIAL_BUCKLING 7U
#define PCRIT_KIND_SECOND_ORDER 8U
#define PCRIT_KIND_FRAME_MOTION 9U

typedef struct pcrit_provider {
  uint32_t size;
  uint32_t kind;
  const char *id, *title, *citation; /* Static. An id is unique within its kind. */
  const void* table;                 /* The kind's pcrit_..._table. */
  void* context;                     /* The first argument of the table's functions. */
} pcrit_provider;

typedef struct pcrit_registry {
  uint32_t size;
  void* context;
  /* Copies the struct. Any status but PCRIT_OK ends the registration. Skip kinds you do not know. */
  pcrit_status (*add)(void* context, const pcrit_provider* provider);
  /* May be null. A provider that was registered earlier, or null; good until the entry returns.
   * Its table and context last as long as its plugin, which the host unloads after later ones. */
  const pcrit_provider* (*find)(void* context, uint32_t kind, const char* id);
} pcrit_registry;

/* Returns PCRIT_NOT_APPLICABLE for an ABI version that the plugin cannot serve. */
typedef pcrit_status (*pcrit_entry_fn)(uint32_t abi_version, const pcrit_registry* registry, pcrit_message* message);
#define PCRIT_ENTRY_NAME "pcrit_plugin_entry"

#ifdef _WIN32
#define PCRIT_EXPORT __declspec(dllexport)
#else
#define PCRIT_EXPORT __attribute__((visibility("default")))
#endif

/* A plugin defines it. A host may look it up by name, or link the library and call it. */
PCRIT_EXPORT pcrit_status pcrit_plugin_entry(uint32_t abi_version, const pcrit_registry* registry,
                                             pcrit_message* message);

/* ---- Assessments: the verdict that a document would give ---------------------------------- */

/* How a member is assessed. Ids are providers', in any letter case. */
typedef struct pcrit_design {
  uint32_t size;
  uint32_t option_count;
  const char* code;            /* A member check's id. Not given: analysis alone, and then no options. */
  const pcrit_option* options; /* The keys of `design`, such as gamma_M1. */
  const char *effective_length, *dynamic_amplification, *deflection, *spatial_buckling; /* Not given: the defaults. */
} pcrit_design;

/* What an assessment knows of a bar besides the frame and its load. Each pointer may be null. */
typedef struct pcrit_bar_case {
  uint32_t size;
  const pcrit_design* design;       /* Replaces the assessment's whole: no code or option is inherited. */
  const pcrit_supports* supports_z; /* What holds it out of a plane frame, at its own two nodes. */
  /* The host's moments, shears and torque, only for a load with PCRIT_ACTION_AXIAL. Under such a load
   * a bar that is not axial_only cannot pass without them, even if they are all zero. */
  const pcrit_load* forces;
} pcrit_bar_case;

#define PCRIT_IMPERFECTIONS_AUTO 0U /* The code's, placed in their worst senses. */
#define PCRIT_IMPERFECTIONS_NONE 1U
#define PCRIT_IMPERFECTIONS_SWAY_IN_LOAD 2U /* The load holds the sway's equivalent forces; the rest are placed. */

typedef struct pcrit_assessment {
  uint32_t size;
  uint32_t provider_count, provider_stride;
  const pcrit_provider* providers; /* The host's whole registry, the defaults too. Not given: pcrit's own. */
  const pcrit_design* design;      /* Not given: analysis alone. */
  /* For assess_frame alone: */
  const char* frame_buckling; /* A provider's id. Not given: the default. */
  uint32_t modes;             /* How many of the frame's the bars take their lengths from. Not given: 6. */
  uint32_t bar_stride;
  const pcrit_bar_case* bars; /* Null, or one for each of the frame's bars. */
  const char* second_order;   /* A provider's id. Not given: the default. */
  uint32_t order;             /* PCRIT_ORDER_... Not given: the second with a code. A host's forces stay as they are. */
  uint32_t imperfections;     /* PCRIT_IMPERFECTIONS_... */
  double sway, bow;           /* An angle, and a share of the length, in place of the code's. */
  const pcrit_short_load* short_load; /* Null for a static load. With it, there are no statics. */
  const char* frame_motion;           /* A provider's id. Not given: the default. */
} pcrit_assessment;

/* In rising order of concern. Only PCRIT_VERDICT_PASS is a pass. */
#define PCRIT_VERDICT_ANALYSED 1U /* Nothing fails, but there was no check that could pass it. */
#define PCRIT_VERDICT_PASS 2U
#define PCRIT_VERDICT_INCOMPLETE 3U /* Nothing fails, but something that could was not checked. */
#define PCRIT_VERDICT_FAIL 4U

typedef struct pcrit_diagram_point {
  double at;
  double forces[6]; /* As in pcrit_bar_result. */
} pcrit_diagram_point;

typedef struct pcrit_verdict {
  uint32_t size;
  /* In: */
  const pcrit_check_sink* sink; /* Gets every check and note. May be null, which changes no result. */
  pcrit_diagram_point* diagram; /* For a frame's bar: room for diagram_capacity points. May be null. */
  uint32_t diagram_capacity;
  /* Out: */
  uint32_t status;      /* PCRIT_VERDICT_... Judge by this: a low utilisation alone is no pass. */
  const char* check;    /* Static: the id of the check with the highest utilisation; null without checks. */
  double utilisation;   /* That check's, which may be infinite; 0 without checks. */
  double N;             /* The largest compression, or minus the largest tension where there is none. */
  double N_cr[2], K[2]; /* By axis; 0 without compression or supports. */
  /* Out, for a frame's bar alone. Its forces are those with which its check governs: */
  double largest_moment[2];  /* By axis, as magnitudes. */
  double K_check[2];         /* By axis: the length of its check beside second-order forces; else 0. */
  double restraint_force[3]; /* Global, from the ground through all its restraints. Only with has_statics. */
  uint32_t diagram_count;    /* Two at a step; 0 for a host's forces. If it is above the capacity, none is written. */
  char imperfection[128];    /* That which governs it; empty beside first-order forces. */
  /* Under a short load N and largest_moment are the largest through the motion. These are otherwise 0: */
  double largest_tension, time_of_largest;
  double amplification; /* Its highest stress over that under the peak held still; 0 where the frame cannot hold it. */
} pcrit_verdict;

typedef struct pcrit_frame_verdict {
  uint32_t size;
  /* In; the pointers may be null: */
  uint32_t bar_stride;
  pcrit_verdict* bars;          /* One for each of the frame's bars, with its size and any sink. */
  const pcrit_check_sink* sink; /* Gets the notes on the frame as a whole, and nothing of its bars. */
  /* Room for nodes * 6 each: of the perfect frame under the load as given, and the shape of an instability. */
  double *displacements, *reactions, *node_shape;
  /* Out: */
  uint32_t status;      /* The highest of the frame's own and its bars'. A bar without a code does not stop a pass. */
  double utilisation;   /* The highest of any bar. */
  double alpha_cr;      /* The lowest. Infinite where nothing buckles; 0 where the held loads alone do. */
  double alpha_spatial; /* The same with twist; not a number where that could not be solved. */
  double sway;          /* The angle of the sway imperfection in the bars' forces; 0 for none. */
  uint32_t order;       /* PCRIT_ORDER_... of the analysis that the bars show. A host's forces count as the first. */
  uint32_t
      has_statics;    /* 0, and they are not written, for a host's forces or where the perfect frame does not stand. */
  uint32_t has_shape; /* node_shape is written. */
  /* 0, unless a second-order analysis ends short of the whole load: then how, where and with what. */
  uint32_t ending;
  double factor;
  char imperfection[128];
  double period, load_period, duration; /* Under a short load: as in pcrit_frame_motion, the longest; and `until`. */
} pcrit_frame_verdict;

/* ---- The toolkit: documents, assessments, catalogues and sections along a member ---------- */

/* A callback that returns non-zero ends the call with PCRIT_CANCELLED. */
typedef int32_t (*pcrit_write_fn)(void* context, const char* bytes, uint64_t length);

/* A file's bytes in any common encoding: in memory, or else through `read`. */
typedef struct pcrit_source {
  uint32_t size;
  const char* name;
  const char* bytes;
  uint64_t length; /* With `read`, only a guide for progress. */
  void* context;
  /* Sets *count to the number of bytes that it put in the buffer, and to 0 at the end. */
  int32_t (*read)(void* context, char* buffer, uint64_t capacity, uint64_t* count);
} pcrit_source;

#define PCRIT_SEVERITY_NOTE 1U
#define PCRIT_SEVERITY_WARNING 2U
#define PCRIT_SEVERITY_ERROR 3U

typedef struct pcrit_diagnostic {
  uint32_t size;
  uint32_t severity;
  uint32_t line, column; /* Counted from 1; 0 where the whole file is meant. */
  const char *file, *text;
  const char* printed; /* "file:line:column: error: text", the quoted line and a caret. */
} pcrit_diagnostic;

/* The callbacks run on the caller's thread, in an order that does not depend on "jobs". */
typedef struct pcrit_run {
  uint32_t size;
  uint32_t document_count, document_stride, provider_count, provider_stride, option_count;
  const pcrit_source* documents;   /* YAML or JSON. */
  const pcrit_source* forces;      /* A force table; may be null. */
  const pcrit_provider* providers; /* All that documents may select: the host's whole registry. */
  const pcrit_option* options;     /* "format" (default "json"), "jobs" and others: see the manual. */
  void* context;
  pcrit_write_fn write;
  void (*diagnose)(void* context, const pcrit_diagnostic* diagnostic); /* May be null. */
  int32_t (*progress)(void* context, double share_done);               /* May be null. */
} pcrit_run;

/* Members and frames by status. `errors` also counts faults that belong to no member. */
typedef struct pcrit_tally {
  uint32_t size;
  uint64_t analysed, passed, incomplete, failed, errors;
} pcrit_tally;

/* A member's cross-section at one place. */
typedef struct pcrit_station {
  uint32_t size;
  double EA, GIt, mass;
  double EI[2], shear_flexibility[2]; /* By axis; the flexibility is 1 / S. */
} pcrit_station;

/* Runs a command in an OpenSees interpreter: words parted by spaces. Returns its answer as words,
 * good until the next call, or null where it fails. The host adds two commands, "dump text" and
 * "dump json", whose answer is what printModel writes to a file, without and with -JSON. */
typedef const char* (*pcrit_ask_fn)(void* context, const char* command);

typedef struct pcrit_toolkit_table {
  uint32_t size;
  const char* version; /* Static: the library's release. */
  /* Faults in the documents are results: they go to `diagnose`, the report and tally->errors, and
   * the call is still PCRIT_OK. */
  pcrit_status (*run)(void* context, const pcrit_run* run, pcrit_tally* tally, pcrit_message* message);
  /* Topics: "input-schema", "result-schema", "starter", and "sections", whose filter may be null. */
  pcrit_status (*print)(void* context, const char* topic, const char* filter, pcrit_write_fn write, void* write_context,
                        pcrit_message* message);
  /* Fills in a catalogue section such as "HEB 200", with its properties. */
  pcrit_status (*find_section)(void* context, const char* name, pcrit_section* section, pcrit_message* message);
  /* At a step between segments it gives the upper side. */
  pcrit_status (*station)(void* context, const pcrit_member* member, double x, pcrit_station* station,
                          pcrit_message* message);
  /* The first release's table ends above: see that `size` reaches these before you call them.
   * PCRIT_OK says that there is a verdict, not that it is a pass. With any other status no verdict is
   * written, and whatever the sinks got is void. */
  pcrit_status (*assess)(void* context, const pcrit_assessment* assessment, const pcrit_member* member,
                         const pcrit_load* load, pcrit_verdict* verdict, pcrit_message* message);
  pcrit_status (*assess_frame)(void* context, const pcrit_assessment* assessment, const pcrit_frame* frame,
                               const pcrit_frame_load* load, pcrit_frame_verdict* verdict, pcrit_message* message);
  /* Buckles and checks a host's solved model, and writes JSON under the host's names and in its
   * units: see the manual. `run` has one document, the request, which holds the model unless `ask`
   * is given; that gets run->context. Any fault is PCRIT_BAD_INPUT, and goes in full to `diagnose`. */
  pcrit_status (*run_model)(void* context, const pcrit_run* run, pcrit_ask_fn ask, pcrit_message* message);
} pcrit_toolkit_table;

#ifdef __cplusplus
}
#endif

#endif
