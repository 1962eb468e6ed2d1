package extract

import (
	"bytes"
	"flag"
	"fmt"
	"image"
	"image/jpeg"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/jung-kurt/gofpdf"

	"laudo/cases/internal/table/format/pdf/page"
)

var measureScans = flag.Bool("scans", false, "measure the figures that recognition gets wrong, on many made-up scans")

// sheet is how a made-up statement is printed and scanned.
type sheet struct {
	font      string
	size      float64
	rows      int
	grid      bool // every cell has a border
	shaded    bool // the heading is white on dark, and every other row is grey
	staggered bool // a cell of two lines stands beside the figures

	dpi     int
	degrees float64 // clockwise
	bilevel bool    // black and white, with specks
}

// print returns a statement and the date and figures of each row.
func (s sheet) print(t *testing.T, r *rand.Rand) (file []byte, rows [][]string) {
	pdf := gofpdf.New("P", "pt", "A4", "")
	pdf.SetMargins(40, 90, 0)
	pdf.SetFont(s.font, "", s.size)
	pdf.AddPage()
	border, width, height := map[bool]string{true: "1"}[s.grid], 8.5*s.size, 1.6*s.size
	if s.staggered {
		height = 2.8 * s.size
	}
	line := func(cells []string, filled bool) {
		for _, cell := range cells {
			pdf.CellFormat(width, height, cell, border, 0, "R", filled, 0, "")
		}
		pdf.Ln(-1)
	}
	if s.shaded {
		pdf.SetFillColor(40, 40, 90)
		pdf.SetTextColor(255, 255, 255)
	}
	line([]string{"Vencimento", "Juros", "Seguro", "Valor", "Saldo"}, s.shaded)
	pdf.SetFillColor(215, 215, 215)
	pdf.SetTextColor(0, 0, 0)
	for i := range s.rows {
		row := []string{
			fmt.Sprintf("%02d/%02d/%d", 1+r.IntN(28), 1+r.IntN(12), 1995+r.IntN(30)),
			fmt.Sprintf("%d,%02d", r.IntN(1000), r.IntN(100)),
			fmt.Sprintf("%d,%02d", r.IntN(100), r.IntN(100)),
			fmt.Sprintf("%s%d.%03d,%02d", []string{"", "-"}[r.IntN(2)], 1+r.IntN(9), r.IntN(1000), r.IntN(100)),
			fmt.Sprintf("%d.%03d,%02d", 10+r.IntN(300), r.IntN(1000), r.IntN(100)),
		}
		if s.staggered {
			pdf.Text(50+5*width, pdf.GetY()+1.2*s.size, "PAGAMENTO")
			pdf.Text(50+5*width, pdf.GetY()+2.3*s.size, "DE BOLETO")
		}
		line(row, s.shaded && i%2 == 1)
		rows = append(rows, row)
	}
	var out bytes.Buffer
	if err := pdf.Output(&out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes(), rows
}

// scan returns a page that holds only a picture of the file: turned, blurred, grainy and compressed.
func (s sheet) scan(t *testing.T, r *rand.Rand, file []byte) drawing {
	const printed = 300
	paper, err := open(t, file).Picture(1, printed)
	if err != nil {
		t.Fatal(err)
	}
	width, height := 595, 842
	sin, cos := math.Sincos(s.degrees * math.Pi / 180)
	if math.Abs(sin) > math.Abs(cos) {
		width, height = height, width
	}
	scan := image.NewGray(image.Rect(0, 0, width*s.dpi/72, height*s.dpi/72))
	step := printed / float64(s.dpi)
	for i := range scan.Pix {
		u, v := float64(i%scan.Stride-scan.Rect.Dx()/2)*step, float64(i/scan.Stride-scan.Rect.Dy()/2)*step
		grey := 0.0
		for _, d := range [][2]float64{{-1, -1}, {1, -1}, {-1, 1}, {1, 1}} {
			u, v := u+0.35*step*d[0], v+0.35*step*d[1]
			if at := image.Pt(int(u*cos+v*sin+float64(paper.Rect.Dx())/2), int(v*cos-u*sin+float64(paper.Rect.Dy())/2)); at.In(paper.Rect) {
				grey += float64(paper.GrayAt(at.X, at.Y).Y) / 4
			} else {
				grey += 255.0 / 4
			}
		}
		grey = 30 + 0.8*grey + 7*r.NormFloat64()
		if s.bilevel {
			grey = map[bool]float64{true: 255}[grey > 150 && r.IntN(3000) > 0]
		}
		scan.Pix[i] = uint8(min(max(grey, 0), 255))
	}
	data, filter := bytes.NewBuffer(scan.Pix), ""
	if !s.bilevel {
		data, filter = &bytes.Buffer{}, "/Filter /DCTDecode"
		if err := jpeg.Encode(data, scan, &jpeg.Options{Quality: 50}); err != nil {
			t.Fatal(err)
		}
	}
	return drawing{
		content:  fmt.Sprintf("q %d 0 0 %d 0 0 cm /Scan Do Q\n", width, height),
		page:     fmt.Sprintf("/CropBox [0 0 %d %d] /MediaBox [0 0 %[1]d %[2]d]", width, height),
		xobjects: "/Scan 3 0 R",
		objects:  []string{stream(fmt.Sprintf("/Subtype /Image /Width %d /Height %d /ColorSpace /DeviceGray /BitsPerComponent 8 %s", scan.Rect.Dx(), scan.Rect.Dy(), filter), data.String())},
	}
}

// misread lists the figures that are not, whole and alone, on the line that best matches their row, but for some characters.
func misread(p *page.Page, rows [][]string, ignored string) (wrong []string) {
	bare := func(s string) string {
		return strings.Join(strings.FieldsFunc(s, func(c rune) bool { return strings.ContainsRune(ignored, c) }), "")
	}
	lines := linesOf(p)
	for _, row := range rows {
		fewest, read := row, ""
		for _, line := range lines {
			var texts []string
			for _, w := range line {
				texts = append(texts, bare(w.Text))
			}
			if missing := slices.DeleteFunc(slices.Clone(row), func(s string) bool { return slices.Contains(texts, bare(s)) }); len(missing) < len(fewest) {
				fewest, read = missing, strings.Join(texts, " ")
			}
		}
		for _, figure := range fewest {
			wrong = append(wrong, figure+" in "+read)
		}
	}
	return wrong
}

func TestScansAreRecognisedWhicheverWayTheyLie(t *testing.T) {
	need(t, "tesseract")
	for name, s := range map[string]sheet{
		"skewed, in a grid":         {font: "Helvetica", degrees: 2.5, grid: true},
		"upside down, shaded":       {font: "Helvetica", degrees: 179, shaded: true},
		"on its side, centred":      {font: "Times", degrees: 91, staggered: true},
		"on its other side, specks": {font: "Helvetica", degrees: -90.5, bilevel: true},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s.size, s.rows, s.dpi = 10, 8, 200
			r := rand.New(rand.NewPCG(1, 2))
			file, rows := s.print(t, r)
			scan := s.scan(t, r, file)
			scan.content += "BT /H 9 Tf 0 1 -1 0 30 60 Tm (Assinado digitalmente em 10/03/2021) Tj ET"
			d := open(t, pdfOf(scan))
			if p, err := d.Page(1); err != nil || !p.Picture || p.Scanned {
				t.Fatalf("before recognition: %+v, %v", p, err)
			}
			p, err := d.Recognise(1)
			if err != nil {
				t.Fatal(err)
			}
			// Versions of tesseract differ by a figure or two in the 40.
			if wrong := misread(p, rows, ".,"); len(wrong) > 2 || !strings.HasPrefix(typed(p), "Vencimento|Juros|Seguro|Valor|Saldo\n") {
				t.Errorf("misread %q in\n%s", wrong, typed(p))
			}
			if !p.Scanned || p.Picture || p.Number != 1 || p.Width > p.Height || !slices.Equal(p.Askew, []string{"Assinado digitalmente em 10/03/2021"}) {
				t.Errorf("got %+v", p)
			}
			if slices.ContainsFunc(p.Words, func(w page.Word) bool { return w.Confidence < 1 || w.Size < 7 || w.Size > 12 }) {
				t.Errorf("sizes or confidences: %+v", p.Words)
			}
			if s.grid && len(p.Rules) < 10+6 {
				t.Errorf("%d rules in a grid of 9 rows and 5 columns", len(p.Rules))
			}
		})
	}
}

