// Package counter reads the calculations that the parties set against a laudo.
package counter

import (
	"cmp"
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/chain"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/movements/evolution"
	"laudo/cases/internal/rows"
	"laudo/engine/audit"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/review"
)

// Contract is what the reader must know of one of the case's.
type Contract struct {
	ID          string // empty for the only one
	Instalments bool   // its rows are numbered; otherwise they have only dates
	Count       int
	SharesDays  bool // several of its instalments may fall due on one day
	// ByAmount returns the one of those that an amount tells, or 0.
	ByAmount func(calendar.Date, decimal.Decimal) int
}

// Case is what a calculation may refer to.
type Case struct {
	Contracts  []Contract
	ScenarioID func(*bound.Value) string
	HasClosing bool
}

// Read reads the items of esclarecimentos.calculos.
func Read(list *bound.Value, c Case) (all []*review.Calculation) {
	for _, v := range list.All() {
		if v.Unusable {
			continue
		}
		k := &review.Calculation{
			From: v.Get("de").Text(), Pages: v.Get("fls").Text(), Place: v.Place(),
			Scenario: c.ScenarioID(v.Get("cenario")), Base: v.Get("data_base").Date(),
		}
		k.Tolerance = cmp.Or(v.Get("tolerancia").Amount(0), calc.Amount(decimal.New(2, -2)))
		if len(c.Contracts) > 0 {
			v.Require("cenario")
		}
		contract := c.contractOf(v, k)
		c.readTotals(v, k)
		if rows.HasSource(v) {
			c.readRows(v, k, contract)
		}
		if len(k.Totals) == 0 && len(k.Rows) == 0 && !v.Failed() {
			v.Fail(fault.MissingKey, "o cálculo não traz nenhum valor a conferir; acrescente totais, ou as linhas em lista, tabela ou arquivo")
		}
		all = append(all, k)
	}
	return all
}

// contractOf returns the contract that a calculation is about, or nil if it is about several or none.
func (c Case) contractOf(v *bound.Value, k *review.Calculation) *Contract {
	var ids []string
	for _, contract := range c.Contracts {
		ids = append(ids, contract.ID)
	}
	switch named := v.Get("contrato"); {
	case !named.Given() && len(ids) == 1:
		if rows.HasSource(v) {
			k.Contract = ids[0]
		}
		return &c.Contracts[0]
	case !named.Given():
	case v.File.Root.Get("contratos") == nil:
		named.Fail(fault.MisplacedKey, "esta chave escolhe um dos contratos, e o caso não traz a lista contratos; retire-a")
	default:
		if k.Contract = chain.ID(named, named.Text(), ids); k.Contract != "" {
			return &c.Contracts[slices.Index(ids, k.Contract)]
		}
	}
	return nil
}

func (c Case) readTotals(v *bound.Value, k *review.Calculation) {
	stated := v.Get("totais").All()
	if len(stated) == 0 {
		return
	}
	v.Require("data_base")
	k.Totals = map[review.Figure]*calc.Num{}
	for _, total := range stated {
		day := k.Base
		switch ofClosing := slices.Contains(keys.ClosingTotals, total.Key); {
		case ofClosing && !c.HasClosing:
			total.Fail(fault.MisplacedKey, "%s é uma linha da conta de liquidação, e o caso não traz liquidacao; acrescente-a ou, para o saldo do contrato, use saldo_final", total.Name)
		case ofClosing && v.Get("contrato") != nil && len(c.Contracts) > 1:
			total.Fail(fault.ConflictingKeys, "%s é do processo inteiro, e este cálculo trata de um só contrato; leve-o para outro item, sem a chave contrato", total.Name)
		case !ofClosing && len(c.Contracts) == 0:
			total.Fail(fault.MisplacedKey, "%s é de um contrato, e o caso não traz nenhum; use as linhas da conta de liquidação, como total", total.Name)
		case total.Name == "valor_financiado" || total.Name == "prestacao":
			day = 0 // each is in the currency of its own day
		}
		if x := total.SignedAmount(day); x != nil {
			k.Totals[review.Figure(total.Name)] = x
		}
	}
}

