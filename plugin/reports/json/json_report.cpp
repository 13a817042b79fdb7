#include <utility>

#include "reports/common/verdict.h"
#include "reports/formats.h"
#include "reports/json/json_fields.h"

namespace pcrit::reports {
namespace {

template <class Fields>
std::string json_object(Fields fields) {
  std::string text;
  Json json(text);
  json.object([&] { fields(json); });
  return text;
}

/// One line for the run, one for each member and frame, and one for the summary.
class JsonReport final : public Report {
 public:
  JsonReport(const ReportOptions& options, Write write)
      : detail_{.steps = true,
                .shape_points = options.shapes ? 41 : 0,
                .history = options.history,
                .spatial = true,
                .statics = true},
        write_(std::move(write)) {}

  [[nodiscard]] Detail detail() const override { return detail_; }

  void begin(const RunRecord& run) override {
    tally_.add(run.diagnostics);
    std::string head = json_object([&](Json& json) {
      json.field("pcrit", 1);
      json.field("version", run.version);
      json.objects("inputs", run.inputs, [](Json& out, const InputRecord& input) {
        out.field("name", input.name);
        out.field("sha256", input.sha256);
      });
      json.objects("diagnostics", run.diagnostics, diagnostic_fields);
    });
    head.back() = ',';  // The object stays open.
    write_(head + "\n\"members\":[");
  }

  [[nodiscard]] std::string render(const MemberInput& input, const MemberResult& result) const override {
    return json_object([&](Json& json) { member_fields(json, input, result); });
  }

  void add(const MemberInput& /*input*/, const MemberResult& result, std::string rendered) override {
    add_line(result.status, rendered);
  }

  void add(const FrameInput& input, const FrameResult& result) override {
    start_frames();
    add_line(result.status,
             json_object([&](Json& json) { frame_fields(json, input, result, detail_.shape_points > 0); }));
  }

  void end() override {
    start_frames();
    const std::string summary = json_object([&](Json& json) {
      json.field("status", name_of(tally_.worst()));
      json.field("analysed", tally_.count(Status::analysed));
      json.field("passed", tally_.count(Status::pass));
      json.field("incomplete", tally_.count(Status::incomplete));
      json.field("failed", tally_.count(Status::fail));
      json.field("errors", tally_.count(Status::error));
    });
    write_("\n],\n\"summary\":" + summary + "}\n");
  }

 private:
  void add_line(Status status, std::string_view line) {
    tally_.add(status);
    write_(std::exchange(list_is_empty_, false) ? "\n" : ",\n");
    write_(line);
  }

  void start_frames() {
    if (!std::exchange(in_frames_, true)) {
      write_("\n],\n\"frames\":[");
      list_is_empty_ = true;
    }
  }

  Detail detail_;
  Write write_;
  Tally tally_;
  bool list_is_empty_ = true;
  bool in_frames_ = false;
};

}  // namespace

std::unique_ptr<Report> json_report(const ReportOptions& options, Write write) {
  return std::make_unique<JsonReport>(options, std::move(write));
}

}  // namespace pcrit::reports
