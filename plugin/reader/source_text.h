#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reader/diagnostic.h"

namespace pcrit {

struct TextFault {
  std::size_t offset = 0;
  std::string text{};
};

/// A file as UTF-8 with plain spaces, which can turn any offset into a line and a column in constant time.
class SourceText {
 public:
  /// Adds what is wrong with the encoding to `diagnostics`. The bytes must outlive it.
  SourceText(std::string name, std::string_view bytes, std::string_view encoding, std::vector<Diagnostic>& diagnostics);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::string_view text() const { return copy_ ? *copy_ : bytes_; }

  [[nodiscard]] int line_of(std::size_t offset) const { return position_of(offset).line; }
  [[nodiscard]] Diagnostic diagnose(std::size_t offset, Severity severity, std::string message) const;

 private:
  struct Position {
    int line = 1, column = 1;
  };
  static constexpr std::size_t stride = 256;

  static Position after(Position position, std::string_view part);
  [[nodiscard]] Position position_of(std::size_t offset) const;

  std::string name_;
  std::string_view bytes_;
  std::optional<std::string> copy_{};  ///< Only of a file that needs a change.
  std::vector<Position> positions_{};  ///< Of every `stride`th byte.
};

}  // namespace pcrit
