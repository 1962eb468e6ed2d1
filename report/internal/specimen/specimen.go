// Package specimen builds the documents that the writers' tests share. Their
// names and figures are made up, and only fill the pages.
package specimen

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"strconv"

	"laudo/engine/calendar"
	"laudo/report/internal/doc"
)

const prose = "A evolução do financiamento foi refeita mês a mês, desde a assinatura, com os índices de correção " +
	"previstos no contrato. Em cada vencimento, o saldo devedor é corrigido, os juros são calculados sobre o saldo " +
	"corrigido e a prestação é abatida; quando ela não basta para pagar os juros, a diferença de R$\u00a01.234,56 " +
	"recebe o tratamento próprio de cada cenário, descrito na seção sobre o método."

// Laudo returns a document of the usual size and shape: every kind of block,
// three scenarios of 360 months and 300 payments.
func Laudo() *doc.Document {
	annexes := doc.Section{Landscape: true}
	for i, number := range []string{"I", "II", "III"} {
		annexes.Blocks = append(annexes.Blocks,
			doc.Heading{Level: 1, Number: "Anexo " + number + " –", Text: fmt.Sprintf("Evolução do cenário %d", i+1), NewPage: true},
			Ledger(fmt.Sprintf("Tabela %d – Evolução mês a mês", i+2), 360, 14, 1_000_000))
	}
	annexes.Blocks = append(annexes.Blocks,
		doc.Heading{Level: 1, Number: "Anexo IV –", Text: "Pagamentos e diferenças", NewPage: true},
		Ledger("Tabela 5 – Pagamentos", 300, 12, 100_000), Ledger("Tabela 6 – Diferenças", 480, 12, 100_000))
	return &doc.Document{
		Title: "Laudo pericial", Author: "Perita de Exemplo", Subject: "Revisão de financiamento",
		Date:   calendar.NewDate(2020, 3, 1),
		Header: "Laudo pericial – Processo nº 0000000-00.2020.8.16.0001",
		Letterhead: doc.Letterhead{
			Lines: []string{"Escritório de Exemplo – Perícias", "Rua de Exemplo, 100 – Curitiba, PR"}, Logo: logo(),
		},
		Sections: []doc.Section{{Blocks: append(opening(), body()...)}, annexes},
	}
}

func opening() []doc.Block {
	return []doc.Block{
		doc.P(doc.Addressing, "EXCELENTÍSSIMO SENHOR DOUTOR JUIZ DE DIREITO DA 1ª VARA CÍVEL DA COMARCA DE CURITIBA – PARANÁ"),
		doc.Facts{Rows: []doc.Fact{
			{Label: "Processo", Value: doc.Text("0000000-00.2020.8.16.0001")},
			{Label: "Autor", Value: doc.Text("Mutuário de Exemplo")},
			{Label: "Réu", Value: []doc.Run{{Text: "[completar: nome do réu]", Pending: true}}},
		}},
		doc.P(doc.Title, "LAUDO PERICIAL"),
		doc.P(doc.Centered, "Financiamento habitacional"),
		doc.Box{Title: "Resumo do resultado", Blocks: []doc.Block{
			doc.P(doc.Plain, prose),
			doc.Table{
				Columns: []doc.Column{{Title: "Cenário"}, {Title: "Saldo devedor", Align: doc.Right}, {Title: "Quem deve"}},
				Rows: []doc.Row{
					{Cells: []string{"Conforme o contrato", "R$\u00a0120.345,67", "o mutuário"}},
					{Cells: []string{"Sem capitalização dos juros não pagos", "R$\u00a098.765,43", "o mutuário"}},
					{Kind: doc.Total, Cells: []string{"Diferença", "R$\u00a021.580,24"}},
				},
			},
			doc.P(doc.Note, "Valores na data-base."),
		}},
		doc.Contents{Title: "Sumário", NewPage: true},
	}
}

