#include <algorithm>
#include <cmath>
#include <utility>

#include "buckling/bending.h"
#include "buckling/gauss_rule.h"

namespace pcrit {
namespace {

void accumulate_state(BentState& sum, double multiple, const BentState& part) {
  sum.deflection += multiple * part.deflection;
  sum.slope += multiple * part.slope;
  sum.rotation += multiple * part.rotation;
  sum.moment += multiple * part.moment;
  sum.shear += multiple * part.shear;
}

BentState state_times(double multiple, const BentState& part) {
  BentState product;
  accumulate_state(product, multiple, part);
  return product;
}

}  // namespace

BentShape::BentShape(std::vector<double> cuts, std::vector<Sample> samples)
    : cuts_(std::move(cuts)), samples_(std::move(samples)) {}

BentState BentShape::at(double x, Side side) const {
  const auto first = cuts_.begin() + 1;
  const auto last = cuts_.end() - 1;
  const auto end = side == Side::above ? std::upper_bound(first, last, x) : std::lower_bound(first, last, x);
  const auto piece = static_cast<std::size_t>(end - first);
  const double share = (x - cuts_[piece]) / (*end - cuts_[piece]);
  BentState sum;
  double total = 0;
  for (std::size_t i = 0; i < gauss::count; ++i) {
    const BentState& sample = samples_[piece * gauss::count + i].state;
    if (share == gauss::rule.points[i]) {
      return sample;
    }
    const double weight = gauss::rule.barycentric[i] / (share - gauss::rule.points[i]);
    accumulate_state(sum, weight, sample);
    total += weight;
  }
  return state_times(1 / total, sum);
}

Point BentShape::largest_deflection() const {
  Point largest;
  const auto consider = [&](double x, double deflection) {
    // Of equal lobes the lowest wins, whatever the rounding.
    if (std::abs(deflection) > std::abs(largest.value) * (1 + 1e-9)) {
      largest = {x, deflection};
    }
  };
  Sample before{0, 0, at(0)};
  consider(0, before.state.deflection);
  for (std::size_t index = 0; index <= samples_.size(); ++index) {
    const Sample here = index < samples_.size() ? samples_[index] : Sample{cuts_.back(), 0, at(cuts_.back())};
    if (before.state.slope * here.state.slope < 0) {
      // The samples are so close that the slope is nearly straight between them.
      const double rate = (here.state.slope - before.state.slope) / (here.x - before.x);
      double x = before.x - before.state.slope / rate;
      for (int step = 0; step < 2; ++step) {
        x = std::clamp(x - at(x).slope / rate, before.x, here.x);
      }
      consider(x, at(x).deflection);
      if (index % gauss::count == 0) {
        const double cut = cuts_[index / gauss::count];
        consider(cut, at(cut).deflection);
      }
    }
    consider(here.x, here.state.deflection);
    before = here;
  }
  return largest;
}

void BentShape::scale(double factor) {
  for (Sample& sample : samples_) {
    sample.state = state_times(factor, sample.state);
  }
}

void BentShape::add(double multiple, const BentShape& other) {
  for (std::size_t index = 0; index < samples_.size(); ++index) {
    accumulate_state(samples_[index].state, multiple, other.samples_[index].state);
  }
}

}  // namespace pcrit
