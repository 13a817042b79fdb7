/* A host in plain C that knows only abi.h. Its member is Krutii's cone: pinned, with EI = EI0 s^4, where s falls
 * linearly from 1 to the ratio r of the end diameters. Then N_n = n^2 pi^2 r^2 EI0 / L^2, and the mode is
 * s sin(n pi (1/s - 1) / (1/r - 1)). */
#include <dlfcn.h>
#include <math.h>
#include <pcrit/abi.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MODES = 4, POINTS = 41, THREADS = 4, BATCH = 64, MOST_PROVIDERS = 100 };
static const double pi = 3.14159265358979323846;
static const double E = 210e9;
static const double base_diameter = 0.2;
static const double length = 5;
static const double force = 1e3;

static pcrit_provider providers[MOST_PROVIDERS];
static uint32_t provider_count;
static pcrit_provider exact;
static pcrit_provider toolkit;

#define REQUIRE(condition) require(condition, #condition, __LINE__)
static void require(int holds, const char* condition, int line) {
  if (!holds) {
    fprintf(stderr, "host.c:%d: %s does not hold\n", line, condition);
    abort();
  }
}

static int is_near(double found, double expected) { return fabs(found - expected) <= 1e-9 * fabs(expected); }
static double base_rigidity(void) { return E * pi * pow(base_diameter, 4) / 64; }
static double critical_load(double ratio, int mode) { return pow(mode * pi * ratio / length, 2) * base_rigidity(); }

typedef struct cone {
  pcrit_material steel;
  pcrit_section base, top;
  pcrit_segment segment;
  pcrit_supports pins;
  pcrit_member member;
  pcrit_load load;
  pcrit_case input;
} cone;

static void make_cone(cone* c, double ratio) {
  c->steel = (pcrit_material){.size = sizeof c->steel, .E = E};
  c->base = c->top = (pcrit_section){.size = sizeof c->base, .shape = PCRIT_SHAPE_CIRCLE, .d = base_diameter};
  c->top.d *= ratio;
  c->segment = (pcrit_segment){
      .size = sizeof c->segment, .length = length, .material = &c->steel, .section = &c->base, .section_end = &c->top};
  c->pins = (pcrit_supports){.size = sizeof c->pins, .base.hold = PCRIT_HOLD_PINNED, .top.hold = PCRIT_HOLD_PINNED};
  c->member = (pcrit_member){.size = sizeof c->member,
                             .segment_count = 1,
                             .segment_stride = sizeof c->segment,
                             .segments = &c->segment,
                             .supports = {&c->pins}};
  c->load = (pcrit_load){.size = sizeof c->load, .N = force};
  c->input = (pcrit_case){.size = sizeof c->input, .axis = PCRIT_AXIS_Y, .member = &c->member, .load = &c->load};
}

static void check_shape(const double* shape, double ratio, int mode) {
  double expected[POINTS];
  int peak = 0;
  for (int point = 0; point < POINTS; ++point) {
    const double s = 1 + (ratio - 1) * point / (POINTS - 1);
    expected[point] = s * sin(mode * pi * (1 / s - 1) / (1 / ratio - 1));
    peak = fabs(expected[point]) > fabs(expected[peak]) ? point : peak;
  }
  REQUIRE(fabs(shape[peak]) > 0.95 && fabs(shape[peak]) < 1 + 1e-9);
  for (int point = 0; point < POINTS; ++point) {
    REQUIRE(fabs(shape[point] / shape[peak] - expected[point] / expected[peak]) < 1e-7);
  }
}

