// Package fault is the shape of what is wrong, or looks wrong, in a user's files.
//
// Every code that a Fault can have is declared in this package, except those of
// the engine's notes, which are engine.Code values. Programs tell faults apart by
// their Code and Hint, never by their Message.
package fault

import (
	"slices"
	"strconv"
	"strings"
)

// Place points into a file. Line and Column start at 1; zero is unknown.
type Place struct {
	File   string
	Line   int
	Column int
	Key    string // path in the case file (contrato.juros, cenarios[2].id) or a table's cell
	Page   int    // of a PDF, from 1; Line then counts from the top of that page
}

// String writes the place as caso.yaml:12:10: contrato.juros, or as extrato.pdf, página 3, linha 12: coluna D.
func (p Place) String() string {
	s := p.File
	if p.Page > 0 {
		s += ", página " + strconv.Itoa(p.Page)
		if p.Line > 0 {
			s += ", linha " + strconv.Itoa(p.Line)
		}
	} else if p.Line > 0 {
		s += ":" + strconv.Itoa(p.Line)
		if p.Column > 0 {
			s += ":" + strconv.Itoa(p.Column)
		}
	}
	if s != "" && p.Key != "" {
		s += ": "
	}
	return s + p.Key
}

// Fault is one error or warning.
type Fault struct {
	Place
	Code    string // stable: one of the constants of this package, or an engine.Code
	Message string // in Portuguese: what was found, what is expected, how to correct it
	Warning bool   // a warning does not stop the work
	Hint    Hint   `json:"-"`
}

// Hint tells what a Message says, for a form that words some faults in its own way.
type Hint struct {
	Blank      bool   // the Message only says that the value at the Place is blank
	MissingKey string // the Message only says that the mapping at the Place lacks this key
	AboutRow   bool   // the Message opens with "a linha" or "as linhas"
}

// String writes the fault as one line.
func (f Fault) String() string {
	message := f.Message
	if f.Warning {
		message = "aviso: " + message
	}
	if place := f.Place.String(); place != "" {
		return place + ": " + message
	}
	return message
}

// Error makes a Fault usable as an error.
func (f Fault) Error() string { return f.String() }

// List is all that was found in one run.
type List []Fault

// Failed reports whether the list holds an error.
func (l List) Failed() bool {
	return slices.ContainsFunc(l, func(f Fault) bool { return !f.Warning })
}

// String writes one fault a line.
func (l List) String() string {
	lines := make([]string, len(l))
	for i, f := range l {
		lines[i] = f.String()
	}
	return strings.Join(lines, "\n")
}
