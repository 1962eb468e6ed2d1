// Package facts is a computed case as the templates see it. Its exported names
// are the fields that an office writes in a template, and so are in Portuguese.
// It selects, counts and compares; every amount is the engine's.
package facts

import (
	"cmp"
	"slices"

	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/fault"
	"laudo/engine/money"
	"laudo/engine/record"
	"laudo/engine/review"
	"laudo/report/internal/doc"
	"laudo/report/internal/law"
	"laudo/report/internal/tables"
	"laudo/report/internal/terms"
)

// Source is what the facts are drawn from. Only Result is needed.
type Source struct {
	Result   *engine.Result
	Record   record.Record
	Audit    *audit.Result
	Audits   *audit.Suit // in place of Audit, in a lawsuit of several contracts
	Review   *review.Result
	Warnings fault.List
	Version  string
	Law      law.Table
	// WithoutAnnex keeps in each answer the long tables that would go to an annex.
	WithoutAnnex bool
}

// Caso is the root of a template's fields. A lawsuit of several contracts has one
// more for each of them; its own has no Contrato, Analise or Auditoria, and its
// scenarios are sums. A case without a contract has no scenarios either.
type Caso struct {
	Contratos []*Caso // empty unless the case lists them
	// Acao is the lawsuit that one of those belongs to, and ID is as the case gives it.
	// Nome is "contrato A", and Rotulo is "A". All are empty in any other Caso.
	Acao       *Caso
	ID, Rotulo string
	Nome       Nome

	Documento string // its kind, as the case file writes it
	Data      Data
	Processo  Processo
	Perito    Perito
	Contrato  Contrato
	// Devedor and Credor are what the parties are called: masculine nouns.
	Devedor, Credor Nome

	Conta             bool // an overdraft or a card
	ComPagamentos     bool // the case says what was paid, so a creditor can be named
	DataBase          Data
	DataBasePresumida bool
	Moeda             string
	TrocasDeMoeda     []TrocaDeMoeda

	Cenarios     []*Cenario // in a memória, only the contract, Tese and those that an answer cites
	Contratual   *Cenario
	Alternativos []*Cenario
	Tese         *Cenario   // the one upheld; nil when the case names none
	Pleiteados   []*Cenario // Tese, or else all of Alternativos
	Controversia Controversia

	Analise    *Analise // nil for an account
	Metodo     *Metodo
	Apuracao   *Apuracao // nil when no amount is carried to the base date
	Pagamentos Pagamentos
	Auditoria  *Auditoria
	Series     []*Serie
	Normas     *Normas

	Liquidacao      *Liquidacao      // nil unless the case has a closing account; a contract of several has its Acao's
	Dispositivo     *Dispositivo     // only in a liquidação
	Execucao        *Execucao        // only in a cumprimento
	Esclarecimentos *Esclarecimentos // nil in any other document

	Quesitos []*Grupo
	Textos   Textos
	Avisos   []string
	Arquivos []Arquivo
	// ArquivosLidos are the files that were not plain tables, read whole and as they stand.
	ArquivosLidos []*ArquivoLido
	Versao        string

	res      *engine.Result
	member   *engine.ContractResult // nil unless it is one of several
	findings *Achados               // once it is asked for
	all      []*Cenario             // Cenarios, and those that a memória leaves out
	ownAnnex []*Cenario             // ComEvolucaoPropria, once it is asked for
	faults   fault.List
	listings *listings
	charges  *Encargos // EncargosDaConta, once it is asked for
	braces   map[fault.Place][]fault.Place
}

// TrocaDeMoeda is a change of currency within the span computed.
type TrocaDeMoeda struct {
	Data           Data
	De, Para, Nome string
	Divisor        *Fator
}

