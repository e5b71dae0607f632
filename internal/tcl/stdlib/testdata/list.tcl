set l {a {b c} {} 10 d}
each list {a {} {a b} \{ \} {$x} {[y]} \\ a\"b #c "x\ny" a\;b} {#a b} {a\\ "\{a b" {a]}}
each lindex {$l 1 0} {$l end} {$l end-1} {$l 1+2} {$l 9} {$l {1 1}} {$l x} {$l 1.0} {"a \{b" 0} {{"a"b} 0} {$l}
each lrange {$l 1 end-1} {$l 3 1} {$l -5 99} {{a   b} 0 end}
each lreplace {$l 1 2 X} {$l end end} {$l 9 9 z} {{} 0 0 a} {$l 2 1 in}
each lsearch {$l d} {$l z} {-all -inline $l {[ad]}} {-exact $l {b c}} {-regexp $l {^\d}} {-index 1 {{a b} {c d}} d} {-not -start 1 $l a} \
    {-sorted -integer {1 5 10} 10} {-nocase $l D} {-bisect -real {1 2.5 4} 3}
each lsort {{b A 10 9}} {-integer -decreasing {9 10 0x3}} {-real {1e1 2 .5}} {-dictionary {n10 N2 n1 n01}} {-unique {b a b}} {-integer {a 1}} \
    {-index end -real {{a 2} {b 1} {c 2}}} {-stride 2 -index 1 {a 2 b 1}} {-indices {c a b}} {-nocase {b A}} {-command {string compare} {z y}} {-index 3 {{a} {b}}}
each split {{a b  c}} {a,b,,c ,} {abc {}} {a:b-c :-} {{} ,}
each dict {create a 1 b 2 a 3} {get {a {b 1}} a b} {get {a 1} z} {get {a}} {exists {a 1} a b} {keys {x 1 ab 2} a*} {values {a 1 b 2}} {size {a 1}} \
    {merge {a 1} {b 2 a 3}} {remove {a 1 b 2} a} {replace {a 1} c 2} {filter {a 1 b 2} value 2} {filter {a 1 b 2} script {k v} {expr {$v < 2}}} \
    {set d x y 1} {incr d n 2} {lappend d l p q} {append d s t} {unset d x y} {map {k v} {a 1} {incr v}} {with d {incr n}} {update d n m {incr m}} {get $d}
cases {
    list [llength $l] [linsert $l end-1 x] [linsert $l 0 y] [lreverse $l] [lrepeat 2 a b] [join $l ,] [concat { a } {} {b {c}}]
    list [lassign $l p q] $p $q
    set m {{1 2} {3 4}}; set copy $m; lset m 1 0 x; lset m end+1 y; list $m $copy
    lset m 7 z
    set a {1 2}; set b $a; lappend a 3; lappend b 4; list $a $b
    set r {}; dict for {k v} {b 1 a 2} {lappend r $v $k}; set r
}
