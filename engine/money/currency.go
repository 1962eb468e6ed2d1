// Package money holds Brazil's currencies and the way amounts are written.
package money

import "laudo/engine/calendar"

// Currency is one of Brazil's monetary standards. Later ones compare greater.
type Currency uint8

var currencies = []struct {
	from                     calendar.Date
	symbol, singular, plural string
	divisor                  int64 // units of the previous currency in one of this
}{
	{0, "Cr$", "cruzeiro", "cruzeiros", 1},
	{calendar.NewDate(1967, 2, 13), "NCr$", "cruzeiro novo", "cruzeiros novos", 1000},
	{calendar.NewDate(1970, 5, 15), "Cr$", "cruzeiro", "cruzeiros", 1},
	{calendar.NewDate(1986, 2, 28), "Cz$", "cruzado", "cruzados", 1000},
	{calendar.NewDate(1989, 1, 16), "NCz$", "cruzado novo", "cruzados novos", 1000},
	{calendar.NewDate(1990, 3, 16), "Cr$", "cruzeiro", "cruzeiros", 1},
	{calendar.NewDate(1993, 8, 1), "CR$", "cruzeiro real", "cruzeiros reais", 1000},
	{calendar.NewDate(1994, 7, 1), "R$", "real", "reais", 2750},
}

// Real is the currency in force since 01/07/1994, the last of the table.
const Real Currency = 7

// On returns the currency in force on a day.
func On(d calendar.Date) Currency {
	c := Real
	for c > 0 && d < currencies[c].from {
		c--
	}
	return c
}

// Symbol returns the sign, such as "Cz$".
func (c Currency) Symbol() string { return currencies[c].symbol }

// Name returns the unit's name in the singular and in the plural.
func (c Currency) Name() (singular, plural string) {
	return currencies[c].singular, currencies[c].plural
}

// From returns the currency's first day; zero for the oldest.
func (c Currency) From() calendar.Date { return currencies[c].from }

// Divisor returns how many units of from make one unit of the later currency to.
func Divisor(from, to Currency) int64 {
	divisor := int64(1)
	for c := from + 1; c <= to; c++ {
		divisor *= currencies[c].divisor
	}
	return divisor
}
