package pdf

import (
	"strings"
)

// look is what a page's bare text tells of it, for much less than its layout costs.
type look uint8

const (
	prose       look = iota
	someFigures      // it may end or continue a table of the page next to it
	tabular
	sparse // it has no more than a court's stamps, and may be a picture
)

func lookOf(text string) look {
	const longestStamps, shortLine = 900, 9
	words, figures, amounts, rows := 0, 0, 0, 0
	for line := range strings.Lines(text) {
		fields, before := strings.Fields(line), amounts
		for _, word := range fields {
			if strings.ContainsAny(word, "0123456789") {
				figures++
			}
			if hasDecimals(word) {
				amounts++
			}
		}
		if words += len(fields); amounts > before && len(fields) <= shortLine {
			rows++
		}
	}
	switch {
	case amounts >= 3 && (8*figures >= words || rows >= 3):
		return tabular
	case len(text) <= longestStamps:
		return sparse
	case amounts > 0:
		return someFigures
	}
	return prose
}

// hasDecimals reports whether a word has digits after a comma, or just two after a point.
func hasDecimals(word string) bool {
	digit := func(i int) bool { return i >= 0 && i < len(word) && word[i] >= '0' && word[i] <= '9' }
	for i := range len(word) {
		if word[i] == ',' && digit(i+1) || word[i] == '.' && digit(i-1) && digit(i+1) && digit(i+2) && !digit(i+3) && !strings.ContainsAny(word[i+1:], "./") {
			return true
		}
	}
	return false
}

// worthLayingOut lists the pages of a long file that may have a part of a table.
func worthLayingOut(doc document) ([]int, error) {
	looks := make([]look, doc.Count()+2)
	for n := 1; n <= doc.Count(); n++ {
		text, err := doc.Text(n)
		if err != nil {
			return nil, err
		}
		looks[n] = lookOf(text)
	}
	var pages []int
	for n := 1; n <= doc.Count(); n++ {
		if looks[n] >= tabular || looks[n] == someFigures && looks[n-1] == tabular || looks[n+1] == tabular {
			pages = append(pages, n)
		}
	}
	return pages, nil
}
