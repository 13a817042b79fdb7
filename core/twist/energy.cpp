#include "twist/energy.h"

#include <algorithm>

#include "sections/arithmetic.h"
#include "twist/fields.h"

namespace pcrit::twist {
namespace {

using frames::Matrix;

void add_product(Matrix& matrix, const Samples& weight, const Row& one, const Row& two) {
  if ((weight == 0).all()) {
    return;
  }
  for (std::size_t j = two.begin; j < two.end; ++j) {
    const Samples weighted = weight * two[j];
    const std::span<double> column = matrix.column(j).subspan(one.begin, one.size());
    for (std::size_t i = 0; i < column.size(); ++i) {
      column[i] += (weighted * one.values[i]).sum();
    }
  }
}

/// Into the lower triangle alone.
void add_square(Matrix& matrix, const Samples& weight, const Row& row) {
  if ((weight == 0).all()) {
    return;
  }
  for (std::size_t j = 0; j < row.size(); ++j) {
    const Samples weighted = 2 * weight * row.values[j];
    const std::span<double> column = matrix.column(row.begin + j).subspan(row.begin, row.size());
    column[j] += (weighted * row.values[j]).sum() / 2;
    for (std::size_t i = j + 1; i < column.size(); ++i) {
      column[i] += (weighted * row.values[i]).sum();
    }
  }
}

/// The weight of a batch that is one point.
Samples alone(double value) {
  Samples samples = Samples::Zero();
  samples[0] = value;
  return samples;
}

/// What each term of the work is multiplied by, at a batch of Gauss points. Moments and shears go by the plane that
/// they couple with the twist.
struct WorkWeights {
  WorkWeights(const ForceLine& line, Batch batch) {
    for (Eigen::Index k = 0; const auto& [x, weight, section] : batch) {
      const ThinForces forces = line.at(x, Side::above);
      N[k] = weight * forces.N;
      T[k] = weight * forces.T;
      on_rate[k] = N[k] * section.polar;
      for (const Axis axis : both_axes) {
        M[axis][k] = weight * forces.M[other(axis)];
        V[axis][k] = weight * forces.V[other(axis)];
        on_rate[k] -= 2 * M[axis][k] * section.wagner[axis];
        on_twist[k] -= M[axis][k] * section.centre[axis].bend;
      }
      for (const SpanLoad& load : line.raised_loads()) {
        on_twist[k] += load.from < x && x < load.to ? weight * height_work(load, x, section) : 0;
      }
      ++k;
    }
  }

  Samples N = Samples::Zero(), T = N, on_rate = N, on_twist = N;
  PerAxis<Samples> M{N, N}, V = M;
};

class ElementEnergy {
 public:
  ElementEnergy(const Beam& beam, const BeamMesh& mesh, std::size_t index)
      : beam_(beam), mesh_(mesh), index_(index), element_(mesh.elements[index]), fields_(beam, mesh, index) {
    const std::size_t size = fields_.columns.count;
    matrices_ = {Matrix(size, size), Matrix(size, size), beam.held ? Matrix(size, size) : Matrix()};
  }

  Matrices take() {
    fields_.integrate([this](Batch batch) {
      add_strain(batch);
      for_each_load([&](const ForceLine& forces, Matrix& work) { add_work({forces, batch}, work); });
    });
    add_point_springs();
    for_each_load([this](const ForceLine& forces, Matrix& work) {
      add_point_loads(forces, work);
      add_kinks_and_steps(forces, work);
      add_end_moments(forces, work);
    });
    add_guys();
    return std::move(matrices_);
  }

 private:
  template <class Visit>
  void for_each_load(Visit visit) {
    visit(beam_.scaled, matrices_.scaled);
    if (beam_.held) {
      visit(*beam_.held, matrices_.held);
    }
  }

  [[nodiscard]] bool owns(double x) const { return mesh_.index_of(x, Side::above) == index_; }

  /// The sections just below and above x. What acts at a step takes the mean of their heights.
  [[nodiscard]] std::array<ThinSection, 2> move_to_point(double x) {
    const double rounding = 1e-12 * beam_.length();
    const std::array sides{beam_.sections.at(x - rounding, Side::below), beam_.sections.at(x + rounding, Side::above)};
    fields_.move_to(std::array{Station{x, 1, sides[1]}});
    return sides;
  }

  void add_spring(const Hold& hold, const Samples& stiffness, const Samples& above_centre) {
    Matrix& strain = matrices_.strain;
    const Fields::Plane& plane = fields_.planes[hold.axis];
    switch (hold.what) {
      case Held::shift:
        if (beam_.bends[hold.axis]) {
          add_square(strain, stiffness, plane.shift);
          add_product(strain, -2 * stiffness * above_centre, plane.shift, fields_.twist);
          add_square(strain, stiffness * above_centre.square(), fields_.twist);
        }
        break;
      case Held::turn:
        add_square(strain, stiffness, plane.turn);
        break;
      case Held::twist:
        add_square(strain, stiffness, fields_.twist);
        break;
      case Held::warping:
        if (element_.warps || !hold.is_point()) {
          add_square(strain, stiffness, fields_.rate);
        }
    }
  }

