package entries

import (
	"strings"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/fault"
)

// typedClasses gives the class of each word that tipo may hold, other than juros and outro.
var typedClasses = map[string]engine.EntryClass{
	"tarifa": engine.ServiceFee, "iof": engine.CreditTax, "multa": engine.LateFine, "compra": engine.Movement, "pagamento": engine.Movement,
}

// classRule is some words of a text that the case puts in a class.
type classRule struct {
	source *bound.Value
	class  engine.EntryClass
	words  string // as typed.WholeWords gives them
	used   bool
}

// textClass is what is known of one text, whatever its entries.
type textClass struct {
	naming
	chosen engine.EntryClass // by the case
}

// classify gives each entry its class: that of the longest words in lancamentos.classes,
// or else of its tipo, or else of its text.
func (s *lineReader) classify(lines []line) {
	rules, readings := s.classRules(), map[string]textClass{}
	for i := range lines {
		l := &lines[i]
		if l.Amount == nil || l.Class != "" {
			continue
		}
		r, known := readings[l.Text]
		if !known {
			words := s.words.of(l.Text)
			r = textClass{nameOf(words), choose(rules, words)}
			readings[l.Text] = r
		}
		l.Class = r.classOf(l)
	}
	for _, rule := range rules {
		if !rule.used {
			rule.source.Fail(fault.NoSuchEntryText, noSuchText, rule.source.Quoted())
		}
	}
}

func (s *lineReader) classRules() []*classRule {
	var rules []*classRule
	first := map[string]*classRule{}
	for _, class := range s.Get("classes").All() {
		for _, v := range class.OneOrMany() {
			rule := &classRule{source: v, class: engine.EntryClass(class.Name), words: typed.WholeWords(v.Text())}
			if other := first[rule.words]; other != nil && other.class != rule.class {
				v.Fail(fault.RepeatedKey, "%s já está na classe %s; deixe-o em uma só", v.Quoted(), other.class)
				continue
			}
			first[rule.words], rules = rule, append(rules, rule)
		}
	}
	return rules
}

func choose(rules []*classRule, words string) (class engine.EntryClass) {
	longest := 0
	for _, rule := range rules {
		if strings.TrimSpace(rule.words) == "" || !strings.Contains(words, rule.words) {
			continue
		}
		rule.used = true
		if len(rule.words) > longest {
			class, longest = rule.class, len(rule.words)
		}
	}
	return class
}

func (r textClass) classOf(l *line) engine.EntryClass {
	kind := typed.Fold(l.row.Text("tipo"))
	interest := r.class == engine.Remuneration || r.class == engine.PlanCharge || r.class.OfDelay() && r.class != engine.LateFine
	switch credit := l.Amount.Sign() > 0; {
	case r.chosen != "":
		return r.chosen
	case typedClasses[kind] == engine.ServiceFee && r.class == engine.YearlyFee:
		return r.class
	case typedClasses[kind] != "":
		return typedClasses[kind]
	case r.mixed:
		return ""
	case l.Interest && interest:
		return r.class
	case l.Interest:
		return engine.Remuneration
	case kind == "outro" && r.class == engine.Remuneration:
		return ""
	case credit && !r.reversal && r.charge: // interest earned, or an indemnity
		return ""
	case credit && !r.reversal:
		return engine.Movement
	}
	return r.class
}
