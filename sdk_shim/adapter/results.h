#pragma once

#include <string>

#include "document.h"

namespace pcrit::adapter {

/// The library's result under the host's names and in its units. docs/hosts.md lists the keys.
Value results_of(const Job& job, const Outcome& outcome);

/// Each mode's factor and shape, from the result of one load of the frame.
Value modes_of(const Meshed& meshed, const Value& load, const Units& units);

/// A summary of results_of for people to read.
std::string table_of(const Value& results);

}  // namespace pcrit::adapter
