// The typed calls, through the shipped library. Each benchmark reports its own relative error.
#include <benchmark/benchmark.h>
#include <pcrit/registry.h>

#include <cmath>
#include <numbers>
#include <vector>

#include "cubic_elements.h"
#include "twist_elements.h"

namespace {

constexpr double modulus = 210e9;
constexpr double cone_length = 5;
constexpr double cone_base = 0.2;
constexpr double cone_top = 0.08;

const pcrit::host::Registry& registry() {
  static pcrit::host::Registry loaded;
  if (loaded.providers().empty()) {
    loaded.load(PLUGIN_FILE);
  }
  return loaded;
}

template <class Struct>
Struct blank() {
  Struct value{};
  value.size = sizeof value;
  return value;
}

/// One segment between pins, under 1 N. It points into itself.
struct PinnedCase {
  pcrit_material material = blank<pcrit_material>();
  pcrit_section base = blank<pcrit_section>(), top = blank<pcrit_section>();
  pcrit_segment segment = blank<pcrit_segment>();
  pcrit_supports supports = blank<pcrit_supports>();
  pcrit_member member = blank<pcrit_member>();
  pcrit_load load = blank<pcrit_load>();
  pcrit_case input{sizeof(pcrit_case), PCRIT_AXIS_Y, &member, &load};

