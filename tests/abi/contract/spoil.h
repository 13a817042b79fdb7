#pragma once

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <memory>
#include <sstream>

#include "abi/scene.h"

namespace pcrit::test {

using Change = std::function<void(Scene&)>;

struct Outcome {
  pcrit_status status = PCRIT_OK;
  double answer = 0;
  std::string message{};
};

inline Outcome outcome_of(const Call& call, const Change& change = {}) {
  Scene scene;
  call.prepare(scene);
  if (change) {
    change(scene);
  }
  const pcrit_status status = call.make(scene);
  return {status, call.answer(scene), scene.message.text};
}

/// The calls whose names are in the list, where "|" parts them and "cases" stands for all that take a member and its
/// supports.
inline std::vector<Call> calls_in(const std::string& list) {
  std::vector<Call> calls;
  std::istringstream names(list);
  for (std::string name; std::getline(names, name, '|');) {
    if (name != "cases") {
      calls.push_back(call_named(name));
      continue;
    }
    std::copy_if(every_call().begin(), every_call().end(), std::back_inserter(calls), [](const Call& call) {
      return !call.name.starts_with("lanczos") && call.name != "run" && call.name != "print" &&
             call.name != "find_section" && call.name != "station" && call.name != "assess_frame" &&
             call.name != "vlasov frame" && call.name != "corotational" && call.name != "transient";
    });
  }
  return calls;
}

/// Each of the calls must refuse the changed scene, and say why.
inline void expect_refusal(const std::string& list, const std::string& what, const Change& change) {
  for (const Call& call : calls_in(list)) {
    const Outcome outcome = outcome_of(call, change);
    BOOST_TEST((outcome.status == PCRIT_BAD_INPUT && !outcome.message.empty()),
               call.name << " with " << what << " gave status " << outcome.status << ": " << outcome.message);
  }
}

inline void expect_same_answer(const std::string& list, const std::string& what, const Change& change) {
  for (const Call& call : calls_in(list)) {
    const Outcome outcome = outcome_of(call, change);
    BOOST_TEST((has_results(outcome.status) && outcome.answer == outcome_of(call).answer),
               call.name << " with " << what << " gave status " << outcome.status << ": " << outcome.message);
  }
}

}  // namespace pcrit::test

/// The statement may use the scene `s`.
#define REFUSED(calls, ...) expect_refusal(calls, #__VA_ARGS__, [&](Scene& s) { __VA_ARGS__; })
#define HARMLESS(calls, ...) expect_same_answer(calls, #__VA_ARGS__, [&](Scene& s) { __VA_ARGS__; })
