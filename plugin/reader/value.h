#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reader/diagnostic.h"
#include "reader/limits.h"
#include "reader/tree.h"
#include "reader/units.h"

namespace pcrit {

/// What the values of one member, frame or top level share while they are read.
struct Reading {
  const Tree& tree;
  std::optional<BareUnits> units;  ///< None where `units` is at fault, which is then reported only once.
  std::vector<Diagnostic>& diagnostics;
  std::size_t most_errors = limit::errors_in_one_entry;
  std::size_t errors = 0;
  std::size_t faults = 0;  ///< The errors, and the bare numbers that faulty `units` leave unknown.
};

enum class Range : std::uint8_t { any, positive, not_negative };

/// A node with the key that led to it. Reading one that is at fault reports it and gives a harmless stand-in,
/// so that the reading goes on; reading an absent one gives the stand-in alone.
class Value {
 public:
  Value() = default;
  Value(Reading& reading, NodeId site, NodeId key = 0)
      : reading_(&reading),
        site_(site),
        node_(reading.tree.resolved(site)),
        key_(key),
        kind_(reading.tree.kind(node_)) {}

  explicit operator bool() const { return kind_ != NodeKind::absent; }
  [[nodiscard]] bool is_scalar() const { return kind_ == NodeKind::scalar; }
  [[nodiscard]] bool is_list() const { return kind_ == NodeKind::list; }
  [[nodiscard]] bool is_map() const { return kind_ == NodeKind::map; }
  [[nodiscard]] bool is_empty() const { return kind_ == NodeKind::empty; }
  [[nodiscard]] bool is_word(std::string_view word) const;

  [[nodiscard]] Reading& reading() const { return *reading_; }
  [[nodiscard]] const Tree& tree() const { return reading_->tree; }
  /// Where it stands, which may be an alias, and the node that is meant.
  [[nodiscard]] NodeId site() const { return site_; }
  [[nodiscard]] NodeId node() const { return node_; }
  [[nodiscard]] Value key() const { return {*reading_, key_}; }
  [[nodiscard]] int line() const;
  /// Empty for anything but a scalar, and no fault.
  [[nodiscard]] std::string_view raw() const { return is_scalar() ? tree().text(node_) : std::string_view{}; }

  /// `wanted` completes "it must be ...".
  [[nodiscard]] std::string_view text(std::string_view wanted) const;
  [[nodiscard]] std::string id() const;
  /// In SI.
  [[nodiscard]] double quantity(Dimension dimension, Range range = Range::any) const;
  /// The length of a member or between its restraints, for which 6.500 mm is more likely 6.5 m and is refused.
  [[nodiscard]] double span() const;
  [[nodiscard]] int whole_number(int least, int most, int otherwise) const;
  [[nodiscard]] bool flag() const;
  /// The word's place in the list, in any letter case.
  [[nodiscard]] std::optional<std::size_t> choice(std::span<const std::string_view> words) const;
  [[nodiscard]] std::vector<Value> items(std::string_view wanted, std::size_t least, std::size_t most) const;

  [[nodiscard]] Diagnostic diagnose(Severity severity, std::string text) const;
  void error(std::string text) const;
  void warn(std::string text) const;
  /// Says that it is empty or of the wrong form.
  void expected(std::string_view wanted) const;
  /// "`key`" or "this value", to start a message.
  [[nodiscard]] std::string subject() const;

 private:
  Reading* reading_ = nullptr;
  NodeId site_ = 0, node_ = 0, key_ = 0;
  NodeKind kind_ = NodeKind::absent;
};

/// Tells whether a part was read without a fault, so that one fault does not bring on others.
class Watch {
 public:
  explicit Watch(const Reading& reading) : reading_(&reading), faults_(reading.faults) {}

  [[nodiscard]] bool is_sound() const { return reading_->faults == faults_; }

 private:
  const Reading* reading_;
  std::size_t faults_;
};

}  // namespace pcrit
