/* What tests/abi/host.c uses of dlfcn.h, for Windows. It also puts all the macros of windows.h before abi.h. */
#include <windows.h>

#define POINTS SHAPE_POINTS /* Windows has a type of that name. */

enum { RTLD_NOW = 0, RTLD_LOCAL = 0, RTLD_NOLOAD = 1 };

static void* dlopen(const char* path, int mode) {
  return mode == RTLD_NOLOAD ? GetModuleHandleA(path) : LoadLibraryA(path);
}
static void* dlsym(void* library, const char* name) { return (void*)GetProcAddress(library, name); }
static int dlclose(void* library) { return FreeLibrary(library) ? 0 : 1; }
