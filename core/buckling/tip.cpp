// With EI = c s^p at the distance s from an end without a moment, M'' + P M / EI = 0 has the solution
// M = sqrt(s) J(s), of the order 1 / (2 - p). All that the rest of the column feels of it is s M' / M, which depends
// on z = P s^2 / EI alone.
#include "buckling/tip.h"

#include <algorithm>
#include <limits>

namespace pcrit {
namespace {

/// Up to this z a tip cannot buckle by itself, by Hardy's inequality.
constexpr double hardy_limit = 0.25;
/// In tension, a z that keeps the uniform piece's series short.
constexpr double tension_limit = -2;

/// z / (1 - s M' / M), as the continued fraction of two Bessel functions; `step` is 2 - p.
double bessel_fraction(double z, double step) {
  const int depth = std::abs(z) < 1e-3 ? 8 : 400;
  double fraction = 1 + depth * step;
  for (int level = depth - 1; level > 0; --level) {
    fraction = 1 + level * step - z / fraction;
  }
  return fraction;
}

}  // namespace

std::optional<Tip> Tip::of(const Column& column, std::span<const Stretch> stretches, TaperEnd end) {
  const Stretch& stretch = end == TaperEnd::base ? stretches.front() : stretches.back();
  return vanishes_at(*stretch.segment, column.axis, end) ? std::optional(Tip(column, stretch, end)) : std::nullopt;
}

Tip::Tip(const Column& column, const Stretch& stretch, TaperEnd end)
    : stretch_(&stretch),
      end_(end),
      at_(end == TaperEnd::base ? 0 : stretch.end),
      power_(needle_power(*stretch.segment, column.axis, end)),
      foundation_(column.supports.foundation),
      reach_(std::min(std::max(0x1p-20 * stretch.segment->length, 1e-9 * column.length),
                      (stretch.end - stretch.start) / 4)),
      shortest_(reach_) {
  while (shortest_ > 2e-13 * column.length) {
    shortest_ /= 2;
  }
}

double Tip::compliance(double distance) const {
  const double wanted = distance / stretch_->segment->length;
  const double share = end_ == TaperEnd::base ? wanted : 1 - wanted;
  return std::pow((end_ == TaperEnd::base ? share : 1 - share) / wanted, power_) / stretch_->law.flexural(share);
}

double Tip::slenderness(double length) const {
  const double exact = distance(place(length));
  return exact * exact * compliance(exact);
}

double Tip::highest_factor() const {
  const double force = stretch_->force_at(place(shortest_ / 2));
  return force > 0 ? 1 / (force * (slenderness(shortest_) / hardy_limit + shear_flexibility()))
                   : std::numeric_limits<double>::infinity();
}

std::optional<double> Tip::length_for(double factor) const {
  const auto z_of = [&](double length) {
    const double force = factor * stretch_->force_at(place(length / 2));
    return force / (1 - force * shear_flexibility()) * slenderness(length);
  };
  // The smaller z is, the less the piece's own shape and its departure from a pure power matter.
  double length = reach_;
  while (length > shortest_ && std::abs(z_of(length)) > 1e-4) {
    length /= 2;
  }
  const double z = z_of(length);
  return z >= tension_limit && z <= hardy_limit * (1 + 1e-12) ? std::optional(length) : std::nullopt;
}

Piece Tip::piece(double length) const {
  Piece last{.start = std::min(at_, place(length)),
             .length = distance(place(length)),
             .foundation = foundation_,
             .is_uniform = true,
             .has_shear = stretch_->law.has_shear(),
             .phase_squared = 12,
             .tip_distance = length,
             .tip_step = 2 - power_};
  last.compliance.fill(compliance(last.length));
  last.shear_flexibility.fill(shear_flexibility());
  last.force.fill(stretch_->force_at(place(length / 2)));
  return last;
}

double tip_limit(const Column& column, std::span<const Stretch> stretches) {
  double limit = std::numeric_limits<double>::infinity();
  for (const TaperEnd end : taper_ends) {
    if (const std::optional<Tip> tip = Tip::of(column, stretches, end)) {
      limit = std::min(limit, tip->highest_factor());
    }
  }
  return limit;
}

Piece as_uniform(Piece tip, double factor) {
  const double force = factor * tip.force[0];
  const double z = force / (1 - force * tip.shear_flexibility[0]) * tip.length * tip.length * tip.compliance[0];
  const double own = bessel_fraction(z, tip.tip_step);
  // A uniform piece is the power 0. Each pass gains a digit or so.
  double gain = 3 / own;
  for (int pass = std::abs(z) < 1e-3 ? 5 : 30; pass > 0; --pass) {
    gain = bessel_fraction(gain * z, 2) / own;
  }
  tip.compliance.fill(gain * tip.compliance[0]);
  tip.tip_step = 0;
  return tip;
}

}  // namespace pcrit
