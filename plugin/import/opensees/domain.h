#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "import/model.h"
#include "model/text.h"

// What a live OpenSees domain tells about itself, in OpenSeesPy, xara and classic Tcl alike.
namespace pcrit::imports::opensees {

struct Interpreter {
  std::function<const char*(const std::string& command)> run;  ///< As pcrit_ask_fn.
  std::function<void()> poll;                                  ///< It may throw to stop.

  /// Empty where the host fails or does not know the response.
  [[nodiscard]] std::string answer(const std::vector<std::string>& command, bool may_stop = true) const;
  [[nodiscard]] std::vector<double> numbers(const std::vector<std::string>& command, bool may_stop = true) const;
  [[nodiscard]] std::vector<std::string> tags(const std::vector<std::string>& command) const;
};

/// The solved domain. `named` is the user's map of members, some of which list their `elements`.
/// `motion` is the request's, and may be absent.
Model read_domain(const Interpreter& host, const Item& named, const Item& motion);

// The parts of read_domain.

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
  bool is_held = false;  ///< It stays through a motion.
};

/// The facts that no query gives. Its numbers have six digits.
struct Dump {
  std::deque<ParsedText> lines{};
  std::map<std::string, Item> elements{}, sections{}, transformations{}, materials{};
  std::vector<Fixity> fixities{};
  std::vector<Constraint> constraints{};
  std::vector<Pattern> patterns{};
  bool shakes_ground = false;
};

/// A load on an element in its local axes, with the pattern's present factor.
struct SpanLoad {
  double start = 0, end = 0;  ///< As shares of the length; equal for a point load.
  Vector3 at_start{}, at_end{};
  bool is_held = false;
};

/// A model in the making.
struct Domain {
  const Interpreter& host;
  Dump dump{};
  Model model{};
  std::size_t dimensions = 0;
  std::map<std::string, std::size_t> node_index{};
  /// For each of the host's nodes, the direction of each degree of freedom.
  std::vector<std::vector<std::size_t>> directions{};
  std::vector<Vector6> node_loads{};  ///< Those that the patterns hold now.
  std::map<std::string, std::vector<SpanLoad>> span_loads{};
  std::vector<Element> elements{};
};

/// `at` and `weight` are lengths, and not a number where the element does not tell them.
struct IntegrationPoint {
  double at = 0, weight = 0;
  Stretch section{};
};

struct Layout {
  std::vector<Stretch> stretches{};  ///< From end I; none if the points describe no real bar.
  std::string remark{};              ///< A warning, or why there are none.
};

[[noreturn]] void refuse_element(const Item& element, const std::string& reason);
/// For forces that do not belong to the model as it stands.
[[noreturn]] void refuse_unsolved(const std::string& evidence);

/// Values by degree of freedom as values by direction.
Vector6 by_direction(const Domain& domain, std::size_t node, const double* values, std::size_t count);

void read_dump(const Interpreter& host, Dump& dump);
/// Marks the patterns that stay through a motion.
void choose_held(Domain& domain, const Item& held);
void read_loading(Domain& domain);
/// Adds the nodes' masses, and refuses what a motion cannot follow.
void read_for_motion(Domain& domain);

/// A beam-column's stiffness along its clear length.
std::vector<Stretch> beam_stretches(Domain& domain, const Item& element, double length);
/// The stepped bar that an element's integration points stand for. `rule` is the name that OpenSees prints.
Layout lay_out(const std::string& rule, std::vector<IntegrationPoint> points, double length);
Stretch truss_stretch(const Domain& domain, const Item& element, double length);
/// A zeroLength element as springs in global axes.
Vector6 spring_stiffness(const Domain& domain, const Item& element);

/// The tags of an element's sections, and of those that they aggregate.
std::vector<std::string> section_tags_of(const Dump& dump, const Item& element);

/// A beam-column's internal forces, from its end forces and its loads.
std::vector<Station> beam_stations(const Domain& domain, const Item& element, const std::vector<SpanLoad>& loads,
                                   double length);

/// Adds supports and links, and refuses a model whose forces and displacements do not satisfy them.
void read_constraints(Domain& domain, const std::vector<std::string>& elements);
/// Makes a rigid link topple under `force`, which acts on its far end.
void add_arm_force(Model& model, std::size_t from, std::size_t to, const Vector3& force);

/// Gathers elements into physical members: those that `named` lists, and then each run of beam-columns in line.
/// A run ends at a hinge, at a turn of the section and where a third beam-column joins.
std::vector<PhysicalMember> members_of(const Domain& domain, const Item& named);

}  // namespace pcrit::imports::opensees
