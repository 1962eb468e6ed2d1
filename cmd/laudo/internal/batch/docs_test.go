package batch

import (
	"os"
	"strings"
	"testing"
)

func TestExampleOfTheManual(t *testing.T) {
	manual, err := os.ReadFile("../../../../docs/lote.md")
	if err != nil {
		t.Fatal(err)
	}
	block := func(kind string) string {
		_, rest, _ := strings.Cut(string(manual), "```"+kind)
		text, _, _ := strings.Cut(rest, "```")
		return strings.TrimSpace(text)
	}
	w := newWorkspace(t, map[string]string{"modelo.yaml": block("yaml"), "clientes.csv": block("csv")})
	w.lote("clientes.csv --modelo modelo.yaml", 0, "2 casos: 2 gerados.")
	w.holds("silva.pdf", "silva.xlsx", "souza.pdf", "souza.xlsx")
}
