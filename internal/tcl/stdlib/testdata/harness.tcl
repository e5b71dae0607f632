# Runs each command of a block, and prints how it starts, its completion code and its result.
proc cases {block} {
    set command ""
    foreach line [split $block \n] {
        append command $line \n
        if {![info complete $command]} continue
        if {[set command [string trim $command]] ne ""} {
            set code [catch {uplevel #0 $command} result]
            puts [string map {\n \\n} "[string range $command 0 39] => $code $result"]
        }
        set command ""
    }
}
proc each {prefix args} {
    foreach rest $args { cases "$prefix $rest" }
}
