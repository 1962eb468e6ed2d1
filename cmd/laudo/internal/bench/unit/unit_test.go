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

func TestLargeCasesAreComputedAtTheirSize(t *testing.T) {
	compute := func(text []byte) *engine.Result {
		c, found := cases.Read(cases.Source{Name: "case.yaml", Data: text})
		if c == nil {
			t.Fatal(found)
		}
		res, notes := engine.Run(c.Engine)
		if res == nil {
			t.Fatal(c.Explain(notes))
		}
		return res
	}
	if res := compute(LatePayments(1000)); len(res.Scenarios) != 3 || len(res.Payments) != 1000 {
		t.Errorf("late payments: %d scenarios, %d payments", len(res.Scenarios), len(res.Payments))
	}
	if rows := compute(MonthlyRates(24)).Scenarios[0].Rows; len(rows) != 24 {
		t.Errorf("monthly rates: %d rows", len(rows))
	}
	if size := len(LatePayments(MostPayments)); size > cases.MaxBytes {
		t.Errorf("the largest case has %d bytes, more than a case file may", size)
	}
}
