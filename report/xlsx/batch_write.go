package xlsx

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/shopspring/decimal"
	"github.com/xuri/excelize/v2"

	"laudo/engine/calendar"
	"laudo/engine/money"
	"laudo/report/internal/fonts"
	"laudo/report/internal/tables"
)

// list is a sheet of plain values, to be sorted and filtered.
type list struct {
	name, title string // without a title, the headings are the first row
	notes       []string
	headings    []string
	rows        [][]listCell
	unprinted   int // the last columns, which would make a printed page too small to read
}

// listCell is a cell of a list.
type listCell struct {
	format tables.Format
	places uint8  // of a Number, if not two
	text   string // of a figure too, for its width
	number float64
	alarm  bool
	whole  bool   // the text is data, and keeps the characters that no font here has
	ground string // a colour that marks the cell
}

// amountCell keeps as text an amount whose cents a spreadsheet's fifteen digits would change.
func amountCell(d decimal.Decimal) listCell {
	text := money.Format(d, 2)
	if d.Abs().GreaterThanOrEqual(decimal.New(1, 13)) {
		return listCell{text: text}
	}
	return listCell{format: tables.Money, text: text, number: d.InexactFloat64()}
}

// WriteBatch writes the summary of a batch. The same input gives the same bytes.
func WriteBatch(out io.Writer, b Batch) (err error) {
	f := newFile()
	defer func() {
		err = errors.Join(err, f.Close())
		if err != nil {
			err = fmt.Errorf("não foi possível gerar o resumo: %w", err)
		}
	}()
	latest := calendar.NewDate(2000, 1, 1)
	for _, c := range b.Cases {
		if c.Result != nil {
			latest = max(latest, c.Result.Base)
		}
	}
	summary := b.casesList()
	w := listWriter{file: f, styles: map[listLook]int{}}
	err = errors.Join(
		describe(f, excelize.DocProperties{Title: summary.title}, latest, b.Version),
		f.SetSheetName(f.GetSheetName(0), summary.name),
		w.write(summary),
	)
	for _, l := range []list{b.contractsList(), b.faultsList()} {
		if len(l.rows) > 0 {
			err = errors.Join(err, w.write(l))
		}
	}
	if err != nil || w.err != nil {
		return cmp.Or(err, w.err)
	}
	return save(out, f)
}

type listLook struct {
	look
	alarm  bool
	ground string
}

type listWriter struct {
	file   *excelize.File
	styles map[listLook]int
	err    error
}

// What a spreadsheet holds, and the room that a list takes, in characters.
const (
	mostRows       = excelize.TotalRows - 10
	mostCharacters = 4000
	listNarrowest  = 10
	listWidest     = 30
	messageWidth   = 60
)

func (l list) widths() []int {
	widths := make([]int, len(l.headings))
	for col, h := range l.headings {
		w, most := min(utf8.RuneCountInString(h)/3+6, 20), listWidest
		switch h {
		case faultsSheet, "Mensagem", "historico", toCheckHeading:
			most = messageWidth
		case whatHeading:
			most = 2 * messageWidth
		}
		for word := range strings.FieldsSeq(h) {
			w = max(w, utf8.RuneCountInString(word)+5) // and the filter's button
		}
		for _, r := range l.rows {
			w = max(w, utf8.RuneCountInString(r[col].text)+3)
		}
		widths[col] = min(max(w, listNarrowest), most)
	}
	return widths
}

func (w *listWriter) write(l list) error {
	if _, err := w.file.NewSheet(l.name); err != nil {
		return err
	}
	if len(l.rows) > mostRows {
		l.rows, l.notes = l.rows[:mostRows], append(l.notes, "A aba só comporta as primeiras linhas; as outras foram mostradas no terminal.")
	}
	top, widths := len(l.notes)+2, l.widths()
	if l.title == "" {
		top--
	}
	if err := checkSize(l.name, top+len(l.rows), len(widths)); err != nil {
		return err
	}
	if err := w.setUp(l, top); err != nil {
		return err
	}
	stream, err := w.file.NewStreamWriter(l.name)
	if err != nil {
		return err
	}
	err = errors.Join(setWidths(stream, widths), stream.SetPanes(&excelize.Panes{Freeze: true, XSplit: 1, YSplit: top, TopLeftCell: "B" + strconv.Itoa(top+1), ActivePane: "bottomRight"}))
	n := 0
	add := func(r role, cells ...listCell) {
		n++
		values, options := w.row(r, cells, widths)
		err = errors.Join(err, stream.SetRow("A"+strconv.Itoa(n), values, options))
	}
	if l.title != "" {
		add(title, listCell{text: l.title})
	}
	for _, line := range l.notes {
		add(note, listCell{text: line})
	}
	var headings []listCell
	for _, h := range l.headings {
		headings = append(headings, listCell{text: h})
	}
	add(heading, headings...)
	for _, cells := range l.rows {
		add(body, cells...)
	}
	return errors.Join(err, stream.Flush())
}

// setUp puts a filter on the headings, in row top, and fits the sheet to a page's width.
func (w *listWriter) setUp(l list, top int) error {
	rows := top + len(l.rows)
	return errors.Join(
		w.file.AutoFilter(l.name, fmt.Sprintf("A%d:%s", top, address{row: int32(rows - 1), col: int32(len(l.headings) - 1)}), nil),
		fitToPage(w.file, l.name, "landscape"),
		repeatRow(w.file, l.name, top-1),
		setPrintArea(w.file, l.name, rows, len(l.headings)-l.unprinted),
	)
}

// emsInCharacter takes a column's width to ems of the type that is measured, which is narrower than Arial.
const emsInCharacter = 0.45

// row returns what excelize takes.
func (w *listWriter) row(r role, cells []listCell, widths []int) ([]any, excelize.RowOpts) {
	values, lines := make([]any, len(cells)), 1
	for col, c := range cells {
		l := listLook{look{role: r, format: c.format}, c.alarm, c.ground}
		l.places = c.places
		if c.format == tables.Number {
			l.places = cmp.Or(c.places, 2)
		}
		cell := excelize.Cell{Value: c.number}
		if c.format == tables.Text {
			text := fmt.Sprintf("%.*s", mostCharacters, fonts.OneLine(fonts.Legible(c.text)))
			if c.whole {
				text = c.text
			}
			if n := utf8.RuneCountInString(text); r == heading || r == body && n+3 > widths[col] {
				l.wrap, lines = true, max(lines, len(fonts.Regular.Wrap(text, float64(widths[col]-3)*emsInCharacter)))
			}
			cell.Value = nil
			if text != "" {
				cell.Value = storedText(text)
			}
		}
		cell.StyleID = w.style(l)
		values[col] = cell
	}
	if r == title {
		return values, excelize.RowOpts{Height: 24}
	}
	return values, excelize.RowOpts{Height: float64(min(lines, 12)*13 + 4)}
}

func (w *listWriter) style(l listLook) int {
	id, ok := w.styles[l]
	if !ok {
		style := l.style()
		if l.alarm {
			style.Font.Bold, style.Font.Color = true, "B00020"
		}
		if l.ground != "" {
			style.Fill = solid(l.ground)
		}
		if l.role == body {
			style.Border = []excelize.Border{{Type: "bottom", Color: "C8C8C8", Style: 1}}
			if l.format == tables.Text {
				style.Alignment.Horizontal, style.Alignment.Indent = "left", 1
			}
		}
		var err error
		id, err = w.file.NewStyle(style)
		w.styles[l], w.err = id, errors.Join(w.err, err)
	}
	return id
}
