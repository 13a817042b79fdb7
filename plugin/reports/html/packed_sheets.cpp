#include "reports/html/packed_sheets.h"

#include <algorithm>
#include <utility>

#include "model/text.h"
#include "reader/characters.h"

namespace pcrit::reports {
namespace {

struct SplitLine {
  std::string pattern{};  ///< With a tab for each number. "<" is "<\", so that nothing can end the script element.
  std::string numbers{};  ///< Each after a space.
};

SplitLine split_line(std::string_view line) {
  SplitLine split;
  bool in_number = false;
  for (const char byte : line) {
    const bool was_in_number = std::exchange(in_number, is_digit(byte) || (in_number && byte == '.'));
    if (!in_number) {
      split.pattern += byte;
      split.pattern += byte == '<' ? "\\" : "";
      continue;
    }
    if (!was_in_number) {
      split.pattern += '\t';
      split.numbers += ' ';
    }
    split.numbers += byte;
  }
  return split;
}

}  // namespace

std::size_t PackedSheets::add(std::string_view html) {
  const std::size_t size_before = sheets_.size();
  for (std::size_t start = 0; start < html.size();) {
    const std::size_t stop = std::min(html.find('\n', start), html.size());
    SplitLine split = split_line(html.substr(start, stop - start));
    const std::size_t pattern = place_in(patterns_, std::move(split.pattern));
    sheets_ += concat(start > 0 ? " " : "", place_in(lines_, concat(pattern, split.numbers)));
    start = stop + 1;
  }
  sheets_ += '\n';
  size_ += sheets_.size() - size_before;
  return count_++;
}

void PackedSheets::write(const Write& write) const {
  if (count_ == 0) {
    return;
  }
  for (const auto& [id, text] :
       {std::pair{"patterns", &patterns_.text}, std::pair{"lines", &lines_.text}, std::pair{"sheets", &sheets_}}) {
    write(concat(R"(<script type="text/plain" id=")", id, "\">"));
    write(*text);
    write("</script>\n");
  }
}

std::size_t PackedSheets::place_in(Dictionary& dictionary, std::string entry) {
  const auto [found, is_new] = dictionary.places.try_emplace(std::move(entry), dictionary.places.size());
  if (is_new) {
    dictionary.text += found->first;
    dictionary.text += '\n';
    size_ += found->first.size() + 1;
  }
  return found->second;
}

}  // namespace pcrit::reports
