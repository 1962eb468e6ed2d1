package printed

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/dating"
	"laudo/cases/internal/misread"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// sorter goes down a sheet and takes out the lines that only a statement's reader understands.
// Titles, notes and plain totals are left to package table.
type sorter struct {
	layout
	v     *bound.Value
	sheet *grid.Sheet
	card  bool

	start, end int // of the heading
	keptStart  int // start, among the rows that are kept
	lastDated  int // the last row with a date and a figure

	lines    []sorted // one for each row of the sheet
	span     *dating.Span
	section  *section
	inside   int             // rows with a figure seen in the section
	titleAt  int             // the line of its title
	titles   map[string]int  // the page on which each was first seen
	labels   map[string]bool // the balances and charges already taken from this statement's loose lines
	entry    int             // the last row kept with a figure, or none
	under    int             // that row, or the last detail line below it
	ended    bool            // a total or a closing balance came after it
	credits  bool            // the last title was that of a bill's credits
	day      string          // a date on a line of its own, for the next row
	dayTitle string          // the last such date, outside a PDF's table, that had a row right below it
	above    []string        // text on lines of its own, for the next row

	reasons []string
	aside   map[string][]*rows.Row
}

// sorted is what became of a line.
type sorted struct {
	taken   bool
	credits bool
	span    *dating.Span
	more    *additions
}

// additions are what a row gets from the lines around it, and what a line that is no row gives.
type additions struct {
	cells   map[string]string
	details []string
	loose   []Row
}

func (w *sorter) more(i int) *additions {
	if w.lines[i].more == nil {
		w.lines[i].more = &additions{cells: map[string]string{}}
	}
	return w.lines[i].more
}

func newSorter(v *bound.Value, t *table.Table, l layout, card bool) *sorter {
	w := &sorter{
		layout: l, v: v, sheet: table.SheetOf(t), card: card, span: &dating.Span{}, entry: none, under: none,
		titles: map[string]int{}, labels: map[string]bool{}, aside: map[string][]*rows.Row{},
	}
	w.start, w.end = table.HeadingRows(t)
	w.lines = make([]sorted, len(w.sheet.Rows))
	return w
}

// addBillPages adds the pages before and after a bill's table, which package table has no use for.
func (w *sorter) addBillPages(whole *grid.Sheet) {
	s := *w.sheet
	if s.Rows[0].Page == 0 {
		return
	}
	before, after := billPage(whole, s.Rows[0].Page-1), billPage(whole, s.Rows[len(s.Rows)-1].Page+1)
	taken := []sorted{{taken: true}}
	s.Rows, w.lines = slices.Concat(before, s.Rows, after), slices.Concat(slices.Repeat(taken, len(before)), w.lines, slices.Repeat(taken, len(after)))
	w.sheet, w.start, w.end = &s, w.start+len(before), w.end+len(before)
}

func (w *sorter) sort() {
	all := w.sheet.Rows
	for w.lastDated = len(all) - 1; w.lastDated >= w.end && (!w.dated(&all[w.lastDated]) || !w.valued(&all[w.lastDated])); {
		w.lastDated--
	}
	for i := range all {
		if w.section == box && all[i].Page != all[i-1].Page {
			w.section = nil
		}
		switch r := &all[i]; {
		case i >= w.start && i < w.end:
			w.heading(i)
		case i < w.start || isOutside(r):
			w.outside(i)
		case r.Unsure != "" && (w.section == nil || !w.section.dated): // for package table to refuse
		case w.namesCard(i):
			w.setAside(i, "um título ou uma nota")
		case w.valued(r) && (w.dated(r) || r.At(w.date).Empty()):
			w.row(i)
		default:
			w.withoutFigure(i)
		}
		w.lines[i].span, w.lines[i].credits = w.span, w.credits
	}
}

// namesCard reports whether a bill's row has a holder and a card's number, over the heading of that card's entries.
func (w *sorter) namesCard(i int) bool {
	all := w.sheet.Rows
	r := &all[i]
	return w.card && w.section == nil && i+1 < len(all) && w.end > w.start && !r.At(w.date).Empty() && all[i+1].At(w.date).Text == all[w.end-1].At(w.date).Text &&
		!w.dated(r) && w.valued(r) && !slices.ContainsFunc(r.Cells, isFigure) && RoleOf(r.At(w.date).Text) == Entry
}

// dated reports whether a row has a date, even a mistyped one.
func (w *sorter) dated(r *grid.Row) bool {
	text := cmp.Or(r.At(w.date).Text, r.At(w.otherDate).Text)
	if isOutside(r) || text == "" {
		return false
	}
	if len(text) == len("07/06/1995") && text[2] == '/' && text[5] == '/' || len(text) <= len("07/06/1995") && misread.Numeric(text) {
		return true
	}
	_, ok := typed.Partial(text)
	return ok || len(text) <= grid.LongestLabel && misread.Numeric(text) && !strings.Contains(text, ": ")
}

