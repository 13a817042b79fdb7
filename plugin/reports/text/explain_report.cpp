#include <algorithm>
#include <utility>

#include "model/text.h"
#include "reports/common/verdict.h"
#include "reports/formats.h"
#include "reports/sheet/sheet.h"
#include "reports/sheet/worked_steps.h"
#include "reports/text/terminal.h"

namespace pcrit::reports {
namespace {

/// Where a step's source stands, unless its line is longer.
constexpr std::size_t source_column = 68;

class TextPage final : public Page {
 public:
  explicit TextPage(Terminal& out) : out_(out) {}

  void title(const std::string& kind, const std::string& name, Status /*status*/) override {
    out_.heading(concat(kind, ' ', name));
  }

  void heading(const std::string& text, Status status) override {
    out_.heading(concat(text, ": ", name_of(status)), 0, status);
  }

  void paragraph(const std::string& text) override { out_.paragraph(text, 2); }

  void facts(const Grid& grid) override {
    for (const Row& row : grid.rows) {
      out_.labelled(row[0].text, row[1].text, 2, 15);
    }
  }

  void table(const std::string& caption, const Grid& grid) override { out_.titled(caption, grid, 2); }

  void list(const std::string& caption, const std::vector<std::string>& items) override { out_.titled(caption, items); }

  void calculation(const Check& check, Units units) override {
    const std::vector<WorkedStep> steps = worked_steps(check, units);
    std::size_t name_width = std::string_view("utilisation").size();
    for (const WorkedStep& step : steps) {
      name_width = std::max(name_width, step.name.size());
    }
    out_.heading(concat(check.id, " (", check.clause, ')'), 2);
    for (const WorkedStep& step : steps) {
      write_step(step, name_width);
    }
    write_step({.name = "utilisation", .result = ratio_text(check, units)}, name_width);
  }

  void verdict(const std::string& text, Status status) override { out_.heading("Verdict  " + text, 0, status); }

 private:
  void write_step(const WorkedStep& step, std::size_t name_width) {
    const std::string start = concat("    ", step.name, std::string(name_width - step.name.size(), ' '), " = ");
    if (step.numbers.empty()) {
      out_.line(concat(start, step.formula, step.formula.empty() ? "" : " = ", step.result), step.source,
                source_column);
    } else {
      out_.line(start + step.formula, step.source, source_column);
      out_.labelled("=", concat(step.numbers, " = ", step.result), name_width + 5, 2);
    }
  }

  Terminal& out_;
};

class ExplainReport final : public Report {
 public:
  ExplainReport(const ReportOptions& options, Write write) : write_(std::move(write)), out_(options.colour) {}

  [[nodiscard]] Detail detail() const override { return {.steps = true, .spatial = true, .statics = true}; }

  void begin(const RunRecord& run) override { run_ = run; }

  void add(const MemberInput& input, const MemberResult& result, std::string /*rendered*/) override {
    write_member_sheet(page_, input, result, {});
    flush();
  }

  void add(const FrameInput& input, const FrameResult& result) override {
    write_frame_sheet(page_, input, result, {});
    for (std::size_t member = 0, count = listed_members(result); member < count; ++member) {
      write_frame_member_sheet(page_, input, result, member, {});
    }
    flush();
  }

  void end() override {
    if (has_sheets_) {
      out_.titled("Basis", general_assumptions());
      out_.empty_line();
      out_.provenance(run_);
      flush();
    }
  }

 private:
  void flush() {
    has_sheets_ = true;
    write_(out_.take());
  }

  Write write_;
  Terminal out_;
  TextPage page_{out_};
  RunRecord run_;
  bool has_sheets_ = false;
};

}  // namespace

std::unique_ptr<Report> explain_report(const ReportOptions& options, Write write) {
  return std::make_unique<ExplainReport>(options, std::move(write));
}

}  // namespace pcrit::reports
