#include "marshal/spatial_calls.h"

#include <algorithm>

#include "deflection/acting_load.h"
#include "marshal/from_abi.h"
#include "marshal/guard.h"
#include "marshal/sized.h"
#include "sections/arithmetic.h"
#include "sections/axes.h"

namespace pcrit {
namespace {

constexpr std::size_t values_of_a_point = 4;

pcrit_status solve_by_solver(void* solver, const pcrit_spatial_case* input, pcrit_spatial_buckling* result,
                             pcrit_message* message) {
  return guarded(message, [&] {
    const SpatialRequest request = spatial_request_from(result);
    if (request.modes > 1 || request.shape_points > 0 || request.shares ||
        read_known(result, "result").kinds != nullptr) {
      throw NotApplicable("within a check, ask for the lowest factor alone");
    }
    const OwnSpatialCase own(input);
    SpatialBuckling found{
        .largest_moment = {largest_magnitude(own.load.moment.y), largest_magnitude(own.load.moment.z)}};
    if (const double factor = static_cast<const TwistSolver*>(solver)->lowest_factor(own.get());
        factor < request.limit) {
      found.modes.push_back({factor});
    }
    write_spatial_buckling(found, 1, result);
    return PCRIT_OK;
  });
}

constexpr pcrit_spatial_buckling_table solver_table{sizeof(pcrit_spatial_buckling_table), solve_by_solver, nullptr};

}  // namespace

OwnSpatialCase::OwnSpatialCase(const pcrit_spatial_case* input) {
  const pcrit_spatial_case given = read_sized(input, "case");
  member = member_from(given.member);
  load = whole_load(member, load_from(given.load, member));
  require_principal_axes(member, load);
  twisting_only = given.twisting_only != 0;
  flexural = {given.flexural[PCRIT_AXIS_Y], given.flexural[PCRIT_AXIS_Z]};
  expect(is_positive_or_zero(flexural.y) && is_positive_or_zero(flexural.z), "flexural",
         "a factor must be positive, or zero where there is none");
}

SpatialRequest spatial_request_from(const pcrit_spatial_buckling* result) {
  const pcrit_spatial_buckling own = read_known(result, "result");
  expect(own.modes >= 1 && own.modes <= 1'000'000, "modes", "ask for 1 to 1,000,000 modes");
  expect(own.shape_points != 1 && own.shape_points <= 10'000, "result/shape_points",
         "shape_points must be 0, or from 2 to 10,000");
  expect(own.limit >= 0, "result/limit", "a limit must be positive, or zero for none");
  counted(own.alpha_cr, own.modes, "result/alpha_cr");
  return {own.modes, own.shapes != nullptr ? own.shape_points : 0, own.shares != nullptr,
          own.limit > 0 ? own.limit : rigid};
}

void write_spatial_buckling(const SpatialBuckling& found, std::size_t bars, pcrit_spatial_buckling* result) {
  pcrit_spatial_buckling own = read_known(result, "result");
  for (const SpatialMode& mode : found.modes) {
    require_finite_results({&mode.alpha_cr, 1});
  }
  for (std::size_t index = 0; index < found.modes.size(); ++index) {
    const SpatialMode& mode = found.modes[index];
    own.alpha_cr[index] = mode.alpha_cr;
    if (own.kinds != nullptr) {
      own.kinds[index] = static_cast<std::uint32_t>(mode.kind);
    }
    if (own.shares != nullptr) {
      std::ranges::copy(mode.shares, own.shares + index * bars);
    }
    double* next = own.shapes == nullptr ? nullptr : own.shapes + index * bars * own.shape_points * values_of_a_point;
    for (const SpatialPoint& point : mode.shape) {
      next = std::ranges::copy(point.shift, next).out;
      *next++ = point.twist;
    }
  }
  own.mode_count = static_cast<std::uint32_t>(found.modes.size());
  own.counted = static_cast<std::uint32_t>(found.counted);
  own.counted_below = found.counted_below;
  own.largest_moment[PCRIT_AXIS_Y] = found.largest_moment.y;
  own.largest_moment[PCRIT_AXIS_Z] = found.largest_moment.z;
  write_sized(result, own);
}

AbiSpatialBuckling::AbiSpatialBuckling(const SpatialRequest& request, std::size_t bars)
    : result_(sized<pcrit_spatial_buckling>()),
      bars_(bars),
      factors_(request.modes),
      shapes_(request.modes * bars * request.shape_points * values_of_a_point),
      shares_(request.shares ? request.modes * bars : 0),
      kinds_(request.modes, PCRIT_MODE_LATERAL_TORSIONAL) {
  result_.modes = static_cast<std::uint32_t>(request.modes);
  result_.shape_points = static_cast<std::uint32_t>(request.shape_points);
  result_.alpha_cr = factors_.data();
  result_.kinds = kinds_.data();
  result_.shapes = shapes_.empty() ? nullptr : shapes_.data();
  result_.shares = shares_.empty() ? nullptr : shares_.data();
  result_.limit = request.limit < rigid ? request.limit : 0;
}

SpatialBuckling AbiSpatialBuckling::read() const {
  const auto factors = std::span(factors_).first(std::min<std::size_t>(result_.mode_count, factors_.size()));
  const auto is_finite = [](double value) { return std::isfinite(value); };
  expect(
      result_.mode_count <= factors_.size() && std::ranges::all_of(factors, is_positive_or_zero) &&
          std::ranges::is_sorted(factors) && std::isfinite(result_.counted_below) &&
          std::ranges::all_of(shapes_, is_finite) && std::ranges::all_of(shares_, is_finite) &&
          std::ranges::all_of(kinds_,
                              [](std::uint32_t kind) { return kind >= 1 && kind <= PCRIT_MODE_LATERAL_TORSIONAL; }),
      "providers",
      "the spatial_buckling provider gave factors that are not positive and rising, or other results that cannot be");
  SpatialBuckling found{
      {}, result_.counted, result_.counted_below, {result_.largest_moment[0], result_.largest_moment[1]}};
  const std::size_t points = shapes_.size() / (factors_.size() * values_of_a_point);
  const double* next = shapes_.data();
  for (std::size_t index = 0; index < factors.size(); ++index) {
    SpatialMode& mode = found.modes.emplace_back(SpatialMode{factors[index], static_cast<ModeKind>(kinds_[index])});
    for (std::size_t point = 0; point < points; ++point, next += values_of_a_point) {
      mode.shape.push_back({{next[0], next[1], next[2]}, next[3]});
    }
    if (!shares_.empty()) {
      mode.shares.assign(&shares_[index * bars_], &shares_[index * bars_] + bars_);
    }
  }
  return found;
}

pcrit_provider provider_for(const TwistSolver& solver) {
  return {sizeof(pcrit_provider), PCRIT_KIND_SPATIAL_BUCKLING,      "assessment", "The assessment's method", "",
          &solver_table,          const_cast<TwistSolver*>(&solver)};
}

const TwistSolver* solver_behind(const pcrit_provider& provider) {
  return provider.table == &solver_table ? static_cast<const TwistSolver*>(provider.context) : nullptr;
}

}  // namespace pcrit
