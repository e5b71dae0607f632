# The first source takes a handle, and later ones take none.
close [open empty.tcl w]
foreach _ {1 2 3} {
    puts [string range [new Agent/Null] 2 end]
    source empty.tcl
}
