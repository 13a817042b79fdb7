# Purlins and rails hold one flange. That is enough where it is the compressed one, so each load has its own M_cr.
#   pcrit check examples/purlins.yaml
pcrit: 1
units: {length: m, force: kN}
design: {code: EN1993-1-1}

sections:
  haunch: {shape: I, h: 880 mm, b: 190 mm, tw: 9.4 mm, tf: 14.6 mm, r: 21 mm, made: rolled}

members:
  - id: rafter                    # the lighter uplift governs, since it compresses the free flange
    material: S355
    section: IPE 360
    length: 9.6
    supports: pinned-pinned
    restraints: {every: 1.6, lateral: fixed, height: top-flange}
    loads:
      - {id: gravity, distributed: {fz: -20, height: top-flange}}
      - {id: uplift, distributed: {fz: 13, height: top-flange}}

frames:
  - id: shed                      # a haunched portal of 24 m
    plane: xz
    nodes: {A: [0, 0, 0], B: [0, 0, 6], C: [12, 0, 7.26], D: [24, 0, 6], E: [24, 0, 0]}
    supports: {A: pinned, E: pinned}
    design: {load_height: top-flange}
    members:
      - &column
        id: column-1
        from: A
        to: B
        z_axis: [-1, 0, 0]        # the top flange is the outer one
        material: S355
        section: IPE 550
        supports: {z: pinned-pinned}
        restraints:
          - {at: [2, 4], lateral: fixed, height: top-flange}       # rails
          - {at: 4, twist: fixed}                                  # a fly brace to the inner flange
      - {<<: *column, id: column-2, from: E, to: D, z_axis: [1, 0, 0]}
      - &rafter
        id: rafter-1
        from: B
        to: C
        material: S355
        segments:
          - {length: 2.4, section: haunch, section_end: IPE 450}
          - {section: IPE 450}
        straight: top-flange
        restraints:
          - {every: 1.2, lateral: fixed, height: top-flange}       # purlins
          - {at: [0, 2.4, 7.2], twist: fixed}                      # fly braces
      - {<<: *rafter, id: rafter-2, from: D}
    loads:
      - id: snow
        distributed: {rafter-1: {fz: -9.7}, rafter-2: {fz: -9.7}, column-1: {fz: -1.4}, column-2: {fz: -1.4}}
      - id: uplift
        distributed:
          rafter-1: {fx: -0.6, fz: 2.5}
          rafter-2: {fx: 0.4, fz: 0.8}
          column-1: {fx: 4.4, fz: -1}
          column-2: {fx: 2.4, fz: -1}
