#include <algorithm>
#include <cmath>
#include <utility>

#include "model/text.h"
#include "reports/batch/csv_capacity.h"
#include "reports/batch/csv_row.h"
#include "reports/common/frame_text.h"
#include "reports/common/numbers.h"
#include "reports/common/sizing_text.h"
#include "reports/common/verdict.h"
#include "reports/formats.h"

namespace pcrit::reports {
namespace {

constexpr std::string_view csv_header =
    "member,load,status,utilisation,check,N [kN],alpha_cr,K_y,N_cr_y [kN],K_z,N_cr_z [kN],"
    "deflection [mm],amplification,worst_angle [deg],compare,"
    "not_checked,warnings,errors,frame,file,version,inputs,run_notes";
constexpr std::size_t verdict_columns = 3;  // From utilisation to N.
constexpr std::size_t plane_columns = 4;    // From K_y to N_cr_z.
constexpr std::size_t side_columns = 4;     // From deflection to compare.
constexpr std::size_t run_columns = 3;      // From version on; only the first row fills them.

/// The last fields of a row.
std::string origin_fields(std::string_view frame, std::string_view file) {
  std::string fields;
  CsvRow row(fields);
  row.text(frame);
  row.text(file);
  row.skip(run_columns);
  return fields;
}

void add_check_fields(CsvRow& row, const Check* check) {
  row.number(check != nullptr ? std::optional(check->utilisation) : std::nullopt);
  row.text(check != nullptr ? check->id : "");
}

void add_plane_fields(CsvRow& row, const PerAxis<std::optional<Critical>>& critical) {
  const std::optional<Critical>& lower =
      critical.z && (!critical.y || critical.z->alpha_cr < critical.y->alpha_cr) ? critical.z : critical.y;
  row.number(lower ? std::optional(lower->alpha_cr) : std::nullopt);
  for (const Axis axis : both_axes) {
    if (critical[axis]) {
      row.number(critical[axis]->K);
      row.number(critical[axis]->N_cr / 1e3);
    } else {
      row.skip(2);
    }
  }
}

void add_comparison_texts(std::vector<Note>& texts, Axis axis, const std::vector<Comparison>& comparisons) {
  for (const Comparison& other : comparisons) {
    if (!other.is_default) {
      texts.emplace_back(concat(name_of(axis), ' ', other.quantity, ' ', other.provider, ' ',
                                percent_text(other.difference), other.unsafe ? " unsafe" : "",
                                other.outside_range.empty() ? "" : " outside its range"));
    }
  }
}

void add_side_fields(CsvRow& row, const LoadResult& load) {
  std::optional<double> deflection;
  std::optional<double> amplification;
  std::vector<Note> comparisons;
  for (const Axis axis : both_axes) {
    const std::optional<PlaneResult>& plane = load.planes[axis];
    if (!plane) {
      continue;
    }
    if (plane->deflection) {
      deflection = std::max(deflection.value_or(0), std::abs(plane->deflection->deflection) * 1e3);
    }
    if (plane->dynamic) {
      amplification = std::max(amplification.value_or(0), plane->dynamic->largest);
    }
    add_comparison_texts(comparisons, axis, plane->comparisons);
  }
  row.number(deflection);
  row.number(amplification);
  row.number(load.luffing.empty() ? std::nullopt : std::optional(load.luffing.at(load.worst_angle).angle / one_degree));
  row.texts(comparisons);
}

/// What the rows of one member or frame load share.
struct RowContext {
  std::string_view origin{};
  Status lowest_status = Status::analysed;  ///< No row reads better than the whole allows.
  std::span<const Note> not_checked{}, warnings{};
};

template <class Result>
void add_load_row(std::string& out, const RowContext& context, const std::string& member, const std::string& load_id,
                  const LoadResult& load, const Result& planes) {
  CsvRow row(out);
  row.text(member);
  row.text(load_id);
  row.text(name_of(std::max(load.status(), context.lowest_status)));
  add_check_fields(row, governing_check(load));
  row.number(load.N / 1e3);
  add_plane_fields(row, {critical_of(planes, Axis::y), critical_of(planes, Axis::z)});
  add_side_fields(row, load);
  row.texts(load.findings.not_checked, context.not_checked);
  row.texts(load.findings.warnings, context.warnings);
  row.skip(1);
  row.fields(context.origin);
  row.end();
}

/// For what has no load to show: a fault, or a member without loads.
void add_bare_row(std::string& out, const RowContext& context, const std::string& member, Status status,
                  std::span<const Note> errors) {
  CsvRow row(out);
  row.text(member);
  row.skip(1);
  row.text(name_of(status));
  row.skip(verdict_columns + 1 + plane_columns + side_columns);
  row.texts(context.not_checked);
  row.texts(context.warnings);
  row.texts(errors);
  row.fields(context.origin);
  row.end();
}

/// It has no status, since it is no verdict on the load. Its values are among the last fields.
std::string chart_row(const MemberResult& member, const std::string& load_id) {
  std::string out;
  CsvRow row(out);
  row.text(member.id);
  row.text(load_id);
  row.skip(1 + verdict_columns + 1 + plane_columns + side_columns + 3);
  row.fields(origin_fields("", member.file));
  row.end();
  return out;
}

void add_frame_load_row(std::string& out, const RowContext& context, const FrameLoadResult& load) {
  CsvRow row(out);
  row.skip(1);
  row.text(load.id);
  row.text(name_of(std::max(load.status, context.lowest_status)));
  add_check_fields(row, governing_check(load));
  row.skip(1);
  row.number(load.alpha_cr.empty() ? std::nullopt : std::optional(load.alpha_cr.front()));
  row.skip(plane_columns + side_columns);
  row.texts(load.findings.not_checked);
  row.texts(load.findings.warnings, context.warnings);
  row.skip(1);
  row.fields(context.origin);
  row.end();
}

struct SortedDiagnostics {
  explicit SortedDiagnostics(std::span<const Diagnostic> diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics) {
      (diagnostic.severity == Severity::error ? errors : others).emplace_back(one_line(diagnostic));
    }
  }

