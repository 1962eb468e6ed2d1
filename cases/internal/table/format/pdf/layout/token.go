package layout

import (
	"math"
	"strings"
	"unicode"

	"laudo/cases/internal/typed"
)

// span is a stretch across the page.
type span struct{ left, right float64 }

func (s span) width() float64  { return s.right - s.left }
func (s span) centre() float64 { return (s.left + s.right) / 2 }

// overlap is the length that two spans share. It is negative for the gap between them.
func (s span) overlap(o span) float64 { return min(s.right, o.right) - max(s.left, o.left) }

func (s span) meets(o span) bool    { return s.overlap(o) > 0.5 }
func (s span) holds(x float64) bool { return s.left <= x && x <= s.right }
func (s span) with(o span) span     { return span{min(s.left, o.left), max(s.right, o.right)} }

// alignedWith reports whether two spans share an edge or their centre.
func (s span) alignedWith(o span, slack float64) bool {
	return near(s.left, o.left, slack) || near(s.right, o.right, slack) || near(s.centre(), o.centre(), slack)
}

func near(a, b, slack float64) bool { return math.Abs(a-b) <= slack }

// kind is what a token looks like. A part of a wrapped amount or date has the kind of the whole, if it shows it.
type kind uint8

const (
	text   kind = iota
	number      // digits that are neither of the next two: a count, a document, a time
	amount
	date
	sign // a minus, a currency, a D or a C, standing as a word
)

// token is a word, or several that make one thing, such as the date 5 mai 2026.
type token struct {
	span
	text        string
	kind        kind
	size        float64
	top, bottom float64
	tight       bool // no more than a space parts it from the token before
	spaced      bool // the file has that space, so it is less likely to part two cells
	clings      bool // it is a figure next to words, and may be a part of their text
}

func (t token) isFigure() bool { return t.kind == number || t.kind == amount || t.kind == date }

// isValue reports whether a token is an amount or a date.
func (t token) isValue() bool { return t.kind == amount || t.kind == date }

// joined returns one token for several that follow each other.
func joined(tokens []token, separator string, k kind) token {
	t := tokens[0]
	texts := make([]string, len(tokens))
	for i, one := range tokens {
		t.span, texts[i] = t.with(one.span), one.text
	}
	t.text, t.kind = strings.Join(texts, separator), k
	return t
}

const (
	currency   = `(?:N?C[rRzZ]\$|R\$|US\$)`
	beforeSum  = `[-+(]*` + currency + `?[-+(]*`
	afterSum   = `[-+)%*]*(?:[DC]|\([-+DC]\))?\*?`
	monthNames = `(?:jan(?:eiro)?|fev(?:ereiro)?|mar(?:[cç]o)?|abr(?:il)?|maio?|jun(?:ho)?|jul(?:ho)?|ago(?:sto)?|set(?:embro)?|out(?:ubro)?|nov(?:embro)?|dez(?:embro)?|feb|apr|may|aug|sep|oct|dec)\.?`
	yearDigits = `(?:(?:19|20)\d\d|\d\d)`
	// longestFigure bounds the text that is tried against the patterns.
	longestFigure = 40
)

var (
	signPattern   = typed.Pattern(`^(?:[-+(]*` + currency + `[-+(]*|[-+*DC]|\([-+DC]\))$`)
	amountPattern = typed.Pattern(`^` + beforeSum + `(?:(?:\d{1,3}(?:\.\d{3})*|\d+),\d+|\d{1,3}(?:,\d{3})+\.\d+|\d+\.(?:\d\d?|\d{4,})|0\.\d{3})` + afterSum + `$`)
	amountPart    = typed.Pattern(`^(?:[-+(]*` + currency + `[-+(]*\d[\d.,]*|[-+(]*[\d.]*,[\d.,]*` + afterSum + `)$`)
	datePattern   = typed.Pattern(`(?i)^(?:\d\d?/\d\d?(?:/` + yearDigits + `)?|\d\d?[.-]\d\d?[.-]` + yearDigits + `|\d\d?/(?:19|20)\d\d|(?:19|20)\d\d-\d\d(?:-\d\d)?|` +
		`\d\d?(?:[-/. ]| de )?` + monthNames + `(?:(?:[-/. ]| de )?` + yearDigits + `)?|` + monthNames + `(?:[-/ ]| de )` + yearDigits + `)$`)
	datePart     = typed.Pattern(`^\d\d/\d\d/\d{0,3}$`)
	timePattern  = typed.Pattern(`^(?:(?:-|às|as) )?\d\d?[:h]\d\d(?::\d\d)?h?$`)
	monthPattern = typed.Pattern(`(?i)^` + monthNames + `$`)
	yearPattern  = typed.Pattern(`^(?:19|20)\d\d$`)
)

func kindOf(s string) kind {
	if len(s) > longestFigure {
		return text
	}
	digits, letters := 0, 0
	for _, r := range s {
		if r >= '0' && r <= '9' {
			digits++
		} else if unicode.IsLetter(r) {
			letters++
		}
	}
	switch {
	case digits == 0 && len(s) <= 6 && signPattern().MatchString(s):
		return sign
	case digits == 0:
		return text
	case digits == len(s):
		return number
	case amountPattern().MatchString(s):
		return amount
	case datePattern().MatchString(s), datePart().MatchString(s):
		return date
	case amountPart().MatchString(s):
		return amount
	case digits > 2*letters:
		return number
	}
	return text
}

func squeezed(s string) string { return strings.ReplaceAll(s, " ", "") }

func hasDigit(s string) bool { return strings.ContainsAny(s, "0123456789") }

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

// isAmount reports whether a cell's text is one whole amount, with its decimals.
func isAmount(s string) bool {
	return s != "" && len(s) <= longestFigure && amountPattern().MatchString(squeezed(s))
}

// isDate reports whether a cell's text is one whole date or month, with or without a time.
func isDate(s string) bool {
	if s == "" || len(s) > longestFigure {
		return false
	}
	if day, rest, ok := strings.Cut(s, " "); ok && timePattern().MatchString(rest) {
		s = strings.TrimSuffix(day, ",")
	}
	return datePattern().MatchString(s)
}

// isSign reports whether a cell's text is only what goes before or after an amount's digits.
func isSign(s string) bool { return s != "" && kindOf(squeezed(s)) == sign }
