#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "nonlinear/imperfections.h"

namespace pcrit::nonlinear {
namespace {

using frames::inner;
using frames::times;

struct ChordEnd {
  std::size_t chord, end;
};

/// A held node at which one compressed chord goes on from another, through less than 30 degrees.
struct Kink {
  std::size_t node;
  std::array<ChordEnd, 2> ends;
  Vector3 across;
};

/// Gives things a sign each, from pairs that are to be alike or opposite. A pair that contradicts earlier ones is lost.
class Signs {
 public:
  explicit Signs(std::size_t count) : leader_(count), against_leader_(count, 1) {
    std::iota(leader_.begin(), leader_.end(), 0);
  }

  void relate(std::size_t one, std::size_t two, double product) {
    const double of_leaders = product * of(one) * of(two);
    const auto [low, high] = std::minmax({leader_[one], leader_[two]});
    if (low != high) {
      leader_[high] = low;
      against_leader_[high] = of_leaders;
    }
  }

  double of(std::size_t index) {
    while (leader_[leader_[index]] != leader_[index]) {
      against_leader_[index] *= against_leader_[leader_[index]];
      leader_[index] = leader_[leader_[index]];
    }
    return against_leader_[index];
  }

 private:
  std::vector<std::size_t> leader_;
  std::vector<double> against_leader_;
};

/// The kinks of a frame's chords in one of their two planes.
class Kinks {
 public:
  Kinks(const Stressed& frame, bool is_first) : frame_(frame), chords_(frame.chords.all), kink_at_(chords_.size()) {
    const Vector3& first_direction = frame.directions.front();
    std::vector<std::vector<ChordEnd>> at_node(frame.chords.layout.frame.nodes.size());
    for (std::size_t index = 0; index < chords_.size(); ++index) {
      for (const std::size_t end : {0U, 1U}) {
        if (frame.forces[index].counts && is_first_axis(frame, chords_[index]) == is_first) {
          at_node[chords_[index].node(end)].push_back({index, end});
        }
      }
    }
    // Of a kink's two senses, the one that lies towards this counts as positive.
    const Vector3 positive{first_direction[0] - 0.61 * first_direction[1],
                           first_direction[1] + 0.61 * first_direction[0], 0.37};
    for (std::size_t node = 0; node < at_node.size(); ++node) {
      while (const std::optional<std::array<ChordEnd, 2>> pair = straightest_pair(at_node[node])) {
        const Vector3& across = chords_[pair->front().chord].across();
        for (const ChordEnd& end : *pair) {
          kink_at_[end.chord].at(end.end) = kinks_.size();
        }
        kinks_.push_back({node, *pair, times(inner(across, positive) < 0 ? -1 : 1, across)});
      }
    }
  }

  [[nodiscard]] bool has(std::size_t chord) const { return kink_at_[chord][0] || kink_at_[chord][1]; }

  /// Kinks that are tied to each other have one sense, so that their forces add up in the bracing.
  void add_zigzag(std::vector<NamedImperfection>& all) const {
    if (kinks_.empty()) {
      return;
    }
    Signs signs = signs_of_tied_kinks();
    const auto alike = [this](std::size_t one, std::size_t two) {
      return inner(kinks_[one].across, kinks_[two].across);
    };
    for (const auto& [one, two] : kink_at_) {
      if (one && two) {
        signs.relate(*one, *two, alike(*one, *two) < 0 ? 1 : -1);
      }
    }
    Imperfection shape = frame_.perfect();
    for (std::size_t index = 0; index < kinks_.size(); ++index) {
      for (const auto& [chord, end] : kinks_[index].ends) {
        const double share = kink_at_[chord].at(1 - end) ? 0.5 : 1;
        const double offset = signs.of(index) * share * frame_.local_angle * chords_[chord].length();
        add_lean(chords_[chord], times(end == 1 ? offset : -offset, kinks_[index].across), shape);
      }
    }
    add_both_senses(frame_, "kinks", kinks_[0].node, times(signs.of(0), kinks_[0].across), std::move(shape), all);
  }

  void add_bowed_lines(std::vector<NamedImperfection>& all) const {
    const std::size_t up = frames::vertical_of(frame_.chords.layout.frame.plane);
    Imperfection shape = frame_.perfect();
    const Kink* named = nullptr;
    for (std::size_t index = 0; index < chords_.size(); ++index) {
      if (kink_at_[index][0].has_value() == kink_at_[index][1].has_value()) {
        continue;
      }
      const std::vector<ChordEnd> line = line_from({index, kink_at_[index][0] ? 0U : 1U});
      double length = 0;
      double rise = 0;
      for (const ChordEnd& own : line) {
        length += chords_[own.chord].length();
        rise += chords_[own.chord].length() * std::abs(chords_[own.chord].bars.axes.x[up]);
      }
      // Each line is met from both ends.
      if (rise < 0.9 * length && index < line.back().chord) {
        bow_line(line, length, shape);
        named = named != nullptr ? named : &kinks_[kink_at_[index].at(line.front().end).value()];
      }
    }
    if (named != nullptr) {
      add_both_senses(frame_, "bowed lines", named->node, named->across, std::move(shape), all);
    }
  }

