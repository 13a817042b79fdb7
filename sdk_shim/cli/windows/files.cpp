// Files as Windows handles. Bytes pass as they are: no line end is translated.
#include <algorithm>
#include <mutex>
#include <system_error>
#include <tuple>
#include <vector>

#include "../system.h"
#include "win32.h"

namespace pcrit::cli {
namespace {

// Ctrl-C comes on another thread.
std::recursive_mutex provisional_mutex;
std::wstring provisional_path;

constexpr DWORD share_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
constexpr std::size_t largest_transfer = std::size_t{1} << 24U;

// Windows keeps handles within 32 bits.
HANDLE handle_of(int descriptor) { return ::LongToHandle(descriptor); }
int descriptor_of(HANDLE handle) { return handle == nullptr ? -1 : ::HandleToLong(handle); }

/// Returns -1 if it fails.
int try_open(const std::filesystem::path& path, DWORD access, DWORD disposition = OPEN_EXISTING) {
  return descriptor_of(::CreateFileW(path.c_str(), access, share_all, nullptr, disposition, 0, nullptr));
}

int open_path(const std::filesystem::path& path, DWORD access, DWORD disposition = OPEN_EXISTING) {
  const int descriptor = try_open(path, access, disposition);
  if (descriptor < 0) {
    const DWORD code = ::GetLastError();
    std::error_code unknown;
    if (code == ERROR_ACCESS_DENIED && is_directory(path, unknown)) {
      throw std::system_error(std::make_error_code(std::errc::is_a_directory));
    }
    throw_windows_error(code);
  }
  return descriptor;
}

/// Returns false if it fails. The standard streams stay open.
bool release(int descriptor) {
  const auto is_it = [&](DWORD stream) { return descriptor == descriptor_of(::GetStdHandle(stream)); };
  return descriptor < 0 || is_it(STD_INPUT_HANDLE) || is_it(STD_OUTPUT_HANDLE) || is_it(STD_ERROR_HANDLE) ||
         ::CloseHandle(handle_of(descriptor)) != 0;
}

void remove_provisional_file() {
  const std::scoped_lock lock(provisional_mutex);
  if (!provisional_path.empty()) {
    ::DeleteFileW(provisional_path.c_str());
    provisional_path.clear();
  }
}

/// The text of a function that, given too little room, returns how much it needs. Empty if it fails.
template <class Query>
std::wstring text_of(Query query) {
  std::wstring text(query(nullptr, 0), L'\0');
  const DWORD length = query(text.data(), static_cast<DWORD>(text.size()));
  text.resize(length < text.size() ? length : 0);
  return text;
}

}  // namespace

void abandon_provisional_file() {
  provisional_mutex.lock();
  remove_provisional_file();
}

bool names_descriptor(const std::filesystem::path& path) {
  const auto in_full = [&](wchar_t* text, DWORD room) { return ::GetFullPathNameW(path.c_str(), room, text, nullptr); };
  const std::wstring name = text_of(in_full);
  const bool is_on_drive = name.size() > 6 && name[5] == L':';
  return name.starts_with(LR"(\\.\)") && !is_on_drive;
}

std::filesystem::path link_target(std::filesystem::path path) {
  const DWORD attributes = names_descriptor(path) ? INVALID_FILE_ATTRIBUTES : ::GetFileAttributesW(path.c_str());
  if (attributes == INVALID_FILE_ATTRIBUTES || (attributes & FILE_ATTRIBUTE_REPARSE_POINT) == 0) {
    return path;
  }
  const int file = open_path(path, 0);
  const std::wstring target =
      text_of([&](wchar_t* text, DWORD room) { return ::GetFinalPathNameByHandleW(handle_of(file), text, room, 0); });
  release(file);
  // It comes as \\?\C:\folder or \\?\UNC\server, which std::filesystem does not understand.
  if (target.starts_with(LR"(\\?\UNC\)")) {
    return L"\\" + target.substr(7);
  }
  if (target.starts_with(LR"(\\?\)")) {
    path = target.substr(4);
  }
  return path;
}

File File::standard_input() { return File(descriptor_of(::GetStdHandle(STD_INPUT_HANDLE))); }
File File::standard_output() { return File(descriptor_of(::GetStdHandle(STD_OUTPUT_HANDLE))); }
File File::standard_error() { return File(descriptor_of(::GetStdHandle(STD_ERROR_HANDLE))); }
File File::for_reading(const std::filesystem::path& path) { return File(open_path(path, GENERIC_READ)); }

File File::for_appending(const std::filesystem::path& path) {
  File file(open_path(path, GENERIC_WRITE));
  // A console owns up to being one only if it may be read too.
  if (::GetFileType(handle_of(file.descriptor_)) == FILE_TYPE_CHAR) {
    File console(try_open(L"CONOUT$", GENERIC_READ | GENERIC_WRITE));
    if (::lstrcmpiW(path.stem().c_str(), L"CON") == 0 && console.is_open()) {
      return console;
    }
  }
  return file;
}

File File::provisional(const std::filesystem::path& path) {
  std::wstring name = path.native();
  const std::scoped_lock lock(provisional_mutex);
  File file(open_path(path, GENERIC_WRITE, CREATE_NEW));
  provisional_path = std::move(name);
  file.is_provisional_ = true;
  return file;
}

File::~File() {
  release(descriptor_);
  if (is_provisional_) {
    remove_provisional_file();
  }
}

std::size_t File::read(char* buffer, std::size_t capacity) const {
  if (is_terminal()) {
    return read_console(handle_of(descriptor_), buffer, capacity);
  }
  DWORD count = 0;
  if (::ReadFile(handle_of(descriptor_), buffer, std::min(capacity, largest_transfer), &count, nullptr) == 0) {
    const DWORD code = ::GetLastError();
    if (code != ERROR_BROKEN_PIPE && code != ERROR_HANDLE_EOF && code != ERROR_MORE_DATA) {
      throw_windows_error(code);
    }
  }
  return count;
}

void File::write(std::string_view bytes) const {
  if (is_terminal()) {
    write_console(handle_of(descriptor_), bytes);
    return;
  }
  while (!bytes.empty()) {
    DWORD count = 0;
    if (::WriteFile(handle_of(descriptor_), bytes.data(), std::min(bytes.size(), largest_transfer), &count, nullptr) ==
        0) {
      throw_windows_error();
    }
    bytes.remove_prefix(count);
  }
}

void File::close() {
  if (!release(std::exchange(descriptor_, -1))) {
    throw_windows_error();
  }
}

void File::keep_as(const std::filesystem::path& path) {
  close();
  const std::scoped_lock lock(provisional_mutex);
  // Virus scanners and indexers hold a new file for a moment.
  for (int attempts_left = 10; provisional_path != path.native(); --attempts_left) {
    if (::MoveFileExW(provisional_path.c_str(), path.c_str(), MOVEFILE_REPLACE_EXISTING) != 0) {
      break;
    }
    const DWORD code = ::GetLastError();
    if (attempts_left == 0 || (code != ERROR_ACCESS_DENIED && code != ERROR_SHARING_VIOLATION)) {
      throw_windows_error(code);
    }
    ::Sleep(100);
  }
  provisional_path.clear();
  is_provisional_ = false;
}

void File::inherit_from(const std::filesystem::path& path) const {
  // A file that a spreadsheet holds open is refused here, before the work is done.
  release(open_path(path, GENERIC_WRITE));
  // Some file systems have no access lists.
  DWORD size = 0;
  ::GetFileSecurityW(path.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
  std::vector<std::byte> access_list(size);
  if (is_provisional_ &&
      ::GetFileSecurityW(path.c_str(), DACL_SECURITY_INFORMATION, access_list.data(), size, &size) != 0) {
    const std::scoped_lock lock(provisional_mutex);
    ::SetFileSecurityW(provisional_path.c_str(), DACL_SECURITY_INFORMATION, access_list.data());
  }
}

bool File::is_terminal() const { return is_console(handle_of(descriptor_)); }

bool File::is_same_as(const std::filesystem::path& path) const {
  if (names_descriptor(path)) {
    return false;  // Opening a pipe to look at it would use it up.
  }
  const File named(try_open(path, 0));
  BY_HANDLE_FILE_INFORMATION own{};
  BY_HANDLE_FILE_INFORMATION other{};
  const auto identity = [](const BY_HANDLE_FILE_INFORMATION& file) {
    return std::tie(file.dwVolumeSerialNumber, file.nFileIndexHigh, file.nFileIndexLow);
  };
  return ::GetFileInformationByHandle(handle_of(descriptor_), &own) != 0 &&
         ::GetFileInformationByHandle(handle_of(named.descriptor_), &other) != 0 && identity(own) == identity(other);
}

int File::columns() const {
  CONSOLE_SCREEN_BUFFER_INFO screen{};
  const bool is_known = ::GetConsoleScreenBufferInfo(handle_of(descriptor_), &screen) != 0;
  return is_known ? screen.srWindow.Right - screen.srWindow.Left + 1 : 0;
}

}  // namespace pcrit::cli
