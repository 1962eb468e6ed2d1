package cases

import (
	"cmp"
	"errors"
	"slices"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/judgment"
	"laudo/cases/internal/override"
	"laudo/cases/internal/paperwork"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/seriesset"
	"laudo/cases/internal/settlement"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/cases/internal/wording"
	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/fault"
	"laudo/engine/series"
)

// Draft is a case file that was read, and still lacks what only a calculation
// can tell. Only Complete gives the terms, so incomplete ones cannot be run.
type Draft struct {
	refusal fault.List // of a file that is no case at all; nothing else is then set

	file   *bound.File
	series *seriesset.Set
	parts  []*part // one for each contract
	result *Case

	filed *filed // nil unless the clarifications name one
}

// Parse reads a case file and its tables, and computes nothing. Complete returns the faults.
func Parse(src Source) *Draft {
	file, refusal := bind(src)
	if file == nil {
		return &Draft{refusal: refusal}
	}
	root := file.Root
	d := &Draft{file: file, series: seriesset.Read(root.Get("series"), orEmbedded(src.Library)), result: &Case{Engine: &engine.Case{}}}
	scenarioID := refuseScenario
	switch {
	case root.Get("contratos") != nil:
		d.readContracts(root)
	case root.Get("contrato") != nil || root.Get("liquidacao") == nil:
		p := openPart(root, "", d.series, d.result.Engine)
		p.readScenarios(root, !p.contract.Family.Account)
		d.parts = []*part{p}
	default:
		refuseWithoutContract(root)
	}
	if len(d.parts) > 0 {
		scenarioID = d.parts[0].scenarios.ID
	}
	rated := judgment.HasRate(root.Get("liquidacao")) || slices.ContainsFunc(d.parts, func(p *part) bool { return p.scenarios.SettlementSets("juros") })
	c := d.result
	c.Engine.Settlement = settlement.Read(root.Get("apuracao"), d.series, rated)
	c.Record = paperwork.Read(root, scenarioID)
	c.Engine.Closing = judgment.Read(root.Get("liquidacao"), c.Record.Thesis, d.series)
	if c.Engine.Closing == nil && c.Record.Kind.FollowsJudgment() {
		c.Engine.Closing = &engine.Closing{Thesis: c.Record.Thesis} // the credit alone
	}
	c.Record.Orders = judgment.ReadOrders(root.Get("dispositivo"), c.Engine)
	d.readClarifications(src, scenarioID)
	d.chooseAudited()
	return d
}

// chooseAudited gives the case the lenders' statements, and tells each the scenarios to be audited against.
func (d *Draft) chooseAudited() {
	c := d.result
	for i, p := range d.parts {
		var statement *audit.Statement
		var audited string
		if p.statement != nil && p.statement.Audit != nil {
			statement, audited = p.statement.Audit, p.chooseAudited(c.Record)
			c.Candidates = d.series.Candidates()
		}
		if p.listed() {
			c.Statements, c.Record.Contracts[i].Audited = append(c.Statements, statement), audited
		} else {
			c.Statement, c.Record.Audited = statement, audited
		}
	}
}

// bind returns the file with its overrides, bound to the keys, or else why it is no case.
func bind(src Source) (*bound.File, fault.List) {
	root, faults := tree.Parse(src.Name, src.Data)
	if root == nil {
		return nil, faults
	}
	file := bound.NewFile(src.Name, src.Data, src.Files)
	file.Faults.Add(faults...)
	changed := override.NewTree(root)
	for _, o := range src.Overrides {
		place := o.Place
		place.File = cmp.Or(place.File, src.Name)
		if err := changed.Set(o.Key, o.Text, place); err != nil {
			file.Faults.Add(typed.At(o.Place, err))
		}
	}
	if f := (fault.Fault{}); errors.As(changed.SetRows(src.Rows), &f) {
		file.Faults.Add(f)
		return nil, file.Result()
	}
	if !file.Bind(changed.Root, changed.Places) {
		return nil, file.Result()
	}
	return file, nil
}

// Infer is audit.Applied: it gives the factors and the raises that a lender's statement reveals, or nil.
type Infer func(*engine.Terms, *audit.Statement) (factors, raises *series.Series)

// Complete ends the reading, and is called once. It returns all the faults and
// warnings, in the order of the lines, and a Case unless one of them is an error.
//
// Infer is asked only for a scenario that takes the lender's factors or raises. Run is
// engine.Run, and serves only to weigh a payment that looks mistyped against what the contract charged.
func (d *Draft) Complete(infer Infer, run func(*engine.Case) (*engine.Result, []engine.Note)) (*Case, fault.List) {
	if d.file == nil {
		return nil, d.refusal
	}
	d.eachPart(func(p *part) { p.complete(infer, run) })
	d.completeFiled(infer, run)
	if d.file.Faults.Failed() {
		return nil, d.file.Result()
	}
	d.series.CheckUse()
	d.eachPart(func(p *part) { p.checkLikelyMistakes(run) })

	c, warnings := d.result, d.file.Result()
	c.source = &caseFile{file: d.file, explainer: wording.Suit{Root: d.file.Root, Series: d.series}}
	for _, p := range d.parts {
		p.engine.Settlement = c.Engine.Settlement
		p.engine.Theses, p.engine.Usual = p.scenarios.Theses(), p.scenarios.Usual(c.Record.Date, d.series)
		c.source.explainer.Add(p.id, p.explainer())
		if p.entries != nil {
			c.source.entryTexts = append(c.source.entryTexts, p.entries.Texts...)
		}
		for _, key := range movementKeys {
			rows.Release(p.root.Get(key)) // the Case keeps the rest of the tree, to point at its lines
		}
	}
	if len(c.Engine.Contracts) > 0 {
		d.addSuitTheses()
	}
	c.Record.Inputs, c.Record.Braces = d.file.Inputs, paperwork.Braces(d.file.Root)
	d.recordReadings()
	c.Caveats = slices.DeleteFunc(slices.Clone(warnings), func(f fault.Fault) bool { return !slices.Contains(caveats, f.Code) })
	return c, warnings
}

// eachPart takes a step for each contract, which the faults then name.
func (d *Draft) eachPart(step func(*part)) {
	for _, p := range d.parts {
		d.file.Faults.Contract = p.id
		step(p)
	}
	d.file.Faults.Contract = ""
}
