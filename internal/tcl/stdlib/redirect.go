package stdlib

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
)

// stage is one program of a pipeline.
type stage struct {
	argv       []string
	path       string // empty for a missing program that the host excused
	joinErrors bool   // followed by |&
}

// wiring is a parsed pipeline: its programs and where the ends are redirected.
type wiring struct {
	stages                []stage
	stdin, stdout, stderr *os.File
	errorsToOutput        bool       // 2>@1
	opened                []*os.File // ours to close once the children have them
}

func (w *wiring) own(f *os.File) *os.File {
	if f != nil {
		w.opened = append(w.opened, f)
	}
	return f
}

func (w *wiring) disown(f *os.File) {
	w.opened = slices.DeleteFunc(w.opened, func(other *os.File) bool { return other == f })
}

// redirectionOperator returns the operator that word starts with, or "".
func redirectionOperator(word string) string {
	for _, op := range [...]string{"<<", "<@", "<", "2>>", "2>@", "2>", ">>&", ">>", ">&@", ">&", ">@", ">"} {
		if strings.HasPrefix(word, op) {
			return op
		}
	}
	return ""
}

// parse splits words into programs and opens the redirections, left to right.
func (p *pipeline) parse(w *wiring, words []string) error {
	illegalPipe := errors.New("illegal use of | or |& in command")
	var argv []string
	for i := 0; i < len(words); i++ {
		word := words[i]
		op := redirectionOperator(word)
		switch {
		case word == "|" || word == "|&":
			if len(argv) == 0 {
				return illegalPipe
			}
			w.stages, argv = append(w.stages, stage{argv: argv, joinErrors: word == "|&"}), nil
		case word == "2>@1":
			if i != len(words)-1 {
				return errors.New(`must specify "2>@1" as last word in command`)
			}
			w.errorsToOutput = true
		case op == "":
			argv = append(argv, word)
		default:
			target := word[len(op):]
			if target == "" {
				if i++; i == len(words) {
					return fmt.Errorf(`can't specify "%s" as last word in command`, word)
				}
				target = words[i]
			}
			if err := p.redirect(w, op, target); err != nil {
				return err
			}
		}
	}
	if len(argv) == 0 {
		return illegalPipe
	}
	w.stages = append(w.stages, stage{argv: argv})
	return nil
}

func (p *pipeline) redirect(w *wiring, op, target string) (err error) {
	if op[0] == '<' {
		w.stdin, err = p.inputFrom(w, op, target)
		return err
	}
	f, err := p.outputTo(w, op, target)
	if op[0] != '2' {
		w.stdout = f
	}
	if op[0] == '2' || strings.Contains(op, "&") {
		w.stderr = f
	}
	return err
}

func (p *pipeline) inputFrom(w *wiring, op, source string) (*os.File, error) {
	switch op {
	case "<@":
		c, err := p.channels.lookupReadable(source)
		if err != nil {
			return nil, err
		}
		if f, ok := c.reader.(*os.File); ok {
			c.unread()
			return f, nil
		}
		f, _ := p.channels.in.Stdin.(*os.File)
		return f, nil
	case "<<":
		f, err := p.scratchFile()
		if err != nil {
			return nil, err
		}
		if _, err = f.WriteString(source); err == nil {
			_, err = f.Seek(0, io.SeekStart)
		}
		if err != nil {
			return nil, systemError(err, "couldn't create input file for command")
		}
		return f, nil
	}
	f, err := os.Open(nativePath(source))
	if err != nil {
		return nil, systemError(err, `couldn't read file "%s"`, source)
	}
	return w.own(f), nil
}

func (p *pipeline) outputTo(w *wiring, op, target string) (*os.File, error) {
	if strings.HasSuffix(op, "@") {
		c, err := p.channels.lookupWritable(target)
		if err != nil {
			return nil, err
		}
		if err := c.Flush(); err != nil {
			return nil, err
		}
		if err := p.channels.drainStandardOutput(); err != nil {
			return nil, err
		}
		return p.fileFor(c.writer)
	}
	flags := os.O_WRONLY | os.O_CREATE | os.O_TRUNC
	if strings.Contains(op, ">>") {
		flags = os.O_WRONLY | os.O_CREATE | os.O_APPEND
	}
	f, err := os.OpenFile(nativePath(target), flags, defaultFilePermissions)
	if err != nil {
		return nil, systemError(err, `couldn't write file "%s"`, target)
	}
	return w.own(f), nil
}
