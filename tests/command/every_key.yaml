# Every key of the input format, for test_input_schema.py to mutate. The structures mean nothing.
$schema: input.schema.yaml
pcrit: 1
units: {length: m, force: kN}
modes: 1
providers: {effective_length: exact, frame_buckling: lanczos}
design: {code: none}
templates: {}
materials:
  own: {E: 205 GPa, nu: 0.3, fy: 245 MPa, fu: 370 MPa, density: 7850 kg/m3}
sections:
  tube: {shape: CHS, d: 324 mm, t: 10 mm, made: hot}
members:
  - id: springs
    material: own
    length: 6 m
    section: {name: tube, class: 2, curve: b, shear_area: 50 cm2}
    supports:
      y: {base: {lateral: fixed, rotation: 8000 kNm/rad}, top: {lateral: 3000 kN/m}, foundation: 20 kN/m2}
      z: {base: pinned, top: guided, braces: [{at: 3 m, lateral: fixed, rotation: free}]}
    modes: 2
    loads:
      - {id: A, N: 100 kN, q: 2 kN/m, along: [{at: 2 m, N: 50 kN}]}
  - id: bending
    material: {grade: S355, G: 80 GPa}
    length: 6 m
    section: {shape: I, h: 300 mm, b: 200 mm, tw: 8 mm, tf: 14 mm, r: 10 mm, made: rolled}
    supports: pinned-pinned
    design:
      {code: EN1993-1-1, gamma_M0: 1, gamma_M1: 1.1, gamma_M2: 1.25, torsion_length: 3 m, ltb_length: 3 m,
       twist_held: both-ends, N_cr_T: 5000 kN, M_cr: 900 kNm, C1: 1.1, C2: 0.5, load_height: 150 mm,
       ltb_method: general, Cm_y: 0.9, Cm_z: 0.9, Cm_LT: 0.9, sway_y: false, sway_z: "no", moments: first-order,
       net_area: 60 cm2, torque_resistance: 5 kNm, K_lacing: 1, eta: 1.2, K_includes_shear: false, options: {}}
    loads:
      - {N: 100 kN, My: [1 kNm, 2 kNm], Mz: [{at: 0, M: 1 kNm}, {at: 6 m, M: 0}], Vy: 1 kN, Vz: 1 kN, T: 1 kNm}
  - id: properties
    material: S355
    length: 6 m
    section:
      {A: 78 cm2, Iy: 5700 cm4, Iz: 2000 cm4, It: 59 cm4, Iw: 171000 cm6, Wy: 570 cm3, Wz: 200 cm3, Wpl_y: 640 cm3,
       Wpl_z: 300 cm3, A_eff: 70 cm2, shear_area_y: 20 cm2, shear_area_z: 50 cm2, t: 15 mm, class: 4, curve_y: b,
       curve_z: c, Iyz: 0}
    supports: {K: 0.85}
    loads: [{N: 100 kN}]
  - id: short
    material: S355
    length: 6 m
    section: {A: 78 cm2, I: 2000 cm4, W: 200 cm3, Wpl: 300 cm3}
    supports: pinned-pinned
    bow: L/500
    damping: 2 %
    slope: 60 deg
    masses: [{at: 2 m, mass: 150 kg}]
    providers: {dynamic_amplification: modal, deflection: second-order}
    loads:
      - {N: 100 kN, ramp: 20 ms}
      - {N: 100 kN, ramp: 20 ms, duration: 1 s, held: {N: 50 kN, self_weight: 1}}
      - {N: 100 kN, self_weight: 1.35}
      - {N: 100 kN, history: [[0, 0], [20 ms, 1]]}
      - {N: 100 kN, eccentricity: {about_y: 10 mm, about_z: 5 mm}}
  - id: taper
    material: S355
    length: 6 m
    section: {A: 78 cm2, I: 2000 cm4}
    section_end: {A: 50 cm2, I: 1000 cm4}
    power: 2
    supports: {base: fixed, guy: {k: 0.5}}
    loads: [{N: 100 kN}]
  - id: segments
    material: S355
    segments:
      - {length: 2 m, section: {shape: RHS, h: 200 mm, b: 100 mm, t: 8 mm, r: 16 mm, r_inner: 8 mm}, material: S235}
      - {length: 2 m, section: {shape: rectangle, h: 100 mm, b: 80 mm}}
      - {length: 2 m, section: {A: 78 cm2, I: 2000 cm4}, section_end: {A: 50 cm2, I: 1000 cm4}, power: 2}
    supports: fixed-free
    loads: [{N: 10 kN}]
  - id: stations
    material: S355
    stations: [{at: 0, A: 78 cm2, I: 2000 cm4, E: 200 GPa}, {at: 6 m, A: 50 cm2, I: 1000 cm4}]
    smooth: true
    supports: fixed-free
    loads: [{N: 10 kN}]
  - id: jib
    material: S355
    length: 10 m
    section: CHS 244.5x10
    supports:
      y: pinned-pinned
      z:
        base: fixed
        guy:
          {tip: [8 m, 6 m], luffing_anchor: [-3 m, 2.5 m], hoist_anchor: [-1 m, 0.5 m], falls: 4,
           luffing: {from: 30 deg, to: 40 deg, step: 10 deg}}
    loads: [{hook: 10 kN, side_load: 0.05}]
  - id: laced
    material: A36
    length: 12 m
    section:
      {shape: laced, lacing: N, chords: 4, chord: CHS 88.9x5, spacing: {y: 1 m, z: 0.8 m}, panel: 1 m,
       diagonal: {shape: circle, d: 20 mm}, strut: CHS 33.7x3}
    supports: pinned-pinned
    design: {code: AISC360-LRFD, Cb: 1, connectors: welded}
    loads: [{N: 100 kN}]
  - id: battened
    material: S355
    length: 12 m
    section: {shape: battened, chord: IPE 200, spacing: 0.4 m, panel: 1 m, planes: 2, batten: IPE 100}
    supports: pinned-pinned
    loads: [{N: 100 kN}]
  - id: angle
    material: S355
    length: 2 m
    section: {shape: angle, h: 100 mm, b: 75 mm, t: 8 mm, r: 10 mm, r_toe: 5 mm}
    supports: pinned-pinned
    axes: legs
    design: {code: EN1993-1-1, connection: two-bolts, connected_leg: long, truss: planar, load_plane: web}
    loads: [{N: 10 kN, My: 1 kNm, either_sense: true}]
  - id: open
    material: S355
    segments:
      - length: 1 m
        section:
          {shape: double-channel, h: 200 mm, b: 75 mm, tw: 8 mm, tf: 11 mm, slope: 8 %, tf_at: 37 mm, gap: 10 mm,
           connectors: {spacing: 500 mm, kind: welded}}
      - length: 1 m
        section: {shape: I, h: 200 mm, tw: 8 mm, top_flange: {b: 150 mm, t: 12 mm}, bottom_flange: {b: 90 mm, t: 9 mm}}
      - length: 1 m
        section: {A: 12 cm2, Iy: 115 cm4, Iz: 30 cm4, y0: -26 mm, z0: 0, yj: -52 mm, zj: 0, principal_angle: 2 deg}
    supports: pinned-pinned
    loads: [{N: 10 kN}]
  - id: sized
    material: S355
    length: 3 m
    section: {lightest: [HEA, HEB 200]}
    supports: pinned-pinned
    design: {code: EN1993-1-1}
    loads: [{N: 100 kN, capacity: true}]
  - id: rafter
    material: S355
    length: 6 m
    section: IPE 300
    straight: top-flange
    supports: pinned-pinned
    providers: {spatial_buckling: vlasov}
    restraints:
      - {every: 1.5 m, from: 1 m, to: 5 m, lateral: fixed, height: top-flange}
      - {at: [0, 6 m], warping: 50 kNm3}
      - {at: 6 m, twist: free}
      - {lateral: 100 kN/m2, twist: 3 kNm/rad/m, height: -50 mm}
    loads:
      - {distributed: [{fz: [-2 kN/m, -4 kN/m], fy: 1 kN/m, from: 1 m, to: 5 m, height: centroid}], either_sense: unknown}
      - {point: {at: 3 m, fz: -20 kN}, height: top-flange}
