# A plane portal in OpenSees: python -m opensees opensees_portal.tcl
package require pcrit

model basic -ndm 2 -ndf 3
foreach {tag x y} {1 0 0  2 0 2  3 0 4  4 6 4  5 6 0} {node $tag $x $y}
fix 1 1 1 1
fix 5 1 1 1
geomTransf Linear 1
foreach {tag i j} {1 1 2  2 2 3  3 5 4} {element elasticBeamColumn $tag $i $j 78.1e-4 210e6 5696e-8 1}
element elasticBeamColumn 4 3 4 62.6e-4 210e6 11770e-8 1
pattern Plain 1 Linear {
    load 3 10 -300 0
    load 4 0 -300 0
    eleLoad -ele 4 -type -beamUniform -20
}
analysis Static
analyze 1

set units {length m force kN}
set result [pcrit::buckling -units $units]
puts [format "alpha_cr = %.2f, K = %.2f" [dict get $result alpha_cr] [dict get $result members 1 K]]

set girder {z_axis {0 1 0} design {load_height top-flange} restraints {every {1.5 m} lateral fixed height top-flange}}
set checked [pcrit::check -units $units -code EN1993-1-1 -grades S355 \
    -members [list * {supports {z pinned-pinned}} 4 $girder]]
puts [dict get $checked text]
