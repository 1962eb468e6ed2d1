package ofx

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// amount reads a figure, whose lone separator is decimal, be it a point or a comma.
// It must be a whole number of cents, and not one such as 1.500, which may be thousands.
func amount(figure string, threePlaces bool) (decimal.Decimal, bool) {
	if len(figure) > grid.LongestLabel {
		return decimal.Zero, false
	}
	figure = strings.TrimPrefix(strings.ReplaceAll(strings.Replace(figure, "R$", "", 1), " ", ""), "+")
	if digits := strings.TrimPrefix(figure, "-"); strings.IndexAny(digits, ".,") == 0 {
		figure = figure[:len(figure)-len(digits)] + "0" + digits
	}
	if _, doubt := typed.Separators(figure); doubt != 0 && !threePlaces {
		return decimal.Zero, false
	}
	d, percent, err := typed.Number(figure)
	return d, err == nil && !percent && d.Equal(d.Round(2))
}

// hasThreePlaces reports whether a statement writes all its figures with three decimals.
func (s *statement) hasThreePlaces() bool {
	return !slices.ContainsFunc(s.transactions, func(t transaction) bool {
		mark := strings.IndexAny(t.figure, ".,")
		return mark < 0 || mark != len(t.figure)-4
	})
}

// readAmounts gives each transaction its amount, with debits negative.
func (r *reader) readAmounts(s *statement) error {
	threePlaces := s.hasThreePlaces()
	for i := range s.transactions {
		t, ok := &s.transactions[i], false
		switch t.amount, ok = amount(t.figure, threePlaces); {
		case !ok:
			return r.refuse(t, fault.FormatOFX, "traz %s como valor, que não se lê com segurança", typed.Quote(t.figure))
		case t.currency != "" && t.currency != s.currency && !isLocal(t.currency):
			return r.refuse(t, fault.FormatOFX, "está em outra moeda (%s)", typed.Quote(t.currency))
		case t.corrects:
			return r.refuse(t, fault.FormatOFX, "corrige ou cancela outro, enviado antes")
		}
	}
	if !isLocal(s.currency) {
		r.remark(s.line, compare, "o OFX declara a moeda %s, mas os valores foram lidos como reais", typed.Quote(s.currency))
	}
	return r.settleSigns(s)
}

// isLocal takes the codes of the earlier currencies too, which some banks never updated.
func isLocal(currency string) bool {
	return currency == "" || currency == "R$" || strings.HasPrefix(currency, "BR")
}

// side is -1 for a type of transaction that is a debit, 1 for a credit, and 0 for one that may be either.
func (s *statement) side(t *transaction) int {
	switch t.kind {
	case "DEBIT", "FEE", "SRVCHG", "CHECK", "DIRECTDEBIT", "POS", "CASH", "D", "DEBITO", "DÉBITO":
		return -1
	case "CREDIT", "DEP", "DIRECTDEP", "DIV", "C", "CREDITO", "CRÉDITO":
		return 1
	case "PAYMENT", "REPEATPMT":
		if !s.card {
			return -1
		}
	}
	return 0
}

// settleSigns keeps the signs, as the format says, unless the types show that the bank
// left them all out or turned them all round.
func (r *reader) settleSigns(s *statement) error {
	var agree, negative int
	var contrary, untyped []*transaction
	for i := range s.transactions {
		t := &s.transactions[i]
		if t.role != entry || t.amount.IsZero() {
			continue
		}
		if t.amount.IsNegative() {
			negative++
		}
		switch s.side(t) {
		case 0:
			untyped = append(untyped, t)
		case t.amount.Sign():
			agree++
		default:
			contrary = append(contrary, t)
		}
	}
	positiveDebit := slices.ContainsFunc(contrary, func(t *transaction) bool { return t.amount.IsPositive() })
	negativeCredit := slices.ContainsFunc(contrary, func(t *transaction) bool { return t.amount.IsNegative() })
	switch {
	case contrary == nil:
	case negative == 0 && untyped != nil:
		return r.refuse(untyped[0], fault.UnsignedDebits, "não diz se é débito ou crédito, e os valores do arquivo não têm sinal")
	case negative == 0:
		for i := range s.transactions {
			if t := &s.transactions[i]; s.side(t) < 0 {
				t.amount = t.amount.Abs().Neg()
			}
		}
		r.remark(s.line, compare, "os valores do OFX não têm sinal; o tipo de cada lançamento disse se é débito ou crédito")
		s.signsChanged = true
	case agree == 0 && positiveDebit && negativeCredit:
		for i := range s.transactions {
			s.transactions[i].amount = s.transactions[i].amount.Neg()
		}
		r.remark(s.line, compare, "o OFX traz os débitos positivos e os créditos negativos; os sinais foram trocados, conforme o tipo de cada lançamento")
		s.signsChanged = true
	default:
		r.remark(contrary[0].line, compare, "o sinal contraria o tipo (débito ou crédito) em %s, a começar por %s; valeu o sinal, como o formato OFX manda",
			phrase.Plural(len(contrary), "lançamento", "lançamentos"), contrary[0].quote())
	}
	return nil
}
