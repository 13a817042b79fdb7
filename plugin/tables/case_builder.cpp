#include "tables/case_builder.h"

#include <algorithm>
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
  diagram.line = row.line;
  diagram.is_faulty = diagram.has_only_ends = false;
  diagram.span = 0;
}

double span_of(const Diagram& diagram) {
  const auto [low, high] =
      std::minmax_element(diagram.sections.begin(), diagram.sections.end(),
                          [](const auto& first, const auto& second) { return first.at < second.at; });
  return high->at - low->at;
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
    emit(scratch_, axial_range(scratch_));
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
    emit(*diagram, axial_range(*diagram));
    if (diagram->kind == CaseKind::envelope_max || diagram->kind == CaseKind::envelope_min) {
      emit_envelope(*diagram);
    }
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

void CaseBuilder::emit(const Diagram& diagram, AxialRange range) {
  if (diagram.is_faulty) {
    fill_case(diagram, 0, new_case());
    return;
  }
  if (range.least != range.most) {
    findings_.remark(diagram.kind == CaseKind::spectrum ? Remark::spectrum : Remark::varying_force, diagram.line);
  }
  fill_case(diagram, range.most > 0 ? range.most : range.least, new_case());
  constexpr double rounding = 1e-9;
  if (range.most > 0 && range.least < -rounding * range.most) {
    ForceCase& tension = new_case();
    fill_case(diagram, range.least, tension);
    tension.id += " (tension)";
  }
}

void CaseBuilder::emit_envelope(const Diagram& side) {
  const bool is_min = side.kind == CaseKind::envelope_min;
  partner_ = side.load;
  partner_.replace(partner_.rfind(is_min ? "Min" : "Max"), 3, is_min ? "Max" : "Min");
  const auto found = diagrams_.find(partner_);
  if (found == diagrams_.end() || found->second.sections.size() != side.sections.size()) {
    findings_.remark(Remark::half_envelope, side.line);
    return;
  }
  findings_.remark(Remark::envelope, side.line);
  const Diagram& other = found->second;
  if (is_min && !side.is_faulty && !other.is_faulty && join_envelope(other, side, scratch_)) {
    const AxialRange ours = axial_range(side);
    const AxialRange theirs = axial_range(other);
    emit(scratch_, {std::min(ours.least, theirs.least), std::max(ours.most, theirs.most)});
  }
}

ForceCase& CaseBuilder::new_case() {
  if (ready_count_ == ready_.size()) {
    ready_.emplace_back();
  }
  ForceCase& force_case = ready_[ready_count_++];
  force_case.member = member_;
  return force_case;
}

bool CaseBuilder::take(ForceCase& force_case) {
  if (taken_count_ == ready_count_) {
    taken_count_ = ready_count_ = 0;
    return false;
  }
  std::swap(force_case, ready_[taken_count_++]);
  return true;
}

}  // namespace pcrit::tables
