#include "frames/pieces.h"

#include <cmath>
#include <limits>
#include <numbers>
#include <optional>

#include "model/errors.h"
#include "sections/rigidity.h"

namespace pcrit::frames {
namespace {

/// A segment's law over a part of it. Places are shares of that part.
struct PartLaw {
  RigidityLaw whole;
  double from, to;

  [[nodiscard]] double flexural(double share) const { return whole.flexural(between(from, to, share)); }
  [[nodiscard]] double shear_flexibility(double share) const {
    return whole.shear_flexibility(between(from, to, share));
  }
  [[nodiscard]] bool is_constant() const { return whole.is_constant(); }
  [[nodiscard]] bool has_shear() const { return whole.has_shear(); }
  /// Zero for none.
  [[nodiscard]] double kink() const {
    const double share = (whole.kink().value_or(0) - from) / (to - from);
    return share > 0 && share < 1 ? share : 0;
  }
};

/// A segment of a loaded bar, or its part between two steps of the force.
struct LoadedSegment {
  PartLaw law;
  double start, length;
  BarForce force;
};

template <class Visit>
void for_each_segment(const LoadedBar& bar, Visit visit) {
  constexpr double apart = 1e-9;
  const double length = length_of(bar.segments);
  double start = 0;
  for (const Segment& segment : bar.segments) {
    const RigidityLaw law(segment, bar.axis);
    const auto on_bar = [&](double share) { return std::min((start + share * segment.length) / length, 1.0); };
    double from = 0;
    while (from < 1) {
      double to = 1;
      for (const Compression* force : {&bar.force.scaled, &bar.force.held}) {
        for (const Point& step : force->steps) {
          const double share = (step.at * length - start) / segment.length;
          to = share > from + apart && share < to - apart ? share : to;
        }
      }
      // From within, since rounding may put a step on either side of an end.
      const auto part_of = [&](const Compression& whole) {
        if (whole.steps.empty()) {
          return Compression{whole.at(on_bar(from)), whole.at(on_bar(to))};
        }
        const double low = whole.at(on_bar(between(from, to, 0.25)));
        const double high = whole.at(on_bar(between(from, to, 0.75)));
        return Compression{between(low, high, -0.5), between(low, high, 1.5)};
      };
      visit(LoadedSegment{{law, from, to},
                          start + from * segment.length,
                          (to - from) * segment.length,
                          {part_of(bar.force.scaled), part_of(bar.force.held)}});
      from = to;
    }
    start += segment.length;
  }
}

/// The square of the wave number, with Engesser's correction for shear; negative in tension.
double wave_number_squared(double N, double flexibility, double shear_flexibility) {
  return N * flexibility / std::max(1 - N * shear_flexibility, 1e-12);
}

std::optional<double> zero_of(const Compression& force) {
  if (!(force.from * force.to < 0)) {
    return std::nullopt;
  }
  return force.from / (force.from - force.to);
}

/// The terms of a Legendre series that follow a sine over this phase to 3e-5, and so its energy to 1e-9.
std::size_t terms_for_phase(double phase) {
  std::size_t terms = 2;
  for (double left_out = square(phase / 2) / 3; left_out > 3e-5 && terms < gauss_count; ++terms) {
    left_out *= phase / static_cast<double>(4 * terms + 2);
  }
  return terms;
}

class Cutter {
 public:
  Cutter(const LoadedSegment& segment, double factor, std::vector<Piece>& pieces, std::size_t most_pieces)
      : segment_(segment),
        extremes_{segment.force.held, segment.force.times(factor)},
        pieces_(pieces),
        most_pieces_(most_pieces) {}

  void cut(double from, double to) {
    constexpr double longest_phase = 6.5;
    constexpr double shortest = 1e-8;
    if (pieces_.size() > most_pieces_) {
      throw BadInput("",
                     "a member cannot be resolved: its stiffness is too rough, or its force is out of all proportion "
                     "to it; check the units");
    }
    Piece piece = sampled(from, to);
    const Demand demand = demand_of(piece, from, to);
    // Strong tension bends a bar only near its edges, so pieces may grow with their distance from them.
    const bool is_graded = demand.tension_phase > longest_phase && to - from <= 1.01 * distance_to_edge(from, to);
    const double phase = std::max(demand.phase, is_graded ? 4 : demand.tension_phase);
    const bool is_even = is_smooth(piece.flexibility) && is_smooth(piece.shear_flexibility) && is_smooth(demand.shear);
    if (to - from > shortest && (phase > longest_phase || !is_even)) {
      cut(from, (from + to) / 2);
      cut((from + to) / 2, to);
      return;
    }
    std::size_t terms = terms_for_phase(phase);
    if (!segment_.force.is_zero()) {
      const bool varies = extremes_[0].from != extremes_[0].to || extremes_[1].from != extremes_[1].to;
      terms += std::max<std::size_t>(degree_within(piece.flexibility, 1e-3), varies ? 1 : 0);
      terms =
          std::max({terms, degree_within(piece.shear_flexibility, 1e-5) + 2, degree_within(demand.shear, 1e-5) + 2});
    }
    piece.moment_terms = std::min(terms, gauss_count - 2);
    piece.shear_terms = segment_.law.has_shear() ? piece.moment_terms : 0;
    pieces_.push_back(piece);
  }

