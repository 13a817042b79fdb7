# A stepped column of a crane bay. The roof bears on its top and the crane girder on its step.
pcrit: 1
design: {code: EN1993-1-1}

members:
  - id: crane-column
    material: S355
    segments:
      - {length: 8 m, section: HEB 500}
      - {length: 3.5 m, section: HEB 260}
    supports:
      # Across the bay the roof truss sways, but keeps the top from turning.
      y: fixed-guided
      # Along the bay the eaves and the crane girder are braced.
      z: {base: pinned, top: pinned, braces: [{at: 8 m, lateral: fixed}]}
    loads:
      - {id: snow, N: 520 kN, along: [{at: 8 m, N: 300 kN}]}
      - {id: crane, N: 310 kN, along: [{at: 8 m, N: 1450 kN}]}
