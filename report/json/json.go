// Package json writes a result for other programs. Amounts and rates are
// strings with a dot, rates are percentages and dates are ISO. A field, once
// released, is never renamed or removed; docs/json.md lists them.
package json

import (
	"encoding/json"
	"io"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/engine/review"
	"laudo/report/internal/readings"
	"laudo/report/internal/terms"
)

// Input is what the JSON is written from.
type Input struct {
	Result   *engine.Result
	Audit    *audit.Result // may be nil
	Warnings fault.List
	Record   *record.Record // may be nil; it gives the quesitos

	// Audits stands in place of Audit in a lawsuit of several contracts. It may be nil.
	Audits *audit.Suit
	// Review is the figures of clarifications. It may be nil.
	Review *review.Result
}

const (
	format = 1
	indent = " "
)

type result struct {
	Format   int    `json:"formato"`
	Base     string `json:"data_base"`
	Currency string `json:"moeda"`
	findings
	Premises []premise `json:"premissas"`
	Warnings []string  `json:"avisos"`

	Audits    []scenarioAudit `json:"auditorias_por_cenario,omitempty"`
	Contracts []contract      `json:"contratos,omitzero"`
	Closing   *closing        `json:"liquidacao,omitempty"`
	Answers   []answers       `json:"quesitos,omitempty"`
	Series    []seriesUsed    `json:"series,omitempty"`
	Readings  []fileReading   `json:"leituras,omitempty"`

	Clarifications *clarifications `json:"esclarecimentos,omitempty"`
}

// findings are what a case of one contract and each contract of a lawsuit have alike.
type findings struct {
	Scenarios []scenario `json:"cenarios"`
	Analysis  analysis   `json:"analise"`
	Audit     *audited   `json:"auditoria,omitempty"`
}

// newFindings leaves the scenarios to be streamed.
func newFindings(res *engine.Result, a *audit.Result) findings {
	out := findings{Scenarios: []scenario{}, Analysis: newAnalysis(res.Analysis).withCeilings(res), Audit: newAudited(a)}
	out.Analysis.Charges = newCharges(engine.MeasureCharges(res))
	if res.Analysis != nil && res.Case.Theses[0].Terms.System != engine.ByFlows {
		contract := &res.Case.Theses[0].Terms
		out.Analysis.Count, out.Analysis.Fixed = string(contract.DayCount()), contract.FixedInstalment()
		out.Analysis = out.Analysis.withSchedule(contract)
		out.Analysis.Floats = contract.Rate.Floats()
	}
	return out
}

type scenario struct {
	ID             string          `json:"id"`
	Title          string          `json:"titulo"`
	Lines          []line          `json:"linhas"`
	Projection     []line          `json:"projecao,omitempty"`
	Items          []item          `json:"acerto,omitzero"`
	Payoff         *payoff         `json:"quitacao,omitempty"`
	Acceleration   *acceleration   `json:"vencimento_antecipado,omitempty"`
	Refunds        []refund        `json:"pago_a_maior,omitempty"`
	Imputation     *imputation     `json:"juros_sobre_juros,omitempty"`
	Summary        summary         `json:"resumo"`
	Capitalisation *capitalisation `json:"capitalizacao,omitempty"`
	Fees           *fees           `json:"tarifas_excluidas,omitempty"`
	Gap            *gap            `json:"diferenca_para_contratual,omitempty"`
	Reference      *referenceRate  `json:"taxa_de_referencia,omitempty"`

	Amendments     []amendment `json:"aditivos,omitempty"`
	Recalculations []int       `json:"recalculos,omitempty"`

	Financed string  `json:"valor_financiado,omitempty"`
	Relief   string  `json:"reducao_pela_cadeia,omitempty"`
	Surplus  *refund `json:"reducao_excedente,omitempty"`
	Ending   *payoff `json:"refinanciamento,omitempty"`
	Void     *void   `json:"nulidade,omitempty"`
}

