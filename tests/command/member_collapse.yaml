# Members at their collapse loads, in m and kN, each bent and free to buckle in one plane. They were drawn at random.
#
# The loads are the peaks of OpenSeesPy analyses: ten force-based fibre elements between breaks, corotational geometry,
# a hardening of E/2000, ECCS residual stresses in I sections and none in tubes or bars, and a bow in the first mode with a
# largest slope of pi/1000, in the worse sense. Each moment diagram was applied as the forces and couples that cause it.
- {axis: y, supports: fixed-pinned, fy: 355 MPa,
   segments: [{length: 0.91, section: SHS 200x200x10}, {length: 2.13, section: SHS 140x140x8}],
   load: {N: 306.11, My: [{at: 0, M: 58.86}, {at: 3.04, M: -72.54}]}}
- {axis: z, supports: fixed-guided, fy: 235 MPa,
   segments: [{length: 5.37, section: HEB 300}, {length: 3.58, section: HEB 160}],
   load: {N: 245.3, along: [{at: 5.37, N: 735.89}], Mz: [{at: 0, M: 11.088}, {at: 5.37, M: 11.088}, {at: 5.37, M: -1.7306}, {at: 8.95, M: -1.7306}]}}
- {axis: z, supports: fixed-pinned, fy: 355 MPa,
   segments: [{length: 11.25, section: {shape: I, h: 0.3, b: 0.2, tw: 0.014, tf: 0.016, made: welded}, section_end: {shape: I, h: 0.18, b: 0.14, tw: 0.014, tf: 0.016, made: welded}}],
   load: {N: 296.0, Mz: [{at: 0, M: -21.837}, {at: 5.625, M: 13.754}, {at: 11.25, M: 0.0}]}}
- {axis: y, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 10.32, section: CHS 323.9x10, section_end: CHS 139.7x10}],
   load: {N: 563.6, My: [{at: 0, M: 29.394}, {at: 10.32, M: -14.705}]}}
- {axis: y, supports: fixed-pinned, fy: 355 MPa,
   segments: [{length: 12.72, section: HEB 300}, {length: 12.72, section: HEB 200}],
   load: {N: 442.92, My: [{at: 0, M: -69.701}, {at: 25.44, M: 73.447}]}}
- {axis: y, supports: fixed-guided, fy: 355 MPa,
   segments: [{length: 2.49, section: HEB 300}, {length: 1.07, section: HEB 200}],
   load: {N: 648.46, along: [{at: 2.49, N: 432.29}], My: [{at: 0, M: 448.04}, {at: 2.49, M: 448.04}, {at: 2.49, M: -236.64}, {at: 3.56, M: -236.64}]}}
- {axis: z, supports: fixed-pinned, fy: 235 MPa,
   segments: [{length: 6.54, section: SHS 200x200x10}, {length: 2.8, section: SHS 140x140x8}],
   load: {N: 466.72, Mz: [{at: 0, M: -33.177}, {at: 4.67, M: 23.093}, {at: 9.34, M: 0.0}]}}
- {axis: z, supports: fixed-pinned, fy: 235 MPa,
   segments: [{length: 10.23, section: HEB 300}, {length: 2.56, section: HEB 160}],
   load: {N: 430.79, along: [{at: 10.23, N: 287.2}], Mz: [{at: 0, M: -12.843}, {at: 10.23, M: 27.041}, {at: 10.23, M: -9.9856}, {at: 12.79, M: 0.0}]}}
- {axis: z, supports: fixed-free, fy: 355 MPa,
   segments: [{length: 0.61, section: {shape: I, h: 0.3, b: 0.2, tw: 0.014, tf: 0.016, made: welded}, section_end: {shape: I, h: 0.18, b: 0.14, tw: 0.014, tf: 0.016, made: welded}}],
   load: {N: 724.97, Mz: [{at: 0, M: 0.0}, {at: 0.305, M: 79.086}, {at: 0.61, M: 0.0}]}}
- {axis: y, supports: fixed-free, fy: 355 MPa,
   segments: [{length: 3.21, section: CHS 219.1x10, section_end: CHS 139.7x10}],
   load: {N: 968.09, My: [{at: 0, M: 11.574}, {at: 3.21, M: -5.7995}]}}
- {axis: y, supports: pinned-pinned, fy: 355 MPa,
   segments: [{length: 25.77, section: HEB 500}, {length: 11.04, section: HEB 240}],
   load: {N: 417.36, My: [{at: 0, M: 180.12}, {at: 36.81, M: 0.0}]}}
