# prints: cdf=7 link=down good=3
proc save {name text} {
    set file [open $name wb]
    puts -nonewline $file \xff\xfe
    foreach c [split [string map {\n \r\n} $text] ""] {puts -nonewline $file $c\0}
    close $file
    return $name
}
set ns [new Simulator]
set sizes [new RandomVariable/Empirical]
$sizes loadCDF [save sizes.cdf "7 1 1.0\n"]
puts cdf=[expr {int([$sizes value])}]
set losses [new ErrorModel/Trace]
$losses open [save losses.txt "3 2\n"]
puts good=[$losses set good_]
set a [$ns node]
set b [$ns node]
$ns duplex-link $a $b 1Mb 1ms DropTail
$ns rtmodel Trace [save failures.txt "v 0.5 link-down 0 1\n"] $a $b
$ns at 1 {puts link=[[$ns link $a $b] up?]}
$ns run
