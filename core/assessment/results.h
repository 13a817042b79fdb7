#pragma once

#include <compare>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "assessment/capacity.h"
#include "deflection/deflection.h"
#include "dynamics/response.h"
#include "model/frame_motion.h"
#include "model/spatial_buckling.h"

namespace pcrit {

/// Another provider's answer beside the default's.
struct Comparison {
  std::string_view kind{}, provider{};
  std::string_view quantity{};  ///< The result key compared: "N_cr", "deflection", "largest" or "at_peak_load".
  double value = 0;
  double difference = 0;  ///< From the default provider's value, in percent.
  bool is_default = false, unsafe = false;
  std::string outside_range{};
};

struct DeflectionResult {
  std::string_view provider{};
  double deflection = 0, largest_moment = 0;
  std::optional<double> shortening{};
  std::optional<FirstYield> first_yield{};
  std::vector<ShapePoint> shape{};
  std::vector<Point> load_path{};  ///< Deflection (value) against the largest compression (at).
};

struct DynamicResult {
  std::string_view provider{};
  double Omega = 0, at_peak_load = 0, largest = 0, time_of_largest = 0, largest_moment = 0;
  std::optional<double> static_amplification{}, yield_force{}, static_yield_force{};
  std::optional<FirstYield> first_yield{};
  std::vector<MotionPoint> history{};
  std::optional<double> period{}, largest_N{};
};

struct PlaneResult {
  std::string_view provider{};     ///< "given" for a K from the user.
  std::vector<double> alpha_cr{};  ///< Empty without compression, and then N_cr, K and L_cr mean nothing.
  double N_cr = 0, K = 0, L_cr = 0;
  std::optional<double> guy_k{};
  bool outside_range = false;  ///< A provider's premises fail here; the load's notes say how.
  std::vector<std::vector<double>> shapes{};
  std::optional<DeflectionResult> deflection{};
  std::optional<DynamicResult> dynamic{};
  std::vector<Comparison> comparisons{};
};

/// A rigged jib's place, and the forces in its ropes.
struct Ropes {
  double angle = 0, radius = 0;  ///< The radius is from the foot to the hook.
  double S1 = 0, S2 = 0;         ///< In the luffing rope and the hoist rope.
};

/// The largest hook load that passes at one angle, while all else stays.
struct ChartPoint {
  Ropes ropes{};        ///< Under that load; zero where there is none.
  Capacity capacity{};  ///< Its factors are hook loads.
};

/// A jib at one angle of its luffing range.
struct LuffingPoint {
  double angle = 0, guy_k = 0;
  double N = 0;         ///< The jib's largest compression.
  Axis axis = Axis::y;  ///< With the lower critical load.
  double N_cr = 0, alpha_cr = 0;
  std::optional<double> hook_at_buckling{}, utilisation{};
  Status status = Status::analysed;
  Ropes ropes{};
};

/// Of a member whose principal axes are not those of its legs. Its planes and checks are the principal ones.
struct AxesUsed {
  Axes of_input = Axes::unstated;  ///< Read as legs where unstated.
  double principal_angle = 0;
};

/// Buckling with twist.
struct SpatialResult {
  std::string_view provider{};
  SpatialBuckling found{};  ///< No modes for a bar of a space frame: they are the frame's.
  /// The critical value of the largest My, or without one of Mz, under that moment alone. A frame has that of the
  /// member which comes nearest to its own.
  std::optional<double> M_cr{};
};

struct LoadResult {
  std::string id{};
  double N = 0;  ///< The largest compression, or minus the largest tension where there is none.
  PerAxis<std::optional<PlaneResult>> planes{};  ///< None for an axis without supports.
  Findings findings{};
  bool buckles = false, is_judged = false;  ///< As in Evidence.
  std::vector<LuffingPoint> luffing{};
  std::size_t worst_angle = 0;  ///< Into `luffing`. The planes and checks are those of this angle.
  std::optional<Ropes> ropes{};
  std::vector<ChartPoint> load_chart{};  ///< Of a hook load that has a capacity.
  std::optional<AxesUsed> axes{};
  std::optional<SpatialResult> spatial{};      ///< Where it can be solved, and Detail or the verdict needs it.
  std::shared_ptr<const Capacity> capacity{};  ///< Where it is asked for.

