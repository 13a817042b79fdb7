#include "buckling/exact.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <utility>

#include "buckling/sweep.h"
#include "buckling/tip.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit {
namespace {

constexpr double root_tolerance = 2e-13;

/// The work that the search for a ceiling, and that for the roots, may each take, in units of about a nanosecond.
/// It is counted and not timed, so that every machine gives the same answer.
constexpr double most_search_work = 2.5e9;

double work_of_a_sweep(const Transfers& transfers) {
  double work = 100;
  for (const Piece& piece : transfers.pieces()) {
    const bool is_integrated = !piece.has_series() && !(piece.is_uniform && piece.foundation == 0);
    work += is_integrated && !piece.repeats_previous ? 6000 : 40 + (piece.growth > 0 ? 40 : 0);
  }
  return work;
}

/// A factor a little above the last wanted root, from the half-waves that fit into the column.
/// Only the speed depends on it.
double guess_above(const Column& column, std::span<const Stretch> stretches, int modes) {
  double phase = 0;
  for (const Stretch& stretch : stretches) {
    const auto wave_number = [&](double x) {
      return std::sqrt(std::max(stretch.force_at(x), 0.0) / stretch.law.flexural(stretch.share_at(x)));
    };
    // The ends' values would mislead for a section that tapers to nearly nothing.
    const double length = stretch.end - stretch.start;
    phase += length * (wave_number(stretch.start + length * 0.21) + wave_number(stretch.end - length * 0.21)) / 2;
  }
  const Supports& supports = column.supports;
  double half_waves = modes + static_cast<double>(supports.braces.size());
  half_waves += (supports.base.rotation > 0 ? 0.5 : 0) + (supports.top.rotation > 0 ? 0.5 : 0);
  if (supports.base.lateral == 0 || (supports.top.lateral == 0 && !supports.guy_k)) {
    half_waves = std::max(half_waves - 0.9, 0.6);
  }
  const double euler = phase > 0 ? std::pow(std::numbers::pi * half_waves / phase, 2) : 10 * factor_from_K(column, 1);
  if (supports.foundation == 0) {
    return 1.2 * euler;
  }
  const double compression = force_range(column.load, column.length).compression;
  return 1.2 * euler +
         2 * std::sqrt(supports.foundation * largest_rigidity(column.segments, column.axis)) / compression;
}

struct Ceiling {
  Transfers transfers;
  Trial trial;
};

std::optional<Ceiling> ceiling_at(const Column& column, std::span<const Stretch> stretches, double factor) {
  std::optional<std::vector<Piece>> pieces = cut_into_pieces(column, stretches, factor, PieceUse::roots);
  if (!pieces) {
    return std::nullopt;
  }
  Transfers transfers(std::move(*pieces), factor);
  const Trial trial = sweep(column, transfers, factor);
  return Ceiling{std::move(transfers), trial};
}

[[noreturn]] void refuse_unresolved() {
  throw BadInput("",
                 "the member cannot be resolved: its stiffness is too rough, or its foundation or its force is "
                 "out of all proportion to it; check the units");
}

bool reaches(double factor, double limit) { return factor >= limit * (1 - shear_limit_gap); }

/// Raises a factor until `modes` roots lie below it, or it can go no higher.
Ceiling find_ceiling(const Column& column, std::span<const Stretch> stretches, int modes, double limit) {
  // Engesser's formula maps every trial to below the shear limit.
  const auto softened = [limit](double unsheared) { return unsheared / (1 + unsheared / limit); };
  double trial = guess_above(column, stretches, modes);
  if (!(softened(trial) > 0 && std::isfinite(trial))) {
    refuse_unresolved();
  }
  std::optional<Ceiling> ceiling = ceiling_at(column, stretches, softened(trial));
  for (int retreats = 0; !ceiling; ++retreats) {
    if (retreats == 12) {
      refuse_unresolved();
    }
    trial /= 16;
    ceiling = ceiling_at(column, stretches, softened(trial));
  }
  for (double work = 0; ceiling->trial.roots_below < modes && !reaches(ceiling->trial.factor, limit);) {
    trial *= trial > 10 * limit ? 8 : 2.5;
    work += work_of_a_sweep(ceiling->transfers) + 3000 * static_cast<double>(ceiling->transfers.pieces().size());
    if (!std::isnormal(trial) || work > most_search_work) {
      break;
    }
    std::optional<Ceiling> higher = ceiling_at(column, stretches, softened(trial));
    if (!higher) {
      break;
    }
    ceiling = std::move(higher);
  }
  return std::move(*ceiling);
}

/// Splits a range by the count until each root stands alone, and then closes in on the determinant.
class RootFinder {
 public:
  RootFinder(const Column& column, const Transfers& transfers, int modes, std::vector<double>& roots)
      : column_(column),
        transfers_(transfers),
        modes_(modes),
        roots_(roots),
        sweeps_left_(most_search_work / work_of_a_sweep(transfers)) {}

