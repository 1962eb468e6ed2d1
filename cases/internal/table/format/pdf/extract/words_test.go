package extract

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/jung-kurt/gofpdf"

	"laudo/cases/internal/table/format/pdf/page"
)

// mapped is the font /M, which is Helvetica with its own meanings for some codes.
func mapped(content, meanings string) drawing {
	cmap := "/CIDInit /ProcSet findresource begin 12 dict begin begincmap 1 begincodespacerange <00> <FF> endcodespacerange\n" +
		fmt.Sprintf("%d beginbfchar %s endbfchar endcmap end end", strings.Count(meanings, "<")/2, meanings)
	return drawing{content: content, fonts: "/M << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding /ToUnicode 3 0 R >>", objects: []string{stream("", cmap)}}
}

// oneByOne draws each character of Courier with an operator of its own, and no spaces.
func oneByOne(x float64, s string) (content string) {
	for i, char := range s {
		if char != ' ' {
			content += fmt.Sprintf("BT /C 10 Tf %g 700 Td (%c) Tj ET\n", x+6*float64(i), char)
		}
	}
	return content
}

func TestWordsAreTheSameHoweverTheyAreDrawn(t *testing.T) {
	at := func(operators string) drawing { return drawing{content: "BT /H 10 Tf 100 700 Td " + operators + " ET"} }
	for name, c := range map[string]struct {
		drawing
		want string
	}{
		"one space, and many":        {at("/C 10 Tf (SALDO ANTERIOR  1.100,00     - 5,00) Tj"), "SALDO ANTERIOR|1.100,00|- 5,00"},
		"kerned, with no spaces":     {at("[(V) 80 (alor) -280 (pago) -3000 (1) 20 (1,00)] TJ"), "Valor|pago|11,00"},
		"columns by letter spacing":  {at("30 Tc (12) Tj 0 Tc (3,00) Tj"), "1|2|3,00"},
		"a run for each letter":      {drawing{content: oneByOne(100, "1.100,00 D")}, "1.100,00|D"},
		"a run for a space":          {at("(Valor) Tj ( ) Tj (pago) Tj"), "Valor pago"},
		"drawn out of order":         {drawing{content: "BT /C 10 Tf 130 700 Td (,56) Tj 0 -20 Td (x) Tj -30 20 Td (1.234) Tj ET"}, "1.234,56\nx"},
		"set apart":                  {at("3 Tc (DATA DE 1.234,56) Tj"), "DATA DE 1.234,56"},
		"typed apart":                {at("/C 10 Tf (d a t a   v a l o r   5 4 0 , 1 6 -) Tj"), "data|valor|540,16-"},
		"short words":                {at("(de 1 a 3 e a o fim 0 / 0,00) Tj"), "de 1 a 3 e a o fim 0 / 0,00"},
		"narrow columns":             {at("/C 10 Tf (7 1 C 10,00) Tj"), "7 1 C 10,00"},
		"bold by a second pass":      {drawing{content: text(100, 700, "Total 1.100,00") + text(100, 600, "x") + text(100.9, 700.3, "Total") + text(125.9, 700.3, "1.100,00")}, "Total 1.100,00\nx"},
		"bold letter by letter":      {at("/C 10 Tf [(1) 500 (1) 100 (1) 500 (1) 100 (0) 500 (0)] TJ"), "110"},
		"a minus that ends a line":   {drawing{content: text(100, 700, "JUROS-") + text(100, 688, "MORA 5,00-") + text(100, 676, "IOF")}, "JUROS-\nMORA 5,00-\nIOF"},
		"ligatures":                  {mapped("BT /M 10 Tf 100 700 Td (Xnal oYce Zm) Tj ET", "<58> <FB01> <59> <006600660069> <5A> <00660069>"), "final office fim"},
		"odd signs and spaces":       {mapped("BT /M 10 Tf 100 700 Td (a1,00 R$b2,00 c3,00 4,00d) Tj ET", "<61> <2212> <62> <00A0> <63> <00AD> <64> <2011>"), "-1,00 R$ 2,00 -3,00 4,00-"},
		"a sign with no meaning":     {mapped("BT /M 10 Tf 100 700 Td (a1,00) Tj ET", "<61> <E001>"), "\uFFFD1,00"},
		"accents of their own":       {at("[(Corre) (c) 420 (\\270) -87 (\\230) 440 (ao)] TJ"), "Correção"},
		"a cell that runs over":      {drawing{content: "BT /C 10 Tf 100 700 Td (TARIFA) Tj 33 0 Td (9,90) Tj ET"}, "TARIFA|9,90"},
		"white on white":             {drawing{content: "1 g " + text(100, 700, "9,99") + "0 g " + text(200, 700, "1,00")}, "1,00"},
		"white on a band":            {drawing{content: "0.2 g 90 690 200 30 re f 1 g " + text(100, 700, "Saldo")}, "Saldo"},
		"painted over":               {drawing{content: text(100, 700, "9,99") + "1 g 90 690 60 30 re f 0 g " + text(100, 700, "1,00")}, "1,00"},
		"highlighted":                {drawing{content: text(100, 700, "9,99") + "/Half gs 1 g 90 690 60 30 re f"}, "9,99"},
		"clipped away, and in part":  {drawing{content: "q 110 690 100 30 re W n " + text(100, 700, "1.234,56") + text(300, 700, "9,99") + "Q"}, "1.234,56"},
		"outside the crop box":       {drawing{content: text(100, 700, "1,00") + text(100, 100, "9,99"), page: "/CropBox [50 400 545 800]"}, "1,00"},
		"hidden on a typeset page":   {drawing{content: text(100, 700, "1,00") + "3 Tr " + text(100, 600, "9,99")}, "1,00"},
		"upside down twice":          {drawing{content: "BT /H -10 Tf -1 0 0 -1 100 700 Tm (Saldo 1,00) Tj ET"}, "Saldo 1,00"},
		"a font in units of its own": {drawing{content: "BT /T 0.1 Tf 100 700 Td (11 1) Tj ET", fonts: typeThree, objects: []string{stream("", "60 0 10 0 50 70 d1 10 0 40 70 re f"), stream("", "30 0 0 0 0 0 d1"), mapped("", "<20> <0020> <31> <0031>").objects[0]}}, "11 1"},
	} {
		if p := firstPage(t, pdfOf(c.drawing)); typed(p) != c.want || p.Scanned || p.Picture || p.Askew != nil {
			t.Errorf("%s: want %q, got %q in %+v", name, c.want, typed(p), p)
		}
	}
}

