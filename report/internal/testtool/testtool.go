// Package testtool finds the outside programs that tests check documents with.
package testtool

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// Need returns the path of a program. Without it the test is skipped, unless
// CI=true: there a missing program would hide a fault, so the test fails.
func Need(t testing.TB, program string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err == nil {
		return path
	}
	if os.Getenv("CI") == "true" {
		t.Fatalf("%s is required when CI=true: %v", program, err)
	}
	t.Skipf("%s is not installed", program)
	return ""
}

// Run runs a program that the test needs, and returns what it printed.
func Run(t testing.TB, program string, args ...string) string {
	t.Helper()
	var complaints strings.Builder
	command := exec.CommandContext(t.Context(), Need(t, program), args...)
	command.Stderr = &complaints
	out, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", program, err, out, complaints.String())
	}
	return string(out)
}

// Save writes a file in a folder that lasts as long as the test, and returns its path.
func Save(t testing.TB, name string, content []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}
