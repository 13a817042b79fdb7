#include "motion/sections.h"

#include <algorithm>
#include <cmath>

#include "frames/diagram.h"
#include "frames/stretching.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/grades.h"
#include "sections/rigidity.h"
#include "sections/shapes.h"

namespace pcrit::motion {
namespace {

constexpr std::size_t station_gaps = 12;

/// What a bar's mass adds to its compression: an even part, and the multiples of `axial_slopes`.
std::array<Lanes, 3> inertia_of(const MovingBar& bar, std::size_t first, const Pose& pose) {
  if (bar.waves > 0) {
    const auto of_wave = [&](std::size_t wave) -> Lanes {
      const double at_rest = (bar.wave_work[0][wave] + pose.share * bar.wave_work[1][wave]) / bar.wave_stiffness(wave);
      return bar.axial_stiffness * (at_rest - pose.y[first + bar.size - bar.waves + wave]);
    };
    return {Lanes::Zero(), of_wave(0), of_wave(1)};
  }
  const Lanes& from = pose.acceleration[first + MovingBar::from_end];
  const Lanes& to = pose.acceleration[first + MovingBar::to_end];
  const Lanes at_from = bar.axial_mass(0, 0) * from + bar.axial_mass(0, 1) * to;
  const Lanes at_to = -bar.axial_mass(0, 1) * from - bar.axial_mass(1, 1) * to;
  return {(at_from + at_to) / 2, (at_from - at_to) / 2, Lanes::Zero()};
}

/// By equilibrium, which is far more accurate than the curvature at an end.
std::array<double, 2> end_moments_of(const MovingFrame& frame, const MovingPlane& plane, std::size_t first,
                                     const Pose& pose, Eigen::Index lane) {
  frames::EndValues unbalanced = plane.loads[0].end_loads;
  frames::add_multiple(unbalanced, pose.share, plane.loads[1].end_loads);
  for (std::size_t k = 1; k < plane.rows.size(); ++k) {
    const std::size_t i = first + k;
    const Lanes force =
        frame.stiffness().times(i, pose.y) + pose.nonlinear[i] + frame.mass().times(i, pose.acceleration);
    frames::add_multiple(unbalanced, -force[lane], plane.rows[k]);
  }
  return {unbalanced[1], -unbalanced[3]};
}

void raise_to(Measures& measures, Extreme extreme, const Lanes& value) {
  Lanes& own = measures[static_cast<std::size_t>(extreme)];
  own = own.max(value);
}

}  // namespace

BarWatch::BarWatch(const MovingFrame& frame, std::size_t index)
    : bar_(frame.bars()[index]),
      index_(index),
      first_(frame.first(index)),
      is_round_(is_round(bar_.bar.segments.front().section)) {
  for (std::size_t k = 0; k <= station_gaps; ++k) {
    add_station(k * bar_.cells / station_gaps);
  }
  for (const Axis axis : both_axes) {
    if (frames::has_rigidity(bar_.bar, axis)) {
      per_euler_ = std::max(per_euler_, square(bar_.axes.length) / (10 * largest_rigidity(bar_.bar.segments, axis)));
    }
  }
  for (const std::size_t part : {0U, 1U}) {
    const double at_from = frames::torque_at_from(bar_.bar, *bar_.loadings.at(part));
    torques_.at(part) = {at_from, at_from - frames::sum_before(bar_.loadings.at(part)->torques, rigid, Side::above)};
  }
}

void BarWatch::add_station(std::size_t place) {
  const std::vector<Segment>& segments = bar_.bar.segments;
  Station station{axial_slopes(bar_.place(place)), {bar_.uneven[0][place], bar_.uneven[1][place]}, {}, 0, {}};
  const bool is_known = !stations_.empty() && is_prismatic(segments);
  for (const double aside : {-0.5, 0.5}) {
    if (is_known) {
      station.per_force = stations_.back().per_force;
      station.per_moment = stations_.back().per_moment;
      break;
    }
    const SegmentPlace near =
        locate(segments, std::clamp(bar_.place(place) + aside / station_gaps, 0.0, 1.0) * length_of(segments));
    const Section section = section_at(*near.segment, near.share);
    const Properties& own = section.properties;
    const double fy = yield_strength(near.segment->material, section).value_or(near.segment->material.E / 600);
    station.per_force = std::max(station.per_force, 1 / (fy * own.A));
    for (const Axis axis : both_axes) {
      const double W = own.W[axis] > 0 ? own.W[axis] : 0.6 * std::sqrt(own.A * own.I[axis]);
      station.per_moment[axis] = std::max(station.per_moment[axis], W > 0 ? 1 / (fy * W) : 0);
    }
  }
  for (const Axis axis : both_axes) {
    if (const std::optional<MovingPlane>& plane = bar_.planes[axis]) {
      station.moment[axis] = {plane->loads[0].moment[place], plane->loads[1].moment[place]};
      const std::span<const double> own = plane->moment.column(place);
      const double rounding = 1e-11 * std::sqrt(frames::dot(own, own));
      for (std::size_t k = 0; k < own.size(); ++k) {
        moments_.add(first_ + plane->first + k, std::abs(own[k]) > rounding ? own[k] : 0);
      }
    }
    moments_.end_row();
  }
  stations_.push_back(station);
}

void BarWatch::raise(const Pose& pose, Measures& measures) const {
  const std::array<Lanes, 3> inertia = inertia_of(bar_, first_, pose);
  const Lanes even = pose.N[index_] + inertia[0];
  Measures own = measures;
  Lanes most_N = Lanes::Zero();
  Lanes most_bending = Lanes::Zero();
  Lanes last_y = Lanes::Zero();
  Lanes last_z = Lanes::Zero();
  for (std::size_t k = 0; k < stations_.size(); ++k) {
    const Station& station = stations_[k];
    const Lanes N =
        even + station.slopes[0] * inertia[1] + station.slopes[1] * inertia[2] + with_share(station.uneven, pose.share);
    const Lanes My = moments_.times(2 * k, pose.y) + with_share(station.moment.y, pose.share);
    const Lanes Mz = moments_.times(2 * k + 1, pose.y) + with_share(station.moment.z, pose.share);
    const Lanes axial = station.per_force * N;
    const Lanes about_y = station.per_moment.y * My;
    const Lanes about_z = station.per_moment.z * Mz.abs();
    const Lanes bending = is_round_ && bar_.planes.z ? Lanes((about_y.square() + about_z.square()).sqrt())
                                                     : Lanes(about_y.abs() + about_z);
    raise_to(own, Extreme::stress, axial.abs() + bending);
    raise_to(own, Extreme::compression, axial);
    raise_to(own, Extreme::tension, -axial);
    raise_to(own, Extreme::positive_My, about_y);
    raise_to(own, Extreme::negative_My, -about_y);
    raise_to(own, Extreme::Mz, about_z);
    if (k > 0) {
      raise_to(own, Extreme::shear,
               station.per_force / bar_.axes.length * (My - last_y).abs().max((Mz - last_z).abs()));
    }
    most_N = most_N.max(N);
    most_bending = most_bending.max(axial + bending);
    last_y = My;
    last_z = Mz;
  }
  raise_to(own, Extreme::stability, per_euler_ * most_N + most_bending);
  const Lanes torque = bar_.torsional_stiffness * pose.y[first_ + MovingBar::twist];
  for (const std::size_t end : {0U, 1U}) {
    raise_to(own, Extreme::torque,
             stations_.front().per_moment.z * (torque + torques_[0][end] + pose.share * torques_[1][end]).abs());
  }
  measures = own;
}

void BarPose::take(const MovingFrame& frame, std::size_t bar, const Pose& pose, Eigen::Index lane) {
  time = pose.time;
  share = pose.share;
  N = pose.N[bar][lane];
  y.resize(frame.bars()[bar].size);
  const std::array<Lanes, 3> all = inertia_of(frame.bars()[bar], frame.first(bar), pose);
  N += all[0][lane];
  inertia = {all[1][lane], all[2][lane]};
  for (std::size_t k = 0; k < y.size(); ++k) {
    y[k] = pose.y[frame.first(bar) + k][lane];
  }
  for (const Axis axis : both_axes) {
    if (const std::optional<MovingPlane>& plane = frame.bars()[bar].planes[axis]) {
      end_moments[axis] = end_moments_of(frame, *plane, frame.first(bar) + plane->first, pose, lane);
    }
  }
}

BarSections::BarSections(const MovingBar& bar, std::size_t points) : bar_(bar), stride_(bar.cells / (points - 1)) {
  const double length = length_of(bar.bar.segments);
  for (const std::size_t part : {0U, 1U}) {
    const frames::SpanLoading& loading = *bar.loadings.at(part);
    const BarResult on_pins{{{.torque = frames::torque_at_from(bar.bar, loading)}}};
    const frames::Diagram diagram(on_pins, loading, length);
    for (std::size_t k = 0; k <= bar.cells; ++k) {
      of_loads_.at(part).push_back(loading.is_empty()
                                       ? SectionForces{}
                                       : diagram.at(bar.place(k) * length, k < bar.cells ? Side::below : Side::above));
    }
  }
}

// What the moment has beyond that of the loads on two pins is smooth, so differences give its shear.
void BarSections::add_bending(const BarPose& pose, Axis axis, std::vector<BarPoint>& points) const {
  const MovingPlane& plane = bar_.planes[axis].value();
  const std::span<const double> y = std::span(pose.y).subspan(plane.first, plane.size());
  const auto of_loads = [&](std::size_t k, PerAxis<double> SectionForces::*force) {
    return (of_loads_[0][k].*force)[axis] + pose.share * (of_loads_[1][k].*force)[axis];
  };
  Vector smooth(bar_.cells + 1);
  for (std::size_t k = 0; k < smooth.size(); ++k) {
    smooth[k] = frames::dot(y, plane.moment.column(k)) + plane.loads[0].moment[k] +
                pose.share * plane.loads[1].moment[k] - of_loads(k, &SectionForces::moment);
  }
  smooth.front() = pose.end_moments[axis][0];
  smooth.back() = pose.end_moments[axis][1];
  const double cell = bar_.axes.length / static_cast<double>(bar_.cells);
  for (std::size_t point = 0; point < points.size(); ++point) {
    const std::size_t k = point * stride_;
    const std::size_t middle = std::clamp<std::size_t>(k, 1, bar_.cells - 1);
    const double off = static_cast<double>(k) - static_cast<double>(middle);
    const double rise = (smooth[middle + 1] - smooth[middle - 1]) / 2 +
                        off * (smooth[middle + 1] - 2 * smooth[middle] + smooth[middle - 1]);
    points[point].forces.moment[axis] = smooth[k] + of_loads(k, &SectionForces::moment);
    points[point].forces.shear[axis] = rise / cell + of_loads(k, &SectionForces::shear);
    frames::add_multiple(points[point].shift, frames::dot(y, plane.shape.column(k)), bar_.axes.deflection(axis));
  }
}

std::vector<BarPoint> BarSections::of(const BarPose& pose) const {
  std::vector<BarPoint> points;
  points.reserve(bar_.cells / stride_ + 1);
  for (std::size_t k = 0; k <= bar_.cells; k += stride_) {
    const double place = bar_.place(k);
    const double N =
        pose.N + frames::dot(pose.inertia, axial_slopes(place)) + bar_.uneven[0][k] + pose.share * bar_.uneven[1][k];
    points.push_back(
        {{.N = bar_.bar.tension_only ? std::min(N, 0.0) : N,
          .torque = bar_.torsional_stiffness * pose.y[MovingBar::twist] + of_loads_[0][k].torque +
                    pose.share * of_loads_[1][k].torque},
         frames::times(between(pose.y[MovingBar::from_end], pose.y[MovingBar::to_end], place), bar_.axes.x)});
  }
  for (const Axis axis : both_axes) {
    if (bar_.planes[axis]) {
      add_bending(pose, axis, points);
    }
  }
  return points;
}

}  // namespace pcrit::motion
