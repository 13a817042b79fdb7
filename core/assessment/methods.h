#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "assessment/results.h"
#include "assessment/task.h"
#include "codes/surroundings.h"
#include "dynamics/amplification.h"

namespace pcrit {

/// The numbers are the ABI's.
enum class MethodKind : std::uint8_t {
  effective_length = 1,
  dynamic_amplification,
  deflection,
  member_check,
  frame_buckling,
  spatial_buckling = 7,
  second_order,
  frame_motion,
};

inline constexpr const char* own_spatial_id = "vlasov";
inline constexpr const char* own_second_order_id = "corotational";
inline constexpr const char* own_motion_id = "transient";

/// The path of the input key that chooses a method of this kind.
const char* key_of(MethodKind kind);

struct Method {
  MethodKind kind{};
  std::string_view id{};         ///< Ends in a zero byte, and lasts as long as its plugin.
  const void* handle = nullptr;  ///< Means something only to the Methods that gave it.

  bool operator==(const Method& other) const { return handle == other.handle; }
};

/// How a method's call ended, where it did not throw.
struct Reply {
  Method method{};
  bool applies = false, outside_range = false;
  std::string text{};  ///< Why it does not apply, why it is outside its range, or a caution.
};

template <class Value>
struct Answer : Reply {
  Value value{};  ///< Only where it applies.
};

/// One member under one load in one plane, with a bow that may differ from its own.
struct PlaneCase {
  const Member& member;
  const Load& load;
  Axis axis;
  double bow = member.bow;
};

struct CodeCase {
  const Member& member;
  const Load& load;
  std::span<const DesignOption> options;
  PerAxis<double> alpha_cr;
  const Surroundings* surroundings;  ///< Null for a member on its own.
  const TwistSolver& twist;
};

/// What a member check says of itself.
struct CodeTraits {
  Code analysis = Code::en1993;  ///< Whose rules for a frame's analysis go with it.
  bool reads_surroundings = false;
};

/// All that an assessment asks of the providers. Each call throws BadInput for bad input, and for an answer that
/// cannot be right. They are safe on many threads at once.
class Methods {
 public:
  virtual ~Methods() = default;

  /// BadInput for an id that is not there.
  [[nodiscard]] virtual Method find(MethodKind kind, std::string_view id) const = 0;
  [[nodiscard]] virtual std::vector<Method> all(MethodKind kind) const = 0;

  /// Gives the plane's provider, factors and shapes.
  [[nodiscard]] virtual Answer<PlaneResult> buckle(Method method, const PlaneCase& input, int modes,
                                                   int shape_points) const = 0;
  [[nodiscard]] virtual Answer<DeflectionResult> deflect(Method method, const PlaneCase& input,
                                                         int shape_points) const = 0;
  [[nodiscard]] virtual Answer<DynamicResult> amplify(Method method, const PlaneCase& input,
                                                      DynamicsWanted wanted) const = 0;
  [[nodiscard]] virtual Answer<FrameBuckling> buckle(Method method, const Frame& frame, const FrameLoad& load,
                                                     const FrameRequest& request) const = 0;
  [[nodiscard]] virtual Answer<SpatialBuckling> buckle(Method method, const SpatialCase& input,
                                                       const SpatialRequest& request) const = 0;
  [[nodiscard]] virtual Answer<SpatialBuckling> buckle(Method method, const Frame& frame, const FrameLoad& load,
                                                       std::span<const Load* const> forces,
                                                       const SpatialRequest& request) const = 0;
  /// One response for each imperfection. The frame has no `restraints`.
  [[nodiscard]] virtual Answer<std::vector<FrameResponse>> respond(Method method, const Frame& frame,
                                                                   const FrameLoad& load,
                                                                   const ResponseRequest& request) const = 0;
  /// The same for its motion.
  [[nodiscard]] virtual Answer<FrameMotions> follow(Method method, const Frame& frame, const FrameLoad& load,
                                                    const MotionRequest& request) const = 0;
  /// Adds to the findings.
  virtual Reply check(Method method, const CodeCase& input, bool wants_steps, Findings& findings) const = 0;
  [[nodiscard]] virtual CodeTraits traits_of(Method code) const = 0;
};

/// The ids that a task gives for its member's methods; empty for the default.
std::array<std::pair<MethodKind, std::string_view>, 5> choices_of(const MemberTask& task);

/// The method that the user chose for a member's planes, or else the default.
class Choice {
 public:
  Choice(const Methods& methods, MethodKind kind, std::string_view id);

  [[nodiscard]] Method chosen() const { return chosen_; }
  [[nodiscard]] Method usual() const;
  [[nodiscard]] bool is_usual() const;
  [[nodiscard]] bool is_used() const { return is_used_; }

  /// Counts the chosen method's reply for one plane. `is_excused` where the plane gave it nothing to cover.
  void count(const Reply& reply, bool is_excused = false);
  /// BadInput where it has refused a plane and covered none.
  void require_cover() const;

 private:
  const Methods& methods_;
  Method chosen_;
  bool is_used_ = false;
  std::string refusal_;
};

/// Gives a code's rules the factors of the chosen method.
class ChosenTwistSolver final : public TwistSolver {
 public:
  /// An empty id is the default.
  ChosenTwistSolver(const Methods& methods, std::string_view id) : methods_(methods), id_(id) {}
  [[nodiscard]] double lowest_factor(const SpatialCase& input) const override;

 private:
  const Methods& methods_;
  std::string_view id_;
};

/// "`provider` about y: text".
std::string note_from(Method method, Axis axis, std::string_view text);

/// One method's value of a result key beside the default's.
Comparison comparison_of(const Reply& reply, const char* quantity, double value, Method usual, double by_default);

}  // namespace pcrit
