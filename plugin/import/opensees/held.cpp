// Which patterns stay as they are while the rest scales or moves.

#include <algorithm>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

std::vector<std::string> tags_of_patterns(const Domain& domain, bool (*test)(const Pattern&)) {
  std::vector<std::string> tags;
  for (const Pattern& pattern : domain.dump.patterns) {
    if (!pattern.is_empty && test(pattern)) {
      tags.push_back(pattern.tag);
    }
  }
  return tags;
}

/// No query tells that a pattern is under loadConst. But `reactions` applies the patterns again at the domain's time,
/// and moves nothing. A caller's interrupt waits until the time is put back.
std::vector<std::string> patterns_that_ignore_time(const Domain& domain, double time) {
  const Interpreter& host = domain.host;
  std::vector<Pattern> still = domain.dump.patterns;
  const auto has_changed = [&host](const Pattern& pattern) { return factor_of(host, pattern) != pattern.factor; };
  for (const double other : {0.0, time / 2, 2 * time + 1, 1e9, time}) {
    host.run("setTime " + json_of(other));
    host.run("reactions");
    std::erase_if(still, has_changed);
  }
  if (const auto changed = std::ranges::find_if(domain.dump.patterns, has_changed);
      changed != domain.dump.patterns.end()) {
    refuse_unsolved("the factor of pattern " + changed->tag + " was not that of the domain's time",
                    "The time was set after the analysis; analyse it again");
  }
  std::vector<std::string> tags;
  for (const Pattern& pattern : still) {
    if (!pattern.is_empty) {
      tags.push_back(pattern.tag);
    }
  }
  return tags;
}

}  // namespace

std::vector<std::string> stated_patterns(const Item& held) {
  if (held.is_map()) {
    refuse("`held` must be a list of the patterns' tags, or loadConst");
  }
  std::vector<std::string> tags;
  for (const Item& tag : held.is_scalar() ? std::vector{held} : held.parts()) {
    tags.push_back(tag.word());
  }
  return tags;
}

std::vector<std::string> constant_patterns(const Domain& domain, bool is_demanded) {
  const std::vector<std::string> loaded = tags_of_patterns(domain, [](const Pattern&) { return true; });
  if (!is_demanded && loaded.size() < 2) {
    return {};
  }
  const auto ask = [&](const std::string& reason) {
    refuse("say which of the patterns " + listed(loaded) + " stay, in `held`; an empty list says none. " + reason);
  };
  const std::vector<double> time = domain.host.numbers({"getTime"});
  if (time.size() != 1 || domain.dump.shakes_ground ||
      std::ranges::any_of(domain.dump.patterns, [](const Pattern& own) { return own.factor == 0 && !own.is_empty; })) {
    ask("To find those under loadConst, pcrit would apply a pattern that may not have been applied");
  }
  std::vector<std::string> constant = patterns_that_ignore_time(domain, time[0]);
  if (constant.empty() || constant.size() == loaded.size()) {
    ask(constant.empty() ? "None is under loadConst" : "All are constant in time");
  }
  return constant;
}

void mark_held(Domain& domain, const std::vector<std::string>& held) {
  for (const std::string& tag : held) {
    const auto found = std::ranges::find(domain.dump.patterns, tag, &Pattern::tag);
    if (found == domain.dump.patterns.end()) {
      refuse("`held` names '" + tag + "', which is no pattern of the model");
    }
    found->is_held = true;
  }
}

void hold_while_the_rest_scales(Domain& domain) {
  const std::vector<std::string> held = tags_of_patterns(domain, [](const Pattern& own) { return own.is_held; });
  const std::vector<std::string> rest =
      tags_of_patterns(domain, [](const Pattern& own) { return !own.is_held && own.factor != 0; });
  if (held.empty()) {
    return;
  }
  if (rest.empty()) {
    refuse("no load is left to scale: every pattern that has been applied is `held`");
  }
  for (const Pattern& pattern : domain.dump.patterns) {
    if (!pattern.is_held && pattern.factor != 0 && !pattern.strain.empty()) {
      refuse("pattern " + pattern.tag + " has " + pattern.strain +
             ", and only forces can scale beside `held` loads; hold it too, or leave `held` out");
    }
  }
  domain.model.has_held = true;
  domain.model.warnings.push_back(concat("the factors are on pattern ", listed(rest), ", with pattern ", listed(held),
                                         " held; ", domain.model.is_plane() ? "those with twist, " : "",
                                         "lengths, checks and notes are for the whole load"));
}

}  // namespace pcrit::imports::opensees
