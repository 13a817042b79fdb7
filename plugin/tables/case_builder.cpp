#include "tables/case_builder.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/text.h"
#include "reader/characters.h"

namespace pcrit::tables {
namespace {

/// Past this a member's rows are handed on at the next new case; past twice this, at once.
constexpr std::size_t most_rows_held = 100'000;
constexpr std::size_t most_idle_diagrams = 4096;

void start(Diagram& diagram, const Row& row) {
  diagram.load = row.load;
  diagram.kind = row.kind;
  if (is_envelope(row.kind)) {
    diagram.envelope = row.envelope;
    diagram.marking = row.marking;
  }
  diagram.line = row.line;
  diagram.is_faulty = diagram.has_only_ends = false;
  diagram.signs = row.kind == CaseKind::spectrum ? PerAxis<MomentSigns>{MomentSigns::both, MomentSigns::both}
                                                 : PerAxis<MomentSigns>{};
  diagram.span = 0;
}

double span_of(const Diagram& diagram) {
  const auto [low, high] =
      std::minmax_element(diagram.sections.begin(), diagram.sections.end(),
                          [](const auto& first, const auto& second) { return first.at < second.at; });
  return high->at - low->at;
}

bool has_bending(const ForceCase& force_case) {
  return std::any_of(both_axes.begin(), both_axes.end(), [&](Axis axis) {
    return !force_case.load.moment[axis].empty() || force_case.load.shear[axis] > 0;
  });
}

}  // namespace

void CaseBuilder::add(const Row& row) {
  if (row.kind == CaseKind::mode && !row.is_faulty) {
    findings_.remark(Remark::modes, row.line);
    return;
  }
  if (row.member != member_) {
    flush();
    member_ = row.member;
  }
  if (!header_.has_diagrams()) {
    start(scratch_, row);
    scratch_.is_faulty = row.is_faulty;
    scratch_.sections.assign(2, row.forces);
    scratch_.sections.back().at = 1;
    scratch_.sections.back().moment = row.top_moment;
    hand_on(scratch_);
    return;
  }
  Diagram& diagram = diagram_for(row);
  diagram.sections.push_back(row.forces);
  diagram.is_faulty = diagram.is_faulty || row.is_faulty;
  if (!row.node.empty() || !diagram.last_node.empty()) {
    diagram.last_node = row.node;
  }
  ++row_count_;
}

Diagram& CaseBuilder::diagram_for(const Row& row) {
  const bool continues_case = !open_.empty() && open_.back()->load == row.load;
  if (row_count_ >= (continues_case ? 2 : 1) * most_rows_held) {
    flush();
  } else if (continues_case) {
    return *open_.back();
  }
  Diagram& diagram = diagrams_[row.load];
  if (diagram.sections.empty()) {
    start(diagram, row);
    diagram.first_node = row.node;
    open_.push_back(&diagram);
  }
  return diagram;
}

void CaseBuilder::check_ends() {
  const Diagram* model = nullptr;
  for (Diagram* diagram : open_) {
    diagram->span = diagram->is_faulty ? 0 : span_of(*diagram);
    const bool is_fuller = model == nullptr || diagram->span > model->span ||
                           (model->first_node == model->last_node && diagram->first_node != diagram->last_node);
    model = is_fuller ? diagram : model;
  }
  for (Diagram* diagram : open_) {
    const std::string fault = diagram->is_faulty ? "" : missing_end(*diagram, *model, header_);
    if (!fault.empty()) {
      diagram->is_faulty = true;
      findings_.add(Severity::error, diagram->line,
                    concat("the load ", in_quotes(diagram->load), " on ", in_quotes(member_), ' ', fault,
                           "; give each case once, from end to end, with each member's rows together"));
    }
  }
}

void CaseBuilder::flush(bool is_cut_short) {
  for (Diagram* diagram : open_) {
    diagram->is_faulty = diagram->is_faulty || is_cut_short;
  }
  is_strut_list_ = is_strut_list_ && std::all_of(open_.begin(), open_.end(), [&](const Diagram* diagram) {
                     return is_lone_axial_force(*diagram, header_);
                   });
  if (!is_strut_list_) {
    check_ends();
  }
  for (Diagram* diagram : open_) {
    if (!diagram->is_faulty) {
      arrange(*diagram, header_, findings_);
    }
  }
  for (const Diagram* diagram : open_) {
    hand_on(*diagram);
  }
  for (Diagram* diagram : open_) {
    diagram->sections.clear();
  }
  if (diagrams_.size() > most_idle_diagrams + open_.size()) {
    diagrams_.clear();
  }
  open_.clear();
  row_count_ = 0;
}

void CaseBuilder::finish() {
  for (auto& entry : waiting_) {
    lone_.push_back(&entry);
  }
  std::sort(lone_.begin(), lone_.end(),
            [](const auto* first, const auto* second) { return first->second.line > second->second.line; });
}

void CaseBuilder::hand_on(const Diagram& diagram) {
  if (is_envelope(diagram.kind) && !diagram.is_faulty) {
    pair_up(diagram);
    return;
  }
  ForceCase& force_case = new_case();
  fill_case(diagram, header_, force_case);
  if (diagram.is_faulty) {
    return;
  }
  const AxialRange range = axial_range(diagram);
  if (range.least != range.most) {
    findings_.remark(diagram.kind == CaseKind::spectrum ? Remark::spectrum : Remark::varying_force, diagram.line);
  }
  force_case.has_varying_force = range.least != range.most && diagram.kind != CaseKind::spectrum;
  give_force(force_case, range);
}

void CaseBuilder::pair_up(const Diagram& diagram) {
  EnvelopeSide side = side_of(diagram, header_);
  if (side.marking == Marking::twin) {
    side.alone = std::make_unique<ForceCase>();
    fill_case(diagram, header_, *side.alone);
  }
  key_.assign(member_).append(1, '\0').append(diagram.envelope);
  const auto found = waiting_.find(key_);
  if (found == waiting_.end()) {
    waiting_.emplace(key_, std::move(side));
  } else if (found->second.is_max == side.is_max) {
    emit_lone_side(side);
  } else {
    emit_envelope(found->second, side);
    waiting_.erase(found);
  }
}

void CaseBuilder::emit_envelope(const EnvelopeSide& first, const EnvelopeSide& second) {
  findings_.remark(is_from_program(first.marking) ? Remark::envelope : Remark::named_envelope, first.line);
  join_sides(first, second, joined_);
  const EnvelopeSide& max = first.is_max ? first : second;
  const EnvelopeSide& min = first.is_max ? second : first;
  // The sides' loads include these, but users' scripts look for this id.
  const std::size_t start = ready_count_;
  const std::size_t word = min.load.rfind(" Min");
  if (min.marking == Marking::step_type && word != std::string::npos && bends_more(max, min)) {
    joined_.id.assign(min.load).insert(word + 1, "Max/");
    emit_joined(min, {std::min(max.axial.least, min.axial.least), std::max(max.axial.most, min.axial.most)});
  }
  for (const EnvelopeSide* side : {&first, &second}) {
    joined_.id = side->load;
    emit_joined(*side, side->axial);
  }
  for (std::size_t later = start; later < ready_count_; ++later) {
    ForceCase& force_case = ready_[later];
    force_case.is_repeat = std::any_of(&ready_[start], &force_case, [&](const ForceCase& earlier) {
      return earlier.load.axial == force_case.load.axial && earlier.station_span == force_case.station_span;
    });
  }
  emit_span_loads(max, min);
}

/// A span load's height matters only to buckling, so the largest compression is all that it must meet.
void CaseBuilder::emit_span_loads(const EnvelopeSide& first, const EnvelopeSide& second) {
  const EnvelopeSide& side = first.axial.most > second.axial.most ? first : second;
  for (const double sign : {1.0, -1.0}) {
    if (std::vector<Point> moments = fullest_span(first, second, joined_, sign); !moments.empty()) {
      ForceCase& force_case = new_case() = joined_;
      force_case.id = concat(side.load, sign > 0 ? " (span +)" : " (span -)");
      force_case.line = side.line;
      force_case.load.axial.N = side.axial.most;
      force_case.load.moment.y = std::move(moments);
      force_case.envelope.y = {};
      force_case.signs.y = joined_.signs.y == MomentSigns::reversed ? MomentSigns::kept : joined_.signs.y;
    }
  }
}

void CaseBuilder::emit_lone_side(EnvelopeSide& side) {
  if (side.alone) {
    joined_ = std::move(*side.alone);
    emit_joined(side, side.axial);
    return;
  }
  const bool is_half = is_from_program(side.marking) && (!side.is_max || side.has_negative_force);
  findings_.remark(side.is_max ? Remark::lone_max : Remark::lone_min, side.line);
  if (side.is_max && side.has_end_actions) {
    for (EnvelopeSide::Station& station : side.stations) {
      station.moment = {std::abs(station.moment.y), std::abs(station.moment.z)};
    }
  }
  join_sides(side, side, joined_);
  joined_.id = side.load;
  joined_.lacks_other_side = is_half;
  if (side.is_max) {
    joined_.signs = {MomentSigns::both, MomentSigns::both};
  }
  const double largest = std::max(side.axial.most, -side.axial.least);
  emit_joined(side, side.is_max ? AxialRange{0 - largest, largest} : side.axial);
  joined_.lacks_other_side = false;
}

void CaseBuilder::emit_joined(const EnvelopeSide& side, AxialRange range) {
  joined_.has_varying_force = side.axial.least != side.axial.most;
  if (joined_.has_varying_force) {
    findings_.remark(Remark::varying_force, side.line);
  }
  joined_.member = member_;
  joined_.line = side.line;
  joined_.station_span = side.span;
  give_force(new_case() = joined_, range);
}

/// To the newest case, and the range's other end to a copy of it where that may be worse.
void CaseBuilder::give_force(ForceCase& force_case, AxialRange range) {
  const auto add_copy = [&](double force, const char* mark) {
    ForceCase& copy = new_case();
    copy = ready_[ready_count_ - 2];
    copy.load.axial.N = force;
    copy.id += mark;
  };
  force_case.load.axial.N = range.most > 0 ? range.most : range.least;
  constexpr double rounding = 1e-9;
  if (range.most > 0 && range.least < -rounding * range.most) {
    add_copy(range.least, " (tension)");
  } else if (range.most <= 0 && range.most > (1 - rounding) * range.least && has_bending(force_case)) {
    add_copy(range.most, " (least tension)");  // Tension helps a web's class, and against lateral buckling.
  }
}

ForceCase& CaseBuilder::new_case() {
  if (ready_count_ == ready_.size()) {
    ready_.emplace_back();
  }
  ForceCase& force_case = ready_[ready_count_++];
  force_case.member = member_;
  force_case.is_repeat = force_case.lacks_other_side = false;
  return force_case;
}

bool CaseBuilder::take(ForceCase& force_case) {
  if (taken_count_ == ready_count_) {
    taken_count_ = ready_count_ = 0;
    if (lone_.empty()) {
      return false;
    }
    auto& [key, side] = *lone_.back();
    lone_.pop_back();
    member_ = key.substr(0, key.rfind('\0'));
    emit_lone_side(side);
  }
  std::swap(force_case, ready_[taken_count_++]);
  return true;
}

}  // namespace pcrit::tables
