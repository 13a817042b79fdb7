#include "frames/roots.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "frames/lanczos.h"
#include "model/errors.h"

namespace pcrit::frames {
namespace {

/// Roots beyond this multiple of the first drown in its rounding, and are not sought.
constexpr double widest_spread = 1e6;
/// More roots than this just above the last wanted one are counted, but their modes are not computed.
constexpr std::size_t most_extra_roots = 24;
/// How far above the last root the count is taken: clear of rounding at first, and closer in a crowd.
constexpr double wide_margin = 1e-4;
constexpr double narrow_margin = 2e-7;
/// A step of the shift that is cut by more than this has met rounding, not a root.
constexpr double furthest_retreat = 1e20;
/// Up to this size, Lanczos's vectors are all kept.
constexpr std::size_t small_pencil = 1000;

/// Lanczos on C^-1 G C^-T, where C C' is the pencil at a base below the first root, with the roots that
/// are known projected out. Where it converges slowly, the shift moves up towards the next root, but never
/// past one that is missing. Counts of negative pivots decide that, and when the search is over.
class RootSearch {
 public:
  RootSearch(const Eigenproblem& pencil, SparseFactor at_zero, const RootRequest& request)
      : pencil_(pencil),
        base_(std::move(at_zero)),
        wanted_(request.wanted),
        guess_(request.guess),
        tolerance_(request.tolerance) {
    if (!request.limit) {
      return;
    }
    limit_ = *request.limit;
    if (request.expects_all) {
      find(wanted_, 0);
    }
    if (found_.size() < wanted_) {
      ends_at_limit_ = count_below(limit_) < wanted_;
      wanted_ = std::min(wanted_, proof_.count);
    }
  }

  Roots run() {
    const auto count_missing = [this] { return found_.size() < wanted_ ? wanted_ - found_.size() : still_missing(); };
    std::size_t missing = count_missing();
    for (unsigned attempt = 0; missing > 0; ++attempt) {
      if (attempt > 100 + 4 * wanted_) {
        throw BadInput("",
                       "the critical factors could not be told apart from rounding; look for "
                       "members or springs that are far stiffer or softer than their neighbours");
      }
      seek(std::min(missing, wanted_), attempt);
      missing = count_missing();
    }
    Roots roots{.whole = whole_, .counted = proof_.count, .counted_below = proof_.below};
    for (std::size_t index = 0; index < found_below(proof_.below); ++index) {
      roots.found.push_back(std::move(found_[index].root));
    }
    return roots;
  }

 private:
  struct Found {
    Root root;
    Vector eigenvector;
  };

  struct Count {
    double below = 0;
    std::size_t count = 0;
  };

  std::size_t count_below(double factor) {
    // A root that is found again moves by rounding, which is no reason for another factorisation.
    if (!(std::abs(factor - proof_.below) <= 1e-3 * narrow_margin * factor)) {
      proof_ = {factor, pencil_.factorise(factor).weak_pivots().size()};
    }
    return proof_.count;
  }

  [[nodiscard]] std::size_t found_below(double factor) const {
    const auto is_below = [factor](const Found& each) { return each.root.factor < factor; };
    return static_cast<std::size_t>(std::count_if(found_.begin(), found_.end(), is_below));
  }

  void project(Vector& y) const {
    for (const Found& each : found_) {
      add_multiple(y, -dot(y, each.eigenvector), each.eigenvector);
    }
  }

  /// Its eigenvalues are 1 / (root - shift). Past the base, G becomes G + (shift - base) G A(shift)^-1 G.
  void apply(Vector& y) const {
    project(y);
    base_.solve_upper(y);
    pencil_.apply_scaled(y);
    if (shifted_) {
      Vector more = y;
      shifted_->solve(more);
      pencil_.apply_scaled(more);
      add_multiple(y, shift_ - base_shift_, more);
    }
    base_.solve_lower(y);
    project(y);
  }

  void keep(Vector eigenvector) {
    Vector mode = eigenvector;
    base_.solve_upper(mode);
    const Eigenproblem::Energies energies = pencil_.energies(mode);
    const double factor = (energies.strain - energies.held) / energies.scaled;
    if (!(factor > 0 && energies.scaled > 0 && factor < reach())) {
      return;
    }
    multiply(mode, 1 / std::sqrt(energies.scaled));
    const auto place = found_.begin() + static_cast<std::ptrdiff_t>(found_below(factor));
    found_.insert(place, {{factor, std::move(mode)}, std::move(eigenvector)});
  }

