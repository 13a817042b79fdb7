#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>

#include "system.h"

namespace pcrit::cli {

enum class Existing : bool { replace, refuse };

/// Where results go; "-" is standard output. A regular file changes only in `finish`.
class Output {
 public:
  explicit Output(std::string name, Existing existing = Existing::replace);

  /// False after a fault, which `throw_fault` and `finish` report.
  bool write(std::string_view bytes) noexcept;
  void finish();
  void throw_fault() const;
  [[nodiscard]] bool is_terminal() const { return is_terminal_; }

 private:
  void open(Existing existing);
  void open_beside(const std::filesystem::path& target);

  std::string name_;
  File file_;
  std::filesystem::path target_;  ///< Empty where the bytes go straight to their place.
  std::string pending_;
  bool is_terminal_ = false;
  std::error_code fault_;
};

/// Writes a line to standard error. A failure there has nowhere to be reported.
void complain(std::string_view line) noexcept;

}  // namespace pcrit::cli
