package audit_test

import (
	"os"
	"testing"

	"laudo/cases"
	"laudo/engine"
	"laudo/engine/audit"
)

// A scan with a misread figure in most rows is the slowest kind of statement.
func BenchmarkScannedStatement(b *testing.B) {
	data, err := os.ReadFile("../../cases/auditoria.yaml")
	if err != nil {
		b.Fatal(err)
	}
	c, found := cases.Read(cases.Source{Name: "auditoria.yaml", Data: data})
	if c == nil {
		b.Fatal(found)
	}
	res, _ := engine.Run(c.Engine)
	for b.Loop() {
		audit.Run(res, c.Statement, c.Candidates)
	}
}
