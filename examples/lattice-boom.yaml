# A crawler crane's 30 m lattice boom, held by its pendants: a foot, two inserts and a head, as one member.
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
    supports:
      y: pinned-pinned
      z:
        base: fixed
        top: free
        guy:
          tip: [10.26 m, 28.19 m]          # 70 degrees
          luffing_anchor: [-4.5 m, 4 m]    # the gantry
          hoist_anchor: [-1.5 m, 0.5 m]    # the drum
          falls: 4
    loads:
      # The boom's own weight acts along it (q) and bends it in the luffing plane (My).
      - {id: lift, hook: 200 kN, q: 0.7 kN/m, My: [0, 21 kNm, 28 kNm, 21 kNm, 0]}