const typeThree = "/T << /Type /Font /Subtype /Type3 /FontBBox [0 0 60 70] /FontMatrix [1 0 0 1 0 0] /FirstChar 32 /LastChar 49 " +
	"/Widths [30 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 60] /Encoding << /Differences [32 /space 49 /one] >> /CharProcs << /one 3 0 R /space 4 0 R >> /ToUnicode 5 0 R >>"

func near(a, b page.Box) bool {
	return max(math.Abs(a.Left-b.Left), math.Abs(a.Top-b.Top), math.Abs(a.Right-b.Right), math.Abs(a.Bottom-b.Bottom)) < 0.6
}

func TestAPageIsUprightByItsTableAndNotByItsStamp(t *testing.T) {
	const stamp = "Este documento e copia do original, assinado digitalmente e juntado aos autos em 10/03/2021"
	table := "BT /C 10 Tf 100 -100 Td (Saldo 1,00) Tj ET 100 -105 m 300 -105 l S "
	// Each matrix puts the origin at what the reader of the table takes for the top left corner.
	for quarters, corner := range []string{"1 0 0 1 0 842", "0 1 -1 0 0 0", "-1 0 0 -1 595 0", "0 -1 1 0 595 842"} {
		for _, rotate := range []int{0, 90, 180, 270} {
			p := firstPage(t, pdfOf(drawing{content: corner + " cm " + table + "BT /H 8 Tf 0 1 -1 0 20 -500 Tm (" + stamp + ") Tj ET", page: fmt.Sprint("/Rotate ", rotate)}))
			if typed(p) != "Saldo 1,00" || !slices.Equal(p.Askew, []string{stamp}) || math.Round(p.Width) != []float64{595, 842}[quarters%2] ||
				!near(p.Words[0].Box, page.Box{Left: 100, Top: 92, Right: 130, Bottom: 102}) ||
				len(p.Rules) != 1 || !near(p.Rules[0], page.Box{Left: 100, Top: 105, Right: 300, Bottom: 105}) {
				t.Errorf("%d quarters, /Rotate %d: %+v", quarters, rotate, p)
			}
		}
	}
}

