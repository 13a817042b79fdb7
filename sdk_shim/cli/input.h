#pragma once

#include <pcrit/abi.h>

#include <cstdint>
#include <string>

#include "system.h"

namespace pcrit::cli {

/// A file that the plugin reads as a stream; "-" is standard input.
class Input {
 public:
  /// Throws if the file cannot be read.
  explicit Input(std::string name);

  /// Good while this stays where it is.
  pcrit_source source();
  [[nodiscard]] bool is_same_as(const std::filesystem::path& path) const;
  /// Throws the fault that made the plugin stop reading, if there was one.
  void throw_fault() const;

 private:
  static std::int32_t read(void* context, char* buffer, std::uint64_t capacity, std::uint64_t* count) noexcept;

  std::string name_;
  std::filesystem::path path_;
  File file_;
  std::uint64_t length_ = 0;
  bool has_ended_ = false;
  std::error_code fault_;
};

}  // namespace pcrit::cli
