package batch

import (
	"maps"
	"os"
	"testing"

	"github.com/xuri/excelize/v2"

	"laudo/cases/indices"
	"laudo/cmd/laudo/internal/output"
)

func TestRerunRedoesJustWhatChanged(t *testing.T) {
	d := newDesk(t, map[string]string{
		"casos/a.yaml": loan(1000), "casos/b.yaml": loan(1000) + "pagamentos: {arquivo: b.csv}\n",
		"casos/b.csv": "Pagamentos\nparcela;valor\n1;100,00\n", "escritorio/timbre.txt": "Escritório",
		"sgs.csv": "Data;188 - Índice nacional de preços ao consumidor (INPC) - Var. % mensal\n01/2020;0,20\n",
	})
	const args = "casos --modelos escritorio --formatos json"
	d.lote(args, 0, "2 gerados")
	first := d.tree("saida")
	d.lote(args, 0, "2 sem mudança", "casos/b.yaml: b.csv:1: aviso")
	if !maps.Equal(first, d.tree("saida")) {
		t.Error("skipping changed a file")
	}
	const one, both = "1 gerado, 1 sem mudança", "2 gerados"
	for _, step := range []struct {
		change func()
		want   string
	}{
		{func() { d.put("casos/a.yaml", loan(2000)) }, one},
		{func() { d.put("casos/b.csv", "parcela;valor\n1;90,00\n") }, one},
		{func() { d.must(os.Remove("saida/a.json")) }, one},
		{func() { d.put("escritorio/timbre.txt", "Outro") }, both},
		{func() { d.program = func() string { return "v2" } }, both},
		{func() { d.put("saida/"+output.HistoryFile, `{"Cases": {"a": nu`) }, both},
		{func() {
			_, _, err := indices.Updater{Dir: indices.DataDir(), Replace: true}.Import(t.Context(), "inpc", "sgs.csv")
			d.must(err)
		}, both},
	} {
		step.change()
		d.lote(args, 0, step.want)
		d.lote(args, 0, "2 sem mudança")
	}
	d.holds("a.json", "b.json")
	d.lote(args+" --refazer", 0, both)

	// A format left behind by a run without it is stale.
	d.lote(args+",xlsx", 0, both)
	d.put("casos/a.yaml", loan(3000))
	d.lote(args, 0, one)
	d.lote(args+",xlsx", 0, one)

	d.must(os.Remove("casos/b.csv"))
	d.lote(args, 1, "1 sem mudança, 1 com erro", "são de antes")
}

func TestEditedAndForeignFilesAreKept(t *testing.T) {
	d := newDesk(t, map[string]string{"casos/a.yaml": loan(1000), "casos/a (anterior).yaml": loan(2000), "saida/a.json": "alheio"})
	d.lote(inJSON, 0, "guardado como a (anterior 2).json")
	d.put("saida/a.json", "editado")
	d.lote(inJSON, 0, "guardado como a (anterior 3).json")
	d.holds("a.json", "a (anterior).json", "a (anterior 2).json", "a (anterior 3).json")
	d.owed("a.json", "600.00")
	d.owed("a (anterior).json", "1200.00")
	if d.get("saida/a (anterior 2).json") != "alheio" || d.get("saida/a (anterior 3).json") != "editado" {
		t.Error("a file was lost")
	}
}

func (d *desk) workbook(name string, rows ...[]any) string {
	f := excelize.NewFile()
	for i, row := range rows {
		at, _ := excelize.CoordinatesToCellName(1, i+1)
		d.must(f.SetSheetRow("Sheet1", at, &row))
	}
	d.must(f.SaveAs(name))
	return d.get(name)
}

func TestInputsAreNeverReplaced(t *testing.T) {
	d := newDesk(t, map[string]string{"a.yaml": loan(1000), "b.yaml": loan(1000) + "pagamentos: {arquivo: a.xlsx}\n"})
	payments := d.workbook("a.xlsx", []any{"parcela", "valor"}, []any{1, 100})
	d.lote(". --saida . --formatos xlsx", 1, "1 gerado, 1 com erro", "seria sobrescrito")
	rows := d.workbook(summaryFile, []any{"nome", "valor"}, []any{"c", 100})
	d.lote(summaryFile+" --modelo a.yaml --saida . --formatos json", 1, "seria sobrescrito")
	if d.get("a.xlsx") != payments || d.get(summaryFile) != rows {
		t.Error("an input was replaced")
	}
}
