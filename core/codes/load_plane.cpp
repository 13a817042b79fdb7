#include "codes/load_plane.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "buckling/braces.h"
#include "codes/aisc/available.h"
#include "codes/moment_factors.h"
#include "codes/open_sections.h"
#include "codes/restraints.h"
#include "codes/twist_cases.h"
#include "codes/twisting.h"
#include "sections/arithmetic.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

/// The shear and the moment that the span's own loads cause. Times their offset, they are the torque and its integral.
struct SpanLoads {
  double V = 0, M = 0;
  double between_forks = 0;  ///< Their distance; zero without two.
};

/// The member is a piece of the length that twists, so its end forces may come from loads on that length.
bool twists_beyond_ends(const LoadedMember& loaded) { return twisting_length(loaded) > 1.001 * loaded.length; }

SpanLoads loads_between(const LoadedMember& loaded, double from, double to, bool between_forks) {
  const Bending& bending = loaded.bending.y;
  SpanLoads loads{.between_forks = between_forks ? to - from : 0};
  const double start = moment_at(bending, from);
  const double chord = between_forks ? (moment_at(bending, to, Side::below) - start) / (to - from) : 0;
  double least = 0;
  double most = 0;
  const auto include = [&](double x, Side side) {
    const double M = moment_at(bending, x, side) - start - chord * (x - from);
    least = std::min(least, M);
    most = std::max(most, M);
    loads.V = std::max(loads.V, std::abs(slope_at(bending, x, side) - chord));
  };
  include(from, Side::above);
  include(to, Side::below);
  for (const Point& point : bending.diagram) {
    if (point.at > from && point.at < to) {
      include(point.at, Side::above);
      include(point.at, Side::below);
    }
  }
  const double hidden = std::max(bending.shear - bending.slope, 0.0);
  loads.V += hidden;
  loads.M = std::max(most - least, twists_beyond_ends(loaded) ? bending.peak : 0);
  if (!diagram_is_whole(bending)) {
    loads.M += hidden * (to - from) / (between_forks ? 2 : 1);
  }
  return loads;
}

/// The most of each over the stretches between the restraints of its twist.
SpanLoads span_loads(const LoadedMember& loaded) {
  if (!has_forks(loaded) || sways(loaded, Axis::y) || twists_beyond_ends(loaded)) {
    return loads_between(loaded, 0, loaded.length, false);
  }
  SpanLoads most;
  for (const auto& [from, to] : stretches_that_twist(loaded.twist->span)) {
    const SpanLoads own = loads_between(loaded, from, to, true);
    most = {std::max(most.V, own.V), std::max(most.M, own.M), std::max(most.between_forks, own.between_forks)};
  }
  return most;
}

/// By its shape, or by properties with the shear centre on the y axis alone.
bool is_channel(const Section& section) {
  const Asymmetry& own = section.properties.asymmetry;
  return section.shape == Shape::channel || (section.shape == Shape::properties && own.shear_centre.y != 0 &&
                                             own.shear_centre.z == 0 && own.principal_angle == 0);
}

/// Where it is not stated, to the middle of a flange.
double offset_of_loads(const Section& section, const Design& design) {
  if (!is_channel(section) || design.torsion_restrained) {
    return 0;
  }
  const double y0 = section.properties.asymmetry.shear_centre.y;
  const double unstated =
      has_dimensions(section) ? section.plates[Axis::z].to.y - section.dimensions.b / 2 - y0 : 1.5 * std::abs(y0);
  return load_offset(section, design).value_or(unstated);
}

double largest_offset(const LoadedMember& loaded, const Stations& stations) {
  double largest = 0;
  for (const Station& station : stations.sections()) {
    largest = std::max(largest, offset_of_loads(*station.steel.section, loaded.design));
  }
  return largest;
}

bool states_load_plane(const Design& design) {
  return design.load_plane != LoadPlane::unstated || design.load_offset > 0;
}

/// The highest utilisations of the code's own checks.
struct Untwisted {
  double normal = 0, shear = 0;
  std::size_t gaps = 0;

  [[nodiscard]] bool holds() const { return std::max(normal, shear) <= 1; }
};

Untwisted untwisted(const LoadedMember& loaded, const Stations& stations, CodeRules rules) {
  Findings findings;
  Calculation trial(findings, false);
  rules(loaded, stations, trial);
  Untwisted highest{.gaps = findings.not_checked.size()};
  for (const Check& check : findings.checks) {
    double& share = check.type.kind == CheckKind::shear ? highest.shear : highest.normal;
    share = std::max(share, check.utilisation);
  }
  return highest;
}

/// Of the twist and of the sideways moment, as lateral-torsional and flexural buckling come near.
double twist_growth(const LoadedMember& loaded, const Stations& stations) {
  const double factor = stability_factor(loaded.design);
  double nearness = loaded.alpha_cr.z > 0 ? factor / loaded.alpha_cr.z : 0;
  Scratch scratch;
  if (const std::optional<LateralSpan> span = lateral_span(loaded, stations, Axis::y, scratch.calc())) {
    double M_cr = loaded.design.M_cr > 0 ? loaded.design.M_cr : span->M_cr;
    if (M_cr == 0) {
      M_cr = span->between_forks
                 ? solved_moment(loaded, Axis::y, MomentAs::given, {.only_forks = true})
                 : span->height_share *
                       uniform_critical_moment(least_twist_stiffness(stations.sections(), Axis::z), span->length);
    }
    nearness += square(factor * loaded.bending.y.peak / M_cr);
  }
  return factor / std::max(1 - nearness, 1e-3);
}

