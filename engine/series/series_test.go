package series

import (
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
)

var july = calendar.NewMonth(1994, 7)

// use has values in June, July and September of 1994.
func use(book *Book, unit Unit, june, inJuly, september string) *Use {
	d := decimal.RequireFromString
	return book.Use(&Series{Unit: unit, Values: map[calendar.Month]decimal.Decimal{july - 1: d(june), july: d(inJuly), july + 2: d(september)}})
}

func TestEachUnitGivesItsFactor(t *testing.T) {
	book := &Book{}
	for want, u := range map[string]*Use{
		"0.98": use(book, Percent, "1", "-2", "3"), "1.2": use(book, Factor, "1.1", "1.2", "1.3"),
		"1.25": use(book, Level, "200", "250", "300"), "1.5": use(book, Amount, "110000", "60", "70"),
	} {
		if factor, _ := u.Factor(july, 1); factor.Value().String() != want {
			t.Errorf("%s: factor %s, want %s", u.Series.Unit, factor.Value(), want)
		}
	}
}

func TestAMissingMonthIsNamedOrIsNoRaise(t *testing.T) {
	u := use(&Book{}, Level, "200", "250", "300")
	if factor, missing := u.Factor(july+2, 1); factor != nil || missing != july+1 {
		t.Errorf("got %v, missing %s", factor, missing)
	}
	if none, since := u.Raise(july+1, 1), u.Raise(july+2, 1); !none.AlwaysOne() || since.Value().String() != "1.2" {
		t.Errorf("raises %s and %s", none.Value(), since.Value())
	}
}

func TestABookListsOnlyWhatItRead(t *testing.T) {
	book := &Book{}
	u := use(book, Percent, "1", "2", "3")
	u.Factor(july, 1)
	book.Copy().Use(u.Series).Factor(july+2, 1)
	if entries := u.Entries(); len(entries) != 1 || entries[0].Month != july {
		t.Errorf("got %d entries", len(entries))
	}
}
