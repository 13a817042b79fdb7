#include "reader/tree.h"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <array>
#include <istream>
#include <streambuf>
#include <utility>
#include <vector>

#include "model/text.h"
#include "reader/characters.h"
#include "reader/limits.h"
#include "reader/number.h"
#include "reader/traps.h"

namespace pcrit {
namespace {

/// Gives yaml-cpp a prefix and then the text, a piece at a time. Tabs become spaces: those that indent have been
/// refused, and yaml-cpp would refuse those on blank lines too.
class TextFeed : public std::streambuf {
 public:
  TextFeed(std::string_view prefix, std::string_view text) : rest_(text) {
    fill(prefix.copy(piece_.data(), prefix.size()));
  }

 protected:
  int_type underflow() override { return fill(0) ? traits_type::to_int_type(piece_[0]) : traits_type::eof(); }

 private:
  bool fill(std::size_t used) {
    const std::size_t count = rest_.copy(piece_.data() + used, piece_.size() - used);
    rest_.remove_prefix(count);
    std::replace(piece_.begin(), piece_.end(), '\t', ' ');
    setg(piece_.data(), piece_.data(), piece_.data() + used + count);
    return used + count > 0;
  }

  std::string_view rest_;
  std::array<char, 4096> piece_{};
};

/// Unwinds through yaml-cpp.
struct Refusal {
  TextFault fault;
};

std::string in_plain_words(const std::string& message) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> advice{{
      {"illegal map value",
       "a key cannot start here; check the indentation and the colon of the line above, and put quotes round a text "
       "that holds ': '"},
      {"illegal block entry", "a list item cannot start here; start it on a line of its own"},
      {"end of map not found", "this does not line up with the keys above it; check the indentation"},
      {"end of sequence not found", "this does not line up with the list's other items; check the indentation"},
      {"end of map flow not found", "a comma or } is missing here, or the text needs quotes"},
      {"end of sequence flow not found", "a comma or ] is missing here, or the text needs quotes"},
      {"the referenced anchor is not defined", "this alias has no anchor; an &anchor must stand above its *alias"},
  }};
  for (const auto& [start, words] : advice) {
    if (message.starts_with(start)) {
      return std::string(words);
    }
  }
  return concat("not valid YAML: ", std::string_view(message).substr(0, utf8_length(message)));
}

bool is_standard_tag(std::string_view tag) {
  constexpr std::string_view prefix = "tag:yaml.org,2002:";
  constexpr std::array<std::string_view, 7> names{"str", "int", "float", "bool", "map", "seq", "merge"};
  return tag.empty() || tag == "?" || tag == "!" ||
         (tag.starts_with(prefix) && std::find(names.begin(), names.end(), tag.substr(prefix.size())) != names.end());
}

}  // namespace

class Tree::Builder : public YAML::EventHandler {
 public:
  Builder(Tree& tree, std::ptrdiff_t shift, const std::function<void(double)>& progress)
      : tree_(tree), text_(tree.source().text()), shift_(shift), progress_(progress) {}

