package specimen

import (
	"math"
	"strings"

	"laudo/report/internal/doc"
)

// Odd is text that a writer must neither obey, lose nor fail on.
const Odd = "<script>alert(1)</script> & \"aspas\" (a\\b) {nb} ]]> \U0001F600 中 \x07\x00 \xff \u202e e\u0301 Σ≤₢ fim"

// Hostile returns a document that strains every block: huge amounts, endless
// names, rows and boxes taller than a page, empty and degenerate data.
func Hostile() *doc.Document {
	name := strings.Repeat("Companhia de Crédito Imobiliário ", 9)
	word := strings.Repeat("Inconstitucionalissimamente", 9)
	long := strings.Repeat(prose+" ", 14) + "ÚLTIMA"
	all := Odd + " " + word + " " + name
	text := []doc.Column{{Title: word}, {Title: name}, {Title: Odd, Align: doc.Right}}
	blocks := []doc.Block{
		doc.Contents{Title: Odd, Depth: 3},
		doc.Heading{Level: 3, Number: word, Text: Odd}, doc.Heading{Level: 1, Text: name}, doc.Heading{},
		doc.P(doc.Body, all), doc.P(doc.Title, all), doc.P(doc.Quote, "  um\n\ndois \r\n\ttrês  "), doc.Paragraph{}, nil,
		doc.Facts{Caption: all, Rows: []doc.Fact{{Label: all, Value: doc.Text(long)}, {}}}, doc.Facts{},
		doc.Table{}, doc.Table{Caption: "Tabela vazia", Columns: text}, doc.Box{},
		doc.Table{Columns: text, Rows: []doc.Row{
			{Cells: []string{long, all, "-1,00"}}, {Kind: doc.Band, Cells: []string{all}}, {},
			{Kind: doc.Marked, Cells: []string{"a\nb", "c", "2,00", "sobra"}},
		}},
		doc.Box{Title: all, Blocks: []doc.Block{doc.P(doc.Body, long), Ledger("No quadro", 60, 5, 1e15)}},
		doc.Table{Columns: []doc.Column{{Align: doc.Right}}, Rows: []doc.Row{{Cells: []string{strings.Repeat("9", 400)}}}},
	}
	blocks = append(blocks, oddCharts(all)...)
	blocks = append(blocks, doc.Signature{Place: doc.Text(name), Lines: [][]doc.Run{doc.Text(all)}})
	return &doc.Document{
		Title: Odd, Author: Odd, Subject: Odd, Header: all, Letterhead: doc.Letterhead{Lines: []string{Odd, name}},
		Sections: []doc.Section{{Blocks: blocks}, {}, {Landscape: true, Blocks: []doc.Block{
			doc.Heading{Level: 1, Text: "Quinze dígitos"}, Ledger("Tabela larga", 420, 14, 1e17),
		}}},
	}
}

func oddCharts(name string) []doc.Block {
	line := func(ys ...float64) []doc.Line {
		l := doc.Line{Name: "Série"}
		for i, y := range ys {
			l.Points = append(l.Points, doc.Point{X: float64(i + 1), Y: y})
		}
		return []doc.Line{l}
	}
	crowd := doc.Chart{Caption: "Muitas linhas", XTitle: name, YTitle: name}
	for i := range 9 {
		crowd.Lines = append(crowd.Lines, doc.Line{Name: name, Points: line(float64(i), float64(2*i))[0].Points})
	}
	day := Balances()
	day.Lines = []doc.Line{{Points: day.Lines[0].Points[:1]}}
	return []doc.Block{
		doc.Chart{Caption: "Vazio"}, day, crowd,
		doc.Chart{Caption: "Plano", Lines: line(0, 0, 0)},
		doc.Chart{Caption: "Negativo", Lines: line(-0.015, 0.02, math.NaN(), -0.031, math.Inf(1), 0.01, 0.012)},
		doc.Chart{Caption: "Enorme", Lines: line(1, 9.9e14, -3e14), Shades: []doc.Span{{From: -5, To: 1.5}, {From: 3, To: 2}}},
		doc.Chart{Caption: "Astronômico", Lines: line(1, 4e40)},
	}
}
