#include <array>

#include "assessment/methods.h"
#include "marshal/guard.h"
#include "marshal/second_order_from_abi.h"
#include "nonlinear/respond.h"
#include "providers/built_in.h"

namespace pcrit {
namespace {

pcrit_status solve_second_order(void* /*context*/, const pcrit_second_order_case* input, pcrit_second_order* result,
                                pcrit_message* message) {
  return guarded(message, [&] {
    const OwnSecondOrderCase own(input, result);
    write_responses(respond(own.frame, own.load, own.request), result);
    return PCRIT_OK;
  });
}

constexpr pcrit_second_order_table corotational_table{sizeof(pcrit_second_order_table), solve_second_order};

constexpr std::array corotational_providers{
    pcrit_provider{sizeof(pcrit_provider), PCRIT_KIND_SECOND_ORDER, own_second_order_id,
                   "Plane and space frames with imperfections, in their deformed shape",
                   "Beam-columns that turn with their chords; Newton's method, with Sylvester's law of inertia",
                   &corotational_table, nullptr}};

}  // namespace

std::span<const pcrit_provider> second_order_providers() { return corotational_providers; }

}  // namespace pcrit
