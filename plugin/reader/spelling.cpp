#include "reader/spelling.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "model/text.h"
#include "reader/characters.h"

namespace pcrit {
namespace {

constexpr std::size_t longest_compared = 40;

/// Insertions, deletions, changes and swaps of neighbours (optimal string alignment).
std::size_t edit_distance(std::string_view first, std::string_view second) {
  using Row = std::array<std::size_t, longest_compared + 1>;
  std::array<Row, 3> rows{};
  std::iota(rows[0].begin(), rows[0].end(), 0);
  for (std::size_t i = 1; i <= first.size(); ++i) {
    Row& row = rows[i % 3];
    const Row& above = rows[(i - 1) % 3];
    row[0] = i;
    for (std::size_t j = 1; j <= second.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1]) {
        row[j] = std::min(row[j], rows[(i - 2) % 3][j - 2] + 1);
      }
    }
  }
  return rows[first.size() % 3][second.size()];
}

}  // namespace

std::string folded(std::string_view name) {
  std::string plain = is_ascii(name) ? std::string(name) : with_plain_signs(name);
  std::erase_if(plain, is_blank);
  std::transform(plain.begin(), plain.end(), plain.begin(), lower_case);
  return plain;
}

bool same_name(std::string_view first, std::string_view second) {
  return same_word(first, second) || folded(first) == folded(second);
}

std::string suggestion(std::string_view word, std::span<const std::string_view> words) {
  const std::string wrong = folded(word);
  std::string_view nearest;
  std::size_t least = std::min((wrong.size() + 1) / 3, std::size_t{3}) + 1;
  for (const std::string_view candidate : words) {
    const std::string right = folded(candidate);
    const std::size_t shorter = std::min(wrong.size(), right.size());
    const std::size_t longer = std::max(wrong.size(), right.size());
    const bool shares_start = shorter >= 3 && wrong.compare(0, shorter, right, 0, shorter) == 0;
    if (longer > longest_compared || (longer - shorter >= least && !shares_start)) {
      continue;
    }
    const std::size_t distance =
        shares_start ? std::min<std::size_t>(longer - shorter, 1) : edit_distance(wrong, right);
    if (distance < least) {
      least = distance;
      nearest = candidate;
    }
  }
  return nearest.empty() ? "" : concat("; did you mean ", in_quotes(nearest), '?');
}

std::string alternatives(std::span<const std::string_view> words) {
  std::string text;
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (index > 0) {
      text += index + 1 == words.size() ? " or " : ", ";
    }
    text += words[index];
  }
  return text;
}

}  // namespace pcrit
