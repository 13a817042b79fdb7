#include <array>
#include <deque>

#include "assessment/methods.h"
#include "deflection/acting_load.h"
#include "marshal/frame_from_abi.h"
#include "marshal/from_abi.h"
#include "marshal/guard.h"
#include "marshal/sized.h"
#include "marshal/spatial_calls.h"
#include "providers/built_in.h"
#include "twist/member.h"
#include "twist/space_frame.h"

namespace pcrit {
namespace {

/// As many as a document may ask for, since the work grows as their cube.
constexpr std::size_t most_spatial_modes = 200;

SpatialRequest limited(SpatialRequest request) {
  request.modes = std::min(request.modes, most_spatial_modes);
  return request;
}

pcrit_status solve_with_twist(void* /*context*/, const pcrit_spatial_case* input, pcrit_spatial_buckling* result,
                              pcrit_message* message) {
  return guarded(message, [&] {
    const OwnSpatialCase own(input);
    const SpatialBuckling found = buckle_with_twist(own.get(), limited(spatial_request_from(result)));
    write_spatial_buckling(found, 1, result);
    return done(message, found.outside_range, found.caution);
  });
}

pcrit_status solve_frame_with_twist(void* /*context*/, const pcrit_frame* frame, const pcrit_frame_load* load,
                                    const pcrit_load* const* forces, pcrit_spatial_buckling* result,
                                    pcrit_message* message) {
  return guarded(message, [&] {
    const Frame own = frame_from(frame);
    std::deque<Load> loads;
    std::vector<const Load*> added;
    for (std::size_t bar = 0; forces != nullptr && bar < own.bars.size(); ++bar) {
      try {
        added.push_back(forces[bar] == nullptr
                            ? nullptr
                            : &loads.emplace_back(load_from(forces[bar], {.segments = own.bars[bar].segments})));
        const Load* given = added.back();
        expect(given == nullptr ||
                   (given->axial.along.empty() && given->eccentricity == PerAxis<double>{} && given->history.empty() &&
                    !has_parts(*given) && (given->holds_spans || given->spans.empty())),
               "",
               "a bar's forces take no `along`, eccentricity, history, self_weight or held load, and their diagrams "
               "must hold any span loads");
      } catch (const BadInput& fault) {
        throw below(concat("forces/", bar), fault);
      }
    }
    const SpatialBuckling found =
        buckle_frame_with_twist(own, frame_load_from(load), added, limited(spatial_request_from(result)));
    write_spatial_buckling(found, own.bars.size(), result);
    return done(message, found.outside_range, found.caution);
  });
}

constexpr pcrit_spatial_buckling_table vlasov_table{sizeof(pcrit_spatial_buckling_table), solve_with_twist,
                                                    solve_frame_with_twist};

constexpr std::array spatial_providers{pcrit_provider{
    sizeof(pcrit_provider), PCRIT_KIND_SPATIAL_BUCKLING, own_spatial_id,
    "Members and space frames with twist and warping, with a count of the roots",
    "V. Z. Vlasov, Thin-walled elastic beams, 1961; J. H. Argyris and others, 1979, for the moments at joints",
    &vlasov_table, nullptr}};

}  // namespace

std::span<const pcrit_provider> spatial_buckling_providers() { return spatial_providers; }

}  // namespace pcrit
