#pragma once

#include <Eigen/Core>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "twist/beam.h"

namespace pcrit::twist {

/// A place in a sum or an integral along a beam.
struct Station {
  double x = 0, weight = 0;
  ThinSection section{};
};

/// Gauss points between each two breaks within the element.
std::vector<Station> gauss_stations(const Beam& beam, const BeamMesh& mesh, const Element& element);

/// Stations are worked on so many at a time, which suits the commonest elements.
inline constexpr std::size_t batch_size = 10;
using Batch = std::span<const Station>;

/// One value for each station of a batch.
using Samples = Eigen::Array<double, batch_size, 1>;

/// Zero beyond the batch's end.
template <class Value>
Samples sampled(Batch batch, Value value) {
  Samples samples = Samples::Zero();
  for (std::size_t k = 0; k < batch.size(); ++k) {
    samples[static_cast<Eigen::Index>(k)] = std::invoke(value, batch[k]);
  }
  return samples;
}

}  // namespace pcrit::twist