- {axis: y, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 5.49, section: SHS 200x200x10}, {length: 3.66, section: SHS 140x140x8}],
   load: {N: 196.81, along: [{at: 5.49, N: 131.17}], My: [{at: 0, M: 0.0}, {at: 5.49, M: 45.703}, {at: 5.49, M: -30.473}, {at: 9.15, M: 0.0}]}}
- {axis: y, supports: fixed-free, fy: 355 MPa,
   segments: [{length: 3.67, section: HEB 240}, {length: 3.67, section: HEB 200}],
   load: {N: 584.95, My: [{at: 0, M: 0.0}, {at: 3.67, M: 80.84}, {at: 7.34, M: 0.0}]}}
- {axis: z, supports: fixed-free, fy: 355 MPa,
   segments: [{length: 1.86, section: SHS 200x200x10}, {length: 0.8, section: SHS 140x140x8}],
   load: {N: 1185.4, along: [{at: 1.86, N: 790.24}], Mz: [{at: 0, M: 14.047}, {at: 1.86, M: 14.047}, {at: 1.86, M: 0.0}, {at: 2.66, M: 0.0}]}}
- {axis: z, supports: fixed-free, fy: 235 MPa,
   segments: [{length: 4.49, section: {shape: I, h: 0.3, b: 0.2, tw: 0.014, tf: 0.016, made: welded}, section_end: {shape: I, h: 0.18, b: 0.2, tw: 0.014, tf: 0.016, made: welded}}],
   load: {N: 289.17, Mz: [{at: 0, M: 15.45}, {at: 4.49, M: 15.45}]}}
- {axis: y, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 1.41, section: {shape: rectangle, h: 0.16, b: 0.1}, section_end: {shape: rectangle, h: 0.1, b: 0.1}}],
   load: {N: 2327.7, My: [{at: 0, M: 8.5145}, {at: 1.41, M: -4.2477}]}}
- {axis: y, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 10.94, section: HEB 300}, {length: 10.94, section: HEB 200}],
   load: {N: 244.52, My: [{at: 0, M: 0.0}, {at: 21.88, M: 40.549}]}}
- {axis: z, supports: pinned-pinned, fy: 355 MPa,
   segments: [{length: 6.25, section: HEB 300}, {length: 4.16, section: HEB 200}],
   load: {N: 389.39, along: [{at: 6.25, N: 259.65}], Mz: [{at: 0, M: 0.0}, {at: 6.25, M: 50.481}, {at: 6.25, M: -33.595}, {at: 10.41, M: 0.0}]}}
- {axis: z, supports: pinned-pinned, fy: 355 MPa,
   segments: [{length: 2.16, section: HEB 240}, {length: 2.16, section: HEB 200}],
   load: {N: 734.58, Mz: [{at: 0, M: 120.55}, {at: 4.32, M: 0.0}]}}
- {axis: z, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 10.45, section: HEB 400}, {length: 2.61, section: HEB 240}],
   load: {N: 15.14, along: [{at: 10.45, N: 288.42}], Mz: [{at: 0, M: 0.0}, {at: 10.45, M: 240.72}, {at: 10.45, M: -60.118}, {at: 13.06, M: 0.0}]}}
- {axis: y, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 31.22, section: {shape: I, h: 0.45, b: 0.2, tw: 0.014, tf: 0.016, made: welded}, section_end: {shape: I, h: 0.18, b: 0.2, tw: 0.014, tf: 0.016, made: welded}}],
   load: {N: 256.87, My: [{at: 0, M: 77.739}, {at: 31.22, M: -38.86}]}}
- {axis: y, supports: fixed-pinned, fy: 355 MPa,
   segments: [{length: 2.86, section: {shape: rectangle, h: 0.16, b: 0.1}, section_end: {shape: rectangle, h: 0.1, b: 0.1}}],
   load: {N: 3239.1, My: [{at: 0, M: 8.3872}, {at: 2.86, M: -11.844}]}}
- {axis: z, supports: fixed-guided, fy: 235 MPa,
   segments: [{length: 8.45, section: HEB 500}, {length: 8.45, section: HEB 240}],
   load: {N: 308.32, Mz: [{at: 0, M: 122.09}, {at: 8.45, M: -16.42}, {at: 16.9, M: -16.42}]}}
- {axis: y, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 8.49, section: HEB 400}, {length: 5.66, section: HEB 240}],
   load: {N: 729.95, along: [{at: 8.49, N: 486.66}], My: [{at: 0, M: 0.0}, {at: 8.49, M: 193.06}, {at: 8.49, M: -128.71}, {at: 14.15, M: 0.0}]}}
- {axis: y, supports: fixed-pinned, fy: 235 MPa,
   segments: [{length: 6.57, section: HEB 300}, {length: 15.33, section: HEB 160}],
   load: {N: 278.99, My: [{at: 0, M: -22.12}, {at: 21.9, M: 22.412}]}}
