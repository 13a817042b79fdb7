#include "reader/document.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "model/text.h"
#include "reader/frame_reader.h"
#include "reader/member_reader.h"
#include "reader/number.h"
#include "reader/paths.h"

namespace pcrit {
namespace {

constexpr auto top_keys =
    std::to_array<std::string_view>({"pcrit", "units", "design", "providers", "modes", "materials", "sections",
                                     "members", "frames", "templates", "$schema"});

/// In the order of the text, and once each: an anchor may be read many times.
void put_in_order(std::vector<Diagnostic>& diagnostics) {
  if (diagnostics.size() < 2) {
    return;
  }
  const auto key = [](const Diagnostic& diagnostic) { return std::tie(diagnostic.line, diagnostic.column); };
  std::stable_sort(diagnostics.begin(), diagnostics.end(),
                   [&](const Diagnostic& one, const Diagnostic& two) { return key(one) < key(two); });
  diagnostics.erase(std::unique(diagnostics.begin(), diagnostics.end(),
                                [&](const Diagnostic& one, const Diagnostic& two) {
                                  return key(one) == key(two) && one.text == two.text;
                                }),
                    diagnostics.end());
}

/// False for a format that this release cannot read.
bool read_version(const Value& version) {
  const ParsedNumber number = parse_number(version.raw());
  if (number.value > 1) {
    version.error(concat("this file is in format ", version.raw(),
                         ", and this pcrit reads only format 1; install a newer pcrit"));
    return false;
  }
  if (version && number.value != 1) {
    version.expected("the format's version, which is 1");
  }
  return true;
}

/// The top level's members or frames, in the order of the text.
struct Entries {
  std::vector<NodeId> sites{};
  std::vector<NodeId> first_ids{};  ///< Where an entry's id was used before, or zero.

  void read(const Value& list, std::string_view wanted) {
    if (!list.is_list()) {
      if (list) {
        list.expected(wanted);
      }
      return;
    }
    const Tree& tree = list.tree();
    std::vector<NodeId> ids;
    for (NodeId site = list.node() + 1; site < tree.next(list.node()); site = tree.next(site)) {
      sites.push_back(site);
      ids.push_back(find_key({list.reading(), site}, "id").site());
    }
    first_ids = first_uses(tree, ids);
  }

  /// The entry that holds the node, or zero.
  [[nodiscard]] NodeId around(const Tree& tree, NodeId node) const {
    const auto after = std::upper_bound(sites.begin(), sites.end(), node);
    return after != sites.begin() && node < tree.next(*(after - 1)) ? *(after - 1) : 0;
  }
};

}  // namespace

struct Document::Contents {
  Contents(std::string name, std::string_view bytes, const ReadOptions& options)
      : source(std::move(name), bytes.size() > limit::file_bytes ? std::string_view{} : bytes, options.encoding,
               diagnostics),
        tree(source) {
    if (bytes.size() > limit::file_bytes) {
      refuse_file(concat("the file is larger than ", limit::file_bytes >> 20U, " MiB, which is the limit; split it"));
    } else if (has_error(diagnostics)) {
      return;
    } else if (std::optional<TextFault> fault = tree.parse(options.progress)) {
      diagnostics.push_back(source.diagnose(fault->offset, Severity::error, std::move(fault->text)));
    } else if (!tree.has_root()) {
      refuse_file("the file is empty; `pcrit init` prints one to start from");
    } else {
      read_top_level();
      put_in_order(diagnostics);
    }
  }

  void refuse_file(std::string text) { diagnostics.push_back({Severity::error, source.name(), 0, 0, std::move(text)}); }

  void read_top_level() {
    Reading reading{tree, BareUnits{}, diagnostics, limit::errors_at_the_top};
    const Value root(reading, Tree::root);
    if (!root.is_map()) {
      root.error("the file must be a map that starts with `pcrit: 1`; `pcrit init` prints one to start from");
      return;
    }
    if (!read_version(find_key(root, "pcrit"))) {
      return;
    }
    const Fields fields(root, top_keys, "the file");
    static_cast<void>(fields.required("pcrit", "1"));
    static_cast<void>(fields["$schema"].text("the schema's address"));
    units = reading.units = read_units(fields["units"]);
    settings = read_settings(fields, {});
    const bool is_sound = reading.faults == 0;
    const bool knows_materials = define_materials(fields["materials"], definitions);
    const bool knows_sections = define_sections(fields["sections"], definitions);
    is_blocked = !is_sound || !knows_materials || !knows_sections;

    const Watch lists(reading);
    members.read(fields["members"], "a list of members, each starting with `- id:`");
    frames.read(fields["frames"], "a list of frames, each starting with `- id:`");
    if (members.sites.empty() && frames.sites.empty() && lists.is_sound()) {
      fields.report_missing("`members` or `frames`, with at least one entry");
    }
  }

