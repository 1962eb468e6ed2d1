// Package phrase writes the counts, lists and percentages that the messages of several readers share.
package phrase

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/typed"
	"laudo/engine/money"
)

// Count writes a whole number with its thousands marked.
func Count(n int) string { return money.Format(decimal.NewFromInt(int64(n)), 0) }

// Choose words the remedy for a name that is not among the known ones.
func Choose(name string, known []string) string {
	remedy := "use " + OrList(known)
	if near := typed.Nearest(name, known); near != "" && len(known) > 1 {
		return "quis dizer " + near + "? Os valores aceitos são " + strings.Join(known, ", ")
	}
	return remedy
}

// OrList writes "a, b ou c".
func OrList(words []string) string { return List(words, "ou") }

// List joins words with commas, and the last with a conjunction.
func List(words []string, conjunction string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " " + conjunction + " " + words[len(words)-1]
}

// Percent writes a fraction as a percentage.
func Percent(fraction decimal.Decimal) string {
	return money.FormatShort(fraction.Shift(2), 0, 6) + "%"
}

// Plural writes a count with its noun.
func Plural(n int, singular, many string) string {
	if n == 1 {
		return "1 " + singular
	}
	return Count(n) + " " + many
}

// Months are the folded names of the months.
var Months = []string{"janeiro", "fevereiro", "marco", "abril", "maio", "junho", "julho", "agosto", "setembro", "outubro", "novembro", "dezembro"}

// Sentence gives a message its capital and its stop.
func Sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:] + "."
}
