// Package contract reads the key contrato into terms, and reads them again with the
// keys that a scenario replaces. A loan and an account each have their own reader.
package contract

import (
	"laudo/cases/internal/bound"
	"laudo/cases/internal/seriesset"
	"laudo/cases/internal/settlement"
	"laudo/engine"
	"laudo/engine/fault"
)

// Contract is the contract as it was agreed, from which the versions of the scenarios are read.
type Contract struct {
	Source *bound.Value // the key contrato
	Family Family
	Agreed *Version

	series *seriesset.Set
	family familyReader
}

// familyReader reads what a loan and an account do not have in common, or write alike and mean differently.
type familyReader interface {
	// rate reads the key juros.
	rate(v *bound.Value) engine.Rate
	// read reads the family's own terms, once those in common are in d.
	read(d *Version)
}

func (c *Contract) readAgreed() {
	inForce := Keys{}
	for _, v := range c.Family.inScope(c.Source, false) {
		inForce[v.Name] = v
	}
	c.Agreed = c.read(inForce)
	if c.Agreed.Rate.AtMostCharged {
		inForce["juros"].Get("limitada_a_cobrada").Fail(fault.MisplacedKey, "limitada_a_cobrada compara uma tese com o contrato; leve esta taxa para um item de cenarios")
	}
	checkStaleInstalment(inForce)
}

// read turns the keys in force into terms.
func (c *Contract) read(p Keys) *Version {
	d := &Version{Terms: engine.DefaultTerms(), From: p}
	d.Kind = kindOf(p["tipo"])
	bound.SetWord(&d.Unpaid, p["amortizacao_negativa"])
	bound.SetWord(&d.Rounding, p["arredondamento"])
	d.Signed = p["assinatura"].Date()
	d.Rate = c.family.rate(p["juros"])
	d.Market = c.series.Average(p["taxa_media"], p["taxa_media"].Folded())
	d.SeparateFirst = p["sobra"].Word() == "conta_apartada"
	if own := p["apuracao"]; own != nil {
		s := settlement.ReadOwn(own, c.series)
		d.Settlement = &s
	}
	c.family.read(d)
	return d
}

// ScenarioKeys returns the keys by which an item of cenarios replaces the contract's, and reports those that it cannot have.
func (c *Contract) ScenarioKeys(item *bound.Value) []*bound.Value {
	return c.withoutRestated(c.Family.inScope(item, true))
}
