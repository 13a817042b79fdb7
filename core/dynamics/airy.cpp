#include "dynamics/airy.h"

#include <algorithm>
#include <cmath>
#include <complex>

#include "sections/arithmetic.h"

namespace pcrit {
namespace {

constexpr int asymptotic_terms = 16;

/// Scorer's Hi for a large negative argument: the static answer, and inertia's corrections to it.
ModeState creeping_part(double p, double rate) {
  const double z = 1 - p;
  const double smallness = square(rate / z) / z;
  ModeState part{p / z, rate / square(z)};
  double term = 1 / z;
  for (int k = 1; k < asymptotic_terms; ++k) {
    term *= -(3 * k - 2) * (3 * k - 1) * smallness;
    part.q += term;
    part.speed += (3 * k + 1) * term * rate / z;
  }
  return part;
}

struct AiryWave {
  std::complex<double> q, speed;
};

/// Ai and Bi for a large negative argument as one complex wave, without its phase.
AiryWave vibrating_part(double p, double rate) {
  const double frequency = std::sqrt(1 - p);
  const std::complex<double> ratio(0, 1.5 * rate / cube(frequency));
  std::complex<double> term = 1;
  AiryWave wave{1, 1};
  for (int k = 1; k < asymptotic_terms; ++k) {
    term *= ratio * ((6.0 * k - 5) * (6 * k - 3) * (6 * k - 1) / (216.0 * k * (2 * k - 1)));
    wave.q += term;
    wave.speed -= term * ((6.0 * k + 1) / (6 * k - 1));
  }
  return {wave.q / std::sqrt(frequency), wave.speed * std::complex<double>(0, std::sqrt(frequency))};
}

}  // namespace

double AirySeries::reach(double p, double rate) {
  return 1 / std::max({std::sqrt(std::abs(1 - p)), std::cbrt(std::abs(rate)), 1e-100});
}

AirySeries::AirySeries(ModeState start, double p, double rate, double span) : span_(span) {
  const double stiffness = (1 - p) * span * span;
  const double softening = rate * span * span * span;
  terms_[0] = start.q;
  terms_[1] = start.speed * span;
  terms_[2] = (p * span * span - stiffness * terms_[0]) / 2;
  terms_[3] = (softening * (1 + terms_[0]) - stiffness * terms_[1]) / 6;
  for (std::size_t k = 4; k < terms_.size(); ++k) {
    terms_[k] = (softening * terms_[k - 3] - stiffness * terms_[k - 2]) / static_cast<double>(k * (k - 1));
  }
}

ModeState AirySeries::at(double share) const {
  ModeState state;
  for (std::size_t k = terms_.size(); k-- > 0;) {
    state = {state.q * share + terms_[k], state.speed * share + state.q};
  }
  return {state.q, state.speed / span_};
}

double asymptotic_below(double rate) { return 1 - std::max(16 * square(std::cbrt(rate)), 1e-100); }

ModeState airy_asymptotic(ModeState start, double p_start, double p_end, double span) {
  const double rate = (p_end - p_start) / span;
  const ModeState centre = creeping_part(p_start, rate);
  const AiryWave before = vibrating_part(p_start, rate);
  const std::complex<double> amplitude =
      ((start.q - centre.q) * std::conj(before.speed) - (start.speed - centre.speed) * std::conj(before.q)) *
      std::complex<double>(0, -1 / (before.q * std::conj(before.speed)).imag());

  // The integral of the frequency, in a form that keeps its digits as the rate goes to zero.
  const double first = std::sqrt(1 - p_start);
  const double last = std::sqrt(1 - p_end);
  const double phase = 2 * span * (first * first + first * last + last * last) / (3 * (first + last));

  const std::complex<double> turned = amplitude * std::polar(1.0, phase);
  const ModeState end = creeping_part(p_end, rate);
  const AiryWave after = vibrating_part(p_end, rate);
  return {end.q + (turned * after.q).real(), end.speed + (turned * after.speed).real()};
}

}  // namespace pcrit
