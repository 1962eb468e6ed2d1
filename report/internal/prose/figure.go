package prose

import (
	"strconv"
	"strings"

	"laudo/report/internal/doc"
)

func (l *builder) caption(head line) string {
	if head.number == "" {
		return ""
	}
	return head.number + " – " + l.plain(head.text)
}

// legend adds to a note the @legenda that follows a table or chart.
func (l *builder) legend(note string) string {
	x, _ := l.take(atLegend)
	return strings.TrimSpace(note + " " + l.plain(x.text))
}

// figure reads a table or a chart: one that a field gave, or rows in the text.
func (l *builder) figure(head line) doc.Block {
	axes, _ := l.take(atAxes)
	var block doc.Block
	if x, ok := l.take(fieldBlock); !ok {
		block = l.table()
	} else if i, err := strconv.Atoi(x.text); err == nil && i >= 0 && i < len(l.fromFields) {
		block = l.fromFields[i]
	}
	switch b := block.(type) {
	case doc.Table:
		b.Caption, b.Note = l.caption(head), l.legend(b.Note)
		return b
	case doc.Chart:
		names := append(cells(axes.text), "", "")
		b.XTitle, b.YTitle = l.plain(names[0]), l.plain(names[1])
		if b.Shades != nil {
			b.ShadeName = l.plain(names[2])
		}
		b.Caption, b.Note = l.caption(head), l.legend(b.Note)
		return b
	}
	return nil
}

// table reads rows; the first holds the headings, each after its alignment.
func (l *builder) table() doc.Block {
	head, ok := l.take("|")
	if !ok && (len(l.lines) == 0 || !strings.HasPrefix(l.lines[0].marker, "|")) {
		return nil
	} else if !ok {
		head = l.next()
	}
	var t doc.Table
	for _, title := range cells(head.text) {
		align := doc.Left
		if rest, right := strings.CutPrefix(title, ">"); right {
			title, align = rest, doc.Right
		} else if rest, centred := strings.CutPrefix(title, "^"); centred {
			title, align = rest, doc.Center
		}
		t.Columns = append(t.Columns, doc.Column{Title: l.plain(title), Align: align})
	}
	for len(l.lines) > 0 && strings.HasPrefix(l.lines[0].marker, "|") {
		x := l.next()
		row := doc.Row{Kind: rowKinds[x.marker], Cells: cells(x.text)}
		for i, cell := range row.Cells {
			row.Cells[i] = l.plain(cell)
		}
		for len(t.Columns) < len(row.Cells) {
			t.Columns = append(t.Columns, doc.Column{})
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func (l *builder) facts(head line) doc.Block {
	facts := doc.Facts{Caption: l.caption(head)}
	for x, ok := l.take("|"); ok; x, ok = l.take("|") {
		pair := cells(x.text)
		facts.Rows = append(facts.Rows, doc.Fact{Label: l.plain(pair[0]), Value: l.runs(strings.Join(pair[1:], " | "))})
	}
	if facts.Rows == nil {
		return nil
	}
	return facts
}

// cells cuts a row at the bars that are not escaped.
func cells(row string) []string {
	var list []string
	start := 0
	for i := 0; i < len(row); i++ {
		switch row[i] {
		case '\\':
			i++
		case '|':
			list, start = append(list, strings.TrimSpace(row[start:i])), i+1
		}
	}
	return append(list, strings.TrimSpace(row[start:]))
}
