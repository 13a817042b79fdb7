# Frames at 1.06 times their elasto-plastic collapse load, which OpenSeesPy's fibre elements gave with imperfections
# and residual stresses. Units are m and kN.

# two pinned struts, apex load, span 6 m, rise 0.15 m, SHS 150x150x8, rigid abutments
snap-01:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained}
  plane: xz
  nodes: {A: [0, 0, 0], C: [3.0, 0, 0.15], B: [6, 0, 0]}
  supports: {A: pinned, B: pinned}
  members:
    - {id: A-C, from: A, to: C, material: S355, section: SHS 150x150x8, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: C-B, from: C, to: B, material: S355, section: SHS 150x150x8, supports: {z: {K: 0.05}}, axial_only: true}
  loads:
    - {id: ULS, nodal: {C: {fz: -47.614}}}

# two pinned struts, apex load, span 6 m, rise 0.3 m, SHS 150x150x8, rigid abutments
snap-02:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained}
  plane: xz
  nodes: {A: [0, 0, 0], C: [3.0, 0, 0.3], B: [6, 0, 0]}
  supports: {A: pinned, B: pinned}
  members:
    - {id: A-C, from: A, to: C, material: S355, section: SHS 150x150x8, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: C-B, from: C, to: B, material: S355, section: SHS 150x150x8, supports: {z: {K: 0.05}}, axial_only: true}
  loads:
    - {id: ULS, nodal: {C: {fz: -240.28}}}

# two pinned struts, apex load, span 8 m, rise 0.8 m, SHS 150x150x8, abutment of 5000 kN/m
snap-08:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained}
  plane: xz
  nodes: {A: [0, 0, 0], C: [4.0, 0, 0.8], B: [8, 0, 0]}
  supports: {A: pinned, B: {uz: fixed, ux: 5000}}
  members:
    - {id: A-C, from: A, to: C, material: S355, section: SHS 150x150x8, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: C-B, from: C, to: B, material: S355, section: SHS 150x150x8, supports: {z: {K: 0.05}}, axial_only: true}
  loads:
    - {id: ULS, nodal: {C: {fz: -122.52}}}

# three-hinged rafters, line load, span 10 m, rise 0.5 m, HEB 200, abutment of 10000 kN/m
snap-11:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained}
  plane: xz
  nodes: {A: [0, 0, 0], C: [5.0, 0, 0.5], B: [10, 0, 0]}
  supports: {A: pinned, B: {uz: fixed, ux: 10000}}
  members:
    - {id: A-C, from: A, to: C, material: S355, section: HEB 200, supports: {z: {K: 0.05}}, releases: {to: [ry]}}
    - {id: C-B, from: C, to: B, material: S355, section: HEB 200, supports: {z: {K: 0.05}}}
  loads:
    - {id: ULS, nodal: {}, distributed: {A-C: {fz: -7.5918}, C-B: {fz: -7.5918}}}

# two-hinged rafters, line load, span 10 m, rise 0.3 m, HEB 200, rigid abutments
snap-14:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained}
  plane: xz
  nodes: {A: [0, 0, 0], C: [5.0, 0, 0.3], B: [10, 0, 0]}
  supports: {A: pinned, B: pinned}
  members:
    - {id: A-C, from: A, to: C, material: S355, section: HEB 200, supports: {z: {K: 0.05}}}
    - {id: C-B, from: C, to: B, material: S355, section: HEB 200, supports: {z: {K: 0.05}}}
  loads:
    - {id: ULS, nodal: {}, distributed: {A-C: {fz: -24.289}, C-B: {fz: -24.289}}}

# 2 pinned HEB 300 columns, one 7.2 m diagonal CHS 26.9x2.6, NO sway forces
braced-01:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained, net_area: gross}
  plane: xz
  nodes: {F0: [0, 0, 0], T0: [0, 0, 4], F1: [6, 0, 0], T1: [6, 0, 4]}
  supports: {F0: pinned, F1: pinned}
  members:
    - {id: F0-T0, from: F0, to: T0, material: S235, section: HEB 300, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F1-T1, from: F1, to: T1, material: S235, section: HEB 300, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: T0-T1, from: T0, to: T1, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F1-T0, from: F1, to: T0, material: S235, section: CHS 26.9x2.6, supports: {z: {K: 0.05}}, axial_only: true}
  loads:
    - {id: ULS, nodal: {T0: {fz: -63.159}, T1: {fz: -63.159}}}

