#pragma once

#include <pcrit/abi.h>

#include "assessment/results.h"
#include "marshal/findings.h"
#include "marshal/sized.h"

// An assessment's results, as the caller's verdicts and through their sinks.

namespace pcrit {

/// Refuses a verdict that cannot be written, and returns whether its sink asks for steps.
template <class Verdict>
bool wants_steps(const Verdict* verdict) {
  const pcrit_check_sink* sink = read_sized(verdict, "verdict").sink;
  return sink != nullptr && sink_from(sink).wants_steps != 0;
}

bool wants_diagram(const pcrit_verdict* verdict);

void write_verdict(const LoadResult& result, pcrit_verdict* target);
void write_frame_verdict(const FrameLoadResult& result, const Strided<pcrit_verdict>& bars,
                         pcrit_frame_verdict* target);

}  // namespace pcrit
