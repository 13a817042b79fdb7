/* A plugin that appends its id to a log when it is unloaded. The log is the context of the provider "log". */
#include <pcrit/abi.h>
#include <stddef.h>
#include <string.h>

static char* log_text;

__attribute__((destructor)) static void note_unloading(void) {
  if (log_text != NULL) {
    memcpy(log_text + strlen(log_text), WITNESS_ID " ", sizeof WITNESS_ID + 1);
  }
}

PCRIT_EXPORT pcrit_status pcrit_plugin_entry(uint32_t version, const pcrit_registry* registry, pcrit_message* message) {
  (void)version;
  (void)message;
  const pcrit_provider* log = registry->find(registry->context, PCRIT_KIND_DEFLECTION, "log");
  pcrit_provider provider = *log;
  log_text = log->context;
  provider.id = WITNESS_ID;
  return registry->add(registry->context, &provider);
}
