package layout

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
)

// Grid is a table, or one part of a table split by columns, fitted to a width.
type Grid struct {
	Caption string
	// Columns are indices into the table's, and Widths include the insets.
	Columns []int
	Widths  []float64
	Size    float64
	table   *doc.Table
}

// Gutter returns the extra space before the text of the grid's column n.
func (g Grid) Gutter(n int) float64 { return gutter(g.table.Columns, g.Columns[n]) * g.Size }

// gutter keeps a column of text, in ems, clear of the figures that end just before it.
func gutter(columns []doc.Column, i int) float64 {
	if i > 0 && columns[i].Align == doc.Left && columns[i-1].Align == doc.Right {
		return 1
	}
	return 0
}

// room returns the width, in ems, that the text of the grid's column n may take.
func (g Grid) room(n int) float64 { return (g.Widths[n]-g.Gutter(n))/g.Size - 2*inset }

// Lines returns how many lines a row takes.
func (g Grid) Lines(row doc.Row, face fonts.Face) int {
	l := rowStyle{face: face, band: row.Kind == doc.Band}
	if !l.band && g.plainRow(row, face) {
		return 1
	}
	return len(g.wrap(row, l))
}

// Inset returns the space on each side of a cell's text.
func (g Grid) Inset() float64 { return inset * g.Size }

// Leading returns the height of a line in a cell.
func (g Grid) Leading() float64 { return math.Round(g.Size*1.15*2) / 2 }

// Padding returns the space above and below the text of a table's rows.
func (g Grid) Padding() float64 {
	if g.Size > longTableSize {
		return 2.5
	}
	return 1
}

// Sizes of type in tables go by half points, as in Word.
const (
	tableSize     = 9.5
	longTableSize = 8.5 // for a table of more than longTable rows
	splitSize     = 7.5 // the least, once a table has to be split anyway
	leastSize     = 6.5
	longTable     = 30
	inset         = 0.4 // in ems
)

// The degrees of a column's width, from the least that will do to the most that is of use.
const (
	tight    = iota // no figure or ordinary word is cut
	easy            // figures and short texts stay on one line
	unbroken        // no cell wraps
	ample           // no heading wraps either
	even            // the columns of figures are all as wide
	degrees
)

// demand is the width that a column asks for at each degree, in ems.
type demand [degrees]float64

// RowFace returns the face of a row's cells.
func RowFace(kind doc.RowKind) fonts.Face {
	if kind == doc.Total || kind == doc.Band {
		return fonts.Bold
	}
	return fonts.Regular
}

// extent is the widest word and the widest line of some texts, in ems.
type extent struct{ word, line float64 }

func (e *extent) add(face fonts.Face, text string) {
	text = fonts.Printable(text)
	width := face.Width(text)
	if width <= e.word {
		return
	}
	for line := range strings.SplitSeq(text, "\n") {
		e.line = max(e.line, face.Width(line))
		for word := range strings.SplitSeq(line, " ") {
			e.word = max(e.word, face.Width(word))
		}
	}
}

// demands measures the titles and the cells of each column.
func demands(t doc.Table) []demand {
	cells := make([]extent, len(t.Columns))
	for _, row := range t.Rows {
		if row.Kind != doc.Band {
			for i := range cells {
				cells[i].add(RowFace(row.Kind), row.Cell(i))
			}
		}
	}
	const longWord, shortText = 11, 14 // in ems
	all := make([]demand, len(cells))
	for i, cell := range cells {
		var title extent
		title.add(fonts.Bold, t.Columns[i].Title)
		if t.Columns[i].Align == doc.Left {
			cell.word = min(cell.word, longWord)
		}
		d := &all[i]
		d[tight] = max(cell.word, min(title.word, longWord), min(title.line/5, longWord), 1)
		d[easy] = max(d[tight], min(cell.line, shortText))
		d[unbroken] = max(d[easy], cell.line)
		d[ample] = max(d[unbroken], title.line)
		for degree := range d {
			d[degree] += gutter(t.Columns, i) + 2*inset + 0.05 // Word rounds widths its own way
		}
	}
	evenOut(t.Columns, all)
	return all
}

