#pragma once

#include <span>
#include <string_view>

namespace pcrit {

struct CodePage {
  std::string_view name;
  std::u16string_view upper_half;  ///< The characters of the bytes 128 to 255.
};

std::span<const CodePage> code_pages();

}  // namespace pcrit
