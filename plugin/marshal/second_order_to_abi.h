#pragma once

#include <limits>
#include <memory>
#include <vector>

#include "marshal/frame_to_abi.h"
#include "model/frame_response.h"

// The caller's side of a second-order call. Each of these points into itself, so it stays where it is built.

namespace pcrit {

/// What a provider leaves unwritten must not read as a force of zero.
inline constexpr double unwritten = std::numeric_limits<double>::quiet_NaN();
std::vector<pcrit_bar_point> unwritten_points(std::size_t count);
/// BadInput at "providers" unless all are finite, like the next.
void require_numbers(std::span<const double> values);
std::vector<BarPoint> points_from(std::span<const pcrit_bar_point> written);

/// The frame, and what the request refers to, must outlive it.
class AbiSecondOrderCase : boost::noncopyable {
 public:
  AbiSecondOrderCase(const Frame& frame, const FrameLoad& load, const ResponseRequest& request);

  [[nodiscard]] const pcrit_second_order_case* get() const { return &case_; }

 private:
  AbiFrame frame_;
  AbiFrameLoad load_;
  std::vector<std::vector<pcrit_bar_imperfection>> bars_;
  std::vector<std::vector<double>> link_leans_;
  std::vector<pcrit_imperfection> imperfections_;
  pcrit_second_order_case case_{};
};

/// Room for a provider's answer.
class AbiResponses : boost::noncopyable {
 public:
  AbiResponses(const Frame& frame, const ResponseRequest& request);

  pcrit_second_order* get() { return &result_; }
  /// Frees the room as it goes. BadInput at "providers" for an answer that cannot be right, or is not all there.
  std::vector<FrameResponse> take();

 private:
  struct Room {
    std::vector<double> displacements, reactions, node_shape;
    std::vector<pcrit_bar_point> points;
    std::unique_ptr<double[]> bar_shape;  ///< Not filled, since it is large and seldom written.
  };

  [[nodiscard]] FrameResponse read(const pcrit_response& response, const Room& room) const;

  std::size_t nodes_, bars_, points_;
  std::vector<Room> rooms_;
  std::vector<pcrit_response> responses_;
  pcrit_second_order result_{};
};

}  // namespace pcrit
