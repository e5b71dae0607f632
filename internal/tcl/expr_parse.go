package tcl

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// exprParser compiles an expression to closures, by precedence climbing.
type exprParser struct {
	parser
	withHoles bool
	holes     int
	nodes     int
}

func (in *Interp) compileExpression(text string, withHoles bool) (expression, error) {
	p := exprParser{parser: in.newParser(text), withHoles: withHoles}
	if p.skipSpace(); p.done() {
		return nil, p.mistake("empty expression")
	}
	compiled, err := p.conditional()
	switch {
	case err != nil:
		return nil, err
	case p.done():
		return countedAsNesting(compiled, p.nodes/nodesPerNesting), nil
	case p.sees(")"):
		return nil, p.mistake("unbalanced close paren")
	}
	return nil, p.unexpected()
}

// nodesPerNesting is how many operators take about as much stack as a nested command.
const nodesPerNesting = 16

// countedAsNesting keeps recursion through a long expression from filling the Go stack.
func countedAsNesting(inner expression, levels int) expression {
	if levels == 0 {
		return inner
	}
	return func(in *Interp) (operand, error) {
		in.nesting += levels
		result, err := inner(in)
		in.nesting -= levels
		return result, err
	}
}

func (p *exprParser) mistake(problem string) error {
	return fmt.Errorf("%s\nin expression \"%s\"", problem, p.text)
}

func (p *exprParser) missing(what string) error {
	return fmt.Errorf("missing %s at _@_\nin expression \"%s_@_%s\"", what, p.text[:p.at], p.text[p.at:])
}

// unexpected explains what stands where an operator should.
func (p *exprParser) unexpected() error {
	switch p.text[p.at] {
	case ',':
		return p.mistake(`unexpected "," outside function argument list`)
	case ':':
		return p.mistake(`unexpected operator ":" without preceding "?"`)
	case '=':
		return p.mistake(`incomplete operator "="`)
	}
	start := p.at
	if _, err := p.unary(); err != nil {
		return err
	}
	p.at = start
	return p.missing("operator")
}

func (p *exprParser) skipSpace() {
	for p.skipBlanks(); p.sees("\n"); p.skipBlanks() {
		p.at++
	}
}

func (p *exprParser) accept(token string) bool {
	if p.skipSpace(); !p.sees(token) {
		return false
	}
	p.at += len(token)
	return true
}

func (p *exprParser) nested(parse func() (expression, error)) (expression, error) {
	if p.depth >= maxParseDepth {
		return nil, message("expression is nested too deeply")
	}
	if p.nodes++; p.nodes > maxNesting {
		return nil, message("expression is too long")
	}
	p.depth++
	defer func() { p.depth-- }()
	return parse()
}

func (p *exprParser) conditional() (expression, error) {
	test, err := p.binary(0)
	if err != nil || !p.accept("?") {
		return test, err
	}
	then, err := p.nested(p.conditional)
	if err != nil {
		return nil, err
	}
	if !p.accept(":") {
		return nil, p.missing(`operator ":"`)
	}
	otherwise, err := p.nested(p.conditional)
	return func(in *Interp) (operand, error) {
		switch holds, err := in.holds(test); {
		case err != nil:
			return operand{}, err
		case holds:
			return then(in)
		}
		return otherwise(in)
	}, err
}

// operator returns the binary operator at hand, if there is one.
func (p *exprParser) operator() (found operator, ok bool) {
	p.skipSpace()
	for op := range operatorCount {
		symbol := op.String()
		if !p.sees(symbol) || ok && len(symbol) < len(found.String()) {
			continue
		}
		if end := p.at + len(symbol); !isLetter(symbol[0]) || end == len(p.text) || !isLetter(p.text[end]) {
			found, ok = op, true
		}
	}
	return found, ok
}

func (p *exprParser) binary(least int) (expression, error) {
	left, err := p.unary()
	for err == nil {
		op, ok := p.operator()
		if !ok || op.precedence() < least {
			break
		}
		p.at += len(op.String())
		next := op.precedence() + 1
		if op == opPower {
			next--
		}
		var right expression
		right, err = p.nested(func() (expression, error) { return p.binary(next) })
		left = op.join(left, right)
	}
	return left, err
}

