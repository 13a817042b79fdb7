#include "pipeline/buckling_stage.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "buckling/column.h"
#include "model/errors.h"
#include "model/notes.h"
#include "model/text.h"

namespace pcrit {
namespace {

constexpr const char* buckling_key = "providers/effective_length";
constexpr std::string_view default_buckling = "exact";

struct PlaneAnswer {
  Answer answer;
  PlaneResult plane;
};

void set_lengths(const Column& column, PlaneResult& plane) {
  plane.guy_k = column.supports.guy_k;
  if (!plane.alpha_cr.empty()) {
    const EffectiveLength length = effective_length(column, plane.alpha_cr.front());
    plane.N_cr = length.N_cr;
    plane.K = length.K;
    plane.L_cr = length.L_cr;
  }
}

/// A provider that reports no buckling of a compressed member, or nonsense, must not make it pass.
void distrust_factors(const pcrit_provider& provider, const Column& column, std::span<const double> alpha_cr) {
  const bool is_compressed = force_range(column.load, column.length).compression > 0;
  const auto is_factor = [](double factor) { return std::isnormal(factor) && factor > 0; };
  if (alpha_cr.empty() == is_compressed || !std::all_of(alpha_cr.begin(), alpha_cr.end(), is_factor) ||
      !std::is_sorted(alpha_cr.begin(), alpha_cr.end())) {
    throw BadInput(buckling_key, concat("the provider '", provider.id,
                                        "' failed: a compressed member, and no other, has positive, rising factors"));
  }
}

PlaneAnswer ask_buckling(const pcrit_provider& provider, const Column& column, const pcrit_case& input, int modes,
                         int shape_points) {
  PlaneResult plane{.provider = provider.id};
  plane.alpha_cr.resize(static_cast<std::size_t>(modes));
  std::vector<double> shapes(plane.alpha_cr.size() * static_cast<std::size_t>(shape_points));
  auto output = sized<pcrit_buckling>();
  output.modes = static_cast<std::uint32_t>(modes);
  output.shape_points = static_cast<std::uint32_t>(shape_points);
  output.alpha_cr = plane.alpha_cr.data();
  output.shapes = shapes.data();
  Answer answer = ask(provider, table_of<pcrit_effective_length_table>(provider).solve, &input, &output);
  if (!answer.applies()) {
    return {std::move(answer), {}};
  }
  plane.alpha_cr.resize(std::min<std::size_t>(output.mode_count, plane.alpha_cr.size()));
  distrust_factors(provider, column, plane.alpha_cr);
  auto shape = shapes.begin();
  while (shape != shapes.end() &&
         plane.shapes.size() < std::min<std::size_t>(output.shape_count, plane.alpha_cr.size())) {
    plane.shapes.emplace_back(shape, shape + shape_points);
    shape += shape_points;
  }
  plane.outside_range = answer.outside_range();
  set_lengths(column, plane);
  return {std::move(answer), std::move(plane)};
}

std::vector<Comparison> compare_buckling(const Providers& providers, const Column& column, const pcrit_case& input) {
  const pcrit_provider& standard = providers.get(PCRIT_KIND_EFFECTIVE_LENGTH, default_buckling, buckling_key);
  const double standard_load = ask_buckling(standard, column, input, 1, 0).plane.N_cr;
  std::vector<Comparison> comparisons;
  for (const pcrit_provider* provider : providers.of_kind(PCRIT_KIND_EFFECTIVE_LENGTH)) {
    const PlaneAnswer found = ask_buckling(*provider, column, input, 1, 0);
    if (found.answer.applies()) {
      const double difference = 100 * (found.plane.N_cr / standard_load - 1);
      // Methods that are both exact differ by less than this.
      const bool unsafe = difference > 1e-6;
      comparisons.push_back({"effective_length", provider->id, "N_cr", found.plane.N_cr, difference,
                             provider == &standard, unsafe, found.answer.outside_range() ? found.answer.text : ""});
    }
  }
  return comparisons;
}

class PlaneSolver {
 public:
  PlaneSolver(const LoadCase& load_case, BucklingStage::Solution& solution)
      : case_(load_case),
        solution_(solution),
        notes_(solution.findings, false),
        unit_load_(Load{.axial = solution.unit_load}),
        chosen_(find(load_case.input.providers.effective_length)) {}

  void solve() {
    for (const Axis axis : both_axes) {
      if (case_.member.supports[axis]) {
        solution_.planes[axis] = solve_plane(make_column(case_.member, axis, solution_.unit_load));
      } else if (force_range(solution_.unit_load, length_of(case_.member)).compression > 0) {
        notes_.not_checked(lacks_supports_note(axis));
      }
    }
    if (!is_covered_ && !refusal_.empty()) {
      throw BadInput(buckling_key, concat("'", chosen_.id, "' does not cover this member: ", refusal_));
    }
    if (!is_covered_ && chosen_.id != default_buckling) {
      notes_.warn(concat("the given K overrides the provider '", chosen_.id, "'"));
    }
  }

