package job

import (
	"slices"
	"testing"

	"laudo/cases"
	"laudo/cmd/laudo/internal/bench/unit"
	"laudo/engine/fault"
)

func TestMain(m *testing.M) {
	TuneCollector()
	m.Run()
}

func TestPDFPastTheFilingLimitIsWarnedOf(t *testing.T) {
	for scenarios, want := range map[int]bool{3: false, 30: true} {
		j, found := Compute(cases.Source{Name: "caso.yaml", Data: unit.Shape{Months: 360, Scenarios: scenarios}.YAML()})
		if j == nil {
			t.Fatal(found)
		}
		contents, found := j.Render([]Format{PDF}, nil)
		if contents == nil || slices.ContainsFunc(found, func(f fault.Fault) bool { return f.Code == fault.LargePDF }) != want {
			t.Errorf("%d scenarios: %v", scenarios, found)
		}
	}
}
