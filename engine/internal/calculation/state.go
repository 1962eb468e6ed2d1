// Package calculation holds what every part of one calculation shares.
package calculation

import (
	"laudo/engine/calendar"
	"laudo/engine/internal/indexing"
	"laudo/engine/internal/model"
	"laudo/engine/internal/schedule"
	"laudo/engine/internal/updating"
)

// State is one calculation of a case.
type State struct {
	Case     *model.Case
	Log      *model.Log
	Indices  *indexing.Reader
	Base     calendar.Date // zero until SetBase
	Updaters *updating.Set // nil until SetBase
	// TotalsOnly marks a calculation that no document shows, made for its totals.
	TotalsOnly bool
}

// New starts the calculation of a case.
func New(c *model.Case) *State {
	log := &model.Log{}
	return &State{Case: c, Log: log, Indices: indexing.NewReader(log)}
}

// SetBase fixes the day that amounts are carried to.
func (s *State) SetBase(day calendar.Date) {
	s.Base, s.Updaters = day, updating.NewSet(day, s.Indices, s.Log)
}

// Contract returns the terms as agreed.
func (s *State) Contract() *model.Terms { return &s.Case.Theses[0].Terms }

// TurnTo makes a thesis the one being computed; nil is for the whole case.
func (s *State) TurnTo(thesis *model.Thesis) {
	s.Log.Scenario, s.Indices.StopAtLastPublished = "", false
	if thesis != nil {
		s.Log.Scenario, s.Indices.StopAtLastPublished = thesis.ID, s.Case.SettlementOf(&thesis.Terms).LastPublished
	}
}

// Trial returns a TotalsOnly state whose notes, readings and tables are not s's.
func (s *State) Trial() *State {
	trial := *s
	trial.Log, trial.TotalsOnly = &model.Log{Scenario: s.Log.Scenario}, true
	trial.Indices = s.Indices.Copy(trial.Log)
	if s.Updaters != nil {
		trial.Updaters = s.Updaters.Copy(trial.Indices, trial.Log)
	}
	return &trial
}

// UpdaterOf returns what carries a scenario's amounts to the base date.
func (s *State) UpdaterOf(t *model.Terms) *updating.Updater {
	return s.Updaters.For(s.Case.SettlementOf(t), t.Correction, schedule.DueDay(t))
}

// CorrectorOf is UpdaterOf without court interest.
func (s *State) CorrectorOf(t *model.Terms) *updating.Updater {
	return s.Updaters.For(updating.WithoutInterest(s.Case.SettlementOf(t)), t.Correction, schedule.DueDay(t))
}
