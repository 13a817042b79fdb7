#pragma once

#include <string>
#include <utility>

#include "reports/sheet/sheet.h"

namespace pcrit::reports {

/// The inside of one sheet's element, in lines; see PackedSheets.
class HtmlPage final : public Page {
 public:
  void title(const std::string& kind, const std::string& name, Status status) override;
  void heading(const std::string& text, Status status) override;
  void paragraph(const std::string& text) override;
  void facts(const Grid& grid) override;
  void table(const std::string& caption, const Grid& grid) override;
  void list(const std::string& caption, const std::vector<std::string>& items) override;
  void calculation(const Check& check, Units units) override;
  void verdict(const std::string& text, Status status) override;
  void figures(const SheetLoad& load) override;
  void figures(const FrameInput& input, const FrameLoadInput& given, const FrameLoadResult& load) override;

  /// What every result takes for granted.
  void basis();

  std::string take() { return std::exchange(html_, {}); }

 private:
  std::string html_;
};

/// A table cell with its column's alignment and its colour.
std::string cell_html(const Column& column, const Cell& cell);
std::string heading_html(const Column& column);

}  // namespace pcrit::reports
