#pragma once

#include <functional>
#include <optional>
#include <string>

#include "assessment/status.h"

namespace pcrit {

/// How a load fares at one factor.
struct Attempt {
  double factor = 1;
  Status status = Status::analysed;
  std::optional<double> utilisation{};
  std::string check{}, member{};  ///< The governing ones; a member only in a frame.
  std::string reason{};           ///< Why it does not pass, where no check says so.
};

/// The largest factor on a load that passes. Each of these was assessed.
struct Capacity {
  std::optional<Attempt> passing{};  ///< None where no factor was found to pass.
  /// Just above that, or without one the smallest factor tried. None for a load that passes at any size.
  std::optional<Attempt> limit{};
  std::optional<Attempt> gap{};  ///< A smaller factor that does not pass, as where the load relieves a held one.
};

struct Thoroughness {
  double tolerance;  ///< Between the factor that passes and its limit.
  int parts;         ///< No more than 1 / parts of the range below it is left untried.
};

inline constexpr Thoroughness for_a_member{1e-4, 8};
inline constexpr Thoroughness for_a_frame{1e-3, 3};

/// Goes up from `known` if that passes, and else from the first factor found to, as far as the first that does not.
/// Only `pass` passes; utilisations merely guide it. A BadInput from `attempt` is an `error` at that factor.
Capacity find_capacity(const std::function<Attempt(double factor)>& attempt, const Attempt& known,
                       Thoroughness thoroughness);

}  // namespace pcrit
