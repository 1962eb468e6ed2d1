package pdf

import (
	"fmt"
	"html"
	"strings"
	"time"
	"unicode/utf16"

	"github.com/jung-kurt/gofpdf"

	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
)

const (
	creator  = "laudo"
	producer = "gofpdf"
)

// metadata describes the file. PDF/A wants it twice, with the same values: in
// the Info dictionary and in XMP.
type metadata struct {
	title, author, subject string
	date                   time.Time
}

func metadataOf(d *doc.Document) metadata {
	year, month, day := d.Date.Parts()
	return metadata{
		title:   shortLine(fonts.Legible(d.Title)),
		author:  shortLine(fonts.Legible(d.Author)),
		subject: shortLine(fonts.Legible(d.Subject)),
		// gofpdf reads the clock when given the zero time; noon is never that.
		date: time.Date(max(year, 1), time.Month(month), day, 12, 0, 0, 0, time.UTC),
	}
}

func (m metadata) addTo(file *gofpdf.Fpdf) {
	file.SetTitle(inUTF16(m.title), false)
	file.SetAuthor(inUTF16(m.author), false)
	file.SetSubject(inUTF16(m.subject), false)
	file.SetCreator(creator, false)
	file.SetProducer(producer, false)
	file.SetCreationDate(m.date)
	file.SetModificationDate(m.date)
	file.SetXmpMetadata(m.xmp())
}

func (m metadata) xmp() []byte {
	var b strings.Builder
	// property leaves out an empty value, as gofpdf does in the Info dictionary.
	property := func(name, form, value string) {
		if value != "" {
			fmt.Fprintf(&b, "<%s>%s</%[1]s>\n", name, fmt.Sprintf(form, html.EscapeString(value)))
		}
	}
	const (
		simple     = "%s"
		list       = "<rdf:Seq><rdf:li>%s</rdf:li></rdf:Seq>"
		byLanguage = `<rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt>`
	)
	date := m.date.Format("2006-01-02T15:04:05") // with no zone, as gofpdf writes it
	b.WriteString(xmpStart)
	property("pdfaid:part", simple, "2")
	property("pdfaid:conformance", simple, "B")
	property("dc:title", byLanguage, m.title)
	property("dc:creator", list, m.author)
	property("dc:description", byLanguage, m.subject)
	property("xmp:CreatorTool", simple, creator)
	property("xmp:CreateDate", simple, date)
	property("xmp:ModifyDate", simple, date)
	property("pdf:Producer", simple, producer)
	b.WriteString(xmpEnd)
	return []byte(b.String())
}

// The wrapper of an XMP packet. Its id is the same in every file.
const (
	xmpStart = "<?xpacket begin=\"\ufeff\"" + ` id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
`
	xmpEnd = `</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="w"?>`
)

// inUTF16 encodes a value of the Info dictionary. gofpdf's own conversion
// panics on emoji.
func inUTF16(s string) string {
	if s == "" {
		return ""
	}
	out := []byte{0xfe, 0xff}
	for _, unit := range utf16.Encode([]rune(s)) {
		out = append(out, byte(unit>>8), byte(unit))
	}
	return string(out)
}

// longestString is the most characters put in one string of the file. PDF/A
// allows 32,767 bytes, and a character takes up to four.
const longestString = 8000

// shortLine returns s on one line, ending in an ellipsis if it was too long for a string.
func shortLine(s string) string {
	characters := []rune(fonts.OneLine(s))
	if len(characters) > longestString {
		characters = append(characters[:longestString-1], '…')
	}
	return string(characters)
}
