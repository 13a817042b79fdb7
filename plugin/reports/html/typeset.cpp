#include "reports/html/typeset.h"

#include <algorithm>
#include <array>
#include <utility>

#include "model/text.h"
#include "reader/characters.h"
#include "reports/common/safe_text.h"

namespace pcrit::reports {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 22> symbols{{
    {"alpha", "α"}, {"beta", "β"}, {"gamma", "γ"}, {"delta", "δ"}, {"epsilon", "ε"}, {"eps", "ε"},
    {"zeta", "ζ"},  {"eta", "η"},  {"theta", "θ"}, {"kappa", "κ"}, {"lambda", "λ"},  {"mu", "μ"},
    {"nu", "ν"},    {"pi", "π"},   {"rho", "ρ"},   {"sigma", "σ"}, {"tau", "τ"},     {"phi", "φ"},
    {"Phi", "Φ"},   {"chi", "χ"},  {"psi", "ψ"},   {"Omega", "Ω"},
}};

template <class Test>
std::size_t run_end(std::string_view text, std::size_t start, Test test) {
  while (test(byte_at(text, start))) {
    ++start;
  }
  return start;
}

bool is_in_number(char byte) { return is_digit(byte) || byte == '.'; }
bool is_in_name(char byte) { return is_letter(byte) || is_digit(byte) || byte == '_'; }

/// A name of several words, such as load_height, stays as it is.
std::string typeset_name(std::string_view name) {
  const std::string_view stem = name.substr(0, name.find('_'));
  const auto* const symbol =
      std::find_if(symbols.begin(), symbols.end(), [&](const auto& entry) { return entry.first == stem; });
  if (symbol == symbols.end() && stem.size() > 3) {
    return std::string(name == "sqrt" ? "√" : name);
  }
  std::string index(name.substr(std::min(stem.size() + 1, name.size())));
  std::replace(index.begin(), index.end(), '_', ',');
  return concat(symbol != symbols.end() ? symbol->second : stem, index.empty() ? "" : concat("<sub>", index, "</sub>"));
}

/// Where the digits of a power end, if one starts after the mark at `at`; else `at`.
std::size_t power_end(std::string_view text, std::size_t at) {
  const std::size_t digits = byte_at(text, at + 1) == '-' ? at + 2 : at + 1;
  return is_digit(byte_at(text, digits)) ? run_end(text, digits, is_in_number) : at;
}

/// Takes escaped text, whose entities hold no symbol and no power.
std::string typeset(std::string_view text, bool is_formula) {
  std::string html;
  for (std::size_t at = 0; at < text.size();) {
    const char letter = text[at];
    const std::size_t power = letter == 'e' || letter == '^' ? power_end(text, at) : at;
    const bool is_ten = letter == 'e' && at > 0 && is_digit(text[at - 1]) && byte_at(text, power) != ':';
    if (power > at && (is_ten || (letter == '^' && is_formula))) {
      html += concat(is_ten ? "·10" : "", "<sup>", text.substr(at + 1, power - at - 1), "</sup>");
      at = power;
    } else if (is_letter(letter)) {
      const std::string_view name = text.substr(at, run_end(text, at, is_in_name) - at);
      html += is_formula ? typeset_name(name) : std::string(name);
      at += name.size();
    } else {
      html += text[at++];
    }
  }
  return html;
}

}  // namespace

std::string typeset_numbers(std::string_view text) { return typeset(markup(text), false); }

std::string typeset_formula(std::string_view text) { return typeset(markup(text), true); }

}  // namespace pcrit::reports