func (p *exprParser) unary() (expression, error) {
	if p.skipSpace(); p.done() {
		return nil, p.missing("operand")
	}
	symbol := p.text[p.at]
	if !strings.ContainsRune("+-~!", rune(symbol)) || p.sees("!=") {
		return p.primary()
	}
	p.at++
	inner, err := p.nested(p.unary)
	return func(in *Interp) (operand, error) {
		o, err := inner(in)
		if err != nil {
			return o, err
		}
		return applyUnary(symbol, o)
	}, err
}

func (p *exprParser) primary() (expression, error) {
	var w word
	var err error
	switch c := p.text[p.at]; {
	case c == '(':
		return p.parenthesised()
	case c == hole[0] && p.withHoles:
		index := p.holes
		p.at, p.holes = p.at+1, p.holes+1
		return func(in *Interp) (operand, error) { return operandOf(in.holes[index]), nil }, nil
	case c == '[', c == '$' && p.atVariable():
		w, err = p.substitution()
	case c == '"':
		w, err = p.quoted()
	case c == '{':
		w, err = p.braced()
	case isDigit(c), isLetter(c), c == '.':
		return p.bare()
	case strings.IndexByte("*/%<>=!&|^?:,)", c) >= 0:
		return nil, p.missing("operand")
	default:
		return nil, p.invalidCharacter()
	}
	if IsFatal(err) {
		return nil, err
	} else if err != nil {
		return nil, p.mistake(err.Error())
	}
	return wordExpression(w), nil
}

func (p *exprParser) invalidCharacter() error {
	if err := p.source.pastedAt(p.text[p.at:]); err != nil {
		return err
	}
	c, _ := utf8.DecodeRuneInString(p.text[p.at:])
	return p.mistake(fmt.Sprintf("invalid character \"%c\"", c))
}

func (p *exprParser) parenthesised() (expression, error) {
	p.at++
	if p.skipSpace(); p.sees(")") {
		return nil, fmt.Errorf("empty subexpression at _@_\nin expression \"%s_@_%s\"", p.text[:p.at], p.text[p.at:])
	}
	inner, err := p.nested(p.conditional)
	if err == nil {
		err = p.closeParen()
	}
	return inner, err
}

func (p *exprParser) closeParen() error {
	switch {
	case p.accept(")"):
		return nil
	case p.done():
		return p.mistake("unbalanced open paren")
	}
	return p.unexpected()
}

// bare parses a number, a truth value or a function call.
func (p *exprParser) bare() (expression, error) {
	start := p.at
	length, _ := scanNumber(p.text[start:])
	p.at += length
	if length > 0 {
		_, beforeOperator := p.operator()
		p.at = start + length
		number := Str(p.text[start:p.at])
		if number.number() != kindText && (p.done() || !isWordChar(p.text[p.at]) || beforeOperator && isDigit(p.text[start])) {
			return wordExpression(word{value: number}), nil
		}
	}
	for !p.done() && isWordChar(p.text[p.at]) {
		p.at++
	}
	name := p.text[start:p.at]
	if name == "" {
		return nil, p.invalidCharacter()
	}
	if p.accept("(") {
		return p.call(name)
	}
	if _, ok := parseBoolWord(name); ok {
		return wordExpression(literalWord(name)), nil
	}
	hint := ""
	if looksLikeBadOctal(name) {
		hint = " (invalid octal number?)"
	}
	return nil, fmt.Errorf("%w;\nshould be \"$%s\" or \"{%[2]s}\" or \"%[2]s(...)\" or ...%s",
		p.mistake(`invalid bareword "`+name+`"`), name, hint)
}

func (p *exprParser) call(name string) (expression, error) {
	var args []expression
	if p.accept(")") {
		return callExpression(name, args), nil
	}
	for more := true; more; more = p.accept(",") {
		arg, err := p.nested(p.conditional)
		if err != nil {
			return nil, err
		}
		args = append(args, arg)
	}
	return callExpression(name, args), p.closeParen()
}

func wordExpression(w word) expression {
	if w.kind == wordLiteral {
		constant := operandOf(w.value)
		return func(*Interp) (operand, error) { return constant, nil }
	}
	return func(in *Interp) (operand, error) {
		if w.kind == wordVariable && !w.ref.IsElement {
			// Taking only the bits of a counter lets incr go on changing it in place.
			if v := in.lookup(w.ref, false); v != nil && v.private && v.extra == nil {
				return operand{kind: kindInt, bits: v.value.bits}, nil
			}
		}
		v, err := in.substitute(&w)
		if err != nil {
			return operand{}, err
		}
		return operandOf(v), nil
	}
}
