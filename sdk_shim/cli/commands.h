#pragma once

#include <pcrit/registry.h>

#include "arguments.h"

namespace pcrit::cli {

inline constexpr int exit_passed = 0;
inline constexpr int exit_not_passed = 1;
inline constexpr int exit_bad_input = 2;

/// `check` and `explain`. Returns the exit status.
int check(const host::Registry& registry, const Arguments& arguments);

void list_providers(const host::Registry& registry);
void list_sections(const host::Registry& registry, const Arguments& arguments);
void print_schema(const host::Registry& registry, const Arguments& arguments);
void write_starter(const host::Registry& registry, const Arguments& arguments);

/// Throws the plugin's message unless the call succeeded.
inline void require_success(pcrit_status status, const pcrit_message& message) {
  if (status == PCRIT_OUT_OF_MEMORY) {
    throw std::bad_alloc();
  }
  if (status != PCRIT_OK) {
    throw std::runtime_error(static_cast<const char*>(message.text));
  }
}

}  // namespace pcrit::cli
