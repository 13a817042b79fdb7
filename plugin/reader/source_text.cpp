#include "reader/source_text.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <utility>

#include "reader/characters.h"
#include "reader/decoder.h"

namespace pcrit {
namespace {

bool needs_no_change(std::string_view bytes) {
  for (std::size_t at = bytes.find('\r'); at != std::string_view::npos; at = bytes.find('\r', at + 1)) {
    if (byte_at(bytes, at + 1) != '\n') {
      return false;
    }
  }
  return is_ascii(bytes) && bytes.substr(0, 4).find('\0') == std::string_view::npos && !bytes.ends_with('\x1a') &&
         bytes.find("\\u") == std::string_view::npos;
}

/// The number in an escape such as \uD83D, or zero.
std::uint32_t escaped_unit(std::string_view text) {
  std::uint32_t unit = 0;
  const bool is_escape = text.size() >= 6 && text.starts_with("\\u") &&
                         std::from_chars(text.data() + 2, text.data() + 6, unit, 16).ptr == text.data() + 6;
  return is_escape ? unit : 0;
}

/// yaml-cpp knows neither a lone CR as a line end nor JSON's surrogate pairs.
std::string cleaned(std::string_view text) {
  std::string clean;
  clean.reserve(text.size());
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::uint32_t high = text[at] == '\\' ? escaped_unit(text.substr(at)) : 0;
    const std::uint32_t low = high >> 10U == 0x36 ? escaped_unit(text.substr(at + 6)) : 0;
    if (low >> 10U == 0x37) {
      append_utf8(clean, 0x10000 + ((high & 0x3FFU) << 10U) + (low & 0x3FFU));
      at += 11;
    } else if (text[at] == '\\' && byte_at(text, at + 1) == '\\') {
      clean += text.substr(at++, 2);
    } else if (text[at] != '\x1a' || at + 1 < text.size()) {  // DOS ends a file with Ctrl-Z.
      clean += text[at] == '\r' && byte_at(text, at + 1) != '\n' ? '\n' : text[at];
    }
  }
  return with_plain_spaces(clean);
}

}  // namespace

SourceText::SourceText(std::string name, std::string_view bytes, std::string_view encoding,
                       std::vector<Diagnostic>& diagnostics)
    : name_(std::move(name)), bytes_(bytes) {
  std::optional<DecodingFault> fault;
  if (!encoding.empty() || !needs_no_change(bytes)) {
    std::string decoded;
    decoded.reserve(bytes.size());
    fault = TextDecoder(encoding).decode(bytes, true, decoded);
    if (fault) {
      fault->offset = cleaned(std::string_view(decoded).substr(0, fault->offset)).size();
    }
    copy_ = cleaned(decoded);
  }
  Position position;
  for (std::size_t at = 0; at <= text().size(); at += stride) {
    positions_.push_back(position);
    position = after(position, text().substr(at, stride));
  }
  if (fault) {
    diagnostics.push_back(diagnose(fault->offset, fault->severity, std::move(fault->text)));
  }
}

SourceText::Position SourceText::after(Position position, std::string_view part) {
  if (const std::size_t last = part.rfind('\n'); last != std::string_view::npos) {
    position = {position.line + static_cast<int>(std::count(part.begin(), part.end(), '\n')), 1};
    part.remove_prefix(last + 1);
  }
  position.column +=
      static_cast<int>(part.size()) - static_cast<int>(std::count_if(part.begin(), part.end(), is_continuation));
  return position;
}

SourceText::Position SourceText::position_of(std::size_t offset) const {
  offset = std::min(offset, text().size());
  return after(positions_[offset / stride], text().substr(offset - offset % stride, offset % stride));
}

Diagnostic SourceText::diagnose(std::size_t offset, Severity severity, std::string message) const {
  constexpr int reach = 120;  // JSON may be one endless line.
  const std::string_view all = text();
  offset = std::min(offset, all.size());
  const Position position = position_of(offset);
  std::size_t start = offset;
  int column = position.column;
  while (start > 0 && all[start - 1] != '\n' && position.column - column < reach) {
    column -= is_continuation(all[--start]) ? 0 : 1;
  }
  std::size_t end = offset;
  while (end < all.size() && all[end] != '\n' && all[end] != '\r' &&
         (end - offset < reach || is_continuation(all[end]))) {
    ++end;
  }
  return {
      severity, name_, position.line, position.column, std::move(message), std::string(all.substr(start, end - start)),
      column};
}

}  // namespace pcrit
