#include "marshal/guard.h"

#include <algorithm>
#include <new>
#include <span>

#include "model/errors.h"

namespace pcrit {

void copy_text(std::span<char> buffer, std::string_view text) noexcept {
  std::size_t length = std::min(text.size(), buffer.size() - 1);
  while (length > 0 && length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) {
    --length;
  }
  *std::copy_n(text.begin(), length, buffer.begin()) = '\0';
}

void set_message(pcrit_message* message, std::string_view subject, std::string_view text) noexcept {
  if (message != nullptr) {
    copy_text(message->subject, subject);
    copy_text(message->text, text);
  }
}

pcrit_status done(pcrit_message* message, std::string_view outside_range, std::string_view caution) noexcept {
  set_message(message, {}, outside_range.empty() ? caution : outside_range);
  return outside_range.empty() ? PCRIT_OK : PCRIT_OUT_OF_RANGE;
}

pcrit_status status_of_exception(pcrit_message* message) noexcept {
  try {
    throw;
  } catch (const BadInput& error) {
    set_message(message, error.subject(), error.what());
    return PCRIT_BAD_INPUT;
  } catch (const NotApplicable& error) {
    set_message(message, {}, error.what());
    return PCRIT_NOT_APPLICABLE;
  } catch (const Cancelled&) {
    set_message(message, {}, "cancelled");
    return PCRIT_CANCELLED;
  } catch (const std::bad_alloc&) {
    set_message(message, {}, "out of memory");
    return PCRIT_OUT_OF_MEMORY;
  } catch (const std::exception& error) {
    set_message(message, {}, error.what());
  } catch (...) {
    set_message(message, {}, "an unknown exception");
  }
  return PCRIT_INTERNAL_ERROR;
}

}  // namespace pcrit
