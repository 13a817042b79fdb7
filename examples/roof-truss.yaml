# A Pratt roof truss of 12 m: chords of angles back to back, and web angles bolted by one leg.
#   pcrit check examples/roof-truss.yaml
pcrit: 1
units: {length: m, force: kN}
design: {code: EN1993-1-1}

sections:
  rafter: {name: 2L 70x70x7x10, connectors: {spacing: 500 mm, kind: welded}}
  tie: {name: 2L 60x60x6x10, connectors: {spacing: 750 mm, kind: welded}}

templates:
  # A purlin holds each node of the rafters out of the plane, and a longitudinal brace each node of the tie.
  # The chords are welded, so they have no holes.
  rafter: &rafter
    material: S275
    section: rafter
    supports: {z: pinned-pinned}
    design: {net_area: gross, load_height: top-flange}
  tie: &tie
    material: S275
    section: tie
    supports: {z: pinned-pinned}
    design: {net_area: gross, load_height: shear-centre}
  web: &web
    material: S275
    section: L 60x60x6
    axial_only: true
    supports: {z: pinned-pinned}
    design: {connection: two-bolts, net_area: 5.8 cm2}       # less one hole of 18 mm

frames:
  - id: truss
    plane: xz
    nodes:
      A: [0, 0, 0]
      B: [2, 0, 0]
      C: [4, 0, 0]
      D: [6, 0, 0]
      E: [8, 0, 0]
      F: [10, 0, 0]
      G: [12, 0, 0]
      b: [2, 0, 0.8]
      c: [4, 0, 1.6]
      d: [6, 0, 2.4]
      e: [8, 0, 1.6]
      f: [10, 0, 0.8]
    supports: {A: pinned, G: {uz: fixed}}
    members:
      - {<<: *rafter, id: rafter-1, from: A, to: b}
      - {<<: *rafter, id: rafter-2, from: b, to: c}
      - {<<: *rafter, id: rafter-3, from: c, to: d}
      - {<<: *rafter, id: rafter-4, from: d, to: e}
      - {<<: *rafter, id: rafter-5, from: e, to: f}
      - {<<: *rafter, id: rafter-6, from: f, to: G}
      - {<<: *tie, id: tie-1, from: A, to: B}
      - {<<: *tie, id: tie-2, from: B, to: C}
      - {<<: *tie, id: tie-3, from: C, to: D}
      - {<<: *tie, id: tie-4, from: D, to: E}
      - {<<: *tie, id: tie-5, from: E, to: F}
      - {<<: *tie, id: tie-6, from: F, to: G}
      - {<<: *web, id: post-1, from: B, to: b}
      - {<<: *web, id: post-2, from: C, to: c}
      - {<<: *web, id: post-3, from: D, to: d}
      - {<<: *web, id: post-4, from: E, to: e}
      - {<<: *web, id: post-5, from: F, to: f}
      - {<<: *web, id: diagonal-1, from: B, to: c}
      - {<<: *web, id: diagonal-2, from: C, to: d}
      - {<<: *web, id: diagonal-3, from: E, to: d}
      - {<<: *web, id: diagonal-4, from: F, to: e}
    loads:
      - id: snow
        nodal: {b: {fz: -24}, c: {fz: -24}, d: {fz: -24}, e: {fz: -24}, f: {fz: -24}}
      - id: uplift
        nodal: {b: {fz: 8}, c: {fz: 8}, d: {fz: 8}, e: {fz: 8}, f: {fz: 8}}
