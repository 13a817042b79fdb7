#include <algorithm>
#include <cmath>
#include <set>

#include "codes/senses.h"
#include "import/motion.h"
#include "import/outcome.h"
#include "marshal/workers.h"
#include "model/text.h"
#include "pipeline/frame_analysis.h"
#include "pipeline/member_run.h"

namespace pcrit::imports {
namespace {

/// Gathers the document's diagnostics. The user never saw it, so a line is named by the id that it starts with.
class Complaints {
 public:
  Complaints(const Job& job, std::string_view document) {
    for (const Model& model : job.models) {
      for (std::size_t m = 0; m < model.members.size(); ++m) {
        for (const Piece& piece : model.members[m].pieces) {
          if (job.descriptions[m].is_stiff_zone(piece)) {
            stiff_zones_.insert(model.bars[piece.bar].id);
          }
        }
      }
    }
    for (std::size_t start = 0; start < document.size(); start = document.find('\n', start) + 1) {
      lines_.push_back(document.substr(start));
    }
  }

  void add(std::span<const Diagnostic> diagnostics) {
    constexpr std::string_view opening = R"(  {"id": ")";
    for (const Diagnostic& diagnostic : diagnostics) {
      std::string_view line = lines_.at(static_cast<std::size_t>(std::max(diagnostic.line, 1) - 1));
      line = line.starts_with(opening) ? line.substr(opening.size()) : "";
      const std::string id(line.substr(0, line.find('"')));
      if (diagnostic.severity != Severity::error && stiff_zones_.contains(id)) {
        continue;
      }
      const std::string text = concat(id, line.empty() ? "" : ": ", diagnostic.text);
      std::vector<std::string>& texts = diagnostic.severity == Severity::error ? errors : warnings;
      if (!diagnostic.is_consequence && std::ranges::find(texts, text) == texts.end()) {
        texts.push_back(text);
      }
    }
  }

  std::vector<std::string> errors, warnings;

 private:
  std::vector<std::string_view> lines_;
  std::set<std::string> stiff_zones_;  ///< Their modulus is ours, and needs no warning.
};

/// What the pieces' own results cannot know.
Findings notes_on(const Description& description, const PhysicalMember& member) {
  Findings findings = member.notes;
  Calculation notes(findings, false);
  for (const Piece& piece : member.pieces) {
    if (const double largest = std::max(piece.N[0], piece.N[1]); largest > 0 && piece.overstated > 0.01 * largest) {
      notes.warn("its axial force is taken as a straight line that is nowhere below the host's");
    }
  }
  merge_notes(findings, member.is_active ? description.notes : Findings());
  return findings;
}

/// A host's moments have their signs. What its user can state is which way up the section is. Weight is the host's
/// load.
void give_hosts_cure(Findings& findings) {
  for (Note& note : findings.warnings) {
    if (const std::string_view cure = "add `self_weight: 1` there"; note.text.ends_with(cure)) {
      note.text.replace(note.text.size() - cure.size(), cure.size(),
                        "load them with it in the host, and hold that load");
    }
  }
  for (Note& note : findings.not_checked) {
    if (const std::string_view cure = sense_cure; note.text.ends_with(cure)) {
      note.text.replace(note.text.size() - cure.size(), cure.size(),
                        ": say which way up the member is, by `z_axis` in its entry of `members`");
    }
  }
}

/// The input format cannot say that a section is missing or is not the host's, so the document could pass.
bool would_be_hidden(const Job& job, const Description& description, const Findings& notes) {
  return !notes.not_checked.empty() && (job.request["design"]["code"] || description.statement["design"]["code"] ||
                                        description.statement["alone"]["design"]["code"]);
}

/// A link has no buckling length, and needs none: a truss that stands for one has no I.
PhysicalResult merge_link(std::vector<FrameMemberResult> pieces, double length, const Findings& notes) {
  for (FrameMemberResult& piece : pieces) {
    std::erase_if(piece.check.findings.not_checked,
                  [](const Note& gap) { return gap.text.starts_with("the member's own buckling"); });
  }
  const PhysicalResult whole = merge_pieces(pieces, length, notes, std::nullopt);
  PhysicalResult link{.status = whole.status, .N = whole.N, .findings = notes};
  link.findings.not_checked = whole.findings.not_checked;
  return link;
}

/// A stiff zone does not count for the member's buckling length.
PhysicalResult merge_steel(const Job& job, const LoadOutcome& load, std::size_t m, const Findings& notes,
                           std::optional<LoadResult> alone) {
  const PhysicalMember& member = load.model->members[m];
  const Description& description = job.descriptions[m];
  const double length = load.model->length_of(member) * job.length_unit();
  std::vector<FrameMemberResult> pieces;
  for (const Piece& piece : member.pieces) {
    if (!description.is_stiff_zone(piece)) {
      pieces.push_back(load.frame.members.at(piece.bar));
    }
  }
  if (description.is_link) {
    return merge_link(std::move(pieces), length, notes);
  }
  PhysicalResult whole = merge_pieces(pieces, length, notes, std::move(alone));
  for (const Axis axis : both_axes) {
    if (std::optional<FrameLength>& own = whole.lengths[axis]; own && pieces.size() == 1 && member.pieces.size() > 1) {
      own->K_system *= own->L_cr / length / own->K;
      own->K = own->L_cr / length;
    }
    if (std::optional<PlaneResult>& own = whole.planes[axis]; own && member.pieces.size() > 1) {
      own->K = own->L_cr / length;
    }
  }
  return whole;
}

void add_load(const Job& job, const Model& model, FrameLoadResult frame, std::span<MemberResult> alone,
              Outcome& outcome) {
  LoadOutcome& load = outcome.loads.emplace_back(LoadOutcome{&model, std::move(frame)});
  turn_back(model, load.frame);
  Findings frame_notes;
  for (const std::string& warning : model.warnings) {
    Calculation(frame_notes, false).warn(warning);
  }
  merge_notes(frame_notes, load.frame.findings);
  give_hosts_cure(frame_notes);
  load.frame.findings = frame_notes;
  for (std::size_t m = 0; m < model.members.size(); ++m) {
    const PhysicalMember& member = model.members[m];
    const Findings notes = notes_on(job.descriptions[m], member);
    if (would_be_hidden(job, job.descriptions[m], notes)) {
      outcome.document.clear();
    }
    // Its results alone are in the order of the loads that make it active.
    std::optional<LoadResult> own;
    if (member.is_active && !alone[m].loads.empty()) {
      own = std::move(alone[m].loads.front());
      alone[m].loads.erase(alone[m].loads.begin());
    }
    load.members.push_back(merge_steel(job, load, m, notes, std::move(own)));
    if (PhysicalResult& result = load.members.back(); member.is_slack) {
      result = {.status = result.status, .findings = std::move(result.findings)};
    }
    give_hosts_cure(load.members.back().findings);
    if (std::optional<LoadResult>& by_itself = load.members.back().alone) {
      give_hosts_cure(by_itself->findings);
    }
  }
  settle_capacity(load, outcome.document.empty());
  load.status = status_of_members(load.frame, load.members);
  outcome.status = status_of({.of_parts = std::max(outcome.status, load.status)});
  merge_notes(outcome.notes, frame_notes);
}

}  // namespace

