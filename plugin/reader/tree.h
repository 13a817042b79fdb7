#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "reader/source_text.h"

namespace pcrit {

/// Zero stands for no node.
using NodeId = std::uint32_t;

enum class NodeKind : std::uint8_t { absent, empty, scalar, list, map, alias };

/// A document's values in the order of the text, 16 bytes each. A map's children are its keys and values in turn.
class Tree {
 public:
  static constexpr NodeId root = 1;

  explicit Tree(const SourceText& source) : source_(&source) {}

  /// After a fault the tree is of no use. It has no root if the file holds no document.
  [[nodiscard]] std::optional<TextFault> parse(const std::function<void(double)>& progress);

  [[nodiscard]] const SourceText& source() const { return *source_; }
  [[nodiscard]] bool has_root() const { return nodes_.size() > root; }

  [[nodiscard]] NodeKind kind(NodeId id) const { return nodes_[id].kind; }
  [[nodiscard]] std::size_t offset(NodeId id) const { return nodes_[id].offset; }
  /// The node that an alias stands for; any other is itself.
  [[nodiscard]] NodeId resolved(NodeId id) const {
    const Node& node = nodes_[id];
    return node.kind == NodeKind::alias ? node.link : id;
  }
  /// What follows the node and all that it holds. A first child is at id + 1.
  [[nodiscard]] NodeId next(NodeId id) const {
    const Node& node = nodes_[id];
    return node.kind == NodeKind::list || node.kind == NodeKind::map ? node.link : id + 1;
  }
  [[nodiscard]] std::size_t child_count(NodeId id) const { return nodes_[id].size; }
  /// Trimmed; empty for anything but a scalar.
  [[nodiscard]] std::string_view text(NodeId id) const {
    const Node& node = nodes_[id];
    if (node.kind != NodeKind::scalar) {
      return {};
    }
    return {(node.is_copied ? copies_.data() : source_->text().data()) + node.link, node.size};
  }
  /// The first scalar that starts with a number such as 6,5, or zero.
  [[nodiscard]] NodeId first_decimal_comma() const { return first_decimal_comma_; }

 private:
  class Builder;

  struct Node {
    std::uint32_t offset = 0;
    std::uint32_t link = 0;  ///< A scalar's text, a list's or map's end, or an alias's node.
    std::uint32_t size = 0;  ///< A scalar's bytes, or the number of children.
    NodeKind kind = NodeKind::absent;
    bool is_copied = false;
  };

  const SourceText* source_;
  std::deque<Node> nodes_{Node{}};  ///< A vector would need thrice the memory while it grows.
  std::string copies_{};            ///< Scalars that do not stand in the text as they are.
  NodeId first_decimal_comma_ = 0;
};

}  // namespace pcrit
