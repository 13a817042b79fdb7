#include "nonlinear/respond.h"

#include <algorithm>
#include <cmath>

#include "buckling/braces.h"
#include "frames/principal_bars.h"
#include "frames/validate.h"
#include "model/errors.h"
#include "model/frame_motion.h"
#include "nonlinear/path.h"

namespace pcrit::nonlinear {
namespace {

void check_imperfection(const frames::Layout& layout, const Imperfection& imperfection) {
  const Frame& frame = layout.frame;
  expect((imperfection.bars.empty() || imperfection.bars.size() == frame.bars.size()) &&
             (imperfection.links.empty() || imperfection.links.size() == frame.links.size()),
         "imperfections", "an imperfection needs an entry for every member or link, or for none");
  for (std::size_t bar = 0; bar < imperfection.bars.size(); ++bar) {
    const BarImperfection& own = imperfection.bars[bar];
    const double most = 0.2 * layout.axes[bar].length;
    expect(frames::norm(own.lean) <= most && frames::norm(own.bow) <= most, "imperfections",
           "a member's lean and bow must be at most a fifth of its length");
    expect(own.surplus == 0 || (own.surplus > 0 && own.surplus <= most && is_positive(own.critical_force)),
           "imperfections", "a member's surplus of length must be small and positive, and have a critical force");
  }
  for (const Vector3& lean : imperfection.links) {
    expect(std::isfinite(frames::norm(lean)), "imperfections", "a link's lean must be finite");
  }
}

void check_request(const frames::Layout& layout, const ResponseRequest& request) {
  const auto is_share = [](double share) { return share >= 1e-3 && share <= 1e3; };
  expect(request.points >= 2 && request.points <= 1001, "points", "a member takes from 2 to 1001 points");
  expect(is_share(request.stiffness) && std::ranges::all_of(request.bending_stiffness, is_share) &&
             (request.bending_stiffness.empty() || request.bending_stiffness.size() == 2 * layout.axes.size()),
         "stiffness", "a factor on the stiffness must lie between 0.001 and 1000, with two for every member or none");
  expect(request.second_order || request.imperfections.empty(), "imperfections",
         "imperfections need a second-order analysis");
  for (const Imperfection& imperfection : request.imperfections) {
    check_imperfection(layout, imperfection);
  }
}

FrameResponse response_at(const LoadedFrame& frame, const PathEnd& end) {
  FrameResponse response = frame.response(end.last.state);
  response.ending = end.ending;
  if (end.ending == Ending::unstable) {
    // The last tangent is all but singular, so inverse iteration finds its mode at once.
    Vector mode = frames::scattered(end.last.state.x.size(), 1);
    for (int pass = 0; pass < 4 && !mode.empty(); ++pass) {
      end.last.tangent->solve(mode);
      frames::multiply(mode, 1 / std::sqrt(frames::dot(mode, mode)));
    }
    frames::multiply(mode, frames::dot(mode, end.last.state.x) < 0 ? -1 : 1);
    response.shape = frame.shape(end.last.state, mode, end.buckled);
  }
  return response;
}

/// The whole load is too much. Halving finds how much of it the frame takes beside the held part.
FrameResponse response_beside_held(const frames::Structure& structure, const FrameLoad& load,
                                   const ResponseRequest& request, const Imperfection* imperfection,
                                   FrameResponse whole) {
  const auto under = [&](double factor) {
    const LoadedFrame frame(structure, at_share(load, factor), request);
    return response_at(frame, follow_path(frame, imperfection));
  };
  FrameResponse last = under(0);
  double low = 0;
  for (double high = 1; last.ending == Ending::stands && high - low > 5e-4 * std::max(low, 0.01);) {
    const double middle = (low + high) / 2;
    FrameResponse tried = under(middle);
    const bool stands = tried.ending == Ending::stands;
    (stands ? low : high) = middle;
    (stands ? last : whole) = std::move(tried);
  }
  if (last.ending == Ending::stands) {
    last.ending = whole.ending;
    last.shape = std::move(whole.shape);
  }
  last.factor = low;
  return last;
}

PathEnd path_with(const LoadedFrame& frame, const PathEnd& perfect, const Imperfection* imperfection) {
  if (imperfection == nullptr || (imperfection->bars.empty() && imperfection->links.empty())) {
    return perfect;
  }
  std::optional<Standing> near =
      perfect.ending == Ending::stands ? standing_near(frame, perfect.last, imperfection) : std::nullopt;
  return near ? PathEnd{std::move(*near)} : follow_path(frame, imperfection);
}

std::vector<FrameResponse> responses_of(const Frame& frame, const FrameLoad& load, const ResponseRequest& request) {
  const std::optional<Frame> principal = with_principal_bars(frame);
  const frames::Structure structure(principal ? *principal : frame);
  check_analysis(structure.layout, load, request);
  const LoadedFrame loaded(structure, load, request);
  if (!request.second_order) {
    return {loaded.response(linear_state(loaded))};
  }
  const PathEnd perfect = follow_path(loaded, nullptr);
  const auto respond_to = [&](const Imperfection* imperfection) {
    FrameResponse response = response_at(loaded, path_with(loaded, perfect, imperfection));
    return response.ending != Ending::stands && std::ranges::any_of(load, &Action::held)
               ? response_beside_held(structure, load, request, imperfection, std::move(response))
               : response;
  };
  std::vector<FrameResponse> responses;
  for (const Imperfection& imperfection : request.imperfections) {
    responses.push_back(respond_to(&imperfection));
  }
  if (responses.empty()) {
    responses.push_back(respond_to(nullptr));
  }
  return responses;
}

}  // namespace

void check_analysis(const frames::Layout& layout, const FrameLoad& load, const ResponseRequest& request) {
  const Frame& frame = layout.frame;
  frames::validate_load(frame, load);
  check_request(layout, request);
  if (frame.plane == FramePlane::none &&
      std::ranges::any_of(frame.bars, [](const Bar& bar) { return has_lateral(bar.restraints); })) {
    throw NotApplicable("a member's lateral `restraints` are not modelled: give them as supports, or assess the frame");
  }
}

std::vector<Equilibrium> equilibria(const frames::Structure& structure, const FrameLoad& load,
                                    const ResponseRequest& request) {
  const LoadedFrame loaded(structure, load, request);
  const PathEnd perfect = follow_path(loaded, nullptr);
  std::vector<Equilibrium> all;
  for (std::size_t index = 0; index < std::max<std::size_t>(request.imperfections.size(), 1); ++index) {
    PathEnd end = path_with(loaded, perfect, request.imperfections.empty() ? nullptr : &request.imperfections[index]);
    all.push_back({end.ending, std::move(end.last.state.x)});
  }
  return all;
}

}  // namespace pcrit::nonlinear

std::vector<pcrit::FrameResponse> pcrit::respond(const Frame& frame, const FrameLoad& load,
                                                 const ResponseRequest& request) {
  return nonlinear::responses_of(frame, load, request);
}
