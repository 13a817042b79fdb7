$schema: https://json-schema.org/draft/2020-12/schema
title: pcrit result, format 1
description: >-
  What `pcrit check --format json` writes. Values are in SI base units (m, N, s, rad), and compression is positive.
  A key that does not apply is left out. null stands only for a number that is not finite.
  Later releases may add keys: validate against the schema of the release that wrote the result.
type: object
additionalProperties: false
required: [pcrit, version, inputs, diagnostics, members, frames, summary]
properties:
  pcrit: {const: 1, description: The format's version.}
  version: {type: string, description: The release that wrote the result.}
  inputs:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [name, sha256]
      properties:
        name: {type: string}
        sha256: {type: string, pattern: "^[0-9a-f]{64}$", description: Of the file's bytes.}
  diagnostics: {$ref: "#/$defs/diagnostics", description: Those that belong to no one member or frame.}
  members: {type: array, items: {$ref: "#/$defs/member"}}
  frames: {type: array, items: {$ref: "#/$defs/frame"}}
  summary:
    description: Members and frames by status.
    type: object
    additionalProperties: false
    required: [status, analysed, passed, incomplete, failed, errors]
    properties:
      status: {$ref: "#/$defs/status", description: The worst of the run.}
      analysed: {$ref: "#/$defs/count"}
      passed: {$ref: "#/$defs/count"}
      incomplete: {$ref: "#/$defs/count"}
      failed: {$ref: "#/$defs/count"}
      errors: {$ref: "#/$defs/count", description: With the errors among the top-level diagnostics.}

$defs:
  number: {type: [number, "null"]}
  numbers: {type: array, items: {$ref: "#/$defs/number"}}
  count: {type: integer, minimum: 0}
  texts: {type: array, items: {type: string}}
  status: {enum: [analysed, pass, incomplete, fail, error]}
  factors:
    description: The lowest positive factors on the load, rising, repeated roots repeated. Empty without compression.
    type: array
    items: {type: [number, "null"], minimum: 0}

  diagnostics:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [severity, file, text]
      properties:
        severity: {enum: [note, warning, error]}
        file: {type: string}
        line: {type: integer, minimum: 1}
        column: {type: integer, minimum: 1}
        text: {type: string}

  governing:
    description: A failing load first, then the highest utilisation, then the lowest factor.
    type: object
    additionalProperties: false
    required: [load]
    properties:
      load: {type: string}
      member: {type: string, description: In a frame.}
      check: {type: string}

  member:
    type: object
    additionalProperties: false
    required: [id, file, status, loads, not_checked, diagnostics]
    properties:
      id: {type: string}
      file: {type: string}
      status: {$ref: "#/$defs/status"}
      utilisation: {$ref: "#/$defs/number", description: Of the governing check.}
      governing: {$ref: "#/$defs/governing"}
      code: {type: string, description: The design code asked for.}
      sizing: {$ref: "#/$defs/sizing"}
      loads: {type: array, items: {$ref: "#/$defs/load"}}
      loads_left_out: {$ref: "#/$defs/count", description: Loads that were checked but do not govern.}
      not_checked: {$ref: "#/$defs/texts", description: What concerns no one load. Each load has its own list.}
      diagnostics: {$ref: "#/$defs/diagnostics"}

  trial:
    description: How one section fares under all of a member's loads.
    type: object
    required: [section, A, status, load]
    properties:
      section: {type: string}
      A: {$ref: "#/$defs/number", description: The area by which sections are ranked.}
      status: {$ref: "#/$defs/status"}
      load: {type: string, description: The load that gives it this status.}
      check: {type: string, description: That load's governing check.}
      utilisation: {$ref: "#/$defs/number"}
      reason: {type: string, description: What was not checked or why there is no result.}

  sizing:
    description: >-
      The section that `lightest` chose, to which the member's results refer. Unless its status is `pass` none passes,
      and it is the lightest that does not fail, or else the one that fails least.
    $ref: "#/$defs/trial"
    unevaluatedProperties: false
    required: [candidates]
    properties:
      candidates: {$ref: "#/$defs/count"}
      next_lighter: {$ref: "#/$defs/trial", unevaluatedProperties: false}
      lightest_incomplete:
        description: A still lighter section that fails no check that was made.
        $ref: "#/$defs/trial"
        unevaluatedProperties: false

  load:
    type: object
    additionalProperties: false
    required: [id, status, "N", checks, warnings, not_checked]
    properties:
      id: {type: string}
      status: {$ref: "#/$defs/status"}
      utilisation: {$ref: "#/$defs/number", description: The highest of its checks.}
      "N": {$ref: "#/$defs/number", description: The largest compression or else minus the largest tension.}
      axes: {$ref: "#/$defs/axes"}
      "y": {$ref: "#/$defs/plane", unevaluatedProperties: false}
      z: {$ref: "#/$defs/plane", unevaluatedProperties: false}
      spatial: {$ref: "#/$defs/member_spatial", required: [alpha_cr]}
      capacity: {$ref: "#/$defs/capacity"}
      ropes: {$ref: "#/$defs/ropes", required: [S1, S2], unevaluatedProperties: false}
      load_chart: {type: array, items: {$ref: "#/$defs/chart_point"}}
      luffing: {$ref: "#/$defs/luffing"}
      checks: {$ref: "#/$defs/checks"}
      warnings: {$ref: "#/$defs/texts"}
      not_checked: {$ref: "#/$defs/texts"}

  capacity:
    description: The largest factor on the load that passes. What is held stays as it is.
    type: object
    additionalProperties: false
    anyOf: [{required: [factor]}, {required: [limit]}]
    properties:
      factor: {type: number, description: It was assessed and passes. Left out where none was found to.}
      utilisation: {$ref: "#/$defs/number", description: At that factor.}
      limit:
        description: Just above the factor, or without one the smallest tried. Left out where every size passes.
        $ref: "#/$defs/attempt"
      gap: {$ref: "#/$defs/attempt", description: A smaller factor that does not pass.}

  ropes:
    description: A rigged jib's place and rope forces.
    type: object
    required: [angle, radius]
    properties:
      angle: {$ref: "#/$defs/number", description: Above the horizontal.}
      radius: {$ref: "#/$defs/number", description: From the foot to the hook.}
      S1: {$ref: "#/$defs/number", description: In the luffing rope. Negative where it would have to push.}
      S2: {$ref: "#/$defs/number", description: In the hoist rope.}

  chart_point:
    description: The largest hook load that passes at one angle, with its rope forces. The rest is as in `capacity`.
    $ref: "#/$defs/ropes"
    unevaluatedProperties: false
    anyOf: [{required: [hook, S1, S2]}, {required: [limit]}]
    properties:
      hook: {type: number}
      utilisation: {$ref: "#/$defs/number"}
      limit: {$ref: "#/$defs/attempt"}
      gap: {$ref: "#/$defs/attempt"}

  attempt:
    description: A factor, or in a load chart a hook load, at which the load does not pass.
    type: object
    additionalProperties: false
    required: [status]
    oneOf: [{required: [factor]}, {required: [hook]}]
    properties:
      factor: {type: number}
      hook: {type: number}
      status: {$ref: "#/$defs/status"}
      member: {type: string, description: In a frame.}
      check: {type: string, description: The governing one. It is the cause unless there is a reason.}
      utilisation: {$ref: "#/$defs/number"}
      reason: {type: string}

  axes:
    description: Of an angle, or of properties with a product of inertia. Its y, z and checks are the principal ones.
    type: object
    additionalProperties: false
    required: [input, principal_angle]
    properties:
      input: {enum: [legs, principal], description: What y and z of the input were taken to mean.}
      principal_angle: {$ref: "#/$defs/number", description: "In radians, from the legs' y towards z."}

  plane:
    description: Buckling and bending about one axis.
    type: object
    required: [provider, alpha_cr, outside_range]
    dependentRequired:
      N_cr: [K, L_cr]
      deflection: [deflection_provider, largest_moment]
    properties:
      provider: {type: string, description: Of the critical load; `given` for a stated K; `legs` for coupled planes.}
      alpha_cr: {$ref: "#/$defs/factors"}
      N_cr: {$ref: "#/$defs/number", description: The first factor times the largest compression.}
      K: {$ref: "#/$defs/number", description: (pi / L) sqrt(EI / N_cr) with the largest EI.}
      L_cr: {$ref: "#/$defs/number", description: K L.}
      guy_k: {$ref: "#/$defs/number", description: The ropes act as a spring k N / L at the top.}
      outside_range: {type: boolean, description: A provider's premises fail; the load's notes say how.}
      shapes:
        description: For each mode, deflections at evenly spaced points from base to top, scaled to 1.
        type: array
        items: {$ref: "#/$defs/numbers"}
      deflection_provider: {type: string}
      deflection: {$ref: "#/$defs/number", description: Of a cantilever's tip or at mid-length; without eccentricity.}
      shortening: {$ref: "#/$defs/number", description: From bending alone.}
      largest_moment: {$ref: "#/$defs/number"}
      deflected_shape:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [x, deflection, moment]
          properties:
            x: {$ref: "#/$defs/number"}
            deflection: {$ref: "#/$defs/number"}
            moment: {$ref: "#/$defs/number"}
      dynamic: {$ref: "#/$defs/dynamic"}
      compare: {type: array, items: {$ref: "#/$defs/comparison"}}

  spatial:
    description: Buckling with twist.
    type: object
    required: [provider]
    dependentRequired: {alpha_cr: [kinds], counted: [counted_below]}
    properties:
      provider: {type: string}
      alpha_cr:
        description: >-
          The lowest factors on the whole load, rising, flexural modes among them. Empty where no multiple of the load
          is critical; left out for a member of a space frame, whose factors are the frame's.
        $ref: "#/$defs/factors"
      kinds:
        description: One for each factor.
        type: array
        items: {enum: [flexural-y, flexural-z, torsional, flexural-torsional, lateral-torsional]}
      M_cr:
        description: >-
          The critical value of the largest My, or without one of Mz, under that moment alone. A frame has that of the
          member which comes nearest to its own.
        $ref: "#/$defs/number"
      counted: {$ref: "#/$defs/count", description: This many factors lie below counted_below and all were found.}
      counted_below: {$ref: "#/$defs/number"}

  member_spatial:
    $ref: "#/$defs/spatial"
    unevaluatedProperties: false
    properties:
      shapes:
        description: >-
          For each mode, at evenly spaced points from base to top; an empty object for a mode without a shape. The
          largest shift, or twist times the polar radius of gyration, is 1.
        type: array
        items:
          type: object
          additionalProperties: false
          dependentRequired: {v: [w, twist]}
          properties:
            v: {$ref: "#/$defs/numbers", description: The shear centre's shift along y.}
            w: {$ref: "#/$defs/numbers", description: The same along z.}
            twist: {$ref: "#/$defs/numbers"}

  frame_spatial:
    $ref: "#/$defs/spatial"
    unevaluatedProperties: false
    required: [alpha_cr]
    properties:
      shapes:
        description: For each mode; an empty object for one without a shape.
        type: array
        items:
          type: object
          additionalProperties: false
          dependentRequired: {members: [twist]}
          properties:
            members: {$ref: "#/$defs/shifts_by_member"}
            twist:
              description: By id, at the same points, about the member's own axis.
              type: object
              additionalProperties: {$ref: "#/$defs/numbers"}

  shifts_by_member:
    description: By id, the global ux, uy, uz at evenly spaced points from `from` to `to`.
    type: object
    additionalProperties: {type: array, items: {$ref: "#/$defs/numbers", minItems: 3, maxItems: 3}}

  dynamic:
    description: The motion under a short load. An amplification is the total deflection divided by the bow.
    type: object
    additionalProperties: false
    required: [provider, Omega, at_peak_load, largest, time_of_largest, largest_moment]
    properties:
      provider: {type: string}
      Omega: {$ref: "#/$defs/number", description: Kordecki's measure of how slowly the load rises.}
      at_peak_load: {$ref: "#/$defs/number"}
      largest: {$ref: "#/$defs/number"}
      time_of_largest: {$ref: "#/$defs/number"}
      static: {$ref: "#/$defs/number", description: Left out at and above the critical load.}
      largest_moment: {$ref: "#/$defs/number"}
      largest_N: {$ref: "#/$defs/number", description: "The largest compression, with what is held and any overshoot."}
      period: {$ref: "#/$defs/number", description: Of the slowest vibration about the held state.}
      yield_force: {$ref: "#/$defs/number", description: The largest peak force without yield over the same times.}
      static_yield_force: {$ref: "#/$defs/number", description: The same for a force that stays.}
      history:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [time, share_of_load, amplification]
          properties:
            time: {$ref: "#/$defs/number"}
            share_of_load: {$ref: "#/$defs/number"}
            amplification: {$ref: "#/$defs/number"}

  comparison:
    type: object
    additionalProperties: false
    required: [kind, provider, quantity, value, difference_percent, default, unsafe]
    properties:
      kind: {enum: [effective_length, deflection, dynamic_amplification]}
      provider: {type: string}
      quantity: {enum: [N_cr, deflection, largest, at_peak_load]}
      value: {$ref: "#/$defs/number"}
      difference_percent: {$ref: "#/$defs/number", description: From the default provider's value.}
      default: {type: boolean}
      unsafe: {type: boolean}
      outside_range: {type: string, description: How the provider's premises fail.}

  luffing:
    type: object
    additionalProperties: false
    required: [worst_angle, angles]
    properties:
      worst_angle: {$ref: "#/$defs/number", description: The load's planes and checks are those of this angle.}
      angles:
        type: array
        items:
          type: object
          $ref: "#/$defs/ropes"
          unevaluatedProperties: false
          required: [S1, S2, status, guy_k, "N"]
          properties:
            status: {$ref: "#/$defs/status"}
            utilisation: {$ref: "#/$defs/number"}
            guy_k: {$ref: "#/$defs/number"}
            "N": {$ref: "#/$defs/number"}
            axis: {enum: ["y", z], description: With the lower critical load.}
            N_cr: {$ref: "#/$defs/number"}
            alpha_cr: {$ref: "#/$defs/number"}
            hook_at_buckling: {$ref: "#/$defs/number"}

  checks:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [id, clause, demand, resistance, utilisation, values, steps]
      properties:
        id: {type: string}
        clause: {type: string}
        demand: {$ref: "#/$defs/number"}
        resistance: {$ref: "#/$defs/number"}
        unit: {type: string, description: Of the demand and the resistance.}
        utilisation: {$ref: "#/$defs/number"}
        values:
          description: The steps by name; the last one where a name repeats.
          type: object
          additionalProperties: {type: [number, string, "null"]}
        steps:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [name, value]
            properties:
              name: {type: string}
              formula: {type: string, description: Earlier steps stand in braces.}
              value: {type: [number, string, "null"]}
              unit: {type: string}
              source: {type: string}

  frame:
    type: object
    additionalProperties: false
    required: [id, file, status, loads, diagnostics]
    properties:
      id: {type: string}
      file: {type: string}
      status: {$ref: "#/$defs/status"}
      utilisation: {$ref: "#/$defs/number"}
      governing: {$ref: "#/$defs/governing"}
      provider: {type: string}
      loads: {type: array, items: {$ref: "#/$defs/frame_load"}}
      diagnostics: {$ref: "#/$defs/diagnostics"}

  frame_load:
    type: object
    additionalProperties: false
    required: [id, status, analysis, alpha_cr, members, warnings, not_checked]
    properties:
      id: {type: string}
      status: {$ref: "#/$defs/status"}
      utilisation: {$ref: "#/$defs/number"}
      alpha_cr: {$ref: "#/$defs/factors"}
      capacity: {$ref: "#/$defs/capacity"}
      alpha_sway: {$ref: "#/$defs/number", description: The lowest factor of a mode with sway.}
      counted: {$ref: "#/$defs/count", description: This many factors lie below counted_below and all were found.}
      counted_below: {$ref: "#/$defs/number"}
      analysis:
        description: How the members' forces were found; host for a load with `axial`.
        enum: [first-order, second-order, host]
      own_buckling:
        description: The member that buckles first, where it does so before alpha_cr, between its pins or out of the plane.
        type: object
        additionalProperties: false
        required: [member, axis, factor]
        properties:
          member: {type: string}
          axis: {enum: ["y", z]}
          factor: {$ref: "#/$defs/number"}
      sway_imperfection: {$ref: "#/$defs/number", description: The angle that the second-order analysis took.}
      instability:
        description: Where the second-order analysis does not reach the whole load.
        type: object
        additionalProperties: false
        required: [kind, factor, imperfection]
        properties:
          kind:
            description: The frame loses its stability; it turns beyond the method's range; or no equilibrium was found.
            enum: [unstable, too-far, no-convergence]
          factor: {$ref: "#/$defs/number", description: "The most of the load that it was found to carry. Of a short load: 1, or 0 where the held load is too much."}
          imperfection: {type: string}
          shape: {$ref: "#/$defs/frame_shape"}
      shapes: {type: array, items: {$ref: "#/$defs/frame_shape"}}
      spatial: {$ref: "#/$defs/frame_spatial"}
      displacements:
        description: By node, of the perfect frame, in global axes. A plane frame has only its three directions.
        type: object
        additionalProperties:
          type: object
          propertyNames: {enum: [ux, uy, uz, rx, ry, rz]}
          additionalProperties: {$ref: "#/$defs/number"}
      reactions: {$ref: "#/$defs/forces_by_id", description: By supported node; its springs' forces are among them.}
      dynamic:
        description: Of a short load, which has no displacements and reactions but these.
        type: object
        additionalProperties: false
        required: [provider, periods]
        properties:
          provider: {type: string}
          periods: {description: The longest natural ones under the held load., type: array, items: {$ref: "#/$defs/number"}}
          load_period: {$ref: "#/$defs/number", description: Rayleigh's period of the deflection under the short load.}
          duration: {$ref: "#/$defs/number", description: For which the motion was followed.}
          least:
            description: Each component's bound through the motion of the perfect frame.
            type: object
            additionalProperties: false
            required: [displacements, reactions]
            properties:
              displacements: {$ref: "#/$defs/frame_load/properties/displacements"}
              reactions: {$ref: "#/$defs/forces_by_id"}
          greatest: {$ref: "#/$defs/frame_load/properties/dynamic/properties/least"}
      restraint_forces: {$ref: "#/$defs/forces_by_id", description: By member; the sum over its lateral restraints.}
      members: {type: array, items: {$ref: "#/$defs/frame_member"}}
      warnings: {$ref: "#/$defs/texts"}
      not_checked: {$ref: "#/$defs/texts"}

  frame_shape:
    type: object
    additionalProperties: false
    required: [nodes, members]
    properties:
      nodes:
        description: By id, the global ux, uy, uz, rx, ry, rz.
        type: object
        additionalProperties: {$ref: "#/$defs/numbers", minItems: 6, maxItems: 6}
      members: {$ref: "#/$defs/shifts_by_member"}

  forces_by_id:
    description: Forces of the ground on the perfect frame, in global axes.
    type: object
    additionalProperties:
      type: object
      propertyNames: {enum: [fx, fy, fz, mx, my, mz]}
      additionalProperties: {$ref: "#/$defs/number"}

  frame_member:
    type: object
    additionalProperties: false
    required: [id, status, "N", checks, warnings, not_checked]
    properties:
      id: {type: string}
      status: {$ref: "#/$defs/status"}
      utilisation: {$ref: "#/$defs/number"}
      "N": {$ref: "#/$defs/number"}
      axes: {$ref: "#/$defs/axes"}
      My_max: {$ref: "#/$defs/number", description: The largest magnitude. Left out where a host gives no moments.}
      Mz_max: {$ref: "#/$defs/number"}
      imperfection: {type: string, description: That which governs the member. Only with second-order forces.}
      "y": {$ref: "#/$defs/frame_length"}
      z: {$ref: "#/$defs/frame_length"}
      K_check:
        description: The K that the checks take beside second-order forces, about each axis where it is not the member's K.
        type: object
        additionalProperties: false
        properties: {"y": {$ref: "#/$defs/number"}, z: {$ref: "#/$defs/number"}}
      dynamic:
        description: Under a short load, through the motion with any imperfection.
        type: object
        additionalProperties: false
        required: [largest_N, largest_tension, largest_moment, time_of_largest]
        properties:
          largest_N: {$ref: "#/$defs/number", description: The largest compression.}
          largest_tension: {$ref: "#/$defs/number"}
          largest_moment: {$ref: "#/$defs/number", description: The resultant of My and Mz.}
          time_of_largest: {$ref: "#/$defs/number", description: That of the highest stress.}
          static_N: {$ref: "#/$defs/number", description: Under the peak held still; absent where the frame does not stand so.}
          static_moment: {$ref: "#/$defs/number"}
          amplification: {$ref: "#/$defs/number", description: The highest stress over that under the peak held still.}
      diagrams:
        description: >-
          Internal forces in local axes, with the governing imperfection. The lists are parallel, and a place repeats at a
          step. A plane frame has no Vy, Mz or T.
        type: object
        additionalProperties: false
        required: [x, "N", Vz, My]
        properties:
          x: {$ref: "#/$defs/numbers", description: From the member's start.}
          "N": {$ref: "#/$defs/numbers"}
          Vz: {$ref: "#/$defs/numbers"}
          My: {$ref: "#/$defs/numbers"}
          Vy: {$ref: "#/$defs/numbers"}
          Mz: {$ref: "#/$defs/numbers"}
          T: {$ref: "#/$defs/numbers"}
      spatial: {$ref: "#/$defs/member_spatial"}
      checks: {$ref: "#/$defs/checks"}
      warnings: {$ref: "#/$defs/texts"}
      not_checked: {$ref: "#/$defs/texts"}

  frame_length:
    description: A compressed frame member's buckling about one axis.
    oneOf:
      - type: object
        additionalProperties: false
        required: [basis, K, K_system, N_cr, L_cr, sways]
        properties:
          basis:
            description: The lowest mode that the member takes part in; a safe bound; or an axial-only bar's pins.
            enum: [mode, bound, pinned]
          K: {$ref: "#/$defs/number"}
          K_system: {$ref: "#/$defs/number", description: From the frame's lowest mode.}
          N_cr: {$ref: "#/$defs/number"}
          L_cr: {$ref: "#/$defs/number"}
          mode: {type: integer, minimum: 1}
          share: {$ref: "#/$defs/number", description: The member's part in that mode.}
          sways: {type: boolean}
      - $ref: "#/$defs/plane"
        unevaluatedProperties: false
        required: [basis]
        properties:
          basis: {const: supports, description: From the member's own `supports`.}