// valued reports whether a row has something with a digit where amounts or balances stand.
func (w *sorter) valued(r *grid.Row) bool {
	for _, column := range w.all() {
		if column == none {
			continue
		}
		if c := r.At(column); c.Origin != grid.FromText || strings.ContainsAny(c.Text, grid.Digits) {
			return true
		}
	}
	return false
}

func (w *sorter) heading(i int) {
	if slices.ContainsFunc(w.sheet.Rows[i].Cells, isFigure) { // a table with no heading, below its opening balance
		w.takeLabels(i, dating.Line(w.sheet.Rows, i))
	}
	if i == w.start && (w.section != future || w.inside > 0) {
		w.section = nil
	}
}

// row sorts a row that has a figure in its columns.
func (w *sorter) row(i int) {
	r := &w.sheet.Rows[i]
	text, dated := w.textOf(i), w.dated(r)
	role := RoleOf(text)
	if w.section != nil && w.endsSection(r, role, dated) {
		w.section = nil
	}
	if !dated && w.section == nil && !w.hasBoth(r) && strings.HasPrefix(typed.Fold(text), "lancamentos_futuros") { // the title, with their total
		w.section, w.inside, w.titleAt = future, 0, i
	}
	switch {
	case w.section != nil && w.section.dated:
		w.inside++
		w.setAside(i, w.section.reason)
	case !dated && (w.section != nil || w.isFooter(i, role)):
		w.takeOrSetAside(i, box.reason)
	case w.blocked(r):
		w.setAside(i, "um valor bloqueado (*), que não entra no saldo")
	case role == OtherBalance && !w.hasBoth(r):
		w.setAside(i, "um saldo que não é o da conta")
	case role == Total && (!dated || !w.hasBoth(r) && typed.HasWord(text, "entradas", "saidas", "creditos", "debitos", "lancamentos")):
		w.setAside(i, "uma linha de totais")
	case role == BillTotal && w.card:
		w.takeOrSetAside(i, "uma linha de totais")
	case w.card && !dated && !role.ShowsBalance() && w.isSubtotal(i):
		w.setAside(i, "uma linha de totais")
	case w.status != none && notDone().MatchString(strings.Join(wordsOf(r.At(w.status).Text), " ")):
		w.setAside(i, "um lançamento não efetivado")
	default:
		w.keep(i, role, dated)
	}
}

// textOf is a row's text or, if it has none, the name of a balance that stands in another column, next to its figure.
func (w *sorter) textOf(i int) string {
	r := &w.sheet.Rows[i]
	if !r.At(w.text).Empty() {
		return r.At(w.text).Text
	}
	for _, c := range r.Cells {
		if RoleOf(c.Text) != Entry && !slices.Contains(w.moreText, int(c.Column)) {
			w.more(i).cells["historico"] = c.Text
			return c.Text
		}
	}
	return ""
}

// isSubtotal reports whether a bill's row with no date has the title of some entries, or the sum of the dated ones next to it, as each card's has.
func (w *sorter) isSubtotal(i int) bool {
	all := w.sheet.Rows
	if label := strings.Join(wordsOf(all[i].At(w.text).Text), " "); entriesTitle().MatchString(label) || cardTotal().MatchString(label) {
		return true
	}
	for _, step := range []int{-1, 1} {
		rest, n := w.amountOf(&all[i]), 0
		for j := i + step; j >= w.end && j < len(all) && n < sampleRows; j += step {
			if r := &all[j]; !isOutside(r) && w.valued(r) {
				if !w.dated(r) {
					break
				}
				if rest, n = rest.Sub(w.amountOf(r)), n+1; n > 1 && rest.IsZero() {
					return true
				}
			}
		}
	}
	return false
}

// takeOrSetAside takes a row out of the table, and keeps what its label gives.
func (w *sorter) takeOrSetAside(i int, reason string) {
	if w.lines[i].taken = true; !w.takeLabels(i, w.labelled(i)) {
		w.setAside(i, reason)
	}
}

// endsSection reports whether a row shows that the account's own entries have begun again.
func (w *sorter) endsSection(r *grid.Row, role Role, dated bool) bool {
	if !w.section.dated {
		return dated || w.hasBoth(r) || role == Opening && w.entry == none
	}
	if role == Opening && (w.inside > 0 || w.section != recent && w.section != funds) {
		return true
	}
	day, err := typed.Date(r.At(w.date).Text)
	if err != nil || w.card || day < w.span.From || day > w.span.To {
		return false
	}
	if w.entry == none {
		return w.section == future && day < cmp.Or(w.span.Issued, w.span.To)
	}
	last, err := typed.Date(w.lastDate())
	return w.section == recent && err == nil && day > last
}

