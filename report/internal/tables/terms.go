package tables

import (
	"laudo/engine"
	"laudo/report/internal/terms"
)

// Premise is a line of the terms, as the workbook lists it.
type Premise struct {
	Label, Text string
	// Value and Unit are Text apart, when it is a figure that the workbook lets change.
	Value Cell
	Unit  string
}

var figureFormats = map[terms.Format]Format{terms.Amount: Money, terms.Percent: Stated, terms.Number: Number}

func premises(lines []terms.Line) []Premise {
	list := make([]Premise, len(lines))
	for i, l := range lines {
		list[i] = Premise{l.Label, l.Text, Figure(figureFormats[l.Format], l.Figure), l.Unit}
	}
	return list
}

// Terms lists a contract's terms.
func Terms(t *engine.Terms) []Premise { return premises(terms.Of(t)) }

// Restated lists the terms that a scenario does not take from the contract.
func Restated(contract, scenario *engine.Terms) []Premise {
	return premises(terms.OwnLines(contract, scenario))
}

// Settlement lists how amounts are carried to the base date.
func Settlement(res *engine.Result) []Premise { return premises(terms.OfSettlement(res)) }
