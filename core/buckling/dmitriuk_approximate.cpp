#include <cmath>

#include "buckling/dmitriuk.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/arithmetic.h"

namespace pcrit {
namespace {

double factor_between(Column column, Restraint base, Restraint top) {
  column.supports = {.base = base, .top = top};
  return critical_factors(column, 1).alpha_cr.at(0);
}

std::string outside_range_of_k(double k, double highest, const char* equation) {
  constexpr double rounding = 1e-12;  // A rigging's k = 1 is computed.
  if (k >= 0 && k <= highest + rounding) {
    return {};
  }
  return concat("k = ", k, " is outside Dmitriuk's range for ", equation, ", 0 to ", highest,
                ", and the result can be unsafe; use `exact`");
}

void expect_finite_load(double denominator, double k, const char* equation) {
  if (denominator <= 0) {
    throw NotApplicable(concat("Dmitriuk's ", equation, " gives no critical load at k = ", k));
  }
}

}  // namespace

CriticalFactors dmitriuk_harmonic_factor(const Column& column) {
  const double k = jib_coefficient(column);
  if (column.load.N <= 0) {
    return {};
  }
  const double m0 = factor_between(column, fixed_end, free_end);
  const double m1 = factor_between(column, pinned_end, pinned_end);
  const double denominator = 1 - (1 - m0 / m1) * k;  // Dmitriuk (2.1.15)
  expect_finite_load(denominator, k, "(2.1.15)");
  return {.alpha_cr = {m0 / denominator}, .outside_range = outside_range_of_k(k, 1, "(2.1.15)")};
}

CriticalFactors dmitriuk_linear_factor(const Column& column) {
  const double k = jib_coefficient(column);
  if (column.load.N <= 0) {
    return {};
  }
  const double mu0 = 1 / std::sqrt(factor_between(column, fixed_end, free_end));
  const double mu1 = 1 / std::sqrt(factor_between(column, pinned_end, pinned_end));
  const double mu = mu0 - (mu0 - mu1) * k;  // Dmitriuk (2.1.19), to a scale that cancels
  expect_finite_load(mu, k, "(2.1.19)");
  const double factor = 1 / square(mu);
  const double percent = std::round(1000 * (factor / critical_factors(column, 1).alpha_cr.at(0) - 1)) / 10;
  return {.alpha_cr = {factor},
          .outside_range = outside_range_of_k(k, 1.1, "(2.1.19)"),
          .caution = concat("Dmitriuk's (2.1.19) can be unsafe; here its N_cr is ", std::abs(percent), " % ",
                            percent < 0 ? "below" : "above", " the exact one")};
}

}  // namespace pcrit