static void check_cone(const cone* c, double ratio) {
  const pcrit_effective_length_table* table = exact.table;
  double factors[MODES];
  double shapes[MODES][POINTS];
  pcrit_buckling result = {
      .size = sizeof result, .modes = MODES, .shape_points = POINTS, .alpha_cr = factors, .shapes = shapes[0]};
  pcrit_message message;
  REQUIRE(table->solve(exact.context, &c->input, &result, &message) == PCRIT_OK);
  REQUIRE(result.mode_count == MODES && result.shape_count == MODES);
  REQUIRE(is_near(result.N_cr, critical_load(ratio, 1)));
  REQUIRE(is_near(result.K, 1 / ratio) && is_near(result.L_cr, length / ratio));
  for (int mode = 1; mode <= MODES; ++mode) {
    REQUIRE(is_near(factors[mode - 1] * force, critical_load(ratio, mode)));
    check_shape(shapes[mode - 1], ratio, mode);
  }
}

static double cone_rigidity(void* ratio, uint32_t axis, double x) {
  (void)axis;
  return base_rigidity() * pow(1 + (*(const double*)ratio - 1) * x / length, 4);
}

static void check_callback(double ratio) {
  cone c;
  make_cone(&c, ratio);
  c.segment = (pcrit_segment){
      .size = sizeof c.segment, .length = length, .rigidity = cone_rigidity, .rigidity_context = &ratio};
  check_cone(&c, ratio);
}

/* One bad case must not stop the others. */
static void check_batch(uint32_t threads) {
  const pcrit_effective_length_table* table = exact.table;
  const int bad = 17;
  cone cones[BATCH];
  double factors[BATCH];
  pcrit_buckling results[BATCH];
  pcrit_status statuses[BATCH];
  for (int index = 0; index < BATCH; ++index) {
    make_cone(&cones[index], 0.2 + 0.01 * index);
    results[index] = (pcrit_buckling){.size = sizeof results[0], .modes = 1, .alpha_cr = &factors[index]};
  }
  cones[bad].segment.length = -1;
  const pcrit_buckling_batch batch = {.size = sizeof batch,
                                      .threads = threads,
                                      .count = BATCH,
                                      .case_stride = sizeof cones[0],
                                      .result_stride = sizeof results[0],
                                      .cases = &cones[0].input,
                                      .results = results,
                                      .statuses = statuses};
  pcrit_message message;
  REQUIRE(table->solve_batch(exact.context, &batch, &message) == PCRIT_BAD_INPUT);
  REQUIRE(strstr(message.subject, "length") != NULL);
  for (int index = 0; index < BATCH; ++index) {
    REQUIRE(statuses[index] == (index == bad ? PCRIT_BAD_INPUT : PCRIT_OK));
    REQUIRE(index == bad || is_near(results[index].N_cr, critical_load(0.2 + 0.01 * index, 1)));
  }
}

#ifdef PCRIT_KIND_SPATIAL_BUCKLING
static pcrit_provider vlasov;

/* A round cone buckles alike in both planes, long before it twists. */
static void check_with_twist(double ratio) {
  const pcrit_spatial_buckling_table* table = vlasov.table;
  cone c;
  make_cone(&c, ratio);
  c.member.supports[1] = &c.pins;
  double factors[MODES];
  const pcrit_spatial_case input = {.size = sizeof input, .member = &c.member, .load = &c.load};
  pcrit_spatial_buckling result = {.size = sizeof result, .modes = MODES, .alpha_cr = factors};
  REQUIRE(table != NULL && table->solve(vlasov.context, &input, &result, NULL) == PCRIT_OK);
  REQUIRE(result.mode_count == MODES);
  for (int mode = 0; mode < MODES; ++mode) {
    REQUIRE(fabs(factors[mode] * force / critical_load(ratio, 1 + mode / 2) - 1) < 1e-7);
  }
}
#endif

static int32_t count_bytes(void* total, const char* bytes, uint64_t count) {
  (void)bytes;
  *(uint64_t*)total += count;
  return 0;
}

