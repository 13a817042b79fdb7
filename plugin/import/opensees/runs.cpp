#include <algorithm>
#include <cmath>
#include <set>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

/// The cosine of 3 degrees, which leaves room for a bow that is built into the nodes.
constexpr double in_line = 0.9986;

/// The same element from its other end: x and y turn round, z stays.
void reverse(Element& element, double length) {
  std::swap(element.from, element.to);
  std::swap(element.released[0], element.released[1]);
  std::reverse(element.stretches.begin(), element.stretches.end());
  std::reverse(element.stations.begin(), element.stations.end());
  for (Station& station : element.stations) {
    station.x = length - station.x;
    station.M.z = -station.M.z;
  }
  for (ElementLoad& load : element.loads) {
    load = {load.is_held, std::max(length - load.end, 0.0), std::max(length - load.start, 0.0), load.at_end,
            load.at_start};
  }
}

/// `next` as it would continue `last` at either of its ends, if it does.
std::optional<Element> continuation(const Element& last, Element next, const Model& model) {
  if (last.axial_only || next.axial_only) {
    return std::nullopt;
  }
  if (next.to == last.to || next.from == last.from) {
    reverse(next, norm(model.chord_of(next)));
  }
  if (inner(last.z_axis, next.z_axis) < 0) {
    next.roll();
  }
  const bool is_straight = inner(unit(model.chord_of(last)), unit(model.chord_of(next))) > in_line;
  return is_straight && inner(last.z_axis, next.z_axis) > in_line ? std::optional(next) : std::nullopt;
}

struct Gatherer {
  const Domain& domain;
  std::vector<std::vector<std::size_t>> beams_at{};
  std::vector<bool> is_taken{};

  /// Grows a run at both ends for as long as `admits(node, index)` and the geometry allow.
  template <class Admits>
  std::vector<Element> grow(std::size_t seed, const Admits& admits) {
    std::vector<Element> run{domain.elements[seed]};
    is_taken[seed] = true;
    while (const std::optional<Element> next = take_next(run.back(), run.back().to, admits)) {
      run.push_back(*next);
    }
    while (const std::optional<Element> next = take_next(run.front(), run.front().from, admits)) {
      run.insert(run.begin(), *next);
    }
    return run;
  }

  template <class Admits>
  std::optional<Element> take_next(const Element& last, std::size_t node, const Admits& admits) {
    for (const std::size_t index : beams_at[node]) {
      if (is_taken[index] || !admits(node, index)) {
        continue;
      }
      if (std::optional<Element> next = continuation(last, domain.elements[index], domain.model)) {
        is_taken[index] = true;
        return next;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] bool is_plain(std::size_t node) const {
    return beams_at[node].size() == 2 && std::none_of(beams_at[node].begin(), beams_at[node].end(), [&](std::size_t i) {
             const Element& element = domain.elements[i];
             return element.released[element.from == node ? 0 : 1].any();
           });
  }
};

PhysicalMember named_member(const std::string& name, const Item& listed_tags, Gatherer& gatherer) {
  const std::vector<Element>& elements = gatherer.domain.elements;
  std::vector<std::size_t> wanted;
  for (const Item& tag : listed_tags.parts()) {
    const auto found = std::find_if(elements.begin(), elements.end(),
                                    [&](const Element& element) { return element.id == tag.word(); });
    wanted.push_back(static_cast<std::size_t>(found - elements.begin()));
    if (found == elements.end() || gatherer.is_taken[wanted.back()]) {
      refuse(name + ": element " + tag.word() + " is no beam-column or truss, or belongs to another member");
    }
  }
  if (wanted.empty()) {
    refuse(name + ": `elements` must be a list of element tags");
  }
  const std::set<std::size_t> set(wanted.begin(), wanted.end());
  PhysicalMember member{name,
                        gatherer.grow(wanted[0], [&](std::size_t, std::size_t index) { return set.contains(index); })};
  if (member.elements.size() != wanted.size()) {
    refuse(name + ": its elements must be beam-columns in one line, end to end, with like local axes");
  }
  return member;
}

}  // namespace

std::vector<PhysicalMember> members_of(const Domain& domain, const Item& named) {
  const std::vector<Element>& elements = domain.elements;
  Gatherer gatherer{domain, std::vector<std::vector<std::size_t>>(domain.model.nodes.size()),
                    std::vector<bool>(elements.size())};
  for (std::size_t i = 0; i < elements.size(); ++i) {
    if (!elements[i].axial_only) {
      gatherer.beams_at[elements[i].from].push_back(i);
      gatherer.beams_at[elements[i].to].push_back(i);
    }
  }
  std::vector<PhysicalMember> members;
  for (const Item& entry : named.parts()) {
    if (named.is_map() && entry["elements"]) {
      members.push_back(named_member(entry.name(), entry["elements"], gatherer));
    }
  }
  for (std::size_t i = 0; i < elements.size(); ++i) {
    if (!gatherer.is_taken[i]) {
      members.push_back(
          {elements[i].id, gatherer.grow(i, [&](std::size_t node, std::size_t) { return gatherer.is_plain(node); })});
    }
  }
  for (PhysicalMember& member : members) {
    member.is_active = member.elements[0].stretches[0].EA > 0;
  }
  return members;
}

}  // namespace pcrit::imports::opensees
