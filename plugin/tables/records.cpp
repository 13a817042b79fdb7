#include "tables/records.h"

#include <algorithm>
#include <limits>

#include "reader/characters.h"

namespace pcrit::tables {
namespace {

constexpr bool is_line_end(char byte) { return byte == '\n' || byte == '\r'; }

int count_line_ends(std::string_view text) {
  int count = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    count += text[at] == '\n' || (text[at] == '\r' && byte_at(text, at + 1) != '\n') ? 1 : 0;
  }
  return count;
}

int plus_lines(int line, int lines) { return std::min(line, std::numeric_limits<int>::max() - lines) + lines; }

std::size_t skip_padding(std::string_view text, std::size_t at, char separator) {
  while (at < text.size() && (text[at] == ' ' || (text[at] == '\t' && separator != '\t'))) {
    ++at;
  }
  return at;
}

std::size_t end_of_cell(std::string_view text, std::size_t at, char separator) {
  for (;;) {
    while (at < text.size() && text[at] != separator && !is_line_end(text[at])) {
      ++at;
    }
    if (separator != ' ') {
      return at;
    }
    const std::size_t next = skip_padding(text, at, separator);
    if (byte_at(text, next) != '[' && byte_at(text, next) != '(') {
      return at;
    }
    at = next;
  }
}

}  // namespace

std::size_t line_length(std::string_view text) {
  const auto end = static_cast<std::size_t>(std::find_if(text.begin(), text.end(), is_line_end) - text.begin());
  return std::min(text.size(), end + (byte_at(text, end) == '\r' && byte_at(text, end + 1) == '\n' ? 2 : 1));
}

void Record::split(std::string_view text, char separator) {
  cells_.clear();
  starts_.clear();
  unescaped_.clear();
  inner_line_ends_ = 0;
  fault_ = Fault::none;
  std::size_t at = 0;
  for (;; ++at) {
    at = skip_padding(text, at, separator);
    const std::size_t start = starts_.emplace_back(at);
    if (byte_at(text, at) == '"') {
      at = take_quoted(text, at, separator);
    } else {
      at = end_of_cell(text, at, separator);
      std::size_t end = at;
      while (end > start && is_blank(text[end - 1])) {
        --end;
      }
      cells_.emplace_back(text.data() + start, end - start);
    }
    if (at == text.size() || text[at] != separator || fault_ != Fault::none) {
      break;
    }
  }
  text_ = text.substr(0, at + line_length(text.substr(at)));
}

std::size_t Record::take_quoted(std::string_view text, std::size_t quote, char separator) {
  std::size_t end = text.find('"', quote + 1);
  bool has_escapes = false;
  while (end != std::string_view::npos && byte_at(text, end + 1) == '"') {
    has_escapes = true;
    end = text.find('"', end + 2);
  }
  if (end == std::string_view::npos) {
    fault_ = Fault::unclosed_quote;
    cells_.emplace_back();
    return quote;
  }
  std::string_view content = text.substr(quote + 1, end - quote - 1);
  inner_line_ends_ += count_line_ends(content);
  if (has_escapes) {
    unescaped_.reserve(longest_record);  // Earlier cells point into it.
    const std::size_t first = unescaped_.size();
    for (std::size_t at = 0; at < content.size(); at += content[at] == '"' ? 2U : 1U) {
      unescaped_ += content[at];
    }
    content = std::string_view(unescaped_).substr(first);
  }
  cells_.push_back(trimmed(content));
  const std::size_t after = separator == ' ' ? end + 1 : skip_padding(text, end + 1, separator);
  if (after < text.size() && text[after] != separator && !is_line_end(text[after])) {
    fault_ = Fault::text_after_quote;
  }
  return after;
}

std::size_t Record::filled() const {
  std::size_t count = cells_.size();
  while (count > 0 && cells_[count - 1].empty()) {
    --count;
  }
  return count;
}

Diagnostic Record::error_at(int line, std::size_t index, std::string text) const {
  constexpr std::size_t margin = 100;
  const std::string_view row = text_.substr(0, text_.find_first_of("\r\n"));
  const std::size_t at = std::min(index < starts_.size() ? starts_[index] : row.size(), row.size());
  const auto boundary = [&](std::size_t place) {
    while (place < row.size() && is_continuation(row[place])) {
      ++place;
    }
    return std::min(place, row.size());
  };
  const auto column = [&](std::size_t place) {
    const std::string_view before = row.substr(0, place);
    return 1 +
           static_cast<int>(std::count_if(before.begin(), before.end(), [](char c) { return !is_continuation(c); }));
  };
  const std::size_t first = boundary(at > margin ? at - margin : 0);
  const std::string_view shown = row.substr(first, boundary(at + margin) - first);
  return {.line = line,
          .column = column(at),
          .text = std::move(text),
          .quoted_line = std::string(shown.substr(0, utf8_length(shown))),
          .quoted_column = column(first)};
}

TextWindow::TextWindow(ForceTable::Read read, std::string_view encoding, Findings& findings)
    : read_(std::move(read)), decoder_(encoding, "--forces-encoding"), findings_(findings) {}

void TextWindow::advance(std::size_t length, int lines) {
  start_ += length;
  line_ = plus_lines(line_, lines);
}

void TextWindow::refill() {
  text_.erase(0, start_);
  start_ = 0;
  bytes_.resize(longest_record);
  while (text_.size() < 4 * longest_record && !has_ended_) {
    const std::size_t count = std::min(read_(bytes_.data(), bytes_.size()), bytes_.size());
    has_ended_ = count == 0;
    const auto fault = decoder_.decode({bytes_.data(), count}, has_ended_, text_);
    if (!fault) {
      continue;
    }
    const std::string_view before = std::string_view(text_).substr(0, fault->offset);
    findings_.add(fault->severity, plus_lines(line_, count_line_ends(before)), fault->text);
    if (fault->severity == Severity::error) {
      has_ended_ = is_cut_short_ = true;
      text_.resize(before.find_last_of("\r\n") + 1);
    }
  }
}

}  // namespace pcrit::tables