 private:
  [[nodiscard]] const pcrit_provider& find(std::string_view id) const {
    return case_.analysis.providers.get(PCRIT_KIND_EFFECTIVE_LENGTH, id.empty() ? default_buckling : id, buckling_key);
  }

  PlaneResult solve_plane(const Column& column) {
    const bool is_compressed = force_range(column.load, column.length).compression > 0;
    if (column.supports.K) {
      PlaneResult plane{.provider = "given"};
      if (is_compressed) {
        plane.alpha_cr = {factor_from_K(column, *column.supports.K)};
        set_lengths(column, plane);
      }
      return plane;
    }
    const pcrit_case input = make_case(case_.abi_member, unit_load_, column.axis);
    const auto ask_for = [&](const pcrit_provider& provider) {
      return ask_buckling(provider, column, input, case_.input.modes, case_.analysis.detail.shape_points);
    };
    PlaneAnswer found = ask_for(chosen_);
    if (found.answer.applies()) {
      is_covered_ = true;
    } else {
      refusal_ = found.answer.text;
      if (is_compressed) {
        notes_.warn(concat("about ", name_of(column.axis), ", '", default_buckling, "' is used in place of '",
                           chosen_.id, "': ", refusal_));
      }
      found = ask_for(find(default_buckling));
      // Without compression there is nothing to cover.
      is_covered_ = is_covered_ || !is_compressed;
    }
    if (!found.answer.applies()) {
      throw BadInput(buckling_key, found.answer.text);
    }
    note(found, column.axis);
    if (case_.analysis.compare && is_compressed) {
      found.plane.comparisons = compare_buckling(case_.analysis.providers, column, input);
    }
    return std::move(found.plane);
  }

  void note(const PlaneAnswer& found, Axis axis) {
    const std::string_view provider = found.plane.provider;
    if (found.answer.outside_range()) {
      notes_.warn(concat("about ", name_of(axis), ", '", provider, "' is outside its range: ", found.answer.text));
      if (!case_.input.design.code.empty()) {
        notes_.not_checked(
            concat("buckling about ", name_of(axis), ": N_cr from '", provider, "' is outside that provider's range"));
      }
    } else if (!found.answer.text.empty()) {
      notes_.warn(concat("about ", name_of(axis), ", '", provider, "': ", found.answer.text));
    }
  }

  const LoadCase& case_;
  BucklingStage::Solution& solution_;
  Calculation notes_;
  AbiLoad unit_load_;
  const pcrit_provider& chosen_;
  bool is_covered_ = false;
  std::string refusal_;
};

bool is_same_pattern(const AxialLoad& one, const AxialLoad& two) {
  const auto alike = [](double first, double second) { return std::abs(first - second) <= 1e-14 * std::abs(first); };
  return alike(one.N, two.N) && alike(one.q, two.q) &&
         std::equal(one.along.begin(), one.along.end(), two.along.begin(), two.along.end(),
                    [&](const Point& first, const Point& second) {
                      return first.at == second.at && alike(first.value, second.value);
                    });
}

}  // namespace

void BucklingStage::add_to(const LoadCase& load_case, LoadResult& result) {
  const double size = result.N == 0 ? 1 : std::abs(result.N);
  AxialLoad unit_load = scaled(load_case.load.axial, 1 / size);
  unit_load.N = load_case.load.axial.N / size;  // Exactly 1 for a force at the top alone.
  auto solution = std::find_if(solutions_.begin(), solutions_.end(),
                               [&](const Solution& known) { return is_same_pattern(known.unit_load, unit_load); });
  if (solution == solutions_.end()) {
    Solution fresh{std::move(unit_load)};
    PlaneSolver(load_case, fresh).solve();
    // Loads that all differ in pattern must not make the search quadratic.
    constexpr std::size_t most_kept = 64;
    if (solutions_.size() == most_kept) {
      solutions_.pop_back();
    }
    solution = solutions_.insert(solutions_.end(), std::move(fresh));
  }
  result.planes = solution->planes;
  result.findings = solution->findings;
  for (const Axis axis : both_axes) {
    for (double& factor : result.planes[axis] ? result.planes[axis]->alpha_cr : std::span<double>()) {
      factor /= size;
      if (!std::isnormal(factor) || !std::isnormal(result.planes[axis]->K)) {
        throw BadInput("load", "the force is out of all proportion to the member; check the units");
      }
    }
  }
}

}  // namespace pcrit
