package json

import (
	"laudo/engine/audit"
	"laudo/engine/calc"
	"laudo/engine/series"
	"laudo/report/internal/terms"
)

type audited struct {
	Tolerance   string         `json:"tolerancia"`
	System      appliedSystem  `json:"sistema"`
	Rate        appliedRate    `json:"taxa"`
	Order       appliedOrder   `json:"ordem"`
	CES         appliedCES     `json:"ces"`
	Index       appliedIndex   `json:"indice"`
	Raises      appliedRaises  `json:"reajustes"`
	Negative    negativeMonths `json:"amortizacao_negativa"`
	ByRate      *rateEffect    `json:"efeito_da_taxa,omitempty"`
	Final       *lastBalance   `json:"ultimo_saldo,omitempty"`
	Divergences []divergence   `json:"divergencias"`
	Misreadings []misreading   `json:"erros_de_leitura"`
	Unchecked   []unchecked    `json:"nao_conferido"`
	Partial     bool           `json:"parcial"`
	Columns     []coverage     `json:"colunas"`
	Unread      []heading      `json:"colunas_nao_lidas"`
	Lines       []auditedLine  `json:"linhas"`
}

// scenarioAudit is the statement against a scenario, which its "contrato" fields then stand for.
type scenarioAudit struct {
	ID string `json:"cenario"`
	*audited
}

func newScenarioAudits(a *audit.Result) []scenarioAudit {
	if a == nil {
		return nil
	}
	return each(a.Others, func(other **audit.Result) scenarioAudit {
		return scenarioAudit{(*other).Scenario.ID, newAudited(*other)}
	})
}

type rateEffect struct {
	Rate      string `json:"do_periodo,omitempty"`
	Practised bool   `json:"da_prestacao_fixa"`
	Rows      []int  `json:"parcelas"`
	Excess    string `json:"juros_a_mais,omitempty"`
}

type coverage struct {
	Column  audit.Column `json:"coluna"`
	Printed int          `json:"lidas"`
	Checked int          `json:"conferidas"`
	Implied int          `json:"deduzidas"`
}

type heading struct {
	Title  string `json:"titulo"`
	Letter string `json:"letra"`
}

func newAudited(a *audit.Result) *audited {
	if a == nil {
		return nil
	}
	out := &audited{
		Tolerance: amount(a.Tolerance), System: newAppliedSystem(&a.System),
		Rate: newAppliedRates(a), Order: newAppliedOrder(&a.Order), CES: newAppliedCES(&a.CES),
		Index: newAppliedIndex(&a.Index), Raises: newAppliedRaises(&a.Raises), Negative: newNegativeMonths(&a.Negative),
		Divergences: each(a.Divergences, newDivergence), Misreadings: each(a.Misreadings, newMisreading),
		Unchecked: each(a.Unchecked, newUnchecked), Lines: each(a.Lines, newAuditedLine),
		Partial: a.Partial(), Columns: each(a.Coverage, func(c *audit.Coverage) coverage { return coverage(*c) }),
		Unread: each(a.Unread, func(h *audit.Heading) heading { return heading(*h) }),
	}
	if e := a.ByRate; e != nil {
		out.ByRate = &rateEffect{percent(e.Rate), e.Practised, e.Rows, amount(e.Excess)}
		if floats(&a.Rate) {
			out.ByRate.Rate = ""
		}
	}
	if f := a.Final; f != nil {
		out.Final = &lastBalance{newPlace(f.Place), amount(f.Lender), f.Misread, amount(f.Recalculated), amount(f.Gap)}
	}
	return out
}

// each converts a list, and gives [] rather than null for an empty one.
func each[T, U any](list []T, convert func(*T) U) []U {
	out := make([]U, len(list))
	for i := range list {
		out[i] = convert(&list[i])
	}
	return out
}

type place struct {
	N        int    `json:"n"`
	Due      string `json:"vencimento"`
	Currency string `json:"moeda"`
	Page     int    `json:"pagina,omitempty"`
}

func newPlace(p audit.Place) place { return place{p.N, p.Due.ISO(), p.Currency.Symbol(), p.Page} }

