package batch

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"
	"unicode/utf8"

	"golang.org/x/term"
)

// progress is the bar on a terminal's last line. It uses no escape code, which
// the older consoles of Windows would print as it is.
type progress struct {
	out              io.Writer
	columns          int // 0 when out is not a terminal: then there is no bar
	done, total      int
	start, lastDrawn time.Time
	shown            int // characters now on the line
}

func newProgress(out io.Writer, total int) *progress {
	p := &progress{out: out, total: total, start: time.Now()}
	if f, ok := out.(*os.File); ok && term.IsTerminal(int(f.Fd())) {
		p.columns, _, _ = term.GetSize(int(f.Fd()))
		if p.columns <= 0 {
			p.columns = 80
		}
	}
	p.draw()
	return p
}

// print writes lines above the bar.
func (p *progress) print(lines []string) {
	if len(lines) > 0 {
		p.clear()
		fmt.Fprintln(p.out, strings.Join(lines, "\n"))
	}
}

func (p *progress) advance() {
	p.done++
	if p.shown == 0 || time.Since(p.lastDrawn) > 100*time.Millisecond {
		p.draw()
	}
}

func (p *progress) draw() {
	if p.columns == 0 {
		return
	}
	const width = 30
	full := width * p.done / p.total
	line := fmt.Sprintf("%d de %d [%s%s]%s", p.done, p.total, strings.Repeat("█", full), strings.Repeat("░", width-full), p.timeLeft())
	// A line that wraps could not be drawn over.
	line = fmt.Sprintf("%-*.*s", p.shown, p.columns-1, line)
	fmt.Fprint(p.out, "\r"+line)
	p.shown, p.lastDrawn = utf8.RuneCountInString(line), time.Now()
}

func (p *progress) timeLeft() string {
	spent := time.Since(p.start)
	if p.done == 0 || spent < time.Second {
		return ""
	}
	left := spent / time.Duration(p.done) * time.Duration(p.total-p.done)
	if left > 90*time.Second {
		return fmt.Sprintf(" restam %.0f min", left.Minutes())
	}
	return fmt.Sprintf(" restam %.0f s", left.Seconds())
}

func (p *progress) clear() {
	if p.shown > 0 {
		fmt.Fprint(p.out, "\r"+strings.Repeat(" ", p.shown)+"\r")
		p.shown = 0
	}
}
