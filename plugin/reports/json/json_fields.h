#pragma once

#include <optional>
#include <span>

#include "reports/json/json_writer.h"
#include "reports/report.h"

// Each writes the fields of one object of schemas/result.schema.yaml.
namespace pcrit::reports {

void note_fields(Json& json, const Findings& notes);
void check_fields(Json& json, const Check& check);
void load_fields(Json& json, const LoadResult& load);
void frame_length_fields(Json& json, const FrameLength& length);
void own_supports_fields(Json& json, const PlaneResult& plane);
void diagnostic_fields(Json& json, const Diagnostic& diagnostic);
void member_fields(Json& json, const MemberInput& input, const MemberResult& member);
void frame_fields(Json& json, const FrameInput& input, const FrameResult& frame, bool with_shapes);

// What members and frames share.
void utilisation_field(Json& json, const Check* check);
void heading_fields(Json& json, const LoadResult& load);
void findings_fields(Json& json, const Findings& findings);
void capacity_field(Json& json, const Capacity* capacity);
void load_chart_field(Json& json, const std::vector<ChartPoint>& chart);
void governing_fields(Json& json, const std::string& load, const FrameMemberResult* member, const Check* check);

// Each writes the key `spatial`, where there is such a result.
void member_spatial_field(Json& json, const std::optional<SpatialResult>& spatial);
void bar_spatial_field(Json& json, const std::optional<SpatialResult>& spatial, FramePlane plane);
/// The bars name the parts of the shapes, which a host does not get.
void frame_spatial_field(Json& json, const std::optional<SpatialResult>& spatial, std::span<const Bar> bars = {});

}  // namespace pcrit::reports
