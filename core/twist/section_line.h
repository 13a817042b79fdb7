#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "model/load.h"
#include "model/member.h"

namespace pcrit::twist {

/// A line along the member, such as that of its shear centres: its offset from a straight axis, with derivatives.
struct Offset {
  double at = 0, slope = 0, bend = 0;
};

/// The lines that run through a section. Offsets go by the coordinate that they lie along: bending about z moves the
/// section along y, and couples with the twist through the offsets along z.
struct Lines {
  PerAxis<Offset> centre{}, centroid{}, top{}, bottom{};  ///< The shear centre first, and the extreme fibres last.
  PerAxis<double> plate_slope{};                          ///< The mean of the flanges' slopes, weighted by their EI.
  double spread = 0;                                      ///< h' / h, of the distance between the flanges.

  /// Along z. The worst level depends on the load, and counts as the shear centre here.
  [[nodiscard]] Offset level(Height height) const;
};

struct Rigidities {
  PerAxis<double> EI{}, S{};  ///< S is zero where shear deformation does not count.
  double EA = 0, EIw = 0, GIt = 0;
  double polar = 0;          ///< (Iy + Iz) / A.
  PerAxis<double> wagner{};  ///< By the coordinate, as the offsets.
};

/// What Vlasov's theory needs of one section.
struct ThinSection : Lines, Rigidities {};

/// The sections along a member, about the straight axis through the centroids of its two ends.
class SectionLine {
 public:
  /// The segments must outlive it.
  explicit SectionLine(std::span<const Segment> segments);

  [[nodiscard]] double length() const { return length_; }
  [[nodiscard]] ThinSection at(double x, Side side) const;
  /// Its two parts, which are quicker alone.
  [[nodiscard]] Lines lines_at(double x, Side side) const;
  [[nodiscard]] Rigidities rigidities_at(double x, Side side) const;
  /// Where one segment follows another.
  [[nodiscard]] std::vector<double> joints() const;
  [[nodiscard]] bool is_constant(double x) const { return !stretches_[index_of(x, Side::above)].varies; }
  /// The shear centres or centroids leave the axis along this coordinate.
  [[nodiscard]] bool has_offset(Axis along) const { return has_offset_[along]; }

 private:
  /// A polynomial in the share of a segment's length, in Newton's form.
  struct Fit {
    static constexpr std::size_t most = 9;
    std::array<double, most> terms{};
  };
  struct Stretch {
    const Segment* segment = nullptr;
    double start = 0, per_length = 0;
    bool varies = false;
    std::size_t points = 1;
    std::array<double, Fit::most> places{};
    Rigidities first{};
    PerAxis<Fit> centre{}, top{}, bottom{};  ///< From the centroid.
    Fit depth{}, top_share{};                ///< Between the flanges, and the top one's share of Iz.
    double lift = 0;                         ///< Of its straight line above the axis.

    [[nodiscard]] double share_at(double x) const;
    [[nodiscard]] Offset value(const Fit& fit, double share) const;
    /// Of a straight line above the centroid.
    [[nodiscard]] Offset line(Straight straight, double share) const;
  };

  static Stretch stretch_of(const Segment& segment, double start);
  [[nodiscard]] std::size_t index_of(double x, Side side) const;

  std::vector<Stretch> stretches_;
  double length_ = 0, tilt_ = 0;
  PerAxis<bool> has_offset_{};
};

/// Steel's ratio stands in for a G that is not given.
double shear_modulus_at(const Segment& segment, double share);

}  // namespace pcrit::twist