  void add_strain(Batch batch) {
    const auto add = [&](const Row& strain, auto stiffness) {
      add_square(matrices_.strain, sampled(batch, [&](const Station& at) { return at.weight * stiffness(at.section); }),
                 strain);
    };
    for (const Axis axis : both_axes) {
      add(fields_.planes[axis].curvature, [axis](const ThinSection& section) { return section.EI[axis]; });
      if (element_.shears[axis]) {
        add(fields_.planes[axis].shear, [axis](const ThinSection& section) { return section.S[axis]; });
      }
    }
    if (element_.warps) {
      add(fields_.warping, std::mem_fn(&ThinSection::EIw));
    }
    add(fields_.rate, std::mem_fn(&ThinSection::GIt));
    for (const Hold& hold : beam_.holds) {
      if (hold.stiffness < rigid && !hold.is_point()) {
        const auto stiffness = [&hold](const Station& at) {
          return hold.from < at.x && at.x < hold.to ? at.weight * hold.stiffness : 0;
        };
        const auto height = [&hold](const Station& at) {
          return at.section.level(hold.height).at - at.section.centre.z.at;
        };
        add_spring(hold, sampled(batch, stiffness), sampled(batch, height));
      }
    }
  }

  void add_work(const WorkWeights& weights, Matrix& work) const {
    for (const Axis axis : both_axes) {
      const Fields::Plane& plane = fields_.planes[axis];
      const double sense = sense_of_twist(axis);
      add_square(work, weights.N, plane.centroid_slope);
      add_product(work, 2 * sense * weights.M[axis], plane.centre_curvature, fields_.twist);
      if (element_.shears[axis]) {
        add_product(work, -2 * sense * weights.M[axis], plane.shear, fields_.rate);
        add_product(work, -2 * sense * weights.V[axis], plane.shear, fields_.twist);
      }
      add_product(work, sense * weights.T, plane.turn, fields_.planes[other(axis)].centre_curvature);
    }
    add_square(work, weights.on_rate, fields_.rate);
    add_square(work, weights.on_twist, fields_.twist);
  }

  void add_point_springs() {
    for (const Hold& hold : beam_.holds) {
      if (hold.is_point() && hold.stiffness < rigid && owns(hold.from)) {
        const auto [below, above] = move_to_point(hold.from);
        const double height = hold.axis == Axis::y
                                  ? (above.centre.y.at - below.centre.y.at) / 2
                                  : (below.level(hold.height).at + above.level(hold.height).at) / 2 - above.centre.z.at;
        add_spring(hold, alone(hold.stiffness), alone(height));
      }
    }
  }

  void add_point_loads(const ForceLine& line, Matrix& work) {
    for (const SpanLoad& load : line.raised_loads()) {
      if (load.is_point() && owns(load.from)) {
        const auto [below, above] = move_to_point(load.from);
        add_square(work, alone((height_work(load, load.from, below) + height_work(load, load.from, above)) / 2),
                   fields_.twist);
      }
    }
  }

  /// What -M (e phi^2)" leaves where e or its slope jumps.
  void add_kinks_and_steps(const ForceLine& line, Matrix& work) {
    if (!beam_.sections.has_offset(Axis::y) && !beam_.sections.has_offset(Axis::z)) {
      return;
    }
    const double rounding = 1e-9 * beam_.length();
    for (const double x : beam_.sections.joints()) {
      if (!owns(x + rounding)) {
        continue;
      }
      const auto [below, above] = move_to_point(x);
      const ThinForces before = line.at(x - rounding, Side::below);
      const ThinForces after = line.at(x + rounding, Side::above);
      const bool has_one_rate = x > element_.start + rounding || (element_.warps && mesh_.elements[index_ - 1].warps);
      for (const Axis axis : both_axes) {
        const double M = (before.M[other(axis)] + after.M[other(axis)]) / 2;
        const double V = (before.V[other(axis)] + after.V[other(axis)]) / 2;
        const double step = above.centre[axis].at - below.centre[axis].at;
        add_square(work, alone(V * step - M * (above.centre[axis].slope - below.centre[axis].slope)), fields_.twist);
        add_product(work, alone(has_one_rate ? -2 * M * step : 0), fields_.rate, fields_.twist);
      }
    }
  }

  void add_end_moments(const ForceLine& line, Matrix& work) {
    for (const bool is_top : {false, true}) {
      const auto multiple = static_cast<double>(beam_.end_moments[is_top ? 1 : 0]);
      const double x = is_top ? beam_.length() : 0;
      if (multiple == 0 || !owns(x)) {
        continue;
      }
      fields_.move_to(std::array{Station{x, 1, beam_.sections.at(x, Side::above)}});
      for (const Axis axis : both_axes) {
        add_product(work,
                    alone((is_top ? -1 : 1) * multiple * sense_of_twist(axis) * line.at(x, Side::above).M[other(axis)]),
                    fields_.planes[axis].turn, fields_.twist);
      }
    }
  }

  /// Ropes steady the top's centroid, by as much as the load pulls on them.
  void add_guys() {
    if (beam_.guy == PerAxis<double>{} || !owns(beam_.length())) {
      return;
    }
    const ThinSection section = beam_.sections.at(beam_.length(), Side::below);
    fields_.move_to(std::array{Station{beam_.length(), 1, section}});
    for (const Axis axis : both_axes) {
      const double lever = sense_of_twist(axis) * section.centre[axis].at;
      add_square(matrices_.scaled, alone(-beam_.guy[axis]), fields_.planes[axis].shift);
      add_product(matrices_.scaled, alone(-2 * beam_.guy[axis] * lever), fields_.planes[axis].shift, fields_.twist);
      add_square(matrices_.scaled, alone(-beam_.guy[axis] * square(lever)), fields_.twist);
    }
  }

  const Beam& beam_;
  const BeamMesh& mesh_;
  std::size_t index_;
  const Element& element_;
  Fields fields_;
  Matrices matrices_;
};

}  // namespace

Matrices matrices_of(const Beam& beam, const BeamMesh& mesh, std::size_t element) {
  return ElementEnergy(beam, mesh, element).take();
}

}  // namespace pcrit::twist