// New returns the facts of a case.
func New(s Source) *Caso {
	quesitosLeftOut := s.Record.Kind == record.Enforcement && len(s.Record.Quesitos) > 0
	s = s.forKind()
	s.Record = withoutFiled(s.Record)
	c, rec := newRecord(s), &s.Record
	switch {
	case s.Result.Case.OneContract():
		c.addContract(s)
	case len(s.Result.Contracts) > 0:
		c.addContracts(s)
	}
	c.warnOfThesis()
	if quesitosLeftOut {
		c.warnAt("quesitos", fault.QuesitosUnused, "o demonstrativo do cumprimento não traz quesitos, e eles ficam fora deste documento; para respondê-los, use documento: liquidacao")
	}
	c.braces = rec.Braces
	c.addClosing()
	c.addOrders(rec.Orders)
	c.addEnforcement(&rec.Lawsuit)
	for _, q := range c.addClarifications(rec, s.Review) {
		c.addQuesito(&c.Quesitos, q)
	}
	c.addTexts(rec.Texts)
	return c
}

// newRecord returns what a case has whatever its contracts.
func newRecord(s Source) *Caso {
	res, rec := s.Result, &s.Record
	return &Caso{
		res: res, Documento: string(cmp.Or(rec.Kind, record.Laudo)), Data: Data(rec.Date), Versao: s.Version,
		Processo: newLawsuit(rec.Lawsuit), Perito: newSigner(rec.Signer), Devedor: "devedor", Credor: "credor",
		DataBase: Data(res.Base), DataBasePresumida: res.Case.Settlement.Date == 0, Moeda: res.Currency.Symbol(),
		Series: each(res.Book.Uses(), newSeries), Metodo: &Metodo{}, listings: &listings{inline: s.WithoutAnnex},
		Normas:   &Normas{table: s.Law, res: res, terms: &engine.Terms{}, cited: new([]Norma)},
		Avisos:   append(each(s.Warnings, caveat), scanCaveats(rec.Readings)...),
		Arquivos: files(rec), ArquivosLidos: each(rec.Readings, newReadFile),
	}
}

// addContract fills what comes from a result of one contract.
func (c *Caso) addContract(s Source) {
	res, rec := s.Result, &s.Record
	terms := &res.Scenarios[0].Terms
	c.Contrato, c.Devedor, c.Credor = newContract(res, rec.Contract), namesOf(terms).borrower, namesOf(terms).lender
	c.Conta, c.ComPagamentos = terms.Kind.IsAccount(), res.Case.HasPayments || !tables.HasInstalments(res.Scenarios[0])
	c.TrocasDeMoeda, c.Pagamentos, c.Auditoria = currencyChanges(res), newPayments(res), newAudit(s.Audit, money.On(terms.Signed))
	c.addScenarios(newScenario, rec.Thesis)
	c.keepForMemoria(func(x *Cenario) bool {
		return slices.ContainsFunc(rec.Quesitos, func(q record.Quesito) bool { return c.cites(q, x) })
	})
	c.Controversia = newDispute(c.Alternativos, rec.Quesitos)
	if c.PorFluxo() { // it has none of the other subjects
		c.Controversia = Controversia{Taxa: c.Controversia.Taxa, Capitalizacao: c.Controversia.Capitalizacao}
	}
	c.linkAudits(rec.Audited)
	c.Analise, c.Metodo, c.Apuracao = newAnalysis(res), newMethod(c), newSettlement(c)
	c.Normas.terms, c.Normas.market = terms, terms.Market != nil || len(c.PelaTaxaMedia()) > 0
}

// Faults returns what is wrong in the user's texts and, once c has been
// rendered, the quesitos that were left pending.
func Faults(c *Caso) fault.List { return c.faults }

func (c *Caso) addScenarios(describe func(*engine.Result, *engine.Scenario) *Cenario, thesis string) {
	for _, sc := range c.res.Scenarios {
		c.Cenarios = append(c.Cenarios, describe(c.res, sc))
	}
	c.all, c.Contratual, c.Alternativos = c.Cenarios, c.Cenarios[0], c.Cenarios[1:]
	c.Pleiteados = c.Alternativos
	c.Tese = c.scenario(thesis)
	if c.Tese != nil {
		c.Tese.Sustentado, c.Pleiteados = true, []*Cenario{c.Tese}
	}
}

