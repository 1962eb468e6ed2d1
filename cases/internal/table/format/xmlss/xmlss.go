// Package xmlss reads the cells of an XML Spreadsheet 2003 workbook, which is often named .xls.
// No entity that the file declares is expanded, and no link is followed.
package xmlss

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

const (
	lastRow      = 1 << 20
	longestToken = 1 << 20 // bounds one tag or text
)

var errMalformed = errors.New("malformed workbook")

// reader follows the elements of a workbook.
type reader struct {
	file   string
	epoch  int
	styles map[string]spreadsheet.Format
	style  string // the one being declared
	tabs   []spreadsheet.Tab
	cells  int // in all the sheets
	steps  int
	closed bool

	sheet        *grid.Sheet // nil outside one
	tableStyle   string
	columnStyles []columnRun
	covered      spreadsheet.Covered
	row          grid.Row
	rowStyle     string
	rowSpan      int // the empty rows that follow it

	column, next     int
	cellStyle, kind  string
	formula          bool
	text             []byte
	inText, inRemark bool
}

// columnRun is the style of the columns from first to last.
type columnRun struct {
	first, last int
	style       string
}

// Read is the grid.Reader of XML Spreadsheet 2003. It also gets any other XML, and refuses it.
func Read(file grid.File, rate grid.Rater) (*grid.Sheet, error) {
	r := reader{file: file.Name, styles: map[string]spreadsheet.Format{}}
	if err := r.scan(file.Text); err != nil {
		return nil, spreadsheet.OrDamaged(file.Name, err)
	}
	return spreadsheet.Choose(file, r.tabs, rate)
}

func (r *reader) scan(text string) error {
	source := &boundedText{text: strings.NewReader(text)}
	decoder := xml.NewDecoder(source)
	decoder.Strict = false // exporters leave & as it is
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	for rooted := false; !r.closed; {
		source.sinceToken = 0
		token, err := decoder.RawToken()
		if err != nil {
			return err
		}
		switch e := token.(type) {
		case xml.StartElement:
			if !rooted && e.Name.Local != "Workbook" {
				return grid.Refuse(r.file, fault.FormatXML, "o arquivo é um XML que não é planilha nem extrato OFX; exporte os dados como .xlsx ou .csv")
			}
			rooted, err = true, r.start(e)
		case xml.EndElement:
			err = r.end(e.Name.Local)
		case xml.CharData:
			if r.inText {
				r.text = append(r.text, e...)
			}
		}
		if err != nil {
			return err
		}
	}
	if r.sheet != nil || len(r.tabs) == 0 {
		return errMalformed
	}
	return nil
}

// boundedText stops a tag whose attributes would fill the memory.
type boundedText struct {
	text       io.Reader
	sinceToken int
}

func (b *boundedText) Read(p []byte) (int, error) {
	if b.sinceToken > longestToken {
		return 0, errMalformed
	}
	n, err := b.text.Read(p)
	b.sinceToken += n
	return n, err
}

// count reads an attribute that is a position or a number of cells. It is 0 if absent, and out of any range if invalid.
func count(e xml.StartElement, name string) int {
	n, err := strconv.Atoi(cmp.Or(spreadsheet.Attribute(e, name), "0"))
	if err != nil || n < 0 || n > lastRow {
		return lastRow + 1
	}
	return n
}

func (r *reader) start(e xml.StartElement) error {
	switch e.Name.Local {
	case "Date1904":
		r.epoch = spreadsheet.Epoch1904
	case "Style":
		r.style = spreadsheet.Attribute(e, "ID")
		r.styles[r.style] = r.styles[cmp.Or(spreadsheet.Attribute(e, "Parent"), "Default")]
		if len(r.styles) > spreadsheet.MaxStyles {
			return errMalformed
		}
	case "NumberFormat":
		r.styles[r.style] = parseFormat(spreadsheet.Attribute(e, "Format"))
	case "Worksheet":
		if len(r.tabs) == spreadsheet.MaxSheets {
			return spreadsheet.TooManySheets(r.file)
		}
		r.sheet = &grid.Sheet{File: r.file, Format: "XML", Name: spreadsheet.Attribute(e, "Name"), Epoch: r.epoch}
		r.tabs = append(r.tabs, spreadsheet.TabOf(r.sheet))
		r.row, r.rowSpan, r.columnStyles, r.covered = grid.Row{}, 0, nil, nil
	default:
		if r.sheet != nil {
			return r.startInSheet(e)
		}
	}
	return nil
}

