package html

import (
	"bufio"
	"io"

	"laudo/report/internal/doc"
)

// Table writes a table alone, with its caption and note.
//
// Deprecated: it serves the local page. [Write] gives a whole document.
func Table(w io.Writer, t doc.Table) error { return fragment(w, func(p *page) { p.table(t) }) }

// Chart writes a chart alone, with its caption and note, as a figure that
// takes the width it is given.
//
// Deprecated: it serves the local page. [Write] gives a whole document.
func Chart(w io.Writer, c doc.Chart) error { return fragment(w, func(p *page) { p.chart(c) }) }

func fragment(w io.Writer, draw func(*page)) error {
	p := page{Writer: bufio.NewWriter(w)}
	p.raw(`<div class="laudo" lang="pt-BR">`)
	draw(&p)
	p.raw("</div>\n")
	return p.finish()
}
