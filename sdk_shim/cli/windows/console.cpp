// Reading, writing and setting up consoles.
#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "../system.h"
#include "win32.h"

namespace pcrit::cli {
namespace {

struct ConsoleMode {
  HANDLE console;
  DWORD before;
};

std::vector<ConsoleMode> changed_modes;
bool are_escapes_obeyed = true;

/// The length of the text without a last character that still lacks bytes.
std::size_t whole_characters(std::string_view utf8) {
  for (std::size_t back = 1; back <= std::min<std::size_t>(3, utf8.size()); ++back) {
    const auto ones = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(utf8[utf8.size() - back])));
    if (ones != 1) {
      return ones > back ? utf8.size() - back : utf8.size();
    }
  }
  return utf8.size();
}

std::string read_line(HANDLE console) {
  std::wstring line;
  std::array<wchar_t, 1024> piece{};
  DWORD count = 0;
  do {
    if (::ReadConsoleW(console, piece.data(), piece.size(), &count, nullptr) == 0) {
      throw_windows_error();
    }
    line.append(piece.data(), count);
  } while (count > 0 && line.back() != L'\n');
  constexpr wchar_t ctrl_z = 0x1a;  // At the start of a line, it ends the input.
  return line.starts_with(ctrl_z) ? "" : narrow(line);
}

}  // namespace

bool is_console(HANDLE handle) {
  DWORD mode = 0;
  return ::GetConsoleMode(handle, &mode) != 0;
}

void write_console(HANDLE console, std::string_view bytes) {
  // A write may end within a character.
  static std::string of_results;
  static std::string of_errors;
  std::string& unwritten = console == ::GetStdHandle(STD_ERROR_HANDLE) ? of_errors : of_results;
  unwritten += bytes;
  const std::size_t length = whole_characters(unwritten);
  const std::wstring text = wide(std::string_view(unwritten).substr(0, length));
  unwritten.erase(0, length);

  constexpr std::size_t most = 8192;  // Older consoles refuse a long write.
  for (std::wstring_view rest = text; !rest.empty();) {
    auto count = static_cast<DWORD>(std::min(rest.size(), most));
    count -= count > 1 && IS_HIGH_SURROGATE(rest[count - 1]) ? 1 : 0;
    if (::WriteConsoleW(console, rest.data(), count, &count, nullptr) == 0) {
      throw_windows_error();
    }
    rest.remove_prefix(count);
  }
}

std::size_t read_console(HANDLE console, char* buffer, std::size_t capacity) {
  static std::string unread;
  if (unread.empty()) {
    unread = read_line(console);
  }
  const std::size_t count = unread.copy(buffer, capacity);
  unread.erase(0, count);
  return count;
}

void prepare_consoles() {
  for (const DWORD stream : {STD_OUTPUT_HANDLE, STD_ERROR_HANDLE}) {
    ConsoleMode mode{::GetStdHandle(stream), 0};
    if (::GetConsoleMode(mode.console, &mode.before) != 0) {
      changed_modes.insert(changed_modes.begin(), mode);  // The two may be one console.
      const DWORD wanted = mode.before | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING;
      are_escapes_obeyed = ::SetConsoleMode(mode.console, wanted) != 0 && are_escapes_obeyed;
    }
  }
}

void restore_consoles() {
  for (const ConsoleMode& mode : changed_modes) {
    ::SetConsoleMode(mode.console, mode.before);
  }
}

bool system_obeys_escapes() { return are_escapes_obeyed; }

}  // namespace pcrit::cli
