package facts

import (
	"strings"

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

	ComPaginas bool // its rows came from a PDF

	// Cenario is what the statement was audited against, and Base the word for it: contrato or cenário.
	Cenario *Cenario
	Base    string
	// Parcial: a column was not read, or a figure of some row's working was not checked.
	Parcial      bool
	Colunas      string       // sentences that name the columns checked and those not, with no last full stop
	SaldoInicial *Divergencia // nil unless the opening balance diverges
	// Impressa is the rate that the rows were redone at. Praticada is the one that a
	// fixed instalment implies; nil if there is none, or it reads the same.
	Impressa, Praticada *Taxa
	PelaTaxa            *EfeitoDaTaxa // nil unless one rate explains several of the rows that diverge
	Demais              []Divergencia // those of Divergencias that PelaTaxa does not explain
	Outras              []*Auditoria  // of the contract's: the same statement against scenarios
	Indicada            *Auditoria    // of those, the one that planilha_do_credor names

	// Sistema is nil when the rows do not reveal it, and SemSistema is then a clause that says why.
	Sistema    *SistemaAplicado
	SemSistema string
	Cronograma bool // there is no system to reveal, since the terms state each instalment
	// SemRecalculo names the instalments at which the lender skipped an agreed recalculation; it may be empty.
	SemRecalculo string

	// Flutuante stands in place of Taxa and PelaTaxa where either rate follows a
	// series, and IndiceComposto in place of Indice where one series does not describe either index.
	Flutuante      *TaxaFlutuanteAplicada
	IndiceComposto *IndiceCompostoAplicado
	DaCorrecao     *ExcessoDoCredor // nil unless the lender applied another index
	// AposVencimento counts the rows that follow a default, which are among NaoConferidas.
	AposVencimento int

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
	Trecho        string // the instalments that it speaks of; empty for all
}

// TaxaAplicada is the rate that the lender applied.
type TaxaAplicada struct {
	Achado
	DoPeriodo, Nominal, Efetiva, DoContrato *Taxa
	Trecho                                  string // the instalments that it speaks of; empty for all
	Periodo                                 string // that the rates are for
	Muda                                    bool   // events change the rate, and the lender followed them
}

