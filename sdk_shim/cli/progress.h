#pragma once

#include <chrono>

namespace pcrit::cli {

/// Whether the user's terminal understands escape codes.
bool terminal_is_capable();

/// A bar on standard error, if that is a terminal, once a run has proved long.
class ProgressBar {
 public:
  ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { wipe(); }

  void update(double share_done) noexcept;
  /// Makes way for other text on the terminal. The bar stays away while that text's line is unfinished.
  void make_way(bool ends_line) noexcept;

 private:
  void wipe() noexcept;

  bool is_wanted_;
  bool is_shown_ = false, is_line_free_ = true;
  std::chrono::steady_clock::time_point next_drawing_;
};

}  // namespace pcrit::cli
