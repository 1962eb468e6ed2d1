package evolution

import (
	"slices"
	"strings"

	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
)

// role is the part that a column plays in a row's working.
type role uint8

const (
	noRole role = iota
	opening
	factor
	correction
	corrected
	interest
	amortisation
	instalment
	accessories
	charge
	balance
	roleCount
)

// keys are the case's names for the roles. The opening balance has none, as it is the balance of the row before.
var keys = [roleCount]string{"", "saldo_anterior", "fator", "correcao", "saldo_corrigido", "juros", "amortizacao", "prestacao", "acessorios", "encargo", "saldo"}

// family is what a title says of its column. The sums choose among the roles of one family, and
// never take a column out of it: a lender's wrong interest is still its interest.
type family uint8

const (
	unknown family = iota // it may play any role that the sums prove
	ofBalance
	ofFactor
	ofCorrection
	ofInterest
	ofAmortisation
	ofTotal
	ofAccessory
	ofLateness // fines and late interest
	ofRelief   // subsidies, the FGTS and discounts
	ofPayment
	ofNothing // rates, counts and codes
)

var familyOf = [roleCount]family{unknown, ofBalance, ofFactor, ofCorrection, ofBalance, ofInterest, ofAmortisation, ofTotal, ofAccessory, ofTotal, ofBalance}

// rank is how plainly a title names its role. A column is read on its title alone up to rare.
type rank uint8

const (
	named rank = iota // by the user, in colunas
	plain
	usual
	rare
	guessed // from one of its words, for the sums to confirm
)

// meaning is what is taken from a title.
type meaning struct {
	family  family
	role    role // the one it plays unless the sums say otherwise
	rank    rank
	present bool // it seems one instalment's present value
}

func (m meaning) sure() bool { return m.rank < guessed }

// titles has each role's plain, usual and rare titles, as the table reader labels them.
var titles = [roleCount][3]string{
	opening: {"", "", "saldo_anterior saldo_devedor_anterior saldo_inicial saldo_devedor_inicial opening_balance beginning_balance previous_balance starting_balance"},
	factor:  {"fator coeficiente fator_correcao indice_correcao fator_atualizacao coeficiente_atualizacao", "indice", ""},
	correction: {
		"correcao correcao_monetaria valor_correcao atualizacao atualizacao_monetaria correcao_monetaria_saldo_devedor correcao_saldo_devedor correcao_saldo", "",
		"correction monetary_correction indexation",
	},
	corrected: {"saldo_corrigido saldo_atualizado saldo_devedor_corrigido saldo_devedor_atualizado", "", ""},
	interest: {
		"juros valor_juros juros_mes juros_remuneratorios", "juros_devidos juros_pagos juros_cobrados",
		"juros_contratuais juros_normais juros_periodo juros_parcela parcela_juros interest",
	},
	amortisation: {
		"amortizacao valor_amortizacao valor_amortizado", "principal capital",
		"amortizacao_mes parcela_amortizacao quota_amortizacao cota_amortizacao amortization amortisation",
	},
	instalment:  {"prestacao valor_prestacao valor_parcela a_j prestacao_a_j amortizacao_juros", "", "payment installment instalment"},
	accessories: {"acessorios", "seguro seguros", "mip dfi insurance"},
	charge:      {"encargo encargo_total encargo_mensal total_encargo", "total_devido total", "total_payment total_due"},
	balance: {
		"saldo saldo_devedor saldo_final saldo_devedor_final saldo_apos_amortizacao", "",
		"balance closing_balance ending_balance remaining_balance outstanding_balance",
	},
}

// Columns are those that a table of a loan's evolution may have, under the case's keys.
func Columns() []table.Column {
	number := rows.InstalmentColumn
	number.Counters = append(slices.Clip(number.Counters), "installment", "instalment", "payment", "period", "month", "number", "#")
	all := []table.Column{number, {
		Name: "vencimento", Kind: table.Date, Fallbacks: []string{"data", "date"},
		Headings: append(slices.Clip(rows.DueHeadings), "vencimento da parcela", "vencimento da prestacao", "due date"),
	}}
	for r := factor; r < roleCount; r++ {
		c := table.Column{Name: keys[r], Kind: kindOf(r), Headings: strings.Fields(titles[r][0]), Fallbacks: strings.Fields(titles[r][1] + " " + titles[r][2])}
		all = append(all, c)
	}
	return all
}

