# The Tcl inside Python searches the environment's lib folder. This leads it on to the installed wheel.
apply {{lib} {
    foreach dir [glob -nocomplain -directory $lib python3*/*-packages/pcrit/lib/pcrit] {
        source [file join $dir pkgIndex.tcl]
    }
}} [file dirname $dir]
