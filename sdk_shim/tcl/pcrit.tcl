# pcrit::buckling, pcrit::check and pcrit::motion, on the live OpenSees domain. See docs/opensees.md.
package require Tcl 8.6-

namespace eval ::pcrit {
    namespace export buckling check motion

    # Tcl cannot tell a list from a dictionary or from "HEB 200", so the key says which a value is.
    variable lists {elements segments stations braces along history tip luffing_anchor hoist_anchor My Mz z_axis}
    variable one_or_more_maps {restraints distributed point}
    variable one_or_more_numbers {at fy fz}
    variable named {section section_end chord diagonal strut batten material}

    variable of_motion {-ramp -history -duration -damping -held -density -masses -capacity}
}

# OpenSees takes the name `load` for its nodal loads, so the extension lives in a child interpreter.
proc ::pcrit::start {extension library} {
    variable plugin $library
    set child [interp create]
    $child eval [list load $extension Pcrit]
    interp alias {} ::pcrit::analyse $child ::pcrit::analyse
    interp alias $child ::pcrit::ask {} ::pcrit::ask
}

proc ::pcrit::buckling {args} {
    run {-units -held -members -modes -providers -plugins -shapes -compare -history} $args
}

proc ::pcrit::check {args} {
    require_code $args
    run {-units -code -held -sections -grades -design -imperfections -up -members -modes -providers -plugins -shapes
         -compare -history} $args
}

proc ::pcrit::motion {args} {
    variable of_motion
    require_code $args
    run [list -units -code {*}$of_motion -sections -grades -design -imperfections -up -members -modes -providers \
             -plugins -shapes -compare] $args
}

proc ::pcrit::require_code {given} {
    if {[llength $given] % 2 == 0 && ![dict exists $given -code]} {
        return -level 2 -code error -errorcode {PCRIT USAGE} "give -code: EN1993-1-1, AISC360-LRFD or AISC360-ASD"
    }
}

proc ::pcrit::run {known given} {
    variable plugin
    set options [dict create -plugins {} -compare 0 -history 0 -shapes [expr {"-code" ni $known}]]
    foreach {option value} $given {
        if {$option ni $known || [llength $given] % 2} {
            return -level 2 -code error -errorcode {PCRIT USAGE} \
                "bad option \"$option\": give pairs of [join $known {, }] and a value"
        }
        dict set options $option $value
    }
    if {[dict exists $options -code]} {
        dict set options -design code [dict get $options -code]
    }
    if {"-ramp" in $known} {
        # Its -history is the load's, and not the run option.
        dict set options -motion $given
        dict set options -history 0
        dict unset options -held
    }
    set flags [lmap flag {-shapes -compare -history} {expr {bool([dict get $options $flag])}}]
    set result [analyse [linsert [dict get $options -plugins] 0 $plugin] [request $options] {*}$flags]
    dict set result modes [dict get $result loads current modes]
    dict remove $result loads
}

proc ::pcrit::request {options} {
    set parts {}
    foreach key {units design imperfections up providers modes members sections grades held motion} {
        if {![dict exists $options -$key]} continue
        set value [dict get $options -$key]
        lappend parts "\"$key\": [switch $key {
            members {object $value member}
            sections {expr {[is_by_member $value $options] ? [object $value section] : [json section $value]}}
            grades {expr {[is_by_member $value $options] ? [object $value material] : [json material $value]}}
            held {patterns $value}
            motion {motion_keys $value}
            default {json $key $value}
        }]"
    }
    return "{[join $parts ,]}"
}

proc ::pcrit::motion_keys {given} {
    variable of_motion
    set parts {}
    dict for {option value} $given {
        if {$option ni $of_motion} continue
        set key [string range $option 1 end]
        lappend parts "\"$key\": [switch $key {
            held {patterns $value}
            masses {object $value mass}
            capacity {expr {$value ? "true" : "false"}}
            default {json $key $value}
        }]"
    }
    return "{[join $parts ,]}"
}

proc ::pcrit::patterns {value} {
    expr {$value eq "loadConst" ? [word $value] : [json elements $value]}
}

# As against one section or grade for all members.
proc ::pcrit::is_by_member {value options} {
    set first [lindex $value 0]
    expr {[string is integer $first] || [regexp {[*?]$|^[0-9*?]+$|^section } $first] ||
          [dict exists $options -members $first]}
}

proc ::pcrit::is_list {key value} {
    variable lists
    variable one_or_more_maps
    variable one_or_more_numbers
    if {$key in $one_or_more_maps} {
        return [expr {[llength [lindex $value 0]] != 1}]
    }
    # As against a number and its unit.
    if {$key in $one_or_more_numbers} {
        return [expr {[regexp {^[-+.0-9]} [lindex $value 1]] || [llength [lindex $value 0]] > 1}]
    }
    expr {$key in $lists}
}

proc ::pcrit::json {key value} {
    variable named
    variable lists
    if {$value eq "" && $key ni $lists} {
        return null
    }
    if {[is_list $key $value]} {
        set inner [expr {$key eq "history" ? "tip" : ""}]
        return "\[[join [lmap item $value {json $inner $item}] ,]\]"
    }
    if {![string is list $value] || [llength $value] % 2 || [regexp {^\s*[-+.0-9]} $value]} {
        return [word $value]
    }
    if {$key in $named && ![regexp {(^|\s)(shape|name|A|E|grade)\s} $value]} {
        return [word $value]
    }
    object $value
}

# `kind` stands for every key, where the keys are the user's names.
proc ::pcrit::object {dictionary {kind {}}} {
    set pairs {}
    dict for {key value} $dictionary {
        lappend pairs "[quoted $key]: [json [expr {$kind eq {} ? $key : $kind}] $value]"
    }
    return "{[join $pairs ,]}"
}

proc ::pcrit::word {value} {
    if {[regexp {^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?$} $value]} {
        return $value
    }
    quoted $value
}

proc ::pcrit::quoted {text} {
    return "\"[regsub -all {[\x00-\x1f]} [string map {\\ \\\\ \" \\\"} $text] { }]\""
}

# The library's questions to OpenSees.
proc ::pcrit::ask {command} {
    if {[lindex $command 0] ne "dump"} {
        return [uplevel #0 [list {*}$command]]
    }
    close [file tempfile path]
    try {
        uplevel #0 [list printModel {*}[expr {[lindex $command 1] eq "json" ? "-JSON" : ""}] -file $path]
        set file [open $path]
        try {read $file} finally {close $file}
    } finally {
        file delete $path
    }
}
