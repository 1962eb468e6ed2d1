package inss

import (
	"regexp"
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// field is one of the facts that the list of loans gives of a contract.
type field uint8

const (
	number field = iota
	bank
	situation
	origin
	includedOn
	firstMonth
	lastMonth
	firstDay
	count
	instalment
	lent
	released
	tax
	monthlyRate
	yearlyRate
	paidOff // to the lender of the contract that this one refinanced
	excludedOn
	fields
)

// titles match the letters of a heading, alone or after those of the group above it.
var titles = [fields]func() *regexp.Regexp{
	number:      whole(`(?:n(?:o|umero)?(?:do)?)?contrato`),
	bank:        whole(`banco|instituicao(?:financeira)?`),
	situation:   whole(`situacao|status`),
	origin:      whole(`origem(?:d[ae])?(?:averbacao)?`),
	includedOn:  whole(`(?:data(?:d[ae])?)?(?:inclusao|averbacao)`),
	firstMonth:  whole(`(?:competencia(?:d[eo])?)?inicio(?:d[eo]s?)?(?:descontos?)?|compinicio|competenciainicial|comp(?:etencia)?(?:da)?1a?parcela`),
	lastMonth:   whole(`(?:competencia(?:d[eo])?)?fim(?:d[eo]s?)?(?:descontos?)?|compfim|competenciafinal|comp(?:etencia)?(?:da)?ultimaparcela`),
	firstDay:    whole(`(?:data(?:do)?)?(?:primeiro|1o?)desconto`),
	count:       whole(`(?:qtde?|quantidade|n|no|numero)(?:de)?parcelas?`),
	instalment:  whole(`(?:valor(?:da)?)?parcela`),
	lent:        whole(`(?:valor)?emprestado|valor(?:do)?emprestimo`),
	released:    whole(`(?:valor)?liberado`),
	tax:         whole(`(?:valor(?:do)?)?iof`),
	monthlyRate: whole(`(?:taxa(?:de)?)?juros(?:mensal|mes|am)|taxamensal`),
	yearlyRate:  whole(`(?:taxa(?:de)?)?juros(?:anual|ano|aa)|taxaanual`),
	paidOff:     whole(`(?:valor)?pago`),
	excludedOn:  whole(`(?:data(?:d[ae])?)?exclusao`),
}

func whole(pattern string) func() *regexp.Regexp { return typed.Pattern(`^(?:` + pattern + `)r?$`) }

// LoanHeadings help to find the list among a file's pages or sheets.
var LoanHeadings = []string{"contrato", "emprestado", "liberado", "qtde parcelas", "origem da averbacao", "data inclusao", "inicio de desconto", "fim de desconto"}

// loanHeading is the heading of one of the document's tables.
type loanHeading struct {
	row    *grid.Row
	titles []grid.Cell // of each column, with its group's if it needs that
	column map[field]int
}

// isHeading reports whether a row has several cells and no figure.
func isHeading(r *grid.Row) bool {
	return r.Heading || r.Page == 0 && len(r.Cells) >= 3 && !slices.ContainsFunc(r.Cells, grid.IsValue)
}

// headingOf reads one row of titles, or two of which the upper has groups. Lower is nil if there is only one.
func headingOf(upper, lower *grid.Row) *loanHeading {
	h := &loanHeading{row: upper, titles: slices.Clone(upper.Cells), column: map[field]int{}}
	if lower != nil {
		h.titles = slices.DeleteFunc(h.titles, func(c grid.Cell) bool { return lower.At(int(c.Column)).Text != "" })
		for _, c := range lower.Cells {
			at, found := upper.Search(int(c.Column))
			if !found {
				at--
			}
			if at >= 0 && (found || fieldOf(c.Text) == fields || fieldOf(upper.Cells[at].Text+c.Text) != fields) {
				if both := upper.Cells[at].Text + " " + c.Text; fieldOf(both) != fields || fieldOf(c.Text) == fields {
					c.Text = both
				}
			}
			h.titles = append(h.titles, c)
		}
		slices.SortFunc(h.titles, func(a, b grid.Cell) int { return int(a.Column - b.Column) })
	}
	for _, c := range h.titles {
		if f := fieldOf(c.Text); f != fields && !h.has(f) {
			h.column[f] = int(c.Column)
		}
	}
	return h
}

// fieldOf returns the field of a title, or fields. A title after # is the user's own note.
func fieldOf(title string) field {
	text := letters(title)
	if i := slices.IndexFunc(titles[:], func(t func() *regexp.Regexp) bool { return t().MatchString(text) }); i >= 0 && !strings.HasPrefix(title, "#") {
		return field(i)
	}
	return fields
}

func (h *loanHeading) has(f field) bool { _, ok := h.column[f]; return ok }

// ofLoans tells the table of loans from those of the cards, and from an office's own list.
func (h *loanHeading) ofLoans() bool {
	return h.has(number) && h.has(instalment) && (h.has(lent) || h.has(released)) && (h.has(includedOn) || h.has(firstMonth))
}

// text returns a row's cell. Spaces stay only between words, since a figure may have been broken anywhere.
func (h *loanHeading) text(r *grid.Row, f field) string {
	if !h.has(f) || r.At(h.column[f]).Empty() {
		return ""
	}
	gap := ""
	if f == bank || f == situation || f == origin {
		gap = " "
	}
	return strings.Join(strings.Fields(r.At(h.column[f]).Text), gap)
}

// HeadsLoans reports whether some titles are those of the list of loans.
func HeadsLoans(titles []string) bool {
	r := &grid.Row{}
	for i, title := range titles {
		r.Cells = append(r.Cells, grid.Cell{Text: title, Column: int16(i)})
	}
	return headingOf(r, nil).ofLoans()
}
