// Package xlsx reads the cells of an Excel workbook.
//
// It reads the XML as a stream. excelize gives a cell's type, number format and formula only
// after loading the whole sheet, which the limits on memory do not allow.
package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"path"
	"slices"
	"strings"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

const (
	maxUnzipped = 250 << 20
	// maxTokens bounds the time spent on XML that is mostly markup. Five million cells fit, and so do
	// a million rows of ten formatted but empty ones.
	maxTokens = 30_000_000
)

// workbook is an XLSX file being read.
type workbook struct {
	file    string
	parts   map[string]*zip.File // by name in lower case
	budget  int64                // bytes that may still be unzipped
	tokens  int                  // read so far
	tabs    []tab
	epoch   int
	stale   bool // its writer asks for every formula to be calculated on opening
	strings []string
	formats []spreadsheet.Format // by style
}

type tab struct {
	name, part string
	hidden     bool
}

// Read is the grid.Reader of XLSX. It also gets the other formats that are zip archives, and refuses them by name.
func Read(src grid.File, rate grid.Rater) (*grid.Sheet, error) {
	w := &workbook{file: src.Name, parts: map[string]*zip.File{}, budget: 2 * maxUnzipped}
	s, err := w.open(src, rate)
	return s, spreadsheet.OrDamaged(src.Name, err)
}

func (w *workbook) open(src grid.File, rate grid.Rater) (*grid.Sheet, error) {
	if err := w.unzip(src.Data); err != nil {
		return nil, err
	}
	if err := w.readIndex(); err != nil {
		return nil, err
	}
	tabs := make([]spreadsheet.Tab, len(w.tabs))
	for i, t := range w.tabs {
		tabs[i] = spreadsheet.Tab{Name: t.name, Hidden: t.hidden, Read: func(most int) (*grid.Sheet, error) { return w.readSheet(t, most) }}
	}
	return spreadsheet.Choose(src, tabs, rate)
}

// unzip lists the parts. It trusts their declared sizes, because archive/zip fails on a part that runs past its own.
func (w *workbook) unzip(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return err
	}
	var total uint64
	for _, part := range archive.File {
		total += min(part.UncompressedSize64, maxUnzipped+1)
		if total > maxUnzipped {
			return w.tooLarge()
		}
		if part.Flags&1 != 0 {
			return grid.Refuse(w.file, fault.FileEncrypted, "o arquivo está compactado com senha; extraia a planilha e use-a sem senha")
		}
		w.parts[partName(part.Name)] = part
	}
	switch {
	case w.parts["xl/workbook.bin"] != nil:
		return grid.Refuse(w.file, fault.FormatXLSB, "o arquivo está no formato binário do Excel (.xlsb), que não é lido; %s", grid.SaveAs)
	case w.parts["word/document.xml"] != nil, bytes.Contains(data[:min(len(data), 128)], []byte("opendocument.text")):
		return grid.WordDocument(w.file)
	case w.parts["mimetype"] != nil:
		return grid.Refuse(w.file, fault.FormatODS, "o arquivo está no formato do LibreOffice (.ods), que não é lido; %s", grid.SaveAs)
	}
	return nil
}

func partName(name string) string {
	return strings.ToLower(strings.TrimPrefix(path.Clean(strings.ReplaceAll(name, `\`, "/")), "/"))
}

func (w *workbook) tooLarge() error {
	return grid.Refuse(w.file, fault.FileTooLarge, "a planilha passa do limite de 250 MB depois de descompactada; copie só a tabela para uma planilha nova ou salve-a como .csv")
}

type relation struct{ id, kind, part string }

// relations returns the parts that one part points to.
func (w *workbook) relations(of string) ([]relation, error) {
	var found []relation
	folder, name := path.Split(of)
	err := w.eachElement(folder+"_rels/"+name+".rels", func(e xml.StartElement) error {
		target := spreadsheet.Attribute(e, "Target")
		if !strings.HasPrefix(target, "/") {
			target = folder + target
		}
		found = append(found, relation{spreadsheet.Attribute(e, "Id"), path.Base(spreadsheet.Attribute(e, "Type")), partName(target)})
		if len(found) > 10*spreadsheet.MaxSheets {
			return errMalformed
		}
		return nil
	})
	return found, err
}

func partOfKind(relations []relation, kind, usual string) string {
	if i := slices.IndexFunc(relations, func(r relation) bool { return r.kind == kind }); i >= 0 {
		return relations[i].part
	}
	return usual
}

// readIndex reads the list of sheets and all that they share.
func (w *workbook) readIndex() error {
	top, err := w.relations("")
	if err != nil {
		return err
	}
	index := partOfKind(top, "officeDocument", "xl/workbook.xml")
	relations, err := w.relations(index)
	if err != nil {
		return err
	}
	err = w.eachElement(index, func(e xml.StartElement) error {
		if e.Name.Local == "workbookPr" && spreadsheet.IsTrue(spreadsheet.Attribute(e, "date1904")) {
			w.epoch = spreadsheet.Epoch1904
		}
		w.stale = w.stale || e.Name.Local == "calcPr" && spreadsheet.IsTrue(spreadsheet.Attribute(e, "fullCalcOnLoad"))
		if e.Name.Local != "sheet" {
			return nil
		}
		id, state := spreadsheet.Attribute(e, "id"), spreadsheet.Attribute(e, "state")
		if i := slices.IndexFunc(relations, func(r relation) bool { return r.id == id }); i >= 0 && relations[i].kind == "worksheet" {
			w.tabs = append(w.tabs, tab{spreadsheet.Attribute(e, "name"), relations[i].part, state != "" && state != "visible"})
		}
		if len(w.tabs) > spreadsheet.MaxSheets {
			return spreadsheet.TooManySheets(w.file)
		}
		return nil
	})
	if err != nil {
		return err
	}
	if len(w.tabs) == 0 {
		return grid.Refuse(w.file, fault.UnknownFormat, "o arquivo é compactado, mas não é uma planilha do Excel; extraia a tabela ou exporte-a como .xlsx ou .csv")
	}
	if err := w.readFormats(partOfKind(relations, "styles", "xl/styles.xml")); err != nil {
		return err
	}
	return w.readStrings(partOfKind(relations, "sharedStrings", "xl/sharedstrings.xml"))
}
