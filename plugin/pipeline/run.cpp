#include "pipeline/run.h"

#include <algorithm>
#include <deque>
#include <optional>
#include <utility>
#include <vector>

#include "marshal/registry.h"
#include "marshal/workers.h"
#include "model/text.h"
#include "pipeline/force_join.h"
#include "pipeline/frame_analysis.h"
#include "pipeline/host_output.h"
#include "reader/limits.h"

namespace pcrit {
namespace {

// Rough shares of a run's time, for the progress bar.
constexpr double share_after_parsing = 0.4;
constexpr double share_after_forces = 0.8;

/// A member or a frame of a document.
struct ItemRef {
  const Document* document;
  std::size_t index;
};

struct ChosenFrame {
  ItemRef frame;
  std::optional<std::string> only_member;
};

struct CheckedMember {
  MemberJob job;
  MemberResult result;
  std::string rendered;
};

/// The frame's own status and notes stay, since they bear on every member.
void narrow_to(FrameResult& result, const std::string& member) {
  for (FrameLoadResult& load : result.loads) {
    std::erase_if(load.members, [&](const FrameMemberResult& found) { return found.check.id != member; });
  }
}

class Run {
 public:
  Run(const pcrit_run& run, std::string_view version)
      : run_(run),
        options_(run_options_from(run)),
        providers_(providers_from(run.providers, run.provider_count, run.provider_stride)),
        host_(run),
        report_(make_report(options_.report, [this](std::string_view text) { host_.write(text); })),
        record_{.version = std::string(version)} {}

  pcrit_tally execute() {
    read_documents();
    if (run_.forces != nullptr) {
      read_forces();
    }
    host_.add_diagnostics(record_.diagnostics);
    if (!options_.member.empty()) {
      select(options_.member);
    }
    record_.member_count = members_.size();
    record_.frame_count = frames_.size();
    report_->begin(record_);
    const Analysis analysis{providers_, report_->detail(), options_.compare, options_.capacity};
    check_members(analysis);
    check_frames(analysis);
    report_->end();
    host_.progress(1);
    host_.flush();
    return host_.tally();
  }

 private:
  void read_documents() {
    const Strided sources(run_.documents, run_.document_count, run_.document_stride, "documents");
    if (sources.size() == 0) {
      throw BadInput("documents", "there is no document to check");
    }
    for (std::size_t index = 0; index < sources.size(); ++index) {
      const auto progress = [&](double share) {
        host_.progress(share_after_parsing * (static_cast<double>(index) + share) /
                       static_cast<double>(sources.size()));
      };
      HostSource source(sources.at(index), "documents");
      const std::string& bytes = texts_.emplace_back(source.read_all(limit::file_bytes));
      const Document& document =
          documents_.emplace_back(source.name(), bytes, ReadOptions{options_.encoding, progress});
      record_.inputs.push_back(source.record());
      record_.has_sizing = record_.has_sizing || document.has_sizing();
      if (options_.capacity || document.has_load_key("capacity")) {
        record_.has_capacity = true;
        record_.has_load_chart = record_.has_load_chart || document.has_load_key("hook");
      }
      record_.diagnostics.insert(record_.diagnostics.end(), document.diagnostics().begin(),
                                 document.diagnostics().end());
      for (std::size_t member = 0; member < document.member_count(); ++member) {
        members_.push_back({&document, member});
      }
      for (std::size_t frame = 0; frame < document.frame_count(); ++frame) {
        frames_.push_back({{&document, frame}, std::nullopt});
      }
    }
  }

  void read_forces() {
    joined_.resize(members_.size());
    for_each_index(members_.size(), options_.jobs, [&](std::size_t index) { joined_[index] = read_job(index); });
    HostSource source(run_.forces, "forces");
    const std::vector<Diagnostic> diagnostics = join_forces(source, joined_, options_, providers_, [&](double share) {
      host_.progress(std::lerp(share_after_parsing, share_after_forces, share));
    });
    share_before_checks_ = share_after_forces;
    record_.diagnostics.insert(record_.diagnostics.end(), diagnostics.begin(), diagnostics.end());
    record_.inputs.push_back(source.record());
  }

  [[nodiscard]] MemberJob read_job(std::size_t index) const {
    const ItemRef& member = members_[index];
    return {member.document, member.document->member(member.index)};
  }

  MemberJob take_job(std::size_t index) { return joined_.empty() ? read_job(index) : std::move(joined_[index]); }

