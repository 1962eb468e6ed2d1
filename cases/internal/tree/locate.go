package tree

import (
	"errors"
	"io"
	"regexp"
	"sort"
	"strconv"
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

// syntaxError is the parser's error with the last line that it read, which is never before the cause.
type syntaxError struct {
	error
	last int
}

// parse tries the file up to a line.
func (d *doctor) parse(last int) error {
	text := strings.Join(d.lines[:last+1], "\n") + "\n"
	d.budget -= len(text)
	_, err := decode(text)
	return err
}

var reportedLine = regexp.MustCompile(`^yaml: line (\d+):`)

func (d *doctor) reported(problem string) int {
	line := 1
	if m := reportedLine.FindStringSubmatch(problem); m != nil {
		line, _ = strconv.Atoi(m[1])
	}
	return min(max(line-1, 1), len(d.lines)-1)
}

// locate searches back from the last line read, since the cause is nearly always there or just
// before. Once the budget is spent it settles for the earliest line known to fail.
func (d *doctor) locate(problem error) int {
	fails := func(line int) bool {
		if d.budget < 0 {
			return false
		}
		err := d.parse(line)
		return err != nil && err.Error() == problem.Error()
	}
	first, last := d.reported(problem.Error()), len(d.lines)-1
	if syntax := (syntaxError{}); errors.As(problem, &syntax) {
		last = min(last, syntax.last)
	}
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
