// Package xls reads the cells of a binary Excel workbook: BIFF8 (Excel 97 to 2003), BIFF5 (Excel 5
// and 95), and the bare sheets of BIFF2 to BIFF4 that simple exporters still write.
package xls

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// The kinds of substream that a BOF opens.
const (
	globalsStream = 0x0005
	sheetStream   = 0x0010
	bundleStream  = 0x0100 // Excel 4's workbook
)

// workbook is an XLS file being read.
type workbook struct {
	file     string
	stream   []byte
	budget   int // bytes that may still be scanned, as sheets may claim the same ones
	version  int // of BIFF
	codePage *charmap.Charmap
	epoch    int
	strings  []string
	custom   map[int]spreadsheet.Format // by the format's number
	styles   []int                      // the format's number of each
	tabs     []spreadsheet.Tab
}

// Is reports whether a file is a workbook, and not another document in the same container.
func Is(file grid.File) bool {
	if isBare(file.Data) {
		return true
	}
	if !bytes.HasPrefix(file.Data, []byte("\xd0\xcf\x11\xe0")) {
		return false
	}
	f, _ := findStream(file.Data)
	return f != nil
}

// isBare tells records with no container around them from a text in UTF-16 that starts with a tab.
func isBare(data []byte) bool {
	r, _, err := cutRecord(data)
	if err != nil || !isBOF(r.kind) || len(r.data) > 20 {
		return false
	}
	r.skip(2)
	kind := r.int(2)
	return kind == globalsStream || kind == sheetStream || kind == bundleStream
}

// Read is the grid.Reader of XLS.
func Read(file grid.File, rate grid.Rater) (*grid.Sheet, error) {
	w := &workbook{file: file.Name, stream: file.Data, custom: map[int]spreadsheet.Format{}}
	if err := w.open(); err != nil {
		return nil, spreadsheet.OrDamaged(file.Name, err)
	}
	s, err := spreadsheet.Choose(file, w.tabs, rate)
	return s, spreadsheet.OrDamaged(file.Name, err)
}

func (w *workbook) open() error {
	if !isBare(w.stream) {
		f, err := findStream(w.stream)
		if err != nil {
			return err
		}
		if f == nil {
			return grid.Refuse(w.file, fault.UnknownFormat, "o arquivo é um documento do Office, mas não uma planilha; copie a tabela para o Excel ou o LibreOffice Calc e salve como .xlsx")
		}
		if w.stream, err = readStream(f, len(w.stream)); err != nil {
			return err
		}
	}
	w.budget = 3 * len(w.stream)
	bof, _, err := cutRecord(w.stream)
	if err != nil || !isBOF(bof.kind) {
		return errMalformed
	}
	switch version := bof.int(2); {
	case bof.kind != recBOF:
		w.version = 2 + bof.kind>>9
	case version == 0x0600:
		w.version = 8
	default:
		w.version = 5
	}
	switch bof.int(2) {
	case globalsStream:
		err = w.scan(0, w.takeGlobal)
	case sheetStream:
		err = w.scan(0, w.takeGlobal)
		w.tabs = nil
		w.addTab("", false, 0)
	default:
		return grid.Refuse(w.file, fault.FormatXLS, "o arquivo é de um tipo antigo do Excel que não é lido; %s", grid.SaveAs)
	}
	if err == nil && len(w.tabs) == 0 {
		return grid.Refuse(w.file, fault.EmptyTable, "a planilha não tem nenhuma aba com células, só gráficos ou macros; use a que traz a tabela")
	}
	return err
}

// scan visits the records of the substream at an offset. It passes over those of a chart inside it,
// whose points are stored as cells are.
func (w *workbook) scan(offset int, visit func(*record) error) (err error) {
	rest := w.stream[min(offset, len(w.stream)):]
	var r record
	for depth := 0; ; {
		w.budget -= len(rest)
		r, rest, err = cutRecord(rest)
		w.budget += len(rest)
		switch {
		case err != nil, w.budget < 0:
			return errMalformed
		case isBOF(r.kind):
			depth++
		case depth == 0:
			return errMalformed
		case r.kind == recEOF:
			if depth--; depth == 0 {
				return nil
			}
		case depth == 1:
			if err := visit(&r); err != nil {
				return err
			}
			if r.short {
				return errMalformed
			}
		}
	}
}

