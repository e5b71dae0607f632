package tcl

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"nsgo/pluginapi/libm"
)

// operator is a binary operator. They are listed from the loosest to the tightest.
type operator uint8

const (
	opOr operator = iota
	opAnd
	opBitOr
	opBitXor
	opBitAnd
	opIn
	opNotIn
	opSameText
	opOtherText
	opEqual
	opUnequal
	opLess
	opGreater
	opAtMost
	opAtLeast
	opShiftLeft
	opShiftRight
	opAdd
	opSubtract
	opMultiply
	opDivide
	opRemainder
	opPower
	operatorCount
)

// maxIntegerBits keeps a power or a shift from filling the memory.
const maxIntegerBits = 1 << 20

const errZeroPower message = "exponentiation of zero by negative power"

var (
	errDomain       error = codedError{"domain error: argument not in valid range", "ARITH DOMAIN {domain error: argument not in valid range}"}
	errDivideByZero error = codedError{"divide by zero", "ARITH DIVZERO {divide by zero}"}

	operatorSymbols = [operatorCount]string{
		"||", "&&", "|", "^", "&", "in", "ni", "eq", "ne", "==", "!=", "<", ">", "<=", ">=", "<<", ">>", "+", "-", "*", "/", "%", "**",
	}
	operatorPrecedence = [operatorCount]int{0, 1, 2, 3, 4, 5, 5, 5, 5, 5, 5, 6, 6, 6, 6, 7, 7, 8, 8, 9, 9, 9, 10}
)

func (op operator) String() string  { return operatorSymbols[op] }
func (op operator) precedence() int { return operatorPrecedence[op] }

func (op operator) join(left, right expression) expression {
	if op == opOr || op == opAnd {
		return func(in *Interp) (operand, error) {
			holds, err := in.holds(left)
			if err == nil && holds == (op == opAnd) {
				holds, err = in.holds(right)
			}
			return boolOperand(holds), err
		}
	}
	return func(in *Interp) (operand, error) {
		a, err := left(in)
		if err != nil {
			return a, err
		}
		b, err := right(in)
		switch {
		case err != nil:
			return b, err
		case opEqual <= op && op <= opAtLeast:
			return boolOperand(op.accepts(in.compare(a, b))), nil
		case opIn <= op && op <= opOtherText:
			return op.onText(in.asWritten(a).String(), in.asWritten(b))
		}
		return op.onNumbers(a, b)
	}
}

// unordered is the outcome of comparing with NaN.
const unordered = 2

func (op operator) accepts(order int) bool {
	switch op {
	case opEqual:
		return order == 0
	case opUnequal:
		return order != 0
	case opLess:
		return order == -1
	case opGreater:
		return order == 1
	case opAtMost:
		return order <= 0
	}
	return order == 0 || order == 1
}

func (in *Interp) compare(a, b operand) int {
	switch {
	case a.kind == kindInt && b.kind == kindInt:
		return cmp.Compare(a.int(), b.int())
	case a.kind == kindText || b.kind == kindText:
		return strings.Compare(in.asWritten(a).String(), in.asWritten(b).String())
	}
	const exactUpTo = 1 << 53
	switch x, y := a.float(), b.float(); {
	case math.IsNaN(x) || math.IsNaN(y):
		return unordered
	case x != y || math.Abs(x) < exactUpTo:
		return cmp.Compare(x, y)
	}
	return a.exact().Cmp(b.exact())
}

func (o operand) exact() *big.Float {
	if o.kind == kindFloat {
		return big.NewFloat(o.float())
	}
	return new(big.Float).SetInt(o.big())
}

func (o operand) big() *big.Int {
	if o.kind == kindInt {
		return big.NewInt(o.int())
	}
	return o.value.bigInt()
}

func bigOperand(n *big.Int) operand { return operandOf(Big(n)) }

func (op operator) onText(a string, b *Value) (operand, error) {
	if op == opSameText || op == opOtherText {
		return boolOperand((a == b.String()) == (op == opSameText)), nil
	}
	items, err := b.List()
	found := slices.ContainsFunc(items, func(item *Value) bool { return item.String() == a })
	return boolOperand(found == (op == opIn)), err
}

func unusable(o operand, symbol string) error {
	what := "non-numeric string"
	switch {
	case o.kind == kindFloat:
		what = "floating-point value"
	case o.value.String() == "":
		what = "empty string"
	case looksLikeBadOctal(o.value.String()):
		what = "invalid octal number"
	}
	return codedError{fmt.Sprintf("can't use %s as operand of \"%s\"", what, symbol), "ARITH DOMAIN {" + what + "}"}
}

