#include "tables/force_table.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "model/text.h"
#include "reader/characters.h"
#include "tables/case_builder.h"
#include "tables/conventions.h"
#include "tables/survey.h"

namespace pcrit {
namespace tables {
namespace {

constexpr int most_title_lines = 100;

/// The first mark that a number in the text shows, or else the one that the table's kind implies.
DecimalMark mark_ahead(std::string_view text, char separator, const Header& header) {
  bool has_grouping_comma = false;
  bool has_grouping_point = false;
  Record record;
  // The last row of a long text may be cut short, within a number.
  if (text.size() > longest_record / 2) {
    text = text.substr(0, text.find_last_of("\r\n") + 1);
  }
  while (!text.empty()) {
    record.split(text, separator);
    for (std::size_t index = 0; index < header.columns.size(); ++index) {
      const std::string_view cell = record.cell(index);
      if (is_numeric(header.columns[index].role) && cell.find_first_of(".,") != std::string_view::npos) {
        if (const DecimalMark mark = evident_mark(cell); mark != DecimalMark::either) {
          return mark;
        }
        has_grouping_comma = has_grouping_comma || cell.find(',') != std::string_view::npos;
        has_grouping_point = has_grouping_point || cell.find('.') != std::string_view::npos;
      }
    }
    text.remove_prefix(record.length());
  }
  const bool implies_comma = header.layout == Layout::robot || (header.layout == Layout::csi && separator == ';');
  if (implies_comma && separator != ',' && has_grouping_comma && !has_grouping_point) {
    return DecimalMark::comma;
  }
  const bool implies_point = (separator == ',' || header.layout == Layout::staad) && !has_grouping_comma;
  return implies_point ? DecimalMark::point : DecimalMark::either;
}

}  // namespace

/// Reads a table's lines in turn: titles, a header, its units, and rows.
class Scanner {
 public:
  Scanner(std::string name, ForceTable::Read read, const TableOptions& options)
      : findings_(std::move(name)), window_(std::move(read), options.encoding, findings_) {
    Parsed<Stated> stated = understand(options);
    stated_ = std::move(stated.value);
    if (!stated.fault.empty()) {
      stop({.text = std::move(stated.fault)});
    }
  }

  bool next(ForceCase& force_case) {
    while (!cases_.take(force_case)) {
      if (has_ended_) {
        return false;
      }
      read_line();
    }
    force_case.top_sign = stated_.top_sign;
    return true;
  }

  Findings& findings() { return findings_; }
  [[nodiscard]] bool is_whole() const { return is_whole_; }
  [[nodiscard]] bool doubts_sign() const { return survey_.doubts_sign(); }

 private:
  void end(bool is_cut_short) {
    cases_.flush(is_cut_short);
    cases_.finish();
    survey_.report(findings_);
    findings_.finish();
    has_ended_ = true;
    is_whole_ = is_whole_ && !is_cut_short;
  }

  void stop(Diagnostic error) {
    findings_.add(std::move(error));
    end(true);
  }

  void stop_without_header() {
    stop({.line = first_title_line_,
          .text = "no header names a member, a load and an axial force; export the members' forces from SAP2000, "
                  "ETABS, Robot or STAAD as text, or write a header such as 'member,load,axial [kN]' and state the "
                  "numbers' sign of compression with --forces-compression"});
  }

  void read_line() {
    const std::string_view text = window_.ahead();
    if (text.empty()) {
      reach_end();
    } else if (rows_) {
      read_row(text);
    } else {
      seek_header(text);
    }
  }

  void reach_end() {
    if (window_.is_cut_short()) {
      end(true);
    } else if (header_line_ == 0) {
      stop_without_header();
    } else if (!has_rows_) {
      stop({.line = header_line_, .text = "the table has no rows under its header"});
    } else {
      end(false);
    }
  }

  void seek_header(std::string_view text) {
    if (take_header(text)) {
      return;
    }
    const std::size_t length = line_length(text);
    const std::string_view line = text.substr(0, std::min(length, text.find_first_of("\r\n")));
    if (line.find_first_not_of(" \t,;|\"") != std::string_view::npos) {
      first_title_line_ = first_title_line_ == 0 ? window_.line() : first_title_line_;
      titles_.emplace_back(line);
    }
    if (length == longest_record || titles_.size() > most_title_lines) {
      stop_without_header();
      return;
    }
    // Excel's way of naming the separator.
    const std::string_view hint = line.substr(line.starts_with('"') ? 1 : 0);
    if (hint.size() > 4 && same_word(hint.substr(0, 4), "sep=") && is_ascii(hint.substr(4, 1))) {
      separators_.insert(0, 1, hint[4]);
    }
    window_.advance(length, 1);
  }

  /// Takes a header and the row of units under it, if the text starts with one.
  bool take_header(std::string_view text) {
    Record record;
    for (const char separator : separators_) {
      record.split(text, separator);
      std::optional<Header> header = record.fault() == Record::Fault::none ? read_header(record.cells()) : std::nullopt;
      if (header) {
        separator_ = separator;
        begin_table(std::move(*header), record, text);
        return true;
      }
    }
    return false;
  }