frames:
  - id: plane
    plane: xz
    modes: 1
    design: {code: none}
    providers: {frame_buckling: lanczos, second_order: corotational}
    nodes: {A: [0, 0, 0], B: [0, 0, 5 m], C: [4 m, 0, 0]}
    supports: {A: {ux: fixed, uz: fixed, ry: 8000 kNm/rad}, C: pinned}
    members:
      - {id: C1, from: A, to: B, material: S355, segments: [{section: HEB 200}], releases: {from: [], to: [ry]},
         supports: {z: pinned-pinned}, design: {code: none}, straight: axis, restraints: {at: 2 m, twist: fixed}}
      - {id: D1, from: C, to: B, material: S355, section: CHS 88.9x5, axial_only: true}
    loads:
      - {id: own, distributed: {C1: {fx: 2 kN/m, fy: 0, fz: -1 kN/m, height: 50 mm}}, held: {nodal: {B: {fz: -10 kN}}}}
      - {id: host, axial: {C1: [100 kN, 90 kN], D1: 5 kN}, forces: {C1: {My: [0, 5 kNm]}}, capacity: false}
  - id: space
    nodes: {A: [0, 0, 0], B: [0, 0, 5 m], C: [1 m, 0, 5 m], D: [0, 1 m, 5 m]}
    supports: {A: fixed, D: {uy: 10 kN/m, uz: fixed, rx: fixed, ry: fixed, rz: free}}
    members:
      - {id: C1, from: A, to: B, material: S355, section: HEB 200, z_axis: [0, 1, 0], axes: principal}
      - {id: C2, from: A, to: B, material: S355, section: L 80x80x8, z_axis: [0, 1, 0], axes: legs, legs_either_way: true}
    springs: [{from: A, to: C, ux: 100 kN/m}]
    rigid_links: [{from: B, to: C, directions: [ux, uy, uz, rx, ry, rz]}]
    diaphragms: [{nodes: [B, D], normal: z}]
    loads:
      - {nodal: {B: {fx: 1 kN, fy: 1 kN, fz: -100 kN, mx: 1 kNm, my: 1 kNm, mz: 0, height: 0}}}
  - id: cases
    plane: xz
    modes: 1
    analysis: second-order
    imperfections: {sway: 1/300, bow: L/300}
    nodes: {A: [0, 0, 0], B: [0, 0, 5 m], C: [4 m, 0, 0]}
    supports: {A: fixed, C: pinned}
    members:
      - {id: P1, from: A, to: B, material: S355, section: HEB 200, offsets: {from: [0, 0, 0], to: [0, 0, -0.2 m]}}
      - {id: D1, from: C, to: B, material: S355, section: CHS 88.9x5, tension_only: true}
    cases:
      G: {self_weight: 1}
      W:
        distributed: {P1: [{fx: [1 kN/m, 2 kN/m], from: 1 m, to: 4 m, axes: projected}]}
        point: {P1: {at: 2 m, fx: 1 kN, fy: 0, fz: 1 kN, mx: 0, my: 1 kNm, mz: 0, axes: local, height: centroid}}
    loads:
      - {combine: {W: 1.5}, held: {combine: {G: 1}, self_weight: 0.35}, imperfections: none}
      - {self_weight: 1, point: {P1: [{at: 1 m, fx: 1 kN}]}, imperfections: {sway: 0.004}}
  - id: short
    plane: xz
    modes: 1
    imperfections: none
    providers: {frame_motion: transient}
    nodes: {A: [0, 0, 0], B: [0, 0, 4 m]}
    supports: {A: fixed}
    masses: {B: 500 kg}
    damping: 2 %
    members: [{id: P1, from: A, to: B, material: S355, section: HEB 200}]
    loads:
      - {nodal: {B: {fx: 1 kN}}, ramp: 0.1 s, duration: 0.3 s}
      - {nodal: {B: {fx: 1 kN}}, history: [[0, 0], [0.1 s, 1]]}