  PinnedCase() {
    material.E = modulus;
    segment.material = &material;
    segment.section = &base;
    supports.base.hold = supports.top.hold = PCRIT_HOLD_PINNED;
    member.segment_count = 1;
    member.segment_stride = sizeof segment;
    member.segments = &segment;
    member.supports[PCRIT_AXIS_Y] = &supports;
    load.N = 1;
  }
};

struct Cone : PinnedCase {
  Cone() {
    base.shape = top.shape = PCRIT_SHAPE_CIRCLE;
    base.d = cone_base;
    top.d = cone_top;
    segment.length = cone_length;
    segment.section_end = &top;
  }
};

/// Against Krutii's example 1.
double cone_error(double N_cr) {
  const double EI = modulus * std::numbers::pi * std::pow(cone_base, 4) / 64;
  return std::abs(N_cr / (EI * std::pow(std::numbers::pi * cone_top / cone_base / cone_length, 2)) - 1);
}

pcrit_buckling one_mode(double* factor) {
  auto result = blank<pcrit_buckling>();
  result.modes = 1;
  result.alpha_cr = factor;
  return result;
}

void time_cone(benchmark::State& state, const Cone& cone) {
  const auto exact = registry().effective_length("exact");
  double factor = 0;
  pcrit_buckling result = one_mode(&factor);
  while (state.KeepRunning()) {
    exact.table->solve(exact.context, &cone.input, &result, nullptr);
  }
  state.counters["error"] = cone_error(result.N_cr);
}

void cone_by_series(benchmark::State& state) { time_cone(state, Cone()); }

/// A pinned base needs only one of the two series. A spring too soft to matter shows the cost of both.
void cone_by_both_series(benchmark::State& state) {
  Cone cone;
  cone.supports.base.rotation = 1e-9;
  time_cone(state, cone);
}

void cone_by_elements(benchmark::State& state) {
  const auto solve = [](int elements) {
    return cone_by_cubic_elements(modulus, cone_length, cone_base, cone_top, elements);
  };
  int elements = 2;
  while (elements < 1000 && cone_error(solve(elements)) > 1e-8) {
    ++elements;
  }
  double N_cr = 0;
  while (state.KeepRunning()) {
    N_cr = solve(elements);
  }
  state.counters["error"] = cone_error(N_cr);
  state.counters["elements"] = elements;
}

void batch_of_cones(benchmark::State& state) {
  constexpr std::uint32_t count = 20'000;
  const auto exact = registry().effective_length("exact");
  const Cone cone;
  const std::vector<pcrit_case> cases(count, cone.input);
  std::vector<double> factors(count);
  std::vector<pcrit_buckling> results;
  results.reserve(count);
  for (double& factor : factors) {
    results.push_back(one_mode(&factor));
  }
  std::vector<pcrit_status> statuses(count);
  const pcrit_buckling_batch batch{sizeof batch,
                                   static_cast<std::uint32_t>(state.range(0)),
                                   count,
                                   sizeof(pcrit_case),
                                   sizeof(pcrit_buckling),
                                   cases.data(),
                                   results.data(),
                                   statuses.data()};
  while (state.KeepRunning()) {
    exact.table->solve_batch(exact.context, &batch, nullptr);
  }
  double error = 0;
  for (const double factor : factors) {
    error = std::max(error, cone_error(factor));
  }
  state.counters["error"] = error;
}

/// The case ramp-500-1 of tests/reference/dynamics-and-deflection.yaml.
void ramp_by_modal(benchmark::State& state) {
  const auto modal = registry().dynamic_amplification("modal");
  PinnedCase strut;
  strut.material.density = 7850;
  strut.base.A = 0.005;
  strut.base.Iy = strut.base.Iz = 2e-5;
  strut.segment.length = 12;
  strut.member.bow = 0.024;
  const std::vector<pcrit_point> ramp{{0, 0}, {0.9973393035, 1}};
  strut.load.N = 287863.4617;
  strut.load.history = ramp.data();
  strut.load.history_count = 2;
  auto result = blank<pcrit_dynamics>();
  while (state.KeepRunning()) {
    modal.table->solve(modal.context, &strut.input, &result, nullptr);
  }
  state.counters["error"] = std::abs(result.at_peak_load / 10.16691854964 - 1);
}

/// The cantilever of opensees_ramp.py, which gives the expected values.
void cantilever_ramp_by_modal(benchmark::State& state) {
  const auto modal = registry().dynamic_amplification("modal");
  PinnedCase strut;
  strut.supports.base.hold = PCRIT_HOLD_FIXED;
  strut.supports.top.hold = PCRIT_HOLD_FREE;
  strut.material.density = 7850;
  strut.base.A = 0.005;
  strut.base.Iy = strut.base.Iz = 2e-5;
  strut.segment.length = 6;
  strut.member.bow = 0.024;
  const std::vector<pcrit_point> ramp{{0, 0}, {1, 1}};
  strut.load.N = 287863.4617;
  strut.load.history = ramp.data();
  strut.load.history_count = 2;
  strut.load.duration = 1.25;
  auto result = blank<pcrit_dynamics>();
  while (state.KeepRunning()) {
    modal.table->solve(modal.context, &strut.input, &result, nullptr);
  }
  state.counters["at_peak_load"] = result.at_peak_load;
  state.counters["largest"] = result.largest;
}

constexpr TaperedBeam girder{.E = modulus,
                             .G = 81e9,
                             .length = 12,
                             .base_depth = 0.4,
                             .top_depth = 0.9,
                             .b = 0.2,
                             .tf = 0.015,
                             .tw = 0.008,
                             .q = 2e4};

/// Against two meshes of the cubic elements, whose error goes as the fourth power of their length.
double girder_error(double factor) {
  static const double coarse = beam_by_cubic_elements(girder, 32);
  static const double fine = beam_by_cubic_elements(girder, 64);
  return std::abs(factor / (fine + (fine - coarse) / 15) - 1);
}

void girder_by_vlasov(benchmark::State& state) {
  const auto vlasov = registry().spatial_buckling("vlasov");
  PinnedCase beam;
  beam.material.G = girder.G;
  beam.base.shape = PCRIT_SHAPE_I;
  beam.base.made = PCRIT_MADE_WELDED;
  beam.base.b = girder.b;
  beam.base.tf = girder.tf;
  beam.base.tw = girder.tw;
  beam.top = beam.base;
  beam.base.h = girder.base_depth;
  beam.top.h = girder.top_depth;
  beam.segment.length = girder.length;
  beam.segment.section_end = &beam.top;
  beam.member.supports[PCRIT_AXIS_Z] = &beam.supports;
  auto purlins = blank<pcrit_spatial_restraint>();
  purlins.fixes = PCRIT_FIXES_LATERAL;
  purlins.from = purlins.every = girder.length / 4;
  purlins.to = 3 * purlins.every;
  purlins.height.level = PCRIT_LEVEL_TOP_FLANGE;
  beam.member.restraint_count = 1;
  beam.member.restraint_stride = sizeof purlins;
  beam.member.restraints = &purlins;
  const pcrit_span_load roof{sizeof roof, 0, girder.length, {}, {-girder.q, -girder.q}, purlins.height};
  beam.load.N = 0;
  beam.load.span_count = 1;
  beam.load.span_stride = sizeof roof;
  beam.load.spans = &roof;
  const pcrit_spatial_case input{sizeof input, 0, &beam.member, &beam.load, {}};
  double factor = 0;
  auto result = blank<pcrit_spatial_buckling>();
  result.modes = 1;
  result.alpha_cr = &factor;
  while (state.KeepRunning()) {
    vlasov.table->solve(vlasov.context, &input, &result, nullptr);
  }
  state.counters["error"] = girder_error(factor);
}

/// The fewest that give so many digits.
void girder_by_elements(benchmark::State& state) {
  const double tolerance = std::pow(10.0, -static_cast<double>(state.range(0)));
  int per_bay = 1;
  while (per_bay < 250 && girder_error(beam_by_cubic_elements(girder, per_bay)) > tolerance) {
    ++per_bay;
  }
  double factor = 0;
  while (state.KeepRunning()) {
    factor = beam_by_cubic_elements(girder, per_bay);
  }
  state.counters["error"] = girder_error(factor);
  state.counters["elements"] = 4 * per_bay;
}

}  // namespace

BENCHMARK(cone_by_series);
BENCHMARK(cone_by_both_series);
BENCHMARK(cone_by_elements);
BENCHMARK(batch_of_cones)->Arg(1)->Arg(2)->UseRealTime();
BENCHMARK(ramp_by_modal);
BENCHMARK(cantilever_ramp_by_modal);
BENCHMARK(girder_by_vlasov);
BENCHMARK(girder_by_elements)->Arg(8)->Arg(9);
BENCHMARK_MAIN();
