package entries

import (
	"slices"
	"strings"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// The words with which banks name interest and other charges, and those that abbreviate "sobre" or "sem".
var (
	interestWords = []string{"juros", "juro", "jur", "encargo", "encargos", "enc"}
	taxWords      = []string{"iof", "ioc", "imposto", "ir", "irrf", "cpmf"}
	otherCharges  = append([]string{"multa", "tarifa", "tar"}, taxWords...)
	linkWords     = []string{"s", "sem", "sobre", "sob"}
)

// firstOf returns the position of the first word that is in a list, or −1.
func firstOf(words, list []string) int {
	return slices.IndexFunc(words, func(w string) bool { return slices.Contains(list, w) })
}

// mention is how an entry's text speaks of interest.
type mention uint8

const (
	ofItself   mention = iota // JUROS, JUROS S/ IOF
	inPassing                 // IOF S/ JUROS, COMPRA SEM JUROS
	withOthers                // JUROS E IOF, MULTA E JUROS
)

// mentionOf tells how a text speaks of the wanted words, which it holds. Both are as typed.WholeWords gives them.
// The charge is the first thing that a text names; a word after "sobre" is only what it was computed on.
func mentionOf(words, wanted string) mention {
	if firstOf(strings.Fields(wanted), otherCharges) >= 0 {
		return ofItself // the user copied the other charge's name too
	}
	all := strings.Fields(words)
	head, _, _ := strings.Cut(words, wanted)
	at := len(strings.Fields(head))
	interest, other := firstOf(all, interestWords), firstOf(all, otherCharges)
	if interest >= 0 {
		at = min(at, interest)
	}
	switch {
	case other < 0 && at > 0 && at == interest && slices.Contains(linkWords, all[at-1]):
		return inPassing
	case other < 0, other > at && firstOf(all[at:other], linkWords) >= 0:
		return ofItself
	case other > at:
		return withOthers
	case firstOf(all[other:at], linkWords) >= 0, slices.Contains(taxWords, all[other]) && all[at-1] != "e" && (interest <= at || all[interest-1] != "e"):
		return inPassing
	}
	return withOthers
}

// mentionIn is mentionOf for the first word of a text that names interest; found is false if none does.
func mentionIn(words string) (m mention, found bool) {
	for w := range strings.FieldsSeq(words) {
		if slices.Contains(interestWords, w) {
			return mentionOf(words, " "+w+" "), true
		}
	}
	return ofItself, false
}

// checkMentions warns of the entries that were chosen as interest and whose text names something else.
func (s *lineReader) checkMentions(lines []line) {
	var unmarked, marked, mixed []line
	for _, l := range lines {
		if l.row == nil || l.Amount == nil {
			continue
		}
		if s.leftUnmarked[l.row] {
			unmarked = append(unmarked, l)
		} else if l.Interest {
			words := s.words.of(l.Text)
			chosen := slices.ContainsFunc(s.interestWords, func(w string) bool {
				return strings.Contains(words, w) && firstOf(strings.Fields(w), otherCharges) >= 0
			})
			switch m, _ := mentionIn(words); {
			case chosen: // the user copied the other charge's name too
			case m == inPassing:
				marked = append(marked, l)
			case m == withOthers:
				mixed = append(mixed, l)
			}
		}
	}
	warn := func(list []line, message string) {
		if len(list) == 0 {
			return
		}
		l, others := list[0], ""
		if len(list) > 1 {
			others = " (há mais " + phrase.Plural(len(list)-1, "lançamento", "lançamentos") + " assim)"
		}
		l.row.Warn("historico", fault.InterestOrOtherCharge, "%s, de %s%s, %s", typed.Quote(l.Text), l.Date, others, message)
	}
	warn(unmarked, "tem uma palavra de historicos_de_juros, mas nomeia outra cobrança, e não foi contado como juros; para confirmar, marque-o com tipo: iof ou tipo: outro, ou ponha em historicos_de_juros mais palavras do histórico dos juros. Se são juros, use tipo: juros")
	warn(marked, "foi contado como juros, por ter tipo: juros, mas o histórico nomeia outra cobrança; se é imposto, multa ou tarifa, use tipo: iof, multa ou tarifa")
	warn(mixed, "junta juros e outra cobrança, e foi contado por inteiro como juros, o que eleva a taxa apurada; separe-o em dois lançamentos, se o extrato der os valores")
}
