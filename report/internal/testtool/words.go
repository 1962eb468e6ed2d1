package testtool

import (
	"encoding/xml"
	"strings"
	"testing"
)

// Page is a page of a PDF as poppler reads it, in points from its top left corner.
type Page struct {
	Width float64 `xml:"width,attr"`
	Words []Word  `xml:"word"`
}

// Word is a word and its box.
type Word struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Top    float64 `xml:"yMin,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

// Pages returns where each word of a PDF lies.
func Pages(t testing.TB, pdf []byte) []Page {
	t.Helper()
	// The head is left out: there poppler writes an emoji as two halves, which is not UTF-8.
	_, body, _ := strings.Cut(Run(t, "pdftotext", "-bbox", Save(t, "a.pdf", pdf), "-"), "<body>")
	var doc struct {
		Pages []Page `xml:"page"`
	}
	if err := xml.Unmarshal([]byte(body), &doc); err != nil {
		t.Fatal(err)
	}
	return doc.Pages
}
