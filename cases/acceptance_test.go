package cases

import (
	"os"
	"path/filepath"
	"testing"
)

func TestSharedCasesRead(t *testing.T) {
	paths, _ := filepath.Glob("../../shared/acceptance/*/*/caso.yaml")
	if len(paths) == 0 {
		t.Skip("../shared is absent")
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		c, faults := Read(Source{Name: path, Data: data, Files: Dir(filepath.Dir(path))})
		if c == nil {
			t.Error(faults)
		} else if len(faults) > 0 {
			t.Log(faults)
		}
	}
}

func TestSamplesRead(t *testing.T) {
	for _, s := range Samples() {
		c, faults := Read(Source{Name: s.Name, Data: s.Data})
		if c == nil {
			t.Error(faults)
		} else if len(faults) > 0 {
			t.Log(faults)
		}
	}
}
