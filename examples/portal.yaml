# A portal frame with fixed feet. The frame gives each member its forces and its K in the plane;
# `supports: {z: ...}` says what holds it out of the plane.
pcrit: 1
units: {length: m, force: kN}
design: {code: EN1993-1-1, load_height: top-flange}
frames:
  - id: portal
    plane: xz
    nodes: {A: [0, 0, 0], B: [0, 0, 5], C: [8, 0, 5], D: [8, 0, 0]}
    supports: {A: fixed, D: fixed}
    members:
      - {id: C1, from: A, to: B, material: S355, section: HEB 240, supports: {z: pinned-pinned}}
      - {id: C2, from: D, to: C, material: S355, section: HEB 240, supports: {z: pinned-pinned}}
      - id: B1
        from: B
        to: C
        material: S355
        section: IPE 400
        supports: {z: {K: 0.25}} # Purlins with knee braces, every 2 m.
        design: {ltb_length: 2 m, torsion_length: 2 m}
    loads:
      - id: gravity
        nodal: {B: {fx: 3.5, fz: -250}, C: {fz: -250}} # fx stands for a sway imperfection of 1/200.
        distributed: {B1: {fz: -25}}
      - id: wind
        nodal: {B: {fx: 2.5, fz: -180}, C: {fz: -180}}
        distributed: {B1: {fz: -15}, C1: {fx: 4.5}, C2: {fx: 2.5}}
