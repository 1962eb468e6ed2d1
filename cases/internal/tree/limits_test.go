package tree

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
)

func aliasBomb(format, item string) string {
	file := "n0: &n0 {a: 1}\n"
	for i := 1; i < 25; i++ {
		file += fmt.Sprintf("n%d: &n%[1]d "+format+"\n", i, strings.Repeat(fmt.Sprintf(item, i-1), 9))
	}
	return file
}

func nested(depth int) string { return strings.Repeat("[", depth) + strings.Repeat("]", depth) }

func TestLimits(t *testing.T) {
	for name, c := range map[string]struct{ file, code string }{
		"size":            {strings.Repeat("#", MaxBytes+1), "arquivo-grande-demais"},
		"aliases":         {aliasBomb("[%[2]s]", "*n%d, "), "referencias-demais"},
		"merges":          {aliasBomb("{<<: [%[2]s]}", "*n%d, "), "referencias-demais"},
		"long alias":      {"a: &a " + strings.Repeat("x", 1<<20) + "\nb: [" + strings.Repeat("*a, ", 1000) + "]", "referencias-demais"},
		"33 deep":         {nested(33), "aninhamento-demais"},
		"deep by aliases": {"a: &a " + nested(30) + "\nb: [[*a]]", "aninhamento-demais"},
		"deep brackets":   {nested(500_000), "aninhamento-demais"},
		"deep hyphens":    {strings.Repeat("- ", 500_000), "aninhamento-demais"},
		"items":           {"[" + strings.Repeat("a,", 4_000_000) + "]", "itens-demais"},
		"faults":          {strings.Repeat("a: 1\n", 10_000), "erros-demais"},
	} {
		var before, after runtime.MemStats
		data := []byte(c.file)
		runtime.ReadMemStats(&before)
		root, faults := Parse("", data)
		runtime.ReadMemStats(&after)
		if root != nil || len(faults) == 0 || faults[len(faults)-1].Code != c.code {
			t.Errorf("%s: want %s, got %.200s", name, c.code, codes(faults))
		}
		if used := (after.TotalAlloc - before.TotalAlloc) >> 20; used > 100 {
			t.Errorf("%s: took %d MB", name, used)
		}
	}
	expectTree(t, nested(32), nested(32))
}

func payments(n int) []byte {
	file := []byte("pagamentos:\n  lista:\n")
	for i := range n {
		file = fmt.Appendf(file, "  - {parcela: %d, data: 7/6/95, valor: 286,14}\n", i%360+1)
	}
	return file
}

func TestSyntaxErrorAtTheEndOfALongFile(t *testing.T) {
	const n = 20_000
	_, faults := Parse("", append(payments(n), "   fim: 1\n"...))
	if want := fmt.Sprintf("recuo:%d", n+3); codes(faults) != want {
		t.Errorf("want %s, got %s", want, faults)
	}
}

func BenchmarkParse(b *testing.B) {
	for _, n := range []int{300, 20_000, 200_000} {
		file := payments(n)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, faults := Parse("", file); faults != nil {
					b.Fatal(faults)
				}
			}
		})
	}
}
