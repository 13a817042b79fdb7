// Files, terminals and signals: all that the command asks of the operating system beyond standard C++.
#pragma once

#include <pcrit/detail/paths.h>

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pcrit::cli {

// Names are UTF-8, and become paths only through these.
using host::name_of;
using host::path_of;

/// An open file. Its functions throw std::system_error.
class File {
 public:
  static File standard_input();
  static File standard_output();
  static File standard_error();
  static File for_reading(const std::filesystem::path& path);
  /// For what cannot be replaced: a device, a pipe or an inherited descriptor.
  static File for_appending(const std::filesystem::path& path);
  /// Fails if the path exists. Until `keep_as`, the file goes when this does or a signal ends the program.
  /// There can be one at a time.
  static File provisional(const std::filesystem::path& path);

  File() = default;
  File(File&& other) noexcept { *this = std::move(other); }
  File& operator=(File&& other) noexcept {
    std::swap(descriptor_, other.descriptor_);
    std::swap(is_provisional_, other.is_provisional_);
    return *this;
  }
  ~File();

  /// Returns 0 at the end.
  std::size_t read(char* buffer, std::size_t capacity) const;
  void write(std::string_view bytes) const;
  /// Some file systems report a full disk only here.
  void close();
  /// Closes a provisional file and gives it its lasting name.
  void keep_as(const std::filesystem::path& path);
  /// Takes the owner and permissions of the file that it is to replace, which must be writable.
  void inherit_from(const std::filesystem::path& path) const;

  [[nodiscard]] bool is_open() const { return descriptor_ >= 0; }
  [[nodiscard]] bool is_terminal() const;
  [[nodiscard]] bool is_same_as(const std::filesystem::path& path) const;
  /// The terminal's width in characters, or 0.
  [[nodiscard]] int columns() const;

 private:
  explicit File(int descriptor) : descriptor_(descriptor) {}

  int descriptor_ = -1;
  bool is_provisional_ = false;
};

/// Makes Ctrl-C end the program at once and tidily, and makes failed writes errors rather than signals.
void prepare_process();

/// The words that `main` was given, in UTF-8.
std::vector<std::string> command_line(int count, const char* const* words);

/// False on a console that would print escape codes as they are.
bool system_obeys_escapes();

/// Whether a signal must wipe the progress bar from standard error.
void set_progress_shown(bool is_shown);

/// Whether the path stands for a descriptor, as those in /dev/fd do, or for one of Windows's devices and pipes.
bool names_descriptor(const std::filesystem::path& path);

/// The file that a symbolic link leads to, so that replacing it keeps the link; any other path as it is.
std::filesystem::path link_target(std::filesystem::path path);

}  // namespace pcrit::cli
