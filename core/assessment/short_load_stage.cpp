#include <algorithm>
#include <cmath>

#include "assessment/short_load_code.h"
#include "assessment/yield_check.h"
#include "assessment/yield_screen.h"
#include "deflection/acting_load.h"
#include "deflection/span_statics.h"
#include "dynamics/axial_wave.h"
#include "dynamics/short_load.h"
#include "model/text.h"
#include "sections/along.h"

namespace pcrit {
namespace {

using Amplified = Answer<DynamicResult>;

bool has_yield(const Amplified& found) { return found.applies && found.value.first_yield; }

/// Within the theory's premises.
bool stays_elastic(const Amplified& found) {
  return has_yield(found) && !found.outside_range && found.value.first_yield->utilisation() <= 1;
}

bool knows_mass(const Member& member) {
  return std::ranges::all_of(member.segments, [](const Segment& segment) {
    return segment.material.density > 0 && segment.material.E > 0 && segment.section.properties.A > 0;
  });
}

/// A fifth of the area carries it at half the shear strength, even where a sudden load doubles it.
bool shear_is_slight(const Member& member, double shear, double fy) {
  return std::ranges::all_of(member.segments, [&](const Segment& segment) {
    const double A = std::min(segment.section.properties.A, section_at(segment, 1).properties.A);
    return segment.section.lattice || !(shear > 0.03 * A * fy);
  });
}

class ShortLoadStage {
 public:
  ShortLoadStage(const ShortCase& short_case, LoadResult& result)
      : case_(&short_case),
        load_case_(&short_case.braced),
        result_(&result),
        calculation_(result.findings, load_case_->analysis.detail.steps),
        choice_(load_case_->methods(), MethodKind::dynamic_amplification,
                load_case_->task.providers.dynamic_amplification),
        load_(strut_load_of(load_case_->member, short_case.parts)),
        peak_(std::max(result.N, 0.0)),
        is_sudden_(!why_too_sudden(load_.pulse, load_case_->member).empty()) {}

  void run() {
    if (!moves_sideways(load_, length())) {
      calculation_.warn("the short load never compresses or bends the member, so its motion is not analysed");
      check_pull();
    } else if (peak_ == 0 && !case_->parts.held && !knows_mass(load_case_->member)) {
      calculation_.not_checked("the short load's bending: its motion needs the material's `density`");
    } else {
      follow_motion();
    }
    if (has_code()) {
      check_other_states();
    }
  }

 private:
  [[nodiscard]] double length() const { return length_of(load_case_->member); }
  [[nodiscard]] bool has_code() const { return load_case_->has_code(); }
  [[nodiscard]] Amplified amplified_by(Method method, Axis axis, DynamicsWanted wanted = {},
                                       std::optional<double> bow = {}) const {
    const Member& member = load_case_->member;
    return load_case_->methods().amplify(method, {member, case_->parts, axis, bow.value_or(member.bow)}, wanted);
  }

  void follow_motion() {
    const PerAxis<std::optional<Amplified>> found = solve_planes();
    gives_verdict_ = has_code() || (found.y && has_yield(*found.y)) || (found.z && has_yield(*found.z));
    const YieldScreen screen = gives_verdict_ ? screened(found) : YieldScreen{};
    bool is_sure = found.y || found.z;
    // Where first yield can stand for flexural buckling and no other check sees more than the peak.
    bool is_plain = load_.is_plain() && !is_sudden_ && !screen.has_slender_plates && !screen.is_built_up;
    for (const Axis axis : both_axes) {
      if (found[axis]) {
        add_plane(axis, *found[axis]);
        is_sure = is_sure && has_yield(*found[axis]) && !found[axis]->outside_range;
        is_plain = is_plain && flexural_check(*result_, axis) != nullptr && found[axis]->value.yield_force;
      } else if (load_.bends(axis) && peak_ == 0) {
        calculation_.not_checked(concat("the short load about ", name_of(axis), ": its motion needs the supports"));
      }
    }
    name_shear_and_torque(found);
    const std::optional<Axis> weaker = governing_axis(*result_);
    const bool is_above_critical = weaker && result_->planes[*weaker]->alpha_cr.front() < 1;
    if (has_code() && !is_plain && is_sure && !(screen.has_slender_plates && is_above_critical)) {
      check_through_motion(*case_, !screen.has_slender_plates, *result_);
      return;
    }
    for (const Axis axis : both_axes) {
      if (has_code() && is_plain && found[axis] && has_yield(*found[axis]) && !found[axis]->outside_range) {
        weigh_against_code(axis, *found[axis]);
      }
    }
    if (!has_code() && screen.is_built_up && is_sure) {
      check_parts_through_motion(*case_, *result_);
    }
    if (is_above_critical) {
      weigh_peak_above_critical();
    }
  }

