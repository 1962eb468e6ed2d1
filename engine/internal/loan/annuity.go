package loan

import "laudo/engine/calc"

// annuity is what instalments of 1, first to last, are worth one period before the
// first, at the rate in force. It takes a few figures however many the instalments are.
func (l *ledger) annuity(first, last int) *calc.Num {
	if !l.schedule.At(first).ByDays() {
		return l.rate.Annuity(l.schedule, first, last, nil)
	}
	if l.dueDays == nil {
		days := make([]*calc.Num, l.schedule.Last()+1)
		for k := range days {
			days[k] = calc.Int(int64(l.schedule.Due(k)))
		}
		l.dueDays = calc.Days(days)
	}
	return l.rate.Discounted(l.dueDays, first, last)
}
