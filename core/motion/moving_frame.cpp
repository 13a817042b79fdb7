#include "motion/moving_frame.h"

#include <algorithm>

namespace pcrit::motion {

void MovingFrame::add_flaw(std::size_t bar, const BarImperfection& flaw, Eigen::Index lane, Flaws& flaws) const {
  const MovingBar& own = bars_[bar];
  flaws.surplus[bar][lane] = flaw.surplus;
  flaws.critical_force[bar][lane] = flaw.critical_force;
  for (const Axis axis : both_axes) {
    const std::optional<MovingPlane>& plane = own.planes[axis];
    if (!plane) {
      continue;
    }
    const double lean = frames::inner(flaw.lean, own.axes.deflection(axis));
    const double bow = frames::inner(flaw.bow, own.axes.deflection(axis));
    const auto set = [&](Field& field, const Vector& lean_work, const Vector& bow_work) {
      for (std::size_t k = 0; k < lean_work.size(); ++k) {
        field[first(bar) + plane->first + k][lane] = lean * lean_work[k] + bow * bow_work[k];
      }
    };
    set(flaws.slopes, plane->lean_work, plane->bow_work);
    for (const std::size_t part : {0U, 1U}) {
      set(flaws.uneven.at(part), plane->loads.at(part).lean_work, plane->loads.at(part).bow_work);
    }
  }
}

Flaws MovingFrame::flaws_of(const std::array<const Imperfection*, lane_count>& imperfections) const {
  const Frame& frame = structure_.layout.frame;
  const Field none = zeros(coordinate_count());
  Flaws flaws{none, {none, none}, zeros(bars_.size()), zeros(bars_.size())};
  for (Eigen::Index lane = 0; lane < lane_count; ++lane) {
    const Imperfection* own = imperfections.at(static_cast<std::size_t>(lane));
    for (std::size_t bar = 0; own != nullptr && bar < own->bars.size(); ++bar) {
      add_flaw(bar, own->bars[bar], lane, flaws);
    }
    for (std::size_t lever = 0; own != nullptr && !own->links.empty() && lever < levers_.size(); ++lever) {
      const Vector3 arm = frames::lever_of(frame, frame.links[levers_[lever]]);
      const Vector3& lean = own->links[levers_[lever]];
      for (std::size_t k = 0; k < 3; ++k) {
        flaws.slopes[first(bars_.size() + lever) + k][lane] =
            lean[k] - arm[k] * frames::inner(lean, arm) / frames::inner(arm, arm);
      }
    }
  }
  return flaws;
}

Pose MovingFrame::pose_of(std::span<const double> x, double share) const {
  const Field none = zeros(coordinate_count());
  Pose pose{0,    share, in_every_lane(x), none, none, zeros(bars_.size() + levers_.size()), zeros(bars_.size()),
            none, none};
  pose.x.resize(pencil_.size(), Lanes::Zero());
  return pose;
}

nonlinear::AxialLaw MovingFrame::law_of(const Flaws& flaws, std::size_t bar, Eigen::Index lane) const {
  return {1 / bars_[bar].axial_stiffness, flaws.surplus[bar][lane], flaws.critical_force[bar][lane]};
}

Lanes MovingFrame::compression_of(const Flaws& flaws, std::size_t bar, const Lanes& shortening) const {
  const MovingBar& own = bars_[bar];
  Lanes N = own.axial_stiffness * shortening;
  if (own.axial_stiffness > 0 && flaws.surplus[bar].maxCoeff() > 0) {
    for (Eigen::Index lane = 0; lane < lane_count; ++lane) {
      N[lane] = law_of(flaws, bar, lane).force(shortening[lane]);
    }
  }
  return own.bar.tension_only ? N.min(0.0) : N;
}

void MovingFrame::deform(const Flaws& flaws, Pose& pose) const {
  coordinates_.multiply(pose.x, pose.y);
  const Field& y = pose.y;
  Field& r = pose.nonlinear;
  for (std::size_t bar = 0; bar < bars_.size(); ++bar) {
    const std::size_t start = first(bar);
    const std::size_t end = first(bar + 1);
    Lanes slack = Lanes::Zero();
    for (std::size_t i = start + MovingBar::first_bending; i < end; ++i) {
      r[i] = geometric_.times(i, y) + flaws.slopes[i];
      slack += y[i] * (r[i] + flaws.slopes[i]);
    }
    pose.slack[bar] = slack / 2;
    const Lanes closer = y[start + MovingBar::from_end] - y[start + MovingBar::to_end];
    const Lanes N = pose.N[bar] = compression_of(flaws, bar, closer - pose.slack[bar]);
    r[start + MovingBar::from_end] = N - bars_[bar].axial_stiffness * closer;
    r[start + MovingBar::to_end] = -r[start + MovingBar::from_end];
    for (std::size_t i = start + MovingBar::first_bending; i < end; ++i) {
      r[i] *= -N;
    }
    for (const std::size_t part : {0U, 1U}) {
      const double share = part == 0 ? 1 : pose.share;
      for (std::size_t i = start + MovingBar::first_bending; i < end && bars_[bar].is_uneven[part]; ++i) {
        r[i] -= share * (uneven_[part].times(i, y) + flaws.uneven[part][i]);
      }
    }
  }
  for (std::size_t lever = bars_.size(); lever < pose.N.size(); ++lever) {
    for (std::size_t i = first(lever); i < first(lever + 1); ++i) {
      r[i] = -pose.N[lever] * (geometric_.times(i, y) + flaws.slopes[i]);
    }
  }
}

void MovingFrame::load_levers(Pose& pose, const Field& strains, const Field& inertia) const {
  for (std::size_t lever = 0; lever < levers_.size(); ++lever) {
    pose.N[bars_.size() + lever] = lever_forces_.read(lever, pose, strains, inertia);
  }
}

void MovingFrame::unbalanced(double share, const Field& forces, Field& on_unknowns) const {
  on_unknowns.resize(collect_.rows());
  for (std::size_t i = 0; i < on_unknowns.size(); ++i) {
    on_unknowns[i] = loads_[0][i] + share * loads_[1][i] - collect_.times(i, forces);
  }
}

void MovingFrame::add_block_of(const SparseRows& whole, double factor, std::size_t element, Matrix& block) const {
  for (std::size_t i = first(element); i < first(element + 1); ++i) {
    for (const SparseRows::Entry& entry : whole.row(i)) {
      block(places_[entry.column], places_[i]) += factor * entry.value;
    }
  }
}

frames::SparseFactor MovingFrame::factorise(double of_mass, double of_viscosity, double of_stiffness) const {
  const auto matrix_of = [&](const frames::Element& element) {
    const auto index = static_cast<std::size_t>(&element - elements_.data());
    Matrix block(element.size(), element.size());
    add_block_of(mass_, of_mass, index, block);
    add_block_of(viscosity_, of_viscosity, index, block);
    add_block_of(stiffness_, of_stiffness, index, block);
    return block;
  };
  return pencil_.factorise(matrix_of, std::nullopt);
}

Matrix MovingFrame::tangent_of(const Tangent& tangent, std::size_t element) const {
  const Pose& pose = tangent.pose;
  const std::size_t size = elements_[element].size();
  Matrix block(size, size);
  add_block_of(stiffness_, 1, element, block);
  if (element >= pose.N.size()) {
    return block;
  }
  const double N = pose.N[element][0];
  add_block_of(geometric_, tangent.with_compression || N < 0 ? -N : 0, element, block);
  add_block_of(uneven_[0], tangent.with_compression ? -1 : 0, element, block);
  add_block_of(uneven_[1], tangent.with_compression ? -pose.share : 0, element, block);
  if (element >= bars_.size() || bars_[element].axial_stiffness == 0) {
    return block;
  }
  // Its stretching takes the place of the linear one.
  Vector stretch(size);
  for (std::size_t i = first(element); i < first(element + 1); ++i) {
    stretch[places_[i]] = geometric_.times(i, pose.y)[0] + tangent.flaws.slopes[i][0];
  }
  for (const std::size_t end : {MovingBar::from_end, MovingBar::to_end}) {
    stretch[end] = end == MovingBar::to_end ? 1 : -1;
    std::ranges::fill(block.column(end), 0);
  }
  const bool is_slack = bars_[element].bar.tension_only && N >= 0;
  const double stiffness = law_of(tangent.flaws, element, 0).stiffness(N) * (is_slack ? tangent.slack_share : 1);
  for (std::size_t j = 0; j < size; ++j) {
    frames::add_multiple(block.column(j), stiffness * stretch[j], stretch);
  }
  return block;
}

frames::SparseFactor MovingFrame::factorise(const Tangent& tangent) const {
  const auto matrix_of = [&](const frames::Element& element) {
    return tangent_of(tangent, static_cast<std::size_t>(&element - elements_.data()));
  };
  return pencil_.factorise(matrix_of, std::nullopt);
}

std::vector<frames::Element> MovingFrame::vibrating(const Tangent& tangent) const {
  std::vector<frames::Element> elements = elements_;
  for (std::size_t index = 0; index < elements.size(); ++index) {
    frames::Element& element = elements[index];
    element.held = tangent_of(tangent, index);
    for (std::size_t j = 0; j < element.size(); ++j) {
      frames::multiply(element.held.column(j), -1);
    }
    element.scaled = Matrix(element.size(), element.size());
    add_block_of(mass_, 1, index, element.scaled);
  }
  return elements;
}

}  // namespace pcrit::motion
