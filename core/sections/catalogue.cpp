#include "sections/catalogue.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>
#include <span>

#include "model/errors.h"
#include "model/text.h"
#include "sections/american_sizes.h"
#include "sections/designation.h"
#include "sections/european_sizes.h"
#include "sections/properties.h"

namespace pcrit {
namespace {

using Found = std::optional<NamedSection>;

/// AISC 360 B4.2: the design wall of a welded tube, for each nominal inch.
constexpr double design_wall = 0.93 * inch;

struct EuropeanFamily {
  std::string_view name;
  std::span<const EuropeanSize> sizes;
};

constexpr std::array<EuropeanFamily, 4> european_families{
    {{"IPE", ipe_sizes}, {"HEA", hea_sizes}, {"HEB", heb_sizes}, {"HEM", hem_sizes}}};
constexpr std::array<std::string_view, 3> pipe_weights{"STD", "XS", "XXS"};

/// The numbers of a designation, between their x's.
struct Sizes {
  std::array<double, 3> value{};
  std::size_t count = 0;
};

Sizes take_sizes(Designation& text, std::optional<double> (Designation::*take_number)()) {
  Sizes sizes;
  do {
    const std::optional<double> number = (text.*take_number)();
    if (!number || sizes.count == sizes.value.size()) {
      return {};
    }
    sizes.value[sizes.count++] = *number;
  } while (text.take_times());
  return sizes;
}

template <class Rows>
auto rows_of_size(const Rows& rows, double size) {
  const auto first =
      std::partition_point(rows.begin(), rows.end(), [size](const auto& row) { return row.size < size; });
  return std::span(first, std::find_if(first, rows.end(), [size](const auto& row) { return row.size != size; }));
}

// Names, as the catalogue spells them.

std::string decimal_text(double value) {
  std::array<char, 40> text{};
  const auto whole = static_cast<long long>(value);
  char* const last = text.data() + text.size();
  return {text.data(), static_cast<double>(whole) == value ? std::to_chars(text.data(), last, whole).ptr
                                                           : std::to_chars(text.data(), last, value).ptr};
}

std::string inches_text(double value) {
  const long whole = std::lround(value * 16) / 16;
  const long sixteenths = std::lround(value * 16) % 16;
  if (sixteenths == 0) {
    return concat(whole);
  }
  const long common = std::gcd(sixteenths, 16L);
  return concat(whole == 0 ? "" : concat(whole, '-'), sixteenths / common, '/', 16 / common);
}

std::string thousandths_text(double value) {
  const long thousandths = std::lround(value * 1000);
  return concat(thousandths / 1000, '.', concat(1000 + thousandths % 1000).substr(1));
}

std::string european_name(const EuropeanFamily& family, double size) {
  return concat(family.name, ' ', decimal_text(size));
}

std::string wide_flange_name(const WideFlangeSize& row) {
  return concat('W', decimal_text(row.size), 'x', decimal_text(row.weight));
}

std::string rectangular_hss_name(double h, double b, double t) {
  return concat("HSS", inches_text(h), 'x', inches_text(b), 'x', inches_text(t));
}

std::string round_hss_name(double d, double t) { return concat("HSS", thousandths_text(d), 'x', thousandths_text(t)); }

std::string pipe_name(double size, std::string_view weight) { return concat("Pipe", inches_text(size), weight); }

// The families. Each takes the text after its prefix.

Found entry(std::string name, Shape shape, Made made, const Dimensions& dimensions) {
  return NamedSection{std::move(name), {.shape = shape, .made = made, .dimensions = dimensions}};
}

/// "HE 200 B" has the last letter of its family after the size.
Found find_european(const Designation& whole) {
  for (const EuropeanFamily& family : european_families) {
    Designation text = whole;
    if (!text.take(family.name.substr(0, 2))) {
      continue;
    }
    const std::string_view letter = family.name.substr(2);
    const bool letter_first = text.take(letter);
    const std::optional<double> size = text.take_decimal();
    if (!size || !text.is(letter_first ? "" : letter)) {
      continue;
    }
    if (const auto rows = rows_of_size(family.sizes, *size); !rows.empty()) {
      const EuropeanSize& row = rows.front();
      return entry(european_name(family, *size), Shape::i, Made::rolled,
                   {.h = row.h / 1000, .b = row.b / 1000, .tw = row.tw / 1000, .tf = row.tf / 1000, .r = row.r / 1000});
    }
  }
  return std::nullopt;
}

Found find_wide_flange(Designation text) {
  const Sizes sizes = take_sizes(text, &Designation::take_decimal);
  for (const WideFlangeSize& row : rows_of_size(wide_flange_sizes, sizes.value[0])) {
    if (sizes.count == 2 && row.weight == sizes.value[1] && text.is("")) {
      // With this fillet the clear web, h - 2 tf - 2 r, is AISC's d - 2 k_des.
      const double r = row.k_des - row.tf;
      return entry(wide_flange_name(row), Shape::i, Made::rolled,
                   {.h = row.d * inch, .b = row.bf * inch, .tw = row.tw * inch, .tf = row.tf * inch, .r = r * inch});
    }
  }
  return std::nullopt;
}

/// The listed wall that this one is, to the three decimals that people write.
std::optional<double> listed_wall(const Walls& walls, double parts_of_an_inch, double t) {
  for (const std::uint16_t parts : walls) {
    if (parts != 0 && std::abs(parts - t * parts_of_an_inch) < 0.0006 * parts_of_an_inch) {
      return parts / parts_of_an_inch;
    }
  }
  return std::nullopt;
}

/// Only listed sizes are found, since HSS are named in millimetres too.
Found find_hss(Designation text) {
  const Sizes sizes = take_sizes(text, &Designation::take_inches);
  if (!text.is("")) {
    return std::nullopt;
  }
  for (const RectangularHssSize& row : rows_of_size(rectangular_hss_sizes, sizes.value[0])) {
    const auto t = row.b == sizes.value[1] ? listed_wall(row.sixteenths, 16, sizes.value[2]) : std::nullopt;
    if (t) {
      const double wall = *t * design_wall;
      return entry(rectangular_hss_name(row.size, row.b, *t), Shape::rhs, Made::cold,
                   {.h = row.size * inch, .b = row.b * inch, .r = 2 * wall, .r_inner = wall, .t = wall});
    }
  }
  for (const RoundHssSize& row : rows_of_size(round_hss_sizes, sizes.value[0])) {
    const auto t = sizes.count == 2 ? listed_wall(row.thousandths, 1000, sizes.value[1]) : std::nullopt;
    if (t) {
      return entry(round_hss_name(row.size, *t), Shape::chs, Made::cold, {.d = row.size * inch, .t = *t * design_wall});
    }
  }
  return std::nullopt;
}

Found find_pipe(Designation text) {
  const double size = text.take_inches().value_or(0);
  for (const PipeSize& row : rows_of_size(pipe_sizes, size)) {
    for (std::size_t weight = 0; weight < pipe_weights.size(); ++weight) {
      if (row.walls[weight] > 0 && text.is(pipe_weights[weight])) {
        return entry(pipe_name(size, pipe_weights[weight]), Shape::chs, Made::cold,
                     {.d = row.d * inch, .t = row.walls[weight] * design_wall});
      }
    }
  }
  return std::nullopt;
}

Made take_finish(Designation& text) {
  if (text.take_any({"CF", "COLD"})) {
    text.take("FORMED");
    return Made::cold;
  }
  if (text.take_any({"HF", "HOT"})) {
    text.take("FINISHED");
    return Made::hot;
  }
  return Made::unstated;
}

Made agreed_finish(Made first, Made second) {
  if (first != Made::unstated && second != Made::unstated && first != second) {
    throw BadInput("made", "the tube is said to be made in two different ways; keep one");
  }
  return first == Made::unstated ? second : first;
}

Found find_metric_tube(Designation text, Made made) {
  const Made before = take_finish(text);
  const bool round = text.take("CHS");
  const bool is_square = !round && text.take("SHS");
  if (!round && !is_square && !text.take("RHS")) {
    return std::nullopt;
  }
  const Made within = take_finish(text);
  Sizes sizes = take_sizes(text, &Designation::take_decimal);
  const Made after = take_finish(text);
  if (is_square && sizes.count == 2) {
    sizes = {{sizes.value[0], sizes.value[0], sizes.value[1]}, 3};
  }
  if (sizes.count != (round ? 2U : 3U) || !text.is("")) {
    return std::nullopt;
  }
  made = agreed_finish(agreed_finish(made, before), agreed_finish(within, after));
  made = made == Made::unstated ? Made::hot : made;
  const char* finish = made == Made::cold ? " cold" : "";
  const auto [first, second, third] = sizes.value;
  if (round) {
    return entry(concat("CHS ", decimal_text(first), 'x', decimal_text(second), finish), Shape::chs, made,
                 {.d = first / 1000, .t = second / 1000});
  }
  if (is_square && first != second) {
    throw BadInput("name", "an SHS has equal sides; write RHS for unequal ones");
  }
  return entry(concat(is_square ? "SHS " : "RHS ", decimal_text(first), 'x', decimal_text(second), 'x',
                      decimal_text(third), finish),
               Shape::rhs, made, {.h = first / 1000, .b = second / 1000, .t = third / 1000});
}

Found find_dimensions(Designation text, Made made) {
  if (text.take("W")) {
    return find_wide_flange(text);
  }
  if (text.take("HSS")) {
    return find_hss(text);
  }
  if (text.take("PIPE")) {
    return find_pipe(text);
  }
  if (Found found = find_european(text)) {
    return found;
  }
  return find_metric_tube(text, made);
}

template <class Name>
void list_walls(std::vector<std::string>& names, const Walls& walls, Name name) {
  std::transform(walls.begin(), std::find(walls.begin(), walls.end(), 0), std::back_inserter(names), name);
}

}  // namespace

std::optional<NamedSection> find_section(std::string_view name, Made made) {
  Found found = find_dimensions(Designation(name), made);
  if (found) {
    found->section.made = made == Made::unstated ? found->section.made : made;
    found->section = completed(std::move(found->section));
  }
  return found;
}

std::vector<std::string> section_names() {
  std::vector<std::string> names;
  for (const EuropeanFamily& family : european_families) {
    for (const EuropeanSize& row : family.sizes) {
      names.push_back(european_name(family, row.size));
    }
  }
  std::transform(wide_flange_sizes.begin(), wide_flange_sizes.end(), std::back_inserter(names), wide_flange_name);
  for (const RectangularHssSize& row : rectangular_hss_sizes) {
    list_walls(names, row.sixteenths, [&row](double t) { return rectangular_hss_name(row.size, row.b, t / 16); });
  }
  for (const RoundHssSize& row : round_hss_sizes) {
    list_walls(names, row.thousandths, [&row](double t) { return round_hss_name(row.size, t / 1000); });
  }
  for (const PipeSize& row : pipe_sizes) {
    for (std::size_t weight = 0; weight < pipe_weights.size(); ++weight) {
      if (row.walls[weight] > 0) {
        names.push_back(pipe_name(row.size, pipe_weights[weight]));
      }
    }
  }
  return names;
}

}  // namespace pcrit
