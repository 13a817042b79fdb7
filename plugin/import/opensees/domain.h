#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <set>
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

/// The solved domain, as the request asks for it. Some of its `members` list their `elements`.
Model read_domain(const Interpreter& host, const Item& request);

// The parts of read_domain.

struct Fixity {
  std::string node{};
  std::size_t dof = 0;
  double value = 0;
  bool is_imposed = false;
  std::string pattern{};  ///< That of an `sp`.
};

struct Constraint {
  std::string constrained{}, retained{};
  std::vector<double> constrained_dofs{}, retained_dofs{}, matrix{};
};

struct Pattern {
  std::string tag{};
  std::vector<std::pair<std::string, std::vector<double>>> nodal_loads{};
  bool is_held = false;  ///< It stays while the rest scales or moves.
  // From read_loading.
  double factor = 0;
  bool is_empty = true;
  std::string strain{};  ///< Names one of its loads that is no force.
};

/// OpenSees's names for what acts in the six local directions.
inline constexpr auto resultant_names = std::to_array<std::string_view>({"P", "Vy", "Vz", "T", "My", "Mz"});

enum class ElementKind : std::uint8_t { beam, truss, spring };

struct ElementType {
  std::string_view name{};  ///< As `eleType` gives it, without 2d or 3d.
  ElementKind kind = ElementKind::beam;
  bool shears = false;               ///< It has its sections' flexibility in shear.
  bool is_second_order = false;      ///< Whatever its transformation.
  bool has_bad_local_force = false;  ///< In space, that response is wrong or ends the host.
  bool has_bad_points = false;       ///< Its integration points or weights are answered wrongly.
  bool takes_span_loads = true, takes_heat = false;
};

/// The facts that no query gives. Its numbers have six digits.
struct Dump {
  std::deque<ParsedText> lines{};
  std::map<std::string, Item> elements{}, sections{}, transformations{}, materials{};
  std::map<std::string, std::vector<std::string>> section_rows{};  ///< Of those that print as text.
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

/// Averaged along an element.
struct Temperature {
  double mean = 0, top_less_bottom = 0;
};

/// Between two nodes, along and about axes of its own. It has no lever arm.
struct Spring {
  std::string id{};
  std::size_t from = 0, to = 0;
  std::array<Vector3, 3> axes{};
  Vector6 stiffness{};
};

/// A model in the making.
struct Domain {
  const Interpreter& host;
  std::map<std::string, ElementType> types{};
  Dump dump{};
  Model model{};
  std::size_t dimensions = 0;
  std::map<std::string, std::size_t> node_index{};
  /// For each of the host's nodes, the direction of each degree of freedom.
  std::vector<std::vector<std::size_t>> directions{};
  std::vector<Vector6> node_loads{};  ///< Those that the patterns hold now.
  std::map<std::string, std::vector<SpanLoad>> span_loads{};
  std::map<std::string, Temperature> temperatures{};  ///< Of each element that has a beamTemp load.
  std::vector<Element> elements{};
  std::vector<Spring> springs{};
  std::vector<Fixity> idle_fixities{};  ///< Of patterns whose factor is 0, which may never have been applied.
  std::vector<std::size_t> swaying{};   ///< The elements whose axial force acts on their displaced chord.
  /// The elements whose stiffness is centred off the line of their nodes, and those of them whose centroid is unknown.
  std::set<std::string> eccentric{}, without_centre{};

  [[nodiscard]] const ElementType& type_of(const Item& element) const { return types.at(element["name"].word()); }
};

/// By local direction, with the bending about the centre of the axial stiffness.
struct SectionStiffness {
  Directions has{};
  Vector6 own{};
  double product = 0;  ///< The integral of E y z.
  Vector3 centre{};
  bool couples_shears = false;

