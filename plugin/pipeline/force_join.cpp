#include "pipeline/force_join.h"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "assessment/member_assessment.h"
#include "marshal/workers.h"
#include "model/text.h"
#include "pipeline/other_sign.h"
#include "sections/along.h"
#include "sections/catalogue.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

/// Twelve bytes a case are all that must be remembered to find one that comes twice.
struct SeenCase {
  std::uint32_t high_hash, low_hash;
  int line;

  SeenCase(std::string_view id, int table_line) : SeenCase(std::hash<std::string_view>()(id), table_line) {}
  SeenCase(std::uint64_t hash, int table_line)
      : high_hash(static_cast<std::uint32_t>(hash >> 32U)),
        low_hash(static_cast<std::uint32_t>(hash)),
        line(table_line) {}

  auto operator<=>(const SeenCase&) const = default;  // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads it
};

/// A family's sections all have one shape.
SectionTraits section_traits_of(const MemberInput& input) {
  const auto suits = [](const Section& section) { return is_symmetric(section, Axis::z); };
  const auto has_such_ends = [&](const Segment& own) {
    return suits(own.section) && suits(own.section_end.value_or(own.section));
  };
  const auto is_such_a_family = [&](const std::string& family) {
    return suits(find_section(sections_of_family(family).front()).value().section);
  };
  return {is_prismatic(input.member.segments),
          std::ranges::all_of(input.member.segments, has_such_ends) &&
              std::ranges::all_of(input.choices.sections, suits, &NamedSection::section) &&
              std::ranges::all_of(input.choices.families, is_such_a_family)};
}

/// Takes one member's cases in the table's order.
class CaseTaker {
 public:
  /// Without an analysis every case is kept, and so it is where the section is yet to be chosen.
  CaseTaker(MemberJob& job, const Analysis* screening)
      : job_(job),
        is_sound_(!has_error(job.input.diagnostics)),
        traits_(is_sound_ ? section_traits_of(job.input) : SectionTraits{}) {
    if (screening != nullptr && is_sound_ && job.input.choices.is_empty()) {
      analysis_ = std::make_unique<MemberAssessment>(job.input, *screening);
    }
  }

  void take(const ForceCase& force_case) {
    seen_.emplace_back(force_case.id, force_case.line);
    if (!is_sound_ || (analysis_ && force_case.is_repeat)) {
      return;
    }
    TableLoad row{{.id = force_case.id, .table_line = force_case.line}, {}};
    LoadInput& load = row.input;
    try {
      if (force_case.is_faulty) {
        throw BadInput("load", concat("the case '", load.id, "' could not be read"));
      }
      load.load = load_on(force_case, length_of(job_.input.member), row.warnings, traits_);
      if (force_case.is_sign_assumed) {
        other_sign_.add(load.load);
      }
      if (force_case.lacks_other_side && !std::exchange(lacks_a_side_, true)) {
        job_.not_checked.emplace_back(concat("the other half of the envelope '", load.id, "', which ", job_.table_name,
                                             " lacks; export both Max and Min"));
      }
      if (analysis_) {
        screen(row);
      } else {
        keep(std::move(row));
      }
    } catch (const BadInput& error) {
      job_.input.diagnostics.push_back(located(job_, load, error));
      is_sound_ = false;
    }
  }

  void try_other_sign(const Analysis& analysis) {
    if (is_sound_) {
      choose_section(job_, analysis.methods);
    }
    if (is_sound_ && other_sign_.could_fail(job_.input, analysis)) {
      job_.not_checked.emplace_back(
          concat("the sign of compression in ", job_.table_name,
                 ": the member could fail if it is negative; state it with --forces-compression"));
    }
  }

  void finish() {
    if (seen_.empty()) {
      job_.not_checked.emplace_back(concat("the force table ", job_.table_name, " has no row for this member"));
    }
    if (governing_) {
      const bool keeps_both = gravest_->row.input.id != governing_->row.input.id;
      job_.loads_left_out = seen_.size() - (keeps_both ? 2 : 1);
      keep(std::move(governing_->row));
      if (keeps_both) {
        keep(std::move(gravest_->row));
      }
    }
    refuse_repeats();
  }

 private:
  struct TableLoad {
    LoadInput input;
    std::vector<std::string> warnings;
  };

  struct Kept {
    TableLoad row;
    Concern concern;
  };

  void keep(TableLoad row) {
    if (!row.warnings.empty()) {
      job_.row_warnings[row.input.table_line] = std::move(row.warnings);
    }
    job_.input.loads.push_back(std::move(row.input));
  }

  void screen(const TableLoad& row) {
    const Concern concern = concern_of(analysis_->assess(row.input.load));
    if (!governing_ || concern.governs_over(governing_->concern)) {
      governing_ = {row, concern};
    }
    if (!gravest_ || concern > gravest_->concern) {
      gravest_ = {row, concern};
    }
  }

  void refuse_repeats() {
    for (const LoadInput& load : job_.input.loads) {
      if (load.table_line == 0) {
        seen_.emplace_back(load.id, 0);
      }
    }
    std::sort(seen_.begin(), seen_.end());
    const auto first = std::adjacent_find(seen_.begin(), seen_.end(), [](const SeenCase& one, const SeenCase& two) {
      return one.high_hash == two.high_hash && one.low_hash == two.low_hash;
    });
    if (first != seen_.end()) {
      const std::string before = first->line == 0 ? "in its own `loads`" : concat("at line ", first->line);
      job_.input.diagnostics.push_back({Severity::error, job_.table_name, (first + 1)->line, 1,
                                        concat("member '", job_.input.id, "' already has this load case, ", before,
                                               "; rename one, or sort the table by member and case")});
    }
  }

