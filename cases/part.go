package cases

import (
	"laudo/cases/internal/bound"
	"laudo/cases/internal/contract"
	"laudo/cases/internal/mistakes"
	"laudo/cases/internal/movements/entries"
	"laudo/cases/internal/movements/lender"
	"laudo/cases/internal/movements/payments"
	"laudo/cases/internal/scenario"
	"laudo/cases/internal/seriesset"
	"laudo/cases/internal/settlement"
	"laudo/cases/internal/typed"
	"laudo/cases/internal/wording"
	"laudo/engine"
	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/engine/series"
)

// movementKeys are the sections that say what happened to one contract.
var movementKeys = []string{"pagamentos", "planilha_do_credor", "lancamentos"}

// part is one contract of a draft, with its scenarios and its movements.
type part struct {
	id     string       // empty for the only contract of a case
	root   *bound.Value // the file, or a view of it that has only this contract
	series *seriesset.Set
	engine *engine.Case

	contract  *contract.Contract
	scenarios *scenario.List
	statement *lender.Section // nil unless it is a loan with instalments, like payments
	payments  *payments.List
	entries   *entries.List // nil unless it is an account
}

// listed reports whether the contract is an item of contratos.
func (p *part) listed() bool { return p.root.IsView() }

// openPart reads a contract as it was agreed, and what its terms rest on.
func openPart(root *bound.Value, id string, set *seriesset.Set, into *engine.Case) *part {
	p, source := &part{id: id, root: root, series: set, engine: into}, root.Get("contrato")
	family := contract.ReadFamily(root)
	family.RefuseOthers(root)
	switch {
	case family.Account:
		if !family.Unknown {
			p.require("lancamentos")
		}
		p.entries = entries.Read(p.root.Get("lancamentos"))
		into.Entries, p.contract = p.entries.All, contract.ReadAccount(source, family, set, p.entries)
	case family.Flows:
		p.require("pagamentos")
		p.contract = contract.ReadFlows(source, family, set)
	default:
		loan := contract.ReadLoan(source, family, set)
		p.contract, p.statement = &loan.Contract, lender.Read(root.Get("planilha_do_credor"), &loan.Contract)
		loan.LenderSeries, into.Credit = p.statement.Series, loan.CreditFacts()
	}
	if !family.WithInstalments() && !p.listed() {
		settlement.RefuseSetOff(root.Get("apuracao"), nil)
	}
	return p
}

// require reports a section that the contract lacks, where it should stand.
func (p *part) require(name string) {
	if p.root.Get(name) != nil {
		return
	}
	if !p.listed() {
		p.root.Require(name)
		return
	}
	item := p.root.Get("contrato").View("", nil)
	item.Require(name)
	p.root = p.root.View("", append(p.root.All(), item.Get(name)))
}

// readScenarios reads the scenarios from a root that has them, and then the payments, whose numbers they bound.
func (p *part) readScenarios(root *bound.Value, hasLoan bool) {
	p.root, p.scenarios = root, scenario.Read(root, p.contract, hasLoan)
	switch paid, family := root.Get("pagamentos"), p.contract.Family; {
	case family.Flows:
		payments.ReadFlows(paid, p.contract.Agreed.Signed, p.engine)
	case !family.Account:
		p.payments = payments.Read(paid, p.contract.Agreed, p.scenarios.LastNumber(), p.engine)
	}
}

func (p *part) explainer() wording.Explainer {
	return wording.Explainer{Root: p.root, Scenarios: p.scenarios, Series: p.series}
}

// chooseAudited returns the scenario that the lender's statement names, and tells the statement all that it is audited against.
func (p *part) chooseAudited(rec *record.Record) string {
	id := p.statement.ChooseAudited(rec, p.scenarios.ID)
	if named := p.scenarios.Named(typed.Fold(id)); id != "" && named.Void {
		p.root.Get("planilha_do_credor").Get("cenario").Fail(fault.ConflictingKeys, "no cenário %s o contrato é nulo, e não há prestações com que conferir a planilha; indique outro, ou retire cenario", id)
	}
	return id
}

// complete reads again the scenarios that waited for the lender's series, and checks the terms of all.
func (p *part) complete(infer Infer, run payments.Runner) {
	if p.statement != nil {
		p.statement.SettleInstalment(run)
		var factors, raises *series.Series
		if p.statement.Asked() {
			factors, raises = infer(&p.scenarios.All[0].Terms, p.statement.Audit)
		}
		p.statement.SetInferred(factors, raises)
		p.scenarios.ReadAgain(p.statement.AskedBy)
	}
	p.root.File.Faults.Add(p.explainer().Explain(p.scenarios.Check(wording.RestsOn))...)
	if p.payments != nil {
		p.payments.CheckCurrency(run)
	}
}

// checkLikelyMistakes warns of what is valid but probably not meant.
func (p *part) checkLikelyMistakes(run payments.Runner) {
	mistakes.CheckCase(p.root, p.scenarios.All)
	if p.payments != nil {
		mistakes.CheckLoan(p.scenarios.All, p.series)
		p.payments.CheckComma(run)
	}
}
