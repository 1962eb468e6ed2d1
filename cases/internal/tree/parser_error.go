package tree

import (
	"strconv"
	"strings"

	"laudo/cases/internal/typed"
)

// yaml.v3 gives a syntax error no type, code or position, only an English text. This file
// is the one place that reads that text; a test holds each phrase to the version in go.mod.

// parserError is what yaml.v3 says of a file that it cannot parse.
type parserError struct {
	text     string
	cause    cause
	line     int // that the parser blames, in the user's numbering; often that of the enclosing block
	lastRead int // the last line that the parser was given, which is never before the true one
}

// cause is a kind of parser error that has its own diagnosis.
type cause uint8

const (
	otherCause     cause = iota
	tooManyLevels        // of nesting
	endInQuotes          // the file ends inside quotes
	markerInQuotes       // --- or ... stands inside quotes
	badEscape            // after a backslash
	unknownAnchor
	unclosedFlow   // no comma, ] or } follows an item
	missingNode    // nothing stands where a value must
	colonAfterText // a key and its colon follow a text that had begun
)

var causePhrases = []struct {
	phrase string
	cause  cause
}{
	{"max depth", tooManyLevels},
	{"unexpected end of stream", endInQuotes},
	{"unexpected document indicator", markerInQuotes},
	{"unknown escape", badEscape},
	{"hexdecimal", badEscape}, // as yaml.v3 spells it
	{"Unicode character escape", badEscape},
	{"unknown anchor", unknownAnchor},
	{"expected ',' or", unclosedFlow},
	{"expected node content", missingNode},
	{"mapping values", colonAfterText},
}

var blamedLine = typed.Pattern(`^yaml: line (\d+):`)

func newParserError(text string, lastRead int) *parserError {
	e := &parserError{text: text, lastRead: lastRead}
	if m := blamedLine().FindStringSubmatch(text); m != nil {
		line, _ := strconv.Atoi(m[1])
		e.line = line - 1 // the source has an extra first line
	}
	for _, c := range causePhrases {
		if strings.Contains(text, c.phrase) {
			e.cause = c.cause
			break
		}
	}
	return e
}

// is reports whether there is an error and it has a cause.
func (e *parserError) is(c cause) bool { return e != nil && e.cause == c }

// sameAs reports whether there is an error and it is the other one, however far the parser had read.
func (e *parserError) sameAs(other *parserError) bool { return e != nil && e.text == other.text }
