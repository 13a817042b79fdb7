#include "reports/html/typeset.h"

#include <algorithm>
#include <array>
#include <utility>

#include "model/text.h"
#include "reader/characters.h"
#include "reports/common/safe_text.h"

namespace pcrit::reports {
namespace {

using Symbol = std::pair<std::string_view, std::string_view>;

/// A name starts with one of these, or with its own first word; the rest is its subscript.
constexpr std::array<Symbol, 29> symbols{{
    {"alpha", "α"},
    {"beta", "β"},
    {"gamma", "γ"},
    {"delta", "δ"},
    {"epsilon", "ε"},
    {"zeta", "ζ"},
    {"eta", "η"},
    {"theta", "θ"},
    {"kappa", "κ"},
    {"lambda", "λ"},
    {"mu", "μ"},
    {"nu", "ν"},
    {"pi", "π"},
    {"rho", "ρ"},
    {"sigma", "σ"},
    {"tau", "τ"},
    {"phi", "φ"},
    {"Phi", "Φ"},
    {"chi", "χ"},
    {"psi", "ψ"},
    {"Omega", "Ω"},
    {"sqrt", "√"},
    {"sec_beta", "sec β"},
    {"i0_squared", "i<sub>0</sub>²"},
    {"c_t", "(c/t)"},
    {"d_t", "d/t"},
    {"D_t", "D/t"},
    {"Wpl_y", "W<sub>pl,y</sub>"},
    {"Wpl_z", "W<sub>pl,z</sub>"},
}};

/// Names whose second letter is a subscript.
constexpr std::string_view two_letter_names =
    " Ae Ag Av Aw C1 C2 Cb Cm Cv Fe Fn Fy It Iw Iy Iz Lb Lp Lr Mr My Mz Pc Pr Rc Rn Vr Wy Wz fu fy hw iy iz tf tw ";

template <class Test>
std::size_t run_end(std::string_view text, std::size_t start, Test test) {
  while (test(byte_at(text, start))) {
    ++start;
  }
  return start;
}

bool is_in_number(char byte) { return is_digit(byte) || byte == '.'; }
bool is_in_name(char byte) { return is_letter(byte) || is_digit(byte) || byte == '_'; }

std::string replaced_underscores(std::string_view text, char replacement) {
  std::string copy(text);
  std::replace(copy.begin(), copy.end(), '_', replacement);
  return copy;
}

std::string typeset_name(std::string_view name) {
  if (name.size() == 2 && two_letter_names.find(concat(' ', name, ' ')) != std::string_view::npos) {
    return concat(name[0], "<sub>", name[1], "</sub>");
  }
  const auto* const known = std::find_if(symbols.begin(), symbols.end(), [&](const Symbol& symbol) {
    return name == symbol.first || (name.starts_with(symbol.first) && name[symbol.first.size()] == '_');
  });
  const std::string_view first_word = name.substr(0, name.find('_'));
  const auto [stem, sign] = known != symbols.end() ? *known : Symbol{first_word, first_word};
  const std::string_view rest = name.substr(std::min(stem.size() + 1, name.size()));
  if (known == symbols.end() && rest.size() > 1 && (stem.size() > 3 || rest.ends_with("length"))) {
    return replaced_underscores(name, ' ');
  }
  return concat(sign, rest.empty() ? "" : concat("<sub>", replaced_underscores(rest, ','), "</sub>"));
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
    } else if (const std::size_t close = text.find(')', at);
               is_formula && text.substr(at).starts_with("^(") && close < text.find('(', at + 2)) {
      html += concat("<sup>", typeset(text.substr(at + 2, close - at - 2), true), "</sup>");
      at = close + 1;
    } else if (is_letter(letter)) {
      const std::string_view name = text.substr(at, run_end(text, at, is_in_name) - at);
      at += name.size();
      html += is_formula || text.substr(at).starts_with(" = ") ? typeset_name(name) : std::string(name);
    } else {
      html += text[at++];
    }
  }
  return html;
}

}  // namespace

std::string typeset_numbers(std::string_view text) { return typeset(markup(text), false); }

std::string typeset_values(std::string_view text) {
  std::string html;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t stop = std::min(text.find(", ", start), text.size()) + 1;
    const std::string_view part = text.substr(start, stop - start);
    const bool is_value = part.size() < 32 && part.find(" = ") != std::string_view::npos;
    html += is_value ? concat("<span>", typeset_numbers(part), "</span> ") : typeset_numbers(part) + ' ';
    start = stop + 1;
  }
  return html;
}

std::string typeset_formula(std::string_view text) { return typeset(markup(text), true); }

}  // namespace pcrit::reports
