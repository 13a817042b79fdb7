#pragma once

#include <pcrit/abi.h>

#include <string_view>

namespace pcrit {

/// The document call: reads the documents, checks their members and frames, and streams the report.
pcrit_tally run_documents(const pcrit_run& run, std::string_view version);

}  // namespace pcrit