type lastBalance struct {
	place
	Lender       string `json:"credor"`
	Misread      bool   `json:"emendado"`
	Recalculated string `json:"recalculado"`
	Gap          string `json:"diferenca"`
}

type divergence struct {
	place
	Column   audit.Column `json:"coluna"`
	Lender   string       `json:"credor"`
	Contract string       `json:"contrato"`
	Gap      string       `json:"diferenca"`
	Follows  bool         `json:"reflexo"`
}

func newDivergence(d *audit.Divergence) divergence {
	return divergence{newPlace(d.Place), d.Column, amount(d.Printed), amount(d.Expected), amount(d.Gap), d.Follows}
}

type misreading struct {
	place
	Column  audit.Column `json:"coluna"`
	Printed string       `json:"transcrito"`
	Implied string       `json:"provavel"`
	Slip    audit.Slip   `json:"tipo"`
}

func newMisreading(m *audit.Misreading) misreading {
	return misreading{newPlace(m.Place), m.Column, statementFigure(m.Column, m.Printed), statementFigure(m.Column, m.Implied), m.Slip}
}

// statementFigure writes a factor that was not computed with the digits that it has.
func statementFigure(c audit.Column, x *calc.Num) string {
	switch {
	case c != audit.Factor:
		return amount(x)
	case x.Value().Exponent() >= -12:
		return withOwnPlaces(x.Value())
	}
	return factor(x)
}

type unchecked struct {
	First   int            `json:"de"`
	Last    int            `json:"ate"`
	Columns []audit.Column `json:"colunas"`
	Reason  audit.Reason   `json:"motivo"`
}

func newUnchecked(u *audit.Unchecked) unchecked {
	return unchecked{u.First, u.Last, u.Columns, u.Reason}
}

type auditedLine struct {
	place
	Verdict  audit.Verdict           `json:"situacao"`
	Bridged  int                     `json:"linhas_supridas,omitempty"`
	Opening  string                  `json:"saldo_anterior,omitempty"`
	Margin   string                  `json:"tolerancia_do_saldo,omitempty"`
	Lender   map[audit.Column]string `json:"credor"`
	Contract map[audit.Column]string `json:"contrato"`
}

func newAuditedLine(l *audit.Line) auditedLine {
	return auditedLine{newPlace(l.Place), l.Verdict, l.Bridged, amount(l.Opening), amount(l.Margin), statementRow(&l.Read), statementRow(&l.Expected)}
}

func statementRow(row *audit.Row) map[audit.Column]string {
	figures := map[audit.Column]string{}
	for _, c := range audit.Columns() {
		if x := row.Figure(c); x != nil {
			figures[c] = statementFigure(c, x)
		}
	}
	return figures
}

type evidence struct {
	Determined bool  `json:"determinado"`
	Fit        int   `json:"conferem"`
	Tested     int   `json:"testadas"`
	AsAgreed   *bool `json:"conforme,omitempty"`
}

func newEvidence(e audit.Evidence, asAgreed bool) evidence {
	return evidence{e.Determined, e.Fit, e.Tested, ifDetermined(e, asAgreed)}
}

// ifDetermined returns nil for a finding that could not be determined, so that it is not written as false.
func ifDetermined[T any](e audit.Evidence, value T) *T {
	if !e.Determined {
		return nil
	}
	return &value
}

type appliedOrder struct {
	evidence
	AmortiseFirst *bool `json:"amortiza_antes,omitempty"`
	auditedStretch
}

func newAppliedOrder(f *audit.OrderFinding) appliedOrder {
	return appliedOrder{newEvidence(f.Evidence, f.AsAgreed), ifDetermined(f.Evidence, f.AmortiseFirst), auditedStretch(f.Stretch)}
}

type appliedCES struct {
	evidence
	Value    string `json:"valor,omitempty"`
	Unstated *bool  `json:"nao_previsto,omitempty"`
	Charged  string `json:"prestacao_cobrada,omitempty"`
	Formula  string `json:"prestacao_da_formula,omitempty"`
	Ratio    string `json:"razao,omitempty"`
	Contract string `json:"contrato"`
}

func newAppliedCES(f *audit.CESFinding) appliedCES {
	return appliedCES{
		newEvidence(f.Evidence, f.AsAgreed), factor(f.Value), ifDetermined(f.Evidence, f.Unstated),
		amount(f.Charged), amount(f.Formula), factor(f.Ratio), factor(f.Contract),
	}
}

