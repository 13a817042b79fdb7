// An envelope bounds each force at each station by itself, so its Max and Min are not loads until they are joined.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "tables/diagram.h"

namespace pcrit::tables {

/// The least that must be kept of an envelope's Max or Min rows until the others come.
struct EnvelopeSide {
  struct Station {
    double at = 0;
    PerAxis<double> moment{};
  };

  std::string load{};
  std::vector<Station> stations{};
  AxialRange axial{};
  PerAxis<double> base_shear{}, top_shear{}, largest_shear{};
  PerAxis<MomentSigns> signs{};
  double torque = 0, span = 0;
  int line = 0;
  Marking marking = Marking::name;
  bool is_max = false, has_only_ends = false;
  bool has_end_actions = false;  ///< The signs at its top were turned, which spoils a spectrum's.
  bool is_sign_assumed = false;
  bool has_negative_force = false;                          ///< As the table prints it, which a spectrum never does.
  bool has_major_shear = false, has_varying_shear = false;  ///< The table has that column; it changes along the member.
  std::unique_ptr<ForceCase> alone{};                       ///< What a side marked only as a twin is if no twin comes.
};

/// The diagram must be arranged.
EnvelopeSide side_of(const Diagram& diagram, const Header& header);

/// Whether `side` has the larger moment anywhere, on the same stations.
bool bends_more(const EnvelopeSide& side, const EnvelopeSide& other);

/// Gives the case the worst moments, shears and torque that lie between the two sides, whatever their signs.
void join_sides(const EnvelopeSide& first, const EnvelopeSide& second, ForceCase& force_case);

/// The major-axis diagram between the sides that a span load bends furthest from its chord, towards `sign`.
/// Empty where the joined case, whose moments are no smaller, shows as much of a span load.
std::vector<Point> fullest_span(const EnvelopeSide& first, const EnvelopeSide& second, const ForceCase& joined,
                                double sign);

}  // namespace pcrit::tables