// lastDate is the date of the last row kept that has one.
func (w *sorter) lastDate() string {
	for i := w.entry; i >= max(w.end, w.entry-sampleRows); i-- {
		if r := &w.sheet.Rows[i]; !w.lines[i].taken && w.dated(r) {
			return r.At(w.date).Text
		}
	}
	return ""
}

// isFooter reports whether a row with no date is a line of a summary, and not one more entry of the day above.
func (w *sorter) isFooter(i int, role Role) bool {
	r := &w.sheet.Rows[i]
	if role != Entry || w.hasBoth(r) || w.day != "" {
		return false
	}
	label := strings.Join(wordsOf(r.At(w.text).Text), " ")
	if strings.HasPrefix(label, "total") && !w.ended {
		w.ended = i > w.lastDated && label == "total"
		return false
	}
	return summaryLabel().MatchString(label) || i > w.lastDated && w.ended || w.card && w.span.Due != 0 && boxedEntry().MatchString(label)
}

// hasBoth reports whether a row has an amount and a balance, by which the amount is checked.
func (w *sorter) hasBoth(r *grid.Row) bool {
	return !r.At(w.balance).Empty() && !w.amountOf(r).IsZero()
}

func isStarred(c grid.Cell) bool {
	return strings.HasSuffix(c.Text, "*") || strings.HasPrefix(c.Text, "*")
}

// blocked reports whether a row's only figure has the star of a blocked amount, in its cell or in the next.
func (w *sorter) blocked(r *grid.Row) bool {
	for _, column := range w.all() {
		if c := r.At(column); !c.Empty() {
			return !r.Scanned && isStarred(c) || r.At(column+1).Text == "*" || r.Scanned && strings.HasSuffix(c.Text, "*") && typed.HasWord(r.At(w.text).Text, "bloq", "bloqueado")
		}
	}
	return false
}

func (w *sorter) keep(i int, role Role, dated bool) {
	r := &w.sheet.Rows[i]
	switch date := r.At(w.date).Text; {
	case dated && strings.Trim(date, "0/.- ") == "" && date != "":
		w.more(i).cells["data"] = ""
	case !dated && w.day != "":
		w.more(i).cells["data"] = w.day
	}
	if w.above != nil {
		w.more(i).cells["historico"] = strings.Join(w.above, " ")
	}
	if isStarred(r.At(w.balance)) && !r.Scanned {
		w.more(i).cells["saldo"] = ""
	}
	if w.status != none && typed.HasWord(r.At(w.status).Text, "estornado", "estornada", "devolvido", "devolvida") {
		w.v.File.Faults.Warn(w.sheet.Place(r, w.status), fault.DoubtfulStatus,
			"o lançamento consta como %s, mas foi somado; se o estorno não tem a sua própria linha, apague-o", typed.Quote(r.At(w.status).Text))
	}
	w.ended = w.ended && role != Entry || role.ShowsBalance() && typed.HasWord(r.At(w.text).Text, "final", "atual")
	w.entry, w.under, w.day, w.above = i, i, "", nil
}

// withoutFigure sorts a row of the table that has no amount in its columns, or has words where its date should be.
func (w *sorter) withoutFigure(i int) {
	r := &w.sheet.Rows[i]
	text, dated := r.At(w.text).Text, w.dated(r)
	switch {
	case w.section != nil && w.section.dated:
		w.outside(i)
	case dated && len(r.Cells) == 1 && strings.Contains(r.Cells[0].Text, ":") && w.under == i-1: // the time of the entry above
		w.lines[i].taken, w.under = true, i
	case dated && len(r.Cells) == 1 && isDate(r.Cells[0]):
		w.lines[i].taken, w.day = true, r.Cells[0].Text
	case dated && text != "" && w.awaitsText(i+1) && !w.dated(&w.sheet.Rows[i+1]):
		w.lines[i].taken, w.day, w.above = true, r.At(w.date).Text, []string{text}
	case dated && RoleOf(text) != Entry && !slices.ContainsFunc(r.Cells, isFigure):
		w.setAside(i, "uma linha de saldo sem valor")
	case dated && len(r.Cells) > 1 && sectionOf(strings.Join(wordsOf(text), " ")) != future:
	case w.isDetail(i) && w.awaitsText(i+1):
		w.lines[i].taken, w.above = true, append(w.above, text)
	case w.isDetail(i) && w.under == i-1 && i-w.entry <= mostDetails && w.follows(i):
		w.lines[i].taken, w.under = true, i
		w.more(w.entry).details = append(w.more(w.entry).details, text)
		Remark(w.v, "As linhas de detalhe foram juntadas ao histórico do lançamento acima delas.")
	default:
		w.outside(i)
	}
}

