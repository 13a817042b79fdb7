#include "reports/common/verdict.h"

#include <algorithm>

#include "model/text.h"
#include "reports/common/frame_text.h"
#include "reports/common/numbers.h"

namespace pcrit::reports {
namespace {

template <class Result>
std::optional<Critical> lower_critical(const Result& result) {
  const std::optional<Critical> y = critical_of(result, Axis::y);
  const std::optional<Critical> z = critical_of(result, Axis::z);
  return z && (!y || z->N_cr < y->N_cr) ? z : y;
}

Concern frame_concern(const FrameLoadResult& load) {
  const Check* check = governing_check(load);
  return {load.status, check != nullptr ? check->utilisation : -1, 1 / lowest_factor(load).value_or(rigid)};
}

void keep_governing(Verdict& governing, const Verdict& candidate) {
  if (governing.load == nullptr || is_worse(candidate, governing)) {
    governing = candidate;
  }
}

}  // namespace

std::optional<Critical> critical_of(const LoadResult& load, Axis axis) {
  const std::optional<PlaneResult>& plane = load.planes[axis];
  if (!plane || plane->alpha_cr.empty()) {
    return std::nullopt;
  }
  return Critical{axis, plane->K, plane->N_cr, plane->L_cr, plane->alpha_cr.front()};
}

std::optional<Critical> critical_of(const FrameMemberResult& member, Axis axis) {
  const std::optional<FrameLength>& length = member.lengths[axis];
  if (!length) {
    return critical_of(member.check, axis);
  }
  const bool is_bound = length->basis == LengthBasis::bound;
  // Its length is that of first-order forces, and second-order ones may leave it without compression.
  const double factor = member.check.N > 0 ? length->N_cr / member.check.N : rigid;
  return Critical{axis, length->K, length->N_cr, length->L_cr, factor, is_bound};
}

Concern concern_of(const Verdict& verdict) {
  return {verdict.status, verdict.check != nullptr ? verdict.check->utilisation : -1,
          verdict.critical ? 1 / verdict.critical->alpha_cr : 0};
}

bool is_worse(const Verdict& verdict, const Verdict& other) {
  return concern_of(verdict).governs_over(concern_of(other));
}

Verdict verdict_of(const LoadResult& load) {
  return {load.status(), &load.id, &load, governing_check(load), lower_critical(load)};
}

Verdict verdict_of(const FrameLoadResult& load, const FrameMemberResult& member) {
  return {member.check.status(),  &load.id, &member.check, governing_check(member.check),
          lower_critical(member), &member};
}

Verdict verdict_of(const MemberResult& member) {
  const LoadResult* load = pcrit::governing_load(member.loads);
  Verdict verdict = load != nullptr ? verdict_of(*load) : Verdict{};
  verdict.status = member.status;
  return verdict;
}

Verdict verdict_of(const FrameResult& frame, std::size_t member) {
  Verdict verdict;
  Status worst = Status::analysed;
  for (const FrameLoadResult& load : frame.loads) {
    const FrameMemberResult* found = member_at(load, member);
    worst = std::max(worst, found != nullptr ? found->check.status() : load.status);
    if (found != nullptr) {
      keep_governing(verdict, verdict_of(load, *found));
    }
  }
  // A frame in error may have lost a load, so none of its members may read as passed.
  verdict.status = frame.status == Status::error ? std::max(worst, Status::incomplete) : worst;
  return verdict;
}

std::string verdict_text(const Verdict& verdict) {
  const char* status = name_of(verdict.status);
  if (verdict.load == nullptr || verdict.status == Status::error) {
    return status;
  }
  if (verdict.check != nullptr) {
    const bool buckles = verdict.status == Status::fail && verdict.critical && verdict.critical->alpha_cr < 1;
    return concat(status, verdict.status == Status::incomplete ? ": of what was checked, " : ": ", "utilisation ",
                  utilisation_text(verdict.check->utilisation), " in ", verdict.check->id,
                  buckles ? " and alpha_cr = " + factor_text(verdict.critical->alpha_cr) : "", " under load ",
                  *verdict.load);
  }
  if (verdict.critical) {
    return concat(status, ": alpha_cr ", verdict.critical->is_bound ? "≥ " : "= ",
                  factor_text(verdict.critical->alpha_cr), " about ", name_of(verdict.critical->axis), " under load ",
                  *verdict.load);
  }
  return verdict.result->N > 0 ? status : concat(status, ": no compression");
}

std::string verdict_text(const FrameResult& frame) {
  const FrameLoadResult* load = governing_load(frame);
  if (load == nullptr || frame.status == Status::error) {
    return name_of(frame.status);
  }
  std::string text = concat(name_of(frame.status), ": ");
  if (const FrameMemberResult* member = governing_member(*load); member != nullptr) {
    text += concat("utilisation ", utilisation_text(governing_check(member->check)->utilisation), " in ",
                   member->check.id, " and ");
  }
  const char* no_factor = load->own_buckling || load->instability ? "no linear mode of the frame" : "no buckling";
  return concat(
      text, load->alpha_cr.empty() ? no_factor : "alpha_cr = " + factor_text(load->alpha_cr.front()), " under load ",
      load->id, load->own_buckling ? "; buckling sooner: " + own_buckling_text(*load->own_buckling) : "",
      load->instability ? concat("; to second order, ", instability_text(*load->instability), " times the load") : "");
}

std::size_t listed_members(const FrameResult& frame) {
  std::size_t count = 0;
  for (const FrameLoadResult& load : frame.loads) {
    count = std::max(count, load.members.size());
  }
  return count;
}

const FrameMemberResult* member_at(const FrameLoadResult& load, std::size_t member) {
  return member < load.members.size() ? &load.members[member] : nullptr;
}

const FrameMemberResult* governing_member(const FrameLoadResult& load) {
  const FrameMemberResult* highest = nullptr;
  const Check* highest_check = nullptr;
  for (const FrameMemberResult& member : load.members) {
    const Check* check = governing_check(member.check);
    if (check != nullptr && (highest_check == nullptr || check->utilisation > highest_check->utilisation)) {
      highest = &member;
      highest_check = check;
    }
  }
  return highest;
}

const Check* governing_check(const FrameLoadResult& load) {
  const FrameMemberResult* member = governing_member(load);
  return member != nullptr ? governing_check(member->check) : nullptr;
}

const FrameLoadResult* governing_load(const FrameResult& frame) {
  const auto governing = std::max_element(frame.loads.begin(), frame.loads.end(),
                                          [](const FrameLoadResult& one, const FrameLoadResult& two) {
                                            return frame_concern(two).governs_over(frame_concern(one));
                                          });
  return governing == frame.loads.end() ? nullptr : &*governing;
}

void Tally::add(std::span<const Diagnostic> run_diagnostics) {
  for (const Diagnostic& diagnostic : run_diagnostics) {
    if (diagnostic.severity == Severity::error) {
      add(Status::error);
    }
  }
}

Status Tally::worst() const {
  for (const Status status : worst_first) {
    if (count(status) > 0) {
      return status;
    }
  }
  return Status::analysed;
}

std::string Tally::text() const {
  std::string text;
  for (const Status status : worst_first) {
    if (count(status) > 0) {
      const bool is_plural = status == Status::error && count(status) > 1;
      text += concat(text.empty() ? "" : ", ", count(status), ' ', name_of(status), is_plural ? "s" : "");
    }
  }
  return text.empty() ? "nothing to check" : text;
}

std::string one_line(Diagnostic diagnostic) {
  diagnostic.quoted_line.clear();
  return printed(diagnostic);
}

std::vector<std::string> diagnostic_lines(std::span<const Diagnostic> diagnostics) {
  std::vector<std::string> lines(diagnostics.size());
  std::transform(diagnostics.begin(), diagnostics.end(), lines.begin(), one_line);
  return lines;
}

}  // namespace pcrit::reports