// evenOut fills in the last degree, at which every column of figures asks for
// the width of the widest.
func evenOut(columns []doc.Column, all []demand) {
	widest := 0.0
	for i, c := range columns {
		if c.Align == doc.Right {
			widest = max(widest, all[i][ample])
		}
	}
	for i, c := range columns {
		all[i][even] = all[i][ample]
		if c.Align == doc.Right {
			all[i][even] = widest
		}
	}
}

func sum(all []demand, columns []int, degree int) (ems float64) {
	for _, i := range columns {
		ems += all[i][degree]
	}
	return ems
}

// Grids fits a table to a width. The type shrinks as far as is legible; past
// that the table is split into parts, each with the key columns.
func Grids(t doc.Table, width float64) []Grid {
	if len(t.Columns) == 0 {
		return nil
	}
	all, columns := demands(t), make([]int, len(t.Columns))
	for i := range columns {
		columns[i] = i
	}
	parts := [][]int{columns}
	if sum(all, columns, tight)*leastSize > width {
		parts = split(t, all, width/splitSize)
	}
	size := tableSize
	if len(t.Rows) > longTable {
		size = longTableSize
	}
	for _, part := range parts {
		// Wrapping some texts is better than very small type.
		fit := max(width/sum(all, part, easy), min(width/sum(all, part, tight), splitSize))
		size = max(min(size, math.Floor(2*fit)/2), leastSize)
	}
	grids := make([]Grid, len(parts))
	for i, part := range parts {
		grids[i] = Grid{Caption: t.Caption, Columns: part, Size: size, Widths: columnWidths(all, part, width, size), table: &t}
		if len(parts) > 1 {
			grids[i].Caption = strings.TrimSpace(fmt.Sprintf("%s (parte %d de %d)", t.Caption, i+1, len(parts)))
		}
	}
	return grids
}

// split divides the columns into the fewest parts of a width in ems, as even as can be.
func split(t doc.Table, all []demand, width float64) [][]int {
	var keys, others []int
	for i, c := range t.Columns {
		if c.Key {
			keys = append(keys, i)
		}
	}
	if len(keys) == 0 {
		keys = []int{0}
	}
	for len(keys) > 1 && sum(all, keys, easy) > width/2 {
		keys = keys[:len(keys)-1]
	}
	for i := range t.Columns {
		if !slices.Contains(keys, i) {
			others = append(others, i)
		}
	}
	room := width - sum(all, keys, easy)
	parts := group(all, others, room)
	for ; room > 0 && len(group(all, others, room)) == len(parts); room-- {
		parts = group(all, others, room)
	}
	for i, part := range parts {
		parts[i] = slices.Sorted(slices.Values(slices.Concat(keys, part)))
	}
	return parts
}

// group puts the columns, in order, into parts that each fit room, in ems.
func group(all []demand, columns []int, room float64) [][]int {
	parts, used := [][]int{nil}, 0.0
	for _, i := range columns {
		if used > 0 && used+all[i][easy] > room {
			parts, used = append(parts, nil), 0
		}
		parts[len(parts)-1] = append(parts[len(parts)-1], i)
		used += all[i][easy]
	}
	return parts
}

// columnWidths gives the columns their widths: it meets their demands degree by
// degree, the smallest first, and spreads what is left evenly.
func columnWidths(all []demand, columns []int, width, size float64) []float64 {
	widths, spare := make([]float64, len(columns)), width
	for degree := range degrees {
		for spare > 1e-6 {
			short := 0
			for n, i := range columns {
				if widths[n] < all[i][degree]*size-1e-9 {
					short++
				}
			}
			if short == 0 {
				break
			}
			each := spare / float64(short)
			for n, i := range columns {
				gain := max(0, min(each, all[i][degree]*size-widths[n]))
				widths[n], spare = widths[n]+gain, spare-gain
			}
		}
	}
	for n := range widths {
		widths[n] += spare / float64(len(widths))
	}
	return widths
}
