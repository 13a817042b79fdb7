#include "reports/sheet/spatial_text.h"

#include <array>
#include <cmath>

#include "model/text.h"

namespace pcrit::reports {
namespace {

void add_phrase(std::string& text, std::string_view separator, const std::string& phrase) {
  text += concat(text.empty() || phrase.empty() ? "" : separator, phrase);
}

}  // namespace

std::string stretch_text(double from, double to, Units units) {
  return from == to ? concat("at ", quantity(from, "span", units))
                    : concat("from ", quantity(from, "span", units), " to ", quantity(to, "span", units));
}

std::string height_text(Height height, Units units) {
  static constexpr std::array levels{"",
                                     "at the shear centre",
                                     "on the top flange",
                                     "on the bottom flange",
                                     "at the centroid",
                                     "on the face that it pushes on"};
  if (height.above == 0) {
    return levels.at(static_cast<std::size_t>(height.level));
  }
  return concat(quantity(std::abs(height.above), "m", units), height.above > 0 ? " above" : " below",
                " the shear centre");
}

std::string restraint_text(const SpatialRestraint& restraint, Units units) {
  const auto held = [&](const char* name, double stiffness, const char* at_places, const char* continuous) {
    const char* unit = restraint.is_continuous() ? continuous : at_places;
    return stiffness == 0 ? "" : concat(name, stiffness == rigid ? "fixed" : quantity(stiffness, unit, units));
  };
  std::string text = held("lateral ", restraint.lateral, "N/m", "N/m2");
  if (!text.empty()) {
    text += is_stated(restraint.height) ? concat(' ', height_text(restraint.height, units)) : " at a height not stated";
  }
  add_phrase(text, ", ", restraint.frees_twist ? "twist free" : held("twist ", restraint.twist, "Nm/rad", "Nm/rad/m"));
  add_phrase(text, ", ", held("warping ", restraint.warping, "Nm3", "Nm2"));
  return concat(restraint.every > 0 ? concat("every ", quantity(restraint.every, "span", units), ' ') : "",
                stretch_text(restraint.from, restraint.to, units), " (", text, ')');
}

std::string span_load_text(const SpanLoad& load, Units units) {
  const char* unit = load.is_point() ? "N" : "N/m";
  std::string text;
  for (const Axis axis : both_axes) {
    const bool varies = !load.is_point() && load.end[axis] != load.start[axis];
    if (varies || load.start[axis] != 0) {
      add_phrase(text, " and ",
                 concat('f', name_of(other(axis)), " = ", quantity(load.start[axis], unit, units),
                        varies ? " to " + quantity(load.end[axis], unit, units) : ""));
    }
  }
  text = concat(text.empty() ? "no force" : text, ' ', stretch_text(load.from, load.to, units));
  add_phrase(text, " ", height_text(load.height, units));
  return text;
}

std::string straight_text(Straight straight) {
  static constexpr std::array lines{"", "the outer face of the top flange", "the outer face of the bottom flange"};
  return lines.at(static_cast<std::size_t>(straight));
}

std::string count_text(std::size_t counted, double below) {
  return counted == 0
             ? ""
             : concat("Factors below ", readable(below), ", by an inertia count: ", counted, ". None was skipped.");
}

void write_spatial(Page& page, const std::optional<SpatialResult>& spatial, Units units, bool has_own_factors) {
  if (!spatial || (!has_own_factors && !spatial->M_cr)) {
    return;
  }
  Grid grid{{{"Provider"}, {"M_cr", true}, {"Mode", true}, {"alpha_cr", true}, {"Kind"}}};
  for (const SpatialMode& mode : spatial->found.modes) {
    grid.add({"", "", concat(grid.rows.size() + 1), factor_text(mode.alpha_cr), name_of(mode.kind)});
  }
  if (grid.rows.empty()) {
    grid.add({"", "", "", has_own_factors ? "none" : "see the frame"});
  }
  grid.rows[0][0] = std::string(spatial->provider);
  grid.rows[0][1] = spatial->M_cr ? quantity(*spatial->M_cr, "Nm", units) : "";
  page.table("Buckling with twist", grid);
  page.paragraph(count_text(spatial->found.counted, spatial->found.counted_below));
}

}  // namespace pcrit::reports
