#pragma once

#include <span>
#include <vector>

#include "buckling/bending.h"
#include "deflection/first_yield.h"

namespace pcrit {

/// A bowed column with its mass, as every dynamic method needs it. Forces are p times its critical load.
struct Strut {
  Column column;  ///< Under its critical load.
  BentShape mode;
  std::vector<YieldStation> stations{};
  double bow = 0;
  double N_cr = 0;
  double second_critical = 0;  ///< As a multiple of the first.
  double omega = 0;            ///< Of a vibration in the shape of the mode: Kordecki (2.6).
  double crest = 0;            ///< Where the mode is largest, and amplifications are measured.
  double bow_slope = 0;        ///< The steepest.
};

/// The column must be compressed. BadInput without a mass or a bow; NotApplicable for a given K.
Strut make_strut(const Column& column, double bow);

/// Per length.
double mass_at(const Column& column, double x);

/// A prismatic pinned bar under end forces vibrates in its buckling mode, and in no other.
bool moves_in_one_mode(const Column& column);

}  // namespace pcrit
