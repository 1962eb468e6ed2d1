package specimen

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/jung-kurt/gofpdf"
)

const margin = 50.0

// printer places each text itself, as a bank's report generator does.
type printer struct {
	*Statement
	pdf           *gofpdf.Fpdf
	encode        func(string) string
	edges         []float64 // of the columns, from the left of the first to the right of the last
	width, height float64   // of the page as it is read
	texts         []placedText
	y             float64
}

type placedText struct {
	x, y float64
	text string
}

// PDF prints the statement with gofpdf, on pages as large as it needs.
func (s *Statement) PDF() ([]byte, error) {
	p := printer{Statement: s, pdf: gofpdf.New("P", "pt", "A4", "")}
	p.encode = p.pdf.UnicodeTranslatorFromDescriptor("")
	p.pdf.SetAutoPageBreak(false, 0)
	p.pdf.SetFont(s.Style.Font, "", s.Style.Size)
	if s.Style.Protected {
		p.pdf.SetProtection(gofpdf.CnProtectPrint, "", "dono")
	}
	p.measure()
	p.petition()
	pages := s.pages()
	for i, rows := range pages {
		p.page(i, rows, i == len(pages)-1)
	}
	p.petition()
	var out bytes.Buffer
	err := p.pdf.Output(&out)
	return out.Bytes(), err
}

func (p *printer) widthOf(text string) (width float64) {
	for line := range strings.SplitSeq(text, "\n") {
		width = max(width, p.pdf.GetStringWidth(p.encode(line)))
	}
	return width
}

func (p *printer) lineHeight() float64 { return 1.15 * p.Style.Size }

func (p *printer) measure() {
	p.edges = []float64{margin}
	for i, c := range p.Columns {
		width := p.widthOf(c.Title)
		for _, r := range p.Rows {
			if r.Cells != nil {
				width = max(width, p.widthOf(r.Cells[i]))
			}
		}
		p.edges = append(p.edges, p.edges[i]+width+p.Style.Gap*p.Style.Size)
	}
	p.width = max(595, p.edges[len(p.Columns)]+margin)
	p.height = max(595, 3*margin+float64(p.Style.RowsInPage+8)*(2*p.lineHeight()+p.Style.Leading*p.Style.Size))
}

func (p *printer) page(position int, rows []Row, last bool) {
	if p.Style.Turned {
		p.pdf.AddPageFormat("P", gofpdf.SizeType{Wd: p.height, Ht: p.width})
		p.pdf.TransformBegin()
		p.pdf.TransformRotate(90, p.width/2, p.width/2)
		defer p.pdf.TransformEnd()
	} else {
		p.pdf.AddPageFormat("P", gofpdf.SizeType{Wd: p.width, Ht: p.height})
	}
	if p.Style.Recognised {
		p.underlay()
	}
	p.y, p.texts = margin, nil
	if position == 0 || p.Style.Repeated {
		p.paragraph(p.Above)
	}
	if p.titled(position) {
		p.heading()
	}
	for _, r := range rows {
		if r.Cells == nil {
			p.paragraph([]string{r.Across})
		} else {
			p.row(r.Cells, r.Heading)
		}
	}
	if last {
		p.y += 2 * p.lineHeight()
		p.paragraph(p.Below)
	}
	p.texts = append(p.texts, placedText{margin, p.height - margin, fmt.Sprintf("Emitido em 15/03/2024 10:32    Folha %d", position+1)})
	if p.Style.Shuffled {
		rand.New(rand.NewPCG(1, 1)).Shuffle(len(p.texts), func(i, j int) { p.texts[i], p.texts[j] = p.texts[j], p.texts[i] })
	}
	for _, t := range p.texts {
		p.pdf.Text(t.x, t.y, p.encode(t.text))
	}
	p.stamp(p.width, p.height)
}

func (p *printer) paragraph(lines []string) {
	for _, line := range lines {
		p.texts = append(p.texts, placedText{margin, p.y + 1.2*p.Style.Size, line})
		p.y += 1.8 * p.Style.Size
	}
}

func (p *printer) heading() {
	if first, count := p.groupSpan(); count > 0 {
		p.place(p.Columns[first].Group, p.edges[first], p.edges[first+count], p.y, Centre)
		p.y += 1.3 * p.Style.Size
	}
	var titles []string
	for _, c := range p.Columns {
		titles = append(titles, c.Title)
	}
	p.row(titles, true)
}

func (p *printer) row(cells []string, heading bool) {
	tallest := 0
	for _, text := range cells {
		tallest = max(tallest, strings.Count(text, "\n"))
	}
	leading := p.Style.Leading * p.Style.Size
	height := float64(tallest+1)*p.lineHeight() + leading
	for i, text := range cells {
		top, align := p.y+leading/2, p.Columns[i].Align
		if p.Style.Middle {
			top += float64(tallest-strings.Count(text, "\n")) * p.lineHeight() / 2
		}
		if heading {
			align = p.titleAlign(p.Columns[i])
		}
		p.place(text, p.edges[i], p.edges[i+1], top, align)
		if p.Style.Ruled {
			p.pdf.Rect(p.edges[i], p.y, p.edges[i+1]-p.edges[i], height, "D")
		}
	}
	p.y += height
}

func (p *printer) place(text string, left, right, top float64, align Align) {
	padding := p.Style.Gap * p.Style.Size / 2
	for i, line := range strings.Split(text, "\n") {
		spare := right - left - 2*padding - p.widthOf(line)
		p.texts = append(p.texts, placedText{left + padding + spare*float64(align)/2, top + float64(i)*p.lineHeight() + 0.9*p.Style.Size, line})
	}
}

// petition adds a page of a lawyer's text, which has dates and amounts and is no table.
func (p *printer) petition() {
	if !p.Style.Filed {
		return
	}
	p.pdf.AddPage()
	p.pdf.SetXY(margin, margin)
	const paragraph = "Na data de 10/03/2020 o saldo da conta era de R$ 1.234,56, e o valor da parcela, com juros e amortização, " +
		"chegou a R$ 789,01 no vencimento de 10/04/2020, como mostra o histórico de lançamentos que segue.\n\n"
	p.pdf.MultiCell(480, 1.5*p.Style.Size, p.encode(strings.Repeat(paragraph, 6)), "", "J", false)
	p.stamp(595, 842)
}

// stamp adds what a court's system prints on each page of its files.
func (p *printer) stamp(width, height float64) {
	if !p.Style.Filed {
		return
	}
	number := p.pdf.PageNo()
	p.pdf.Text(width-margin-30, 25, fmt.Sprintf("fls. %d", 120+number))
	p.pdf.Text(margin, height-25, "Assinado eletronicamente por: PARTE DE EXEMPLO - 14/06/2024 10:32:07")
	p.pdf.Text(width-margin-130, height-12, p.encode(fmt.Sprintf("Num. 12345678 - Pág. %d", number)))
	p.pdf.TransformBegin()
	p.pdf.TransformRotate(90, width-20, height-margin)
	p.pdf.Text(width-20, height-margin, p.encode("Cópia do original assinado digitalmente, juntada em 14/06/2024 às 10:32."))
	p.pdf.TransformEnd()
}
