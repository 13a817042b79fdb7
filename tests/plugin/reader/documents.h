#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "model/text.h"
#include "reader/characters.h"
#include "reader/document.h"
#include "support/checks.h"

namespace pcrit::test {

inline std::vector<Diagnostic> all_diagnostics(const Document& document) {
  std::vector<Diagnostic> all(document.diagnostics().begin(), document.diagnostics().end());
  const auto add = [&](const std::vector<Diagnostic>& more) {
    std::copy_if(more.begin(), more.end(), std::back_inserter(all),
                 [](const Diagnostic& one) { return !one.is_consequence; });
  };
  for (std::size_t index = 0; index < document.member_count(); ++index) {
    add(document.member(index).diagnostics);
  }
  for (std::size_t index = 0; index < document.frame_count(); ++index) {
    add(document.frame(index).diagnostics);
  }
  return all;
}

/// One line "LINE:COLUMN text" for each diagnostic.
inline std::string diagnostics_of(std::string_view text) {
  std::string lines;
  for (const Diagnostic& one : all_diagnostics(Document("test.yaml", text))) {
    lines += concat(one.line, ':', one.column, ' ', one.text, '\n');
  }
  return lines;
}

/// Removes the @ from the text and gives "LINE:COLUMN " of its place.
inline std::string take_mark(std::string& text) {
  const std::size_t mark = text.find('@');
  BOOST_REQUIRE(mark != std::string::npos);
  const std::string_view before = std::string_view(text).substr(0, mark);
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  std::string place = concat(std::count(before.begin(), before.end(), '\n') + 1, ':',
                             std::ssize(line) - std::count_if(line.begin(), line.end(), is_continuation) + 1, ' ');
  text.erase(mark, 1);
  return place;
}

/// The text has exactly one fault, which is reported at its @ with these words.
inline void check_refusal(std::string text, std::string_view words) {
  BOOST_TEST_CONTEXT(text.substr(0, 600)) {
    const std::string place = take_mark(text);
    const std::string found = diagnostics_of(text);
    BOOST_TEST(contains(found, words));
    BOOST_TEST(found.starts_with(place), found << " is not at " << place);
    BOOST_TEST(std::count(found.begin(), found.end(), '\n') == 1, found);
  }
}

struct Refusal {
  std::string_view text, words;
};

/// A file of one column, with `keys` (lines of block YAML) in place of its own.
inline std::string column_with(std::string_view keys, std::string_view top = "") {
  std::string text = concat("pcrit: 1\n", top, top.empty() ? "" : "\n", "members:\n-\n");
  std::string lines = concat("\n", keys, "\n");
  std::erase(lines, '@');
  const bool has_pieces =
      lines.find("\nsegments:") != std::string::npos || lines.find("\nstations:") != std::string::npos;
  for (const std::string_view own : {"id: C1", "material: S355", "length: 6 m", "section: HEB 200",
                                     "supports: fixed-pinned", "loads: [{N: 1 kN}]"}) {
    const bool is_geometry = own.starts_with("length") || own.starts_with("section");
    if (lines.find(concat('\n', own.substr(0, own.find(':') + 1))) == std::string::npos &&
        !(has_pieces && is_geometry)) {
      text += concat("  ", own, '\n');
    }
  }
  text += "  ";
  for (const char byte : keys) {
    text += byte == '\n' ? "\n  " : std::string(1, byte);
  }
  return text + '\n';
}

inline void check_member_refusals(std::initializer_list<Refusal> refusals, std::string_view top = "") {
  for (const Refusal& refusal : refusals) {
    check_refusal(column_with(refusal.text, top), refusal.words);
  }
}

/// The first member of a file without faults.
inline MemberInput sound_member(std::string_view text) {
  BOOST_TEST_REQUIRE(diagnostics_of(text) == "");
  return Document("test.yaml", text).member(0);
}

inline MemberInput column(std::string_view keys, std::string_view top = "") {
  return sound_member(column_with(keys, top));
}

inline std::string repeated(std::string_view part, std::size_t count) {
  std::string text;
  for (std::size_t index = 0; index < count; ++index) {
    text += part;
  }
  return text;
}

}  // namespace pcrit::test