 private:
  [[nodiscard]] std::optional<std::array<ChordEnd, 2>> straightest_pair(std::span<const ChordEnd> ends) const {
    const auto leaving = [this](ChordEnd own) { return times(own.end == 0 ? 1 : -1, chords_[own.chord].bars.axes.x); };
    const auto is_open = [this](ChordEnd own) {
      const Chord& chord = chords_[own.chord];
      return !kink_at_[own.chord].at(own.end) &&
             frame_.chords.bracing.resists_across(chord.bar(own.end), chord.node(own.end), chord.axis);
    };
    std::optional<std::array<ChordEnd, 2>> pair;
    double straightest = 0.866;
    for (std::size_t i = 0; i < ends.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (const double cosine = -inner(leaving(ends[i]), leaving(ends[j]));
            cosine > straightest && is_open(ends[i]) && is_open(ends[j])) {
          straightest = cosine;
          pair = {ends[j], ends[i]};
        }
      }
    }
    return pair;
  }

  [[nodiscard]] Signs signs_of_tied_kinks() const {
    const frames::Layout& layout = frame_.chords.layout;
    const std::size_t nodes = layout.frame.nodes.size();
    const Vector3& direction = kinks_.front().across;
    // The nodes come after the kinks. Through them, a tie may pass places that have none.
    Signs signs(kinks_.size() + nodes);
    std::vector<Vector3> across(nodes, direction);
    for (std::size_t index = 0; index < kinks_.size(); ++index) {
      signs.relate(index, kinks_.size() + kinks_[index].node, 1);
      across[kinks_[index].node] = kinks_[index].across;
    }
    const auto tie = [&](std::size_t from, std::size_t to) {
      signs.relate(kinks_.size() + from, kinks_.size() + to, inner(across[from], across[to]) < 0 ? -1 : 1);
    };
    for (std::size_t bar = 0; bar < layout.axes.size(); ++bar) {
      const Bar& own = layout.frame.bars[bar];
      if (std::min(std::abs(inner(layout.axes[bar].x, across[own.from])),
                   std::abs(inner(layout.axes[bar].x, across[own.to]))) > 0.98) {
        tie(own.from, own.to);
      }
    }
    for (const Link& link : layout.frame.links) {
      if (link.tied.any()) {
        tie(link.from, link.to);
      }
    }
    return signs;
  }

  /// Each chord with the end by which the line goes on.
  [[nodiscard]] std::vector<ChordEnd> line_from(ChordEnd first) const {
    std::vector<ChordEnd> line{first};
    while (const std::optional<std::size_t> kink = kink_at_[line.back().chord].at(line.back().end)) {
      const std::array<ChordEnd, 2>& ends = kinks_[*kink].ends;
      const ChordEnd next = ends[0].chord == line.back().chord ? ends[1] : ends[0];
      line.push_back({next.chord, 1 - next.end});
    }
    return line;
  }

  void bow_line(std::span<const ChordEnd> line, double length, Imperfection& shape) const {
    double x = 0;
    Vector3 before{};
    for (const auto& [chord, end] : line) {
      x += chords_[chord].length();
      const std::optional<std::size_t> kink = kink_at_[chord].at(end);
      Vector3 offset = kink ? times(4 * x * (length - x) / length / 500, kinks_[*kink].across) : Vector3{};
      offset = times(inner(offset, before) < 0 ? -1 : 1, offset);
      add_lean(chords_[chord], times(end == 1 ? 1 : -1, frames::minus(offset, before)), shape);
      before = offset;
    }
  }

  const Stressed& frame_;
  const std::vector<Chord>& chords_;
  std::vector<std::array<std::optional<std::size_t>, 2>> kink_at_;  ///< By chord and end.
  std::vector<Kink> kinks_;
};

}  // namespace

std::vector<bool> add_kinks(const Stressed& frame, std::vector<NamedImperfection>& all) {
  std::vector<bool> is_in_line(frame.chords.all.size());
  for (const bool is_first : {true, false}) {
    const Kinks kinks(frame, is_first);
    kinks.add_zigzag(all);
    kinks.add_bowed_lines(all);
    for (std::size_t chord = 0; chord < is_in_line.size(); ++chord) {
      is_in_line[chord] = is_in_line[chord] || kinks.has(chord);
    }
  }
  return is_in_line;
}

}  // namespace pcrit::nonlinear