// keepForMemoria leaves in a memória, and in a document that follows the judgment, only
// the contract, its thesis and the scenarios that an answer cites.
func (c *Caso) keepForMemoria(cited func(*Cenario) bool) {
	if kind := record.Kind(c.Documento); c.Tese != nil && (kind == record.Memoria || kind.FollowsJudgment()) {
		c.Cenarios = c.where(func(x *Cenario) bool { return x.Contratual && c.needsContract() || x.Sustentado || cited(x) })
		c.Alternativos = c.where(func(x *Cenario) bool { return !x.Contratual })
	}
}

func (c *Caso) warnOfThesis() {
	if c.Documento == string(record.Memoria) && c.Contratual != nil && c.Tese == nil && len(c.Alternativos) != 1 {
		c.faults = append(c.faults, fault.Fault{Code: fault.MemorandumWithoutThesis, Warning: true,
			Message: "o caso não diz qual cenário a memória sustenta, e ela não escolhe um; " +
				"descreva em cenarios o que se pede e indique o id em tese"})
	}
}

func (c *Caso) scenario(id string) *Cenario {
	if i := slices.IndexFunc(c.all, func(x *Cenario) bool { return x.ID == id }); i >= 0 {
		return c.all[i]
	}
	return nil
}

func (c *Caso) where(keep func(*Cenario) bool) []*Cenario {
	return slices.DeleteFunc(slices.Clone(c.Cenarios), func(x *Cenario) bool { return !keep(x) })
}

// Dados lists what the calculation read: termos, extrato, pagamentos, planilha, series.
func (c *Caso) Dados() []string {
	if !c.res.Case.OneContract() {
		return c.suitData()
	}
	list := []string{"termos"}
	for i, read := range []bool{c.Conta, c.res.Case.HasPayments && !c.Conta, c.Auditoria != nil, len(c.Series) > 0} {
		if read {
			list = append(list, []string{"extrato", "pagamentos", "planilha", "series"}[i])
		}
	}
	return list
}

// SemCapitalizacao lists the scenarios that keep unpaid interest apart.
func (c *Caso) SemCapitalizacao() []*Cenario {
	return c.whereSome(func(x *Cenario) bool { return x.sc.Terms.Unpaid != engine.Capitalise && x.Nulidade == nil })
}

// AJurosSimples lists the scenarios whose system is at simple interest.
func (c *Caso) AJurosSimples() []*Cenario {
	return c.where(func(x *Cenario) bool { return x.JurosSimples })
}

// PelaTaxaMedia lists the scenarios whose rate comes from a series.
func (c *Caso) PelaTaxaMedia() []*Cenario {
	return c.where(func(x *Cenario) bool { return x.SerieDaTaxa != "" })
}

// SemTarifas lists the scenarios that take fees out.
func (c *Caso) SemTarifas() []*Cenario {
	return c.where(func(x *Cenario) bool { return len(x.TarifasExcluidas) > 0 })
}

// ComResiduo lists the scenarios whose term ended with a debt left.
func (c *Caso) ComResiduo() []*Cenario {
	return c.where(func(x *Cenario) bool { return x.Residuo != nil })
}

// ComMora lists the scenarios in which late charges ran.
func (c *Caso) ComMora() []*Cenario {
	return c.whereSome(func(x *Cenario) bool { return x.Confronto().ComMora > 0 })
}

// ComSaldoAVencer lists the scenarios with instalments still to fall due.
func (c *Caso) ComSaldoAVencer() []*Cenario {
	return c.where(func(x *Cenario) bool { return x.EmCurso })
}

// ComQuitacao lists the scenarios paid off by the base date.
func (c *Caso) ComQuitacao() []*Cenario {
	return c.whereSome(func(x *Cenario) bool { return x.Quitacao != nil })
}

// ComFimAntecipado lists the scenarios whose instalments clear the debt before the term.
func (c *Caso) ComFimAntecipado() []*Cenario {
	return c.where(func(x *Cenario) bool {
		return x.Ultima != nil && x.Ultima.N < lastTerms(x.sc).Count && x.Ultima.Saldo.IsZero() && x.Ultima.ContaApartada.IsZero()
	})
}