  /// Then the roots are the lowest ones, but some are missing.
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }

  void search(const Trial& low, const Trial& high, bool by_count_alone = false) {
    const int inside = high.roots_below - low.roots_below;
    if (inside == 0 || low.roots_below >= modes_) {
      return;
    }
    if (sweeps_left_ < 0) {
      has_given_up_ = true;
      return;
    }
    if (inside == 1 && !by_count_alone && changes_sign(low, high)) {
      if (close_in(low, high)) {
        return;
      }
      by_count_alone = true;
    }
    if (is_narrow(low.factor, high.factor)) {
      const int wanted = std::min(high.roots_below, modes_) - low.roots_below;
      roots_.insert(roots_.end(), static_cast<std::size_t>(wanted), (low.factor + high.factor) / 2);
      return;
    }
    const double middle_root = (std::sqrt(low.factor) + std::sqrt(high.factor)) / 2;
    Trial middle = swept(middle_root * middle_root);
    middle.roots_below = std::clamp(middle.roots_below, low.roots_below, high.roots_below);
    search(low, middle, by_count_alone);
    search(middle, high, by_count_alone);
  }

 private:
  Trial swept(double factor) {
    --sweeps_left_;
    return sweep(column_, transfers_, factor);
  }

  static bool changes_sign(const Trial& low, const Trial& high) {
    return std::min(low.determinant, high.determinant) < 0 && std::max(low.determinant, high.determinant) > 0;
  }

  static bool is_narrow(double low, double high) { return high - low <= root_tolerance * high || high < 1e-300; }

  /// Secant steps, weighted by Anderson and Björck's rule to keep the root bracketed. It takes two thirds of the
  /// sweeps that TOMS 748 does, as it need not shrink the bracket from both sides. False if it gives up.
  bool close_in(const Trial& low, const Trial& high) {
    Trial kept = low;
    Trial latest = high;
    double weight = 1;
    for (int step = 0; step < 25; ++step) {
      const double share = latest.determinant / (latest.determinant - weight * kept.determinant);
      const double reach = kept.factor - latest.factor;
      // A step below the rounding would learn nothing.
      const double least_share = std::min(0.5, root_tolerance / 4 * latest.factor / std::abs(reach));
      const Trial next = swept(latest.factor + std::max(share, least_share) * reach);
      // No other root is nearer than the range's ends, so on a millionth of that distance the function is straight.
      const double clearance = std::min(next.factor - low.factor, high.factor - next.factor);
      const double stride = next.factor - latest.factor;
      const double correction = stride * next.determinant / (latest.determinant - next.determinant);
      const double straight = next.is_rescaled ? root_tolerance * next.factor : 1e-6 * clearance;
      if (next.determinant == 0 || (std::abs(stride) <= straight && std::abs(correction) <= straight)) {
        return accept(next.determinant == 0 ? next.factor : next.factor + correction, clearance);
      }
      if (changes_sign(next, latest)) {
        kept = latest;
        weight = 1;
      } else {
        const double damping = 1 - next.determinant / latest.determinant;
        weight *= damping > 0 ? damping : 0.5;
      }
      latest = next;
    }
    return false;
  }