  std::vector<Note> errors, others;
};

Status lowest_row_status(const MemberResult& member) {
  const auto explains_it = [&](const LoadResult& load) { return load.status() == member.status; };
  const bool is_from_loads =
      member.not_checked.empty() && std::any_of(member.loads.begin(), member.loads.end(), explains_it);
  return is_from_loads ? Status::analysed : std::min(member.status, Status::incomplete);
}

/// In a run that has frames, every row ends in these.
constexpr std::string_view frame_header = ",analysis,instability,imperfection,My_max [kNm],Mz_max [kNm]";
constexpr std::size_t frame_columns = 5;

/// Of a frame's load, or with a member of that member under it.
std::string frame_row_fields(const FrameLoadInput& given, const FrameLoadResult& load,
                             const FrameMemberResult* member) {
  std::string fields;
  CsvRow row(fields);
  const std::string_view analysis = analysis_of(given, load);
  const std::optional<Instability>& found = load.instability;
  row.text(analysis);
  row.text(member == nullptr && found ? instability_text(*found) : "");
  row.text(member != nullptr ? member->imperfection : found ? found->imperfection : "");
  for (const Axis axis : both_axes) {
    const bool is_known = member != nullptr && has_known_moments(*member, analysis == "host");
    row.number(is_known ? std::optional(member->largest_moment[axis] / 1e3) : std::nullopt);
  }
  return fields;
}

std::string with_ending(std::string_view rows, std::string_view ending) {
  std::string longer;
  for (std::size_t end = 0; !rows.empty(); rows.remove_prefix(end + 2)) {
    end = rows.find("\r\n");
    longer += concat(rows.substr(0, end), ending);
  }
  return longer;
}

class CsvReport final : public Report {
 public:
  explicit CsvReport(Write write) : write_(std::move(write)) {}

  void begin(const RunRecord& run) override {
    std::vector<Note> inputs;
    for (const InputRecord& input : run.inputs) {
      inputs.emplace_back(concat(input.name, " sha256:", input.sha256));
    }
    CsvRow row(run_fields_);
    row.text(run.version);
    row.texts(inputs);
    row.texts(SortedDiagnostics(run.diagnostics).others);
    row.end();

    has_sizing_ = run.has_sizing;
    capacity_ = CapacityColumns(run);
    has_frames_ = run.frame_count > 0;
    write_(concat(csv_header, has_sizing_ ? ",section,sizing" : "", has_frames_ ? frame_header : "", capacity_.header(),
                  "\r\n"));
    std::string rows;
    for (const Diagnostic& diagnostic : run.diagnostics) {
      if (diagnostic.severity == Severity::error) {
        add_bare_row(rows, {origin_fields("", diagnostic.file)}, "", Status::error,
                     std::vector<Note>{one_line(diagnostic)});
      }
    }
    write_rows(rows);
  }