// Write writes the result of a case.
func Write(w io.Writer, in Input) error {
	res := in.Result
	out := result{
		Format: format, Base: res.Base.ISO(), Currency: res.Currency.Symbol(), findings: newFindings(res, in.Audit), Premises: premises(res),
		Warnings: warnings(in.Warnings), Audits: newScenarioAudits(in.Audit), Closing: newClosing(res), Clarifications: newClarifications(in.Review),
	}
	out.Answers, out.Series = newAnswers(in), newSeriesUsed(res.Book)
	if in.Record != nil {
		out.Readings = each(in.Record.Readings, newFileReading)
	}
	s := newStream(w)
	lists := []streamed{scenariosOf(s, res)}
	if len(res.Contracts) > 0 {
		out.Contracts, lists = []contract{}, append(lists, contractsOf(s, in))
	}
	s.writeFilling(encode(s, &out, 0), 0, lists...)
	return s.close()
}

func scenariosOf(s *stream, res *engine.Result) streamed {
	return streamed{"cenarios", len(res.Scenarios), func(i, depth int) { writeScenario(s, res.Scenarios[i], depth) }}
}

func writeScenario(s *stream, sc *engine.Scenario, depth int) {
	out := scenario{
		ID: sc.ID, Title: terms.ScenarioName(sc), Lines: append(rows(sc.Rows), periods(sc.Account.Periods)...), Projection: rows(sc.Projection),
		Payoff: newPayoff(sc), Acceleration: newAcceleration(sc), Refunds: refunds(sc.Account.Refunds), Imputation: newImputation(sc.Account.Imputation),
		Summary:        newSummary(sc),
		Capitalisation: newCapitalisation(sc.Capitalisation), Fees: newFees(sc.Fees), Gap: newGap(sc.Gap), Reference: newReferenceRate(sc.RateTest),
	}
	out.addSuit(sc)
	out.addAmendments(sc)
	out.addFormation(sc)
	if len(sc.Items) > 0 {
		out.Items = []item{}
	}
	s.writeFilling(encode(s, &out, depth), depth, streamed{"acerto", len(sc.Items), func(i, depth int) {
		s.write(encode(s, new(newItem(&sc.Items[i])), depth))
	}})
}

// WriteUpdate writes one amount carried to a later day.
func WriteUpdate(w io.Writer, u *engine.Updating, found fault.List) error {
	return encoder(w).Encode(struct {
		Format       int      `json:"formato"`
		Amount       string   `json:"valor"`
		From         string   `json:"de"`
		To           string   `json:"ate"`
		Divisor      string   `json:"divisor"`
		Factor       string   `json:"fator"`
		Corrected    string   `json:"corrigido"`
		InterestRate string   `json:"taxa_de_juros"`
		Interest     string   `json:"juros"`
		Total        string   `json:"total"`
		Warnings     []string `json:"avisos"`

		Lookups []lookup     `json:"tabelas,omitempty"`
		Series  []seriesUsed `json:"series,omitempty"`
	}{
		format, amount(u.Amount), u.From.ISO(), u.To.ISO(), decimal.NewFromInt(u.Divisor).String(), factor(u.Factor),
		amount(u.Corrected), percent(u.InterestRate), amount(u.Interest), amount(u.Total), warnings(found), newLookups(u), newSeriesUsed(u.Book),
	})
}

func encoder(w io.Writer) *json.Encoder {
	e := json.NewEncoder(w)
	e.SetEscapeHTML(false)
	e.SetIndent("", indent)
	return e
}

// warnings leave out the file, so that the result does not depend on where the case file is.
func warnings(list fault.List) []string {
	messages := make([]string, len(list))
	for i, f := range list {
		messages[i] = f.Message
		if f.Key != "" {
			messages[i] = f.Key + ": " + f.Message
		}
		if f.Page > 0 {
			messages[i] = readings.Row(f.Place) + ": " + messages[i]
		}
	}
	return messages
}

// amount, factor and percent write a nil figure as "", which omitempty leaves out.
func amount(x *calc.Num) string {
	if x == nil {
		return ""
	}
	return string(x.AppendFixed(nil, 0, 2))
}

func factor(x *calc.Num) string {
	if x == nil {
		return ""
	}
	return string(x.AppendFixed(nil, 0, 8))
}

func percent(x *calc.Num) string {
	if x == nil {
		return ""
	}
	return string(x.AppendFixed(nil, 2, 8))
}

func date(d calendar.Date) string {
	if d == 0 {
		return ""
	}
	return d.ISO()
}

// withOwnPlaces writes a figure that was read, not computed, with the decimals that it came with.
func withOwnPlaces(d decimal.Decimal) string { return d.StringFixed(max(0, -d.Exponent())) }