  void begin_table(Header header, const Record& titles, std::string_view text) {
    const int line = window_.line();
    window_.advance(titles.length(), 1 + titles.inner_line_ends());
    // A header that is repeated on each page changes nothing, even between the rows of one case.
    if (rows_ && std::equal(titles.cells().begin(), titles.cells().end(), header_cells_.begin(), header_cells_.end())) {
      return;
    }
    header_cells_.assign(titles.cells().begin(), titles.cells().end());
    cases_.flush();
    header_ = std::move(header);
    header_line_ = line;
    text.remove_prefix(titles.length());
    for (record_.split(text, separator_); !text.empty(); record_.split(text, separator_)) {
      if (record_.fault() != Record::Fault::none || (record_.filled() > 0 && !take_unit_row(header_, record_))) {
        break;
      }
      window_.advance(record_.length(), 1 + record_.inner_line_ends());
      text.remove_prefix(record_.length());
    }
    const DecimalMark mark = stated_.mark != DecimalMark::either ? stated_.mark : mark_ahead(text, separator_, header_);
    if (settle_columns(titles, line, mark)) {
      rows_.emplace(header_, mark, findings_);
    }
  }

  bool settle_columns(const Record& source, int line, DecimalMark mark) {
    if (auto fault = settle(header_, stated_)) {
      stop(source.error_at(line, fault->column, std::move(fault->text)));
      return false;
    }
    is_whole_ = report_assumptions(header_, stated_, mark, line, findings_) && is_whole_;
    return true;
  }

  bool check_record(std::string_view text, int line) {
    const std::size_t last = record_.cells().size() - 1;
    if (record_.fault() != Record::Fault::none) {
      stop(record_.error_at(line, last,
                            "this cell's quote is not closed at its end; write a quote within a cell as two"));
    } else if (record_.length() == longest_record && text.back() != '\n' && text.back() != '\r') {
      stop(record_.error_at(line, 0, concat("a row may have at most ", longest_record, " bytes")));
    } else if (record_.inner_line_ends() > 0) {
      findings_.remark(Remark::long_cell, line);
    }
    return !has_ended_;
  }

  /// Units may be stated again further down, and may change there.
  bool take_later_units(int line) {
    Header changed = header_;
    if (!take_unit_row(changed, record_)) {
      return false;
    }
    if (!std::equal(changed.columns.begin(), changed.columns.end(), header_.columns.begin(),
                    [](const Column& first, const Column& second) { return first.unit_text == second.unit_text; })) {
      header_ = std::move(changed);
      settle_columns(record_, line, DecimalMark::either);
    }
    return true;
  }

  [[nodiscard]] bool is_title(std::string_view text) const {
    const std::string_view first = record_.cell(0);
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    const bool is_rule = line.find_first_not_of(concat("-=_+: ", separator_)) == std::string_view::npos;
    const bool is_heading =
        record_.filled() == 1 && (first.starts_with('#') || same_word(first.substr(0, 6), "TABLE:"));
    return is_rule || is_heading || first.starts_with("# ") ||
           std::find(titles_.begin(), titles_.end(), line) != titles_.end();
  }

  void read_row(std::string_view text) {
    const int line = window_.line();
    record_.split(text, separator_);
    if (!check_record(text, line)) {
      return;
    }
    bool is_data = rows_->looks_like_data(record_);
    if (!is_data && record_.filled() > 0) {
      if (take_header(text)) {
        return;
      }
      is_data = !is_title(text) && !take_later_units(line);
    }
    window_.advance(record_.length(), 1 + record_.inner_line_ends());
    if (!is_data) {
      return;
    }
    has_rows_ = true;
    if (const Row* row = rows_->read(record_, line)) {
      survey_.add(*row, header_);
      cases_.add(*row);
    } else {
      is_whole_ = false;
    }
  }

  Findings findings_;
  TextWindow window_;
  Stated stated_;
  Header header_;
  CaseBuilder cases_{header_, findings_};
  Survey survey_;
  std::optional<RowReader> rows_;
  Record record_;
  std::string separators_ = "\t;,| ";
  char separator_ = ',';
  std::vector<std::string> titles_, header_cells_;
  int first_title_line_ = 0, header_line_ = 0;
  bool has_rows_ = false, has_ended_ = false, is_whole_ = true;
};

}  // namespace tables

struct ForceTable::State : tables::Scanner {
  using Scanner::Scanner;
};

ForceTable::ForceTable(std::string name, Read read, const TableOptions& options)
    : state_(std::make_unique<State>(std::move(name), std::move(read), options)) {}

ForceTable::~ForceTable() = default;

bool ForceTable::next(ForceCase& force_case) { return state_->next(force_case); }

std::vector<Diagnostic> ForceTable::take_diagnostics() { return state_->findings().take(); }

bool ForceTable::is_whole() const { return state_->is_whole(); }

bool ForceTable::doubts_sign() const { return state_->doubts_sign(); }

}  // namespace pcrit
