// What the Windows halves of system.h share.
#pragma once

#include <windows.h>

#include <string>
#include <string_view>

namespace pcrit::cli {

/// Throws std::system_error, with Windows's own words in UTF-8.
[[noreturn]] void throw_windows_error(DWORD code = ::GetLastError());

std::string narrow(std::wstring_view text);
std::wstring wide(std::string_view utf8);

bool is_console(HANDLE handle);
/// A console takes and gives UTF-16, whatever its code page. These take and give UTF-8.
void write_console(HANDLE console, std::string_view bytes);
std::size_t read_console(HANDLE console, char* buffer, std::size_t capacity);

/// Has the consoles of standard output and standard error obey escape codes, until `restore_consoles`.
void prepare_consoles();
void restore_consoles();

/// For a program that is about to end: removes the provisional file, and lets no thread make or keep one.
void abandon_provisional_file();

}  // namespace pcrit::cli
