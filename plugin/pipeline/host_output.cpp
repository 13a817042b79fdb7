#include "pipeline/host_output.h"

#include <algorithm>
#include <array>

#include "marshal/guard.h"
#include "marshal/sized.h"

namespace pcrit {

HostOutput::HostOutput(const pcrit_run& run) : run_(run) {
  if (run.write == nullptr) {
    refuse_null("write");
  }
}

void HostOutput::write(std::string_view text) {
  buffer_ += text;
  if (buffer_.size() >= 1U << 16U) {
    flush();
  }
}

void HostOutput::flush() {
  if (!buffer_.empty() && run_.write(run_.context, buffer_.data(), buffer_.size()) != 0) {
    throw Cancelled();
  }
  buffer_.clear();
}

void HostOutput::progress(double share_done) {
  share_done_ = std::clamp(share_done, share_done_, 1.0);
  if (run_.progress != nullptr && run_.progress(run_.context, share_done_) != 0) {
    throw Cancelled();
  }
}

void HostOutput::add_result(Status status, std::span<const Diagnostic> diagnostics) {
  const std::array counts{&tally_.analysed, &tally_.passed, &tally_.incomplete, &tally_.failed, &tally_.errors};
  ++*counts.at(static_cast<std::size_t>(status));
  for (const Diagnostic& diagnostic : diagnostics) {
    diagnose(diagnostic);
  }
}

void HostOutput::add_diagnostics(std::span<const Diagnostic> diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics) {
    tally_.errors += diagnostic.severity == Severity::error ? 1 : 0;
    diagnose(diagnostic);
  }
}

void HostOutput::diagnose(const Diagnostic& diagnostic) const {
  // An echo of a fault at the top of the file, which is passed on once.
  if (run_.diagnose == nullptr || diagnostic.is_consequence) {
    return;
  }
  const std::string whole = printed(diagnostic);
  const pcrit_diagnostic passed{sizeof(pcrit_diagnostic),
                                static_cast<std::uint32_t>(diagnostic.severity),
                                static_cast<std::uint32_t>(diagnostic.line),
                                static_cast<std::uint32_t>(diagnostic.column),
                                diagnostic.file.c_str(),
                                diagnostic.text.c_str(),
                                whole.c_str()};
  run_.diagnose(run_.context, &passed);
}

}  // namespace pcrit
