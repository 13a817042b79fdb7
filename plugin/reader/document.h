#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "reader/inputs.h"

namespace pcrit {

struct ReadOptions {
  std::string encoding{};  ///< Of a file that is not Unicode; empty to detect it.
  /// Called now and then with the share that is parsed. It may throw to stop the reading.
  std::function<void(double)> progress{};
};

/// One YAML or JSON file. Members are read on demand, so that memory stays near the file's size.
/// Any number of threads may share it.
class Document {
 public:
  /// Faults in the text become diagnostics, not exceptions. The bytes must outlive the document.
  Document(std::string name, std::string_view bytes, const ReadOptions& options = {});
  Document(Document&& other) noexcept;
  Document& operator=(Document&& other) noexcept;
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;
  ~Document();

  [[nodiscard]] const std::string& name() const;
  /// Those that belong to no one member or frame.
  [[nodiscard]] std::span<const Diagnostic> diagnostics() const;

  [[nodiscard]] std::size_t member_count() const;
  /// A member without `loads` is sound here, since a force table may bring them.
  [[nodiscard]] MemberInput member(std::size_t index) const;
  /// Whether any member's section is to be chosen.
  [[nodiscard]] bool has_sizing() const;
  /// Whether any load of a member or a frame has this key.
  [[nodiscard]] bool has_load_key(std::string_view key) const;
  [[nodiscard]] std::size_t frame_count() const;
  [[nodiscard]] FrameInput frame(std::size_t index) const;

  /// Follows a path of keys and list positions, such as "supports/z/guy", from the place as far as the
  /// document has it. A key that a member inherits from the top level is looked for there.
  [[nodiscard]] Diagnostic diagnose(Place place, std::string_view path, Severity severity, std::string text) const;

 private:
  struct Contents;
  std::unique_ptr<Contents> contents_;
};

/// Files built into the library.
std::string_view input_schema();
std::string_view starter_file();

}  // namespace pcrit
