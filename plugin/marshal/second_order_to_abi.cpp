#include "marshal/second_order_to_abi.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "marshal/frame_from_abi.h"
#include "marshal/sized.h"

namespace pcrit {
namespace {

template <class Row>
std::vector<Row> finite_rows(const double* first, std::size_t count) {
  require_numbers({first, count * Row().size()});
  return read_rows<Row>(first, count);
}

}  // namespace

void require_numbers(std::span<const double> values) {
  expect(std::ranges::all_of(values, [](double value) { return std::isfinite(value); }), "providers",
         "the provider left out a result, or gave one that is not a finite number");
}

std::vector<pcrit_bar_point> unwritten_points(std::size_t count) {
  pcrit_bar_point blank{};
  std::ranges::fill(blank.forces, unwritten);
  std::ranges::fill(blank.shift, unwritten);
  std::vector points(count, blank);
  return points;
}

std::vector<BarPoint> points_from(std::span<const pcrit_bar_point> written) {
  std::vector<BarPoint> points;
  points.reserve(written.size());
  for (const pcrit_bar_point& point : written) {
    require_numbers(point.forces);
    require_numbers(point.shift);
    points.push_back({section_forces_from(point.forces), {point.shift[0], point.shift[1], point.shift[2]}});
  }
  return points;
}

AbiSecondOrderCase::AbiSecondOrderCase(const Frame& frame, const FrameLoad& load, const ResponseRequest& request)
    : frame_(frame), load_(load), bars_(request.imperfections.size()), link_leans_(bars_.size()) {
  for (std::size_t index = 0; index < bars_.size(); ++index) {
    const Imperfection& given = request.imperfections[index];
    bars_[index].reserve(given.bars.size());
    for (const auto& [lean, bow, surplus, critical_force] : given.bars) {
      bars_[index].push_back({{lean[0], lean[1], lean[2]}, {bow[0], bow[1], bow[2]}, surplus, critical_force});
    }
    link_leans_[index].resize(3 * given.links.size());
    write_rows(given.links, link_leans_[index].data());
    imperfections_.push_back({sizeof(pcrit_imperfection), given.bars.empty() ? nullptr : bars_[index].data(),
                              given.links.empty() ? nullptr : link_leans_[index].data()});
  }
  case_ = {.size = sizeof case_,
           .order = request.second_order ? PCRIT_ORDER_SECOND : PCRIT_ORDER_FIRST,
           .imperfection_count = static_cast<std::uint32_t>(imperfections_.size()),
           .imperfection_stride = sizeof(pcrit_imperfection),
           .imperfections = imperfections_.data(),
           .frame = frame_.get(),
           .load = load_.get(),
           .bending_stiffness = request.bending_stiffness.empty() ? nullptr : request.bending_stiffness.data(),
           .stiffness = request.stiffness};
}

AbiResponses::AbiResponses(const Frame& frame, const ResponseRequest& request)
    : nodes_(frame.nodes.size()),
      bars_(frame.bars.size()),
      points_(request.points),
      rooms_(std::max<std::size_t>(request.imperfections.size(), 1)) {
  for (Room& room : rooms_) {
    room.displacements = room.reactions = room.node_shape = std::vector(6 * nodes_, unwritten);
    room.points = unwritten_points(bars_ * points_);
    room.bar_shape = std::make_unique_for_overwrite<double[]>(3 * room.points.size());
    responses_.push_back({sizeof(pcrit_response), room.displacements.data(), room.reactions.data(), room.points.data(),
                          room.node_shape.data(), room.bar_shape.get(), 0, 0, unwritten});
  }
  result_ = {sizeof result_, static_cast<std::uint32_t>(points_), static_cast<std::uint32_t>(responses_.size()),
             sizeof(pcrit_response), responses_.data()};
}

FrameResponse AbiResponses::read(const pcrit_response& response, const Room& room) const {
  expect(response.ending >= PCRIT_ENDING_STANDS && response.ending <= PCRIT_ENDING_NO_CONVERGENCE, "providers",
         "the second_order provider left out a response, or gave an ending that is not one of PCRIT_ENDING_...");
  expect(response.ending == PCRIT_ENDING_STANDS ? response.factor == 1 : response.factor >= 0 && response.factor <= 1,
         "providers", "the second_order provider gave a factor outside 0 to 1, or below 1 for a frame that stands");
  FrameResponse own{static_cast<Ending>(response.ending), response.factor,
                    finite_rows<Vector6>(room.displacements.data(), nodes_),
                    finite_rows<Vector6>(room.reactions.data(), nodes_)};
  for (std::size_t bar = 0; bar < bars_; ++bar) {
    own.bars.push_back(points_from(std::span(room.points).subspan(bar * points_, points_)));
  }
  if (response.has_shape != 0) {
    expect(own.ending == Ending::unstable, "providers", "the second_order provider gave a shape, but no instability");
    own.shape.nodes = finite_rows<Vector6>(room.node_shape.data(), nodes_);
    for (std::size_t bar = 0; bar < bars_; ++bar) {
      own.shape.bars.push_back(finite_rows<Vector3>(&room.bar_shape[3 * bar * points_], points_));
    }
  }
  return own;
}

std::vector<FrameResponse> AbiResponses::take() {
  std::vector<FrameResponse> all;
  all.reserve(rooms_.size());
  for (std::size_t index = 0; index < rooms_.size(); ++index) {
    all.push_back(read(responses_[index], std::exchange(rooms_[index], {})));
  }
  return all;
}

}  // namespace pcrit
