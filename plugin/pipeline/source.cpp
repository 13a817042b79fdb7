#include "pipeline/source.h"

#include <sha2.h>

#include <algorithm>
#include <array>

#include "marshal/guard.h"
#include "marshal/sized.h"
#include "model/errors.h"

namespace pcrit {

struct HostSource::Hash {
  SHA2_CTX context{};
};

HostSource::HostSource(const pcrit_source* source, const char* subject)
    : source_(read_sized(source, subject)),
      name_(source_.name == nullptr ? "<input>" : source_.name),
      hash_(std::make_unique<Hash>()) {
  if (source_.bytes != nullptr && source_.read != nullptr) {
    throw BadInput(subject, "a source has bytes or a read function, not both");
  }
  if (source_.read == nullptr) {
    counted(source_.bytes, source_.length, subject);
  }
  SHA256Init(&hash_->context);
}

HostSource::~HostSource() = default;

std::size_t HostSource::read(char* buffer, std::size_t capacity) {
  std::uint64_t count = 0;
  if (source_.read == nullptr) {
    count = std::min<std::uint64_t>(capacity, source_.length - position_);
    std::copy_n(source_.bytes + position_, count, buffer);
  } else if (source_.read(source_.context, buffer, capacity, &count) != 0) {
    throw Cancelled();
  } else if (count > capacity) {
    throw BadInput("read", "the read function reports more bytes than the buffer holds");
  }
  position_ += count;
  SHA256Update(&hash_->context, reinterpret_cast<const std::uint8_t*>(buffer), count);
  return count;
}

std::string HostSource::read_all(std::size_t most_bytes) {
  constexpr std::size_t chunk = 1 << 16;
  std::string bytes;
  bytes.reserve(std::min<std::uint64_t>(source_.length, most_bytes) + chunk);
  for (std::size_t count = 1; count > 0 && bytes.size() <= most_bytes;) {
    const std::size_t filled = bytes.size();
    bytes.resize(filled + chunk);
    count = read(&bytes[filled], chunk);
    bytes.resize(filled + count);
  }
  return bytes;
}

double HostSource::share_read() const {
  return source_.length == 0 ? 0 : std::min(static_cast<double>(position_) / static_cast<double>(source_.length), 1.0);
}

InputRecord HostSource::record() {
  std::array<char, SHA256_DIGEST_STRING_LENGTH> digits{};
  SHA256End(&hash_->context, digits.data());
  return {name_, digits.data()};
}

}  // namespace pcrit
