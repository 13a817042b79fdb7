#include "reports/sheet/worked_steps.h"

#include <algorithm>

#include "model/text.h"

namespace pcrit::reports {
namespace {

std::string result_text(const Step& step, Units units) {
  return *step.word != '\0' ? step.word : quantity(step.value, step.unit, units);
}

/// Copies the formula with each "{name}" replaced by `replacement(name, before, after)`.
template <class Replacement>
std::string substituted(std::string_view formula, Replacement replacement) {
  std::string text;
  for (std::size_t open = formula.find('{'); open != std::string_view::npos; open = formula.find('{')) {
    const std::size_t close = formula.find('}', open);
    if (close == std::string_view::npos) {
      break;
    }
    text += formula.substr(0, open);
    text += replacement(formula.substr(open + 1, close - open - 1), text, formula.substr(close + 1));
    formula.remove_prefix(close + 1);
  }
  text += formula;
  for (std::size_t star = text.find('*'); star != std::string::npos; star = text.find('*', star)) {
    text.replace(star, 1, "×");
  }
  return text;
}

/// Brackets keep "(6000 mm)^2" and "1 + (-0.5)" unambiguous.
bool needs_brackets(std::string_view number, std::string_view before, std::string_view after) {
  const bool is_enclosed = before.ends_with('(') && after.starts_with(')');
  const bool is_compound = number.find_first_of(" e") != std::string_view::npos;
  return !is_enclosed && (number.starts_with('-') || (is_compound && after.starts_with('^')));
}

WorkedStep worked_step(const Check& check, std::size_t index, Units units) {
  const Step& step = check.steps[index];
  WorkedStep worked{.name = step.name, .result = result_text(step, units), .source = step.source};
  worked.formula = substituted(step.formula, [](std::string_view name, auto&&... /*around*/) { return name; });
  worked.numbers =
      substituted(step.formula, [&](std::string_view name, std::string_view before, std::string_view after) {
        const Step* earlier = find_step(check, name, index);
        const std::string number = earlier != nullptr ? result_text(*earlier, units) : std::string(name);
        return needs_brackets(number, before, after) && earlier != nullptr ? concat('(', number, ')') : number;
      });
  if (worked.numbers == worked.formula || worked.numbers == worked.result) {
    worked.numbers.clear();
  }
  return worked;
}

}  // namespace

std::vector<WorkedStep> worked_steps(const Check& check, Units units) {
  std::vector<WorkedStep> steps;
  for (std::size_t index = 0; index < check.steps.size(); ++index) {
    steps.push_back(worked_step(check, index, units));
  }
  return steps;
}

std::string ratio_text(const Check& check, Units units) {
  const bool is_ratio_already = *check.unit == '\0' && check.resistance == 1;
  const std::string division =
      concat(quantity(check.demand, check.unit, units), " / ", quantity(check.resistance, check.unit, units), " = ");
  return concat(is_ratio_already ? "" : division, utilisation_text(check.utilisation),
                check.utilisation <= 1 ? " ≤ 1" : " > 1");
}

const Step* find_step(const Check& check, std::string_view name, std::size_t count) {
  for (std::size_t index = std::min(count, check.steps.size()); index-- > 0;) {
    if (name == check.steps[index].name) {
      return &check.steps[index];
    }
  }
  return nullptr;
}

}  // namespace pcrit::reports
