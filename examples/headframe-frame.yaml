# A mine headframe as one space frame: a braced tower of four legs, and two backstays that take the
# pull of the hoist ropes. It goes from the force in a rope that breaks to a verdict on every member.
# Add --capacity for the largest such force that passes.
pcrit: 1
units: {length: m, force: kN}
design: {code: EN1993-1-1, net_area: gross} # Welded throughout.
frames:
  - id: headframe
    nodes:
      {A0: [0, -2.5, 0], B0: [0, 2.5, 0], C0: [4, 2.5, 0], D0: [4, -2.5, 0],
       A1: [0, -2.5, 6], B1: [0, 2.5, 6], C1: [4, 2.5, 6], D1: [4, -2.5, 6],
       A2: [0, -2.5, 12], B2: [0, 2.5, 12], C2: [4, 2.5, 12], D2: [4, -2.5, 12],
       A3: [0, -2.5, 18], B3: [0, 2.5, 18], C3: [4, 2.5, 18], D3: [4, -2.5, 18],
       E0: [19.7, 5, 0], F0: [19.7, -5, 0]}
    supports: {A0: pinned, B0: pinned, C0: pinned, D0: pinned, E0: pinned, F0: pinned}
    diaphragms: # The sheave deck.
      - {nodes: [A3, B3, C3, D3], normal: z}
    members:
      - &backstay {id: backstay-1, from: E0, to: C3, material: S355, section: CHS 406.4x12.5, releases: {to: [ry, rz]}}
      - {<<: *backstay, id: backstay-2, from: F0, to: D3}

      - &leg {id: leg-A1, from: A0, to: A1, material: S355, section: SHS 200x200x8}
      - {<<: *leg, id: leg-A2, from: A1, to: A2}
      - {<<: *leg, id: leg-A3, from: A2, to: A3}
      - {<<: *leg, id: leg-B1, from: B0, to: B1}
      - {<<: *leg, id: leg-B2, from: B1, to: B2}
      - {<<: *leg, id: leg-B3, from: B2, to: B3}
      - {<<: *leg, id: leg-C1, from: C0, to: C1}
      - {<<: *leg, id: leg-C2, from: C1, to: C2}
      - {<<: *leg, id: leg-C3, from: C2, to: C3}
      - {<<: *leg, id: leg-D1, from: D0, to: D1}
      - {<<: *leg, id: leg-D2, from: D1, to: D2}
      - {<<: *leg, id: leg-D3, from: D2, to: D3}

      - &strut {id: strut-AB1, from: A1, to: B1, material: S355, section: SHS 120x120x6.3}
      - {<<: *strut, id: strut-BC1, from: B1, to: C1}
      - {<<: *strut, id: strut-CD1, from: C1, to: D1}
      - {<<: *strut, id: strut-DA1, from: D1, to: A1}
      - {<<: *strut, id: strut-AB2, from: A2, to: B2}
      - {<<: *strut, id: strut-BC2, from: B2, to: C2}
      - {<<: *strut, id: strut-CD2, from: C2, to: D2}
      - {<<: *strut, id: strut-DA2, from: D2, to: A2}
      - {<<: *strut, id: strut-AB3, from: A3, to: B3}
      - {<<: *strut, id: strut-BC3, from: B3, to: C3}
      - {<<: *strut, id: strut-CD3, from: C3, to: D3}
      - {<<: *strut, id: strut-DA3, from: D3, to: A3}

      - &brace {id: brace-AB1, from: A0, to: B1, material: S355, section: CHS 139.7x6.3, axial_only: true}
      - {<<: *brace, id: brace-BC1, from: B0, to: C1}
      - {<<: *brace, id: brace-CD1, from: C0, to: D1}
      - {<<: *brace, id: brace-DA1, from: D0, to: A1}
      - {<<: *brace, id: brace-AB2, from: B1, to: A2}
      - {<<: *brace, id: brace-BC2, from: C1, to: B2}
      - {<<: *brace, id: brace-CD2, from: D1, to: C2}
      - {<<: *brace, id: brace-DA2, from: A1, to: D2}
      - {<<: *brace, id: brace-AB3, from: A2, to: B3}
      - {<<: *brace, id: brace-BC3, from: B2, to: C3}
      - {<<: *brace, id: brace-CD3, from: C2, to: D3}
      - {<<: *brace, id: brace-DA3, from: D2, to: A3}
    # The deck and its sheaves. Their weight is among the held loads.
    masses: {A3: 6 t, B3: 6 t, C3: 9 t, D3: 9 t}
    damping: 0.5 %
    cases:
      G:
        self_weight: 1
        nodal: {A3: {fz: -60}, B3: {fz: -60}, C3: {fz: -90}, D3: {fz: -90}}
      ropes: # Both at their working load, each over its sheave.
        nodal: {C3: {fx: 60, fz: -130}, D3: {fx: 60, fz: -130}}
      wind:
        nodal: {A1: {fy: 14}, D1: {fy: 14}, A2: {fy: 17}, D2: {fy: 17}, A3: {fy: 19}, D3: {fy: 19}}
    loads:
      - {id: hoisting, combine: {ropes: 1.5, wind: 1.5}, held: {combine: {G: 1.35}}}
      # A cage jams. Its rope rises to eight times its working load in half a second, and breaks.
      - id: rope-break
        held: {combine: {G: 1, ropes: 1}}
        nodal: {C3: {fx: 420, fz: -910}}
        history: [[0, 0], [0.5 s, 1], [0.6 s, 0]]
        duration: 1.7 s
