#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reader/decoder.h"
#include "tables/findings.h"
#include "tables/force_table.h"

namespace pcrit::tables {

inline constexpr std::size_t longest_record = std::size_t{1} << 16U;

/// One row of delimited text, as RFC 4180 has it, but with any separator and line end. Its cells are trimmed.
/// A space as the separator stands for any run of spaces, unless a unit in brackets follows.
class Record {
 public:
  enum class Fault : std::uint8_t { none, unclosed_quote, text_after_quote };

  /// Splits the first row of the text, which must outlive the cells.
  void split(std::string_view text, char separator);

  [[nodiscard]] std::span<const std::string_view> cells() const { return cells_; }
  /// Empty beyond the last.
  [[nodiscard]] std::string_view cell(std::size_t index) const { return index < cells_.size() ? cells_[index] : ""; }
  /// The number of cells up to the last that holds anything.
  [[nodiscard]] std::size_t filled() const;
  [[nodiscard]] std::size_t length() const { return text_.size(); }  ///< With its line end.
  [[nodiscard]] int inner_line_ends() const { return inner_line_ends_; }
  [[nodiscard]] Fault fault() const { return fault_; }
  /// An error that quotes the row and points at the cell.
  [[nodiscard]] Diagnostic error_at(int line, std::size_t index, std::string text) const;

 private:
  std::size_t take_quoted(std::string_view text, std::size_t quote, char separator);

  std::string_view text_;
  std::vector<std::string_view> cells_;
  std::vector<std::size_t> starts_;
  std::string unescaped_;
  int inner_line_ends_ = 0;
  Fault fault_ = Fault::none;
};

/// The length of the text's first line, with its line end.
std::size_t line_length(std::string_view text);

/// A file as UTF-8 text, of which a window is in memory.
class TextWindow {
 public:
  TextWindow(ForceTable::Read read, std::string_view encoding, Findings& findings);

  /// The next `longest_record` bytes, or all that are left; good until the next call.
  std::string_view ahead() {
    if (text_.size() - start_ < longest_record && !has_ended_) {
      refill();
    }
    return std::string_view(text_).substr(start_, longest_record);
  }
  void advance(std::size_t length, int lines);
  [[nodiscard]] int line() const { return line_; }
  /// The text stops short of the file's end, and that has been reported.
  [[nodiscard]] bool is_cut_short() const { return is_cut_short_; }

 private:
  void refill();

  ForceTable::Read read_;
  TextDecoder decoder_;
  Findings& findings_;
  std::string bytes_, text_;
  std::size_t start_ = 0;
  int line_ = 1;
  bool has_ended_ = false, is_cut_short_ = false;
};

}  // namespace pcrit::tables