  [[nodiscard]] std::string render(const MemberInput& /*input*/, const MemberResult& result) const override {
    const SortedDiagnostics diagnostics(result.diagnostics);
    const std::string origin = origin_fields("", result.file);
    const RowContext context{origin, lowest_row_status(result), result.not_checked, diagnostics.others};
    std::string rows;
    rows.reserve(result.loads.size() * 256);
    if (result.loads.empty() || result.status == Status::error) {
      add_bare_row(rows, context, result.id, result.status, diagnostics.errors);
    }
    for (const LoadResult& load : result.loads) {
      add_load_row(rows, context, result.id, load.id, load, load);
    }
    return rows;
  }

  void add(const MemberInput& /*input*/, const MemberResult& result, std::string rendered) override {
    if (!capacity_.is_used() || result.loads.empty()) {
      write_rows(rendered, result.sizing.get());
      return;
    }
    std::string_view rows = rendered;
    for (const LoadResult& load : result.loads) {
      const std::size_t size = rows.find("\r\n") + 2;
      write_rows(rows.substr(0, size), result.sizing.get(), {}, capacity_.fields(load.capacity.get(), load.ropes));
      rows.remove_prefix(size);
      for (const ChartPoint& point : load.load_chart) {
        write_rows(chart_row(result, load.id), nullptr, {}, CapacityColumns::fields(point));
      }
    }
  }

  void add(const FrameInput& input, const FrameResult& result) override {
    const SortedDiagnostics diagnostics(result.diagnostics);
    const std::string origin = origin_fields(result.id, result.file);
    const Status lowest = result.status == Status::error ? Status::incomplete : Status::analysed;
    const RowContext context{origin, lowest, {}, diagnostics.others};
    std::string rows;
    if (result.loads.empty() || result.status == Status::error) {
      add_bare_row(rows, context, "", result.status, diagnostics.errors);
    }
    write_rows(rows);
    for (const FrameLoadResult& load : result.loads) {
      const FrameLoadInput& given = given_load(input, result, load);
      rows.clear();
      add_frame_load_row(rows, context, load);
      write_rows(rows, nullptr, frame_row_fields(given, load, nullptr), capacity_.fields(load.capacity.get()));
      for (const FrameMemberResult& member : load.members) {
        rows.clear();
        add_load_row(rows, {origin, lowest}, member.check.id, load.id, member.check, member);
        write_rows(rows, nullptr, frame_row_fields(given, load, &member));
      }
    }
  }

  void end() override {
    if (!run_fields_.empty()) {
      std::string row;
      add_bare_row(row, {origin_fields("", "")}, "", Status::analysed, {});
      write_rows(row);
    }
  }

 private:
  /// The fields that only some runs have.
  [[nodiscard]] std::string ending_of(const Sizing* sizing, std::string_view of_frame,
                                      std::string_view of_capacity) const {
    std::string ending = ",";
    CsvRow row(ending);
    if (has_sizing_) {
      row.text(sizing != nullptr ? sizing->chosen.section : "");
      row.text(sizing != nullptr ? sizing_text(*sizing) : "");
    }
    row.fields(of_frame);
    row.skip(has_frames_ && of_frame.empty() ? frame_columns : 0);
    row.fields(of_capacity.empty() ? capacity_.fields(nullptr) : of_capacity);
    row.end();
    return ending;
  }

  /// The first row carries the run's version and hashes, since a comment line would break readers.
  void write_rows(std::string_view rows, const Sizing* sizing = nullptr, std::string_view of_frame = {},
                  std::string_view of_capacity = {}) {
    std::string first;
    if (!run_fields_.empty() && !rows.empty()) {
      const std::size_t row_end = rows.find("\r\n");
      first = concat(rows.substr(0, row_end - (run_columns - 1)), std::exchange(run_fields_, {}));
      rows.remove_prefix(row_end + 2);
    }
    if (has_sizing_ || has_frames_ || capacity_.is_used()) {
      write_(with_ending(concat(first, rows), ending_of(sizing, of_frame, of_capacity)));
      return;
    }
    if (!first.empty()) {
      write_(first);
    }
    write_(rows);
  }

  Write write_;
  std::string run_fields_;
  bool has_sizing_ = false, has_frames_ = false;
  CapacityColumns capacity_;
};

}  // namespace

std::unique_ptr<Report> csv_report(const ReportOptions& /*options*/, Write write) {
  return std::make_unique<CsvReport>(std::move(write));
}

}  // namespace pcrit::reports