/* The cone buckles at 1042 kN. */
static void check_document(void) {
  static const char text[] =
      "pcrit: 1\nmembers:\n"
      "- &cone {id: holds, material: {E: 210 GPa}, length: 5 m, supports: pinned-pinned, loads: [{id: L, N: 1041 "
      "kN}],\n"
      "         section: {shape: circle, d: 200 mm}, section_end: {shape: circle, d: 80 mm}}\n"
      "- {<<: *cone, id: buckles, loads: [{id: L, N: 1042 kN}]}\n";
  const pcrit_toolkit_table* table = toolkit.table;
  const pcrit_source source = {.size = sizeof source, .name = "cone.yaml", .bytes = text, .length = sizeof text - 1};
  const pcrit_option jobs = {"jobs", NULL, 2};
  uint64_t written = 0;
  const pcrit_run run = {.size = sizeof run,
                         .document_count = 1,
                         .document_stride = sizeof source,
                         .documents = &source,
                         .provider_count = provider_count,
                         .provider_stride = sizeof exact,
                         .providers = providers,
                         .option_count = 1,
                         .options = &jobs,
                         .context = &written,
                         .write = count_bytes};
  pcrit_tally tally = {.size = sizeof tally};
  REQUIRE(table->run(toolkit.context, &run, &tally, NULL) == PCRIT_OK);
  REQUIRE(tally.analysed == 1 && tally.failed == 1 && tally.errors == 0 && written > 0);
}

static void* work(void* shared_cone) {
  for (int round = 0; round < 5; ++round) {
    check_cone(shared_cone, 0.4);
    check_callback(0.3 + 0.1 * round);
  }
#ifdef PCRIT_KIND_SPATIAL_BUCKLING
  check_with_twist(0.4);
#endif
  check_batch(2);
  check_document();
  return NULL;
}

static void check_threads(void) {
  cone shared;
  make_cone(&shared, 0.4);
  pthread_t threads[THREADS];
  for (int index = 0; index < THREADS; ++index) {
    REQUIRE(pthread_create(&threads[index], NULL, work, &shared) == 0);
  }
  work(&shared);
  for (int index = 0; index < THREADS; ++index) {
    REQUIRE(pthread_join(threads[index], NULL) == 0);
  }
}

static pcrit_status add(void* context, const pcrit_provider* provider) {
  (void)context;
#ifdef PCRIT_KIND_SPATIAL_BUCKLING
  if (provider->kind == PCRIT_KIND_SPATIAL_BUCKLING) {
    vlasov = *provider;
  }
#else
  /* A host of version 1 may keep only the kinds that it knows. */
  if (provider->kind > PCRIT_KIND_TOOLKIT) {
    return PCRIT_OK;
  }
#endif
  REQUIRE(provider_count < MOST_PROVIDERS);
  providers[provider_count] = *provider;
  providers[provider_count++].size = sizeof *provider;
  if (provider->kind == PCRIT_KIND_EFFECTIVE_LENGTH && strcmp(provider->id, "exact") == 0) {
    exact = *provider;
  } else if (provider->kind == PCRIT_KIND_TOOLKIT) {
    toolkit = *provider;
  }
  return PCRIT_OK;
}

static void use_library(const char* path) {
  void* library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  REQUIRE(library != NULL);
  void* symbol = dlsym(library, PCRIT_ENTRY_NAME);
  REQUIRE(symbol != NULL);
  pcrit_entry_fn entry;
  memcpy(&entry, &symbol, sizeof entry);
  const pcrit_registry registry = {.size = sizeof registry, .add = add};
  provider_count = 0;
  exact.table = toolkit.table = NULL;
  REQUIRE(entry(PCRIT_ABI_VERSION, &registry, NULL) == PCRIT_OK);
  REQUIRE(exact.table != NULL && toolkit.table != NULL);

  check_batch(1);
  check_threads();

  REQUIRE(dlclose(library) == 0);
  REQUIRE(dlopen(path, RTLD_NOW | RTLD_NOLOAD) == NULL);
}

int main(int count, char** words) {
  REQUIRE(count == 2);
  use_library(words[1]);
  use_library(words[1]);
  return 0;
}
