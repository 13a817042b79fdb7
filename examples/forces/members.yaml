# Members without loads. Each table in this folder brings the same ones:
#   pcrit check examples/forces/members.yaml --forces examples/forces/sap2000.csv
pcrit: 1
design: {code: EN1993-1-1}
members:
  - {id: 1, material: S355, length: 4 m, section: HEB 200, supports: pinned-pinned}
  - {id: 2, material: S355, length: 5 m, section: CHS 139.7x5, supports: pinned-pinned}
