#include <new>
#include <system_error>

#include "commands.h"
#include "output.h"
#include "system.h"

namespace pcrit::cli {
namespace {

void load_plugins(host::Registry& registry, const Arguments& arguments) {
  registry.load((host::program_location().parent_path() / PCRIT_PLUGIN_PATH).lexically_normal());
  for (const std::string& plugin : arguments.plugins) {
    const std::string caution = registry.load(path_of(plugin));
    if (!caution.empty()) {
      complain(std::string(plugin).append(": warning: ").append(caution));
    }
  }
}

int carry_out(const Arguments& arguments) {
  if (arguments.command == Command::say) {
    Output output("-");
    output.write(arguments.text);
    output.finish();
    return exit_passed;
  }
  host::Registry registry;
  load_plugins(registry, arguments);
  switch (arguments.command) {
    case Command::providers:
      list_providers(registry);
      break;
    case Command::sections:
      list_sections(registry, arguments);
      break;
    case Command::schema:
      print_schema(registry, arguments);
      break;
    case Command::init:
      write_starter(registry, arguments);
      break;
    default:
      return check(registry, arguments);
  }
  return exit_passed;
}

}  // namespace
}  // namespace pcrit::cli

int main(int count, char** words) {
  using namespace pcrit::cli;
  try {
    prepare_process();
    return carry_out(parse_arguments(command_line(count, words)));
  } catch (const std::bad_alloc&) {
    complain("pcrit: error: out of memory");
  } catch (const std::system_error& error) {
    // A reader such as `head` that has seen enough needs no message.
    if (error.code() != std::errc::broken_pipe) {
      complain(std::string("pcrit: error: ") + error.what());
    }
  } catch (const std::exception& error) {
    complain(std::string("pcrit: error: ") + error.what());
  }
  return exit_bad_input;
}
