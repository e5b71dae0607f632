package tcl

func (in *Interp) registerBuiltins() {}
