#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reports/common/grid.h"
#include "reports/report.h"

namespace pcrit::reports {

/// Lays text out for a terminal about 100 columns wide. Whatever it is given is made printable.
class Terminal {
 public:
  explicit Terminal(bool colour) : colour_(colour) {}

  /// After an empty line, unless it comes first.
  void heading(std::string_view text, std::size_t indent = 0, std::optional<Status> tone = std::nullopt);
  /// Wrapped, with later lines indented further; nothing for an empty text.
  void paragraph(std::string_view text, std::size_t indent = 0);
  /// The text starts `label_width` after the label does, and wraps to there.
  void labelled(std::string_view label, std::string_view text, std::size_t indent, std::size_t label_width);
  /// Not wrapped. The remark stands in brackets from its column on.
  void line(std::string_view text, std::string_view remark, std::size_t remark_column);
  void grid(const Grid& grid, std::size_t indent = 0);
  void empty_line();

  // These write nothing where there is nothing to put under the heading.
  void titled(std::string_view title, const Grid& content, std::size_t indent = 0);
  void titled(std::string_view title, const std::vector<std::string>& paragraphs, std::size_t indent = 0);

  /// The version and the inputs' hashes.
  void provenance(const RunRecord& run);

  /// What was written since the last call.
  std::string take();

 private:
  void wrapped(std::string_view text, std::size_t column, std::size_t later_indent);
  void pad(std::string_view text, std::size_t width);
  void styled(std::string_view text, std::string_view style);
  void end_line();

  bool colour_;
  bool is_at_top_ = true;
  std::string text_;
};

}  // namespace pcrit::reports
