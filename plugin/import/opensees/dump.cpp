#include <algorithm>
#include <charconv>
#include <string_view>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

constexpr std::string_view blanks = " \t\r\n";

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

/// Classic OpenSees prints "%35.20f" with no separator, so numbers from 1e14 run together.
std::size_t length_of_number(std::string_view text) {
  const std::string_view word = text.substr(0, text.find_first_of(blanks));
  const std::size_t point = word.find('.');
  return point == word.rfind('.') ? word.size() : std::min(point + 21, word.size());
}

/// Words between the numbers are skipped.
std::vector<double> numbers_in(std::string_view text) {
  std::vector<double> found;
  for (text = trimmed(text); !text.empty(); text = trimmed(text)) {
    const std::size_t length = length_of_number(text);
    double number = 0;
    if (std::from_chars(text.data(), text.data() + length, number).ec == std::errc()) {
      found.push_back(number);
    }
    text.remove_prefix(length);
  }
  return found;
}

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size() - 1);
    if (const std::string_view line = trimmed(text.substr(0, end + 1)); !line.empty()) {
      lines.push_back(line);
    }
    text.remove_prefix(end + 1);
  }
  return lines;
}

std::string dumped(const Interpreter& host, const char* form) {
  std::string text = host.answer({"dump", form});
  if (text.empty()) {
    refuse("OpenSees did not print its model to a temporary file");
  }
  return text;
}

/// Cuts each element's integration rule down to its name, since some rules print bad JSON or several lines.
std::string with_rules_by_name(std::string_view text) {
  constexpr std::string_view key = R"("integration": )";
  constexpr std::string_view opening = R"({"type": ")";
  std::string mended;
  for (std::size_t at = text.find(key); at != std::string_view::npos; at = text.find(key)) {
    mended += text.substr(0, at + key.size());
    text.remove_prefix(at + key.size());
    const std::string_view rest = text.substr(0, text.find(R"({"name")"));
    const std::size_t end = std::min(rest.find(R"(, "massperlength")"), rest.find(R"(, "crdTransformation")"));
    if (end != std::string_view::npos) {
      const std::string_view rule = text.substr(0, end).substr(text.starts_with(opening) ? opening.size() : 0);
      mended.append("\"").append(rule.substr(0, rule.find_first_of("\" \t\r\n"))).append("\"");
      text.remove_prefix(end);
    }
  }
  return mended.append(text);
}

/// The word or the quoted text after the first `key`; empty without one.
std::string_view word_after(std::string_view text, std::string_view key) {
  const std::size_t at = text.find(key);
  text = at == std::string_view::npos ? "" : trimmed(text.substr(at + key.size()));
  text.remove_prefix(text.starts_with('"') ? 1 : 0);
  return text.substr(0, text.find_first_of("\", \t\r\n"));
}

/// Some beam-columns print text in place of JSON, and then their rule and each of their sections.
void read_elements_in_text(std::string_view text, Dump& dump) {
  constexpr std::string_view head = ", element id:";
  constexpr std::string_view name = R"({"name":)";
  for (std::size_t at = text.find(head); at != std::string_view::npos; at = text.find(head, at + 1)) {
    const std::size_t start = text.find_last_of(blanks, at) + 1;
    std::string_view own = text.substr(at + head.size());
    own = own.substr(0, own.find(head));
    if (const std::size_t next = own.find(R"("nodes":)"); next != std::string_view::npos) {
      own = own.substr(0, own.rfind(name, next));
    }
    // xara goes on to list the constraints.
    own = own.substr(0, own.find(R"("constraints":)"));
    const std::vector<double> numbers = numbers_in(own.substr(0, own.find("CoordTransf:")));  // Its tag and nodes.
    std::vector<std::string> sections;
    for (std::size_t next = own.find(name); next != std::string_view::npos; next = own.find(name, next + 1)) {
      sections.push_back(json_of(word_after(own.substr(next), name)));
    }
    if (numbers.size() == 3) {
      const Mapping keys{{"name", json_of(numbers[0])},
                         {"type", json_of(text.substr(start, at - start))},
                         {"nodes", json_of(std::array{numbers[1], numbers[2]})},
                         {"sections", sections.empty() ? "[]" : json_list(sections)},
                         {"integration", json_of(word_after(own, R"({"type":)"))},
                         {"massperlength", std::string(word_after(own, "mass density:"))},
                         {"crdTransformation", json_of(word_after(own, "CoordTransf:"))}};
      dump.elements[json_of(numbers[0])] = dump.lines.emplace_back(keys.json()).root;
    }
  }
}

/// Such a section's text has OpenSees's codes for its rows.
void read_sections_in_text(std::string_view text, Dump& dump) {
  const std::map<double, std::string> names{{1, "Mz"}, {2, "P"}, {3, "Vy"}, {4, "My"}, {5, "Vz"}, {6, "T"}};
  std::string tag;
  for (const std::string_view line : lines_of(text)) {
    if (line.starts_with("Section code:") && !tag.empty() && !dump.section_rows.contains(tag)) {
      for (const double code : numbers_in(line)) {
        dump.section_rows[tag].push_back(names.contains(code) ? names.at(code) : "code " + json_of(code));
      }
    }
    tag = word_after(line, ", tag:");
  }
}

