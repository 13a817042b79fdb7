#include <algorithm>
#include <cmath>
#include <map>

#include "results.h"

namespace pcrit::adapter {
namespace {

using Row = std::vector<std::string>;

std::string cell(const Value& value, int digits = 4) {
  if (value.kind != Value::Kind::number) {
    return value.given() ? value.text : "-";
  }
  const bool is_large = std::abs(value.number) >= std::pow(10, digits);
  return is_large ? exact_text(std::round(value.number)) : rounded_text(value.number, digits);
}

std::size_t width_of(const std::string& text) {
  const auto starts_character = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; };
  return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), starts_character));
}

/// Columns that hold nothing are left out.
std::string aligned(const std::vector<Row>& rows) {
  std::vector<std::string> lines(rows.size());
  for (std::size_t column = 0; column < rows[0].size(); ++column) {
    if (std::all_of(rows.begin() + 1, rows.end(), [&](const Row& row) { return row[column] == "-"; })) {
      continue;
    }
    std::size_t width = 0;
    for (const Row& row : rows) {
      width = std::max(width, width_of(row[column]));
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
      lines[i].append(rows[i][column]).append(width + 2 - width_of(rows[i][column]), ' ');
    }
  }
  std::string text;
  for (const std::string& line : lines) {
    text.append(line, 0, line.find_last_not_of(' ') + 1).append("\n");
  }
  return text;
}

std::string length_factor(const Value& plane) {
  if (!plane.given()) {
    return "-";
  }
  return (plane["basis"].text == "bound" ? "< " : "") + cell(plane["K"]) + " (local " + plane["local_axis"].text + ")";
}

Value lowest_alone(const Value& alone) {
  Value lowest;
  for (const char* axis : axis_names) {
    const Value& load = alone[axis]["N_cr"];
    lowest = load.given() && (!lowest.given() || load.number < lowest.number) ? load : lowest;
  }
  return lowest;
}

std::string member_table(const Value& results) {
  const std::string force = " [" + results["units"]["force"].text + "]";
  std::vector<Row> rows{{"member", "load", "length [" + results["units"]["length"].text + "]", "N" + force, "K y",
                         "K z", "N_cr" + force, "N_cr alone", "check", "utilisation", "status"}};
  for (const Value& member : results["members"].items) {
    rows.push_back({member["id"].text, results["loads"].items.size() > 1 ? member["load"].text : "-",
                    cell(member["length"]), cell(member["N"]), length_factor(member["y"]), length_factor(member["z"]),
                    cell(member["N_cr"]), cell(lowest_alone(member["alone"])), cell(member["check"]),
                    cell(member["utilisation"], 3), member["active"].number != 0 ? member["status"].text : "inactive"});
  }
  return aligned(rows);
}

/// Each note once, with the members that have it.
std::string notes(const Value& results, const char* key, const std::string& label) {
  std::string text;
  for (const Value& note : results[key].items) {
    text.append(label).append(note.text).append("\n");
  }
  std::map<std::string, std::vector<std::string>> owners;
  for (const Value& member : results["members"].items) {
    for (const Value& note : member[key].items) {
      owners[note.text].push_back(member["id"].text);
    }
  }
  for (const auto& note : owners) {
    text.append(label).append(listed(note.second)).append(": ").append(note.first).append("\n");
  }
  return text;
}

}  // namespace

std::string table_of(const Value& results) {
  std::string text;
  for (const Value& load : results["loads"].items) {
    std::vector<std::string> factors;
    for (const Value& mode : load["modes"].items) {
      factors.push_back(cell(mode["alpha_cr"], 6));
    }
    text += "load " + load["id"].text + (factors.empty() ? ": no buckling" : ": alpha_cr = " + listed(factors)) + "\n";
  }
  text += "\n" + member_table(results) + "\n";
  text += notes(results, "not_checked", "not checked: ") + notes(results, "warnings", "warning: ");
  text += "status: " + results["status"].text;
  return results.has("moments") ? text + ", with the host's moments taken as " + results["moments"].text : text;
}

}  // namespace pcrit::adapter
