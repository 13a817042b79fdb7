# A headframe's raking strut when the hoist rope snaps: the force rises for a moment, and is gone.
# The strut's own inertia lets it carry more than its critical load. See docs/short-loads.md.
pcrit: 1
members:
  - id: raker
    material: S355
    section: CHS 219.1x8
    length: 16 m
    supports: pinned-pinned
    bow: L/500
    loads:
      - {id: hoisting, N: 120 kN}
      - {id: rope-break, N: 300 kN, ramp: 0.35 s}

  - id: guide-post
    material: S355
    section: SHS 150x150x6.3
    length: 7 m
    supports: fixed-free
    bow: L/250
    damping: 2 %
    loads:
      - id: cage-arrest # [time, share of N]
        N: 125 kN
        history: [[0 s, 0], [0.15 s, 1], [0.25 s, 1], [0.4 s, 0]]