  /// 0 where its axes are principal ones, and at most 1.
  [[nodiscard]] double skewness() const;
  /// From y towards z, and within 45 degrees.
  [[nodiscard]] double principal_angle() const;
  /// Turns the axes of its bending.
  void turn(double angle);
};

struct BeamStiffness {
  std::vector<Stretch> stretches{};
  Vector3 centre{};  ///< Of its sections, in its local axes.
  double angle = 0;  ///< From those to the axes of its stretches.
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
[[noreturn]] void refuse_unsolved(const std::string& evidence, const std::string& cause);

/// Values by degree of freedom as values by direction.
Vector6 by_direction(const Domain& domain, std::size_t node, const double* values, std::size_t count);

double longest_element(const Domain& domain);

/// By tag. Refuses the types that pcrit does not read.
std::map<std::string, ElementType> types_of(const Interpreter& host, const std::vector<std::string>& elements);
void read_dump(const Interpreter& host, Dump& dump);

double factor_of(const Interpreter& host, const Pattern& pattern);
void read_loading(Domain& domain);
/// Refuses a temperature that the element's forces and deformations do not show.
void require_heated(const Domain& domain, const Item& printed, const Element& element);

/// The tags in the request's `held`.
std::vector<std::string> stated_patterns(const Item& held);
/// Those under loadConst or with a constant series. Refuses unless that parts the loads in two, or a lone pattern
/// may go without a held one.
std::vector<std::string> constant_patterns(const Domain& domain, bool is_demanded);
void mark_held(Domain& domain, const std::vector<std::string>& held);
/// Says so, and refuses what cannot scale beside held loads.
void hold_while_the_rest_scales(Domain& domain);
/// Refuses what a motion cannot follow.
void require_followable(Domain& domain);
/// Adds the nodes' masses, and takes out the static forces that a motion finds for itself.
void read_for_motion(Domain& domain);

/// Absent if the model does not list it.
Item section_called(const Domain& domain, const std::string& tag);
std::size_t direction_of(const Item& element, const std::string& resultant);
/// Rows for the same direction are springs in series, unless they add up.
SectionStiffness section_stiffness(const Domain& domain, const Item& element, const std::string& tag,
                                   const std::vector<double>& tangent, bool repeats_add_up);
/// A beam-column's stiffness along its clear length.
BeamStiffness beam_stiffness(Domain& domain, const Item& element, double length);
/// The stepped bar that an element's integration points stand for. `rule` is the name that OpenSees prints.
Layout lay_out(const std::string& rule, std::vector<IntegrationPoint> points, double length);
Stretch truss_stretch(const Domain& domain, const Item& element, double length);

void read_spring(Domain& domain, const Item& element, std::size_t from, std::size_t to);
/// Turns the beams that have springs in them into plain ones and springs.
void read_end_springs(Domain& domain);
/// Puts the springs into the model.
void link_springs(Domain& domain, bool is_for_motion);

/// The tags of an element's sections, and of those that they aggregate.
std::vector<std::string> section_tags_of(const Dump& dump, const Item& element);

/// A beam-column's internal forces, from its end forces and its loads.
std::vector<Station> beam_stations(const Domain& domain, const Item& element, const std::vector<SpanLoad>& loads,
                                   double length);

/// Adds the supports, and returns the constraints.
std::vector<Link> read_constraints(Domain& domain);
/// How far direction `row` of a link's `to` node moves when direction `column` of its `from` node moves by one.
double carried(const Model& model, const Link& link, std::size_t row, std::size_t column);
/// Refuses a model whose forces and displacements do not satisfy it, and loads its rigid links.
void require_solved(Domain& domain, const std::vector<std::string>& elements, const std::vector<Link>& links);
/// Makes a rigid link topple under `force`, which acts on its far end.
void add_arm_force(Model& model, std::size_t from, std::size_t to, const Vector3& force);

/// Gathers elements into physical members: those that `named` lists, and then each run of beam-columns in line.
/// A run ends at a hinge, at a turn of the section and where a third beam-column joins.
std::vector<PhysicalMember> members_of(const Domain& domain, const Item& named);

}  // namespace pcrit::imports::opensees
