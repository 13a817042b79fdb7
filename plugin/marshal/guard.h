#pragma once

#include <pcrit/abi.h>

#include <exception>
#include <span>
#include <string_view>

namespace pcrit {

/// A host's callback asked to stop.
class Cancelled : public std::exception {};

/// As much as fits with its zero byte, cut between characters.
void copy_text(std::span<char> buffer, std::string_view text) noexcept;

/// Fills the caller's buffer, if there is one.
void set_message(pcrit_message* message, std::string_view subject, std::string_view text) noexcept;

/// PCRIT_OUT_OF_RANGE where there is a reason, else PCRIT_OK; with the reason or the caution as the message.
pcrit_status done(pcrit_message* message, std::string_view outside_range, std::string_view caution = {}) noexcept;

/// Turns the exception being handled into a status and a message.
pcrit_status status_of_exception(pcrit_message* message) noexcept;

/// Runs the body of an ABI function, so that no exception leaves it.
template <class Body>
pcrit_status guarded(pcrit_message* message, Body&& body) noexcept {
  try {
    if (message != nullptr) {
      message->subject[0] = message->text[0] = '\0';
    }
    return body();
  } catch (...) {
    return status_of_exception(message);
  }
}

}  // namespace pcrit