/// St Venant's torsion and warping share the torque as they do in a half sine wave; any sharing is in equilibrium.
Outcome twisted_channel(const Steel& steel, const LoadedMember& loaded, const SpanLoads& loads, const Untwisted& others,
                        double growth, Calculation& calc) {
  const Section& section = *steel.section;
  const Design& design = loaded.design;
  const Properties& own = section.properties;
  const Torsion moduli = type_of(section).torsion_moduli(section);
  const double strength = design.code == Code::en1993 ? steel.fy / design.gamma_M0
                                                      : aisc::available(steel.fy, "Pa", design, Scratch().calc());
  const double f = calc.given("f_Rd", strength, "Pa");
  const double e = calc.given("e", offset_of_loads(section, design), "m", "from the shear centre to the loads");
  calc.given("V_span", loads.V, "N", "of the loads on the span");
  calc.given("M_span", loads.M, "Nm", "of the loads on the span");
  const double uniform = calc.given("GIt", steel.G * own.It, "", "in N m2");
  const double warping = calc.given(
      "k_w", loads.between_forks > 0 ? square(std::numbers::pi / loads.between_forks) * steel.E * own.Iw / uniform : 0,
      "", "pi^2 E Iw / (G It L^2) between forks, else 0");
  calc.given("growth", growth, "", "1 / (1 - N / N_cr_z - (M / M_cr)^2), under ASD with 1.6 times the load");
  const double twist = calc.step("phi", "{growth} * {e} * {M_span} / ({GIt} * (1 + {k_w}))",
                                 growth * e * loads.M / (uniform * (1 + warping)), "", "the twist");
  const double M = calc.given("M_y", loaded.bending.y.peak, "Nm");
  const double W = calc.given("W_z", own.W.z, "m3", "elastic");
  const double Ww = calc.given("Ww", moduli.warping, "m4", "warping modulus");
  const double Wt = calc.given("Wt", moduli.uniform, "m3", "St Venant torsion");
  const Plate& flange = section.plates[Axis::z];
  const double plastic = calc.given("k_pl", flange.c / flange.t <= 9 * std::sqrt(235e6 / steel.fy) ? 1.5 : 1, "",
                                    "a flange's shape factor, up to c / t = 9 epsilon");
  const double normal =
      calc.step("u_twist", "{phi} * ({M_y} / {W_z} + {k_w} * {GIt} / {Ww}) / ({k_pl} * {f_Rd})",
                twist * (M / W + warping * uniform / Ww) / (plastic * f), "", "sideways bending and warping");
  const double shear = calc.step("u_T", "sqrt(3) * {e} * {V_span} / ((1 + {k_w}) * {Wt} * {f_Rd})",
                                 std::numbers::sqrt3 * e * loads.V / ((1 + warping) * Wt * f));
  calc.given("u_NM", others.normal, "", "the highest from axial force and bending");
  calc.given("u_V", others.shear, "", "the higher from shear");
  return {"a channel loaded beside its shear centre (pcrit)",
          calc.step("u", "max(sqrt(({u_NM} + {u_twist})^2 + {u_T}^2), {u_V} + {u_T})",
                    std::max(std::hypot(others.normal + normal, shear), others.shear + shear))};
}

}  // namespace

double added_torque(const LoadedMember& loaded, const Stations& stations) {
  return loaded.torque > 0 && states_load_plane(loaded.design) ? largest_offset(loaded, stations) * span_loads(loaded).V
                                                               : 0;
}

void check_load_plane(const LoadedMember& loaded, const Stations& stations, CodeRules rules, Calculation& calc) {
  const bool is_bent_piece = twists_beyond_ends(loaded) && loaded.bending.y.peak > 0;
  const double offset = loaded.bending.y.shear > 0 || is_bent_piece ? largest_offset(loaded, stations) : 0;
  const bool is_stated = states_load_plane(loaded.design);
  if (offset == 0 || stretches_that_twist(loaded.twist->span).empty() || (is_stated && loaded.torque > 0)) {
    return;
  }
  const SpanLoads loads = span_loads(loaded);
  if (!is_bent_piece && loads.V <= 1e-6 * loaded.bending.y.shear) {
    return;
  }
  const std::span<const Station> sections = stations.sections();
  if (!std::all_of(sections.begin(), sections.end(),
                   [](const Station& station) { return station.steel.section->shape == Shape::channel; })) {
    calc.not_checked(
        "the torque of loads beside the shear centre: give the whole member as a channel by its shape, or state T with "
        "`load_plane: shear-centre`");
    return;
  }
  const Untwisted others = untwisted(loaded, stations, rules);
  const double growth = twist_growth(loaded, stations);
  const auto rate = [&](const Station& station, Calculation& trial) {
    return twisted_channel(station.steel, loaded, loads, others, growth, trial);
  };
  if (is_stated) {
    conclude({CheckKind::interaction_torque}, worst_of(sections, calc, rate), calc);
    return;
  }
  bool holds = utilisation(worst_of(sections, Scratch().calc(), rate)) <= 1;
  if (loaded.torque > 0) {
    LoadedMember worse = loaded;
    worse.torque += offset * loads.V;
    const Untwisted with_torque = untwisted(worse, stations, rules);
    holds = holds && with_torque.holds() && with_torque.gaps == others.gaps;
  }
  if (holds) {
    calc.warn("no load_plane is given, but the channel also holds with its loads on the middle of a flange");
  } else if (others.holds()) {
    calc.not_checked(
        "the torque of loads beside the channel's shear centre, which could govern: give design's load_plane, or "
        "`torsion_length: restrained`");
  }
}

}  // namespace pcrit
