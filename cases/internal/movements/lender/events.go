package lender

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/contract"
	"laudo/cases/internal/movements/evolution"
	"laudo/cases/internal/rows"
	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// withoutPrepayments leaves out the rows of a table that amortise between two due dates, beside the instalment's own row.
// Only the contract tells them from the balloons of a stated schedule.
func withoutPrepayments(all []*rows.Row, agreed *contract.Version) []*rows.Row {
	if !agreed.Scheduled() || agreed.System == engine.StatedSchedule {
		return all
	}
	type dated struct {
		*rows.Row
		day calendar.Date
		n   int
	}
	var placed []dated
	own := map[int]dated{}
	for _, r := range all {
		day, err := r.Cell("vencimento").Date()
		if err != nil || r.Listed() {
			continue
		}
		d := dated{r, day, agreed.DueNear(day)}
		if n, err := r.Cell("parcela").Integer(); err == nil {
			d.n = n
		}
		if d.n < 1 || d.n > agreed.LastNumber() {
			continue
		}
		apart := func(d dated) calendar.Date { return max(d.day-agreed.Due(d.n), agreed.Due(d.n)-d.day) }
		if other, taken := own[d.n]; !taken || apart(d) < apart(other) {
			own[d.n] = d
		}
		placed = append(placed, d)
	}
	var extra []*rows.Row
	for _, d := range placed {
		regular := own[d.n]
		proRata := amountIn(d.Row, "juros").LessThan(amountIn(regular.Row, "juros").Mul(decimal.New(9, -1)))
		if ending := agreed.Schedule().Accelerated(); d.day != regular.day && amountIn(d.Row, "amortizacao").IsPositive() && proRata && (ending == nil || d.day < ending.Date) {
			extra = append(extra, d.Row)
		}
	}
	evolution.SetAsidePrepayment(extra)
	return slices.DeleteFunc(all, func(r *rows.Row) bool { return slices.Contains(extra, r) })
}

// amountIn is a cell's amount, or zero.
func amountIn(r *rows.Row, column string) decimal.Decimal {
	amount, _ := r.Cell(column).Amount(0)
	return amount
}

// unagreedPause reports whether a row bills only the accessories where the contract has an instalment.
func unagreedPause(line audit.Row, agreed *contract.Version) bool {
	if line.N < 1 || line.Accessories == nil || line.Accessories.Sign() <= 0 || agreed.Schedule().At(line.N).Phase != "" {
		return false
	}
	if line.Instalment != nil {
		return line.Instalment.Sign() == 0
	}
	return line.Charge != nil && line.Charge.Value().Equal(line.Accessories.Value())
}

func warnOfPauses(paused []*rows.Row) {
	const advice = " só os acessórios, como numa pausa, que o contrato do caso não prevê; se ela foi combinada, informe-a em contrato.eventos (pausa)"
	rows.Warn(paused, fault.PauseInStatement, "cobra"+advice, "cobram"+advice)
}
