package printed

import (
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// Some statements have no heading and no column of dates. Each day is a title, which may have its balance or a total, over its entries.

var dayTitle = typed.Pattern(`(?i)^(\d\d?(?:/\d\d/| de \pL+ de | \pL{3} )\d{4})(?: +|$)`)

// titledLine is a line of such a statement.
type titledLine struct {
	day, text string
	figures   []string // an amount and its balance, or only one of them
	role      Role
	joined    bool // to the text of the entry above
}

func newTitledLine(r *grid.Row) (l titledLine) {
	texts := r.Texts()
	for n := len(texts) - 1; n > 0 && isFigure(r.Cells[n]); n-- {
		l.figures, texts = slices.Insert(l.figures, 0, texts[n]), texts[:n]
	}
	l.text = strings.Join(texts, " ")
	if m := dayTitle().FindStringSubmatch(l.text); m != nil {
		l.day, l.text = m[1], l.text[len(m[0]):]
		if at := labelledAmount().FindStringSubmatchIndex(l.text); at != nil && l.figures == nil {
			l.text, l.figures = strings.TrimRight(l.text[:at[2]], " :"), []string{l.text[at[2]:at[3]]}
		}
	}
	l.role = RoleOf(l.text)
	return l
}

func (l titledLine) isTitle() bool {
	return l.day != "" && (l.text == "" && l.figures == nil || l.role != Entry)
}

func (l titledLine) isEntry() bool {
	return l.role == Entry && l.text != "" && (len(l.figures) == 1 || len(l.figures) == 2)
}

func (l titledLine) hasBalance() bool {
	return l.role == Balance && l.figures != nil || l.isEntry() && len(l.figures) == 2
}

// underDayTitles returns such a statement as a table with a heading, or nil if the sheet is not one.
// Its columns are only guessed from the order of the figures, so it must have balances to check them.
func underDayTitles(whole *grid.Sheet) *grid.Sheet {
	lines := make([]titledLine, len(whole.Rows))
	first, last, titles := none, none, 0
	for i := range whole.Rows {
		r := &whole.Rows[i]
		l := newTitledLine(r)
		switch lines[i] = l; {
		case l.isEntry() && (l.day != "" || isDate(r.Cells[0])):
			return nil
		case l.isTitle():
			if titles++; first == none {
				first = i
			}
		}
		if first != none && l.hasBalance() {
			last = i
		}
	}
	if titles < 2 || last == none {
		return nil
	}
	for above := lines[last].isTitle(); above && last+1 < len(lines) && lines[last+1].isEntry(); { // the last balance stood over its day
		last++
	}
	return retyped(whole, lines, first, last)
}

// retyped writes the lines from first to last in four columns. The others stay outside the table.
func retyped(whole *grid.Sheet, lines []titledLine, first, last int) *grid.Sheet {
	s := *whole
	s.Rows, s.Width, s.Merges = nil, max(s.Width, 4), nil
	var day, sign string
	var closing []grid.Row // the balance in the day's title, which comes after its entries
	for i, l := range lines {
		r := whole.Rows[i]
		r.Table, r.Heading, r.Fields = 0, false, 0
		if i == first {
			heading := rowWith(r, "Data", "Histórico", "Valor", "Saldo")
			heading.Heading = r.Page > 0
			s.Rows = append(s.Rows, heading)
		}
		if l.isTitle() {
			s.Rows, closing, day, sign = append(s.Rows, closing...), nil, l.day, ""
		}
		switch {
		case i < first || i > last:
			s.Rows = append(s.Rows, r)
		case l.role == Total: // it gives its sign to the amounts below it
			sign = map[bool]string{true: "-"}[typed.HasWord(l.text, "saidas", "debitos")]
		case l.role == Balance && l.figures != nil && l.day != "":
			closing = append(closing, rowWith(r, day, l.text, "", l.figures[0]))
		case l.role == Balance && l.figures != nil && typed.HasWord(l.text, "dia"):
			s.Rows = append(s.Rows, rowWith(r, day, l.text, "", l.figures[0]))
		case l.isEntry():
			if !strings.ContainsAny(l.figures[0], "-−+DC(") {
				l.figures[0] = sign + l.figures[0]
			}
			end := endOfText(whole.Rows, lines, i)
			for j := i + 1; j < end; j++ {
				l.text, lines[j].joined = l.text+" "+lines[j].text, true
			}
			s.Rows = append(s.Rows, rowWith(r, append([]string{day, l.text}, l.figures...)...))
		case !l.isTitle() && !l.joined:
			s.Rows = append(s.Rows, r)
		}
		if i == last {
			s.Rows, closing = append(s.Rows, closing...), nil
		}
	}
	return &s
}

// endOfText returns the line after the rest of an entry's text: the few lines of words between it and the next figure or day of its page.
func endOfText(all []grid.Row, lines []titledLine, at int) int {
	for i := at + 1; i < min(len(lines), at+mostDetails) && all[i].Page == all[at].Page && all[i].Page > 0; i++ {
		if lines[i].figures != nil || lines[i].day != "" {
			return i
		}
	}
	return at + 1
}

// rowWith returns a row of the table, at the place of another.
func rowWith(r grid.Row, texts ...string) grid.Row {
	r.Table, r.Cells = min(r.Page, 1), nil
	for column, text := range texts {
		if text != "" {
			r.Cells = append(r.Cells, grid.Cell{Text: text, Column: int16(column)})
		}
	}
	return r
}
