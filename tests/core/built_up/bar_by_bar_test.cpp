#include <algorithm>
#include <numbers>

#include "bar_model.h"
#include "buckling/chord_buckling.h"
#include "buckling/lattice_range.h"
#include "buckling/ledwon.h"
#include "lattices.h"
#include "model/text.h"
#include "sections/lattice.h"
#include "support/checks.h"

namespace pcrit::test {
namespace {

/// How far the lower of the overall load and the chord's lies above the frame's.
struct Excess {
  double share;
  CriticalFactors factors;
};

Excess excess_over_bars(const Segment& segment, const Supports& supports) {
  const Column column = unit_column(segment, supports);
  CriticalFactors factors = critical_factors(column, 1);
  add_lattice_range(column, factors);
  const double lower = std::min(factors.alpha_cr.at(0), chord_factor(column.segments, {.axial = column.load}));
  return {lower / bar_by_bar_load(segment, supports) - 1, factors};
}

Supports random_supports(Random& random) {
  const std::array<Supports, 5> kinds{{both_pinned(),
                                       {.base = fixed_end},
                                       {.base = fixed_end, .guy_k = random.between(0.3, 1)},
                                       {.base = fixed_end, .top = pinned_end},
                                       {.base = fixed_end, .top = fixed_end}}};
  return kinds.at(static_cast<std::size_t>(random.below(5)));
}

/// With chords about 1 m apart.
Lattice random_lattice(Lacing lacing, Random& random) {
  Lattice lattice = lattice_of(lacing, random.between(0.5, 1.5));
  lattice.chord.properties.I.z = random.log_between(5e-7, 2e-5);
  for (std::optional<Section>* part : {&lattice.diagonal, &lattice.strut}) {
    if (part->has_value()) {
      (*part)->properties.A = random.log_between(1e-4, 1e-3);
    }
  }
  if (lattice.batten) {
    lattice.batten->properties.I.y = random.log_between(1e-6, 5e-5);
  }
  return lattice;
}

std::string spread_of(std::vector<double> shares) {
  std::sort(shares.begin(), shares.end());
  return shares.empty() ? "none"
                        : concat(shares.size(), " from ", 100 * shares.front(), " to ", 100 * shares.back(),
                                 " %, median ", 100 * shares[shares.size() / 2]);
}

/// Of random members of 3 to 30 panels. The log has the figures of docs/built-up.md.
double highest_without_a_note(Lacing lacing, bool tapers, Random& random) {
  std::vector<double> silent;
  std::vector<double> noted;
  for (int trial = 0; trial < 100; ++trial) {
    const Lattice lattice = random_lattice(lacing, random);
    const double length = lattice.panel * (3 + random.below(28));
    const double start = tapers ? random.between(0.3, 1.8) : 1;
    const double end = tapers ? random.between(0.3, 1.8) : 1;
    const Excess excess =
        excess_over_bars(laced_segment(lattice, length, {start, 0}, {end, 0}), random_supports(random));
    (excess.factors.outside_range.empty() && excess.factors.caution.empty() ? silent : noted).push_back(excess.share);
  }
  BOOST_TEST_MESSAGE((tapers ? "tapering " : "parallel ")
                     << name_of(lacing) << ": " << spread_of(silent) << "; with a note " << spread_of(noted));
  BOOST_TEST(silent.size() > 20U);
  return *std::max_element(silent.begin(), silent.end());
}

}  // namespace

BOOST_AUTO_TEST_SUITE(bar_by_bar)

// Weak lacing, so that shear takes a large share, on so many panels and such slender chords that smearing is all but
// exact.
BOOST_AUTO_TEST_CASE(each_shear_stiffness_matches_its_frame) {
  for (const Lacing lacing : all_lacings) {
    Lattice lattice = lattice_of(lacing);
    lattice.chord.properties.I.z = 2e-7;
    for (std::optional<Section>* part : {&lattice.diagonal, &lattice.strut}) {
      if (part->has_value()) {
        (*part)->properties.A /= 100;
      }
    }
    if (lattice.batten) {
      lattice.batten->properties.I.y /= 30;
    }
    const Segment segment = laced_segment(lattice, 120);
    const double bars = bar_by_bar_load(segment, both_pinned());
    const double smeared = critical_factors(unit_column(segment, both_pinned()), 1).alpha_cr.at(0);
    const double without_shear = std::pow(std::numbers::pi / 120, 2) * steel.E * 0.002;
    BOOST_TEST_MESSAGE(name_of(lacing) << ": " << smeared / bars << " of the frame; without shear "
                                       << without_shear / bars);
    BOOST_TEST(without_shear > 1.2 * bars);
    BOOST_TEST(near(smeared, bars, 0.01));
  }
}

BOOST_AUTO_TEST_CASE(parallel_chords_are_safe_unless_a_note_says_otherwise) {
  Random random(7);
  for (const Lacing lacing : all_lacings) {
    BOOST_TEST(highest_without_a_note(lacing, false, random) < 0.025, name_of(lacing));
  }
}

BOOST_AUTO_TEST_CASE(tapering_chords_are_safe_unless_a_note_says_otherwise) {
  Random random(8);
  for (const Lacing lacing : all_lacings) {
    BOOST_TEST(highest_without_a_note(lacing, true, random) < 0.025, name_of(lacing));
  }
}

// Slender chords and any taper: of the members that the estimate applies to and that stay in range.
BOOST_AUTO_TEST_CASE(the_margin_on_a_tapers_estimate_covers_its_excess) {
  Random random(9);
  std::vector<double> left;
  for (const Lacing lacing : all_lacings) {
    for (int trial = 0; trial < 200 && lacing != Lacing::battens; ++trial) {
      const Lattice lattice = random_lattice(lacing, random);
      const double length = lattice.panel * (3 + random.below(18));
      const double start = random.between(0.3, 1);
      const Segment segment = laced_segment(lattice, length, {start, 0}, {random.between(0.8, 1.8), 0});
      const Supports supports = random_supports(random);
      const Column column = unit_column(segment, supports);
      CriticalFactors factors = critical_factors(column, 1);
      add_lattice_range(column, factors);
      if (factors.outside_range.empty() && !factors.caution.empty()) {
        const double excess = taper_excess(column, factors.alpha_cr.at(0)).value_or(0);
        const double lowered = factors.alpha_cr.at(0) / (1 + taper_margin * excess);
        left.push_back(std::min(lowered, chord_factor(column.segments, {.axial = column.load})) /
                           bar_by_bar_load(segment, supports) -
                       1);
      }
    }
  }
  BOOST_TEST_MESSAGE("lowered tapers: " << spread_of(left));
  BOOST_TEST_REQUIRE(left.size() > 50U);
  BOOST_TEST(*std::max_element(left.begin(), left.end()) < 0.025);
}

BOOST_AUTO_TEST_CASE(a_narrow_clamped_foot_is_out_of_range_and_a_wide_one_is_safe) {
  Lattice lattice = lattice_of(Lacing::n, 1);
  lattice.chord.properties.I.z = 1e-5;
  const Excess narrow = excess_over_bars(laced_segment(lattice, 10, {0.5, 0}, {1.5, 0}), {.base = fixed_end});
  BOOST_TEST(narrow.share > 0.1);
  BOOST_TEST(contains(narrow.factors.outside_range, "% too high"));
  const Excess wide = excess_over_bars(laced_segment(lattice, 10, {1.5, 0}, {0.5, 0}), {.base = fixed_end});
  BOOST_TEST(wide.share < 0);
  BOOST_TEST(wide.factors.outside_range.empty());
}

BOOST_AUTO_TEST_CASE(a_chord_on_x_lacing_buckles_with_its_nodes) {
  for (const auto& [diagonal, strut] : {std::pair{3e-5, 0.0}, {3e-4, 0.0}, {3e-3, 0.0}, {3e-5, 5e-6}, {3e-4, 1e-4}}) {
    Lattice lattice = lattice_of(Lacing::x);
    if (strut > 0) {
      lattice.lacing = Lacing::x_struts;
      lattice.strut = by_properties(strut, 1e-9);
    }
    lattice.chord.properties.I.z = 1e-6;
    lattice.diagonal->properties.A = diagonal;
    const Segment segment = laced_segment(lattice, 48, 1.5);
    const Supports clamped{.base = fixed_end, .top = fixed_end};
    const double chord = chord_factor({&segment, 1}, {.axial = {.N = 1}});
    BOOST_TEST_MESSAGE("K_ch " << chord_length_factor(segment) << ": " << chord / bar_by_bar_load(segment, clamped));
    // Two cubic elements to a panel make the frame up to 0.75 % too stiff.
    BOOST_TEST(near(chord, bar_by_bar_load(segment, clamped), 0.015));
  }
}

BOOST_AUTO_TEST_CASE(ledwons_struts_are_too_soft) {
  for (const Lacing lacing : {Lacing::x_struts, Lacing::k}) {
    const Segment segment = laced_segment(lattice_of(lacing), 20);
    const double bars = bar_by_bar_load(segment, both_pinned());
    const double paper = ledwon_factor(unit_column(segment, both_pinned())).alpha_cr.at(0);
    BOOST_TEST_MESSAGE("Ledwon, " << name_of(lacing) << ": " << paper / bars << " of the frame");
    BOOST_TEST(paper < 0.95 * bars);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
