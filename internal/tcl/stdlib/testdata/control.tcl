cases {
    if 0 {set r a} elseif {1 > 0} then {set r b} else {set r c}
    if 0 {} {set r implicit}
    if {"x"} {}
    if 1
    if 0 {} else
    if 0 {} elsif 1 {}
    else {}
    if{1} {}
    set r {}; for {set i 0} {$i < 9} {incr i} {if {$i == 1} continue; if {$i == 4} break; lappend r $i}; set r
    set r {}; while {[incr i -1]} {append r $i}; set r
    set r {}; foreach {a b} {1 2 3} c {x y z} {lappend r $a/$b/$c}; set r
    foreach {} {1} {}
    lmap x {1 2 3} {if {$x == 2} continue; expr {$x*2}}
    switch b {a {list 1} b - c {list 2} default {list 3}}
    switch -glob -nocase -- TCP/x tcp* {list 1} default {list 2}
    switch -regexp -matchvar m n12 {{^n(\d+)} {set m}}
    switch a {a}
    switch a {# comment here a {}}
    case abc in {a* b*} {list 1} default {list 2}
    proc p {a {b 2} args} {list $a $b $args}; list [p 1] [p 1 3 4 {5 6}]
    p
    list [info args p] [info body p] [info default p b d] $d [info procs p]
    proc fact n {expr {$n < 2 ? 1 : $n*[fact [expr {$n-1}]]}}; fact 25
    proc up {name} {upvar $name v; incr v; uplevel 1 {set made [info level]}}; up i; list $i $made
    proc arr {} {upvar #0 table t table(k) k; set t(j) 1; set k 2; global g; set g 3; info level 0}; list [arr] [array get table] $g
    proc local {} {set i}; local
    upvar 5 a b
    proc again {} {again}; again
    apply {{x {y 2}} {expr {$x*$y}}} 4
    proc count {n} {if {$n == 0} {return [info level]}; tailcall count [expr {$n-1}]}; count 5000
    tailcall list
    interp alias {} pair {} list first; list [pair second] [interp alias {} pair]
    interp alias {} pair {}; info commands pair
    interp recursionlimit {}
    interp recursionlimit {} 3000; proc deep n {if {$n} {deep [incr n -1]} else {list bottom}}; deep 2500
    rename p q; list [q 1] [info commands p]
    rename q {}; rename q r
    rename set assign; assign x 4; rename assign set; set x
    eval list a {b c} {{d e}}
    list {*}{a b} {*}{} "\x41\101\u00e9\t\q" a\ b ${x}y $ a#b
    set x "a"b
    set x {a}b
    set x 1 # comment
    list [subst {$x [incr x] \t}] [subst -nocommands {$x [y]}] [subst -novariables -nobackslashes {$x\n[list 1]}]
    list [catch {error msg info CODE} m o] $m $errorCode [dict get $o -code] [dict get $o -errorinfo]
    list [catch {return 1}] [catch break] [catch continue] [catch {expr 1/0}] $errorCode
    proc fails {} {
        set x 1
        error boom
    }; catch fails; set errorInfo
    proc early {} {return -code break}; foreach x {1 2} early; set x
    proc raises {} {return -code error -errorcode {A B} bad}; try raises trap A {m} {list trapped $m} finally {set x done}
    try {throw {X Y} why} on error {m o} {list $m [dict get $o -errorcode]}
    try {list 1} on ok r {error $r} finally {set x last}
    proc stray {} break; stray
    namespace eval net {variable n 0 m 5; proc add {} {variable n; incr n}; namespace export add; namespace eval in {proc f {} {namespace current}}}
    list [net::add] $net::n $::net::m [net::in::f] [namespace children net] [info commands net::*] [lsort [info vars net::*]]
    namespace import net::*; list [add] [namespace origin add] [namespace which add] [namespace import]
    namespace forget net::add; info commands add
    namespace eval user {namespace path ::net; list [add] [namespace path]}
    namespace eval sum {namespace path {::tcl::mathop ::tcl::mathfunc}; + 1 [max 2 3]}
    namespace eval net {namespace ensemble create}; net add
    list [namespace tail a::b] [namespace qualifiers ::a::b] [eval [namespace eval net {namespace code {set n}}]]
    namespace delete net; list [namespace exists net] [info exists net::n]
    set nowhere::x 1
    proc log args {lappend ::seen $args}; trace add variable t {read write unset} log; set t 1; set t; unset t; set seen
    set seen {}; trace variable ta w log; set ta(k) 1; list $seen [trace vinfo ta] [trace vdelete ta w log]
    trace add variable ro write {error locked;#}; set ro 1
    list [info exists nosuch] [info tclversion] [info complete "a \{"] [info globals tcl_v*] [package require Tcl] [info exists tcl_platform(machine)]
    list [package vcompare 8.6 8.10] [package vsatisfies [package provide Tcl] 8.5] [package vsatisfies 8.6 9]
    set f [open lib.tcl w]; puts $f {set from [info script]; return early; error late}; close $f; list [source lib.tcl] $from
    source missing.tcl
    unset -nocomplain nosuch; unset nosuch
    set scalar 1; set scalar(1) 2
    set table
    set table(none)
    for {set i 0} {$i < 40} {incr i} {set n($i) $i; set l($i,[expr $i+1]) x}; list [array names n] [array names l]
    array unset n 1*; unset n(5); array set n {a 1 node_(0) 2}; list [array size n] [array names n] [array get n 2?] [array names n -regexp {^3[12]}]
    set id [array startsearch table]; list [array nextelement table $id] [array anymore table $id] [array donesearch table $id]
    array set odd {1}
    parray table
}
