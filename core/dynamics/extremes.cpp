#include "dynamics/extremes.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace pcrit {
namespace {

constexpr std::size_t most_waiting = 512;

double gauge_reading(std::span<const double> gauge, std::span<const double> q) {
  return std::transform_reduce(q.begin(), q.end(), gauge.begin(), 0.0);
}

constexpr auto magnitude = [](double value) { return std::abs(value); };

/// Adds what the coordinates mean at each station.
template <class Taken>
void add_readings(std::span<const double> gauges, std::span<const double> q, std::span<double> readings, Taken taken) {
  for (std::size_t i = 0; i < q.size(); ++i) {
    if (const double size = q[i]; size != 0) {
      const double* gauge = &gauges[i * readings.size()];
      for (std::size_t j = 0; j < readings.size(); ++j) {
        readings[j] += size * taken(gauge[j]);
      }
    }
  }
}

double largest_of(const Moments& moments) {
  double largest = 0;
  for (std::size_t j = 0; j < moments.centre.size(); ++j) {
    largest = std::max(largest, moments.size(j));
  }
  return largest;
}

}  // namespace

Extremes::Extremes(const Gauges& gauges, Effort& effort, Watching watching)
    : gauges_(&gauges),
      effort_(&effort),
      watching_(std::move(watching)),
      own_size_(gauges.own.moments.size() / gauges.stations.size()),
      of_mode_(gauges.stations.size()) {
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

/// False where the state is too large for its stresses to be read.
bool Extremes::see_amplification(const Look& look, std::span<const double> modes) {
  const std::vector<double>& crest = gauges_->crest;
  const std::size_t size = look.centre.size();
  double reach = std::abs(amplification(look.p, look.centre));
  for (std::size_t i = 0; i < look.swing.size(); ++i) {
    reach += std::abs(crest[i]) * look.swing[i];
  }
  for (std::size_t first = 0; first < modes.size(); first += size) {
    reach += std::abs(gauge_reading(crest, modes.subspan(first, size)));
  }
  const auto is_bounded = [](double q) { return std::abs(q) < amplification_limit; };
  const double largest = std::ranges::all_of(look.centre.subspan(own_size_), is_bounded) ? reach : amplification_limit;
  // A later swing of the same size, to rounding, does not move the time.
  if (!(largest <= worst_.largest * (1 + 1e-12))) {
    worst_.time_of_largest = look.time;
  }
  worst_.largest = largest < amplification_limit ? std::max(worst_.largest, largest) : amplification_limit;
  worst_.steepest = worst_.largest * gauges_->slope;
  return reach < 1e3 * amplification_limit;
}

void Extremes::read(const PlaneGauges& plane, std::size_t first, const Look& look, std::span<const double> modes,
                    Moments& moments) {
  const std::size_t stations = moments.centre.size();
  const std::size_t count = plane.moments.size() / stations;
  for (std::size_t j = 0; j < stations; ++j) {
    moments.centre[j] = plane.at_rest.empty() ? 0 : plane.at_rest[j] + look.p * plane.per_p[j];
    moments.swing[j] = plane.at_rest.empty() ? 0 : look.p_swing * std::abs(plane.per_p[j]);
  }
  add_readings(plane.moments, look.centre.subspan(first, count), moments.centre, std::identity{});
  if (!look.swing.empty()) {
    add_readings(plane.moments, look.swing.subspan(first, count), moments.swing, magnitude);
  }
  for (std::size_t mode = first; mode < modes.size(); mode += look.centre.size()) {
    add_readings(plane.moments, modes.subspan(mode, count), of_mode_, std::identity{});
    for (std::size_t j = 0; j < stations; ++j) {
      moments.swing[j] += std::abs(std::exchange(of_mode_[j], 0));
    }
  }
}

void Extremes::read(const Look& look, std::span<const double> modes) {
  const std::size_t size = look.centre.size();
  effort_->spend(static_cast<double>(of_mode_.size()) * (3 + 0.5 * static_cast<double>(size + modes.size())));
  read(gauges_->own, 0, look, modes, own_);
  if (own_size_ < size) {
    read(gauges_->across, own_size_, look, modes, across_);
  }
}

double Extremes::departure_at(double time) const {
  const bool is_dying = watching_.decay > 0 && time > watching_.end;
  return watching_.departure * (is_dying ? std::exp(watching_.decay * (watching_.end - time)) : 1);
}

double Extremes::force_at(std::size_t station, double p, double departure) const {
  const double held = gauges_->held_force.empty() ? 0 : gauges_->held_force[station];
  const double force = std::abs(held + p * gauges_->stations[station].N);
  return departure > 0 ? std::max(force, std::min(force + departure, std::abs(held) + watching_.reach)) : force;
}

/// With the moments that were last read. Below the record it may be too high.
double Extremes::use_at(std::size_t station, double force) const {
  const Weights& weights = weights_[station];
  const double axial = force * weights.axial;
  const double own = own_.size(station) * weights.own;
  const double across = across_.centre.empty() ? 0 : across_.size(station) * weights.across;
  const double sum = axial + own + across;
  return sum > utilisation_ && across > 0 && gauges_->across.is_round[station] ? axial + std::hypot(own, across) : sum;
}

bool Extremes::may_set_record(const Look& box) {
  read(box, {});
  if (largest_of(own_) > worst_.largest_moment) {
    return true;
  }
  const double departure = departure_at(box.time);
  for (std::size_t j = 0; j < weights_.size(); ++j) {
    const double force =
        std::max(force_at(j, box.p - box.p_swing, departure), force_at(j, box.p + box.p_swing, departure));
    if (use_at(j, force) > utilisation_) {
      return true;
    }
  }
  return false;
}

void Extremes::weigh(const Look& look, std::span<const double> modes) {
  read(look, modes);
  worst_.largest_moment = std::max(worst_.largest_moment, largest_of(own_));
  const double departure = departure_at(look.time);
  std::size_t worst = weights_.size();
  for (std::size_t j = 0; j < weights_.size(); ++j) {
    if (const double used = use_at(j, force_at(j, look.p, departure)); used > utilisation_) {
      worst = j;
      utilisation_ = used;
    }
  }
  if (worst < weights_.size()) {
    FirstYield& yield =
        worst_.first_yield.emplace(first_yield_at(gauges_->stations[worst], own_.size(worst), look.p, look.time));
    yield.N = force_at(worst, look.p, departure);
    if (!across_.centre.empty()) {
      yield.other_stress = across_.size(worst) / gauges_->across.W[worst];
      yield.as_resultant = gauges_->across.is_round[worst];
    }
  }
  if (watching_.witness) {
    watching_.witness(look.p, own_, across_);
  }
}

// Reading every station at every step would take longer than the steps. A stretch of steps is skipped if the box about
// it sets no record, and later stretches go first, since a motion tends to grow.
void Extremes::weigh_waiting() {
  std::vector<std::pair<std::size_t, std::size_t>> stretches{{0, waiting_.size()}};
  while (!stretches.empty()) {
    const auto [first, end] = stretches.back();
    stretches.pop_back();
    if (end - first <= 3) {
      for (std::size_t index = first; index < end; ++index) {
        weigh(waiting_.at(index), {});
      }
    } else if (end - first > 64 || may_set_record(waiting_.box(first, end))) {
      stretches.emplace_back(first, (first + end) / 2);
      stretches.emplace_back((first + end) / 2, end);
    }
  }
  waiting_.clear();
}

void Extremes::see(double time, double p, std::span<const double> q, std::span<const double> swing) {
  const Look look{time, p, 0, q, swing};
  if (!see_amplification(look, {})) {
    return;
  }
  if (watching_.witness || q.size() == 1) {
    weigh(look, {});
    return;
  }
  waiting_.add(look);
  if (waiting_.size() == most_waiting) {
    weigh_waiting();
  }
}

void Extremes::see_vibration(double time, double p, std::span<const double> centre, std::span<const double> modes) {
  if (const Look look{time, p, 0, centre}; see_amplification(look, modes)) {
    weigh(look, modes);
  }
}

const Response& Extremes::so_far() {
  if (waiting_.size() > 0) {
    weigh_waiting();
  }
  return worst_;
}

}  // namespace pcrit
