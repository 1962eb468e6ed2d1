package contract

import (
	"laudo/cases/internal/bound"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/tree"
	"laudo/engine"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

var eventKinds = []engine.EventKind{
	engine.NewRate, engine.Pause, engine.SetInstalment, engine.AddArrears, engine.Prepayment, engine.Payoff,
}

func (d loanVersion) readEvents() {
	for _, item := range d.From["eventos"].All() {
		if item.Is(tree.Mapping) {
			d.readEvent(item)
		}
	}
}

// readEvent reads one item of the list, which may hold several events of the same day.
func (d loanVersion) readEvent(item *bound.Value) {
	n, day := d.instalmentAndDay(item)
	found := false
	for _, kind := range eventKinds {
		v := item.Get(string(kind))
		if v == nil {
			continue
		}
		found = true
		if e, ok := d.event(kind, v, n, day); ok && n > 0 {
			d.Events = append(d.Events, e)
			d.EventKeys = append(d.EventKeys, v)
		}
	}
	for _, pair := range [][2]string{{"reduzir", "amortizacao_extra"}, {"valor_presente", "quitacao"}} {
		if option := item.Get(pair[0]); found && option.Given() && item.Get(pair[1]) == nil {
			option.Fail(fault.ConflictingKeys, "%s só vale com %s; retire a chave", pair[0], pair[1])
		}
	}
	if !found && !item.Failed() {
		item.Fail(fault.MissingKey, "o evento não diz o que aconteceu; acrescente juros, pausa, prestacao, incorporacao, amortizacao_extra ou quitacao")
	}
}

// instalmentAndDay returns the instalment and the day of an event, each deduced from the
// other if need be; zeros if a fault leaves them unknown.
func (d loanVersion) instalmentAndDay(item *bound.Value) (n int, day calendar.Date) {
	number, date := item.Get("parcela"), item.Get("data")
	n, day = number.Integer(1, keys.MaxInstalments), date.Date()
	switch {
	case number == nil && date == nil:
		item.Fail(fault.MissingKey, "falta dizer quando o evento ocorreu; acrescente parcela ou data")
	case number.Failed() || date.Failed() || !d.Scheduled():
	case date == nil:
		// An event of the contract keeps the contract's due date, even in a scenario with other dates.
		if agreed := d.loan.Agreed; agreed != nil && agreed.From["eventos"] == item.Parent && agreed.Scheduled() {
			return n, agreed.Due(n)
		}
		return n, d.Due(n)
	case day < d.Signed:
		date.Fail(string(engine.EventOutOfTerm), "%s é anterior à assinatura, em %s; corrija a data", day, d.Signed)
	case number == nil:
		return d.firstDueFrom(day), day
	case day < d.Due(n-1) || day >= d.Due(n+1):
		date.Fail(fault.ConflictingKeys, "a parcela %d vence em %s, longe de %s; deixe só parcela ou só data", n, d.Due(n), day)
	default:
		return n, day
	}
	return 0, 0
}

func (d loanVersion) event(kind engine.EventKind, v *bound.Value, n int, day calendar.Date) (e engine.Event, ok bool) {
	e = engine.Event{Kind: kind, N: n}
	var due calendar.Date
	if n > 0 {
		due = d.Due(n)
	}
	switch kind {
	case engine.NewRate:
		e.Rate = v.StatedRate()
		return e, e.Rate.Value != nil
	case engine.Pause:
		e.Count = v.Integer(1, keys.MaxInstalments)
		return e, e.Count > 0
	case engine.AddArrears:
		if v.Folded() == "calcular" {
			return e, true
		}
		e.Amount = v.PositiveAmount(due)
	case engine.SetInstalment:
		e.Amount = v.PositiveAmount(due)
	case engine.Prepayment:
		v.Parent.Require("reduzir")
		e = engine.Event{Kind: kind, Date: day, Amount: v.PositiveAmount(day), LowerInstalment: v.Parent.Get("reduzir").Word() == "prestacao"}
	case engine.Payoff:
		e = engine.Event{Kind: kind, Date: day, Amount: v.Amount(day), PresentValue: d.discountsPayoff()}
		if stated := v.Parent.Get("valor_presente"); stated != nil {
			e.PresentValue = stated.Yes()
		}
	}
	return e, e.Amount != nil
}

// discountsPayoff is the default of valor_presente. It goes by the contract as
// signed, so that a scenario that drops the correction changes nothing else.
func (d loanVersion) discountsPayoff() bool {
	contract := d.loan.Source
	return engine.Kind(contract.Get("tipo").Word()) != engine.SFH && !contract.Get("correcao_saldo").Given()
}
