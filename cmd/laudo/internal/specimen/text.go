package specimen

import (
	"encoding/csv"
	"fmt"
	"html"
	"strings"
)

// CSV writes the statement as a spreadsheet would save it.
func (s *Statement) CSV() ([]byte, error) {
	var records [][]string
	alone := func(lines ...string) {
		for _, line := range lines {
			records = append(records, []string{line})
		}
	}
	oneLine := func(cells []string) {
		var record []string
		for _, text := range cells {
			record = append(record, strings.ReplaceAll(text, "\n", " "))
		}
		records = append(records, record)
	}
	alone(s.Above...)
	if s.titled(0) {
		var titles []string
		for _, c := range s.Columns {
			titles = append(titles, c.Title)
		}
		oneLine(titles)
	}
	for _, r := range s.Rows {
		if r.Cells == nil {
			alone(r.Across)
		} else {
			oneLine(r.Cells)
		}
	}
	alone(s.Below...)
	var out strings.Builder
	w := csv.NewWriter(&out)
	w.Comma = ';'
	err := w.WriteAll(records)
	return []byte(out.String()), err
}

// HTML writes the statement as a bank's site would. The program that prints it sizes the columns of each page anew.
func (s *Statement) HTML() []byte {
	var b strings.Builder
	style, valign, border := s.Style, "top", 0
	if style.Middle {
		valign = "middle"
	}
	if style.Ruled {
		border = 1
	}
	family := map[string]string{"Helvetica": "Liberation Sans", "Times": "Liberation Serif", "Courier": "Liberation Mono"}[style.Font]
	fmt.Fprintf(&b, `<html><head><meta http-equiv="content-type" content="text/html; charset=utf-8"><style>@page{size:42cm 42cm;margin:1.5cm}`+
		`table{border-collapse:collapse}p,td{font-family:"%s";font-size:%gpt}td{padding:%gem %gem}</style></head><body>`, family, style.Size, style.Leading/2, style.Gap/2)
	cell := func(text string, align Align, span int) {
		fmt.Fprintf(&b, `<td nowrap colspan="%d" valign="%s" align="%s">%s</td>`, span, valign, []string{"left", "center", "right"}[align],
			strings.ReplaceAll(html.EscapeString(text), "\n", "<br>"))
	}
	paragraphs := func(lines []string) {
		for _, line := range lines {
			b.WriteString("<p>" + html.EscapeString(line) + "</p>")
		}
	}
	paragraphs(s.Above)
	pages := s.pages()
	if !style.Repeated {
		pages = [][]Row{s.Rows}
	}
	for position, rows := range pages {
		if position > 0 {
			b.WriteString(`<p style="page-break-before:always">Continuação</p>`)
		}
		fmt.Fprintf(&b, `<table border="%d" cellspacing="0" cellpadding="5"><tr>`, border)
		if first, count := s.groupSpan(); count > 0 {
			cell("", Left, first)
			cell(s.Columns[first].Group, Centre, count)
			b.WriteString("</tr><tr>")
		}
		for _, c := range s.Columns {
			if s.titled(position) {
				cell(c.Title, s.titleAlign(c), 1)
			}
		}
		for _, r := range rows {
			b.WriteString("</tr><tr>")
			if r.Cells == nil {
				cell(r.Across, Left, len(s.Columns))
			}
			for i, text := range r.Cells {
				cell(text, s.Columns[i].Align, 1)
			}
		}
		b.WriteString("</tr></table>")
	}
	paragraphs(s.Below)
	return []byte(b.String() + "</body></html>")
}
