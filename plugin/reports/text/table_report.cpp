#include <utility>

#include "model/text.h"
#include "reports/common/capacity_text.h"
#include "reports/common/frame_text.h"
#include "reports/common/motion_text.h"
#include "reports/common/notes.h"
#include "reports/common/result_grids.h"
#include "reports/common/sizing_text.h"
#include "reports/formats.h"
#include "reports/text/terminal.h"

namespace pcrit::reports {
namespace {

constexpr std::size_t most_motions = 8;

/// Holds its rows until the end, since the widest cell sets each column's width.
class TableReport final : public Report {
 public:
  TableReport(const ReportOptions& options, Write write) : write_(std::move(write)), out_(options.colour) {}

  void begin(const RunRecord& run) override {
    run_ = run;
    tally_.add(run.diagnostics);
  }

  void add(const MemberInput& input, const MemberResult& result, std::string /*rendered*/) override {
    const Units units = units_of(input);
    tally_.add(result.status);
    members_.add(summary_row(result.id, input.section_name, verdict_of(result), units));
    notes_.add(result.id, result);
    if (result.sizing) {
      sizing_.push_back(concat(result.id, ": ", sizing_text(*result.sizing)));
    }
    for (const LoadResult& load : result.loads) {
      side_.add(result.id, load.id, load, units);
      add_capacity(result.id, load);
      if (!load.luffing.empty()) {
        luffing_.emplace_back(concat("Luffing of ", result.id, " under ", load.id, ": ", worst_angle_text(load)),
                              luffing_grid(load, units));
      }
      if (!load.load_chart.empty()) {
        luffing_.emplace_back(concat("Load chart of ", result.id, " under ", load.id), load_chart_grid(load, units));
      }
    }
  }

  void add(const FrameInput& input, const FrameResult& result) override {
    write_members();
    tally_.add(result.status);
    notes_.add(result.id, result);
    for (const FrameLoadResult& load : result.loads) {
      add_capacity(result.id, load);
    }
    const std::string analyses = analyses_text(input, result);
    out_.heading(concat("Frame ", result.id, ": ", name_of(result.status), analyses.empty() ? "" : ", by ", analyses),
                 0, result.status);
    out_.grid(frame_loads_grid(result), 2);
    if (listed_members(result) > 0) {
      out_.empty_line();
      const Grid members = frame_members_grid(input, result);
      out_.grid(members, 2);
      out_.paragraph(bounds_footnote(members), 2);
    }
    for (const FrameLoadResult& load : result.loads) {
      if (const Grid motions = member_motions_grid(load, units_of(input), most_motions); !motions.rows.empty()) {
        out_.empty_line();
        out_.paragraph(
            concat("Motion under ", load.id, ", of the most utilised members. ", motion_text(load.dynamic.value())), 2);
        out_.grid(motions, 2);
      }
    }
    write_(out_.take());
  }

  void end() override {
    write_members();
    out_.titled("Sizing", sizing_);
    out_.titled(capacity_title, capacities_);
    out_.titled("Not checked", notes_.not_checked.lines());
    out_.titled("Warnings", notes_.warnings.lines());
    out_.titled(short_loads_title, side_.short_loads);
    out_.titled("Deflections", side_.deflections);
    out_.titled(ropes_title, side_.ropes);
    for (const auto& [title, grid] : luffing_) {
      out_.titled(title, grid);
    }
    out_.titled("Providers compared", side_.comparisons);
    out_.heading(tally_.text(), 0, tally_.worst());
    out_.provenance(run_);
    write_(out_.take());
  }

 private:
  template <class Result>
  void add_capacity(const std::string& owner, const Result& load) {
    if (load.capacity) {
      capacities_.add(capacity_row(owner, load.id, *load.capacity));
    }
  }

  void write_members() {
    out_.grid(members_);
    members_.rows.clear();
  }

  Write write_;
  Terminal out_;
  RunRecord run_;
  Tally tally_;
  Grid members_ = summary_grid();
  Notes notes_;
  std::vector<std::string> sizing_;
  Grid capacities_ = capacity_grid();
  SideResults side_;
  std::vector<std::pair<std::string, Grid>> luffing_;
};

}  // namespace

std::unique_ptr<Report> table_report(const ReportOptions& options, Write write) {
  return std::make_unique<TableReport>(options, std::move(write));
}

}  // namespace pcrit::reports
