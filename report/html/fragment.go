package html

import (
	"bufio"
	"io"

	"laudo/report/internal/doc"
)

// Table writes a table alone, with its caption and note.
func Table(w io.Writer, t doc.Table) error {
	p := page{Writer: bufio.NewWriter(w)}
	p.raw(`<div class="laudo" lang="pt-BR">`)
	p.table(t)
	p.raw("</div>\n")
	return p.finish()
}
