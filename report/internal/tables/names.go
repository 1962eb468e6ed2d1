package tables

import (
	"laudo/engine"
	"laudo/engine/series"
	"laudo/report/internal/terms"
)

// Name is terms.ScenarioName.
func Name(sc *engine.Scenario) string { return terms.ScenarioName(sc) }

// SeriesName is terms.SeriesName.
func SeriesName(s *series.Series) string { return terms.SeriesName(s) }

// Label is terms.Label.
func Label(name string) string { return terms.Label(name) }
