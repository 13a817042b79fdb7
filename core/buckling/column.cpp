#include "buckling/column.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "buckling/braces.h"
#include "buckling/rigging.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/needle.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

std::string supports_key(const Column& column, const char* key = "") {
  return concat("supports/", name_of(column.axis), key);
}

std::string outside(const char* what, double at, double length) {
  return concat(what, " at ", at, " m is outside the member, which is ", length, " m long");
}

void add_restraint(Restraint& sum, Restraint part) {
  sum.lateral += part.lateral;
  sum.rotation += part.rotation;
}

/// Sorts the braces, and joins those that share a place with each other or with an end.
void gather_braces(Column& column) {
  Supports& supports = column.supports;
  std::vector<Brace> given = std::exchange(supports.braces, {});
  std::sort(given.begin(), given.end(), [](const Brace& one, const Brace& two) { return one.at < two.at; });
  const double tolerance = same_place * column.length;
  for (const Brace& brace : given) {
    if (!lies_within(column.length, brace.at)) {
      throw BadInput(supports_key(column, "/braces"), outside("the brace", brace.at, column.length));
    }
    if (brace.at <= tolerance) {
      add_restraint(supports.base, brace.restraint);
    } else if (brace.at >= column.length - tolerance) {
      add_restraint(supports.top, brace.restraint);
    } else if (!supports.braces.empty() && brace.at - supports.braces.back().at <= tolerance) {
      add_restraint(supports.braces.back().restraint, brace.restraint);
    } else {
      supports.braces.push_back(brace);
    }
  }
}

/// Sorts the forces along the member, and adds those at the top to N.
void gather_forces(Column& column) {
  AxialLoad& load = column.load;
  std::sort(load.along.begin(), load.along.end(), [](const Point& one, const Point& two) { return one.at < two.at; });
  check_places(load, column.length);
  while (!load.along.empty() && load.along.back().at >= (1 - same_place) * column.length) {
    load.N += load.along.back().value;
    load.along.pop_back();
  }
}

/// A frame's axial-only bar may do without I; a column may not.
void refuse_missing_inertia(const Column& column) {
  for (std::size_t index = 0; index < column.segments.size(); ++index) {
    const Segment& segment = column.segments[index];
    if (!segment.rigidity && segment.section.properties.I[column.axis] == 0 && !is_needle(segment, column.axis)) {
      throw BadInput(concat("segments/", index, "/section"),
                     concat("buckling about ", name_of(column.axis), " needs the section's I", name_of(column.axis)));
    }
  }
}

/// EI may vanish only where there is no moment: at an end that turns freely.
void check_needles(const Column& column) {
  for (std::size_t index = 0; index < column.segments.size(); ++index) {
    const Segment& segment = column.segments[index];
    for (const TaperEnd end : taper_ends) {
      if (!vanishes_at(segment, column.axis, end)) {
        continue;
      }
      const bool is_base = end == TaperEnd::base;
      const char* section = is_base ? "section" : "section_end";
      const std::string key = concat("segments/", index, '/', segment.rigidity ? "rigidity" : section);
      if (index != (is_base ? 0 : column.segments.size() - 1)) {
        throw BadInput(key, zero_inside_member);
      }
      if ((is_base ? column.supports.base : column.supports.top).rotation > 0) {
        throw BadInput(supports_key(column, "/") + name_of(end),
                       concat("EI about ", name_of(column.axis), " is zero at the ", name_of(end),
                              ", which is held against rotation; pin or free that end, or give it its real I"));
      }
      check_needle_power(needle_power(segment, column.axis, end), key.c_str());
    }
  }
}

void refuse_mechanism(const Column& column) {
  const Supports& supports = column.supports;
  int lateral_holds = 0;
  bool holds_rotation = false;
  const auto include = [&](Restraint restraint) {
    lateral_holds += restraint.lateral > 0 ? 1 : 0;
    holds_rotation = holds_rotation || restraint.rotation > 0;
  };
  include(supports.base);
  include(supports.top);
  for (const Brace& brace : supports.braces) {
    include(brace.restraint);
  }
  if (supports.foundation > 0 || lateral_holds > 1 || (lateral_holds == 1 && holds_rotation)) {
    return;
  }
  const char* motion = lateral_holds == 0 ? "it can slide sideways; hold it laterally at an end or a brace"
                                          : "it can swing about its one lateral support; hold it laterally at a "
                                            "second place, or against rotation";
  const char* guy = supports.guy_k ? ". A guy is no support: in the ropes' own plane a jib is pinned-pinned" : "";
  throw BadInput(supports_key(column),
                 concat("the member is a mechanism about ", name_of(column.axis), ": ", motion, guy));
}

void resolve_guy(Column& column) {
  Supports& supports = column.supports;
  if (supports.rigging) {
    try {
      supports.guy_k = jib_forces(*supports.rigging, column.length).k;
    } catch (const BadInput& error) {
      throw BadInput(supports_key(column, "/guy/") + error.subject(), error.what());
    }
    supports.rigging.reset();
  }
  if (supports.guy_k.value_or(0) == 0) {
    return;
  }
  if (column.load.N < 0) {
    throw BadInput("load", "this load pulls on the tip of a guyed member, so its ropes would be compressed");
  }
  if (supports.top.lateral == rigid) {
    throw BadInput(supports_key(column, "/guy"),
                   "the guy does nothing, since the top is held laterally; free the top or remove the guy");
  }
}

}  // namespace

bool lies_within(double length, double at) { return at >= -same_place * length && at <= (1 + same_place) * length; }

void check_places(const AxialLoad& load, double length) {
  for (const Point& force : load.along) {
    if (!lies_within(length, force.at)) {
      throw BadInput("load/along", outside("the force", force.at, length));
    }
  }
}

Column make_column(const Member& member, Axis axis, const AxialLoad& load) {
  if (!member.supports[axis]) {
    throw BadInput("supports", concat("the member has no supports for buckling about ", name_of(axis)));
  }
  Column column{member.segments, axis, length_of(member), *member.supports[axis], load};
  if (axis == Axis::z && !member.restraints.empty()) {
    column.supports = braced_supports(member);
  }
  refuse_missing_inertia(column);
  gather_forces(column);
  if (!column.supports.K) {
    gather_braces(column);
    resolve_guy(column);
    refuse_mechanism(column);
  }
  check_needles(column);
  return column;
}

EffectiveLength effective_length(const Column& column, double alpha_cr) {
  const double N_cr = alpha_cr * force_range(column.load, column.length).compression;
  const double L_cr = std::numbers::pi * std::sqrt(largest_rigidity(column.segments, column.axis) / N_cr);
  return {N_cr, L_cr / column.length, L_cr};
}

double factor_from_K(const Column& column, double K) {
  const double wave_number = std::numbers::pi / (K * column.length);
  return wave_number * wave_number * largest_rigidity(column.segments, column.axis) /
         force_range(column.load, column.length).compression;
}

}  // namespace pcrit
