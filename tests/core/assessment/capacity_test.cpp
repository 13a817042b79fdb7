#include "assessment/capacity.h"

#include <algorithm>
#include <random>
#include <vector>

#include "support/checks.h"

namespace pcrit::test {
namespace {

Attempt judged(double utilisation) {
  return {.status = utilisation <= 1 ? Status::pass : Status::fail, .utilisation = utilisation};
}

struct Searched : Capacity {
  std::vector<double> tried;
};

Searched search(const std::function<Attempt(double)>& attempt, Thoroughness thoroughness = for_a_frame) {
  std::vector<double> tried{1};
  const auto counted = [&](double factor) {
    tried.push_back(factor);
    return attempt(factor);
  };
  const Capacity found = find_capacity(counted, attempt(1), thoroughness);
  return {found, tried};
}

void require_limit_at(const Searched& found, double limit, double tolerance = for_a_frame.tolerance) {
  BOOST_TEST_REQUIRE((found.passing && found.limit));
  const Attempt passing = found.passing.value_or(Attempt{});
  const Attempt above = found.limit.value_or(Attempt{});
  BOOST_TEST(std::ranges::count(found.tried, passing.factor) == 1);
  BOOST_TEST(passing.factor <= limit * (1 + 1e-12));
  BOOST_TEST(above.factor >= limit * (1 - 1e-12));
  BOOST_TEST(above.factor <= passing.factor * (1 + tolerance));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(capacity)

BOOST_AUTO_TEST_CASE(a_proportional_utilisation_takes_two_trials_and_those_below) {
  for (const double limit : {0.01, 0.7, 1.0, 1.6, 400.0}) {
    const Searched found = search([=](double factor) { return judged(factor / limit); });
    require_limit_at(found, limit);
    BOOST_TEST(found.tried.size() <= 3 + static_cast<std::size_t>(for_a_frame.parts));
    BOOST_TEST(!found.gap);
  }
}

BOOST_AUTO_TEST_CASE(perrys_curve_over_a_held_load_is_found_in_few_trials_at_any_scale) {
  std::mt19937 random(17);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same cases each time
  std::uniform_real_distribution<double> uniform;
  std::size_t total = 0;
  for (int round = 0; round < 400; ++round) {
    const double critical = 0.3 + 3 * uniform(random);
    const double bow = 0.02 + uniform(random);
    const double sum = 1 + critical * (1 + bow);
    const double first_yield = (sum - std::sqrt(sum * sum - 4 * critical)) / 2;
    const double held = round % 2 == 0 ? 0 : 0.9 * first_yield * uniform(random);
    const bool is_usual = round < 200;
    const double limit = is_usual ? 0.5 + 2 * uniform(random) : std::pow(10, 16 * uniform(random) - 8);
    const Searched found = search([=](double factor) {
      const double force = std::lerp(held, first_yield, factor / limit);
      return force < critical ? judged(force * (1 + bow / (1 - force / critical))) : judged(2 * force / critical);
    });
    require_limit_at(found, limit);
    BOOST_TEST(found.tried.size() <= (is_usual ? 16 : 26));
    total += is_usual ? found.tried.size() : 0;
  }
  BOOST_TEST(total <= 200 * 9);
}

BOOST_AUTO_TEST_CASE(a_step_an_incomplete_range_and_a_refusal_each_limit_it) {
  for (const double limit : {0.3, 1.7}) {
    require_limit_at(search([=](double factor) { return judged(factor / (factor > limit ? 0.2 : 5)); }), limit);
    const Searched open = search([=](double factor) {
      return factor > limit && factor < 5 ? Attempt{.status = Status::incomplete, .utilisation = factor / 5}
                                          : judged(factor / 5);
    });
    require_limit_at(open, limit);
    BOOST_TEST(name_of(open.limit.value_or(Attempt{}).status) == "incomplete");
  }
  const Searched refused = search([](double factor) {
    expect(factor <= 2, "load", "the rope is slack");
    return judged(factor / 5);
  });
  require_limit_at(refused, 2);
  BOOST_TEST(refused.limit.value_or(Attempt{}).reason == "the rope is slack");
}

BOOST_AUTO_TEST_CASE(a_band_that_fails_is_not_leapt_over) {
  const auto with_band = [](double from, double to) {
    return search([=](double factor) { return judged(factor > from && factor < to ? 1.1 : factor / 4); }, for_a_member);
  };
  require_limit_at(with_band(2, 2.6), 2, for_a_member.tolerance);
  const Searched below = with_band(0.3, 0.9);
  require_limit_at(below, 4, for_a_member.tolerance);
  BOOST_TEST(std::abs(below.gap.value_or(Attempt{}).factor - 0.6) < 0.3);
}

BOOST_AUTO_TEST_CASE(a_load_that_relieves_a_held_one_passes_up_to_the_end_of_its_range) {
  for (const double least : {0.05, 0.6, 1.0, 30.0}) {
    const Searched found = search([=](double factor) { return judged(8 * std::abs(factor / least - 1)); });
    require_limit_at(found, 1.125 * least);
    BOOST_TEST(found.gap.value_or(Attempt{.factor = least}).factor < 0.875 * least);
  }
}

BOOST_AUTO_TEST_CASE(a_load_may_never_pass_or_never_fail) {
  for (const Status status : {Status::fail, Status::incomplete, Status::analysed}) {
    const Searched found = search([=](double factor) {
      return Attempt{.status = status, .utilisation = (status == Status::fail ? 1.2 : 0) + 0.5 * factor};
    });
    BOOST_TEST(!found.passing);
    BOOST_TEST(found.limit.value_or(Attempt{}).factor == std::ranges::min(found.tried));
    BOOST_TEST(found.tried.size() <= 8);
  }
  const Searched idle = search([](double /*factor*/) { return judged(0.4); });
  BOOST_TEST(idle.passing.value_or(Attempt{}).factor == 1e12);
  BOOST_TEST(!idle.limit);
  BOOST_TEST(idle.tried.size() <= 10);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
