#include "input.h"

#include <system_error>
#include <utility>

namespace pcrit::cli {

Input::Input(std::string name) : name_(std::move(name)), path_(path_of(name_)) {
  try {
    file_ = name_ == "-" ? File::standard_input() : File::for_reading(path_);
    if (name_ != "-" && std::filesystem::is_directory(path_)) {
      fault_ = std::make_error_code(std::errc::is_a_directory);
    } else if (name_ != "-" && std::filesystem::is_regular_file(path_)) {
      length_ = std::filesystem::file_size(path_);
      file_.close();  // A run may have more files than a process may hold open.
    }
  } catch (const std::system_error& error) {
    fault_ = error.code();
  }
  throw_fault();
}

pcrit_source Input::source() {
  return {sizeof(pcrit_source), name_ == "-" ? "<stdin>" : name_.c_str(), nullptr, length_, this, read};
}

bool Input::is_same_as(const std::filesystem::path& path) const {
  std::error_code absent;
  return file_.is_open() ? file_.is_same_as(path) : std::filesystem::equivalent(path_, path, absent);
}

void Input::throw_fault() const {
  if (fault_) {
    throw std::system_error(fault_, "cannot read " + (name_ == "-" ? "standard input" : name_));
  }
}

std::int32_t Input::read(void* context, char* buffer, std::uint64_t capacity, std::uint64_t* count) noexcept {
  auto& input = *static_cast<Input*>(context);
  *count = 0;
  try {
    if (!input.has_ended_) {
      if (!input.file_.is_open()) {
        input.file_ = File::for_reading(input.path_);
      }
      *count = input.file_.read(buffer, capacity);
    }
    if (*count == 0) {
      input.has_ended_ = true;
      input.file_.close();
    }
  } catch (const std::system_error& error) {
    input.fault_ = error.code();
  } catch (const std::bad_alloc&) {
    input.fault_ = std::make_error_code(std::errc::not_enough_memory);
  }
  return input.fault_ ? 1 : 0;
}

}  // namespace pcrit::cli
