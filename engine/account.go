package engine

import (
	"slices"

	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/money"
	"laudo/engine/series"
)

// account rebuilds an overdraft or a card, day by day, under one thesis.
type account struct {
	*run
	t        *Terms
	scenario *Scenario
	charged  bool // the contract: it keeps the interest charged
	removed  map[int]bool

	next     int   // first entry not yet posted
	opened   int   // first Day of the open period
	refunds  purse // interest refunded since the last closing
	free     []Span
	previous Day
}

func (r *run) rebuild(sc *Scenario) {
	r.current = sc.ID
	s, t := r.statement, &sc.Terms
	a := &account{run: r, t: t, scenario: sc, charged: s.contract == nil, removed: map[int]bool{}, free: s.free}
	for _, i := range t.Account.Removed {
		a.removed[i] = true
	}
	if a.namesRate() && t.Rate.Value != nil {
		sc.Rate = t.Rate.over(1)
	}
	closings := s.closings(t)
	turns := s.turns(t, closings)
	a.previous = Day{Date: s.first, Currency: money.On(s.first), Balance: calc.Zero, Separate: calc.Zero}
	sc.Days = make([]Day, len(turns))
	for i, date := range turns {
		sc.Days[i] = Day{Date: date, Currency: money.On(date), At: r.arena.Int(int64(date))}
		if i > 0 {
			a.weigh(&sc.Days[i-1], &sc.Days[i])
		}
		a.post(i, closings[date])
	}
	last := &sc.Days[len(turns)-1]
	a.weigh(last, last)
	a.sumUp(last)
}

func (a *account) round(x *calc.Num) *calc.Num { return a.arena.Adopt(a.t.Rounding.Post(x)) }

// namesRate reports whether the scenario has a rate of its own. The contract's
// stated rate, which it inherits, is only a fact to compare with.
func (a *account) namesRate() bool { return a.t.Rate.Stated() && a.t.Rate != a.contract().Rate }

// post sets the balances at the end of day i.
func (a *account) post(i int, closing bool) {
	day := &a.scenario.Days[i]
	balance := a.round(convert(a.previous.Balance, a.previous.Currency, day.Currency))
	separate := a.round(convert(a.previous.Separate, a.previous.Currency, day.Currency))
	moves, credits, charged := a.entriesOf(day.Date)
	day.Moves, day.Interest = a.round(calc.Sum(moves)), calc.Zero
	balance = balance.Add(day.Moves)
	if a.t.SeparateFirst && !a.charged {
		paid := calc.Min(separate, calc.Sum(credits))
		balance, separate = balance.Sub(paid), separate.Sub(paid)
	}
	var period *Period
	if closing {
		period = a.close(i, charged)
	}
	switch {
	case a.charged:
		day.Interest = charged
		balance = balance.Add(charged)
		if !closing {
			a.refunds.add(day.Currency, charged)
		}
	case closing:
		day.Interest = a.round(period.CreditInterest.Sub(period.Interest))
		if a.t.Unpaid == Capitalise {
			balance = balance.Add(day.Interest)
		} else {
			balance, separate = balance.Add(period.CreditInterest), separate.Add(period.Interest)
		}
	}
	if months, days := a.statement.first.MonthsUntil(day.Date); a.t.Unpaid == CapitaliseYearly && months > 0 && months%monthsInYear == 0 && days == 0 {
		balance, separate = balance.Sub(separate), calc.Zero
	}
	day.Balance, day.Separate = a.round(balance), a.round(separate)
	if closing {
		period.Balance, period.Separate = day.Balance.Neg(), day.Separate
	}
	a.previous = *day
}

// entriesOf returns a day's entries other than interest, those of them that are
// credits, and the interest that the lender posted.
func (a *account) entriesOf(date calendar.Date) (moves, credits []*calc.Num, interest *calc.Num) {
	interest = calc.Zero
	for entries := a.statement.entries; a.next < len(entries) && entries[a.next].Date == date; a.next++ {
		switch e := &entries[a.next]; {
		case a.removed[a.next]:
		case e.Interest:
			interest = a.round(interest.Add(e.Amount))
		case e.Amount.Sign() > 0:
			moves, credits = append(moves, e.Amount), append(credits, e.Amount)
		default:
			moves = append(moves, e.Amount)
		}
	}
	return moves, credits, interest
}

// weigh counts a day's closing balance for each day until the next.
func (a *account) weigh(day, next *Day) {
	day.Days = next.At.Sub(day.At)
	bearing := day.Days
	for len(a.free) > 0 && a.free[0].To < day.Date {
		a.free = a.free[1:]
	}
	if len(a.free) > 0 && a.free[0].From <= day.Date {
		bearing = calc.Zero
	}
	weight := func(owed *calc.Num) (days, product *calc.Num) {
		return calc.If(owed.AtLeast(halfCent), bearing, calc.Zero).Cell(), calc.Max(owed, calc.Zero).Mul(bearing).Cell()
	}
	owed := day.Balance.Neg()
	day.DebitDays, day.Debit = weight(owed)
	day.Credit, day.OverDays, day.Over = calc.Zero, calc.Zero, calc.Zero
	if a.t.Account.CreditEarns {
		day.Credit = calc.Max(day.Balance, calc.Zero).Mul(day.Days).Cell()
	}
	if limit := a.limitOn(day); limit != nil {
		day.OverDays, day.Over = weight(owed.Sub(limit))
	}
}