type namedIndex struct {
	Series  string          `json:"serie"`
	Lag     int             `json:"defasagem"`
	NoFall  bool            `json:"ignora_negativos,omitempty"`
	Periods []auditedPeriod `json:"periodos,omitempty"`
}

type auditedPeriod struct {
	namedIndex
	From  string `json:"de,omitempty"`
	To    string `json:"ate,omitempty"`
	Every int    `json:"a_cada_meses,omitempty"`
	In    int    `json:"no_mes,omitempty"`
}

func newAuditedPeriod(p *series.Period) auditedPeriod {
	return auditedPeriod{newNamedIndex(p.Index()), date(p.From), date(p.To), p.Every, p.In}
}

func newNamedIndex(ix series.Index) namedIndex {
	if ix.Series == nil {
		return namedIndex{Series: "nenhuma"}
	}
	out := namedIndex{Series: ix.Series.Name, Lag: ix.Lag, NoFall: ix.NoFall}
	if ix.Periods != nil {
		out.Periods = each(terms.IndexPeriods(ix), newAuditedPeriod)
	}
	return out
}

type indexFit struct {
	namedIndex
	Fit     int    `json:"conferem"`
	Tested  int    `json:"testadas"`
	MeanGap string `json:"desvio_medio,omitempty"`
}

func newIndexFit(f *audit.IndexFit) indexFit {
	return indexFit{newNamedIndex(f.Index), f.Fit, f.Tested, percent(f.MeanGap)}
}

type appliedIndex struct {
	evidence
	Best     *namedIndex `json:"aplicado,omitempty"`
	Contract indexFit    `json:"contrato"`
	Ranking  []indexFit  `json:"comparados"`
	Excess   string      `json:"correcao_a_mais,omitempty"`
}

func newAppliedIndex(f *audit.IndexFinding) appliedIndex {
	return appliedIndex{
		newEvidence(f.Evidence, f.AsAgreed), ifDetermined(f.Evidence, newNamedIndex(f.Best)),
		newIndexFit(&f.Contract), each(f.Ranking, newIndexFit), amount(f.Excess),
	}
}

type appliedRaises struct {
	evidence
	Above int            `json:"acima"`
	Below int            `json:"abaixo"`
	List  []appliedRaise `json:"lista"`
}

type appliedRaise struct {
	place
	Since    int    `json:"desde"`
	Before   string `json:"prestacao_anterior"`
	After    string `json:"prestacao"`
	Lender   string `json:"credor"`
	Contract string `json:"contrato"`
	Agrees   bool   `json:"conforme"`
}

func newAppliedRaises(f *audit.RaiseFinding) appliedRaises {
	return appliedRaises{newEvidence(f.Evidence, f.Above+f.Below == 0), f.Above, f.Below, each(f.List, func(r *audit.Raise) appliedRaise {
		return appliedRaise{newPlace(r.Place), r.Since, amount(r.Before), amount(r.After), factor(r.Applied), factor(r.Agreed), r.Agrees}
	})}
}

type negativeMonths struct {
	evidence
	Capitalised *bool           `json:"capitalizada,omitempty"`
	Rows        int             `json:"linhas_examinadas"`
	Unpaid      string          `json:"juros_nao_pagos"`
	Currency    string          `json:"moeda"`
	Months      []negativeMonth `json:"meses"`
}

type negativeMonth struct {
	place
	Interest   string `json:"juros,omitempty"`
	Instalment string `json:"prestacao,omitempty"`
	Unpaid     string `json:"juros_nao_pagos"`
}

func newNegativeMonths(f *audit.NegativeFinding) negativeMonths {
	return negativeMonths{
		newEvidence(f.Evidence, f.AsAgreed), ifDetermined(f.Evidence, f.Capitalised), f.Rows, amount(f.Unpaid), f.Currency.Symbol(),
		each(f.Months, func(m *audit.NegativeMonth) negativeMonth {
			return negativeMonth{newPlace(m.Place), amount(m.Interest), amount(m.Instalment), amount(m.Unpaid)}
		}),
	}
}
