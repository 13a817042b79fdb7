#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "assessment/methods.h"
#include "import/model.h"
#include "model/calculation.h"

namespace pcrit::imports {

/// What the user says about a member, in the keys of the input format, and what follows from it.
struct Description {
  Item statement{};                           ///< Its entries in `members`, merged.
  Mapping profile{};                          ///< The keys of a taper or of steps, for the whole length.
  std::vector<Item> sections{}, materials{};  ///< By element; absent where the host's hold.
  Mapping others{};                           ///< Keys that go to each of its bars.
  Mapping design{};                           ///< With the request's merged in.
  std::string code{};                         ///< Empty where it is not checked.
  CodeTraits traits{};
  bool is_link = false;  ///< It stands for no steel: it has the host's stiffness, and is not checked.
  /// Its elements that are links, as in a joint. Each has the member's section, with this modulus in SI.
  std::map<std::size_t, double> stiff_zones{};
  std::string lack_of_section{};   ///< Why a member that is to be checked has none.
  Axis major = Axis::z;            ///< The host's local axis that is pcrit's y.
  bool is_rolled = false;          ///< Its top is towards the host's -z with `major` y, and towards +y with `major` z.
  bool legs_either_way = false;    ///< An angle in space, of which nothing says which way its legs point.
  std::optional<Segment> taper{};  ///< The profile, where that is one taper.
  double unbraced_length = 0;      ///< L_cr of the whole member under its own `supports`, out of a plane frame.
  std::optional<Supports> supports_z{};        ///< Those supports, in SI.
  std::vector<SpatialRestraint> restraints{};  ///< In SI, along the whole member.
  Findings notes{};                            ///< What the input format cannot say.

  [[nodiscard]] bool has_profile() const { return !profile.entries.empty(); }
  [[nodiscard]] bool has_section() const { return has_profile() || sections[0]; }
  /// Empty unless one name holds all along it, like the next.
  [[nodiscard]] std::string section_name() const;
  [[nodiscard]] std::string grade_name() const;
  /// The first element that is no stiff zone.
  [[nodiscard]] std::size_t first_of_steel() const;
  [[nodiscard]] bool is_stiff_zone(const Piece& piece) const { return stiff_zones.contains(piece.stretches[0].first); }
  [[nodiscard]] bool knows_top() const { return static_cast<bool>(statement["z_axis"]); }
  [[nodiscard]] bool is_turned() const { return knows_top() || statement["major_axis"]; }
};

/// An import from its request to its document.
struct Job {
  const Analysis& analysis;
  Item request{};
  BareUnits units{};
  std::vector<Model> models{};              ///< The same members under each load.
  std::vector<Description> descriptions{};  ///< One for each member.
  double time_unit = 1;
  Mapping timing{};  ///< A short load's keys other than its forces.

  std::map<std::string, ParsedText> written{};  ///< The texts behind `keep`.

  /// A value that is not in the request, and lives as long as the job.
  Item keep(const std::string& json);
  /// Absent unless the load is a short one.
  [[nodiscard]] Item motion() const { return request["motion"]; }
  /// The request's `units` as a document has them.
  [[nodiscard]] std::string units_without_time() const {
    Mapping keys(request["units"]);
    keys.erase("time");
    return keys.json();
  }

  /// The host's units in SI.
  [[nodiscard]] double length_unit() const { return in_si(1, *units.length); }
  [[nodiscard]] double force_unit() const { return in_si(1, *units.force); }
  [[nodiscard]] double stress_unit() const { return force_unit() / (length_unit() * length_unit()); }
  [[nodiscard]] double mass_unit() const { return force_unit() * time_unit * time_unit / length_unit(); }
};

// The steps of an import, in their order.

/// Sorts the request's `members`, `sections` and `grades` by member, and fills their gaps from the host's model.
void describe_members(Job& job);
/// Turns each described section to suit the host's axes, and notes where their stiffnesses differ.
void fit_to_host(Job& job);
/// The axis that points up: as stated, or by the host's habit, or by the loads with a warning.
std::size_t settle_up(Job& job);
/// Makes a tension-only bar of each checked tie that only carries an axial force, be it slack or taut.
void take_ties(const Job& job, Model& model);
/// Renames the model's axes so that the frame's vertical is `up`.
void stand_upright(std::size_t up, Model& model);
/// Cuts at joints, at kinks and where the axial force steps. Adds the bars, and the nodes that they need.
void cut_members(const Job& job, Model& model);
/// Gives each piece of a member that is cut the restraints along it.
void share_out_restraints(const Job& job, Model& model);
/// A frame for each load, since the active members differ, and the members that are also analysed alone.
/// A `loading` takes the place of the host's static forces.
std::string document_of(const Job& job, const Mapping& loading = {});

// What the steps share.

/// Of "x", "y" or "z"; none if it is absent.
std::optional<std::size_t> read_up(const Item& up);

/// The host's local axis that is normal to a plane model.
Axis normal_axis(const PhysicalMember& member, const Model& model);
/// The direction of the section's local z along this element.
Vector3 top_of(const Element& element, const Description& description, const Model& model);
/// Turns the section so that its top lies towards the stated direction.
void turn_towards(const Item& stated, const PhysicalMember& member, const Model& model, Description& description);
/// Where nothing says: in a plane frame as in the input format, and in space towards the host's own y or z.
void guess_top(const PhysicalMember& member, const Model& model, bool has_legs, Description& description);
/// A stretch with its element's section and material over this length, or else the member's profile. In SI.
std::vector<Segment> segments_of(const Job& job, const Description& description,
                                 const std::pair<std::size_t, Stretch>& stretch, double length, const std::string& id);
/// The whole member as one piece, without its line of axial force.
Piece whole_of(const PhysicalMember& member, const Model& model);
/// The user asks for it, and some load makes the member active.
bool is_analysed_alone(const Job& job, std::size_t member);
/// The frame's nodes that a bar or a link ends at, which are those of the document.
std::vector<std::size_t> used_nodes(const Model& model);

}  // namespace pcrit::imports
