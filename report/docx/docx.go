// Package docx writes a document for Word. It uses Word's own styles, tables
// and fields, so that the expert can go on editing it, and the measures of the
// PDF, so that the two look alike.
package docx

import (
	"archive/zip"
	"compress/flate"
	"fmt"
	"io"
	"strings"
	"time"

	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/layout"
)

// Write writes d to w. The same document always gives the same bytes, and
// several may be written at once.
func Write(w io.Writer, d *doc.Document) error {
	book, err := layout.TypesetAsWord(d)
	if err != nil {
		return err
	}
	sections := sectionsOf(d)
	b := body{book: book, headings: d.Headings(), cellSizes: map[float64]bool{}}
	word := []part{
		// The sizes of the cells are known by then, since the text is packed first.
		{"styles", "styles.xml", func(w io.Writer) error { return fixed(styles(b.cellSizes))(w) }},
		{"numbering", "numbering.xml", fixed(numbering())},
		{"settings", "settings.xml", fixed([]byte(settings))},
		{"footer", "footer1.xml", fixed(footer(len(book.Pages)))},
		{"footer", "footer2.xml", fixed(footer(len(book.Pages)))},
		{"header", "header0.xml", fixed(header("", "", 0))}, // the first page's is blank
	}
	for i, s := range sections {
		width := layout.SheetFor(s.Landscape).TextWidth()
		word = append(word, part{"header", fmt.Sprintf("header%d.xml", i+1), fixed(header(d.Header, s.Title(), width))})
	}
	if book.Logo.JPEG != nil {
		word = append(word, part{"image", "media/logo.jpg", fixed(book.Logo.JPEG)})
	}
	files := []part{
		{name: "[Content_Types].xml", write: fixed(contentTypes(word))},
		{name: "_rels/.rels", write: fixed([]byte(packageRelations))},
		{name: "docProps/core.xml", write: fixed(properties(d))},
		{name: "word/document.xml", write: func(w io.Writer) error { return b.document(w, d.Letterhead.Lines, sections) }},
		{name: "word/_rels/document.xml.rels", write: fixed(relations(word))},
	}
	for _, p := range word {
		files = append(files, part{name: "word/" + p.name, write: p.write})
	}
	if err := pack(w, files); err != nil {
		return fmt.Errorf("não foi possível gravar o DOCX: %w", err)
	}
	return nil
}

// sectionsOf returns the sections that have something to show; one at least.
func sectionsOf(d *doc.Document) []doc.Section {
	hasLetterhead := len(d.Letterhead.Lines) > 0 || len(d.Letterhead.Logo) > 0
	var sections []doc.Section
	for i, s := range d.Sections {
		if len(s.Blocks) > 0 || i == 0 && hasLetterhead {
			sections = append(sections, s)
		}
	}
	if len(sections) == 0 {
		return []doc.Section{{}}
	}
	return sections
}

// part is a file of the package. Its kind names its content type and its relation.
type part struct {
	kind, name string
	write      func(io.Writer) error
}

// fixed returns the write function of a part whose content is at hand.
func fixed(content []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	}
}

// id returns the name by which the text refers to the part.
func (p part) id() string {
	name, _, _ := strings.Cut(strings.TrimPrefix(p.name, "media/"), ".")
	return name
}

func pack(w io.Writer, files []part) error {
	compressor, err := flate.NewWriter(nil, 2)
	if err != nil {
		return err
	}
	archive := zip.NewWriter(w)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		compressor.Reset(w)
		return compressor, nil
	})
	for _, f := range files {
		entry, err := archive.CreateHeader(&zip.FileHeader{
			Name: f.name, Method: zip.Deflate, Modified: time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC),
		})
		if err != nil {
			return err
		}
		if err := f.write(entry); err != nil {
			return err
		}
	}
	return archive.Close()
}

