#pragma once

#include <span>
#include <string>
#include <string_view>

namespace pcrit {

/// Without letter case, spaces and typographic signs: "HE 200 B" and "he200b" give the same.
std::string folded(std::string_view name);
bool same_name(std::string_view first, std::string_view second);

/// "; did you mean 'x'?" for the nearest of the words, or nothing where none is near.
std::string suggestion(std::string_view word, std::span<const std::string_view> words);

/// "a, b or c".
std::string alternatives(std::span<const std::string_view> words);

}  // namespace pcrit
