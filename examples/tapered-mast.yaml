# A tapered tubular mast with equipment on its top, on a base plate that gives a little.
pcrit: 1
design: {code: EN1993-1-1}
modes: 3

members:
  - id: mast
    material: S355
    length: 22 m
    section: {shape: CHS, d: 560 mm, t: 10 mm, made: cold}
    section_end: {shape: CHS, d: 240 mm, t: 10 mm, made: cold}
    supports:
      base: {lateral: fixed, rotation: 60000 kNm/rad}
      top: free
    loads:
      - {id: iced, N: 140 kN, q: 1.5 kN/m}
