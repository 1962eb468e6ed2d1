package seriesset

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/series"
)

// The units of a series by business day. Both are kept as the percentage of each day.
const (
	perDay  series.Unit = "percentual_ao_dia"
	perYear series.Unit = "percentual_ao_ano_252"
)

const (
	businessDaysInYear = 252
	dailyPlaces        = 6 // of a percentage, as the Banco Central publishes the CDI of a day
	longestBreak       = 5 // days from the Friday before Carnival to Ash Wednesday
)

const yearlyCaveat = "As taxas foram informadas em % ao ano, na base de 252 dias úteis. A de cada dia é (1 + taxa anual) elevado a 1/252, menos 1, arredondada a seis casas do percentual."

var (
	// mostPerDay would be 87% a year, which the CDI has not reached since stableFrom.
	mostPerDay = decimal.New(25, -2)
	// leastPerYear is below any yearly CDI, and above a day's rate or factor.
	leastPerYear = decimal.New(15, -1)
)

func (s *ownSeries) readDailyUnit() {
	if s.Unit == perDay || s.Unit == perYear {
		s.yearly, s.Unit, s.BusinessDays = s.Unit == perYear, series.Percent, true
	}
}

// dayAfterDay reports whether the rows of a series taken for monthly are plainly of consecutive days.
func dayAfterDay(list []*rows.Row) bool {
	var days []calendar.Date
	for _, r := range list {
		day, err := r.Cell("mes").Date()
		if err != nil {
			return false
		}
		days = append(days, day)
	}
	slices.Sort(days)
	days = slices.Compact(days)
	near := 0
	for i := 1; i < len(days); i++ {
		if days[i]-days[i-1] <= longestBreak {
			near++
		}
	}
	return near >= 3 && 4*near >= 3*(len(days)-1)
}

// hasRate reports whether the CDI is published for a day: it is on the year's last weekday too, when banks are shut.
func hasRate(day calendar.Date) bool {
	const sunday = 1 // day 0 was a Saturday
	year, _, _ := day.Parts()
	last := calendar.NewDate(year, 12, 31)
	for last%7 <= sunday {
		last--
	}
	return day.IsBusinessDay() || day == last
}

// readDays makes it a series by business day. when names the rows' column of dates.
func (s *ownSeries) readDays(list []*rows.Row, when string) {
	if s.Daily == nil {
		s.Daily = map[calendar.Date]decimal.Decimal{}
	}
	s.BusinessDays, s.Values = true, nil
	if s.yearly {
		s.Caveats = append(slices.Clone(s.Caveats), series.Caveat{Text: yearlyCaveat})
	}
	seen, converted := map[calendar.Date]*rows.Row{}, dailyRates{}
	var closed, repeated []*rows.Row
	for _, r := range list {
		day, _ := rows.ReadCell(r, when, table.Cell.Date)
		value, ok := rows.ReadCell(r, "valor", func(c table.Cell) (decimal.Decimal, error) {
			d, _, err := c.Number()
			return d, err
		})
		switch {
		case r.Faulty:
			continue
		case day == 0:
			r.FailRow(when, fault.MissingValue, "não diz o dia; informe-o, como 15/06/2023")
			continue
		case !ok:
			continue // the calculation asks for the day, if it needs it
		case !hasRate(day):
			closed = append(closed, r)
			continue
		case !s.plausible(r, day, value):
			return // the other rows are in the same unit
		}
		if s.yearly {
			value = converted.of(value)
		}
		switch earlier := seen[day]; {
		case earlier == nil:
			seen[day], s.Daily[day] = r, value
		case s.Daily[day].Equal(value):
			repeated = append(repeated, r)
		default:
			r.Fail(when, fault.RepeatedMonth, "o dia %s já tem outra taxa, na %s; deixe uma só", day, earlier.Where(r))
		}
	}
	rows.Warn(closed, fault.NotBusinessDay, "é de um dia não útil, em que a taxa não corre, e foi desprezada", "são de dias não úteis, em que a taxa não corre, e foram desprezadas")
	rows.Warn(repeated, fault.RepeatedRow, "repete um dia, que foi contado uma só vez", "repetem dias, que foram contados uma só vez")
	if len(s.Daily) == 0 && !s.source.Failed() {
		s.source.Fail(fault.MissingValue, "a série %s não traz a taxa de nenhum dia útil", s.Name)
	}
}

// plausible refuses a value that can only be in another unit.
func (s *ownSeries) plausible(r *rows.Row, day calendar.Date, value decimal.Decimal) bool {
	switch {
	case s.yearly && value.LessThan(leastPerYear):
		r.Fail("valor", fault.WrongUnit, "%s é pouco para uma taxa anual; se é a taxa do dia, use unidade: %s, e se é o fator do dia, escreva-o como percentual", r.Quoted("valor"), perDay)
	case value.IsNegative():
		r.Fail("valor", fault.OutOfRange, "%s é negativa, e a taxa de um dia útil não pode ser", r.Quoted("valor"))
	case !s.yearly && day.Month() >= stableFrom && !value.LessThan(mostPerDay):
		r.Fail("valor", fault.WrongUnit, "a série %s traz uma taxa para cada dia, e %s é demais para um só dia; se a taxa é anual, use unidade: %s, e se é mensal, deixe uma linha por mês",
			s.Name, r.Quoted("valor"), perYear)
	default:
		return true
	}
	return false
}

// dailyRates remembers the day's percentage of each yearly one, since a root is slow and a rate holds for weeks.
type dailyRates map[string]decimal.Decimal

func (known dailyRates) of(yearly decimal.Decimal) decimal.Decimal {
	key := yearly.String()
	if _, done := known[key]; !done {
		known[key] = calc.Const(one.Add(yearly.Shift(-2))).Pow(calc.One, businessDaysInYear).Value().Sub(one).Shift(2).Round(dailyPlaces)
	}
	return known[key]
}
