#include <algorithm>
#include <cmath>

#include "import/motion.h"
#include "import/outcome.h"
#include "reports/common/frame_text.h"
#include "reports/json/json_fields.h"

namespace pcrit::imports {
namespace {

using reports::Json;

/// Lagrange's polynomial through the nearest six of the evenly spaced points of the piece at x.
Vector3 translation_at(const PhysicalMember& member, const FrameMode& mode, double x) {
  const auto piece = std::ranges::upper_bound(member.pieces, x, {}, &Piece::start) - 1;
  const std::vector<Vector3>& points = mode.bars.at(piece->bar);
  const std::size_t count = std::min<std::size_t>(points.size(), 6);
  const double place = (x - piece->start) / piece->length * static_cast<double>(points.size() - 1);
  const auto first =
      static_cast<std::size_t>(std::clamp(std::floor(place) - 2, 0.0, static_cast<double>(points.size() - count)));
  Vector3 sum{};
  for (std::size_t i = first; i < first + count; ++i) {
    double weight = 1;
    for (std::size_t j = first; j < first + count; ++j) {
      weight *= j == i ? 1 : (place - static_cast<double>(j)) / (static_cast<double>(i) - static_cast<double>(j));
    }
    sum = sum + weight * points[i];
  }
  return sum;
}

std::vector<Vector3> points_along(const PhysicalMember& member, const FrameMode& mode, double length) {
  std::vector<Vector3> points = mode.bars.at(member.pieces[0].bar);
  const std::size_t intervals = (points.size() - 1) * member.pieces.size();
  points.resize(intervals + 1);
  for (std::size_t i = 0; member.pieces.size() > 1 && i <= intervals; ++i) {
    points[i] = translation_at(member, mode, length * static_cast<double>(i) / static_cast<double>(intervals));
  }
  return points;
}

void shape_fields(Json& json, const Model& model, const FrameMode& mode, double length_unit) {
  const std::vector<std::size_t> joints = used_nodes(model);
  const auto joint_fields = [&](std::size_t first, double factor) {
    for (std::size_t i = 0; i < joints.size() && joints[i] < model.own_nodes; ++i) {
      const Vector6& u = mode.nodes.at(i);
      json.field(model.nodes[joints[i]].id, factor * Vector3{u.at(first), u.at(first + 1), u.at(first + 2)});
    }
  };
  json.object("nodes", [&] {
    joint_fields(0, 1);
    for (const PhysicalMember& member : model.members) {
      double x = 0;
      for (const Element& element : member.elements) {
        x += norm(model.chord_of(element));
        if (member.is_active && !std::ranges::binary_search(joints, element.to)) {
          json.field(model.nodes[element.to].id, translation_at(member, mode, x));
        }
      }
    }
  });
  // The translations are read in the host's unit of length.
  json.object("rotations", [&] { joint_fields(3, length_unit); });
  json.object("members", [&] {
    for (const PhysicalMember& member : model.members) {
      if (member.is_active) {
        json.field(member.id, points_along(member, mode, model.length_of(member)));
      }
    }
  });
}

/// The names that it was checked with, where it has one throughout.
void steel_fields(Json& json, const Description& description) {
  json.field_unless_empty("section", description.section_name());
  json.field_unless_empty("grade", description.grade_name());
  if (description.is_link) {
    json.field("link", true);
  }
}

/// The largest moments of its pieces, and the twist of the piece that comes nearest to its own critical load.
void bending_fields(Json& json, const LoadOutcome& load, const PhysicalMember& member, const Description& description) {
  PerAxis<double> largest;
  const FrameMemberResult* weakest = nullptr;
  const auto reserve = [](const FrameMemberResult& bar) {
    const SpatialResult& spatial = bar.check.spatial.value();
    const double M = bar.largest_moment.y > 0 ? bar.largest_moment.y : bar.largest_moment.z;
    return std::min(spatial.found.lowest(), spatial.M_cr && M > 0 ? *spatial.M_cr / M : rigid);
  };
  for (const Piece& piece : member.pieces) {
    if (description.is_stiff_zone(piece)) {
      continue;
    }
    const FrameMemberResult& bar = load.frame.members.at(piece.bar);
    largest = {std::max(largest.y, bar.largest_moment.y), std::max(largest.z, bar.largest_moment.z)};
    weakest = bar.check.spatial && (weakest == nullptr || reserve(bar) < reserve(*weakest)) ? &bar : weakest;
  }
  json.field("My_max", largest.y, "Nm");
  json.field("Mz_max", largest.z, "Nm");
  if (weakest != nullptr) {
    reports::bar_spatial_field(json, weakest->check.spatial, load.model->plane);
  }
}

void stability_fields(Json& json, const LoadOutcome& load) {
  json.field("alpha_sway", load.frame.alpha_sway);
  if (const std::optional<Instability>& found = load.frame.instability) {
    json.object("instability", [&] {
      json.field("kind", reports::kind_of(*found));
      json.field("factor", found->factor);
      json.field("imperfection", found->imperfection);
    });
  }
}

void member_fields(Json& json, const Job& job, const LoadOutcome& load, std::size_t m) {
  const PhysicalMember& member = load.model->members[m];
  const PhysicalResult& result = load.members[m];
  json.field("id", member.id);
  json.field("load", load.model->load);
  json.field("status", name_of(result.status));
  json.field("active", member.is_active && !member.is_slack);
  json.field("length", load.model->length_of(member));
  json.field("N", result.N, "N");
  steel_fields(json, job.descriptions[m]);
  bending_fields(json, load, member, job.descriptions[m]);
  json.objects("checks", result.findings.checks, reports::check_fields);
  if (const std::optional<SecondOrderCheck> found = second_order_of(load, m)) {
    json.object("second_order", [&] {
      json.field("utilisation", found->utilisation);
      json.field("check", found->check);
      json.field("imperfection", found->imperfection);
      json.field("N", found->N, "N");
      json.field("My_max", found->largest_moment.y, "Nm");
      json.field("Mz_max", found->largest_moment.z, "Nm");
    });
  }
  member_motion_field(json, job, load, m);
  if (result.alone) {
    json.object("alone", [&] { reports::load_fields(json, *result.alone); });
  }
  std::vector<std::string> elements;
  for (const Element& element : member.elements) {
    elements.push_back(element.id);
  }
  elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
  json.field("elements", elements);
  const Axis major = job.descriptions[m].major;
  for (const Axis axis : both_axes) {
    if (!result.lengths[axis]) {
      continue;
    }
    json.object(name_of(axis), [&] {
      if (!result.planes[axis]) {
        reports::frame_length_fields(json, *result.lengths[axis]);
      } else {
        reports::own_supports_fields(json, *result.planes[axis]);
        json.field("K_system", member.pieces.size() > 1 ? std::optional(result.planes[axis]->K) : std::nullopt);
      }
      json.field("local_axis", name_of(axis == Axis::y ? major : other(major)));
    });
    if (axis == Axis::y || !result.lengths.y) {
      json.field("K", result.weaker()->K);
      json.field("N_cr", result.weaker()->N_cr, "N");
    }
  }
  reports::note_fields(json, result.findings);
  if (const Check* check = result.governing()) {
    json.field("utilisation", check->utilisation);
    json.field("check", check->id);
  }
}

/// The highest utilisation and the lowest factor.
struct Extremes {
  std::optional<double> utilisation{}, alpha_cr{};

