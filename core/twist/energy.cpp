#include "twist/energy.h"

#include <algorithm>

#include "frames/column_kernels.h"
#include "sections/arithmetic.h"

namespace pcrit::twist {
namespace {

using frames::Matrix;

void add_product(Matrix& matrix, double weight, const Row& one, const Row& two) {
  if (weight == 0 || one.begin == one.end) {
    return;
  }
  frames::in_fours(two.end - two.begin, [&]<std::size_t count>(std::size_t first) {
    frames::add_to_group<count>({one.values + one.begin, one.values + one.end}, weight, two.values + two.begin + first,
                                &matrix(one.begin, two.begin + first), matrix.rows());
  });
}

void add_square(Matrix& matrix, double weight, const Row& row) { add_product(matrix, weight, row, row); }

void make_symmetric(Matrix& matrix) {
  for (std::size_t j = 0; j < matrix.columns(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      matrix(i, j) = matrix(j, i) = (matrix(i, j) + matrix(j, i)) / 2;
    }
  }
}

class ElementEnergy {
 public:
  ElementEnergy(const Beam& beam, const BeamMesh& mesh, std::size_t index)
      : beam_(beam), mesh_(mesh), index_(index), element_(mesh.elements[index]), fields_(beam, mesh, index) {
    const std::size_t size = fields_.columns.count;
    matrices_ = {Matrix(size, size), Matrix(size, size), beam.held ? Matrix(size, size) : Matrix()};
  }

  Matrices take() {
    integrate(mesh_, element_, [this](double x, double weight) {
      const ThinSection section = beam_.sections.at(x, Side::above);
      fields_.move_to(x, section);
      add_strain(section, x, weight);
      for_each_load([&](const ForceLine& forces, Matrix& work) { add_work(forces, section, x, weight, work); });
    });
    add_point_springs();
    for_each_load([this](const ForceLine& forces, Matrix& work) {
      add_point_loads(forces, work);
      add_kinks_and_steps(forces, work);
      add_end_moments(forces, work);
    });
    add_guys();
    for (Matrix* matrix : {&matrices_.strain, &matrices_.scaled, &matrices_.held}) {
      make_symmetric(*matrix);
    }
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
    fields_.move_to(x, sides[1]);
    return sides;
  }

  void add_spring(const Hold& hold, double stiffness, double above_centre) {
    Matrix& strain = matrices_.strain;
    const Fields::Plane& plane = fields_.planes[hold.axis];
    switch (hold.what) {
      case Held::shift:
        if (beam_.bends[hold.axis]) {
          add_square(strain, stiffness, plane.shift);
          add_product(strain, -2 * stiffness * above_centre, plane.shift, fields_.twist);
          add_square(strain, stiffness * square(above_centre), fields_.twist);
        }
        break;
      case Held::turn:
        add_square(strain, stiffness, plane.turn);
        break;
      case Held::twist:
        add_square(strain, stiffness, fields_.twist);
        break;
      case Held::warping:
        add_square(strain, element_.warps || !hold.is_point() ? stiffness : 0, fields_.rate);
    }
  }

  void add_strain(const ThinSection& section, double x, double weight) {
    for (const Axis axis : both_axes) {
      add_square(matrices_.strain, weight * section.EI[axis], fields_.planes[axis].curvature);
      add_square(matrices_.strain, element_.shears[axis] ? weight * section.S[axis] : 0, fields_.planes[axis].shear);
    }
    add_square(matrices_.strain, element_.warps ? weight * section.EIw : 0, fields_.warping);
    add_square(matrices_.strain, weight * section.GIt, fields_.rate);
    for (const Hold& hold : beam_.holds) {
      if (hold.from < x && x < hold.to && hold.stiffness < rigid) {
        add_spring(hold, weight * hold.stiffness, section.level(hold.height).at - section.centre.z.at);
      }
    }
  }

  void add_work(const ForceLine& line, const ThinSection& section, double x, double weight, Matrix& work) const {
    const ThinForces forces = line.at(x, Side::above);
    double on_rate = forces.N * section.polar;
    double on_twist = 0;
    for (const Axis axis : both_axes) {
      const Fields::Plane& plane = fields_.planes[axis];
      const double M = forces.M[other(axis)];
      const double twice = 2 * weight * sense_of_twist(axis);
      add_square(work, weight * forces.N, plane.centroid_slope);
      add_product(work, twice * M, plane.centre_curvature, fields_.twist);
      if (element_.shears[axis]) {
        add_product(work, -twice * M, plane.shear, fields_.rate);
        add_product(work, -twice * forces.V[other(axis)], plane.shear, fields_.twist);
      }
      add_product(work, twice / 2 * forces.T, plane.turn, fields_.planes[other(axis)].centre_curvature);
      on_rate -= 2 * M * section.wagner[axis];
      on_twist -= M * section.centre[axis].bend;
    }
    for (const SpanLoad& load : line.raised_loads()) {
      on_twist += load.from < x && x < load.to ? height_work(load, x, section) : 0;
    }
    add_square(work, weight * on_rate, fields_.rate);
    add_square(work, weight * on_twist, fields_.twist);
  }

  void add_point_springs() {
    for (const Hold& hold : beam_.holds) {
      if (hold.is_point() && hold.stiffness < rigid && owns(hold.from)) {
        const auto [below, above] = move_to_point(hold.from);
        add_spring(hold, hold.stiffness,
                   hold.axis == Axis::y
                       ? (above.centre.y.at - below.centre.y.at) / 2
                       : (below.level(hold.height).at + above.level(hold.height).at) / 2 - above.centre.z.at);
      }
    }
  }

  void add_point_loads(const ForceLine& line, Matrix& work) {
    for (const SpanLoad& load : line.raised_loads()) {
      if (load.is_point() && owns(load.from)) {
        const auto [below, above] = move_to_point(load.from);
        add_square(work, (height_work(load, load.from, below) + height_work(load, load.from, above)) / 2,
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
        add_square(work, V * step - M * (above.centre[axis].slope - below.centre[axis].slope), fields_.twist);
        add_product(work, has_one_rate ? -2 * M * step : 0, fields_.rate, fields_.twist);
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
      fields_.move_to(x, beam_.sections.at(x, Side::above));
      for (const Axis axis : both_axes) {
        add_product(work, (is_top ? -1 : 1) * multiple * sense_of_twist(axis) * line.at(x, Side::above).M[other(axis)],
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
    fields_.move_to(beam_.length(), section);
    for (const Axis axis : both_axes) {
      const double lever = sense_of_twist(axis) * section.centre[axis].at;
      add_square(matrices_.scaled, -beam_.guy[axis], fields_.planes[axis].shift);
      add_product(matrices_.scaled, -2 * beam_.guy[axis] * lever, fields_.planes[axis].shift, fields_.twist);
      add_square(matrices_.scaled, -beam_.guy[axis] * square(lever), fields_.twist);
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
