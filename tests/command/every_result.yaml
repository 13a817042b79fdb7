# One member or frame for each kind of result that the reports show.
pcrit: 1
design: {code: EN1993-1-1}

members:
  - id: column
    material: S355
    section: HEB 200
    length: 6 m
    supports: {y: fixed-pinned, z: {base: pinned, top: pinned, braces: [{at: 3 m, lateral: fixed}]}}
    design: {torsion_length: 3 m}
    modes: 3
    loads:
      - {id: ULS1, N: 850 kN, capacity: true}
      - {id: ULS2, N: 500 kN, My: [40 kNm, -20 kNm]}

  - id: overloaded
    material: S235
    section: CHS 114.3x4
    length: 5 m
    supports: pinned-pinned
    loads: [{id: ULS1, N: 160 kN}]

  - id: one-axis
    material: S275
    section: IPE 200
    length: 4 m
    supports: {y: {base: {lateral: fixed, rotation: 900 kNm/rad}, top: {lateral: 200 kN/m}}}
    loads: [{id: ULS1, N: 50 kN, capacity: true}]

  - id: W-column
    material: A992
    section: W14x132
    length: 30 ft
    supports: pinned-pinned
    design: {code: AISC360-LRFD}
    loads: [{id: 1.2D+1.6L, N: 840 kip}]

  - id: mast
    material: S355
    design: {code: none}
    segments:
      - {length: 5 m, section: {shape: CHS, d: 400 mm, t: 10 mm}}
      - length: 9 m
        section: {shape: CHS, d: 300 mm, t: 8 mm}
        section_end: {shape: CHS, d: 140 mm, t: 8 mm}
    supports: fixed-free
    loads:
      - {id: lamps, N: 40 kN, q: 0.6 kN/m, along: [{at: 5 m, N: 25 kN}], eccentricity: {about_y: 120 mm}}

  - id: backstay
    material: S355
    section: CHS 406.4x12.5
    length: 24 m
    supports: pinned-pinned
    bow: L/400
    loads: [{id: rope-break, N: 1250 kN, ramp: 0.5 s}]

  - id: jib
    material: S355
    section: CHS 219.1x8
    length: 10 m
    supports:
      y: pinned-pinned
      z:
        base: fixed
        top: free
        guy:
          luffing_anchor: [-3 m, 4 m]
          hoist_anchor: [-1 m, 0.5 m]
          falls: 4
          luffing: {from: 20 deg, to: 70 deg, step: 10 deg}
    loads: [{id: lift, hook: 80 kN}]

  - id: laced
    material: S355
    length: 12 m
    section:
      shape: laced
      lacing: N
      chord: HEA 160
      spacing: 800 mm
      panel: 1 m
      planes: 2
      diagonal: CHS 48.3x4
      strut: CHS 42.4x3.2
    supports:
      y: pinned-pinned
      z: {base: pinned, top: pinned, braces: [{at: 4 m, lateral: fixed}, {at: 8 m, lateral: fixed}]}
    loads: [{id: ULS1, N: 1200 kN}]

  - id: rafter
    material: S355
    section: IPE 360
    length: 9.6 m
    supports: pinned-pinned
    restraints: [{every: 1.6 m, lateral: fixed, height: top-flange}]
    loads: [{id: uplift, N: 20 kN, distributed: [{fz: 4 kN/m, height: top-flange}]}]

frames:
  - id: portal
    plane: xz
    nodes: {A: [0 m, 0 m, 0 m], B: [0 m, 0 m, 5 m], C: [8 m, 0 m, 5 m], D: [8 m, 0 m, 0 m]}
    supports: {A: fixed, D: pinned}
    members:
      - {id: C1, from: A, to: B, material: S355, section: HEB 200, supports: {z: pinned-pinned}}
      - {id: B1, from: B, to: C, material: S355, section: SHS 250x250x10, supports: {z: pinned-pinned}}
      - {id: C2, from: D, to: C, material: S355, section: HEB 200, supports: {z: pinned-pinned}}
    loads:
      - {id: ULS, nodal: {B: {fz: -150 kN, fx: 5 kN}, C: {fz: -150 kN}}, distributed: {B1: {fz: -8 kN/m}}}

  - id: snapping
    plane: xz
    design: {code: none}
    analysis: second-order
    nodes: {A: [0 m, 0 m, 0 m], B: [3 m, 0 m, 0.15 m], C: [6 m, 0 m, 0 m]}
    supports: {A: pinned, C: pinned}
    members:
      - {id: S1, from: A, to: B, material: S355, section: IPE 240, releases: {to: [ry]}}
      - {id: S2, from: B, to: C, material: S355, section: IPE 240}
    loads:
      - {id: ULS, nodal: {B: {fz: -60 kN}}}

  - id: post
    nodes: {A: [0 m, 0 m, 0 m], B: [0 m, 0 m, 4 m], C: [3 m, 0 m, 0 m]}
    supports: {A: fixed, C: pinned}
    design: {net_area: gross}
    members:
      - id: P
        from: A
        to: B
        material: S355
        section: HEB 160
        offsets: {to: [0 m, 0 m, -0.1 m]}
        restraints: {at: 2 m, lateral: fixed, height: centroid}
      - {id: stay, from: C, to: B, material: S355, section: {shape: circle, d: 20 mm}, tension_only: true}
    cases:
      G: {self_weight: 1, nodal: {B: {fz: -60 kN}}}
      W:
        distributed: {P: {fx: [-1 kN/m, -3 kN/m], from: 1 m, height: centroid}}
        point: {P: {at: 3 m, fy: 2 kN, height: centroid}}
    loads:
      - {id: ULS, combine: {W: 1.5}, held: {combine: {G: 1.35}}}
  - id: struck
    nodes: {A: [0 m, 0 m, 0 m], B: [0 m, 0 m, 4 m]}
    supports: {A: fixed}
    masses: {B: 200 kg}
    design: {net_area: gross}
    members:
      - {id: P, from: A, to: B, material: S355, section: HEB 160, restraints: {at: 2 m, lateral: fixed, height: centroid}}
    loads:
      - {id: ULS, nodal: {B: {fx: 2 kN, fy: 1 kN, fz: -60 kN}}, held: {self_weight: 1}, ramp: 0.1 s, duration: 0.2 s}
