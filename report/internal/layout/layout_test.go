package layout

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"laudo/report/internal/chart"
	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/specimen"
)

// mark is a text drawn, with the box of its letters.
type mark struct {
	text                     string
	left, right, top, bottom float64
}

// recorder is a canvas that keeps the text.
type recorder []mark

func (r *recorder) Text(x, y float64, face fonts.Face, size float64, s string) {
	s = strings.TrimRight(s, " ")
	if s != "" {
		*r = append(*r, mark{s, x, x + face.Width(s)*size, y - 0.7*size, y + 0.2*size})
	}
}
func (*recorder) Rect(_, _, _, _ float64, _ chart.Colour) {}
func (*recorder) Path(_, _ float64, _ chart.Path)         {}
func (*recorder) Link(_, _, _, _ float64, _ Anchor)       {}
func (*recorder) Logo(_, _ float64)                       {}

// draw returns each page's text, having checked that it keeps within the
// margins and that no two texts overlap.
func draw(t rapid.TB, d *doc.Document) (pages []string) {
	t.Helper()
	book, err := Typeset(d)
	if err != nil {
		t.Fatal(err)
	}
	const tolerance = 0.01
	for i, page := range book.Pages {
		var r recorder
		for _, p := range page.strips {
			if p.draw != nil {
				p.draw(&r, p.y)
			}
		}
		var words []string
		for n, m := range r {
			s := page.Sheet
			if m.left < s.Left-tolerance || m.right > s.Width-s.Right+tolerance || m.top < s.Top || m.bottom > s.Height-s.Bottom {
				t.Fatalf("page %d: %v is outside the margins", i+1, m)
			}
			for _, o := range r[:n] {
				if min(m.right, o.right)-max(m.left, o.left) > tolerance && min(m.bottom, o.bottom) > max(m.top, o.top) {
					t.Fatalf("page %d: %v overlaps %v", i+1, m, o)
				}
			}
			words = append(words, m.text)
		}
		pages = append(pages, strings.Join(words, " "))
	}
	return pages
}

func upright(blocks ...doc.Block) *doc.Document {
	return &doc.Document{Sections: []doc.Section{{Blocks: blocks}}}
}

func TestFifteenDigitAmountsStayWhole(t *testing.T) {
	d := specimen.Hostile()
	printed := map[string]bool{}
	for word := range strings.FieldsSeq(strings.Join(draw(t, d), " ")) {
		printed[word] = true
	}
	for _, row := range d.Sections[2].Blocks[1].(doc.Table).Rows {
		for _, cell := range row.Cells[1:] {
			if cell != "" && !printed[cell] {
				t.Fatalf("%s is cut or missing", cell)
			}
		}
	}
}

func TestSplitTableRepeatsItsKeys(t *testing.T) {
	var got []string
	for _, g := range Grids(specimen.Ledger("T", 40, 14, 1e17), SheetFor(true).TextWidth()) {
		got = append(got, fmt.Sprint(g.Caption, g.Columns, g.Size))
	}
	want := []string{"T (parte 1 de 2)[0 1 2 3 4 5 6 7] 8.5", "T (parte 2 de 2)[0 1 8 9 10 11 12 13] 8.5"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestHeadingsOfATableRepeat(t *testing.T) {
	pages := draw(t, upright(specimen.Ledger("Tabela", 200, 5, 1e6)))
	for i, page := range pages[1:] {
		if !strings.HasPrefix(page, "Tabela (continuação) Nº Vencimento") {
			t.Errorf("page %d opens with %.40q", i+2, page)
		}
	}
	if len(pages) < 3 {
		t.Errorf("%d pages", len(pages))
	}
}

// Each group of words must share a page, wherever the page happens to end.
func TestWhatBelongsTogetherSharesAPage(t *testing.T) {
	tail := []doc.Block{
		doc.Heading{Level: 1, Text: "title"}, doc.P(doc.Body, "one\ntwo\nthree\nfour\nfive"),
		doc.Box{Title: "box", Blocks: []doc.Block{doc.P(doc.Plain, "a\nb\nc\nd"), doc.P(doc.Plain, "boxed")}},
		doc.Paragraph{Runs: doc.Text("question"), KeepNext: true}, doc.P(doc.Plain, "answer"),
		specimen.Ledger("caption", 12, 3, 100),
		doc.Chart{Caption: "chart", Note: "source", Lines: specimen.Balances().Lines},
		doc.P(doc.Body, "closing"), doc.Signature{Lines: [][]doc.Run{doc.Text("name")}},
	}
	groups := [][]string{
		{"title", "one", "two"}, {"four", "five"}, {"box", "boxed"}, {"question", "answer"},
		{"caption", "10/03/1995", "10/04/1995"}, {"10/02/1996", "Total", "sombreadas"}, {"chart", "source"}, {"closing", "name"},
	}
	for lines := range 90 {
		page := map[string]int{}
		for i, text := range slices.Backward(draw(t, upright(append([]doc.Block{doc.P(doc.Note, strings.Repeat("x\n", lines))}, tail...)...))) {
			for word := range strings.FieldsSeq(text) {
				page[word] = i + 1
			}
		}
		for _, group := range groups {
			for _, word := range group {
				if page[word] == 0 || page[word] != page[group[0]] {
					t.Fatalf("after %d lines, %q is on page %d and %q on %d", lines, group[0], page[group[0]], word, page[word])
				}
			}
		}
	}
}

func TestPageCountAndContents(t *testing.T) {
	pages := draw(t, specimen.Laudo())
	if want := fmt.Sprintf("tem %d páginas", len(pages)); !strings.Contains(strings.Join(pages, " "), want) {
		t.Errorf("no %q", want)
	}
	contents := strings.Join(strings.Fields(strings.ReplaceAll(pages[1], "..", "")), " ")
	contents = strings.ReplaceAll(contents, " . ", " ")
	for _, h := range specimen.Laudo().Headings() {
		at := 3 + slices.IndexFunc(pages[2:], func(page string) bool { return strings.Contains(page, h.Label()) })
		if listed := strings.Contains(contents, fmt.Sprint(h.Label(), " ", at)); listed != (h.Level < 3) {
			t.Errorf("%q is on page %d; the contents are %q", h.Label(), at, contents)
		}
	}
}

// The texts are of one letter, whose count shows that none was lost.
func TestNoTextIsLostOrOverlaps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := 0
		text := func() string {
			word := strings.Repeat("W", rapid.IntRange(0, 90).Draw(t, "letters")) + rapid.SampledFrom([]string{" ", "\n", "\u00a0", "  "}).Draw(t, "gap")
			s := strings.Repeat(word, rapid.IntRange(0, 20).Draw(t, "words"))
			want += strings.Count(s, "W")
			return s
		}
		runs := func() []doc.Run {
			return []doc.Run{{Text: text()}, {Text: text(), Bold: true, Super: true}, {Text: text(), Italic: true}}
		}
		table := doc.Table{Columns: []doc.Column{{Title: "n"}}, Rows: []doc.Row{{Cells: []string{"1"}}}}
		for range rapid.IntRange(0, 16).Draw(t, "columns") {
			table.Columns = append(table.Columns, doc.Column{Title: "t", Align: doc.Align(rapid.IntRange(0, 2).Draw(t, "align"))})
			table.Rows[0].Cells = append(table.Rows[0].Cells, text())
		}
		blocks := []doc.Block{
			doc.Paragraph{Style: doc.Style(rapid.IntRange(0, 9).Draw(t, "style")), Runs: runs()},
			doc.Facts{Rows: []doc.Fact{{Label: text(), Value: runs()}}}, table,
		}
		if rapid.Bool().Draw(t, "boxed") {
			blocks = []doc.Block{doc.Box{Title: text(), Blocks: blocks}}
		}
		if got := strings.Count(strings.Join(draw(t, upright(blocks...)), ""), "W"); got != want {
			t.Fatalf("%d letters, want %d", got, want)
		}
	})
}

