package facts

import (
	"slices"

	"laudo/engine"
	"laudo/report/internal/law"
)

// Normas gives the rules for the contract's kind, by subject, and remembers
// those asked for, so that an annex can list what the document cited.
type Normas struct {
	table  law.Table
	terms  *engine.Terms
	market bool
	cited  []Norma
}

// Norma is a rule, and where the contract stands in its period.
type Norma struct {
	Regra, Citacao string
	De, Ate        Data
	// Contrato is anterior, dentro or posterior; empty for a rule with no period
	// or a contract with no date.
	Contrato                  string
	ConferidaEm, ConferidaCom string
}

func (n *Normas) on(subject law.Subject) []Norma {
	return each(n.table.For(subject, n.terms.Kind), func(r law.Rule) Norma {
		rule := Norma{Regra: item(r.Text), Citacao: r.Citation, De: Data(r.From), Ate: Data(r.To), ConferidaEm: r.Checked, ConferidaCom: r.Against}
		switch signed := n.terms.Signed; {
		case signed == 0 || r.From == 0 && r.To == 0:
		case signed < r.From:
			rule.Contrato = "anterior"
		case r.To != 0 && signed > r.To:
			rule.Contrato = "posterior"
		default:
			rule.Contrato = "dentro"
		}
		if !slices.Contains(n.cited, rule) {
			n.cited = append(n.cited, rule)
		}
		return rule
	})
}

// Citadas lists the rules given so far.
func (n *Normas) Citadas() []Norma { return n.cited }

// Capitalizacao is the rules on interest on interest.
func (n *Normas) Capitalizacao() []Norma { return n.on(law.Capitalisation) }

// Formula is the rules on the system's formula.
func (n *Normas) Formula() []Norma { return n.on(law.Formula) }

// JurosNaoPagos is the rules on interest that an instalment did not cover.
func (n *Normas) JurosNaoPagos() []Norma { return n.on(law.UnpaidInterest) }

// Correcao is the rules on correcting the balance, and on the TR if it is the index.
func (n *Normas) Correcao() []Norma {
	if index := newIndex(n.terms.Correction); index != nil && index.TR {
		return append(n.on(law.Correction), n.on(law.TR)...)
	}
	return n.on(law.Correction)
}

// Taxa is the rules on the rate, and on the market's average if the case brings one in.
func (n *Normas) Taxa() []Norma {
	if n.market {
		return append(n.on(law.Rate), n.on(law.MarketRate)...)
	}
	return n.on(law.Rate)
}

// Tarifas is the rules on fees.
func (n *Normas) Tarifas() []Norma { return n.on(law.Fees) }

// Mora is the rules on late charges.
func (n *Normas) Mora() []Norma { return n.on(law.Default) }

// SaldoResidual is the rules on what is left at the end of the term.
func (n *Normas) SaldoResidual() []Norma { return n.on(law.Residual) }

// JurosLegais is the rules on the legal rate of interest.
func (n *Normas) JurosLegais() []Norma { return n.on(law.LegalInterest) }
