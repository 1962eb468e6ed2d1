package entries

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/typed"
	"laudo/engine"
)

// Listing returns the entries as understood: oldest first, from the opening balance on, with debits negative.
// Each balance that the file shows stands beside the last entry that it includes.
func Listing(v *bound.Value) reading.Listing {
	list := reading.Listing{Keys: []string{"data", "historico", "valor", "saldo"}}
	lines := newLineReader(v, wordCache{}).statement()
	lines = withBalancesOnEntries(lines)
	kinds := slices.ContainsFunc(lines, func(l line) bool { return kindOf(l) != "" })
	if kinds {
		list.Keys = append(list.Keys, "tipo")
	}
	for _, l := range lines {
		row := reading.Row{Place: v.Place(), Cells: []string{l.Date.String(), l.Text, plain(l.amount()), ""}}
		if l.row != nil {
			row.Place = l.row.Place()
		}
		if l.hasBalance {
			row.Cells[3] = plain(l.balance)
		}
		if l.Class == engine.BroughtForward || l.Amount == nil {
			row.Cells[1], row.Cells[2] = openingText, ""
		}
		if l.Date == 0 {
			row.Cells[0] = ""
		}
		if kinds {
			row.Cells = append(row.Cells, kindOf(l))
		}
		list.Rows = append(list.Rows, row)
	}
	return list
}

// withBalancesOnEntries leaves the opening balance and the entries, by date. Where that changes their order, the balances no longer apply.
func withBalancesOnEntries(lines []line) []line {
	if lines == nil {
		return nil
	}
	listed := slices.Clone(lines)
	if first := &lines[0]; first.Class == engine.BroughtForward {
		first.Amount = nil
	}
	for k := range links(lines) {
		listed[k.at].hasBalance = false
		at := k.upTo
		for at > 0 && !isEntry(lines[at]) {
			at--
		}
		if isEntry(lines[at]) {
			listed[at].balance, listed[at].hasBalance = lines[k.at].balance, true
		}
	}
	start := 0
	if opens(lines) {
		start = 1
	}
	entries := slices.DeleteFunc(listed[start:], func(l line) bool { return l.Amount == nil })
	if byDate := func(a, b line) int { return cmp.Compare(a.Date, b.Date) }; !slices.IsSortedFunc(entries, byDate) {
		for i := range entries {
			entries[i].hasBalance = false
		}
		slices.SortStableFunc(entries, byDate)
	}
	return listed[:start+len(entries)]
}

// kindOf is the tipo that the file gives an entry, if it is one that means something here.
func kindOf(l line) string {
	if l.row == nil || l.Amount == nil || !l.row.Has("tipo") {
		return ""
	}
	if kind := typed.Fold(l.row.Text("tipo")); kind == "juros" || kind == "juro" || slices.Contains(otherKinds, kind) {
		return kind
	}
	return ""
}

// plain writes an amount as -1234,56, with all its decimals.
func plain(d decimal.Decimal) string {
	return strings.Replace(d.StringFixed(max(2, -d.Exponent())), ".", ",", 1)
}