const (
	prolog   = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	schemas  = "http://schemas.openxmlformats.org/"
	relation = schemas + "officeDocument/2006/relationships"
	wordNS   = ` xmlns:w="` + schemas + `wordprocessingml/2006/main"`
	wordType = "application/vnd.openxmlformats-officedocument.wordprocessingml."

	openRelations    = prolog + `<Relationships xmlns="` + schemas + `package/2006/relationships">`
	packageRelations = openRelations +
		`<Relationship Id="document" Type="` + relation + `/officeDocument" Target="word/document.xml"/>` +
		`<Relationship Id="core" Type="` + schemas + `package/2006/relationships/metadata/core-properties"` +
		` Target="docProps/core.xml"/></Relationships>`

	settings = prolog + `<w:settings` + wordNS + `><w:defaultTabStop w:val="708"/><w:compat>` +
		`<w:doNotExpandShiftReturn/>` +
		`<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>` +
		`</w:compat><w:themeFontLang w:val="pt-BR"/><w:decimalSymbol w:val=","/><w:listSeparator w:val=";"/></w:settings>`
)

func contentTypes(word []part) []byte {
	var m markup
	m.raw(prolog, `<Types xmlns="`, schemas, `package/2006/content-types">`,
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`,
		`<Default Extension="xml" ContentType="application/xml"/><Default Extension="jpg" ContentType="image/jpeg"/>`,
		`<Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>`,
		`<Override PartName="/word/document.xml" ContentType="`, wordType, `document.main+xml"/>`)
	for _, p := range word {
		if p.kind != "image" {
			m.raw(`<Override PartName="/word/`, p.name, `" ContentType="`, wordType, p.kind, `+xml"/>`)
		}
	}
	m.raw(`</Types>`)
	return m.Bytes()
}

func relations(word []part) []byte {
	var m markup
	m.raw(openRelations)
	for _, p := range word {
		m.raw(`<Relationship Id="`, p.id(), `" Type="`, relation, "/", p.kind, `" Target="`, p.name, `"/>`)
	}
	m.raw(`</Relationships>`)
	return m.Bytes()
}

func properties(d *doc.Document) []byte {
	var m markup
	m.raw(prolog, `<cp:coreProperties xmlns:cp="`, schemas, `package/2006/metadata/core-properties"`,
		` xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"`,
		` xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">`,
		`<dc:title>`, escape(d.Title), `</dc:title><dc:subject>`, escape(d.Subject), `</dc:subject>`,
		`<dc:creator>`, escape(d.Author), `</dc:creator><dc:language>pt-BR</dc:language>`)
	if d.Date != 0 {
		for _, name := range []string{"dcterms:created", "dcterms:modified"} {
			m.raw(`<`, name, ` xsi:type="dcterms:W3CDTF">`, d.Date.ISO(), `T12:00:00Z</`, name, `>`)
		}
	}
	m.raw(`</cp:coreProperties>`)
	return m.Bytes()
}

func header(text, title string, width float64) []byte {
	var m markup
	m.raw(prolog, `<w:hdr`, wordNS, `>`)
	p := paragraph{style: spacerStyle}
	const slack = 17 // so that no other type makes it wrap
	if text != "" || title != "" {
		h := layout.HeaderFor(fonts.Legible(text), fonts.Legible(title), width-slack)
		p.style = "Header"
		p.content.run("", h.Left)
		if h.Right != "" {
			p.tabs = fmt.Sprintf(`<w:tabs><w:tab w:val="right" w:pos="%d"/></w:tabs>`, twips(width))
			p.content.raw(`<w:r><w:tab/></w:r>`)
			p.content.run("", h.Right)
		}
	}
	m.paragraph(&p)
	m.raw(`</w:hdr>`)
	return m.Bytes()
}

func footer(pages int) []byte {
	p := paragraph{style: "Footer"}
	p.content.run("", "página ")
	p.content.field("", "PAGE", 1)
	p.content.run("", " de ")
	p.content.field("", "NUMPAGES", pages)
	var m markup
	m.raw(prolog, `<w:ftr`, wordNS, `>`)
	m.paragraph(&p)
	m.raw(`</w:ftr>`)
	return m.Bytes()
}
