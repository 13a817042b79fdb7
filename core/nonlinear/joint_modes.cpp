#include <algorithm>
#include <cmath>
#include <numbers>

#include "frames/mechanisms.h"
#include "frames/roots.h"
#include "model/text.h"
#include "nonlinear/imperfections.h"

namespace pcrit::nonlinear {
namespace {

using frames::Element;
using frames::inner;
using frames::Vector;

/// At the first factor a fully used member has a slenderness of 0.2, where buckling starts to count. The lowest modes
/// are taken up to it, and the rest up to the second.
constexpr double factor_of_lowest = 25;
constexpr double factor_of_others = first_order_limit;
constexpr std::size_t lowest_count = 2;
constexpr std::size_t most_modes = 8;

/// A chord or a rigid arm, turning in one plane. Its element's one coordinate is that turn.
struct Arm {
  std::size_t element;
  std::optional<std::size_t> link;  ///< None for a chord.
  Vector3 along, across;            ///< The first has its length.
  double N;                         ///< Zero if its imperfection does not count.

  [[nodiscard]] double work(double turn) const { return N * frames::norm(along) * square(turn); }
};

/// Buckling with the compression working on the turns of the chords alone, so that every mode moves joints.
class JointModes {
 public:
  JointModes(const Stressed& frame, const frames::Structure& structure)
      : frame_(frame), structure_(structure), elements_(elements()), pencil_(elements_, structure.unknowns) {}

  [[nodiscard]] std::vector<frames::Root> lowest() const {
    if (pencil_.size() == 0 || std::ranges::none_of(arms_, [](const Arm& arm) { return arm.N > 0; })) {
      return {};
    }
    std::vector<frames::Root> roots =
        frames::lowest_roots(pencil_, {most_modes, factor_of_lowest, factor_of_others, false, 1e-5}).value().found;
    for (std::size_t first = 0, last = 1; first < roots.size(); first = last++) {
      while (last < roots.size() && roots[last].factor < roots[first].factor * (1 + 1e-4)) {
        ++last;
      }
      set_apart(std::span(roots).subspan(first, last - first));
    }
    roots.resize(std::min(roots.size(), most_modes));
    return roots;
  }

  void add(const frames::Root& root, std::size_t number, bool has_sway_in_load,
           std::vector<NamedImperfection>& all) const {
    const frames::Deformation moved = pencil_.deformation(root.mode);
    const Vector turns = turns_of(moved);
    std::vector<std::size_t> leading;
    double most_work = 0;
    for (std::size_t arm = 0; arm < arms_.size(); ++arm) {
      most_work = std::max(most_work, arms_[arm].work(turns[arm]));
    }
    double largest = 0;
    for (std::size_t arm = 0; arm < arms_.size(); ++arm) {
      if (arms_[arm].work(turns[arm]) > 0.1 * most_work) {
        leading.push_back(arm);
        largest = std::max(largest, std::abs(turns[arm]));
      }
    }
    const double equivalent = equivalent_angle(root, moved, turns);
    if (leading.empty()) {
      return;
    }
    double angle = std::max(frame_.local_angle, equivalent);
    if (is_a_sway(leading, turns)) {
      if (equivalent < 1.05 * frame_.sway) {
        return;
      }
      angle = equivalent - (has_sway_in_load ? frame_.sway : 0);
    }
    const std::size_t node = frames::most_moved(structure_.layout, moved.nodes) / 6;
    const Vector3 offset{moved.nodes[6 * node], moved.nodes[6 * node + 1], moved.nodes[6 * node + 2]};
    add_both_senses(frame_, concat("mode ", number), node, offset == Vector3{} ? arms_[leading[0]].across : offset,
                    shape_of(turns, angle / largest), all);
  }

 private:
  std::vector<Element> elements() {
    std::vector<Element> elements = structure_.mesh.elements;
    const auto add_arm = [&](Element element, Arm arm, double N) {
      element.rigid_rows = 1;
      element.scaled = frames::Matrix(1, 1);
      element.scaled(0, 0) = N * frames::norm(arm.along);
      arm.element = elements.size();
      arms_.push_back(arm);
      elements.push_back(std::move(element));
    };
    for (std::size_t index = 0; index < frame_.chords.all.size(); ++index) {
      const Chord& chord = frame_.chords.all[index];
      const ChordForce& force = frame_.forces[index];
      const Vector3 slope = frames::times(1 / chord.length(), chord.across());
      frames::NodePair row = frames::along(frames::Movement::to_shift, slope);
      frames::add_multiple(row, -1, frames::along(frames::Movement::from_shift, slope));
      add_arm({chord.node(0), chord.node(1), {row}},
              {0, std::nullopt, frames::times(chord.length(), chord.bars.axes.x), chord.across(),
               force.counts ? std::max(force.mean, 0.0) : 0},
              force.mean);
    }
    const Frame& frame = structure_.layout.frame;
    for (std::size_t index = 0; index < frame.links.size(); ++index) {
      const Link& link = frame.links[index];
      const double N = frame_.link_forces[index];
      for (std::size_t k = 0; k < 3 && N != 0; ++k) {
        add_arm({link.from, link.from, {frames::swing_of(frame, link, k)}},
                {0, index, frames::lever_of(frame, link), frames::unit_vector(k), std::max(N, 0.0)}, N);
      }
    }
    return elements;
  }

