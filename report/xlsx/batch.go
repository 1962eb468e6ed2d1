package xlsx

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/report/internal/tables"
	"laudo/report/internal/terms"
)

// Batch is what the summary of many cases is written from.
type Batch struct {
	Version string
	Legend  string     // how the cases were drawn from a table; may be empty
	Faults  fault.List // about no case in particular
	Cases   []BatchCase
}

// BatchCase is one row of the summary. With no Result and no fault, the batch stopped before it.
type BatchCase struct {
	Name   string
	Files  string // the name of its documents
	Result *BatchResult
	Faults fault.List
}

// BatchResult is the little that a batch keeps of a case. It survives encoding/json.
type BatchResult struct {
	Lawsuit, Party string
	Base           calendar.Date
	Currency       string
	Scenarios      []BatchScenario // the contract first
	// Disputed is the contract's final balance less that of the scenario that Thesis
	// names. Thesis is empty when the contract is the only scenario.
	Disputed decimal.Decimal
	Thesis   string
}

// BatchScenario is a scenario's final balance.
type BatchScenario struct {
	ID, Name string
	Final    decimal.Decimal
}

// Summarise takes the amount in dispute from the scenario that the case upholds
// or, saying so, from the one that differs most in the borrower's favour.
func Summarise(res *engine.Result, rec *record.Record) *BatchResult {
	r := &BatchResult{Lawsuit: rec.Lawsuit.Number, Party: cmp.Or(rec.Contract.Borrower, rec.Lawsuit.Plaintiff), Base: res.Base, Currency: res.Currency.Symbol()}
	for _, sc := range res.Scenarios {
		r.Scenarios = append(r.Scenarios, BatchScenario{sc.ID, terms.ScenarioName(sc), sc.Summary.Final.Cents()})
		gap := decimal.Zero
		if sc.Gap != nil {
			gap = sc.Gap.Final.Cents()
		}
		if sc.ID == rec.Thesis || rec.Thesis == "" && sc.Gap != nil && (r.Thesis == "" || gap.GreaterThan(r.Disputed)) {
			r.Disputed, r.Thesis = gap, terms.ScenarioName(sc)
		}
	}
	if rec.Thesis == "" && len(res.Scenarios) > 2 {
		r.Thesis += " (a maior diferença; o caso não indica a tese)"
	}
	return r
}

// mostNamed is how many scenarios get a column each. Cases that share few
// scenarios would leave a wide sheet nearly empty, so past it they go by position.
const mostNamed = 6

// scenarioColumns returns the headings of the final balances, and what fills them in a row.
func scenarioColumns(all []BatchCase) ([]string, func(*BatchResult) []listCell) {
	type identity struct{ id, name string }
	var named []identity
	most := 0
	for _, c := range all {
		if c.Result == nil {
			continue
		}
		most = max(most, len(c.Result.Scenarios))
		for _, sc := range c.Result.Scenarios {
			if id := (identity{sc.ID, sc.Name}); len(named) <= mostNamed && !slices.Contains(named, id) {
				named = append(named, id)
			}
		}
	}
	var headings []string
	if len(named) <= mostNamed {
		for _, id := range named {
			headings = append(headings, "Saldo final: "+id.name)
		}
		return headings, func(r *BatchResult) []listCell {
			cells := make([]listCell, len(named))
			for _, sc := range r.Scenarios {
				cells[slices.Index(named, identity{sc.ID, sc.Name})] = amountCell(sc.Final)
			}
			return cells
		}
	}
	headings = []string{"Saldo final: Contratual"}
	for n := 2; n <= most; n++ {
		headings = append(headings, "Cenário "+strconv.Itoa(n), "Saldo final: cenário "+strconv.Itoa(n))
	}
	return headings, func(r *BatchResult) []listCell {
		var cells []listCell
		for _, sc := range r.Scenarios {
			cells = append(cells, listCell{text: sc.Name}, amountCell(sc.Final))
		}
		return append(cells[1:], make([]listCell, 2*(most-len(r.Scenarios)))...)
	}
}

func (b Batch) casesList() list {
	finals, fill := scenarioColumns(b.Cases)
	l := list{
		name: "Resumo", title: "Resumo do lote", unprinted: 2,
		notes: []string{
			"Saldo final positivo é dívida; negativo, crédito do cliente. O valor controvertido é o saldo contratual menos o da tese. Cada caso tem a sua data-base.",
		},
		headings: slices.Concat([]string{"Caso", "Situação", "Processo", "Devedor ou parte autora", "Data-base", "Moeda", "Valor controvertido", "Tese"},
			finals, []string{"Avisos e erros", "Documentos"}),
	}
	if b.Legend != "" {
		l.notes = append(l.notes, b.Legend)
	}
	if len(b.Faults) > 0 {
		l.notes = append(l.notes, "Há avisos sobre o lote como um todo, no começo da aba "+faultsSheet+".")
	}
	for _, c := range b.Cases {
		cells, files := make([]listCell, len(l.headings)-4), ""
		if r := c.Result; r != nil {
			disputed := listCell{}
			if r.Thesis != "" {
				disputed = amountCell(r.Disputed)
			}
			cells = append([]listCell{{text: r.Lawsuit}, {text: r.Party}, {format: tables.Date, number: float64(r.Base)}, {text: r.Currency}, disputed, {text: r.Thesis}}, fill(r)...)
			files = c.Files
		}
		state := listCell{text: c.state(), alarm: c.Result == nil}
		l.rows = append(l.rows, slices.Concat([]listCell{{text: c.Name}, state}, cells, []listCell{{text: gist(c.Faults)}, {text: files}}))
	}
	return l
}

func (c BatchCase) state() string {
	switch {
	case c.Faults.Failed():
		return "Erro"
	case c.Result == nil:
		return "Não processado"
	case len(c.Faults) > 0:
		return "Gerado, com avisos"
	}
	return "Gerado"
}

const faultsSheet = "Avisos e erros"

// gist is the first of a case's faults, or else of its warnings.
func gist(found fault.List) string {
	if len(found) == 0 {
		return ""
	}
	first := found[max(0, slices.IndexFunc(found, func(f fault.Fault) bool { return !f.Warning }))]
	first.Warning = false // the row says so already
	if len(found) == 1 {
		return first.String()
	}
	return fmt.Sprintf("%s [e mais %d, na aba %s]", first, len(found)-1, faultsSheet)
}

func (b Batch) faultsList() list {
	l := list{name: faultsSheet, title: faultsSheet, notes: []string{"Um erro impede os documentos do caso; um aviso pede conferência."}, headings: []string{"Caso", "Tipo", "Onde", "Mensagem"}}
	for _, c := range append([]BatchCase{{Name: "(o lote)", Faults: b.Faults}}, b.Cases...) {
		for _, f := range c.Faults {
			kind := listCell{text: "Erro", alarm: true}
			if f.Warning {
				kind = listCell{text: "Aviso"}
			}
			l.rows = append(l.rows, []listCell{{text: c.Name}, kind, {text: f.Place.String()}, {text: strings.TrimSpace(f.Message)}})
		}
	}
	return l
}
