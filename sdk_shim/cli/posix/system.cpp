#include "../system.h"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <system_error>
#include <tuple>
#include <utility>

namespace pcrit::cli {
namespace {

// A signal handler can reach only globals.
char provisional_path[PATH_MAX];
std::atomic<bool> has_provisional_file{false};
std::atomic<bool> is_progress_shown{false};

[[noreturn]] void throw_errno(int code = errno) { throw std::system_error(code, std::generic_category()); }

template <class Call>
auto retried(Call call) {
  auto result = call();
  while (result < 0) {
    if (errno != EINTR) {
      throw_errno();
    }
    result = call();
  }
  return result;
}

int open_path(const std::filesystem::path& path, int flags) {
  return retried([&] { return ::open(path.c_str(), flags | O_CLOEXEC | O_NOCTTY, 0666); });
}

void remove_provisional_file() {
  if (has_provisional_file) {
    ::unlink(provisional_path);
    has_provisional_file = false;
  }
}

/// Ending here, rather than at the next progress call, stops even a single long solve at once.
void end_by_signal(int number) {
  remove_provisional_file();
  if (is_progress_shown) {
    constexpr std::string_view wipe = "\r\x1b[K";
    std::ignore = ::write(STDERR_FILENO, wipe.data(), wipe.size());
  }
  std::signal(number, SIG_DFL);
  std::raise(number);
}

}  // namespace

void prepare_process() {
  // A closed standard stream must stay unusable, rather than become the next file that we open.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(stream, F_GETFD) < 0) {
      ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
  }
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU, SIGABRT}) {
    if (std::signal(number, end_by_signal) == SIG_IGN) {
      std::signal(number, SIG_IGN);  // As nohup asks.
    }
  }
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

std::vector<std::string> command_line(int count, const char* const* words) { return {words, words + count}; }

bool system_obeys_escapes() { return true; }

void set_progress_shown(bool is_shown) { is_progress_shown = is_shown; }

bool names_descriptor(const std::filesystem::path& path) {
  std::error_code unknown;
  const std::filesystem::path folder = std::filesystem::canonical(path.parent_path(), unknown);
  return folder == "/dev/fd" || (folder.native().starts_with("/proc/") && folder.filename() == "fd");
}

/// Follows links even to a file that is not there yet.
std::filesystem::path link_target(std::filesystem::path path) {
  std::ignore = std::filesystem::status(path);  // Throws on a loop of links.
  while (std::filesystem::is_symlink(path) && !names_descriptor(path)) {
    path = path.parent_path() / std::filesystem::read_symlink(path);
  }
  return path;
}

File File::standard_input() { return File(STDIN_FILENO); }
File File::standard_output() { return File(STDOUT_FILENO); }
File File::standard_error() { return File(STDERR_FILENO); }
File File::for_reading(const std::filesystem::path& path) { return File(open_path(path, O_RDONLY)); }
File File::for_appending(const std::filesystem::path& path) { return File(open_path(path, O_WRONLY | O_APPEND)); }

File File::provisional(const std::filesystem::path& path) {
  if (path.native().size() >= sizeof provisional_path) {
    throw_errno(ENAMETOOLONG);
  }
  provisional_path[path.native().copy(provisional_path, sizeof provisional_path)] = '\0';
  // No signal may come between making the file and recording it.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  ::sigprocmask(SIG_BLOCK, &all, &before);
  File file(::open(provisional_path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
  const int code = errno;
  has_provisional_file = file.is_provisional_ = file.is_open();
  ::sigprocmask(SIG_SETMASK, &before, nullptr);
  if (!file.is_open()) {
    throw_errno(code);
  }
  return file;
}

File::~File() {
  if (descriptor_ > STDERR_FILENO) {
    ::close(descriptor_);
  }
  if (is_provisional_) {
    remove_provisional_file();
  }
}

std::size_t File::read(char* buffer, std::size_t capacity) const {
  return static_cast<std::size_t>(retried([&] { return ::read(descriptor_, buffer, capacity); }));
}

void File::write(std::string_view bytes) const {
  while (!bytes.empty()) {
    bytes.remove_prefix(
        static_cast<std::size_t>(retried([&] { return ::write(descriptor_, bytes.data(), bytes.size()); })));
  }
}

void File::close() {
  const int descriptor = std::exchange(descriptor_, -1);
  if (descriptor > STDERR_FILENO && ::close(descriptor) != 0) {
    throw_errno();
  }
}

void File::keep_as(const std::filesystem::path& path) {
  close();
  if (::rename(provisional_path, path.c_str()) != 0) {
    throw_errno();
  }
  has_provisional_file = is_provisional_ = false;
}

void File::inherit_from(const std::filesystem::path& path) const {
  struct stat old {};
  if (::access(path.c_str(), W_OK) != 0 || ::stat(path.c_str(), &old) != 0) {
    throw_errno();
  }
  // Only root may give a file away, and some file systems have neither owners nor modes.
  if (::fchown(descriptor_, old.st_uid, old.st_gid) != 0) {
    std::ignore = ::fchown(descriptor_, ::geteuid(), old.st_gid);
  }
  ::fchmod(descriptor_, old.st_mode & 0777U);
}

bool File::is_terminal() const { return ::isatty(descriptor_) != 0; }

bool File::is_same_as(const std::filesystem::path& path) const {
  struct stat own {};
  struct stat other {};
  return ::fstat(descriptor_, &own) == 0 && ::stat(path.c_str(), &other) == 0 && own.st_dev == other.st_dev &&
         own.st_ino == other.st_ino;
}

int File::columns() const {
  winsize size{};
  return ::ioctl(descriptor_, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

}  // namespace pcrit::cli
