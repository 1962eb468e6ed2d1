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
	w := newWorkspace(t, map[string]string{
		"casos/a.yaml": loan(1000), "casos/b.yaml": loan(1000) + "pagamentos: {arquivo: b.csv}\n",
		"casos/b.csv": "Pagamentos\nparcela;valor\n1;100,00\n", "escritorio/timbre.txt": "Escritório",
		"sgs.csv": "Data;188 - Índice nacional de preços ao consumidor (INPC) - Var. % mensal\n01/2020;0,20\n",
	})
	const args = "casos --modelos escritorio --formatos json"
	w.lote(args, 0, "2 gerados")
	first := w.tree("saida")
	w.lote(args, 0, "2 sem mudança", "casos/b.yaml: b.csv:1: aviso")
	if !maps.Equal(first, w.tree("saida")) {
		t.Error("skipping changed a file")
	}
	const one, both = "1 gerado, 1 sem mudança", "2 gerados"
	for _, step := range []struct {
		change func()
		want   string
	}{
		{func() { w.put("casos/a.yaml", loan(2000)) }, one},
		{func() { w.put("casos/b.csv", "parcela;valor\n1;90,00\n") }, one},
		{func() { w.must(os.Remove("saida/a.json")) }, one},
		{func() { w.put("escritorio/timbre.txt", "Outro") }, both},
		{func() { w.buildName = func() string { return "v2" } }, both},
		{func() { w.put("saida/"+output.HistoryFile, `{"Cases": {"a": nu`) }, both},
		{func() {
			_, _, err := indices.Updater{Dir: indices.DataDir(), Replace: true}.Import(t.Context(), "inpc", "sgs.csv")
			w.must(err)
		}, both},
	} {
		step.change()
		w.lote(args, 0, step.want)
		w.lote(args, 0, "2 sem mudança")
	}
	w.holds("a.json", "b.json")
	w.lote(args+" --refazer", 0, both)

	// A format left behind by a run without it is stale.
	w.lote(args+",xlsx", 0, both)
	w.put("casos/a.yaml", loan(3000))
	w.lote(args, 0, one)
	w.lote(args+",xlsx", 0, one)

	w.must(os.Remove("casos/b.csv"))
	w.lote(args, 1, "1 sem mudança, 1 com erro", "são de antes")
}

func TestEditedAndForeignFilesAreKept(t *testing.T) {
	w := newWorkspace(t, map[string]string{"casos/a.yaml": loan(1000), "casos/a (anterior).yaml": loan(2000), "saida/a.json": "alheio"})
	w.lote(inJSON, 0, "guardado como a (anterior 2).json")
	w.put("saida/a.json", "editado")
	w.lote(inJSON, 0, "guardado como a (anterior 3).json")
	w.holds("a.json", "a (anterior).json", "a (anterior 2).json", "a (anterior 3).json")
	w.owed("a.json", "600.00")
	w.owed("a (anterior).json", "1200.00")
	if w.get("saida/a (anterior 2).json") != "alheio" || w.get("saida/a (anterior 3).json") != "editado" {
		t.Error("a file was lost")
	}
}

func (w *workspace) workbook(name string, rows ...[]any) string {
	f := excelize.NewFile()
	for i, row := range rows {
		at, _ := excelize.CoordinatesToCellName(1, i+1)
		w.must(f.SetSheetRow("Sheet1", at, &row))
	}
	w.must(f.SaveAs(name))
	return w.get(name)
}

func TestInputsAreNeverReplaced(t *testing.T) {
	w := newWorkspace(t, map[string]string{"a.yaml": loan(1000), "b.yaml": loan(1000) + "pagamentos: {arquivo: a.xlsx}\n"})
	payments := w.workbook("a.xlsx", []any{"parcela", "valor"}, []any{1, 100})
	w.lote(". --saida . --formatos xlsx", 1, "1 gerado, 1 com erro", "seria sobrescrito")
	rows := w.workbook(summaryFile, []any{"nome", "valor"}, []any{"c", 100})
	w.lote(summaryFile+" --modelo a.yaml --saida . --formatos json", 1, "seria sobrescrito")
	if w.get("a.xlsx") != payments || w.get(summaryFile) != rows {
		t.Error("an input was replaced")
	}
}
