#pragma once

#include <cstddef>
#include <string>
#include <unordered_map>
#include <vector>

#include "tables/diagram.h"

namespace pcrit::tables {

/// Gathers each member's rows into cases, which may be interleaved as Robot's are. It reuses all its memory.
class CaseBuilder {
 public:
  CaseBuilder(const Header& header, Findings& findings) : header_(header), findings_(findings) {}

  void add(const Row& row);
  /// Ends the member whose rows came last. If they were cut short, its cases are faulty.
  void flush(bool is_cut_short = false);
  /// Swaps the next finished case in, if there is one.
  bool take(ForceCase& force_case);

 private:
  Diagram& diagram_for(const Row& row);
  void check_ends();
  void emit(const Diagram& diagram, AxialRange range);
  void emit_envelope(const Diagram& side);
  ForceCase& new_case();

  const Header& header_;
  Findings& findings_;
  std::string member_, partner_;
  std::size_t row_count_ = 0;
  bool is_strut_list_ = true;  ///< Every case so far has been a lone axial force, so none lacks an end.
  /// By load, kept from member to member. Those in `open_` have rows.
  std::unordered_map<std::string, Diagram> diagrams_;
  std::vector<Diagram*> open_;
  Diagram scratch_;
  std::vector<ForceCase> ready_;
  std::size_t ready_count_ = 0, taken_count_ = 0;
};

}  // namespace pcrit::tables
