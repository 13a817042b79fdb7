# A portal frame with fixed feet, and the braced bay at right angles to it. pcrit combines the cases, adds the code's
# imperfections, and checks each member on second-order forces. `supports: {z: ...}` says what holds it out of the plane.
pcrit: 1
units: {length: m, force: kN}
design: {code: EN1993-1-1}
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
        design: {ltb_length: 2 m, torsion_length: 2 m, load_height: top-flange}
    cases:
      G:
        self_weight: 1
        nodal: {B: {fz: -110}, C: {fz: -110}}
        distributed: {B1: {fz: -9}}
      Q:
        nodal: {B: {fz: -65}, C: {fz: -65}}
        distributed: {B1: [{fz: -6}, {fz: [-4, 0], to: 3}]} # Snow, with a drift at one end.
        point: {B1: {at: 4, fz: -10}}
      W:
        distributed: {C1: {fx: 3}, C2: {fx: 1.7}}
    loads:
      - {id: gravity, combine: {G: 1.35, Q: 1.5, W: 0.9}}
      - {id: wind, combine: {G: 1.35, Q: 0.75, W: 1.5}}

  - id: bay
    plane: yz
    nodes: {A: [0, 0, 0], B: [0, 0, 5], E: [0, 6, 5], F: [0, 6, 0]}
    supports: {A: pinned, F: pinned}
    design: {net_area: gross}
    members:
      - &strut {id: strut, from: B, to: E, material: S355, section: SHS 100x100x5, axial_only: true, supports: {z: pinned-pinned}}
      - {<<: *strut, id: post1, from: A, to: B, section: HEB 240}
      - {<<: *strut, id: post2, from: F, to: E, section: HEB 240}
      # Of two crossed rods one goes slack, and the other takes all the shear.
      - &rod {id: rod1, from: A, to: E, material: S355, section: {shape: circle, d: 24 mm}, tension_only: true}
      - {<<: *rod, id: rod2, from: F, to: B}
    loads:
      - {id: wind, nodal: {B: {fy: 45, fz: -290}, E: {fz: -290}}}
