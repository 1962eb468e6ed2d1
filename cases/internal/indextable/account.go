package indextable

import (
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// leftOut is a line that gave no value.
type leftOut struct {
	line
	code, reason string
}

func (l *layout) leaveOut(ln line, code, reason string) {
	l.left = append(l.left, leftOut{ln, code, reason})
}

// settlePending accounts for the lines that turned out to be neither values nor a heading.
func (l *layout) settlePending() {
	for _, ln := range l.pending {
		label := table.Label(wordsOf(ln.cells))
		switch {
		case isRowInOneText(ln):
			l.failRow(ln, -1, fault.UnplacedValues, "%s parece trazer valores da série, mas eles não se alinham com as colunas; copie a tabela para uma planilha, com um valor em cada célula", ln.Quote())
		case ln.has(cell.isFigure) && (summary().MatchString(label) || roleOf(label) == accumulated && !ln.isLoose()):
			l.leaveOut(ln, fault.TotalRow, "uma linha de totais")
		case (l.isUndated(ln) || ln.lostItsMonth()) && !footer().MatchString(label):
			l.failRow(ln, -1, fault.UnplacedValues, "%s traz valores, mas não diz o mês deles; escreva-o como 06/1995 ou JAN ou, se não é de um mês, apague-a", ln.Quote())
		case l.blocks == 0:
			l.leaveOut(ln, fault.TitleRow, "um título acima da tabela")
		default:
			l.leaveOut(ln, fault.NoteRow, "uma nota ou rodapé")
		}
	}
	l.pending = l.pending[:0]
}

// isUndated reports whether a line has figures in the columns of the open block of rows.
func (l *layout) isUndated(ln line) bool {
	b := l.down
	if b == nil || b.lanes == nil || ln.isLoose() || ln.Table != b.table || l.printed && !l.want.Daily && l.stubs != nil && !l.stubs[len(l.stubs)-1].isOfAMonth() && ln.at(b.lanes[0]).Empty() {
		return false
	}
	return ln.has(func(c cell) bool { return c.figure && c.column() > b.lanes[0] }) && !isHeadingOfWindows(ln)
}

var figuresInText = typed.Pattern(`^(?:\d{4} )?(\S+)(?: (?:-+|-?[\d.]*\d[.,]\d+%?))+$`)

// isRowInOneText reports whether a line is a month or a year and its figures, though not in any block's columns.
func isRowInOneText(ln line) bool {
	m := figuresInText().FindStringSubmatch(strings.Join(strings.Fields(strings.Join(ln.Texts()[:min(len(ln.cells), 20)], " ")), " "))
	if m == nil || !strings.ContainsAny(m[0], ".,") {
		return false
	}
	first := classify(grid.Cell{Text: m[1]})
	return first.isMonth() && first.day == 0 || first.isYear() && strings.Count(m[0], " ") > 3
}

// describe fills in the Reading, and warns of the rows and the tracks that were not read.
func (l *layout) describe(chosen *track, used []*track) {
	r := &l.reading
	r.File, r.Format, r.Sheet, r.Scanned = l.sheet.File, l.sheet.Format, l.sheet.Name, l.scanned
	for _, p := range chosen.points {
		if p.row.Page > 0 && !slices.Contains(r.Pages, p.row.Page) {
			r.Pages = append(r.Pages, p.row.Page)
		}
	}
	slices.Sort(r.Pages)
	r.Remarks = append(r.Remarks, shapeRemarks[chosen.shape])
	r.Columns = append(r.Columns, chosen.asColumn("valor"))
	for _, t := range used {
		r.Columns = append(r.Columns, t.asColumn(checkKey))
	}
	l.noteUnread(filter(l.tracks, func(t *track) bool { return t != chosen && !slices.Contains(used, t) && !isCounter(t) }))
	l.noteLeftOut()
}

var shapeRemarks = map[shape]string{
	inColumn: "Cada valor foi lido ao lado do seu mês.",
	inRow:    "Os meses estão nas colunas, e os valores, numa linha.",
	inGrid:   "A tabela é uma grade de anos e meses; célula vazia ou com traço é mês sem valor.",
}

func (t *track) asColumn(key string) reading.Column {
	c := reading.Column{Key: key, Title: t.name()}
	if c.Title == "" && t.shape != inColumn {
		c.Title = strings.TrimPrefix(t.describe(), "a ")
	}
	if first, last := t.points[0].column, t.points[len(t.points)-1].column; t.shape == inColumn || t.shape == inSummary && first == last {
		c.Letter = grid.Letters(first)
	}
	return c
}

func (l *layout) noteUnread(tracks []*track) {
	if len(tracks) == 0 {
		return
	}
	const advice = "confira se a série lida é a certa"
	var columns []table.Ignored
	for _, t := range tracks {
		c := t.asColumn("")
		l.reading.Columns = append(l.reading.Columns, c)
		if c.Letter != "" && t.qualifier == "" {
			columns = append(columns, table.Ignored{Title: c.Title, Letter: c.Letter, Place: t.points[0].cell.Place()})
		}
	}
	if len(columns) == len(tracks) {
		l.faults = append(l.faults, rows.UnreadWarning(columns, advice))
		return
	}
	l.faults = append(l.faults, grid.Warn(tracks[0].points[0].cell.Place(), fault.UnreadColumn, "a tabela traz também %s, cujos valores não foram lidos; %s", describeAll(tracks), advice))
}

// noteLeftOut warns once of each kind of line. A PDF's other pages are no part of the table.
func (l *layout) noteLeftOut() {
	left := filter(l.left, func(o leftOut) bool { return o.Page == 0 || slices.Contains(l.reading.Pages, o.Page) })
	for _, o := range left {
		l.reading.Aside = append(l.reading.Aside, reading.Note{Place: l.place(o.line, -1), Text: o.Shown(), Reason: o.reason})
	}
	for _, code := range []string{fault.TitleRow, fault.TotalRow, fault.NoteRow, fault.RowWithoutData} {
		alike := filter(left, func(o leftOut) bool { return o.code == code })
		if len(alike) == 0 {
			continue
		}
		shown := alike[max(slices.IndexFunc(alike, func(o leftOut) bool { return o.has(cell.isFigure) }), 0)]
		message := fmt.Sprintf("linha não lida, por ser %s: %s", shown.reason, shown.Quote())
		if len(alike) > 1 {
			message += " (e mais " + phrase.Plural(len(alike)-1, "linha", "linhas") + ")"
		}
		l.faults = append(l.faults, grid.Warn(l.place(shown.line, -1), code, "%s", message))
	}
}
