#include "progress.h"

#include <algorithm>
#include <cstdlib>
#include <string>
#include <string_view>

#include "system.h"

namespace pcrit::cli {
namespace {

constexpr std::chrono::milliseconds first_delay{500};
constexpr std::chrono::milliseconds redraw_delay{100};

std::string bar_text(double share, int columns) {
  const auto width = static_cast<std::size_t>(columns == 0 ? 40 : std::clamp(columns - 10, 1, 40));
  std::string bar(static_cast<std::size_t>(share * static_cast<double>(width)), '#');
  bar.resize(width, '.');
  return "\r[" + bar + "] " + std::to_string(static_cast<int>(100 * share)) + " %\x1b[K";
}

}  // namespace

bool terminal_is_capable() {
  const char* terminal = std::getenv("TERM");
  return system_obeys_escapes() && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

ProgressBar::ProgressBar()
    : is_wanted_(File::standard_error().is_terminal() && terminal_is_capable()),
      next_drawing_(std::chrono::steady_clock::now() + first_delay) {}

void ProgressBar::update(double share_done) noexcept {
  if (!is_wanted_ || !is_line_free_ || std::chrono::steady_clock::now() < next_drawing_) {
    return;
  }
  next_drawing_ = std::chrono::steady_clock::now() + redraw_delay;
  set_progress_shown(is_shown_ = true);
  try {
    const File terminal = File::standard_error();
    terminal.write(bar_text(share_done > 0 ? std::min(share_done, 1.0) : 0, terminal.columns()));
  } catch (const std::exception&) {
    is_wanted_ = false;
  }
}

void ProgressBar::make_way(bool ends_line) noexcept {
  wipe();
  is_line_free_ = ends_line;
}

void ProgressBar::wipe() noexcept {
  if (!is_shown_) {
    return;
  }
  set_progress_shown(is_shown_ = false);
  try {
    File::standard_error().write("\r\x1b[K");
  } catch (const std::exception&) {
    is_wanted_ = false;
  }
}

}  // namespace pcrit::cli
