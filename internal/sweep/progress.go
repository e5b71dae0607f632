package sweep

import (
	"fmt"
	"io"
	"time"
)

// Progress tells how far a sweep has come.
type Progress struct {
	Out io.Writer
	// InPlace rewrites one line, as suits a terminal.
	InPlace bool

	total, atStart, left, failed int
	began                        time.Time
}

func (p *Progress) print(format string, args ...any) {
	_, _ = fmt.Fprintf(p.Out, format, args...) // the runs matter more than the display
}

func (p *Progress) start(total, left int) {
	p.total, p.atStart, p.left, p.began = total, left, left, time.Now()
	p.print("%d runs, %d to do\n", total, left)
}

func (p *Progress) noteOutcome(runFolder string) {
	if record, err := readRecord(runFolder); err != nil || record.Outcome != Succeeded {
		p.failed++
	}
}

func (p *Progress) show(left int) {
	if left == p.left {
		return
	}
	p.left = left
	line := fmt.Sprintf("%d of %d done", p.total-left, p.total)
	if p.failed > 0 {
		line += fmt.Sprintf(", %d failed", p.failed)
	}
	if made := p.atStart - left; left > 0 && made > 0 {
		line += fmt.Sprintf(", about %s left", (time.Since(p.began) / time.Duration(made) * time.Duration(left)).Round(time.Second))
	}
	if p.InPlace {
		p.print("\r%-70s", line)
	} else {
		p.print("%s\n", line)
	}
}

func (p *Progress) end() {
	if p.InPlace && p.left != p.atStart {
		p.print("\n")
	}
}
