package indextable

import (
	"slices"
	"strings"

	"laudo/cases/internal/reading"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// layout walks down a sheet, and gives each figure its month and its track.
type layout struct {
	sheet            *grid.Sheet
	want             Want
	lines            []line
	printed, scanned bool

	across  *across // the block being read, if its heading has the periods
	down    *down   // or if its rows have them
	blocks  int
	caption string              // that of the latest block that had one
	pending []line              // those since the last row of values
	stubs   []stub              // of the blocks whose rows have the periods
	widths  map[int]int         // by block, the most figures that a lane has in a row
	doubts  map[int]fault.Fault // by block, those of which column has its months

	tracks       []*track
	byTitle      map[string]*track
	related      []*relation    // see relations
	mendedMonths []reading.Note // of a scan
	doubted      fault.List     // of the choice of the track
	left         []leftOut
	reading      reading.Reading
	faults       fault.List
}

// mostFaults bounds the errors of one sheet, or of one page, since they soon repeat.
const mostFaults = 10

func layOut(s *grid.Sheet, w Want) *layout {
	l := &layout{sheet: s, want: w, lines: linesOf(s), byTitle: map[string]*track{}, widths: map[int]int{}, doubts: map[int]fault.Fault{}}
	l.mendedMonths = mendMonths(s, l.lines)
	for i := 0; i < len(l.lines) && (l.printed || len(l.faults) < mostFaults); i++ {
		l.printed = l.lines[i].Page > 0
		if b, rows := l.acrossAt(i); b != nil {
			l.open()
			l.across, l.down = b, nil
			i += rows - 1
			continue
		}
		ln := l.lines[i]
		switch {
		case !ln.isLoose() && (l.across != nil && l.readAcross(ln) || l.readDown(ln)):
			l.settlePending()
			l.noteRow(ln)
		default:
			l.pending = append(l.pending, ln)
		}
	}
	l.settlePending()
	l.placeStubs()
	l.splitTracks()
	l.scanned = slices.ContainsFunc(l.tracks, func(t *track) bool { return slices.ContainsFunc(t.points, func(p point) bool { return p.row.Scanned }) })
	return l
}

// open starts a block. Of the lines above it, its caption is the nearest that says what the figures are, or else the nearest.
func (l *layout) open() {
	telling := false
	for _, ln := range l.pending[max(len(l.pending)-mostHeadingLines, 0):] {
		text := strings.Join(ln.Texts()[:min(len(ln.cells), 4)], " ")
		if label := table.Label(text); continuation().MatchString(label) || footer().MatchString(label) || periodTitle().MatchString(ln.labelOfLast()) {
			continue
		}
		if tells := roleOf(text) != unstated; tells || !telling {
			l.caption, telling = text, tells
		}
	}
	l.settlePending()
	l.blocks++
}

var (
	continuation = typed.Pattern(`^(?:continua(?:cao)?|conclusao|continued?)$`)
	footer       = typed.Pattern(`^(?:fontes?|source|obs|observacao|observacoes|notas?|notes?|legenda|elaboracao|pagina|page|emitido|gerado|impresso|exportado|atualizado)(?:_|$)`)
	summary      = typed.Pattern(`^(?:(?:sub_?)?tota(?:l|is)|soma|media|average|mean)(?:_|$)`)
)

// noteRow reports a row of values that is hidden, or whose cells may be out of place.
func (l *layout) noteRow(ln line) {
	if ln.Unsure != "" {
		l.faults = append(l.faults, grid.Fail(l.place(ln, -1), fault.UnsureLayout, "%s; copie a tabela para uma planilha, confira-a e use-a no lugar do PDF", ln.Unsure))
	}
	if ln.Hidden && !slices.ContainsFunc(l.faults, func(f fault.Fault) bool { return f.Code == fault.HiddenRow }) {
		l.faults = append(l.faults, grid.AboutRow(grid.Warn(l.place(ln, -1), fault.HiddenRow, "está oculta ou filtrada na planilha, mas foi lida, como as outras que estejam: %s; se não deve contar, exclua-a", ln.Quote())))
	}
}

// keepFaultsNear drops the faults of a PDF's other documents, which have nothing to do with the series.
func (l *layout) keepFaultsNear(t *track) {
	if l.printed && !l.sheet.PagesNamed {
		l.faults = filter(l.faults, func(f fault.Fault) bool {
			return slices.ContainsFunc(t.points, func(p point) bool { return p.row.Page >= f.Page-1 && p.row.Page <= f.Page+1 })
		})
	}
}

// checkFields refuses a row of a text file that is longer than its heading, as when commas part both columns and decimals.
func (l *layout) checkFields(ln line, fields int) {
	if last := ln.cells[len(ln.cells)-1].column(); l.sheet.Separator != 0 && fields > 0 && last >= fields {
		l.failRow(ln, last, fault.TooManyFields, "tem %d campos, e o cabeçalho, %d; dê um título a cada coluna e, se a vírgula separa as colunas, salve o arquivo com ponto e vírgula", last+1, fields)
	}
}

func (l *layout) place(ln line, column int) fault.Place { return l.sheet.Place(ln.Row, column) }

func (l *layout) failRow(ln line, column int, code, format string, args ...any) {
	if n := len(l.faults); n < mostFaults || l.faults[n-mostFaults].Page != ln.Page {
		l.faults = append(l.faults, grid.AboutRow(grid.Fail(l.place(ln, column), code, format, args...)))
	}
}

// newPoint is the figure in a column of a line. Its month is set by dated.
func (l *layout) newPoint(ln line, column int, label string) point {
	return point{row: ln.Row, column: column, cell: table.CellIn(l.sheet, ln.Row, column), label: label, caption: l.caption}
}

// dated gives a point a month, or the day of the cell that names it. Faults about it are placed at a column of its row.
func (l *layout) dated(p point, month calendar.Month, from cell, column int) point {
	text := month.String()
	if from.day != 0 {
		text = from.Text
	}
	p.month, p.day, p.when = month, from.day, table.NewCell(text, l.sheet.Place(p.row, column))
	return p
}

// wordsOf joins the texts among some cells.
func wordsOf(cells []cell) string {
	var words []string
	for _, c := range cells {
		if c.isWords() {
			words = append(words, c.Text)
		}
	}
	return strings.Join(words, " ")
}
