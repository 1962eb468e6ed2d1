package layout

import (
	"slices"
	"strings"

	"laudo/cases/internal/typed"
)

// These undo what recognition does to the words that tell a table's shape.

var (
	wholePart = typed.Pattern(`^[-+(]*(?:R[$S])?\d{1,3}(?:[.,]\d{3})*[.,]?$`)
	centsPart = typed.Pattern(`^[.,]?\d\d` + afterSum + `$`)
)

// withCentsJoined makes one amount of the two words that a lost comma leaves, lest each go to a column of its own.
// The space stays in its text, for the sums to judge.
func withCentsJoined(words []token) []token {
	for i := 0; i+1 < len(words); i++ {
		amidWords := i > 0 && words[i].tight && words[i-1].kind == text && len(words[i-1].text) > len("R$")
		if words[i+1].tight && !amidWords && wholePart().MatchString(words[i].text) && centsPart().MatchString(words[i+1].text) {
			words = slices.Replace(words, i, i+2, joined(words[i:i+2], " ", amount))
		}
	}
	return words
}

// letterSlips are pairs of what was read and what was printed.
var letterSlips = [][2]string{{"e", "c"}, {"c", "e"}, {"l", "i"}, {"i", "l"}, {"1", "l"}, {"1", "i"}, {"0", "o"}, {"5", "s"}, {"rn", "m"}, {"m", "rn"}, {"f", "t"}, {"u", "n"}, {"n", "u"}}

// respelt is a title's word as it was printed, if it is unknown and one slip or a lost space away from known ones.
func respelt(word string) string {
	bare := strings.TrimRight(word, ".:")
	folded := typed.Fold(bare)
	if len(folded) < 4 || len(folded) > 20 || roles()[folded] != unknownWord {
		return word
	}
	for _, slip := range letterSlips {
		for i := range folded {
			if rest, ok := strings.CutPrefix(folded[i:], slip[0]); ok && roles()[folded[:i]+slip[1]+rest] >= titleWord {
				printed := folded[:i] + slip[1] + rest
				return strings.ToUpper(printed[:1]) + printed[1:] + word[len(bare):]
			}
		}
	}
	for _, link := range []string{"em", "de", "do", "da"} {
		if first, ok := strings.CutSuffix(folded, link); ok && len(first) >= 4 && roles()[first] >= titleWord {
			return bare[:len(bare)-len(link)] + " " + word[len(bare)-len(link):]
		}
	}
	return word
}

func respeltTitle(title string) string {
	words := strings.Fields(title)
	for i, word := range words {
		words[i] = respelt(word)
	}
	return strings.Join(words, " ")
}
