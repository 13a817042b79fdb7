#include "codes/design.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include "model/errors.h"
#include "model/text.h"

namespace pcrit {
namespace {

enum class KeyOf : std::uint8_t { both, eurocode, aisc };

/// What the user gave: a number, or else zero and the place of the word among the key's words.
struct KeyValue {
  double number = 0;
  int word = -1;
};

struct KeyRule {
  DesignKey key;
  KeyOf owner;
  void (*store)(Design&, KeyValue);
  double least = 0, most = std::numeric_limits<double>::max();
};

template <double Design::*field>
void store_number(Design& design, KeyValue value) {
  design.*field = value.number;
}

template <double Design::*field, bool Design::*word_given>
void store_number_or_word(Design& design, KeyValue value) {
  design.*field = value.number;
  design.*word_given = value.word == 0;
}

template <auto field>
void store_first_word(Design& design, KeyValue value) {
  design.*field = value.word == 0;
}

/// The words are in the order of the values after `unstated`.
template <auto field>
void store_choice(Design& design, KeyValue value) {
  design.*field = static_cast<std::remove_reference_t<decltype(design.*field)>>(value.word + 1);
}

void store_load_plane(Design& design, KeyValue value) {
  store_choice<&Design::load_plane>(design, value);
  design.load_offset = value.number;
}

void store_load_height(Design& design, KeyValue value) {
  design.load_height = {value.word <= 0   ? Level::stated
                        : value.word == 1 ? Level::top_flange
                                          : Level::bottom_flange,
                        value.number};
}

template <Axis axis>
void store_Cm(Design& design, KeyValue value) {
  design.Cm[axis] = value.number;
}

template <Axis axis>
void store_sway(Design& design, KeyValue value) {
  design.sways[axis] = value.word == 0;
}

constexpr auto key_rules = [] {
  using enum DesignValue;
  using enum KeyOf;
  return std::to_array<KeyRule>({
      {{"gamma_M0", factor, ""}, eurocode, store_number<&Design::gamma_M0>, 1, 10},
      {{"gamma_M1", factor, ""}, eurocode, store_number<&Design::gamma_M1>, 1, 10},
      {{"gamma_M2", factor, ""}, eurocode, store_number<&Design::gamma_M2>, 1, 10},
      {{"eta", factor, ""}, eurocode, store_number<&Design::eta>, 1, 1.2},
      {{"torsion_length", length, "restrained"},
       both,
       store_number_or_word<&Design::torsion_length, &Design::torsion_restrained>},
      {{"ltb_length", length, "restrained"}, both, store_number_or_word<&Design::ltb_length, &Design::ltb_restrained>},
      {{"twist_held", word, "both-ends one-end"}, both, store_first_word<&Design::twist_held_at_both_ends>},
      {{"N_cr_T", force, ""}, both, store_number<&Design::N_cr_T>},
      {{"M_cr", moment, ""}, eurocode, store_number<&Design::M_cr>},
      {{"C1", factor, ""}, eurocode, store_number<&Design::C1>, 0.1, 10},
      {{"C2", factor, ""}, eurocode, store_number<&Design::C2>, 0, 10},
      {{"load_height", length, "shear-centre top-flange bottom-flange"}, both, store_load_height},
      {{"ltb_method", word, "rolled general"}, eurocode, store_first_word<&Design::ltb_as_rolled>},
      {{"Cb", factor, ""}, aisc, store_number<&Design::Cb>, 0.1, 5},
      {{"Cm_y", factor, ""}, both, store_Cm<Axis::y>, 0.2, 2},
      {{"Cm_z", factor, ""}, both, store_Cm<Axis::z>, 0.2, 2},
      {{"Cm_LT", factor, ""}, eurocode, store_number<&Design::Cm_LT>, 0.4, 1},
      {{"sway_y", word, "yes no"}, both, store_sway<Axis::y>},
      {{"sway_z", word, "yes no"}, both, store_sway<Axis::z>},
      {{"moments", word, "second-order first-order"}, both, store_first_word<&Design::second_order_moments>},
      {{"net_area", area, "gross"}, both, store_number_or_word<&Design::net_area, &Design::net_is_gross>},
      {{"torque_resistance", moment, ""}, both, store_number<&Design::torque_resistance>},
      {{"K_lacing", factor, ""}, both, store_number<&Design::K_lacing>, 0.5, 2},
      {{"K_includes_shear", word, "yes no"}, both, store_first_word<&Design::K_includes_shear>},
      {{"connectors", word, "snug-tight welded pretensioned"}, aisc, store_first_word<&Design::snug_tight>},
      {{"connection", word, "concentric welded one-bolt two-bolts three-bolts"},
       both,
       store_choice<&Design::connection>},
      {{"connected_leg", word, "long short"}, both, store_choice<&Design::connected_leg>},
      {{"truss", word, "planar space"}, both, store_choice<&Design::truss>},
      {{"load_plane", length, "shear-centre web centroid"}, both, store_load_plane},
  });
}();

constexpr auto public_keys = [] {
  std::array<DesignKey, key_rules.size()> keys{};
  std::transform(key_rules.begin(), key_rules.end(), keys.begin(), [](const KeyRule& rule) { return rule.key; });
  return keys;
}();

[[noreturn]] void refuse_key(std::string_view name, const std::string& text) {
  throw BadInput(concat("design/", name), text);
}

bool takes(Code code, const KeyRule& rule) {
  return rule.owner == KeyOf::both || (rule.owner == KeyOf::eurocode) == (code == Code::en1993);
}

const KeyRule& rule_for(Code code, std::string_view name) {
  for (const KeyRule& rule : key_rules) {
    if (name != rule.key.name) {
      continue;
    }
    if (!takes(code, rule)) {
      refuse_key(name, concat(name, " belongs to ", code == Code::en1993 ? "AISC 360" : "EN 1993-1-1",
                              " and would have no effect under this code; remove it"));
    }
    return rule;
  }
  std::string known;
  for (const KeyRule& rule : key_rules) {
    if (takes(code, rule)) {
      known += concat(known.empty() ? "" : ", ", rule.key.name);
    }
  }
  refuse_key(name, concat("unknown design key '", name, "'; this code takes ", known));
}

int place_of_word(std::string_view words, std::string_view word) {
  for (int place = 0; !words.empty(); ++place) {
    const std::size_t end = std::min(words.find(' '), words.size());
    if (same_word(words.substr(0, end), word)) {
      return place;
    }
    words.remove_prefix(std::min(end + 1, words.size()));
  }
  return -1;
}

KeyValue value_for(const KeyRule& rule, const DesignOption& option) {
  const DesignKey& key = rule.key;
  const bool takes_number = key.value != DesignValue::word;
  if (takes_number && option.word.empty()) {
    if (!(option.number > 0) || !std::isfinite(option.number)) {
      refuse_key(key.name, concat(key.name, " must be a positive number"));
    }
    if (option.number < rule.least || option.number > rule.most) {
      refuse_key(key.name, concat(key.name, " must lie between ", rule.least, " and ", rule.most));
    }
    return {.number = option.number};
  }
  const int place = place_of_word(key.words, option.word);
  if (place < 0) {
    refuse_key(key.name, key.words.empty() ? concat(key.name, " must be a number")
                                           : concat(key.name, " must be ", takes_number ? "a number or " : "",
                                                    "one of these words: ", key.words));
  }
  return {.word = place};
}

}  // namespace

std::span<const DesignKey> design_keys() { return public_keys; }

bool refuses_design_key(std::string_view code, std::string_view key) {
  const bool is_eurocode = code == "EN1993-1-1";
  return (is_eurocode || code == "AISC360-LRFD" || code == "AISC360-ASD") &&
         std::none_of(key_rules.begin(), key_rules.end(), [&](const KeyRule& rule) {
           return key == rule.key.name && takes(is_eurocode ? Code::en1993 : Code::aisc_lrfd, rule);
         });
}

Design twist_keys_of(std::span<const DesignOption> options) {
  static constexpr auto names = std::to_array<std::string_view>(
      {"torsion_length", "ltb_length", "twist_held", "N_cr_T", "M_cr", "C1", "C2", "Cb", "load_height"});
  Design design;
  for (const DesignOption& option : options) {
    if (std::ranges::find(names, option.name) == names.end()) {
      continue;
    }
    const KeyRule& rule =
        *std::ranges::find(key_rules, option.name, [](const KeyRule& each) { return std::string_view(each.key.name); });
    if (const int word = place_of_word(rule.key.words, option.word);
        word >= 0 || (option.word.empty() && option.number > 0)) {
      rule.store(design, word >= 0 ? KeyValue{.word = word} : KeyValue{.number = option.number});
    }
  }
  return design;
}

Design read_design(Code code, std::span<const DesignOption> options) {
  Design design{.code = code};
  std::array<bool, key_rules.size()> seen{};
  for (const DesignOption& option : options) {
    const KeyRule& rule = rule_for(code, option.name);
    if (std::exchange(seen.at(static_cast<std::size_t>(&rule - key_rules.data())), true)) {
      refuse_key(option.name, concat(option.name, " is given twice; keep one"));
    }
    rule.store(design, value_for(rule, option));
  }
  if (design.C2 > 0 && design.load_height.level != Level::stated) {
    refuse_key("C2", "C2 goes with a load_height that is a length: give both for a load above the shear centre");
  }
  return design;
}

}  // namespace pcrit
