#include "marshal/registry.h"

#include <algorithm>
#include <cmath>
#include <new>
#include <span>
#include <type_traits>

#include "buckling/braces.h"
#include "deflection/acting_load.h"
#include "deflection/span_statics.h"
#include "dynamics/short_load.h"
#include "marshal/findings.h"
#include "marshal/frame_to_abi.h"
#include "marshal/guard.h"
#include "marshal/motion_to_abi.h"
#include "marshal/sized.h"
#include "marshal/spatial_calls.h"
#include "marshal/to_abi.h"
#include "model/errors.h"
#include "model/text.h"
#include "motion/follow.h"
#include "nonlinear/respond.h"
#include "sections/arithmetic.h"
#include "twist/member.h"
#include "twist/space_frame.h"

namespace pcrit {
namespace {

const pcrit_provider& provider_of(Method method) { return *static_cast<const pcrit_provider*>(method.handle); }

template <class Table>
Table table_of(Method method) {
  return read_known(static_cast<const Table*>(provider_of(method).table), "providers");
}

/// Whether the method's table is a copy of another with one function replaced. The original is registered first.
template <class Table, class Replaced, class Kept>
bool is_altered_copy(Method method, std::span<const pcrit_provider> providers, Replaced Table::*replaced,
                     Kept Table::*kept) {
  const auto table = table_of<Table>(method);
  return std::any_of(providers.data(), &provider_of(method), [&](const pcrit_provider& earlier) {
    if (earlier.kind != provider_of(method).kind || size_field(earlier.table) != sizeof table) {
      return false;
    }
    const auto& original = *static_cast<const Table*>(earlier.table);
    return table.*kept != nullptr && original.*kept == table.*kept && original.*replaced != table.*replaced;
  });
}

/// A table that was copied to replace `check` alone still has the original's `check_in_assessment`, which would
/// bypass the new checks.
pcrit_member_check_table check_table_of(Method code, std::span<const pcrit_provider> providers) {
  using Table = pcrit_member_check_table;
  auto table = table_of<Table>(code);
  if (is_altered_copy(code, providers, &Table::check, &Table::check_in_assessment)) {
    table.check_in_assessment = nullptr;
  }
  return table;
}

/// What the frame has that this provider would overlook; null for nothing. A copy's `covers` are its original's.
const char* not_covered(Method method, std::span<const pcrit_provider> providers, const Frame& frame,
                        const FrameLoad& load) {
  using Table = pcrit_frame_buckling_table;
  const std::uint64_t covers =
      is_altered_copy(method, providers, &Table::solve, &Table::stiffness) ? 0 : table_of<Table>(method).covers;
  if ((covers & PCRIT_COVERS_TENSION_ONLY) == 0 && std::ranges::any_of(frame.bars, &Bar::tension_only)) {
    return "it does not know tension-only members";
  }
  const auto is_placed = [](const Action& own) {
    return own.kind == ActionKind::varying || own.kind == ActionKind::point;
  };
  return (covers & PCRIT_COVERS_PLACED_LOADS) == 0 && std::ranges::any_of(load, is_placed)
             ? "it does not know point, partial or trapezoidal loads on a member"
             : nullptr;
}

/// Someone else's provider may have filled the buffer to its end.
std::string bounded_text(std::span<const char> buffer) {
  return {buffer.begin(), std::find(buffer.begin(), buffer.end(), '\0')};
}

/// Bad input and a provider's own failure become BadInput, so that other members still get their results.
Reply reply_of(Method method, pcrit_status status, const pcrit_message& message) {
  std::string text = bounded_text(message.text);
  if (status != PCRIT_OK && text.empty()) {
    text = concat("the provider '", method.id, "' gave no reason");
  }
  switch (status) {
    case PCRIT_OK:
    case PCRIT_OUT_OF_RANGE:
    case PCRIT_NOT_APPLICABLE:
      return {method, status != PCRIT_NOT_APPLICABLE, status == PCRIT_OUT_OF_RANGE, std::move(text)};
    case PCRIT_BAD_INPUT:
      throw BadInput(bounded_text(message.subject), text);
    case PCRIT_OUT_OF_MEMORY:
      throw std::bad_alloc();
    case PCRIT_CANCELLED:
      throw Cancelled();
    default:
      throw BadInput("providers", concat("the provider '", method.id, "' failed: ", text));
  }
}

/// Calls `function(context, arguments..., &message)`.
template <class Function, class... Arguments>
Reply ask(Method method, Function* function, Arguments... arguments) {
  if (function == nullptr) {
    return {.method = method, .text = "it does not offer this call"};
  }
  pcrit_message message;
  message.subject[0] = message.text[0] = '\0';
  return reply_of(method, function(provider_of(method).context, arguments..., &message), message);
}

/// Asks a table's `solve` about one plane.
template <class Table, class Result>
Reply solve_plane(Method method, const PlaneCase& input, Result& result) {
  const AbiMember member(input.member, input.bow);
  const bool has_heights = !input.load.spans.empty() || is_stated(input.load.height);
  const AbiLoad load = has_heights ? AbiLoad(pcrit::without_heights(input.load)) : AbiLoad(input.load);
  const pcrit_case own = make_case(member, load, input.axis);
  return ask(method, table_of<Table>(method).solve, &own, &result);
}

/// Asks about a motion with all that `needs_standing_state`. Span loads are shown by their moments.
Reply solve_on_standing_state(Method method, const PlaneCase& input, pcrit_dynamics& result) {
  const auto table = table_of<pcrit_dynamic_amplification_table>(method);
  if ((table.covers & PCRIT_COVERS_STANDING_STATE) == 0) {
    return {.method = method, .text = "it does not know held loads, attached masses, a duration or bending"};
  }
  const Load parts = with_span_forces_apart(input.member, input.load);
  const AbiMember bare(input.member, input.bow);
  std::vector<pcrit_point> masses;
  for (const Point& mass : input.member.masses) {
    masses.push_back({mass.at, mass.value});
  }
  pcrit_member member = *bare.get();
  member.mass_count = static_cast<std::uint32_t>(masses.size());
  member.masses = masses.data();
  const AbiLoad rising(pcrit::without_heights(parts));
  const AbiLoad held(parts.held ? pcrit::without_heights(*parts.held) : Load{});
  pcrit_load load = *rising.get();
  load.duration = parts.duration;
  load.held = parts.held ? held.get() : nullptr;
  const pcrit_case own{sizeof own, static_cast<std::uint32_t>(input.axis), &member, &load};
  return ask(method, table.solve, &own, &result);
}

/// Also refuses the other numbers of the same result unless they are finite.
std::optional<FirstYield> sound_yield(Method method, const pcrit_first_yield& yield,
                                      std::initializer_list<double> others) {
  const bool finite = std::all_of(others.begin(), others.end(), [](double number) { return std::isfinite(number); });
  const bool has_section = is_positive(yield.A) && is_positive(yield.W) && is_positive(yield.fy) &&
                           std::isfinite(yield.at + yield.time + yield.N / yield.A + yield.M / yield.W);
  if (!finite || (yield.known != 0 && !has_section)) {
    throw BadInput(key_of(method.kind), concat("the provider `", method.id, "` gave a result that is not a number"));
  }
  if (yield.known == 0) {
    return std::nullopt;
  }
  return FirstYield{yield.at, yield.time, std::abs(yield.N), std::abs(yield.M), yield.A, yield.W, yield.fy};
}

template <class Solve>
Answer<SpatialBuckling> without_provider(Method method, Solve solve) try {
  SpatialBuckling found = solve();
  const bool is_outside = !found.outside_range.empty();
  return {{method, true, is_outside, is_outside ? found.outside_range : found.caution}, std::move(found)};
} catch (const NotApplicable& reason) {
  return {{.method = method, .text = reason.what()}};
}

/// The first release's providers refuse a height, which only twist feels.
FrameLoad without_heights(FrameLoad load) {
  for (Action& action : load) {
    action.height = {};
  }
  return load;
}

std::optional<double> value_if(std::uint32_t is_there, double value) {
  return is_there != 0 ? std::optional(value) : std::nullopt;
}

}  // namespace

std::vector<pcrit_provider> providers_from(const pcrit_provider* first, std::uint32_t count, std::uint32_t stride) {
  const Strided given(first, count, stride, "providers");
  if (given.size() == 0) {
    throw BadInput("providers", "pass the providers that were registered");
  }
  std::vector<pcrit_provider> providers;
  providers.reserve(given.size());
  for (std::size_t index = 0; index < given.size(); ++index) {
    const pcrit_provider& provider = providers.emplace_back(read_known(given.at(index), "providers"));
    if (provider.id == nullptr || provider.table == nullptr) {
      refuse_null("a provider's id or table");
    }
  }
  return providers;
}

Method Registry::find(MethodKind kind, std::string_view id) const {
  for (const bool must_be_exact : {true, false}) {
    for (const pcrit_provider& provider : providers_) {
      if (provider.kind == static_cast<std::uint32_t>(kind) &&
          (must_be_exact ? provider.id == id : same_word(provider.id, id))) {
        return {kind, provider.id, &provider};
      }
    }
  }
  // A host of the first release may have kept only the kinds that it knew.
  for (const Method own :
       {Method{MethodKind::spatial_buckling, own_spatial_id}, Method{MethodKind::second_order, own_second_order_id},
        Method{MethodKind::frame_motion, own_motion_id}}) {
    if (kind == own.kind && same_word(id, own.id)) {
      return own;
    }
  }
  std::string known;
  for (const Method method : all(kind)) {
    known += concat(known.empty() ? "" : ", ", method.id);
  }
  throw BadInput(key_of(kind), concat("'", id, "' is not registered here; use one of ", known,
                                      ", or load the plugin that provides it"));
}

std::vector<Method> Registry::all(MethodKind kind) const {
  std::vector<Method> found;
  for (const pcrit_provider& provider : providers_) {
    if (provider.kind == static_cast<std::uint32_t>(kind)) {
      found.push_back({kind, provider.id, &provider});
    }
  }
  return found;
}

Answer<PlaneResult> Registry::buckle(Method method, const PlaneCase& input, int modes, int shape_points) const {
  std::vector<double> factors(static_cast<std::size_t>(modes));
  std::vector<double> shapes(factors.size() * static_cast<std::size_t>(shape_points));
  auto out = sized<pcrit_buckling>();
  out.modes = static_cast<std::uint32_t>(modes);
  out.shape_points = static_cast<std::uint32_t>(shape_points);
  out.alpha_cr = factors.data();
  out.shapes = shapes.data();
  Answer<PlaneResult> answer{solve_plane<pcrit_effective_length_table>(method, input, out)};
  if (answer.applies) {
    factors.resize(std::min<std::size_t>(out.mode_count, factors.size()));
    PlaneResult& plane = answer.value = {method.id, std::move(factors)};
    const std::size_t count = shapes.empty() ? 0 : std::min<std::size_t>(out.shape_count, plane.alpha_cr.size());
    for (auto shape = shapes.begin(); plane.shapes.size() < count; shape += shape_points) {
      plane.shapes.emplace_back(shape, shape + shape_points);
    }
  }
  return answer;
}

Answer<DeflectionResult> Registry::deflect(Method method, const PlaneCase& input, int shape_points) const {
  std::vector<pcrit_bent_point> shape(static_cast<std::size_t>(shape_points));
  auto out = sized<pcrit_deflection>();
  out.shape_points = static_cast<std::uint32_t>(shape_points);
  out.shape = shape.data();
  Answer<DeflectionResult> answer{solve_plane<pcrit_deflection_table>(method, input, out)};
  if (answer.applies) {
    answer.value = {method.id, out.deflection, out.largest_moment, value_if(out.has_shortening, out.shortening),
                    sound_yield(method, out.first_yield, {out.deflection, out.shortening, out.largest_moment})};
    shape.resize(std::min<std::size_t>(shape.size(), out.shape_count));
    for (const pcrit_bent_point& point : shape) {
      answer.value.shape.push_back({point.x, point.deflection, point.moment});
    }
  }
  return answer;
}

Answer<DynamicResult> Registry::amplify(Method method, const PlaneCase& input, DynamicsWanted wanted) const {
  std::vector<pcrit_instant> history(wanted.history_points);
  auto out = sized<pcrit_dynamics>();
  out.find_yield_forces = wanted.yield_forces ? 1 : 0;
  out.history_capacity = static_cast<std::uint32_t>(history.size());
  out.history = history.data();
  Answer<DynamicResult> answer{needs_standing_state(input.member, input.load)
                                   ? solve_on_standing_state(method, input, out)
                                   : solve_plane<pcrit_dynamic_amplification_table>(method, input, out)};
  if (answer.applies) {
    answer.value = {method.id,
                    out.Omega,
                    out.at_peak_load,
                    out.largest,
                    out.time_of_largest,
                    out.largest_moment,
                    value_if(out.has_static, out.static_amplification),
                    value_if(out.has_yield_forces, out.yield_force),
                    value_if(out.has_yield_forces, out.static_yield_force),
                    sound_yield(method, out.first_yield,
                                {out.Omega, out.at_peak_load, out.largest, out.time_of_largest, out.largest_moment,
                                 out.static_amplification, out.yield_force, out.static_yield_force, out.other_stress,
                                 out.period, out.largest_N})};
    if (std::optional<FirstYield>& yield = answer.value.first_yield) {
      yield->other_stress = std::abs(out.other_stress);
      yield->as_resultant = out.as_resultant != 0;
    }
    if (out.period > 0) {
      answer.value.period = out.period;
      answer.value.largest_N = out.largest_N;
    }
    history.resize(std::min<std::size_t>(history.size(), out.history_count));
    for (const pcrit_instant& instant : history) {
      answer.value.history.push_back({instant.time, instant.share_of_load, instant.amplification});
    }
  }
  return answer;
}

Answer<FrameBuckling> Registry::buckle(Method method, const Frame& frame, const FrameLoad& load,
                                       const FrameRequest& request) const {
  if (const char* reason = not_covered(method, providers_, frame, load); reason != nullptr) {
    return {{.method = method, .text = reason}};
  }
  AbiFrameBuckling room(frame, request);
  Answer<FrameBuckling> answer{ask(method, table_of<pcrit_frame_buckling_table>(method).solve, AbiFrame(frame).get(),
                                   AbiFrameLoad(without_heights(load)).get(), room.get())};
  if (answer.applies) {
    answer.value = room.read();
  }
  return answer;
}

Answer<SpatialBuckling> Registry::buckle(Method method, const SpatialCase& input, const SpatialRequest& request) const {
  if (method.handle == nullptr) {
    return without_provider(method, [&] { return buckle_with_twist(input, request); });
  }
  const AbiMember member(input.member);
  const AbiLoad load(input.load);
  const pcrit_spatial_case own{
      sizeof own, input.twisting_only ? 1U : 0U, member.get(), load.get(), {input.flexural.y, input.flexural.z}};
  AbiSpatialBuckling room(request, 1);
  Answer<SpatialBuckling> answer{ask(method, table_of<pcrit_spatial_buckling_table>(method).solve, &own, room.get())};
  answer.value = answer.applies ? room.read() : SpatialBuckling{};
  return answer;
}

Answer<SpatialBuckling> Registry::buckle(Method method, const Frame& frame, const FrameLoad& load,
                                         std::span<const Load* const> forces, const SpatialRequest& request) const {
  if (method.handle == nullptr) {
    return without_provider(method, [&] { return buckle_frame_with_twist(frame, load, forces, request); });
  }
  std::deque<AbiLoad> loads;
  std::vector<const pcrit_load*> of_bars;
  for (const Load* own : forces) {
    of_bars.push_back(own != nullptr ? loads.emplace_back(*own).get() : nullptr);
  }
  AbiSpatialBuckling room(request, frame.bars.size());
  Answer<SpatialBuckling> answer{ask(method, table_of<pcrit_spatial_buckling_table>(method).solve_frame,
                                     AbiFrame(frame).get(), AbiFrameLoad(load).get(),
                                     of_bars.empty() ? nullptr : of_bars.data(), room.get())};
  answer.value = answer.applies ? room.read() : SpatialBuckling{};
  return answer;
}

Answer<std::vector<FrameResponse>> Registry::respond(Method method, const Frame& frame, const FrameLoad& load,
                                                     const ResponseRequest& request) const {
  if (method.handle == nullptr) {
    try {
      return {{method, true}, pcrit::respond(frame, load, request)};
    } catch (const NotApplicable& reason) {
      return {{.method = method, .text = reason.what()}};
    }
  }
  AbiResponses room(frame, request);
  Answer<std::vector<FrameResponse>> answer{ask(method, table_of<pcrit_second_order_table>(method).solve,
                                                AbiSecondOrderCase(frame, load, request).get(), room.get())};
  if (answer.applies) {
    answer.value = room.take();
  }
  return answer;
}

Answer<FrameMotions> Registry::follow(Method method, const Frame& frame, const FrameLoad& load,
                                      const MotionRequest& request) const {
  if (method.handle == nullptr) {
    try {
      FrameMotions found = follow_motion(frame, load, request);
      return {{method, true, false, found.caution}, std::move(found)};
    } catch (const NotApplicable& reason) {
      return {{.method = method, .text = reason.what()}};
    }
  }
  AbiMotions room(frame, request);
  Answer<FrameMotions> answer{ask(method, table_of<pcrit_frame_motion_table>(method).solve,
                                  AbiMotionCase(frame, load, request).get(), room.get())};
  if (answer.applies) {
    answer.value = room.take();
  }
  return answer;
}

Reply Registry::check(Method method, const CodeCase& input, bool wants_steps, Findings& findings) const {
  std::vector<pcrit_option> options;
  options.reserve(input.options.size());
  for (const DesignOption& option : input.options) {
    options.push_back({option.name.c_str(), option.word.empty() ? nullptr : option.word.c_str(), option.number});
  }
  const auto table = check_table_of(method, providers_);
  // A provider of the first release refuses fields that it does not know.
  const bool is_of_first_release = table.check_in_assessment == nullptr;
  const std::optional<Member> braced =
      is_of_first_release ? std::optional(with_restraints_as_braces(input.member)) : std::nullopt;
  const AbiMember member(braced ? *braced : input.member);
  const AbiLoad load = is_of_first_release ? AbiLoad(pcrit::without_heights(input.load)) : AbiLoad(input.load);
  const pcrit_provider spatial = provider_for(input.twist);
  const pcrit_check_case own{sizeof(pcrit_check_case),
                             static_cast<std::uint32_t>(options.size()),
                             options.data(),
                             member.get(),
                             load.get(),
                             {input.alpha_cr.y, input.alpha_cr.z},
                             is_of_first_release ? nullptr : &spatial};
  const AbiSurroundings frame(input.surroundings);
  FindingsCollector collector(findings);
  const pcrit_check_sink sink = collector.sink(wants_steps);
  Reply reply = is_of_first_release ? ask(method, table.check, &own, &sink)
                                    : ask(method, table.check_in_assessment, &own, frame.get(), &sink);
  collector.rethrow();
  return reply;
}

CodeTraits Registry::traits_of(Method code) const {
  const auto table = check_table_of(code, providers_);
  if (table.analysis > PCRIT_ANALYSIS_AISC_ASD) {
    throw BadInput(key_of(code.kind),
                   concat("'", code.id, "' asks for rules of analysis that this pcrit does not have"));
  }
  return {static_cast<Code>(table.analysis), table.check_in_assessment != nullptr};
}

}  // namespace pcrit
