#pragma once

#include <pcrit/registry.h>

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace pcrit::test {

/// The shipped library, loaded once.
const host::Registry& shipped();

/// A request of the model call: a pinned HEB 200 of 6 m under 500 kN, held sideways at mid-height.
inline constexpr const char* braced_column_model = R"(units: {length: m, force: kN}
design: {code: EN1993-1-1}
modes: 1
sections: HEB 200
grades: S355
models:
  ULS:
    nodes:
      - {id: base, at: [0, 0, 0], fixed: [1, 1, 1, 0, 0, 1]}
      - {id: middle, at: [0, 0, 3], fixed: [1, 1, 0, 0, 0, 0]}
      - {id: top, at: [0, 0, 6], fixed: [1, 1, 0, 0, 0, 1]}
    members:
      - id: C1
        elements:
          - &lower {id: 1, from: 0, to: 1, z_axis: [1, 0, 0], E: 210e6, A: 78.08e-4, Iy: 5696e-8, Iz: 2003e-8,
                    stations: [[0, 500, 0, 0, 0, 0, 0], [3, 500, 0, 0, 0, 0, 0]]}
          - {<<: *lower, id: 2, from: 1, to: 2}
)";

/// A struct with room after it, as a host built against a later header would have.
template <class Struct>
struct Roomy : Struct {
  Roomy() : Struct{} { this->size = sizeof(Struct); }
  std::uint64_t room = 0;
};

/// Sound arguments for every function of the ABI. A test spoils one and makes a call.
struct Scene {
  Scene();
  Scene(const Scene&) = delete;
  Scene& operator=(const Scene&) = delete;

  /// Gives the plain pinned strut a taper, a brace, springs and forces along it.
  void complicate();
  void make_jib();
  void make_laced();
  /// Gives the strut, and the frame's bars, a row of springs and a span load above their axis.
  void restrain();
  /// Puts a load at a place, or from one to another, for that all along the frame's beam.
  void place_load(std::uint32_t kind);
  /// Registers one more provider, with the id "other".
  void add_provider(std::uint32_t kind, const void* provider_table, void* context);
  void set_document(const char* text);

  // A strut of two segments, and its load.
  Roomy<pcrit_material> material;
  Roomy<pcrit_section> section, section_end, chord, diagonal;
  Roomy<pcrit_lattice> lattice;
  std::array<Roomy<pcrit_segment>, 2> segments;
  pcrit_brace brace{2, {PCRIT_HOLD_FREE, 1e6, 1e4}};
  Roomy<pcrit_rigging> rigging;
  Roomy<pcrit_supports> supports;
  Roomy<pcrit_member> member, bar_member;
  pcrit_point along{3, 2e4};
  std::array<pcrit_point, 2> moments{{{0, 1e4}, {6, -5e3}}}, history{{{0, 0}, {0.02, 1}}};
  Roomy<pcrit_load> load;
  std::array<Roomy<pcrit_case>, 2> cases;
  Roomy<pcrit_spatial_restraint> restraint;
  Roomy<pcrit_span_load> span;
  Roomy<pcrit_spatial_case> spatial_case;

  // Two such struts at a right angle, joined by a link.
  std::array<Roomy<pcrit_node>, 4> nodes;
  std::array<Roomy<pcrit_bar>, 2> bars;
  Roomy<pcrit_link> link;
  Roomy<pcrit_frame> frame;
  std::array<Roomy<pcrit_action>, 2> actions;
  Roomy<pcrit_frame_load> frame_load;
  std::array<pcrit_bar_imperfection, 2> flaws{{{{0.02, 0, 0}, {0, 0.01, 0}, 1e-4, 2e6}, {}}};
  std::array<double, 3> link_lean{};
  std::array<double, 4> bending_stiffness{0.9, 0.9, 1, 1};
  std::array<Roomy<pcrit_imperfection>, 2> imperfections;
  Roomy<pcrit_second_order_case> second_order_case;
  std::array<pcrit_point, 3> pulse{{{0, 0}, {0.01, 1}, {0.02, 0}}};
  std::array<double, 4> masses{0, 2000, 0, 0};
  std::array<std::uint32_t, 2> groups{1, 0};
  Roomy<pcrit_short_load> short_load;
  Roomy<pcrit_motion_case> motion_case;

