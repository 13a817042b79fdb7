#include "buckling/pieces.h"

#include <algorithm>
#include <cmath>

#include "buckling/tip.h"

namespace pcrit {
namespace {

constexpr std::size_t most_pieces = 50'000;

// A piece with fixed ends buckles at a squared phase of 4 pi^2 or more; with shear, we can prove only pi^2.
constexpr double phase_limit = 25;
constexpr double phase_limit_with_shear = 8;

// The error at a piece's ends goes as the square of an analytic law's Legendre tail. Inside the piece, and
// for a law that may have a kink, it goes as the tail itself, times the piece's share of the length.
constexpr double tail_limit = 1e-5;
constexpr double weighted_tail_limit = 1e-11;

/// A host's function is sampled at least this finely, lest a local dip pass between the Gauss points.
constexpr double fewest_pieces_of_a_callback = 8;

double relative_tail(const gauss::Values& values) {
  const double mean = gauss::dot(gauss::rule.weights, values);
  return (std::abs(gauss::dot(gauss::rule.tail[0], values)) + std::abs(gauss::dot(gauss::rule.tail[1], values))) / mean;
}

/// Finds a kink that lies between the outer Gauss points and the ends.
double mismatch_at_ends(const gauss::Values& values, double at_start, double at_end) {
  return std::abs(gauss::dot(gauss::rule.ends[0], values) / at_start - 1) +
         std::abs(gauss::dot(gauss::rule.ends[1], values) / at_end - 1);
}

/// The sum of 1 / N_cr over all modes of the piece with fixed ends, and so a bound on the lowest N_cr that is
/// sharp for tapers too. It is the trace of the Green's function for the rotation, whose mean must be zero.
double clamped_flexibility(const Piece& piece) {
  using gauss::rule;
  gauss::Values moments{};
  for (std::size_t i = 0; i < gauss::count; ++i) {
    moments[i] = piece.compliance[i] * rule.points[i];
  }
  const gauss::Values turn = gauss::apply(rule.integral, piece.compliance);
  const gauss::Values moment_turn = gauss::apply(rule.integral, moments);
  const double whole_turn = gauss::dot(rule.weights, piece.compliance);
  const double centroid = gauss::dot(rule.weights, moments) / whole_turn;
  double trace = 0;
  double mean = 0;
  double mean_square = 0;
  for (std::size_t i = 0; i < gauss::count; ++i) {
    const double under_shear = centroid * turn[i] - moment_turn[i];
    trace += rule.weights[i] * turn[i] * (whole_turn - turn[i]);
    mean += rule.weights[i] * under_shear;
    mean_square += rule.weights[i] * under_shear * under_shear;
  }
  return (trace / whole_turn - mean_square / mean) * piece.length * piece.length;
}

class Cutter {
 public:
  Cutter(const Column& column, double factor, PieceUse use) : column_(column), factor_(factor), use_(use) {
    pieces_.reserve(1);  // A larger block is slower to allocate, and one piece often does.
  }

  /// False once there are too many pieces.
  bool cut(const Stretch& stretch, const Tip* at_start, const Tip* at_end) {
    const std::size_t first = pieces_.size();
    const double share = (stretch.end - stretch.start) / stretch.segment->length;
    const double parts = stretch.segment->rigidity ? std::ceil(share * fewest_pieces_of_a_callback) : 1;
    const double start = at_start != nullptr ? at_start->place(at_start->reach()) : stretch.start;
    const double end = at_end != nullptr ? at_end->place(at_end->reach()) : stretch.end;
    if ((at_start != nullptr && !cut_tip(stretch, *at_start)) || !cut_evenly(stretch, start, end, parts) ||
        (at_end != nullptr && !cut_tip(stretch, *at_end))) {
      return false;
    }
    pieces_[first].brace_at_start = stretch.brace_at_start;
    return true;
  }

