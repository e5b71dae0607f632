package tcl

import (
	"cmp"
	"strings"
	"unicode/utf8"
)

// maxParseDepth bounds nested brackets and parentheses, and so the parser's stack.
const maxParseDepth = 1000

// script is a parsed script. A syntax error is raised only after the commands before it have run.
type script struct {
	statements []*statement
	text       string
}

// statement is one command as written, with what running it has taught us.
type statement struct {
	words   []word
	text    string
	source  *source // nil in a script built at run time
	line    int     // 0 until asked for
	expands bool
	invalid error

	// The command that the literal first word named, valid in one namespace and epoch.
	target    *Command
	inline    inlineFunc
	namespace *namespace
	epoch     uint64
}

type wordKind uint8

const (
	wordLiteral  wordKind = iota
	wordVariable          // ref
	wordElement           // ref(parts[0])
	wordScript
	wordJoined // parts
)

type word struct {
	kind   wordKind
	expand bool
	value  *Value
	ref    *varRef
	script *script
	parts  []word
}

func literalWord(s string) word { return word{value: Str(s)} }

// unfinished is a syntax error that more text could repair.
type unfinished string

func (u unfinished) Error() string { return string(u) }

type parser struct {
	text   string
	at     int
	depth  int
	source *source
}

func (in *Interp) newParser(text string) parser {
	return parser{text: text, source: in.sources.find(text)}
}

func (in *Interp) parse(text string) *script {
	p := in.newParser(text)
	parsed := &script{text: text}
	for s := p.next(); s != nil; s = p.next() {
		parsed.statements = append(parsed.statements, s)
	}
	return parsed
}

// Complete reports whether script has no open quote, brace or bracket.
func Complete(script string) bool {
	p := parser{text: script}
	for s := p.next(); s != nil; s = p.next() {
		if s.invalid != nil {
			_, open := s.invalid.(unfinished)
			return !open
		}
	}
	body, endsLine := strings.CutSuffix(script, "\n")
	backslashes := len(body) - len(strings.TrimRight(body, `\`))
	return !endsLine || backslashes%2 == 0
}

// next returns the next top-level command, or nil at the end.
func (p *parser) next() *statement {
	p.skipToCommand()
	if p.done() {
		return nil
	}
	start := p.at
	s, err := p.statement(false)
	if err != nil {
		p.at = len(p.text)
		return &statement{text: p.text[start:], source: p.source, invalid: err}
	}
	return s
}

func (p *parser) done() bool { return p.at >= len(p.text) }

func (p *parser) sees(prefix string) bool { return strings.HasPrefix(p.text[p.at:], prefix) }

func (p *parser) skipBlanks() {
	for !p.done() {
		switch c := p.text[p.at]; {
		case c != '\n' && isSpace(c):
			p.at++
		case c == '\\' && p.sees("\\\n"):
			p.at += 2
		default:
			return
		}
	}
}

func (p *parser) skipToCommand() {
	for p.skipBlanks(); !p.done(); p.skipBlanks() {
		switch p.text[p.at] {
		case '\n', ';':
			p.at++
		case '#':
			p.at = skipEscaped(p.text, p.at, func(c byte) bool { return c == '\n' })
		default:
			return
		}
	}
}

func (p *parser) atCommandEnd(nested bool) bool {
	if p.done() {
		return true
	}
	c := p.text[p.at]
	return c == '\n' || c == ';' || nested && c == ']'
}

func (p *parser) atWordEnd(nested bool) bool {
	return p.atCommandEnd(nested) || isSpace(p.text[p.at]) || p.text[p.at] == '\\' && p.sees("\\\n")
}

func (p *parser) statement(nested bool) (*statement, error) {
	var scratch [8]word
	words := scratch[:0]
	s := &statement{source: p.source}
	for start := p.at; !p.atCommandEnd(nested); p.skipBlanks() {
		expand := p.expansionPrefix(nested)
		w, err := p.word(nested)
		if err != nil {
			return nil, err
		}
		w.expand = expand
		s.expands = s.expands || expand
		s.text = p.text[start:p.at]
		words = append(words, w)
	}
	s.words = append(s.words, words...)
	return s, nil
}

func (p *parser) expansionPrefix(nested bool) bool {
	const prefix = "{*}"
	if !p.sees(prefix) {
		return false
	}
	if p.at += len(prefix); p.atWordEnd(nested) {
		p.at -= len(prefix)
		return false
	}
	return true
}

func (p *parser) word(nested bool) (w word, err error) {
	switch p.text[p.at] {
	case '{':
		if w, err = p.braced(); err == nil && !p.atWordEnd(nested) {
			err = cmp.Or(p.source.pastedAt(p.text[p.at:]), error(message("extra characters after close-brace")))
		}
	case '"':
		start := p.at
		if w, err = p.quoted(); err == nil && !p.atWordEnd(nested) {
			if err = p.source.pastedAt(p.text[p.at:]); err == nil {
				err = p.source.blameQuote(p.text[start:p.at], message("extra characters after close-quote"))
			}
		} else if err == unfinished(`missing "`) {
			err = p.source.blameQuote(p.text[start:], err)
		}
	default:
		w, err = p.substituted(0, nested)
	}
	return w, err
}