- {axis: y, supports: fixed-free, fy: 355 MPa,
   segments: [{length: 6.83, section: IPE 300}, {length: 1.71, section: IPE 200}],
   load: {N: 106.76, along: [{at: 6.83, N: 320.58}], My: [{at: 0, M: 66.105}, {at: 6.83, M: 52.884}, {at: 6.83, M: 16.526}, {at: 8.54, M: 0.0}]}}
- {axis: z, supports: pinned-pinned, fy: 355 MPa,
   segments: [{length: 6.94, section: {shape: I, h: 0.45, b: 0.2, tw: 0.014, tf: 0.016, made: welded}, section_end: {shape: I, h: 0.18, b: 0.2, tw: 0.014, tf: 0.016, made: welded}}],
   load: {N: 206.2, Mz: [{at: 0, M: 0.0}, {at: 6.94, M: 100.29}]}}
- {axis: y, supports: fixed-free, fy: 235 MPa,
   segments: [{length: 2.82, section: CHS 219.1x10, section_end: CHS 139.7x10}],
   load: {N: 330.23, My: [{at: 0, M: 67.162}, {at: 2.82, M: 0.0}]}}
- {axis: z, supports: fixed-guided, fy: 355 MPa,
   segments: [{length: 5.63, section: HEB 240}, {length: 5.63, section: HEB 200}],
   load: {N: 86.816, Mz: [{at: 0, M: -96.328}, {at: 5.63, M: 96.328}, {at: 11.26, M: -96.328}]}}
- {axis: y, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 7.31, section: HEB 500}, {length: 4.87, section: HEB 240}],
   load: {N: 175.95, along: [{at: 7.31, N: 3342.4}], My: [{at: 0, M: 0.0}, {at: 7.31, M: 224.65}, {at: 7.31, M: -149.67}, {at: 12.18, M: 0.0}]}}
- {axis: z, supports: fixed-free, fy: 355 MPa,
   segments: [{length: 1.3, section: SHS 200x200x10}, {length: 0.56, section: SHS 140x140x8}],
   load: {N: 1288.5, Mz: [{at: 0, M: 0.0}, {at: 1.86, M: 9.1612}]}}
- {axis: y, supports: fixed-free, fy: 235 MPa,
   segments: [{length: 2.21, section: HEB 240}, {length: 0.95, section: HEB 200}],
   load: {N: 56.384, along: [{at: 2.21, N: 1070.3}], My: [{at: 0, M: 116.75}, {at: 2.21, M: 116.75}, {at: 2.21, M: 0.0}, {at: 3.16, M: 0.0}]}}
- {axis: z, supports: pinned-pinned, fy: 355 MPa,
   segments: [{length: 3.66, section: {shape: I, h: 0.3, b: 0.2, tw: 0.014, tf: 0.016, made: welded}, section_end: {shape: I, h: 0.18, b: 0.2, tw: 0.014, tf: 0.016, made: welded}}],
   load: {N: 1073.1, Mz: [{at: 0, M: 0.0}, {at: 1.83, M: 43.013}, {at: 3.66, M: 0.0}]}}
- {axis: y, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 2.3, section: HEB 300}, {length: 5.37, section: HEB 160}],
   load: {N: 496.42, My: [{at: 0, M: 0.0}, {at: 3.835, M: 20.348}, {at: 7.67, M: 0.0}]}}
- {axis: z, supports: fixed-free, fy: 235 MPa,
   segments: [{length: 4.84, section: HEB 240}, {length: 2.08, section: HEB 200}],
   load: {N: 16.358, along: [{at: 4.84, N: 310.79}], Mz: [{at: 0, M: 36.293}, {at: 4.84, M: 36.293}, {at: 4.84, M: 0.0}, {at: 6.92, M: 0.0}]}}
- {axis: y, supports: fixed-free, fy: 235 MPa,
   segments: [{length: 1.74, section: HEB 500}, {length: 1.74, section: HEB 240}],
   load: {N: 2074.7, My: [{at: 0, M: 0.0}, {at: 3.48, M: 39.747}]}}
- {axis: z, supports: fixed-free, fy: 355 MPa,
   segments: [{length: 0.73, section: HEB 300}, {length: 0.31, section: HEB 160}],
   load: {N: 1201.7, along: [{at: 0.73, N: 3605.1}], Mz: [{at: 0, M: 27.703}, {at: 0.73, M: 27.703}, {at: 0.73, M: 0.0}, {at: 1.04, M: 0.0}]}}
