#include "marshal/sized.h"

#include "model/errors.h"
#include "model/text.h"

namespace pcrit {

void refuse_null(const char* subject) { throw BadInput(subject, concat(subject, " is a null pointer")); }

void refuse_not_finite(const char* subject) { throw BadInput(subject, concat(subject, " is not a finite number")); }

void check_size(const void* source, std::size_t size, std::size_t known_size, const char* subject) {
  // No struct of any version comes near this; a larger size is memory that was never set.
  constexpr std::size_t largest_size = 4096;
  if (size < 2 * sizeof(std::uint32_t) || size > largest_size || size % sizeof(std::uint32_t) != 0) {
    throw BadInput(subject, concat(subject, " has a size of ", size, " bytes; set `size` to the struct's sizeof"));
  }
  const auto* bytes = static_cast<const unsigned char*>(source);
  if (size > known_size &&
      std::any_of(bytes + known_size, bytes + size, [](unsigned char byte) { return byte != 0; })) {
    throw BadInput(subject, concat(subject, " uses fields that this release of pcrit does not know; update pcrit"));
  }
}

void check_stride(const void* first, std::uint32_t count, std::uint32_t stride, const char* subject) {
  if (count == 0) {
    return;
  }
  if (first == nullptr) {
    refuse_null(subject);
  }
  if (stride < size_field(first) || stride % alignof(void*) != 0) {
    throw BadInput(subject, concat(subject, " has a stride of ", stride, " bytes; set it to the struct's sizeof"));
  }
}

}  // namespace pcrit