# 4 pinned HEB 200 columns, one 7.2 m diagonal CHS 42.4x3.2, NO sway forces
braced-07:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained, net_area: gross}
  plane: xz
  nodes: {F0: [0, 0, 0], T0: [0, 0, 4], F1: [6, 0, 0], T1: [6, 0, 4], F2: [12, 0, 0], T2: [12, 0, 4], F3: [18, 0, 0], T3: [18, 0, 4]}
  supports: {F0: pinned, F1: pinned, F2: pinned, F3: pinned}
  members:
    - {id: F0-T0, from: F0, to: T0, material: S235, section: HEB 200, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F1-T1, from: F1, to: T1, material: S235, section: HEB 200, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F2-T2, from: F2, to: T2, material: S235, section: HEB 200, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F3-T3, from: F3, to: T3, material: S235, section: HEB 200, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: T0-T1, from: T0, to: T1, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: T1-T2, from: T1, to: T2, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: T2-T3, from: T2, to: T3, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F1-T0, from: F1, to: T0, material: S235, section: CHS 42.4x3.2, supports: {z: {K: 0.05}}, axial_only: true}
  loads:
    - {id: ULS, nodal: {T0: {fz: -162.53}, T1: {fz: -162.53}, T2: {fz: -162.53}, T3: {fz: -162.53}}}

# 4 pinned HEB 300 columns, one 7.2 m diagonal CHS 76.1x3.2, NO sway forces
braced-09:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained, net_area: gross}
  plane: xz
  nodes: {F0: [0, 0, 0], T0: [0, 0, 4], F1: [6, 0, 0], T1: [6, 0, 4], F2: [12, 0, 0], T2: [12, 0, 4], F3: [18, 0, 0], T3: [18, 0, 4]}
  supports: {F0: pinned, F1: pinned, F2: pinned, F3: pinned}
  members:
    - {id: F0-T0, from: F0, to: T0, material: S235, section: HEB 300, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F1-T1, from: F1, to: T1, material: S235, section: HEB 300, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F2-T2, from: F2, to: T2, material: S235, section: HEB 300, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F3-T3, from: F3, to: T3, material: S235, section: HEB 300, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: T0-T1, from: T0, to: T1, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: T1-T2, from: T1, to: T2, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: T2-T3, from: T2, to: T3, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F1-T0, from: F1, to: T0, material: S235, section: CHS 76.1x3.2, supports: {z: {K: 0.05}}, axial_only: true}
  loads:
    - {id: ULS, nodal: {T0: {fz: -1025.0}, T1: {fz: -1025.0}, T2: {fz: -1025.0}, T3: {fz: -1025.0}}}

# 4 pinned HEB 300 columns, one 7.2 m diagonal CHS 42.4x3.2 in tension, sway forces
braced-17:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained, net_area: gross}
  plane: xz
  nodes: {F0: [0, 0, 0], T0: [0, 0, 4], F1: [6, 0, 0], T1: [6, 0, 4], F2: [12, 0, 0], T2: [12, 0, 4], F3: [18, 0, 0], T3: [18, 0, 4]}
  supports: {F0: pinned, F1: pinned, F2: pinned, F3: pinned}
  members:
    - {id: F0-T0, from: F0, to: T0, material: S235, section: HEB 300, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F1-T1, from: F1, to: T1, material: S235, section: HEB 300, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F2-T2, from: F2, to: T2, material: S235, section: HEB 300, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F3-T3, from: F3, to: T3, material: S235, section: HEB 300, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: T0-T1, from: T0, to: T1, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: T1-T2, from: T1, to: T2, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: T2-T3, from: T2, to: T3, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: F0-T1, from: F0, to: T1, material: S235, section: CHS 42.4x3.2, supports: {z: {K: 0.05}}, axial_only: true}
  loads:
    - {id: ULS, nodal: {T0: {fz: -2485.7, fx: 12.428}, T1: {fz: -2485.7, fx: 12.428}, T2: {fz: -2485.7, fx: 12.428}, T3: {fz: -2485.7, fx: 12.428}}}

# 1 non-sway HEB 200 columns 8 m, propped at mid-height by CHS 33.7x2.6 4 m (L/i 363)
prop-01:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained}
  plane: xz
  nodes: {W: [4, 0, 4.0], F0: [0, 0, 0], M0: [0, 0, 4.0], T0: [0, 0, 8]}
  supports: {W: pinned, F0: pinned, T0: {ux: fixed}}
  members:
    - {id: F0-M0, from: F0, to: M0, material: S235, section: HEB 200, supports: {z: {K: 0.05}}}
    - {id: M0-T0, from: M0, to: T0, material: S235, section: HEB 200, supports: {z: {K: 0.05}}}
    - {id: M0-W, from: M0, to: W, material: S235, section: CHS 33.7x2.6, supports: {z: {K: 0.05}}, axial_only: true}
  loads:
    - {id: ULS, nodal: {T0: {fz: -1366.8}}}

