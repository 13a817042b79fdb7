#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "reports/report.h"

namespace pcrit::reports {

/// The sheets of a large report, which report.js unpacks one at a time. Sheets differ mostly in their numbers,
/// so each line is kept once, as a pattern and the numbers that fill it.
class PackedSheets {
 public:
  /// The sheet's place among the packed ones.
  std::size_t add(std::string_view html);
  /// About as many bytes as `write` gives.
  [[nodiscard]] std::size_t size() const { return size_; }
  /// Three script elements that are never run; nothing without sheets.
  void write(const Write& write) const;

 private:
  struct Dictionary {
    std::unordered_map<std::string, std::size_t> places{};
    std::string text{};  ///< One entry a line.
  };
  std::size_t place_in(Dictionary& dictionary, std::string entry);

  Dictionary patterns_, lines_;
  std::string sheets_;
  std::size_t count_ = 0, size_ = 0;
};

}  // namespace pcrit::reports