// EfeitoDaTaxa is the rows that diverge only because the lender applies another rate.
type EfeitoDaTaxa struct {
	Linhas             int
	Aplicada, Impressa *Taxa
	PorDias            bool   // the lender counts the days, so Aplicada is monthly
	Praticada          bool   // Aplicada is the rate that the fixed instalment holds
	Arredondada        bool   // Impressa is only Aplicada, rounded as contracts print it
	Juros              *Valor // the lender's less those at the printed rate; may be nil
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
type ReajustesAplicados struct {
	Total, Acima, Abaixo int
	Recalculos           bool // the terms recalculate the instalment, which is no raise
}

// NegativaDoCredor is the negative amortisation in the printed rows.
type NegativaDoCredor struct {
	Meses, Examinadas        int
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
	Pagina                    int // of the PDF that prints the row, or 0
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
	a.Base, a.Parcial, a.Colunas = tables.AuditBasis(r), r.Partial(), strings.TrimSuffix(tables.Coverage(r), ".")
	a.Impressa, a.Praticada = rate(r.Rate.Contract), rate(tables.Practised(r))
	a.Outras = each(r.Others, func(other *audit.Result) *Auditoria { return newAudit(other, signing) })
	for _, m := range r.Misreadings {
		if m.Slip == audit.OtherCurrency {
			a.EmOutraMoeda++
		} else {
			a.Leituras++
		}
	}
	for _, line := range r.Lines {
		a.ComMargem = a.ComMargem || line.Margin != nil
		a.ComPaginas = a.ComPaginas || line.Page > 0
		a.Lacunas += line.Bridged
		if r.Defaulted(&line) {
			a.AposVencimento++
		}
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
		if d.Follows {
			continue
		}
		v := Divergencia{d.N, Data(d.Due), columnNames[d.Column], amount(d.Currency, d.Printed), amount(d.Currency, d.Expected), amount(d.Currency, d.Gap), d.Page}
		a.Divergencias = append(a.Divergencias, v)
		if !d.ByRate {
			a.Demais = append(a.Demais, v)
		}
	}
	if e := r.ByRate; e != nil && r.Rate.Floating == nil {
		a.PelaTaxa = &EfeitoDaTaxa{Linhas: len(e.Rows), Aplicada: rate(e.Rate), Impressa: rate(r.Rate.Contract), PorDias: r.Rate.ActualDays, Praticada: e.Practised, Juros: amount(r.Lines[0].Currency, e.Excess)}
		a.PelaTaxa.Arredondada = e.Rate.Value().Round(4).Equal(r.Rate.Contract.Value())
	}
	if len(a.Divergencias) > 0 && a.Divergencias[0].N == 0 {
		a.SaldoInicial = &a.Divergencias[0]
	}
	a.addFindings(r, signing)
	if n := &r.Negative; n.Rows > 0 {
		a.Negativa = &NegativaDoCredor{len(n.Months), n.Rows, amount(n.Currency, n.Unpaid), n.Determined, n.Capitalised}
	}
	if f := r.Final; f != nil {
		a.Final = &SaldoDoCredor{f.N, Data(f.Due), amount(f.Currency, f.Lender), amount(f.Currency, f.Recalculated), amount(f.Currency, f.Gap), f.Misread}
	}
	return a
}

// linkAudits gives each audit its scenario. The statement itself names the one with that id.
func (c *Caso) linkAudits(named string) {
	a := c.Auditoria
	if a == nil {
		return
	}
	a.Cenario = c.Contratual
	for _, other := range a.Outras {
		other.Cenario = c.scenario(other.a.Scenario.ID)
		if other.Cenario.ID == named {
			a.Indicada = other
		}
	}
}

// Auditoria is the statement against the scenario that the quesito names; nil
// if it names none but the contract, or that audit was not made.
func (q *Quesito) Auditoria() *Auditoria {
	if q.c.Auditoria == nil {
		return nil
	}
	for _, other := range q.c.Auditoria.Outras {
		if other.Cenario == q.Cenario {
			return other
		}
	}
	return nil
}

// addFindings leaves nil what the statement cannot tell.
func (a *Auditoria) addFindings(r *audit.Result, signing money.Currency) {
	a.Sistema, a.SemSistema = newAppliedSystem(&r.System), tables.SystemDoubt(&r.System)
	a.Cronograma = r.System.Doubt == audit.ListedInstalments
	if skipped := r.System.Skipped; len(skipped) > 0 {
		a.SemRecalculo = tables.AtInstalments(skipped)
	}
	switch f := &r.Rate; {
	case f.Floating != nil && !f.Changes:
		a.Flutuante = newAppliedFloating(r)
	case f.Determined:
		a.Taxa = &TaxaAplicada{
			newFinding(f.Evidence, f.AsAgreed), rate(f.Period), rate(f.Nominal), rate(f.Effective), rate(f.Contract),
			tables.StretchText(f.Stretch), spans[tables.RateMonths(r)], f.Changes,
		}
	}
	if f := &r.Order; f.Determined {
		a.Ordem = &OrdemAplicada{newFinding(f.Evidence, f.AsAgreed), f.AmortiseFirst, tables.StretchText(f.Stretch)}
	}
	if f := &r.CES; f.Determined {
		a.CES = &CESAplicado{newFinding(f.Evidence, f.AsAgreed), f.N, amount(signing, f.Charged), amount(signing, f.Formula), factor(f.Value), factor(f.Contract), f.Unstated}
	}
	if f := &r.Index; f.Determined && f.Best.Series != nil && (isComposite(f.Best) || isComposite(f.Contract.Index)) {
		a.IndiceComposto = &IndiceCompostoAplicado{newFinding(f.Evidence, f.AsAgreed), tables.IndexText(f.Best)}
	} else if f.Determined {
		a.Indice = &IndiceAplicado{newFinding(f.Evidence, f.AsAgreed), newIndex(f.Best)}
	}
	a.DaCorrecao = newExcess(r, r.Index.Excess, r.Index.Rows)
	if f := &r.Raises; f.Determined {
		a.Reajustes = &ReajustesAplicados{len(f.List), f.Above, f.Below, r.Scenario.Terms.Recalculation.Months != 0}
	}
}

// Quadros is the audit's tables.
func (a *Auditoria) Quadros() []Quadro {
	var list []Quadro
	for _, t := range tables.Audit(a.a) {
		if shown := table(t); shown != nil {
			list = append(list, Quadro{t.Title, shown})
		}
	}
	return list
}

const mostDivergences = 12

// Primeiras is as many of Divergencias as the body of a document shows.
func (a *Auditoria) Primeiras() []Divergencia {
	return a.Divergencias[:min(len(a.Divergencias), mostDivergences)]
}

// PrimeirasDemais is as many of Demais as the body of a document shows.
func (a *Auditoria) PrimeirasDemais() []Divergencia {
	return a.Demais[:min(len(a.Demais), mostDivergences)]
}

var columnNames = map[audit.Column]string{
	audit.Correction: "correção", audit.Interest: "juros", audit.Amortisation: "amortização",
	audit.Instalment: "prestação", audit.Balance: "saldo", audit.Charge: "encargo",
}

func newFinding(e audit.Evidence, agreed bool) Achado {
	return Achado{Conferem: e.Fit, Testadas: e.Tested, Conforme: agreed}
}
