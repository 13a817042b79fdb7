# The tubular jib of a stiff-leg derrick, with its weight and a side load, and its load chart.
#   pcrit check examples/derrick-jib.yaml
pcrit: 1
design: {code: EN1993-1-1}

members:
  - id: jib
    material: S355
    length: 15 m
    section: CHS 273x10
    masses: [{at: 15 m, mass: 120 kg}]     # the head and its sheaves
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
      # The hook load is a design value, with the block, the hoisting factor and the partial factor in it.
      # So are the chart's: divide them by those factors for a rated load.
      - id: lift
        hook: 90 kN
        side_load: 5 %
        held: {self_weight: 1.35}
        capacity: true
      # Dmitriuk's formulas know no weight, so `--compare` shows them under this load only.
      - {id: weightless, hook: 90 kN}
