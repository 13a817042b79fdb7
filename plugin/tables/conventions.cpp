#include "tables/conventions.h"

#include <algorithm>

#include "model/text.h"
#include "reader/characters.h"

namespace pcrit::tables {
namespace {

/// A word that is a mass, or ambiguous, everywhere but in one program's tables.
struct LocalUnit {
  Layout layout;
  std::string_view theirs, ours;
};

constexpr LocalUnit local_units[] = {{Layout::csi, "tonf", "tf"},
                                     {Layout::staad, "mton", "tf"},
                                     {Layout::staad, "kg", "kgf"},
                                     {Layout::robot, "kg", "kgf"},
                                     {Layout::robot, "t", "tf"}};

Parsed<Unit> unit_in(Layout layout, std::string_view text, Dimension expected) {
  Parsed<Unit> unit = parse_unit(text, expected);
  for (const LocalUnit& local : local_units) {
    if (!unit.fault.empty() && local.layout == layout && same_word(text.substr(0, local.theirs.size()), local.theirs)) {
      Parsed<Unit> translated = parse_unit(concat(local.ours, text.substr(local.theirs.size())), expected);
      if (translated.fault.empty()) {
        return translated;
      }
    }
  }
  return unit;
}

std::string stated_unit(const Stated& stated, Dimension kind) {
  if (kind == dimension::moment) {
    const bool is_derived = stated.moment.empty() && !stated.force.empty() && !stated.length.empty();
    return is_derived ? concat(stated.force, '*', stated.length) : stated.moment;
  }
  return kind == dimension::force ? stated.force : stated.length;
}

std::string take_units(Stated& stated, std::string_view list) {
  while (!list.empty()) {
    const std::size_t end = std::min(list.find_first_of(",;"), list.size());
    const std::string_view word = trimmed(list.substr(0, end));
    list.remove_prefix(std::min(end + 1, list.size()));
    const Parsed<Unit> unit = parse_unit(word);
    std::string* slot = unit.value.dimension == dimension::force ? &stated.force : nullptr;
    slot = unit.value.dimension == dimension::length ? &stated.length : slot;
    slot = unit.value.dimension == dimension::moment ? &stated.moment : slot;
    if (!unit.fault.empty() || slot == nullptr || !slot->empty()) {
      return concat("--forces-units takes one force and one length, such as kN,m or kip,ft",
                    unit.fault.empty() ? "" : "; ", unit.fault);
    }
    *slot = word;
  }
  return {};
}

std::optional<double> sign_in(Layout layout) {
  if (layout == Layout::unknown) {
    return std::nullopt;
  }
  return layout == Layout::csi ? -1 : 1;
}

const char* sign_word(double sign) { return sign > 0 ? "positive" : "negative"; }

std::optional<ColumnFault> unpaired_end(const Header& header, Role base, Role top, const char* symbol) {
  const bool has_base = header.has(base) && header.columns[*header.place(base)].name.ends_with("base");
  if (has_base == header.has(top) && !(has_base && header.has_diagrams())) {
    return std::nullopt;
  }
  return ColumnFault{*header.place(has_base ? base : top),
                     concat("give both '", symbol, " base' and '", symbol, " top' in one row a load, or else '", symbol,
                            "' alone: uniform, or at the stations in a column 'at'")};
}

std::optional<ColumnFault> misnamed_column(const Header& header) {
  for (std::size_t index = 0; index < header.columns.size(); ++index) {
    const Column& column = header.columns[index];
    const auto is_twin = [&](const Column& other) { return other.role != Role::none && other.name == column.name; };
    if (column.role == Role::none && std::any_of(header.columns.begin(), header.columns.end(), is_twin)) {
      return ColumnFault{index, concat("the column ", in_quotes(column.title), " comes twice; keep one")};
    }
  }
  auto fault = unpaired_end(header, Role::My, Role::My_top, "My");
  return fault ? fault : unpaired_end(header, Role::Mz, Role::Mz_top, "Mz");
}

const char* layout_name(Layout layout) {
  constexpr const char* names[] = {"pcrit's own layout", "the SAP2000 and ETABS layout", "the Robot layout",
                                   "the STAAD layout", "an unknown layout"};
  return names[static_cast<std::size_t>(layout)];
}

const char* ends_in(const Header& header) {
  if (header.has(Role::at)) {
    return "; the lowest station is the base";
  }
  if (header.layout == Layout::staad) {
    return "; the first node is the base, and signs turn at the second";
  }
  if (header.layout == Layout::robot) {
    return "; the first node is the base";
  }
  return header.has_diagrams() ? "; the end moments bend in single curvature, whatever their signs" : "";
}

std::string moment_in(const Header& header, Role role, const char* axis) {
  if (!header.has(role)) {
    return concat("; no moment about the ", axis);
  }
  const Column& column = header.columns[*header.place(role)];
  return concat("; ", in_quotes(column.title), " in ", column.unit_text, " bends about the ", axis);
}

std::string assumptions(const Header& header, double top_sign, DecimalMark mark) {
  const Column& axial = header.columns[*header.place(Role::N)];
  std::string text =
      concat("read as ", layout_name(header.layout), ": ", in_quotes(axial.title), " in ", axial.unit_text, " is ",
             sign_word(axial.unit.factor), " in compression", moment_in(header, Role::My, "major axis y"),
             moment_in(header, Role::Mz, "minor axis z"), ends_in(header));
  if (top_sign != 0 && header.has(Role::My)) {
    text += concat("; a positive major moment", header.layout == Layout::staad ? " at the first node" : "",
                   " compresses the ", top_sign > 0 ? "top" : "bottom", " flange");
  }
  if (mark != DecimalMark::either) {
    text += mark == DecimalMark::point ? "; decimal point" : "; decimal comma";
  }
  return text;
}

/// What SAP2000 and ETABS add to every export is not worth a note.
bool is_routine(const Header& header, const Column& column) {
  constexpr std::string_view names[] = {"frameelem", "elemstation", "element", "location",
                                        "story",     "column",      "beam",    "brace"};
  return header.layout == Layout::csi && std::find(std::begin(names), std::end(names), column.name) != std::end(names);
}

}  // namespace

Parsed<Stated> understand(const TableOptions& options) {
  Parsed<Stated> stated;
  stated.fault = take_units(stated.value, options.units);
  if (same_word(options.compression, "positive") || same_word(options.compression, "negative")) {
    stated.value.sign = same_word(options.compression, "positive") ? 1 : -1;
  } else if (!options.compression.empty()) {
    stated.fault = "--forces-compression takes positive or negative";
  }
  if (same_word(options.positive_moment, "top") || same_word(options.positive_moment, "bottom")) {
    stated.value.top_sign = same_word(options.positive_moment, "top") ? 1 : -1;
  } else if (!options.positive_moment.empty()) {
    stated.fault = "--positive-moment takes top or bottom";
  }
  if (same_word(options.decimal, "point") || same_word(options.decimal, "comma")) {
    stated.value.mark = same_word(options.decimal, "point") ? DecimalMark::point : DecimalMark::comma;
  } else if (!options.decimal.empty()) {
    stated.fault = "--forces-decimal takes point or comma";
  }
  return stated;
}

bool take_unit_row(Header& header, const Record& record) {
  if (!unit_in(header.layout, unbracketed(record.cell(*header.place(Role::N))), dimension::force).fault.empty()) {
    return false;
  }
  // A load whose force is only "kN" is a slip, not a row of units.
  const std::string key = plain_name(record.cell(*header.place(header.has(Role::key) ? Role::key : Role::member)));
  if (!key.empty() && key != "text" && key != "unitless" && !key.starts_with("unit") && key != "no") {
    return false;
  }
  for (std::size_t index = 0; index < header.columns.size(); ++index) {
    if (!record.cell(index).empty()) {
      header.columns[index].unit_text = unbracketed(record.cell(index));
    }
  }
  return true;
}

std::optional<ColumnFault> settle(Header& header, const Stated& stated) {
  if (auto fault = misnamed_column(header)) {
    return fault;
  }
  const std::optional<double> sign = stated.sign ? stated.sign : sign_in(header.layout);
  if (!sign) {
    const bool lacks_units = header.columns[*header.place(Role::N)].unit_text.empty() && stated.force.empty();
    return ColumnFault{
        *header.place(Role::N),
        concat("this layout is not one whose signs are known, and a wrong sign turns a strut into a tie; "
               "give --forces-compression positive or --forces-compression negative, whichever a column has "
               "under its weight in these numbers",
               lacks_units ? ", and the units as in --forces-units kN,m" : "")};
  }
  header.is_sign_assumed = header.layout == Layout::own && !stated.sign;
  for (std::size_t index = 0; index < header.columns.size(); ++index) {
    Column& column = header.columns[index];
    if (!is_numeric(column.role)) {
      continue;
    }
    if (column.unit_text.empty()) {
      column.unit_text = stated_unit(stated, dimension_of(column.role));
    }
    if (column.unit_text.empty()) {
      return ColumnFault{index, concat("the column ", in_quotes(column.title),
                                       " has no unit; add it in brackets after that title, or give the force and "
                                       "the length as in --forces-units kN,m")};
    }
    const Parsed<Unit> unit = unit_in(header.layout, column.unit_text, dimension_of(column.role));
    if (!unit.fault.empty()) {
      return ColumnFault{index, concat("in the column ", in_quotes(column.title), ", ", unit.fault)};
    }
    column.unit = unit.value;
    column.unit.factor *= column.role == Role::N ? *sign : 1;
  }
  return std::nullopt;
}

bool report_assumptions(const Header& header, const Stated& stated, DecimalMark mark, int line, Findings& findings) {
  findings.add(header.layout == Layout::unknown ? Severity::warning : Severity::note, line,
               assumptions(header, stated.top_sign, mark));
  const std::optional<double> usual = sign_in(header.layout);
  if (usual && stated.sign && *usual != *stated.sign) {
    findings.add(Severity::warning, line,
                 concat("--forces-compression ", sign_word(*stated.sign), " overrides ", layout_name(header.layout),
                        ", in which compression is ", sign_word(*usual)));
  }
  const Column& axial = header.columns[*header.place(Role::N)];
  if (!stated.force.empty() && !same_word(stated.force, axial.unit_text)) {
    findings.add(Severity::warning, line, "the table states its own units, and they count before --forces-units");
  }
  bool is_complete = true;
  std::string unused;
  for (const Column& column : header.columns) {
    if (column.role != Role::none || is_routine(header, column)) {
      continue;
    }
    if (may_be_force(column)) {
      is_complete = false;
      findings.add(Severity::error, line,
                   concat("the column ", in_quotes(column.title),
                          " may load the members but is not understood; remove it, or rename it to one of My base, "
                          "My top, Mz base, Mz top, Vy, Vz and T. An axial force belongs in ",
                          in_quotes(axial.title), ", where compression is ", sign_word(axial.unit.factor)));
    } else if (!column.title.empty()) {
      unused += concat(unused.empty() ? "" : ", ", in_quotes(column.title));
    }
  }
  if (!unused.empty()) {
    findings.add(Severity::note, line, concat("columns not used: ", unused));
  }
  return is_complete;
}

}  // namespace pcrit::tables