func TestEachPageOfAnAnnexTellsItsTitleAndItsCurrency(t *testing.T) {
	table := doc.Table{Columns: []doc.Column{{Title: "Saldo"}}}
	for _, currency := range []string{"Cr$", "R$"} {
		table.Rows = append(table.Rows, doc.Row{Kind: doc.Band, Cells: []string{"Nova moeda"}, Lasting: "Em " + currency},
			doc.Row{Kind: doc.Band, Cells: []string{"Pausa"}})
		table.Rows = append(table.Rows, slices.Repeat([]doc.Row{{Cells: []string{currency + "1"}}}, 100)...)
	}
	heading := doc.Heading{Level: 1, Number: "Anexo I –", Text: "Saldos"}
	d := upright(heading, doc.Heading{Level: 1, Text: "Outro"})
	d.Header, d.Sections = strings.Repeat("Processo ", 50), append(d.Sections, doc.Section{Blocks: []doc.Block{heading, table}})
	book, _ := Typeset(d)
	if got := book.Pages[0].header.Right; got != "" {
		t.Errorf("a section of several parts is called %q", got)
	}
	for i, page := range draw(t, d)[2:] {
		words := strings.Fields(page)
		if want := "Saldo Em " + strings.TrimSuffix(words[4], "1") + " "; !strings.HasPrefix(page, want) {
			t.Errorf("page %d opens with %.40q", i+3, page)
		}
		var r recorder
		book.Draw(i+2, &r)
		if r[1].text != heading.Label() || r[0].right >= r[1].left {
			t.Errorf("the header of page %d is %v", i+3, r[:2])
		}
	}
}

func TestBlocksStayWithTheTextBeforeThem(t *testing.T) {
	facts := doc.Facts{Rows: slices.Repeat([]doc.Fact{{Label: "dado"}}, 6)}
	for lines := 20; lines < 35; lines++ {
		blocks := slices.Repeat([]doc.Block{doc.P(doc.Body, "texto")}, lines)
		for _, page := range draw(t, upright(append(blocks, facts, doc.P(doc.Body, "texto"), doc.P(doc.Note, "nota"))...)) {
			if n := strings.Count(page, "dado"); n%6 != 0 || strings.HasPrefix(page, "nota") {
				t.Errorf("after %d lines a page is %q", lines, page)
			}
		}
		heading := doc.Heading{Level: 2, Text: "título"}
		for _, pair := range [][]doc.Block{{doc.P(doc.Body, "abaixo"), facts}, {doc.P(doc.Quote, "pergunta"), doc.P(doc.Body, "dado")}} {
			for _, page := range draw(t, upright(slices.Concat(blocks, []doc.Block{heading}, pair)...)) {
				if strings.Contains(page, "título") != strings.Contains(page, "dado") {
					t.Errorf("after %d lines a page is %q", lines, page)
				}
			}
		}
	}
}
