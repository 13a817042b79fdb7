# Deflection and first yield of columns that are not loaded on their axis. See docs/deflection.md.
pcrit: 1
members:
  - id: bracket-post # Straight and prismatic: the exact elastica.
    material: S355
    section: SHS 120x120x5
    length: 4 m
    supports: fixed-free
    loads:
      - {id: hoist, N: 80 kN, eccentricity: {about_y: 120 mm}}

  - id: crane-column # Stepped and bowed: second-order theory.
    material: S355
    segments:
      - {length: 5 m, section: HEB 300}
      - {length: 2.5 m, section: HEB 200}
    supports: {y: fixed-free, z: fixed-pinned}
    bow: L/300
    loads:
      - {id: roof-and-wind, N: 400 kN, eccentricity: {about_y: 40 mm}, My: [90 kNm, 0]}