  /// Reads a member or a frame into `input`.
  template <class Input, class Read>
  Input read_entry(const Entries& entries, std::size_t index, Read read) const {
    Input input;
    input.place = {entries.sites.at(index)};
    Reading reading{tree, units, input.diagnostics};
    const Value value(reading, input.place.node);
    report_repeated_id(value, entries.first_ids[index]);
    read(value, definitions, settings, input);
    if (is_blocked && reading.errors == 0) {
      value.error("not checked, because an error at the top level of the file could change its meaning");
      input.diagnostics.back().is_consequence = true;
    }
    put_in_order(input.diagnostics);
    return input;
  }

  std::vector<Diagnostic> diagnostics{};
  SourceText source;
  Tree tree;
  std::optional<BareUnits> units{};
  Settings settings{};
  Definitions definitions{};
  Entries members{}, frames{};
  bool is_blocked = false;
};

Document::Document(std::string name, std::string_view bytes, const ReadOptions& options)
    : contents_(std::make_unique<Contents>(std::move(name), bytes, options)) {}
Document::Document(Document&& other) noexcept = default;
Document& Document::operator=(Document&& other) noexcept = default;
Document::~Document() = default;

const std::string& Document::name() const { return contents_->source.name(); }
std::span<const Diagnostic> Document::diagnostics() const { return contents_->diagnostics; }
std::size_t Document::member_count() const { return contents_->members.sites.size(); }
std::size_t Document::frame_count() const { return contents_->frames.sites.size(); }

MemberInput Document::member(std::size_t index) const {
  return contents_->read_entry<MemberInput>(contents_->members, index, read_member);
}

bool Document::has_sizing() const {
  std::vector<Diagnostic> unused;
  Reading reading{contents_->tree, BareUnits{}, unused};
  return std::ranges::any_of(contents_->members.sites, [&reading](NodeId site) {
    return static_cast<bool>(find_key(find_key({reading, site}, "section"), "lightest"));
  });
}

bool Document::has_load_key(std::string_view key) const {
  std::vector<Diagnostic> unused;
  const Tree& tree = contents_->tree;
  Reading reading{tree, BareUnits{}, unused};
  const auto asks = [&](NodeId site) {
    const Value loads = find_key({reading, site}, "loads");
    for (NodeId load = loads.node() + 1; loads.is_list() && load < tree.next(loads.node()); load = tree.next(load)) {
      if (find_key({reading, load}, key)) {
        return true;
      }
    }
    return false;
  };
  return std::ranges::any_of(contents_->members.sites, asks) || std::ranges::any_of(contents_->frames.sites, asks);
}

FrameInput Document::frame(std::size_t index) const {
  return contents_->read_entry<FrameInput>(contents_->frames, index, read_frame);
}

Diagnostic Document::diagnose(Place place, std::string_view path, Severity severity, std::string text) const {
  const Tree& tree = contents_->tree;
  if (!tree.has_root() || member_count() + frame_count() == 0) {
    return {severity, name(), 0, 0, std::move(text)};
  }
  std::vector<Diagnostic> unused;
  Reading reading{tree, BareUnits{}, unused};
  const NodeId start = place.node == 0 ? Tree::root : place.node;
  const bool is_inherited = path.starts_with("design") || path.starts_with("providers") || path.starts_with("modes");
  Reached best = follow({reading, start}, path, contents_->definitions);
  for (const NodeId outer : {contents_->members.around(tree, start),
                             is_inherited ? contents_->frames.around(tree, start) : 0, is_inherited ? Tree::root : 0}) {
    if (outer != 0 && outer != start && (is_inherited || best.steps == 0)) {
      const Reached reached = follow({reading, outer}, path, contents_->definitions);
      best = reached.steps > best.steps ? reached : best;
    }
  }
  return best.value.diagnose(severity, std::move(text));
}

}  // namespace pcrit
