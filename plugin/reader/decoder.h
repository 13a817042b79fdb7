#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "reader/diagnostic.h"

namespace pcrit {

struct DecodingFault {
  Severity severity = Severity::error;
  std::size_t offset = 0;  ///< Into the text that the call appended to.
  std::string text{};
};

/// Turns a file's bytes into valid UTF-8, piece by piece. Line ends stay as they are.
/// A byte-order mark, or the zero bytes of UTF-16 and UTF-32, count before the stated encoding.
class TextDecoder {
 public:
  /// `encoding` is empty to detect it. `option` is the name that messages give to the user's way of stating it.
  explicit TextDecoder(std::string_view encoding = {}, std::string option = "--encoding");

  /// Appends to `text`, and keeps an unfinished character for the next call unless this is the last.
  /// A warning says that Windows-1252 was assumed. After an error nothing more is decoded.
  [[nodiscard]] std::optional<DecodingFault> decode(std::string_view bytes, bool is_last, std::string& text);

 private:
  enum class Form : std::uint8_t {
    unknown,
    probably_utf8,
    utf8,
    utf16le,
    utf16be,
    utf32le,
    utf32be,
    code_page,
    failed
  };

  void detect(std::string_view& bytes);
  std::optional<DecodingFault> decode_utf8(std::string_view& bytes, bool is_last, std::string& text);
  std::optional<DecodingFault> decode_wide(std::string_view& bytes, bool is_last, std::string& text) const;
  void decode_code_page(std::string_view& bytes, std::string& text) const;

  std::string encoding_, option_;
  Form form_ = Form::unknown;
  std::u16string_view upper_half_{};
  std::string pending_{};
};

}  // namespace pcrit
