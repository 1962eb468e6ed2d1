package facts

import (
	"laudo/engine/audit"
	"laudo/engine/money"
	"laudo/report/internal/doc"
	"laudo/report/internal/tables"
)

// Auditoria is the lender's statement, redone row by row.
type Auditoria struct {
	Linhas, Conferem, Divergem, NaoConferidas int
	EmParte, Lacunas                          int
	Tolerancia                                string
	Divergencias                              []Divergencia // those that do not merely follow from another
	ComMargem                                 bool          // rounding in an index or in absent rows widened the tolerance
	EmOutraMoeda                              int           // rows printed in a neighbouring currency
	Leituras                                  int           // figures probably copied wrong

	Taxa      *TaxaAplicada
	Ordem     *OrdemAplicada
	CES       *CESAplicado
	Indice    *IndiceAplicado
	Reajustes *ReajustesAplicados
	Negativa  *NegativaDoCredor
	Final     *SaldoDoCredor

	a *audit.Result
}

// Achado is something inferred, with how many of the rows that could test it fit it.
type Achado struct {
	Conferem, Testadas int
	Conforme           bool // as the contract says
}

// OrdemAplicada says whether the lender amortised before correcting.
type OrdemAplicada struct {
	Achado
	AmortizaAntes bool
}

// TaxaAplicada is the rate that the lender applied.
type TaxaAplicada struct {
	Achado
	DoPeriodo, Nominal, Efetiva, DoContrato *Taxa
}

// CESAplicado is the lender's first instalment over the formula's.
type CESAplicado struct {
	Achado
	N                  int // the instalment that Cobrada is taken back from
	Cobrada, DaFormula *Valor
	Valor, DoContrato  *Fator
	NaoPrevisto        bool
}

// IndiceAplicado is the index that best gives the lender's corrections; nil for none.
type IndiceAplicado struct {
	Achado
	Melhor *Indice
}

// ReajustesAplicados sets the lender's raises against the contract's.
type ReajustesAplicados struct{ Total, Acima, Abaixo int }

// NegativaDoCredor is the negative amortisation in the printed rows.
type NegativaDoCredor struct {
	Meses                    int
	NaoPagos                 *Valor
	Determinado, Capitalizou bool
}

// SaldoDoCredor is the lender's last balance against the recalculation's.
type SaldoDoCredor struct {
	N                              int
	Data                           Data
	Credor, Recalculado, Diferenca *Valor
	Relido                         bool
}

// Divergencia is a figure that the contract does not give.
type Divergencia struct {
	N                         int
	Vencimento                Data
	Coluna                    string
	Credor, Devido, Diferenca *Valor
}

// Quadro is a table with its own title.
type Quadro struct {
	Titulo string
	Tabela *doc.Table
}

func newAudit(r *audit.Result, signing money.Currency) *Auditoria {
	if r == nil {
		return nil
	}
	a := &Auditoria{a: r, Linhas: len(r.Lines), Tolerancia: amount(0, r.Tolerance).Numero()}
	for _, m := range r.Misreadings {
		if m.Slip == audit.OtherCurrency {
			a.EmOutraMoeda++
		} else {
			a.Leituras++
		}
	}
	for _, line := range r.Lines {
		a.ComMargem = a.ComMargem || line.Margin != nil
		a.Lacunas += line.Bridged
		switch line.Verdict {
		case audit.Diverges:
			a.Divergem++
		case audit.NotChecked:
			a.NaoConferidas++
		case audit.PartlyChecked:
			a.Conferem, a.EmParte = a.Conferem+1, a.EmParte+1
		default:
			a.Conferem++
		}
	}
	for _, d := range r.Divergences {
		if !d.Follows {
			a.Divergencias = append(a.Divergencias, Divergencia{d.N, Data(d.Due), columnNames[d.Column],
				amount(d.Currency, d.Printed), amount(d.Currency, d.Expected), amount(d.Currency, d.Gap)})
		}
	}
	a.addFindings(r, signing)
	if n := &r.Negative; n.Rows > 0 {
		a.Negativa = &NegativaDoCredor{len(n.Months), amount(n.Currency, n.Unpaid), n.Determined, n.Capitalised}
	}
	if f := r.Final; f != nil {
		a.Final = &SaldoDoCredor{f.N, Data(f.Due), amount(f.Currency, f.Lender), amount(f.Currency, f.Recalculated), amount(f.Currency, f.Gap), f.Misread}
	}
	return a
}

// addFindings leaves nil what the statement cannot tell.
func (a *Auditoria) addFindings(r *audit.Result, signing money.Currency) {
	found := func(e audit.Evidence, agreed bool) Achado {
		return Achado{Conferem: e.Fit, Testadas: e.Tested, Conforme: agreed}
	}
	if f := &r.Rate; f.Determined {
		a.Taxa = &TaxaAplicada{found(f.Evidence, f.AsAgreed), rate(f.Period), rate(f.Nominal), rate(f.Effective), rate(f.Contract)}
	}
	if f := &r.Order; f.Determined {
		a.Ordem = &OrdemAplicada{found(f.Evidence, f.AsAgreed), f.AmortiseFirst}
	}
	if f := &r.CES; f.Determined {
		a.CES = &CESAplicado{found(f.Evidence, f.AsAgreed), f.N, amount(signing, f.Charged), amount(signing, f.Formula), factor(f.Value), factor(f.Contract), f.Unstated}
	}
	if f := &r.Index; f.Determined {
		a.Indice = &IndiceAplicado{found(f.Evidence, f.AsAgreed), newIndex(f.Best)}
	}
	if f := &r.Raises; f.Determined {
		a.Reajustes = &ReajustesAplicados{len(f.List), f.Above, f.Below}
	}
}

// Quadros is the audit's tables.
func (a *Auditoria) Quadros() []Quadro {
	var list []Quadro
	for _, t := range tables.Audit(a.a) {
		if drawn := table(t); drawn != nil {
			list = append(list, Quadro{t.Title, drawn})
		}
	}
	return list
}

const mostDivergences = 12

// Primeiras is as many of Divergencias as the body of a document shows.
func (a *Auditoria) Primeiras() []Divergencia {
	return a.Divergencias[:min(len(a.Divergencias), mostDivergences)]
}

var columnNames = map[audit.Column]string{
	audit.Correction: "correção", audit.Interest: "juros", audit.Amortisation: "amortização",
	audit.Instalment: "prestação", audit.Balance: "saldo", audit.Charge: "encargo",
}
