#include "twist/assembly.h"

#include <algorithm>

#include "frames/column_kernels.h"

namespace pcrit::twist {
namespace {

/// A share of one of a block's unknowns in one of its columns.
struct Entry {
  std::size_t column, place;
  double coefficient;
};

/// The symmetric matrix of a quadratic form.
frames::Matrix on_unknowns(const frames::Matrix& form, std::span<const Entry> entries, std::size_t size) {
  if (form.empty()) {
    return {};
  }
  frames::Matrix result(size, size);
  for (const Entry& across : entries) {
    const std::span<const double> source = form.column(across.column);
    const std::span<double> target = result.column(across.place);
    const double half = across.coefficient / 2;
    for (const Entry& down : entries) {
      target[down.place] += half * down.coefficient * source[down.column];
    }
  }
  for (std::size_t j = 0; j < size; ++j) {
    for (std::size_t i = j; i < size; ++i) {
      result(i, j) = result(j, i) = result(i, j) + result(j, i);
    }
  }
  return result;
}

}  // namespace

Assembly::Assembly(const Freedoms& freedoms, frames::Order order)
    : order_(order), combinations_(freedoms.count), unknown_of_(freedoms.count, interior) {
  for (std::size_t freedom = 0; freedom < freedoms.count; ++freedom) {
    combinations_[freedom] = {{freedom, 1}};
  }
  frames::Elimination elimination(combinations_, [&](std::size_t freedom) { return freedom >= freedoms.leading; });
  for (const Combination& constraint : freedoms.constraints) {
    elimination.impose(constraint);
  }
}

std::size_t Assembly::list_unknowns(const Indices& columns, std::size_t interior_count, Indices& unknowns) {
  Indices used;
  used.reserve(columns.size());
  for (const std::size_t column : columns) {
    for (const frames::Term& term : column == interior ? std::span<const frames::Term>() : combinations_[column]) {
      used.push_back(term.index);
    }
  }
  std::ranges::sort(used);
  used.erase(std::unique(used.begin(), used.end()), used.end());
  unknowns.reserve(used.size() + interior_count);
  for (const std::size_t freedom : used) {
    if (unknown_of_[freedom] != interior) {
      unknowns.push_back(unknown_of_[freedom]);
    }
  }
  const std::size_t first_interior = unknowns.size();
  for (std::size_t k = 0; k < interior_count; ++k) {
    // The search for the least fill needs them after all shared ones, so `close` numbers them.
    unknowns.push_back(order_ == frames::Order::by_blocks ? numbered_++ : interior);
  }
  for (const std::size_t freedom : used) {
    if (unknown_of_[freedom] == interior) {
      unknowns.push_back(unknown_of_[freedom] = numbered_++);
    }
  }
  return first_interior;
}

std::size_t Assembly::add(Indices columns, const Matrices& matrices) {
  const auto interior_count = static_cast<std::size_t>(std::ranges::count(columns, interior));
  Indices& unknowns = unknowns_.emplace_back();
  const std::size_t first_interior = list_unknowns(columns, interior_count, unknowns);
  std::vector<Entry> entries;
  entries.reserve(columns.size());
  for (std::size_t column = 0, next = first_interior; column < columns.size(); ++column) {
    if (columns[column] == interior) {
      entries.push_back({column, next++, 1});
      continue;
    }
    for (const frames::Term& term : combinations_[columns[column]]) {
      const auto place = std::ranges::find(unknowns, unknown_of_[term.index]) - unknowns.begin();
      entries.push_back({column, static_cast<std::size_t>(place), term.coefficient});
    }
  }
  const auto placed = [&](const frames::Matrix& form) { return on_unknowns(form, entries, unknowns.size()); };
  blocks_.push_back({std::move(columns),
                     first_interior,
                     interior_count,
                     {placed(matrices.strain), placed(matrices.scaled), placed(matrices.held)}});
  return blocks_.size() - 1;
}

void Assembly::close() {
  std::size_t size = numbered_;
  for (std::size_t block = 0; block < blocks_.size(); ++block) {
    for (std::size_t& unknown : unknowns_[block]) {
      unknown = unknown == interior ? size++ : unknown;
    }
    blocks_[block].is_consecutive = frames::are_consecutive(unknowns_[block]);
  }
  pattern_.emplace(size, numbered_, std::move(unknowns_), order_);
}

frames::SparseFactor Assembly::factorise(double factor) const {
  return {*pattern_, [this, factor](std::size_t block) {
            const Matrices& own = blocks_[block].matrices;
            frames::Matrix sum = own.strain;
            frames::add_multiple(sum.values(), -1, own.held.values());
            if (factor != 0) {
              frames::add_multiple(sum.values(), -factor, own.scaled.values());
            }
            return sum;
          }};
}

void Assembly::apply_scaled(Vector& x) const {
  frames::Scratch scratch(x.size() + 2 * pattern_->widest());
  const std::span<double> given = scratch.take(x.size());
  const std::span<double> own = scratch.take(pattern_->widest());
  const std::span<double> part = scratch.take(pattern_->widest());
  std::ranges::copy(x, given.begin());
  std::ranges::fill(x, 0);
  for (std::size_t block = 0; block < blocks_.size(); ++block) {
    const frames::Matrix& work = blocks_[block].matrices.scaled;
    if (work.empty()) {
      continue;
    }
    const Indices& unknowns = pattern_->block(block);
    if (blocks_[block].is_consecutive) {
      frames::add_columns(std::span(x).subspan(unknowns.front(), unknowns.size()), {work.values().data(), work.rows()},
                          given.subspan(unknowns.front(), unknowns.size()));
      continue;
    }
    frames::dot_columns(frames::gather(given, unknowns, own), {work.values().data(), work.rows()},
                        part.first(unknowns.size()));
    for (std::size_t i = 0; i < unknowns.size(); ++i) {
      x[unknowns[i]] += part[i];
    }
  }
}

Assembly::Energies Assembly::energies(std::size_t block, const Vector& x) const {
  const Indices& unknowns = pattern_->block(block);
  frames::Scratch scratch(2 * unknowns.size());
  const std::span<const double> own = frames::gather(x, unknowns, scratch.take(unknowns.size()));
  const std::span<double> forces = scratch.take(unknowns.size());
  const auto energy = [&](const frames::Matrix& matrix) {
    frames::dot_columns(own, {matrix.values().data(), matrix.rows()}, forces.first(matrix.columns()));
    return frames::dot(forces.first(matrix.columns()), own);
  };
  const Matrices& matrices = blocks_[block].matrices;
  return {energy(matrices.strain), energy(matrices.held), energy(matrices.scaled)};
}

Assembly::Energies Assembly::energies(const Vector& x) const {
  Energies sum;
  for (std::size_t block = 0; block < blocks_.size(); ++block) {
    const Energies own = energies(block, x);
    sum = {sum.strain + own.strain, sum.held + own.held, sum.scaled + own.scaled};
  }
  return sum;
}

double Assembly::value(std::size_t freedom, const Vector& x) const {
  double sum = 0;
  for (const frames::Term& term : combinations_[freedom]) {
    sum += unknown_of_[term.index] == interior ? 0 : term.coefficient * x[unknown_of_[term.index]];
  }
  return sum;
}

Vector Assembly::values(std::size_t block, const Vector& x) const {
  auto next = pattern_->block(block).begin() + static_cast<std::ptrdiff_t>(blocks_[block].first_interior);
  Vector values;
  values.reserve(blocks_[block].columns.size());
  for (const std::size_t column : blocks_[block].columns) {
    values.push_back(column == interior ? x[*next++] : value(column, x));
  }
  return values;
}

Vector Assembly::interior_energies(std::size_t block, const Vector& x) const {
  const Indices& unknowns = pattern_->block(block);
  Vector own;
  own.reserve(blocks_[block].interior_count);
  for (std::size_t k = blocks_[block].first_interior; own.size() < blocks_[block].interior_count; ++k) {
    own.push_back(blocks_[block].matrices.strain(k, k) * x[unknowns[k]] * x[unknowns[k]]);
  }
  return own;
}

}  // namespace pcrit::twist
