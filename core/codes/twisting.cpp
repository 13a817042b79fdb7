#include "codes/twisting.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "codes/moment_factors.h"
#include "codes/senses.h"
#include "codes/twist_cases.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/shapes.h"
#include "sections/unknown_shape.h"

namespace pcrit {
namespace {

constexpr double pi_squared = square(std::numbers::pi);

bool lacks_It(std::span<const Station> stations) {
  return std::any_of(stations.begin(), stations.end(),
                     [](const Station& station) { return station.steel.section->properties.It == 0; });
}

double polar_radius_squared(const Station& station) {
  const Properties& own = station.steel.section->properties;
  return (own.I.y + own.I.z) / own.A + square(own.asymmetry.shear_centre.y) + square(own.asymmetry.shear_centre.z);
}

/// Properties that place the shear centre off an axis say nothing yet of the Wagner term about it.
bool lacks_wagner(const Section& section, Axis axis) {
  const Asymmetry& own = section.properties.asymmetry;
  return section.shape == Shape::properties && own.wagner[other(axis)] == 0 &&
         (own.shear_centre[other(axis)] != 0 || (is_doubly_symmetric(section) && warping_ratio(section) < 0.5));
}

LateralSpan stated_span(const LoadedMember& loaded, Axis sideways, double stated_length) {
  if (stated_length > 0) {
    return {.length = stated_length, .basis = "stated"};
  }
  return {.length = length_by_K(loaded, sideways), .basis = "K L, up to twice the length, since only a K is given"};
}

/// Of a twist about the shear centre. Without a length, warping is left out.
double torsional_force_over(const LateralSpan& span, const LoadedMember& loaded, const Stations& stations,
                            Calculation& calc) {
  const TwistStiffness least = least_twist_stiffness(stations.sections(), Axis::z);
  record(least, calc);
  double i0_squared = 0;
  for (const Station& station : stations.prismatic() ? stations.sections() : stations.all()) {
    const double share = stations.prismatic() ? 1 : station.forces.N / loaded.compression;
    i0_squared = std::max(i0_squared, share * polar_radius_squared(station));
  }
  const char* prismatic =
      is_doubly_symmetric(*stations.all().front().steel.section) ? "(Iy + Iz) / A" : "(Iy + Iz) / A + y0^2 + z0^2";
  calc.given("i0_squared", i0_squared, "m2",
             stations.prismatic() ? prismatic : "a bound: the largest (N / N_max) i0^2, with the least It and Iw");
  if (span.length == 0) {
    return calc.step("N_cr_T", "{G} * {It} / {i0_squared}", least.G * least.It / i0_squared, "N", span.basis);
  }
  const double length = calc.given("L_T", span.length, "m", span.basis);
  return calc.step("N_cr_T", "({G} * {It} + pi^2 * {E} * {Iw} / {L_T}^2) / {i0_squared}",
                   (least.G * least.It + pi_squared * least.E * least.Iw / square(length)) / i0_squared, "N");
}

double force_by_formula(const LateralSpan& span, PerAxis<double> coupling, const LoadedMember& loaded,
                        const Stations& stations, Calculation& calc) {
  const double torsional = torsional_force_over(span, loaded, stations, calc);
  if (coupling == PerAxis<double>{}) {
    return torsional;
  }
  const PerAxis<double> flexural{loaded.alpha_cr.y * loaded.compression, loaded.alpha_cr.z * loaded.compression};
  for (const Axis axis : both_axes) {
    if (coupling[axis] > 0) {
      const bool y = axis == Axis::y;
      calc.given(y ? "N_cr_y" : "N_cr_z", flexural[axis], "N");
      calc.given(y ? "coupling_y" : "coupling_z", coupling[axis], "", y ? "y0^2 / i0^2" : "z0^2 / i0^2");
    }
  }
  return calc.given("N_cr_TF", least_twisting_root(flexural, torsional, coupling), "N",
                    "the least root of the cubic that couples N_cr_T with the flexural forces");
}

/// A stated length or moment factor calls for a code's formula, as does AISC's plain span. The solver gives the rest.
void solve_span(const LoadedMember& loaded, const Stations& stations, Axis axis, TwistModel model, LateralSpan& span) {
  const Design& design = loaded.design;
  const bool is_plain_by_code = span.between_forks && design.code != Code::en1993;
  if (span.length == 0 && design.C1 + design.C2 + design.Cb == 0 && !is_plain_by_code) {
    span.M_cr = solved_moment(loaded, axis, MomentAs::given, model);
    return;
  }
  const bool is_solved = span.length == 0;
  model.every = span.length;
  if (span.between_forks) {
    span.length = loaded.length;
    span.basis = between_forks_basis;
  } else if (is_solved) {
    const double uniform = solved_moment(loaded, axis, MomentAs::uniform, model);
    const Bending& bending = loaded.bending[axis];
    const Fibre side =
        largest_moment(bending, Fibre::top) >= largest_moment(bending, Fibre::bottom) ? Fibre::top : Fibre::bottom;
    span.M_cr = uniform == rigid ? rigid : 0;
    span.length = std::max(length_at_critical_moment(least_twist_stiffness(stations.sections(), other(axis)), uniform,
                                                     least_wagner(stations.sections(), axis, side)),
                           1e-3 * loaded.length);
    span.basis = "between forks that have the solved critical value of a uniform moment";
  }
  if (design.C2 == 0 && span.M_cr == 0 && has_raised_loads(loaded, axis)) {
    const double centred = solved_moment(loaded, axis, MomentAs::centred, model);
    const double share = centred < rigid ? solved_moment(loaded, axis, MomentAs::given, model) / centred : 1;
    span.height_share = is_plain_by_code && design.Cb == 0 && share < rigid ? share : std::min(share, 1.0);
  }
}

}  // namespace

bool may_be_asymmetric(const Section& section) {
  return section.properties.asymmetry.shear_centre == PerAxis<double>{} && warping_ratio(section) < 1.05;
}

bool can_buckle_by_twisting(const Section& section) {
  const Form form = form_of(section);
  return form == Form::open || form == Form::unknown ||
         (form == Form::solid && section.plates[Axis::y].width != section.plates[Axis::y].t);
}

bool can_buckle_laterally(const Section& section, Axis bent_about) {
  if (form_of(section) == Form::open && bent_about == Axis::y) {
    return true;
  }
  return section.properties.I[bent_about] > (1 + 1e-6) * section.properties.I[other(bent_about)];
}

TwistStiffness least_twist_stiffness(std::span<const Station> stations, Axis sideways) {
  TwistStiffness least{rigid, rigid, rigid, rigid, rigid};
  for (const Station& station : stations) {
    const Properties& own = station.steel.section->properties;
    least = {std::min(least.E, station.steel.E), std::min(least.G, station.steel.G), std::min(least.I, own.I[sideways]),
             std::min(least.It, own.It), std::min(least.Iw, own.Iw)};
  }
  return least;
}

void record(const TwistStiffness& stiffness, Calculation& calc) {
  calc.given("E", stiffness.E, "Pa");
  calc.given("G", stiffness.G, "Pa");
  calc.given("It", stiffness.It, "m4");
  calc.given("Iw", stiffness.Iw, "m6");
}

bool needs_torsional_check(const LoadedMember& loaded, const Stations& stations, Calculation& calc) {
  const std::span<const Station> sections = stations.sections();
  if (loaded.compression == 0 || loaded.design.N_cr_T > 0) {
    return loaded.compression > 0;
  }
  if (loaded.design.torsion_restrained || std::none_of(sections.begin(), sections.end(), [](const Station& station) {
        return can_buckle_by_twisting(*station.steel.section);
      })) {
    return false;
  }
  if (lacks_It(sections)) {
    calc.not_checked(
        "torsional buckling: give the section's It and Iw, or design's N_cr_T, or `torsion_length: restrained`");
    return false;
  }
  return true;
}

double least_twisting_root(PerAxis<double> flexural, double torsional, PerAxis<double> coupling) {
  const auto couples = [&](Axis axis) { return coupling[axis] > 0 && flexural[axis] > 0; };
  if (!couples(Axis::y) && !couples(Axis::z)) {
    return torsional;
  }
  double low = 0;
  double high = torsional;
  for (const Axis axis : both_axes) {
    high = couples(axis) ? std::min(high, flexural[axis]) : high;
  }
  // Below `high` the stiffness that is left against twist falls steadily, and the root is at least a third of it.
  for (int halving = 0; halving < 50; ++halving) {
    const double N = (low + high) / 2;
    double left = torsional - N;
    for (const Axis axis : both_axes) {
      left -= couples(axis) ? coupling[axis] * N * N / (flexural[axis] - N) : 0;
    }
    (left > 0 ? low : high) = N;
  }
  return low;
}

double twisting_force(const LoadedMember& loaded, const Stations& stations, Calculation& calc) {
  if (loaded.design.N_cr_T > 0) {
    return calc.given("N_cr_T", loaded.design.N_cr_T, "N", "stated");
  }
  PerAxis<double> coupling;
  for (const Station& station : stations.sections()) {
    for (const Axis axis : both_axes) {
      const double offset = station.steel.section->properties.asymmetry.shear_centre[axis];
      coupling[axis] = std::max(coupling[axis], square(offset) / polar_radius_squared(station));
    }
  }
  LateralSpan span = stated_span(loaded, Axis::z, loaded.design.torsion_length);
  if (span.length == 0 && stations.prismatic() && is_uniform(loaded.load.axial) && is_plain_span(loaded, Axis::z)) {
    span = {.length = loaded.length, .basis = between_forks_basis};
  }
  const char* name = coupling != PerAxis<double>{} ? "N_cr_TF" : "N_cr_T";
  double solved = rigid;
  // A formula knows only of a twist about the shear centre.
  if (span.length == 0 || has_braces_off_centre(loaded)) {
    try {
      const Steel& steel = stations.all().front().steel;
      solved = std::min(solved_force(loaded, {.every = span.length}), steel.E * steel.section->properties.A);
    } catch (const NotApplicable&) {
      span.basis = span.length > 0 ? span.basis : "no end is known to hold the twist";
    }
  }
  Scratch scratch;
  if (solved < rigid &&
      (span.length == 0 || solved < force_by_formula(span, coupling, loaded, stations, scratch.calc()))) {
    return calc.given(name, solved, "N", solved_basis);
  }
  return force_by_formula(span, coupling, loaded, stations, calc);
}

bool is_laterally_free(const LoadedMember& loaded, const Stations& stations, Axis axis) {
  return loaded.bending[axis].peak > 0 && (!loaded.design.ltb_restrained || loaded.design.M_cr > 0) &&
         std::ranges::any_of(stations.sections(), [axis](const Station& station) {
           return can_buckle_laterally(*station.steel.section, axis);
         });
}

std::optional<LateralSpan> lateral_span(const LoadedMember& loaded, const Stations& stations, Axis axis,
                                        Calculation& calc) {
  const std::span<const Station> sections = stations.sections();
  if (!is_laterally_free(loaded, stations, axis)) {
    return std::nullopt;
  }
  LateralSpan span = stated_span(loaded, other(axis), loaded.design.ltb_length);
  // A stated length that is the member's own leaves just its two forks.
  const bool only_forks = std::abs(span.length - loaded.length) <= 1e-3 * loaded.length &&
                          loaded.twist->span_load == nullptr && has_forks(loaded);
  span.between_forks = (only_forks || (span.length == 0 && is_plain_span(loaded, other(axis)))) &&
                       stations.prismatic() && diagram_is_whole(loaded.bending[axis]);
  if (loaded.design.M_cr > 0) {
    return span;
  }
  if (lacks_It(sections)) {
    calc.not_checked("lateral-torsional buckling: give the section's It and Iw, or `ltb_length: restrained`");
    return std::nullopt;
  }
  if (std::any_of(sections.begin(), sections.end(),
                  [axis](const Station& station) { return lacks_wagner(*station.steel.section, axis); })) {
    calc.not_checked(
        is_doubly_symmetric(*sections.front().steel.section)
            ? "lateral-torsional buckling of what may be an angle or tee: give an I section's or channel's Iw, or "
              "`ltb_length: restrained`, or under EN M_cr"
            : concat("lateral-torsional buckling: give the section's ", name_of(other(axis)), 'j'));
  }
  try {
    span.length = only_forks ? 0 : span.length;
    solve_span(loaded, stations, axis, {.only_forks = only_forks}, span);
  } catch (const NotApplicable& reason) {
    calc.not_checked(concat("lateral-torsional buckling: ", reason.what(), "; or give design's ltb_length"));
    return std::nullopt;
  }
  if (!stations.prismatic() && span.M_cr == 0) {
    calc.warn(
        "over a stated length, lateral-torsional buckling is checked with the least Iz, It and Iw along the member");
  }
  return span.M_cr < rigid ? std::optional(span) : std::nullopt;
}

double least_wagner(std::span<const Station> stations, Axis bent_about, Fibre compressed) {
  double least = rigid;
  for (const Station& station : stations) {
    const double wagner = station.steel.section->properties.asymmetry.wagner[other(bent_about)];
    least = std::min(least, compressed == Fibre::top ? wagner : -wagner);
  }
  return least;
}

double uniform_critical_moment(const TwistStiffness& stiffness, double length, double wagner) {
  const double wave = pi_squared * stiffness.E / square(length);
  const double shift = wave * stiffness.I * wagner;
  return std::sqrt(wave * stiffness.I * (stiffness.G * stiffness.It + wave * stiffness.Iw) + square(shift)) + shift;
}

double length_at_critical_moment(TwistStiffness stiffness, double moment, double wagner) {
  stiffness.It += 2 * moment * wagner / stiffness.G;
  const double half = stiffness.I * stiffness.G * stiffness.It / 2;
  const double over_wave =
      (half + std::sqrt(square(half) + stiffness.I * stiffness.Iw * square(moment))) / square(moment);
  return std::sqrt(pi_squared * stiffness.E * over_wave);
}

}  // namespace pcrit
