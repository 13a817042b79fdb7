#include "reader/decoder.h"

#include <array>
#include <utility>

#include "model/text.h"
#include "reader/characters.h"
#include "reader/code_pages.h"

namespace pcrit {
namespace {

/// The same for the usual spellings: "Windows-1250", "cp1250" and "1250".
std::string encoding_key(std::string_view name) {
  std::string key;
  for (const char byte : name) {
    if (byte != '-' && byte != '_' && byte != ' ') {
      key += lower_case(byte);
    }
  }
  for (const std::string_view prefix : {"windows", "win", "cp"}) {
    if (key.starts_with(prefix)) {
      key.erase(0, prefix.size());
    }
  }
  if (key == "latin1" || key == "iso88591") {
    return "1252";
  }
  return key == "latin2" ? "iso88592" : key;
}

std::u16string_view upper_half_of(std::string_view key) {
  for (const CodePage& page : code_pages()) {
    if (encoding_key(page.name) == key) {
      return page.upper_half;
    }
  }
  return {};
}

std::string encoding_names() {
  std::string names = "utf-8, utf-16le, utf-16be, utf-32le, utf-32be";
  for (const CodePage& page : code_pages()) {
    names += concat(", ", page.name);
  }
  return names;
}

char32_t code_unit(std::string_view bytes, std::size_t width, bool is_big_endian) {
  char32_t unit = 0;
  for (std::size_t at = 0; at < width; ++at) {
    unit = unit << 8U | static_cast<unsigned char>(bytes[is_big_endian ? at : width - 1 - at]);
  }
  return unit;
}

}  // namespace

TextDecoder::TextDecoder(std::string_view encoding, std::string option)
    : encoding_(encoding), option_(std::move(option)) {}

void TextDecoder::detect(std::string_view& bytes) {
  using namespace std::string_view_literals;
  struct Signature {
    Form form;
    std::string_view key, mark, zeros;
  };
  constexpr std::array<Signature, 5> signatures{{
      {Form::utf32le, "utf32le", "\xFF\xFE\0\0"sv, ".000"},
      {Form::utf32be, "utf32be", "\0\0\xFE\xFF"sv, "000."},
      {Form::utf16le, "utf16le", "\xFF\xFE", ".0"},
      {Form::utf16be, "utf16be", "\xFE\xFF", "0."},
      {Form::utf8, "utf8", "\xEF\xBB\xBF", "none"},
  }};
  std::string zeros;
  for (const char byte : bytes.substr(0, 4)) {
    zeros += byte == '\0' ? '0' : '.';
  }
  const std::string key = encoding_key(encoding_);
  upper_half_ = upper_half_of(key);
  form_ = upper_half_.empty() ? Form::failed : Form::code_page;
  if (key.empty() || key == "auto" || key == "utf16" || key == "utf32") {
    form_ = Form::probably_utf8;
  }
  for (const Signature& signature : signatures) {
    form_ = key == signature.key ? signature.form : form_;
  }
  for (const Signature& signature : signatures) {
    const bool is_marked = bytes.starts_with(signature.mark);
    if (form_ != Form::failed && (is_marked || zeros.starts_with(signature.zeros))) {
      bytes.remove_prefix(is_marked ? signature.mark.size() : 0);
      form_ = signature.form;
      return;
    }
  }
}

std::optional<DecodingFault> TextDecoder::decode(std::string_view bytes, bool is_last, std::string& text) {
  std::string joined = std::exchange(pending_, {});
  if (!joined.empty()) {
    joined += bytes;
    bytes = joined;
  }
  std::optional<DecodingFault> fault;
  if (form_ == Form::unknown && (bytes.size() >= 4 || is_last)) {
    detect(bytes);
    if (form_ == Form::failed) {
      return DecodingFault{
          Severity::error, text.size(),
          concat("unknown encoding ", in_quotes(encoding_), " in ", option_, "; use one of ", encoding_names())};
    }
  }
  if (form_ == Form::utf8 || form_ == Form::probably_utf8) {
    fault = decode_utf8(bytes, is_last, text);
  } else if (form_ == Form::code_page) {
    decode_code_page(bytes, text);
  } else if (form_ != Form::unknown && form_ != Form::failed) {
    fault = decode_wide(bytes, is_last, text);
  }
  if (fault && fault->severity == Severity::error) {
    form_ = Form::failed;
  }
  pending_ = form_ == Form::failed ? std::string_view{} : bytes;
  return fault;
}

/// What is valid stays UTF-8 after a stray byte too: a file may have been edited with two programs.
std::optional<DecodingFault> TextDecoder::decode_utf8(std::string_view& bytes, bool is_last, std::string& text) {
  std::optional<DecodingFault> warning;
  for (;; bytes.remove_prefix(1)) {
    const std::string_view valid = bytes.substr(0, utf8_length(bytes));
    text += valid;
    bytes.remove_prefix(valid.size());
    if (bytes.empty() || (!is_last && bytes.size() < 4)) {
      return warning;
    }
    if (form_ == Form::utf8) {
      return DecodingFault{Severity::error, text.size(), "this byte is not UTF-8; save the file again as UTF-8"};
    }
    if (upper_half_.empty()) {
      upper_half_ = upper_half_of("1252");
      warning = {Severity::warning, text.size(),
                 concat("the file is not UTF-8 and is read as Windows-1252; if names look wrong, save it as UTF-8 or "
                        "state its code page, as in ",
                        option_, " windows-1250")};
    }
    append_utf8(text, upper_half_[static_cast<unsigned char>(bytes.front()) - 0x80U]);
  }
}

std::optional<DecodingFault> TextDecoder::decode_wide(std::string_view& bytes, bool is_last, std::string& text) const {
  const std::size_t width = form_ == Form::utf16le || form_ == Form::utf16be ? 2 : 4;
  const bool is_big_endian = form_ == Form::utf16be || form_ == Form::utf32be;
  const auto broken = [&] {
    return DecodingFault{Severity::error, text.size(),
                         concat("the file's UTF-", 8 * width, " is broken or cut short here; save it again as UTF-8")};
  };
  while (bytes.size() >= width) {
    char32_t code = code_unit(bytes, width, is_big_endian);
    std::size_t length = width;
    if (width == 2 && code >= 0xD800 && code < 0xDC00) {
      if (bytes.size() < 4) {
        break;
      }
      const char32_t low = code_unit(bytes.substr(2), 2, is_big_endian);
      code = low >= 0xDC00 && low < 0xE000 ? 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00) : code;
      length = 4;
    }
    if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) {
      return broken();
    }
    append_utf8(text, code);
    bytes.remove_prefix(length);
  }
  return is_last && !bytes.empty() ? std::optional(broken()) : std::nullopt;
}

void TextDecoder::decode_code_page(std::string_view& bytes, std::string& text) const {
  for (const char byte : bytes) {
    const unsigned code = static_cast<unsigned char>(byte);
    append_utf8(text, code < 0x80 ? code : upper_half_[code - 0x80]);
  }
  bytes = {};
}

}  // namespace pcrit
