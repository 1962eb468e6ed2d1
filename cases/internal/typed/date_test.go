package typed

import (
	"testing"

	"laudo/engine/calendar"
)

func TestDate(t *testing.T) {
	outcomes{
		"1995-06-07": {"07/06/1995", "7/6/95", "07.06.1995", "07-06-1995", "1995-06-07", "1995/6/7", "07/jun/95", "7-Jun-1995", "07JUN1995", "7 de junho de 1995",
			"07061995", "19950607", "07 / 06 / 1995", "07–06–1995", "'07/06/1995", "June 7, 1995", "quarta-feira, 7 de junho de 1995", "qua 07/06/95", "Wednesday, June 7, 1995",
			"07/06/1995 00:00", "07/06/1995 23:59:59", "07/06/1995 às 14h30", "1995-06-07T00:00:00.000Z", "1995-06-07 00:00:00-03:00", "7/6/1995 12:00:00 AM"},
		"1995-03-01":        {"1º de março de 1995", "1° de Marco de 1995"},
		"1964-01-01":        {"1/1/64"},
		"2063-12-31":        {"31/12/63"},
		"2012-12-20":        {"20122012", "20121220"},
		"2000-02-29":        {"29/02/00"},
		"data-inexistente":  {"29/02/1995", "31/04/1995", "00/00/1995", "13/13/1995"},
		"data-mes-primeiro": {"06/13/1995", "1995-13-06"},
		"data-incompleta":   {"06/1995", "jun/95"},
		"ano-invalido":      {"07/06/0995", "07/06/9195"},
		"data-invalida":     {"07/06/195", "07/06/19955", "ontem", "34857", "070695", "1.10,50", "-07/06/1995", "07/06/1995 a 07/07/1995", "07/06/1995*"},
		"valor-ausente":     {""},
	}.check(t, func(s string) (string, error) {
		day, err := Date(s)
		return day.ISO(), err
	})
}

func TestMonth(t *testing.T) {
	outcomes{
		"1995-06": {"06/1995", "6/95", "1995-06", "jun/95", "Jun./95", "JUN-1995", "junho de 1995", "Junho/1995", "199506", "061995", "1995.06", "1995,06",
			"07/06/1995", "1995-06-01 00:00:00"},
		"1995-02":          {"fev/95", "Feb-95"},
		"1995-10":          {"1995.10", "out/95"},
		"mes-ambiguo":      {"1995.1", "1995,1"},
		"mes-invalido":     {"13/1995", "00/1995", "1995", "junho", "ju/95", "07/jun", "10,50"},
		"data-inexistente": {"31/06/1995"},
	}.check(t, func(s string) (string, error) {
		month, err := Month(s)
		if err != nil {
			return "", err
		}
		return month.ISO(), nil
	})
}

func TestEveryDayReadsBack(t *testing.T) {
	for day := calendar.NewDate(1964, 1, 1); day < calendar.NewDate(2064, 1, 1); day++ {
		s, iso := day.String(), day.ISO()
		for _, text := range []string{s, iso, s[:6] + s[8:], s[:2] + s[3:5] + s[6:], iso[:4] + iso[5:7] + iso[8:]} {
			if got, err := Date(text); got != day {
				t.Fatalf("%s gave %s, %v", text, got, err)
			}
		}
	}
}

func TestSwapped(t *testing.T) {
	outcomes{"13/06/1995": {"6/13/95"}, "06/07/1995": {"07/06/1995"}, "": {"13/06/1995", "1995-06-07", "07/jun/95"}}.check(t, func(s string) (string, error) {
		if day, ok := Swapped(s); ok {
			return day.String(), nil
		}
		return "", nil
	})
}

func FuzzDate(f *testing.F) {
	for _, seed := range []string{"07/06/1995", "1995-06-07T00:00Z", "qua, 1º de junho de 95", "Jun./95", "19950607", "1995.1"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		Swapped(s)
		month, monthErr := Month(s)
		if again, _ := Month(month.String()); monthErr == nil && again != month {
			t.Fatalf("%q gave %s, which reads back as %s", s, month, again)
		}
		day, err := Date(s)
		if again, _ := Date(day.String()); err == nil && (again != day || day.Month() != month) {
			t.Fatalf("%q gave %s, which reads back as %s, in month %s", s, day, again, month)
		}
	})
}