func (op operator) onNumbers(a, b operand) (operand, error) {
	if a.kind == kindInt && b.kind == kindInt {
		if n, fits := op.onInts(a.int(), b.int()); fits {
			return intOperand(n), nil
		}
	}
	takesReals := op >= opAdd && op != opRemainder
	for _, o := range [...]*operand{&a, &b} {
		if o.kind == kindText || o.kind == kindFloat && !takesReals {
			return operand{}, unusable(*o, op.String())
		}
	}
	if a.kind == kindFloat || b.kind == kindFloat {
		return op.onReals(a.float(), b.float())
	}
	n, err := op.onBigs(a.big(), b.big())
	if err != nil {
		return operand{}, err
	}
	return bigOperand(n), nil
}

// onInts does the common cases that can neither overflow nor fail.
func (op operator) onInts(a, b int64) (result int64, fits bool) {
	switch op {
	case opAdd:
		return a + b, (a+b > a) == (b > 0)
	case opSubtract:
		return a - b, (a-b < a) == (b > 0)
	case opMultiply:
		return a * b, math.Abs(float64(a)*float64(b)) < 1<<62
	case opDivide, opRemainder:
		if b <= 0 {
			return 0, false
		}
		quotient, rest := a/b, a%b
		if rest < 0 {
			quotient, rest = quotient-1, rest+b
		}
		if op == opDivide {
			return quotient, true
		}
		return rest, true
	case opBitAnd:
		return a & b, true
	case opBitOr:
		return a | b, true
	case opBitXor:
		return a ^ b, true
	case opShiftLeft:
		return a << uint64(b), b >= 0 && a<<uint64(b)>>uint64(b) == a
	case opShiftRight:
		return a >> uint64(b), b >= 0
	}
	return 0, false
}

func (op operator) onReals(a, b float64) (operand, error) {
	switch op {
	case opAdd:
		return floatOperand(a + b)
	case opSubtract:
		return floatOperand(a - b)
	case opMultiply:
		return floatOperand(a * b)
	case opDivide:
		return floatOperand(a / b)
	}
	if a == 0 && b < 0 {
		return operand{}, errZeroPower
	}
	return floatOperand(libm.Pow(a, b))
}

func (op operator) onBigs(a, b *big.Int) (*big.Int, error) {
	n := new(big.Int)
	switch op {
	case opAdd:
		return n.Add(a, b), nil
	case opSubtract:
		return n.Sub(a, b), nil
	case opMultiply:
		if a.BitLen()+b.BitLen() > maxIntegerBits {
			return nil, errTooLarge
		}
		return n.Mul(a, b), nil
	case opBitAnd:
		return n.And(a, b), nil
	case opBitOr:
		return n.Or(a, b), nil
	case opBitXor:
		return n.Xor(a, b), nil
	case opShiftLeft, opShiftRight:
		return shift(a, b, op == opShiftLeft)
	case opPower:
		return power(a, b)
	}
	if b.Sign() == 0 {
		return nil, errDivideByZero
	}
	quotient, rest := n.QuoRem(a, b, new(big.Int))
	if rest.Sign() != 0 && rest.Sign() != b.Sign() { // Tcl rounds a quotient down
		quotient.Sub(quotient, big.NewInt(1))
		rest.Add(rest, b)
	}
	if op == opDivide {
		return quotient, nil
	}
	return rest, nil
}

func shift(a, count *big.Int, left bool) (*big.Int, error) {
	huge := count.Cmp(big.NewInt(maxIntegerBits)) > 0
	switch {
	case count.Sign() < 0:
		return nil, message("negative shift argument")
	case left && a.Sign() != 0 && (huge || a.BitLen() > maxIntegerBits):
		return nil, errTooLarge
	case huge:
		return big.NewInt(int64(min(a.Sign(), 0))), nil
	case left:
		return new(big.Int).Lsh(a, uint(count.Uint64())), nil
	}
	return new(big.Int).Rsh(a, uint(count.Uint64())), nil
}

func power(base, exponent *big.Int) (*big.Int, error) {
	switch {
	case base.Sign() == 0 && exponent.Sign() < 0:
		return nil, errZeroPower
	case base.BitLen() == 1 && exponent.Bit(0) == 0, exponent.Sign() == 0:
		return big.NewInt(1), nil
	case base.BitLen() <= 1:
		return base, nil
	case exponent.Sign() < 0:
		return new(big.Int), nil
	case !exponent.IsInt64() || exponent.Int64() > int64(maxIntegerBits/base.BitLen()):
		return nil, message("exponent too large")
	}
	return new(big.Int).Exp(base, exponent, nil), nil
}

func applyUnary(symbol byte, o operand) (operand, error) {
	switch {
	case symbol == '!':
		if truth, err := o.truth(); err == nil {
			return boolOperand(!truth), nil
		}
		return o, unusable(o, "!")
	case o.kind == kindText, o.kind == kindFloat && symbol == '~':
		return o, unusable(o, string(symbol))
	case symbol == '~':
		return opSubtract.onNumbers(intOperand(-1), o)
	case symbol == '+':
		return o, nil
	case o.kind == kindFloat:
		return floatOperand(-o.float())
	}
	return opSubtract.onNumbers(intOperand(0), o)
}
