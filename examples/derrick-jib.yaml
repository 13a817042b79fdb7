# The tubular jib of a stiff-leg derrick, through its luffing range.
#   pcrit check examples/derrick-jib.yaml --compare
pcrit: 1
design: {code: EN1993-1-1}

members:
  - id: jib
    material: S355
    length: 15 m
    section: CHS 244.5x8
    supports:
      # In the luffing plane the foot is a hinge, and the ropes hold the tip.
      y: pinned-pinned
      # Sideways the foot is clamped by its pin, and the ropes pull the tip back as it sways.
      z:
        base: fixed
        top: free
        guy:
          # Points are [horizontal, vertical] from the foot.
          luffing_anchor: [-1 m, 10 m]     # the mast head
          hoist_anchor: [-0.5 m, 1 m]      # the lead sheave
          falls: 4
          luffing: {from: 15 deg, to: 70 deg, step: 5 deg}
    loads:
      # Design values, with the hoisting and partial factors in them. The jib's own weight is left out.
      - {id: working load, hook: 90 kN}
      - {id: test lift, hook: 112 kN}
