#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

#include "frames/eigenproblem.h"
#include "frames/elimination.h"
#include "twist/energy.h"

namespace pcrit::twist {

using frames::Combination;
using frames::Indices;
using frames::Vector;

/// A structure's freedoms, and the constraints between them.
struct Freedoms {
  std::size_t count = 0;
  std::size_t leading = 0;  ///< The first so many follow others only where nothing else can.
  std::vector<Combination> constraints{};

  std::size_t add() { return count++; }
};

/// A sum of blocks on those freedoms.
class Assembly final : public frames::Eigenproblem {
 public:
  /// In place of a freedom, for an unknown that belongs to one block alone.
  static constexpr std::size_t interior = std::numeric_limits<std::size_t>::max();

  Assembly(const Freedoms& freedoms, frames::Order order);

  /// Returns the block's index. A matrix of work may be empty.
  std::size_t add(Indices columns, const Matrices& matrices);
  /// After the last block.
  void close();

  [[nodiscard]] std::size_t size() const override { return pattern_->size(); }
  [[nodiscard]] frames::SparseFactor factorise(double factor) const override;
  void apply_scaled(Vector& x) const override;
  [[nodiscard]] Energies energies(const Vector& x) const override;

  /// The value of each of a block's columns.
  [[nodiscard]] Vector values(std::size_t block, const Vector& x) const;
  [[nodiscard]] double value(std::size_t freedom, const Vector& x) const;
  [[nodiscard]] Energies energies(std::size_t block, const Vector& x) const;
  /// The strain energy of each interior unknown on its own, in the order of the columns.
  [[nodiscard]] Vector interior_energies(std::size_t block, const Vector& x) const;

 private:
  struct Block {
    Indices columns;
    std::size_t first_interior, interior_count;  ///< Among its unknowns.
    Matrices matrices;                           ///< Symmetric, on its unknowns.
    bool is_consecutive = false;
  };

  /// Lists a new block's unknowns: those of earlier blocks, its interior ones, and the rest. Along a chain they are
  /// then consecutive. Returns the place of the first interior one.
  std::size_t list_unknowns(const Indices& columns, std::size_t interior_count, Indices& unknowns);

  frames::Order order_;
  std::vector<Combination> combinations_;
  Indices unknown_of_;  ///< For each independent freedom that a block uses.
  std::size_t numbered_ = 0;
  std::vector<Block> blocks_;
  std::vector<Indices> unknowns_;  ///< Of each block, until the pattern has them.
  std::optional<frames::Pattern> pattern_;
};

}  // namespace pcrit::twist
