package tree

import (
	"io"
	"sort"
	"strings"
)

// lineFeeder hands the parser one line at a time, and so knows how far it had got when it failed.
type lineFeeder struct {
	rest  string
	lines int // handed over whole
}

func (f *lineFeeder) Read(p []byte) (int, error) {
	if f.rest == "" {
		return 0, io.EOF
	}
	next := f.rest[:min(len(p), len(f.rest))]
	if end := strings.IndexByte(next, '\n'); end >= 0 {
		next = next[:end+1]
		f.lines++
	}
	f.rest = f.rest[len(next):]
	return copy(p, next), nil
}

// parse tries the file up to a line.
func (d *diagnoser) parse(last int) *parserError {
	text := strings.Join(d.lines[:last+1], "\n") + "\n"
	d.budget -= len(text)
	_, err := decode(text)
	return err
}

// blamed is the line that the parser names, kept inside the file.
func (d *diagnoser) blamed(err *parserError) int { return min(max(err.line, 1), len(d.lines)-1) }

// locate finds the line of an error. It searches back from the last line read, since the cause is nearly always there or just
// before. Once the budget is spent it returns the earliest line known to fail.
func (d *diagnoser) locate(problem *parserError) int {
	fails := func(line int) bool { return d.budget >= 0 && d.parse(line).sameAs(problem) }
	first, last := d.blamed(problem), min(len(d.lines)-1, problem.lastRead)
	if last <= first || fails(first) {
		return first
	}
	step := 1
	for ; last-step > first && fails(last-step); step *= 2 {
		last -= step
	}
	first = max(first, last-step) + 1
	return first + sort.Search(last-first, func(i int) bool { return fails(first + i) })
}
