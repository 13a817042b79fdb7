#include "assessment/methods.h"

#include <array>
#include <cmath>

#include "model/errors.h"
#include "model/text.h"
#include "twist/member.h"

namespace pcrit {
namespace {

struct KindFacts {
  const char *name, *key, *usual;
  /// The difference from the default, in percent, beyond which a result is on the unsafe side.
  double unsafe_beyond = 0;
};

const KindFacts& facts_of(MethodKind kind) {
  static constexpr auto facts = std::to_array<KindFacts>({
      {"effective_length", "providers/effective_length", "exact", 1e-6},
      {"dynamic_amplification", "providers/dynamic_amplification", "modal", -0.2},
      {"deflection", "providers/deflection", "elastica", -0.01},
      {"member_check", "design/code", ""},
      {"frame_buckling", "providers/frame_buckling", "lanczos"},
      {},
      {"spatial_buckling", "providers/spatial_buckling", own_spatial_id},
      {"second_order", "providers/second_order", own_second_order_id},
      {"frame_motion", "providers/frame_motion", own_motion_id},
  });
  return facts.at(static_cast<std::size_t>(kind) - 1);
}

}  // namespace

const char* key_of(MethodKind kind) { return facts_of(kind).key; }

std::array<std::pair<MethodKind, std::string_view>, 5> choices_of(const MemberTask& task) {
  return {{{MethodKind::effective_length, task.providers.effective_length},
           {MethodKind::dynamic_amplification, task.providers.dynamic_amplification},
           {MethodKind::deflection, task.providers.deflection},
           {MethodKind::member_check, task.design.code},
           {MethodKind::spatial_buckling, task.providers.spatial_buckling}}};
}

Choice::Choice(const Methods& methods, MethodKind kind, std::string_view id)
    : methods_(methods), chosen_(methods.find(kind, id.empty() ? facts_of(kind).usual : id)) {}

Method Choice::usual() const { return methods_.find(chosen_.kind, facts_of(chosen_.kind).usual); }

bool Choice::is_usual() const { return chosen_.id == facts_of(chosen_.kind).usual; }

void Choice::count(const Reply& reply, bool is_excused) {
  is_used_ = is_used_ || reply.applies || is_excused;
  if (!reply.applies) {
    refusal_ = reply.text;
  }
}

void Choice::require_cover() const {
  if (!is_used_ && !refusal_.empty()) {
    throw BadInput(key_of(chosen_.kind),
                   concat("'", chosen_.id, "' does not cover this member: ", refusal_,
                          "; since it fits neither plane, leave the choice out to get the default"));
  }
}

double ChosenTwistSolver::lowest_factor(const SpatialCase& input) const {
  if (id_.empty()) {
    return OwnTwistSolver().lowest_factor(input);
  }
  const Answer<SpatialBuckling> answer = methods_.buckle(methods_.find(MethodKind::spatial_buckling, id_), input, {});
  if (!answer.applies || answer.outside_range) {
    throw NotApplicable(answer.text);
  }
  return answer.value.lowest();
}

std::string note_from(Method method, Axis axis, std::string_view text) {
  return concat("`", method.id, "` about ", name_of(axis), ": ", text);
}

Comparison comparison_of(const Reply& reply, const char* quantity, double value, Method usual, double by_default) {
  const KindFacts& facts = facts_of(usual.kind);
  const double difference = by_default != 0 ? 100 * (std::abs(value / by_default) - 1) : 0;
  return {.kind = facts.name,
          .provider = reply.method.id,
          .quantity = quantity,
          .value = value,
          .difference = difference,
          .is_default = reply.method == usual,
          .unsafe = difference / facts.unsafe_beyond > 1,
          .outside_range = reply.outside_range ? reply.text : ""};
}

}  // namespace pcrit
