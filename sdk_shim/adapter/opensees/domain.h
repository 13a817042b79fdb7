#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model.h"

// What a live OpenSees domain tells about itself, in OpenSeesPy, xara and classic Tcl alike.
namespace pcrit::adapter::opensees {

using Command = std::vector<std::string>;

/// Runs a command in the host and returns its answer as words, or nothing if it fails. The host's kit adds two
/// commands, `dump text` and `dump json`, which return what printModel writes to a file.
using Ask = std::function<std::optional<std::string>(const Command&)>;

/// Empty where the host fails or does not know the response.
std::vector<double> numbers(const Ask& ask, const Command& command);
std::vector<std::string> tags(const Ask& ask, const Command& command);

struct Fixity {
  std::string node{};
  std::size_t dof = 0;
  double value = 0;
};

struct Constraint {
  std::string constrained{}, retained{};
  std::vector<double> constrained_dofs{}, retained_dofs{}, matrix{};
};

struct Pattern {
  std::string tag{};
  bool never_rests = false;  ///< Its series is linear or constant, so a factor of zero means "not yet applied".
  std::vector<std::pair<std::string, std::vector<double>>> nodal_loads{};
};

/// The facts that no query gives. Its numbers have six digits.
struct Dump {
  std::map<std::string, Value> elements{}, sections{}, transformations{};
  std::vector<Fixity> fixities{};
  std::vector<Constraint> constraints{};
  std::vector<Pattern> patterns{};
};

Dump read_dump(const Ask& ask);

/// A model in the making.
struct Domain {
  const Ask& ask;
  Dump dump{};
  Model model{};
  std::size_t dimensions = 0;
  std::map<std::string, std::size_t> node_index{};
  /// For each of the host's nodes, the direction of each degree of freedom.
  std::vector<std::vector<std::size_t>> directions{};
  std::vector<Element> elements{};
};

/// Values by degree of freedom as values by direction.
Vector6 by_direction(const Domain& domain, std::size_t node, const double* values, std::size_t count);

/// The solved domain. `named` is the user's map of members, some of which list their `elements`.
Model read_model(const Ask& ask, const Value& named);

}  // namespace pcrit::adapter::opensees