  /// Beside a root that lies just outside the range, rounding alone can change the sign.
  bool accept(double root, double clearance) {
    if (!(clearance > 10 * root_tolerance * root)) {
      return false;
    }
    roots_.push_back(root);
    return true;
  }

  const Column& column_;
  const Transfers& transfers_;
  int modes_;
  std::vector<double>& roots_;
  double sweeps_left_;
  bool has_given_up_ = false;
};

/// Two rigid supports close together clamp the member, which a slip in a length can bring about.
std::string caution_on_close_supports(const Column& column) {
  const Supports& supports = column.supports;
  std::optional<double> last;
  std::string caution;
  const auto pass = [&](double at, Restraint restraint) {
    if (restraint.lateral != rigid) {
      return;
    }
    if (last && at - *last < column.length / 500) {
      caution = concat("two rigid supports only ", (at - *last) * 1000, " mm apart, at ", at,
                       " m, act together as a fixed support");
    }
    last = at;
  };
  pass(0, supports.base);
  for (const Brace& brace : supports.braces) {
    pass(brace.at, brace.restraint);
  }
  pass(column.length, supports.top);
  return caution;
}

/// In a typed call, an I that was left out of one section is zero too.
std::string caution_on_needles(const Column& column) {
  std::string ends;
  for (const TaperEnd end : taper_ends) {
    const Segment& segment = end == TaperEnd::base ? column.segments.front() : column.segments.back();
    if (!segment.rigidity && vanishes_at(segment, column.axis, end)) {
      ends += concat(ends.empty() ? "" : " and the ", name_of(end));
    }
  }
  return ends.empty() ? ends : concat("I", name_of(column.axis), " falls to zero at the ", ends);
}

}  // namespace

CriticalFactors critical_factors(const Column& column, int modes) {
  CriticalFactors result;
  if (force_range(column.load, column.length).compression == 0) {
    return result;
  }
  const std::vector<Stretch> stretches = stretches_of(column);
  const double limit = shear_limit(stretches);
  const Ceiling ceiling = find_ceiling(column, stretches, modes, std::min(limit, tip_limit(column, stretches)));
  Trial unloaded = sweep(column, ceiling.transfers, 0);
  unloaded.roots_below = 0;
  if (!std::isfinite(unloaded.determinant) || !std::isfinite(ceiling.trial.determinant)) {
    refuse_unresolved();
  }
  RootFinder finder(column, ceiling.transfers, modes, result.alpha_cr);
  finder.search(unloaded, ceiling.trial);
  if (finder.has_given_up() && result.alpha_cr.empty()) {
    refuse_unresolved();
  }

  result.caution = caution_on_close_supports(column);
  const std::size_t found = result.alpha_cr.size();
  const auto wanted = static_cast<std::size_t>(modes);
  if (finder.has_given_up()) {
    result.caution = concat("the modes above ", found, " take too much work to find");
  } else if (found < wanted && reaches(ceiling.trial.factor, limit)) {
    result.alpha_cr.resize(wanted, limit);
    result.caution = concat("from mode ", found + 1, " on, the member buckles in shear where its force reaches S");
  } else if (found == 0) {
    result.alpha_cr = {ceiling.trial.factor};
    result.outside_range = "the buckles are too short to resolve, so alpha_cr is only a lower bound";
  } else if (found < wanted) {
    result.caution = concat("the buckles of modes above ", found, " are too short to resolve");
  }
  if (const std::string needles = caution_on_needles(column); !needles.empty()) {
    result.caution += concat(result.caution.empty() ? "" : "; ", needles);
  }
  return result;
}

int count_below(const Column& column, double factor) {
  const std::vector<Stretch> stretches = stretches_of(column);
  if (factor >= shear_limit(stretches)) {
    throw NotApplicable("the compression reaches the shear stiffness, above which the modes are without number");
  }
  const std::optional<Ceiling> ceiling = ceiling_at(column, stretches, factor);
  if (!ceiling) {
    refuse_unresolved();
  }
  return ceiling->trial.roots_below;
}

}  // namespace pcrit
