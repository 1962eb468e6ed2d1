package cases

import (
	"strings"
	"testing"
)

func TestOnlyAPDFMayPassTheSizeOfATable(t *testing.T) {
	padding := strings.Repeat("\n", 50<<20)
	for _, c := range []struct{ name, start, says string }{
		{"autos.PDF", "%PDF-1.7\n", "danificado"}, // so it reached the reader
		{"tabela.pdf", "data;valor\n", "50 MB"},
	} {
		_, faults := Read(source(loan+"pagamentos: {arquivo: "+c.name+"}\n", folder{c.name: c.start + padding}))
		if len(faults) != 1 || !strings.Contains(faults[0].Message, c.says) {
			t.Errorf("%s: want one fault with %q, got %.500s", c.name, c.says, faults)
		}
	}
}
