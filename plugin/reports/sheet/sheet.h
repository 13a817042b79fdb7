#pragma once

#include <cstddef>
#include <limits>
#include <string>
#include <vector>

#include "reports/common/grid.h"
#include "reports/common/numbers.h"
#include "reports/report.h"

// A calculation sheet. What it says, and in which order, is decided here once for `explain` and for HTML.
namespace pcrit::reports {

/// One member under one load.
struct SheetLoad {
  const MemberInput& input;
  const Load* load;  ///< Null in a frame, and for a force table's row that was not kept.
  const LoadResult& result;
  Units units;
  const Frame* frame;  ///< Null for a member that stands alone.
};

/// A medium that sheets are written on. Texts come as they are; the page makes them safe.
class Page {
 public:
  Page() = default;
  Page(const Page&) = delete;
  Page& operator=(const Page&) = delete;
  virtual ~Page() = default;

  virtual void title(const std::string& kind, const std::string& name, Status status) = 0;
  virtual void heading(const std::string& text, Status status) = 0;
  /// Nothing for an empty text.
  virtual void paragraph(const std::string& text) = 0;
  /// Rows of a label and a text.
  virtual void facts(const Grid& grid) = 0;
  // These two write nothing where there is nothing to put under the caption.
  virtual void table(const std::string& caption, const Grid& grid) = 0;
  virtual void list(const std::string& caption, const std::vector<std::string>& items) = 0;
  virtual void calculation(const Check& check, Units units) = 0;
  virtual void verdict(const std::string& text, Status status) = 0;

  virtual void figures(const SheetLoad& /*load*/) {}
  virtual void figures(const FrameInput& /*input*/, const FrameLoadInput& /*given*/, const FrameLoadResult& /*load*/) {}
};

/// Beyond these counts of loads a sheet keeps to the governing ones, and says so.
struct SheetLimits {
  std::size_t worked_loads = std::numeric_limits<std::size_t>::max();
  std::size_t listed_loads = std::numeric_limits<std::size_t>::max();
  std::size_t listed_members = std::numeric_limits<std::size_t>::max();  ///< On a frame's own sheet.
};

void write_member_sheet(Page& page, const MemberInput& input, const MemberResult& member, SheetLimits limits);
/// The frame as a whole.
void write_frame_sheet(Page& page, const FrameInput& input, const FrameResult& frame, SheetLimits limits);
/// The member at this place in each load's list.
void write_frame_member_sheet(Page& page, const FrameInput& input, const FrameResult& frame, std::size_t member,
                              SheetLimits limits);

/// What every result takes for granted.
std::vector<std::string> general_assumptions();

}  // namespace pcrit::reports
