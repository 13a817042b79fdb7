#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "model.h"

namespace pcrit::adapter {

/// What the user says about a member, in the keys of the input format.
struct Description {
  Value profile{};                             ///< The keys of a taper or of steps, for the whole length.
  std::vector<Value> sections{}, materials{};  ///< By element; null where the host's hold.
  Value others{};                              ///< Keys that go to each of its bars, such as `design`.
  Value alone{};                               ///< How it is also analysed outside the frame.
  std::size_t major = 1;                       ///< The host's local axis that is pcrit's y.
  std::string stated_major{};                  ///< The same as "y" or "z", where the user says so.
  double unbraced_length = 0;  ///< L_cr of the whole member under its own `supports`, out of a plane frame.
  std::vector<std::string> warnings{}, not_checked{};

  [[nodiscard]] bool has_section() const { return profile.given() || sections[0].given(); }
};

/// One for each member, from the request's `members`, `sections` and `grades`.
std::vector<Description> describe(const Model& model, const Value& request);

/// The host's local axis that is normal to a plane model.
std::size_t normal_axis(const Member& member, const Model& model);

/// The user's material for an element, or else the host's. Null if the host has no modulus either.
Value material_of(const Description& description, std::size_t element, const Stretch& stretch);

}  // namespace pcrit::adapter
