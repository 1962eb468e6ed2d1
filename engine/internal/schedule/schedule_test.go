package schedule_test

import (
	"testing"

	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/internal/model"
	"laudo/engine/internal/schedule"
)

func TestEachPeriodHoldsItsDatesPhaseAndRate(t *testing.T) {
	terms := model.DefaultTerms()
	terms.Signed, terms.FirstDue = calendar.NewDate(2023, 12, 20), calendar.NewDate(2024, 1, 31)
	terms.Count, terms.Extension, terms.Grace.Count, terms.ProRata = 5, 1, 1, true
	agreed, later := calc.Int(2), calc.Int(3)
	terms.Rate = model.Rate{Value: agreed, Span: 1}
	terms.Events = []model.Event{
		{Kind: model.Pause, N: 3, Count: 2},
		{Kind: model.NewRate, N: 4, Rate: model.Rate{Value: later, Span: 1}},
	}
	s := schedule.Resolve(&terms)
	if s.Last() != 6 {
		t.Fatalf("the last instalment is %d, want 6", s.Last())
	}
	from := terms.Signed
	for i, want := range []struct {
		due   string
		phase model.Phase
		rate  *calc.Num
		extra int
	}{
		{"2024-01-31", model.InGrace, agreed, 11}, // from 20 to 31 December
		{"2024-02-29", "", agreed, 0},
		{"2024-03-31", model.InPause, agreed, 0},
		{"2024-04-30", model.InPause, later, 0},
		{"2024-05-31", "", later, 0},
		{"2024-06-30", "", later, 0},
		{"2024-07-31", "", later, 0}, // past the last
	} {
		p := s.At(i + 1)
		if p.From != from || p.Due.ISO() != want.due || p.Phase != want.phase || p.Rate.Value != want.rate || p.ExtraDays != want.extra {
			t.Errorf("period %d is %+v, want %+v from %s", i+1, *p, want, from)
		}
		from = p.Due
	}
	for day, want := range map[calendar.Date][2]int{
		calendar.NewDate(2024, 1, 30): {0, 1},
		calendar.NewDate(2024, 2, 29): {2, 2},
		calendar.NewDate(2024, 4, 15): {3, 3}, // as near to 31 March as to 30 April
		calendar.NewDate(2024, 4, 16): {3, 4},
		calendar.NewDate(2030, 1, 1):  {6, 6},
	} {
		if got := [2]int{s.DueBy(day), s.Nearest(day)}; got != want {
			t.Errorf("on %s the instalments due and the nearest are %v, want %v", day, got, want)
		}
	}
}
