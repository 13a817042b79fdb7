#pragma once

#include <array>
#include <cstddef>

namespace pcrit::test {

/// One classical Runge-Kutta step: a reference that shares nothing with the methods under test.
template <std::size_t size, class Slope>
std::array<double, size> runge_kutta_step(std::array<double, size> state, double at, double step, Slope slope) {
  const auto moved = [&](double by, const std::array<double, size>& rates) {
    std::array<double, size> result = state;
    for (std::size_t i = 0; i < size; ++i) {
      result[i] += by * rates[i];
    }
    return result;
  };
  const auto first = slope(at, state);
  const auto second = slope(at + step / 2, moved(step / 2, first));
  const auto third = slope(at + step / 2, moved(step / 2, second));
  const auto fourth = slope(at + step, moved(step, third));
  for (std::size_t i = 0; i < size; ++i) {
    state[i] += step * (first[i] + 2 * second[i] + 2 * third[i] + fourth[i]) / 6;
  }
  return state;
}

}  // namespace pcrit::test
