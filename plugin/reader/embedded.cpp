#include "reader/document.h"

namespace pcrit {

std::string_view input_schema() {
  return
#include "input.schema.yaml.inc"
      ;
}

std::string_view starter_file() {
  return
#include "starter.yaml.inc"
      ;
}

}  // namespace pcrit
