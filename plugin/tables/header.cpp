#include "tables/header.h"

#include <algorithm>

#include "reader/characters.h"

namespace pcrit::tables {
namespace {

/// The plain names that a role goes by, best first, with spaces between them.
struct Names {
  Role role;
  std::string_view list;
};

constexpr Names shared_names[] = {
    {Role::member,
     "member uniquename frame beam bar memberid memberno membername element elem elementid "
     "framename frameid barno beamno elementno stab brace column label id name"},
    {Role::load,
     "load outputcase l/c loadcase/combo loadcase case loadcombination combination combo loadcombo comb lc loadid "
     "loadname casename comboname lastfall"},
    {Role::N, "n p fx axial axialforce normalforce ned nx pu axialload force"},
    {Role::at, "at station dist distance x location locationx position"},
    {Role::node, "node joint end"},
    {Role::T, "t mx mt torsion torque momentx"},
    {Role::case_type, "casetype"},
    {Role::step, "steptype"},
    {Role::step_number, "stepnum stepnumber"},
};

constexpr Names y_major_names[] = {
    {Role::My, "my mybase m3 m33 myed momenty"},
    {Role::Mz, "mz mzbase m2 m22 mzed momentz"},
    {Role::My_top, "mytop"},
    {Role::Mz_top, "mztop"},
    {Role::Vz, "vz v2 fz vzed shearz"},
    {Role::Vy, "vy v3 fy vyed sheary"},
};

constexpr Names z_major_names[] = {
    {Role::My, "mz momentz"}, {Role::Mz, "my momenty"}, {Role::Vz, "fy sheary"}, {Role::Vy, "fz shearz"}};

template <class Test>
bool any_word(std::string_view list, Test test) {
  for (std::size_t at = 0; at < list.size();) {
    const std::size_t end = std::min(list.find(' ', at), list.size());
    if (test(list.substr(at, end - at))) {
      return true;
    }
    at = end + 1;
  }
  return false;
}

bool is_among(std::string_view name, std::string_view list) {
  return any_word(list, [&](std::string_view word) { return word == name; });
}

bool starts_with_any(std::string_view name, std::string_view list) {
  return any_word(list, [&](std::string_view word) { return name.starts_with(word); });
}

bool names_number(std::string_view name) {
  const auto lists_it = [&](const Names& names) { return is_numeric(names.role) && is_among(name, names.list); };
  return std::any_of(std::begin(shared_names), std::end(shared_names), lists_it) ||
         std::any_of(std::begin(y_major_names), std::end(y_major_names), lists_it);
}

/// Robot's Member/Node/Case, in the languages that put the three in this order.
bool names_key(std::string_view name) {
  return std::count(name.begin(), name.end(), '/') == 2 && starts_with_any(name, "member bar pr stab") &&
         starts_with_any(name.substr(name.rfind('/') + 1), "cas przypadek lastfall fall combina");
}

bool is_unit_word(std::string_view text) {
  return parse_unit(text).fault.empty() || starts_with_any(plain_name(text), "mton ton mn");
}

/// Takes "N [kN]", "FX (kN)", "Fx kip", "N, kN", "N/kN" and "N_kN".
Column read_title(std::string_view cell) {
  std::string text = with_plain_spaces(cell);
  std::replace_if(text.begin(), text.end(), is_control, ' ');
  const std::string_view title = trimmed(text);
  const auto split_at = [&](std::size_t end, std::size_t unit) {
    return Column{std::string(trimmed(title.substr(0, end))), plain_name(title.substr(0, end)),
                  std::string(unbracketed(trimmed(title.substr(unit))))};
  };
  const std::size_t bracket = title.find_first_of("[(");
  if (bracket != std::string_view::npos && (title.ends_with(']') || title.ends_with(')'))) {
    return split_at(bracket, bracket);
  }
  constexpr std::size_t longest_name = 24;
  for (std::size_t gap = title.find_first_of(" ,/_"); gap < longest_name; gap = title.find_first_of(" ,/_", gap + 1)) {
    if (names_number(plain_name(title.substr(0, gap))) && is_unit_word(trimmed(title.substr(gap + 1)))) {
      return split_at(gap, gap + 1);
    }
  }
  return split_at(title.size(), title.size());
}

void assign(Header& header, Role role, std::size_t index) {
  header.columns[index].role = role;
  header.places[static_cast<std::size_t>(role)] = index;
}

void assign_roles(Header& header, std::span<const Names> roles) {
  for (const Names& names : roles) {
    any_word(names.list, [&](std::string_view word) {
      const auto found = std::find_if(header.columns.begin(), header.columns.end(),
                                      [&](const Column& column) { return column.name == word; });
      if (found != header.columns.end()) {
        assign(header, names.role, static_cast<std::size_t>(found - header.columns.begin()));
      }
      return found != header.columns.end();
    });
  }
}

/// A compound key speaks for the member, the node and the load, whatever other columns are called.
void assign_key(Header& header) {
  const auto key = std::find_if(header.columns.begin(), header.columns.end(),
                                [](const Column& column) { return names_key(column.name); });
  if (key == header.columns.end()) {
    return;
  }
  for (const Role role : {Role::member, Role::load, Role::node}) {
    if (const auto place = header.place(role)) {
      header.columns[*place].role = Role::none;
      header.places[static_cast<std::size_t>(role)].reset();
    }
  }
  assign(header, Role::key, static_cast<std::size_t>(key - header.columns.begin()));
}

bool is_named(const Header& header, Role role, std::string_view list) {
  return header.has(role) && is_among(header.columns[*header.place(role)].name, list);
}

/// A layout is certain only where its own words name the member, the load and the axial force.
Layout layout_of(const Header& header) {
  if (header.has(Role::key)) {
    return is_named(header, Role::N, "fx") ? Layout::robot : Layout::unknown;
  }
  if (is_named(header, Role::member, "frame uniquename") && is_named(header, Role::load, "outputcase loadcase/combo") &&
      is_named(header, Role::N, "p")) {
    return Layout::csi;
  }
  if (is_named(header, Role::member, "beam") && is_named(header, Role::load, "l/c") &&
      is_named(header, Role::node, "node") && is_named(header, Role::N, "fx axialforce") && !header.has(Role::at)) {
    return Layout::staad;
  }
  const bool has_only_our_words = std::all_of(header.columns.begin(), header.columns.end(), [](const Column& column) {
    return column.role == Role::none ||
           is_among(column.name, "member load n at my mz mybase mytop mzbase mztop vy vz t");
  });
  return has_only_our_words ? Layout::own : Layout::unknown;
}

}  // namespace

Dimension dimension_of(Role role) {
  if (role == Role::at) {
    return dimension::length;
  }
  return role == Role::N || role == Role::Vy || role == Role::Vz ? dimension::force : dimension::moment;
}

std::string plain_name(std::string_view title) {
  std::string name;
  for (const char byte : title) {
    if (is_letter(byte) || is_digit(byte) || byte == '/' || !is_ascii({&byte, 1})) {
      name += lower_case(byte);
    }
  }
  return name;
}

std::string_view unbracketed(std::string_view text) {
  const bool is_bracketed =
      (text.starts_with('[') && text.ends_with(']')) || (text.starts_with('(') && text.ends_with(')'));
  return is_bracketed ? trimmed(text.substr(1, text.size() - 2)) : text;
}

std::optional<Header> read_header(std::span<const std::string_view> cells) {
  constexpr std::size_t most_columns = 1000;
  if (cells.size() < 2 || cells.size() > most_columns) {
    return std::nullopt;
  }
  Header header;
  for (const std::string_view cell : cells) {
    header.columns.push_back(read_title(cell));
  }
  assign_roles(header, shared_names);
  assign_key(header);
  if (!header.has(Role::N) || !(header.has(Role::key) || (header.has(Role::member) && header.has(Role::load)))) {
    return std::nullopt;
  }
  const bool has_staad_axes = is_named(header, Role::load, "l/c") && is_named(header, Role::N, "fx axialforce");
  assign_roles(header, has_staad_axes ? std::span<const Names>(z_major_names) : y_major_names);
  header.layout = layout_of(header);
  return header;
}

bool may_be_force(const Column& column) {
  const Parsed<Unit> unit = parse_unit(column.unit_text);
  if (!column.unit_text.empty() && unit.fault.empty() && unit.value.dimension.force == 1 &&
      unit.value.dimension.length >= -1 && unit.value.dimension.time == 0) {
    return true;
  }
  const std::string_view name = column.name;
  const bool is_symbol = starts_with_any(name, "my mz mx m1 m2 m3 vy vz v2 v3 fx fz qy qz") && name.size() <= 8 &&
                         !(unit.fault.empty() && unit.value.dimension == dimension::length);
  return is_symbol ||
         is_among(name, "n p m v f q t mt ned med ved ey ez nmax nmin pmax pmin hook along ramp history") ||
         any_word("moment shear torsion torque force axial bending eccentric factor compression tension",
                  [&](std::string_view word) { return name.find(word) != std::string_view::npos; });
}

}  // namespace pcrit::tables