func TestWatermarksAreSetApart(t *testing.T) {
	rows := text(100, 500, "01/02/2020 TARIFA 1,00") + text(100, 488, "02/02/2020 JUROS 2,00")
	for _, mark := range []string{"BT /H 60 Tf 0.7 0.7 -0.7 0.7 100 400 Tm (SEM VALOR) Tj ET", "0.8 g BT /H 60 Tf 100 300 Td (SEM VALOR) Tj ET", "BT /H 60 Tf 90 480 Td (SEM VALOR) Tj ET"} {
		p := firstPage(t, pdfOf(drawing{content: "BT /H 24 Tf 100 600 Td (Banco) Tj ET " + rows + mark}))
		if typed(p) != "Banco\n01/02/2020 TARIFA 1,00\n02/02/2020 JUROS 2,00" || !slices.Equal(p.Askew, []string{"SEM VALOR"}) {
			t.Errorf("%s: %q, and askew %q", mark, typed(p), p.Askew)
		}
	}
}

func TestAPageWrappedInFormsKeepsItsWordsAndRules(t *testing.T) {
	inner := "BT /C 20 Tf 20 20 Td (1,00) Tj 500 0 Td (9,99) Tj ET 0 0 200 60 re S 0 100 200 1 re f 0.9 g 0 120 200 40 re f 0 0 m 90 90 l S"
	p := firstPage(t, pdfOf(drawing{content: "1 0 0 1 100 0 cm /Outer Do", xobjects: "/Outer 3 0 R /Inner 4 0 R", page: "/CropBox [50 0 595 800]", objects: []string{
		stream("/Subtype /Form /BBox [0 0 595 842] /Matrix [1 0 0 1 0 500]", "0.5 0 0 0.5 0 0 cm /Inner Do"),
		stream("/Subtype /Form /BBox [-5 -5 400 400]", inner),
	}}))
	if typed(p) != "1,00" || p.Words[0].Size != 10 || !near(p.Words[0].Box, page.Box{Left: 60, Top: 282, Right: 84, Bottom: 292}) {
		t.Errorf("words: %+v", p.Words)
	}
	want := [][4]float64{{50, 270, 50, 300}, {150, 270, 150, 300}, {50, 270, 150, 270}, {50, 300, 150, 300}, {50, 249.5, 150, 250}}
	for _, r := range want {
		if len(p.Rules) != len(want) || !slices.ContainsFunc(p.Rules, func(b page.Box) bool { return near(b, page.Box{Left: r[0], Top: r[1], Right: r[2], Bottom: r[3]}) }) {
			t.Errorf("want %v among the %d rules, got %v", r, len(want), p.Rules)
		}
	}
}

// withPicture has the page-sized images /Scan, and /Veil, through which the page shows.
func withPicture(content string) drawing {
	const image = "/Subtype /Image /Width 2 /Height 2 /ColorSpace /DeviceGray /BitsPerComponent 8"
	return drawing{content: content, xobjects: "/Scan 3 0 R /Veil 4 0 R",
		objects: []string{stream(image, "\xf0\xf0\xf0\xf0"), stream(image+" /SMask 5 0 R", "\x80\x80\x80\x80"), stream(image, "\x20\x20\x20\x20")}}
}

