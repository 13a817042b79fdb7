#include "output.h"

#include <chrono>
#include <utility>

namespace pcrit::cli {
namespace {

constexpr std::size_t block_size = std::size_t{1} << 16U;

}  // namespace

Output::Output(std::string name, Existing existing) : name_(std::move(name)) {
  try {
    open(existing);
  } catch (const std::system_error& error) {
    fault_ = error.code();
  }
  throw_fault();
  is_terminal_ = file_.is_terminal();
  pending_.reserve(block_size);
}

void Output::open(Existing existing) {
  if (name_ == "-") {
    file_ = File::standard_output();
    return;
  }
  if (existing == Existing::refuse) {
    target_ = path_of(name_);
    file_ = File::provisional(target_);
    return;
  }
  const std::filesystem::path target = link_target(path_of(name_));
  if (names_descriptor(target) && File::standard_output().is_same_as(target)) {
    file_ = File::standard_output();
  } else if (names_descriptor(target) || (exists(target) && !is_regular_file(target))) {
    file_ = File::for_appending(target);
  } else {
    open_beside(target);
  }
}

void Output::open_beside(const std::filesystem::path& target) {
  const auto tick = std::chrono::steady_clock::now().time_since_epoch().count();
  file_ = File::provisional(target.parent_path() / (".pcrit-" + std::to_string(tick) + ".part"));
  target_ = target;
  if (std::filesystem::exists(target)) {
    file_.inherit_from(target);
  }
}

bool Output::write(std::string_view bytes) noexcept {
  if (fault_) {
    return false;
  }
  try {
    if (pending_.size() + bytes.size() > block_size) {
      file_.write(pending_);
      pending_.clear();
    }
    if (is_terminal_ || bytes.size() > block_size) {
      file_.write(bytes);
    } else {
      pending_ += bytes;
    }
  } catch (const std::system_error& error) {
    fault_ = error.code();
  }
  return !fault_;
}

void Output::finish() {
  throw_fault();
  try {
    file_.write(pending_);
    if (target_.empty()) {
      file_.close();
    } else {
      file_.keep_as(target_);
    }
  } catch (const std::system_error& error) {
    fault_ = error.code();
  }
  throw_fault();
}

void Output::throw_fault() const {
  if (fault_) {
    throw std::system_error(fault_, "cannot write " + (name_ == "-" ? "to standard output" : name_));
  }
}

void complain(std::string_view line) noexcept {
  try {
    File::standard_error().write(std::string(line) + '\n');
  } catch (const std::exception&) {
    return;
  }
}

}  // namespace pcrit::cli