/// Line by line, since one material that prints bad JSON would spoil the whole.
void read_json(std::string_view text, Dump& dump) {
  const std::map<std::string_view, std::map<std::string, Item>*> wanted{
      {R"("elements": [)", &dump.elements},
      {R"("uniaxialMaterials": [)", &dump.materials},
      {R"("sections": [)", &dump.sections},
      {R"("crdTransformations": [)", &dump.transformations}};
  std::map<std::string, Item>* entries = nullptr;
  for (std::string_view line : lines_of(text)) {
    if (line.starts_with('"') && line.ends_with('[')) {
      entries = wanted.contains(line) ? wanted.at(line) : nullptr;
    } else if (entries != nullptr && line.starts_with(R"({"name")")) {
      line.remove_suffix(line.ends_with(',') ? 1 : 0);
      const Item entry = dump.lines.emplace_back(concat(line, line.ends_with('[') ? "]}" : "")).root;
      // What prints as text may print its parts too, under their own tags.
      const bool is_a_part = (entries == &dump.elements && !entry["nodes"]) ||
                             (entries == &dump.sections && entries->contains(entry["name"].word()) &&
                              entry["type"].word().find("Section") == std::string::npos);
      if (!is_a_part) {
        (*entries)[entry["name"].word()] = entry;
      }
    }
  }
}

void read_constraint_line(std::string_view line, Constraint& constraint) {
  const std::vector<double> found = numbers_in(line);
  if (line.starts_with("Node Constrained:") && found.size() == 2) {
    constraint.constrained = json_of(found[0]);
    constraint.retained = json_of(found[1]);
  } else if (line.starts_with("constrained dof:")) {
    constraint.constrained_dofs = found;
  } else if (line.starts_with("retained dof:")) {
    constraint.retained_dofs = found;
  } else if (line.find(':') == std::string_view::npos) {
    constraint.matrix.insert(constraint.matrix.end(), found.begin(), found.end());
  }
}

void read_pattern_line(std::string_view line, Dump& dump) {
  const std::vector<double> found = numbers_in(line);
  if (line.starts_with("Load Pattern:") && !found.empty()) {
    dump.patterns.push_back({.tag = json_of(found[0])});
  } else if (line.starts_with("UniformExcitation") || line.starts_with("MultiSupportPattern")) {
    dump.shakes_ground = true;
  } else if (dump.patterns.empty()) {
    return;
  } else if (line.starts_with("Nodal Load:") && !found.empty()) {
    dump.patterns.back().nodal_loads.emplace_back(json_of(found[0]), std::vector(found.begin() + 1, found.end()));
  }
}

void read_text(std::string_view text, Dump& dump) {
  std::string_view part;
  for (const std::string_view line : lines_of(text)) {
    if (line.find("_Constraints: numConstraints:") != std::string_view::npos || line.starts_with("LOAD PATTERNS")) {
      part = line.substr(0, line.find(':'));
      if (part.ends_with("_Constraints") && part != "SP_Constraints" && part != "MP_Constraints" &&
          numbers_in(line) != std::vector{0.0}) {
        refuse("pcrit cannot represent the model's " + std::string(part));
      }
    } else if (line.starts_with("SP_Constraint:")) {
      const std::vector<double> found = numbers_in(line);  // tag, node, dof, reference value, current value
      dump.fixities.push_back({json_of(found.at(1)), static_cast<std::size_t>(found.at(2)) - 1, found.at(4),
                               found.at(3) != 0, dump.patterns.empty() ? "" : dump.patterns.back().tag});
    } else if (part == "MP_Constraints" && line.starts_with("MP_Constraint:")) {
      // OpenSees 3.8 lists them again under the heading of its equations.
      dump.constraints.emplace_back();
    } else if (part == "MP_Constraints" && !dump.constraints.empty()) {
      read_constraint_line(line, dump.constraints.back());
    } else if (part == "LOAD PATTERNS") {
      read_pattern_line(line, dump);
    }
  }
  if (part != "LOAD PATTERNS") {
    refuse("this version of OpenSees prints its model in a layout that pcrit does not know");
  }
}

}  // namespace

std::string Interpreter::answer(const std::vector<std::string>& command, bool may_stop) const {
  if (may_stop) {
    poll();
  }
  std::string words;
  for (const std::string& word : command) {
    words += concat(words.empty() ? "" : " ", word);
  }
  const char* text = run(words);
  return text == nullptr ? "" : text;
}

std::vector<double> Interpreter::numbers(const std::vector<std::string>& command, bool may_stop) const {
  return numbers_in(answer(command, may_stop));
}

std::vector<std::string> Interpreter::tags(const std::vector<std::string>& command) const {
  std::vector<std::string> found;
  for (const double tag : numbers(command)) {
    found.push_back(json_of(tag));
  }
  return found;
}

void read_dump(const Interpreter& host, Dump& dump) {
  const std::string json = dumped(host, "json");
  read_json(with_rules_by_name(json), dump);
  read_elements_in_text(json, dump);
  read_sections_in_text(json, dump);
  read_text(dumped(host, "text"), dump);
}

}  // namespace pcrit::imports::opensees
