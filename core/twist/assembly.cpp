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

frames::Matrix on_unknowns(const frames::Matrix& matrix, const std::vector<Entry>& entries, std::size_t size) {
  frames::Matrix result(matrix.empty() ? 0 : size, matrix.empty() ? 0 : size);
  for (const Entry& across : matrix.empty() ? std::span<const Entry>() : entries) {
    for (const Entry& down : entries) {
      result(down.place, across.place) += down.coefficient * across.coefficient * matrix(down.column, across.column);
    }
  }
  return result;
}

void gather_block(const Vector& x, const Indices& unknowns, Vector& part) {
  part.resize(unknowns.size());
  std::ranges::transform(unknowns, part.begin(), [&x](std::size_t unknown) { return x[unknown]; });
}

}  // namespace

Assembly::Assembly(const Freedoms& freedoms) : combinations_(freedoms.count), unknown_of_(freedoms.count, interior) {
  for (std::size_t freedom = 0; freedom < freedoms.count; ++freedom) {
    combinations_[freedom] = {{freedom, 1}};
  }
  frames::Elimination elimination(combinations_, [&](std::size_t freedom) { return freedom >= freedoms.leading; });
  for (const Combination& constraint : freedoms.constraints) {
    elimination.impose(constraint);
  }
}

std::size_t Assembly::add(Indices columns, const Matrices& matrices) {
  Indices& unknowns = unknowns_.emplace_back();
  unknowns.reserve(columns.size());
  std::vector<Entry> entries;
  entries.reserve(columns.size());
  for (std::size_t column = 0; column < columns.size(); ++column) {
    for (const frames::Term& term :
         columns[column] == interior ? std::span<const frames::Term>() : combinations_[columns[column]]) {
      std::size_t& unknown = unknown_of_[term.index];
      unknown = unknown == interior ? shared_++ : unknown;
      const auto place = static_cast<std::size_t>(std::ranges::find(unknowns, unknown) - unknowns.begin());
      if (place == unknowns.size()) {
        unknowns.push_back(unknown);
      }
      entries.push_back({column, place, term.coefficient});
    }
  }
  std::size_t size = unknowns.size();
  for (std::size_t column = 0; column < columns.size(); ++column) {
    if (columns[column] == interior) {
      entries.push_back({column, size++, 1});
    }
  }
  blocks_.push_back({std::move(columns),
                     size - unknowns.size(),
                     {on_unknowns(matrices.strain, entries, size), on_unknowns(matrices.scaled, entries, size),
                      on_unknowns(matrices.held, entries, size)}});
  return blocks_.size() - 1;
}

void Assembly::close() {
  std::size_t size = shared_;
  for (std::size_t block = 0; block < blocks_.size(); ++block) {
    for (std::size_t k = 0; k < blocks_[block].interior_count; ++k) {
      unknowns_[block].push_back(size++);
    }
  }
  pattern_.emplace(size, shared_, std::move(unknowns_));
}

frames::SparseFactor Assembly::factorise(double factor) const {
  return {*pattern_, [this, factor](std::size_t block) {
            const Matrices& own = blocks_[block].matrices;
            frames::Matrix sum = own.strain;
            for (std::size_t j = 0; j < own.held.columns(); ++j) {
              frames::add_multiple(sum.column(j), -1, own.held.column(j));
            }
            for (std::size_t j = 0; factor != 0 && j < own.scaled.columns(); ++j) {
              frames::add_multiple(sum.column(j), -factor, own.scaled.column(j));
            }
            return sum;
          }};
}

void Assembly::apply_scaled(Vector& x) const {
  Vector sum(x.size());
  Vector own;
  Vector part;
  for (std::size_t block = 0; block < blocks_.size(); ++block) {
    const frames::Matrix& work = blocks_[block].matrices.scaled;
    if (work.empty()) {
      continue;
    }
    const Indices& unknowns = pattern_->block(block);
    gather_block(x, unknowns, own);
    part.resize(own.size());
    frames::dot_columns(own, {work.column(0).data(), work.rows()}, part);
    for (std::size_t i = 0; i < part.size(); ++i) {
      sum[unknowns[i]] += part[i];
    }
  }
  x = std::move(sum);
}

Assembly::Energies Assembly::energies(std::size_t block, const Vector& x) const {
  Vector part;
  gather_block(x, pattern_->block(block), part);
  const Matrices& own = blocks_[block].matrices;
  return {quadratic_form(own.strain, part), quadratic_form(own.held, part), quadratic_form(own.scaled, part)};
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
  auto next = pattern_->block(block).end() - static_cast<std::ptrdiff_t>(blocks_[block].interior_count);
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
  for (std::size_t k = unknowns.size() - blocks_[block].interior_count; k < unknowns.size(); ++k) {
    own.push_back(blocks_[block].matrices.strain(k, k) * x[unknowns[k]] * x[unknowns[k]]);
  }
  return own;
}

}  // namespace pcrit::twist