  pcrit_option design_option{"gamma_M1", nullptr, 1.1};
  Roomy<pcrit_check_case> check_case;
  Roomy<pcrit_check_sink> sink;
  Roomy<pcrit_buckling_batch> batch;

  Roomy<pcrit_surroundings> surroundings;
  Roomy<pcrit_design> design;
  Roomy<pcrit_load> host_forces, span_load;
  Roomy<pcrit_member> span_member;
  std::array<const pcrit_load*, 2> bar_forces{};
  std::array<Roomy<pcrit_bar_case>, 2> bar_cases;
  Roomy<pcrit_assessment> assessment;

  std::vector<pcrit_provider> providers;
  std::array<pcrit_option, 2> run_options{{{"format", "json", 0}, {"compare", nullptr, 0}}};
  Roomy<pcrit_source> document, table;
  Roomy<pcrit_run> run;

  // Results. The callbacks allocate nothing, so that a failing allocation is the library's.
  std::array<double, 2> factors{}, more_factors{};
  std::array<double, 10> shapes{};
  std::array<pcrit_status, 2> statuses{};
  std::array<Roomy<pcrit_buckling>, 2> buckling;
  std::array<pcrit_bent_point, 5> bent{};
  Roomy<pcrit_deflection> deflection;
  std::array<pcrit_instant, 16> instants{};
  Roomy<pcrit_dynamics> dynamics;
  std::array<Roomy<pcrit_bar_result>, 2> bar_results;
  std::array<double, 48> node_shapes{};
  std::array<double, 36> bar_shapes{};
  Roomy<pcrit_frame_buckling> frame_buckling;
  Roomy<pcrit_bar_stiffness> stiffness;
  std::array<std::uint32_t, 2> kinds{};
  std::array<double, 48> spatial_shapes{};
  std::array<double, 4> shares{};
  Roomy<pcrit_spatial_buckling> spatial;
  std::array<double, 24> displacements{}, reactions{};
  std::array<pcrit_bar_point, 6> bar_points{};
  std::array<Roomy<pcrit_response>, 2> responses;
  Roomy<pcrit_second_order> second_order;
  std::array<pcrit_bar_instant, std::size_t{2} * PCRIT_INSTANTS_PER_BAR> bar_instants{};
  std::array<pcrit_bar_point, std::size_t{6} * PCRIT_INSTANTS_PER_BAR> instant_points{};
  std::array<double, 48> reaction_bounds{};
  std::array<pcrit_point, 8> trace{};
  std::array<Roomy<pcrit_motion>, 2> motions;
  Roomy<pcrit_frame_motion> frame_motion;
  std::array<pcrit_diagram_point, 64> bar_diagram{};
  Roomy<pcrit_station> station;
  Roomy<pcrit_section> found_section;
  Roomy<pcrit_tally> tally;
  Roomy<pcrit_verdict> verdict;
  std::array<Roomy<pcrit_verdict>, 2> bar_verdicts;
  Roomy<pcrit_frame_verdict> frame_verdict;
  double x = 1, utilisations = 0;
  std::uint32_t text_hash = 0;
  pcrit_message message{};

  /// Which of a call's pointer arguments to pass as null, counted from 1.
  int null_argument = 0;

 private:
  void set_strut();
  void set_frame();
  void set_second_order();
  void set_motion();
  void set_results();
  void set_run();
  void set_assessment();
};

/// One function of one provider, with the changes that make the scene its kind of problem.
struct Call {
  std::string name;
  std::function<void(Scene&)> prepare;
  std::function<pcrit_status(Scene&)> make;
  /// A figure from its result.
  std::function<double(const Scene&)> answer;
  int pointer_arguments = 2;
};

/// Every function of every provider that the library registers.
const std::vector<Call>& every_call();
const Call& call_named(const std::string& name);

inline bool has_results(pcrit_status status) { return status == PCRIT_OK || status == PCRIT_OUT_OF_RANGE; }

}  // namespace pcrit::test
