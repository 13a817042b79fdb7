# yaml-language-server: $schema=input.schema.yaml
# For completion and help in your editor, save the schema beside this file: pcrit schema > input.schema.yaml
# Then check the members: pcrit check THIS-FILE

pcrit: 1                          # The format's version.
design: {code: EN1993-1-1}        # Or AISC360-LRFD, AISC360-ASD. Without it, pcrit only finds critical loads.
# units: {length: m, force: kN}   # Lets you write bare numbers.

members:
  # A member runs from its base to its top. Compression is positive, and y is the major axis.
  - id: C1
    material: S355                # A grade, or {E: 205 GPa, fy: 245 MPa}.
    length: 6 m
    section: HEB 200              # `pcrit sections` lists the catalogue.
    supports: fixed-pinned        # base-top, from fixed, pinned, free and guided.
    loads:
      - {id: ULS1, N: 850 kN}     # Design values: pcrit applies no load factors.

  # Each axis may be held in its own way.
  - id: C2
    material: S355
    length: 8 m
    section: {shape: RHS, h: 250 mm, b: 150 mm, t: 8 mm, made: hot}
    supports:
      y: {base: {lateral: fixed, rotation: 8000 kNm/rad}, top: pinned}
      z: {base: pinned, top: pinned, braces: [{at: 4 m, lateral: fixed}]}
    loads:
      - {id: ULS1, N: 1200 kN}
      - {id: ULS2, N: 700 kN, My: [0, 45 kNm]}   # Moments at the base and the top.
