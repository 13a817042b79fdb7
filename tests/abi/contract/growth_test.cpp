// Hosts built against earlier and later headers.
#include <cstddef>
#include <cstring>

#include "spoil.h"

using namespace pcrit::test;

namespace {

template <class Struct>
void lengthen(Roomy<Struct>& value, std::uint64_t new_field) {
  value.size = sizeof value;
  value.room = new_field;
}

/// Whatever lies beyond the new size is not the library's to read or write.
template <class Struct>
void shorten(Roomy<Struct>& value, std::size_t size) {
  std::memset(reinterpret_cast<char*>(&value) + size, 0x5A, sizeof value - size);
  value.size = static_cast<std::uint32_t>(size);
}

template <class Struct>
bool is_untouched_beyond_size(const Roomy<Struct>& value) {
  const std::string_view rest(reinterpret_cast<const char*>(&value) + value.size, sizeof value - value.size);
  return rest.find_first_not_of('\x5A') == std::string_view::npos;
}

/// `pick` gives one of the scene's inputs.
template <class Pick>
void check_input(const std::string& calls, const std::string& name, Pick pick) {
  BOOST_TEST_CONTEXT(name) {
    HARMLESS(calls, lengthen(pick(s), 0));
    REFUSED(calls, lengthen(pick(s), 1));
    REFUSED(calls, pick(s).size = 0);
  }
}

/// `pick` gives a result, of which an earlier header had `earlier_size` bytes.
template <class Pick>
void check_result(const std::string& name, std::size_t earlier_size, Pick pick) {
  const Call& call = call_named(name);
  Scene whole;
  Scene earlier;
  Scene later;
  shorten(pick(earlier), earlier_size);
  lengthen(pick(later), 0);
  for (Scene* scene : {&whole, &earlier, &later}) {
    call.prepare(*scene);
    BOOST_TEST(has_results(call.make(*scene)), name << ": " << scene->message.text);
  }
  BOOST_TEST((pick(earlier).size == earlier_size && is_untouched_beyond_size(pick(earlier))), name);
  BOOST_TEST((pick(later).size == sizeof pick(later) && pick(later).room == 0), name);
  BOOST_TEST((call.answer(earlier) == call.answer(whole) && call.answer(later) == call.answer(whole)), name);
  REFUSED(name, pick(s).size = 0);
}

/// Copies the structs next to each other with this size and stride, as a host with that header has them.
template <class Struct, std::size_t count>
Struct* repacked(const std::array<Roomy<Struct>, count>& structs, std::uint32_t size,
                 std::vector<std::uint64_t>& memory) {
  memory = std::vector<std::uint64_t>(count * size / sizeof(std::uint64_t));
  for (std::size_t index = 0; index < count; ++index) {
    char* place = reinterpret_cast<char*>(memory.data()) + index * size;
    std::memcpy(place, &structs[index], size);
    std::memcpy(place, &size, sizeof size);
  }
  return reinterpret_cast<Struct*>(memory.data());
}

}  // namespace

#define PICK(field) ([](Scene & s) -> auto& { return s.field; })
#define INPUT(calls, field) check_input(calls, #field, PICK(field))

BOOST_AUTO_TEST_SUITE(growth)

BOOST_AUTO_TEST_CASE(a_longer_input_is_read_unless_it_uses_its_new_fields) {
  INPUT("exact|lanczos|station", material);
  INPUT("exact|lanczos|station", section);
  INPUT("exact|lanczos|station", segments[1]);
  INPUT("exact", section_end);
  INPUT("ledwon", lattice);
  INPUT("ledwon", chord);
  INPUT("dmitriuk", rigging);
  INPUT("exact|elastica|EN1993-1-1", supports);
  INPUT("exact|elastica|kordecki|EN1993-1-1|station", member);
  INPUT("exact|elastica|kordecki|EN1993-1-1|lanczos stiffness", load);
  INPUT("exact|exact batch|elastica|kordecki", cases[0]);
  INPUT("exact batch", batch);
  INPUT("EN1993-1-1", check_case);
  INPUT("EN1993-1-1", sink);
  INPUT("lanczos", nodes[1]);
  INPUT("lanczos", bars[1]);
  INPUT("lanczos", link);
  INPUT("lanczos", frame);
  INPUT("lanczos", actions[1]);
  INPUT("lanczos", frame_load);
  INPUT("run", run);
  INPUT("run", document);
  INPUT("run", table);
}

