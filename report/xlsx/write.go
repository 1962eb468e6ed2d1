package xlsx

import (
	"cmp"
	"errors"
	"fmt"
	"io"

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
	props := excelize.DocProperties{Title: "Anexos de cálculo", Subject: b.Record.Lawsuit.Number, Creator: b.Record.Signer.Name}
	if err := errors.Join(describe(f, props, cmp.Or(b.Record.Date, b.Result.Base), b.Version), f.SetSheetName(f.GetSheetName(0), b.sheets[0].name)); err != nil {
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
	err = errors.Join(setWidths(stream, widths), setPrintArea(w.file, s.name, len(s.rows)+s.room, s.printed))
	if s.heading > 0 {
		corner := address{row: int32(s.heading + 1), col: int32(s.keys)}.String()
		pane := "bottomRight"
		if s.keys == 0 {
			pane = "bottomLeft"
		}
		err = errors.Join(err, stream.SetPanes(&excelize.Panes{Freeze: true, XSplit: s.keys, YSplit: s.heading + 1, TopLeftCell: corner, ActivePane: pane}))
		err = errors.Join(err, repeatRow(w.file, s.name, s.heading))
	}
	for r, line := range s.rows {
		if (line.role == note || line.role == title) && s.printed > 1 {
			err = errors.Join(err, stream.MergeCell(address{row: int32(r)}.String(), address{row: int32(r), col: int32(s.printed - 1)}.String()))
		}
	}
	return errors.Join(err, stream.Flush())
}

func (w *writer) setPage(s *sheet) error {
	orientation, margin, foot, no := "portrait", 0.45, 0.7, false // margins in inches
	if s.printed > 8 {
		orientation = "landscape"
	}
	err := errors.Join(
		fitToPage(w.file, s.name, orientation),
		w.file.SetPageMargins(s.name, &excelize.PageLayoutMarginsOptions{Left: &margin, Right: &margin, Top: &foot, Bottom: &foot, Header: &margin, Footer: &margin}),
	)
	if s.heading == 0 {
		err = errors.Join(err, w.file.SetSheetView(s.name, 0, &excelize.ViewOptions{ShowGridLines: &no}))
	}
	return err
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