// ComUltimaAjustada lists the scenarios whose last instalment moved by more than 1%.
func (c *Caso) ComUltimaAjustada() []*Cenario {
	return c.where(func(x *Cenario) bool { return x.UltimaAjustada })
}

// ComVariasMudancas lists the scenarios whose gap has more than one part.
func (c *Caso) ComVariasMudancas() []*Cenario {
	return c.where(func(x *Cenario) bool { return x.Diferenca != nil && len(x.Diferenca.Partes) > 1 })
}

// ComEvolucaoPropria lists the scenarios whose evolution is not that of an earlier one.
func (c *Caso) ComEvolucaoPropria() []*Cenario {
	if c.ownAnnex != nil {
		return c.ownAnnex
	}
	for _, x := range c.ComEvolucao() {
		if i := slices.IndexFunc(c.ownAnnex, x.evolvesAs); i >= 0 {
			c.ownAnnex[i].MesmaEvolucao = append(c.ownAnnex[i].MesmaEvolucao, x)
		} else {
			c.ownAnnex = append(c.ownAnnex, x)
		}
	}
	shareRateTables(c.ownAnnex)
	return c.ownAnnex
}

// Comparativo is the final account of every scenario, side by side.
func (c *Caso) Comparativo() *doc.Table {
	if c.Contratual == nil {
		return nil
	}
	res := *c.res
	res.Scenarios = computed(c.Cenarios)
	return table(tables.Summary(&res))
}

// table is nil when t has no rows.
func table(t tables.Table) *doc.Table {
	if t.Empty() {
		return nil
	}
	shown := t.Doc("")
	return &shown
}

// kindNames are what a kind of contract and its parties are called.
type kindNames struct{ name, borrower, lender Nome }

// namesOf does not call a loan a private contract that lists its instalments, since it is most often a sale.
func namesOf(t *engine.Terms) kindNames {
	if terms.ListsInstalments(t) && (t.Kind == "" || t.Kind == engine.Civil) {
		return kindNames{"Parcelamento", "devedor", "credor"}
	}
	return kinds[t.Kind]
}

var kinds = map[engine.Kind]kindNames{
	"":                {"Financiamento", "mutuário", "mutuante"},
	engine.SFH:        {"Financiamento habitacional (SFH)", "mutuário", "agente financeiro"},
	engine.SFI:        {"Financiamento imobiliário (SFI)", "mutuário", "agente financeiro"},
	engine.Bank:       {"Crédito bancário", "mutuário", "agente financeiro"},
	engine.BankNote:   {"Crédito bancário por cédula (CCB)", "mutuário", "agente financeiro"},
	engine.CreditNote: {"Crédito por cédula", "mutuário", "agente financeiro"},
	engine.Civil:      {"Mútuo", "mutuário", "mutuante"},
	engine.Overdraft:  {"Cheque especial", "correntista", "banco"},
	engine.Card:       {"Cartão de crédito", "titular do cartão", "emissor"},

	engine.PayrollCard: {"Cartão de crédito consignado (RMC)", "cliente", "banco"},
	engine.BenefitCard: {"Cartão consignado de benefício (RCC)", "cliente", "banco"},
}

func firstCurrency(res *engine.Result) money.Currency {
	if len(res.Contracts) > 0 {
		return slices.Min(each(res.Contracts, func(k *engine.ContractResult) money.Currency { return firstCurrency(k.Result) }))
	}
	if entries := res.Case.Entries; len(entries) > 0 {
		return money.On(entries[0].Date)
	}
	return res.Scenarios[0].Opening.Currency
}

func currencyChanges(res *engine.Result) []TrocaDeMoeda {
	var list []TrocaDeMoeda
	for to := firstCurrency(res) + 1; to <= res.Currency; to++ {
		name, _ := to.Name()
		list = append(list, TrocaDeMoeda{Data(to.From()), (to - 1).Symbol(), to.Symbol(), name, divisor(money.Divisor(to-1, to))})
	}
	return list
}
