package facts

import (
	"cmp"
	"slices"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/report/internal/tables"
)

// Mudanca is a term that a scenario replaces.
type Mudanca struct {
	Nome          Nome
	Antes, Depois string

	key string
}

// Diferenca is how much lower the contract's figures are in a scenario.
type Diferenca struct {
	SaldoFinal *Valor
	Encargos   *Valor // for an account, interest
	Partes     []Parte
}

// Parte is what one changed term is worth: after those before it, and alone.
type Parte struct {
	Termos                              []Mudanca
	SaldoFinal, Encargos                *Valor
	Isolavel                            bool
	SaldoFinalIsolado, EncargosIsolados *Valor
}

// silence is what holds, by key, when the terms have no line for it.
var silence = map[string]string{
	"prestacao": "calculada pela fórmula", "contagem": "por períodos inteiros", "fcvs": "sem cobertura do FCVS",
	"pagamento_a_maior": "restituído", "pagamento_antecipado": "sem deflação", "remunerar_saldo_credor": "não remunerado",
	"sobra": "não se aplica", "ordem": "não se aplica",
}

// changed lists the terms in which after differs from before.
func changed(before, after []tables.Premise) []Mudanca {
	text := func(list []tables.Premise, p tables.Premise) string {
		if i := slices.IndexFunc(list, func(x tables.Premise) bool { return x.Key == p.Key && x.Label == p.Label }); i >= 0 {
			return list[i].Text
		}
		return cmp.Or(silence[p.Key], "não há")
	}
	var list []Mudanca
	for _, p := range slices.Concat(after, before) {
		m := Mudanca{Nome(p.Label), text(before, p), text(after, p), p.Key}
		switch {
		case m.Depois == "afastados":
			m.Antes = "os do contrato"
			list = append(list, m)
		case p.Key == "mora" && slices.ContainsFunc(list, func(x Mudanca) bool { return x.Depois == "afastados" }):
		case m.Antes != m.Depois && !slices.Contains(list, m):
			list = append(list, m)
		}
	}
	return list
}

// Mudancas lists the terms in which the scenario differs from the contract.
func (c *Cenario) Mudancas() []Mudanca {
	if c.Contratual {
		return nil
	}
	return changed(tables.Terms(&c.res.Scenarios[0].Terms), tables.Terms(&c.sc.Terms))
}

func newGap(res *engine.Result, sc *engine.Scenario) *Diferenca {
	if sc.Gap == nil {
		return nil
	}
	at := func(x *calc.Num) *Valor { return amount(res.Currency, x) }
	d := &Diferenca{SaldoFinal: at(sc.Gap.Final), Encargos: at(sc.Gap.Charges)}
	before := tables.Terms(&res.Scenarios[0].Terms)
	for _, p := range sc.Gap.Parts {
		part := Parte{SaldoFinal: at(p.Final), Encargos: at(p.Charges), Isolavel: p.Alone != nil}
		if p.Alone != nil {
			part.SaldoFinalIsolado, part.EncargosIsolados = at(p.Alone.Final), at(p.Alone.Charges)
		}
		// A part may gather several changes; its last key is that of the last of them.
		ends := func(c engine.Change) bool { return len(p.Keys) > 0 && slices.Contains(c.Keys, p.Keys[len(p.Keys)-1]) }
		if i := slices.IndexFunc(sc.Changes, ends); i >= 0 {
			after := tables.Terms(&sc.Changes[i].Cumulative)
			part.Termos, before = asked(changed(before, after), p.Keys), after
		}
		if part.Termos == nil {
			part.Termos = each(p.Keys, func(key string) Mudanca { return Mudanca{Nome: Nome(subject(key)), Depois: "sem alteração"} })
		}
		d.Partes = append(d.Partes, part)
	}
	return d
}

// asked leaves out the changes that merely follow from those of the keys.
func asked(list []Mudanca, keys []string) []Mudanca {
	kept := slices.DeleteFunc(slices.Clone(list), func(m Mudanca) bool { return !slices.Contains(keys, m.key) })
	if len(kept) == 0 {
		return list
	}
	return kept
}
