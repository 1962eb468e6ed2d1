package contract

import (
	"maps"
	"slices"

	"laudo/cases/internal/bound"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/fault"
)

var (
	// redrawing are the keys whose change leaves a stated instalment behind.
	redrawing = []string{"valor", "juros", "prazo", "sistema", "ces", "capitalizacao", "excluir_tarifas", "periodicidade", "carencia", "gradiente"}
	// redating are those that do so too when the instalment is fixed, since its rate rests on the dates.
	redating = []string{"contagem", "primeiro_vencimento", "assinatura"}
	// repricing are those by which a scenario leaves the practised rate for its own, or the printed one.
	repricing = []string{"juros", "sistema", "capitalizacao", "contagem"}
)

// Replace reads the contract with some keys replaced.
func (c *Contract) Replace(replaced []*bound.Value) *Version {
	contract := c.Agreed
	d := c.read(contract.From.with(replaced, c.Family.Account, contract.promisesInstalment()))
	if contract.Instalment != nil || c.Family.Account && contract.Rate.Stated() {
		d.OwnRate = slices.ContainsFunc(replaced, func(v *bound.Value) bool { return slices.Contains(repricing, v.Name) })
	}
	return d
}

// promisesInstalment reports whether the contract is a number of fixed instalments.
func (d *Version) promisesInstalment() bool { return !d.RateGoverns && d.EqualInstalments() }

func redraws(v *bound.Value, fixed bool) bool {
	if v.Name == "excluir_tarifas" {
		return !v.Removed()
	}
	return slices.Contains(redrawing, v.Name) || fixed && slices.Contains(redating, v.Name)
}

// with returns the contract's keys with some replaced, less those that the
// replacement makes void.
func (p Keys) with(replaced []*bound.Value, account, fixed bool) Keys {
	q := maps.Clone(p)
	for _, v := range replaced {
		if redraws(v, fixed) {
			delete(q, "prestacao")
		}
		switch {
		case v.Name == "sistema":
			system := engine.System(v.Key.Word(v.Folded()))
			if system != engine.Variable {
				delete(q, "amortizacoes")
			}
			if system != engine.SimpleInterest {
				delete(q, "capitalizacao")
			}
			if !system.InterestOnBalance() && q["contagem"].Word() != string(engine.WholePeriods) {
				delete(q, "contagem") // its formula counts whole periods, and a warning says so
			}
		case account && (v.Name == "capitalizacao" || v.Name == "amortizacao_negativa"):
			delete(q, "capitalizacao")
			delete(q, "amortizacao_negativa")
		}
	}
	if account {
		delete(q, "juros") // a scenario that names no rate keeps the one charged
	}
	for _, v := range replaced {
		q[v.Name] = v
	}
	return q
}

// withoutRestated drops the keys that repeat the contract beside its own instalment,
// and so replace nothing. Without the instalment they ask for the one that they give.
func (c *Contract) withoutRestated(replaced []*bound.Value) []*bound.Value {
	contract := c.Agreed
	instalment := func(v *bound.Value) bool { return v.Name == "prestacao" }
	i := slices.IndexFunc(replaced, instalment)
	if contract.Instalment == nil || i < 0 || !c.restates(replaced[i]) {
		return replaced
	}
	kept := slices.DeleteFunc(slices.Clone(replaced), func(v *bound.Value) bool { return redraws(v, true) && c.restates(v) })
	if !slices.ContainsFunc(kept, func(v *bound.Value) bool { return redraws(v, contract.promisesInstalment()) }) {
		kept = slices.DeleteFunc(kept, instalment)
	}
	return kept
}

// restates reports whether a scenario's key gives the contract's own term.
func (c *Contract) restates(v *bound.Value) bool {
	agreed := c.Agreed
	p := maps.Clone(agreed.From)
	p[v.Name] = v
	var d *Version
	if sound := v.File.Faults.Try(func() { d = c.read(p) }); !sound || v.Failed() {
		return false
	}
	same := func(x, y *calc.Num) bool { return x == y || x != nil && y != nil && x.Cmp(y) == 0 }
	switch v.Name {
	case "juros":
		rate := d.Rate
		rate.Value = agreed.Rate.Value
		return rate == agreed.Rate && same(d.Rate.Value, agreed.Rate.Value)
	case "contagem":
		return agreed.CountStated && d.DayCount() == agreed.DayCount()
	case "gradiente":
		return d.Gradient == nil && agreed.Gradient == nil
	case "excluir_tarifas":
		return false
	}
	return same(d.Amount, agreed.Amount) && same(d.Instalment, agreed.Instalment) && same(d.CES, agreed.CES) && d.Count == agreed.Count && d.System == agreed.System &&
		d.Compounding == agreed.Compounding && d.Period == agreed.Period && d.Grace == agreed.Grace && d.Signed == agreed.Signed && d.FirstDue == agreed.FirstDue
}

// KeepsStatedInstalment reports whether replacing some keys would leave an instalment stated, were it not a fixed one.
func (c *Contract) KeepsStatedInstalment(replaced []*bound.Value) bool {
	return c.Agreed.From.with(replaced, c.Family.Account, false)["prestacao"].Given()
}

// checkStaleInstalment warns when a model's stated instalment outlives the terms that gave it.
func checkStaleInstalment(p Keys) {
	overridden := func(name string) bool { return p[name].Overridden() }
	if i := slices.IndexFunc(redrawing, overridden); i >= 0 && p["prestacao"].Given() && !overridden("prestacao") {
		p["prestacao"].Warn(fault.ModelInstalmentKept, "a chave %s do modelo foi trocada, mas a prestação continua a do modelo, %s", redrawing[i], p["prestacao"].Text())
	}
}
