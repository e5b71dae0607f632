each string {length héllo} {index abc end} {range héllo 1 end-1} {first l hello 3} {last l hello} {compare a B} {compare -nocase -length 1 ab Ac} \
    {equal a a} {match {[a-c]*\?} b1?} {match -nocase A? ab} {map {a 1 ab 2} aab} {map -nocase {A x} aA} {repeat ab 3} {replace hello 1 2 X} {reverse abc} \
    {tolower ÀB} {toupper abc 1 1} {totitle hELLO} {trim "  a \n"} {trimleft 007 0} {trimright 1.500 0} {wordstart {ab cd} 4} {wordend {ab cd} 0} {cat a b} \
    {is integer 12} {is integer -strict {}} {is integer 5000000000} {is double 1e3} {is alpha -failindex i ab1} {is boolean yes} {is list "\{"} {is space " "} \
    {bytelength é} {len abc} {size abc} {index abc}
each format {%5d|%-5d|%05d|%+d 1 2 3 4} {%.2f|%8.3f|%-8.1f|%f 2.675 3.14159 2 1e10} {%e|%g|%g|%G|%#g 12345.678 1e-5 1e6 1e-10 1} {%x|%X|%#o|%b|%c 255 255 8 5 65} \
    {%s|%5s|%-5s|%.2s|%% a é c xyz} {%*d|%.*f 4 1 2 1.5} {{%2$s %1$s} a b} {%d 1.5} {%d} {%f x} {%z 1} {%ld|%lld|%u|%x 5000000000 99999999999999999999 -1 -1} \
    {%d|%i|%.3d|%hd 010 0x10 5 70000} {%5.2lf 1} {%f Inf} {%.0f|%.0f 0.5 1.5} %
each scan {{12 3.5 ab} {%d %f %s}} {{r 0.1} {%s %g %d}} {0x1f %x} {08 %d} {a %c} {abc123 {%[a-z]%2d%n}} {{1 2} {%*d %d}} {{} %d} {x %d} {12:30 %d:%d h m} \
    {{} %d v} {1 %d a b} {10Mb %f%s} {1e %f} {{a,b} {%[^,],%s}} {0x10 %i} {{1 2} {%2$d %1$d}}
each regexp {{^\d+$} 123} {-inline {(\w+)@(\w+)?} a@} {-all -inline {[0-9.]+} {1.5 a 22}} {-indices -inline {b(x)?} éb} {-nocase A a} {-all a banana} \
    {-inline {a|ab} ab} {-inline {<.*?>} <a><b>} {-inline {a.*?(\d+)} ax123} {-line -all -inline {^.} a\nb} {-inline {\mb\w*} {ab bc}} {-start 2 -inline a. abac} \
    {{[[:upper:]]{2,}} aBC} {( a} {{[a} a} {*a a} {-expanded {a b #c} ab} {{(?i)A} a} {-- -a -a} {{_o(\d+)} _o12 all n} {{a{1,2}b} aab} \
    {-inline {(a+)b\1} aabaa} {-all -inline {(\w)\1} {book keep}} {-inline {\d+(?=ms)} {5s 10ms}} {-indices -inline {a(?!b)(.)} éabac} {{(a)\2} a} \
    {-all -inline {\m(\w+) \1\M} {is this this it}} {-nocase {(a)\1} aA} {-inline {(?=(a))a} a} {{^(?!#)[[:xdigit:]]+$} ff}
each regsub {a banana X} {-all a banana {[&]}} {-all {(\w)(\w)} abcd {\2\1}} {-all {\s+} {a   b} { }} {-all {} ab -} {-all x* ab -} {{^ +} {  a} {} out} {-all ^a aaa b} \
    {-all {\d(?=(\d{3})+$)} 1234567 &,} {-all {(.)\1+} aabccc {\1}}
each binary {encode hex [binary format a3A3cSiH2 x y 1 2 3 ff]} {scan [binary format Id 7 1.5] Id i d} {encode base64 hello} {decode hex 4142} {encode hex [binary format B8x2@5c* 101 {1 2}]}
each clock {format 0 -gmt 1} {format 1700000000 -gmt 1 -format {%Y-%m-%d %H:%M:%S %a %b %j %D %T %I%p %e %y %Z}} {format 0 -timezone +0530 -format %R%z} \
    {scan {2020-02-29 12:00:00} -gmt 1 -format {%Y-%m-%d %H:%M:%S}} {scan 2020-01-02 -gmt 1} {add 0 1 month 2 days -gmt 1}
cases {
    list $i $d $h $m $n $out [append fresh a b] [string is wide [clock clicks -milliseconds]] [expr {[clock seconds] > 1e9}]
    encoding convertfrom utf-8 [encoding convertto utf-8 é]
}