  std::vector<Piece> take() {
    pieces_.front().starts_at_pin = use_ == PieceUse::roots && column_.supports.base == pinned_end;
    return std::move(pieces_);
  }

 private:
  /// Into pieces that double in length from the last one on.
  bool cut_tip(const Stretch& stretch, const Tip& tip) {
    const std::optional<double> last = tip.length_for(factor_);
    if (!last) {
      return false;
    }
    const auto first = static_cast<std::ptrdiff_t>(pieces_.size());
    pieces_.push_back(tip.piece(*last));
    tip_ = &tip;
    bool fits = true;
    for (int doublings = 0; fits && std::ldexp(*last, doublings) < tip.reach(); ++doublings) {
      const double near = tip.place(std::ldexp(*last, doublings));
      const double far = tip.place(std::ldexp(*last, doublings + 1));
      fits = cut_as_needed(stretch, std::min(near, far), std::max(near, far));
    }
    tip_ = nullptr;
    std::sort(pieces_.begin() + first, pieces_.end(),
              [](const Piece& one, const Piece& two) { return one.start < two.start; });
    return fits;
  }

  bool cut_evenly(const Stretch& stretch, double start, double end, double parts) {
    if (!(parts + static_cast<double>(pieces_.size()) <= most_pieces)) {
      return false;
    }
    const int count = static_cast<int>(parts);
    double from = start;
    for (int part = 1; part <= count; ++part) {
      const double to = part == count ? end : start + (end - start) * part / parts;
      if (!cut_as_needed(stretch, from, to)) {
        return false;
      }
      from = to;
    }
    return true;
  }

  bool cut_as_needed(const Stretch& stretch, double start, double end) {
    Piece& piece = pieces_.emplace_back();
    sample(stretch, start, end, piece);
    const double parts = parts_for(stretch, piece);
    if (parts <= 1) {
      piece.repeats_previous = piece.is_uniform && start > stretch.start &&
                               std::abs(piece.length / pieces_[pieces_.size() - 2].length - 1) < 1e-11;
      return true;
    }
    pieces_.pop_back();
    return end - start > 1e-15 * column_.length && cut_evenly(stretch, start, end, parts);
  }

  void sample(const Stretch& stretch, double start, double end, Piece& piece) const {
    piece.start = start;
    piece.length = end - start;
    piece.foundation = column_.supports.foundation;
    piece.has_shear = stretch.law.has_shear();
    piece.has_varying_force = stretch.q != 0;
    piece.is_uniform = stretch.law.is_constant() && !piece.has_varying_force;
    for (std::size_t i = 0; i < gauss::count; ++i) {
      piece.force[i] = stretch.force_at(start + piece.length * gauss::rule.points[i]);
    }
    if (stretch.law.is_constant()) {
      piece.compliance.fill(1 / stretch.law.flexural(0));
      piece.shear_flexibility.fill(stretch.law.shear_flexibility(0));
      return;
    }
    const double first = stretch.share_at(start);
    const double span = stretch.share_at(end) - first;
    for (std::size_t i = 0; i < gauss::count; ++i) {
      const double share = first + span * gauss::rule.points[i];
      piece.compliance[i] = 1 / stretch.law.flexural(share);
      piece.shear_flexibility[i] = piece.has_shear ? stretch.law.shear_flexibility(share) : 0;
    }
    if (tip_ != nullptr) {
      piece.tip_distance = std::max(tip_->distance(start), tip_->distance(end));
      for (std::size_t i = 0; i < gauss::count; ++i) {
        piece.compliance[i] =
            tip_->compliance(std::lerp(tip_->distance(start), tip_->distance(end), gauss::rule.points[i]));
      }
    }
  }

