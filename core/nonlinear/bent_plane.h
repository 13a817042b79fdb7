#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "frames/bar_bending.h"

namespace pcrit::nonlinear {

using frames::Matrix;
using frames::Vector;

/// The rotation of a bar's chord, and those of its two nodes, in one plane of bending.
using Turns = std::array<double, 3>;

/// A bar's bending in one plane under any compression, with its interior solved for.
class BentPlane {
 public:
  /// `bending` is under a unit scaled force, with the loads along the bar as its held one, and has one loading.
  BentPlane(frames::BarBending bending, double length, double stiffness);

  struct Acting {
    Turns turns{};
    double N = 0;       ///< The compression that is even along the bar.
    double factor = 0;  ///< On the loads along it.
    double lean = 0;    ///< The chord's slope without stress.
    double bow = 0;
    bool is_linear = false;
  };

  struct Bent {
    Turns moments{};        ///< Those that go with the turns.
    double slack = 0;       ///< What the bending takes of the bar's length.
    Turns slack_by_turn{};  ///< Its rates with the turns, and with the compression.
    double slack_by_force = 0;
    double energy = 0;
    std::array<Turns, 3> stiffness{};  ///< Only if it is asked for.
  };

  /// Room for the work, which also keeps the coordinates of the last bending.
  struct Room {
    Vector q, matrix, rate, solved;
  };

  /// False where the bar buckles between its ends.
  [[nodiscard]] bool bend(const Acting& acting, bool with_stiffness, Room& room, Bent& bent) const;
  /// After `bend`: turns its coordinates into those of the shape that it resists least.
  void to_softest(Room& room) const;

  /// No end slides across the bar, so its chord goes from node to node.
  [[nodiscard]] bool is_tied() const { return is_tied_; }
  [[nodiscard]] const frames::BarBending& basis() const { return basis_; }
  [[nodiscard]] double chord_slope(std::span<const double> q) const;
  /// From the chord, at one of the places that the basis was made for, which is x.
  [[nodiscard]] double deflection(std::span<const double> q, std::size_t place, double x) const;

 private:
  [[nodiscard]] double entry(const Acting& acting, std::size_t row, std::size_t column) const;
  [[nodiscard]] double load_on(const Acting& acting, std::size_t row) const;
  [[nodiscard]] double slack_at_rest(const Acting& acting, std::size_t row) const;
  [[nodiscard]] bool factorise_interior(const Acting& acting, Room& room) const;
  void solve_interior(const Room& room, std::span<double> x) const;
  void add_stiffness(const Acting& acting, Room& room, Bent& bent) const;

  frames::BarBending basis_;
  double length_, stiffness_;
  std::size_t ends_, size_;
  bool is_tied_;
  std::vector<Turns> rows_;  ///< The first `ends_` coordinates, from the turns.
  Vector bow_work_;          ///< Of a unit compression on a unit bow.
};

}  // namespace pcrit::nonlinear
