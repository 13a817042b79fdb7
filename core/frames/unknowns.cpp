#include "frames/unknowns.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "frames/geometry.h"

namespace pcrit::frames {
namespace {

/// Terms that cancel to rounding leave the sum.
void add_terms(Combination& sum, double factor, const Combination& terms) {
  for (const Term& term : terms) {
    const double added = factor * term.coefficient;
    const auto same = std::find_if(sum.begin(), sum.end(), [&](const Term& own) { return own.index == term.index; });
    if (same == sum.end()) {
      sum.push_back({term.index, added});
    } else if (std::abs(same->coefficient += added) <= 1e-9 * std::abs(added)) {
      sum.erase(same);
    }
  }
}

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

/// Gaussian elimination of one constraint at a time, with every freedom kept in terms of independent ones.
class Elimination {
 public:
  explicit Elimination(std::vector<Combination>& combinations)
      : combinations_(combinations), users_(combinations.size()) {
    for (std::size_t freedom = 0; freedom < combinations.size(); ++freedom) {
      users_[freedom] = {freedom};
    }
  }

  /// Returns the freedom that now follows the others; none if the constraint held already.
  std::optional<std::size_t> impose(const Combination& constraint) {
    Combination sum;
    for (const Term& term : constraint) {
      add_terms(sum, term.coefficient, combinations_[term.index]);
    }
    if (sum.empty()) {
      return std::nullopt;
    }
    const Term pivot =
        *std::max_element(sum.begin(), sum.end(), [this](const Term& a, const Term& b) { return merit(a) < merit(b); });
    for (const std::size_t user : std::exchange(users_[pivot.index], {})) {
      substitute(user, pivot, sum);
    }
    return pivot.index;
  }

 private:
  /// Translations follow before rotations, and among equals the one with the fewest followers of its own.
  [[nodiscard]] std::pair<bool, double> merit(const Term& term) const {
    const double size = std::abs(term.coefficient);
    return {!is_rotation(term.index) && size > 1e-3, size / static_cast<double>(users_[term.index].size())};
  }

  void substitute(std::size_t user, const Term& pivot, const Combination& sum) {
    Combination& own = combinations_[user];
    const auto use = std::find_if(own.begin(), own.end(), [&](const Term& term) { return term.index == pivot.index; });
    if (use == own.end()) {
      return;
    }
    add_terms(own, -use->coefficient / pivot.coefficient, sum);
    for (const Term& term : sum) {
      if (term.index != pivot.index) {
        users_[term.index].push_back(user);
      }
    }
  }

  std::vector<Combination>& combinations_;
  std::vector<std::vector<std::size_t>> users_;
};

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
  Elimination elimination(combinations_);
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
