package table

import (
	"slices"
	"strings"
	"unicode"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// Ignored is a column that holds figures, that no wanted column took and that the caller did not Use.
type Ignored struct {
	Title   string // as typed; empty if it has none
	Letter  string
	Index   int         // from 0 for A
	Place   fault.Place // of its title, or else of its first figure
	Amounts bool        // its figures are money, rates or an index, and not codes, counts or documents' numbers
}

// Use records that the caller took a column of the file into a sum or a check, so that it is not
// Ignored. The key says what it was read as, and several columns may share one. It must come before Describe.
func Use(t *Table, key string, index int) {
	if t.takes(index) {
		return
	}
	t.used = append(t.used, column{name: key, index: index, heading: t.titleOf(index)})
}

// takes reports whether a column of the file was read or used.
func (t *Table) takes(index int) bool {
	at := func(c column) bool { return c.index == index }
	return slices.ContainsFunc(t.columns, at) || slices.ContainsFunc(t.used, at)
}

// titleOf returns a column's title as typed, or "".
func (t *Table) titleOf(index int) string {
	if i := slices.IndexFunc(t.heading.titles, func(one title) bool { return one.index == index }); i >= 0 {
		return t.heading.titles[i].text
	}
	return ""
}

// IgnoredIn lists such columns from left to right, those under a blank title too.
func IgnoredIn(t *Table) []Ignored {
	contents := make([]columnContent, min(t.sheet.Width, grid.MaxColumns))
	for _, c := range slices.Concat(t.columns, t.used) {
		if c.index < len(contents) {
			contents[c.index].taken = true
		}
	}
	for _, r := range t.Rows {
		for _, raw := range r.raw.Cells[:min(len(r.raw.Cells), widestHeading)] {
			if int(raw.Column) < len(contents) {
				contents[raw.Column].add(Cell{sheet: t.sheet, row: r.raw, raw: raw})
			}
		}
	}
	var list []Ignored
	for index, c := range contents {
		if c.first == nil {
			continue
		}
		found := Ignored{Title: t.titleOf(index), Letter: grid.Letters(index), Index: index, Place: t.sheet.Place(c.first, index)}
		if found.Title != "" {
			found.Place = TitlePlace(t, index)
		}
		found.Amounts = c.holdsAmounts(label(found.Title))
		list = append(list, found)
	}
	return list
}

// columnContent sums up the cells of a column, to tell amounts from other figures.
type columnContent struct {
	taken    bool
	first    *grid.Row // with a figure
	certain  bool      // some figure has decimals, a currency sign or %
	whole    int       // cells with a whole number
	others   int       // cells with anything else
	coded    bool      // some whole number has a leading zero, or more digits than an amount
	last     int
	stepsOf1 int // whole numbers that differ by one from the one above
}

var (
	// amountInFormula finds the cents of "0 / 0,00" and "2x(13,37)".
	amountInFormula = typed.Pattern(`^[\d xX/()+*=.,R$-]*\d,\d\d[ )*]*$`)
	decimals        = typed.Pattern(`,\d|\.\d{1,2}(?:\D|$)|\.\d{4}|^\D*0\.\d|[$%]`)

	// These match a title's label. One that has a word of each is of money.
	moneyTitle = typed.Pattern(`(?:^|_)(?:valor|valores|total|saldo|juros|multa|mora|tarifas?|taxas?|seguros?|pago|desconto|credito|debito|amount|value|balance)(?:_|$)`)
	codeTitle  = typed.Pattern(`(?:^|_)(?:numero|#|doc|docto|dcto|documento|cod|codigo|id|identificador|lote|ag|agencia|origem|conta|banco|contrato|cpf|cnpj|nsu|nosso|` +
		`autenticacao|controle|protocolo|recibo|boleto|cheque|titulo|ref|referencia|rubrica|tipo|seq|sequencia|ordem|item|linha|pagina|fls?|folhas?|evento|mov|qtd|qtde|quantidade|` +
		`prazo|dias?|atraso|meses|mes|ano|data|cartao|final|unidade|matricula|beneficio|historico|operacao|code|number|year|days)(?:_|$)`)
)

func (c *columnContent) add(cell Cell) {
	text := cell.raw.Text
	if c.taken || c.certain || cell.Empty() {
		return
	}
	if hasWord(text) {
		c.others++
		return
	}
	plain := len(text) <= 9 && strings.Trim(text, grid.Digits) == "" // a long column of codes is not parsed
	figure := plain || cell.holds(Number)
	if !figure && (!cell.raw.MayBeValue() || !amountInFormula().MatchString(text)) {
		c.others++
		return
	}
	if c.first == nil {
		c.first = cell.row
	}
	if c.certain = !figure || !plain && decimals().MatchString(text); c.certain {
		return
	}
	n, err := typed.Integer(strings.Trim(text, "-()DC "))
	c.coded = c.coded || err != nil || len(text) > 1 && text[0] == '0'
	if step := n - c.last; c.whole > 0 && step*step == 1 {
		c.stepsOf1++
	}
	c.whole, c.last = c.whole+1, n
}

// hasWord spares a description the cost of being tried as a number. No currency's sign has four letters.
func hasWord(text string) bool {
	letters := 0
	for _, r := range text {
		if !unicode.IsLetter(r) {
			letters = 0
		} else if letters++; letters == 4 {
			return true
		}
	}
	return false
}

// holdsAmounts takes whole numbers for amounts, since a workbook keeps 500,00 as 500, unless their title or their look says otherwise.
func (c *columnContent) holdsAmounts(title string) bool {
	switch {
	case c.certain:
		return true
	case c.coded || c.others > c.whole || c.stepsOf1 > 0 && 2*c.stepsOf1 >= c.whole-1:
		return false
	}
	return moneyTitle().MatchString(title) || !codeTitle().MatchString(title)
}

// unreadHeadings gives Table.Unread: the titles of the columns that are Ignored.
func (t *Table) unreadHeadings() (cells []Cell) {
	if len(t.otherTitles()) == 0 {
		return nil
	}
	for _, c := range IgnoredIn(t) {
		if c.Title != "" {
			cells = append(cells, NewCell(c.Title, c.Place))
		}
	}
	return cells
}