  void add(const LoadOutcome& load) {
    for (const PhysicalResult& member : load.members) {
      if (const Check* check = member.governing()) {
        utilisation = std::max(check->utilisation, utilisation.value_or(0));
      }
    }
    if (!load.frame.alpha_cr.empty()) {
      alpha_cr = std::min(load.frame.alpha_cr[0], alpha_cr.value_or(load.frame.alpha_cr[0]));
    }
  }
};

void load_fields(Json& json, const Job& job, const LoadOutcome& load) {
  Extremes extremes;
  extremes.add(load);
  json.field("id", load.model->load);
  json.field("status", name_of(load.status));
  json.field("alpha_cr", extremes.alpha_cr);
  json.objects("modes", load.frame.alpha_cr, [&, mode = std::size_t{0}](Json& out, double factor) mutable {
    if (mode < load.frame.shapes.size()) {
      shape_fields(out, *load.model, load.frame.shapes[mode++], job.length_unit());
    }
    out.field("alpha_cr", factor);
  });
  reports::frame_spatial_field(json, load.frame.spatial);
  stability_fields(json, load);
  load_motion_fields(json, job, load);
  reports::note_fields(json, load.frame.findings);
  json.field("utilisation", extremes.utilisation);
  json.object("members", [&] {
    for (std::size_t m = 0; m < load.members.size(); ++m) {
      json.object(load.model->members[m].id, [&] { member_fields(json, job, load, m); });
    }
  });
}

}  // namespace

std::string json_of(const Job& job, const Outcome& outcome) {
  Extremes extremes;
  std::ranges::for_each(outcome.loads, [&](const LoadOutcome& load) { extremes.add(load); });
  const reports::HostUnits units{job.length_unit(), job.force_unit()};
  std::string text;
  Json json(text, &units);
  json.object([&] {
    json.field("status", name_of(outcome.status));
    json.object("units", [&] {
      for (const Item& unit_name : job.request["units"].parts()) {
        json.field(unit_name.name(), unit_name.word());
      }
    });
    json.field_unless_empty("moments", outcome.moments);
    reports::note_fields(json, outcome.notes);
    json.field("utilisation", extremes.utilisation);
    json.field("alpha_cr", extremes.alpha_cr);
    const auto with_twist = [](const LoadOutcome& load) {
      const std::optional<SpatialResult>& spatial = load.frame.spatial;
      return std::pair(spatial ? spatial->found.lowest() : rigid, !spatial);
    };
    reports::frame_spatial_field(json, std::ranges::min_element(outcome.loads, {}, with_twist)->frame.spatial);
    const auto nearness = [](const LoadOutcome& load) {
      return std::pair(load.frame.instability ? load.frame.instability->factor : rigid,
                       load.frame.alpha_sway.value_or(rigid));
    };
    stability_fields(json, *std::ranges::min_element(outcome.loads, {}, nearness));
    load_motion_fields(json, job, outcome.loads.front());
    json.object("members", [&] {
      for (std::size_t m = 0; m < outcome.governing.size(); ++m) {
        json.object(job.models[0].members[m].id, [&] { member_fields(json, job, *outcome.governing[m], m); });
      }
    });
    json.object("loads", [&] {
      for (const LoadOutcome& load : outcome.loads) {
        json.object(load.model->load, [&] { load_fields(json, job, load); });
      }
    });
    json.field("text", table_of(job, outcome));
    json.field_unless_empty("document", outcome.document);
  });
  return text;
}

}  // namespace pcrit::imports
