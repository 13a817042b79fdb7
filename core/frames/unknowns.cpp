#include "frames/unknowns.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "frames/geometry.h"

namespace pcrit::frames {
namespace {

/// u(to) - u(from) - rotation(from) x lever, in one direction.
Combination tie_of(const Frame& frame, const Link& link, std::size_t direction) {
  Combination terms{{6 * link.to + direction, 1}, {6 * link.from + direction, -1}};
  const Vector3 lever = lever_of(frame, link);
  const double rounding = 1e-12 * (norm(lever) + norm(frame.nodes[link.from].position));
  for (std::size_t turn = 0; turn < 3 && direction < 3; ++turn) {
    const double arm = cross(unit_vector(turn), lever)[direction];
    if (link.tied[3 + turn] && std::abs(arm) > rounding) {
      terms.push_back({6 * link.from + 3 + turn, -arm});
    }
  }
  return terms;
}

}  // namespace

Unknowns::Unknowns(const Frame& frame) : combinations_(6 * frame.nodes.size()) {
  const Directions in_plane = directions_in(frame.plane);
  const auto is_free = [&](std::size_t freedom) {
    return (in_plane & ~frame.nodes[freedom / 6].fixed).test(freedom % 6);
  };
  for (std::size_t freedom = 0; freedom < combinations_.size(); ++freedom) {
    freedom_of_.push_back(freedom);
    if (is_free(freedom)) {
      combinations_[freedom] = {{freedom, 1}};
    }
  }
  // Translations follow before rotations.
  Elimination elimination(combinations_, [](std::size_t freedom) { return !is_rotation(freedom); });
  for (std::size_t link = 0; link < frame.links.size(); ++link) {
    for (std::size_t direction = 0; direction < 6; ++direction) {
      if (!(frame.links[link].tied & in_plane)[direction]) {
        continue;
      }
      Combination terms = tie_of(frame, frame.links[link], direction);
      if (const std::optional<std::size_t> follower = elimination.impose(terms)) {
        constraints_.push_back({link, direction, std::move(terms), *follower});
      } else if (is_free(terms[0].index) || is_free(terms[1].index)) {
        redundant_links_.push_back(link);
      }
    }
  }
  std::vector<std::size_t> dependent;
  for (std::size_t freedom = 0; freedom < combinations_.size(); ++freedom) {
    if (combinations_[freedom].size() != 1 || combinations_[freedom].front().index != freedom) {
      dependent.push_back(freedom);
    }
  }
  *this = without(dependent);
}

Unknowns Unknowns::without(std::span<const std::size_t> held) const {
  const std::size_t gone = size();
  std::vector<std::size_t> renumbered(size());
  for (const std::size_t unknown : held) {
    renumbered[unknown] = gone;
  }
  Unknowns rest = *this;
  rest.freedom_of_.clear();
  for (std::size_t unknown = 0; unknown < size(); ++unknown) {
    if (renumbered[unknown] != gone) {
      renumbered[unknown] = rest.freedom_of_.size();
      rest.freedom_of_.push_back(freedom_of_[unknown]);
    }
  }
  for (Combination& combination : rest.combinations_) {
    std::erase_if(combination, [&](const Term& term) { return renumbered[term.index] == gone; });
    for (Term& term : combination) {
      term.index = renumbered[term.index];
    }
  }
  return rest;
}

Vector Unknowns::spread(std::span<const double> x) const {
  Vector movements(combinations_.size());
  for (std::size_t freedom = 0; freedom < combinations_.size(); ++freedom) {
    for (const Term& term : combinations_[freedom]) {
      movements[freedom] += term.coefficient * x[term.index];
    }
  }
  return movements;
}

void Unknowns::collect(std::span<const double> forces, std::span<double> target) const {
  for (std::size_t freedom = 0; freedom < combinations_.size(); ++freedom) {
    for (const Term& term : combinations_[freedom]) {
      target[term.index] += term.coefficient * forces[freedom];
    }
  }
}

}  // namespace pcrit::frames
