#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "sections/catalogue.h"

namespace pcrit::imports {

/// What a host tells of a section, in SI. Zero stands for what it does not tell.
struct HostSection {
  std::string name{};
  double A = 0;
  double I_major = 0, I_minor = 0;  ///< A model in two dimensions has only the first, about whichever axis it bends.
  double It = 0;

  auto operator<=>(const HostSection&) const = default;  // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads it
};

struct Recognition {
  std::string name{};         ///< In the catalogue. Empty where it is not certain.
  std::string remark{};       ///< How it was taken, unless its name says it all; or else why it was not.
  bool looks_listed = false;  ///< Its name or its properties are those of some section.
};

/// Finds a host's sections in the catalogue, by their names or else by their properties.
class Recogniser {
 public:
  /// The code and the units show which sections to expect, as some are both American and European.
  Recogniser(bool has_american_code, bool has_american_units)
      : prefers_inches_(has_american_code), is_of_one_land_(has_american_code == has_american_units) {}

  const Recognition& recognise(const HostSection& hosts);

 private:
  [[nodiscard]] Recognition by_properties(const HostSection& hosts);

  bool prefers_inches_, is_of_one_land_;
  std::vector<NamedSection> listed_;  ///< Filled once a name does not serve.
  std::map<HostSection, Recognition> known_;
};

/// None also for a name that the catalogue refuses.
std::optional<NamedSection> section_called(const std::string& name, Made made = Made::unstated);

}  // namespace pcrit::imports
