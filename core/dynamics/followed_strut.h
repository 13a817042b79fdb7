#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "dynamics/axial_wave.h"
#include "dynamics/coupled_motion.h"
#include "dynamics/response.h"

namespace pcrit {

/// A member's motion in one plane under a short load, with each of its bows in each sense. It answers for any
/// multiple p of the critical load.
class FollowedStrut {
 public:
  enum class Modes : std::uint8_t {
    first_alone,
    coupled,
    all_stations,  ///< Coupled, and no station is left out, so that whole diagrams can be read.
  };

  /// The member must outlive it, and the load must be written out. The first mode alone takes only the force along the
  /// member, as acting at once, and is undamped.
  FollowedStrut(const Member& member, const Load& load, Axis axis, Modes modes);
  FollowedStrut(const FollowedStrut&) = delete;
  FollowedStrut& operator=(const FollowedStrut&) = delete;
  ~FollowedStrut() = default;

  [[nodiscard]] const StrutLoad& load() const { return load_; }
  [[nodiscard]] const Strut& strut() const { return strut_; }
  [[nodiscard]] const AxialRinging& ringing() const { return ringing_; }
  [[nodiscard]] bool is_damped() const { return modes_.damping > 0; }
  [[nodiscard]] double critical() const { return modes_.critical(); }
  /// Of the slowest vibration about the standing state.
  [[nodiscard]] double period() const;
  /// Empty once the response has converged.
  [[nodiscard]] const std::string& doubt() const { return doubt_; }
  Effort& effort() { return effort_; }

  /// The response to the load's own peak, with as many shapes as it needs. The other questions come after it.
  Response converge();
  /// Amplifications are those of the first bow; stresses and slopes are the worst of all.
  Response moved(double peak) { return moved(peak, load_.duration, {}); }
  Response moved(double peak, double duration, const Witness& witness) {
    return followed(peak, duration, witness, ringing_.is_sudden);
  }
  /// With the ringing of the axial wave in its stress, which `moved` has only after a sudden rise.
  Response ringing_through(double peak) { return followed(peak, load_.duration, {}, true); }
  Response at_rest(double p);
  std::vector<MotionPoint> history(std::size_t count);

 private:
  [[nodiscard]] std::unique_ptr<Motion> start(const CoupledCase& own, double duration, Watching watching);
  Response followed(double peak, double duration, const Witness& witness, bool rings);
  bool grow();

  StrutLoad load_;
  Strut strut_;
  std::optional<Strut> across_;
  Effort effort_;
  AxialRinging ringing_;
  double overshoot_ = 1;  ///< The part of the axial vibration that the lateral one feels as a higher force.
  bool is_closed_form_ = false;
  std::optional<RitzBasis> basis_, basis_across_;
  CoupledModes modes_;
  std::size_t leading_case_ = 0;
  std::string doubt_;
};

}  // namespace pcrit
