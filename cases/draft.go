package cases

import (
	"cmp"
	"slices"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/contract"
	"laudo/cases/internal/mistakes"
	"laudo/cases/internal/movements/entries"
	"laudo/cases/internal/movements/lender"
	"laudo/cases/internal/movements/payments"
	"laudo/cases/internal/override"
	"laudo/cases/internal/paperwork"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/scenario"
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

	file      *bound.File
	series    *seriesset.Set
	scenarios *scenario.List
	loan      *loanParts    // nil for an account
	entries   *entries.List // nil for a loan
	result    *Case
}

// loanParts are the sections that only a loan has.
type loanParts struct {
	statement *lender.Section
	payments  *payments.List
}

// Parse reads a case file and its tables, and computes nothing. Complete returns the faults.
func Parse(src Source) *Draft {
	file, refusal := bind(src)
	if file == nil {
		return &Draft{refusal: refusal}
	}
	root := file.Root
	family := contract.ReadFamily(root)
	family.RefuseOthers(root)
	d := &Draft{file: file, series: seriesset.Read(root.Get("series"), orEmbedded(src.Library)), result: &Case{Engine: &engine.Case{}}}
	if family.Account {
		d.readAccount(root, family)
	} else {
		d.readLoan(root, family)
	}
	d.result.Engine.Settlement = settlement.Read(root.Get("apuracao"), d.series, d.scenarios.SettlementSets("juros"))
	d.result.Record = paperwork.Read(root, d.scenarios.ID)
	if d.loan != nil {
		d.loan.statement.ChooseAudited(d.result.Record, d.scenarios.ID)
	}
	return d
}

// bind returns the file with its overrides, bound to the keys, or else why it is no case.
func bind(src Source) (*bound.File, fault.List) {
	root, faults := tree.Parse(src.Name, src.Data)
	if root == nil {
		return nil, faults
	}
	file := bound.NewFile(src.Name, src.Data, src.Files)
	file.Faults.Add(faults...)
	changed := override.Tree{Root: root}
	for _, o := range src.Overrides {
		place := o.Place
		place.File = cmp.Or(place.File, src.Name)
		if err := changed.Set(o.Key, o.Text, place); err != nil {
			file.Faults.Add(typed.At(o.Place, err))
		}
	}
	if !file.Bind(changed.Root, changed.Places) {
		return nil, file.Result()
	}
	return file, nil
}

func (d *Draft) readLoan(root *bound.Value, family contract.Family) {
	loan := contract.ReadLoan(root.Get("contrato"), family, d.series)
	statement := lender.Read(root.Get("planilha_do_credor"), &loan.Contract)
	if statement.Audit != nil {
		d.result.Statement, d.result.Candidates = statement.Audit, d.series.Candidates()
	}
	loan.LenderSeries = statement.Series
	d.scenarios = scenario.Read(root, &loan.Contract)
	paid := payments.Read(root.Get("pagamentos"), loan.Agreed, d.scenarios.LastNumber(), d.result.Engine)
	d.loan = &loanParts{statement: statement, payments: paid}
}

func (d *Draft) readAccount(root *bound.Value, family contract.Family) {
	if !family.Unknown {
		root.Require("lancamentos")
	}
	d.entries = entries.Read(root.Get("lancamentos"))
	d.result.Engine.Entries = d.entries.All
	d.scenarios = scenario.Read(root, contract.ReadAccount(root.Get("contrato"), family, d.series, d.entries))
	settlement.RefuseSetOff(root.Get("apuracao"), nil)
}

// ToInfer returns the arguments for audit.Applied: the contract and the lender's
// statement, or nil and nil if no scenario takes the lender's factors or raises.
func (d *Draft) ToInfer() (*engine.Terms, *audit.Statement) {
	if d.loan == nil || !d.loan.statement.Asked() {
		return nil, nil
	}
	return &d.scenarios.All[0].Terms, d.loan.statement.Audit
}

// Complete ends the reading, and is called once. It returns all the faults and
// warnings, in the order of the lines, and a Case unless one of them is an error.
//
// Factors and raises are what audit.Applied gave; a scenario that needs one that is
// nil is a fault. Run is engine.Run, and serves only to weigh a payment that looks
// mistyped against what the contract charged.
func (d *Draft) Complete(factors, raises *series.Series, run func(*engine.Case) (*engine.Result, []engine.Note)) (*Case, fault.List) {
	if d.file == nil {
		return nil, d.refusal
	}
	log := d.file.Faults
	if d.loan != nil {
		d.loan.statement.SetInferred(factors, raises)
		d.scenarios.ReadAgain(d.loan.statement.AskedBy)
	}
	explainer := wording.Explainer{Root: d.file.Root, Scenarios: d.scenarios, Series: d.series}
	log.Add(explainer.Explain(d.scenarios.Check(wording.RestsOn))...)
	if d.loan != nil {
		d.loan.payments.CheckCurrency(run)
	}
	if log.Failed() {
		return nil, d.file.Result()
	}
	d.checkLikelyMistakes(run)

	c, warnings := d.result, d.file.Result()
	c.Engine.Theses, c.Engine.Usual = d.scenarios.Theses(), d.scenarios.Usual(c.Record.Date, d.series)
	c.Record.Inputs, c.Record.Braces = d.file.Inputs, paperwork.Braces(d.file.Root)
	c.Caveats = slices.DeleteFunc(slices.Clone(warnings), func(f fault.Fault) bool { return !slices.Contains(caveats, f.Code) })
	c.source = &caseFile{file: d.file, explainer: explainer}
	if d.entries != nil {
		c.source.entryTexts = d.entries.Texts
	}
	for _, key := range []string{"pagamentos", "planilha_do_credor", "lancamentos"} {
		rows.Release(d.file.Root.Get(key)) // the Case keeps the rest of the tree, to point at its lines
	}
	return c, warnings
}

// checkLikelyMistakes warns of what is valid but probably not meant.
func (d *Draft) checkLikelyMistakes(run payments.Runner) {
	d.series.CheckUse()
	mistakes.CheckCase(d.file.Root, d.scenarios.All)
	if d.loan != nil {
		mistakes.CheckLoan(d.scenarios.All, d.series)
		d.loan.payments.CheckComma(run)
	}
}
