// Package faultlog collects the faults and warnings of one reading.
package faultlog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/phrase"
	"laudo/engine/fault"
)

// MostOfAKind bounds the faults of one code, so that one mistake on every row of a long table stays readable.
const MostOfAKind = 50

// Log keeps each fault once, since every scenario reads the contract's keys again.
type Log struct {
	// Contract, if not empty, is the id of the one being read among several. A fault
	// names it, unless another contract meets the same one.
	Contract string

	faults fault.List
	seen   map[fault.Fault]sighting
	counts map[string]int // by code, with those past MostOfAKind
	failed bool
	trial  *trial // nil outside Try
}

// sighting is where a fault stands in the list, and the contract that met it first.
type sighting struct {
	index    int
	contract string
}

type trial struct{ failed bool }

// New returns an empty Log.
func New() *Log { return &Log{seen: map[fault.Fault]sighting{}, counts: map[string]int{}} }

// Add records faults and warnings.
func (l *Log) Add(faults ...fault.Fault) {
	for _, f := range faults {
		switch first, seen := l.seen[f]; {
		case l.trial != nil:
			l.trial.failed = l.trial.failed || !f.Warning
		case !seen:
			l.record(f)
		case first.contract != l.Contract:
			l.faults[first.index] = f
		}
	}
}

func (l *Log) record(f fault.Fault) {
	l.counts[f.Code]++
	firstError := !f.Warning && !l.failed
	if l.counts[f.Code] <= MostOfAKind || firstError {
		l.seen[f] = sighting{len(l.faults), l.Contract}
		f = InContract(l.Contract, f)
		l.faults = append(l.faults, f)
		l.failed = l.failed || firstError
	}
}

// InContract opens a fault's message with the id of the contract that it is about, if that is not
// empty. An error within the contract is clear by its place, and a form rewords one that has a hint.
func InContract(id string, f fault.Fault) fault.Fault {
	if id != "" && f.Hint == (fault.Hint{}) && (f.Warning || !strings.HasPrefix(f.Key, "contratos[")) {
		f.Message = "no contrato " + id + ", " + f.Message
	}
	return f
}

// Fail records an error.
func (l *Log) Fail(place fault.Place, code, format string, args ...any) {
	l.Add(fault.Fault{Place: place, Code: code, Message: fmt.Sprintf(format, args...)})
}

// Warn records a warning.
func (l *Log) Warn(place fault.Place, code, format string, args ...any) {
	l.Add(fault.Fault{Place: place, Code: code, Message: fmt.Sprintf(format, args...), Warning: true})
}

// Failed reports whether an error was recorded.
func (l *Log) Failed() bool { return l.failed }

// Count is how many faults had a code.
func (l *Log) Count(code string) int { return l.counts[code] }

// Has reports whether a fault with a code was kept for a place.
func (l *Log) Has(code string, place fault.Place) bool {
	return slices.ContainsFunc(l.faults, func(f fault.Fault) bool { return f.Code == code && f.Place == place })
}

// Try runs read without recording anything, and reports whether it met no error.
func (l *Log) Try(read func()) bool {
	outer := l.trial
	defer func() { l.trial = outer }()
	l.trial = &trial{}
	read()
	return !l.trial.failed
}

// Trying reports whether a Try is under way.
func (l *Log) Trying() bool { return l.trial != nil }

// FailTry makes the Try under way fail. It is for reading a value whose error was recorded earlier.
func (l *Log) FailTry() { l.trial.failed = true }

// Sorted returns the faults by line: those of the case file, then those of each table.
func (l *Log) Sorted(caseFile string) fault.List {
	faults := slices.Clone(l.faults)
	rank := func(f fault.Fault) string {
		if f.File == caseFile {
			return ""
		}
		return f.File
	}
	slices.SortStableFunc(faults, func(a, b fault.Fault) int {
		return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(a.Page, b.Page), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	shown := map[string]int{}
	for i, f := range faults {
		shown[f.Code]++
		if left := l.counts[f.Code] - MostOfAKind; left > 0 && shown[f.Code] == MostOfAKind {
			faults[i].Message += fmt.Sprintf(" (há mais %s ocorrências como esta)", phrase.Count(left))
		}
	}
	return faults
}
