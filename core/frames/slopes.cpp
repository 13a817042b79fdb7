#include "frames/slopes.h"

#include <algorithm>
#include <cmath>

namespace pcrit::frames {
namespace {

/// Polynomials that are orthonormal under the flexibility, by Stieltjes's recurrence, each times the
/// flexibility: the strains of moments or shear forces with unit energy.
std::vector<Samples> unit_strains(const Samples& flexibility, double length, std::size_t count) {
  const GaussRule& rule = gauss_rule();
  std::vector<Samples> strains(count);
  Samples previous{};
  Samples current{};
  current.fill(1);
  for (Samples& strain : strains) {
    double energy = 0;
    double centre = 0;
    for (std::size_t i = 0; i < gauss_count; ++i) {
      const double part = length * rule.weights[i] * flexibility[i] * square(current[i]);
      energy += part;
      centre += part * rule.places[i];
    }
    const double size = std::sqrt(energy);
    for (std::size_t i = 0; i < gauss_count; ++i) {
      const double value = current[i] / size;
      strain[i] = value * flexibility[i];
      current[i] = (rule.places[i] - centre / energy) * value - size * previous[i];
      previous[i] = value;
    }
  }
  return strains;
}

}  // namespace

Slopes::Slopes(const std::vector<Piece>& pieces) {
  const GaussRule& rule = gauss_rule();
  for (const Piece& piece : pieces) {
    const std::vector<Samples> curvatures = unit_strains(piece.flexibility, piece.length, piece.moment_terms);
    spans_.push_back(
        {slopes_.size(), piece.moment_terms + piece.shear_terms, piece.length * dot(rule.weights, curvatures.front())});
    for (const Samples& curvature : curvatures) {
      Samples& slope = slopes_.emplace_back();
      for (std::size_t i = 0; i < gauss_count; ++i) {
        slope[i] = piece.length * dot(rule.running[i], curvature);
      }
    }
    const std::vector<Samples> shears = unit_strains(piece.shear_flexibility, piece.length, piece.shear_terms);
    slopes_.insert(slopes_.end(), shears.begin(), shears.end());
  }
}

std::vector<Samples> Slopes::of(const Vector& strains) const {
  std::vector<Samples> slopes(spans_.size());
  double rotation = strains[0];
  for (std::size_t piece = 0; piece < spans_.size(); ++piece) {
    const Span& span = spans_[piece];
    slopes[piece].fill(rotation);
    for (std::size_t j = span.first; j < span.first + span.count; ++j) {
      add_multiple(slopes[piece], strains[j], slopes_[j]);
    }
    rotation += span.turn * strains[span.first];
  }
  return slopes;
}

Vector Slopes::weighed(const std::vector<Samples>& weights) const {
  Vector sums(size());
  for (std::size_t piece = spans_.size(); piece-- > 0;) {
    const Span& span = spans_[piece];
    for (std::size_t j = span.first; j < span.first + span.count; ++j) {
      sums[j] = dot(weights[piece], slopes_[j]);
    }
    sums[span.first] += span.turn * sums[0];
    sums[0] += std::reduce(weights[piece].begin(), weights[piece].end());
  }
  return sums;
}

Vector Slopes::rotation_at(std::span<const Piece> pieces, std::size_t piece, double share) const {
  std::vector<Samples> weights(spans_.size());
  weights[piece] = weights_at(share);
  Vector rotation = weighed(weights);
  const Span& span = spans_[piece];
  std::fill_n(rotation.begin() + static_cast<std::ptrdiff_t>(span.first + pieces[piece].moment_terms),
              pieces[piece].shear_terms, 0);
  return rotation;
}

Vector Slopes::rotation_at_from() const {
  Vector rotation(size());
  rotation[0] = 1;
  return rotation;
}

Vector Slopes::rotation_at_to() const {
  Vector rotation = rotation_at_from();
  for (const Span& span : spans_) {
    rotation[span.first] = span.turn;
  }
  return rotation;
}

std::vector<Samples> weights_before(const std::vector<Piece>& pieces, double x) {
  std::vector<Samples> weights(pieces.size());
  for (std::size_t index = 0; index < pieces.size() && pieces[index].start < x; ++index) {
    const double share = (x - pieces[index].start) / pieces[index].length;
    add_multiple(weights[index], pieces[index].length, share < 1 ? weights_up_to(share) : gauss_rule().weights);
  }
  return weights;
}

Matrix unit_moments(const std::vector<Piece>& pieces, std::span<const double> places) {
  const auto add_terms = [](std::size_t sum, const Piece& own) { return sum + own.moment_terms + own.shear_terms; };
  Matrix moments(std::accumulate(pieces.begin(), pieces.end(), std::size_t{1}, add_terms), places.size());
  const double length = pieces.back().start + pieces.back().length;
  std::size_t first = 1;
  std::size_t k = 0;
  for (const Piece& piece : pieces) {
    const std::vector<Samples> curvatures = unit_strains(piece.flexibility, piece.length, piece.moment_terms);
    for (; k < places.size() && (places[k] * length <= piece.start + piece.length || &piece == &pieces.back()); ++k) {
      Samples weights = weights_at((places[k] * length - piece.start) / piece.length);
      std::ranges::transform(weights, piece.flexibility, weights.begin(), std::divides<>());
      for (std::size_t j = 0; j < curvatures.size(); ++j) {
        moments(first + j, k) = dot(weights, curvatures[j]);
      }
    }
    first = add_terms(first, piece);
  }
  return moments;
}

// By parts, it is that of their shear on the slope.
Vector work_on_strains(const std::vector<Piece>& pieces, const Slopes& slopes, const SpanLoading& loading, Axis axis) {
  std::vector<Samples> weights(pieces.size());
  for (const SpanLoad& load : loading.across) {
    const std::vector<Samples> before = weights_before(pieces, load.from);
    const std::vector<Samples> within = load.is_point() ? before : weights_before(pieces, load.to);
    const auto beyond = [&](double x) {
      const double share = (x - load.from) / (load.to - load.from);
      return (load.to - x) * between(load.start[axis], load.end[axis], (1 + share) / 2);
    };
    for (std::size_t index = 0; index < pieces.size(); ++index) {
      add_multiple(weights[index], load.is_point() ? load.start[axis] : beyond(load.from), before[index]);
      for (std::size_t i = 0; i < gauss_count && !load.is_point(); ++i) {
        weights[index][i] += (within[index][i] - before[index][i]) *
                             beyond(pieces[index].start + pieces[index].length * gauss_rule().places[i]);
      }
    }
  }
  Vector work = slopes.weighed(weights);
  for (const Point& couple : loading.couples[axis]) {
    const auto piece = std::ranges::upper_bound(pieces.begin() + 1, pieces.end(), couple.at, {}, &Piece::start) - 1;
    add_multiple(work, couple.value,
                 slopes.rotation_at(pieces, static_cast<std::size_t>(piece - pieces.begin()),
                                    (couple.at - piece->start) / piece->length));
  }
  return work;
}

}  // namespace pcrit::frames
