package tables

import (
	"cmp"
	"slices"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/money"
)

// Payments lists the payments counted.
func Payments(res *engine.Result) Table {
	type payment = engine.Payment
	mixed := len(res.Payments) > 0 && money.On(res.Payments[0].Date) != money.Real
	return build("Pagamentos", pointers(res.Payments), []column[payment]{
		{title: "Parcela", format: Integer, when: key, cell: func(p *payment) Cell { return whole(p.N) }},
		{title: "Data", format: Date, cell: func(p *payment) Cell { return day(p.Date) }},
		{title: "Moeda", when: ifUsed, cell: func(p *payment) Cell { return currencyIf(mixed, money.On(p.Date)) }},
		figures("Valor pago", Money, always, func(p *payment) *calc.Num { return p.Amount }),
		{title: "Origem", when: ifUsed, cell: func(p *payment) Cell {
			switch {
			case p.Deposit:
				return text("depósito judicial")
			case p.Amount.Op() != calc.OpInput:
				return text("encargo contratual, pago em dia")
			}
			return Cell{}
		}},
	}, "")
}

// item is a line of the settlement.
type item struct {
	*engine.Item
	status string
	spare  bool
}

func items(res *engine.Result, sc *engine.Scenario) []*item {
	list := make([]item, 0, len(sc.Items)+len(sc.SpareItems)+1)
	for i := range sc.Items {
		list = append(list, item{Item: &sc.Items[i], status: status(res, &sc.Items[i])})
	}
	for i := range sc.SpareItems {
		list = append(list, item{Item: &sc.SpareItems[i], status: "nada devido", spare: true})
	}
	slices.SortStableFunc(list, func(x, y item) int { return cmp.Compare(x.Due, y.Due) })
	if p := sc.Payoff; p != nil {
		list = append(list, item{status: "quitação", Item: &engine.Item{
			Date: p.Date, Currency: money.On(p.Date), Paid: p.Paid, Charge: p.Owed, Owed: p.Owed,
			Difference: p.Difference, Updated: p.Updated,
		}})
	}
	return pointers(list)
}

func status(res *engine.Result, it *engine.Item) string {
	switch {
	case it.Open:
		return "em aberto"
	case it.N == 0:
		return "amortização extra"
	case it.Due > res.Base:
		return "antecipada"
	case it.Charge.Sign() == 0 && it.Paid.Sign() > 0:
		return "nada devido"
	case it.Payment >= 0 && res.Payments[it.Payment].Deposit:
		return "depósito"
	}
	return "paga"
}

func itemKeys() []column[item] {
	return []column[item]{
		{title: "Nº", format: Integer, when: key, cell: func(it *item) Cell {
			if it.N == 0 {
				return Cell{}
			}
			return whole(it.N)
		}},
		{title: "Vencimento", format: Date, when: key, cell: func(it *item) Cell { return dayIf(it.N != 0, it.Due) }},
		{title: "Pagamento", format: Date, when: ifUsed, cell: func(it *item) Cell { return dayIf(!it.Open, it.Date) }},
	}
}

func dayIf(shown bool, d calendar.Date) Cell {
	if !shown {
		return Cell{}
	}
	return day(d)
}

