each exec {echo a  b} {printf {b\na\n} | sort | tr a-z A-Z} {cat << text} {echo 1 > f} {echo 2 >> f} {cat < f} {echo 3 >g} {cat g} {-keepnewline echo a} false \
    {sh -c {echo out; echo err >&2}} {sh -c {echo err >&2} 2> e} {sh -c {echo err >&2} 2>@1} {sh -c {echo err >&2} |& cat} {sh -c {echo both >&2} >& e} {cat e} \
    no-such-program {cat < missing} {echo |} {echo >} {echo *}
cases {
    catch {exec sh -c {exit 3}}; lreplace $errorCode 1 1
    string is integer [exec echo late > bg &]
    set f [open h w]; puts $f first; flush $f; exec echo second >@ $f; close $f; exec cat h
    set p [open "|sort -r f"]; list [read $p] [close $p]
    set p [open "|cat" r+]; puts $p hi; flush $p; list [gets $p] [close $p]
    close [open |false]
    set env(NS_TEST) 5; exec sh -c {echo $NS_TEST}
    unset env(NS_TEST); exec sh -c {echo x$NS_TEST}
    file mkdir bin; exec echo "#!/bin/sh\necho mine" > bin/tool; file attributes bin/tool -permissions 0755; set env(PATH) [pwd]/bin:$env(PATH); exec tool
    file tail [auto_execok tool]
}
