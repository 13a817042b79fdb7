#pragma once

#include <pcrit/abi.h>

#include <algorithm>
#include <deque>
#include <vector>

#include "marshal/to_abi.h"
#include "model/frame_buckling.h"

namespace pcrit {

// The caller's side of a frame call. Each of these points into itself, so it stays where it is built.

inline SectionForces section_forces_from(const double (&values)[6]) {
  return {values[0], {values[2], values[1]}, values[3], {values[4], values[5]}};
}

template <class Row>
std::vector<Row> read_rows(const double* first, std::size_t count) {
  std::vector<Row> rows(count);
  for (std::size_t index = 0; index < count; ++index) {
    std::copy_n(first + index * rows[index].size(), rows[index].size(), rows[index].begin());
  }
  return rows;
}

/// The frame must outlive it.
class AbiFrame : boost::noncopyable {
 public:
  explicit AbiFrame(const Frame& frame);

  [[nodiscard]] const pcrit_frame* get() const { return &frame_; }

 private:
  pcrit_frame frame_{};
  std::vector<pcrit_node> nodes_;
  std::deque<AbiMember> members_;
  std::vector<pcrit_bar> bars_;
  std::vector<pcrit_link> links_;
};

class AbiFrameLoad : boost::noncopyable {
 public:
  explicit AbiFrameLoad(const FrameLoad& load);

  [[nodiscard]] const pcrit_frame_load* get() const { return &load_; }

 private:
  pcrit_frame_load load_{};
  std::vector<pcrit_action> actions_;
};

/// Room for a provider's answer. The frame must outlive it.
class AbiFrameBuckling : boost::noncopyable {
 public:
  AbiFrameBuckling(const Frame& frame, const FrameRequest& request);

  pcrit_frame_buckling* get() { return &result_; }
  /// BadInput at "providers" for an answer that cannot be right.
  [[nodiscard]] FrameBuckling read() const;

 private:
  [[nodiscard]] FrameMode shape(std::size_t mode) const;

  const Frame& frame_;
  FrameRequest request_;
  pcrit_frame_buckling result_{};
  std::vector<double> factors_, node_shapes_, bar_shapes_;
  std::vector<pcrit_bar_result> bars_;
};

}  // namespace pcrit
