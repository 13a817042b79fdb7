# A crawler crane's 30 m lattice boom, held by its pendants: a foot, two inserts and a head, as one member, with its load chart.
#   pcrit check examples/lattice-boom.yaml
pcrit: 1
design: {code: EN1993-1-1}

sections:
  # Four tubes with zigzag lacing on each face. A chord's nodes are two panels apart.
  insert: &boom
    shape: laced
    lacing: V
    chords: 4
    chord: CHS 76.1x5
    diagonal: CHS 33.7x3.2
    panel: 0.6 m
    planes: 2
    spacing: {y: 1.2 m, z: 1.2 m}
  # The foot narrows to its pins in the luffing plane, and keeps its width sideways.
  foot: {<<: *boom, spacing: {y: 0.4 m, z: 1.2 m}}
  head: {<<: *boom, spacing: {y: 0.5 m, z: 0.5 m}}

members:
  - id: boom
    material: S460
    segments:
      - {length: 6 m, section: foot, section_end: insert}
      - {length: 18 m, section: insert}
      - {length: 6 m, section: insert, section_end: head}
    masses: [{at: 30 m, mass: 400 kg}]     # the sheaves, and half of the pendants
    supports:
      y: pinned-pinned
      z:
        base: fixed
        top: free
        guy:
          luffing_anchor: [-4.5 m, 4 m]    # the gantry
          hoist_anchor: [-1.5 m, 0.5 m]    # the drum
          falls: 4
          luffing: {from: 30 deg, to: 75 deg, step: 15 deg}
    loads:
      # Design values. The weight is that of the chords and the lacing, without gussets or pins.
      - id: lift
        hook: 160 kN
        side_load: 2 %
        held: {self_weight: 1.35}
        capacity: true