// takeGlobal reads a record of what all the sheets share.
func (w *workbook) takeGlobal(r *record) error {
	switch r.kind {
	case recFilePass:
		return grid.Refuse(w.file, fault.FileEncrypted, "a planilha está protegida por senha; abra-a no Excel ou no LibreOffice e salve uma cópia sem senha, como .xlsx")
	case recCodePage:
		w.codePage = codePage(r.int(2))
	case recDate1904:
		if r.int(2) == 1 {
			w.epoch = spreadsheet.Epoch1904
		}
	case recFormat2, recFormat:
		w.takeFormat(r)
	case recXF3, recXF4:
		r.skip(1)
		w.styles = append(w.styles, r.int(1))
	case recXF:
		r.skip(2)
		w.styles = append(w.styles, r.int(2))
	case recBoundSheet:
		offset, state, kind := r.int(4), r.byte(), r.byte()
		if name := w.text(r, 1); kind == 0 {
			w.addTab(name, state&3 != 0, offset)
		}
	case recSST:
		r.skip(4)
		for n := r.int(4); n > 0 && r.left(); n-- {
			if len(w.strings) == grid.MaxCells {
				return grid.TooManyCells(w.file)
			}
			w.strings = append(w.strings, w.text(r, 2))
		}
	}
	switch {
	case len(w.tabs) > spreadsheet.MaxSheets:
		return spreadsheet.TooManySheets(w.file)
	case len(w.styles) > spreadsheet.MaxStyles || len(w.custom) > spreadsheet.MaxStyles:
		return errMalformed
	}
	return nil
}

// takeFormat reads a number format. Before BIFF5 each is known by its position.
func (w *workbook) takeFormat(r *record) {
	number, lengthSize := len(w.custom), 1
	if r.kind == recFormat {
		if stated := r.int(2); w.version >= 5 {
			number = stated
		}
	}
	if w.version == 8 {
		lengthSize = 2
	}
	w.custom[number] = spreadsheet.ParseFormat(w.text(r, lengthSize))
}

func (w *workbook) addTab(name string, hidden bool, offset int) {
	w.tabs = append(w.tabs, spreadsheet.Tab{Name: name, Hidden: hidden, Read: func(int) (*grid.Sheet, error) { return w.readSheet(offset) }})
}

func (w *workbook) format(number int) spreadsheet.Format {
	if f, ok := w.custom[number]; ok || w.version < 5 {
		return f
	}
	return spreadsheet.BuiltInFormat(number)
}

// codePage returns nil for Windows-1252 and for any that a Brazilian file would not have.
func codePage(number int) *charmap.Charmap {
	switch number {
	case 437:
		return charmap.CodePage437
	case 850:
		return charmap.CodePage850
	case 860:
		return charmap.CodePage860
	case 10000, 32768:
		return charmap.Macintosh
	}
	return nil
}

// text reads a text whose length takes lengthSize bytes. Simple exporters write UTF-8 where the format has no place for it.
func (w *workbook) text(r *record, lengthSize int) string {
	var text string
	if w.version == 8 {
		text = r.unicode(lengthSize)
	} else if raw := r.bytes(lengthSize); utf8.Valid(raw) {
		text = string(raw)
	} else if w.codePage != nil {
		text, _ = w.codePage.NewDecoder().String(string(raw))
	} else {
		text, _ = charmap.Windows1252.NewDecoder().String(string(raw))
	}
	return spreadsheet.Tidy(strings.Map(withoutControls, text))
}

func withoutControls(r rune) rune {
	if r < ' ' && r != '\n' && r != '\t' {
		return -1
	}
	return r
}
