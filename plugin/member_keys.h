#pragma once

#include <pcrit/abi.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

#include "model/member.h"

namespace pcrit {

enum class KeyOwner : std::uint8_t { member, bar, both };

/// How a key's number is written. A key with a structure has a reader of its own.
enum class KeyForm : std::uint8_t { structure, length_or_share, share_of_critical };

struct MemberKey {
  const char* name;
  KeyOwner owner;
  KeyForm form = KeyForm::structure;
  // For a number, which is zero where it is not given:
  const char* title = nullptr;
  double Member::*value = nullptr;
  double pcrit_member::*in_abi = nullptr;
};

/// The keys of a member and of a frame's bar. A number's row is all that the reader, the ABI and the reports need.
inline constexpr auto member_keys = [] {
  using enum KeyOwner;
  using enum KeyForm;
  return std::to_array<MemberKey>({
      {"id", both},
      {"from", bar},
      {"to", bar},
      {"material", both},
      {"length", both},
      {"section", both},
      {"supports", both},
      {"restraints", both},
      {"axes", both},
      {"loads", member},
      {"releases", bar},
      {"z_axis", bar},
      {"legs_either_way", bar},
      {"axial_only", bar},
      {"tension_only", bar},
      {"offsets", bar},
      {"section_end", both},
      {"power", both},
      {"segments", both},
      {"stations", both},
      {"straight", both},
      {"smooth", both},
      {"bow", member, length_or_share, "Bow", &Member::bow, &pcrit_member::bow},
      {"damping", member, share_of_critical, "Damping", &Member::damping, &pcrit_member::damping},
      {"slope", member},
      {"masses", member},
      {"design", both},
      {"providers", member},
      {"modes", member},
  });
}();

template <KeyOwner owner>
inline constexpr auto key_names_of = [] {
  constexpr auto is_taken = [](const MemberKey& key) { return key.owner == owner || key.owner == KeyOwner::both; };
  std::array<std::string_view, std::count_if(member_keys.begin(), member_keys.end(), is_taken)> names{};
  auto next = names.begin();
  for (const MemberKey& key : member_keys) {
    if (is_taken(key)) {
      *next++ = key.name;
    }
  }
  return names;
}();

inline constexpr auto number_keys = [] {
  constexpr auto is_number = [](const MemberKey& key) { return key.form != KeyForm::structure; };
  std::array<MemberKey, std::count_if(member_keys.begin(), member_keys.end(), is_number)> keys{};
  std::copy_if(member_keys.begin(), member_keys.end(), keys.begin(), is_number);
  return keys;
}();

}  // namespace pcrit
