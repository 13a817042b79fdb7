#include "reader/decoder.h"

#include "documents.h"

namespace pcrit::test {
namespace {

using namespace std::string_view_literals;

template <class Char>
std::string bytes_of(std::basic_string_view<Char> text, bool is_big_endian) {
  std::string bytes;
  for (const Char unit : text) {
    for (std::size_t index = 0; index < sizeof(Char); ++index) {
      bytes += static_cast<char>(static_cast<std::uint32_t>(unit) >>
                                 (8 * (is_big_endian ? sizeof(Char) - 1 - index : index)));
    }
  }
  return bytes;
}

/// With each fault in brackets at its place.
std::string decoded(std::string_view bytes, std::size_t piece, std::string_view encoding = "") {
  TextDecoder decoder(encoding);
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += piece) {
    if (const auto fault = decoder.decode(bytes.substr(at, piece), at + piece >= bytes.size(), text)) {
      text.insert(fault->offset, fault->severity == Severity::error ? "[error]" : "[warning]");
    }
  }
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(decoder)

BOOST_AUTO_TEST_CASE(unicode_in_pieces_of_any_size) {
  std::vector<std::string> files{"id: Słup €𝛼", "\uFEFFid: Słup €𝛼"};
  for (const bool is_big_endian : {false, true}) {
    for (const std::size_t skipped : {0U, 1U}) {
      files.push_back(bytes_of(u"\uFEFFid: Słup €𝛼"sv.substr(skipped), is_big_endian));
      files.push_back(bytes_of(U"\uFEFFid: Słup €𝛼"sv.substr(skipped), is_big_endian));
    }
  }
  for (const std::string& file : files) {
    for (std::size_t piece = 1; piece <= file.size(); ++piece) {
      BOOST_TEST(decoded(file, piece) == "id: Słup €𝛼");
    }
  }
}

BOOST_AUTO_TEST_CASE(code_pages_by_option_or_with_a_warning) {
  for (const std::size_t piece : {1U, 2U, 100U}) {
    BOOST_TEST(decoded("St\xFCtze \x80", piece) == "St[warning]ütze €");
    BOOST_TEST(decoded("\xB0 Słup", piece) == "[warning]° Słup");
    BOOST_TEST(decoded("St\xFCtze", piece, "latin-1") == "Stütze");
    BOOST_TEST(decoded("S\xB3up \xD3\xA3", piece, "Windows-1250") == "Słup ÓŁ");
    BOOST_TEST(decoded("\xD1\xF2\xEE\xE9\xEA\xE0", piece, "cp1251") == "Стойка");
    BOOST_TEST(decoded("\uFEFFSłup", piece, "1250") == "Słup");
  }
}

BOOST_AUTO_TEST_CASE(broken_text_is_an_error_at_its_place) {
  BOOST_TEST(decoded("\uFEFFSt\xFCtze", 3) == "St[error]");
  for (const char* bytes : {"id \xC0\x80", "id \xED\xA0\x80", "id \xF4\x90\x80\x80", "id \xE2\x82"}) {
    BOOST_TEST(decoded(bytes, 100, "utf-8") == "id [error]");
  }
  BOOST_TEST(decoded(bytes_of(u"id"sv, false) + "x", 100) == "id[error]");
  BOOST_TEST(decoded(bytes_of(u"id\xD800xy"sv, false), 100) == "id[error]");
  BOOST_TEST(decoded("text", 100, "ebcdic") == "[error]");
}

BOOST_AUTO_TEST_CASE(a_document_locates_the_warning_and_reads_on) {
  std::string text = column_with("id: St@\xFCtze");
  const std::string place = take_mark(text);
  BOOST_TEST(diagnostics_of(text).starts_with(place + "the file is not UTF-8"));
  BOOST_TEST(contains(diagnostics_of(text), "--encoding"));
  BOOST_TEST(Document("a", text).member(0).id == "Stütze");
  BOOST_TEST(Document("a", text).member(0).diagnostics.empty());
  BOOST_TEST(Document("a", text, {.encoding = "windows-1251"}).member(0).id == "Stьtze");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