std::optional<SecondOrderCheck> second_order_of(const LoadOutcome& load, std::size_t member) {
  std::optional<SecondOrderCheck> worst;
  for (const Piece& piece : load.model->members[member].pieces) {
    const std::optional<SecondOrderCheck>& own = load.frame.members.at(piece.bar).second_order;
    // Pieces that are checked together share their utilisation.
    const auto rank = [](const SecondOrderCheck& each) {
      return std::pair(each.utilisation, std::hypot(each.largest_moment.y, each.largest_moment.z));
    };
    worst = own && (!worst || rank(*own) > rank(*worst)) ? own : worst;
  }
  return load.frame.instability ? std::nullopt : worst;
}

Outcome assess_model(const Job& job, unsigned threads, const std::function<void(double)>& progress) {
  const std::string text = document_of(job);
  const Document document("model", text, {"utf-8", [&](double /*share*/) { progress(0); }});
  Complaints complaints(job, text);
  complaints.add(document.diagnostics());
  std::vector<std::size_t> owners;
  for (std::size_t m = 0; m < job.descriptions.size(); ++m) {
    if (is_analysed_alone(job, m)) {
      owners.push_back(m);
    }
  }
  std::vector<MemberResult> alone(job.descriptions.size());
  const auto run_alone = [&](std::size_t i) {
    MemberJob member{&document, document.member(i)};
    if (!member.input.choices.is_empty()) {
      member.input.diagnostics.push_back(document.diagnose(
          member.input.place, "section", Severity::error,
          "a model's forces hold for its own sections, so `lightest` cannot choose another; name one"));
    }
    alone[owners.at(i)] = run_member(member, job.analysis);
  };
  for_each_index(document.member_count(), threads, run_alone, {}, [&] { progress(0); });
  for (const MemberResult& member : alone) {
    complaints.add(member.diagnostics);
  }
  std::vector<FrameResult> frames;
  for (std::size_t i = 0; i < document.frame_count(); ++i) {
    progress(static_cast<double>(i) / static_cast<double>(document.frame_count()));
    frames.push_back(analyse_frame(document.frame(i), document, job.analysis, [](double /*share*/) {}));
    complaints.add(frames.back().diagnostics);
  }
  for (std::string& error : complaints.errors) {
    error = in_hosts_axes(job.models[0], error);
  }
  refuse_any(complaints.errors);

  Outcome outcome{.notes = {.warnings = {complaints.warnings.begin(), complaints.warnings.end()}}, .document = text};
  if (const Item design = job.request["design"]; design["code"] && !job.motion()) {
    outcome.moments = design["moments"] ? design["moments"].word() : "first-order";
  }
  if (job.models[0].has_held) {
    scale_the_rest(
        job, document.frame(0), [&] { progress(0); }, frames.at(0).loads.at(0));
  }
  for (std::size_t i = 0; i < job.models.size(); ++i) {
    add_load(job, job.models[i], std::move(frames.at(i).loads.at(0)), alone, outcome);
  }
  for (std::size_t m = 0; m < job.descriptions.size(); ++m) {
    const auto concern = [m](const LoadOutcome& load) { return load.members[m].concern(); };
    outcome.governing.push_back(&*std::ranges::max_element(outcome.loads, std::less(), concern));
  }
  return outcome;
}

}  // namespace pcrit::imports
