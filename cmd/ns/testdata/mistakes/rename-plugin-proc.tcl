# prints: renamed
rename create-god original-create-god
if {[info procs original-create-god] ne ""} { puts renamed }
