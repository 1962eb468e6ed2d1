package printed

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/dating"
	"laudo/cases/internal/misread"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// outside sorts a line that is no row of the table. It may give the period, start a section, or have a balance after a label.
func (w *sorter) outside(i int) {
	r := &w.sheet.Rows[i]
	line := dating.Line(w.sheet.Rows, i)
	if len(line) > 4*grid.LongestLabel {
		return
	}
	title, body := strings.Join(wordsOf(line), " "), i >= w.end
	figured := labelledAmount().MatchString(line) || slices.ContainsFunc(r.Cells, isFigure)
	w.readPeriod(i, line)
	if !figured || body && sectionOf(title) == future {
		w.readTitle(i, title)
	}
	if body && isDate(r.Cells[0]) && (len(r.Cells) == 1 || RoleOf(r.Cells[1].Text) != Entry) && w.namesDay(i) {
		w.day = r.Cells[0].Text
	}
	inColumns := body && !isOutside(r)
	switch {
	case w.section != nil && w.section.dated:
		if figured && i != w.titleAt {
			w.inside++
		}
		if body && (figured || inColumns) && !w.lines[i].taken {
			w.setAside(i, w.section.reason)
		}
	case figured && w.takeLabels(i, w.labelled(i)):
		w.lines[i].taken = true
	case !inColumns:
	case strings.HasPrefix(title, "total"):
		w.ended = true
	case !slices.ContainsFunc(r.Cells, grid.Cell.MayBeValue) || len(r.Cells) == 1 && !figured && !w.dated(r):
	case w.section != nil, !w.valued(r) && i > w.lastDated, summaryLabel().MatchString(title), RoleOf(line) != Entry, i > w.lastDated && (w.ended || !w.follows(i) || w.lines[i-1].taken):
		w.setAside(i, box.reason)
	case !figured && !r.At(w.date).Empty() && !w.dated(r) && (!w.valued(r) || w.amountOf(r).IsZero()):
		w.setAside(i, "um título ou uma nota")
	}
}

// namesDay reports whether a date on a line of its own is that of the rows below it. In a PDF it may
// instead be a page's number, as 2/3 is, or the time at which each page says that it was printed.
func (w *sorter) namesDay(i int) bool {
	all := w.sheet.Rows
	r := &all[i]
	if r.Page == 0 || len(r.Cells) > 1 {
		return true
	}
	text := r.Cells[0].Text
	if len(text) < len("07/06") || strings.Contains(text, ":") ||
		slices.ContainsFunc(all[max(0, i-sampleRows):i], func(o grid.Row) bool { return o.Page < r.Page && isOutside(&o) && o.Cells[0].Text == text }) {
		return false
	}
	if i+1 < len(all) && all[i+1].Page == r.Page && all[i+1].Table > 0 {
		w.dayTitle = text
	}
	return len(text) == len(w.dayTitle) || len(text) > len("07/06")
}

// readPeriod starts another statement or bill where a line gives another period.
func (w *sorter) readPeriod(i int, line string) {
	next := *w.span
	started := next.Read(line)
	if !w.card {
		next.Due, next.Closing = 0, 0
		started = next.From != w.span.From || next.To != w.span.To
	}
	// A period stated again in other words, or for the first time, is of the same statement.
	known := w.span.From != 0 && next.From != w.span.From || w.span.Due != 0 && next.Due != w.span.Due
	switch {
	case w.section != nil && w.section.dated && i == w.titleAt+1 && w.entry != none && !typed.HasWord(line, "extrato", "referencia", "vencimento"),
		sectionOf(strings.Join(wordsOf(line), " ")) == future: // the period of that section
	case started && known && w.hasEntries():
		w.span, w.section, w.ended = &next, nil, false
		clear(w.labels)
		w.claimLetterhead(i)
	case started && known && w.card && next.Due != w.span.Due && len(w.labels) > 0: // after a bill with no purchases
		w.span, w.section = &next, nil
		clear(w.labels)
	default:
		*w.span = next
	}
}

// hasEntries reports whether the current statement or bill has had a row.
func (w *sorter) hasEntries() bool { return w.entry != none && w.lines[w.entry].span == w.span }

// claimLetterhead gives a new statement the loose rows above its period's line, if they are on a page that has no entries of the last one.
func (w *sorter) claimLetterhead(i int) {
	all := w.sheet.Rows
	for j := i - 1; all[j].Page == all[i].Page && all[j].Page > all[w.entry].Page; j-- {
		if more := w.lines[j].more; more != nil {
			for k := range more.loose {
				more.loose[k].Span = w.span
			}
		}
	}
}

func (w *sorter) readTitle(i int, title string) {
	r := &w.sheet.Rows[i]
	w.credits = w.card && creditsTitle().MatchString(title) || w.credits && i < w.end
	page, seen := w.titles[title]
	if !seen {
		w.titles[title] = r.Page
	}
	const longestTitle = 12 // words
	heading := w.end > w.start && table.Label(r.At(w.date).Text) == table.Label(w.sheet.Rows[w.end-1].At(w.date).Text) && len(r.Cells) > 1
	switch s := sectionOf(title); {
	case strings.Count(title, " ") >= longestTitle:
	case s == recent && w.entry == none: // the title of the whole statement
	case s == box && w.section != nil && w.section.dated && !w.card:
	case (s == nextBills || s == offers) && !w.card:
	case s != nil:
		w.section, w.inside, w.titleAt = s, 0, i
	case entriesTitle().MatchString(title) && (!seen || page == r.Page || w.card) && (w.inside > 0 || w.section == box || w.card),
		heading && (w.section == box || w.section == offers || w.inside > 0 && r.Page == 0 || w.section != future && !w.hasEntries()):
		w.section = nil
	}
}

