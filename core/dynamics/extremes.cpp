#include "dynamics/extremes.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace pcrit {
namespace {

double gauge_reading(std::span<const double> gauge, std::span<const double> q) {
  return std::transform_reduce(q.begin(), q.end(), gauge.begin(), 0.0);
}

/// Adds what the coordinates mean at each station. False where they are all zero.
bool add_readings(std::span<const double> gauges, std::span<const double> q, std::span<double> readings) {
  bool is_moved = false;
  for (std::size_t i = 0; i < q.size(); ++i) {
    if (const double size = q[i]; size != 0) {
      const double* gauge = &gauges[i * readings.size()];
      for (std::size_t j = 0; j < readings.size(); ++j) {
        readings[j] += size * gauge[j];
      }
      is_moved = true;
    }
  }
  return is_moved;
}

}  // namespace

Extremes::Extremes(const Gauges& gauges, Effort& effort, Watching watching)
    : gauges_(&gauges), effort_(&effort), watching_(std::move(watching)), of_mode_(gauges.stations.size()) {
  const std::vector<double>& W_across = gauges.across.W;
  own_ = {of_mode_, of_mode_};
  across_ = W_across.empty() ? Moments{} : own_;
  if (knows_yield(gauges.stations) && std::ranges::count(W_across, 0.0) == 0) {
    weights_.reserve(gauges.stations.size());
    for (const YieldStation& station : gauges.stations) {
      weights_.push_back({1 / (station.A * station.fy), 1 / (station.W * station.fy),
                          W_across.empty() ? 0 : 1 / (W_across[weights_.size()] * station.fy)});
    }
  }
}

double Extremes::amplification(double p, std::span<const double> q) const {
  return gauges_->crest_at_rest + p * gauges_->crest_per_p + gauge_reading(gauges_->crest, q);
}

void Extremes::see_amplification(double time, double size) {
  // A later swing of the same size, to rounding, does not move the time.
  if (!(size <= worst_.largest * (1 + 1e-12))) {
    worst_.time_of_largest = time;
  }
  worst_.largest = size < amplification_limit ? std::max(worst_.largest, size) : amplification_limit;
  worst_.steepest = worst_.largest * gauges_->slope;
}

void Extremes::read(const PlaneGauges& plane, std::size_t first, double p, std::span<const double> centre,
                    std::span<const double> modes, Moments& moments) {
  const std::size_t stations = moments.centre.size();
  const std::size_t count = plane.moments.size() / stations;
  for (std::size_t j = 0; j < stations; ++j) {
    moments.centre[j] = plane.at_rest.empty() ? 0 : plane.at_rest[j] + p * plane.per_p[j];
    moments.swing[j] = 0;
  }
  add_readings(plane.moments, centre.subspan(first, count), moments.centre);
  for (std::size_t mode = first; mode < modes.size(); mode += centre.size()) {
    if (add_readings(plane.moments, modes.subspan(mode, count), of_mode_)) {
      for (std::size_t j = 0; j < stations; ++j) {
        moments.swing[j] += std::abs(std::exchange(of_mode_[j], 0));
      }
    }
  }
}

double Extremes::force_at(std::size_t station, double p, double departure) const {
  const double held = gauges_->held_force.empty() ? 0 : gauges_->held_force[station];
  const double force = std::abs(held + p * gauges_->stations[station].N);
  return departure > 0 ? std::max(force, std::min(force + departure, std::abs(held) + watching_.reach)) : force;
}

void Extremes::see_stresses(double time, double p) {
  const bool is_biaxial = !across_.centre.empty();
  const bool is_dying = watching_.decay > 0 && time > watching_.end;
  const double departure = watching_.departure * (is_dying ? std::exp(watching_.decay * (watching_.end - time)) : 1);
  std::size_t worst = weights_.size();
  for (std::size_t j = 0; j < weights_.size(); ++j) {
    const double axial = force_at(j, p, departure) * weights_[j].axial;
    const double own = own_.size(j) * weights_[j].own;
    const double across = is_biaxial ? across_.size(j) * weights_[j].across : 0;
    if (axial + own + across > utilisation_) {
      const double used = axial + (is_biaxial && gauges_->across.is_round[j] ? std::hypot(own, across) : own + across);
      worst = used > utilisation_ ? j : worst;
      utilisation_ = std::max(utilisation_, used);
    }
  }
  if (worst < weights_.size()) {
    FirstYield& yield = worst_.first_yield.emplace(first_yield_at(gauges_->stations[worst], own_.size(worst), p, time));
    yield.N = force_at(worst, p, departure);
    if (is_biaxial) {
      yield.other_stress = across_.size(worst) / gauges_->across.W[worst];
      yield.as_resultant = gauges_->across.is_round[worst];
    }
  }
}

void Extremes::see_vibration(double time, double p, std::span<const double> centre, std::span<const double> modes) {
  const std::size_t size = centre.size();
  const std::size_t stations = gauges_->stations.size();
  const std::size_t own_size = gauges_->own.moments.size() / stations;
  double reach = std::abs(amplification(p, centre));
  for (std::size_t first = 0; first < modes.size(); first += size) {
    reach += std::abs(gauge_reading(gauges_->crest, modes.subspan(first, size)));
  }
  const auto is_bounded = [](double q) { return std::abs(q) < amplification_limit; };
  see_amplification(time, std::ranges::all_of(centre.subspan(own_size), is_bounded) ? reach : amplification_limit);
  if (!(reach < 1e3 * amplification_limit)) {
    return;
  }
  effort_->spend(static_cast<double>(stations) * (3 + 0.5 * static_cast<double>(size + modes.size())));
  read(gauges_->own, 0, p, centre, modes, own_);
  if (own_size < size) {
    read(gauges_->across, own_size, p, centre, modes, across_);
  }
  for (std::size_t j = 0; j < stations; ++j) {
    worst_.largest_moment = std::max(worst_.largest_moment, own_.size(j));
  }
  see_stresses(time, p);
  if (watching_.witness) {
    watching_.witness(p, own_, across_);
  }
}

}  // namespace pcrit
