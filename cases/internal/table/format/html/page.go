package html

import (
	"cmp"
	"errors"
	"io"
	"strconv"
	"strings"

	markup "golang.org/x/net/html"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

const (
	deepestTable = 32
	longestToken = 4 << 20 // bounds one tag or text; a logo may be inside a tag
	widestSpan   = 1000    // the limits of HTML itself
	tallestSpan  = 65534
)

// budget is what a file may still use, in all its pages.
type budget struct{ work, texts, rows int }

func newBudget() *budget {
	return &budget{work: spreadsheet.MaxSteps, texts: grid.MaxCells, rows: 2 * grid.MaxRows}
}

// page is a document read token by token, since a tree of all its tags would not fit the limits on memory.
type page struct {
	file       string
	lines      []line
	framed     bool              // it only points to other files
	unfinished bool              // it ends inside a table
	sheetNames map[string]string // those of the workbook that it was saved from, by the file of each

	budget *budget
	open   []*table
	text   []byte // of the paragraph being read
	raised bool   // inside <sup>
	ended  bool   // </body> or </html> came after the last cell

	skipped string // the tag whose content is not shown
	depth   int    // of such tags
}

func parse(file, text string, b *budget) (*page, error) {
	p := &page{file: file, budget: b}
	z := markup.NewTokenizer(strings.NewReader(text))
	z.SetMaxBuf(longestToken)
	for {
		switch z.Next() {
		case markup.ErrorToken:
			return p, p.finish(z.Err())
		case markup.TextToken:
			p.write(z.Text())
		case markup.CommentToken:
			if p.sheetNames == nil {
				p.sheetNames = sheetNames(string(z.Text()))
			}
		case markup.StartTagToken, markup.SelfClosingTagToken:
			p.start(readTag(z))
		case markup.EndTagToken:
			name, _ := z.TagName()
			p.end(string(name))
		}
		if err := p.withinLimits(); err != nil {
			return nil, err
		}
	}
}

func (p *page) withinLimits() error {
	p.budget.work--
	switch t := p.current(); {
	case p.budget.work < 0:
		return spreadsheet.TooMuchMarkup(p.file)
	case p.budget.texts < 0:
		return grid.TooManyCells(p.file)
	case p.budget.rows < 0, t != nil && t.open != nil && len(t.open.content) > grid.MaxRows:
		return grid.TooManyRows(p.file)
	case t != nil && t.next > grid.MaxColumns:
		return grid.Refuse(p.file, fault.TooManyColumns, "a tabela passa do limite de 16.384 colunas; confira se o arquivo é mesmo uma tabela")
	case len(p.open) > deepestTable:
		return grid.Refuse(p.file, fault.FormatHTML, "a página tem tabelas demais umas dentro das outras; %s", grid.SaveAs)
	}
	return nil
}

// finish closes what the page left open. One that stops inside a row was cut, perhaps inside a figure.
func (p *page) finish(err error) error {
	if !errors.Is(err, io.EOF) {
		return spreadsheet.OrDamaged(p.file, err)
	}
	p.unfinished = len(p.open) > 0 && !p.ended
	if p.unfinished && p.current().inRow {
		return grid.Refuse(p.file, fault.FileDamaged, "a página acaba no meio de uma linha da tabela, e está incompleta; baixe o arquivo de novo")
	}
	p.endParagraph()
	for len(p.open) > 0 {
		p.endTable()
	}
	return nil
}

// tag is an opening tag, with the attributes that matter.
type tag struct {
	name, stored string
	across, down int
	hidden       bool
}

func readTag(z *markup.Tokenizer) tag {
	name, more := z.TagName()
	t := tag{name: string(name), across: 1, down: 1}
	for more {
		var key, value []byte
		key, value, more = z.TagAttr()
		switch string(key) {
		case "colspan":
			n, _ := strconv.Atoi(strings.TrimSpace(string(value)))
			t.across = min(max(n, 1), widestSpan)
		case "rowspan":
			if n, err := strconv.Atoi(strings.TrimSpace(string(value))); err == nil && n >= 0 {
				t.down = min(cmp.Or(n, tallestSpan), tallestSpan)
			}
		case "x:num", "sdval":
			t.stored = string(value)
		case "hidden":
			t.hidden = true
		case "style":
			t.hidden = t.hidden || strings.Contains(strings.ToLower(strings.ReplaceAll(string(value), " ", "")), "display:none")
		}
	}
	return t
}

func (p *page) current() *table {
	if len(p.open) == 0 {
		return nil
	}
	return p.open[len(p.open)-1]
}

func (p *page) start(e tag) {
	t := p.current()
	switch e.name {
	case "table":
		p.endStretch()
		if t != nil && t.open == nil && t.rows > 0 {
			p.endTable() // it was left open
		}
		p.open = append(p.open, &table{hidden: e.hidden})
	case "tr":
		p.endStretch()
		if t != nil {
			p.endRow(t)
			t.startRow(e.hidden)
		}
	case "td", "th":
		p.endStretch()
		if t != nil {
			p.budget.work -= t.startCell(cell{stored: e.stored}, e.across, e.down)
			p.ended = false
		}
	case "frameset":
		p.framed = true
	case "sup":
		p.raised = true
	case "script", "style", "title", "xml", "select", "textarea", "noscript", "noframes", "iframe", "comment":
		p.skip(e.name)
	default:
		// A cell may hold a hidden key by which the page sorts it.
		if e.name == p.skipped || e.hidden && t != nil && t.open != nil && (e.name == "span" || e.name == "div") {
			p.skip(e.name)
		}
		p.boundary(e.name)
	}
}

func (p *page) skip(name string) {
	if p.skipped = cmp.Or(p.skipped, name); p.skipped == name {
		p.depth++
	}
}

func (p *page) end(name string) {
	if name == p.skipped {
		if p.depth--; p.depth == 0 {
			p.skipped = ""
		}
	}
	switch t := p.current(); {
	case name == "body" || name == "html":
		p.ended = true
	case name == "sup":
		p.raised = false
	case t != nil && (name == "td" || name == "th"):
		p.endStretch()
		t.endCell()
	case t != nil && (name == "tr" || name == "thead" || name == "tbody" || name == "tfoot"):
		p.endStretch()
		p.endRow(t)
	case t != nil && name == "table":
		p.endStretch()
		p.endTable()
	default:
		p.boundary(name)
	}
}

// boundary ends the paragraph at a tag that breaks the line.
func (p *page) boundary(name string) {
	switch name {
	case "br", "p", "div", "hr", "li", "dt", "dd", "caption", "center", "pre", "h1", "h2", "h3", "h4", "h5", "h6":
		p.endParagraph()
	}
}

// endStretch ends the text before one of a table's own tags, which no tag left open reaches past.
func (p *page) endStretch() {
	p.endParagraph()
	p.skipped, p.depth, p.raised = "", 0, false
}

func (p *page) write(text []byte) {
	switch {
	case p.skipped != "":
	case p.raised && len(text) > 0 && text[0] >= '0' && text[0] <= '9': // a note's mark, and no further digit
		p.text = append(append(append(p.text, " ("...), text...), ')')
	default:
		p.text = append(p.text, text...)
	}
}

func (p *page) endParagraph() {
	text := spreadsheet.Tidy(string(p.text))
	p.text = p.text[:0]
	if text == "" {
		return
	}
	p.budget.texts--
	if t := p.current(); t == nil || t.open == nil {
		p.budget.rows--
	}
	p.add(line{cells: []grid.Cell{{Text: strings.Join(strings.Fields(text), " ")}}})
}

func (p *page) endRow(t *table) {
	if t.endCell(); len(t.cells) > 0 {
		p.budget.rows--
	}
	t.endRow()
}

func (p *page) endTable() {
	t := p.current()
	p.endRow(t)
	p.open = p.open[:len(p.open)-1]
	p.add(t.lines...)
	t.lines, t.cells, t.covered = nil, nil, nil
}

// add gives some lines to the cell or the table that is open, or else to the page.
func (p *page) add(lines ...line) {
	switch t := p.current(); {
	case t == nil:
		p.lines = append(p.lines, lines...)
	case t.open == nil:
		t.lines = append(t.lines, lines...)
	default:
		t.open.content = append(t.open.content, lines...)
	}
}
