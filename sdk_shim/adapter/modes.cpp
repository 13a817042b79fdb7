#include <algorithm>
#include <cmath>
#include <map>

#include "results.h"

namespace pcrit::adapter {
namespace {

/// Lagrange's polynomial through the nearest six of a bar's evenly spaced points.
Vector3 translation_at(const std::vector<Value>& points, double share) {
  const std::size_t count = std::min<std::size_t>(points.size(), 6);
  const double place = share * static_cast<double>(points.size() - 1);
  const auto first =
      static_cast<std::size_t>(std::clamp(std::floor(place) - 2, 0.0, static_cast<double>(points.size() - count)));
  Vector3 sum{};
  for (std::size_t i = first; i < first + count; ++i) {
    double weight = 1;
    for (std::size_t j = first; j < first + count; ++j) {
      weight *= j == i ? 1 : (place - static_cast<double>(j)) / (static_cast<double>(i) - static_cast<double>(j));
    }
    sum = sum + weight * array_from<Vector3>(points[i]);
  }
  return sum;
}

std::map<std::string_view, const Value*> indexed(const Value& map) {
  std::map<std::string_view, const Value*> index;
  for (std::size_t i = 0; i < map.keys.size(); ++i) {
    index[map.keys[i]] = &map.items[i];
  }
  return index;
}

class MemberShape {
 public:
  MemberShape(const Member& member, const std::vector<Piece>& pieces,
              const std::map<std::string_view, const Value*>& bars)
      : pieces_(pieces) {
    for (std::size_t p = 0; p < pieces.size(); ++p) {
      points_.push_back(bars.at(bar_id(member, p, pieces.size())));
    }
  }

  [[nodiscard]] Value at(double x) const {
    std::size_t p = 0;
    while (p + 1 < pieces_.size() && pieces_[p + 1].start <= x) {
      ++p;
    }
    return list_of(translation_at(points_[p]->items, (x - pieces_[p].start) / pieces_[p].length));
  }

  [[nodiscard]] Value evenly(double length) const {
    if (points_.size() == 1) {
      return *points_[0];
    }
    const std::size_t intervals = (points_[0]->items.size() - 1) * points_.size();
    Value points;
    for (std::size_t i = 0; i <= intervals; ++i) {
      points.push(at(length * static_cast<double>(i) / static_cast<double>(intervals)));
    }
    return points;
  }

 private:
  const std::vector<Piece>& pieces_;
  std::vector<const Value*> points_;
};

Value mode_of(const Meshed& meshed, const Value& shape, const Units& units) {
  const Model& model = meshed.model;
  const auto joints = indexed(shape["nodes"]);
  const auto bars = indexed(shape["members"]);
  Value translations = map_of();
  Value rotations = map_of();
  for (const Node& node : model.nodes) {
    if (node.is_hosts && joints.contains(node.id)) {
      const auto u = array_from<Vector6>(*joints.at(node.id));
      translations.add(node.id, list_of(Vector3{u[0], u[1], u[2]}));
      // The translations are now read in the host's unit of length.
      rotations.add(node.id, list_of(units.length * Vector3{u[3], u[4], u[5]}));
    }
  }
  Value members = map_of();
  for (std::size_t m = 0; m < model.members.size(); ++m) {
    const Member& member = model.members[m];
    if (!member.is_active) {
      continue;
    }
    const MemberShape along(member, meshed.pieces[m], bars);
    double x = 0;
    for (const Element& element : member.elements) {
      x += norm(chord_of(element, model));
      if (!joints.contains(model.nodes[element.to].id)) {
        translations.add(model.nodes[element.to].id, along.at(x));
      }
    }
    members.add(member.id, along.evenly(x));
  }
  return map_of({{"nodes", translations}, {"rotations", rotations}, {"members", members}});
}

}  // namespace

Value modes_of(const Meshed& meshed, const Value& load, const Units& units) {
  Value modes = list_of();
  const std::vector<Value>& shapes = load["shapes"].items;
  for (std::size_t i = 0; i < load["alpha_cr"].items.size(); ++i) {
    modes.push(i < shapes.size() ? mode_of(meshed, shapes[i], units) : map_of());
    modes.items.back().set("alpha_cr", load["alpha_cr"].items[i]);
  }
  return modes;
}

}  // namespace pcrit::adapter
