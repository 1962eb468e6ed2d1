package server

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
)

func TestACasePastTheBudgetIsRefusedAndCanStillBeSaved(t *testing.T) {
	source := loan + "pagamentos: {arquivo: pagos.csv}\ncenarios:\n"
	for i := range 49 {
		source += fmt.Sprintf("  - {id: c%d, prazo: %d}\n", i, i+5)
	}
	parts := []string{"source", source, "table:pagos.csv", paid + strings.Repeat("1;10/02/2020;0,10\n", 5_000)}
	const want = "o limite é de 250.000"
	s := startSite(t)
	shown := s.preview(parts...)
	if shown.Result != nil || !slices.ContainsFunc(shown.Faults, func(n notice) bool { return strings.Contains(n.Message, want) }) {
		t.Errorf("the preview has a result, or does not say %q", want)
	}
	if got := s.send(s.request("/api/download/pdf", parts...)); got.status != http.StatusUnprocessableEntity || !strings.Contains(got.body, want) {
		t.Errorf("pdf: %d %.200s", got.status, got.body)
	}
	if got := s.send(s.request("/api/download/zip", parts...)); got.status != http.StatusOK {
		t.Errorf("zip: %d %.200s", got.status, got.body)
	}
}
