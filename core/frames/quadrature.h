#pragma once

#include <array>
#include <cstddef>
#include <functional>

namespace pcrit::frames {

inline constexpr std::size_t gauss_count = 20;

/// A function's values at the Gauss points of an interval.
using Samples = std::array<double, gauss_count>;

/// Gauss-Legendre on the interval from 0 to 1.
struct GaussRule {
  Samples places, weights;
  std::array<Samples, gauss_count> coefficients;  ///< Weights that give each Legendre coefficient.
  std::array<Samples, gauss_count> running;       ///< Weights that integrate from 0 to each place.
};

const GaussRule& gauss_rule();

/// Weights that integrate the polynomial through the samples from 0 to `end`.
Samples weights_up_to(double end);

/// Weights that give that polynomial's value at a place.
Samples weights_at(double place);

Samples sample(const std::function<double(double)>& function, double from, double to);

/// The last Legendre coefficient of a positive function that exceeds this share of its mean.
std::size_t degree_within(const Samples& samples, double share);
/// Whether the rule integrates the positive function, and its products with polynomials, to about 1e-11.
inline bool is_smooth(const Samples& samples) { return degree_within(samples, 1e-6) < 12; }

/// Of a positive function, halving the interval until it is smooth.
double integral(const std::function<double(double)>& function, double from, double to);

}  // namespace pcrit::frames
