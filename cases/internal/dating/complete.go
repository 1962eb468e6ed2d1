package dating

import (
	"slices"

	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// Source is what told a date's year.
type Source uint8

// From the surest to the least sure.
const (
	Unknown Source = iota
	Printed
	Stated // by the user
	Period
	Bill
	Neighbours
	Issue
)

// Day is a date of a column, in the order of the rows.
type Day struct {
	typed.PartialDate // zero for a row that has none
	Span              Span
	Source            Source
}

// Latest is the last day, up to a given one, that has a date's day and month.
func Latest(p typed.PartialDate, until calendar.Date) calendar.Date {
	m := calendar.NewMonth(until.Month().Year(), p.Month)
	if m.On(p.Day) > until {
		m -= monthsInYear
	}
	return m.On(p.Day)
}

const (
	monthsInYear = 12
	anyYear      = 2000
)

// Complete gives each day its year, and its month if it has none. Year, unless it is zero, is that of the
// oldest day. A day that nothing tells, or that two years suit alike, is left with an Unknown source.
//
// The days of a card's bill are in no order, and each is the latest before the bill. Any others run one
// way, so that each gives its neighbours' year and only the first has to be placed.
func Complete(days []Day, year int, bills bool) {
	var all []*Day
	for i := range days {
		switch d := &days[i]; {
		case d.Day == 0:
		case d.Year == 0 && d.Month != 0 && bills && d.Span.Due != 0:
			d.Year, d.Source = Latest(d.PartialDate, d.Span.Due).Month().Year(), Bill
		default:
			all = append(all, d)
		}
	}
	step := direction(all)
	if year != 0 && len(all) > 0 && !slices.ContainsFunc(all, func(d *Day) bool { return d.Month == 0 || d.Year != 0 }) {
		months := chain(all, step, bills)
		place(all, months, (year-slices.Min(months).Year())*monthsInYear, Stated)
		return
	}
	for rest := all; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].Span.From == rest[0].Span.From && rest[n].Span.To == rest[0].Span.To {
			n++
		}
		completeRun(rest[:n], step, bills)
		rest = rest[n:]
	}
}

// direction is 1 if the days advance, and -1 if they come newest first: the way in which they go round the calendar fewer times.
func direction(days []*Day) int {
	const longestMonth = 31
	excess := 0
	for i := 1; i < len(days); i++ {
		a, b := days[i-1], days[i]
		round, ahead := longestMonth, b.Day-a.Day
		if a.Month != 0 && b.Month != 0 {
			round, ahead = longestMonth*monthsInYear, ahead+longestMonth*(b.Month-a.Month)
		}
		if ahead != 0 && a.Span.From == b.Span.From {
			excess += 2*((ahead+round)%round) - round
		}
	}
	if excess > 0 {
		return -1
	}
	return 1
}

// chain returns the month of each day, counted from an arbitrary year for the first.
// A day may stand up to two months out of order without being taken for one of another year.
// If that takes a bill's days half a year at a stride, they are in no order, and all within one year.
func chain(days []*Day, step int, bills bool) []calendar.Month {
	const outOfOrder = 2
	months := make([]calendar.Month, len(days))
	months[0] = calendar.NewMonth(anyYear, max(days[0].Month, 1))
	for i := 1; i < len(days); i++ {
		moved := 0
		if d := days[i]; d.Month != 0 {
			moved = (step*(d.Month-months[i-1].Number())+monthsInYear+outOfOrder)%monthsInYear - outOfOrder
		} else if step*(d.Day-days[i-1].Day) < 0 {
			moved = 1
		}
		if bills && moved >= monthsInYear/2 {
			return withinAYear(days)
		}
		months[i] = months[i-1] + calendar.Month(step*moved)
	}
	return months
}

