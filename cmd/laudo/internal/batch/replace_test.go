package batch

import (
	"maps"
	"math"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"testing/synctest"

	"laudo/cmd/laudo/internal/output"
)

const (
	inTwoFormats = "casos --formatos json,xlsx"
	forever      = math.MaxInt
)

func TestWorkbookOpenInExcel(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { // whose clock skips the waits
		w := newWorkspace(t, numbered(2))
		w.lote(inTwoFormats, 0)
		w.hold("c1.xlsx", forever)
		w.lote(inTwoFormats+" --refazer", 0, "2 gerados") // the same bytes need no writing

		w.put("casos/c1.yaml", loan(5000))
		w.put("casos/c2.yaml", loan(6000))
		w.lote(inTwoFormats, 1, "1 gerado, 1 com erro", "está aberto", "Nenhum dos arquivos foi alterado", "são de antes")
		w.owed("c1.json", "600.00")
		w.owed("c2.json", "3600.00")

		w.hold(summaryFile, forever)
		w.lote(inTwoFormats, 1, "1 gerado, 1 sem mudança", "O resumo não foi atualizado")
		w.rename = os.Rename
		w.lote(inTwoFormats, 0, "2 sem mudança")
		w.column("Saldo final: Contratual", "3000", "3600")
		w.holds("c1.json", "c1.xlsx", "c2.json", "c2.xlsx")
	})
}

func TestFileHeldForAMomentIsWaitedFor(t *testing.T) {
	w := newWorkspace(t, numbered(1))
	w.lote(inTwoFormats, 0)
	w.put("casos/c1.yaml", loan(5000))
	w.hold("c1.xlsx", 3)
	w.lote(inTwoFormats, 0, "1 gerado")
	w.owed("c1.json", "3000.00")
	w.holds("c1.json", "c1.xlsx")
}

// documents returns the files of the output folder that belong to cases, temporary ones included.
func (w *workspace) documents() map[string]string {
	files := w.tree("saida")
	delete(files, output.HistoryFile)
	delete(files, summaryFile)
	return files
}

// changedAndEdited leaves a case to redo, whose workbook was edited. Redoing it takes four renames.
func changedAndEdited(t *testing.T) *workspace {
	w := newWorkspace(t, numbered(1))
	w.lote(inTwoFormats, 0)
	w.put("saida/c1.xlsx", "editado")
	w.put("casos/c1.yaml", loan(5000))
	return w
}

func TestAnyFailedRenameLeavesAllAsItWas(t *testing.T) {
	for failing := 1; failing <= 4; failing++ {
		w := changedAndEdited(t)
		before, renames := w.documents(), 0
		w.rename = func(from, to string) error {
			renames++
			if renames == failing {
				return syscall.EIO
			}
			return os.Rename(from, to)
		}
		w.lote(inTwoFormats, 1, "o disco falhou", "Nenhum dos arquivos foi alterado")
		if !maps.Equal(before, w.documents()) {
			t.Errorf("the failure of rename %d changed the folder", failing)
		}
		w.lote(inTwoFormats, 0, "guardado como c1 (anterior).xlsx")
		w.holds("c1.json", "c1.xlsx", "c1 (anterior).xlsx")
	}
}

func TestDiskThatFailsForGoodLosesNoEdit(t *testing.T) {
	w := changedAndEdited(t)
	renames := 0
	w.rename = func(from, to string) error {
		renames++
		if renames >= 4 {
			return syscall.EIO
		}
		return os.Rename(from, to)
	}
	w.lote(inTwoFormats, 1, "não puderam ser repostos")
	w.holds("c1.json", "c1 (anterior).xlsx")
	if w.get("saida/c1 (anterior).xlsx") != "editado" {
		t.Error("the edit was lost")
	}
}

// A copy of the folder taken after a rename is what a kill at that instant leaves.
func TestKillAfterAnyRenameMixesAndLosesNothing(t *testing.T) {
	w := changedAndEdited(t)
	oldResult := w.get("saida/c1.json")
	var copies []map[string]string
	w.rename = func(from, to string) error {
		defer func() { copies = append(copies, w.tree("saida")) }()
		return os.Rename(from, to)
	}
	w.lote(inTwoFormats, 0)
	if len(copies) != 5 { // the last is the summary's
		t.Fatalf("%d renames", len(copies))
	}
	w.rename = os.Rename
	for i, files := range copies {
		result, workbook := files["c1.json"], files["c1.xlsx"]
		if result != "" && workbook != "" && (result == oldResult) != (workbook == "editado") {
			t.Errorf("after rename %d a new file is beside an old one", i+1)
		}
		w.must(os.RemoveAll("saida"))
		for name, content := range files {
			if strings.HasPrefix(name, output.HistoryFile) {
				content += "\n{\"Files\":{\"c1.js" // cut short
			}
			w.put(filepath.Join("saida", name), content)
		}
		w.lote(inTwoFormats, 0)
		w.holds("c1.json", "c1.xlsx", "c1 (anterior).xlsx")
		w.owed("c1.json", "3000.00")
		if w.get("saida/c1 (anterior).xlsx") != "editado" {
			t.Errorf("after rename %d the edit was lost", i+1)
		}
	}
}
