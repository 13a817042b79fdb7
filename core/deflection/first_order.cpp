#include "deflection/first_order.h"

#include <algorithm>
#include <cmath>

#include "sections/along.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

class WeightedMean {
 public:
  void add(double weight, double value) {
    weight_ += weight;
    sum_ += weight * value;
  }
  [[nodiscard]] bool known() const { return weight_ > 0; }
  [[nodiscard]] double value() const { return known() ? sum_ / weight_ : 0; }

 private:
  double weight_ = 0, sum_ = 0;
};

/// How far the shape must move at one place to sit on a lateral support.
struct Gap {
  double at, stiffness, size;
};

struct FittedLine {
  WeightedMean place, offset, slope;
};

FittedLine line_through(std::span<const Gap> gaps) {
  FittedLine line;
  for (const Gap& gap : gaps) {
    line.place.add(gap.stiffness, gap.at);
    line.offset.add(gap.stiffness, gap.size);
  }
  for (const Gap& gap : gaps) {
    const double arm = gap.at - line.place.value();
    if (gaps.size() > 1 && arm != 0) {
      line.slope.add(gap.stiffness * arm * arm, (gap.size - line.offset.value()) / arm);
    }
  }
  return line;
}

// A diagram fixes the shape but for a rigid movement. The supports decide that, the surest first: what is
// held rigidly, then springs, which yield by the reactions that the diagram shows.
FittedLine seating(const Column& column, std::span<const Point> diagram, const BentShape& shape) {
  std::vector<Gap> held;
  std::vector<Gap> sprung;
  WeightedMean held_turn;
  WeightedMean sprung_turn;
  for (const auto& [at, restraint] : restraints_of(column)) {
    const BentState state = shape.at(at);
    const DiagramValue below = diagram_at(diagram, at, Side::below);
    const DiagramValue above = diagram_at(diagram, at, Side::above);
    if (restraint.lateral == rigid) {
      held.push_back({at, 1, -state.deflection});
    } else if (restraint.lateral > 0) {
      sprung.push_back({at, restraint.lateral, (above.shear - below.shear) / restraint.lateral - state.deflection});
    }
    if (restraint.rotation == rigid) {
      held_turn.add(1, -state.rotation);
    } else if (restraint.rotation > 0) {
      sprung_turn.add(restraint.rotation, (above.moment - below.moment) / restraint.rotation - state.rotation);
    }
  }
  if (column.supports.foundation > 0) {
    for (const BentShape::Sample& sample : shape.samples()) {
      sprung.push_back({sample.x, column.supports.foundation * sample.weight, -sample.state.deflection});
    }
  }
  FittedLine line = line_through(held.empty() ? sprung : held);
  if (held.size() < 2 && (held_turn.known() || sprung_turn.known())) {
    line.slope = held_turn.known() ? held_turn : sprung_turn;
  } else if (held.size() == 1) {
    for (const Gap& gap : sprung) {
      const double arm = gap.at - held.front().at;
      if (arm != 0) {
        line.slope.add(gap.stiffness * arm * arm, (gap.size - held.front().size) / arm);
      }
    }
  }
  return line;
}

}  // namespace

DiagramValue diagram_at(std::span<const Point> diagram, double x, Side side) {
  const auto after = std::partition_point(diagram.begin(), diagram.end(), [&](const Point& point) {
    return side == Side::above ? point.at <= x : point.at < x;
  });
  if (after == diagram.begin() || after == diagram.end()) {
    return {};
  }
  const Point& before = *(after - 1);
  const double run = after->at - before.at;
  return {std::lerp(before.value, after->value, (x - before.at) / run), (before.value - after->value) / run};
}

std::array<double, 4> eccentric_moments(const Column& column, const AxialLoad& load, double eccentricity) {
  std::array<double, 4> at_ends{};
  // An end that cannot turn passes its moment straight into the support.
  if (column.supports.base.rotation != rigid && !is_cantilever(column.supports)) {
    at_ends[1] = -eccentricity * compression_at(load, column.length, 0, Side::above);
  }
  if (column.supports.top.rotation != rigid) {
    at_ends[3] = eccentricity * compression_at(load, column.length, column.length, Side::below);
  }
  return at_ends;
}

std::vector<Brace> restraints_of(const Column& column) {
  std::vector<Brace> restraints = column.supports.braces;
  restraints.push_back({0, column.supports.base});
  restraints.push_back({column.length, column.supports.top});
  return restraints;
}

Flexibility flexibility_at(const Column& column, double x) {
  const SegmentPlace place = locate(column.segments, x);
  const RigidityLaw law(*place.segment, column.axis);
  return {1 / law.flexural(place.share), law.shear_flexibility(place.share)};
}

BentShape first_order_shape(const Column& column, std::span<const Point> diagram) {
  const auto inside = [&](double x) { return diagram_at(diagram, x, x < column.length ? Side::above : Side::below); };
  Disturbance strains{.curvature = [&](double x) { return inside(x).moment * flexibility_at(column, x).bending; },
                      .shear_strain = [&](double x) { return inside(x).shear * flexibility_at(column, x).shear; }};
  for (const Point& point : diagram) {
    strains.kinks.push_back(point.at);
  }
  const BentShape unseated = bend({column.segments, column.axis, column.length, {.base = fixed_end}}, 0, strains);

  const FittedLine line = seating(column, diagram, unseated);
  std::vector<BentShape::Sample> samples(unseated.samples().begin(), unseated.samples().end());
  for (BentShape::Sample& sample : samples) {
    const double turn = line.slope.value();
    sample.state = {
        .deflection = sample.state.deflection + line.offset.value() + turn * (sample.x - line.place.value()),
        .slope = sample.state.slope + turn,
        .rotation = sample.state.rotation + turn};
  }
  return {{unseated.cuts().begin(), unseated.cuts().end()}, std::move(samples)};
}

}  // namespace pcrit
