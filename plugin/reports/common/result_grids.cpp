#include "reports/common/result_grids.h"

#include <algorithm>

#include "model/text.h"
#include "reports/common/frame_text.h"

namespace pcrit::reports {
namespace {

Cell ratio_cell(double utilisation) {
  return {utilisation_text(utilisation), utilisation <= 1 ? std::nullopt : std::optional(Status::fail)};
}

constexpr std::size_t summary_axis_column = 7;

std::string length_factor_text(const std::optional<Critical>& critical) {
  return critical ? concat(critical->is_bound ? "≤" : "", fixed(critical->K, 3)) : "";
}

std::string quantity_if(std::optional<double> value, std::string_view unit, Units units) {
  return value ? quantity(*value, unit, units) : "";
}

std::string compared_value(const Comparison& comparison, Units units) {
  if (comparison.quantity == "N_cr") {
    return quantity(comparison.value, "N", units);
  }
  return quantity(comparison.value, comparison.quantity == "deflection" ? "m" : "", units);
}

Cell comparison_remark(const Comparison& comparison) {
  std::string remark = comparison.unsafe ? "unsafe" : "";
  if (!comparison.outside_range.empty()) {
    remark += concat(remark.empty() ? "" : "; ", "outside its range: ", comparison.outside_range);
  }
  return {remark, comparison.unsafe ? Status::fail : Status::incomplete};
}

void add_comparisons(Grid& grid, Row place, std::vector<Comparison> comparisons, Units units) {
  std::stable_sort(comparisons.begin(), comparisons.end(),
                   [](const Comparison& one, const Comparison& two) { return one.quantity < two.quantity; });
  std::string_view last_quantity;
  for (const Comparison& comparison : comparisons) {
    Row row = std::exchange(place, Row(place.size()));
    const bool is_new = std::exchange(last_quantity, comparison.quantity) != comparison.quantity;
    row.insert(row.end(), {std::string(is_new ? comparison.quantity : ""), std::string(comparison.provider),
                           compared_value(comparison, units),
                           comparison.is_default ? "default" : percent_text(comparison.difference),
                           comparison_remark(comparison)});
    grid.add(std::move(row));
  }
}

}  // namespace

Cell utilisation_cell(const Check* check) { return check != nullptr ? ratio_cell(check->utilisation) : Cell(); }

Grid summary_grid() {
  return {{{"Member"},
           {"Section", false, true},
           {"Status"},
           {"Util.", true},
           {"Load"},
           {"Check"},
           {"N", true, true},
           {"Axis"},
           {"K", true},
           {"N_cr", true},
           {"alpha_cr", true}}};
}

Row summary_row(const std::string& id, const std::string& section, const Verdict& verdict, Units units) {
  Row row{id, section, verdict.status};
  if (verdict.load != nullptr) {
    row.insert(row.end(), {utilisation_cell(verdict.check), *verdict.load,
                           verdict.check != nullptr ? verdict.check->id : "", quantity(verdict.result->N, "N", units)});
  }
  if (const std::optional<Critical>& critical = verdict.critical) {
    row.insert(row.end(), {name_of(critical->axis), length_factor_text(critical),
                           concat(critical->is_bound ? "≥" : "", quantity(critical->N_cr, "N", units)),
                           concat(critical->is_bound ? "≥" : "", factor_text(critical->alpha_cr))});
  }
  return row;
}

SideResults::SideResults()
    : short_loads{{{"Member"},
                   {"Load"},
                   {"Axis"},
                   {"Provider", false, true},
                   {"Omega", true},
                   {"At peak", true},
                   {"Largest", true},
                   {"At time", true, true},
                   {"Static", true},
                   {"Moment", true},
                   {"Yield force", true},
                   {"If static", true}}},
      deflections{{{"Member"},
                   {"Load"},
                   {"Axis"},
                   {"Provider"},
                   {"Deflection", true},
                   {"Shortening", true},
                   {"Largest moment", true}}},
      comparisons{
          {{"Member"}, {"Load"}, {"Axis"}, {"Quantity"}, {"Provider"}, {"Value", true}, {"Difference", true}, {""}}} {}

void SideResults::add(const std::string& member, const std::string& load_id, const LoadResult& load, Units units) {
  if (const std::optional<Ropes>& own = load.ropes; own && load.luffing.empty()) {
    ropes.add({member, load_id, quantity(own->angle, "rad", units), quantity(own->radius, "span", units),
               quantity(own->S1, "N", units), quantity(own->S2, "N", units)});
  }
  for (const Axis axis : both_axes) {
    if (!load.planes[axis]) {
      continue;
    }
    const PlaneResult& plane = *load.planes[axis];
    if (const std::optional<DynamicResult>& motion = plane.dynamic) {
      short_loads.add({member, load_id, name_of(axis), std::string(motion->provider), readable(motion->Omega),
                       readable(motion->at_peak_load), readable(motion->largest),
                       quantity(motion->time_of_largest, "s", units),
                       motion->static_amplification ? readable(*motion->static_amplification) : "buckles",
                       quantity(motion->largest_moment, "Nm", units), quantity_if(motion->yield_force, "N", units),
                       quantity_if(motion->static_yield_force, "N", units)});
    }
    if (const std::optional<DeflectionResult>& bent = plane.deflection) {
      deflections.add({member, load_id, name_of(axis), std::string(bent->provider),
                       quantity(bent->deflection, "m", units), quantity_if(bent->shortening, "m", units),
                       quantity(bent->largest_moment, "Nm", units)});
    }
    if (!plane.comparisons.empty()) {
      add_comparisons(comparisons, {member, load_id, name_of(axis)}, plane.comparisons, units);
    }
  }
}

Grid luffing_grid(const LoadResult& load, Units units) {
  Grid grid{{{"Angle", true},
             {"Status"},
             {"Util.", true},
             {"S1", true},
             {"S2", true},
             {"k", true},
             {"N", true},
             {"Axis"},
             {"N_cr", true, true},
             {"alpha_cr", true},
             {"Hook at buckling", true},
             {""}}};
  for (const LuffingPoint& point : load.luffing) {
    const bool buckles = point.N > 0;
    grid.add({quantity(point.angle, "rad", units), point.status,
              point.utilisation ? ratio_cell(*point.utilisation) : Cell(), quantity(point.ropes.S1, "N", units),
              quantity(point.ropes.S2, "N", units), fixed(point.guy_k, 3), quantity(point.N, "N", units),
              buckles ? name_of(point.axis) : "", buckles ? quantity(point.N_cr, "N", units) : "",
              buckles ? factor_text(point.alpha_cr) : "", quantity_if(point.hook_at_buckling, "N", units),
              grid.rows.size() == load.worst_angle ? "worst" : ""});
  }
  return grid;
}

std::string worst_angle_text(const LoadResult& load) {
  return "worst at " + quantity(load.luffing.at(load.worst_angle).angle, "rad", Units::metric);
}

Grid frame_loads_grid(const FrameResult& frame) {
  Grid grid{{{"Load"},
             {"Status"},
             {"Util.", true},
             {"Member"},
             {"alpha_cr", true},
             {"Buckles sooner"},
             {"To second order"},
             {"Higher modes", false, true}}};
  for (const FrameLoadResult& load : frame.loads) {
    const FrameMemberResult* member = governing_member(load);
    Row row{load.id, load.status, utilisation_cell(governing_check(load)), member != nullptr ? member->check.id : ""};
    const std::vector<double>& factors = load.alpha_cr;
    const std::optional<OwnBuckling>& own = load.own_buckling;
    row.insert(
        row.end(),
        {factors.empty() ? "none" : factor_text(factors.front()),
         own ? Cell(own_buckling_text(*own), own->factor < 1 ? std::optional(Status::fail) : std::nullopt) : Cell(),
         load.instability ? Cell(instability_text(*load.instability, load.dynamic.has_value()), load.status) : Cell(),
         factors.empty() ? "" : factors_text({factors.begin() + 1, factors.end()}, 5)});
    grid.add(std::move(row));
  }
  return grid;
}

Grid frame_members_grid(const FrameInput& input, const FrameResult& frame) {
  // Both axes' K take the place of the axis and its K, since the frame may not give the lower one.
  Grid grid = summary_grid();
  grid.columns.at(summary_axis_column) = {"K_y", true};
  grid.columns.at(summary_axis_column + 1) = {"K_z", true};
  grid.columns.push_back({"Imperfection"});
  for (std::size_t index = 0, count = listed_members(frame); index < count; ++index) {
    const Verdict verdict = verdict_of(frame, index);
    const MemberInput* member = find_input(input.members, index, verdict.result->id);
    grid.add(summary_row(verdict.result->id, member != nullptr ? member->section_name : "", verdict,
                         member != nullptr ? units_of(*member) : Units::metric));
    grid.rows.back().at(summary_axis_column) = length_factor_text(critical_of(*verdict.in_frame, Axis::y));
    grid.rows.back().at(summary_axis_column + 1) = length_factor_text(critical_of(*verdict.in_frame, Axis::z));
    grid.rows.back().back() = verdict.in_frame->imperfection;
  }
  return grid;
}

std::string bounds_footnote(const Grid& summary) {
  const auto shows_bound = [](const Row& row) {
    return row.at(summary_axis_column).text.starts_with("≤") || row.at(summary_axis_column + 1).text.starts_with("≤");
  };
  return std::any_of(summary.rows.begin(), summary.rows.end(), shows_bound)
             ? "≤ and ≥ mark a safe bound: no computed mode involves the member. More `modes` sharpen it."
             : "";
}

std::string factors_text(const std::vector<double>& alpha_cr, std::size_t most) {
  std::string text;
  for (std::size_t index = 0; index < std::min(most, alpha_cr.size()); ++index) {
    text += concat(index > 0 ? ", " : "", factor_text(alpha_cr[index]));
  }
  return alpha_cr.size() > most ? text + ", …" : text;
}

}  // namespace pcrit::reports
