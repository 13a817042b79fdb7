# Columns by AISC 360-22, from AISC's Design Examples. Its x axis is our y, and its y our z.
pcrit: 1
design: {code: AISC360-LRFD}
members:
  - id: E.1A
    material: A992
    section: W14x132
    length: 30 ft
    supports: pinned-pinned
    loads:
      - {id: 1.2D+1.6L, N: 840 kip}

  - id: E.1D                      # braced at mid-height, against twist too
    material: A992
    section: W14x90
    length: 30 ft
    design: {code: AISC360-ASD, torsion_length: 15 ft}
    supports:
      y: pinned-pinned
      z: {base: pinned, top: pinned, braces: [{at: 15 ft, lateral: fixed}]}
    loads:
      - {id: D+L, N: 560 kip}

  - id: E.10                      # slender walls
    material: A500-C
    section: HSS12x8x3/16
    length: 24 ft
    supports: pinned-pinned
    loads:
      - {id: 1.2D+1.6L, N: 140 kip}

  - id: H.1B                      # the moments come from a second-order analysis
    material: A992
    section: W14x99
    length: 14 ft
    design: {moments: second-order}
    supports: pinned-pinned
    loads:
      - {id: 1.2D+1.6L, N: 400 kip, My: [250 kip-ft, 250 kip-ft], Mz: [80 kip-ft, 80 kip-ft]}
