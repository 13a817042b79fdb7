#include "reader/inputs.h"

#include "frames/span_loading.h"

namespace pcrit {

FrameLoad combined_actions(const FrameInput& input, const FrameLoadInput& load) {
  FrameLoad all;
  for (const bool held : {false, true}) {
    const auto add = [&](const FrameLoad& actions) {
      for (const Action& action : actions) {
        all.emplace_back(action).held = held;
      }
    };
    const Loading& own = held ? load.held : load;
    double self_weight = own.self_weight;
    add(own.actions);
    for (const auto& [index, factor] : own.cases) {
      self_weight += factor * input.cases[index].self_weight;
      if (factor != 0) {
        add(scaled(input.cases[index].actions, factor));
      }
    }
    if (self_weight != 0) {
      add(frames::own_weight(input.frame, self_weight));
    }
  }
  return all;
}

}  // namespace pcrit
