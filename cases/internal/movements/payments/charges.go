package payments

import (
	"sort"

	"laudo/cases/internal/contract"
	"laudo/engine"
	"laudo/engine/calendar"
)

// Runner computes a case. The caller gives it, so that this package computes nothing itself.
type Runner func(*engine.Case) (*engine.Result, []engine.Note)

// contractCharges are what the contract charged, computed only as far as they are asked for.
type contractCharges struct {
	agreed  *contract.Version
	run     Runner
	rows    []engine.Row
	charges []datedAmount // of the rows that have one
	through calendar.Date
}

// near returns the last charge due by a day, or else the first; none if the
// contract cannot be computed. It computes twice at most: through the first day
// asked, which is usually the only one, and then through the last that may be asked.
func (c *contractCharges) near(day, last calendar.Date) datedAmount {
	switch {
	case day <= c.through:
	case c.through == 0:
		c.compute(day)
	default:
		c.compute(last)
	}
	if len(c.charges) == 0 {
		return datedAmount{}
	}
	due := sort.Search(len(c.charges), func(i int) bool { return c.charges[i].day > day })
	return c.charges[max(due-1, 0)]
}

func (c *contractCharges) compute(through calendar.Date) {
	c.through = max(through, c.agreed.Due(1))
	res, _ := c.run(&engine.Case{
		Theses:     []engine.Thesis{{ID: engine.ContractID, Terms: c.agreed.Terms}},
		Settlement: engine.Settlement{Date: c.through},
	})
	if res == nil {
		return
	}
	c.rows, c.charges = res.Scenarios[0].Rows, nil
	for i := range c.rows {
		if row := &c.rows[i]; row.Charge.CentsSign() > 0 {
			c.charges = append(c.charges, datedAmount{row.Charge.Cents(), row.Due})
		}
	}
}
