#include "tables/findings.h"

#include "model/text.h"

namespace pcrit::tables {
namespace {

constexpr std::uint64_t most_findings = 20;

std::pair<Severity, const char*> wording(Remark remark) {
  switch (remark) {
    case Remark::blank_is_zero:
      return {Severity::note, "blank moments, shears and torques are taken as zero"};
    case Remark::varying_force:
      return {Severity::note,
              "where the axial force varies along a member, its largest compression is taken as uniform; any tension "
              "is checked as a second load, marked '(tension)'"};
    case Remark::modes:
      return {Severity::warning, "rows of modal and buckling cases are not checked: mode shapes are not loads"};
    case Remark::spectrum:
      return {Severity::note,
              "response-spectrum forces have no sign, so each is checked in compression and in tension"};
    case Remark::envelope:
      return {
          Severity::note,
          "an envelope's Max and Min rows are separate loads; where Max has the larger moments, a third, 'Max/Min', "
          "joins them to the largest compression. Single combinations give a less cautious result"};
    case Remark::half_envelope:
      return {Severity::warning,
              "this envelope's Max and Min rows are not both here with the same stations, so its largest compression "
              "and largest moments may not be checked together; export both, sorted by member"};
    case Remark::unplaced:
      return {
          Severity::warning,
          "these rows have no stations, so each case's largest moments are taken as uniform along the member; add a "
          "column 'Station' to use the diagram"};
    case Remark::one_row:
      return {Severity::warning,
              "each case has one row, so its axial force is taken as uniform; export both ends if it is not"};
    default:
      return {Severity::warning,
              "a quoted cell runs over several lines; if its quote is a slip, it hides the rows that follow"};
  }
}

}  // namespace

void Findings::add(Diagnostic diagnostic) {
  std::uint64_t& count = diagnostic.severity == Severity::error ? error_count_ : other_count_;
  if (++count <= most_findings) {
    diagnostic.file = file_;
    diagnostics_.push_back(std::move(diagnostic));
  }
}

void Findings::remark(Remark remark, int line) {
  if (!std::exchange(is_said_.at(static_cast<std::size_t>(remark)), true)) {
    const auto [severity, text] = wording(remark);
    diagnostics_.push_back({.severity = severity, .file = file_, .line = line, .text = text});
  }
}

void Findings::finish() {
  if (other_count_ > most_findings) {
    diagnostics_.push_back({.severity = Severity::note,
                            .file = file_,
                            .text = concat(other_count_ - most_findings, " more notes and warnings are not shown")});
  }
  if (error_count_ > most_findings) {
    diagnostics_.push_back(
        {.file = file_, .text = concat(error_count_ - most_findings, " more errors in this table are not shown")});
  }
}

}  // namespace pcrit::tables
