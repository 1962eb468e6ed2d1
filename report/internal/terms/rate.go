package terms

import (
	"fmt"
	"strings"

	"laudo/engine"
	"laudo/report/internal/words"
)

// The wordings of the rate, which a loan and an account share.
var (
	rateWording = wording{
		path: "juros", partial: true,
		lines: func(w *writer, t *engine.Terms) { w.rate(mainLine, t.Rate, nil) },
		title: func(t *engine.Terms) string { return rateTitle(t.Rate) },
	}
	// The average has no line among the terms, since the analysis names it.
	averageWording = wording{path: "taxa_media", partial: true}
)

func (w *writer) rate(label string, r engine.Rate, d detail) {
	if r.Value == nil {
		w.part(label, d, RateText(r))
		return
	}
	w.figure(label, Percent, r.Value, d, rateUnit(r)+ceilingText(r))
}

var spanNames = map[int]string{1: "a.m.", 3: "a.t.", 6: "a.s.", 12: "a.a."}

func rateUnit(r engine.Rate) string {
	return strings.TrimSpace(spanNames[r.Span] + " " + string(r.Reading))
}

func ceilingText(r engine.Rate) string {
	return either(r.AtMostCharged, ", ou a cobrada, se menor", "")
}

func lagText(months int) string {
	return either(months == 0, "", ", com defasagem de "+words.Counted(months, "mês", "meses"))
}

// RateText writes a rate as the contract states it.
func RateText(r engine.Rate) string {
	s := "a cobrada em cada período"
	switch {
	case r.Implied:
		s = "a implícita na prestação contratada"
	case r.Series.Series != nil:
		s = SeriesName(r.Series.Series) + lagText(r.Series.Lag)
	case r.Value != nil:
		s = Percent.write(r.Value) + " " + rateUnit(r)
	}
	return s + ceilingText(r)
}

func rateTitle(r engine.Rate) string {
	switch s := r.Series.Series; {
	case r.Value != nil:
		return "juros de " + RateText(r)
	case r.Implied:
		return "taxa implícita"
	case IsAverage(s):
		return fmt.Sprintf("taxa média do BCB, série %d", s.Code) + lagText(r.Series.Lag) + ceilingText(r)
	case s != nil:
		return "juros: " + RateText(r)
	}
	return "taxa cobrada"
}