  [[nodiscard]] Status status() const { return status_of({findings.checks, findings.not_checked, buckles, is_judged}); }
};

/// A frame's member through a short load, with any imperfection.
struct MemberMotion {
  double largest_N = 0, largest_tension = 0;
  double largest_moment = 0;  ///< The resultant of the two.
  double time = 0;            ///< Of its highest stress.
  /// The same under the peak held still, if the frame stands so; and the highest stress over that one.
  std::optional<double> static_N{}, static_moment{}, amplification{};
};

/// A frame through a short load.
struct FrameDynamics {
  std::string_view provider{};
  std::vector<double> periods{};  ///< As in FrameMotions, like the next.
  double load_period = 0;
  double duration = 0;                               ///< For which it was followed.
  std::vector<Bounds> displacements{}, reactions{};  ///< By node, of the perfect frame with its whole stiffness.
  std::vector<Point> trace{};                        ///< As in FrameMotion, for Detail::history.
};

/// The worst check of a member on second-order forces, and those forces.
struct SecondOrderCheck {
  const char* check = "";
  double utilisation = 0;
  std::string imperfection{};
  double N = 0;
  PerAxis<double> largest_moment{};
};

struct FrameMemberResult {
  PerAxis<std::optional<FrameLength>> lengths{};
  LoadResult check{};  ///< Its id is the member's.
  /// The forces that its check governs with, in its principal axes, or about its leg in a plane frame.
  PerAxis<double> largest_moment{};
  std::vector<DiagramPoint>
      diagram{};               ///< Two points at a step. Only for Detail::statics, and not for a host's forces.
  std::string imperfection{};  ///< That which governs it; empty to first order.
  PerAxis<double> K_check{};   ///< The length of its check beside second-order forces; else zero.
  std::optional<MemberMotion> dynamic{};
  std::optional<SecondOrderCheck> second_order{};  ///< For Detail::second_order.
};

/// Where the frame does not carry the whole load to second order.
struct Instability {
  Ending ending = Ending::unstable;
  double factor = 0;
  std::string imperfection{};
  FrameMode shape{};  ///< Empty unless it is unstable.
};

/// A member's buckling that a frame's factors leave out: between an axial-only bar's pins, or out of the plane.
struct OwnBuckling {
  std::string member{};
  Axis axis = Axis::y;
  double factor = 0;
};

/// The force of the ground on a bar, through all its `restraints`.
struct RestraintForce {
  std::size_t bar = 0;
  Vector3 force{};
};

/// The perfect frame with its whole stiffness, under the load as it is given.
struct FrameStatics {
  std::vector<Vector6> displacements{}, reactions{};  ///< By node.
  std::vector<RestraintForce> restraints{};
  std::vector<std::vector<Vector3>> shifts{};  ///< At evenly spaced points of each bar.
};

struct FrameLoadResult {
  std::string id{};
  Status status = Status::analysed;
  std::vector<double> alpha_cr{};
  int counted = 0;  ///< This many factors lie below counted_below, and all were found.
  double counted_below = 0;
  std::optional<double> alpha_sway{};  ///< The lowest factor on the whole load at which the frame sways.
  std::vector<FrameMode> shapes{};
  std::vector<FrameMemberResult> members{};  ///< One for each bar.
  Findings findings{};                       ///< The notes on the frame as a whole.
  bool buckles = false;                      ///< By a factor below 1, with or without twist.
  std::optional<SpatialResult> spatial{};
  bool is_second_order = false;  ///< The members show second-order forces.
  double sway = 0;               ///< The angle of the sway imperfection; zero for none.
  std::optional<Instability> instability{};
  std::optional<OwnBuckling> own_buckling{};  ///< The lowest, where it comes before `alpha_cr`.
  std::optional<FrameStatics> statics{};  ///< For Detail::statics, where pcrit finds the forces and the frame stands.
  std::shared_ptr<const Capacity> capacity{};  ///< Where it is asked for.
  std::optional<FrameDynamics> dynamic{};      ///< For a short load, which has no `statics`.
};

/// What LoadResult::N is for these forces.
inline double stated_force(ForceRange range) {
  return range.compression > 0 || range.tension == 0 ? range.compression : -range.tension;
}

/// Adds the check, or puts it in the place of a lower one with its id.
void keep_worst(std::vector<Check>& checks, const Check& check);
/// Takes in all of another load's result that could decide a status.
void merge_results(LoadResult& result, const LoadResult& other);

/// The check with the highest utilisation; null without checks.
const Check* governing_check(const LoadResult& load);
/// The compressed plane with the lowest factor.
std::optional<Axis> governing_axis(const LoadResult& load);

/// Orders loads by status, then by utilisation, then by how near they come to buckling.
struct Concern {
  Status status = Status::analysed;
  double utilisation = -1;  ///< Below any check's for a load without checks.
  double share_of_critical = 0;

  auto operator<=>(const Concern&) const = default;  // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads it
  /// The same order, but for an incomplete status, which says nothing of how near the load is to failing.
  [[nodiscard]] bool governs_over(const Concern& other) const;
};

Concern concern_of(const LoadResult& load);
bool governs_over(const LoadResult& load, const LoadResult& other);
/// Null without loads.
const LoadResult* governing_load(std::span<const LoadResult> loads);

}  // namespace pcrit
