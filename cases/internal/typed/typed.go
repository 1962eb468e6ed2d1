// Package typed reads text as people type it: encodings, names, amounts, rates and dates.
//
// Every error is a fault.Fault with a stable code, a message in Portuguese and no place; At adds the place.
// What could be read in two ways is an error, never a guess.
package typed

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"laudo/engine/fault"
)

// At places an error of this package in a file. An error that knows its line keeps it.
func At(place fault.Place, err error) fault.Fault {
	var f fault.Fault
	if !errors.As(err, &f) {
		f = fault.Fault{Code: fault.InvalidValue, Message: err.Error()}
	}
	if f.Line > 0 {
		place.Line, place.Column = f.Line, f.Column
	}
	f.Place = place
	return f
}

// Code returns the stable code of an error of this package, or "" for any other.
func Code(err error) string {
	var f fault.Fault
	if errors.As(err, &f) {
		return f.Code
	}
	return ""
}

// Quote puts a user's text in quotation marks for a message: on one line, and cut if it is long.
func Quote(s string) string {
	const most = 60
	var kept []rune
	for _, r := range strings.TrimSpace(s) {
		if len(kept) == most {
			kept = append(kept, '…')
			break
		}
		if unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Cf, r) {
			r = ' '
		}
		kept = append(kept, r)
	}
	return `"` + string(kept) + `"`
}

// Blank is the fault of a value that was left blank. It ends in what was expected there.
func Blank(expected string) fault.Fault {
	return fault.Fault{Code: fault.MissingValue, Message: "está em branco; informe " + expected, Hint: fault.Hint{Blank: true}}
}

func fail(code, format string, args ...any) error {
	return fault.Fault{Code: code, Message: fmt.Sprintf(format, args...)}
}

// These bound the bytes of a number or date, with and without its padding, and so the work done on
// one: a workbook can repeat one long text in every row at no cost in size.
const (
	longestValue  = 160
	longestUntidy = 1024
)

// prepare tidies a value and refuses one that is empty or too long to be what is expected.
func prepare(s, code, expected string) (string, error) {
	if len(s) <= longestUntidy {
		s = tidyValue(s)
	}
	switch {
	case s == "":
		return "", Blank(expected)
	case len(s) > longestValue:
		return "", fail(code, "%s é longo demais; informe %s", Quote(s), expected)
	}
	return s, nil
}

// tidyValue also drops the apostrophe that keeps a spreadsheet from converting what is typed.
func tidyValue(s string) string { return strings.TrimPrefix(Tidy(s), "'") }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func allDigits(s string) bool {
	for i := range len(s) {
		if !isDigit(s[i]) {
			return false
		}
	}
	return s != ""
}
