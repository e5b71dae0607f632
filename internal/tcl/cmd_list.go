package tcl

func cmdList(_ *Interp, args []*Value) (*Value, error) { return List(args[1:]...), nil }

func cmdConcat(_ *Interp, args []*Value) (*Value, error) {
	joined := Concat(args[1:]...)
	return joined, joined.CheckSize()
}

func cmdLlength(in *Interp, args []*Value) (*Value, error) {
	if len(args) != 2 {
		return nil, WrongArgs("llength list")
	}
	items, err := args[1].List()
	return in.Int(int64(len(items))), err
}

func cmdLindex(in *Interp, args []*Value) (_ *Value, err error) {
	if len(args) < 2 {
		return nil, WrongArgs("lindex list ?index ...?")
	}
	list, path := args[1], args[2:]
	if len(path) == 1 && path[0].number() != kindInt {
		if path, err = path[0].List(); err != nil {
			return nil, err
		}
	}
	for _, step := range path {
		items, err := list.List()
		if err != nil {
			return nil, err
		}
		i, err := ParseIndex(step, len(items))
		if err != nil {
			return nil, err
		}
		if list = in.empty; 0 <= i && i < len(items) {
			list = items[i]
		}
	}
	return list, nil
}
