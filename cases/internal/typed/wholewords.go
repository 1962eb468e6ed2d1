package typed

import (
	"slices"
	"strings"
	"unicode"
)

// WholeWords folds a text and puts a space round each word, so that one text
// contains another only by whole words.
func WholeWords(text string) string {
	words := strings.FieldsFunc(Fold(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return " " + strings.Join(words, " ") + " "
}

// HasWord reports whether a text holds any of the folded words.
func HasWord(text string, words ...string) bool {
	return slices.ContainsFunc(strings.Fields(WholeWords(text)), func(w string) bool { return slices.Contains(words, w) })
}
