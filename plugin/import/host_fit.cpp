#include <algorithm>
#include <map>

#include "assessment/member_assessment.h"
#include "frames/stretching.h"
#include "import/written_keys.h"
#include "member_keys.h"
#include "model/errors.h"
#include "model/text.h"
#include "reader/geometry_reader.h"
#include "reader/spatial_reader.h"
#include "reader/supports_reader.h"
#include "sections/axes.h"
#include "sections/rigidity.h"
#include "sections/shapes.h"
#include "twist/variants.h"

namespace pcrit::imports {
namespace {

/// Past this ratio a section's stiffness is reported; the moduli of steel in the codes differ by 5 %.
constexpr double worth_a_warning = 1.06;
/// Tables and outlines differ by this much, so a host's stiffness cannot tell two axes apart that are nearer.
constexpr double alike = 1.03;
/// Past this one the host's forces are those of another structure. It admits 0.8 E for a direct analysis.
constexpr double too_different = 1.4;
/// A host can only approximate a taper or a lattice, but this much points to a wrong unit.
constexpr double too_different_for_profile = 100;

/// The described EI over the host's, for each choice of the major axis, by the host's axis.
using Ratios = PerAxis<PerAxis<std::vector<double>>>;

double discrepancy(double ratio) { return std::max(ratio, 1 / ratio); }

void add_ratios(std::span<const Segment> segments, Axis hosts_axis, double hosts_EI, Ratios& ratios) {
  ratios[hosts_axis][hosts_axis].push_back(largest_rigidity(segments, Axis::y) / hosts_EI);
  ratios[other(hosts_axis)][hosts_axis].push_back(largest_rigidity(segments, Axis::z) / hosts_EI);
}

bool lacks_symmetry(std::span<const Segment> segments) {
  return std::any_of(segments.begin(), segments.end(),
                     [](const Segment& own) { return !is_doubly_symmetric(own.section); });
}

/// The keys as the document's reader will take them.
MemberInput read_keys(const Job& job, const Mapping& keys, double length, const std::string& id) {
  const ParsedText parsed(keys.json(), "", job.units);
  const Fields fields(parsed.root, key_names_of<KeyOwner::bar>, "a member");
  MemberInput input;
  read_geometry(fields, {}, length * job.length_unit(), input);
  if (fields["supports"]) {
    read_supports(fields["supports"], input);
  }
  input.member.restraints = read_restraints(fields["restraints"], input.member.segments);
  parsed.require_sound(id + ": ");
  return input;
}

/// The stiffer axis of the stiffest part.
Axis hosts_major_axis(const Piece& whole, const Description& description) {
  PerAxis<double> largest;
  for (const auto& [element, stretch] : whole.stretches) {
    if (!description.stiff_zones.contains(element)) {
      largest = {std::max(largest.y, stretch.EI.y), std::max(largest.z, stretch.EI.z)};
    }
  }
  return largest.y > largest.z ? Axis::y : Axis::z;
}

class Fitter {
 public:
  explicit Fitter(const Job& job) : job_(job), model_(job.models[0]) {}

  void fit(const PhysicalMember& member, Description& description) {
    const Piece whole = whole_of(member, model_);
    const Item stated = description.statement["major_axis"];
    if (stated && stated.word() != "y" && stated.word() != "z") {
      refuse(member.id + ": `major_axis` must be y or z, one of its local axes in the host");
    }
    description.major = model_.is_plane() ? normal_axis(member, model_) : hosts_major_axis(whole, description);
    if (stated) {
      description.major = stated.word() == "y" ? Axis::y : Axis::z;
    }
    if (description.knows_top()) {
      turn_towards(description.statement["z_axis"], member, model_, description);
    }
    const Symmetry symmetry = description.has_section() ? compare(member, whole, description) : Symmetry{};
    if (model_.is_plane() && !member.elements[0].axial_only && description.major != normal_axis(member, model_)) {
      refuse(member.id +
             ": its section bends about its minor axis in the plane, and a plane frame's members must bend about y; "
             "model the frame in space, or leave this section out");
    }
    const bool is_held_off_centre = read_holds(member, whole, description);
    if (description.knows_top()) {
      return;
    }
    guess_top(member, model_, symmetry.has_legs, description);
    if (job_.motion()) {
      // A static check tries the host's moments both ways up, but a motion's loads have one sense.
      if (!member.elements[0].axial_only &&
          (is_held_off_centre || description.others.has("straight") || has_load_height(description) ||
           (symmetry.is_lopsided && !description.legs_either_way))) {
        Calculation(description.notes, false)
            .not_checked("the section the other way up: say which way up it is, by `z_axis` in its entry of `members`");
      }
    } else if (!model_.is_plane() && !member.elements[0].axial_only &&
               (is_held_off_centre || description.others.has("straight") ||
                (symmetry.is_lopsided && !symmetry.has_legs))) {
      Calculation(description.notes, false)
          .warn("the frame's factor with twist takes its top towards the host's local y or z; state its `z_axis`");
    }
  }

