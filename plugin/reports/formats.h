#pragma once

#include <memory>

#include "reports/report.h"

namespace pcrit::reports {

std::unique_ptr<Report> json_report(const ReportOptions& options, Write write);
std::unique_ptr<Report> csv_report(const ReportOptions& options, Write write);
std::unique_ptr<Report> junit_report(const ReportOptions& options, Write write);
std::unique_ptr<Report> explain_report(const ReportOptions& options, Write write);
std::unique_ptr<Report> html_report(const ReportOptions& options, Write write);
std::unique_ptr<Report> table_report(const ReportOptions& options, Write write);

}  // namespace pcrit::reports