func kindOf(r role) table.Kind {
	if r == factor {
		return table.Number
	}
	return table.Amount
}

// meaningOf reads a title. Stacked tells that its group stands right above it, and may be its first words; percent, that it or its cells show %.
func meaningOf(t table.Titled, stacked, percent bool) meaning {
	whole := strings.TrimPrefix(t.Group+"_"+t.Label, "_")
	switch {
	case percent && says(t.Label, "correcao atualizacao variacao "+factorWords) && !says(t.Label, "prestacao reajuste"):
		m, ok := exactly(t.Label)
		if !ok || m.family != ofFactor {
			m = meaning{family: ofFactor, role: factor, rank: guessed}
		}
		return m
	case percent:
		return meaning{family: ofNothing, rank: guessed}
	case says(t.Group, latenessWords) && says(t.Label, "juros correcao atualizacao"):
		return meaning{family: ofLateness, rank: guessed}
	}
	labels := []string{t.Label, whole}
	if stacked {
		slices.Reverse(labels)
	}
	for _, label := range labels {
		if m, ok := exactly(label); ok {
			return m
		}
	}
	if m := byWords(t.Label); m.family != unknown || !stacked {
		return m
	}
	return byWords(whole)
}

func exactly(label string) (meaning, bool) {
	for r, byRank := range titles {
		for i, list := range byRank {
			if label != "" && strings.Contains(" "+list+" ", " "+label+" ") {
				return meaning{family: familyOf[r], role: role(r), rank: plain + rank(i)}, true
			}
		}
	}
	return meaning{}, false
}

const (
	factorWords   = "fator indice coeficiente indexador tr index factor"
	latenessWords = "mora multa multas atraso inadimplencia moratorios permanencia impontualidade late penalty fine arrears"
)

// byWords guesses from the words of a title.
func byWords(label string) meaning {
	first, _, _ := strings.Cut(strings.TrimPrefix(label, "valor_"), "_")
	m := meaning{rank: guessed}
	switch {
	case says(first, "dias prazo tipo codigo numero qtd quantidade days"), first == "taxa" && says(label, "juros"), says(label, "rate"):
		m.family = ofNothing
	case says(label, factorWords) && !says(label, "juros saldo") || says(first, factorWords):
		m.family, m.role = ofFactor, factor
	case says(label, "presente liquidar liquidacao antecipacao present") || first == "saldo" && says(label, "parcela prestacao"):
		m.family, m.present = ofBalance, true
	case says(first, "saldo sd") || says(label, "balance"):
		m.family = ofBalance
	case says(label, "pago paga pagamento recebido diferenca paid") && !says(label, "juros amortizacao interest principal"):
		m.family = ofPayment
	case says(first, "prestacao parcela encargo mensalidade"):
		m.family = ofTotal
	case says(label, latenessWords) || says(first, "enc encargos") && !says(label, "total totais mensais"):
		m.family = ofLateness
	case says(label, "subsidio bonus fgts desconto descontos diferencial abatimento rebate subsidy discount"):
		m.family = ofRelief
	case says(first, "correcao atualizacao cm"):
		m.family, m.role = ofCorrection, correction
	case says(label, "seguro seguros mip dfi dfc fghab fcvs tca ta tarifa tarifas taxas administracao adm acessorios prestamista insurance fee fees"):
		m.family, m.role, m.rank = ofAccessory, accessories, rare
	case says(label, "juros interest") && says(label, "amortizacao principal capital"), label == "valor":
		m.family = ofTotal
	case says(label, "juros interest"):
		m.family, m.role = ofInterest, interest
	case says(label, "amortizacao principal capital cap"):
		m.family, m.role = ofAmortisation, amortisation
	case says(label, "total devido pagar due amount"):
		m.family = ofTotal
	}
	return m
}

// says reports whether a label has one of some words.
func says(label, words string) bool {
	for word := range strings.FieldsSeq(words) {
		if strings.Contains("_"+label+"_", "_"+word+"_") {
			return true
		}
	}
	return false
}
