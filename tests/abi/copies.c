/* A plugin that registers pcrit's own providers again, as "copy-ID". */
#include <pcrit/abi.h>
#include <stddef.h>
#include <string.h>

static const struct {
  uint32_t kind;
  const char* id;
} copies[] = {{PCRIT_KIND_EFFECTIVE_LENGTH, "copy-exact"},    {PCRIT_KIND_DYNAMIC_AMPLIFICATION, "copy-modal"},
              {PCRIT_KIND_DEFLECTION, "copy-second-order"},   {PCRIT_KIND_MEMBER_CHECK, "copy-EN1993-1-1"},
              {PCRIT_KIND_MEMBER_CHECK, "copy-AISC360-LRFD"}, {PCRIT_KIND_MEMBER_CHECK, "copy-AISC360-ASD"},
              {PCRIT_KIND_FRAME_BUCKLING, "copy-lanczos"},    {PCRIT_KIND_SPATIAL_BUCKLING, "copy-vlasov"},
              {PCRIT_KIND_SECOND_ORDER, "copy-corotational"}, {PCRIT_KIND_FRAME_MOTION, "copy-transient"}};

PCRIT_EXPORT pcrit_status pcrit_plugin_entry(uint32_t abi_version, const pcrit_registry* registry,
                                             pcrit_message* message) {
  (void)message;
  pcrit_status status = abi_version == PCRIT_ABI_VERSION ? PCRIT_OK : PCRIT_NOT_APPLICABLE;
  for (size_t i = 0; status == PCRIT_OK && i < sizeof copies / sizeof *copies; ++i) {
    const pcrit_provider* original = registry->find(registry->context, copies[i].kind, copies[i].id + strlen("copy-"));
    if (original == NULL) {
      return PCRIT_NOT_APPLICABLE;
    }
    pcrit_provider copy = *original;
    copy.id = copies[i].id;
    status = registry->add(registry->context, &copy);
  }
  return status;
}
