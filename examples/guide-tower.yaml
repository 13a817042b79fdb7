# The guide tower of a mine headframe, between the shaft collar and the sheave deck, in three designs.
#   pcrit check examples/guide-tower.yaml --compare
pcrit: 1
design: {code: EN1993-1-1}

sections:
  crossed: &tower
    shape: laced
    lacing: X+struts
    chords: 4
    chord: SHS 140x140x8
    diagonal: SHS 80x80x4
    strut: SHS 70x70x4
    spacing: {y: 3.6 m, z: 2.4 m}
    panel: 3 m
    planes: 2
  k-braced: {<<: *tower, lacing: K}
  # Without diagonals the cages can be reached from every side, at the price of much heavier bars.
  open:
    shape: battened
    chords: 4
    chord: SHS 250x250x10
    batten: RHS 300x200x10       # bends about its own y
    spacing: {y: 3.6 m, z: 2.4 m}
    panel: 3 m
    planes: 2

members:
  - &design
    id: crossed
    material: S355
    length: 30 m
    section: crossed
    supports: pinned-pinned      # the back legs hold the top
    loads:
      - {id: winding, N: 900 kN, q: 6 kN/m}
      - {id: rope break, N: 3200 kN}       # as a static force
  - {<<: *design, id: k-braced, section: k-braced}
  - {<<: *design, id: open, section: open}
