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
		d := newDesk(t, numbered(2))
		d.lote(inTwoFormats, 0)
		d.hold("c1.xlsx", forever)
		d.lote(inTwoFormats+" --refazer", 0, "2 gerados") // the same bytes need no writing

		d.put("casos/c1.yaml", loan(5000))
		d.put("casos/c2.yaml", loan(6000))
		d.lote(inTwoFormats, 1, "1 gerado, 1 com erro", "está aberto", "Nenhum dos arquivos foi alterado", "são de antes")
		d.owed("c1.json", "600.00")
		d.owed("c2.json", "3600.00")

		d.hold(summaryFile, forever)
		d.lote(inTwoFormats, 1, "1 gerado, 1 sem mudança", "O resumo não foi atualizado")
		d.rename = os.Rename
		d.lote(inTwoFormats, 0, "2 sem mudança")
		d.column("Saldo final: Contratual", "3000", "3600")
		d.holds("c1.json", "c1.xlsx", "c2.json", "c2.xlsx")
	})
}

func TestFileHeldForAMomentIsWaitedFor(t *testing.T) {
	d := newDesk(t, numbered(1))
	d.lote(inTwoFormats, 0)
	d.put("casos/c1.yaml", loan(5000))
	d.hold("c1.xlsx", 3)
	d.lote(inTwoFormats, 0, "1 gerado")
	d.owed("c1.json", "3000.00")
	d.holds("c1.json", "c1.xlsx")
}

// documents returns the files of the output folder that belong to cases, temporary ones included.
func (d *desk) documents() map[string]string {
	files := d.tree("saida")
	delete(files, output.HistoryFile)
	delete(files, summaryFile)
	return files
}

// changedAndEdited leaves a case to redo, whose workbook was edited. Redoing it takes four renames.
func changedAndEdited(t *testing.T) *desk {
	d := newDesk(t, numbered(1))
	d.lote(inTwoFormats, 0)
	d.put("saida/c1.xlsx", "editado")
	d.put("casos/c1.yaml", loan(5000))
	return d
}

func TestAnyFailedRenameLeavesAllAsItWas(t *testing.T) {
	for failing := 1; failing <= 4; failing++ {
		d := changedAndEdited(t)
		before, renames := d.documents(), 0
		d.rename = func(from, to string) error {
			renames++
			if renames == failing {
				return syscall.EIO
			}
			return os.Rename(from, to)
		}
		d.lote(inTwoFormats, 1, "o disco falhou", "Nenhum dos arquivos foi alterado")
		if !maps.Equal(before, d.documents()) {
			t.Errorf("the failure of rename %d changed the folder", failing)
		}
		d.lote(inTwoFormats, 0, "guardado como c1 (anterior).xlsx")
		d.holds("c1.json", "c1.xlsx", "c1 (anterior).xlsx")
	}
}

func TestDiskThatFailsForGoodLosesNoEdit(t *testing.T) {
	d := changedAndEdited(t)
	renames := 0
	d.rename = func(from, to string) error {
		renames++
		if renames >= 4 {
			return syscall.EIO
		}
		return os.Rename(from, to)
	}
	d.lote(inTwoFormats, 1, "não puderam ser repostos")
	d.holds("c1.json", "c1 (anterior).xlsx")
	if d.get("saida/c1 (anterior).xlsx") != "editado" {
		t.Error("the edit was lost")
	}
}

// A copy of the folder taken after a rename is what a kill at that instant leaves.
func TestKillAfterAnyRenameMixesAndLosesNothing(t *testing.T) {
	d := changedAndEdited(t)
	oldResult := d.get("saida/c1.json")
	var copies []map[string]string
	d.rename = func(from, to string) error {
		defer func() { copies = append(copies, d.tree("saida")) }()
		return os.Rename(from, to)
	}
	d.lote(inTwoFormats, 0)
	if len(copies) != 5 { // the last is the summary's
		t.Fatalf("%d renames", len(copies))
	}
	d.rename = os.Rename
	for i, files := range copies {
		result, workbook := files["c1.json"], files["c1.xlsx"]
		if result != "" && workbook != "" && (result == oldResult) != (workbook == "editado") {
			t.Errorf("after rename %d a new file is beside an old one", i+1)
		}
		d.must(os.RemoveAll("saida"))
		for name, content := range files {
			if strings.HasPrefix(name, output.HistoryFile) {
				content += "\n{\"Files\":{\"c1.js" // cut short
			}
			d.put(filepath.Join("saida", name), content)
		}
		d.lote(inTwoFormats, 0)
		d.holds("c1.json", "c1.xlsx", "c1 (anterior).xlsx")
		d.owed("c1.json", "3000.00")
		if d.get("saida/c1 (anterior).xlsx") != "editado" {
			t.Errorf("after rename %d the edit was lost", i+1)
		}
	}
}
