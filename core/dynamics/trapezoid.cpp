#include "dynamics/trapezoid.h"

#include <array>

namespace pcrit {
namespace {

/// By L D L' in plain loops, which unroll for a fixed size. `change` has room for the matrix after it.
template <std::size_t extent>
void advance_in(const TrapezoidStep& step, std::span<double, extent> y, std::span<double> speed, double* change) {
  const auto& [modes, own, p, p_end, quick] = step;
  const std::size_t size = y.size();
  const auto column = [change, y](std::size_t j) { return change + y.size() * (j + 1); };
  for (std::size_t j = 0; j < size; ++j) {
    const double* const G = &modes.G[size * j];
    const double frequency = modes.frequencies[j];
    double force = own.force[j];
    for (std::size_t i = 0; i < size; ++i) {
      force += G[i] * y[i];
      column(j)[i] = -p_end * G[i];
    }
    column(j)[j] += quick * (quick + 2 * modes.damping * frequency) + frequency * frequency;
    change[j] = 2 * (quick * speed[j] - frequency * frequency * y[j]) + (p + p_end) * force +
                (p * p + p_end * p_end) * modes.second_force[j];
  }
  for (std::size_t j = 0; j < size; ++j) {
    const double inverse = column(j)[j] = 1 / column(j)[j];
    for (std::size_t k = j + 1; k < size; ++k) {
      const double factor = column(j)[k] * inverse;
      change[k] -= factor * change[j];
      for (std::size_t i = k; i < size; ++i) {
        column(k)[i] -= factor * column(j)[i];
      }
    }
  }
  for (std::size_t j = size; j-- > 0;) {
    for (std::size_t i = size - 1; i > j; --i) {
      change[j] -= column(j)[i] * change[i];
    }
    change[j] *= column(j)[j];
    y[j] += change[j];
    speed[j] = quick * change[j] - speed[j];
  }
}

template <std::size_t size>
void advance_fixed(const TrapezoidStep& step, std::span<double> y, std::span<double> speed) {
  std::array<double, size*(size + 1)> room{};
  advance_in(step, y.first<size>(), speed, room.data());
}

}  // namespace

// The fixed sizes are those through which a force alone grows its basis.
void advance(const TrapezoidStep& step, std::span<double> y, std::span<double> speed, std::vector<double>& room) {
  switch (y.size()) {
    case 4:
      return advance_fixed<4>(step, y, speed);
    case 6:
      return advance_fixed<6>(step, y, speed);
    case 8:
      return advance_fixed<8>(step, y, speed);
    default:
      room.resize(y.size() * (y.size() + 1));
      return advance_in(step, y, speed, room.data());
  }
}

}  // namespace pcrit
