# The compression members of a mine headframe, in service and when the hoist rope breaks.
pcrit: 1
design: {code: EN1993-1-1}

members:
  - id: backstay
    material: S355
    section: CHS 406.4x12.5
    length: 24 m
    supports: pinned-pinned
    slope: 49 deg
    bow: L/500
    loads:
      - {id: hoisting, N: 280 kN, self_weight: 1.35}
      - {id: rope-break, held: {N: 200 kN, self_weight: 1}, N: 500 kN, ramp: 1.2 s}

  - id: front-leg
    material: S355
    section: HEB 300
    length: 18 m
    supports:
      y: fixed-pinned
      z: {base: pinned, top: pinned, braces: [{at: 6 m, lateral: fixed}, {at: 12 m, lateral: fixed}]}
    design: {torsion_length: 6 m}
    loads:
      - {id: hoisting, N: 1400 kN, q: 1.6 kN/m}

  - id: deck-strut
    material: S355
    section: SHS 120x120x6.3
    length: 5.2 m
    supports: pinned-pinned
    loads:
      - {id: wind, N: 310 kN}
