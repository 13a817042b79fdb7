#include <array>
#include <utility>

#include "model/text.h"
#include "reader/characters.h"
#include "reader/frame_actions.h"
#include "reader/load_reader.h"

namespace pcrit {
namespace {

constexpr auto frame_load_keys =
    std::to_array<std::string_view>({"nodal", "distributed", "point", "self_weight", "combine", "axial", "id", "forces",
                                     "held", "imperfections", "capacity", "ramp", "history", "duration"});
constexpr Keys case_keys = Keys(frame_load_keys).first(4);
constexpr Keys held_keys = Keys(frame_load_keys).first(6);

class FrameLoadReader {
 public:
  FrameLoadReader(const Fields& frame, const FrameNames& nodes, const FrameNames& bars, FrameInput& input)
      : frame_(frame), bars_(bars), input_(input), actions_(frame.map(), input.frame, nodes, bars) {}

  void read() {
    const Watch watch(frame_.map().reading());
    const ImperfectionChoice imperfections = read_imperfections(frame_["imperfections"], {});
    const std::vector<Value> cases = read_cases(frame_["cases"]);
    const std::vector<Value> items = frame_.required("loads", "[{id: ULS, nodal: {B: {fz: -100 kN}}}]")
                                         .items("a list of one or more loads", 1, limit::loads);
    std::vector<std::string> ids = read_load_ids(items);
    input_.loads.resize(items.size());
    for (std::size_t index = 0; index < items.size(); ++index) {
      input_.loads[index].id = std::move(ids[index]);
      read_load(items[index], imperfections, input_.loads[index]);
    }
    for (std::size_t index = 0; index < cases.size() && watch.is_sound(); ++index) {
      if (!is_used_[index]) {
        cases[index].key().warn(concat("no load uses the case ", in_quotes(input_.cases[index].id),
                                       ", so it is not analysed; add it to a load's `combine`"));
      }
    }
  }

 private:
  /// Reports a map that has no forces, unless that may follow from another fault.
  void read_loading(const Fields& fields, const Watch& watch, std::string_view wanted, Loading& loading) {
    actions_.read(fields, loading);
    for_each_named(fields["combine"], "a map of cases to factors, such as {G: 1.35, Q: 1.5}", cases_,
                   [&](const Value& value, std::optional<std::size_t> index) {
                     const double factor = value.quantity(dimension::none);
                     if (index) {
                       loading.cases.push_back({*index, factor});
                       is_used_[*index] = true;
                     }
                   });
    const bool is_empty = loading.actions.empty() && !fields["self_weight"] && loading.cases.empty();
    if (is_empty && !wanted.empty() && (watch.is_sound() || fields.is_empty()) &&
        (cases_.is_whole || !fields["combine"])) {
      fields.report_missing(wanted);
    }
  }

  std::vector<Value> read_cases(const Value& map) {
    std::vector<Value> values;
    if (map) {
      const Watch watch(map.reading());
      values = named_values(map, "a map of names to loads, such as {G: {self_weight: 1}}", limit::loads);
      cases_.is_whole = watch.is_sound();
    }
    is_used_.resize(values.size());
    for (const Value& value : values) {
      const Watch watch(value.reading());
      cases_.index.add(value.key().raw(), input_.cases.size());
      CaseInput& own = input_.cases.emplace_back();
      own.id = value.key().raw();
      read_loading(Fields(value, case_keys, "a case"), watch,
                   "forces: `nodal`, `distributed`, `point` or `self_weight`", own);
      actions_.judge_nodal_heights(value, own.actions);
    }
    return values;
  }

  void read_load(const Value& value, ImperfectionChoice imperfections, FrameLoadInput& load) {
    const Watch watch(value.reading());
    const Fields fields(value, frame_load_keys, "a frame's load");
    load.place = {value.site()};
    load.asks_capacity = fields["capacity"].flag();
    read_loading(fields, watch,
                 "forces that scale: `nodal`, `distributed`, `point`, `self_weight`, `combine` or `axial`", load);
    read_loading(Fields(fields["held"], held_keys, "`held`"), watch, "", load.held);
    load.imperfections = read_imperfections(fields["imperfections"], imperfections);
    load.timing = read_timing(fields);
    if (!fields["axial"]) {
      fields.refuse({"forces"},
                    "are a host's results and go with its `axial` forces; otherwise pcrit finds them itself");
    }
    for_each_named(fields["forces"], "a map of members to {My, Mz, Vy, Vz, T}", bars_,
                   [&](const Value& entry, std::optional<std::size_t> bar) {
                     HostForces forces{bar.value_or(0)};
                     read_bending(Fields(entry, bending_keys(), "a member's forces"), actions_.segments_of(bar),
                                  forces.load);
                     load.host_forces.push_back(std::move(forces));
                   });
  }

  const Fields& frame_;
  const FrameNames& bars_;
  FrameInput& input_;
  ActionReader actions_;
  FrameNames cases_{.what = "case"};
  std::vector<bool> is_used_{};
};

}  // namespace

void read_frame_loads(const Fields& frame, const FrameNames& nodes, const FrameNames& bars, FrameInput& input) {
  FrameLoadReader(frame, nodes, bars, input).read();
}

}  // namespace pcrit
