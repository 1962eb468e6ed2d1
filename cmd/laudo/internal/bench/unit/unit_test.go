package unit

import (
	"testing"

	"laudo/cases"
	"laudo/engine"
)

func TestShapesAreComputedAtTheirSize(t *testing.T) {
	for _, shape := range []Shape{Unit, {Months: 1200, Scenarios: 3, OwnIndex: true}, {Months: 360, Scenarios: 24, Serial: 999}} {
		c, found := cases.Read(cases.Source{Name: "case.yaml", Data: shape.YAML()})
		if c == nil {
			t.Fatal(found)
		}
		res, notes := engine.Run(c.Engine)
		if res == nil {
			t.Fatal(c.Explain(notes))
		}
		if len(res.Scenarios) != shape.Scenarios || len(res.Payments) != shape.Months*5/6 {
			t.Errorf("%+v: %d scenarios, %d payments", shape, len(res.Scenarios), len(res.Payments))
		}
		for _, sc := range res.Scenarios {
			if len(sc.Rows) != shape.Months {
				t.Errorf("%+v: %s has %d rows", shape, sc.ID, len(sc.Rows))
			}
		}
	}
}