  MemberJob& job_;
  bool is_sound_, lacks_a_side_ = false;
  SectionTraits traits_;
  OtherSign other_sign_;
  std::unique_ptr<MemberAssessment> analysis_;
  std::vector<SeenCase> seen_;
  std::optional<Kept> governing_, gravest_;
};

/// Cases that are read but not yet taken. Each member falls into one lane, so lanes can run side by side.
struct CaseBatch {
  static constexpr std::size_t capacity = 4096;
  static constexpr std::size_t lane_count = 61;

  struct Entry {
    std::size_t member, force_case;
  };

  std::vector<ForceCase> cases{};
  std::vector<std::vector<Entry>> lanes = std::vector<std::vector<Entry>>(lane_count);
  std::size_t count = 0;
};

class CaseRouter {
 public:
  CaseRouter(ForceTable& table, std::span<MemberJob> jobs) : table_(table) {
    members_.reserve(jobs.size());
    for (std::size_t index = 0; index < jobs.size(); ++index) {
      const auto [known, is_new] = members_.emplace(jobs[index].input.id, index);
      if (!is_new && jobs[known->second].document != jobs[index].document) {
        for (MemberJob* job : {&jobs[known->second], &jobs[index]}) {
          job->input.diagnostics.push_back(job->document->diagnose(
              job->input.place, "id", Severity::error,
              "another file has a member with this id, so the force table's rows could mean either; rename one"));
        }
      }
    }
  }

  void fill(CaseBatch& batch) {
    for (auto& lane : batch.lanes) {
      lane.clear();
    }
    for (batch.count = 0; batch.count < CaseBatch::capacity && !is_at_end_;) {
      ForceCase& force_case = batch.count < batch.cases.size() ? batch.cases[batch.count] : batch.cases.emplace_back();
      is_at_end_ = !table_.next(force_case);
      if (is_at_end_) {
        return;
      }
      if (const auto found = members_.find(force_case.member); found != members_.end()) {
        batch.lanes[found->second % CaseBatch::lane_count].push_back({found->second, batch.count});
      } else {
        note_stranger(force_case);
      }
      ++batch.count;
    }
  }

  void report_strangers(const std::string& file, bool are_skipped, std::vector<Diagnostic>& diagnostics) const {
    const Severity severity = are_skipped ? Severity::warning : Severity::error;
    const char* advice = are_skipped ? "" : "; describe it, correct the id, or pass --forces-skip-unknown";
    std::size_t named = 0;
    for (const Stranger& stranger : strangers_) {
      named += stranger.cases;
      diagnostics.push_back({severity, file, stranger.line, 1,
                             concat("no member has the id '", stranger.id, "', so its ", stranger.cases,
                                    stranger.cases == 1 ? " case was" : " cases were", " not checked", advice)});
    }
    if (stranger_cases_ > named) {
      diagnostics.push_back(
          {severity, file, 0, 0, concat(stranger_cases_ - named, " more cases of unknown members were not checked")});
    }
  }

 private:
  struct Stranger {
    std::string id;
    int line;
    std::size_t cases;
  };

  void note_stranger(const ForceCase& force_case) {
    constexpr std::size_t most_named = 20;
    ++stranger_cases_;
    const auto known = std::find_if(strangers_.begin(), strangers_.end(),
                                    [&](const Stranger& stranger) { return stranger.id == force_case.member; });
    if (known != strangers_.end()) {
      ++known->cases;
    } else if (strangers_.size() < most_named) {
      strangers_.push_back({force_case.member, force_case.line, 1});
    }
  }

  ForceTable& table_;
  std::unordered_map<std::string_view, std::size_t> members_;
  std::vector<Stranger> strangers_;
  std::size_t stranger_cases_ = 0;
  bool is_at_end_ = false;
};

}  // namespace

std::vector<Diagnostic> join_forces(HostSource& source, std::span<MemberJob> jobs, const RunOptions& options,
                                    const Methods& methods, const std::function<void(double share)>& progress) {
  ForceTable table(
      source.name(), [&](char* buffer, std::size_t capacity) { return source.read(buffer, capacity); }, options.table);
  CaseRouter router(table, jobs);
  const Analysis screening{methods};
  std::vector<CaseTaker> takers;
  takers.reserve(jobs.size());
  for (MemberJob& job : jobs) {
    job.table_name = source.name();
    takers.emplace_back(job, options.governing && !options.capacity ? &screening : nullptr);
  }

  CaseBatch batch;
  CaseBatch next_batch;
  for (router.fill(batch); batch.count > 0; std::swap(batch, next_batch)) {
    const auto take_lane = [&](std::size_t lane) {
      for (const CaseBatch::Entry& entry : batch.lanes[lane]) {
        takers[entry.member].take(batch.cases[entry.force_case]);
      }
    };
    for_each_index(
        CaseBatch::lane_count, options.jobs, take_lane, [&] { router.fill(next_batch); },
        [&] { progress(source.share_read()); });
  }

  if (table.doubts_sign()) {
    for_each_index(takers.size(), options.jobs, [&](std::size_t index) { takers[index].try_other_sign(screening); });
  }
  for (std::size_t index = 0; index < jobs.size(); ++index) {
    takers[index].finish();
    if (!table.is_whole()) {
      jobs[index].not_checked.emplace_back(concat("some rows of ", source.name(), " could not be read"));
    }
  }
  std::vector<Diagnostic> diagnostics = table.take_diagnostics();
  router.report_strangers(source.name(), options.skips_unknown_rows, diagnostics);
  return diagnostics;
}

}  // namespace pcrit
