proc cases {block} {
    foreach command [split [string trim $block] \n] {
        set code [catch {uplevel #0 $command} result]
        # The wording of errors is ours; that there is one must agree.
        puts "[string range [string trim $command] 0 39] => [expr {$code ? "error" : $result}]"
    }
}
cases {
    Class Animal
    Animal instproc init {{name none} args} {$self set name_ $name; eval $self next $args}
    Animal instproc speak {} {$self instvar name_ {legs_ n}; set n 4; list $self $class $proc $name_}
    Animal instproc destroy {} {lappend ::gone $self; $self next}
    Animal a rex
    list [a speak] [a set legs_] [lsort [a info vars]] [a info class] [a info class Object]
    a nosuch
    a speak extra
    a set missing
    a proc speak {} {list own [$self next]}; list [a speak] [a info procs] [a info body speak]
    a proc speak {} {}; list [a info procs] [a speak]
    Class Swimmer -superclass Animal; Class Flyer -superclass Animal; Class Duck -superclass {Swimmer Flyer}
    foreach c {Swimmer Flyer Duck} {$c instproc speak {} {concat $class [$self next]}}; Duck d don; d speak
    list [Duck info heritage] [Duck info superclass] [lsort [Animal info subclass]] [Duck info instances] [Duck info superclass Animal]
    list [lsort [Animal info instprocs]] [Animal info instargs init] [Animal info instdefault init name v] $v [Duck info instbody speak]
    Animal superclass Duck
    Class Bad -superclass Nothing
    Duck superclass {Flyer Swimmer}; d speak
    d class Flyer; list [d speak] [Duck info instances]
    Class Point; Point instproc move {x y} {$self set at "$x,$y"}; Point p; p move 1 2; p set z 3; list [p set at] [p set z]
    Point p2 -move 1 2 -set z 3; list [p2 set at] [p2 set z]
    Point p3 move {1 2}
    Point create q; Point q2 -nosuch
    Point set count 1; Point proc bump {} {$self instvar count; incr count}; list [Point bump] [Point set count] [Point info class]
    Point instproc unknown {m args} {list unknown $m $args}; p jump 1 2
    p set t(a) 1; p array set t {b 2}; list [p array names t] [p set t(b)] [p array size t]
    p unset z; lsort [p info vars]
    Point instproc lend {name} {upvar $name v; set v [info level]; uplevel {set up 1}}; p lend w; list $w $up
    Point instproc last {} {$self next}; p last
    Point instproc sum {a {b 1} args} {expr {$a + $b + [llength $args]}}; list [p sum 1] [p sum 1 2 3 4]
    Point instproc has {} {$self instvar none at; list [info exists none] [info exists at]}; p has
    Point instproc watch {} {$self instvar w; trace variable w w {lappend ::seen}}; p watch; p set w 1; llength $seen
    Point instproc quit {} {$self instvar at; $self destroy; list alive}; list [p quit] [info commands p]
    a destroy; list $gone [info commands a]
    Animal a one; Animal a two; list [a set name_] $gone
    rename a {}; set gone
    Object o; o proc f {{x 1}} {return -code error $x}; list [catch {o f} m] $m [o info args f] [o info default f x v] [o info commands]
    Class Meta -superclass Class; Meta instproc tag {} {list tag $self}; Meta M; M m; list [M tag] [m info class] [M info superclass]
    Class Agent/Mine/Sub -superclass Point; Agent/Mine/Sub s; s sum 2
    Class Failing; Failing instproc init {} {error no}; Failing f
    Swimmer destroy; list [info commands Swimmer] [Duck info superclass]
    Class Point; list [Point info instprocs] [info commands q]
}
