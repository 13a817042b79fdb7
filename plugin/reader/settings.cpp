#include "reader/settings.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "codes/design.h"
#include "model/text.h"
#include "reader/characters.h"
#include "reader/spelling.h"
#include "sections/heights.h"

namespace pcrit {
namespace {

constexpr auto provider_keys =
    std::to_array<std::string_view>({"effective_length", "dynamic_amplification", "deflection", "frame_buckling",
                                     "spatial_buckling", "second_order", "frame_motion"});
constexpr auto units_keys = std::to_array<std::string_view>({"length", "force"});
constexpr auto own_codes = std::to_array<std::string_view>({"EN1993-1-1", "AISC360-LRFD", "AISC360-ASD"});

Dimension dimension_of(DesignValue kind) {
  switch (kind) {
    case DesignValue::length:
      return dimension::length;
    case DesignValue::area:
      return dimension::area;
    case DesignValue::moment:
      return dimension::moment;
    case DesignValue::force:
      return dimension::force;
    default:
      return dimension::none;
  }
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  while (!text.empty()) {
    words.push_back(text.substr(0, text.find(' ')));
    text.remove_prefix(std::min(words.back().size() + 1, text.size()));
  }
  return words;
}

DesignOption read_design_key(const Value& value, const DesignKey& key) {
  const bool is_word = value.is_scalar() && is_letter(value.raw().front());
  if (key.value != DesignValue::word && (key.words.empty() || !is_word)) {
    const bool is_span = std::string_view(key.name).ends_with("_length");
    return {key.name, {}, is_span ? value.span() : value.quantity(dimension_of(key.value), Range::positive)};
  }
  const std::vector<std::string_view> words = words_of(key.words);
  // Programs that write YAML or JSON turn yes into true.
  if (words.front() == "yes") {
    return {key.name, value.flag() ? "yes" : "no"};
  }
  if (key.value != DesignValue::word &&
      std::none_of(words.begin(), words.end(), [&](std::string_view word) { return value.is_word(word); })) {
    value.expected(concat(described(dimension_of(key.value)), ", or ", alternatives(words)));
    return {key.name};
  }
  return {key.name, std::string(words[value.choice(words).value_or(0)])};
}

/// Only the provider knows its dimension, so a bare number stays as it is.
DesignOption read_foreign_option(const Value& value) {
  DesignOption option{std::string(value.key().raw())};
  const std::string_view text = value.text("a number or a word");
  if (text.empty() || is_letter(text.front())) {
    option.word = text;
    return option;
  }
  Parsed<double> number = parse_quantity(text, std::nullopt);
  option.number = number.value;
  if (!number.fault.empty()) {
    value.error(std::move(number.fault));
  }
  return option;
}

void set_option(std::vector<DesignOption>& options, DesignOption option) {
  const auto same =
      std::find_if(options.begin(), options.end(), [&](const DesignOption& old) { return old.name == option.name; });
  if (same == options.end()) {
    options.push_back(std::move(option));
  } else {
    *same = std::move(option);
  }
}

/// Inherited keys that served the old code and mean nothing to the new one stay behind.
void change_code(Settings& settings, std::string code) {
  DesignInput& design = settings.design;
  std::erase_if(design.options, [&](const DesignOption& option) {
    return settings.states_code && refuses_design_key(code, option.name) &&
           !refuses_design_key(design.code, option.name);
  });
  design.code = std::move(code);
  settings.states_code = true;
}

void read_design(const Value& value, Settings& settings) {
  if (value.is_scalar() && value.raw().find(':') == std::string_view::npos) {
    value.expected("a map, such as {code: EN1993-1-1}");
    return;
  }
  std::vector<std::string_view> keys{"code", "options"};
  keys.reserve(keys.size() + design_keys().size());
  for (const DesignKey& key : design_keys()) {
    keys.emplace_back(key.name);
  }
  const Fields fields(value, keys, "`design`");
  if (const Value code = fields["code"]) {
    change_code(settings, read_code(code));
  }
  for (const DesignKey& key : design_keys()) {
    if (const Value option = fields[key.name]) {
      set_option(settings.design.options, read_design_key(option, key));
    }
  }
  for (const Value& option : named_values(fields["options"], "a map of names to numbers or words", limit::options)) {
    if (std::find(keys.begin(), keys.end(), option.key().raw()) != keys.end()) {
      option.key().error(concat(option.subject(), " is a key of `design` itself; move it out of `options`"));
    }
    set_option(settings.design.options, read_foreign_option(option));
  }
}

void read_providers(const Value& value, ProviderChoice& providers) {
  const Fields fields(value, provider_keys, "`providers`");
  const std::array ids{&providers.effective_length, &providers.dynamic_amplification, &providers.deflection,
                       &providers.frame_buckling,   &providers.spatial_buckling,      &providers.second_order,
                       &providers.frame_motion};
  for (std::size_t index = 0; index < ids.size(); ++index) {
    if (const Value id = fields[provider_keys[index]]) {
      const std::string_view text = id.text("a provider's id; `pcrit providers` lists them");
      *ids[index] = is_ascii(text) ? std::string(text) : with_plain_signs(text);
    }
  }
}

std::optional<Unit> read_unit(const Value& value, Dimension dimension) {
  const std::string_view text =
      value.text(dimension == dimension::length ? "a unit such as m, mm or in" : "a unit such as N, kN or kip");
  if (text.empty()) {
    return std::nullopt;
  }
  Parsed<Unit> unit = parse_unit(text, dimension);
  if (!unit.fault.empty()) {
    value.error(std::move(unit.fault));
  }
  return unit.value;
}

}  // namespace

std::string read_code(const Value& value) {
  const std::string_view code = value.text(concat(alternatives(own_codes), ", or none"));
  for (const std::string_view own : own_codes) {
    if (same_name(code, own)) {
      return std::string(own);
    }
  }
  return std::string(same_word(code, "none") ? "" : code);
}

Settings read_settings(const Fields& fields, Settings inherited) {
  if (const Value design = fields["design"]) {
    read_design(design, inherited);
  }
  if (const Value providers = fields["providers"]) {
    read_providers(providers, inherited.providers);
  }
  if (const Value modes = fields["modes"]) {
    inherited.modes = modes.whole_number(1, limit::modes, 1);
  }
  return inherited;
}

void apply_settings(const Fields& fields, const Settings& inherited, MemberInput& input) {
  const Watch watch(fields.map().reading());
  Settings settings = read_settings(fields, inherited);
  if (!settings.states_code && !settings.design.options.empty() && watch.is_sound()) {
    (fields["design"] ? fields["design"] : fields.map())
        .error(concat("`design` gives `", settings.design.options.front().name, "` but no `code`; add one of ",
                      alternatives(own_codes), ", or none"));
  }
  for (const std::string_view kind : {"frame_buckling", "second_order", "frame_motion"}) {
    if (const Value provider = find_key(fields["providers"], kind)) {
      provider.key().error(
          concat('`', kind, "` has no effect on a member; state it on a frame or at the top of the file"));
    }
  }
  if (settings.design.code.empty()) {
    // These describe the member, so its factors with twist need them without a code too.
    static constexpr auto facts =
        std::to_array<std::string_view>({"load_height", "ltb_length", "torsion_length", "twist_held"});
    std::erase_if(settings.design.options,
                  [](const DesignOption& option) { return std::ranges::find(facts, option.name) == facts.end(); });
  }
  // A flange that is named for all the members says nothing of those without one.
  if (!find_key(fields["design"], "load_height")) {
    const Level level = twist_keys_of(settings.design.options).load_height.level;
    const auto lacks_it = [level](const Segment& segment) { return !has_flange(segment.section, level); };
    if ((level == Level::top_flange || level == Level::bottom_flange) &&
        std::ranges::any_of(input.member.segments, lacks_it)) {
      std::erase_if(settings.design.options, [](const DesignOption& option) { return option.name == "load_height"; });
    }
  }
  input.design = std::move(settings.design);
  input.providers = std::move(settings.providers);
  input.modes = settings.modes.value_or(1);
}

std::optional<BareUnits> read_units(const Value& value) {
  if (!value) {
    return BareUnits{};
  }
  const Watch watch(value.reading());
  const Fields fields(value, units_keys, "`units`");
  const BareUnits units{read_unit(fields["length"], dimension::length), read_unit(fields["force"], dimension::force),
                        true};
  if (fields.is_empty()) {
    fields.report_missing("`length` and `force`, such as {length: m, force: kN}");
  }
  return watch.is_sound() ? std::optional(units) : std::nullopt;
}

}  // namespace pcrit
