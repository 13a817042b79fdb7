# Needs the example plugin: pcrit check examples/plugin/mast.yaml --plugin ./weakest_section.so
pcrit: 1
design: {code: EN1993-1-1}
members:
  - id: mast
    material: S355
    segments:
      - {length: 2 m, section: CHS 139.7x5}
      - {length: 4 m, section: CHS 193.7x6.3}
      - {length: 2 m, section: CHS 139.7x5}
    supports: pinned-pinned
    providers: {effective_length: weakest-section}
    loads:
      - {id: ULS, N: 100 kN}