BOOST_AUTO_TEST_CASE(a_shorter_input_has_zeros_for_what_it_lacks) {
  HARMLESS("exact|lanczos", shorten(s.material, offsetof(pcrit_material, G)));
  HARMLESS("exact|lanczos", shorten(s.section, offsetof(pcrit_section, A)));
  HARMLESS("exact|lanczos", shorten(s.segments[1], offsetof(pcrit_segment, power)));
  HARMLESS("ledwon", shorten(s.lattice, offsetof(pcrit_lattice, strut)));
  HARMLESS("exact|elastica|EN1993-1-1", shorten(s.supports, offsetof(pcrit_supports, foundation)));
  HARMLESS("exact|elastica|EN1993-1-1|station", shorten(s.member, offsetof(pcrit_member, bow)));
  HARMLESS("exact|EN1993-1-1|lanczos stiffness", shorten(s.load, offsetof(pcrit_load, shear)));
  HARMLESS("lanczos", shorten(s.nodes[1], offsetof(pcrit_node, springs)));
  HARMLESS("lanczos", shorten(s.bars[1], offsetof(pcrit_bar, z_axis)));
  HARMLESS("lanczos", shorten(s.actions[0], offsetof(pcrit_action, values) + 3 * sizeof(double)));
  HARMLESS("run", shorten(s.run, offsetof(pcrit_run, diagnose)));
  HARMLESS("run", shorten(s.document, offsetof(pcrit_source, context)));
}

BOOST_AUTO_TEST_CASE(a_result_is_written_only_as_far_as_both_sides_know_it) {
  for (const char* name : {"exact", "exact batch", "dmitriuk", "ledwon"}) {
    check_result(name, offsetof(pcrit_buckling, K), PICK(buckling[0]));
  }
  check_result("elastica", offsetof(pcrit_deflection, shortening), PICK(deflection));
  check_result("kordecki", offsetof(pcrit_dynamics, time_of_largest), PICK(dynamics));
  check_result("lanczos", offsetof(pcrit_frame_buckling, counted_below), PICK(frame_buckling));
  check_result("lanczos", offsetof(pcrit_bar_result, length), PICK(bar_results[1]));
  check_result("lanczos stiffness", offsetof(pcrit_bar_stiffness, matrix) + 72 * sizeof(double), PICK(stiffness));
  check_result("run", offsetof(pcrit_tally, failed), PICK(tally));
  check_result("find_section", offsetof(pcrit_section, Iy), PICK(found_section));
  check_result("station", offsetof(pcrit_station, shear_flexibility), PICK(station));
}

// The scene's own strides are all longer than the structs.
BOOST_AUTO_TEST_CASE(arrays_of_shorter_structs_are_walked_by_their_stride) {
  std::vector<std::uint64_t> memory;
  HARMLESS("exact|elastica|station", s.member.segment_stride = offsetof(pcrit_segment, power),
           s.member.segments = repacked(s.segments, s.member.segment_stride, memory));
  HARMLESS("lanczos", s.frame.node_stride = offsetof(pcrit_node, springs),
           s.frame.nodes = repacked(s.nodes, s.frame.node_stride, memory));
  HARMLESS("lanczos", s.frame.bar_stride = offsetof(pcrit_bar, z_axis),
           s.frame.bars = repacked(s.bars, s.frame.bar_stride, memory));
  REFUSED("exact|station", s.member.segment_stride = sizeof(pcrit_segment) - 8);
  REFUSED("lanczos", s.frame.node_stride = sizeof(pcrit_node) - 8);
  REFUSED("exact batch", s.batch.result_stride = sizeof(pcrit_buckling) - 8);
}

BOOST_AUTO_TEST_SUITE_END()
