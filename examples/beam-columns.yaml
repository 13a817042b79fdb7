# Compression with bending by EN 1993-1-1. Moments run from base to top; equal signs mean single curvature.
pcrit: 1
units: {length: m, force: kN}
design: {code: EN1993-1-1}
members:
  - id: corner-post               # SCI P374, example 5
    material: S355
    section: SHS 150x150x6.3
    length: 3.5
    supports: pinned-pinned
    loads:
      - {id: ULS, N: 600, My: [0, 20], Mz: [0, 5]}

  - id: wall-post                 # wind on the span; a rail at mid-height holds both flanges
    material: S355
    section: IPE 300
    length: 7
    design: {ltb_method: rolled}
    supports: pinned-pinned
    restraints: {at: 3.5, lateral: fixed, twist: fixed}
    loads:
      - {id: wind, N: 180, distributed: {fz: -9.8, height: top-flange}}
      - {id: uplift, N: -60, distributed: {fz: 9.8, height: top-flange}}

  - id: canopy-column             # a cantilever that carries its load on a bracket
    material: S355
    section: HEB 240
    length: 4
    supports: fixed-free
    loads:
      - {id: ULS, N: 350, eccentricity: {about_y: 250 mm}, point: {at: 4, fz: 10, height: shear-centre}}
