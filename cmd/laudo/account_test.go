package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"laudo/engine/calendar"
)

// BenchmarkAccount takes a statement of five entries a day to PDF and XLSX. Its
// time and memory by entry hold steady when both grow linearly.
func BenchmarkAccount(b *testing.B) {
	for _, entries := range []int{5000, 15000, 50000} {
		b.Run(fmt.Sprint(entries), func(b *testing.B) {
			var text strings.Builder
			text.WriteString("contrato: {tipo: cheque_especial, limite: 5000}\ncenarios: [{id: revisto, juros: 1% a.m., capitalizacao: nenhuma}]\n")
			text.WriteString("lancamentos:\n  historicos_de_juros: juros\n  tabela: |\n    data;historico;valor\n    01/01/1995;Saque;-9000,00\n")
			for i := range entries - 1 {
				day := calendar.NewDate(1995, 1, 2) + calendar.Date(i/5)
				switch amount := 100 + i/2*37%900; {
				case i%150 == 149:
					fmt.Fprintf(&text, "    %s;Juros;-%d,50\n", day, amount)
				case i%2 == 0:
					fmt.Fprintf(&text, "    %s;Depósito %d;%d,00\n", day, i, amount)
				default:
					fmt.Fprintf(&text, "    %s;Cheque %d;-%d,00\n", day, i, amount)
				}
			}
			dir := b.TempDir()
			path := filepath.Join(dir, "conta.yaml")
			if err := os.WriteFile(path, []byte(text.String()), 0o600); err != nil {
				b.Fatal(err)
			}
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			for b.Loop() {
				var faults strings.Builder
				if run(b.Context(), []string{"gerar", path, "--saida", dir}, io.Discard, &faults) != done {
					b.Fatal(faults.String())
				}
			}
			runtime.ReadMemStats(&after)
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*entries), "µs/entry")
			b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/float64(b.N*entries), "B/entry")
		})
	}
}
