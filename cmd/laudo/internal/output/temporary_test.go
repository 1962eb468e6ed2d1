package output

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

func TestSweepSparesOnlyWhatARunningProcessMayWant(t *testing.T) {
	ended := exec.Command(os.Args[0], "-test.run=^$")
	if err := ended.Run(); err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	of := func(pid int) string { return fmt.Sprintf("%s%d-A%s", machinePrefix(), pid, temporarySuffix) }
	stays := map[string]bool{
		of(ended.Process.Pid): false, filepath.Base(temporaryPath(dir)): false,
		of(os.Getppid()): true, ".laudo-elsewhere-1-A.tmp": true, HistoryFile: true, "notas.tmp": true,
	}
	for name := range stays {
		if err := os.WriteFile(filepath.Join(dir, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	Sweep(dir)
	for name, want := range stays {
		if _, err := os.Stat(filepath.Join(dir, name)); (err == nil) != want {
			t.Errorf("%s: stays should be %t", name, want)
		}
	}
}
