#pragma once

#include <pcrit/abi.h>

#include <utility>
#include <vector>

#include "assessment/methods.h"

namespace pcrit {

/// A host's list of providers, checked.
std::vector<pcrit_provider> providers_from(const pcrit_provider* first, std::uint32_t count, std::uint32_t stride);

/// The methods behind a list of providers. Ours are reached through the ABI like anyone else's.
class Registry final : public Methods {
 public:
  explicit Registry(std::vector<pcrit_provider> providers) : providers_(std::move(providers)) {}

  /// Takes an id in any letter case.
  [[nodiscard]] Method find(MethodKind kind, std::string_view id) const override;
  [[nodiscard]] std::vector<Method> all(MethodKind kind) const override;

  [[nodiscard]] Answer<PlaneResult> buckle(Method method, const PlaneCase& input, int modes,
                                           int shape_points) const override;
  [[nodiscard]] Answer<DeflectionResult> deflect(Method method, const PlaneCase& input,
                                                 int shape_points) const override;
  [[nodiscard]] Answer<DynamicResult> amplify(Method method, const PlaneCase& input,
                                              DynamicsWanted wanted) const override;
  [[nodiscard]] Answer<FrameBuckling> buckle(Method method, const Frame& frame, const FrameLoad& load,
                                             const FrameRequest& request) const override;
  [[nodiscard]] Answer<SpatialBuckling> buckle(Method method, const SpatialCase& input,
                                               const SpatialRequest& request) const override;
  [[nodiscard]] Answer<SpatialBuckling> buckle(Method method, const Frame& frame, const FrameLoad& load,
                                               std::span<const Load* const> forces,
                                               const SpatialRequest& request) const override;
  [[nodiscard]] Answer<std::vector<FrameResponse>> respond(Method method, const Frame& frame, const FrameLoad& load,
                                                           const ResponseRequest& request) const override;
  [[nodiscard]] Answer<FrameMotions> follow(Method method, const Frame& frame, const FrameLoad& load,
                                            const MotionRequest& request) const override;
  Reply check(Method method, const CodeCase& input, bool wants_steps, Findings& findings) const override;
  [[nodiscard]] CodeTraits traits_of(Method code) const override;

 private:
  std::vector<pcrit_provider> providers_;
};

}  // namespace pcrit