 private:
  struct Symmetry {
    bool has_legs = false, is_lopsided = false;
  };

  /// With which the section is as stiff as the host's dummy, or so nearly rigid that more would only cost digits.
  [[nodiscard]] double zone_modulus(std::span<const Segment> segments, const Stretch& hosts) const {
    const double EI = std::max(hosts.EI.y, hosts.EI.z) * job_.force_unit() * job_.length_unit() * job_.length_unit();
    const double own = std::max(largest_rigidity(segments, Axis::y), largest_rigidity(segments, Axis::z));
    return segments.front().material.E * std::min(EI / own, 1e4);
  }

  [[nodiscard]] bool has_load_height(const Description& description) const {
    const Item own = description.statement["design"]["load_height"];
    const Item height = own ? own : job_.request["design"]["load_height"];
    return height.number() != 0 && !height.is_word("shear-centre") && !height.is_word("centroid");
  }

  /// Its supports out of a plane frame and its restraints. True if they are not the same upside down.
  bool read_holds(const PhysicalMember& member, const Piece& whole, Description& description) const {
    const Item supports = description.statement["supports"];
    const bool is_held_out_of_plane = model_.is_plane() && supports["z"] && supports.parts().size() == 1;
    const Item restraints = description.statement["restraints"];
    if (!is_held_out_of_plane && !restraints) {
      return false;
    }
    Mapping keys = geometry_keys(job_, description, whole.stretches);
    keys.merge({{"supports", is_held_out_of_plane ? supports.json() : ""}, {"restraints", restraints.json()}});
    MemberInput input = read_keys(job_, keys, whole.length, member.id);
    const bool is_off_centre = depends_on_sense(input.member, {});
    description.restraints = std::exchange(input.member.restraints, {});
    if (is_held_out_of_plane) {
      description.supports_z = input.member.supports.z;
      description.unbraced_length = unbraced_length(std::move(input), member.id);
    }
    return is_off_centre;
  }

  [[nodiscard]] double unbraced_length(MemberTask task, const std::string& id) const {
    // The length is that of the one plane, whatever an angle's other plane does.
    task.member.axes = Axes::principal;
    try {
      const Analysis plain{job_.analysis.methods};
      const LoadResult result = MemberAssessment(task, plain).assess({.axial = {job_.force_unit()}});
      return result.planes.z.value().L_cr / job_.length_unit();
    } catch (const BadInput& fault) {
      refuse(concat(id, ": ", fault.what()));
    }
  }

  void add_stretch(const PhysicalMember& member, std::span<const Segment> known, const Stretch& stretch, Ratios& ratios,
                   Ratios& of_legs) const {
    const std::vector<Segment> by_legs = with_inertia(known, inertia_of_legs);
    for (const Axis axis : both_axes) {
      const double hosts = stretch.EI[axis] * job_.force_unit() * job_.length_unit() * job_.length_unit();
      if (hosts > 0 && (!model_.is_plane() || axis == normal_axis(member, model_))) {
        add_ratios(known, axis, hosts, ratios);
        add_ratios(by_legs, axis, hosts, of_legs);
      }
    }
  }

  Symmetry compare(const PhysicalMember& member, const Piece& whole, Description& description) {
    Ratios ratios;
    Ratios of_legs;
    bool has_legs = false;
    bool is_lopsided = false;
    const std::vector<Segment>* segments = nullptr;
    for (const auto& stretch : whole.stretches) {
      const Mapping keys = geometry_keys(job_, description, {&stretch, 1});
      std::vector<Segment>& known = read_[keys.json()];
      if (known.empty()) {
        const std::string& id = stretch.first == 0 ? member.id : member.elements[stretch.first].id;
        known = read_keys(job_, keys, whole.length, id).member.segments;
      }
      segments = &known;
      if (description.stiff_zones.contains(stretch.first)) {
        description.stiff_zones[stretch.first] = zone_modulus(known, stretch.second);
        continue;
      }
      has_legs |= is_skew(known);
      is_lopsided |= lacks_symmetry(known);
      add_stretch(member, known, stretch.second, ratios, of_legs);
    }
    if (description.statement["section_end"] && segments->size() == 1) {
      description.taper = segments->front();
    }
    if (member.elements[0].axial_only && member.is_active) {
      const double EA = frames::axial_stiffness(*segments).stiffness * length_of(*segments) / job_.force_unit();
      note_ratio("EA", EA / whole.stretches[0].second.EA, description);
    }
    const bool is_by_legs = has_legs && settles_on_legs(of_legs, ratios, description);
    const bool is_free_to_turn = !model_.is_plane() && !member.elements[0].axial_only && !description.is_turned();
    if (is_free_to_turn && is_by_legs) {
      description.legs_either_way = true;
    } else if (is_free_to_turn && is_lopsided) {
      turn_to_best_fit(ratios, description);
    }
    turn_and_note(is_by_legs ? of_legs : ratios, description);
    return {has_legs, is_lopsided};
  }

