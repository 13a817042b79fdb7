#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// Users' ids and file names may hold any bytes. These make them harmless in each kind of output.
namespace pcrit::reports {

/// Bytes that are not UTF-8 become U+FFFD.
std::string valid_utf8(std::string_view text);

/// Valid UTF-8 on one line: controls, and marks that reorder text, are spelt out as in "\u001b".
std::string printable(std::string_view text);

/// Printable, and safe as the content or a quoted attribute of XML and HTML.
std::string markup(std::string_view text);

/// The columns that printable text takes on a terminal.
std::size_t display_width(std::string_view text);

}  // namespace pcrit::reports
