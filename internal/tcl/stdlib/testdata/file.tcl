cases {
    set f [open a.txt w]; puts $f one; puts -nonewline $f "two\r\n3"; flush $f; list [tell $f] [file size a.txt]
    catch {gets $f} m; string map [list $f F] $m
    close $f; catch {puts $f x} m; string map [list $f F] $m
    set f [open a.txt a]; chan puts $f 4; chan close $f
    set f [open a.txt]; set r {}; while {[gets $f line] >= 0} {lappend r $line [eof $f]}; list $r [eof $f]
    seek $f 1; list [read $f 2] [tell $f] [read -nonewline $f] [close $f]
    set f [open a.txt rb]; set g [open b.txt {WRONLY CREAT}]; list [fcopy $f $g] [close $f] [close $g]
    set f [open b.txt r+]; fconfigure $f -buffering line; seek $f -3 end; puts $f X; seek $f 0; list [fconfigure $f -buffering] [read $f] [close $f]
    file mkdir d/e; file copy a.txt d; file rename b.txt d/e/c.tr; list [lsort [glob d/*]] [glob -tails -directory d/e *.tr] [glob -types d *] [glob -nocomplain *.x]
    file stat a.txt st; list $st(size) $st(type) [file exists b.txt] [file isdirectory d] [file isfile d] [file readable a.txt]
    cd d; set r [file tail [pwd]]; cd ..; list $r [expr {[file normalize d/../a.txt] eq "[pwd]/a.txt"}]
}
each open missing {no/dir w} {d w} {a.txt q} {a.txt {WRONLY CREAT EXCL}}
each glob *.x {{a.{txt,x}}}
each file {join a /b c} {split /a/b} {dirname a} {tail a/b/} {rootname a.b/c.tr} {extension out.tar.gz} {size none} {delete none} {delete d} {copy a.txt d} \
    {delete -force d} {exists d} {pathtype a}
