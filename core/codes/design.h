#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "codes/design_keys.h"
#include "model/axis.h"
#include "model/height.h"

namespace pcrit {

enum class Code : std::uint8_t { en1993, aisc_lrfd, aisc_asd };

/// How a single angle is joined at each end. The last stands for three bolts or more, in the line of the force.
enum class Connection : std::uint8_t { unstated, concentric, welded, one_bolt, two_bolts, three_bolts };
enum class ConnectedLeg : std::uint8_t { unstated, longer, shorter };
/// Of a web member: in a plane truss or on its own, or in a box or space truss.
enum class Truss : std::uint8_t { unstated, planar, space };
/// Where the loads that bend a channel about y act, across its flanges.
enum class LoadPlane : std::uint8_t { unstated, shear_centre, web, centroid };

/// The keys of `design` as values. A number that is zero was not stated.
struct Design {
  Code code = Code::en1993;
  bool torsion_restrained = false, ltb_restrained = false, ltb_as_rolled = false;
  std::optional<bool> twist_held_at_both_ends{};
  PerAxis<std::optional<bool>> sways{};
  bool second_order_moments = false, net_is_gross = false;
  bool snug_tight = true;
  std::optional<bool> K_includes_shear{};
  Connection connection = Connection::unstated;
  ConnectedLeg connected_leg = ConnectedLeg::unstated;
  Truss truss = Truss::unstated;
  LoadPlane load_plane = LoadPlane::unstated;
  bool is_part = false;  ///< No key: a part of a built-up member, which gets its largest M and V and no diagram.
  PerAxis<std::optional<bool>> free_end{};  ///< No key: by a frame that covers this axis.
  bool is_chord = false;                    ///< No key: in a frame, a bar of its shape goes on from it in a line.

  double gamma_M0 = 1, gamma_M1 = 1, gamma_M2 = 1.25;
  double torsion_length = 0, ltb_length = 0;
  double N_cr_T = 0, M_cr = 0;
  double C1 = 0, C2 = 0, Cb = 0;
  Height load_height{};
  PerAxis<double> Cm{};
  double Cm_LT = 0;
  double net_area = 0, torque_resistance = 0;
  double K_lacing = 0, eta = 0;
  double load_offset = 0;  ///< `load_plane` as a distance from the shear centre.
};

/// Or, for a channel or tee, by its back.
inline bool is_on_one_leg(const Design& design) {
  return design.connection != Connection::unstated && design.connection != Connection::concentric;
}

/// Those of the options that tell of the twist, whoever's code they are for. Any that are wrong are left out.
Design twist_keys_of(std::span<const DesignOption> options);

/// BadInput, with the subject "design/KEY", for a key or value that this code does not take.
Design read_design(Code code, std::span<const DesignOption> options);

}  // namespace pcrit