  [[nodiscard]] Vector turns_of(const frames::Deformation& moved) const {
    Vector turns;
    for (const Arm& arm : arms_) {
      turns.push_back(pencil_.coordinates(moved, arm.element).front());
    }
    return turns;
  }

  /// The modes of a repeated root come mixed at random. Elimination gives each of several like parts a mode of its own.
  void set_apart(std::span<frames::Root> roots) const {
    for (std::size_t pivot = 0; pivot < roots.size() && roots.size() > 1; ++pivot) {
      const Vector turns = turns_of(pencil_.deformation(roots[pivot].mode));
      std::size_t most = 0;
      for (std::size_t arm = 1; arm < arms_.size(); ++arm) {
        most = arms_[arm].work(turns[arm]) > arms_[most].work(turns[most]) ? arm : most;
      }
      for (std::size_t other = 0; other < roots.size() && turns[most] != 0; ++other) {
        if (other != pivot) {
          const double share = turns_of(pencil_.deformation(roots[other].mode))[most] / turns[most];
          frames::add_multiple(roots[other].mode, -share, roots[pivot].mode);
        }
      }
    }
  }

  /// The turn of a chord in the sine that has the equivalent bow of its buckling length, K chords long, less the bow
  /// that the chord's own check holds: EN 1993-1-1 5.3.2(11). Such a bow stands for yielding, so it counts only as far
  /// as the compressed bars resist the mode by their own bending.
  [[nodiscard]] double equivalent_angle(const frames::Root& root, const frames::Deformation& moved,
                                        const Vector& turns) const {
    const double highest_strain = std::ranges::max(frame_.forces, {}, &ChordForce::strain).strain;
    double bending = 0;
    double all_work = 0;
    double weighted_angles = 0;
    for (std::size_t arm = 0; arm < arms_.size(); ++arm) {
      const double work = arms_[arm].work(turns[arm]);
      all_work += work;
      const Chord* chord = arms_[arm].link ? nullptr : &frame_.chords.all[arm];
      if (chord == nullptr || arms_[arm].N == 0 ||
          (frame_.chords.is_hinged(*chord, 0) && frame_.chords.is_hinged(*chord, 1))) {
        continue;
      }
      const ChordForce& force = frame_.forces[arm];
      for (const frames::Placed& placed : chord->bars.bars) {
        const std::size_t element = structure_.mesh.bars[placed.bar].bending[chord->axis].element;
        bending +=
            force.strain / highest_strain * elements_[element].strain_energy(pencil_.coordinates(moved, element));
      }
      const double K = std::sqrt(std::max(force.pinned_force / (root.factor * force.largest), 1.0));
      weighted_angles += work * frame_.bows[chord->bar(0)][chord->axis].slope * (K - 1) *
                         std::sin(std::numbers::pi / K) / std::numbers::pi;
    }
    return all_work > 0 ? bending / pencil_.energies(root.mode).strain * weighted_angles / all_work : 0;
  }

  /// Its leading arms are upright, and all tilt one way.
  [[nodiscard]] bool is_a_sway(std::span<const std::size_t> leading, const Vector& turns) const {
    const std::size_t up = frames::vertical_of(structure_.layout.frame.plane);
    return std::ranges::any_of(frame_.directions, [&](const Vector3& direction) {
      const auto lean = [&](std::size_t index) {
        const Arm& arm = arms_[index];
        return std::copysign(1, turns[index]) * arm.along[up] / frames::norm(arm.along) * inner(arm.across, direction);
      };
      return std::ranges::all_of(leading, [&](std::size_t arm) { return lean(arm) * lean(leading.front()) > 0.8; });
    });
  }

  [[nodiscard]] Imperfection shape_of(const Vector& turns, double scale) const {
    // An arm that does no work may turn far more than those that do.
    constexpr double most_turn = 0.02;
    Imperfection shape = frame_.perfect();
    for (std::size_t index = 0; index < arms_.size(); ++index) {
      const Arm& arm = arms_[index];
      const double turn = std::clamp(scale * turns[index], -most_turn, most_turn);
      const Vector3 lean = frames::times(turn * frames::norm(arm.along), arm.across);
      if (arm.link) {
        frames::add_multiple(shape.links[*arm.link], 1, lean);
      } else {
        add_lean(frame_.chords.all[index], lean, shape);
      }
    }
    return shape;
  }

  const Stressed& frame_;
  const frames::Structure& structure_;
  std::vector<Arm> arms_;  ///< The chords' first, in their order.
  std::vector<Element> elements_;
  frames::Pencil pencil_;
};

}  // namespace

JointFactors add_joint_modes(const Stressed& frame, const frames::Structure& structure, bool has_sway_in_load,
                             std::vector<NamedImperfection>& all) {
  const JointModes modes(frame, structure);
  const std::vector<frames::Root> roots = modes.lowest();
  for (std::size_t index = 0; index < roots.size() && (index < lowest_count || roots[index].factor < factor_of_others);
       ++index) {
    modes.add(roots[index], index + 1, has_sway_in_load, all);
  }
  return {roots.empty() ? rigid : roots.front().factor,
          roots.size() == most_modes && roots.back().factor < factor_of_others ? roots.back().factor : rigid};
}

}  // namespace pcrit::nonlinear
