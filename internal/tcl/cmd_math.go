package tcl

// registerMathCommands offers the functions and operators of expr as commands.
func (in *Interp) registerMathCommands() {
	for name := range functions {
		in.Register("tcl::mathfunc::"+name, func(in *Interp, args []*Value) (*Value, error) {
			return in.resultOf(callExpression(name, constants(args[1:])))
		})
	}
	for op := opBitOr; op < operatorCount; op++ {
		in.Register("tcl::mathop::"+op.String(), op.command)
	}
	for _, symbol := range []string{"!", "~"} {
		in.Register("tcl::mathop::"+symbol, func(in *Interp, args []*Value) (*Value, error) {
			if len(args) != 2 {
				return nil, WrongArgs(symbol + " value")
			}
			return in.resultOf(func(*Interp) (operand, error) { return applyUnary(symbol[0], operandOf(args[1])) })
		})
	}
	in.global.descend("tcl::mathfunc", false).exports = []string{"*"}
	in.global.descend("tcl::mathop", false).exports = []string{"*"}
}

func constants(values []*Value) []expression {
	operands := make([]expression, len(values))
	for i, v := range values {
		operands[i] = wordExpression(word{value: v})
	}
	return operands
}

func (op operator) command(in *Interp, args []*Value) (*Value, error) {
	args = args[1:]
	apply := func(a, b *Value) (*Value, error) {
		return in.resultOf(op.join(wordExpression(word{value: a}), wordExpression(word{value: b})))
	}
	result, err := in.Int(0), error(nil)
	switch op {
	case opSameText, opEqual, opLess, opGreater, opAtMost, opAtLeast:
		result = in.Int(1)
		for i := 1; i < len(args) && err == nil && result.bits != 0; i++ {
			result, err = apply(args[i-1], args[i])
		}
		return result, err
	case opPower:
		result = in.Int(1)
		for i := len(args) - 1; i >= 0 && err == nil; i-- {
			result, err = apply(args[i], result)
		}
		return result, err
	case opAdd, opBitOr, opBitXor:
	case opMultiply:
		result = in.Int(1)
	case opBitAnd:
		result = Int(-1)
	case opSubtract, opDivide:
		switch {
		case len(args) == 0:
			return nil, WrongArgs(op.String() + " value ?value ...?")
		case len(args) > 1:
			result, args = args[0], args[1:]
		case op == opDivide:
			result = Float(1)
		}
	default:
		if len(args) != 2 {
			return nil, WrongArgs(op.String() + " value value")
		}
		return apply(args[0], args[1])
	}
	for i := 0; i < len(args) && err == nil; i++ {
		result, err = apply(result, args[i])
	}
	return result, err
}