func TestMeasureScans(t *testing.T) {
	if !*measureScans {
		t.Skip("run with -scans")
	}
	for name, scanner := range map[string]sheet{"grey300": {dpi: 300}, "grey200": {dpi: 200}, "grey150": {dpi: 150}, "bilevel300": {dpi: 300, bilevel: true}, "bilevel200": {dpi: 200, bilevel: true}} {
		t.Run(name, func(t *testing.T) {
			wrong, inDigits, all := 0, 0, 0
			for i, s := range []sheet{{font: "Helvetica", size: 7, grid: true}, {font: "Courier", size: 10}, {font: "Helvetica", size: 9, staggered: true}, {font: "Times", size: 9, shaded: true}} {
				r := rand.New(rand.NewPCG(uint64(i), uint64(scanner.dpi)))
				s.rows, s.dpi, s.bilevel, s.degrees = 25, scanner.dpi, scanner.bilevel, 4*r.Float64()-2
				file, rows := s.print(t, r)
				p, err := open(t, pdfOf(s.scan(t, r, file))).Recognise(1)
				if err != nil {
					t.Fatal(err)
				}
				wrong, all = wrong+len(misread(p, rows, "")), all+5*len(rows)
				inDigits += len(misread(p, rows, ".,"))
			}
			t.Logf("of %d figures, %d are wrong, %d of them in more than a point or a comma", all, wrong, inDigits)
		})
	}
}
