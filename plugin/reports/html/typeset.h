#pragma once

#include <string>
#include <string_view>

// Plain text to safe HTML, set as engineers write it. Not for users' ids, which must stay as typed.
namespace pcrit::reports {

/// "56.96e6 mm⁴" with a raised power of ten.
std::string typeset_numbers(std::string_view text);

/// Also keeps each "Wpl_y = 642.5e3 mm³" on one line, with its subscript.
std::string typeset_values(std::string_view text);

/// Also Greek letters, subscripts, powers and roots: "sqrt(gamma_M1^2)".
std::string typeset_formula(std::string_view text);

}  // namespace pcrit::reports
