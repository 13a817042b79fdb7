#include "reports/report.h"

#include <array>
#include <utility>

#include "model/errors.h"
#include "model/text.h"
#include "reports/formats.h"

namespace pcrit {

std::unique_ptr<Report> make_report(const ReportOptions& options, Write write) {
  struct Format {
    std::string_view name;
    std::unique_ptr<Report> (*make)(const ReportOptions&, Write);
  };
  static constexpr std::array formats{
      Format{"table", reports::table_report}, Format{"json", reports::json_report},
      Format{"csv", reports::csv_report},     Format{"junit", reports::junit_report},
      Format{"html", reports::html_report},   Format{"explain", reports::explain_report},
  };
  std::string names;
  for (const Format& format : formats) {
    if (same_word(format.name, options.format)) {
      return format.make(options, std::move(write));
    }
    names += concat(names.empty() ? "" : ", ", format.name);
  }
  throw BadInput("format", concat("unknown format '", options.format, "'; use one of ", names));
}

std::string_view result_schema() {
  return
#include "result.schema.yaml.inc"
      ;
}

}  // namespace pcrit
