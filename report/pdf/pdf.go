// Package pdf writes a document as a PDF/A-2b file: A4, with embedded type,
// searchable text, bookmarks and vector charts. Package layout decides where
// everything goes, gofpdf draws it, and [toPDFA] adds what gofpdf has no call for.
package pdf

import (
	"bytes"
	"fmt"
	"io"

	"github.com/jung-kurt/gofpdf"

	"laudo/report/internal/doc"
	"laudo/report/internal/layout"
)

// Write writes d to w. The same document always gives the same bytes, and
// several may be written at once.
func Write(w io.Writer, d *doc.Document) error {
	book, err := layout.Typeset(d)
	if err != nil {
		return err
	}
	if err := writeBook(w, d, book); err != nil {
		return fmt.Errorf("não foi possível gravar o PDF: %w", err)
	}
	return nil
}

func writeBook(w io.Writer, d *doc.Document, book *layout.Book) error {
	file := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "pt", Size: upright()})
	file.SetAutoPageBreak(false, 0)
	file.SetCatalogSort(true) // otherwise the fonts come out in map order
	metadataOf(d).addTo(file)

	c := newCanvas(file, book)
	marks := outline{headings: d.Headings(), book: book}
	for i := range book.Pages {
		c.addPage(i)
		marks.addTo(file, i+1)
	}

	var drawn bytes.Buffer
	if err := file.Output(&drawn); err != nil {
		return err
	}
	finished, err := toPDFA(drawn.Bytes())
	if err != nil {
		return err
	}
	_, err = w.Write(finished)
	return err
}

// upright returns the size of the paper, which gofpdf turns for a landscape page.
func upright() gofpdf.SizeType {
	sheet := layout.SheetFor(false)
	return gofpdf.SizeType{Wd: sheet.Width, Ht: sheet.Height}
}
