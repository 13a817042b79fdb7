// The Tcl-stubs extension. Its one command, pcrit::analyse, serves the procedures in pcrit.tcl.
#include <pcrit/registry.h>
#include <tcl.h>

#include <exception>
#include <string>

#include "analysis.h"

#ifndef TCL_SIZE_MAX
using Tcl_Size = int;
#endif

namespace {

using pcrit::adapter::Value;

Tcl_Obj* string_object(const std::string& text) {
  return Tcl_NewStringObj(text.data(), static_cast<Tcl_Size>(text.size()));
}

Tcl_Obj* object_of(const Value& value) {
  switch (value.kind) {
    case Value::Kind::flag:
      return Tcl_NewWideIntObj(value.number != 0 ? 1 : 0);
    case Value::Kind::number:
      return string_object(value.word());
    case Value::Kind::list:
    case Value::Kind::map:
      break;
    default:
      return string_object(value.text);
  }
  Tcl_Obj* list = Tcl_NewListObj(0, nullptr);
  for (std::size_t i = 0; i < value.items.size(); ++i) {
    if (value.is_map()) {
      Tcl_ListObjAppendElement(nullptr, list, string_object(value.keys[i]));
    }
    Tcl_ListObjAppendElement(nullptr, list, object_of(value.items[i]));
  }
  return list;
}

std::optional<std::string> ask_tcl(Tcl_Interp* interp, const pcrit::adapter::opensees::Command& command) {
  Tcl_Obj* words = Tcl_NewListObj(0, nullptr);
  Tcl_ListObjAppendElement(nullptr, words, string_object("::pcrit::ask"));
  for (const std::string& word : command) {
    Tcl_ListObjAppendElement(nullptr, words, string_object(word));
  }
  if (Tcl_EvalObjEx(interp, words, TCL_EVAL_GLOBAL) != TCL_OK) {
    return std::nullopt;
  }
  return Tcl_GetString(Tcl_GetObjResult(interp));
}

/// pcrit::analyse REQUEST PLUGINS
int analyse_command(void* /*data*/, Tcl_Interp* interp, int count, Tcl_Obj* const* arguments) {
  Tcl_Size plugin_count = 0;
  Tcl_Obj** plugins = nullptr;
  if (count != 3 || Tcl_ListObjGetElements(interp, arguments[2], &plugin_count, &plugins) != TCL_OK) {
    Tcl_WrongNumArgs(interp, 1, arguments, "request plugins");
    return TCL_ERROR;
  }
  try {
    pcrit::host::Registry registry;
    for (Tcl_Size i = 0; i < plugin_count; ++i) {
      registry.load(Tcl_GetString(plugins[i]));
    }
    const Value result =
        pcrit::adapter::analyse({registry.providers()}, pcrit::adapter::from_json(Tcl_GetString(arguments[1])),
                                [&](const auto& command) { return ask_tcl(interp, command); });
    Tcl_ResetResult(interp);
    Tcl_SetObjResult(interp, object_of(result));
    return TCL_OK;
  } catch (const std::exception& error) {
    Tcl_ResetResult(interp);
    Tcl_SetObjResult(interp, Tcl_NewStringObj(error.what(), -1));
    Tcl_SetErrorCode(interp, "PCRIT", "INPUT", nullptr);
    return TCL_ERROR;
  }
}

}  // namespace

extern "C" PCRIT_EXPORT int Pcrit_Init(Tcl_Interp* interp) {
  if (Tcl_InitStubs(interp, TCL_VERSION, 0) == nullptr) {
    return TCL_ERROR;
  }
  Tcl_CreateObjCommand(interp, "::pcrit::analyse", analyse_command, nullptr, nullptr);
  return TCL_OK;
}
