#include <algorithm>
#include <array>

#include "buckling/bending.h"
#include "buckling/chord_buckling.h"
#include "buckling/dmitriuk.h"
#include "buckling/exact.h"
#include "buckling/lattice_range.h"
#include "buckling/ledwon.h"
#include "marshal/from_abi.h"
#include "marshal/guard.h"
#include "marshal/sized.h"
#include "marshal/workers.h"
#include "model/errors.h"
#include "model/text.h"
#include "providers/built_in.h"

namespace pcrit {
namespace {

using BucklingMethod = CriticalFactors (*)(const Column&, int modes);

template <CriticalFactors (*formula)(const Column&)>
CriticalFactors lowest_only(const Column& column, int /*modes*/) {
  return formula(column);
}

pcrit_buckling read_buckling_request(const pcrit_buckling* result) {
  constexpr std::uint32_t most_modes = 10'000;
  const pcrit_buckling given = read_known(result, "result");
  if (given.modes == 0 || given.modes > most_modes) {
    throw BadInput("modes", concat("ask for 1 to ", most_modes, " modes"));
  }
  if (given.shape_points == 1) {
    throw BadInput("shape_points", "a shape needs at least 2 points");
  }
  auto request = sized<pcrit_buckling>();
  request.modes = given.modes;
  request.shape_points = given.shape_points;
  request.alpha_cr = counted(given.alpha_cr, given.modes, "alpha_cr").data();
  request.shapes = counted(given.shapes, given.shape_points, "shapes").data();
  return request;
}

void write_mode_shapes(const Column& column, std::span<const double> alpha_cr, pcrit_buckling& result) {
  double* next = result.shapes;
  for (const BentShape& shape : mode_shapes(column, alpha_cr)) {
    for (std::uint32_t point = 0; point < result.shape_points; ++point) {
      *next++ = shape.at(column.length * point / (result.shape_points - 1)).deflection;
    }
    ++result.shape_count;
  }
}

template <BucklingMethod method>
pcrit_status solve_buckling(void* /*context*/, const pcrit_case* input, pcrit_buckling* output,
                            pcrit_message* message) {
  return guarded(message, [&] {
    pcrit_buckling result = read_buckling_request(output);
    const Case given = case_from(input);
    const Column column = make_column(given.member, given.axis, given.load.axial);
    CriticalFactors factors;
    if (!column.supports.K) {
      factors = method(column, static_cast<int>(result.modes));
    } else if (force_range(column.load, column.length).compression > 0) {
      factors.alpha_cr = {factor_from_K(column, *column.supports.K)};
    }
    if (!factors.alpha_cr.empty()) {
      const EffectiveLength length = effective_length(column, factors.alpha_cr.front());
      if (!std::isnormal(length.N_cr) || !std::isnormal(length.K) || !std::isnormal(factors.alpha_cr.back())) {
        throw BadInput("load", "the force is out of all proportion to the member; check the units");
      }
      if (method == critical_factors && result.shape_points > 0 && !column.supports.K &&
          factors.outside_range.empty()) {
        write_mode_shapes(column, factors.alpha_cr, result);
      }
      result.mode_count = std::min(static_cast<std::uint32_t>(factors.alpha_cr.size()), result.modes);
      std::copy_n(factors.alpha_cr.begin(), result.mode_count, result.alpha_cr);
      result.N_cr = length.N_cr;
      result.K = length.K;
      result.L_cr = length.L_cr;
      result.guy_k = column.supports.guy_k.value_or(0);
      result.alpha_chord = chord_factor(column.segments, given.load);
      add_lattice_range(column, factors);
    }
    write_sized(output, result);
    return done(message, factors.outside_range, factors.caution);
  });
}

template <BucklingMethod method>
pcrit_status solve_buckling_batch(void* context, const pcrit_buckling_batch* source, pcrit_message* message) {
  return guarded(message, [&] {
    const pcrit_buckling_batch batch = read_sized(source, "batch");
    const Strided cases(batch.cases, batch.count, batch.case_stride, "cases");
    const Strided results(batch.results, batch.count, batch.result_stride, "results");
    const std::span statuses = counted(batch.statuses, batch.count, "statuses");
    // A case that is never reached must not look solved.
    std::fill(statuses.begin(), statuses.end(), PCRIT_OUT_OF_MEMORY);
    for_each_index(batch.count, batch.threads, [&](std::size_t index) {
      statuses[index] = solve_buckling<method>(context, cases.at(index), results.at(index), nullptr);
    });
    const auto highest = std::max_element(statuses.begin(), statuses.end());
    if (highest == statuses.end() || *highest == PCRIT_OK) {
      return PCRIT_OK;
    }
    if (*highest == PCRIT_OUT_OF_MEMORY) {
      throw std::bad_alloc();
    }
    // Solving this one case again spares every other case a message of its own.
    const auto index = static_cast<std::size_t>(highest - statuses.begin());
    pcrit_message reason;
    solve_buckling<method>(context, cases.at(index), results.at(index), &reason);
    set_message(message, concat("cases/", index, '/', reason.subject), concat("case ", index, ": ", reason.text));
    return *highest;
  });
}

template <BucklingMethod method>
constexpr pcrit_effective_length_table buckling_table{sizeof(pcrit_effective_length_table), solve_buckling<method>,
                                                      solve_buckling_batch<method>};

template <BucklingMethod method>
constexpr pcrit_provider buckling_provider(const char* id, const char* title, const char* citation) {
  return {sizeof(pcrit_provider), PCRIT_KIND_EFFECTIVE_LENGTH, id, title, citation, &buckling_table<method>, nullptr};
}

constexpr const char* dmitriuk_paper =
    "W. Dmitriuk, Critical force of luffing crane arm (jib) for buckling out of the plane of suspension";

constexpr std::array buckling_providers{
    buckling_provider<critical_factors>("exact", "Any member, by a power series with counted roots",
                                        "Yu. S. Krutii, The problem of stability of a bar of variable cross-section"),
    buckling_provider<dmitriuk_factors>("dmitriuk", "A jib held by ropes, by five closed equations", dmitriuk_paper),
    buckling_provider<lowest_only<dmitriuk_harmonic_factor>>(
        "dmitriuk-harmonic", "A jib held by ropes, with 1 / N_cr linear in k; a safe estimate", dmitriuk_paper),
    buckling_provider<lowest_only<dmitriuk_linear_factor>>(
        "dmitriuk-linear", "A jib held by ropes, with K linear in k; can be unsafe", dmitriuk_paper),
    buckling_provider<lowest_only<ledwon_factor>>(
        "ledwon", "Uniform bars, lattices and battened members, by virtual work",
        "J. Ledwoń, Zastosowanie zasady prac przygotowanych do wyznaczania wielkości siły krytycznej"),
};

}  // namespace

std::span<const pcrit_provider> effective_length_providers() { return buckling_providers; }

}  // namespace pcrit