func (p *parser) braced() (word, error) {
	end := matchBrace(p.text[p.at:])
	if end < 0 {
		return word{}, unfinished("missing close-brace")
	}
	body := p.text[p.at+1 : p.at+end]
	p.at += end + 1
	if strings.Contains(body, "\\\n") {
		body = p.source.joinLines(body)
	}
	return literalWord(body), nil
}

func (p *parser) quoted() (word, error) { return p.enclosed('"') }

// enclosed parses from the opening character at hand through closer.
func (p *parser) enclosed(closer byte) (word, error) {
	p.at++
	w, err := p.substituted(closer, false)
	if err == nil && p.done() {
		err = unfinished("missing " + string(closer))
	}
	p.at++
	return w, err
}

// substituted parses text with substitutions up to closer, or to the end of a bare word if that is 0.
func (p *parser) substituted(closer byte, nested bool) (word, error) {
	var parts []word
	var decoded strings.Builder
	start := p.at
	pending := func(end int) string {
		if decoded.Len() == 0 {
			return p.text[start:end]
		}
		defer decoded.Reset()
		return decoded.String() + p.text[start:end]
	}
	for !p.done() {
		c := p.text[p.at]
		if closer == 0 && p.atWordEnd(nested) || closer != 0 && c == closer {
			break
		}
		switch {
		case c == '\\':
			text, length := backslash(p.text[p.at:])
			decoded.WriteString(p.text[start:p.at])
			decoded.WriteString(text)
			p.at += length
			start = p.at
		case c == '[' || c == '$' && p.atVariable():
			if text := pending(p.at); text != "" {
				parts = append(parts, literalWord(text))
			}
			part, err := p.substitution()
			if err != nil {
				return word{}, err
			}
			parts = append(parts, part)
			start = p.at
		case c >= utf8.RuneSelf && closer == 0:
			if err := p.source.pastedAt(p.text[p.at:]); err != nil {
				return word{}, err
			}
			p.at++
		default:
			p.at++
		}
	}
	text := pending(p.at)
	if len(parts) == 0 {
		return literalWord(text), nil
	}
	if text != "" {
		parts = append(parts, literalWord(text))
	}
	return joinWords(parts), nil
}

func joinWords(parts []word) word {
	if len(parts) == 1 {
		return parts[0]
	}
	return word{kind: wordJoined, parts: parts}
}

// atVariable reports whether the dollar sign at hand starts a substitution.
func (p *parser) atVariable() bool {
	rest := p.text[p.at+1:]
	return rest != "" && (isWordChar(rest[0]) || rest[0] == '{' || rest[0] == '(' || strings.HasPrefix(rest, "::"))
}

// substitution parses the variable or bracketed script at hand.
func (p *parser) substitution() (w word, err error) {
	if p.depth >= maxParseDepth {
		return word{}, message("too many nested substitutions")
	}
	p.depth++
	if p.text[p.at] == '[' {
		w, err = p.bracketed()
	} else {
		w, err = p.variable()
	}
	p.depth--
	return w, err
}

func (p *parser) bracketed() (word, error) {
	p.at++
	inner := &script{}
	for p.skipToCommand(); !p.sees("]"); p.skipToCommand() {
		if p.done() {
			return word{}, unfinished("missing close-bracket")
		}
		s, err := p.statement(true)
		if err != nil {
			return word{}, err
		}
		inner.statements = append(inner.statements, s)
	}
	p.at++
	return word{kind: wordScript, script: inner}, nil
}

func (p *parser) variable() (word, error) {
	p.at++
	if p.sees("{") {
		name, _, closed := strings.Cut(p.text[p.at+1:], "}")
		if !closed {
			return word{}, unfinished("missing close-brace for variable name")
		}
		p.at += len(name) + len("{}")
		return word{kind: wordVariable, ref: newVarRef(name)}, nil
	}
	start := p.at
	for !p.done() {
		if isWordChar(p.text[p.at]) {
			p.at++
		} else if p.sees("::") {
			p.at = len(p.text) - len(strings.TrimLeft(p.text[p.at:], ":"))
		} else {
			break
		}
	}
	ref := newVarRef(p.text[start:p.at])
	if !p.sees("(") {
		return word{kind: wordVariable, ref: ref}, nil
	}
	index, err := p.enclosed(')')
	return word{kind: wordElement, ref: ref, parts: []word{index}}, err
}
