#pragma once

#include <string>
#include <vector>

#include "description.h"
#include "pieces.h"
#include "probe.h"

namespace pcrit::adapter {

/// A model as a frame. Its bars are the pieces of each member in turn, and then the struts.
struct Meshed {
  Model model{};
  std::vector<std::vector<Piece>> pieces{};  ///< By member; none for an inactive one.
};

struct Job {
  Value request{};
  Units units{};
  std::vector<Description> descriptions{};
  std::vector<Meshed> loads{};  ///< The same members under each load.
};

Meshed mesh(Model model, const std::vector<Description>& descriptions);

std::string bar_id(const Member& member, std::size_t piece, std::size_t pieces);

/// A frame for each load, since the active members differ, and the members that are also analysed alone.
Value document_of(const Job& job);

}  // namespace pcrit::adapter
