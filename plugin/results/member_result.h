#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/axis.h"
#include "model/calculation.h"
#include "model/load.h"
#include "reader/diagnostic.h"

namespace pcrit {

/// In rising order of concern: a whole has the highest status of its parts.
enum class Status : std::uint8_t { analysed, pass, incomplete, fail, error };

const char* name_of(Status status);

/// What a report needs beyond the verdict; the rest is not computed.
struct Detail {
  bool steps = false;
  int shape_points = 0;  ///< For modes and deflected shapes, evenly spaced from base to top.
  bool history = false;
  bool load_path = false;  ///< The load-deflection curve.
};

/// Another provider's answer beside the default's.
struct Comparison {
  std::string_view kind{}, provider{};
  std::string_view quantity{};  ///< The result key compared: "N_cr", "deflection", "largest" or "at_peak_load".
  double value = 0;
  double difference = 0;  ///< From the default provider's value, in percent.
  bool is_default = false, unsafe = false;
  std::string outside_range{};
};

struct BentPoint {
  double x = 0, deflection = 0, moment = 0;
};

struct DeflectionResult {
  std::string_view provider{};
  double deflection = 0, largest_moment = 0;
  std::optional<double> shortening{};
  std::vector<BentPoint> shape{};
  std::vector<Point> load_path{};  ///< Deflection (value) against the largest compression (at).
};

struct Instant {
  double time = 0, share_of_load = 0, amplification = 0;
};

struct DynamicResult {
  std::string_view provider{};
  double Omega = 0, at_peak_load = 0, largest = 0, time_of_largest = 0, largest_moment = 0;
  std::optional<double> static_amplification{}, yield_force{}, static_yield_force{};
  std::vector<Instant> history{};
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

/// A jib at one angle of its luffing range.
struct LuffingPoint {
  double angle = 0, guy_k = 0;
  double N = 0;         ///< The jib's largest compression.
  Axis axis = Axis::y;  ///< With the lower critical load.
  double N_cr = 0, alpha_cr = 0;
  std::optional<double> hook_at_buckling{}, utilisation{};
  Status status = Status::analysed;
};

struct LoadResult {
  std::string id{};
  Status status = Status::analysed;
  double N = 0;  ///< The largest compression, or minus the largest tension where there is none.
  PerAxis<std::optional<PlaneResult>> planes{};  ///< None for an axis without supports.
  Findings findings{};
  std::vector<LuffingPoint> luffing{};
  std::size_t worst_angle = 0;  ///< Into `luffing`. The planes and checks are those of this angle.
};

struct MemberResult {
  std::string id{}, file{};
  Status status = Status::analysed;
  std::vector<LoadResult> loads{};  ///< One for each of the input's loads, unless the member is in error.
  std::size_t loads_left_out = 0;   ///< Checked, but not listed since they do not govern.
  std::vector<std::string> not_checked{};
  std::vector<Diagnostic> diagnostics{};
};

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
const LoadResult* governing_load(const MemberResult& member);

}  // namespace pcrit
