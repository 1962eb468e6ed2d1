package main

import (
	"encoding/csv"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"laudo/cmd/laudo/internal/specimen"
)

var (
	statementCount = flag.Int("statements", 0, "how many random statements each producer prints, from -random.seed on; 0 for its usual number")
	statementsKept = flag.String("statements.keep", "", "a folder in which to keep the random statements")
)

// A statement printed in a random layout is read back exactly, or refused.
// Refusing them all would be no reader, so nine in ten must be read.
func TestRandomStatementsReadBack(t *testing.T) {
	for _, p := range producers {
		t.Run(p.name, func(t *testing.T) {
			t.Parallel()
			count, folder := p.count, t.TempDir()
			if *statementCount > 0 {
				count = *statementCount
			}
			if *statementsKept != "" {
				folder = filepath.Join(*statementsKept, p.name)
				if err := os.MkdirAll(folder, 0o700); err != nil {
					t.Fatal(err)
				}
			}
			drawn := make([]drawnStatement, count)
			for i := range drawn {
				seed := *firstSeed + p.offset + uint64(i)
				drawn[i] = drawnStatement{specimen.Draw(seed), filepath.Join(folder, fmt.Sprint(seed, p.extension))}
			}
			p.print(t, drawn)
			refused := 0
			for _, s := range drawn {
				got := laudo(t, "ler", s.path, "--como", s.Kind)
				if got.status != done {
					refused++
					t.Logf("refused %s (%s):\n%s", s.path, s.Kind, got.stderr)
				} else if err := sameRows(s.Statement, got.stdout); err != nil {
					t.Errorf("misread %s (%s): %v\n%s", s.path, s.Kind, err, got.stderr)
				}
			}
			t.Logf("%d of %d refused", refused, count)
			if refused*10 > count {
				t.Error("too many were refused")
			}
		})
	}
}

// An account that lost a line in the middle does not pass for whole.
func TestRandomAccountWithAnEntryMissing(t *testing.T) {
	tried := 0
	for seed := *firstSeed; tried < 20; seed++ {
		s := specimen.Draw(seed)
		if s.Kind != "lancamentos" {
			continue
		}
		lost := slices.IndexFunc(s.Rows[1:], func(r specimen.Row) bool {
			return slices.ContainsFunc(r.Cells, func(text string) bool { return strings.HasPrefix(text, "SAQUE") })
		}) + 1
		// Without a later balance, or with none but the opening one, nothing would show the loss.
		balances := slices.ContainsFunc(s.Columns, func(c specimen.Column) bool { return strings.HasPrefix(c.Title, "Saldo") })
		if lost < 4 || lost > len(s.Rows)-8 || !balances {
			continue
		}
		tried++
		s.Rows = slices.Delete(s.Rows, lost, lost+1)
		drawn := drawnStatement{s, filepath.Join(t.TempDir(), fmt.Sprint(seed, ".pdf"))}
		printWithGofpdf(t, []drawnStatement{drawn})
		if got := laudo(t, "ler", drawn.path, "--como", s.Kind); got.status == done {
			t.Errorf("seed %d was read without its row %d:\n%s", seed, lost, got.stderr)
		}
	}
}

// sameRows compares what ler printed with what the statement was made from.
func sameRows(s *specimen.Statement, listing string) error {
	reader := csv.NewReader(strings.NewReader(listing))
	reader.Comma = ';'
	records, err := reader.ReadAll()
	if err != nil || len(records) == 0 {
		return fmt.Errorf("no CSV: %w", err)
	}
	keys, rows := records[0], records[1:]
	for _, key := range s.Needed {
		if !slices.Contains(keys, key) {
			return fmt.Errorf("%s is missing from %v", key, keys)
		}
	}
	// A row with only a balance may stay, except that an account's first is its opening balance.
	opening := true
	rows = slices.DeleteFunc(rows, func(row []string) bool {
		spare := s.Kind == "lancamentos" && !opening && row[slices.Index(keys, "valor")] == "" || keys[0] == "parcela" && row[0] == "0"
		opening = false
		return spare
	})
	for i, want := range s.Want[:min(len(rows), len(s.Want))] {
		for column, key := range keys {
			if text, known := want[key]; known && !sameValue(rows[i][column], text) {
				return fmt.Errorf("row %d has %s %q, want %q", i+1, key, rows[i][column], text)
			}
		}
	}
	if len(rows) != len(s.Want) {
		return fmt.Errorf("%d rows, want %d", len(rows), len(s.Want))
	}
	return nil
}

// sameValue lets a number lose its last zeros.
func sameValue(a, b string) bool {
	x, errX := decimal.NewFromString(strings.Replace(a, ",", ".", 1))
	y, errY := decimal.NewFromString(strings.Replace(b, ",", ".", 1))
	return a == b || errX == nil && errY == nil && x.Equal(y)
}
