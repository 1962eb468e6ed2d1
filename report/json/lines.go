package json

import (
	"laudo/engine"
	"laudo/engine/calc"
)

// line is a loan's instalment or an account's closing.
type line struct {
	N        int    `json:"n"`
	Due      string `json:"vencimento"`
	Currency string `json:"moeda"`
	Days     int    `json:"dias"`

	Average     string `json:"saldo_medio,omitempty"`
	Factor      string `json:"fator,omitempty"`
	Correction  string `json:"correcao,omitempty"`
	Arrears     string `json:"incorporacao,omitempty"`
	Rate        string `json:"taxa"`
	Interest    string `json:"juros"`
	Amortised   string `json:"amortizacao,omitempty"`
	Raise       string `json:"reajuste,omitempty"`
	Instalment  string `json:"prestacao,omitempty"`
	Accessories string `json:"acessorios,omitempty"`
	Charge      string `json:"encargo,omitempty"`
	Prepaid     string `json:"amortizacao_extra,omitempty"`
	Balance     string `json:"saldo"`
	Separate    string `json:"conta_apartada"`
	Paid        string `json:"pago,omitempty"`
	Difference  string `json:"diferenca,omitempty"`
	Phase       string `json:"fase,omitempty"`
	Status      string `json:"situacao,omitempty"`

	CreditInterest string `json:"juros_credores,omitempty"`
	OverDays       int    `json:"dias_acima_do_limite,omitempty"`
	OverAverage    string `json:"excesso_medio,omitempty"`
	Market         string `json:"taxa_media,omitempty"`
}

func whole(x *calc.Num) int { return int(x.Whole()) }

// ifAny writes an amount only when it is not zero.
func ifAny(x *calc.Num) string {
	if x.Sign() == 0 {
		return ""
	}
	return amount(x)
}

func rows(rows []engine.Row) []line {
	lines := make([]line, len(rows))
	for i, r := range rows {
		lines[i] = line{
			N: r.N, Due: r.Due.ISO(), Currency: r.Currency.Symbol(), Days: whole(r.Days), Factor: factor(r.Factor),
			Correction: amount(r.Correction), Arrears: ifAny(r.Arrears), Rate: percent(r.Rate), Interest: amount(r.Interest),
			Amortised: amount(r.Amortisation), Raise: factor(r.Raise), Instalment: amount(r.Instalment),
			Accessories: amount(r.Accessories), Charge: amount(r.Charge), Prepaid: ifAny(r.Prepaid),
			Balance: amount(r.Balance), Separate: amount(r.Separate), Paid: amount(r.Paid), Difference: amount(r.Difference),
			Phase: string(r.Phase), Status: string(r.Status),
		}
		if r.Status == engine.Open {
			lines[i].Paid = amount(calc.Zero)
		}
	}
	return lines
}

func periods(periods []engine.Period) []line {
	lines := make([]line, len(periods))
	for i, p := range periods {
		lines[i] = line{
			N: p.N, Due: p.Closing.ISO(), Currency: p.Currency.Symbol(), Days: whole(p.Days), Average: amount(p.Average),
			Rate: percent(p.Rate), Interest: amount(p.Interest), Balance: amount(p.Balance), Separate: amount(p.Separate),
			CreditInterest: ifAny(p.CreditInterest), OverDays: whole(p.OverDays), OverAverage: ifAny(p.OverAverage), Market: percent(p.Market),
		}
	}
	return lines
}

type updated struct {
	Factor    string `json:"fator"`
	Corrected string `json:"corrigido"`
	Interest  string `json:"juros"`
	Doubled   string `json:"dobra,omitempty"`
	Total     string `json:"total"`
}

func newUpdated(u *engine.Updated) updated {
	return updated{factor(u.Factor), amount(u.Corrected), amount(u.Interest), ifAny(u.Doubled), amount(u.Total)}
}

type item struct {
	N          int    `json:"parcela"`
	Date       string `json:"data"`
	Currency   string `json:"moeda"`
	Open       bool   `json:"em_aberto"`
	Charge     string `json:"encargo"`
	DaysLate   int    `json:"dias_de_atraso"`
	Late       string `json:"mora"`
	Paid       string `json:"pago"`
	Amortised  string `json:"amortizado,omitempty"`
	Difference string `json:"diferenca"`
	updated
}

func items(list []engine.Item) []item {
	out := make([]item, len(list))
	for i := range list {
		it := &list[i]
		out[i] = item{
			it.N, it.Date.ISO(), it.Currency.Symbol(), it.Open, amount(it.Charge), it.DaysLate, amount(it.Late.Total),
			amount(it.Paid), ifAny(it.Amortised), amount(it.Difference), newUpdated(&it.Updated),
		}
	}
	return out
}

type payoff struct {
	Date       string `json:"data"`
	Balance    string `json:"saldo"`
	Separate   string `json:"conta_apartada"`
	Accrued    string `json:"juros_corridos"`
	Paid       string `json:"pago"`
	Difference string `json:"diferenca"`
	updated
}

func newPayoff(p *engine.PayoffResult) *payoff {
	if p == nil {
		return nil
	}
	return &payoff{date(p.Date), amount(p.Balance), amount(p.Separate), amount(p.Accrued), amount(p.Paid), amount(p.Difference), newUpdated(&p.Updated)}
}
