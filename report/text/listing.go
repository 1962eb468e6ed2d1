package text

import (
	"bufio"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode"

	"laudo/engine/record"
	"laudo/report/internal/readings"
)

// WriteListing writes the rows as CSV with semicolons, headed by their keys.
func WriteListing(out io.Writer, l *record.Listing) error {
	w := bufio.NewWriter(out)
	fmt.Fprintln(w, strings.Join(l.Keys, ";"))
	fields := make([]string, len(l.Keys))
	for _, r := range l.Rows {
		for i, c := range r.Cells {
			fields[i] = field(c.Text)
		}
		fmt.Fprintln(w, strings.Join(fields, ";"))
	}
	return w.Flush()
}

var negative = regexp.MustCompile(`^-[\d.,]+%?$`)

// field puts a space before a text that a spreadsheet would take for a formula. The table reader drops it.
func field(text string) string {
	text = printable(text)
	if text != "" && strings.ContainsRune("=+-@", rune(text[0])) && !negative.MatchString(text) {
		text = " " + text
	}
	if strings.HasPrefix(text, " ") || strings.ContainsAny(text, `;"|`) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// printable keeps a file's text on one line, and from commanding the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// mostShown is how many rows set aside for one reason are quoted.
const mostShown = 20

// WriteReading says what was read, what was set aside, mended or is in doubt, and whether it foots.
func WriteReading(out io.Writer, l *record.Listing) error {
	w := bufio.NewWriter(out)
	line := func(format string, args ...any) { fmt.Fprintln(w, printable(fmt.Sprintf(format, args...))) }
	line("%s", readings.Overview(l))
	if l.Inferred {
		line("O tipo foi deduzido da tabela; para ler de outro modo, use --como.")
	}
	if roles := columnRoles(l.Columns); roles != nil {
		line("Colunas: %s.", strings.Join(roles, "; "))
	}
	if unread := readings.Unread(&l.Reading); unread != nil {
		line("Colunas com valores que não foram lidas: %s.", strings.Join(unread, "; "))
	}
	for _, remark := range l.Remarks {
		line("%s", readings.Sentence(remark))
	}
	for _, g := range readings.Aside(&l.Reading, true) {
		line("De fora, por ser %s (%s):", g.Reason, readings.Count(len(g.Rows), "linha", "linhas"))
		for _, n := range g.Rows[:min(len(g.Rows), mostShown)] {
			line("  %s: %s", readings.Row(n.Place), n.Text)
		}
		if left := len(g.Rows) - mostShown; left > 0 {
			line("  e mais %s; --saida com um nome .xlsx lista todas", readings.Count(left, "linha", "linhas"))
		}
	}
	var wordy []string
	for _, g := range readings.Aside(&l.Reading, false) {
		wordy = append(wordy, readings.Count(len(g.Rows), "linha", "linhas")+", por ser "+g.Reason)
	}
	if wordy != nil {
		line("De fora, sem valores: %s.", strings.Join(wordy, "; "))
	}
	figures := func(title string, notes []record.RowNote) {
		if len(notes) > 0 {
			line("%s (%d):", title, len(notes))
		}
		for _, n := range notes {
			line("  %s: %s", strings.TrimSuffix(readings.Row(n.Place)+", "+readings.ColumnAt(&l.Reading, n.Place), ", "), readings.Note(n))
		}
	}
	figures("Corrigidos na leitura", l.Mended)
	figures("Em dúvida; confira na imagem", l.Doubts)
	if len(l.Rows) > 0 {
		line("%s", readings.Footing(&l.Reading))
	}
	return w.Flush()
}

// columnRoles gives each key with the columns that were read as it.
func columnRoles(columns []record.ReadColumn) (roles []string) {
	index := map[string]int{}
	for _, c := range columns {
		switch i, seen := index[c.Key]; {
		case c.Key == "":
		case seen:
			roles[i] += ", " + readings.Column(c)
		default:
			index[c.Key], roles = len(roles), append(roles, c.Key+" = "+readings.Column(c))
		}
	}
	return roles
}
