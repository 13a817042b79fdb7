#include "import/recognition.h"

#include <algorithm>
#include <cmath>

#include "import/item.h"
#include "import/printed_figures.h"
#include "model/errors.h"
#include "model/text.h"
#include "reader/characters.h"
#include "sections/axes.h"
#include "sections/designation.h"
#include "sections/shapes.h"

namespace pcrit::imports {
namespace {

/// A name holds if the host has no more than this below the catalogue, as the tables of angles and pipes have...
constexpr double most_below_name = 0.04;
/// ...or this above it, as with a pipe's nominal wall. The catalogue's section is then the weaker.
constexpr double most_above_name = 0.08;
/// Tables and formulas for It differ by this factor.
constexpr double spread_of_It = 1.15;
/// Of a factor between units that has four digits, or of a table that was rounded twice.
constexpr double conversion_error = 3e-4;

/// One way to hold a listed section against the host's. Each is the host's value over the catalogue's, less 1.
struct Fit {
  const NamedSection* listed = nullptr;
  double A = 0, I_major = 0, I_minor = 0;
  bool is_on_its_side = false;

  [[nodiscard]] double least() const { return std::min({A, I_major, I_minor}); }
  [[nodiscard]] double most() const { return std::max({A, I_major, I_minor}); }
  /// Up to 1 where a table of three digits explains it. AISC's tables follow the listed dimensions less closely.
  [[nodiscard]] double misfit() const {
    const double of_I = std::max(std::abs(I_major), std::abs(I_minor));
    return listed->is_in_inches ? std::max(std::abs(A) / 0.0075, of_I / 0.011) : std::max(std::abs(A), of_I) / 0.005;
  }
};

/// About its principal axes or its legs, whichever is nearer.
Fit fit_of(const NamedSection& listed, const HostSection& hosts) {
  const double A = hosts.A / listed.section.properties.A - 1;
  std::vector<Fit> fits;
  for (const PerAxis<double>& I : {listed.section.properties.I, inertia_of_legs(listed.section)}) {
    if (hosts.I_minor > 0) {
      fits.push_back({&listed, A, hosts.I_major / std::max(I.y, I.z) - 1, hosts.I_minor / std::min(I.y, I.z) - 1});
    } else {
      fits.push_back({&listed, A, hosts.I_major / I.y - 1});
      fits.push_back({&listed, A, hosts.I_major / I.z - 1, 0, std::abs(I.z / I.y - 1) > 1e-6});
    }
  }
  return std::ranges::min(fits, {}, &Fit::misfit);
}

bool agrees_with_name(const Fit& fit) { return fit.least() >= -most_below_name && fit.most() <= most_above_name; }

std::string hot_or_cold(const NamedSection& hot) {
  return "; the host does not show how it is made, and a hot-finished one is the stronger " + hot.name;
}

/// A tube whose name has no finish is hot only where its properties show that, by the radii of its corners.
Recognition by_name(const NamedSection& named, const HostSection& hosts) {
  const Fit fit = fit_of(named, hosts);
  const bool is_open = named.section.made == Made::hot || !named.cautions.empty();
  const std::optional<NamedSection> hot = is_open ? section_called(hosts.name, Made::hot) : std::nullopt;
  const std::optional<NamedSection> cold = is_open ? section_called(hosts.name, Made::cold) : std::nullopt;
  if (hot && cold && hot->name != cold->name) {
    const Fit as_hot = fit_of(*hot, hosts);
    const Fit as_cold = fit_of(*cold, hosts);
    if (as_hot.misfit() <= 1 && as_cold.misfit() > 1) {
      return {hot->name, "it is taken as hot-finished, since it has the properties of such a " + hot->name, true};
    }
    if (agrees_with_name(as_hot) || agrees_with_name(as_cold)) {
      return {cold->name, concat("its section is taken as ", cold->name, hot_or_cold(*hot)), true};
    }
  } else if (agrees_with_name(fit) && !fit.is_on_its_side) {
    return {named.name, named.cautions.empty() ? "" : named.cautions.front(), true};
  }
  if (agrees_with_name(fit)) {
    return {"", concat("it is ", named.name, " bent about its minor axis, which needs a model in space"), true};
  }
  const double worst = -fit.least() > fit.most() ? fit.least() : fit.most();
  return {"",
          concat("its section is called ", hosts.name, ", but its ", worst == fit.A ? "A" : "I", " is ",
                 rounded(1 + worst, 3), " times that one's"),
          true};
}

/// One product under two names, as a UC and a W, or one tube in two finishes.
bool are_twins(const Section& one, const Section& other) {
  const auto is_near = [](double a, double b) { return std::abs(a - b) <= 0.02 * std::max(a, b); };
  const Dimensions& a = one.dimensions;
  const Dimensions& b = other.dimensions;
  return one.shape == other.shape && is_near(a.h, b.h) && is_near(a.b, b.b) && is_near(a.d, b.d) && is_near(a.t, b.t) &&
         is_near(a.tf, b.tf) && is_near(a.tw, b.tw);
}

/// What the last of so many significant digits is worth.
double last_place(double value, int digits) {
  return std::pow(10.0, std::floor(std::log10(value) + 1e-9) + 1 - digits);
}

bool has_digits(double value, int digits) {
  const double whole = value / last_place(value, digits);
  return std::abs(whole - std::round(whole)) < 1e-6 * whole;
}

/// Invented numbers are round, and a table's are not.
bool looks_invented(const HostSection& hosts) {
  return std::ranges::any_of(std::array{1.0, inch}, [&](double length) {
    return has_digits(hosts.A / std::pow(length, 2), 2) && has_digits(hosts.I_major / std::pow(length, 4), 2);
  });
}

/// How far a figure may be from the one that it was typed or converted from. It is a length to this power.
double rounding_of(double figure, int power) {
  double rounding = 0;
  for (const double length : {1.0, inch, 12 * inch}) {
    const double unit = std::pow(length, power);
    for (const int digits : {3, 4}) {
      if (has_digits(figure / unit, digits)) {
        rounding = std::max(rounding, last_place(figure / unit, digits) / 2 * unit);
      }
    }
  }
  return rounding + conversion_error * figure;
}

/// A section's own figures are the exact or the printed ones to their last digit, and a chance fit's are not.
bool agrees_to_the_digit(const Fit& fit, const HostSection& hosts) {
  const double of_A = rounding_of(hosts.A, 2);
  const double of_I = rounding_of(hosts.I_major, 4);
  const auto is_printed = [&](const PrintedFigures& printed) {
    // The editions differ by one in the last digit of A.
    return std::abs(hosts.I_major - printed.I * std::pow(inch, 4)) <= of_I &&
           std::abs(hosts.A - printed.A * inch * inch) <= of_A + last_place(printed.A, 3) * inch * inch;
  };
  return (std::abs(hosts.A - hosts.A / (1 + fit.A)) <= of_A &&
          std::abs(hosts.I_major - hosts.I_major / (1 + fit.I_major)) <= of_I) ||
         (fit.listed->is_in_inches && std::ranges::any_of(printed_figures, is_printed));
}

/// These are so many, and so seldom in a plane model, that two numbers would as often fit one by chance.
bool is_unlikely(const NamedSection& listed) {
  const Section& section = listed.section;
  return !is_doubly_symmetric(section) ||
         (listed.is_in_inches && section.shape == Shape::rhs && section.dimensions.h != section.dimensions.b);
}

/// Two numbers fit some section by chance far more often than three.
bool has_three_numbers(const HostSection& hosts) { return hosts.I_minor > 0 && hosts.I_major > 1.05 * hosts.I_minor; }

/// Beside three numbers that fit, a larger It is a placeholder, and the catalogue's is on the safe side.
bool has_its_torsion(const Fit& fit, const HostSection& hosts) {
  const double ratio = hosts.It / fit.listed->section.properties.It;
  return hosts.It == 0 || (ratio > 1 / spread_of_It && (ratio < spread_of_It || has_three_numbers(hosts)));
}

std::vector<Fit> fits_within(double reach, const std::vector<NamedSection>& all, const HostSection& hosts) {
  // Computed figures may lack an I section's fillets, but those that are only near a tee's tell no tee.
  const bool is_typed = rounding_of(hosts.I_major, 4) > conversion_error * hosts.I_major;
  std::vector<Fit> fits;
  for (const NamedSection& listed : all) {
    if (std::abs(hosts.A / listed.section.properties.A - 1) < 0.03 &&
        fit_of(listed, hosts).misfit() <= (is_typed || is_doubly_symmetric(listed.section) ? reach : 1)) {
      fits.push_back(fit_of(listed, hosts));
    }
  }
  return fits;
}

std::string names_in(const std::vector<Fit>& fits) {
  std::string text;
  for (const Fit& fit : std::span(fits).first(std::min<std::size_t>(fits.size(), 5))) {
    text += concat(text.empty() ? "" : " or ", fit.listed->name, fit.is_on_its_side ? " about its minor axis" : "");
  }
  return text;
}

const char* numbers_of(const HostSection& hosts) { return hosts.I_minor > 0 ? "A, Iy and Iz" : "A and I"; }

Recognition taken_as(const Fit& best, const std::vector<Fit>& fits, const HostSection& hosts) {
  const Section& section = best.listed->section;
  // Each size of a round tube is made both ways, and a cold-formed box may have been given a hot one's properties.
  const bool is_in_doubt = section.made == Made::hot && (section.shape == Shape::chs || best.misfit() > 1);
  const std::string name = best.listed->name + (is_in_doubt ? " cold" : "");
  const auto hot = std::ranges::find(fits, Made::hot, [](const Fit& fit) { return fit.listed->section.made; });
  const bool is_hot = section.made == Made::hot && !is_in_doubt;
  return {name,
          concat("its section is taken as ", is_hot ? "the hot-finished " : "", name, ", which has its ",
                 numbers_of(hosts), hosts.I_minor > 0 ? "" : "; the host tells no more, so state it if it is another",
                 hot != fits.end() && !is_hot ? hot_or_cold(*hot->listed) : ""),
          true};
}

}  // namespace

std::optional<NamedSection> section_called(const std::string& name, Made made) {
  try {
    return find_section(with_plain_signs(name), made);
  } catch (const BadInput&) {
    return std::nullopt;
  }
}

const Recognition& Recogniser::recognise(const HostSection& hosts) {
  const auto [entry, is_new] = known_.try_emplace(hosts);
  if (is_new && hosts.I_major == 0) {
    entry->second.remark = "an area alone does not tell one";
  } else if (is_new) {
    const std::optional<NamedSection> named = section_called(hosts.name);
    entry->second = named ? by_name(*named, hosts) : by_properties(hosts);
  }
  return entry->second;
}

Recognition Recogniser::by_properties(const HostSection& hosts) {
  for (const std::string& name : listed_.empty() ? section_names() : std::vector<std::string>()) {
    listed_.push_back(find_section(name).value());
  }
  const double reach = has_three_numbers(hosts) && !looks_invented(hosts) ? 3 : 1;
  std::vector<Fit> fits = fits_within(reach, listed_, hosts);
  const char* const numbers = numbers_of(hosts);
  if (fits.empty()) {
    return {"", concat("no listed one has its ", numbers)};
  }
  std::ranges::stable_sort(fits, {}, &Fit::misfit);
  const std::string all = names_in(fits);
  std::erase_if(fits, [&](const Fit& fit) { return !has_its_torsion(fit, hosts); });
  if (fits.empty()) {
    return {"", concat("it has the ", numbers, " of ", all, ", but not the J"), true};
  }
  // The wider reach is for sections that nothing fits closely. A foreign one is a rival only if it fits best.
  const auto is_foreign = [this](const Fit& fit) {
    return is_of_one_land_ && fit.listed->is_in_inches != prefers_inches_;
  };
  const Fit nearest = fits[0];
  std::erase_if(fits, [&](const Fit& fit) {
    return fit.misfit() > (nearest.misfit() <= 1 ? 1 : reach) || (is_foreign(fit) && !is_foreign(nearest));
  });
  const Fit best = std::ranges::min(fits, {}, [this](const Fit& fit) {
    return std::tuple(fit.listed->section.made == Made::hot, fit.listed->is_in_inches != prefers_inches_, fit.misfit());
  });
  const Section& section = best.listed->section;
  const bool is_alone = std::ranges::all_of(
      fits, [&](const Fit& fit) { return are_twins(fit.listed->section, section) && !fit.is_on_its_side; });
  const bool has_two_numbers = !has_three_numbers(hosts) && (hosts.It == 0 || hosts.I_minor == 0);
  if (!is_alone || (has_two_numbers && (looks_invented(hosts) || is_foreign(best) || is_unlikely(*best.listed)))) {
    return {"", concat("by its ", numbers, " it could be ", names_in(fits)), true};
  }
  // A round tube's J is the sum of its Iy and Iz, as a placeholder often is, so it is no third number.
  if ((has_two_numbers || section.shape == Shape::chs) &&
      std::ranges::none_of(fits, [&](const Fit& fit) { return agrees_to_the_digit(fit, hosts); })) {
    return {"", concat("its ", numbers, " are near those of ", names_in(fits), ", but differ in their last digits"),
            true};
  }
  return taken_as(best, fits, hosts);
}

}  // namespace pcrit::imports
