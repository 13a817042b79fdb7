#include "reader/traps.h"

#include <algorithm>
#include <vector>

#include "model/text.h"
#include "reader/characters.h"
#include "reader/limits.h"

namespace pcrit {
namespace {

constexpr bool ends_token(char byte) { return is_blank(byte) || byte == '\n' || byte == '\r' || byte == '\0'; }
constexpr bool is_flow_sign(char byte) {
  return byte == ',' || byte == '[' || byte == ']' || byte == '{' || byte == '}';
}

/// Knows just enough of YAML's tokens to tell quotes and brackets from the same signs in plain text and comments.
class TrapFinder {
 public:
  explicit TrapFinder(std::string_view text) : text_(text), document_bracket_(opening_bracket(text)) {}

  std::optional<TextFault> run() {
    start_line();
    while (at_ < text_.size() && !fault_) {
      take_token();
    }
    if (!open_.empty()) {
      unclosed(open_.back());
    }
    return fault_;
  }

 private:
  void fail(std::size_t offset, std::string text) {
    if (!fault_) {
      fault_ = TextFault{offset, std::move(text)};
    }
  }

  void unclosed(std::size_t offset) {
    fail(offset, concat("this ", text_[offset], " is not closed; add the ", text_[offset] == '[' ? ']' : '}'));
  }

  [[nodiscard]] std::size_t line_end() const { return std::min(text_.find('\n', at_), text_.size()); }

  void start_line() {
    const std::size_t start = at_;
    while (is_blank(byte_at(text_, at_))) {
      ++at_;
    }
    indent_ = at_ - start;
    const std::size_t tab = text_.substr(start, indent_).find('\t');
    if (tab != std::string_view::npos && open_.empty() && !ends_token(byte_at(text_, at_)) && text_[at_] != '#') {
      fail(start + tab, "a tab indents this line; YAML indents with spaces only");
    } else if (text_.substr(at_).starts_with("```")) {
      fail(at_, "this is a Markdown fence, not YAML; remove both fence lines");
    }
  }

  void take_token() {
    const char byte = text_[at_];
    const bool stands_alone = ends_token(byte_at(text_, at_ + 1));
    if (byte == '\n') {
      ++at_;
      start_line();
    } else if (byte == '#') {
      at_ = line_end();
    } else if (byte == '"' || byte == '\'') {
      take_quoted();
    } else if (is_flow_sign(byte)) {
      take_flow_sign();
    } else if (byte == '&' || byte == '!' || (byte == '-' && text_.substr(at_, 3) == "---")) {
      while (!ends_token(byte_at(text_, at_)) && !is_flow_sign(text_[at_])) {
        ++at_;
      }
    } else if ((byte == '|' || byte == '>') && open_.empty()) {
      take_block_text();
    } else if (ends_token(byte) || byte == ':' || (stands_alone && (byte == '-' || byte == '?'))) {
      ++at_;
    } else {
      take_plain();
    }
  }

  void take_plain() {
    for (++at_; at_ < text_.size(); ++at_) {
      const char byte = text_[at_];
      if (byte == '\n' || (byte == '#' && is_blank(text_[at_ - 1])) || (!open_.empty() && is_flow_sign(byte)) ||
          (byte == ':' && ends_token(byte_at(text_, at_ + 1)))) {
        return;
      }
    }
  }

  /// Programs fold a quoted text only once it is long, and go on further indented.
  void take_quoted() {
    constexpr std::size_t folding_width = 60;
    const std::size_t start = at_;
    const char quote = text_[at_];
    for (++at_; at_ < text_.size(); ++at_) {
      const char byte = text_[at_];
      if (byte == '\n' && (at_ - start < folding_width || text_.find_first_not_of(' ', at_ + 1) <= at_ + 1 + indent_ ||
                           text_.substr(at_ + 1, text_.find_first_of("\n\"'", at_ + 1) - at_ - 1).find(": ") !=
                               std::string_view::npos)) {
        break;
      }
      if (quote == '"' ? byte == '\\' : byte == quote && byte_at(text_, at_ + 1) == quote) {
        ++at_;
      } else if (byte == quote) {
        ++at_;
        return;
      }
    }
    fail(start, concat("this quote is not closed on its line; add the closing ", quote));
  }

  void take_block_text() {
    for (at_ = line_end(); at_ < text_.size(); at_ = line_end()) {
      const std::size_t first = std::min(text_.find_first_not_of(' ', at_ + 1), text_.size());
      if (first - at_ - 1 <= indent_ && !ends_token(byte_at(text_, first))) {
        return;
      }
      at_ = first;
    }
  }

  void take_flow_sign() {
    const char sign = text_[at_];
    if (sign == '[' || sign == '{') {
      open();
    } else if (open_.empty()) {
      fail(at_, sign == ',' ? "a stray comma; remove it" : concat("this ", sign, " closes nothing; remove it"));
    } else if (sign != ',') {
      if ((sign == ']') != (text_[open_.back()] == '[')) {
        unclosed(open_.back());
      }
      held_from_ = held_from_ == open_.size() ? 0 : held_from_;
      open_.pop_back();
    }
    entries_ = held_from_ == 0 ? 0 : entries_ + 1;
    if (entries_ > limit::bracketed_entries) {
      fail(open_[held_from_ - 1], concat("these brackets hold more than ", limit::bracketed_entries,
                                         " entries, which is the limit; write it in block style or split it"));
    }
    ++at_;
  }

  /// Brackets that follow no key might be a key themselves, and yaml-cpp holds them until it knows.
  void open() {
    const std::size_t before =
        at_ == 0 ? std::string_view::npos : text_.find_last_not_of(open_.empty() ? " \t" : " \t\r\n", at_ - 1);
    open_.push_back(at_);
    if (held_from_ == 0 && at_ != document_bracket_ && byte_at(text_, before) != ':') {
      held_from_ = open_.size();
    }
    if (open_.size() > limit::nesting) {
      fail(at_, concat("values are nested more than ", limit::nesting, " deep, which is the limit"));
    }
  }

  std::string_view text_;
  std::optional<std::size_t> document_bracket_;
  std::size_t at_ = 0, indent_ = 0;
  std::vector<std::size_t> open_{};
  std::size_t held_from_ = 0, entries_ = 0;
  std::optional<TextFault> fault_{};
};

}  // namespace

std::optional<std::size_t> opening_bracket(std::string_view text) {
  std::size_t at = text.find_first_not_of(" \t\r\n");
  while (byte_at(text, at) == '#') {
    at = text.find_first_not_of(" \t\r\n", text.find('\n', at));
  }
  return byte_at(text, at) == '{' || byte_at(text, at) == '[' ? std::optional(at) : std::nullopt;
}

std::optional<TextFault> find_trap(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (is_control(text[at]) && text[at] != '\n' && text[at] != '\r' && text[at] != '\t') {
      return TextFault{at, concat("a control character (code ", static_cast<int>(text[at]),
                                  ") stands here; the input must be YAML or JSON, saved as plain text")};
    }
  }
  return TrapFinder(text).run();
}

}  // namespace pcrit
