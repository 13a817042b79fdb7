// The command line, and Ctrl-C.
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <new>
#include <span>

#include "../system.h"
#include "win32.h"

// The C runtime's own parser, which no public header declares.
extern "C" int wide_main_arguments(int* count, wchar_t*** words, wchar_t*** environment, int expand_wildcards,
                                   int* new_mode) __asm__("__wgetmainargs");

namespace pcrit::cli {
namespace {

std::atomic<bool> is_progress_shown{false};

void tidy_up() {
  abandon_provisional_file();
  if (is_progress_shown) {
    constexpr std::wstring_view wipe = L"\r\x1b[K";
    DWORD count = 0;
    ::WriteConsoleW(::GetStdHandle(STD_ERROR_HANDLE), wipe.data(), wipe.size(), &count, nullptr);
  }
  restore_consoles();
}

/// Runs on a thread of its own. Windows's handler comes next, and ends even a single long solve at once.
BOOL WINAPI on_console_event(DWORD /*event*/) {
  tidy_up();
  return FALSE;
}

}  // namespace

void prepare_process() {
  prepare_consoles();
  std::atexit(restore_consoles);
  ::SetConsoleCtrlHandler(on_console_event, TRUE);
  std::signal(SIGABRT, [](int /*number*/) { tidy_up(); });
  // A faulty plugin must give a message, and no dialog that waits for a click.
  ::SetErrorMode(SEM_FAILCRITICALERRORS);
}

/// `main`'s words are in the local code page, which lacks most letters; and no shell has expanded `*.yaml`.
std::vector<std::string> command_line(int /*count*/, const char* const* /*words*/) {
  int count = 0;
  wchar_t** words = nullptr;
  wchar_t** environment = nullptr;
  int new_mode = 0;
  if (wide_main_arguments(&count, &words, &environment, 1, &new_mode) != 0) {
    throw std::bad_alloc();
  }
  std::vector<std::string> line;
  for (const wchar_t* word : std::span(words, count)) {
    line.push_back(narrow(word));
  }
  return line;
}

void set_progress_shown(bool is_shown) { is_progress_shown = is_shown; }

}  // namespace pcrit::cli
