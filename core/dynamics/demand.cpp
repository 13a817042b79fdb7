#include "dynamics/demand.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "deflection/acting_load.h"
#include "deflection/span_statics.h"
#include "dynamics/followed_strut.h"
#include "sections/along.h"

namespace pcrit {
namespace {

struct Instant {
  double measure = 0;
  std::size_t serial = 0;  ///< Zero until one is seen.
  double p = 0;
  std::vector<double> own{}, across{};
};

/// Keeps the worst state of each zone of the member by each measure.
class WorstInstants {
 public:
  explicit WorstInstants(const Strut& strut) : strut_(&strut) {
    constexpr std::size_t most_zones = 8;
    const std::span<const Segment> segments = strut.column.segments;
    const std::size_t zones = std::min(segments.size(), most_zones);
    Column across = strut.column;
    across.axis = other(across.axis);
    for (const YieldStation& station : strut.stations) {
      const auto segment = static_cast<std::size_t>(locate(segments, station.inside).segment - segments.data());
      const auto inverse = [](double W) { return W > 0 ? 1 / W : 1; };
      places_.push_back({segment * zones / segments.size(), compression_at(strut.held, across.length, station.inside),
                         inverse(station.W), inverse(yield_station_at(across, station.inside).W)});
    }
    worst_.resize(zones);
  }

  void see(double p, const Moments& own, const Moments& across) {
    // A lasting vibration is seen at both ends of its swing.
    const bool swings = std::ranges::any_of(own.swing, [](double swing) { return swing > 0; });
    for (const double side : {1, -1}) {
      if (side > 0 || swings) {
        state_ = {0, state_.serial + 1, p, swung(own, side), swung(across, larger_side(across))};
        weigh();
      }
    }
  }

  /// Each once.
  [[nodiscard]] std::vector<const Instant*> all() const {
    std::vector<const Instant*> kept;
    for (const auto& zone : worst_) {
      for (const Instant& instant : zone) {
        if (instant.serial > 0 && std::ranges::count(kept, instant.serial, &Instant::serial) == 0) {
          kept.push_back(&instant);
        }
      }
    }
    return kept;
  }

 private:
  enum Measure : std::uint8_t { stress, sagging, hogging, shear, measure_count };
  struct Place {
    std::size_t zone;
    double held, own, across;  ///< The held force, and the stresses of unit moments.
  };

  static double larger_side(const Moments& moments) {
    const auto by_size = [](double moment) { return std::abs(moment); };
    return !moments.centre.empty() && std::ranges::max(moments.centre, {}, by_size) < 0 ? -1 : 1;
  }

  static std::vector<double> swung(const Moments& moments, double side) {
    std::vector<double> values = moments.centre;
    for (std::size_t j = 0; j < values.size(); ++j) {
      values[j] += side * moments.swing[j];
    }
    return values;
  }

  void weigh() {
    const std::vector<YieldStation>& stations = strut_->stations;
    std::array<double, measure_count> measures{};
    for (std::size_t j = 0; j < places_.size(); ++j) {
      const Place& place = places_[j];
      const double bending = state_.own[j] * place.own;
      const double across = state_.across.empty() ? 0 : std::abs(state_.across[j]) * place.across;
      const double axial = std::abs(place.held + state_.p * stations[j].N) / stations[j].A;
      // The lacing carries the change of the chords' force.
      const double run = j > 0 ? stations[j].x - stations[j - 1].x : 0;
      const double change = run > 0 ? std::abs(bending - state_.own[j - 1] * places_[j - 1].own) / run : 0;
      measures = {std::max(measures[stress], axial + std::abs(bending) + across), std::max(measures[sagging], bending),
                  std::max(measures[hogging], -bending), std::max(measures[shear], change)};
      if (j + 1 == places_.size() || places_[j + 1].zone != place.zone) {
        for (std::size_t kind = 0; kind < measure_count; ++kind) {
          if (Instant& worst = worst_[place.zone].at(kind); measures.at(kind) > worst.measure) {
            worst = state_;
            worst.measure = measures.at(kind);
          }
        }
        measures = {};
      }
    }
  }

  const Strut* strut_;
  std::vector<Place> places_;
  std::vector<std::array<Instant, measure_count>> worst_;
  Instant state_;
};

std::vector<Point> diagram_of(const Strut& strut, std::span<const double> moments) {
  std::vector<Point> diagram;
  for (std::size_t j = 0; j < moments.size(); ++j) {
    diagram.push_back({strut.stations[j].x, moments[j]});
  }
  if (!diagram.empty()) {
    diagram.back().at = strut.column.length;
  }
  return straightened(diagram, 1e-6 * largest_magnitude(diagram));
}

/// No force across the member shows only in a stated diagram.
bool spans_explain_bends(const Member& member, const Load& load) {
  const Load whole = with_span_forces(member, acting_together(member, load));
  const Load of_spans = with_span_forces(member, {.spans = whole.spans});
  const std::vector<Point> rest = sum_of(whole.moment.y, scaled(of_spans.moment.y, -1));
  return straightened(rest, 0.01 * largest_magnitude(whole.moment.y)).size() <= 2;
}

/// Its span loads, for their heights. If they explain its diagram, what else bends an instant's acts at the centroid.
Load without_forces(const Load& load, bool is_explained) {
  Load kept{.spans = load.spans, .holds_spans = true, .height = load.height};
  for (SpanLoad& span : kept.spans) {
    span.height = is_stated(span.height) ? span.height : load.height;
    is_explained = is_explained && is_stated(span.height);
  }
  kept.height = is_explained ? Height{Level::centroid} : load.height;
  return kept;
}

}  // namespace

MotionDemand demand_of_motion(const Member& member, const Load& load, Axis axis) {
  FollowedStrut followed(member, load, axis, FollowedStrut::Modes::all_stations);
  const Strut& strut = followed.strut();
  const Response response = followed.converge();
  MotionDemand demand;
  if (response.first_yield && strut.next_critical < rigid) {
    followed.effort().renew();
    const auto at_rest = [&](double p) { return followed.at_rest(p); };
    demand.lasting_share = lasting_peak(at_rest, followed.critical(), response.utilisation()) / strut.peak;
  }
  WorstInstants instants(strut);
  followed.effort().renew();
  const double enough = followed.load().pulse.end() + followed.period();
  followed.moved(strut.peak, load.duration > 0 ? std::max(load.duration, enough) : 0,
                 [&](double p, const Moments& own, const Moments& across) { instants.see(p, own, across); });
  const AxialRinging& ringing = followed.ringing();
  const double departure = ringing.is_sudden ? ringing.departure : ringing.overshoot;
  const bool is_explained = spans_explain_bends(member, load);
  for (const Instant* instant : instants.all()) {
    Load forces = without_forces(acting_together(member, load, instant->p / strut.peak), is_explained);
    forces.moment[axis] = diagram_of(strut, instant->own);
    forces.moment[other(axis)] = diagram_of(strut, instant->across);
    for (const double side : {1, -1}) {
      const double p = instant->p + side * departure * strut.peak;
      const double most = std::max(std::abs(instant->p), ringing.reach * strut.peak);
      forces.axial = sum_of(scaled(strut.rising, std::clamp(p, -most, most)), strut.held);
      if (side > 0 || departure > 0.005) {
        demand.instants.push_back(forces);
      }
    }
  }
  return demand;
}

}  // namespace pcrit
