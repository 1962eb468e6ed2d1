package account

import (
	"slices"

	"laudo/engine/calc"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
	"laudo/engine/internal/updating"
	"laudo/engine/money"
)

// sumUp draws up an account's final figures: each overpayment is updated from its
// own day, and the rest of the last balance from the last.
func (a *account) sumUp(last *model.Day) {
	sc, zero, in := a.scenario, calc.Zero, money.On(a.Base)
	s := model.Summary{
		Currency: in, Open: zero, FCVS: zero, DueLater: zero, Shortfalls: zero,
		TotalInstalments: zero, TotalPaid: zero, TotalLate: zero, TotalSetOff: zero,
	}
	s.Closing = a.round(last.Separate.Sub(last.Balance))
	s.Rest = s.Closing
	switch {
	case a.t.Account.PerEntry:
		sc.Refunds = a.overcharges()
	case !a.charged:
		sc.Refunds = a.idleMoney()
		s.Rest = a.round(s.Closing.Add(sc.Refunds[len(sc.Refunds)-1].Lowest))
	}
	updater := a.UpdaterOf(a.t)
	a.updateRefunds(&s, updater)
	carried := updater.Update(s.Rest, last.Date, a.t.Rounding)
	s.Carried, s.ProRata, s.Accrued = &carried, carried.Factor, carried.Interest
	s.Separate = updater.Update(last.Separate, last.Date, a.t.Rounding).Corrected
	s.Balance = a.round(carried.Corrected.Sub(s.Separate))
	s.Final = a.round(s.Balance.Add(s.Separate).Add(s.Accrued).Sub(s.Differences))
	s.DueNow = s.Final

	var interest, removed units.Total
	for i, e := range a.history.entries {
		if a.removed[i] {
			removed.Add(money.On(e.Date), e.Amount)
		}
	}
	s.Removed = removed.In(in, a.t.Rounding).Neg()
	for _, p := range sc.Periods {
		interest.Add(p.Currency, p.Interest)
	}
	s.TotalInterest = a.round(interest.In(in, a.t.Rounding).Sub(a.refunds.In(in, a.t.Rounding)))
	s.TotalCharges = s.TotalInterest
	sc.Summary, sc.Update = s, updater.Table
	sc.Financed, sc.Upfront = zero, zero
	if s.Final.Reaches(units.AmountLimit) {
		a.Log.Add(model.Note{Code: model.TooLarge, Key: "lancamentos", Date: last.Date})
	}
}

// idleMoney dates the overpayments. Money is idle when the customer would have had
// more in credit than the lender showed; what stays idle to the end was overpaid on
// the day it became so. A credit that earns the scenario's rate is dated on the last day.
func (a *account) idleMoney() []model.Refund {
	days, lender := a.scenario.Days, a.history.contract.Days
	if a.t.Account.CreditEarns {
		days = days[len(days)-1:]
	}
	refunds := make([]model.Refund, len(days))
	for i := range days {
		day := &days[i]
		for len(lender) > 1 && lender[1].Date <= day.Date {
			lender = lender[1:]
		}
		shown := a.round(units.Convert(lender[0].Balance, lender[0].Currency, day.Currency))
		idle := calc.Max(day.Balance.Sub(day.Separate).Sub(calc.Max(shown, calc.Zero)), calc.Zero)
		refunds[i] = model.Refund{Date: day.Date, Currency: day.Currency, Idle: a.round(idle)}
	}
	for i := len(refunds) - 1; i >= 0; i-- {
		r := &refunds[i]
		r.Lowest = r.Idle
		if i+1 < len(refunds) {
			next := &refunds[i+1]
			r.Lowest = calc.Min(r.Idle, a.round(units.Convert(next.Lowest, next.Currency, r.Currency)))
			next.Amount = a.round(next.Lowest.Sub(a.round(units.Convert(r.Lowest, r.Currency, next.Currency))))
		}
	}
	refunds[0].Amount = refunds[0].Lowest
	return refunds
}

// overcharges lists, by day, the interest charged beyond that due and the entries removed.
func (a *account) overcharges() (refunds []model.Refund) {
	periods, entries, next := a.scenario.Periods, a.history.entries, 0
	for _, day := range a.scenario.Days {
		r := model.Refund{Date: day.Date, Currency: day.Currency, Overcharge: calc.Zero, Fees: calc.Zero}
		if len(periods) > 0 && periods[0].Closing == day.Date {
			p := &periods[0]
			r.Overcharge, periods = a.round(p.Charged.Sub(p.Interest).Add(p.CreditInterest)), periods[1:]
		}
		for ; next < len(entries) && entries[next].Date == day.Date; next++ {
			if a.removed[next] {
				r.Fees = a.round(r.Fees.Sub(entries[next].Amount))
			}
		}
		r.Amount = a.round(r.Overcharge.Add(r.Fees))
		if !r.Amount.AlwaysZero() {
			refunds = append(refunds, r)
		}
	}
	return refunds
}

// updateRefunds carries the overpayments to the base date. The days before the first
// serve only a workbook whose premises change, so they go where no series needs them.
func (a *account) updateRefunds(s *model.Summary, u *updating.Updater) {
	sc := a.scenario
	first := slices.IndexFunc(sc.Refunds, func(r model.Refund) bool { return r.Amount.Sign() != 0 })
	if first < 0 {
		first = len(sc.Refunds) - 1
	}
	if first > 0 && (a.TotalsOnly || !u.Reaches(sc.Refunds[0].Date.Month())) {
		sc.Refunds = sc.Refunds[first:]
		if r := &sc.Refunds[0]; r.Lowest != nil {
			r.Amount = r.Lowest
		}
	}
	var prescribed units.Total
	totals := make([]*calc.Num, 0, len(sc.Refunds))
	for i := range sc.Refunds {
		if r := &sc.Refunds[i]; !a.TotalsOnly || r.Amount.Sign() != 0 {
			r.Prescribed, r.Carried, r.Updated = u.Refund(r.Amount, calc.Zero, r.Date, a.Case.SettlementOf(a.t), a.t.Rounding)
			prescribed.Add(r.Currency, r.Prescribed)
			totals = append(totals, r.Total)
		}
	}
	s.Differences, s.TotalPrescribed = a.round(calc.Sum(totals)), prescribed.In(s.Currency, a.t.Rounding)
}