  /// Into how many parts the piece must go; it also sets the piece's phase and growth.
  double parts_for(const Stretch& stretch, Piece& piece) const {
    double compliance = 0;
    double compression = 0;
    double tension = 0;
    double shear_flexibility = 0;
    gauss::Values magnifier{};  // Engesser's 1 / (1 - N / S).
    for (std::size_t i = 0; i < (piece.is_uniform ? 1 : gauss::count); ++i) {
      const double force = factor_ * piece.force[i];
      magnifier[i] = piece.has_shear ? 1 / (1 - force * piece.shear_flexibility[i]) : 1;
      if (!(magnifier[i] > 0)) {
        return most_pieces + 1;
      }
      compliance = std::max(compliance, piece.compliance[i]);
      compression = std::max(compression, force * magnifier[i]);
      tension = std::max(tension, -force * magnifier[i]);
      shear_flexibility = std::max(shear_flexibility, piece.shear_flexibility[i] * std::max(magnifier[i], 1.0));
    }
    const double squared = piece.length * piece.length;
    const double bedding = 2 * std::sqrt(piece.foundation * compliance) + piece.foundation * shear_flexibility;
    piece.phase_squared = (std::max(compression, tension) * compliance + bedding) * squared;
    piece.growth = std::sqrt((tension * compliance + bedding) * squared);

    const bool counts_with_shear = use_ == PieceUse::roots && piece.has_shear;
    const double parts = std::sqrt(piece.phase_squared / (counts_with_shear ? phase_limit_with_shear : phase_limit));
    if (piece.is_uniform) {
      return parts <= 1 ? 1 : std::ceil(parts);
    }
    // The phase is pessimistic where the section varies, so try the sharper bound, and cut in stages.
    const bool is_short = parts <= 1 || (parts < 2 && use_ == PieceUse::roots && piece.has_plain_series() &&
                                         compression > 0 && compression * clamped_flexibility(piece) < 0.95);
    return is_short && (tip_ != nullptr || is_smooth(stretch, piece, magnifier))
               ? 1
               : std::clamp(std::floor(parts), 2.0, 4.0);
  }

  [[nodiscard]] bool is_smooth(const Stretch& stretch, const Piece& piece, const gauss::Values& magnifier) const {
    double tail = relative_tail(piece.compliance);
    if (use_ == PieceUse::roots && !piece.has_shear && !stretch.segment->rigidity) {
      return tail <= tail_limit;
    }
    const double first = stretch.share_at(piece.start);
    const double last = stretch.share_at(piece.start + piece.length);
    tail += mismatch_at_ends(piece.compliance, 1 / stretch.law.flexural(first), 1 / stretch.law.flexural(last));
    if (piece.has_shear) {
      // Near the shear limit the magnifier carries the rounding of 1 - N / S, which no cut removes.
      const double rounding = 2e-14 * *std::max_element(magnifier.begin(), magnifier.end());
      tail += std::max(relative_tail(magnifier) - rounding, 0.0) +
              mismatch_at_ends(piece.shear_flexibility, stretch.law.shear_flexibility(first),
                               stretch.law.shear_flexibility(last));
    }
    const double share = piece.length / column_.length;
    return share < 1e-13 || (tail <= tail_limit && tail * share <= weighted_tail_limit);
  }

  const Column& column_;
  double factor_;
  PieceUse use_;
  std::vector<Piece> pieces_;
  const Tip* tip_ = nullptr;  ///< While its reach is being cut.
};

}  // namespace

std::optional<std::vector<Piece>> cut_into_pieces(const Column& column, std::span<const Stretch> stretches,
                                                  double highest_factor, PieceUse use) {
  Cutter cutter(column, highest_factor, use);
  const std::optional<Tip> base = Tip::of(column, stretches, TaperEnd::base);
  const std::optional<Tip> top = Tip::of(column, stretches, TaperEnd::top);
  for (const Stretch& stretch : stretches) {
    if (!cutter.cut(stretch, base && &stretch == &stretches.front() ? &*base : nullptr,
                    top && &stretch == &stretches.back() ? &*top : nullptr)) {
      return std::nullopt;
    }
  }
  return cutter.take();
}

}  // namespace pcrit
