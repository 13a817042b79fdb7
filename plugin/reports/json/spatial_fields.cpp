#include <algorithm>
#include <span>
#include <vector>

#include "reports/json/json_fields.h"

namespace pcrit::reports {
namespace {

template <class Items, class Part>
auto parts_of(const Items& items, Part part) {
  std::vector<decltype(part(items[0]))> parts(items.size());
  std::ranges::transform(items, parts.begin(), part);
  return parts;
}

void factor_fields(Json& json, const SpatialResult& spatial) {
  const SpatialBuckling& found = spatial.found;
  json.field("provider", spatial.provider);
  json.field("alpha_cr", parts_of(found.modes, [](const SpatialMode& mode) { return mode.alpha_cr; }));
  json.field("kinds", parts_of(found.modes, [](const SpatialMode& mode) { return name_of(mode.kind); }));
  json.field("M_cr", spatial.M_cr, "Nm");
  if (!found.modes.empty()) {
    json.field("counted", found.counted);
    json.field("counted_below", found.counted_below);
  }
}

/// A mode without a shape keeps its place in the list, as an empty object.
template <class Fields>
void shapes_field(Json& json, std::span<const SpatialMode> modes, Fields fields) {
  const auto has_shape = [](const SpatialMode& mode) { return !mode.shape.empty(); };
  if (!json.is_for_host() && std::ranges::any_of(modes, has_shape)) {
    json.objects("shapes", modes, [&](Json& /*out*/, const SpatialMode& mode) {
      if (has_shape(mode)) {
        fields(std::span(mode.shape));
      }
    });
  }
}

double twist_of(const SpatialPoint& point) { return point.twist; }

}  // namespace

void member_spatial_field(Json& json, const std::optional<SpatialResult>& spatial) {
  if (!spatial) {
    return;
  }
  json.object("spatial", [&] {
    factor_fields(json, *spatial);
    shapes_field(json, spatial->found.modes, [&](std::span<const SpatialPoint> shape) {
      json.field("v", parts_of(shape, [](const SpatialPoint& point) { return point.shift[1]; }));
      json.field("w", parts_of(shape, [](const SpatialPoint& point) { return point.shift[2]; }));
      json.field("twist", parts_of(shape, twist_of));
    });
  });
}

void bar_spatial_field(Json& json, const std::optional<SpatialResult>& spatial, FramePlane plane) {
  if (plane != FramePlane::none) {
    member_spatial_field(json, spatial);
  } else if (spatial) {
    // An empty list of factors would say that nothing buckles.
    json.object("spatial", [&] {
      json.field("provider", spatial->provider);
      json.field("M_cr", spatial->M_cr, "Nm");
    });
  }
}

void frame_spatial_field(Json& json, const std::optional<SpatialResult>& spatial, std::span<const Bar> bars) {
  if (!spatial) {
    return;
  }
  json.object("spatial", [&] {
    factor_fields(json, *spatial);
    shapes_field(json, spatial->found.modes, [&](std::span<const SpatialPoint> shape) {
      const auto by_bar = [&](std::string_view key, auto part) {
        json.object(key, [&] {
          for (std::size_t bar = 0; bar < bars.size(); ++bar) {
            const std::size_t points = shape.size() / bars.size();
            json.field(bars[bar].id, parts_of(shape.subspan(bar * points, points), part));
          }
        });
      };
      by_bar("members", [](const SpatialPoint& point) { return point.shift; });
      by_bar("twist", twist_of);
    });
  });
}

}  // namespace pcrit::reports
