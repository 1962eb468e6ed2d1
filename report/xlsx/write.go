package xlsx

import (
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/xuri/excelize/v2"
)

// writer turns the sheets into a file.
type writer struct {
	printer
	file   *excelize.File
	styles styles
	xml    []byte            // every sheet's rows so far
	rows   map[string][]byte // of each sheet, by its name in the archive
}

func (b *book) write(out io.Writer) (err error) {
	f := excelize.NewFile()
	defer func() { err = errors.Join(err, f.Close()) }()
	w := &writer{printer: printer{book: b}, file: f, styles: styles{file: f, ids: map[look]int{}}, rows: map[string][]byte{}}
	buf := scratch.Get().(*[]byte)
	w.xml = b.room(*buf)
	defer func() { *buf = w.xml; scratch.Put(buf) }()
	f.SetZipWriter(func(out io.Writer) excelize.ZipWriter { return &sortedZip{out: out, rows: w.rows} })
	if err := errors.Join(w.describe(), f.SetSheetName(f.GetSheetName(0), b.sheets[0].name)); err != nil {
		return err
	}
	for _, s := range b.sheets {
		if err := w.writeSheet(s); err != nil {
			return err
		}
	}
	// Printing the others is what fills the working sheet, so it comes last.
	if len(b.working.rows) > b.working.heading+1 {
		if err := w.writeSheet(b.working); err != nil {
			return err
		}
	}
	return errors.Join(w.styles.err, f.Write(out))
}

func (w *writer) describe() error {
	date := w.Record.Date
	if date == 0 {
		date = w.Result.Base
	}
	stamp := date.ISO() + "T12:00:00Z"
	return errors.Join(
		w.file.SetDocProps(&excelize.DocProperties{
			Title: "Anexos de cálculo", Subject: w.Record.Lawsuit.Number, Creator: w.Record.Signer.Name,
			Created: stamp, Modified: stamp, Language: "pt-BR",
		}),
		w.file.SetAppProps(&excelize.AppProperties{Application: "laudo " + w.Version}),
	)
}

func (w *writer) writeSheet(s *sheet) error {
	if _, err := w.file.NewSheet(s.name); err != nil {
		return err
	}
	if err := errors.Join(w.setPage(s), w.shadeNegatives(s), w.drawCharts(s)); err != nil {
		return err
	}
	widths := s.widths()
	if s.room > 0 {
		widths = widened(widths)
	}
	if s.printed == 0 {
		s.printed = len(widths)
	}
	w.rows[fmt.Sprintf("xl/worksheets/sheet%d.xml", len(w.rows)+1)] = w.rowsOf(s, widths)
	// Some readers stop at the stated dimension.
	if err := w.file.SetSheetDimension(s.name, "A1:"+address{row: int32(len(s.rows) - 1), col: int32(len(widths) - 1)}.String()); err != nil {
		return err
	}
	stream, err := w.file.NewStreamWriter(s.name)
	if err != nil {
		return err
	}
	for col := len(widths); col > 0; col-- {
		err = errors.Join(err, stream.SetColWidth(col, col, float64(widths[col-1])))
	}
	if s.heading > 0 {
		corner := address{row: int32(s.heading + 1), col: int32(s.keys)}.String()
		pane := "bottomRight"
		if s.keys == 0 {
			pane = "bottomLeft"
		}
		err = errors.Join(err, stream.SetPanes(&excelize.Panes{Freeze: true, XSplit: s.keys, YSplit: s.heading + 1, TopLeftCell: corner, ActivePane: pane}))
	}
	for r, line := range s.rows {
		if (line.role == note || line.role == title) && s.printed > 1 {
			err = errors.Join(err, stream.MergeCell(address{row: int32(r)}.String(), address{row: int32(r), col: int32(s.printed - 1)}.String()))
		}
	}
	return errors.Join(err, stream.Flush(), w.setPrintArea(s))
}

const paperA4 = 9

func (w *writer) setPage(s *sheet) error {
	size, wide, tall, yes, no := paperA4, 1, 0, true, false
	orientation, margin, foot := "portrait", 0.45, 0.7 // inches
	if s.printed > 8 {
		orientation = "landscape"
	}
	err := errors.Join(
		w.file.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: &yes}),
		w.file.SetPageLayout(s.name, &excelize.PageLayoutOptions{Size: &size, Orientation: &orientation, FitToWidth: &wide, FitToHeight: &tall}),
		w.file.SetPageMargins(s.name, &excelize.PageLayoutMarginsOptions{Left: &margin, Right: &margin, Top: &foot, Bottom: &foot, Header: &margin, Footer: &margin}),
		w.file.SetHeaderFooter(s.name, &excelize.HeaderFooterOptions{OddFooter: "&L&A&Rpágina &P de &N"}),
	)
	if s.heading == 0 {
		err = errors.Join(err, w.file.SetSheetView(s.name, 0, &excelize.ViewOptions{ShowGridLines: &no}))
	}
	return err
}

func absolute(row, col int) string {
	return "$" + string(appendColumn(nil, int32(col))) + "$" + strconv.Itoa(row+1)
}

func (w *writer) setPrintArea(s *sheet) error {
	name := func(name, cells string) error {
		return w.file.SetDefinedName(&excelize.DefinedName{Name: name, Scope: s.name, RefersTo: s.prefix + cells})
	}
	err := name("_xlnm.Print_Area", absolute(0, 0)+":"+absolute(len(s.rows)-1+s.room, s.printed-1))
	if s.heading == 0 {
		return err
	}
	headings := "$" + strconv.Itoa(s.heading+1)
	return errors.Join(err, name("_xlnm.Print_Titles", headings+":"+headings))
}

// shadeNegatives marks the months of negative amortisation by a rule, which follows any recalculation.
func (w *writer) shadeNegatives(s *sheet) error {
	if s.negative <= 0 {
		return nil
	}
	grey, err := w.file.NewConditionalStyle(&excelize.Style{Fill: solid(markedGround)})
	if err != nil {
		return err
	}
	first, last := address{row: int32(s.heading + 1)}, address{row: int32(len(s.rows) - 1), col: int32(s.printed - 1)}
	test := "$" + address{row: first.row, col: int32(s.negative)}.String() + "<=-0.005"
	return w.file.SetConditionalFormat(s.name, first.String()+":"+last.String(), []excelize.ConditionalFormatOptions{{Type: "formula", Criteria: test, Format: &grey}})
}
