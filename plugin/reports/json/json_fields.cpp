#include "reports/json/json_fields.h"

#include <algorithm>

#include "reports/common/verdict.h"

namespace pcrit::reports {
namespace {

void step_value_field(Json& json, std::string_view key, const Step& step) {
  if (*step.word != '\0') {
    json.field(key, step.word);
  } else {
    json.field(key, step.value);
  }
}

void step_fields(Json& json, const Step& step) {
  json.field("name", step.name);
  json.field_unless_empty("formula", step.formula);
  step_value_field(json, "value", step);
  json.field_unless_empty("unit", step.unit);
  json.field_unless_empty("source", step.source);
}

void comparison_fields(Json& json, const Comparison& comparison) {
  json.field("kind", comparison.kind);
  json.field("provider", comparison.provider);
  json.field("quantity", comparison.quantity);
  json.field("value", comparison.value,
             comparison.quantity == "N_cr"         ? "N"
             : comparison.quantity == "deflection" ? "m"
                                                   : "");
  json.field("difference_percent", comparison.difference);
  json.field("default", comparison.is_default);
  json.field("unsafe", comparison.unsafe);
  json.field_unless_empty("outside_range", comparison.outside_range);
}

void dynamic_fields(Json& json, const DynamicResult& dynamic) {
  json.field("provider", dynamic.provider);
  json.field("Omega", dynamic.Omega);
  json.field("at_peak_load", dynamic.at_peak_load);
  json.field("largest", dynamic.largest);
  json.field("time_of_largest", dynamic.time_of_largest);
  json.field("static", dynamic.static_amplification);
  json.field("largest_moment", dynamic.largest_moment, "Nm");
  json.field("largest_N", dynamic.largest_N, "N");
  json.field("period", dynamic.period);
  json.field("yield_force", dynamic.yield_force, "N");
  json.field("static_yield_force", dynamic.static_yield_force, "N");
  if (!dynamic.history.empty()) {
    json.objects("history", dynamic.history, [](Json& out, const MotionPoint& instant) {
      out.field("time", instant.time);
      out.field("share_of_load", instant.share_of_load);
      out.field("amplification", instant.amplification);
    });
  }
}

void deflection_fields(Json& json, const DeflectionResult& deflection) {
  json.field("deflection_provider", deflection.provider);
  json.field("deflection", deflection.deflection, "m");
  json.field("shortening", deflection.shortening, "m");
  json.field("largest_moment", deflection.largest_moment, "Nm");
  if (!deflection.shape.empty()) {
    json.objects("deflected_shape", deflection.shape, [](Json& out, const ShapePoint& point) {
      out.field("x", point.x, "m");
      out.field("deflection", point.deflection, "m");
      out.field("moment", point.moment, "Nm");
    });
  }
}

void plane_fields(Json& json, const PlaneResult& plane) {
  json.field("provider", plane.provider);
  json.field("alpha_cr", plane.alpha_cr);
  if (!plane.alpha_cr.empty()) {
    json.field("N_cr", plane.N_cr, "N");
    json.field("K", plane.K);
    json.field("L_cr", plane.L_cr, "m");
  }
  json.field("guy_k", plane.guy_k);
  json.field("outside_range", plane.outside_range);
  if (!plane.shapes.empty() && !json.is_for_host()) {
    json.field("shapes", plane.shapes);
  }
  if (plane.deflection) {
    deflection_fields(json, *plane.deflection);
  }
  if (plane.dynamic) {
    json.object("dynamic", [&] { dynamic_fields(json, *plane.dynamic); });
  }
  if (!plane.comparisons.empty()) {
    json.objects("compare", plane.comparisons, comparison_fields);
  }
}

void rope_fields(Json& json, double angle, const Ropes& ropes) {
  json.field("angle", angle);
  json.field("radius", ropes.radius, "m");
  json.field("S1", ropes.S1, "N");
  json.field("S2", ropes.S2, "N");
}

void luffing_point_fields(Json& json, const LuffingPoint& point) {
  rope_fields(json, point.angle, point.ropes);
  json.field("status", name_of(point.status));
  json.field("utilisation", point.utilisation);
  json.field("guy_k", point.guy_k);
  json.field("N", point.N, "N");
  if (point.N > 0) {
    json.field("axis", name_of(point.axis));
    json.field("N_cr", point.N_cr, "N");
    json.field("alpha_cr", point.alpha_cr);
  }
  json.field("hook_at_buckling", point.hook_at_buckling, "N");
}

void trial_fields(Json& json, const Trial& trial) {
  json.field("section", trial.section);
  json.field("A", trial.area);
  json.field("status", name_of(trial.status));
  json.field("load", trial.load);
  json.field_unless_empty("check", trial.check);
  json.field("utilisation", trial.utilisation);
  json.field_unless_empty("reason", trial.reason);
}

void sizing_fields(Json& json, const Sizing& sizing) {
  trial_fields(json, sizing.chosen);
  json.field("candidates", sizing.candidates);
  if (sizing.next_lighter) {
    json.object("next_lighter", [&] { trial_fields(json, *sizing.next_lighter); });
  }
  if (sizing.lightest_incomplete) {
    json.object("lightest_incomplete", [&] { trial_fields(json, *sizing.lightest_incomplete); });
  }
}

}  // namespace

void utilisation_field(Json& json, const Check* check) {
  if (check != nullptr) {
    json.field("utilisation", check->utilisation);
  }
}

void heading_fields(Json& json, const LoadResult& load) {
  json.field("id", load.id);
  json.field("status", name_of(load.status()));
  utilisation_field(json, governing_check(load));
  json.field("N", load.N, "N");
  if (load.axes) {
    json.object("axes", [&] {
      json.field("input", load.axes->of_input == Axes::principal ? "principal" : "legs");
      json.field("principal_angle", load.axes->principal_angle);
    });
  }
}

void findings_fields(Json& json, const Findings& findings) {
  json.objects("checks", findings.checks, check_fields);
  note_fields(json, findings);
}

void governing_fields(Json& json, const std::string& load, const FrameMemberResult* member, const Check* check) {
  utilisation_field(json, check);
  json.object("governing", [&] {
    json.field("load", load);
    if (member != nullptr) {
      json.field("member", member->check.id);
    }
    if (check != nullptr) {
      json.field("check", check->id);
    }
  });
}

void note_fields(Json& json, const Findings& notes) {
  json.field("warnings", notes.warnings);
  json.field("not_checked", notes.not_checked);
}

void check_fields(Json& json, const Check& check) {
  json.field("id", check.id);
  json.field("clause", check.clause);
  json.field("demand", check.demand, check.unit);
  json.field("resistance", check.resistance, check.unit);
  json.field_unless_empty("unit", json.is_for_host() ? "" : check.unit);
  json.field("utilisation", check.utilisation);
  if (json.is_for_host()) {
    return;  // The working mixes every kind of unit.
  }
  json.object("values", [&] {
    for (auto step = check.steps.begin(); step != check.steps.end(); ++step) {
      const auto has_same_name = [&](const Step& later) { return std::string_view(later.name) == step->name; };
      if (std::none_of(step + 1, check.steps.end(), has_same_name)) {
        step_value_field(json, step->name, *step);
      }
    }
  });
  json.objects("steps", check.steps, step_fields);
}

void load_fields(Json& json, const LoadResult& load) {
  heading_fields(json, load);
  capacity_field(json, load.capacity.get());
  for (const Axis axis : both_axes) {
    if (load.planes[axis]) {
      json.object(name_of(axis), [&] { plane_fields(json, *load.planes[axis]); });
    }
  }
  member_spatial_field(json, load.spatial);
  if (load.ropes) {
    json.object("ropes", [&] { rope_fields(json, load.ropes->angle, *load.ropes); });
  }
  load_chart_field(json, load.load_chart);
  if (!load.luffing.empty()) {
    json.object("luffing", [&] {
      json.field("worst_angle", load.luffing.at(load.worst_angle).angle);
      json.objects("angles", load.luffing, luffing_point_fields);
    });
  }
  findings_fields(json, load.findings);
}

void frame_length_fields(Json& json, const FrameLength& length) {
  static constexpr std::array bases{"", "mode", "bound", "pinned"};
  json.field("basis", bases.at(static_cast<std::size_t>(length.basis)));
  json.field("K", length.K);
  json.field("K_system", length.K_system);
  json.field("N_cr", length.N_cr, "N");
  json.field("L_cr", length.L_cr, "m");
  if (length.basis == LengthBasis::mode) {
    json.field("mode", length.mode);
    json.field("share", length.share);
  }
  json.field("sways", length.sways);
}

void own_supports_fields(Json& json, const PlaneResult& plane) {
  json.field("basis", "supports");
  plane_fields(json, plane);
}

void diagnostic_fields(Json& json, const Diagnostic& diagnostic) {
  json.field("severity", name_of(diagnostic.severity));
  json.field("file", diagnostic.file);
  if (diagnostic.line > 0) {
    json.field("line", diagnostic.line);
  }
  if (diagnostic.column > 0) {
    json.field("column", diagnostic.column);
  }
  json.field("text", diagnostic.text);
}

void member_fields(Json& json, const MemberInput& input, const MemberResult& member) {
  json.field("id", member.id);
  json.field("file", member.file);
  json.field("status", name_of(member.status));
  if (const Verdict verdict = verdict_of(member); verdict.load != nullptr) {
    governing_fields(json, *verdict.load, nullptr, verdict.check);
  }
  if (member.status != Status::error) {
    json.field_unless_empty("code", input.design.code);
  }
  if (member.sizing) {
    json.object("sizing", [&] { sizing_fields(json, *member.sizing); });
  }
  json.objects("loads", member.loads, load_fields);
  if (member.loads_left_out > 0) {
    json.field("loads_left_out", member.loads_left_out);
  }
  json.field("not_checked", member.not_checked);
  json.objects("diagnostics", member.diagnostics, diagnostic_fields);
}

}  // namespace pcrit::reports
