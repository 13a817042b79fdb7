#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>
#include <algorithm>
#include <utility>

#include "frames/sparse_factor.h"

namespace pcrit::frames {
namespace {

Eigen::SparseMatrix<double> graph_of(std::size_t shared, const std::vector<Indices>& blocks) {
  std::vector<Indices> blocks_with(shared);
  for (std::size_t block = 0; block < blocks.size(); ++block) {
    for (const std::size_t unknown : blocks[block]) {
      if (unknown < shared) {
        blocks_with[unknown].push_back(block);
      }
    }
  }
  Eigen::SparseMatrix<double> graph(static_cast<Eigen::Index>(shared), static_cast<Eigen::Index>(shared));
  Indices seen_from(shared, shared);
  for (std::size_t column = 0; column < shared; ++column) {
    Indices rows{column};
    for (const std::size_t block : blocks_with[column]) {
      for (const std::size_t row : blocks[block]) {
        if (row > column && row < shared && std::exchange(seen_from[row], column) != column) {
          rows.push_back(row);
        }
      }
    }
    std::sort(rows.begin(), rows.end());
    graph.startVec(static_cast<Eigen::Index>(column));
    for (const std::size_t row : rows) {
      graph.insertBack(static_cast<Eigen::Index>(row), static_cast<Eigen::Index>(column)) = 1;
    }
  }
  graph.finalize();
  return graph;
}

/// Each block's own unknowns, and then the shared ones by approximate minimum degree.
Indices elimination_order(std::size_t size, std::size_t shared, const std::vector<Indices>& blocks) {
  Indices order(size - shared);
  std::iota(order.begin(), order.end(), shared);
  if (shared > 0) {
    Eigen::AMDOrdering<int>::PermutationType permutation;
    const Eigen::SparseMatrix<double> graph = graph_of(shared, blocks);
    Eigen::AMDOrdering<int>()(graph.selfadjointView<Eigen::Lower>(), permutation);
    order.insert(order.end(), permutation.indices().begin(), permutation.indices().end());
  }
  return order;
}

/// The symbolic elimination. An unknown joins the open front if it brings no new row.
class FrontBuilder {
 public:
  FrontBuilder(const Indices& order, const std::vector<Indices>& blocks)
      : blocks_(blocks), turn_(order.size()), waiting_(order.size()), front_with_(order.size(), order.size()) {
    for (std::size_t turn = 0; turn < order.size(); ++turn) {
      turn_[order[turn]] = turn;
    }
    for (std::size_t block = 0; block < blocks.size(); ++block) {
      if (!blocks[block].empty()) {
        const auto is_earlier = [this](std::size_t a, std::size_t b) { return turn_[a] < turn_[b]; };
        waiting_[*std::min_element(blocks[block].begin(), blocks[block].end(), is_earlier)].blocks.push_back(block);
      }
    }
  }

  void eliminate(std::size_t unknown) {
    Pattern::Front& waiting = waiting_[unknown];
    if (fits_open_front(unknown)) {
      Pattern::Front& front = fronts_.back();
      front.blocks.insert(front.blocks.end(), waiting.blocks.begin(), waiting.blocks.end());
      front.children.insert(front.children.end(), waiting.children.begin(), waiting.children.end());
      ++front.pivots;
      return;
    }
    if (const std::optional<std::size_t> parent = next_of_open_front()) {
      waiting_[*parent].children.push_back(fronts_.size() - 1);
    }
    Indices rows{unknown};
    front_with_[unknown] = fronts_.size();
    for_each_row(waiting, [&](std::size_t row) {
      if (std::exchange(front_with_[row], fronts_.size()) != fronts_.size()) {
        rows.push_back(row);
      }
    });
    std::sort(rows.begin(), rows.end(), [this](std::size_t a, std::size_t b) { return turn_[a] < turn_[b]; });
    fronts_.push_back({std::move(rows), 1, std::move(waiting.blocks), std::move(waiting.children)});
  }

