#include "marshal/second_order_from_abi.h"

#include <algorithm>

#include "marshal/frame_from_abi.h"
#include "marshal/sized.h"

namespace pcrit {
namespace {

constexpr std::uint32_t most_imperfections = 10'000;

Vector3 finite_vector(const double* first, const char* subject) {
  return {finite(first[0], subject), finite(first[1], subject), finite(first[2], subject)};
}

Imperfection imperfection_from(const pcrit_imperfection& given, const Frame& frame) {
  Imperfection own;
  own.bars.reserve(given.bars != nullptr ? frame.bars.size() : 0);
  for (const pcrit_bar_imperfection& bar : std::span(given.bars, given.bars != nullptr ? frame.bars.size() : 0)) {
    own.bars.push_back({finite_vector(bar.lean, "lean"), finite_vector(bar.bow, "bow"), finite(bar.surplus, "surplus"),
                        finite(bar.critical_force, "critical_force")});
  }
  for (std::size_t link = 0; given.link_leans != nullptr && link < frame.links.size(); ++link) {
    own.links.push_back(finite_vector(given.link_leans + 3 * link, "link_leans"));
  }
  return own;
}

Strided<pcrit_response> responses_of(const pcrit_second_order& result) {
  return {result.responses, result.response_count, result.response_stride, "result/responses"};
}

void require_finite_response(const FrameResponse& response) {
  std::ranges::for_each(response.displacements, require_finite_results);
  std::ranges::for_each(response.reactions, require_finite_results);
  std::ranges::for_each(response.shape.nodes, require_finite_results);
  for (const std::vector<Vector3>& bar : response.shape.bars) {
    std::ranges::for_each(bar, require_finite_results);
  }
  std::ranges::for_each(response.bars, require_finite_points);
}

void write_response(const FrameResponse& response, pcrit_response* target) {
  pcrit_response own = read_known(target, "result/responses");
  write_rows(response.displacements, own.displacements);
  write_rows(response.reactions, own.reactions);
  write_rows(response.shape.nodes, own.node_shape);
  double* shape = own.bar_shape;
  for (const std::vector<Vector3>& bar : response.shape.bars) {
    shape = write_rows(bar, shape);
  }
  pcrit_bar_point* points = own.points;
  for (const std::vector<BarPoint>& bar : response.bars) {
    points = write_points(bar, points);
  }
  own.ending = static_cast<std::uint32_t>(response.ending);
  own.has_shape = response.shape.nodes.empty() ? 0 : 1;
  own.factor = response.factor;
  write_sized(target, own);
}

}  // namespace

std::vector<Imperfection> imperfections_from(const pcrit_imperfection* first, std::uint32_t count, std::uint32_t stride,
                                             const Frame& frame) {
  expect(count <= most_imperfections, "imperfections", "give at most 10,000 imperfections");
  return read_each(first, count, stride, "imperfections",
                   [&frame](const pcrit_imperfection& own) { return imperfection_from(own, frame); });
}

void require_finite_points(std::span<const BarPoint> points) {
  for (const BarPoint& point : points) {
    double forces[6];
    write_section_forces(point.forces, forces);
    require_finite_results(forces);
    require_finite_results(point.shift);
  }
}

pcrit_bar_point* write_points(std::span<const BarPoint> points, pcrit_bar_point* target) {
  for (const BarPoint& point : target != nullptr ? points : std::span<const BarPoint>()) {
    write_section_forces(point.forces, target->forces);
    std::ranges::copy(point.shift, target++->shift);
  }
  return target;
}

OwnSecondOrderCase::OwnSecondOrderCase(const pcrit_second_order_case* input, const pcrit_second_order* result) {
  const pcrit_second_order_case given = read_sized(input, "case");
  const pcrit_second_order room = read_known(result, "result");
  expect(given.order <= PCRIT_ORDER_SECOND, "order", "the order must be one of PCRIT_ORDER_...");
  expect(room.response_count == std::max(given.imperfection_count, 1U), "result/response_count",
         "give one response for each imperfection, or one without any");
  frame = frame_from(given.frame);
  load = frame_load_from(given.load);
  imperfections = imperfections_from(given.imperfections, given.imperfection_count, given.imperfection_stride, frame);
  const Strided responses = responses_of(room);
  for (std::size_t index = 0; index < responses.size(); ++index) {
    read_known(responses.at(index), "result/responses");
  }
  request = {given.order != PCRIT_ORDER_FIRST,
             imperfections,
             given.stiffness != 0 ? given.stiffness : 1,
             {given.bending_stiffness, given.bending_stiffness != nullptr ? 2 * frame.bars.size() : 0},
             room.bar_points};
}

void write_responses(std::span<const FrameResponse> responses, const pcrit_second_order* result) {
  std::ranges::for_each(responses, require_finite_response);
  const Strided targets = responses_of(read_known(result, "result"));
  for (std::size_t index = 0; index < responses.size(); ++index) {
    write_response(responses[index], targets.at(index));
  }
}

}  // namespace pcrit
