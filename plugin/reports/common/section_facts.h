#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/section.h"
#include "reports/common/numbers.h"

namespace pcrit::reports {

/// A named value in SI.
struct Fact {
  const char* name;
  double value;
  const char* unit;
  const char* meaning = "";
};

// Those that are zero, and so not known, are left out.
std::vector<Fact> dimension_facts(const Section& section);
std::vector<Fact> property_facts(const Section& section);
std::vector<Fact> known_facts(std::vector<Fact> facts);

/// "h = 200 mm, b = 200 mm".
std::string facts_text(const std::vector<Fact>& facts, Units units);

std::string_view curve_text(Curve curve);

/// "rolled I-section".
std::string shape_text(const Section& section);

}  // namespace pcrit::reports