  /// The code took the peak as static, which a tie's own vibration exceeds.
  void check_pull() {
    const Member& member = load_case_->member;
    if (!has_code()) {
      return;
    }
    if (!knows_mass(member)) {
      calculation_.not_checked(concat("the short load's tension: ", why_too_sudden(load_.pulse, member)));
      return;
    }
    const double reach = axial_ringing(member, load_.rising.axial, load_.pulse).reach;
    if (reach > 1.005) {
      calculation_.warn(concat("the force overshoots with the axial wave, so the code's checks take ",
                               rounded(reach, 3), " times the short load"));
    }
    merge_results(*result_, check_as_lasting(*case_, reach));
    name_shear_and_torque({});
  }

  /// What is held stays, and inertia is not credited to a load where it reverses.
  void check_other_states() {
    if (case_->parts.held) {
      merge_results(*result_, check_as_lasting(*case_, 0));
    }
    if (load_.pulse.lowest < 0) {
      merge_results(*result_, check_as_lasting(*case_, load_.pulse.lowest));
    }
  }

  void name_shear_and_torque(const PerAxis<std::optional<Amplified>>& found) {
    const Load& whole = load_case_->load;
    if (has_code()) {
      if (is_sudden_ && load_.rising.torque != 0) {
        calculation_.not_checked("the overshoot of a torque that rises faster than the axial wave");
      }
      return;
    }
    const double fy = found.y && has_yield(*found.y) ? found.y->value.first_yield->fy : rigid;
    const double shear = std::max({std::abs(whole.shear.y), std::abs(whole.shear.z), steepest_slope(whole.moment.y),
                                   steepest_slope(whole.moment.z)});
    if (whole.torque != 0 || !shear_is_slight(load_case_->member, shear, fy)) {
      calculation_.not_checked("the shear or torque of a short load: first yield counts only N and M; ask for a code");
    }
  }

  PerAxis<std::optional<Amplified>> solve_planes() {
    const DynamicsWanted wanted{true, load_case_->analysis.detail.history ? 400U : 0U};
    PerAxis<std::optional<Amplified>> found;
    for (const Axis axis : both_axes) {
      if (!result_->planes[axis]) {
        continue;
      }
      const Amplified chosen = amplified_by(choice_.chosen(), axis, wanted);
      found[axis] = chosen.applies || choice_.is_usual() ? chosen : amplified_by(choice_.usual(), axis, wanted);
      // A plane that the default does not cover either is no fault in the choice, nor is a load beyond a plain one.
      choice_.count(chosen, !found[axis]->applies || needs_standing_state(load_case_->member, case_->parts));
      if (!chosen.applies && found[axis]->applies) {
        calculation_.warn(note_from(choice_.chosen(), axis, concat(chosen.text, "; the default is used")));
      }
    }
    choice_.require_cover();
    return found;
  }

  /// Names what could give way before the gross section yields.
  YieldScreen screened(const PerAxis<std::optional<Amplified>>& found) {
    const Member& member = load_case_->member;
    YieldDemand demand{load_case_->load, {}, found.y && found.y->applies ? found.y->value.largest_moment : 0};
    if (load_.pulse.lowest < 0 && !has_code()) {
      demand.reversed = with_span_forces(member, acting_together(member, case_->parts, load_.pulse.lowest));
    }
    for (const Axis axis : both_axes) {
      if (found[axis] && has_yield(*found[axis])) {
        demand.utilisation = std::max(demand.utilisation, found[axis]->value.first_yield->utilisation());
        for (const double factor : result_->planes[axis]->alpha_cr) {
          demand.share_of_critical[axis] = std::max(demand.share_of_critical[axis], 1 / factor);
        }
      }
    }
    YieldScreen screen = screen_for_yield(member, demand);
    if (!has_code()) {
      for (const std::string& text : screen.could_govern) {
        calculation_.not_checked(text);
      }
    }
    return screen;
  }

  void add_plane(Axis axis, const Amplified& found) {
    const std::string subject = concat("the short load about ", name_of(axis), ": ");
    if (!found.applies) {
      calculation_.not_checked(subject + found.text);
      return;
    }
    PlaneResult& plane = *result_->planes[axis];
    note_own_critical_load(calculation_, plane);
    plane.dynamic = found.value;
    const bool was_outside_range = plane.outside_range && has_lacing(load_case_->member.segments, axis);
    plane.outside_range = plane.outside_range || found.outside_range;
    if (load_case_->analysis.compare) {
      compare(axis);
    }

    const bool must_hold = gives_verdict_ || !found.value.static_amplification;
    if (found.outside_range && must_hold) {
      calculation_.not_checked(subject + found.text);
    } else if (!found.text.empty()) {
      calculation_.warn(note_from(found.method, axis, found.text));
    }
    if (!has_yield(found)) {
      const std::string text = concat("first yield about ", name_of(axis), ": it needs fy and W", name_of(axis));
      must_hold ? calculation_.not_checked(text) : calculation_.warn(concat("no check of ", text));
      return;
    }
    check_first_yield(axis, found);
    if (found.method != choice_.usual() && stays_elastic(found) &&
        !stays_elastic(amplified_by(choice_.usual(), axis))) {
      calculation_.not_checked(
          concat(subject, "`", found.method.id, "` finds no yield, but `modal` does not confirm it"));
    }
    if (!has_code() && was_outside_range) {
      calculation_.not_checked(concat(subject, "its critical load is outside the range of `", plane.provider, "`"));
    }
    if (!has_code() && peak_ > 0 && load_case_->member.bow < length() / 1000 * (1 - 1e-9)) {
      calculation_.warn("the bow is less than L/1000, and first yield allows for no other imperfection");
    }
  }