 private:
  struct Demand {
    double phase = 0, tension_phase = 0;
    Samples shear{};  ///< 1 / (S - N), which the shear strain follows.
  };

  [[nodiscard]] Piece sampled(double from, double to) const {
    const PartLaw& law = segment_.law;
    Piece piece{.start = segment_.start + from * segment_.length, .length = (to - from) * segment_.length};
    if (law.is_constant()) {
      piece.flexibility.fill(1 / law.flexural(0));
      piece.shear_flexibility.fill(law.shear_flexibility(0));
    } else {
      piece.flexibility = sample([&law](double share) { return 1 / law.flexural(share); }, from, to);
      piece.shear_flexibility = sample([&law](double share) { return law.shear_flexibility(share); }, from, to);
    }
    return piece;
  }

  [[nodiscard]] Demand demand_of(const Piece& piece, double from, double to) const {
    Demand demand;
    double highest = 0;
    double lowest = 0;
    for (std::size_t i = 0; i < gauss_count; ++i) {
      const double share = between(from, to, gauss_rule().places[i]);
      const double flexibility = piece.shear_flexibility[i];
      const auto [least, most] = std::minmax({extremes_[0].at(share), extremes_[1].at(share)});
      highest = std::max(highest, wave_number_squared(most, piece.flexibility[i], flexibility));
      lowest = std::min(lowest, wave_number_squared(least, piece.flexibility[i], flexibility));
      demand.shear[i] = flexibility / std::max(1 - extremes_[1].at(share) * flexibility, 1e-12);
    }
    demand.phase = piece.length * std::sqrt(highest);
    demand.tension_phase = piece.length * std::sqrt(-lowest);
    return demand;
  }

  /// To the segment's ends, and to where its force changes sign.
  [[nodiscard]] double distance_to_edge(double from, double to) const {
    double distance = std::min(from, 1 - to);
    for (const Compression& force : extremes_) {
      if (const std::optional<double> zero = zero_of(force)) {
        distance = std::min(distance, std::max(from - *zero, *zero - to));
      }
    }
    return distance;
  }

  const LoadedSegment& segment_;
  std::array<Compression, 2> extremes_;
  std::vector<Piece>& pieces_;
  std::size_t most_pieces_;
};

/// The largest value between 0 and 1 of a function with few peaks, by ever finer sampling.
template <class Function>
double highest_value(Function function) {
  constexpr int intervals = 16;
  double best = 0;
  for (int pass = 0; pass < 14; ++pass) {
    const double reach = std::pow(2.0 / intervals, pass);
    const double from = std::max(best - reach, 0.0);
    const double to = std::min(best + reach, 1.0);
    double highest = function(best);
    for (int step = 0; step <= intervals; ++step) {
      const double place = between(from, to, static_cast<double>(step) / intervals);
      if (const double value = function(place); value > highest) {
        highest = value;
        best = place;
      }
    }
  }
  return function(best);
}

}  // namespace

std::vector<Piece> cut_into_pieces(const LoadedBar& bar, double factor) {
  std::vector<Piece> pieces;
  for_each_segment(bar, [&](const LoadedSegment& segment) {
    Cutter cutter(segment, factor, pieces, 4000 + 16 * (bar.segments.size() + bar.force.scaled.steps.size()));
    const double kink = segment.law.kink();
    if (kink > 0) {
      cutter.cut(0, kink);
    }
    cutter.cut(kink, 1);
  });
  return pieces;
}

double shear_limit(const LoadedBar& bar) {
  double limit = std::numeric_limits<double>::infinity();
  for_each_segment(bar, [&limit](const LoadedSegment& segment) {
    if (!segment.law.has_shear()) {
      return;
    }
    const auto used = [&segment](const Compression& force, double share) {
      return force.at(share) * segment.law.shear_flexibility(share);
    };
    const BarForce& force = segment.force;
    if (force.held.largest() > 0 && highest_value([&](double share) { return used(force.held, share); }) >= 1) {
      limit = 0;
    } else if (force.scaled.largest() > 0) {
      const auto inverse = [&](double share) { return used(force.scaled, share) / (1 - used(force.held, share)); };
      limit = std::min(limit, 1 / highest_value(inverse));
    }
  });
  return limit;
}

double half_waves(const LoadedBar& bar, double factor) {
  double phase = 0;
  for_each_segment(bar, [&](const LoadedSegment& segment) {
    const Compression force = segment.force.times(factor);
    if (!(force.largest() > 0)) {
      return;
    }
    const double from = force.from < 0 ? zero_of(force).value_or(0) : 0;
    const double to = force.to < 0 ? zero_of(force).value_or(1) : 1;
    const int steps = segment.law.is_constant() && force.from == force.to ? 1 : 8;
    for (int step = 0; step < steps; ++step) {
      const double share = between(from, to, (step + 0.5) / steps);
      const double k2 =
          wave_number_squared(force.at(share), 1 / segment.law.flexural(share), segment.law.shear_flexibility(share));
      phase += std::sqrt(std::max(k2, 0.0)) * segment.length * (to - from) / steps;
    }
  });
  return phase / std::numbers::pi;
}

}  // namespace pcrit::frames