const mostDetails = 5

// awaitsText reports whether a row has a figure and no text, which then stands on the line above.
func (w *sorter) awaitsText(i int) bool {
	if i >= len(w.sheet.Rows) || w.text == none {
		return false
	}
	r := &w.sheet.Rows[i]
	return !isOutside(r) && w.follows(i) && r.At(w.text).Empty() && !w.amountOf(r).IsZero() && (w.dated(r) || r.At(w.date).Empty())
}

// follows reports whether no blank line parts a row from the one above.
func (w *sorter) follows(i int) bool {
	return w.sheet.Rows[i].Page > 0 || w.sheet.Rows[i].Number == w.sheet.Rows[i-1].Number+1
}

// isDetail reports whether a row has only more text for an entry. In the first column, such a text is as likely a note.
func (w *sorter) isDetail(i int) bool {
	r := &w.sheet.Rows[i]
	text := r.At(w.text).Text
	if w.text <= 0 || text == "" || w.card && grid.IsGroupTitle(text) || !r.At(w.date).Empty() || w.valued(r) || slices.ContainsFunc(r.Cells, func(c grid.Cell) bool { return hasCents(c.Text) && isFigure(c) }) {
		return false
	}
	s := sectionOf(strings.Join(wordsOf(text), " "))
	probe := *w.span
	return (s == nil || s == box && !typed.HasWord(text, "resumo")) && RoleOf(text) == Entry && (!probe.Read(text) || i < w.lastDated && w.dated(&w.sheet.Rows[i-1]) && (w.span.From == 0 && w.span.Due == 0 || w.goesOn(i+1, probe)))
}

// goesOn reports whether a row is of the current period, and not of another that the line above it speaks of.
func (w *sorter) goesOn(i int, other dating.Span) bool {
	p, ok := typed.Partial(w.sheet.Rows[i].At(w.date).Text)
	if !ok || p.Month == 0 || w.span.From == 0 || other.From == w.span.From || RoleOf(w.sheet.Rows[i].At(w.text).Text) != Entry {
		return false
	}
	within := func(s dating.Span) bool { return dating.Latest(p, s.To) >= s.From }
	return within(*w.span) && !within(other)
}

func (w *sorter) setAside(i int, reason string) {
	r, account := &w.sheet.Rows[i], w.v.Reading()
	place := w.sheet.Place(r, none)
	w.lines[i].taken, w.above = true, nil
	account.Aside = append(account.Aside, reading.Note{Place: place, Text: r.Shown(), Reason: reason})
	if w.aside[reason] == nil {
		w.reasons = append(w.reasons, reason)
	}
	w.aside[reason] = append(w.aside[reason], &rows.Row{Owner: w.v, Cells: looseCells{place, map[string]string{"historico": r.Shown()}}})
}

func (w *sorter) reportAside() {
	for _, reason := range w.reasons {
		WarnAside(w.aside[reason], reason)
	}
}

// WarnAside warns once of the rows that were left out for one reason.
func WarnAside(all []*rows.Row, reason string) {
	if len(all) > 0 {
		first := all[0].Quoted("historico")
		rows.Warn(all, fault.EntrySetAside, "ficou de fora, por ser "+reason+": "+first, "ficaram de fora, cada uma por ser "+reason+", a começar por "+first)
	}
}

// kept returns the rows that are left for package table.
func (w *sorter) kept() []grid.Row {
	w.keptStart = w.start
	if !slices.ContainsFunc(w.lines, func(l sorted) bool { return l.taken }) {
		return w.sheet.Rows
	}
	kept := make([]grid.Row, 0, len(w.lines))
	for i, r := range w.sheet.Rows {
		if i == w.start {
			w.keptStart = len(kept)
		}
		if !w.lines[i].taken {
			kept = append(kept, r)
		}
	}
	return kept
}

// rowsOf returns a table's rows with what the other lines add, and the loose rows in their places among them.
func (w *sorter) rowsOf(t *table.Table, data []*rows.Row) []Row {
	found, kept := make([]Row, 0, len(data)), table.SheetOf(t).Rows
	for _, l := range w.lines {
		if l.more != nil {
			found = append(found, l.more.loose...)
		}
		if l.taken {
			continue
		}
		if len(data) > 0 && data[0].Raw() == &kept[0] {
			r := Row{Row: data[0], Span: l.span, Scanned: kept[0].Scanned, UnderCredits: l.credits}
			if l.more != nil {
				r.Details = l.more.details
				for column, text := range l.more.cells {
					r.Set(column, text)
				}
			}
			found, data = append(found, r), data[1:]
		}
		kept = kept[1:]
	}
	return found
}