// labelled is the text of a line in which to look for labels and amounts. A workbook's numbers get their cents, and a lone D or C stays by its amount.
func (w *sorter) labelled(i int) string {
	lines := slices.Clone(w.sheet.Rows[max(0, i-1) : i+1])
	r := &lines[len(lines)-1]
	r.Cells = slices.Clone(r.Cells)
	for j, c := range r.Cells {
		if d, ok := amountIn(c); ok && c.Origin == grid.FromNumber {
			r.Cells[j].Text = d.StringFixed(2)
		}
		if i >= w.end && !isOutside(r) && int(c.Column) == w.debit && !misread.Negative(c.Text) && isFigure(c) {
			r.Cells[j].Text += " D"
		}
	}
	if i >= w.end && !isOutside(r) {
		lines = lines[len(lines)-1:]
	}
	return dating.Line(lines, len(lines)-1)
}

var (
	// labelledAmount is an amount with its cents, sign and currency, that is no percentage.
	labelledAmount = typed.Pattern(`(?:^|[ :=])((?:[-−–+] ?)?\(?(?:[A-Za-z]{1,3}\$ ?)?(?:[-−–+] ?)?\d[\d.,]*[.,]\d\d\)?(?: ?[DC]\b| ?\([DC+-]\)|[-−–]| [-−–]$| ?\*)?)(?: ?%|$|[ ;|]|\.(?: |$))`)
	dateInLabel    = typed.Pattern(`\d\d?/\d\d?(?:/\d\d(?:\d\d)?)?`)
	// ownLabel is where the label of a balance starts, when other words come before it on the line.
	ownLabel = typed.Pattern(`(?i)\b(?:saldo|(?:valor |total )+d\pL+ (?:sua )?fatura|total a pagar)`)
)

// takeLabels takes from a line the balances, and a card's charges, that follow a label. It reports whether there were any.
func (w *sorter) takeLabels(i int, line string) (found bool) {
	for line != "" {
		at := labelledAmount().FindStringSubmatchIndex(line)
		if at == nil {
			break
		}
		label, amount := line[:at[2]], line[at[2]:at[3]]
		if strings.HasSuffix(line[:at[1]], "%") {
			line = label + line[at[1]:]
			continue
		}
		line = line[at[3]:]
		if starts := ownLabel().FindAllStringIndex(label, -1); starts != nil && RoleOf(label) <= MaybeBalance && !boxedEntry().MatchString(strings.Join(wordsOf(label), " ")) {
			label = label[starts[len(starts)-1][0]:]
		}
		found = !strings.HasSuffix(amount, "*") && w.takeLabel(i, strings.TrimLeft(strings.TrimRight(label, " :=.|;(+-"), " =|;()+-"), amount) || found
	}
	return found
}

func (w *sorter) takeLabel(i int, label, amount string) bool {
	cells := map[string]string{"historico": label, "data": dateInLabel().FindString(label), "saldo": amount}
	role, body := RoleOf(label), w.hasEntries()
	switch {
	case role == Opening, role == BillTotal && w.card:
	case role == Balance && !body && w.beforeFirstEntry(i, cells["data"]):
		cells["historico"] = "Saldo anterior"
	case role == Balance && w.day != "":
		cells["data"] = w.day
	case role == Balance && body && w.section == nil:
	case w.card && boxedEntry().MatchString(strings.Join(wordsOf(label), " ")) && !summaryLabel().MatchString(strings.Join(wordsOf(label), " ")):
		cells["valor"], cells["saldo"] = amount, ""
	default:
		return false
	}
	if key := label + "|" + amount; !w.labels[key] || role == Balance { // a letterhead repeats on each page
		w.labels[key] = true
		r := &rows.Row{Owner: w.v, Cells: looseCells{w.sheet.Place(&w.sheet.Rows[i], none), cells}}
		w.more(i).loose = append(w.more(i).loose, Row{Row: r, Span: w.span, Loose: true, Scanned: w.sheet.Rows[i].Scanned})
	}
	return true
}

// beforeFirstEntry reports whether a date is before the statement's period or, if it has none, before its first and last entries.
func (w *sorter) beforeFirstEntry(from int, date string) bool {
	day, err := typed.Date(date)
	if err != nil {
		return false
	}
	var first calendar.Date
	for i := max(from+1, w.end); i <= w.lastDated && first == 0; i++ {
		if r := &w.sheet.Rows[i]; w.dated(r) && w.valued(r) {
			first, _ = typed.Date(r.At(w.date).Text)
			last, _ := typed.Date(w.sheet.Rows[w.lastDated].At(w.date).Text)
			first = max(min(first, last), 1)
		}
	}
	return day < cmp.Or(w.span.From, first)
}
