pcrit: 1
units: {length: m, force: kN}
members:
  - &a {id: C1, material: S355, length: 6, section: HEB 200, supports: fixed-pinned, loads: [{id: A, N: 850}]}
  - {<<: *a, id: "C2", supports: {base: fixed, top: {lateral: 90}, braces: [{at: 3, lateral: fixed}]}}
