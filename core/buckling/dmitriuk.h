#pragma once

#include "buckling/exact.h"

namespace pcrit {

// W. Dmitriuk's jib: fixed at its foot, held at its tip by ropes, and buckling out of their plane.
// Each function throws NotApplicable for any other column.

/// The closed equations (1.1.6), (1.2.8), (1.3.7), (1.4.8) and (1.5.7), for any k.
CriticalFactors dmitriuk_factors(const Column& column, int modes);

/// (2.1.15): 1 / N_cr linear in k between the cantilever and the pinned bar.
CriticalFactors dmitriuk_harmonic_factor(const Column& column);

/// (2.1.19): the effective length linear in k between the same two.
CriticalFactors dmitriuk_linear_factor(const Column& column);

/// The k of a column that is such a jib under one force at its tip.
double jib_coefficient(const Column& column);

}  // namespace pcrit