  static double worst_ratio(const std::vector<double>& all, const Description& description) {
    if (all.empty()) {
      return 1;
    }
    const auto [least, most] = std::minmax_element(all.begin(), all.end());
    // Of a profile only the largest EI is known, so it meets the host's largest.
    return description.has_profile() || discrepancy(*least) > discrepancy(*most) ? *least : *most;
  }

  static double misfit_of(const Ratios& ratios, Axis major, const Description& description) {
    return std::max(discrepancy(worst_ratio(ratios[major].y, description)),
                    discrepancy(worst_ratio(ratios[major].z, description)));
  }

  /// The host's stiffness shows whether its axes are an angle's legs or its principal axes, if it has any and one fits.
  static bool settles_on_legs(const Ratios& of_legs, const Ratios& principal, Description& description) {
    if (const Item stated = description.statement["axes"]) {
      return !stated.is_word("principal");
    }
    const auto least_misfit = [&description](const Ratios& ratios) {
      return std::min(misfit_of(ratios, Axis::y, description), misfit_of(ratios, Axis::z, description));
    };
    const double legs = least_misfit(of_legs);
    const double turned = least_misfit(principal);
    if (std::min(legs, turned) * worth_a_warning >= std::max(legs, turned)) {
      return true;
    }
    description.others.set("axes", legs < turned ? R"("legs")" : R"("principal")");
    return legs < turned;
  }

  /// A tee may be as stiff about one axis as about the other, and have half the modulus.
  static void turn_to_best_fit(const Ratios& ratios, Description& description) {
    const double gain =
        misfit_of(ratios, description.major, description) / misfit_of(ratios, other(description.major), description);
    if (gain > 1) {
      description.major = other(description.major);
    }
    if (discrepancy(gain) < alike) {
      Calculation(description.notes, false)
          .not_checked(
              "the section turned by 90 deg, which fits the host's stiffness as well: state `major_axis`, the host's "
              "local axis that is the section's y");
    }
  }

  void turn_and_note(const Ratios& ratios, Description& description) const {
    const auto misfit = [&](Axis major) { return misfit_of(ratios, major, description); };
    Axis& major = description.major;
    if (!description.is_turned() && misfit(other(major)) * worth_a_warning < std::min(misfit(major), too_different)) {
      major = other(major);
    }
    for (const Axis axis : both_axes) {
      note_ratio(concat(description.has_profile() ? "largest " : "", "EI about local ", name_of(axis)),
                 worst_ratio(ratios[major][axis], description), description);
    }
  }

  void note_ratio(const std::string& stiffness, double ratio, Description& description) const {
    const bool is_rough = description.sections[0]["chord"] || description.has_profile();
    const std::string text = concat("its ", stiffness, " as described is ", rounded(ratio, 3), " times the host's");
    Calculation notes(description.notes, false);
    if (discrepancy(ratio) > (is_rough ? too_different_for_profile : too_different)) {
      notes.not_checked(text + ", so the host's forces are not its own: check the section and the units" +
                        (ratio > 1 ? ", or whether it has yielded in the host" : ""));
    } else if (discrepancy(ratio) > worth_a_warning) {
      notes.warn(text + (job_.motion() ? "; the motion uses the description"
                                       : "; buckling uses the description, with the host's forces"));
    }
  }

  const Job& job_;
  const Model& model_;
  std::map<std::string, std::vector<Segment>> read_;  ///< By their keys, which many members share.
};

}  // namespace

std::vector<Segment> segments_of(const Job& job, const Description& description,
                                 const std::pair<std::size_t, Stretch>& stretch, double length, const std::string& id) {
  return read_keys(job, geometry_keys(job, description, {&stretch, 1}), length, id).member.segments;
}

void fit_to_host(Job& job) {
  Fitter fitter(job);
  std::vector<std::string> faults;
  for (std::size_t m = 0; m < job.descriptions.size() && faults.size() < limit::errors_in_one_entry; ++m) {
    try {
      fitter.fit(job.models[0].members[m], job.descriptions[m]);
    } catch (const BadInput& fault) {
      faults.emplace_back(fault.what());
    }
  }
  refuse_any(faults);
}

}  // namespace pcrit::imports
