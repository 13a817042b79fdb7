#include "arguments.h"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <stdexcept>

#include "system.h"

namespace pcrit::cli {
namespace {

constexpr const char* examples = R"(Examples:
  pcrit init members.yaml                  write a commented file to start from
  pcrit check members.yaml                 check it
  pcrit check members.yaml -o report.html  write a report
  pcrit explain members.yaml C1            follow one member's calculation

Exit status: 0 all pass or analysed, 1 any fail or incomplete, 2 bad input or usage.
'pcrit COMMAND --help' lists a command's options.)";

/// An unset shell variable must not drop a force table or a plugin in silence.
CLI::Validator not_empty() {
  return {[](const std::string& word) { return std::string(word.empty() ? "the value is empty" : ""); }, ""};
}

CLI::Option* add_text(CLI::App& app, const std::string& flag, std::string& value, const std::string& name,
                      const std::string& help) {
  return app.add_option(flag, value, help)->type_name(name)->check(not_empty());
}

CLI::Option* add_choice(CLI::App& app, const std::string& flag, std::string& value,
                        const std::vector<std::string>& words, const std::string& help) {
  const auto choose = [words](std::string& word) {
    const std::string lower = CLI::detail::to_lower(word);
    if (std::find(words.begin(), words.end(), lower) == words.end()) {
      return "'" + word + "' is not one of " + CLI::detail::join(words, ", ");
    }
    word = lower;
    return std::string();
  };
  return app.add_option(flag, value, help)
      ->type_name(CLI::detail::join(words, "|"))
      ->transform(CLI::Validator(choose, ""));
}

void add_plugins(CLI::App& app, Arguments& arguments) {
  app.add_option("--plugin", arguments.plugins, "Load more providers from a library; may be repeated")
      ->type_name("LIB")
      ->allow_extra_args(false)
      ->check(not_empty());
}

void add_output(CLI::App& app, Arguments& arguments) {
  add_text(app, "-o,--output", arguments.output, "OUT", "Write to this file, replacing it only once complete");
}

void add_force_table(CLI::App& app, Arguments& arguments) {
  CLI::Option* table = add_text(app, "--forces", arguments.forces, "TABLE",
                                "Take loads from a table: pcrit's layout, SAP2000, ETABS, Robot or STAAD");
  table->group("Force table");
  for (CLI::Option* option : {
           add_choice(app, "--forces-compression", arguments.forces_compression, {"positive", "negative"},
                      "The sign of compression, where the layout does not tell"),
           add_choice(app, "--positive-moment", arguments.positive_moment, {"top", "bottom"},
                      "The flange that a positive major moment compresses"),
           add_text(app, "--forces-units", arguments.forces_units, "FORCE,LENGTH",
                    "Units of columns that state none, such as kN,m"),
           add_choice(app, "--forces-decimal", arguments.forces_decimal, {"point", "comma"},
                      "The decimal mark, where the numbers leave it in doubt"),
           add_text(app, "--forces-encoding", arguments.forces_encoding, "NAME", "As --encoding, for the table"),
           app.add_flag("--forces-skip-unknown", arguments.forces_skip_unknown,
                        "Only warn of rows whose member is not in the files"),
       }) {
    option->needs(table)->group("Force table");
  }
}

void add_run_options(CLI::App& app, Arguments& arguments) {
  add_output(app, arguments);
  app.add_flag("--compare", arguments.compare, "Show every provider that applies beside the chosen one");
  app.add_flag("--capacity", arguments.capacity, "Find the largest factor on each load that passes");
  app.add_flag("--governing", arguments.governing, "List only each member's governing loads");
  add_plugins(app, arguments);
  app.add_option("-j,--jobs", arguments.jobs, "Threads; the default, 0, is one for each core")
      ->type_name("N")
      ->check(CLI::Range(0, 1024).description(""));
  add_text(app, "--encoding", arguments.encoding, "NAME", "Of files that are not Unicode, such as windows-1250");
  add_choice(app, "--colour,--color", arguments.colour, {"auto", "always", "never"},
             "auto: only on a terminal, and not if NO_COLOR is set");
  add_force_table(app, arguments);
}

CLI::App& add_command(CLI::App& app, Arguments& arguments, Command command, const std::string& name,
                      const std::string& help) {
  return *app.add_subcommand(name, help)
              ->group("Commands")
              ->footer("")
              ->preparse_callback([&arguments, command](std::size_t /*remaining*/) { arguments.command = command; });
}

void add_check(CLI::App& app, Arguments& arguments) {
  CLI::App& check = add_command(app, arguments, Command::check, "check", "Analyse and check members and frames");
  check.add_option("FILE", arguments.files, "YAML or JSON; - is standard input")->type_name("")->required();
  add_choice(check, "--format", arguments.format, {"table", "json", "csv", "junit", "html"},
             "The default follows OUT's extension, and is otherwise table");
  add_text(check, "--member", arguments.member, "ID", "Only this member, FRAME or FRAME/MEMBER");
  check.add_flag("--shapes", arguments.shapes, "Add mode shapes and deflected shapes to JSON");
  check.add_flag("--history", arguments.history, "Add the time histories of short loads to JSON");
  add_run_options(check, arguments);
}

void add_explain(CLI::App& app, Arguments& arguments) {
  CLI::App& explain =
      add_command(app, arguments, Command::check, "explain", "Print one member's calculation, step by step");
  explain
      .add_option_function<std::string>(
          "FILE", [&arguments](const std::string& file) { arguments.files = {file}; },
          "YAML or JSON; - is standard input")
      ->type_name("")
      ->required();
  add_text(explain, "MEMBER", arguments.member, "", "A member's id, FRAME or FRAME/MEMBER")->required();
  add_run_options(explain, arguments);
  explain.callback([&arguments] { arguments.format = "explain"; });
}

void add_look_ups(CLI::App& app, Arguments& arguments) {
  add_plugins(add_command(app, arguments, Command::providers, "providers", "List the methods that files can select"),
              arguments);

  add_command(app, arguments, Command::sections, "sections", "List catalogue sections, or show one's properties")
      .add_option_function<std::vector<std::string>>(
          "NAME",
          [&arguments](const std::vector<std::string>& words) { arguments.text = CLI::detail::join(words, " "); },
          "A section or a family, such as HEB 200 or IPE")
      ->type_name("");

  CLI::App& schema = add_command(app, arguments, Command::schema, "schema", "Print a JSON Schema, written in YAML");
  add_choice(schema, "WHICH", arguments.text, {"input", "result"}, "The default is input");
  add_output(schema, arguments);

  add_text(add_command(app, arguments, Command::init, "init", "Write a commented file to start from"), "FILE",
           arguments.output, "", "A new file; the default is standard output");
}

std::string format_for(const std::string& output) {
  const std::string extension = CLI::detail::to_lower(name_of(path_of(output).extension()));
  if (extension == ".json" || extension == ".csv" || extension == ".html") {
    return extension.substr(1);
  }
  if (extension == ".htm") {
    return "html";
  }
  return extension == ".xml" ? "junit" : "table";
}

std::string usage_fault(const CLI::App& app, const CLI::ParseError& error) {
  const std::vector<CLI::App*> chosen = app.get_subcommands();
  if (!chosen.empty()) {
    return std::string(error.what()) + "\nTry 'pcrit " + chosen.front()->get_name() + " --help'.";
  }
  const std::vector<std::string> words = app.remaining();
  return (words.empty() ? "a command is needed" : "'" + words.front() + "' is not a command") + "\n\n" + app.help();
}

}  // namespace

Arguments parse_arguments(const std::vector<std::string>& words) {
  Arguments arguments;
  CLI::App app("pcrit: critical loads and stability checks of steel members and frames", "pcrit");
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.set_version_flag("--version", "pcrit " PCRIT_VERSION, "Print the version and exit");
  app.require_subcommand(1);
  app.allow_windows_style_options(false);  // /folder/file is a path there too.
  add_check(app, arguments);
  // A small check is nearly all start-up, so it skips setting up the other commands.
  if (words.size() < 2 || words[1] != "check") {
    add_explain(app, arguments);
    add_look_ups(app, arguments);
  }
  app.footer(examples);
  try {
    // CLI11 takes them last first, and without the program's name.
    app.parse(std::vector<std::string>(words.rbegin(), words.rend() - (words.empty() ? 0 : 1)));
  } catch (const CLI::CallForHelp&) {
    return {.text = app.help()};
  } catch (const CLI::CallForVersion& version) {
    return {.text = std::string(version.what()) + '\n'};
  } catch (const CLI::ParseError& error) {
    throw std::runtime_error(usage_fault(app, error));
  }
  if (arguments.format.empty()) {
    arguments.format = format_for(arguments.output);
  }
  return arguments;
}

}  // namespace pcrit::cli
