package json

import (
	"laudo/engine"
	"laudo/engine/series"
	"laudo/report/internal/tables"
	"laudo/report/internal/terms"
)

// statedSchedule is a contract's listed instalments against the amount financed.
type statedSchedule struct {
	Count  int    `json:"parcelas"`
	Total  string `json:"soma"`
	Excess string `json:"excesso"`
}

// withSchedule puts a stated schedule in place of what only a formula has.
func (a analysis) withSchedule(t *engine.Terms) analysis {
	if t.System == engine.StatedSchedule {
		total, excess := tables.PromisedTotal(t)
		a.Schedule, a.Computed, a.ImpliedCES = &statedSchedule{len(t.Promises), amount(total), amount(excess)}, "", ""
	}
	return a
}

// formation is how a line's instalment came from a stated schedule, and what it read of an index by periods.
type formation struct {
	Promised    string    `json:"valor_pactuado,omitempty"`
	Accumulated string    `json:"reajuste_acumulado,omitempty"`
	Scale       string    `json:"coeficiente,omitempty"`
	OfBalance   []reading `json:"indices_do_saldo,omitempty"`
	OfRaise     []reading `json:"indices_da_prestacao,omitempty"`
}

type reading struct {
	Series string `json:"serie"`
	Month  string `json:"mes"`
	Days   int    `json:"dias,omitempty"`
}

// addFormation completes the lines of a loan's rows, due and projected.
func (out *scenario) addFormation(sc *engine.Scenario) {
	if sc.Schedule == nil || !tables.HasInstalments(sc) {
		return
	}
	for i := range sc.Rows {
		p := sc.Schedule.At(sc.Rows[i].N)
		f := newFormation(&sc.Terms, &sc.Rows[i], p)
		f.OfBalance, f.OfRaise = seriesReadings(sc.Terms.Correction, p), seriesReadings(terms.InForce(&sc.Terms, p).Raise.Index, p)
		out.Lines[i].formation = f
	}
	for i := range sc.Projection {
		out.Projection[i].formation = newFormation(&sc.Terms, &sc.Projection[i], sc.Schedule.At(sc.Projection[i].N))
	}
}

func newFormation(t *engine.Terms, r *engine.Row, p *engine.DuePeriod) formation {
	if p.Promised == nil {
		return formation{}
	}
	return formation{Promised: amount(p.Promised), Accumulated: factor(r.AccumulatedRaise), Scale: factor(tables.PromisedScale(t, r))}
}

func seriesReadings(ix series.Index, p *engine.DuePeriod) (list []reading) {
	if ix.Periods == nil {
		return nil
	}
	for _, r := range engine.IndexReadings(ix, p) {
		one := reading{Series: r.Index.Series.Name, Month: r.Month().ISO()}
		if r.Partial() {
			one.Days = r.Days
		}
		list = append(list, one)
	}
	return list
}
