// UTF-16 to UTF-8 and back, and Windows's errors as text.
#include <array>
#include <system_error>

#include "win32.h"

namespace pcrit::cli {
namespace {

/// std::system_category words its messages in the local code page.
class WindowsCategory : public std::error_category {
 public:
  [[nodiscard]] const char* name() const noexcept override { return "windows"; }

  [[nodiscard]] std::string message(int code) const override {
    constexpr DWORD flags = FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK;
    std::array<wchar_t, 1024> buffer{};
    const DWORD length = ::FormatMessageW(flags, nullptr, code, 0, buffer.data(), buffer.size(), nullptr);
    std::string text = narrow({buffer.data(), length});
    text.erase(text.find_last_not_of(". \r\n") + 1);
    return text.empty() ? "Windows error " + std::to_string(code) : text;
  }
};

}  // namespace

void throw_windows_error(DWORD code) {
  static const WindowsCategory category;
  if (code == ERROR_NO_DATA || code == ERROR_BROKEN_PIPE || code == ERROR_PIPE_NOT_CONNECTED) {
    throw std::system_error(std::make_error_code(std::errc::broken_pipe));
  }
  throw std::system_error(static_cast<int>(code), category);
}

std::string narrow(std::wstring_view text) {
  std::string utf8(3 * text.size(), '\0');
  utf8.resize(::WideCharToMultiByte(CP_UTF8, 0, text.data(), static_cast<int>(text.size()), utf8.data(),
                                    static_cast<int>(utf8.size()), nullptr, nullptr));
  return utf8;
}

std::wstring wide(std::string_view utf8) {
  std::wstring text(utf8.size(), L'\0');
  const auto length = static_cast<int>(utf8.size());
  text.resize(::MultiByteToWideChar(CP_UTF8, 0, utf8.data(), length, text.data(), length));
  return text;
}

}  // namespace pcrit::cli