  [[nodiscard]] double reach() const {
    return found_.empty() ? limit_ : std::min(limit_, widest_spread * found_.front().root.factor);
  }

  /// Returns the estimates of the eigenvalues.
  Vector find(std::size_t count, unsigned seed) {
    const auto method = count == 1 && pencil_.size() <= small_pencil ? largest_eigenvector : largest_eigenvectors;
    Eigenvectors run = method([this](Vector& y) { apply(y); }, {pencil_.size(), count, seed, tolerance_});
    for (Vector& eigenvector : run.converged) {
      keep(std::move(eigenvector));
    }
    return std::move(run.estimates);
  }

  void seek(std::size_t count, unsigned seed) {
    const std::size_t known = found_.size();
    const Vector estimates = find(count, seed);
    const std::size_t added = found_.size() - known;
    if (added < count) {
      const double estimate = added < estimates.size() ? estimates[added] : 0;
      move_shift(estimate > 0 ? shift_ + 0.99 / estimate : std::max(guess_, 16 * shift_));
    }
  }

  void move_shift(double trial) {
    trial = std::min(trial, reach());
    const double least = shift_ + (trial - shift_) / furthest_retreat;
    for (double retreat = 1.25; trial > least && trial - shift_ > 1e-9 * trial;
         retreat = std::min(square(retreat), 16.0)) {
      SparseFactor factor = pencil_.factorise(trial);
      if (factor.weak_pivots().size() == found_below(trial)) {
        accept_shift(trial, std::move(factor));
        return;
      }
      trial = shift_ + (trial - shift_) / retreat;
    }
  }

  void accept_shift(double shift, SparseFactor factor) {
    shift_ = shift;
    if (shift == reach()) {
      wanted_ = std::min(wanted_, found_below(shift));
    }
    if (found_.empty()) {
      base_ = std::move(factor);
      base_shift_ = shift;
    } else {
      shifted_ = std::move(factor);
    }
  }

  /// Just above the last wanted root and the known ones close to it.
  [[nodiscard]] double place_of_count() const {
    if (ends_at_limit_ && reach() == limit_) {
      return limit_;
    }
    std::size_t last = wanted_ - 1;
    while (last + 1 < found_.size() && found_[last + 1].root.factor < found_[last].root.factor * (1 + 2 * margin_)) {
      ++last;
    }
    return std::min(found_[last].root.factor * (1 + margin_), limit_);
  }

  /// In a crowd at the last wanted root, it is enough that none is missing below the crowd.
  bool is_complete_below_crowd() {
    const double below = found_[wanted_ - 1].root.factor * (1 - 2 * narrow_margin);
    whole_ = found_below(below * (1 - same_root));
    return pencil_.factorise(below).weak_pivots().size() == found_below(below);
  }

  std::size_t still_missing() {
    while (wanted_ > 0) {
      const std::size_t count = count_below(place_of_count());
      whole_ = found_below(proof_.below);
      if (count < whole_ && margin_ < 0.05) {
        margin_ *= 8;  // Rounding has moved a root across the place of the count.
        may_narrow_ = false;
      } else if (count < whole_) {
        return 1;
      } else if (count == whole_ || !may_narrow_ || (margin_ <= same_root && count <= wanted_ + most_extra_roots)) {
        return count - whole_;
      } else if (margin_ > narrow_margin) {
        margin_ = margin_ > same_root ? same_root : narrow_margin;
      } else {
        return is_complete_below_crowd() ? 0 : wanted_;
      }
    }
    return 0;
  }

  const Eigenproblem& pencil_;
  SparseFactor base_;
  std::optional<SparseFactor> shifted_;
  double base_shift_ = 0, shift_ = 0;
  std::size_t wanted_;
  double guess_, tolerance_;
  double limit_ = std::numeric_limits<double>::max();
  std::vector<Found> found_;
  double margin_ = wide_margin;
  bool may_narrow_ = true, ends_at_limit_ = false;
  Count proof_;
  std::size_t whole_ = 0;
};

}  // namespace

std::optional<Roots> lowest_roots(const Eigenproblem& pencil, const RootRequest& request) {
  SparseFactor at_zero = pencil.factorise(0);
  if (!at_zero.weak_pivots().empty()) {
    return std::nullopt;
  }
  return RootSearch(pencil, std::move(at_zero), request).run();
}

}  // namespace pcrit::frames
