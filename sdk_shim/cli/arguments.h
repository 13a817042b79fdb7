#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace pcrit::cli {

enum class Command : std::uint8_t { say, check, providers, sections, schema, init };

/// What the command line asks for. Empty text was not given.
struct Arguments {
  Command command = Command::say;
  std::string text{};  ///< What to say, a section's name, or which schema.
  std::vector<std::string> files{}, plugins{};
  std::string output = "-";
  std::string format{}, member{}, encoding{};
  std::string colour = "auto";
  std::string forces{}, forces_compression{}, forces_units{}, forces_decimal{}, forces_encoding{}, positive_moment{};
  int jobs = 0;
  bool compare = false, governing = false, capacity = false, shapes = false, history = false,
       forces_skip_unknown = false;
};

/// Throws std::runtime_error for bad usage.
Arguments parse_arguments(const std::vector<std::string>& words);

}  // namespace pcrit::cli
