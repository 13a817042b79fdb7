#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

namespace pcrit {

/// A state of a motion, or a box about several. Each coordinate lies within its swing of the centre.
struct Look {
  double time = 0;  ///< The earliest.
  double p = 0, p_swing = 0;
  std::span<const double> centre{}, swing{};  ///< An empty swing is zero.
};

/// States that wait to be weighed.
class Looks {
 public:
  [[nodiscard]] std::size_t size() const { return count_; }
  void clear() { count_ = 0; }

  void add(const Look& look) {
    width_ = look.centre.size();
    if (rows_.size() < (count_ + 1) * stride()) {
      rows_.resize(std::max<std::size_t>(2 * count_, 128) * stride());
    }
    double* row = &rows_[count_++ * stride()];
    row[0] = look.time;
    row[1] = look.p;
    for (std::size_t i = 0; i < width_; ++i) {
      row[2 + i] = look.centre[i];
      row[2 + width_ + i] = look.swing.empty() ? 0 : look.swing[i];
    }
  }

  [[nodiscard]] Look at(std::size_t index) const {
    const double* row = &rows_[index * stride()];
    return {row[0], row[1], 0, {row + 2, width_}, {row + 2 + width_, width_}};
  }

  /// It lasts until the next box is asked for.
  [[nodiscard]] Look box(std::size_t first, std::size_t end) {
    const Look start = at(first);
    low_.assign(start.centre.begin(), start.centre.end());
    high_ = low_;
    double least = start.p;
    double most = start.p;
    for (std::size_t index = first; index < end; ++index) {
      const Look look = at(index);
      least = std::min(least, look.p);
      most = std::max(most, look.p);
      for (std::size_t i = 0; i < width_; ++i) {
        low_[i] = std::min(low_[i], look.centre[i] - look.swing[i]);
        high_[i] = std::max(high_[i], look.centre[i] + look.swing[i]);
      }
    }
    for (std::size_t i = 0; i < width_; ++i) {
      high_[i] = (high_[i] - low_[i]) / 2;
      low_[i] += high_[i];
    }
    return {start.time, (least + most) / 2, (most - least) / 2, low_, high_};
  }

 private:
  [[nodiscard]] std::size_t stride() const { return 2 + 2 * width_; }

  std::size_t width_ = 0, count_ = 0;
  std::vector<double> rows_, low_, high_;
};

}  // namespace pcrit