// Items sets each payment against what was due, and lists the open instalments,
// all carried to the base date.
func Items(res *engine.Result, sc *engine.Scenario) Table {
	list := items(res, sc)
	s := &sc.Summary
	mixed := slices.ContainsFunc(list, func(it *item) bool { return it.Currency != res.Currency })
	unusual := slices.ContainsFunc(list, func(it *item) bool { return it.status != "paga" && !it.spare })
	split := func(title string, when presence, open bool, value func(*item) *calc.Num) column[item] {
		return figures(title, Money, when, func(it *item) *calc.Num {
			if it.Open != open {
				return nil
			}
			return value(it)
		})
	}
	added := slices.ContainsFunc(list, func(it *item) bool { return it.Corrected.Cmp(it.Total) != 0 })
	t := build("Pagamentos, diferenças e parcelas em aberto", list, append(itemKeys(),
		column[item]{title: "Situação", when: onlyIf(unusual), cell: func(it *item) Cell { return text(it.status) }},
		column[item]{title: "Moeda", when: ifUsed, cell: func(it *item) Cell { return currencyIf(mixed, it.Currency) }},
		figures("Devido", Money, always, func(it *item) *calc.Num { return it.Charge }),
		split("Encargos de mora", ifUsed, false, func(it *item) *calc.Num { return it.Late.Total }),
		split("Pago", always, false, func(it *item) *calc.Num { return it.Paid }).summed(s.TotalPaid),
		split("Abatido do saldo", ifUsed, false, func(it *item) *calc.Num { return it.Amortised }),
		split("Diferença", always, false, func(it *item) *calc.Num { return it.Difference }),
		column[item]{title: "Divisor da moeda", format: Number, when: ifUsed, cell: func(it *item) Cell {
			if it.Divisor == 1 {
				return Cell{}
			}
			return Figure(Number, calc.Int(it.Divisor))
		}},
		figures("Fator de correção", Factor, ifUsed, func(it *item) *calc.Num { return it.Factor }),
		figures("Valor corrigido", Money, onlyIf(added), func(it *item) *calc.Num { return it.Corrected }),
		figures("Juros (%)", Percent, ifUsed, func(it *item) *calc.Num { return it.InterestRate }),
		figures("Juros", Money, ifUsed, func(it *item) *calc.Num { return it.Interest }),
		figures("Dobra", Money, ifUsed, func(it *item) *calc.Num { return it.Doubled }),
		split("Mora até a data-base", ifUsed, true, func(it *item) *calc.Num { return it.Late.Total }),
		split("Diferença atualizada", always, false, func(it *item) *calc.Num { return it.Total }).summed(s.Differences),
		split("Em aberto, atualizado", ifUsed, true, func(it *item) *calc.Num { return it.Total }).summed(s.Open),
	), "Totais")
	for i, it := range list {
		t.Rows[i].Spare = it.spare
	}
	t.Note = "Diferença é o valor pago menos o devido: positiva, favorece o mutuário. Os valores corrigidos e os totais estão em " +
		res.Currency.Symbol() + ", e as colunas atualizadas, em " + res.Base.String() + "."
	return t
}

// LateCharges shows what each late instalment bore.
func LateCharges(res *engine.Result, sc *engine.Scenario) Table {
	list := slices.DeleteFunc(items(res, sc), func(it *item) bool { return it.Late.Total == nil || it.Late.Total.AlwaysZero() })
	mixed := slices.ContainsFunc(list, func(it *item) bool { return !it.Open && it.Currency != res.Currency })
	t := build("Encargos de mora", list, append(itemKeys(),
		column[item]{title: "Dias de atraso", format: Integer, cell: func(it *item) Cell { return whole(it.DaysLate) }},
		column[item]{title: "Moeda", when: ifUsed, cell: func(it *item) Cell {
			if it.Open {
				return currencyIf(mixed, res.Currency)
			}
			return currencyIf(mixed, it.Currency)
		}},
		figures("Base de cálculo", Money, always, func(it *item) *calc.Num { return it.Late.Uncovered }),
		figures("Correção pro rata", Money, ifUsed, func(it *item) *calc.Num { return it.Late.Correction }),
		figures("Juros remuneratórios", Money, ifUsed, func(it *item) *calc.Num { return it.Late.Contractual }),
		figures("Juros de mora", Money, ifUsed, func(it *item) *calc.Num { return it.Late.Default }),
		figures("Multa", Money, ifUsed, func(it *item) *calc.Num { return it.Late.Fine }),
		figures("Comissão de permanência", Money, ifUsed, func(it *item) *calc.Num { return it.Late.Permanence }),
		figures("Total", Money, always, func(it *item) *calc.Num { return it.Late.Total }),
	), "")
	none := !slices.ContainsFunc(list, func(it *item) bool { return it.Late.Total.Sign() != 0 })
	for i, it := range list {
		t.Rows[i].Spare = it.spare || none
	}
	t.Note = "A base de cálculo é a parte do encargo que os pagamentos a maior anteriores não cobriam. " +
		"Nas parcelas sem pagamento, ela já está corrigida, e os dias contam até a data-base."
	return t
}