  void check_first_yield(Axis axis, const Amplified& found) {
    const DynamicResult& values = found.value;
    calculation_.word("method", found.method.id.data());
    calculation_.given("bow", load_case_->member.bow, "m");
    calculation_.given("N_peak", peak_, "N");
    calculation_.given("Omega", values.Omega, "", "Kordecki (2.8)");
    calculation_.given("amplification", values.largest, "", "the largest, during or after the load");
    if (values.yield_force) {
      calculation_.given("yield_force", *values.yield_force, "N",
                         "the largest peak without yield, over the same times");
      calculation_.given("static_yield_force", *values.static_yield_force, "N", "the same for a force that stays");
    }
    calculation_.given("t", values.first_yield->time, "s", "the worst instant");
    conclude_first_yield(calculation_, axis, *values.first_yield, values.first_yield->other_stress,
                         values.first_yield->as_resultant);
  }

  /// First yield takes the place of the code's flexural buckling, but earns only what inertia gives.
  void weigh_against_code(Axis axis, const Amplified& found) {
    const Check* flexural = flexural_check(*result_, axis);
    const double resistance = flexural->resistance;
    calculation_.warn(concat("first yield replaces ", flexural->id, " (", flexural->clause,
                             "), whose utilisation would be ", rounded(flexural->utilisation, 3),
                             " if the peak stayed"));
    std::vector<Check>& checks = result_->findings.checks;
    checks.erase(checks.begin() + (flexural - checks.data()));

    const DynamicResult& values = found.value;
    if (!stays_elastic(found) || *values.static_yield_force <= resistance) {
      return;
    }
    const std::optional<double> bow = bow_matching(*load_case_, axis, resistance);
    // A tiny bow also exaggerates what inertia gives, so a peak above the resistance must hold with the code's.
    if (peak_ <= resistance * *values.yield_force / *values.static_yield_force &&
        (peak_ <= resistance || (bow && stays_elastic(amplified_by(choice_.usual(), axis, {}, bow))))) {
      return;
    }
    calculation_.not_checked(
        concat("buckling about ", name_of(axis),
               " under the short load: first yield holds, but the bow is milder than the ", "code's imperfection",
               bow ? concat("; for a verdict, state a bow of L/", std::floor(length() / *bow), " or more") : ""));
  }

  /// Above N_cr the code's buckling rules fail any lasting load, which says nothing of a short one.
  void weigh_peak_above_critical() {
    std::string ids;
    std::erase_if(result_->findings.checks, [&](const Check& check) {
      const bool is_static_failure = check.utilisation > 1 && may_rest_on_critical_load(check.type.kind);
      ids += is_static_failure ? concat(ids.empty() ? "" : ", ", check.id) : "";
      return is_static_failure;
    });
    if (!ids.empty()) {
      calculation_.not_checked(
          concat(ids, ": a force above N_cr that stayed would fail, and first yield cannot stand in here"));
    } else if (!has_first_yield(*result_) && result_->findings.not_checked.empty()) {
      calculation_.not_checked("the short load's peak above N_cr: first yield must decide, and it needs fy and W");
    }
  }

  void compare(Axis axis) {
    const Amplified usual = amplified_by(choice_.usual(), axis);
    std::vector<Comparison>& comparisons = result_->planes[axis]->comparisons;
    for (const Method method : load_case_->methods().all(MethodKind::dynamic_amplification)) {
      if (const Amplified found = method == usual.method ? usual : amplified_by(method, axis);
          usual.applies && found.applies) {
        comparisons.push_back(
            comparison_of(found, "at_peak_load", found.value.at_peak_load, usual.method, usual.value.at_peak_load));
        comparisons.push_back(comparison_of(found, "largest", found.value.largest, usual.method, usual.value.largest));
      }
    }
  }

  const ShortCase* case_;
  const LoadCase* load_case_;
  LoadResult* result_;
  Calculation calculation_;
  Choice choice_;
  StrutLoad load_;
  double peak_;
  bool is_sudden_;
  bool gives_verdict_ = false;  ///< The load could pass, so whatever is unsure must be named.
};

}  // namespace

void add_short_load(const ShortCase& short_case, LoadResult& result) { ShortLoadStage(short_case, result).run(); }

}  // namespace pcrit
