#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "model/load.h"
#include "reader/diagnostic.h"

namespace pcrit {

/// What the user states where the table itself does not.
struct TableOptions {
  std::string compression{};  ///< "positive" or "negative".
  std::string units{};        ///< Force and length, such as "kN,m".
  std::string decimal{};      ///< "point" or "comma".
  std::string encoding{};
  std::string positive_moment{};  ///< "top" or "bottom": the flange that a positive major moment compresses.
};

/// What the signs of a case's diagram have to do with those in the table.
enum class MomentSigns : std::uint8_t {
  kept,
  reversed,  ///< It shows the sizes of moments that are all negative.
  lost,      ///< It has one sense, which the rows do not tell.
  both,      ///< It shows the sizes of moments that act both ways.
};

/// For a diagram of sizes, from the lowest and highest of the moments that it stands for.
constexpr MomentSigns signs_of_sizes(double lowest, double highest) {
  constexpr double rounding = 1e-6;
  if (-lowest <= rounding * highest) {
    return MomentSigns::kept;
  }
  return highest <= -rounding * lowest ? MomentSigns::reversed : MomentSigns::both;
}

/// A drawn diagram has no piece shorter than this share of the length, but for those that show a shear.
constexpr double least_piece = 1e-6;

/// What an envelope says about one axis that its worst diagram does not show. Slopes are per whole length.
struct EnvelopeSlopes {
  double certain = 0;   ///< Some combination's diagram is at least this steep.
  double straight = 0;  ///< No straight diagram is steeper; zero where there are stations between the ends.
  /// Acts both ways at both ends, as it would under a load on the span that reverses.
  double reversing_shear = 0;
};

/// One member's forces in one load case, in our signs and axes.
struct ForceCase {
  std::string member{}, id{};
  /// The places of its moments run from 0 to 1: a table does not know the member's length.
  Load load{};
  double station_span = 0;  ///< From the first station to the last, where the table has stations.
  /// By axis: how much the shear changes along a member whose rows give only its ends.
  PerAxis<double> transverse{};
  PerAxis<EnvelopeSlopes> envelope{};
  PerAxis<MomentSigns> signs{};
  double top_sign = 0;  ///< Of the table's major moments that compress the top flange; zero unless the user states it.
  int line = 0;
  bool is_faulty = false;          ///< A row could not be read and was reported: the member must not pass.
  bool is_repeat = false;          ///< Of an earlier case of its member, in all but its id.
  bool lacks_other_side = false;   ///< It is certainly half of an envelope: the member must not pass.
  bool has_varying_force = false;  ///< Along the member; the load has one of its extremes.
  bool is_sign_assumed = false;    ///< See `ForceTable::doubts_sign`.
};

/// What a member's sections allow a table to take for granted.
struct SectionTraits {
  bool has_one_section = false;
  bool is_symmetric_about_z = false;  ///< So that the sense of Mz does not matter.
};

/// The case's load on a member of this length. It adds what it assumed to `warnings`, and throws BadInput where the
/// stations do not cover the member.
Load load_on(const ForceCase& force_case, double length, std::vector<std::string>& warnings, SectionTraits traits = {});

/// Reads a force table as a stream, in little memory.
class ForceTable {
 public:
  /// Fills the buffer and returns the count, or 0 at the end.
  using Read = std::function<std::size_t(char* buffer, std::size_t capacity)>;

  ForceTable(std::string name, Read read, const TableOptions& options);
  ForceTable(const ForceTable&) = delete;
  ForceTable& operator=(const ForceTable&) = delete;
  ~ForceTable();

  /// Overwrites the case, reusing its memory; false at the end or after a fault that stops the reading.
  bool next(ForceCase& force_case);

  /// Faults, and notes of what was assumed, since the last call.
  std::vector<Diagnostic> take_diagnostics();
  /// False if the reading stopped early or lost a row whose member is unknown: then no member may pass.
  [[nodiscard]] bool is_whole() const;
  /// At the end: whether the cases whose sign of compression was assumed look as if it were the other one.
  [[nodiscard]] bool doubts_sign() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace pcrit
