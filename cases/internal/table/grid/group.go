package grid

import (
	"slices"
	"strings"

	"laudo/cases/internal/typed"
)

var groupTitles = strings.Fields("pagamentos creditos debitos compras saques encargos tarifas parcelamentos despesas servicos restaurantes supermercados")

// groupWords may follow one of those. Any other word makes the text as likely a payee's name.
var groupWords = strings.Fields("e de diversas diversos parceladas nacionais internacionais financeiros financiamentos efetuados estornos")

// IsGroupTitle reports whether a text may head a group of a bill's entries, as "Compras diversas" does.
func IsGroupTitle(text string) bool {
	if len(text) > LongestLabel || strings.ContainsAny(text, Digits) {
		return false
	}
	words := strings.Fields(typed.WholeWords(text))
	return len(words) > 0 && len(words) <= 3 && slices.Contains(groupTitles, words[0]) &&
		!slices.ContainsFunc(words, func(w string) bool { return !slices.Contains(groupTitles, w) && !slices.Contains(groupWords, w) })
}
