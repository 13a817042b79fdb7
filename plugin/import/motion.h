#pragma once

#include <optional>
#include <string>

#include "import/outcome.h"
#include "reports/json/json_writer.h"

// A short load on a host's model. Its frame gets the host's loads and masses, and not its forces.
namespace pcrit::imports {

/// Reads the request's `motion`, and refuses one without a timing or a unit of time.
void read_motion(Job& job);
/// Refuses the members that a motion cannot follow.
void require_movable(const Job& job, const Model& model);
/// Gives each node its mass and each stretch its density, from the host or from the user.
void settle_masses(const Job& job, Model& model);

/// The frame's `masses` and `damping`.
Mapping inertia_keys(const Job& job, const Model& model);
/// The host's loads that are held, or those that are not.
Mapping loading_keys(const Model& model, bool held);
/// The load's forces, `held`, timing and `capacity`.
Mapping short_load_keys(const Job& job, const Model& model);

/// Names the limit by the host's members. Nothing passes where the document would hide a gap in the checks.
void settle_capacity(LoadOutcome& load, bool has_hidden_gap);
void member_motion_field(reports::Json& json, const Job& job, const LoadOutcome& load, std::size_t member);
/// `dynamic` and `capacity`, where the load has them.
void load_motion_fields(reports::Json& json, const Job& job, const LoadOutcome& load);
/// That of the piece that is nearest to yield.
std::optional<double> amplification_of(const LoadOutcome& load, std::size_t member);
/// The periods and the capacity for people to read; empty for a static load.
std::string motion_lines(const Job& job, const LoadOutcome& load);

}  // namespace pcrit::imports
