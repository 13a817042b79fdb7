#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "reader/inputs.h"
#include "reports/outcomes.h"

namespace pcrit {

struct InputRecord {
  std::string name{}, sha256{};
};

/// Known before the first member is reported.
struct RunRecord {
  std::string version{};
  std::vector<InputRecord> inputs{};
  std::vector<Diagnostic> diagnostics{};  ///< Those of no one member or frame; notes say what was assumed.
  std::size_t member_count = 0, frame_count = 0;
  bool has_sizing = false, has_capacity = false, has_load_chart = false;
};

struct ReportOptions {
  std::string format = "json";  ///< table, json, csv, junit, html or explain.
  bool colour = false, shapes = false, history = false;
};

using Write = std::function<void(std::string_view)>;

/// A run calls `begin`, adds every member and then every frame, and calls `end`.
class Report {
 public:
  Report() = default;
  Report(const Report&) = delete;
  Report& operator=(const Report&) = delete;
  virtual ~Report() = default;

  /// Good once `begin` has been called.
  [[nodiscard]] virtual Detail detail() const { return {}; }

  virtual void begin(const RunRecord& run) = 0;
  /// The costly part of reporting a member, which many threads may do at once, after `begin`.
  [[nodiscard]] virtual std::string render(const MemberInput& /*input*/, const MemberResult& /*result*/) const {
    return {};
  }
  /// In the order of the input, with what `render` gave.
  virtual void add(const MemberInput& input, const MemberResult& result, std::string rendered) = 0;
  virtual void add(const FrameInput& input, const FrameResult& result) = 0;
  virtual void end() = 0;
};

/// BadInput for an unknown format. The caller buffers what is written.
std::unique_ptr<Report> make_report(const ReportOptions& options, Write write);

/// The catalogue as a table, or one section's dimensions and properties. BadInput if nothing matches.
std::string describe_sections(std::string_view filter);

std::string_view result_schema();

}  // namespace pcrit
