#include "pipeline/frame_analysis.h"

namespace pcrit {

FrameResult analyse_frame(const FrameInput& input, const Document& /*document*/, const Analysis& /*analysis*/,
                          const std::function<void(double share)>& /*progress*/) {
  return {.id = input.id, .status = Status::incomplete, .diagnostics = input.diagnostics};
}

}  // namespace pcrit