  void select(const std::string& id) {
    std::vector<MemberJob> jobs;
    std::vector<ItemRef> members;
    std::vector<std::string> known;
    for (std::size_t index = 0; index < members_.size(); ++index) {
      MemberJob job = take_job(index);
      known.push_back(job.input.id);
      if (job.input.id == id) {
        jobs.push_back(std::move(job));
        members.push_back(members_[index]);
      }
    }
    joined_ = std::move(jobs);
    members_ = std::move(members);
    for (const ChosenFrame& chosen : std::exchange(frames_, {})) {
      const FrameInput frame = chosen.frame.document->frame(chosen.frame.index);
      known.push_back(frame.id);
      if (frame.id == id || (has_error(frame.diagnostics) && id.starts_with(frame.id + '/'))) {
        frames_.push_back(chosen);
        continue;
      }
      for (const MemberInput& member : frame.members) {
        if (member.id == id || concat(frame.id, '/', member.id) == id) {
          frames_.push_back({chosen.frame, member.id});
        }
      }
    }
    if (members_.empty() && frames_.empty()) {
      refuse_unknown_member(id, known);
    }
  }

  [[noreturn]] static void refuse_unknown_member(const std::string& id, const std::vector<std::string>& known) {
    constexpr std::size_t most_listed = 12;
    std::string list;
    for (std::size_t index = 0; index < std::min(known.size(), most_listed); ++index) {
      list += concat(index == 0 ? "; the ids are " : ", ", known[index]);
    }
    throw BadInput("member",
                   concat("no member or frame has the id '", id, "'", list, known.size() > most_listed ? ", ..." : ""));
  }

  /// Bounds the results that wait to be written.
  [[nodiscard]] std::size_t batch_end(std::size_t first, bool is_detailed) const {
    const std::size_t most_loads = is_detailed ? 256 : 1024;
    std::size_t end = first;
    for (std::size_t loads = 0; end < members_.size() && (loads < most_loads || end - first < options_.jobs); ++end) {
      loads += joined_.empty() ? 1 : joined_[end].input.loads.size() + 1;
    }
    return end;
  }

  void check_members(const Analysis& analysis) {
    std::vector<CheckedMember> batch;
    std::vector<CheckedMember> finished;
    const auto report_finished = [&] {
      for (CheckedMember& member : finished) {
        host_.add_result(member.result.status, member.result.diagnostics);
        report_->add(member.job.input, member.result, std::move(member.rendered));
      }
    };
    for (std::size_t first = 0; first < members_.size(); first += finished.size()) {
      batch.resize(batch_end(first, analysis.detail.steps) - first);
      const auto check = [&](std::size_t index) {
        CheckedMember& member = batch[index];
        member.job = take_job(first + index);
        member.result = run_member(member.job, analysis);
        if (options_.governing) {
          keep_governing(member.job, member.result);
        }
        member.rendered = report_->render(member.job.input, member.result);
      };
      for_each_index(batch.size(), options_.jobs, check, report_finished,
                     [&] { progress_of(static_cast<double>(first)); });
      std::swap(batch, finished);
    }
    report_finished();
  }

  void check_frames(const Analysis& analysis) {
    auto done = static_cast<double>(members_.size());
    for (const ChosenFrame& chosen : frames_) {
      const FrameInput input = chosen.frame.document->frame(chosen.frame.index);
      FrameResult result =
          analyse_frame(input, *chosen.frame.document, analysis, [&](double share) { progress_of(done + share); });
      if (chosen.only_member) {
        narrow_to(result, *chosen.only_member);
      }
      host_.add_result(result.status, result.diagnostics);
      report_->add(input, result);
      ++done;
    }
  }

  void progress_of(double items_done) {
    host_.progress(
        std::lerp(share_before_checks_, 1, items_done / static_cast<double>(members_.size() + frames_.size())));
  }

  pcrit_run run_;
  RunOptions options_;
  Registry providers_;
  HostOutput host_;
  std::unique_ptr<Report> report_;
  RunRecord record_;
  std::deque<std::string> texts_;
  std::deque<Document> documents_;
  std::vector<ItemRef> members_;
  std::vector<MemberJob> joined_;  ///< Empty where members are read only as they are checked.
  std::vector<ChosenFrame> frames_;
  double share_before_checks_ = share_after_parsing;
};

}  // namespace

pcrit_tally run_documents(const pcrit_run& run, std::string_view version) { return Run(run, version).execute(); }

}  // namespace pcrit
