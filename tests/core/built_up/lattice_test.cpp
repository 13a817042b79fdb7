#include "sections/lattice.h"

#include <numbers>

#include "buckling/chord_buckling.h"
#include "buckling/lattice_range.h"
#include "buckling/ledwon.h"
#include "lattices.h"
#include "sections/along.h"
#include "sections/rigidity.h"
#include "support/checks.h"

namespace pcrit::test {
namespace {

constexpr double pi_squared = std::numbers::pi * std::numbers::pi;
/// Of one chord of `lattice_of`, over 0.8 m.
constexpr double chord_euler = pi_squared * steel.E * 2e-6 / 0.64;

Lattice four_chords(Lacing lacing) {
  Lattice lattice = lattice_of(lacing);
  lattice.chords = 4;
  return lattice;
}

template <class Change>
std::string lattice_fault(Lacing lacing, Change change, PerAxis<double> spacing = {1, 0}) {
  Lattice lattice = lattice_of(lacing);
  change(lattice);
  return refusal([&] { built_up(lattice, spacing); });
}

double chord_factor_of(const Segment& segment, const Load& load) { return chord_factor({&segment, 1}, load); }

}  // namespace

BOOST_AUTO_TEST_SUITE(lattices)

BOOST_AUTO_TEST_CASE(the_chords_count_as_points) {
  const Properties two = built_up(lattice_of(Lacing::x), {1.5, 0}).properties;
  BOOST_TEST(near(two.I.y, 0.004 * 1.5 * 1.5 / 2, 1e-14));
  BOOST_TEST(near(two.I.z, 6e-5, 1e-14));

  const Segment four = laced_segment(four_chords(Lacing::v), 20, {2, 1}, {1, 2});
  BOOST_TEST(near(section_at(four, 0.25).properties.I.z, 0.004 * 1.25 * 1.25, 1e-14));
  BOOST_TEST(near(RigidityLaw(four, Axis::y).flexural(0.25), steel.E * 0.004 * 1.75 * 1.75, 1e-14));
  const double d = std::hypot(0.8, 1.25);
  BOOST_TEST(near(RigidityLaw(four, Axis::z).shear_flexibility(0.25), d * d * d / (6e-4 * steel.E * 0.8 * 1.25 * 1.25),
                  1e-14));
}

BOOST_AUTO_TEST_CASE(twist_follows_the_spacing_unless_it_is_stated) {
  // A square of X-laced faces is a tube with walls of t = (E / G) 2 a h Ad / d^3, and It = h^3 t.
  Segment box = laced_segment(four_chords(Lacing::x), 20, {2, 2}, {1, 1});
  const double t = 2.6 * 2 * 0.8 * 1.5 * 3e-4 / std::pow(std::hypot(0.8, 1.5), 3);
  BOOST_TEST(near(section_at(box, 0.5).properties.It, 1.5 * 1.5 * 1.5 * t, 1e-13));
  BOOST_TEST((completed(box.section).properties == box.section.properties));
  for (Section* end : {&box.section, &box.section_end.value()}) {
    end->properties.It = 1e-5;
    *end = completed(*end);
  }
  BOOST_TEST(section_at(box, 0.5).properties.It == 1e-5);

  // One plane is a ladder: its chords twist alone, and warp as the flanges of an I.
  Lattice ladder = lattice_of(Lacing::battens);
  ladder.planes = 1;
  ladder.chord.properties.It = 1e-7;
  ladder.chord.properties.Iw = 2e-8;
  const Properties middle = section_at(laced_segment(ladder, 20, {2, 0}, {1, 0}), 0.5).properties;
  BOOST_TEST(near(middle.It, 2e-7, 1e-14));
  BOOST_TEST(near(middle.Iw, 3e-5 * 1.5 * 1.5 / 2 + 4e-8, 1e-14));
}

BOOST_AUTO_TEST_CASE(stiff_battens_are_held_to_the_chords_euler_load) {
  Lattice lattice = lattice_of(Lacing::battens);
  lattice.batten->properties.I.y = 1.2e-5;
  const Segment segment = laced_segment(lattice, 20, {2, 0}, {0.5, 0});
  const RigidityLaw law(segment, Axis::y);
  const double kink = law.kink().value();
  BOOST_TEST(near(1 / law.shear_flexibility(kink + 1e-6), 2 * chord_euler, 1e-14));
  BOOST_TEST(1 / law.shear_flexibility(kink - 1e-6) < 2 * chord_euler * (1 - 1e-8));

  const Segment narrow = laced_segment(lattice, 20, 0.5);
  BOOST_TEST(contains(ledwon_factor(unit_column(narrow, both_pinned())).caution, "(40) would exceed"));
}

BOOST_AUTO_TEST_CASE(impossible_lattices_name_their_key) {
  const auto unchanged = [](Lattice&) {};
  BOOST_TEST(contains(lattice_fault(Lacing::n, [](Lattice& l) { l.strut.reset(); }), "strut: N lacing needs a strut"));
  BOOST_TEST(
      contains(lattice_fault(Lacing::k, [](Lattice& l) { l.lacing = Lacing::v; }), "strut: V lacing has no strut"));
  BOOST_TEST(contains(lattice_fault(Lacing::x, [](Lattice& l) { l.lacing = Lacing::battens; }), "diagonal: "));
  BOOST_TEST(contains(lattice_fault(Lacing::x, [](Lattice& l) { l.chords = 3; }), "chords: "));
  BOOST_TEST(contains(lattice_fault(Lacing::x, [](Lattice& l) { l.planes = 0; }), "planes: "));
  BOOST_TEST(contains(lattice_fault(Lacing::x, [](Lattice& l) { l.panel = 0; }), "panel: "));
  BOOST_TEST(contains(lattice_fault(Lacing::x, [](Lattice& l) { l.chords = 4; }), "spacing: "));
  BOOST_TEST(contains(lattice_fault(Lacing::x, [](Lattice& l) { l.chord = built_up(l, {1, 0}); }), "chord: "));
  BOOST_TEST(contains(lattice_fault(Lacing::x, unchanged, {1, 1}), "spacing: two chords have one"));
  BOOST_TEST(contains(lattice_fault(Lacing::x, unchanged, {0.04, 0}), "spacing: the chords overlap"));
  const auto tubes = [](Lattice& l) {
    l.chord = completed(Section{.shape = Shape::chs, .dimensions = {.d = 0.2, .t = 0.01}});
  };
  BOOST_TEST(contains(lattice_fault(Lacing::x, tubes, {0.19, 0}), "spacing: the chords overlap"));
  BOOST_TEST(contains(refusal([] { validate(laced_segment(lattice_of(Lacing::x), 0.7)); }), "section/panel: "));

  Segment mixed = laced_segment(lattice_of(Lacing::x), 20, {1, 0}, {2, 0});
  BOOST_TEST(refusal([&] { validate(mixed); }) == "accepted");
  mixed.section_end = built_up(lattice_of(Lacing::x, 1), {2, 0});
  BOOST_TEST(contains(refusal([&] { validate(mixed); }), "section_end: only the spacing"));
}

BOOST_AUTO_TEST_CASE(a_chord_buckles_between_its_own_nodes) {
  const Load load{.axial = {.N = 1}};
  BOOST_TEST(near(chord_factor_of(laced_segment(lattice_of(Lacing::n), 20), load), 2 * chord_euler, 1e-14));
  BOOST_TEST(near(chord_factor_of(laced_segment(lattice_of(Lacing::v), 20), load), 2 * chord_euler / 4, 1e-14));
  BOOST_TEST(chord_factor_of(prism(5, 1e-5), load) == 0);
  BOOST_TEST(chord_factor_of(laced_segment(lattice_of(Lacing::n), 20), {.axial = {.N = -1}}) == 0);

  Lattice turned = four_chords(Lacing::n);
  std::swap(turned.chord.properties.I.y, turned.chord.properties.I.z);
  BOOST_TEST(near(chord_factor_of(laced_segment(turned, 20, {1, 1}, {1, 1}), load), 4 * chord_euler, 1e-14));
  // Each chord of this pyramid runs 1 and 2 m sideways over 2 m, so it is 3 m long.
  BOOST_TEST(
      near(chord_factor_of(laced_segment(turned, 2, {3, 5}, {1, 1}), load), 4 * chord_euler / std::pow(1.5, 3), 1e-14));
}

BOOST_AUTO_TEST_CASE(a_chord_takes_its_share_of_the_force_and_moments_where_they_are_worst) {
  const Segment two = laced_segment(lattice_of(Lacing::n), 20, 2);
  BOOST_TEST(near(chord_factor_of(two, {.axial = {.N = 1, .q = 0.1, .along = {{5, -4}}}}), chord_euler / 1.25, 1e-14));
  BOOST_TEST(
      near(chord_factor_of(two, {.axial = {.N = 1}, .eccentricity = {-3, 7}}), chord_euler / (0.5 + 1.5), 1e-14));
  const std::vector<Point> diagram{{0, 0}, {7.01, -6}, {20, 1}};
  BOOST_TEST(near(chord_factor_of(two, {.axial = {.N = -1}, .moment = {diagram, {}}}), chord_euler / (3 - 0.5), 1e-14));

  const Segment four = laced_segment(four_chords(Lacing::n), 20, {2, 1}, {2, 1});
  BOOST_TEST(near(chord_factor_of(four, {.axial = {.N = 1}, .eccentricity = {1, 1}}), chord_euler / (0.25 + 0.25 + 0.5),
                  1e-14));

  // The solid foot carries the large force.
  const std::vector<Segment> mixed{prism(2, 1e-3), two};
  BOOST_TEST(near(chord_factor(mixed, {.axial = {.N = 1, .along = {{2, 100}}}}), 2 * chord_euler, 1e-14));
}

BOOST_AUTO_TEST_CASE(ledwon_gives_the_papers_formulas) {
  const auto load_of = [](Lacing lacing) {
    return ledwon_factor(unit_column(laced_segment(lattice_of(lacing), 20), both_pinned())).alpha_cr.at(0);
  };
  // In the paper's letters, with its spacing a = 1 and its panel l = 0.8.
  const double J = 0.002;
  const double euler = pi_squared * steel.E * J / 400;
  const double factor = pi_squared * 0.004 / (2 * 400 * 0.8);
  const double d3 = std::pow(1.64, 1.5);
  BOOST_TEST(near(load_of(Lacing::x), euler / (1 + factor * d3 / (2 * 6e-4)), 1e-13));                      // (34)
  BOOST_TEST(near(load_of(Lacing::x_struts), euler / (1 + factor * (1 / 4e-4 + d3 / (2 * 6e-4))), 1e-13));  // (36)
  BOOST_TEST(
      near(load_of(Lacing::k), euler / (1 + factor * (1 / 4e-4 + 2 * std::pow(0.89, 1.5) / 6e-4)), 1e-13));  // (37)
  BOOST_TEST(near(load_of(Lacing::n), euler / (1 + factor * (1 / 4e-4 + d3 / 6e-4)), 1e-13));                // (38)
  BOOST_TEST(
      near(load_of(Lacing::battens), euler / (1 + pi_squared * J / 400 * (0.64 / 24 / 2e-6 + 0.8 / 12 / 6e-6)), 1e-13));
  BOOST_CHECK_THROW(load_of(Lacing::v), NotApplicable);
}

BOOST_AUTO_TEST_CASE(ledwon_is_exact_on_a_uniform_bar_and_says_where_the_paper_ends) {
  const Segment plain = prism(2, 2e-5);
  Segment sheared = plain;
  sheared.section.properties.shear_area = {6e-4, 6e-4};
  for (const Supports& supports :
       {both_pinned(), Supports{.base = fixed_end}, Supports{.base = fixed_end, .top = fixed_end}}) {
    for (const Segment* segment : std::initializer_list<const Segment*>{&plain, &sheared}) {
      const Column column = unit_column(*segment, supports);
      const CriticalFactors factors = ledwon_factor(column);
      BOOST_TEST(near(factors.alpha_cr.at(0), critical_factors(column, 1).alpha_cr.at(0), 1e-9));
      BOOST_TEST(factors.outside_range.empty() == (segment == &plain || supports == both_pinned()));
    }
  }
  BOOST_CHECK_THROW(ledwon_factor(unit_column(plain, {.base = fixed_end, .top = pinned_end})), NotApplicable);
  BOOST_CHECK_THROW(ledwon_factor(unit_column(plain, {.base = fixed_end, .guy_k = 0.5})), NotApplicable);
  BOOST_CHECK_THROW(ledwon_factor(unit_column(taper(2, 2e-5, 1e-5, 2), both_pinned())), NotApplicable);
  Column heavy = unit_column(plain, both_pinned());
  heavy.load.q = 1;
  BOOST_CHECK_THROW(ledwon_factor(heavy), NotApplicable);
}

BOOST_AUTO_TEST_CASE(fewer_than_three_panels_are_out_of_range) {
  const auto range_of = [](double length, Axis axis) {
    CriticalFactors factors{.alpha_cr = {1}};
    add_lattice_range(unit_column(laced_segment(lattice_of(Lacing::n), length), both_pinned(), axis), factors);
    return factors.outside_range;
  };
  BOOST_TEST(contains(range_of(1.6, Axis::y), "only 2;"));
  BOOST_TEST(range_of(2.4, Axis::y).empty());
  BOOST_TEST(range_of(1.6, Axis::z).empty());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
