#include <numbers>

#include "cases.h"
#include "codes/open_sections.h"
#include "codes/senses.h"
#include "codes/twisting.h"
#include "sections/arithmetic.h"
#include "twist/member.h"

namespace pcrit::test {
namespace {

constexpr double one_inch = 0.0254;

Section rolled_shape(Shape shape, Dimensions size, double unit = 1e-3) {
  for_each_dimension([unit](const char*, double& value) { value *= unit; }, size);
  return completed(Section{.shape = shape, .made = Made::rolled, .dimensions = size});
}

const Dimensions unequal_legs{.h = 150, .b = 100, .r = 12, .t = 10, .r_toe = 6};
const Dimensions small_tee{.h = 150, .b = 150, .tw = 7, .tf = 11};

double twisting_force_of(const Member& member) {
  const Load load{.axial = {.N = 1}};
  const Design design;
  const OwnTwistSolver solver;
  const TwistSetting twist{solver, member};
  LoadedMember loaded = load_member(member, load, lowest_factors(member, load), design, 1e8);
  loaded.twist = &twist;
  Scratch scratch;
  return twisting_force(loaded, Stations(loaded), scratch.calc());
}

}  // namespace

BOOST_AUTO_TEST_SUITE(asymmetry)

BOOST_AUTO_TEST_CASE(flexural_torsional_force_of_aiscs_example_E12) {
  const Section section = rolled_shape(
      Shape::unequal_i, {.h = 12, .b = 8, .tw = 0.375, .tf = 0.75, .b_bottom = 5, .tf_bottom = 0.75}, one_inch);
  BOOST_TEST(near(twisting_force_of(bar(section, 168 * one_inch, pinned, "A992")) / section.properties.A,
                  26.4 * 6.894757e6, 0.005));
}

BOOST_AUTO_TEST_CASE(the_root_is_the_least_of_timoshenkos_cubic) {
  const PerAxis<double> N{7, 2};
  const PerAxis<double> k{0.2, 0.25};
  const auto cubic = [&](double F) {
    return (F - N.y) * (F - N.z) * (F - 3) - F * F * ((F - N.z) * k.y + (F - N.y) * k.z);
  };
  const double root = least_twisting_root(N, 3, k);
  BOOST_TEST(std::abs(cubic(root)) < 1e-12);
  BOOST_TEST(root < N.z);
  // With one axis of symmetry the other flexural mode does not twist, however low it is.
  BOOST_TEST(near(least_twisting_root({7, 0.1}, 3, {0.2, 0}), (10 - std::sqrt(100 - 4 * 0.8 * 21)) / 1.6, 1e-12));
}

BOOST_AUTO_TEST_CASE(a_tee_is_stronger_with_its_flange_compressed) {
  const Member member = bar(rolled_shape(Shape::tee, small_tee), 4);
  const Load load = bent(0, 4, 1e4, 1e4);
  const Design design;
  const Stations stations(load_member(member, load, {}, design, 1e8));
  const TwistStiffness stiffness = least_twist_stiffness(stations.sections(), Axis::z);
  const double N_z = square(std::numbers::pi / 4) * stiffness.E * stiffness.I;
  const double zj = member.segments.front().section.properties.asymmetry.wagner.z;
  const double root = std::sqrt(stiffness.Iw / stiffness.I + stiffness.G * stiffness.It / N_z + zj * zj);
  const auto critical = [&](Fibre side) {
    return uniform_critical_moment(stiffness, 4, least_wagner(stations.sections(), Axis::y, side));
  };
  BOOST_TEST(near(critical(Fibre::top), N_z * (root + zj), 1e-12));
  BOOST_TEST(near(critical(Fibre::bottom), N_z * (root - zj), 1e-12));
  BOOST_TEST(critical(Fibre::top) > critical(Fibre::bottom));
}

BOOST_AUTO_TEST_CASE(every_open_sense_is_tried) {
  const auto compressing_the_stem = [](const Section& section, const Load& load) {
    const Member member = bar(section, 4);
    const Design design;
    const OwnTwistSolver solver;
    const TwistSetting twist{solver, member};
    LoadedMember loaded = load_member(member, load, {}, design, 1e8);
    loaded.twist = &twist;
    const Senses senses(loaded);
    std::vector<double> moments;
    for (const PerAxis<Bending>& bending : senses.all()) {
      moments.push_back(largest_moment(bending.y, Fibre::bottom));
    }
    return moments;
  };
  const Section tee = rolled_shape(Shape::tee, small_tee);
  Load load = bent(1000, 4, 3000, 1000);
  BOOST_TEST((compressing_the_stem(tee, load) == std::vector<double>{0}));
  load.either_sense = true;
  BOOST_TEST((compressing_the_stem(tee, load) == std::vector<double>{0, 3000}));
  load.eccentricity.y = 2;
  BOOST_TEST((compressing_the_stem(tee, load) == std::vector<double>{0, 1000, 5000, 1000}));
  BOOST_TEST(compressing_the_stem(listed("IPE 300"), load).size() == 1U);
}

BOOST_AUTO_TEST_CASE(connections_and_load_planes_are_read) {
  const Section angle = rolled_shape(Shape::angle, unequal_legs);
  const Design design = read_design(
      Code::aisc_lrfd,
      std::vector<DesignOption>{
          {"connection", "two-bolts"}, {"connected_leg", "short"}, {"truss", "space"}, {"load_plane", "web"}});
  BOOST_TEST((design.connection == Connection::two_bolts && design.truss == Truss::space));
  BOOST_TEST((connected_legs(angle, design) == std::vector{Axis::z}));
  BOOST_TEST(connected_legs(angle, {}).size() == 2U);
  // Thin walls: e = 3 b^2 tf / (6 b tf + h tw) on the middle lines.
  const Section channel = rolled_shape(Shape::channel, {.h = 300, .b = 100, .tw = 8, .tf = 12});
  BOOST_TEST(near(load_offset(channel, design).value_or(0), 3e-3 * 96 * 96 * 12 / (6 * 96 * 12 + 288 * 8), 1e-12));
  BOOST_TEST(!load_offset(channel, {}).has_value());
}

// 2L4x3-1/2x3/8 of AISC's example E.5.
BOOST_AUTO_TEST_CASE(a_pair_knows_its_halves) {
  Section section = rolled_shape(Shape::double_angle, {.h = 4, .b = 3.5, .t = 0.375, .gap = 0.75}, one_inch);
  section.connectors = {0.8, Fastening::welded};
  const Pair pair = pair_of(section, {});
  BOOST_TEST(near(pair.i_min, 0.719 * one_inch, 0.015));
  BOOST_TEST(near(square(pair.i_z) + square(pair.distance / 2), section.properties.I.z / section.properties.A, 1e-12));
  BOOST_TEST(!pair.is_snug_tight);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
