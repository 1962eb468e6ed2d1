package printed

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/movements/paged"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// columns are the keys of an entry. Where several titles fit one, its cells decide.
var columns = []table.Column{
	{
		Name: "data", Kind: table.Date, Required: true, Undecided: true,
		Headings:  []string{"data do lancamento", "data do movimento", "data mov", "data da transacao", "dia", "d a t a"},
		Fallbacks: []string{"data contabil", "data balancete", "data data efetiva", "data hora", "data e hora", "data da compra", "data da operacao", "date", "transaction date", "posting date", "release date"},
	},
	{
		Name: "historico", Kind: table.Text, Undecided: true,
		Headings:  []string{"descricao", "historico do lancamento", "descricao do lancamento", "h i s t o r i c o"},
		Fallbacks: []string{"lancamento", "lancamentos", "movimentacao", "estabelecimento", "description", "title", "memo", "details"},
	},
	{Name: "valor", Kind: table.Amount, Undecided: true, Headings: []string{"valor do lancamento", "montante", "v a l o r"}, Fallbacks: []string{"amount", "value", "valor da transacao", "valores"}},
	{Name: "debito", Kind: table.Amount, Undecided: true, Headings: []string{"debitos", "saida", "saidas", "valor do debito", "saidas (debitos)"}, Fallbacks: []string{"debit", "debits", "withdrawals", "d e b i t o"}},
	{Name: "credito", Kind: table.Amount, Undecided: true, Headings: []string{"creditos", "entrada", "entradas", "valor do credito", "entradas (creditos)"}, Fallbacks: []string{"credit", "credits", "deposits", "c r e d i t o"}},
	{Name: "natureza", Kind: table.Text, Undecided: true, Headings: []string{"d/c", "c/d", "dc", "cd", "deb/cred", "debito/credito", "credito/debito", "sinal"}},
	{Name: "tipo", Kind: table.Text, Headings: []string{"tipo de lancamento"}},
	{Name: "saldo", Kind: table.Amount, Undecided: true, Headings: []string{"saldos", "saldo do dia", "saldo atual", "saldo apos", "saldo final", "s a l d o"}, Fallbacks: []string{"balance", "running balance"}},
}

// openTable returns a table with its heading and no rows yet, or nil, and all the cells of its file.
func openTable(v *bound.Value, src table.Source) (*table.Table, *grid.Sheet) {
	wanted := rows.Mapped(v, columns)
	sheet, faults := table.OpenLoose(src, wanted, func(s *grid.Sheet) bool { return v.Get("colunas") == nil && underDayTitles(s) != nil })
	v.ReportAll(faults)
	if sheet == nil {
		return nil, nil
	}
	t, faults := table.Head(sheet, wanted)
	if t == nil && wanted[0].At == "" && (faults[0].Code == fault.MissingColumn || faults[0].Code == fault.MissingHeading) {
		if titled := underDayTitles(sheet); titled != nil && v.Get("colunas") == nil {
			Remark(v, "O extrato não tem cabeçalho: cada dia é um título sobre os seus lançamentos, que foram lidos como data, histórico, valor e saldo.")
			t, _ = table.Head(titled, wanted)
		} else {
			t = withUntitledDate(sheet, wanted)
		}
	}
	if t == nil {
		v.ReportAll(faults)
		return nil, nil
	}
	paged.CheckCounters(v, table.SheetOf(t), sheet)
	if unfolded := unfold(t); unfolded != nil {
		Remark(v, "As tabelas impressas lado a lado foram lidas uma após a outra.")
		t, faults = table.Head(unfolded, wanted)
		v.ReportAll(faults)
	}
	return t, sheet
}

// billPage returns the lines of a PDF's page that has none of the table, if it speaks of a bill: its summary, or its charges.
func billPage(whole *grid.Sheet, page int) (lines []grid.Row) {
	ofBill := false
	for _, r := range whole.Rows {
		if r.Page == page && page > 0 {
			r.Table = 0
			lines, ofBill = append(lines, r), ofBill || typed.HasWord(r.Shown(), "fatura")
		}
	}
	if !ofBill {
		return nil
	}
	return lines
}