func (c Case) readRows(v *bound.Value, k *review.Calculation, contract *Contract) {
	switch {
	case len(c.Contracts) == 0:
		v.Fail(fault.MisplacedKey, "o caso não tem contrato com que conferir linhas; deixe só os totais")
		return
	case contract == nil:
		v.Require("contrato")
		return
	}
	negative := v.Get("debitos").Word() == "negativos"
	t := evolution.Read(v, evolution.Options{
		Of: "do cálculo", Remedy: "se ela traz a correção, os juros, a amortização, a prestação ou o saldo, aponte-a em colunas",
		Without: []string{"fator", "saldo_corrigido"}, OwnSigns: true, Plain: !contract.Instalments,
	})
	k.Unread = t.Unread
	type identity struct {
		n   int
		day calendar.Date
	}
	seen := map[identity]*rows.Row{}
	for _, r := range t.Rows {
		row, ok := readRow(r, contract, negative)
		if !ok {
			continue
		}
		if billed := cmp.Or(row.Instalment, row.Charge); row.N < 0 && contract.SharesDays && billed != nil {
			if n := contract.ByAmount(row.Due, billed.Value()); n > 0 && seen[identity{n: n}] == nil {
				row.N = n
			}
		}
		id, column := identity{n: row.N}, "parcela"
		if row.N < 0 {
			id.day, column = row.Due, "vencimento"
		}
		if earlier := seen[id]; earlier != nil && (row.N >= 0 || !contract.SharesDays) {
			r.Fail(column, fault.RepeatedInstalment, "%s já está na %s; deixe uma só linha por parcela ou por dia, com o saldo do fim dele", r.Quoted(column), earlier.Where(r))
		}
		seen[id], k.Rows = r, append(k.Rows, row)
	}
	if len(k.Rows) == 0 && !v.Failed() {
		v.Fail(fault.MissingColumn, "nenhuma linha do cálculo traz valores reconhecidos; aponte as colunas em colunas, como em saldo: E")
	}
}

func readRow(r *rows.Row, contract *Contract, debitsNegative bool) (row audit.Row, ok bool) {
	row.N, row.Due = -1, r.Date("vencimento")
	if contract.Instalments {
		if n, numbered := r.Instalment("parcela", contract.Count); numbered && n >= 0 {
			row.N = n
		}
	}
	targets := map[string]**calc.Num{
		"correcao": &row.Correction, "juros": &row.Interest, "amortizacao": &row.Amortisation, "prestacao": &row.Instalment,
		"acessorios": &row.Accessories, "encargo": &row.Charge, "saldo": &row.Balance,
	}
	for _, name := range slices.Sorted(maps.Keys(targets)) {
		amount, has := r.Amount(name, row.Due)
		switch {
		case !has:
			continue
		case debitsNegative && name == "saldo":
			amount = amount.Neg()
		case debitsNegative && name == "juros":
			amount = amount.Abs()
		}
		*targets[name], ok = calc.Amount(amount), true
	}
	switch {
	case r.Faulty:
	case !ok:
		r.WarnRow(fault.RowWithoutData, "do cálculo não traz nenhum valor e não foi conferida")
	case row.Due == 0 && !contract.Instalments:
		r.FailRow("vencimento", fault.MissingKey, "não tem data, e neste contrato as linhas não têm número; informe-a (numa tabela, aponte a coluna em colunas.vencimento)")
	case row.Due == 0 && row.N < 0:
		r.FailRow("parcela", fault.MissingKey, "não tem parcela nem vencimento; informe um deles (numa tabela, aponte a coluna em colunas)")
	}
	return row, ok && !r.Faulty
}