func (a *account) limitOn(day *Day) *calc.Num {
	for _, limit := range slices.Backward(a.t.Account.Limits) {
		if limit.From == 0 {
			return convert(limit.Amount, money.On(a.statement.first), day.Currency)
		} else if limit.From <= day.Date {
			return convert(limit.Amount, money.On(limit.From), day.Currency)
		}
	}
	return nil
}

// close ends the open period on day i, on which the lender posted some interest.
func (a *account) close(i int, charged *calc.Num) *Period {
	sc := a.scenario
	closing, days := &sc.Days[i], sc.Days[a.opened:i]
	p := Period{N: len(sc.Periods) + 1, From: sc.Days[a.opened].Date, Closing: closing.Date, Currency: closing.Currency}
	var debit, credit, over purse
	var debitDays, overDays []*calc.Num
	for j := range days {
		day := &days[j]
		day.Period = p.N
		debit.add(day.Currency, day.Debit)
		credit.add(day.Currency, day.Credit)
		over.add(day.Currency, day.Over)
		debitDays, overDays = append(debitDays, day.DebitDays), append(overDays, day.OverDays)
	}
	p.Days, p.Debit, p.OverDays = calc.Sum(debitDays), debit.total(p.Currency, calc.Exact), calc.Sum(overDays)
	p.Average = p.Debit.DivOr(p.Days, calc.Zero)
	p.OverAverage = over.total(p.Currency, calc.Exact).DivOr(p.OverDays, calc.Zero)
	if p.CreditInterest = calc.Zero; a.charged {
		p.Interest = a.round(charged.Add(a.refunds.total(p.Currency, a.t.Rounding)).Neg()).Cell()
		p.Rate, a.refunds = p.Interest.Mul(thirty).DivOr(p.Debit, calc.Zero), purse{}
	} else {
		p.Rate = a.rateAt(p.Closing)
		p.Interest = a.round(p.Debit.Mul(p.Rate).Div(thirty)).Cell()
		p.CreditInterest = a.round(credit.total(p.Currency, calc.Exact).Mul(p.Rate).Div(thirty))
	}
	if market := a.t.Market; market != nil && a.book.Use(market).Has(p.Closing.Month(), 1) {
		p.Market = a.rateOf(series.Index{Series: market}, p.Closing.Month(), "taxa_media")
	}
	sc.Periods, a.opened = append(sc.Periods, p), i
	return &sc.Periods[len(sc.Periods)-1]
}

// rateAt is the scenario's monthly rate for the period that closes on a day.
func (a *account) rateAt(closing calendar.Date) *calc.Num {
	charged := calc.Zero
	periods := a.statement.contract.Periods
	if i, _ := slices.BinarySearchFunc(periods, closing, func(p Period, day calendar.Date) int { return int(p.Closing - day) }); i < len(periods) {
		charged = periods[i].Rate
	}
	rate := a.scenario.Rate
	switch {
	case !a.namesRate():
		return charged
	case a.t.Rate.Series.Series != nil:
		rate = a.rateOf(a.t.Rate.Series, closing.Month(), "juros")
	case rate == nil:
		a.note(Note{Code: ImpliedNeedsStated, Key: "juros"})
		return charged
	}
	if a.t.Rate.AtMostCharged {
		return calc.Min(rate, charged)
	}
	return rate
}

// sumUp carries the last day's debt to the base date.
func (a *account) sumUp(last *Day) {
	sc, zero, in := a.scenario, calc.Zero, money.On(a.base)
	s := Summary{Currency: in, Open: zero, FCVS: zero, TotalInstalments: zero, TotalPaid: zero, Differences: zero}
	s.Closing = a.round(last.Separate.Sub(last.Balance))
	updater := a.updaterOf(a.t)
	carried := updater.update(s.Closing, last.Date, a.t.Rounding)
	if settlement := &a.c.Settlement; settlement.Double && last.Date >= settlement.DoubleFrom {
		s.Differences = a.round(calc.Max(carried.Total.Neg(), zero))
		carried.Doubled = s.Differences.Neg()
		carried.Total = a.round(carried.Total.Add(carried.Doubled))
	}
	s.Carried, s.ProRata, s.Accrued = &carried, carried.Factor, carried.Interest
	s.Separate = updater.update(last.Separate, last.Date, a.t.Rounding).Corrected
	s.Balance = a.round(carried.Corrected.Sub(s.Separate))
	s.Final = a.round(s.Balance.Add(s.Separate).Add(s.Accrued).Sub(s.Differences))

	var interest, removed purse
	for i, e := range a.statement.entries {
		if a.removed[i] {
			removed.add(money.On(e.Date), e.Amount)
		}
	}
	s.TotalLate, s.Removed = zero, removed.total(in, a.t.Rounding).Neg()
	for _, p := range sc.Periods {
		interest.add(p.Currency, p.Interest)
	}
	s.TotalInterest = a.round(interest.total(in, a.t.Rounding).Sub(a.refunds.total(in, a.t.Rounding)))
	s.TotalCharges = s.TotalInterest
	sc.Summary, sc.Update = s, updater.table
	sc.Financed, sc.Upfront = zero, zero
	if s.Final.Reaches(amountLimit) {
		a.note(Note{Code: TooLarge, Key: "lancamentos", Date: last.Date})
	}
}