  [[nodiscard]] std::size_t offset_of(const YAML::Mark& mark) const {
    return static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(mark.pos + shift_, 0, std::ssize(text_)));
  }

  void OnDocumentStart(const YAML::Mark& mark) override {
    const std::size_t offset = offset_of(mark);
    // yaml-cpp would go on without end at a token that it cannot place.
    if (document_start_ && (offset == *document_start_ || !text_.substr(offset).starts_with("---"))) {
      refuse(offset, "this stands outside the document; check the indentation and the brackets");
    }
    document_start_ = offset;
  }
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    if (!open_.empty()) {
      add(mark, NodeKind::empty);
      finish({last()}, anchor);
    }
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    Extent extent = anchor < anchors_.size() ? anchors_[anchor] : Extent{};
    Node& node = add(mark, NodeKind::alias);
    if (extent.node == 0) {
      refuse(node.offset, "this alias stands inside its own anchor, so the value would never end");
    }
    node.link = extent.node;
    extent.aliased = extent.values;
    aliased_ += extent.values;
    if (aliased_ > limit::aliased_values) {
      refuse(node.offset, concat("aliases expand to more than ", limit::aliased_values, " values, which is the limit"));
    }
    check_depth(node.offset, open_.size() + extent.depth);
    finish(extent, YAML::NullAnchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    Node& node = add(mark, NodeKind::scalar, tag);
    if (value.size() > limit::text_bytes) {
      refuse(node.offset, concat("this text is longer than ", limit::text_bytes,
                                 " bytes, which is the limit; the input must be YAML or JSON"));
    }
    std::string_view text = trimmed(value);
    node.link = node.offset + (tag == "!" ? 1U : 0U);
    if (node.link > text_.size() || text_.substr(node.link, text.size()) != text) {
      const std::string plain = with_plain_spaces(text.substr(0, text.find_last_not_of('\n') + 1));
      text = trimmed(plain);
      node.link = static_cast<std::uint32_t>(tree_.copies_.size());
      node.is_copied = true;
      tree_.copies_ += text;
    }
    node.size = static_cast<std::uint32_t>(text.size());
    node.kind = node.size == 0 ? NodeKind::empty : NodeKind::scalar;
    if (tree_.first_decimal_comma_ == 0 && value.find(',') != std::string::npos && starts_with_decimal_comma(value)) {
      tree_.first_decimal_comma_ = last();
    }
    finish({last()}, anchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(mark, NodeKind::list, tag, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(mark, NodeKind::map, tag, anchor);
  }
  void OnMapEnd() override { close(); }

 private:
  /// What a node would hold with its aliases written out.
  struct Extent {
    NodeId node = 0;
    std::uint32_t depth = 0;
    std::size_t values = 1, aliased = 0;
  };
  struct Open {
    Extent extent;
    YAML::anchor_t anchor;
  };

  [[noreturn]] static void refuse(std::size_t offset, std::string text) { throw Refusal{{offset, std::move(text)}}; }

  static void check_depth(std::size_t offset, std::size_t depth) {
    if (depth > limit::nesting) {
      refuse(offset, concat("values are nested more than ", limit::nesting, " deep, which is the limit"));
    }
  }

  [[nodiscard]] NodeId last() const { return static_cast<NodeId>(tree_.nodes_.size() - 1); }

  Node& add(const YAML::Mark& mark, NodeKind kind, std::string_view tag = {}) {
    const std::size_t offset = offset_of(mark);
    if (open_.empty() && tree_.has_root()) {
      refuse(*document_start_, "a second YAML document starts here; put all members in one, or give each its own file");
    }
    if (!is_standard_tag(tag)) {
      refuse(offset, concat("the tag ", in_quotes(with_plain_spaces(tag)), " has no meaning here; remove it"));
    }
    if (last() >= limit::values) {
      refuse(offset, concat("the file holds more than ", limit::values, " values, which is the limit; split it"));
    }
    if (last() % 16384 == 16383 && progress_) {
      progress_(static_cast<double>(offset) / static_cast<double>(text_.size()));
    }
    tree_.nodes_.push_back({.offset = static_cast<std::uint32_t>(offset), .kind = kind});
    return tree_.nodes_.back();
  }

  void open(const YAML::Mark& mark, NodeKind kind, std::string_view tag, YAML::anchor_t anchor) {
    check_depth(add(mark, kind, tag).offset, open_.size() + 1);
    open_.push_back({{.node = last(), .depth = 1}, anchor});
  }

  void close() {
    const Open closed = open_.back();
    open_.pop_back();
    Node& node = tree_.nodes_[closed.extent.node];
    node.link = last() + 1;
    if (open_.size() >= 2 && closed.extent.aliased > limit::aliased_values_in_one_entry) {
      refuse(node.offset, concat("aliases expand to more than ", limit::aliased_values_in_one_entry,
                                 " values in this one entry, which is the limit"));
    }
    finish(closed.extent, closed.anchor);
  }

  void finish(const Extent& extent, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) {
      anchors_.resize(std::max(anchors_.size(), anchor + 1));
      anchors_[anchor] = extent;
    }
    if (!open_.empty()) {
      Extent& parent = open_.back().extent;
      ++tree_.nodes_[parent.node].size;
      parent.depth = std::max(parent.depth, extent.depth + 1);
      parent.values += extent.values;
      parent.aliased += extent.aliased;
    }
  }

  Tree& tree_;
  std::string_view text_;
  std::ptrdiff_t shift_;  ///< From yaml-cpp's positions to the text's.
  const std::function<void(double)>& progress_;
  std::vector<Open> open_{};
  std::vector<Extent> anchors_{};
  std::size_t aliased_ = 0;
  std::optional<std::size_t> document_start_{};
};

std::optional<TextFault> Tree::parse(const std::function<void(double)>& progress) {
  const std::string_view text = source_->text();
  if (std::optional<TextFault> trap = find_trap(text)) {
    return trap;
  }
  // Without a document mark, yaml-cpp would hold all of a JSON file's tokens in case it is one long key.
  const std::optional<std::size_t> bracket = opening_bracket(text);
  const std::size_t start = bracket.value_or(0);
  const std::string_view prefix = bracket ? "--- " : "";
  TextFeed feed(prefix, text.substr(start));
  std::istream stream(&feed);
  Builder builder(*this, static_cast<std::ptrdiff_t>(start) - std::ssize(prefix), progress);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(builder)) {
    }
  } catch (const Refusal& refusal) {
    return refusal.fault;
  } catch (const YAML::Exception& error) {
    return TextFault{builder.offset_of(error.mark), in_plain_words(error.msg)};
  }
  return std::nullopt;
}

}  // namespace pcrit
