#include <algorithm>
#include <array>

#include "dynamics/amplification.h"
#include "marshal/from_abi.h"
#include "marshal/guard.h"
#include "marshal/sized.h"
#include "providers/built_in.h"
#include "providers/first_yield.h"

namespace pcrit {
namespace {

using DynamicMethod = Amplification (*)(const Member&, const Load&, Axis, const DynamicsWanted&);

template <DynamicMethod method>
pcrit_status solve_dynamics(void* /*context*/, const pcrit_case* input, pcrit_dynamics* result,
                            pcrit_message* message) {
  return guarded(message, [&] {
    pcrit_dynamics out = read_sized(result, "result");
    const std::span<pcrit_instant> history = counted(out.history, out.history_capacity, "result/history");
    const auto [member, load, axis] = moving_case_from(input);
    const Amplification found = method(member, load, axis, {out.find_yield_forces != 0, history.size()});

    std::transform(found.history.begin(), found.history.end(), history.begin(), [](const MotionPoint& point) {
      return pcrit_instant{point.time, point.share_of_load, point.amplification};
    });
    out.history_count = static_cast<std::uint32_t>(found.history.size());
    out.has_static = found.static_amplification ? 1 : 0;
    out.has_yield_forces = found.yield_force ? 1 : 0;
    out.Omega = found.Omega;
    out.at_peak_load = found.response.at_peak_load;
    out.largest = found.response.largest;
    out.time_of_largest = found.response.time_of_largest;
    out.static_amplification = found.static_amplification.value_or(0);
    out.largest_moment = found.response.largest_moment;
    out.first_yield = first_yield_to_abi(found.response.first_yield);
    out.yield_force = found.yield_force.value_or(0);
    out.static_yield_force = found.static_yield_force.value_or(0);
    const FirstYield yield = found.response.first_yield.value_or(FirstYield{});
    out.other_stress = yield.other_stress;
    out.as_resultant = yield.as_resultant ? 1 : 0;
    out.period = found.period;
    out.largest_N = found.largest_N;
    require_finite_results(
        std::array{out.at_peak_load, out.largest, out.largest_moment, out.first_yield.utilisation, out.yield_force});
    write_sized(result, out);
    return done(message, found.outside_range, found.caution);
  });
}

template <DynamicMethod method, std::uint64_t covers = 0>
constexpr pcrit_dynamic_amplification_table dynamics_table{sizeof(pcrit_dynamic_amplification_table),
                                                           solve_dynamics<method>, covers};

constexpr std::array<pcrit_provider, 3> dynamic_methods{{
    {sizeof(pcrit_provider), PCRIT_KIND_DYNAMIC_AMPLIFICATION, "modal",
     "Coupled modes of any bowed member under a short load", "Kordecki, equation (2.5)",
     &dynamics_table<modal, PCRIT_COVERS_STANDING_STATE>, nullptr},
    {sizeof(pcrit_provider), PCRIT_KIND_DYNAMIC_AMPLIFICATION, "kordecki", "One buckling mode in closed form",
     "Kordecki, equation (2.7)", &dynamics_table<kordecki>, nullptr},
    {sizeof(pcrit_provider), PCRIT_KIND_DYNAMIC_AMPLIFICATION, "kordecki-asymptotic",
     "A slow ramp that ends at the critical load", "Kordecki, equation (3.13)", &dynamics_table<kordecki_asymptotic>,
     nullptr},
}};

}  // namespace

std::span<const pcrit_provider> dynamic_amplification_providers() { return dynamic_methods; }

}  // namespace pcrit
