# Struts of a headframe when the hoist rope snaps: on top of their weight and standing force, a force rises and is gone.
# Compare "Yield force" with "If static" to see what inertia gives. See docs/short-loads.md.
pcrit: 1
members:
  # Kordecki's range for real backstays, with Omega from 400 to 1,500. Inertia gives next to nothing.
  - id: backstay
    material: S355
    section: CHS 406.4x12.5
    length: 24 m
    supports: pinned-pinned
    slope: 49 deg
    bow: L/500
    loads:
      - {id: hoisting, N: 200 kN, self_weight: 1}
      - {id: rope-break, held: {N: 200 kN, self_weight: 1}, N: 500 kN, ramp: 1.2 s}

  # A light strut under a brief shock passes above its critical load.
  - id: raker
    material: S355
    section: CHS 219.1x8
    length: 16 m
    supports: pinned-pinned
    slope: 60 deg
    bow: L/500
    loads:
      - {id: rope-break, held: {N: 50 kN, self_weight: 1}, N: 220 kN, ramp: 0.2 s}

  - id: guide-post
    material: S355
    section: SHS 150x150x6.3
    length: 7 m
    supports: fixed-free
    slope: 90 deg
    masses: [{at: 7 m, mass: 60 kg}]
    bow: L/250
    damping: 2 %
    loads:
      - id: cage-arrest # [time, share of N]
        held: {self_weight: 1}
        N: 100 kN
        eccentricity: {about_y: 30 mm}
        history: [[0 s, 0], [0.15 s, 1], [0.25 s, 1], [0.4 s, 0]]
