#include "codes/unstated_heights.h"

#include <algorithm>

#include "codes/twist_cases.h"
#include "codes/twisting.h"
#include "sections/shapes.h"
#include "twist/variants.h"

namespace pcrit {
namespace {

constexpr std::array both_flanges{Level::top_flange, Level::bottom_flange};

/// Rates guesses against the member as it is shown, which it asks about only once one of them fails.
class GuessTrials {
 public:
  GuessTrials(const LoadedMember& loaded, const Stations& stations, CodeRules rules)
      : loaded_(loaded), stations_(stations), rules_(rules) {}

  [[nodiscard]] Findings findings_with(Guesses guesses) const {
    LoadedMember variant = loaded_;
    variant.guesses = guesses;
    Findings findings;
    Calculation trial(findings, false);
    rules_(variant, stations_, trial);
    return findings;
  }

  [[nodiscard]] bool decides(Guesses guesses) {
    const Findings worse = findings_with(guesses);
    if (highest_utilisation(worse) <= 1 && worse.not_checked.empty()) {
      return false;
    }
    if (!shown_) {
      shown_ = findings_with(loaded_.guesses);
    }
    return highest_utilisation(*shown_) <= 1 &&
           (highest_utilisation(worse) > 1 || worse.not_checked.size() > shown_->not_checked.size());
  }

 private:
  const LoadedMember& loaded_;
  const Stations& stations_;
  CodeRules rules_;
  std::optional<Findings> shown_;
};

bool may_twist(const LoadedMember& loaded) { return loaded.compression > 0 || is_bent(loaded); }

}  // namespace

LoadedMember with_braces_that_hold(LoadedMember loaded, const Stations& stations, CodeRules rules, Calculation& calc) {
  if (!is_laterally_free(loaded, stations, Axis::y) || !with_braces_on(loaded.twist->span, Level::top_flange) ||
      highest_under(rules, loaded, stations) <= 1) {
    return loaded;
  }
  for (const Level flange : both_flanges) {
    if (highest_utilisation(GuessTrials(loaded, stations, rules).findings_with({.braces = flange})) <= 1) {
      loaded.guesses.braces = flange;
      calc.not_checked(brace_height_note);
      calc.warn(flange == Level::top_flange ? "it is shown with its braces on the top flange"
                                            : "it is shown with its braces on the bottom flange");
      break;
    }
  }
  return loaded;
}

void note_unstated_heights(const LoadedMember& loaded, const Stations& stations, CodeRules rules, Calculation& calc) {
  if (!may_twist(loaded)) {
    return;
  }
  GuessTrials trials(loaded, stations, rules);
  Guesses worse = loaded.guesses;
  if (std::ranges::any_of(both_axes, [&](Axis axis) {
        return is_laterally_free(loaded, stations, axis) && has_loads_of_unstated_height(loaded, axis);
      })) {
    if (form_of(*stations.all().front().steel.section) != Form::closed) {
      calc.warn("lateral-torsional buckling is shown with the loads of no stated height at the shear centre");
    }
    worse.loads_at_worst = true;
    if (trials.decides(worse)) {
      calc.not_checked(
          "lateral-torsional buckling under a span load on the flange that it pushes on, which could govern: give the "
          "load's "
          "`height`, or design's load_height");
      worse.loads_at_worst = false;
    }
  }
  if (loaded.twist->in_doubt != std::array{false, false} && !loaded.design.twist_held_at_both_ends) {
    worse.ends_twist = true;
    if (trials.decides(worse)) {
      calc.not_checked(
          "buckling with twist at an end that the frame does not hold against it, which could govern: hold it in the "
          "model, "
          "or state design's twist_held");
      worse.ends_twist = false;
    }
  }
  for (const Level flange : both_flanges) {
    worse.braces = flange;
    if (loaded.guesses.braces == Level::unstated && with_braces_on(loaded.twist->span, flange) &&
        trials.decides(worse)) {
      calc.not_checked(brace_height_note);
      break;
    }
  }
}

}  // namespace pcrit
