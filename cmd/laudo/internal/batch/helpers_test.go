package batch

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/spf13/cobra"
	"github.com/xuri/excelize/v2"

	"laudo/cmd/laudo/internal/output"
	"laudo/cmd/laudo/internal/usage"
)

// loan at a zero rate: after 4 of 10 instalments, 60% of the amount is owed, and 20% over 5.
func loan(amount int) string {
	return fmt.Sprintf(`contrato:
  tipo: bancario
  assinatura: 10/01/2020
  valor: %d,00
  prazo: 10
  juros: 0%% a.m.
cenarios:
  - {id: curto, titulo: Em cinco vezes, prazo: 5}
apuracao: {data: 10/05/2020, correcao: nenhuma}
`, amount)
}

// desk is a working folder, with the command's system open to changes.
type desk struct {
	*testing.T
	system
	ctx context.Context
}

func newDesk(t *testing.T, files map[string]string) *desk {
	t.Chdir(t.TempDir())
	t.Setenv("LAUDO_DADOS", t.TempDir())
	d := &desk{t, system{os.Rename, func() string { return "v1" }}, t.Context()}
	for name, content := range files {
		d.put(name, content)
	}
	return d
}

func (d *desk) must(err error) {
	d.Helper()
	if err != nil {
		d.Fatal(err)
	}
}

func (d *desk) put(name, content string) {
	d.must(os.MkdirAll(filepath.Dir(name), 0o777))
	d.must(os.WriteFile(name, []byte(content), 0o666))
}

func (d *desk) get(name string) string {
	d.Helper()
	data, err := os.ReadFile(name)
	d.must(err)
	return string(data)
}

// lote runs the command, and checks its exit status and what it printed.
func (d *desk) lote(args string, exit int, wants ...string) string {
	d.Helper()
	var out strings.Builder
	root := &cobra.Command{Use: "laudo"}
	root.AddCommand(command(d.system))
	usage.Translate(root)
	root.SetArgs(strings.Fields("lote " + args))
	root.SetOut(&out)
	root.SetErr(&out)
	got := 0
	if err := root.ExecuteContext(d.ctx); err != nil {
		got = 1
		if errors.As(err, new(usage.Error)) {
			got = 2
		}
		fmt.Fprintln(&out, err)
	}
	if got != exit {
		d.Fatalf("lote %s: exit %d, want %d\n%s", args, got, exit, &out)
	}
	for _, want := range wants {
		if !strings.Contains(out.String(), filepath.FromSlash(want)) {
			d.Errorf("lote %s: no %q in\n%s", args, want, &out)
		}
	}
	return out.String()
}

func (d *desk) tree(folder string) map[string]string {
	files := map[string]string{}
	d.must(fs.WalkDir(os.DirFS(folder), ".", func(name string, e fs.DirEntry, err error) error {
		if err == nil && !e.IsDir() {
			files[name] = d.get(filepath.Join(folder, name))
		}
		return err
	}))
	return files
}

// holds checks that the output folder has these documents, the summary, the state and nothing else.
func (d *desk) holds(want ...string) {
	d.Helper()
	want = slices.Sorted(slices.Values(append(want, summaryFile, output.HistoryFile)))
	if got := slices.Sorted(maps.Keys(d.tree("saida"))); !slices.Equal(got, want) {
		d.Errorf("the output folder holds\n%q, want\n%q", got, want)
	}
}

// owed checks the contract's final balance in a JSON result.
func (d *desk) owed(file, want string) {
	d.Helper()
	var result struct {
		Cenarios []struct {
			Resumo struct {
				Final string `json:"saldo_final"`
			}
		}
	}
	d.must(json.Unmarshal([]byte(d.get("saida/"+file)), &result))
	if got := result.Cenarios[0].Resumo.Final; got != want {
		d.Errorf("%s: %s owed, want %s", file, got, want)
	}
}

// summary returns the summary's rows, by heading.
func (d *desk) summary() []map[string]string {
	d.Helper()
	f, err := excelize.OpenFile("saida/" + summaryFile)
	d.must(err)
	defer f.Close()
	grid, err := f.GetRows("Resumo", excelize.Options{RawCellValue: true})
	d.must(err)
	top := slices.IndexFunc(grid, func(row []string) bool { return row[0] == "Caso" })
	var rows []map[string]string
	for r, cells := range grid[top+1:] {
		row := map[string]string{}
		for col, text := range cells {
			row[grid[top][col]] = text
			at, _ := excelize.CoordinatesToCellName(col+1, top+r+2)
			if formula, _ := f.GetCellFormula("Resumo", at); formula != "" {
				d.Errorf("%s holds the formula %s", at, formula)
			}
		}
		rows = append(rows, row)
	}
	return rows
}

func (d *desk) column(heading string, want ...string) {
	d.Helper()
	var got []string
	for _, row := range d.summary() {
		got = append(got, row[heading])
	}
	if !slices.Equal(got, want) {
		d.Errorf("column %s is %q, want %q", heading, got, want)
	}
}

// onWrite calls a function before each rename to a name that has a text.
func (d *desk) onWrite(text string, f func() error) {
	d.rename = func(from, to string) error {
		if strings.Contains(filepath.Base(to), text) && !strings.HasPrefix(filepath.Base(to), ".") {
			if err := f(); err != nil {
				return err
			}
		}
		return os.Rename(from, to)
	}
}

// hold refuses so many renames of a file, as Windows does while it is open in another program.
func (d *desk) hold(name string, times int) {
	d.rename = func(from, to string) error {
		if (filepath.Base(from) == name || filepath.Base(to) == name) && times > 0 {
			times--
			return &os.LinkError{Op: "rename", Old: from, New: to, Err: syscall.EBUSY}
		}
		return os.Rename(from, to)
	}
}
