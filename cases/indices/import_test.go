package indices

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"laudo/engine/fault"
	"laudo/engine/series"
)

// exportAt writes a file as if saved at the given time.
func exportAt(t *testing.T, content string, saved time.Time) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "sgs.csv")
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	if err := os.Chtimes(path, saved, saved); err != nil {
		t.Fatal(err)
	}
	return path
}

func importFile(t *testing.T, u Updater, name, path string) []Change {
	t.Helper()
	changes, warnings, err := u.Import(t.Context(), name, path)
	if err != nil || len(warnings) > 0 {
		t.Fatalf("%s: %v %v", name, err, warnings)
	}
	return changes
}

func workbook(t *testing.T, rows ...[]any) string {
	f := excelize.NewFile()
	defer f.Close()
	for i, row := range rows {
		cell, _ := excelize.CoordinatesToCellName(1, i+1)
		if err := f.SetSheetRow("Sheet1", cell, &row); err != nil {
			t.Fatal(err)
		}
	}
	b, err := f.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestImportTakesEveryWayOfSaving(t *testing.T) {
	month := func(m time.Month) time.Time { return time.Date(2026, m, 1, 0, 0, 0, 0, time.UTC) }
	for form, content := range map[string]string{
		"site":            "Data;433 - IPCA - Var. % mensal;188 - \xcdndice - Var. % mensal\r\n11/2026;9 ;0,51 \r\n12/2026;- ;-0,10 \r\n01/2027;9 ;-\r\nFonte;IBGE;IBGE\r\n",
		"site in English": "Date;188 - INPC - Monthly % var.\n11/2026;0.51\n12/2026;-0.10\n",
		"service CSV":     "\"data\";\"valor\"\n\"01/11/2026\";\"0,51\"\n\"01/12/2026\";\"-0,10\"\n",
		"service JSON":    "\uFEFF" + reply("01/12/2026 -0.10", "01/11/2026 0.51"),
		"saved by Excel":  "\uFEFFData;188 - INPC - Var. % mensal\nnov/26;0,51\ndez/26;-0,1\n;\nFonte;IBGE\n",
		"named columns":   "Mês\tIPCA\tINPC\n2026-11\t9%\t0,51%\n2026-12\t9%\t-0,10%\n",
		"workbook":        workbook(t, []any{"Data", "188 - INPC - Var. % mensal"}, []any{month(11), 0.51}, []any{month(12), -0.1}),
	} {
		t.Run(form, func(t *testing.T) {
			u := updater(t)
			c, warnings, err := u.Import(t.Context(), "inpc", exportAt(t, content, noon))
			if err != nil || len(c) != 1 || c[0].Added != 2 {
				t.Errorf("got %+v %v", c, err)
			}
			if unread := strings.Count(content, "IPCA"); len(warnings) != unread || unread > 0 && warnings[0].Code != fault.UnreadColumn {
				t.Errorf("the warnings are %v", warnings)
			}
			s := lookup(t, u.Dir, "inpc")
			wantValues(t, s, "2026-11 0.51", "2026-12 -0.10", "2027-01 -")
			wantWords(t, caveatsOn(s, "2026-12"), "importados pelo usuário do arquivo sgs.csv")
		})
	}
}

func TestRecordedExports(t *testing.T) {
	u := updater(t)
	changes := importFile(t, u, "todas", reference(t, "sgs/site-export-25463-25472.csv"))
	if len(changes) != 10 {
		t.Fatalf("%d series, want 10", len(changes))
	}
	firstMonths := map[string]string{}
	for _, row := range referenceRows(t, "taxa-media-catalogo") {
		firstMonths[averagePrefix+row[0]] = row[2]
	}
	for _, c := range changes {
		if want := int(isoMonth("2025-07")-isoMonth(firstMonths[c.Name])) + 1; c.Received != want || c.Notes != nil {
			t.Errorf("%s: %d values, want %d; notes: %v", c.Name, c.Received, want, c.Notes)
		}
		// The export predates the revision that the series' caveat tells of.
		if n := len(c.Differences); c.Name == "taxa-media-25464" && n != 2 || c.Name != "taxa-media-25464" && n != 0 {
			t.Errorf("%s differs from the embedded values: %v", c.Name, c.Differences)
		}
	}
	c := importFile(t, u, "credito_pessoal", reference(t, "sgs/api-25464.csv"))[0]
	if c.Received != len(lookup(t, "", c.Name).Values) || c.Added != 0 || c.Differences != nil {
		t.Errorf("the service's CSV is not the embedded series: %+v", c)
	}
	c = importFile(t, u, "tr_aniversario", reference(t, "indices/tr-diaria.csv"))[1]
	if c.Name != "tr" || c.Received < 120 || c.Added != 0 || c.Differences != nil {
		t.Errorf("the TRs of day 1 are not the embedded series: %+v", c)
	}
}

func TestImportOfTheDailyTR(t *testing.T) {
	u := updater(t)
	c := importFile(t, u, "tr_aniversario", exportAt(t, "data;datafim;valor\n"+
		"01/12/2026;01/01/2027;0,1502\n01/12/2026;31/12/2026;0,1401\n02/12/2026;02/01/2027;0,1503\n", noon))
	wantValues(t, lookup(t, u.Dir, "tr_aniversario"), "01/12/2026 0.1502", "02/12/2026 0.1503")
	wantValues(t, lookup(t, u.Dir, "tr"), "2026-12 0.1502")
	wantWords(t, strings.Join(c[1].Notes, ""), "confira se ele é mesmo desta série")

	u = updater(t) // with no end dates, neither rate of day 1 may be chosen
	c = importFile(t, u, "todas", exportAt(t, "Data;226 - TR - % a.m.\n01/12/2026;0,1401\n01/12/2026;0,1502\n02/12/2026;0,1503\n", noon))
	wantValues(t, lookup(t, u.Dir, "tr_aniversario"), "01/12/2026 -", "02/12/2026 0.1503")
	wantValues(t, lookup(t, u.Dir, "tr"), "2026-12 -")
	wantWords(t, strings.Join(c[0].Notes, ""), "dois valores", "01/12/2026")
}

func TestImportedSelicOfAnUnfinishedMonth(t *testing.T) {
	const content = "Data;4390 - Selic - % a.m.\n11/2026;1,00\n12/2026;0,55\n"
	u := updater(t)
	importFile(t, u, "selic", exportAt(t, content, time.Date(2026, 12, 15, 15, 0, 0, 0, time.UTC)))
	wantValues(t, lookup(t, u.Dir, "selic"), "2026-11 1", "2026-12 -")

	c := importFile(t, u, "selic", exportAt(t, content, noon)) // a copy, with a new date
	wantWords(t, strings.Join(c[0].Notes, ""), "12/2026 foi tomado como mês encerrado")

	c = update(t, u, map[int]string{4390: reply("01/12/2026 1.10")}, "selic")
	if d := c[0].Differences; len(d) != 1 || !d[0].Replaced {
		t.Errorf("the service must outrank a file: %v", d)
	}
	wantValues(t, lookup(t, u.Dir, "selic"), "2026-12 1.10")
}

func TestImportedWageLeavesOutTheFuture(t *testing.T) {
	u := updater(t)
	c := importFile(t, u, "salario-minimo", exportAt(t, "Data;1619 - Salário mínimo - u.m.c.\n01/2027;1.700,00\n02/2027;1.700,00\n", noon))
	wantValues(t, lookup(t, u.Dir, "salario-minimo"), "2027-01 1700", "2027-02 -")
	wantWords(t, strings.Join(c[0].Notes, ""), "posterior a 20/01/2027")
}

func TestHeadingGivesTitleAndUnit(t *testing.T) {
	u := updater(t)
	importFile(t, u, "todas", exportAt(t, "Data;90001 - Preços - Geral (IGP-X) - Índice;90002 - Variação - Var. % mensal;90003 - Rendimento - % a.m.\n"+
		"01/01/2020;1.234,5;0,5;0,3\n02/01/2020;-;-;0,4\n", noon))
	level := lookup(t, u.Dir, "90001")
	if level.Title != "Preços - Geral (IGP-X)" || level.Unit != series.Level || lookup(t, u.Dir, "90002").Unit != series.Percent {
		t.Errorf("got %q in %s", level.Title, level.Unit)
	}
	wantValues(t, level, "2020-01 1234.5")
	wantValues(t, lookup(t, u.Dir, "90003"), "02/01/2020 0.4")
}

func TestRowsLeftOutOfAFileAreReported(t *testing.T) {
	_, warnings, err := updater(t).Import(t.Context(), "incc", exportAt(t, "Data;valor\n01/2020;0,5\nTotal;0,5\n", noon))
	if err != nil || len(warnings) != 1 || warnings[0].Line != 3 {
		t.Errorf("got %v, %v", warnings, err)
	}
}

func TestBadImportsLeaveNoStore(t *testing.T) {
	for _, c := range []struct{ name, content, code, words string }{
		{"inpc", "Data;433 - IPCA - Var. % mensal\n11/2026;0,5\n", "serie-ausente", "433"},
		{"tr", "Data;7811 - TR - % a.m.\n12/2026;0,15\n", "serie-ausente", "226"},
		{"tjsp", "data;valor\n12/2026;104,5\n", "serie-inadequada", "ipca-e"},
		{"inpc", "Data;IPCA\n11/2026;0,5\n", "serie-ausente", "IPCA"},
		{"inpc", "Data;a;b\n11/2026;0,5;0,6\n", "serie-ausente", "título inpc"},
		{"todas", "data;valor\n11/2026;0,5\n", "serie-ausente", "nome"},
		{"inpc", "data;valor\n01/2020;9\n02/2020;9\n03/2020;9\n11/2026;9\n", "serie-trocada", "0,19"},
		{"tr_aniversario", reply("01/01/2020 0.5", "01/02/2020 0.5", "01/03/2020 0.5"), "serie-trocada", "tr"},
		{"inpc", "data;valor\n11/2026;0,5\n13/2026;0,5\n12/2026;0,5x\n", "mes-invalido", "sgs.csv:4"},
		{"incc", "data;valor\n11/01/2025;1\n12/01/2025;1\n01/01/2026;1\n02/01/2026;1\n", "coluna-mes-primeiro", "dia"},
		{"inpc", "data;valor\n11/2026;0,5\n11/2026;0,6\n", "serie-mes-repetido", "11/2026"},
		{"inpc", "data;valor\n11/2026;-\n", "serie-sem-valores", "inpc"},
		{"inpc", "data;valor\n11/2062;1\n", "serie-sem-valores", "posterior"},
		{"inpc", "quando;valor\nontem;1\n", "coluna-ausente", "Data"},
		{"salario-minimo", "data;valor\n01/2027;0\n", "serie-valor-impossivel", "01/2027"},
		{"90001", "Data;90001 - Juros - % a.a.\n01/2020;20\n", "serie-inadequada", "% a.a."},
		{"90001", "Data;90001 - Em 12 meses - %\n01/2020;4\n", "unidade-ausente", "--unidade"},
		{"inpc", `[{"data":"01/11/2026","val`, "arquivo-invalido", "incompleto"},
		{"inpc", `{"erro":"Value(s) not found"}`, "arquivo-invalido", "erro"},
		{"inpc", "<html>Requisição inválida!</html>", "arquivo-invalido", "página"},
	} {
		u := updater(t)
		_, _, err := u.Import(t.Context(), c.name, exportAt(t, c.content, noon))
		wantFault(t, err, c.code, c.words, "sgs.csv")
		if stored(u.Dir) != "" {
			t.Errorf("%s wrote a store", c.code)
		}
	}
	u := updater(t)
	_, _, err := u.Import(t.Context(), "inpc", filepath.Join(u.Dir, "falta.csv"))
	wantFault(t, err, "arquivo-ausente", "falta.csv")
	_, _, err = u.Import(t.Context(), "inpc", u.Dir)
	wantFault(t, err, "arquivo-ilegivel", "pasta")
}
