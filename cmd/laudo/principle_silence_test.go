package main

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"laudo/cmd/laudo/internal/job"
)

var (
	blockEnd = regexp.MustCompile(`</(p|li|tr|h\d)>`)
	htmlTag  = regexp.MustCompile(`<[^>]*>`)
)

// paragraphs returns the text of the document, a paragraph or a table's row at a time.
func paragraphs(c *node) ([]string, error) {
	page, err := render(c, job.HTML)
	if err != nil {
		return nil, err
	}
	list := blockEnd.Split(string(page), -1)
	for i, block := range list {
		list[i] = strings.Join(strings.Fields(html.UnescapeString(htmlTag.ReplaceAllString(block, " "))), " ")
	}
	return list, nil
}

// documentKind spreads the three kinds over the cases, by a date that shrinking leaves alone.
func documentKind(c *node) string {
	day := max(c.date("contrato.assinatura"), c.date("apuracao.data"))
	return []string{"laudo", "parecer", "memoria"}[day%3]
}

func TestAChangeThatMovesTheDebtIsNamed(t *testing.T) {
	forAll(t, 30, func(c *node) error {
		res, err := compute(c)
		if err != nil {
			return err
		}
		// A key that restates the contract may be called unchanged, so only scenarios without one are kept.
		var moving []*node
		for i, s := range c.at("cenarios").items() {
			gap := res.Scenarios[i+1].Gap
			if len(gap.Parts) > 0 && !slices.ContainsFunc(gap.Parts, func(p gapPart) bool { return p.Final.IsZero() }) {
				moving = append(moving, s)
			}
		}
		if len(moving) == 0 {
			return errNoTest
		}
		c.put("cenarios", listOf(moving...))
		c.set("documento", documentKind(c))
		c.set("tese", moving[0].get("id"))
		text, err := paragraphs(c)
		for _, p := range text {
			// The worked example says rightly that an instalment left the balance as it was.
			if strings.Contains(strings.ReplaceAll(strings.ToLower(p), "sem alteração pela prestação", ""), "sem alteração") {
				return fmt.Errorf("every change moves the debt, and the document says: %s", p)
			}
		}
		return err
	})
}

// lenderStatementOf is a faithful lender's statement of which one column is absent, and maybe another.
func lenderStatementOf(rows []ledgerRow, absent ...string) *node {
	list := listOf()
	for _, row := range rows {
		line := mapping("parcela", strconv.Itoa(row.N), "vencimento", row.Due)
		for _, column := range []struct {
			name   string
			amount decimal.Decimal
		}{{"juros", row.Interest}, {"amortizacao", row.Amortisation}, {"prestacao", row.Instalment}, {"saldo", row.Balance}} {
			if !slices.Contains(absent, column.name) {
				line.set(column.name, column.amount.StringFixed(2))
			}
		}
		list.children = append(list.children, line)
	}
	return list
}

var (
	saysUnchecked     = regexp.MustCompile(`(?i)não (\S+ ){0,3}conferid`)
	speaksOfStatement = regexp.MustCompile(`(?i)planilha do credor`)
	saysAgrees        = regexp.MustCompile(`(?i)planilha.* confere com o contrato`)
)

func TestAnAbsentColumnIsSaidUnchecked(t *testing.T) {
	forAll(t, 15, func(c *node) error {
		c.put("cenarios", listOf())
		if isAccount(c) || c.date("contrato.assinatura")%2 == 0 {
			return errNoTest // half of the loans are enough, as documents are slow
		}
		res, err := compute(c)
		if err != nil {
			return err
		}
		rows := res.contract().Rows
		if len(rows) < 2 {
			return errNoTest
		}
		absent := [][]string{{"saldo"}, {"juros", "amortizacao"}, {"juros", "amortizacao", "saldo"}, {"prestacao", "amortizacao"}}[c.date("contrato.assinatura")/2%4]
		c.put("planilha_do_credor.lista", lenderStatementOf(rows, absent...))
		c.set("documento", documentKind(c))
		text, err := paragraphs(c)
		if err != nil {
			return err
		}
		if documentKind(c) == "memoria" && !slices.ContainsFunc(text, speaksOfStatement.MatchString) {
			return errNoTest // a memória need not audit
		}
		if !slices.ContainsFunc(text, saysUnchecked.MatchString) {
			return fmt.Errorf("the statement lacks %v, and the %s says of nothing that it was not checked", absent, documentKind(c))
		}
		for _, p := range text {
			if saysAgrees.MatchString(p) && !saysUnchecked.MatchString(p) {
				return fmt.Errorf("the statement lacks %v, and the %s says: %s", absent, documentKind(c), p)
			}
		}
		return nil
	})
}

func TestEachPremiseIsReproducedByItsKey(t *testing.T) {
	forAll(t, 15, func(c *node) error {
		res, err := compute(c)
		if err != nil {
			return err
		}
		if len(res.Premises) == 0 {
			return errNoTest
		}
		for _, p := range res.Premises {
			other := c.clone()
			other.set(p.Key, p.Value)
			rerun, err := compute(other)
			if err != nil {
				return fmt.Errorf("%s: %s is offered, and then refused: %s", p.Key, p.Value, err.Error())
			}
			i := slices.IndexFunc(res.Scenarios, func(s scenario) bool { return s.ID == p.Scenario })
			if i < 0 {
				return fmt.Errorf("%s: there is no scenario %q", p.Key, p.Scenario)
			}
			was, now := res.Scenarios[i].Summary.Final, rerun.Scenarios[i].Summary.Final
			gap := inCurrency(now, isoDate(rerun.Base), isoDate(res.Base)).Sub(was).Round(2)
			if !now.Equal(p.Final) || !p.Gap.Equal(gap) {
				return fmt.Errorf("%s: %s takes %s from %s to %s, and premissas says %s, a difference of %s", p.Key, p.Value, p.Scenario, was, now, p.Final, p.Gap)
			}
		}
		return nil
	})
}