# 1 non-sway HEB 200 columns 12 m, propped at mid-height by CHS 33.7x2.6 4 m (L/i 363)
prop-10:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained}
  plane: xz
  nodes: {W: [4, 0, 6.0], F0: [0, 0, 0], M0: [0, 0, 6.0], T0: [0, 0, 12]}
  supports: {W: pinned, F0: pinned, T0: {ux: fixed}}
  members:
    - {id: F0-M0, from: F0, to: M0, material: S235, section: HEB 200, supports: {z: {K: 0.05}}}
    - {id: M0-T0, from: M0, to: T0, material: S235, section: HEB 200, supports: {z: {K: 0.05}}}
    - {id: M0-W, from: M0, to: W, material: S235, section: CHS 33.7x2.6, supports: {z: {K: 0.05}}, axial_only: true}
  loads:
    - {id: ULS, nodal: {T0: {fz: -979.93}}}

# unloaded cantilever HEB 300 4 m steadying a leaning column, alpha_sway near 10, sway forces, wind 0.095
near-ten-01:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained, net_area: gross}
  plane: xz
  nodes: {A: [0, 0, 0], B: [0, 0, 4], C: [6, 0, 4], D: [6, 0, 0]}
  supports: {A: fixed, D: pinned}
  members:
    - {id: A-B, from: A, to: B, material: S235, section: HEB 300, supports: {z: {K: 0.05}}}
    - {id: B-C, from: B, to: C, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: D-C, from: D, to: C, material: S235, section: HEB 400, supports: {z: {K: 0.05}}, axial_only: true}
  loads:
    - {id: ULS, nodal: {C: {fz: -1019.7, fx: 101.97}}}

# unloaded cantilever HEB 300 4 m steadying a leaning column, alpha_sway near 10, sway forces, wind 0.11
near-ten-02:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained, net_area: gross}
  plane: xz
  nodes: {A: [0, 0, 0], B: [0, 0, 4], C: [6, 0, 4], D: [6, 0, 0]}
  supports: {A: fixed, D: pinned}
  members:
    - {id: A-B, from: A, to: B, material: S235, section: HEB 300, supports: {z: {K: 0.05}}}
    - {id: B-C, from: B, to: C, material: S235, section: SHS 120x120x6.3, supports: {z: {K: 0.05}}, axial_only: true}
    - {id: D-C, from: D, to: C, material: S235, section: HEB 400, supports: {z: {K: 0.05}}, axial_only: true}
  loads:
    - {id: ULS, nodal: {C: {fz: -899.35, fx: 103.42}}}

# non-sway HEB 160 (slenderness 1.5) restrained by a fully used tie IPE 200
restraint-15:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained, net_area: gross}
  plane: xz
  nodes: {A: [0, 0, 0], B: [0, 0, 9.54], C: [2, 0, 9.54]}
  supports: {A: pinned, B: {ux: fixed}, C: {uz: fixed}}
  members:
    - {id: A-B, from: A, to: B, material: S235, section: HEB 160, supports: {z: {K: 0.05}}}
    - {id: B-C, from: B, to: C, material: S235, section: IPE 200, supports: {z: {K: 0.05}}}
  loads:
    - {id: ULS, nodal: {B: {fz: -590.09}, C: {fx: 621.77}}}

# free-standing HEB 300 4 m held at its foot by an unloaded stub IPE 160 0.5 m, NO sway forces
restraint-19:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained}
  plane: xz
  nodes: {A: [0, 0, 0], B: [0, 0, 4], C: [0.5, 0, 0]}
  supports: {A: pinned, C: {uz: fixed}}
  members:
    - {id: A-B, from: A, to: B, material: S235, section: HEB 300, supports: {z: {K: 0.05}}}
    - {id: A-C, from: A, to: C, material: S235, section: IPE 160, supports: {z: {K: 0.05}}}
  loads:
    - {id: ULS, nodal: {B: {fz: -1078.3}}}

# free-standing HEB 400 5 m held at its foot by an unloaded stub HEB 100 0.4 m, NO sway forces
restraint-21:
  design: {code: EN1993-1-1, ltb_length: restrained, torsion_length: restrained}
  plane: xz
  nodes: {A: [0, 0, 0], B: [0, 0, 5], C: [0.4, 0, 0]}
  supports: {A: pinned, C: {uz: fixed}}
  members:
    - {id: A-B, from: A, to: B, material: S235, section: HEB 400, supports: {z: {K: 0.05}}}
    - {id: A-C, from: A, to: C, material: S235, section: HEB 100, supports: {z: {K: 0.05}}}
  loads:
    - {id: ULS, nodal: {B: {fz: -677.01}}}
