package grid

import (
	"slices"
	"strings"

	"laudo/cases/internal/typed"
)

var groupTitles = strings.Fields("pagamentos creditos debitos compras saques encargos tarifas parcelamentos despesas servicos restaurantes supermercados")

// IsGroupTitle reports whether a text may head a group of a bill's entries, as "Compras diversas" does.
func IsGroupTitle(text string) bool {
	if len(text) > LongestLabel || strings.ContainsAny(text, Digits) {
		return false
	}
	words := strings.Fields(typed.WholeWords(text))
	return len(words) > 0 && len(words) <= 3 && slices.Contains(groupTitles, words[0])
}
