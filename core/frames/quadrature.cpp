#include "frames/quadrature.h"

#include <cmath>

#include "frames/matrix.h"
#include "model/errors.h"
#include "model/legendre.h"
#include "model/math_policy.h"
#include "sections/arithmetic.h"
// After the policy.
#include <boost/math/quadrature/gauss.hpp>

namespace pcrit::frames {
namespace {

Samples running_weights(const GaussRule& rule, double end) {
  const auto P = legendre<gauss_count>(2 * end - 1);
  Samples weights{};
  add_multiple(weights, end, rule.coefficients[0]);
  for (std::size_t k = 1; k < gauss_count; ++k) {
    add_multiple(weights, (P[k + 1] - P[k - 1]) / static_cast<double>(4 * k + 2), rule.coefficients[k]);
  }
  return weights;
}

GaussRule make_gauss_rule() {
  using Gauss = boost::math::quadrature::gauss<double, gauss_count>;
  constexpr std::size_t half = gauss_count / 2;
  GaussRule rule{};
  for (std::size_t i = 0; i < half; ++i) {
    rule.places[half + i] = (1 + Gauss::abscissa()[i]) / 2;
    rule.places[half - 1 - i] = (1 - Gauss::abscissa()[i]) / 2;
    rule.weights[half + i] = rule.weights[half - 1 - i] = Gauss::weights()[i] / 2;
  }
  for (std::size_t i = 0; i < gauss_count; ++i) {
    const auto P = legendre<gauss_count>(2 * rule.places[i] - 1);
    for (std::size_t k = 0; k < gauss_count; ++k) {
      rule.coefficients[k][i] = static_cast<double>(2 * k + 1) * rule.weights[i] * P[k];
    }
  }
  for (std::size_t i = 0; i < gauss_count; ++i) {
    rule.running[i] = running_weights(rule, rule.places[i]);
  }
  return rule;
}

double halved_integral(const std::function<double(double)>& function, double from, double to, int& halvings_left) {
  const Samples samples = sample(function, from, to);
  if (is_smooth(samples) || to - from < 1e-9 * to + 1e-30) {
    return (to - from) * dot(gauss_rule().weights, samples);
  }
  if (--halvings_left < 0) {
    throw BadInput("", "a member's section is out of all proportion from end to end; check the units");
  }
  const double middle = (from + to) / 2;
  const double lower = halved_integral(function, from, middle, halvings_left);
  return lower + halved_integral(function, middle, to, halvings_left);
}

}  // namespace

const GaussRule& gauss_rule() {
  static const GaussRule rule = make_gauss_rule();
  return rule;
}

Samples weights_up_to(double end) { return running_weights(gauss_rule(), end); }

Samples weights_at(double place) {
  const auto P = legendre<gauss_count>(2 * place - 1);
  Samples weights{};
  for (std::size_t k = 0; k < gauss_count; ++k) {
    add_multiple(weights, P[k], gauss_rule().coefficients[k]);
  }
  return weights;
}

Samples sample(const std::function<double(double)>& function, double from, double to) {
  Samples samples = gauss_rule().places;
  for (double& value : samples) {
    value = function(between(from, to, value));
  }
  return samples;
}

std::size_t degree_within(const Samples& samples, double share) {
  const auto& coefficients = gauss_rule().coefficients;
  const double limit = share * dot(coefficients[0], samples);
  std::size_t degree = gauss_count - 1;
  while (degree > 0 && !(std::abs(dot(coefficients[degree], samples)) > limit)) {
    --degree;
  }
  return degree;
}

double integral(const std::function<double(double)>& function, double from, double to) {
  // Rounding can make a function rough everywhere, and then no halving helps.
  int halvings_left = 20'000;
  return halved_integral(function, from, to, halvings_left);
}

}  // namespace pcrit::frames