// withUntitledDate finds the table by the first column that has a date in most rows with an amount.
func withUntitledDate(s *grid.Sheet, wanted []table.Column) *table.Table {
	dates, valued := map[int16]int{}, 0
	for _, r := range s.Rows[:min(len(s.Rows), sampleRows)] {
		if !slices.ContainsFunc(r.Cells, isFigure) {
			continue
		}
		valued++
		if i := slices.IndexFunc(r.Cells, isDate); i >= 0 {
			dates[r.Cells[i].Column]++
		}
	}
	for column := range s.Width {
		if n := dates[int16(column)]; n < 2 || n*3 < valued {
			continue
		}
		wanted = slices.Clone(wanted)
		wanted[0].At = grid.Letters(column)
		t, _ := table.Head(s, wanted)
		if t != nil && headingHasFigure(t) { // an entry that says Crédito was taken for the heading
			t, _ = table.Head(s, slices.DeleteFunc(wanted, func(c table.Column) bool { return c.At == "" }))
		}
		return t
	}
	return nil
}

func headingHasFigure(t *table.Table) bool {
	start, end := table.HeadingRows(t)
	return slices.ContainsFunc(table.SheetOf(t).Rows[start:end], func(r grid.Row) bool { return slices.ContainsFunc(r.Cells, isFigure) })
}

// unfold returns the sheet with the right one of two tables side by side below the left one, page by page; or nil if there is only one.
func unfold(t *table.Table) *grid.Sheet {
	titles := table.Titles(t)
	half := len(titles) / 2
	if half < 2 || len(table.Rivals(t, "data")) < 2 || !slices.EqualFunc(titles[:half], titles[half:], func(a, b table.Titled) bool {
		return a.Label == b.Label && b.Index-a.Index == titles[half].Index-titles[0].Index
	}) {
		return nil
	}
	s := *table.SheetOf(t)
	start, _ := table.HeadingRows(t)
	all, right := s.Rows, []grid.Row(nil)
	s.Rows = slices.Clone(all[:start])
	for i, r := range all[start:] {
		isTitle := r.Page == 0 && len(r.Cells) == 1 && !r.Cells[0].MayBeValue()
		if i > 0 && (r.Page != all[start+i-1].Page || r.Cells[0].Text == all[start].Cells[0].Text || isTitle) {
			s.Rows, right = append(s.Rows, right...), nil
		}
		cut, _ := r.Search(titles[half].Index)
		if r.Page > 0 && r.Table == 0 {
			cut = len(r.Cells)
		}
		other := r
		r.Cells, other.Cells = r.Cells[:cut:cut], slices.Clone(r.Cells[cut:])
		for j := range other.Cells {
			other.Cells[j].Column -= int16(titles[half].Index - titles[0].Index)
		}
		if len(r.Cells) > 0 {
			s.Rows = append(s.Rows, r)
		}
		if len(other.Cells) > 0 && i > 0 {
			right = append(right, other)
		}
	}
	s.Rows = append(s.Rows, right...)
	return &s
}

// isBill reports whether a table's heading, or a line above it, shows that it is a card's bill.
func isBill(t *table.Table) bool {
	_, end := table.HeadingRows(t)
	return slices.ContainsFunc(table.SheetOf(t).Rows[max(0, end-grid.HeadRows):end], func(r grid.Row) bool {
		text := strings.Join(r.Texts(), " ")
		return len(text) <= grid.LongestLabel && typed.HasWord(text, "fatura", "estabelecimento")
	})
}

// isDate reports whether a cell has at least a day and a month. With a point between them and no year, it may be an amount.
func isDate(c grid.Cell) bool {
	p, ok := typed.Partial(c.Text)
	return ok && c.Origin != grid.FromNumber && strings.Trim(c.Text, grid.Digits) != "" && (p.Year != 0 || p.Month != 0 && !isFigure(c))
}

// isFigure reports whether a cell is an amount with its cents, or a workbook's number.
func isFigure(c grid.Cell) bool {
	if c.Origin == grid.FromNumber {
		return true
	}
	_, ok := amountIn(c)
	return ok && hasCents(c.Text)
}

// hasCents reports whether one or two digits follow a number's last separator.
func hasCents(text string) bool {
	text = text[:strings.LastIndexAny(text, grid.Digits)+1]
	at := strings.LastIndexAny(text, ".,")
	return at >= 0 && len(text)-at <= len(",00")
}

func amountIn(c grid.Cell) (decimal.Decimal, bool) {
	if !c.MayBeValue() || c.Origin == grid.FromDate {
		return decimal.Zero, false
	}
	d, _, err := typed.Amount(c.Text)
	return d, err == nil
}
