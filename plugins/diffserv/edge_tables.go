package diffserv

import (
	"cmp"
	"fmt"
)

func (e *Edge) printPolicies() {
	out := e.Stdout()
	out.Printf("Policy Table(%d):\n", len(e.policies))
	for _, entry := range e.policies {
		out.Printf("%s\n", entry.row())
	}
	out.Printf("\n")
}

func (p *policy) row() string {
	if p.kind.row != "" {
		args := []any{p.source, p.destination, p.codePoint}
		for _, value := range p.values {
			args = append(args, value)
		}
		return fmt.Sprintf(p.kind.row, args...)
	}
	row := fmt.Sprintf("Flow (%d to %d): %s policer, initial code point %d", p.source, p.destination, p.kind.Name, p.codePoint)
	for i, value := range p.values {
		row += fmt.Sprintf(", %s %g", p.kind.Parameters[i], value)
	}
	return row + "."
}

func (e *Edge) printMarkings() {
	out := e.Stdout()
	out.Printf("Policer Table:\n")
	for _, m := range e.markings {
		out.Printf("%s policer code point %d is policed to ", cmp.Or(m.kind.title, m.kind.Name), m.codePoints[Green])
		if worst := Color(len(m.codePoints) - 1); worst == Red {
			out.Printf("yellow code point %d and red code point %d.\n", m.codePoints[Yellow], m.codePoints[Red])
		} else {
			out.Printf("code point %d.\n", m.codePoints[worst])
		}
	}
	out.Printf("\n")
}
