package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"laudo/cases"
	"laudo/cmd/laudo/internal/specimen"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// What becomes of a scan.
const (
	exact   = "exact"
	flagged = "flagged"
	refused = "refused"
	wrong   = "wrong"
)

// Whatever recognition gets wrong is mended rightly, refused, or pointed out.
func TestRandomScansHideNoSlip(t *testing.T) {
	t.Parallel()
	folder, tally := cmp.Or(*statementsKept, t.TempDir()), map[string]int{}
	count := cmp.Or(*statementCount, 140)
	for i := range uint64(count) {
		seed := *firstSeed + 600_000 + i
		s := drawnStatement{specimen.Draw(seed), filepath.Join(folder, fmt.Sprint(seed, ".pdf"))}
		slips := s.Misread(seed, 4)
		printWithGofpdf(t, []drawnStatement{s})
		outcome, why := readScan(s)
		tally[s.Kind+" "+outcome]++
		tally[outcome]++
		switch about := fmt.Sprintf("%s %s (%s), with %s:\n%s", outcome, s.path, s.Kind, strings.Join(slips, ", "), why); outcome {
		case wrong:
			t.Error(about)
		case refused:
			t.Log(about)
		}
	}
	if t.Log(tally); 2*tally[refused] > count {
		t.Error("too many were refused")
	}
}

// readScan compares a scan's listing with the truth.
func readScan(s drawnStatement) (outcome, why string) {
	list, faults := cases.ListTable(cases.TableRequest{File: filepath.Base(s.path), Files: cases.Dir(filepath.Dir(s.path)), Kind: s.Kind})
	outcome = exact
	if i := slices.IndexFunc(faults, func(f fault.Fault) bool { return !f.Warning }); i >= 0 {
		return refused, faults[i].Message
	}
	warned := func(code string) bool {
		return slices.ContainsFunc(faults, func(f fault.Fault) bool { return f.Code == code })
	}
	rows, missing := pairRows(s.Statement, list)
	for _, r := range rows {
		doubted := slices.ContainsFunc(r.Cells, func(c record.ListedCell) bool { return c.Doubtful })
		wholeRow := !slices.ContainsFunc(r.Cells, func(c record.ListedCell) bool { return !c.Mended }) // the mend's column is not told
		if r.want == nil && !doubted {
			return wrong, fmt.Sprintf("%v is no row of the statement", r.Cells)
		}
		for i, key := range list.Keys {
			switch cell := r.Cells[i]; {
			case !differs(r.want, key, cell):
			case cell.Mended && !cell.Doubtful && !wholeRow:
				return wrong, fmt.Sprintf("%s %s was mended as %s", key, r.want[key], cell.Text)
			case doubted, warned(unchecked[s.Kind]) && (list.Footing != record.Foots && s.Kind != "lancamentos" || slices.Contains(beyondSums, key)) && key != "mes":
				outcome = flagged
			default:
				return wrong, fmt.Sprintf("%s %s was read as %q", key, r.want[key], cell.Text)
			}
		}
	}
	for _, key := range s.Needed {
		if !slices.Contains(list.Keys, key) {
			return wrong, key + " was not read"
		}
	}
	if s.Kind == "serie" { // nothing shows that its first or last cell was not blank
		missing = slices.DeleteFunc(missing, func(m map[string]string) bool {
			return m["mes"] == s.Want[0]["mes"] || m["mes"] == s.Want[len(s.Want)-1]["mes"]
		})
	}
	if len(missing) > 0 && len(list.Doubts) == 0 {
		return wrong, fmt.Sprintf("%v was lost", missing[0])
	} else if len(missing) > 0 {
		outcome = flagged
	}
	return outcome, ""
}

var (
	// unchecked gives, for a kind, the warning which says what no sum checks.
	unchecked  = map[string]string{"pagamentos": fault.ScannedPayments, "serie": fault.ScannedSeries, "lancamentos": fault.ScannedEntries}
	beyondSums = []string{"parcela", "vencimento", "data"}
)

func differs(want map[string]string, key string, cell record.ListedCell) bool {
	text, known := want[key]
	return known && key != "historico" && !sameValue(cell.Text, text) && (cell.Text != "" || key != "data" || text != want["vencimento"])
}

// pairedRow is a listed row with the true one that it stands for, if any.
type pairedRow struct {
	record.ListedRow
	want map[string]string
}

// pairRows gives each listed row the true one most like it, and returns also those that are left.
func pairRows(s *specimen.Statement, list *record.Listing) (rows []pairedRow, missing []map[string]string) {
	for i, r := range list.Rows {
		if onlyBalance := s.Kind == "lancamentos" && i > 0 && r.Cells[slices.Index(list.Keys, "valor")].Text == ""; !onlyBalance {
			rows = append(rows, pairedRow{ListedRow: r})
		}
	}
	missing = slices.Clone(s.Want)
	for allowed := range len(list.Keys) {
		for i := range rows {
			at := slices.IndexFunc(missing, func(want map[string]string) bool {
				return rows[i].want == nil && distance(want, list.Keys, rows[i].Cells) <= allowed
			})
			if at >= 0 {
				rows[i].want = missing[at]
				missing = slices.Delete(missing, at, at+1)
			}
		}
	}
	return rows, missing
}

func distance(want map[string]string, keys []string, cells []record.ListedCell) (n int) {
	for i, key := range keys {
		if differs(want, key, cells[i]) {
			n++
		}
	}
	return n
}
