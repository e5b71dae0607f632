# Streams, seeds and every distribution.
puts "[ns-random] [uniform 2 7] [integer 10] [exponential] [exponential 0.25]"
puts [ns-random 77]
puts [$defaultRNG all-seeds]
set rng [new RNG]
puts "[$rng seed] [$rng all-seeds]"
foreach how {{seed 5} {seed raw 99} {seed predef 0} {seed predef 63} next-substream reset-start-substream} {
    eval $rng $how
    puts "[$rng next-random] [$rng uniform -1.5 1e3] [$rng integer -7] [$rng exponential 3] [$rng testint 9] [$rng testdouble 2]"
    puts "[$rng normal 5 2] [$defaultRNG normal 0 1] [$rng lognormal 1 0.5] [$rng uniform 0 1/2.0]"
}
foreach {kind settings} {
    Constant {val_ 4} Uniform {min_ -3 max_ 9} Exponential {avg_ 0.02} Erlang {lambda_ 2 k_ 3}
    Gamma {alpha_ 2.5 beta_ 3} Gamma {alpha_ 0.4} Pareto {avg_ 10 shape_ 1.2} ParetoII {}
    Normal {avg_ 7 std_ 3} LogNormal {} HyperExponential {cov_ 2} Weibull {shape_ 2 scale_ 0.7}
} {
    set variable [new RandomVariable/$kind]
    foreach {name value} $settings { $variable set $name $value }
    $variable test 20
    $variable use-rng [new RNG]
    $variable test 20
}
[new RandomVariable/Weibull 2 3 $rng] test 3

set table [open sizes.cdf w]
puts $table "40 1 0.2\n576 5 0.55\n1500 9 1.0"
close $table
foreach interpolation {0 1 2} {
    set variable [new RandomVariable/Empirical]
    $variable set interpolation_ $interpolation
    $variable loadCDF sizes.cdf
    $variable test 20
}
$rng test
puts [[new RNG] seed]
$rng default
puts "[ns-random] [$rng next-random] [[new RandomVariable/Uniform] value] [uniform 0 1]"

set area [new Integrator]
foreach {x y} {0.5 3 1.7 0.1 4 0} { $area newpoint $x $y }
puts "[$area set sum_] [$area set lastx_] [$area set lasty_]"
$area reset
puts [$area set sum_]
set samples [new Samples]
$samples newpoint 0.3
puts [$samples variance]
foreach value {1 2.5 1e3} { $samples newpoint $value }
puts "[$samples cnt] [$samples mean] [$samples variance]"