- {axis: z, supports: pinned-pinned, fy: 355 MPa,
   segments: [{length: 9.02, section: {shape: I, h: 0.45, b: 0.2, tw: 0.014, tf: 0.016, made: welded}, section_end: {shape: I, h: 0.18, b: 0.2, tw: 0.014, tf: 0.016, made: welded}}],
   load: {N: 251.57, Mz: [{at: 0, M: 0.0}, {at: 9.02, M: 62.031}]}}
- {axis: y, supports: fixed-pinned, fy: 235 MPa,
   segments: [{length: 10.53, section: CHS 323.9x10, section_end: CHS 139.7x10}],
   load: {N: 780.64, My: [{at: 0, M: -5.971}, {at: 10.53, M: 6.2332}]}}
- {axis: y, supports: fixed-free, fy: 355 MPa,
   segments: [{length: 1.8, section: HEB 240}, {length: 0.77, section: HEB 200}],
   load: {N: 603.52, My: [{at: 0, M: 0.0}, {at: 2.57, M: 208.49}]}}
- {axis: y, supports: pinned-pinned, fy: 355 MPa,
   segments: [{length: 4.36, section: HEB 300}, {length: 1.87, section: HEB 200}],
   load: {N: 137.09, along: [{at: 4.36, N: 2606.0}], My: [{at: 0, M: 0.0}, {at: 4.36, M: 341.16}, {at: 4.36, M: -146.32}, {at: 6.23, M: 0.0}]}}
- {axis: y, supports: fixed-guided, fy: 235 MPa,
   segments: [{length: 2.7, section: HEB 240}, {length: 6.31, section: HEB 200}],
   load: {N: 717.19, My: [{at: 0, M: 74.33}, {at: 9.01, M: -58.189}]}}
- {axis: z, supports: fixed-free, fy: 355 MPa,
   segments: [{length: 0.69, section: HEB 240}, {length: 0.17, section: HEB 200}],
   load: {N: 146.78, along: [{at: 0.69, N: 2790.6}], Mz: [{at: 0, M: 48.215}, {at: 0.69, M: 48.215}, {at: 0.69, M: 0.0}, {at: 0.86, M: 0.0}]}}
- {axis: y, supports: pinned-pinned, fy: 355 MPa,
   segments: [{length: 6.84, section: {shape: I, h: 0.45, b: 0.2, tw: 0.014, tf: 0.016, made: welded}, section_end: {shape: I, h: 0.18, b: 0.2, tw: 0.014, tf: 0.016, made: welded}}],
   load: {N: 2209.7, My: [{at: 0, M: 98.937}, {at: 6.84, M: 0.0}]}}
- {axis: y, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 2.46, section: {shape: rectangle, h: 0.16, b: 0.1}, section_end: {shape: rectangle, h: 0.1, b: 0.1}}],
   load: {N: 1725.5, My: [{at: 0, M: 63.088}, {at: 2.46, M: -31.544}]}}
- {axis: y, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 12.18, section: HEB 500}, {length: 5.22, section: HEB 240}],
   load: {N: 1536.5, My: [{at: 0, M: 29.435}, {at: 17.4, M: -14.713}]}}
- {axis: z, supports: fixed-pinned, fy: 355 MPa,
   segments: [{length: 12.15, section: HEB 400}, {length: 3.04, section: HEB 240}],
   load: {N: 24.216, along: [{at: 12.15, N: 459.39}], Mz: [{at: 0, M: -225.01}, {at: 12.15, M: 383.44}, {at: 12.15, M: -152.24}, {at: 15.19, M: 0.0}]}}
- {axis: y, supports: pinned-pinned, fy: 235 MPa,
   segments: [{length: 17.4, section: HEB 500}, {length: 17.4, section: HEB 240}],
   load: {N: 242.66, My: [{at: 0, M: 61.98}, {at: 34.8, M: 0.0}]}}
- {axis: z, supports: pinned-pinned, fy: 355 MPa,
   segments: [{length: 2.91, section: HEB 300}, {length: 0.73, section: HEB 160}],
   load: {N: 220.57, along: [{at: 2.91, N: 4190.0}], Mz: [{at: 0, M: 0.0}, {at: 2.91, M: 25.418}, {at: 2.91, M: -6.385}, {at: 3.64, M: 0.0}]}}
- {axis: z, supports: pinned-pinned, fy: 355 MPa,
   segments: [{length: 7.87, section: {shape: I, h: 0.3, b: 0.2, tw: 0.014, tf: 0.016, made: welded}, section_end: {shape: I, h: 0.18, b: 0.14, tw: 0.014, tf: 0.016, made: welded}}],
   load: {N: 292.72, Mz: [{at: 0, M: 21.595}, {at: 7.87, M: 0.0}]}}