  std::vector<Pattern::Front> take_fronts() { return std::move(fronts_); }

 private:
  template <class Visit>
  void for_each_row(const Pattern::Front& waiting, Visit visit) const {
    for (const std::size_t block : waiting.blocks) {
      std::for_each(blocks_[block].begin(), blocks_[block].end(), visit);
    }
    for (const std::size_t child : waiting.children) {
      const auto rest = std::span(fronts_[child].rows).subspan(fronts_[child].pivots);
      std::for_each(rest.begin(), rest.end(), visit);
    }
  }

  [[nodiscard]] std::optional<std::size_t> next_of_open_front() const {
    if (fronts_.empty() || fronts_.back().pivots == fronts_.back().rows.size()) {
      return std::nullopt;
    }
    return fronts_.back().rows[fronts_.back().pivots];
  }

  [[nodiscard]] bool fits_open_front(std::size_t unknown) const {
    bool fits = next_of_open_front() == unknown;
    if (fits) {
      for_each_row(waiting_[unknown], [&](std::size_t row) { fits = fits && front_with_[row] == fronts_.size() - 1; });
    }
    return fits;
  }

  const std::vector<Indices>& blocks_;
  Indices turn_;
  std::vector<Pattern::Front> waiting_;  ///< For each unknown, the blocks and fronts of which it is the first.
  Indices front_with_;                   ///< The last front that has each row.
  std::vector<Pattern::Front> fronts_;
};

std::vector<Pattern::Front> fronts_of_least_fill(std::size_t size, std::size_t shared,
                                                 const std::vector<Indices>& blocks) {
  const Indices order = elimination_order(size, shared, blocks);
  FrontBuilder builder(order, blocks);
  for (const std::size_t unknown : order) {
    builder.eliminate(unknown);
  }
  return builder.take_fronts();
}

/// Irons's frontal method: each front takes what the one before leaves, and the next block.
std::vector<Pattern::Front> fronts_by_blocks(std::size_t size, const std::vector<Indices>& blocks) {
  Indices turn(size);
  std::size_t turns = 0;
  for (const Indices& block : blocks) {
    for (const std::size_t unknown : block) {
      turn[unknown] = turns++;
    }
  }
  std::vector<Pattern::Front> fronts(blocks.size());
  std::size_t passed = 0;
  for (std::size_t index = 0; index < blocks.size(); ++index) {
    Pattern::Front& front = fronts[index];
    Indices& rows = front.rows;
    const auto left = index == 0 ? std::span<const std::size_t>()
                                 : std::span(fronts[index - 1].rows).subspan(fronts[index - 1].pivots);
    rows.reserve(blocks[index].size() + left.size());
    rows.assign(blocks[index].begin(), blocks[index].end());
    rows.insert(rows.end(), left.begin(), left.end());
    std::ranges::sort(rows, {}, [&turn](std::size_t row) { return turn[row]; });
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    passed += blocks[index].size();
    front.pivots =
        static_cast<std::size_t>(std::ranges::count_if(rows, [&](std::size_t row) { return turn[row] < passed; }));
    front.blocks = {index};
    front.children.assign(index == 0 ? 0 : 1, index - 1);
  }
  return fronts;
}

}  // namespace

bool are_consecutive(const Indices& indices) {
  const auto has_gap = [](std::size_t one, std::size_t next) { return next != one + 1; };
  return !indices.empty() && std::ranges::adjacent_find(indices, has_gap) == indices.end();
}

Pattern::Pattern(std::size_t size, std::size_t shared, std::vector<Indices> blocks, Order order)
    : size_(size),
      blocks_(std::move(blocks)),
      fronts_(order == Order::by_blocks ? fronts_by_blocks(size, blocks_)
                                        : fronts_of_least_fill(size, shared, blocks_)) {
  for (Front& front : fronts_) {
    front.has_consecutive_rows = are_consecutive(front.rows);
    widest_ = std::max(widest_, front.rows.size());
  }
}

}  // namespace pcrit::frames
