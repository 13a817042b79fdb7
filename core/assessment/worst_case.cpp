#include "assessment/worst_case.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "sections/axes.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

/// A member's forces as rough shares of what it can take. They only choose which cases are worth a check.
class Demand {
 public:
  Demand(const FrameUnit& unit, const Frame& frame, const Load& load) {
    const Bar& bar = unit.joined_bar ? *unit.joined_bar : frame.bars[unit.bars.bars.front().bar];
    const double length = length_of(bar.segments);
    const Properties& section = std::ranges::min_element(bar.segments, {}, [](const Segment& own) {
                                  return own.section.properties.A;
                                })->section.properties;
    const double squash = std::min(squash_load(bar.segments), 2e-3 * bar.segments.front().material.E * section.A);
    double as_column = squash;
    PerAxis<double> as_beam;
    for (const Axis axis : both_axes) {
      const bool bends = frames::has_rigidity(bar, axis);
      const double euler =
          bends ? square(std::numbers::pi / length) * largest_rigidity(bar.segments, axis) : 1e-6 * squash;
      as_column = bends || frames::covers(frame, axis) ? std::min(as_column, euler) : as_column;
      as_beam[axis] = 0.7 * squash * std::max(std::sqrt(section.I[axis] / section.A), 1e-4 * length);
    }
    const ForceRange range = force_range(load.axial, length);
    shares_ = {range.compression / as_column, range.tension / squash,
               load.torque / (0.05 * std::min(as_beam.y, as_beam.z))};
    sum_ = std::max(shares_[0], shares_[1]);
    for (const Axis axis : both_axes) {
      const std::span<double> own = std::span(shares_).subspan(axis == Axis::y ? 3 : 7, 4);
      for (const Point& point : load.moment[axis]) {
        double& of_sense = own[point.value > 0 ? 0 : 1];
        of_sense = std::max(of_sense, std::abs(point.value) / as_beam[axis]);
      }
      own[2] = std::abs(value_at(load.moment[axis], length / 2)) / as_beam[axis];
      own[3] = load.shear[axis] / (0.2 * squash);
      sum_ += std::max(own[0], own[1]);
    }
  }

  [[nodiscard]] double sum() const { return sum_; }

  /// What the utilisation can be at most, where that of another case is known. A check may grow faster than its forces.
  [[nodiscard]] double bound(const Demand& known, double utilisation) const {
    constexpr double trifle = 0.01;
    double ratio = 1;
    for (std::size_t k = 0; k < shares_.size(); ++k) {
      ratio = std::max(ratio, (shares_[k] + trifle) / (known.shares_[k] + trifle));
    }
    return (utilisation + 2 * trifle) * ratio * std::sqrt(ratio) - 2 * trifle;
  }

 private:
  std::array<double, 11> shares_{};
  double sum_ = 0;
};

double utilisation_of(const LoadResult& result) {
  const Check* check = governing_check(result);
  return check != nullptr ? check->utilisation : 0;
}

/// The sway's share of these forces is not known, so all that it could raise is raised.
void grow(const Frame& frame, double growth, BarForces& forces) {
  const std::size_t up = frames::vertical_of(frame.plane);
  for (std::size_t index = 0; index < frame.bars.size(); ++index) {
    const Bar& bar = frame.bars[index];
    const Directions hinged = bar.released_from & bar.released_to;
    const double rise = frame.nodes[bar.to].position[up] - frame.nodes[bar.from].position[up];
    for (Load* load : {&forces.loads[index], &forces.twist.bars[index]}) {
      if (std::abs(rise) < 0.98 * length_of(bar.segments)) {
        load->axial = scaled(load->axial, growth);
      }
      for (const Axis axis : both_axes) {
        if (!bar.axial_only && !hinged[axis == Axis::y ? 4 : 5]) {
          load->moment[axis] = scaled(std::move(load->moment[axis]), growth);
          load->shear[axis] *= growth;
        }
      }
    }
  }
}

/// Up to which a case may be left out. A result may lose 1 %, or more far below its limit, but no verdict can change.
double harmless_utilisation(double highest, bool wants_only_verdict) {
  if (highest > 1) {
    return 1.01 * highest;
  }
  return wants_only_verdict ? 0.97 : std::clamp(1.01 * highest, 0.5, std::max(0.97, highest));
}

void keep_worse(std::optional<WorstCases::Worst>& worst, WorstCases::Worst found) {
  if (!worst) {
    worst = std::move(found);
    return;
  }
  if (utilisation_of(found.result) > utilisation_of(worst->result)) {
    std::swap(*worst, found);
  }
  merge_results(worst->result, found.result);
}

/// What a case adds to moments whose signs are not known may as well add to their size.
std::vector<BarResult> bent_the_other_way(std::vector<BarResult> bars) {
  const auto reverse = [](EndForces& forces) {
    for (SectionForces* end : {&forces.from, &forces.to}) {
      end->moment = {-end->moment.y, -end->moment.z};
      end->shear = {-end->shear.y, -end->shear.z};
    }
  };
  for (BarResult& bar : bars) {
    reverse(bar.forces);
    for (BarPiece& piece : bar.pieces) {
      reverse(piece.forces);
    }
  }
  return bars;
}

bool is_restrained(const PerAxis<std::optional<FrameLength>>& lengths) {
  return std::ranges::any_of(both_axes,
                             [&](Axis axis) { return lengths[axis] && lengths[axis]->basis != LengthBasis::pinned; });
}

}  // namespace

