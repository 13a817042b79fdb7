#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "abi/scene.h"

namespace pcrit::test {
namespace {

template <class Pointer>
Pointer argument(const Scene& scene, int number, Pointer pointer) {
  return scene.null_argument == number ? nullptr : pointer;
}

void as_it_is(Scene& /*scene*/) {}

void add_effective_length(std::vector<Call>& calls, const std::string& id) {
  const auto service = shipped().effective_length(id);
  std::function<void(Scene&)> prepare = &Scene::complicate;
  if (id.starts_with("dmitriuk")) {
    prepare = &Scene::make_jib;
  } else if (id == "ledwon") {
    prepare = &Scene::make_laced;
  }
  calls.push_back({id, prepare,
                   [=](Scene& s) {
                     return service.table->solve(service.context, argument(s, 1, s.cases.data()),
                                                 argument(s, 2, s.buckling.data()), &s.message);
                   },
                   [](const Scene& s) { return s.buckling[0].N_cr; }});
  if (service.table->solve_batch != nullptr) {
    const auto prepare_batch = [=](Scene& s) {
      prepare(s);
      s.cases[1].axis = PCRIT_AXIS_Y;
    };
    calls.push_back(
        {id + " batch", prepare_batch,
         [=](Scene& s) { return service.table->solve_batch(service.context, argument(s, 1, &s.batch), &s.message); },
         [](const Scene& s) { return s.buckling[0].N_cr + s.buckling[1].N_cr; }, 1});
  }
}

void add_deflection(std::vector<Call>& calls, const std::string& id) {
  const auto service = shipped().deflection(id);
  calls.push_back({id, [](Scene& s) { s.load.eccentricity[0] = 0.05; },
                   [=](Scene& s) {
                     return service.table->solve(service.context, argument(s, 1, s.cases.data()),
                                                 argument(s, 2, &s.deflection), &s.message);
                   },
                   [](const Scene& s) { return s.deflection.deflection; }});
}

void add_dynamics(std::vector<Call>& calls, const std::string& id) {
  const auto service = shipped().dynamic_amplification(id);
  const auto prepare = [](Scene& s) {
    s.member.bow = 0.01;
    s.load.N = 1.555e6;  // The critical load, for the formula that covers no other.
    s.load.history = s.history.data();
    s.load.history_count = 2;
  };
  calls.push_back({id, prepare,
                   [=](Scene& s) {
                     return service.table->solve(service.context, argument(s, 1, s.cases.data()),
                                                 argument(s, 2, &s.dynamics), &s.message);
                   },
                   [](const Scene& s) { return s.dynamics.largest; }});
}

void add_check(std::vector<Call>& calls, const std::string& id) {
  const auto service = shipped().member_check(id);
  const auto prepare = [=](Scene& s) {
    s.load.moment[0] = s.moments.data();
    s.load.moment_count[0] = 2;
    s.check_case.options = &s.design_option;
    s.check_case.option_count = id.starts_with("EN") ? 1 : 0;
  };
  calls.push_back({id, prepare,
                   [=](Scene& s) {
                     return service.table->check(service.context, argument(s, 1, &s.check_case),
                                                 argument(s, 2, &s.sink), &s.message);
                   },
                   [](const Scene& s) { return s.utilisations; }});
  calls.push_back({id + " in frame", prepare,
                   [=](Scene& s) {
                     return service.table->check_in_assessment(service.context, argument(s, 1, &s.check_case),
                                                               &s.surroundings, argument(s, 2, &s.sink), &s.message);
                   },
                   [](const Scene& s) { return s.utilisations; }});
}

void add_frame(std::vector<Call>& calls, const std::string& id) {
  const auto service = shipped().frame_buckling(id);
  calls.push_back({id, as_it_is,
                   [=](Scene& s) {
                     return service.table->solve(service.context, argument(s, 1, &s.frame),
                                                 argument(s, 2, &s.frame_load), argument(s, 3, &s.frame_buckling),
                                                 &s.message);
                   },
                   [](const Scene& s) { return s.factors[0] + s.bar_results[1].forces[0][0]; }, 3});
  calls.push_back({id + " stiffness", as_it_is,
                   [=](Scene& s) {
                     return service.table->stiffness(service.context, argument(s, 1, &s.bar_member),
                                                     argument(s, 2, &s.load), argument(s, 3, &s.stiffness), &s.message);
                   },
                   [](const Scene& s) { return s.stiffness.matrix[4][4]; }, 3});
}

void add_spatial(std::vector<Call>& calls, const std::string& id) {
  const auto service = shipped().spatial_buckling(id);
  // Any number that is not finite spoils the sum.
  const auto answer = [](const Scene& s) {
    return std::accumulate(s.spatial_shapes.begin(), s.spatial_shapes.end(),
                           s.factors[0] + s.shares[0] + s.spatial.counted_below + s.spatial.largest_moment[0]);
  };
  calls.push_back({id, &Scene::restrain,
                   [=](Scene& s) {
                     return service.table->solve(service.context, argument(s, 1, &s.spatial_case),
                                                 argument(s, 2, &s.spatial), &s.message);
                   },
                   answer});
  const auto prepare = [](Scene& s) {
    s.restrain();
    s.host_forces.moment[0] = s.moments.data();
    s.host_forces.moment_count[0] = 2;
    s.bar_forces[1] = &s.host_forces;
  };
  calls.push_back({id + " frame", prepare,
                   [=](Scene& s) {
                     return service.table->solve_frame(service.context, argument(s, 1, &s.frame),
                                                       argument(s, 2, &s.frame_load), s.bar_forces.data(),
                                                       argument(s, 3, &s.spatial), &s.message);
                   },
                   answer, 3});
}

void add_second_order(std::vector<Call>& calls, const std::string& id) {
  const auto service = shipped().second_order(id);
  const auto answer = [](const Scene& s) {
    double sum = std::accumulate(s.displacements.begin(), s.displacements.end(), s.responses[1].factor);
    for (const pcrit_bar_point& point : s.bar_points) {
      sum = std::accumulate(point.forces, point.forces + 6, sum + point.shift[0]);
    }
    return std::accumulate(s.reactions.begin(), s.reactions.end(), sum + s.node_shapes[6] + s.bar_shapes[3]);
  };
  calls.push_back({id, as_it_is,
                   [=](Scene& s) {
                     return service.table->solve(service.context, argument(s, 1, &s.second_order_case),
                                                 argument(s, 2, &s.second_order), &s.message);
                   },
                   answer});
}

void add_motion(std::vector<Call>& calls, const std::string& id) {
  const auto service = shipped().frame_motion(id);
  const auto answer = [](const Scene& s) {
    double sum = std::accumulate(s.reaction_bounds.begin(), s.reaction_bounds.end(), s.frame_motion.load_period);
    for (const pcrit_bar_point& point : s.instant_points) {
      sum = std::accumulate(point.forces, point.forces + 6, sum + point.shift[0]);
    }
    return sum + s.factors[0] + s.motions[1].until + s.bar_instants[0].value + s.bar_points[0].forces[0] +
           s.trace[1].value + s.node_shapes[14];
  };
  calls.push_back({id, as_it_is,
                   [=](Scene& s) {
                     return service.table->solve(service.context, argument(s, 1, &s.motion_case),
                                                 argument(s, 2, &s.frame_motion), &s.message);
                   },
                   answer});
}

void add_toolkit(std::vector<Call>& calls) {
  const auto kit = shipped().toolkit();
  const auto text = [](const Scene& s) { return static_cast<double>(s.text_hash); };
  calls.push_back({"run", [](Scene& s) { s.run.forces = &s.table; },
                   [=](Scene& s) { return kit.table->run(kit.context, argument(s, 1, &s.run), &s.tally, &s.message); },
                   text, 1});
  calls.push_back({"print", as_it_is,
                   [=](Scene& s) {
                     return kit.table->print(kit.context, argument(s, 1, "sections"), "HEB 200",
                                             argument(s, 2, s.run.write), &s, &s.message);
                   },
                   text});
  calls.push_back({"find_section", as_it_is,
                   [=](Scene& s) {
                     return kit.table->find_section(kit.context, argument(s, 1, "CHS 244.5x10"),
                                                    argument(s, 2, &s.found_section), &s.message);
                   },
                   [](const Scene& s) { return s.found_section.A; }});
  calls.push_back({"station", as_it_is,
                   [=](Scene& s) {
                     return kit.table->station(kit.context, argument(s, 1, &s.member), s.x, argument(s, 2, &s.station),
                                               &s.message);
                   },
                   [](const Scene& s) { return s.station.EI[0]; }});
}

void add_assessments(std::vector<Call>& calls) {
  const auto kit = shipped().toolkit();
  calls.push_back({"assess", [](Scene& s) { s.load.eccentricity[0] = 0.05; },
                   [=](Scene& s) {
                     return kit.table->assess(kit.context, argument(s, 1, &s.assessment),
                                              argument(s, 2, s.cases[0].member), argument(s, 3, s.cases[0].load),
                                              argument(s, 4, &s.verdict), &s.message);
                   },
                   [](const Scene& s) { return s.verdict.utilisation + s.utilisations; }, 4});
  const auto prepare = [](Scene& s) {
    s.assessment.modes = 2;
    s.assessment.bars = s.bar_cases.data();
    s.assessment.bar_stride = sizeof s.bar_cases[0];
  };
  calls.push_back(
      {"assess_frame", prepare,
       [=](Scene& s) {
         return kit.table->assess_frame(kit.context, argument(s, 1, &s.assessment), argument(s, 2, &s.frame),
                                        argument(s, 3, &s.frame_load), argument(s, 4, &s.frame_verdict), &s.message);
       },
       [](const Scene& s) { return s.frame_verdict.utilisation + s.bar_verdicts[1].utilisation + s.utilisations; }, 4});
}

std::vector<Call> listed_calls() {
  using Add = void (*)(std::vector<Call>&, const std::string&);
  constexpr std::array<Add, 9> by_kind{
      add_effective_length, add_dynamics,     add_deflection, add_check, add_frame, nullptr,
      add_spatial,          add_second_order, add_motion};
  std::vector<Call> calls;
  for (const pcrit_provider& provider : shipped().providers()) {
    if (provider.kind != PCRIT_KIND_TOOLKIT) {
      by_kind.at(provider.kind - 1)(calls, provider.id);
    }
  }
  add_toolkit(calls);
  add_assessments(calls);
  return calls;
}

}  // namespace

const std::vector<Call>& every_call() {
  static const std::vector<Call> calls = listed_calls();
  return calls;
}

const Call& call_named(const std::string& name) {
  const std::vector<Call>& calls = every_call();
  const auto found = std::find_if(calls.begin(), calls.end(), [&](const Call& call) { return call.name == name; });
  if (found == calls.end()) {
    throw std::logic_error("no call is named " + name);
  }
  return *found;
}

}  // namespace pcrit::test
