# Collapse factors on the loads of the frames that frame_kinds.py draws: the first two seeds of each kind whose analysis converged.
# `crc` is that of the frame as JSON, since a frame that is drawn differently needs a new analysis.
#
# They are the first peaks of OpenSeesPy analyses: 4 to 12 force-based fibre elements a member, corotational geometry, a
# hardening of E/2000, and ECCS residual stresses in I sections. Of a cross, only the stretched rod was modelled.
# Frames that sway or are braced had a tilt of 1/300 and bows of L/1000. Props had such bows and a node off by L/500, and trusses
# the bows alone. The others had a buckling mode with a largest slope of pi/1000. The lowest of the senses and modes tried counts.
# Where the tilt alone loads a brace, `aisc` is the factor with that code's tilt of 1/500.
portal-0: {factor: 0.4542, crc: 1644032506}
portal-1: {factor: 7.554, crc: 2849358587}
weak-portal-0: {factor: 2.424, crc: 3904377031}
weak-portal-1: {factor: 0.5026, crc: 464597514}
tube-portal-0: {factor: 3.039, crc: 626430404}
tube-portal-1: {factor: 1.4, crc: 816871190}
cantilever-0: {factor: 1.605, crc: 1533250191}
cantilever-2: {factor: 9.029, crc: 3434791711}
boom-0: {factor: 42.52, crc: 3457375501}
boom-1: {factor: 0.9935, crc: 3049046632}
welded-portal-0: {factor: 3.984, crc: 1656221782}
welded-portal-1: {factor: 10.18, crc: 3205201782}
tapered-portal-0: {factor: 1.926, crc: 655157198}
tapered-portal-1: {factor: 2.19, crc: 346833450}
stepped-portal-0: {factor: 4.208, crc: 985535968}
stepped-portal-1: {factor: 5.721, crc: 458354152}
space-portal-0: {factor: 1.849, crc: 3240028091}
space-portal-1: {factor: 0.9369, crc: 3346598990}
tower-0: {factor: 1.351, crc: 848302987}
tower-1: {factor: 0.5887, crc: 987633778}
twisting-core-0: {factor: 1.039, crc: 1913472646}
twisting-core-1: {factor: 1.161, crc: 877353019}
dome-0: {factor: 0.8102, crc: 1879022115}
dome-1: {factor: 0.6509, crc: 3118594274}
ring-dome-0: {factor: 0.5569, crc: 2426539693}
ring-dome-1: {factor: 0.4192, crc: 3017695614}
propped-mast-0: {factor: 1.058, aisc: 1.11, crc: 173245714}
propped-mast-1: {factor: 3.401, aisc: 3.464, crc: 1412422870}
guyed-mast-0: {factor: 0.9508, crc: 3056296421}
guyed-mast-1: {factor: 9.458, crc: 2736377464}
springs-0: {factor: 7.329, crc: 726761102}
springs-1: {factor: 6.896, crc: 3990247424}
props-0: {factor: 39.75, crc: 4030075186}
props-1: {factor: 2.56, crc: 251185940}
bending-props-0: {factor: 13.51, crc: 379232699}
bending-props-1: {factor: 7.792, crc: 2820605934}
diagonals-0: {factor: 2.859, crc: 2712903762}
diagonals-1: {factor: 8.429, crc: 2104195002}
k-braces-0: {factor: 5.255, crc: 4149212736}
k-braces-1: {factor: 2.98, crc: 3277357818}
v-braces-0: {factor: 2.982, crc: 2743234017}
v-braces-1: {factor: 1.585, crc: 1836701734}
crossed-0: {factor: 4.168, aisc: 4.729, crc: 1047007418}
crossed-1: {factor: 8.431, aisc: 8.458, crc: 1823773668}
restrained-0: {factor: 26.71, crc: 567213032}
restrained-1: {factor: 26.82, crc: 815058301}
continuous-0: {factor: 3.41, crc: 1253171690}
continuous-1: {factor: 5.307, crc: 3939337993}
arch-0: {factor: 1.289, crc: 3552066513}
arch-1: {factor: 4.57, crc: 2833645552}
snap-0: {factor: 5.617, crc: 2506261629}
snap-1: {factor: 2.474, crc: 410682005}
vierendeel-0: {factor: 0.6041, crc: 2122036575}
vierendeel-1: {factor: 2.641, crc: 3063854360}
truss-0: {factor: 4.84, crc: 1275456999}
truss-2: {factor: 2.257, crc: 1896201320}
# These tell a raking prop, a welded section, a mode left out and a load on a spring.
propped-mast-7: {factor: 0.5806, aisc: 0.6784, crc: 2583985470}
propped-mast-9: {factor: 0.4594, aisc: 0.5424, crc: 3149196139}
tapered-portal-10: {factor: 3.741, crc: 1528726340}
tapered-portal-15: {factor: 3.341, crc: 2862107533}
welded-portal-2: {factor: 5.013, crc: 29514761}
boom-8: {factor: 15.16, crc: 2276832758}
snap-6: {factor: 1.334, crc: 2210091899}