std::vector<Check> section_checks(const FrameChecks& frame, const FrameUnit& unit, const BarForces& forces,
                                  const Load& load) {
  std::vector<Check> checks = frame.check(unit, forces, ForceOrder::bowed, &load).findings.checks;
  // A code with a check of its own for cross-sections has its interactions for members.
  const bool has_own =
      std::ranges::any_of(checks, [](const Check& check) { return check.type.kind == CheckKind::cross_section; });
  std::erase_if(checks, [has_own](const Check& check) {
    const CheckKind kind = check.type.kind;
    const bool is_interaction =
        kind == CheckKind::interaction || kind == CheckKind::interaction_tension || kind == CheckKind::other;
    return kind != CheckKind::cross_section && kind != CheckKind::chord && (has_own || !is_interaction);
  });
  return checks;
}

WorstCases::WorstCases(const FrameChecks& checks, const ForceCases& cases, double growth)
    : checks_(checks), cases_(cases) {
  for (std::size_t index = 0; index < cases.size(); ++index) {
    if (cases.has_forces(index)) {
      all_.push_back({index, checks.forces_of(cases.between_joints(index))});
      if (growth > 1) {
        grow(checks.joints().layout.frame, growth, all_.back().forces);
        all_.push_back({index, checks.forces_of(bent_the_other_way(cases.between_joints(index)))});
        grow(checks.joints().layout.frame, growth, all_.back().forces);
      }
    }
  }
  // A restrained column sheds its end moments as it is compressed. The codes' checks are written for those that it had.
  if (cases.has_forces(0) && std::ranges::any_of(all_[0].forces.found, is_restrained, &BarResult::lengths)) {
    Case first{0, checks.first_order(), true};
    for (std::size_t bar = 0; bar < first.forces.found.size(); ++bar) {
      for (const Axis axis : both_axes) {
        std::optional<FrameLength>& length = first.forces.found[bar].lengths[axis];
        length = all_[0].forces.found[bar].lengths[axis] ? all_[0].forces.found[bar].lengths[axis] : length;
      }
    }
    all_.push_back(std::move(first));
  }
}

std::optional<WorstCases::Worst> WorstCases::of(const FrameUnit& unit) const { return search(unit, nullptr); }

std::optional<WorstCases::Worst> WorstCases::beyond(const FrameUnit& unit, const LoadResult& first_order) const {
  return search(unit, &first_order);
}

std::optional<WorstCases::Worst> WorstCases::search(const FrameUnit& unit, const LoadResult* first_order) const {
  const Frame& frame = checks_.joints().layout.frame;
  std::vector<std::pair<Demand, const Case*>> demands;
  for (const Case& own : all_) {
    if (!own.is_first_order ||
        (first_order == nullptr && is_restrained(lengths_of(unit, own.forces.loads, own.forces.found)))) {
      demands.emplace_back(Demand(unit, frame, unit.bars.load(own.forces.loads)), &own);
    }
  }
  // Of cases that differ only by rounding, the earlier is named.
  std::ranges::stable_sort(demands, {}, [](const auto& own) { return -std::round(1e6 * own.first.sum()); });
  std::vector<std::pair<Demand, double>> known;
  if (first_order != nullptr) {
    known.emplace_back(Demand(unit, frame, unit.bars.load(checks_.first_order().loads)), utilisation_of(*first_order));
  }
  const bool has_code = !checks_.task_of(unit).design.code.empty();
  std::optional<Worst> worst;
  for (const auto& [demand, own] : demands) {
    const double enough = harmless_utilisation(worst ? utilisation_of(worst->result) : 0, first_order != nullptr);
    if (std::ranges::any_of(known, [&, &demand = demand](const auto& other) {
          return !has_code || demand.bound(other.first, other.second) <= enough;
        })) {
      continue;
    }
    Worst found{checks_.check(unit, own->forces, ForceOrder::at_joints),
                own->index,
                {},
                lengths_of(unit, own->forces.loads, own->forces.found)};
    known.emplace_back(demand, utilisation_of(found.result));
    keep_worse(worst, std::move(found));
  }
  if (has_code && !all_.empty()) {
    add_bowed(unit, worst);
  }
  if (worst && utilisation_of(worst->result) > 0.7) {
    cases_.mark(worst->index);
  }
  return worst;
}

/// A K below 1 counts on the neighbours, which must then take the moments of the member's bow.
void WorstCases::add_bowed(const FrameUnit& unit, std::optional<Worst>& worst) const {
  const std::optional<ForceCases::Bowed> bowed = cases_.worst_bowed(unit.bars.bars);
  if (!bowed || is_skew(checks_.task_of(unit).member.segments)) {
    return;
  }
  const Load load = checks_.load_of(unit, [&](std::size_t bar) { return cases_.bent(*bowed, bar); });
  const LoadResult result{.findings = {section_checks(checks_, unit, all_.front().forces, load)}};
  if (utilisation_of(result) <= (worst ? utilisation_of(worst->result) * (1 + 1e-9) : 1)) {
    return;
  }
  if (!worst) {
    worst = Worst{};
  }
  keep_worst(worst->result.findings.checks, *governing_check(result));
  worst->index = bowed->index;
  worst->bowed = bowed;
}

std::string WorstCases::imperfection_of(const Worst& worst) const {
  const std::string& name = cases_.name(worst.index);
  return !worst.bowed ? name : worst.index == 0 || name == "bows" ? "bows" : name + " with bows";
}

BarResult WorstCases::forces_of(const Worst& worst, std::size_t bar) const {
  return worst.bowed ? cases_.bent(*worst.bowed, bar) : cases_.bent(worst.index, bar);
}

}  // namespace pcrit
