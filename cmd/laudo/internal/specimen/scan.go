package specimen

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/jung-kurt/gofpdf"
)

// Misread makes the statement a scan whose text layer has up to so many slips of recognition, and describes them.
// Its true rows stay as they were.
func (s *Statement) Misread(seed uint64, most int) (slips []string) {
	d := dice{rand.New(rand.NewPCG(seed, 0x5ca9))}
	s.Style.Recognised, s.Style.Ruled, s.Style.Protected, s.Style.Filed, s.Style.Shuffled = true, false, false, false, false
	for count := d.between(1, most); len(slips) < count; {
		i := d.IntN(len(s.Rows))
		cells := s.Rows[i].Cells
		if cells == nil {
			continue
		}
		if d.oneIn(60) && !s.Rows[i].Heading && i > 0 && i < len(s.Rows)-3 { // nothing shows the loss of a row at an end
			slips = append(slips, fmt.Sprintf("%q was lost", cells))
			s.Rows = slices.Delete(s.Rows, i, i+1)
		} else if cell := &cells[d.IntN(len(cells))]; strings.ContainsAny(*cell, digits) || d.oneIn(3) {
			if text := slip(d, *cell); text != *cell {
				slips = append(slips, fmt.Sprintf("%q as %q", *cell, text))
				*cell = text
			}
		}
	}
	return slips
}

const digits = "0123456789"

// slip is a text as recognition may give it.
func slip(d dice, text string) string {
	// swap replaces one of some characters by one of others, or by none.
	swap := func(from string, to ...string) string {
		var places []int
		for i := range len(text) {
			if strings.IndexByte(from, text[i]) >= 0 {
				places = append(places, i)
			}
		}
		if places == nil {
			return text
		}
		at := pick(d, places...)
		return text[:at] + pick(d, to...) + text[at+1:]
	}
	switch d.IntN(14) {
	case 0, 1, 2, 3, 4:
		pair := pick(d, "38", "83", "56", "65", "08", "80", "68", "86", "17", "71", "90", "09", "14", "27")
		return swap(pair[:1], pair[1:])
	case 5:
		return swap(digits, strings.Split(digits, "")...)
	case 6:
		return swap(digits, "")
	case 7, 8:
		return swap(",./", "", ",", ".", " ")
	case 9, 10:
		pair := pick(d, "0O", "1l", "5S", "8B", "O0", "Il", "/7", "$S", "AÁ", "ao")
		return swap(pair[:1], pair[1:])
	case 11:
		return swap("-DC", "", "0")
	case 12:
		return pick(d, "'", "|", "-", ".") + text // a speck
	}
	return pick(d, "", "", "#%&", "EBIDO") // under a stamp
}

// underlay covers the page with a picture, and makes invisible what is written next.
func (p *printer) underlay() {
	var paper bytes.Buffer
	p.pdf.SetError(png.Encode(&paper, image.NewGray(image.Rect(0, 0, 8, 8))))
	options := gofpdf.ImageOptions{ImageType: "png"}
	p.pdf.RegisterImageOptionsReader("paper", options, &paper)
	p.pdf.ImageOptions("paper", 0, 0, p.width, p.height, false, options, 0, "")
	p.pdf.SetTextRenderingMode(3)
}

// Pictures returns a PDF with a JPEG on each page and no text, as a scanner saves it.
func Pictures(dpi float64, jpegs ...[]byte) ([]byte, error) {
	pdf, options := gofpdf.New("P", "pt", "A4", ""), gofpdf.ImageOptions{ImageType: "jpeg"}
	for i, data := range jpegs {
		name := fmt.Sprint(i)
		picture := pdf.RegisterImageOptionsReader(name, options, bytes.NewReader(data))
		if pdf.Err() {
			break
		}
		picture.SetDpi(dpi)
		width, height := picture.Extent()
		pdf.AddPageFormat("P", gofpdf.SizeType{Wd: width, Ht: height})
		pdf.ImageOptions(name, 0, 0, width, height, false, options, 0, "")
	}
	var out bytes.Buffer
	err := pdf.Output(&out)
	return out.Bytes(), err
}
