#pragma once

#include <pcrit/abi.h>

#include <cstddef>
#include <memory>
#include <string>

#include "reports/report.h"

namespace pcrit {

/// A host's file, read once from start to end and hashed on the way.
class HostSource {
 public:
  HostSource(const pcrit_source* source, const char* subject);
  HostSource(const HostSource&) = delete;
  HostSource& operator=(const HostSource&) = delete;
  ~HostSource();

  [[nodiscard]] const std::string& name() const { return name_; }

  /// The count of bytes put in the buffer; 0 at the end.
  std::size_t read(char* buffer, std::size_t capacity);
  /// Stops soon after `most_bytes`, so that an endless stream is refused like a file that is too large.
  std::string read_all(std::size_t most_bytes);

  [[nodiscard]] double share_read() const;
  /// The hash is of all that was read, so call it last.
  InputRecord record();

 private:
  struct Hash;

  pcrit_source source_;
  std::string name_;
  std::size_t position_ = 0;
  std::unique_ptr<Hash> hash_;
};

}  // namespace pcrit
