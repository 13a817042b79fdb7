// The sizes that each struct of abi.h has had. The plugin and the loader share it; it is not installed.
#ifndef PCRIT_DETAIL_RELEASED_SIZES_H
#define PCRIT_DETAIL_RELEASED_SIZES_H

#include <pcrit/abi.h>
// The C header, so that a test can compile this for targets whose C++ library is not at hand.
#include <stddef.h>  // NOLINT(modernize-deprecated-headers)

namespace pcrit::detail {

/// `name`, and `sizes` from version 1's to today's.
template <class Struct>
struct Released;

/// A struct's size once it is padded for its most strictly aligned type.
template <class Widest>
constexpr size_t padded(size_t end) {
  struct Holder {
    Widest value;
  };
  return (end + alignof(Holder) - 1) / alignof(Holder) * alignof(Holder);
}

#define PCRIT_UP_TO(last, Widest) padded<Widest>(offsetof(Struct, last) + sizeof(decltype(Struct::last)))
#define PCRIT_RELEASED(type, ...)                                                                              \
  template <>                                                                                                  \
  struct Released<type> {                                                                                      \
    using Struct = type;                                                                                       \
    static constexpr const char* name = #type;                                                                 \
    static constexpr size_t sizes[] = {__VA_ARGS__};                                                           \
    static_assert(sizes[sizeof sizes / sizeof(size_t) - 1] == sizeof(type), #type " has grown: add its size"); \
  }

// A release that appends fields appends a PCRIT_UP_TO, and leaves the earlier ones. Its first field must lie beyond
// the earlier size, so it must be a double where that size ends in padding, as pcrit_load's does on 32-bit ARM.
PCRIT_RELEASED(pcrit_material, PCRIT_UP_TO(density, double));
PCRIT_RELEASED(pcrit_section, PCRIT_UP_TO(lattice, double), PCRIT_UP_TO(connectors, double));
PCRIT_RELEASED(pcrit_lattice, PCRIT_UP_TO(batten, double));
PCRIT_RELEASED(pcrit_segment, PCRIT_UP_TO(rigidity_context, double), PCRIT_UP_TO(straight, double));
PCRIT_RELEASED(pcrit_rigging, PCRIT_UP_TO(hoist_anchor, double));
PCRIT_RELEASED(pcrit_supports, PCRIT_UP_TO(K, double));
PCRIT_RELEASED(pcrit_spatial_restraint, PCRIT_UP_TO(height, double));
PCRIT_RELEASED(pcrit_member, PCRIT_UP_TO(damping, double), PCRIT_UP_TO(masses, double));
PCRIT_RELEASED(pcrit_span_load, PCRIT_UP_TO(height, double));
PCRIT_RELEASED(pcrit_load, PCRIT_UP_TO(history, double), PCRIT_UP_TO(side_load, double));
PCRIT_RELEASED(pcrit_case, PCRIT_UP_TO(load, void*));
PCRIT_RELEASED(pcrit_buckling, PCRIT_UP_TO(alpha_chord, double));
PCRIT_RELEASED(pcrit_buckling_batch, PCRIT_UP_TO(statuses, void*));
PCRIT_RELEASED(pcrit_effective_length_table, PCRIT_UP_TO(solve_batch, void*));
PCRIT_RELEASED(pcrit_deflection, PCRIT_UP_TO(first_yield, double));
PCRIT_RELEASED(pcrit_deflection_table, PCRIT_UP_TO(solve, void*));
PCRIT_RELEASED(pcrit_dynamics, PCRIT_UP_TO(static_yield_force, double), PCRIT_UP_TO(largest_N, double));
PCRIT_RELEASED(pcrit_dynamic_amplification_table, PCRIT_UP_TO(solve, void*), PCRIT_UP_TO(covers, uint64_t));
PCRIT_RELEASED(pcrit_check, PCRIT_UP_TO(utilisation, double), PCRIT_UP_TO(about, double));
PCRIT_RELEASED(pcrit_check_case, PCRIT_UP_TO(alpha_cr, double), PCRIT_UP_TO(spatial, double));
PCRIT_RELEASED(pcrit_check_sink, PCRIT_UP_TO(note, void*));
PCRIT_RELEASED(pcrit_surroundings, PCRIT_UP_TO(holds_bows, double));
PCRIT_RELEASED(pcrit_member_check_table, PCRIT_UP_TO(check, void*), PCRIT_UP_TO(analysis, void*));
PCRIT_RELEASED(pcrit_node, PCRIT_UP_TO(springs, double));
PCRIT_RELEASED(pcrit_bar, PCRIT_UP_TO(z_axis, double), PCRIT_UP_TO(tension_only, double));
PCRIT_RELEASED(pcrit_link, PCRIT_UP_TO(springs, double));
PCRIT_RELEASED(pcrit_frame, PCRIT_UP_TO(links, void*));
PCRIT_RELEASED(pcrit_action, PCRIT_UP_TO(values, double), PCRIT_UP_TO(to, double));
PCRIT_RELEASED(pcrit_frame_load, PCRIT_UP_TO(actions, void*));
PCRIT_RELEASED(pcrit_bar_result, PCRIT_UP_TO(length, double));
PCRIT_RELEASED(pcrit_frame_buckling, PCRIT_UP_TO(alpha_sway, double));
PCRIT_RELEASED(pcrit_bar_stiffness, PCRIT_UP_TO(matrix, double));
PCRIT_RELEASED(pcrit_frame_buckling_table, PCRIT_UP_TO(stiffness, void*), PCRIT_UP_TO(covers, uint64_t));
PCRIT_RELEASED(pcrit_spatial_case, PCRIT_UP_TO(flexural, double));
PCRIT_RELEASED(pcrit_spatial_buckling, PCRIT_UP_TO(largest_moment, double));
PCRIT_RELEASED(pcrit_spatial_buckling_table, PCRIT_UP_TO(solve_frame, void*));
PCRIT_RELEASED(pcrit_imperfection, PCRIT_UP_TO(link_leans, void*));
PCRIT_RELEASED(pcrit_second_order_case, PCRIT_UP_TO(stiffness, double));
PCRIT_RELEASED(pcrit_response, PCRIT_UP_TO(factor, double));
PCRIT_RELEASED(pcrit_second_order, PCRIT_UP_TO(responses, void*));
PCRIT_RELEASED(pcrit_second_order_table, PCRIT_UP_TO(solve, void*));
PCRIT_RELEASED(pcrit_short_load, PCRIT_UP_TO(damping, double));
PCRIT_RELEASED(pcrit_motion_case, PCRIT_UP_TO(stiffness, double));
PCRIT_RELEASED(pcrit_motion, PCRIT_UP_TO(until, double));
PCRIT_RELEASED(pcrit_frame_motion, PCRIT_UP_TO(load_period, double));
PCRIT_RELEASED(pcrit_frame_motion_table, PCRIT_UP_TO(solve, void*));
PCRIT_RELEASED(pcrit_provider, PCRIT_UP_TO(context, void*));
PCRIT_RELEASED(pcrit_registry, PCRIT_UP_TO(find, void*));
PCRIT_RELEASED(pcrit_design, PCRIT_UP_TO(spatial_buckling, void*));
PCRIT_RELEASED(pcrit_bar_case, PCRIT_UP_TO(forces, void*));
PCRIT_RELEASED(pcrit_assessment, PCRIT_UP_TO(frame_motion, double));
PCRIT_RELEASED(pcrit_verdict, PCRIT_UP_TO(amplification, double));
PCRIT_RELEASED(pcrit_frame_verdict, PCRIT_UP_TO(duration, double));
PCRIT_RELEASED(pcrit_source, PCRIT_UP_TO(read, uint64_t));
PCRIT_RELEASED(pcrit_diagnostic, PCRIT_UP_TO(printed, void*));
PCRIT_RELEASED(pcrit_run, PCRIT_UP_TO(progress, void*));
PCRIT_RELEASED(pcrit_tally, PCRIT_UP_TO(errors, uint64_t));
PCRIT_RELEASED(pcrit_station, PCRIT_UP_TO(shear_flexibility, double));
PCRIT_RELEASED(pcrit_toolkit_table, PCRIT_UP_TO(station, void*), PCRIT_UP_TO(run_model, void*));

#undef PCRIT_RELEASED
#undef PCRIT_UP_TO

/// A size that a release has had, or that a later one could have.
template <class Struct>
constexpr bool is_possible_size(size_t size) {
  // No struct of any version comes near this; a larger size is memory that was never set.
  constexpr size_t largest = 4096;
  bool is_possible = size > sizeof(Struct) && size <= largest && size % alignof(Struct) == 0;
  for (const size_t released : Released<Struct>::sizes) {
    is_possible = is_possible || size == released;
  }
  return is_possible;
}

}  // namespace pcrit::detail

#endif
