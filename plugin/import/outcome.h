#pragma once

#include <functional>
#include <string>
#include <vector>

#include "assessment/physical_member.h"
#include "import/description.h"
#include "reader/inputs.h"

namespace pcrit::imports {

struct LoadOutcome {
  const Model* model;
  FrameLoadResult frame;                  ///< Its notes have the model's warnings before them.
  std::vector<PhysicalResult> members{};  ///< In the model's order.
  Status status = Status::analysed;
};

/// The document's results by the host's members, in SI.
struct Outcome {
  std::vector<LoadOutcome> loads{};
  std::vector<const LoadOutcome*> governing{};  ///< For each member.
  Findings notes{};
  Status status = Status::analysed;
  std::string moments{};   ///< What a code took the host's for.
  std::string document{};  ///< Empty where a report of it would hide a gap in the checks.
};

/// Runs the job's document, and merges each member's pieces. `progress` may throw to stop.
Outcome assess_model(const Job& job, unsigned threads, const std::function<void(double share)>& progress);

/// Replaces the factors and modes of a model that has held loads by those on the rest. `hosts` has its forces.
void scale_the_rest(const Job& job, const FrameInput& hosts, const std::function<void()>& poll,
                    FrameLoadResult& result);

/// Of the member's worst piece. None where the frame does not stand with every imperfection.
std::optional<SecondOrderCheck> second_order_of(const LoadOutcome& load, std::size_t member);

/// Gives results the host's axes again, after `stand_upright`.
void turn_back(const Model& model, FrameLoadResult& result);
/// The same for the directions that a message names.
std::string in_hosts_axes(const Model& model, std::string text);
FramePlane hosts_plane(const Model& model);

/// Under the host's names and in its units. docs/hosts.md lists the keys.
std::string json_of(const Job& job, const Outcome& outcome);

/// A summary for people to read.
std::string table_of(const Job& job, const Outcome& outcome);

}  // namespace pcrit::imports
