#include "frames/sparse_factor.h"

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>

namespace {

using pcrit::frames::Indices;
using pcrit::frames::Order;
using pcrit::frames::Pattern;
using pcrit::frames::SparseFactor;

constexpr std::size_t springs_in_block = 6;
constexpr std::size_t string_blocks = 5;
constexpr std::size_t string_points = springs_in_block * string_blocks + 1;

/// A stride of 1 numbers the points along the string; any other scatters them.
std::size_t unknown_at(std::size_t point, std::size_t stride) { return point * stride % string_points; }

Pattern string_pattern(std::size_t stride, Order order) {
  std::vector<Indices> blocks(string_blocks);
  for (std::size_t block = 0; block < string_blocks; ++block) {
    for (std::size_t k = 0; k <= springs_in_block; ++k) {
      blocks[block].push_back(unknown_at(block * springs_in_block + k, stride));
    }
  }
  return {string_points, string_points, std::move(blocks), order};
}

/// In all, 2 - shift on the diagonal and -1 beside it.
SparseFactor factorise_string(const Pattern& pattern, double shift) {
  return {pattern, [shift](std::size_t block) {
            pcrit::frames::Matrix matrix(springs_in_block + 1, springs_in_block + 1);
            for (std::size_t k = 0; k < springs_in_block; ++k) {
              matrix(k, k) = 2 - shift;
              matrix(k, k + 1) = matrix(k + 1, k) = -1;
            }
            matrix(springs_in_block, springs_in_block) = block + 1 == string_blocks ? 2 - shift : 0;
            return matrix;
          }};
}

void check_string(std::size_t stride, Order order) {
  const Pattern pattern = string_pattern(stride, order);
  constexpr double spans = string_points + 1;
  pcrit::frames::Vector x(string_points, 2);
  factorise_string(pattern, 0).solve(x);
  for (std::size_t point = 0; point < string_points; ++point) {
    const auto place = static_cast<double>(point + 1);
    BOOST_TEST(std::abs(x[unknown_at(point, stride)] - place * (spans - place)) < 1e-10);
  }
  // The eigenvalues are 2 - 2 cos(k pi / spans).
  for (std::size_t count = 0; count <= string_points; ++count) {
    const double shift = 2 - 2 * std::cos((static_cast<double>(count) + 0.37) * std::numbers::pi / spans);
    BOOST_TEST(factorise_string(pattern, shift).weak_pivots().size() == count);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(sparse_factor)

BOOST_AUTO_TEST_CASE(a_taut_string_sags_and_counts_alike_in_every_order) {
  for (const Order order : {Order::least_fill, Order::by_blocks}) {
    check_string(1, order);
    check_string(7, order);
  }
}

BOOST_AUTO_TEST_SUITE_END()