func body() []doc.Block {
	text := doc.P(doc.Body, prose)
	return []doc.Block{
		doc.Heading{Level: 1, Number: "1", Text: "Objeto da perícia", NewPage: true}, text, text,
		doc.P(doc.Bullet, "Contrato de financiamento, no valor de ₢$\u00a01.000,00 (fls. 12 a 20);"), doc.P(doc.Bullet, prose),
		doc.Heading{Level: 1, Number: "2", Text: "Método"}, text,
		doc.Heading{Level: 2, Number: "2.1", Text: "Prestação"}, text,
		doc.Paragraph{Style: doc.Formula, Runs: []doc.Run{
			{Text: "P", Italic: true}, {Text: "0", Sub: true}, {Text: " = V × i ÷ [1 − (1 + i)"}, {Text: "−n", Super: true}, {Text: "]"},
		}},
		doc.Heading{Level: 3, Number: "2.1.1", Text: "Um mês por extenso"}, text,
		Ledger("Tabela 1 – Primeiros meses", 14, 7, 1_000_000),
		doc.Heading{Level: 2, Number: "2.2", Text: "Comparação dos cenários, com um título comprido o bastante para ocupar duas linhas do sumário"},
		text, Balances(), text,
		doc.Heading{Level: 1, Number: "3", Text: "Quesitos"},
		doc.Paragraph{Style: doc.Quote, Runs: doc.Text("1. Houve amortização negativa? " + prose), KeepNext: true},
		doc.Paragraph{Style: doc.Plain, Runs: []doc.Run{{Text: "Resposta:", Bold: true}, {Text: " Sim. " + prose}}},
		doc.Heading{Level: 1, Number: "4", Text: "Encerramento"},
		doc.Paragraph{Runs: []doc.Run{{Text: "Este laudo tem "}, {PageCount: true}, {Text: " páginas, com os anexos."}}},
		doc.Signature{
			Place: doc.Text("Curitiba, 1º de março de 2020."),
			Lines: [][]doc.Run{doc.Text("Perita de Exemplo"), doc.Text("Perita do juízo")},
		},
	}
}

// Balances returns a chart of three lines over thirty years, with a shade.
func Balances() doc.Chart {
	start := calendar.NewDate(1995, 3, 10)
	c := doc.Chart{
		Caption: "Gráfico 1 – Saldo devedor por cenário", Note: "Fonte: anexos I a III.", YTitle: "R$", XTitle: "Vencimento", Dated: true,
		Shades:    []doc.Span{{From: float64(start.AddMonths(20)), To: float64(start.AddMonths(90))}},
		ShadeName: "Meses de amortização negativa",
	}
	for i, name := range []string{"Conforme o contrato", "Sem capitalização dos juros não pagos", "Juros simples"} {
		line := doc.Line{Name: name}
		for m := range 360 {
			y := 40_000 + float64(m)*(900-2.1*float64(m)-float64(130*i))
			line.Points = append(line.Points, doc.Point{X: float64(start.AddMonths(m)), Y: y})
		}
		c.Lines = append(c.Lines, line)
	}
	return c
}

// Ledger returns a table of numbered months whose amounts stay under a limit,
// in cents. It has marked rows, a band and a total.
func Ledger(caption string, rows, columns int, limit uint64) doc.Table {
	t := doc.Table{Caption: caption, Note: "As linhas sombreadas são meses de amortização negativa.", Columns: []doc.Column{
		{Title: "Nº", Align: doc.Center, Key: true}, {Title: "Vencimento", Align: doc.Center, Key: true},
	}}
	titles := []string{"Saldo anterior", "Correção monetária", "Juros", "Amortização", "Prestação", "Seguros"}
	for i := range columns - 2 {
		t.Columns = append(t.Columns, doc.Column{Title: titles[i%len(titles)], Align: doc.Right})
	}
	seed := uint64(len(caption))
	for n := range rows + 1 {
		row := doc.Row{Cells: []string{strconv.Itoa(n + 1), calendar.NewDate(1995, 3, 10).AddMonths(n).String()}}
		for range columns - 2 {
			seed = seed*6364136223846793005 + 1442695040888963407
			row.Cells = append(row.Cells, amount(seed>>4%limit))
		}
		switch {
		case n == rows:
			row.Kind, row.Cells[0], row.Cells[1] = doc.Total, "Total", ""
		case n%40 >= 7 && n%40 < 11:
			row.Kind = doc.Marked
		case n == 4:
			t.Rows = append(t.Rows, doc.Row{Kind: doc.Band, Cells: []string{"Mudança de moeda: CR$\u00a02.750,00 = R$\u00a01,00"}})
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func amount(cents uint64) string {
	s := fmt.Sprintf("%d,%02d", cents/100, cents%100)
	for i := len(s) - 6; i > 0; i -= 3 {
		s = s[:i] + "." + s[i:]
	}
	return s
}

func logo() []byte {
	picture := image.NewNRGBA(image.Rect(0, 0, 60, 40))
	for x := range 60 {
		for y := 30 - x/15*10; y < 40 && x%15 < 12; y++ {
			picture.Set(x, y, color.NRGBA{R: 0x16, G: 0x36, B: 0x5c, A: 0xff})
		}
	}
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		panic(err)
	}
	return file.Bytes()
}
