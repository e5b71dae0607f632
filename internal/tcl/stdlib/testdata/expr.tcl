set a 7; set b 2.5; set s abc; set e 1+2; set neg -3; set v(1) 4
each expr {$a/2} {-$a/2} {$a%-3} {$a*$b} {$e*3} {{$e*3}} {2-$neg} {$neg**2} {{$neg**2}} {$a.0/2} {$a$a + 1} {1/0} {1.0/0} {0.0/0} \
    {1%0} {1.5%2} 2**64 2**-1 {2**0.5} {1<<70} {-8>>1} {~5&0xff|0b11^0o7} 010+1 08+1 1e3 1e15 1e16 1e17 1e21 1e-4 1e-5 .1+.2 5. \
    9223372036854775807+1 -9223372036854775808/-1 {3000000000*4000000000} {{$a > 3 ? "big" : "small"}} {{$s eq "abc" && $s < "b"}} \
    {$s == "abc"} {{$s + 1}} {{"" + 1}} {{$a in {1 7} || [error no]}} {{2 ni {}}} {{!$s}} {{true && yes}} {{"0x10" == 16}} {{"1.0" eq 1}} \
    {{" 5 " + 1}} {{"0x10"}} {{$v(1) * $v([expr 0+1])}} {1 +} {(1} {1)} {1 2} {} {{}} {1 = 2} 10ms 1,5 {{$nosuch}} {1 ? 2} {1e308*10} {-0.0}
each expr abs(-3) abs(-0.0) int(3.9) int(-3.9) int(1e19) wide(2**64+5) entier(1e20) round(2.5) round(-2.5) round(0.49999999999999994) \
    double(3) ceil(2.1) floor(-2.1) sqrt(2) sqrt(-1) isqrt(17) pow(2,10) pow(1.1,7.3) exp(1) exp(0.3) exp(-7.7) log(10) log(0.37) log(0) log10(1000) \
    log10(0.3) sin(1) cos(1) sin(3.14159) tan(0.3) asin(0.5) acos(0.3) atan(2) atan2(1,2) sinh(1) cosh(1) tanh(0.4) fmod(7,-3) hypot(3,4.1) \
    min(3,2.0,5) max(1,1.0) bool(5) bool("x") sqrt() sqrt(1,2) sqrt("a") int("a") foo(1) max() exp(1000) srand(42) rand() int(rand()*100) srand(0) srand(-5) srand(1.5)
cases {
    set tcl_precision 6; list [expr 1/3.] [expr 1e7/3] [expr 100000.] [expr 1e6] [expr 1e-5/3]
    set tcl_precision 17; list [expr 0.1] [expr 1/3.] [expr 1.5] [expr 1e22] [expr 0.1*3]
    set tcl_precision 12; list [expr 0.1+0.2] [expr 2/3.]
    set tcl_precision 18
    set tcl_precision 0
    proc tcl::mathfunc::twice x {expr {2*$x}}; expr twice(4)
    tcl::mathfunc::max {*}{1 9 3}
    list [tcl::mathop::+ 1 2 3.5] [::tcl::mathop::* 2 3] [tcl::mathop::- 4] [tcl::mathop::/ 8 2] [tcl::mathop::< 1 2 3] [tcl::mathop::+] [tcl::mathop::! 0]
    lmap x {0.3 0.9 1.7 2.5 -4.1 30} {list [expr sinh($x)] [expr cosh($x)] [expr tanh($x)]}
    set i 5; set j $i; incr i; incr fresh 2; list $i $j $fresh
    incr b
    incr i 1.0
    set i 9223372036854775807; incr i
}