// withinAYear returns the month of each day, in the twelve that start after the longest stretch with none.
func withinAYear(days []*Day) []calendar.Month {
	var best []calendar.Month
	for start := 1; start <= monthsInYear; start++ {
		months := make([]calendar.Month, len(days))
		for i, d := range days {
			months[i] = calendar.NewMonth(anyYear, start) + calendar.Month((d.Month-start+monthsInYear)%monthsInYear)
		}
		if best == nil || slices.Max(months)-slices.Min(months) < slices.Max(best)-slices.Min(best) {
			best = months
		}
	}
	return best
}

func place(days []*Day, months []calendar.Month, shift int, source Source) {
	for i, d := range days {
		if m := months[i] + calendar.Month(shift); d.Year == 0 {
			d.Year, d.Month, d.Source = m.Year(), m.Number(), source
		}
	}
}

// completeRun completes the days that stand under one period, or under none.
func completeRun(days []*Day, step int, bills bool) {
	if slices.ContainsFunc(days, func(d *Day) bool { return d.Year != 0 }) {
		fromNeighbours(days, step)
		return
	}
	span, months := days[0].Span, chain(days, step, bills)
	unit := monthsInYear
	if !slices.ContainsFunc(days, func(d *Day) bool { return d.Month != 0 }) {
		unit = 1
	} else if days[0].Month == 0 {
		return
	}
	if span.From != 0 {
		if shift, ok := shiftInto(span, days, months, unit); ok {
			place(days, months, shift, Period)
		}
	} else if span.Issued != 0 && unit > 1 {
		beforeIssue(days, months, bills)
	}
}

// beforeIssue places the days as late as the day of issue allows. A few may be just after it, as a due date or the next working day is.
// If most of a bill's days are near it, the others are older purchases, in no order.
func beforeIssue(days []*Day, months []calendar.Month, bills bool) {
	const ahead, recent = 15, 60 // days
	until, near := days[0].Span.Issued+ahead, 0
	for _, d := range days {
		if d.Month != 0 && until-Latest(d.PartialDate, until) <= recent {
			near++
		}
	}
	if bills && 2*near > len(days) {
		for i, d := range days {
			months[i] = Latest(typed.PartialDate{Day: d.Day, Month: months[i].Number()}, until).Month()
		}
	}
	newest := slices.Index(months, slices.Max(months))
	last := Latest(typed.PartialDate{Day: days[newest].Day, Month: months[newest].Number()}, until)
	place(days, months, int(last.Month()-months[newest]), Issue)
}

// fromNeighbours places each day by the nearest one above it that has a year, and the first days by the first such.
func fromNeighbours(days []*Day, step int) {
	first := slices.IndexFunc(days, func(d *Day) bool { return d.Year != 0 })
	follow := func(known, d *Day, step int) {
		if pair := []*Day{known, d}; d.Year == 0 {
			months := chain(pair, step, false)
			place(pair, months, int(calendar.NewMonth(known.Year, known.Month)-months[0]), Neighbours)
		}
	}
	for i := first; i > 0; i-- {
		follow(days[i], days[i-1], -step)
	}
	for i := first + 1; i < len(days); i++ {
		follow(days[i-1], days[i], step)
	}
}

// shiftInto finds the one shift, by whole units of months, that brings the most days into a period and leaves none far from it.
func shiftInto(span Span, days []*Day, months []calendar.Month, unit int) (shift int, ok bool) {
	const near = 62 // days, as an opening balance or a card's purchase may be
	most := 0
	for s := int(span.From.Month()-months[0])/unit*unit - 2*unit; months[0]+calendar.Month(s) <= span.To.Month()+2; s += unit {
		score := 0
		for i, d := range days {
			switch on := (months[i] + calendar.Month(s)).On(d.Day); {
			case on >= span.From && on <= span.To:
				score += 4
			case on >= span.From-near && on < span.From:
				score += 2
			case on > span.To && on <= span.To+near:
				score++
			}
		}
		if score >= most {
			shift, ok, most = s, score > most, score
		}
	}
	return shift, ok && most >= 2*len(days)
}
