#include "assessment/physical_member.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "assessment/frame_member.h"
#include "model/text.h"
#include "sections/arithmetic.h"

namespace pcrit {
namespace {

void merge_lengths(std::span<const FrameMemberResult> pieces, double length, Axis axis, PhysicalResult& whole) {
  double lowest = rigid;
  double lowest_of_frame = rigid;
  double force = 0;
  double stiffness = 0;  // pi^2 EI
  for (const FrameMemberResult& piece : pieces) {
    const std::optional<PlaneResult>& plane = piece.check.planes[axis];
    std::optional<FrameLength> own = piece.lengths[axis];
    if (!own && plane && !plane->alpha_cr.empty()) {
      own = {
          .basis = LengthBasis::pinned, .K = plane->K, .K_system = plane->K, .N_cr = plane->N_cr, .L_cr = plane->L_cr};
    }
    if (!own) {
      continue;
    }
    const double factor = own->N_cr / piece.check.N;
    if (factor < lowest) {
      lowest = factor;
      whole.lengths[axis] = own;
      whole.planes[axis] = piece.lengths[axis] ? std::nullopt : plane;
    }
    lowest_of_frame = std::min(lowest_of_frame, factor * square(own->K / own->K_system));
    force = std::max(force, piece.check.N);
    stiffness = std::max(stiffness, own->N_cr * square(own->L_cr));
  }
  if (pieces.size() == 1 || !whole.lengths[axis]) {
    return;
  }
  const auto restate = [&](auto& result) {
    result.N_cr = lowest * force;
    result.L_cr = std::sqrt(stiffness / result.N_cr);
    result.K = result.L_cr / length;
  };
  restate(*whole.lengths[axis]);
  whole.lengths[axis]->K_system = std::sqrt(stiffness / (lowest_of_frame * force)) / length;
  if (whole.planes[axis]) {
    restate(*whole.planes[axis]);
  }
}

/// The remarks on a piece's K would contradict the member's own.
void explain_whole_lengths(PhysicalResult& whole) {
  std::vector<Note>& warnings = whole.findings.warnings;
  std::erase_if(warnings, [](const Note& note) { return note.kind == NoteKind::long_length; });
  for (const Axis axis : both_axes) {
    const std::optional<FrameLength>& length = whole.lengths[axis];
    if (length && length->K > long_K && length->basis != LengthBasis::pinned) {
      const char* why = length->basis == LengthBasis::bound
                            ? " is only a safe bound; more `modes` shorten it"
                            : " is long since the frame buckles when this member is lightly loaded";
      warnings.emplace_back(concat("about ", name_of(axis), ", K = ", rounded(length->K, 3), why),
                            NoteKind::long_length, axis);
    }
  }
}

}  // namespace

const Check* PhysicalResult::governing() const {
  const Check* highest = nullptr;
  for (const Findings* part : {alone ? &alone->findings : &findings, &findings}) {
    for (const Check& check : part->checks) {
      highest = highest == nullptr || check.utilisation >= highest->utilisation ? &check : highest;
    }
  }
  return highest;
}

const FrameLength* PhysicalResult::weaker() const {
  const std::optional<FrameLength>& length =
      !lengths.y || (lengths.z && lengths.z->N_cr < lengths.y->N_cr) ? lengths.z : lengths.y;
  return length ? &*length : nullptr;
}

Concern PhysicalResult::concern() const {
  return {status, governing() != nullptr ? governing()->utilisation : -1, weaker() != nullptr ? N / weaker()->N_cr : 0};
}

PhysicalResult merge_pieces(std::span<const FrameMemberResult> pieces, double length, const Findings& notes,
                            std::optional<LoadResult> alone) {
  PhysicalResult whole{.findings = notes, .alone = std::move(alone)};
  Evidence evidence{.not_checked = notes.not_checked};
  ForceRange forces;
  for (const FrameMemberResult& piece : pieces) {
    forces = {std::max(forces.compression, piece.check.N), std::max(forces.tension, -piece.check.N)};
    for (const Check& check : piece.check.findings.checks) {
      keep_worst(whole.findings.checks, check);
    }
    merge_notes(whole.findings, piece.check.findings);
    evidence.of_parts = std::max(evidence.of_parts, piece.check.status());
  }
  whole.N = stated_force(forces);
  for (const Axis axis : both_axes) {
    merge_lengths(pieces, length, axis, whole);
  }
  if (pieces.size() > 1) {
    explain_whole_lengths(whole);
  }
  if (whole.alone) {
    merge_notes(whole.findings, whole.alone->findings);
    evidence.of_parts = std::max(evidence.of_parts, whole.alone->status());
  }
  whole.status = status_of(evidence);
  return whole;
}

Status status_of_members(const FrameLoadResult& frame, std::span<const PhysicalResult> members) {
  Evidence evidence{.not_checked = frame.findings.not_checked, .buckles = frame.buckles};
  for (const PhysicalResult& member : members) {
    evidence.of_parts = std::max(evidence.of_parts, member.status);
  }
  return status_of(evidence);
}

}  // namespace pcrit
