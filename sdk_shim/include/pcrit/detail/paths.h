// Paths to UTF-8 and back. On Windows, std::filesystem::path's own conversions of a std::string use a code page.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace pcrit::host {

inline std::filesystem::path path_of(std::string_view utf8) { return std::u8string(utf8.begin(), utf8.end()); }

inline std::string name_of(const std::filesystem::path& path) {
  const std::u8string utf8 = path.u8string();
  return {utf8.begin(), utf8.end()};
}

}  // namespace pcrit::host