func TestScansAreToldFromTypesetPages(t *testing.T) {
	const scan, veil = "q 595 0 0 842 0 0 cm /Scan Do Q ", "q 595 0 0 842 0 0 cm /Veil Do Q "
	row, footer := text(100, 700, "JUROS 1,00"), text(100, 30, "Assinado em 10/03/2021 - Num. 12345 - Pag. 1")
	var outlines, nameless string
	for i := range 200 {
		outlines += fmt.Sprintf("q 1 0 0 1 %d %d cm 0 0 m 0 7 5 7 5 0 c f Q\n", 100+6*(i%50), 700-12*(i/50))
		nameless += "a"
	}
	for name, c := range map[string]struct {
		drawing
		scanned, picture bool
		words            int
	}{
		"a bare scan":              {withPicture(scan), false, true, 0},
		"a scan with a footer":     {withPicture(scan + footer), false, true, 9},
		"an invisible layer":       {withPicture(scan + footer + "3 Tr " + row), true, false, 11},
		"a layer under the scan":   {withPicture(row + scan + footer), true, false, 11},
		"a letterhead":             {withPicture(scan + row), false, false, 2},
		"a watermark over text":    {withPicture(row + veil), false, false, 2},
		"a layer over text":        {withPicture(scan + row + "3 Tr " + text(101, 701, "JUR0S 7,00")), false, false, 2},
		"a logo":                   {withPicture("q 90 0 0 40 40 780 cm /Scan Do Q " + footer), false, false, 9},
		"a blank page":             {drawing{}, false, false, 0},
		"letters drawn as shapes":  {drawing{content: outlines + footer}, false, true, 9},
		"letters with no meanings": {mapped("BT /M 2 Tf 100 700 Td ("+nameless+") Tj ET"+footer, "<61> <E001>"), false, true, 0},
	} {
		if p := firstPage(t, pdfOf(c.drawing)); p.Scanned != c.scanned || p.Picture != c.picture || len(p.Words) != c.words {
			t.Errorf("%s: scanned %v, picture %v, %q", name, p.Scanned, p.Picture, typed(p))
		}
	}
}

func TestAPageOfNamelessCharactersHasNoText(t *testing.T) {
	font := strings.Replace(typeThree, "/ToUnicode 5 0 R", "", 1)
	d := open(t, pdfOf(drawing{content: "BT /T 0.1 Tf 9 700 Td (" + strings.Repeat("1", 50) + ") Tj ET", fonts: font, objects: []string{stream("", "60 0 10 0 50 70 d1 10 0 40 70 re f"), "null"}}))
	text, err := d.Text(1)
	if p, _ := d.Page(1); text != "" || err != nil || !p.Picture {
		t.Errorf("got %q, %v, %+v", text, err, p)
	}
}

func TestATextLayerIsMadeLevel(t *testing.T) {
	sin, cos := math.Sincos(2.3 * math.Pi / 180)
	for _, slant := range []string{"1 0 0 1", fmt.Sprintf("%f %f %f %[1]f", cos, sin, -sin)} {
		content, want := "q 595 0 0 842 0 0 cm /Scan Do Q 3 Tr ", ""
		for row := range 12 {
			for column := range 5 {
				x, y := 60+100*float64(column), 700-13*float64(row)
				content += fmt.Sprintf("BT /H 10 Tf %s %f %f Tm (%d,0%d) Tj ET\n", slant, x*cos-y*sin, x*sin+y*cos, row, column)
				want += fmt.Sprintf("%d,0%d%c", row, column, "||||\n"[column])
			}
		}
		if p := firstPage(t, pdfOf(withPicture(content))); typed(p)+"\n" != want || !p.Scanned {
			t.Errorf("words at %s:\n%s", slant, typed(p))
		}
	}
}

func TestOtherProducersGiveTheSameWords(t *testing.T) {
	pdf := gofpdf.New("L", "pt", "A4", "")
	pdf.SetFont("Helvetica", "", 9)
	pdf.AddPage()
	for _, cell := range []string{"05/01/2020", "Correção monetária", "-1.234,56"} {
		pdf.CellFormat(120, 14, pdf.UnicodeTranslatorFromDescriptor("")(cell), "1", 0, "R", false, 0, "")
	}
	var file bytes.Buffer
	if err := pdf.Output(&file); err != nil {
		t.Fatal(err)
	}
	check := func(producer string, data []byte) {
		p := firstPage(t, data)
		text, err := open(t, data).Text(1)
		if typed(p) != "05/01/2020|Correção monetária|-1.234,56" || len(p.Rules) != 12 || err != nil || !strings.Contains(text, "Correção monetária") {
			t.Errorf("%s: %q, %d rules; text %q, %v", producer, typed(p), len(p.Rules), text, err)
		}
	}
	check("gofpdf", file.Bytes())
	path := saved(t, file.Bytes())
	check("cairo", output(t, "pdftocairo", "-pdf", path, "-"))
	check("qpdf", output(t, "qpdf", "--rotate=90", "--flatten-rotation", "--object-streams=generate", path, "-"))
}
