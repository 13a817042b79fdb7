#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "frames/structure.h"
#include "model/frame_motion.h"
#include "motion/lanes.h"
#include "motion/moving_bar.h"
#include "nonlinear/axial_law.h"

// The frame's elements have the coordinates y = T x, in which it moves by
//   T' (M y'' + C y' + K y + r(y)) = F_held + share(t) F_short.
// r holds all that is not linear: each bar's compression N on its slopes, and what those take of its length.

namespace pcrit::motion {

/// An imperfection for each lane.
struct Flaws {
  Field slopes{};                     ///< The work of a unit compression on them, for each coordinate.
  ByPart<Field> uneven{};             ///< That of the loads along the bars.
  Field surplus{}, critical_force{};  ///< By bar.
};

struct Pose {
  double time = 0, share = 0;
  Field x{}, y{};
  Field nonlinear{};                 ///< r.
  Field N{};                         ///< Of the bars, and then of the levers.
  Field slack{};                     ///< What each bar's slopes take of its length.
  Field velocity{}, acceleration{};  ///< Of the coordinates.
};

/// Linear functions of the forces that the elements leave on the nodes.
struct Gauges {
  std::vector<ByPart<double>> of_loads{};
  SparseRows of_forces{}, of_strains{}, of_inertia{};

  /// The last two are the coordinates, as the stiffness and as the mass take them.
  [[nodiscard]] Lanes read(std::size_t index, const Pose& pose, const Field& strains, const Field& inertia) const {
    return with_share(of_loads[index], pose.share) - of_forces.times(index, pose.nonlinear) -
           of_strains.times(index, strains) - of_inertia.times(index, inertia);
  }
};

/// A frame with its masses under a held and a short load. It refers to the structure, and to itself.
class MovingFrame {
 public:
  MovingFrame(const frames::Structure& structure, const FrameLoad& load, const MotionRequest& request,
              Resolution resolution);

  [[nodiscard]] const frames::Structure& structure() const { return structure_; }
  [[nodiscard]] const std::vector<MovingBar>& bars() const { return bars_; }
  /// Of an element's coordinates. The bars are the first elements.
  [[nodiscard]] std::size_t first(std::size_t element) const { return firsts_[element]; }
  [[nodiscard]] std::size_t coordinate_count() const { return firsts_.back(); }
  [[nodiscard]] const SparseRows& stiffness() const { return stiffness_; }
  [[nodiscard]] const SparseRows& mass() const { return mass_; }
  /// The damping that the bars have of themselves, which is diagonal.
  [[nodiscard]] const SparseRows& viscosity() const { return viscosity_; }
  [[nodiscard]] const ByPart<Vector>& loads() const { return loads_; }
  /// By freedom, from the unknowns.
  [[nodiscard]] const SparseRows& movements() const { return movements_; }
  /// The reactions in `fixed_freedoms`.
  [[nodiscard]] const Gauges& reactions() const { return reactions_; }
  [[nodiscard]] const frames::Indices& fixed_freedoms() const { return fixed_; }

  /// A null pointer is the perfect frame.
  [[nodiscard]] Flaws flaws_of(const std::array<const Imperfection*, lane_count>& imperfections) const;
  /// At rest, with these unknowns in every lane.
  [[nodiscard]] Pose pose_of(std::span<const double> x, double share) const;

  /// Finds y, the bars' N and r from x. The levers keep their N.
  void deform(const Flaws& flaws, Pose& pose) const;
  void load_levers(Pose& pose, const Field& strains, const Field& inertia) const;
  /// The loads less T' times these forces.
  void unbalanced(double share, const Field& forces, Field& on_unknowns) const;

  /// Of a sum of multiples of these three.
  [[nodiscard]] frames::SparseFactor factorise(double of_mass, double of_viscosity, double of_stiffness) const;

  struct Tangent {
    const Flaws& flaws;
    const Pose& pose;              ///< Its first lane.
    double slack_share;            ///< Of their stiffness, which slack ties keep.
    bool with_compression = true;  ///< Without its softening, the tangent is always positive.
  };
  [[nodiscard]] frames::SparseFactor factorise(const Tangent& tangent) const;
  /// Elements whose critical factors are the squares of the natural circular frequencies.
  [[nodiscard]] std::vector<frames::Element> vibrating(const Tangent& tangent) const;

 private:
  struct Block {
    std::size_t from, to;
    std::vector<std::optional<frames::NodePair>> rows;
    Matrix stiffness{}, mass{}, geometric{};
    ByPart<Matrix> uneven{};
    Matrix viscosity{};
  };

  [[nodiscard]] std::vector<frames::Element> build(const FrameLoad& load, const MotionRequest& request,
                                                   Resolution resolution);
  void add(const Block& block, std::vector<frames::Element>& elements);
  void add_bars(const MotionRequest& request, Resolution resolution, std::vector<frames::Element>& elements);
  void add_joints(double stiffness, std::vector<frames::Element>& elements);
  void connect();
  void set_gauges();
  [[nodiscard]] Gauges gauges_of(const SparseRows& weights) const;

  void add_flaw(std::size_t bar, const BarImperfection& flaw, Eigen::Index lane, Flaws& flaws) const;
  [[nodiscard]] nonlinear::AxialLaw law_of(const Flaws& flaws, std::size_t bar, Eigen::Index lane) const;
  [[nodiscard]] Lanes compression_of(const Flaws& flaws, std::size_t bar, const Lanes& shortening) const;
  void add_block_of(const SparseRows& whole, double factor, std::size_t element, Matrix& block) const;
  [[nodiscard]] Matrix tangent_of(const Tangent& tangent, std::size_t element) const;

  const frames::Structure& structure_;
  ByPart<std::vector<frames::SpanLoading>> spans_;
  std::vector<MovingBar> bars_;
  frames::Indices levers_;  ///< Their links. Their elements follow the bars'.
  frames::Indices firsts_{0};
  frames::Indices places_;  ///< Of each coordinate in its element, which has the interior ones last.
  frames::Indices fixed_;
  SparseRows on_freedoms_;  ///< The coordinates from the freedoms, and from the interior unknowns after them.
  SparseRows movements_, coordinates_, collect_;
  SparseRows stiffness_, mass_, geometric_, viscosity_;
  ByPart<SparseRows> uneven_;
  ByPart<Vector> on_nodes_;  ///< The loads on the freedoms and the interior unknowns.
  ByPart<Vector> loads_;     ///< On the unknowns.
  Gauges lever_forces_, reactions_;
  std::vector<frames::Element> elements_;
  frames::Pencil pencil_;
};

}  // namespace pcrit::motion
