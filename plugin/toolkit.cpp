#include "toolkit.h"

#include <array>
#include <string>

#include "assess.h"
#include "buckling/column.h"
#include "import/run_model.h"
#include "marshal/from_abi.h"
#include "marshal/guard.h"
#include "marshal/sized.h"
#include "marshal/to_abi.h"
#include "model/errors.h"
#include "model/text.h"
#include "pipeline/run.h"
#include "reader/document.h"
#include "reports/report.h"
#include "sections/along.h"
#include "sections/catalogue.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

std::string_view text_from(const char* text, const char* subject) {
  if (text == nullptr) {
    refuse_null(subject);
  }
  return text;
}

pcrit_status run_call(void* /*context*/, const pcrit_run* run, pcrit_tally* tally, pcrit_message* message) {
  return guarded(message, [&] {
    read_known(tally, "tally");
    write_sized(tally, run_documents(read_sized(run, "run"), PCRIT_VERSION));
    return PCRIT_OK;
  });
}

pcrit_status run_model_call(void* /*context*/, const pcrit_run* run, pcrit_ask_fn ask, pcrit_message* message) {
  return guarded(message, [&] {
    run_model(read_sized(run, "run"), ask);
    return PCRIT_OK;
  });
}

std::string topic_text(std::string_view topic, std::string_view filter) {
  if (topic == "sections") {
    return describe_sections(filter);
  }
  if (!filter.empty()) {
    throw BadInput("filter", "only the topic 'sections' takes a filter");
  }
  if (topic == "input-schema" || topic == "result-schema") {
    return std::string(topic == "input-schema" ? input_schema() : result_schema());
  }
  if (topic == "starter") {
    return std::string(starter_file());
  }
  throw BadInput("topic",
                 concat("there is no topic '", topic, "'; use input-schema, result-schema, starter or sections"));
}

pcrit_status print_call(void* /*context*/, const char* topic, const char* filter, pcrit_write_fn write,
                        void* write_context, pcrit_message* message) {
  return guarded(message, [&] {
    if (write == nullptr) {
      refuse_null("write");
    }
    const std::string text = topic_text(text_from(topic, "topic"), or_empty(filter));
    if (write(write_context, text.data(), text.size()) != 0) {
      throw Cancelled();
    }
    return PCRIT_OK;
  });
}

pcrit_status find_section_call(void* /*context*/, const char* name, pcrit_section* section, pcrit_message* message) {
  return guarded(message, [&] {
    read_known(section, "section");
    const std::optional<NamedSection> found = find_section(text_from(name, "name"));
    if (!found) {
      throw BadInput("name", concat("the catalogue has no section '", name, "'", nearest_section_advice(name)));
    }
    write_sized(section, section_to_abi(found->section));
    return PCRIT_OK;
  });
}

pcrit_status station_call(void* /*context*/, const pcrit_member* source, double x, pcrit_station* output,
                          pcrit_message* message) {
  return guarded(message, [&] {
    read_known(output, "station");
    const Member member = member_from(source);
    if (!lies_within(length_of(member), x)) {
      throw BadInput("x", concat("x = ", x, " m is outside the member"));
    }
    const SegmentPlace place = locate(member.segments, x);
    const Segment& segment = *place.segment;
    const Properties properties = section_at(segment, place.share).properties;
    auto station = sized<pcrit_station>();
    station.EA = modulus_at(segment, place.share) * properties.A;
    station.GIt = segment.material.G * properties.It;
    station.mass = mass_per_length(segment, place.share);
    for (const Axis axis : both_axes) {
      const RigidityLaw law(segment, axis);
      station.EI[static_cast<std::size_t>(axis)] = law.flexural(place.share);
      station.shear_flexibility[static_cast<std::size_t>(axis)] = law.shear_flexibility(place.share);
    }
    require_finite_results(std::array{station.EA, station.GIt, station.mass, station.EI[0], station.EI[1]});
    write_sized(output, station);
    return PCRIT_OK;
  });
}

constexpr pcrit_toolkit_table toolkit_table{
    sizeof(pcrit_toolkit_table), PCRIT_VERSION, run_call, print_call, find_section_call, station_call, assess_call,
    assess_frame_call,           run_model_call};

constexpr pcrit_provider toolkit{
    sizeof(pcrit_provider), PCRIT_KIND_TOOLKIT, "pcrit", "Documents and catalogues", "", &toolkit_table, nullptr};

}  // namespace

const pcrit_provider& toolkit_provider() { return toolkit; }

}  // namespace pcrit