func (r *reader) startInSheet(e xml.StartElement) error {
	style := spreadsheet.Attribute(e, "StyleID")
	switch e.Name.Local {
	case "Table":
		r.tableStyle = style
	case "Column":
		first := 0
		if n := len(r.columnStyles); n > 0 {
			first = r.columnStyles[n-1].last + 1
		}
		if first = max(first, count(e, "Index")-1); first < grid.MaxColumns {
			r.columnStyles = append(r.columnStyles, columnRun{first, first + count(e, "Span"), style})
		}
	case "Row":
		number := cmp.Or(count(e, "Index"), r.row.Number+r.rowSpan+1)
		if number <= r.row.Number || number > lastRow || len(r.row.Cells) > 0 {
			return errMalformed
		}
		r.row = grid.Row{Line: number, Number: number, Hidden: spreadsheet.IsTrue(spreadsheet.Attribute(e, "Hidden")), Cells: r.row.Cells}
		r.rowStyle, r.rowSpan, r.next = style, count(e, "Span"), 0
	case "Cell":
		r.cellStyle, r.formula, r.text = style, spreadsheet.Attribute(e, "Formula") != "", r.text[:0]
		return r.place(e)
	case "Comment":
		r.inRemark = true
	case "Data":
		if !r.inRemark {
			r.inText, r.kind = true, cmp.Or(spreadsheet.Attribute(e, "Type"), "String")
		}
	case "Visible":
		r.inText, r.text = true, r.text[:0]
	}
	return nil
}

// place finds a cell's column: the one it states, or else the next that no cell from above covers.
func (r *reader) place(e xml.StartElement) error {
	free := r.covered.Free(r.next, r.row.Number)
	r.column, r.steps = cmp.Or(count(e, "Index"), free+1)-1, r.steps+free-r.next
	down := count(e, "MergeDown")
	if r.column < r.next || r.column >= grid.MaxColumns || down > lastRow || r.row.Number == 0 || r.kind != "" {
		return errMalformed
	}
	r.next = r.column + 1 + count(e, "MergeAcross")
	if down > 0 {
		r.steps += r.covered.Cover(r.column, r.next, r.row.Number+down)
		spreadsheet.AddMerge(r.sheet, grid.Merge{Column: r.column, Top: r.row.Number, Bottom: r.row.Number + down})
	}
	if r.steps > spreadsheet.MaxSteps {
		return spreadsheet.TooMuchMarkup(r.file)
	}
	return nil
}

func (r *reader) end(name string) error {
	r.closed = name == "Workbook"
	if r.sheet == nil {
		return nil
	}
	switch name {
	case "Comment":
		r.inRemark = false
	case "Data":
		r.inText = false
	case "Visible":
		r.inText, r.tabs[len(r.tabs)-1].Hidden = false, strings.Contains(string(r.text), "Hidden")
	case "Cell":
		c := r.cell()
		c.Column, c.Formula = int16(r.column), r.formula
		r.kind, r.formula, r.inText, r.text = "", false, false, r.text[:0]
		if c.Text == "" {
			return nil
		}
		if n := len(r.row.Cells); n > 0 && r.row.Cells[n-1].Column >= c.Column {
			return errMalformed
		}
		r.row.Cells = append(r.row.Cells, c)
	case "Row":
		return r.addRow()
	case "Worksheet":
		if len(r.row.Cells) > 0 {
			return errMalformed
		}
		r.sheet = nil
	}
	return nil
}

// addRow keeps the whole workbook within the limit of cells, since all its sheets are held at once.
func (r *reader) addRow() error {
	if n := len(r.sheet.Rows); len(r.row.Cells) > 0 && (r.row.Number == 0 || n > 0 && r.sheet.Rows[n-1].Number >= r.row.Number) {
		return errMalformed // cells outside any row
	}
	if r.cells += len(r.row.Cells); r.cells > grid.MaxCells {
		return grid.TooManyCells(r.file)
	}
	err := r.sheet.Add(r.row)
	r.row.Cells = r.row.Cells[:0]
	return err
}
