package payments

import (
	"laudo/engine"
	"laudo/engine/calendar"
)

// Runner computes a case. The caller gives it, so that this package computes nothing itself.
type Runner func(*engine.Case) (*engine.Result, []engine.Note)

// dues are the contract's charges, computed only as far as they are asked for.
type dues struct {
	terms   *engine.Terms
	run     Runner
	rows    []engine.Row
	through calendar.Date
}

// near returns the last charge due by a day, or else the first; none if the
// contract cannot be computed. It computes twice at most: to the first day
// asked, which is usually the only one, and then to the last that can be.
func (d *dues) near(day, last calendar.Date) (charge datedAmount) {
	if day > d.through {
		if d.through == 0 {
			last = day
		}
		d.through = max(last, d.terms.Due(1))
		c := &engine.Case{Theses: []engine.Thesis{{ID: engine.ContractID, Terms: *d.terms}}, Settlement: engine.Settlement{Date: d.through}}
		if res, _ := d.run(c); res != nil {
			d.rows = res.Scenarios[0].Rows
		}
	}
	for i := range d.rows {
		row := &d.rows[i]
		if row.Due > day && charge.day != 0 {
			break
		}
		if row.Charge.CentsSign() > 0 {
			charge = datedAmount{row.Charge.Cents(), row.Due}
		}
	}
	return charge
}
